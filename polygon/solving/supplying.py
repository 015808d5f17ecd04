"""Inputs that were found, and not given, take their place among the results."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def supply(solved: Solved, page: Calculation, inputs: Sequence[Quantity], shown: bool = False) -> list[str]:
    """Put the working that finds these inputs ahead of the solution. Returns their names as results."""
    solved.preliminary = [*solved.preliminary, *page.steps]
    solved.lists_data = solved.lists_data or bool(page.steps)
    return [_add_result(solved, quantity.but(shown=shown), page[quantity]) for quantity in inputs]


def _add_result(solved: Solved, quantity: Quantity, value: float) -> str:
    names = [result.name for result in solved.results]
    if quantity.name in solved.exact and not _is_same(solved.exact[quantity.name], value):
        if quantity.name in names:  # the kind uses that name for something else
            quantity = quantity.but(name=f"input.{quantity.name}")
    elif quantity.name in names:
        own = solved.results[names.index(quantity.name)]
        solved.results[names.index(quantity.name)] = own.but(shown=own.shown or quantity.shown)
        solved.supplied.add(quantity.name)
        return quantity.name
    solved.results.append(quantity)
    solved.exact = solved.exact | {quantity.name: value}
    solved.supplied.add(quantity.name)
    return quantity.name


def _is_same(result: float, value: float) -> bool:
    return (
        math.isclose(abs(result), abs(value), rel_tol=1e-6, abs_tol=1e-12)
        or abs(math.remainder(result - value, 360)) < 1e-9
    )
