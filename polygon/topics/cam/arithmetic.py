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
    for phase in cam.motions:
        page.given(phase.span_quantity, phase.span)


def prime_radius(cam: Cam) -> Quantity:
    """Of the circle on which the follower's trace point rests."""
    return r.PRIME if cam.follower == ROLLER else r.BASE


def find_prime_circle(page: Calculation) -> None:
    page.step("The centre of the roller rests on the prime circle.")
    page.find(r.ROLLER, r.HALF_DIAMETER)
    page.find(r.PRIME, r.PRIME_CIRCLE)


def find_greatest(page: Calculation, phase: Phase, quantity: Quantity, relation: Relation) -> None:
    """The book's formula for the greatest value of something in a rise or return."""
    own = phase.own(quantity)
    page.find(own, adapted(relation, {quantity: own, r.LIFT: phase.lift_quantity, r.SPAN: phase.span_quantity}))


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


def find_face_width(page: Calculation, cam: Cam) -> None:
    """From the reach of each rise and return, which must be on the page."""
    page.step("The face must reach the furthest contact on each side.")
    swaps = {}
    for general, move in ((r.RISE_REACH, RISE), (r.RETURN_REACH, RETURN)):
        reaches = [phase.own(r.REACH) for phase in cam.motions if phase.move == move]
        swaps[general] = greatest(*reaches) if len(reaches) > 1 else reaches[0]
    page.find(r.FACE_WIDTH, r.BOTH_SIDES.where(swaps))
