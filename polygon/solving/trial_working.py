"""The working for an unknown that no formula reaches: by proportion, along a straight line, or by trial."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from polygon.basics.notation import Grid, lower_first
from polygon.reading.units import ANGLE
from polygon.solving.searching import Point, Search
from polygon.solving.trials import Trail, Unknown
from polygon.topics import form_relations as r
from polygon.working.calculation import Line, Part, Remark
from polygon.working.expressions import Constant, Term
from polygon.working.lines import stated
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_POWERS = {1: "", 2: "the square of ", 3: "the cube of ", 4: "the fourth power of ", 0.5: "the square root of "}


def by_rule(search: Search, root: float, trail: Trail, quantity: Quantity) -> list[Part] | None:
    """If the result goes as a power of the unknown, one trial is enough; if in a straight line, two."""
    (goal,) = search.goals
    if not goal.is_fixed or root <= 0 or quantity.direction or goal.quantity.direction:
        return None
    tried = _round_values_about(search, root, quantity)
    runs = [search.quick_run((value,)) for value in tried]
    if not all(len(each) == 1 for each in runs):
        return None
    target, found = goal.value(trail), [goal.value(each[0]) for each in runs]
    result, unknown = lower_first(goal.quantity.words), lower_first(quantity.words)

    def working(words: str, relation: Relation, trials: int) -> list[Part]:
        lines = _trial_lines(quantity, goal.quantity, tried[:trials], found[:trials])
        own = [r.TRIED, r.OUTCOME, r.NEXT_TRIED, r.NEXT_OUTCOME]
        swaps: dict[Quantity, Term] = {general: line.quantity for general, line in zip(own, lines, strict=False)}
        relation = relation.where(swaps | {r.SOUGHT: quantity, r.STATED: goal.quantity})
        inputs = {line.quantity.name: line.value for line in lines} | {goal.quantity.name: target}
        return [Remark(words), *lines, Line(quantity, root, -1, relation, inputs)]

    if target and min(tried) > 0 and ANGLE not in (quantity.dimension, goal.quantity.dimension):
        for power, of in _POWERS.items():
            order = {r.ORDER: Constant(1) if power == 1 else Constant(1 / power, str(1 / Fraction(power)))}
            for sign, how, relation in ((1, "proportion", r.IN_PROPORTION), (-1, "inverse proportion", r.INVERSELY)):
                if np.allclose(np.divide(found, target), np.divide(tried, root) ** (sign * power), rtol=1e-9, atol=0):
                    return working(f"The {result} is in {how} to {of}the {unknown}.", relation.where(order), 1)
    slopes = np.subtract(found, target) / np.subtract(tried, root)
    if math.isclose(*slopes, rel_tol=1e-9):
        return working(f"The {result} changes in a straight line with the {unknown}.", r.IN_A_LINE, 2)
    return None


def _trial_lines(unknown: Quantity, result: Quantity, tried: Sequence[float], found: Sequence[float]) -> list[Line]:
    lines = []
    for number, values in enumerate(zip(tried, found, strict=True)):
        hows = "a round number", "what the working below gives for it"
        for quantity, value, how in zip((unknown, result), values, hows, strict=True):
            own = quantity.of(f"trial {number}", str(number), words=f"{quantity.words}, on trial")
            lines.append(Line(own, value, -1, how=how))
    return lines


def _round_values_about(search: Search, root: float, quantity: Quantity) -> list[float]:
    """One on each side of it."""
    unit = quantity.unit_in(search.units)
    size = abs(root / unit.factor)
    step = 10.0 ** math.floor(math.log10(size / 4)) if size > 1e-9 else 1.0
    if search.axes[0].is_whole:
        step = 1.0
    if search.axes[0].wraps:
        step = 5.0
    steps = root / unit.factor / step
    return [count * step * unit.factor for count in (math.floor(steps - 0.3), math.ceil(steps + 0.3))]


def by_trial(search: Search, root: Point, trail: Trail, sought: Mapping[Unknown, Quantity]) -> list[Part]:
    parts: list[Part] = [Remark("Try values in the working below.")]
    if len(root) == 1:
        parts += _table_of_trials(search, root[0], trail, next(iter(sought.values())))
    else:
        parts = [Remark("Each of these conditions is an equation in the unknowns. Solve them together, by trial.")]
    for unknown, quantity in sought.items():
        how = (
            "the whole number found by trial"
            if search.axes[search.unknowns.index(unknown)].is_whole
            else "the value found by trial"
        )
        parts.append(Line(quantity, root[search.unknowns.index(unknown)], -1, how=how))
    return parts


def _table_of_trials(search: Search, root: float, trail: Trail, quantity: Quantity) -> list[Grid]:
    """At the root, and at a round value on each side of it."""
    (goal,), (below, above) = search.goals, _round_values_about(search, root, quantity)
    shown = [each for each in (goal, goal.other) if each]
    rows = []
    for value in (below, root, above):
        if runs := search.quick_run((value,)):
            nearest = min(runs, key=lambda each: abs(goal.value(each) - goal.value(trail)))
            rows.append(
                [
                    stated(quantity, value, search.units),
                    *(each.show(each.value(nearest), search.units) for each in shown),
                ]
            )
    return [Grid("", [quantity.words, *(each.quantity.words for each in shown)], rows, "r")] if len(rows) > 1 else []
