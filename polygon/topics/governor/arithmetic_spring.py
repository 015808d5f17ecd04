"""The arithmetic of a Hartnell governor that both methods need."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.topics.governor import arithmetic
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import STEADY, Position, middle_of
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.relations import Relation

_LEVER = "The moment arms keep the ratio of the arms themselves. Take moments about O"
_IN_RATIO = "Ball and sleeve move in the ratio of their arms."


def work_by_ratio(page: Calculation, positions: Sequence[Position]) -> None:
    """The whole solution with nothing measured."""
    governor = positions[0].governor
    find_radii(page, positions)
    if governor.has_two_positions and r.LIFT not in page:
        page.step(_IN_RATIO)
        Position(governor).find(page, r.SPRING_LIFT, r.LIFT_BY_RADII)
    for at in positions:
        _balance_by_ratio(page, at)
    finish(page, positions)


def _balance_by_ratio(page: Calculation, at: Position) -> None:
    effort = r.EFFORT_BY_LOAD
    if at.governor.obliquity:
        effort = r.EFFORT_BY_ARMS.where({r.FORCE_ARM: r.BALL_LEVER, r.SLEEVE_ARM: r.SLEEVE_LEVER})
        page.step(f"The ball's weight has a moment when its arm leans{at.where}.")
        at.find(page, r.LEAN, r.LEAN_OF_LEVER)
    find_spring(page, at, r.BALANCE_OF_LEVER, _LEVER)
    arithmetic.find_speeds(page, at, r.BALANCE_OF_LEVER, _LEVER)
    arithmetic.find_insensitiveness(page, at)
    arithmetic.find_effort(page, at, effort)


def find_radii(page: Calculation, positions: Sequence[Position]) -> None:
    """Those of the balls and of the fulcrum that are not given."""
    governor = positions[0].governor
    upright = "at the lower position" if governor.upright_at_low else "at half the lift"
    if r.LIFT in page and governor.radii:
        page.step(_IN_RATIO)
        page.find(positions[1](r.RADIUS), Position(governor).fit(r.LIFT_BY_RADII))
    elif r.LIFT in page:
        page.step(f"The ball arm is upright {upright}. {_IN_RATIO}")
        rises: list[Term] = [-r.SPRING_LIFT / 2, r.SPRING_LIFT / 2]
        if governor.upright_at_low:
            rises = [0, r.SPRING_LIFT]
        for at, rise in zip(positions, rises, strict=True):
            page.find(at(r.RADIUS), at.fit(r.RADIUS_BY_RISE, swaps={r.ROLLER_RISE: rise}))

    if r.FULCRUM not in page and governor.is_to_scale:
        page.step(f"The ball stands over the fulcrum {upright if governor.has_two_positions else 'here'}.")
        if governor.upright_at_low or not governor.has_two_positions:
            page.find(r.FULCRUM, r.SAME_RADIUS.where({r.LEAST_RADIUS: positions[0](r.RADIUS)}))
        else:
            page.find(r.FULCRUM, r.HALF_WAY.where({r.RADIUS: r.FULCRUM}))


def find_spring(page: Calculation, at: Position, balance: Relation, how: str) -> None:
    if at(r.SPRING) in page:
        return
    if at(r.SPEED) in page:
        arithmetic.find_load(page, at, r.SPRING, balance, how)
    else:
        page.step("The lift compresses the spring further.")
        page.find(at(r.SPRING), r.SPRING_RATE)


def finish(page: Calculation, positions: Sequence[Position]) -> None:
    """All that follows once the spring's force and the speed are known in each position."""
    governor = positions[0].governor
    _find_stiffness(page, positions)
    if governor.has_two_positions:
        arithmetic.find_range(page, *positions)
        page.step("Over the whole lift, the extra force on the sleeve goes evenly from nil to the spring's gain.")
        page.find(r.WHOLE_EFFORT, r.EFFORT_OF_SPRING.where({r.EFFORT: r.WHOLE_EFFORT}))
        arithmetic.find_whole_power(page)
        positions = [*positions, _find_middle(page, positions[0])]
    if r.STIFFNESS in page and not governor.obliquity:
        for at in positions:
            if at(r.EFFORT) in page:
                _find_power(page, at)


def _find_stiffness(page: Calculation, positions: Sequence[Position]) -> None:
    springs = [at(r.SPRING) for at in positions]
    low, high = float(page[springs[0]]), float(page[springs[-1]])
    page.step("The spring's force is in proportion to its compression.")
    is_stiff = r.STIFFNESS in page or high - low > arithmetic.ROUNDING * abs(low)
    if r.STIFFNESS not in page and len(positions) == 2:
        page.find(r.STIFFNESS, r.SPRING_RATE)
    if is_stiff:
        page.find(r.COMPRESSION, r.INITIAL_COMPRESSION.where({r.LOW_SPRING: springs[0]}))


def _find_middle(page: Calculation, low: Position) -> Position:
    middle = middle_of(low.governor)
    arithmetic.find_middle_radius(page, middle)
    page.step(f"Find how far the sleeve has risen{middle.where}. The spring is compressed as much more.")
    lifted = middle(r.PART_LIFT)
    page.find(lifted, low.fit(r.LIFT_BY_RADII, swaps={r.LIFT: lifted, r.GREATEST_RADIUS: middle(r.RADIUS)}))
    page.find(middle(r.SPRING), r.SPRING_RATE.where({r.HIGH_SPRING: middle(r.SPRING), r.LIFT: lifted}))
    _balance_by_ratio(page, middle)
    return middle


def _find_power(page: Calculation, at: Position) -> None:
    """There is none if the governor finds no new position at the raised speed."""
    page.step(f"Let the square of the speed{at.where} rise by 2{r.SPEED_CHANGE.symbol}, as for the effort.")
    page.find(at(r.RAISED_SPEED), at.fit(r.RISE_OF_SPEED, swaps={r.SPEED: at.speed(STEADY)}))
    balance = at.fit(r.RAISED_BELL_CRANK)
    known = {each: float(page[each]) for each in balance.quantities if each != at(r.RAISED_LIFT)}
    if not 0 < balance.value(at(r.RAISED_LIFT), known) < math.inf:
        return
    page.step(
        "The sleeve rises until the spring has gained as much as the balls, which move out with it. "
        "The power is the work of the effort over that lift."
    )
    page.find(at(r.RAISED_LIFT), balance)
    at.find(page, r.POWER, r.WORK_OF_EFFORT)
