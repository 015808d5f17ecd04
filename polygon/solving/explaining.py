"""The solutions at one root, each headed by the working that finds the unknowns."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from polygon.basics.errors import PolygonError
from polygon.basics.notation import listing, lower_first
from polygon.drafting.marks import Figure
from polygon.questions.parts import letter_of
from polygon.reading.quantities import hint_of
from polygon.reading.units import ANGLE
from polygon.solving.basis import CALCULATED, DERIVED, GIVEN, MEASURED, basis_of
from polygon.solving.goals import Goal
from polygon.solving.rearranging import Record, backwards
from polygon.solving.roots import MET
from polygon.solving.searching import Point, Search
from polygon.solving.selection import lines_in
from polygon.solving.supplying import add_result
from polygon.solving.trial_working import by_rule, by_trial
from polygon.solving.trials import Outcome, Trail, Unknown
from polygon.topics.topic import Solved
from polygon.working.calculation import Line, Part, Remark, Step
from polygon.working.quantities import Quantity

_NUDGE, _PLAIN_TO_SEE = 1e-4, 0.1
_ROUNDING = 5e-3  # a whole number that meets its goal as nearly as this meets it, for the data were rounded


def solutions_at(search: Search, root: Point) -> list[Trail]:
    trails = search.whole_run(root)
    misses = [_miss(search.goals, trail) for trail in trails]
    best = [trail for trail, miss in zip(trails, misses, strict=True) if miss <= min(misses) + 100 * MET]
    if len(best) > 1 and len(search.parts) > 1:  # they may share a part, and each is to be written on
        best = [search.whole_run(root)[trails.index(trail)] for trail in best]
    for trail in best:
        _explain(search, root, trail)
    return best


def _miss(goals: Sequence[Goal], trail: Trail) -> float:
    miss = sum(goal.misfit(trail) if goal.extreme else abs(goal.misfit(trail)) for goal in goals)
    return miss if math.isfinite(miss) else math.inf


def _solved(outcome: Outcome) -> Solved:
    assert outcome.solved
    return outcome.solved


def _explain(search: Search, root: Point, trail: Trail) -> None:
    nudged = [_nudged(search, root, k, trail) for k in range(len(root))]
    is_exact = all(goal.extreme or abs(goal.misfit(trail)) < 100 * MET for goal in search.goals)
    for part in search.parts:
        outcome = trail[part.number]
        solved, record = _solved(outcome), _record(outcome, [each[1][part.number] for each in nudged if each])
        own = {
            unknown: value for unknown, value in zip(search.unknowns, root, strict=True) if unknown.part == part.number
        }
        goals = [goal for goal in search.goals if goal.part is part]

        # What only repeats an unknown is no longer a datum.
        repeats = [each for each in solved.results if each.name in record.moved and basis_of(each, solved) == GIVEN]
        solved.supplied |= {each.name for each in repeats}
        sought = {
            unknown: add_result(solved, _as_result(search, root, unknown, record), x) for unknown, x in own.items()
        }
        if sought:
            lines = _worked_back(search, record, own, sought) if is_exact else None
            if not lines and is_exact and len(root) == 1:
                lines = by_rule(search, root[0], trail, next(iter(sought.values())))
            _head(solved, lines or by_trial(search, root, trail, sought), search, trail, sought.values())
        for goal in goals:
            if is_exact and goal.is_fixed and basis_of(goal.quantity, solved) == CALCULATED:
                solved.stated.add(goal.quantity.name)

        names, given = [each.name for each in sought.values()], [goal.quantity.name for goal in goals]
        given += [goal.other.quantity.name for goal in search.goals if goal.other and goal.other.part is part]
        solved.requested = [*solved.requested, *names, *given]
        if names:
            known = [goal.quantity.name for goal in goals if goal.is_fixed]
            solved.questions = [*names, *(name for name in solved.questions if name not in (*names, *known))]
        if goals:
            solved.conditions = [f"It is given that {listing(goal.words(search.units) for goal in goals)}."]
        solved.problem = None
        solved.given = partial(_unmoved_figures, solved.given, search, root, part.number)
        if len(root) == 1 and nudged[0] and is_exact:
            solved.leverage |= {each.name: _leverage(search, root[0], trail, nudged[0]) for each in sought.values()}
    if not is_exact:
        _warn_of_rounding(search, root, trail)


Nudge = tuple[Point, Trail] | None


def _nudged(search: Search, root: Point, k: int, trail: Trail) -> Nudge:
    """The same solution with one unknown a little different."""
    axis = search.axes[k]
    for way in (1, -1):
        value = root[k] + way if axis.is_whole else axis.unscaled(axis.scaled(root[k]) + way * _NUDGE)
        point = (*root[:k], value, *root[k + 1 :])
        if near := search.quick_run(point):
            return point, min(near, key=lambda other: abs(_miss(search.goals, other) - _miss(search.goals, trail)))
    return None


def _record(outcome: Outcome, nudged: Sequence[Outcome]) -> Record:
    def has_moved(name: str) -> bool:
        others = [each.values.get(name, math.nan) for each in nudged] or [math.nan]
        return not all(math.isclose(other, outcome.values[name], rel_tol=1e-11, abs_tol=1e-14) for other in others)

    posed, analysis = outcome.posed, _solved(outcome).analysis
    inputs = [given.quantity for page in (posed.preliminary, analysis) for given in page.givens.values()]
    lines = lines_in([*posed.preliminary.steps, *analysis.steps])
    moved = set(filter(has_moved, outcome.values))
    for line in lines:  # a value that stays put cannot be used either, if it was worked out from one that moves
        if moved & line.inputs.keys():
            moved.add(line.quantity.name)
    return Record(lines, outcome.values, moved, [*inputs, *posed.supplied])


def _as_result(search: Search, root: Point, unknown: Unknown, record: Record) -> Quantity:
    """With the kind's own words and symbol for it, if the working has it."""
    k = search.unknowns.index(unknown)
    axis, quantity = search.axes[k], unknown.quantity
    for own in record.twins(quantity, root[k])[:1]:
        quantity = quantity.but(symbol=own.symbol, words=own.words, unit=own.unit)
    unit, _ = hint_of(unknown.entry.raw, axis.dimension, search.units.gravity)
    opposite = (*root[:k], -root[k], *root[k + 1 :])
    sign_matters = root[k] < 0 or (bool(search.quick_run(opposite)) and not search.is_same(root, opposite))
    return quantity.but(
        unit=unit or quantity.unit,
        direction=axis.wraps,
        signed=sign_matters and axis.dimension.turning and axis.dimension is not ANGLE,
        size=360.0 if axis.wraps else 0.0,
    )


