"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic
from polygon.reading.units import SPEED
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import FALLING, RISING, SPEEDS, STEADY, Position, middle_of, with_n
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.trials import Trial
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation, Swaps

_FLIES_OUT = "the balls would fly out even at rest; make the load greater, or the friction less"
_TOO_SLOW = "the balls do not reach this radius at this speed even with no load; give a higher speed"
FRICTION_WORDS = {
    FALLING: " The sleeve is about to fall (marked ″), so friction takes from its load.",
    STEADY: "",
    RISING: " The sleeve is about to rise (marked ′), so friction adds to its load.",
}
_SAME_SPEED_WORDS = {
    FALLING: "At the least speed the sleeve is about to fall.",
    STEADY: "No friction was counted in that speed.",
    RISING: "At the greatest speed the sleeve is about to rise.",
}
ROUNDING = 1e-9


def take_data(page: Calculation, governor: Governor, positions: Sequence[Position]) -> None:
    page.take(governor.data)
    for at, radius in zip(positions, governor.radii, strict=False):
        page.given(at.joint_radius, radius)
    for at, angle in zip(positions, governor.angles, strict=False):
        page.given(at(r.ARM_SLOPE), angle)
    for at, speed in zip(positions, governor.speeds, strict=False):
        page.given(at(r.SPEED), speed)
    for at, force in zip(positions, governor.forces, strict=False):
        page.given(at(r.FORCE), force)
    if governor.mid_radius:
        page.given(middle_of(governor)(r.RADIUS), governor.mid_radius)
    if governor.spring is not None:
        page.given(positions[0](r.SPRING), governor.spring)
    if governor.forces or not governor.is_weighed:
        return

    page.step("Work in weights.")
    for mass, weight in ((r.BALL, r.WEIGHT), (r.ARM_MASS, r.ARM_WEIGHT), (r.SLEEVE, r.LOAD)):
        if mass in page:
            page.find(weight, Position(governor).fit(r.WEIGHT_OF_MASS, swaps={r.BALL: mass, r.WEIGHT: weight}))


# Any governor. `balance` ties the controlling force to the load on the sleeve, and `how` says so in words.


def find_load(page: Calculation, at: Position, load: Quantity, balance: Relation, how: str) -> None:
    """The weight or the spring force that holds the balls at a known radius and speed."""
    page.step(f"The speed gives the centrifugal force on a ball{at.where}.")
    page.find(at.force(at.motion), at.fit(r.CENTRIFUGAL_FORCE, at.motion))
    page.step(f"{how}{at.where}.{FRICTION_WORDS[at.motion]}")
    at.find(page, load, balance, at.motion)


def find_force(page: Calculation, at: Position, motion: int, balance: Relation, how: str) -> None:
    force = at.force(motion)
    if force not in page:
        page.step(f"{how}{at.where}.{FRICTION_WORDS[motion]}")
        page.find(force, at.fit(balance, motion))
    if float(page[force]) <= 0:
        raise CaseError(_FLIES_OUT, "ball_friction" if at.governor.forces else "friction")


