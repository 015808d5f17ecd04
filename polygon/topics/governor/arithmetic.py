"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import FALLING, RISING, SPEEDS, STEADY, Position
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.trials import Trial
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_FLIES_OUT = "the balls would fly out even at rest; make the load greater, or the friction less"
_TOO_SLOW = "the balls do not reach this radius at this speed even with no load; give a higher speed"
_FRICTION_WORDS = {
    FALLING: " The sleeve is about to fall, so friction takes from its load.",
    STEADY: "",
    RISING: " The sleeve is about to rise, so friction adds to its load.",
}
_SAME_SPEED_WORDS = {
    FALLING: "At the least speed the sleeve is about to fall.",
    STEADY: "No friction was counted in that speed.",
    RISING: "At the greatest speed the sleeve is about to rise.",
}
_ROUNDING = 1e-9


def take_data(page: Calculation, governor: Governor, positions: Sequence[Position]) -> None:
    page.take(governor.data)
    for at, radius in zip(positions, governor.radii, strict=False):
        page.given(at.joint_radius, radius)
    for at, angle in zip(positions, governor.angles, strict=False):
        page.given(at(r.ARM_SLOPE), angle)
    for at, speed in zip(positions, governor.speeds, strict=False):
        page.given(at(r.SPEED), speed)
    if governor.spring is not None:
        page.given(positions[0](r.SPRING), governor.spring)

    page.step("Work in weights.")
    for mass, weight in ((r.BALL, r.WEIGHT), (r.ARM_MASS, r.ARM_WEIGHT), (r.SLEEVE, r.LOAD)):
        if mass in page:
            page.find(weight, r.WEIGHT_OF_MASS.where({r.BALL: mass, r.WEIGHT: weight}))


# Any governor. `balance` ties the controlling force to the load on the sleeve, and `how` says so in words.


def find_load(page: Calculation, at: Position, load: Quantity, balance: Relation, how: str) -> None:
    """The weight or the spring force that holds the balls at a known radius and speed."""
    page.step(f"The speed gives the centrifugal force on a ball{at.where}.")
    page.find(at.force(at.motion), at.fit(r.CENTRIFUGAL_FORCE, at.motion))
    page.step(f"{how}{at.where}.{_FRICTION_WORDS[at.motion]}")
    at.find(page, load, balance, at.motion)


