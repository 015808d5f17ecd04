"""The arithmetic of inclines and screws that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.topics.friction import relations as r
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def find_friction_angle(page: Calculation) -> None:
    page.step("When slipping is about to begin, the reaction leans from the normal by the angle of friction.")
    friction = r.FRICTION
    if r.THREAD_ANGLE in page:
        page.remark("The flanks of a V thread are pressed harder than the load alone would press them.")
        page.find(r.VIRTUAL_FRICTION, r.V_THREAD)
        friction = r.VIRTUAL_FRICTION
    page.find(r.FRICTION_ANGLE, r.ANGLE_OF_FRICTION.where({r.FRICTION: friction}))


def find_lean(page: Calculation) -> None:
    """An effort along the plane has none."""
    if r.EFFORT_ANGLE in page and r.LEAN not in page:
        page.find(r.LEAN, r.LEAN_OF_EFFORT)


def find_efficiency_of_incline(page: Calculation) -> None:
    page.step("The efficiency compares the effort on a smooth plane with the real one.")
    find_lean(page)
    page.find(r.IDEAL_EFFORT, without(page, r.SMOOTH_SLOPE, r.LEAN))
    page.find(r.EFFICIENCY, r.RATIO_OF_EFFORTS)


def find_helix_angle(page: Calculation) -> None:
    """Or the lead, if it is the angle that is given."""
    if r.DIAMETER not in page:
        return
    page.step("One turn of the thread, unrolled, is an incline on which the effort is horizontal.")
    if r.PITCH in page:
        page.find(r.LEAD, r.LEAD_OF_STARTS if r.STARTS in page else r.LEAD_OF_STARTS.where({r.STARTS: 1}))
    page.find(r.LEAD if r.HELIX in page else r.HELIX, r.HELIX_ANGLE)


def has_torques(page: Calculation) -> bool:
    return r.LOAD in page and r.DIAMETER in page


def find_torques_of_screw(page: Calculation) -> None:
    page.step("The effort acts at the mean radius of the thread.")
    if r.COLLAR in page:
        page.remark("The collar rubs whichever way the screw turns.")
        page.find(r.COLLAR_TORQUE, at_collar(page, r.COLLAR_FRICTION))
    page.find(r.TORQUE, without(page, r.TORQUE_TO_RAISE, r.COLLAR_TORQUE))
    page.find(r.LOWERING_TORQUE, without(page, r.TORQUE_TO_LOWER, r.COLLAR_TORQUE))
    if float(page[r.LOWERING_TORQUE]) > 1e-6 * float(page[r.TORQUE]):
        page.find(r.TORQUE_RATIO, r.RAISING_OVER_LOWERING)
    if r.LEVER in page:
        page.find(r.EFFORT, r.LEVERAGE)
        page.find(r.EFFORT_TO_LOWER, r.LEVERAGE.where({r.TORQUE: r.LOWERING_TORQUE, r.EFFORT: r.EFFORT_TO_LOWER}))


def find_efficiency_of_screw(page: Calculation) -> None:
    page.step("In one turn the load rises by the lead. The efficiency is the work got out over the work put in.")
    page.find(r.EFFICIENCY, r.WORK_IN_ONE_TURN)


def find_advantage(page: Calculation) -> None:
    if r.LEVER in page and r.LEAD in page:
        page.step("The hand goes once round while the load rises by the lead.")
        page.find(r.VELOCITY_RATIO, r.HAND_OVER_LOAD)
        page.find(r.ADVANTAGE, r.LOAD_OVER_EFFORT if r.EFFORT in page else r.ADVANTAGE_BY_EFFICIENCY)


def find_running_of_screw(page: Calculation) -> None:
    if r.LEAD in page and (r.VELOCITY in page or r.SPEED in page):
        page.step("The load moves by the lead in each turn.")
        page.find(r.SPEED if r.VELOCITY in page else r.VELOCITY, r.ADVANCE)
        if r.TORQUE in page:
            page.find(r.POWER, r.POWER_OF_TORQUE.where({r.RING_TORQUE: r.TORQUE}))
    if r.LEAD in page and r.LIFT in page:
        page.step("The torque does work through every turn of the lift.")
        page.find(r.TURNS, r.TURNS_OF_LIFT)
        if r.TORQUE in page:
            page.find(r.WORK, r.WORK_OF_TORQUE)


def at_collar(page: Calculation, relation: Relation) -> Relation:
    """A collar has the friction of the thread, unless it has its own."""
    if r.COLLAR_GRIP in page:
        return relation
    return relation.where({r.COLLAR_GRIP: r.FRICTION})


def without(page: Calculation, relation: Relation, optional: Quantity) -> Relation:
    if optional in page:
        return relation
    return relation.where({optional: 0})