def find_speeds(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    for motion in at.motions:
        find_force(page, at, motion, balance, how)
        if at.speed(motion) not in page:
            page.step(f"The centrifugal force on a ball is {at.force(motion).symbol}.")
            page.find(at.speed(motion), at.fit(r.CENTRIFUGAL_FORCE, motion))
    find_same_speed(page, at)


def _writing_n(at: Position) -> str:
    unit = at.governor.speed_unit
    return "" if unit == SPEED.coherent else f" Write {italic('N')} for a speed in {unit.symbol}."


def _compare_speeds(page: Calculation, relation: Relation) -> None:
    """Find what stands alone on the relation's left."""
    relation = with_n(relation)
    page.find(relation.quantities[0], relation)


def find_insensitiveness(page: Calculation, at: Position) -> None:
    if r.FRICTION in page:
        page.step(f"Between these speeds, friction holds the sleeve still.{_writing_n(at)}")
        band: Swaps = {r.LEAST_SPEED: at.speed(FALLING), r.GREATEST_SPEED: at.speed(RISING)}
        _compare_speeds(page, at.fit(r.RANGE_OF_SPEED, swaps=band))
        _compare_speeds(page, at.fit(r.FRICTION_BAND, swaps={SPEEDS[at.motion]: r.SPEED}))


def find_same_speed(page: Calculation, at: Position) -> None:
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
    whole = Position(low.governor)
    least, greatest = low(r.SPEED), high(r.SPEED)
    extremes: Swaps = {r.LEAST_SPEED: least, r.GREATEST_SPEED: greatest}
    page.step(f"Compare the extreme speeds.{_writing_n(low)}")
    for relation in (r.RANGE_OF_SPEED, r.MEAN_OF_SPEEDS, r.RANGE_OVER_MEAN, r.SHARE_OF_SPEED):
        _compare_speeds(page, whole.fit(relation, swaps=extremes))
    _compare_speeds(page, whole.fit(r.SHARE_OF_SPEED, swaps={r.SPEED_RISE: r.SPEED_FALL, r.LEAST_SPEED: greatest}))
    if r.SPEED_RATIO not in page:
        page.step("A governor is stable if, friction apart, it needs a greater speed at a greater radius.")
        steady: Swaps = {r.LEAST_SPEED: low.speed(STEADY), r.GREATEST_SPEED: high.speed(STEADY)}
        page.find(r.SPEED_RATIO, whole.fit(r.RATIO_OF_SPEEDS, swaps=steady))


def find_whole_power(page: Calculation) -> None:
    page.step("The power is the work of that effort over the whole lift.")
    lift = page.quantities[r.LIFT.name]
    work = r.WORK_OF_EFFORT.where({r.POWER: r.WHOLE_POWER, r.EFFORT: r.WHOLE_EFFORT, r.RAISED_LIFT: lift})
    page.find(r.WHOLE_POWER, work)


# Watt, Porter and Proell


def find_sleeve(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    find_load(page, at, r.LOAD, balance, how)
    if float(page[r.LOAD]) < -ROUNDING * float(page[r.WEIGHT]):
        raise CaseError(_TOO_SLOW, "speeds")
    page.find(r.SLEEVE, r.WEIGHT_OF_MASS.where({r.BALL: r.SLEEVE, r.WEIGHT: r.LOAD}))


def find_radius(page: Calculation, at: Position) -> None:
    """At a known speed: by formula where there is one, and otherwise by trial."""
    trial, speed = Trial(page, at, at.motion), float(page[at(r.SPEED)])
    friction = FRICTION_WORDS[at.motion]
    if _pendulum(page, at, at.motion):
        trial.bracket(speed)
        _find_height(page, at)
        at.find(page, r.RADIUS, r.RADIUS_OF_CONE)
        return
    page.step(
        f"No formula gives the radius{at.where}. Try radii until the centrifugal force at this speed "
        f"equals the force that the weights call for.{friction}"
    )
    radius = trial.radius_for(speed)
    page.searched(at.joint_radius, radius, "the value found by trial", using=[*trial.inputs, at(r.SPEED)])


def _pendulum(page: Calculation, at: Position, motion: int) -> tuple[Relation, str] | None:
    """The formula for the height, and why it holds, if the speed alone settles the height."""
    data = at.governor.data
    if r.ARM_OFFSET in data or r.EXTENSION in data:
        return None
    if r.LOAD not in page and motion == STEADY:
        relation = r.LOADED_PENDULUM if r.ARM_MASS in data else r.CONICAL_PENDULUM
        return relation, "The arm swings as a conical pendulum"
    if r.ARM not in data:
        return r.LOADED_PENDULUM, "Arm and link are taken to be equal and to be pivoted on the axis"
    if r.LINK_OFFSET not in data and data[r.LINK] == data[r.ARM]:
        return r.LOADED_PENDULUM, "Arm and link are equal and are pivoted on the axis"
    return None


def _find_height(page: Calculation, at: Position) -> None:
    pendulum = _pendulum(page, at, at.motion)
    assert pendulum
    relation, words = pendulum
    page.step(f"{words}, so the speed gives the height{at.where}.{FRICTION_WORDS[at.motion]}")
    at.find(page, r.HEIGHT, relation, at.motion)


def find_speed_of_pendulum(page: Calculation, at: Position) -> None:
    """Of a Watt governor whose ball's mass is not given."""
    if at(r.SPEED) not in page:
        page.step(f"The arm swings as a conical pendulum, so the height gives the speed{at.where}, whatever the mass.")
        at.find(page, r.SPEED, r.CONICAL_PENDULUM)
    find_same_speed(page, at)


def find_height_change(page: Calculation) -> None:
    page.step("The balls rise from one height to the other.")
    page.find(r.HEIGHT_CHANGE, r.CHANGE_OF_HEIGHT)


def find_lift_by_depths(page: Calculation) -> None:
    page.step("The sleeve rises from one depth to the other.")
    page.find(r.LIFT, r.LIFT_BY_DEPTHS)


def find_whole_effort(page: Calculation, low: Position, relation: Relation) -> None:
    """`relation` gives the effort for a small rise of speed. The books put the whole rise into it."""
    if float(page[r.RANGE]) <= 0:
        return
    page.step(
        f"For the effort over the whole lift, let the speed rise by {r.SPEED_RISE.symbol} from the lower position. "
        "The effort is half the load that would hold the sleeve against this."
    )
    fitted = low.fit(relation, RISING if r.FRICTION in page else STEADY)
    page.find(r.WHOLE_EFFORT, fitted.where({low(r.EFFORT): r.WHOLE_EFFORT, r.SPEED_CHANGE: r.SPEED_RISE}))
    find_whole_power(page)


def work_without_lengths(page: Calculation, positions: Sequence[Position]) -> None:
    """A Watt or a Porter with arms of any one length. Only its heights are settled, so nothing can be drawn."""
    for at in positions:
        _find_height(page, at)
        for motion in at.motions[1:]:
            page.step(f"The same height{at.where} is kept at another speed.{FRICTION_WORDS[motion]}")
            page.find(at.speed(motion), at.fit(r.LOADED_PENDULUM, motion))
        find_same_speed(page, at)
        find_insensitiveness(page, at)
        if r.SPEED_CHANGE in page and r.WEIGHT in page:
            page.step("The effort is half the load that would hold the sleeve against a small rise of speed.")
            at.find(page, r.EFFORT, r.EFFORT_OF_EQUAL_ARMS)
            page.step("The sleeve rises twice as far as the balls, and the power is the effort's work over that lift.")
            at.find(page, r.RAISED_LIFT, r.RAISED_EQUAL_ARMS)
            at.find(page, r.POWER, r.WORK_OF_EFFORT)
    if len(positions) == 2:
        find_height_change(page)
        page.step("With a link as long as the arm, the sleeve rises twice as far.")
        page.find(r.LIFT, r.LIFT_OF_EQUAL_ARMS)
        find_range(page, *positions)


# A governor that is known by the line of its controlling force


def find_stability_of_line(page: Calculation, positions: Sequence[Position]) -> None:
    force, radius = r.FORCE.symbol, r.RADIUS.symbol
    page.step(
        f"Since {force} = {r.BALL.symbol} {radius} {r.SPEED.symbol}², the square of the speed goes as "
        f"{force}/{radius}. A governor is stable if it needs a greater speed at a greater radius."
    )
    page.find(r.SPEED_RATIO, r.RATIO_BY_FORCES)
    page.step("To be isochronous, the line must be moved bodily until it passes through the origin.")
    page.find(r.ADDED_FORCE, r.THROUGH_ORIGIN)
    if r.BALL in page and float(page[r.LINE_SLOPE]) > 0:
        positions[0].find(page, r.ISOCHRONOUS_SPEED, r.ISOCHRONISM)


def find_speeds_on_line(page: Calculation, positions: Sequence[Position]) -> None:
    """`positions` ends with the middle one."""
    if r.BALL not in page:
        return
    for at in positions:
        balance = r.FRICTION_AT_BALL.where({r.LOW_FORCE: at(r.FORCE)})
        find_speeds(page, at, balance, "Allow for friction")
        find_insensitiveness(page, at)
    find_range(page, *positions[:2])


def find_middle_radius(page: Calculation, middle: Position) -> None:
    if middle(r.RADIUS) not in page:
        page.step("Take the position half way between the two.")
        middle.find(page, r.RADIUS, r.HALF_WAY)