def _worked_back(
    search: Search, record: Record, values: Mapping[Unknown, float], sought: Mapping[Unknown, Quantity]
) -> list[Part] | None:
    if len(search.parts) > 1 or not all(goal.is_fixed for goal in search.goals):
        return None
    twins = {unknown: record.twins(unknown.quantity, value) for unknown, value in values.items()}
    lines = backwards(record, [goal.quantity.name for goal in search.goals], list(twins.values()))
    if lines is None:
        return None
    names = {twin: sought[unknown] for unknown in twins for twin in twins[unknown]}
    return [line.renamed(lambda quantity: names.get(quantity, quantity)) for line in lines]


def _head(solved: Solved, working: Sequence[Part], search: Search, trail: Trail, sought: Iterable[Quantity]) -> None:
    """Put the finding of the unknowns first. The lines that it took from the preliminary working stand there only."""
    conditions = [goal.words(search.units) for goal in search.goals]
    if len(search.parts) > 1:
        conditions = [
            f"{words} in {letter_of(goal.part.number)}" for words, goal in zip(conditions, search.goals, strict=True)
        ]
    is_drawn = any(
        basis_of(goal.quantity, _solved(trail[goal.part.number])) in (MEASURED, DERIVED) for goal in search.goals
    )
    closing = f"The {'drawing' if is_drawn else 'working'} that follows verifies this."
    wanted = listing(f"the {lower_first(quantity.words)}" for quantity in sought)
    seeking = Step((Remark(f"Find {wanted}, so that {listing(conditions)}."), *working, Remark(closing)))
    used = {part.quantity for part in working if isinstance(part, Line)}
    rest = [
        replace(
            step, parts=tuple(part for part in step.parts if not (isinstance(part, Line) and part.quantity in used))
        )
        for step in solved.preliminary
    ]
    solved.preliminary = [seeking, *(step for step in rest if lines_in([step]))]
    solved.lists_data = True


def _unmoved_figures(figures: Callable[[], list[Figure]], search: Search, root: Point, part: int) -> list[Figure]:
    """A question paper must not print a figure that shows an unknown at its solved size, or its value."""
    kept = figures()
    for k in range(len(root)):
        others = _figures_elsewhere(search, root, k, part) if kept else []
        kept = [one for one in kept if any((one.marks, one.note) == (other.marks, other.note) for other in others)]
    return kept


def _figures_elsewhere(search: Search, root: Point, k: int, part: int) -> list[Figure]:
    """With one unknown changed by enough to alter its rounded label."""
    axis = search.axes[k]
    for step in (1, -1, 0.2, -0.2):
        value = (
            root[k] + math.copysign(1, step)
            if axis.is_whole
            else axis.unscaled(axis.scaled(root[k]) + step * _PLAIN_TO_SEE)
        )
        with suppress(PolygonError, ArithmeticError):
            return _solved(search.whole_run((*root[:k], value, *root[k + 1 :]))[0][part]).given()
    return []


def _leverage(search: Search, root: float, trail: Trail, nudged: tuple[Point, Trail]) -> dict[str, float]:
    (goal,), ((value,), other) = search.goals, nudged
    change = goal.value(other) - goal.value(trail)
    return {goal.name: abs((value - root) / change)} if goal.is_fixed and change else {}


def _warn_of_rounding(search: Search, root: Point, trail: Trail) -> None:
    missed = [goal for goal in search.goals if not goal.extreme and abs(goal.misfit(trail)) > _ROUNDING]
    if missed:
        counts = listing(f"{value:g}" for value, axis in zip(root, search.axes, strict=True) if axis.is_whole)
        results = listing(
            f"the {lower_first(goal.quantity.words)} is {goal.show(goal.value(trail), search.units)}" for goal in missed
        )
        _solved(trail[search.parts[0].number]).warnings.append(
            f"No whole number gives just what is stated. With {counts}, {results}."
        )