def find_speeds(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    for motion in at.motions:
        force, speed = at.force(motion), at.speed(motion)
        if force not in page:
            page.step(f"{how}{at.where}.{_FRICTION_WORDS[motion]}")
            page.find(force, at.fit(balance, motion))
        if float(page[force]) <= 0:
            raise CaseError(_FLIES_OUT, "friction")
        if speed not in page:
            page.step(f"The centrifugal force on a ball is {force.symbol}.")
            page.find(speed, at.fit(r.CENTRIFUGAL_FORCE, motion))
    _find_same_speed(page, at)


def find_insensitiveness(page: Calculation, at: Position) -> None:
    if r.FRICTION in page:
        page.step("Between these speeds, friction holds the sleeve still.")
        own = {SPEEDS[at.motion]: r.SPEED}
        page.find(at(r.INSENSITIVENESS), at.fit(r.FRICTION_BAND, swaps=own))


def _find_same_speed(page: Calculation, at: Position) -> None:
    """A position's own speed is also one of its steady, rising and falling speeds."""
    same = SPEEDS[at.motion]
    if at(r.SPEED).name in page.givens:
        page.step("")
        page.report(at(same), page[at(r.SPEED)])
    else:
        page.step(_SAME_SPEED_WORDS[at.motion])
        page.find(at(same), at.fit(r.SAME_SPEED, at.motion, swaps={r.STEADY_SPEED: same}))


def find_effort(page: Calculation, at: Position, relation: Relation) -> None:
    if r.SPEED_CHANGE in page:
        rise, force = r.SPEED_CHANGE.symbol, at(r.FORCE).symbol
        page.step(
            f"A small rise {rise} of speed adds 2{rise}{force} to {force}. "
            "The effort is half the load that would hold the sleeve against this."
        )
        at.find(page, r.EFFORT, relation)


def find_range(page: Calculation, low: Position, high: Position) -> None:
    speeds = {r.LEAST_SPEED: low(r.SPEED), r.GREATEST_SPEED: high(r.SPEED)}
    page.step("Compare the extreme speeds.")
    page.find(low(r.RANGE), low.fit(r.RANGE_OF_SPEED, swaps=speeds))
    page.find(low(r.MEAN_SPEED), low.fit(r.MEAN_OF_SPEEDS, swaps=speeds))
    low.find(page, r.SENSITIVENESS, r.RANGE_OVER_MEAN)

    page.step("A governor is stable if, friction apart, it needs a greater speed at a greater radius.")
    steady = {r.LEAST_SPEED: low.speed(STEADY), r.GREATEST_SPEED: high.speed(STEADY)}
    page.find(r.SPEED_RATIO, r.RATIO_OF_SPEEDS.where(steady))


# Watt, Porter and Proell


def find_sleeve(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    find_load(page, at, r.LOAD, balance, how)
    if float(page[r.LOAD]) < -_ROUNDING * float(page[r.WEIGHT]):
        raise CaseError(_TOO_SLOW, "speeds")
    page.find(r.SLEEVE, r.WEIGHT_OF_MASS.where({r.BALL: r.SLEEVE, r.WEIGHT: r.LOAD}))


def find_radius(page: Calculation, at: Position) -> None:
    """At a known speed: by formula where there is one, and otherwise by trial."""
    trial, speed = Trial(page, at, at.motion), float(page[at(r.SPEED)])
    friction = _FRICTION_WORDS[at.motion]
    if pendulum := _pendulum(page, at):
        trial.bracket(speed)
        relation, words = pendulum
        page.step(f"{words}, so the speed gives the height{at.where}.{friction}")
        at.find(page, r.HEIGHT, relation, at.motion)
        at.find(page, r.RADIUS, r.RADIUS_OF_CONE)
        return
    page.step(
        f"No formula gives the radius{at.where}. Try radii until the centrifugal force at this speed "
        f"equals the force that the weights call for.{friction}"
    )
    radius = trial.radius_for(speed)
    page.searched(at.joint_radius, radius, "the value found by trial", using=[*trial.inputs, at(r.SPEED)])


def _pendulum(page: Calculation, at: Position) -> tuple[Relation, str] | None:
    """The formula for the height, and why it holds, if the speed alone settles the height."""
    data = at.governor.data
    if r.ARM_OFFSET in data or r.EXTENSION in data:
        return None
    if r.LOAD not in page and at.motion == STEADY:
        relation = r.LOADED_PENDULUM if r.ARM_MASS in data else r.CONICAL_PENDULUM
        return relation, "The arm swings as a conical pendulum"
    if r.LINK_OFFSET not in data and data[r.LINK] == data[r.ARM]:
        return r.LOADED_PENDULUM, "Arm and link are equal and are pivoted on the axis"
    return None


def find_lift_by_depths(page: Calculation) -> None:
    page.step("The sleeve rises from one depth to the other.")
    page.find(r.LIFT, r.LIFT_BY_DEPTHS)


# Hartnell


def find_radii_by_lift(page: Calculation, positions: Sequence[Position]) -> None:
    governor = positions[0].governor
    upright = "at the lower position" if governor.upright_at_low else "at half the lift"
    page.step(f"The ball arm is upright {upright}. Ball and sleeve move in the ratio of their arms.")
    rises: list[Term] = [-r.SPRING_LIFT / 2, r.SPRING_LIFT / 2]
    if governor.upright_at_low:
        rises = [0, r.SPRING_LIFT]
    for at, rise in zip(positions, rises, strict=True):
        page.find(at(r.RADIUS), at.fit(r.RADIUS_BY_RISE, swaps={r.ROLLER_RISE: rise}))


def find_spring(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    if at(r.SPRING) in page:
        return
    if at(r.SPEED) in page:
        find_load(page, at, r.SPRING, balance, how)
    else:
        page.step("The lift compresses the spring further.")
        page.find(at(r.SPRING), r.SPRING_RATE)


def find_stiffness(page: Calculation) -> None:
    low, high = float(page[r.LOW_SPRING]), float(page[r.HIGH_SPRING])
    page.step("The spring's force is in proportion to its compression.")
    is_stiff = r.STIFFNESS in page or high - low > _ROUNDING * abs(low)
    if r.STIFFNESS not in page:
        page.find(r.STIFFNESS, r.SPRING_RATE)
    if is_stiff:
        page.find(r.COMPRESSION, r.INITIAL_COMPRESSION)
