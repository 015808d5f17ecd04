"""A governor solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from polygon.reading.quantities import Units
from polygon.topics.choices import Choice, Finding, denied
from polygon.topics.crosscheck import checked
from polygon.topics.governor import relations as r
from polygon.topics.governor.analytical import calculate
from polygon.topics.governor.forms import FORMS
from polygon.topics.governor.graphical import construct
from polygon.topics.governor.mistakes import typical_mistakes
from polygon.topics.governor.positions import Position, middle_of, positions_of
from polygon.topics.governor.problem import KEYS, Governor, read_governor
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.quantities import Quantity

_ISOCHRONOUS = 1e-4  # speeds that differ by less than this share are the same
_OVER_THE_TRAVEL = (
    *(r.MEAN_SPEED, r.SPEED_RISE, r.SPEED_FALL, r.HEIGHT_CHANGE),
    *(r.WHOLE_EFFORT, r.WHOLE_POWER, r.ISOCHRONOUS_SPEED),
)
_IN_THE_MIDDLE = (
    *(r.RADIUS, r.FORCE, r.SPRING, r.SPEED, r.RISING_SPEED, r.FALLING_SPEED),
    *(r.RANGE, r.INSENSITIVENESS, r.EFFORT, r.POWER),
)


def solve_governor(governor: Governor, units: Units) -> list[Solved]:
    positions = positions_of(governor)
    analysis = calculate(governor)
    solved = checked(_results(governor, positions), analysis, construct(governor, units))
    solved.questions = _usually_asked(governor, positions)
    solved.warnings += governor.doubts
    # A radius that came from the speed is always shown with the drawing that verifies it.
    solved.requested = [at(r.DRAWN_SPEED).name for at in positions if at(r.DRAWN_SPEED) in analysis]
    if r.SPEED_RATIO in analysis:
        solved.findings["stability"] = _stability(analysis[r.SPEED_RATIO])
    if governor.is_hartnell and any(analysis[at(r.SPRING)] < 0 for at in positions):
        solved.warnings.append("The spring would have to pull, for the sleeve alone is too heavy at this speed.")
    return [solved]


def _results(governor: Governor, positions: Sequence[Position]) -> Iterator[Quantity]:
    if governor.seeks_sleeve:
        yield r.SLEEVE.but(size=governor.data[r.BALL])
    seeks_radius = not governor.settled_radii or governor.has_turning_extension
    for number, at in enumerate(positions):
        yield at(r.RADIUS).but(shown=seeks_radius)
        yield from map(at, (r.HEIGHT, r.FORCE, r.SPRING))
        yield at(r.SPEED).but(shown=number >= len(governor.speeds))
        yield from map(at, (r.STEADY_SPEED, r.RISING_SPEED, r.FALLING_SPEED, r.DRAWN_SPEED))
        yield from map(at, (r.INSENSITIVENESS, r.EFFORT))
        yield at(r.POWER).but(shown=not governor.is_hartnell)
        yield from (at(each).but(shown=False) for each in (r.RANGE, r.ARM_TENSION, r.LINK_TENSION))

    whole = Position(governor)
    yield from map(whole, (r.LIFT, r.STIFFNESS, r.COMPRESSION))
    if not governor.has_two_positions:
        return
    yield from map(whole, (r.RANGE, r.SENSITIVENESS, r.LINE_SLOPE))
    yield from (
        each.but(size=max(governor.forces, default=0)) for each in (r.INTERCEPT, r.ADDED_FORCE.but(shown=False))
    )
    yield from (whole(each).but(shown=False) for each in _OVER_THE_TRAVEL)
    middle = middle_of(governor)
    for each in _IN_THE_MIDDLE:
        yield middle(each).but(shown=bool(governor.mid_radius) and each in (r.FORCE, r.SPEED))


def _usually_asked(governor: Governor, positions: Sequence[Position]) -> list[str]:
    if governor.forces:
        return ["stability"]
    if governor.seeks_sleeve:
        return [r.SLEEVE.name]
    if not governor.speeds:
        return [at(r.SPEED if governor.has_speeds else r.HEIGHT).name for at in positions]
    return [at(r.SPRING if governor.is_hartnell else r.HEIGHT).name for at in positions]


def _stability(speed_ratio: float) -> Finding:
    stable = Choice("stable", "stable")
    unstable = Choice("unstable", f"[ui]n ?stable|{denied('stable')}")
    isochronous = Choice("isochronous", r"isochron\w+|neutral\w*(?: stable)?")
    if abs(speed_ratio - 1) < _ISOCHRONOUS:
        state, speed = isochronous, "is the same at both radii"
    elif speed_ratio > 1:
        state, speed = stable, "rises with the radius"
    else:
        state, speed = unstable, "falls as the radius grows"
    return Finding(
        f"The governor is {state.words}: its speed {speed}.",
        rests_on=[r.SPEED_RATIO, r.INTERCEPT],
        question="Stability of the governor",
        choices=[stable, unstable, isochronous],
        right=[state],
    )


TOPIC = Topic(KEYS, read_governor, solve_governor, equations_of(calculate), typical_mistakes, forms=FORMS)
