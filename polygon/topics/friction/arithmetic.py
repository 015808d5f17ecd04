"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.topics.friction import relations as r
from polygon.topics.friction.problem import Ring
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# Inclines and screws


def find_friction_angle(page: Calculation) -> None:
    page.step("When slipping is about to begin, the reaction leans from the normal by the angle of friction.")
    if r.THREAD_ANGLE in page:
        page.remark("The flanks of a V thread are pressed harder than the load alone would press them.")
        page.find(r.VIRTUAL_FRICTION, r.V_THREAD)
    page.find(r.FRICTION_ANGLE, r.ANGLE_OF_FRICTION.where({r.FRICTION: _friction(page)}))


def find_lean(page: Calculation) -> None:
    if r.EFFORT_ANGLE in page and r.LEAN not in page:
        page.find(r.LEAN, r.LEAN_OF_EFFORT)


def leaning(page: Calculation, relation: Relation) -> Relation:
    """An effort along the plane has no lean."""
    return _without(page, relation, r.LEAN)


def find_efficiency_of_incline(page: Calculation) -> None:
    page.step("The efficiency compares the effort on a smooth plane with the real one.")
    find_lean(page)
    page.find(r.IDEAL_EFFORT, leaning(page, r.SMOOTH_SLOPE))
    page.find(r.EFFICIENCY, r.RATIO_OF_EFFORTS)


def find_helix_angle(page: Calculation) -> None:
    page.step("One turn of the thread, unrolled, is an incline on which the effort is horizontal.")
    page.find(r.HELIX, r.HELIX_ANGLE)


def find_torques_of_screw(page: Calculation) -> None:
    page.step("The effort acts at the mean radius of the thread.")
    if r.COLLAR in page:
        page.remark("The collar rubs whichever way the screw turns.")
        page.find(r.COLLAR_TORQUE, r.COLLAR_FRICTION)
    page.find(r.TORQUE, _without(page, r.TORQUE_TO_RAISE, r.COLLAR_TORQUE))
    page.find(r.LOWERING_TORQUE, _without(page, r.TORQUE_TO_LOWER, r.COLLAR_TORQUE))
    if r.LEVER in page:
        page.find(r.EFFORT, r.LEVERAGE)


def find_efficiency_of_screw(page: Calculation) -> None:
    page.step("In one turn the load rises by the lead. The efficiency is the work got out over the work put in.")
    page.find(r.EFFICIENCY, r.WORK_IN_ONE_TURN)


# Rings


def find_radii(page: Calculation, ring: Ring) -> None:
    page.take(ring.data)
    for theory in ring.theories:  # what is given is the same by either theory
        if r.LOAD in page:
            page.report(theory.load, page[r.LOAD])
        else:
            page.report(theory.greatest, page[r.PRESSURE])
    page.step("Work in radii.")
    page.find(r.OUTER, r.HALF_DIAMETER.where({r.RADIUS: r.OUTER, r.DIAMETER: r.OUTER_DIAMETER}))
    if ring.has_hole:
        page.find(r.INNER, r.HALF_DIAMETER.where({r.RADIUS: r.INNER, r.DIAMETER: r.INNER_DIAMETER}))
    if r.CONE in page:
        page.step("The face of a cone is pressed harder than the load alone would press it.")
        page.find(r.VIRTUAL_FRICTION, r.CONE_WEDGING)
    if r.LOAD in page and _is_shared(ring):
        page.step("The collars bear equal shares of the load.")
        page.find(r.FACE_LOAD, r.SHARED_LOAD)


def find_load_and_pressure(page: Calculation, ring: Ring, theory: r.Theory) -> None:
    """Whichever of the two is not given."""
    face, pressure = load_on_face(ring, theory), greatest_pressure(ring, theory)
    if theory is r.UNIFORM_PRESSURE:
        page.step("Uniform pressure: every part of the face is pressed alike.")
        even = with_hole(page, r.EVEN_PRESSURE).where({r.FACE_LOAD: face, r.PRESSURE: pressure})
        page.find(pressure if r.LOAD in page else face, even)
    else:
        peak = "is greatest at the inner edge" if ring.has_hole else "has no limit at the very centre"
        page.step(f"Uniform wear: pressure times radius is constant, so the pressure {peak}.")
        _find_at_wear(page, face, pressure)
    if r.LOAD not in page and _is_shared(ring):
        page.find(theory.load, r.SHARED_LOAD.where({r.LOAD: theory.load, r.FACE_LOAD: face}))


def _find_at_wear(page: Calculation, face: Quantity, pressure: Quantity) -> None:
    even = with_hole(page, r.EVEN_WEAR).where({r.FACE_LOAD: face})
    at_inner_edge = r.WEAR_LAW.where({r.PRESSURE: pressure, r.RADIUS: r.INNER})
    if r.LOAD not in page:
        page.find(r.WEAR, at_inner_edge)
        page.find(face, even)
        return
    page.find(r.WEAR, even)
    if r.INNER in page:
        page.find(pressure, at_inner_edge)


def find_torque_and_power(page: Calculation, ring: Ring, theory: r.Theory) -> None:
    page.step("All the friction may be taken to act at that radius.")
    load = r.LOAD if r.LOAD in page else theory.load
    faces: Term = 1
    if r.SURFACES in page and not ring.shares_load:
        page.remark("Each face bears the whole load.")
        faces = r.SURFACES
    own = {r.RING_TORQUE: theory.torque, r.MEAN_RADIUS: theory.radius, r.LOAD: load}
    page.find(theory.torque, r.FRICTION_TORQUE.where({**own, r.SURFACES: faces, r.FRICTION: _friction(page)}))
    if r.SPEED in page:
        page.find(theory.power, r.POWER_OF_TORQUE.where({r.POWER: theory.power, r.RING_TORQUE: theory.torque}))


def load_on_face(ring: Ring, theory: r.Theory) -> Quantity:
    if r.LOAD in ring.data:
        return r.FACE_LOAD if _is_shared(ring) else r.LOAD
    return theory.own(r.FACE_LOAD) if _is_shared(ring) else theory.load


def greatest_pressure(ring: Ring, theory: r.Theory) -> Quantity:
    return r.PRESSURE if r.PRESSURE in ring.data else theory.greatest


def with_hole(page: Calculation, relation: Relation) -> Relation:
    """A solid face has no inner radius."""
    return _without(page, relation, r.INNER)


def _is_shared(ring: Ring) -> bool:
    return ring.shares_load and r.SURFACES in ring.data


def _friction(page: Calculation) -> Quantity:
    return r.VIRTUAL_FRICTION if r.VIRTUAL_FRICTION in page else r.FRICTION


def _without(page: Calculation, relation: Relation, optional: Quantity) -> Relation:
    if optional in page:
        return relation
    return relation.where({optional: 0})
