"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.topics.cam import relations as r
from polygon.topics.cam.motion import adapted
from polygon.topics.cam.problem import RETURN, RISE, ROLLER, Cam, Phase
from polygon.working.calculation import Calculation
from polygon.working.functions import greatest
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def take_data(page: Calculation, cam: Cam) -> None:
    page.take(cam.data)
    for phase in cam.motions:
        page.given(phase.lift_quantity, phase.lift)
    for phase in cam.phases:
        if phase.time is None:
            page.given(phase.span_quantity, phase.span)
        else:
            page.given(phase.own(r.DURATION, "of"), phase.time)
    _find_angles(page, cam)
    for phase in cam.motions:
        if phase.acceleration_ratio:
            _find_split(page, phase, phase.acceleration_ratio)


def _find_angles(page: Calculation, cam: Cam) -> None:
    timed = [phase for phase in cam.phases if phase.time is not None]
    if cam.fills_the_turn_by_times or r.CYCLE_TIME in page:
        page.step("The cam turns once in each cycle of the follower.")
        if r.CYCLE_TIME not in page:
            page.find(r.CYCLE_TIME, r.WHOLE_CYCLE.over([{r.DURATION: phase.own(r.DURATION, "of")} for phase in timed]))
        page.find(r.SPEED, r.ONE_TURN)
    if timed:
        page.step("Turn the times into angles of the cam.")
    for phase in timed:
        swaps = {r.SPAN: phase.span_quantity, r.DURATION: phase.own(r.DURATION, "of")}
        page.find(phase.span_quantity, r.TURNED.where(swaps))


def _find_split(page: Calculation, phase: Phase, acceleration_ratio: float) -> None:
    ratio, split = phase.own(r.ACCELERATION_RATIO), phase.own(r.SPLIT)
    page.given(ratio, acceleration_ratio)
    page.step(f"In {phase.words}, the times of gaining and losing speed are inversely as the two rates.")
    page.find(split, r.SPLIT_BY_RATIO.where({r.SPLIT: split, r.ACCELERATION_RATIO: ratio}))


def prime_radius(cam: Cam) -> Quantity:
    """Of the circle on which the follower's trace point rests."""
    return r.PRIME if cam.follower == ROLLER else r.BASE


def find_prime_circle(page: Calculation, cam: Cam) -> None:
    """Or the base circle, if the prime circle is given."""
    if cam.follower != ROLLER or not (cam.has_pitch_curve and cam.has_roller_size):
        return
    page.step("The centre of the roller rests on the prime circle.")
    if r.ROLLER not in page:
        page.find(r.ROLLER, r.HALF_DIAMETER)
    page.find(r.BASE if r.PRIME in page else r.PRIME, r.PRIME_CIRCLE)


def find_greatest(page: Calculation, phase: Phase, quantity: Quantity, relation: Relation) -> None:
    """The book's formula for the greatest value of something in a rise or return."""
    own = phase.own(quantity)
    swaps = {quantity: own, r.LIFT: phase.lift_quantity, r.SPAN: phase.span_quantity, r.SPLIT: phase.own(r.SPLIT)}
    page.find(own, adapted(relation, swaps))


def find_velocities(page: Calculation, cam: Cam) -> None:
    page.step("Find the greatest velocity from the law of motion.")
    for phase in cam.motions:
        find_greatest(page, phase, r.VELOCITY, phase.law.velocity)


def find_accelerations(page: Calculation, cam: Cam) -> None:
    limited = [(phase, phase.law.acceleration) for phase in cam.motions if phase.law.acceleration]
    if limited:
        page.step("Find the greatest acceleration from the law of motion.")
    for phase, relation in limited:
        find_greatest(page, phase, r.ACCELERATION, relation)
        if phase.law.retardation:
            find_greatest(page, phase, r.RETARDATION, phase.law.retardation)


def find_face_width(page: Calculation, cam: Cam) -> None:
    """From the reach of each rise and return, which must be on the page."""
    page.step("The face must reach the furthest contact on each side.")
    swaps = {}
    for general, move in ((r.RISE_REACH, RISE), (r.RETURN_REACH, RETURN)):
        reaches = [phase.own(r.REACH) for phase in cam.motions if phase.move == move]
        swaps[general] = greatest(*reaches) if len(reaches) > 1 else reaches[0]
    page.find(r.FACE_WIDTH, r.BOTH_SIDES.where(swaps))


def find_worst_pressure_angle(page: Calculation, cam: Cam) -> None:
    angles = [phase.own(r.PRESSURE_ANGLE) for phase in cam.motions]
    if len(angles) > 1 and all(angle in page for angle in angles):
        page.step("Take the worst of the motions.")
        rest = angles[1] if len(angles) == 2 else greatest(*angles[1:])
        page.find(
            r.WORST_PRESSURE_ANGLE, r.WORSE_OF_TWO.where({r.PRESSURE_ANGLE: angles[0], r.OTHER_PRESSURE_ANGLE: rest})
        )
