"""Inputs that were found, and not given, take their place among the results."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def supply(solved: Solved, page: Calculation, inputs: Sequence[Quantity]) -> None:
    """Put the working that finds these inputs ahead of the solution."""
    solved.preliminary = list(page.steps)
    solved.lists_data = solved.lists_data or bool(page.steps)
    for quantity in inputs:
        add_result(solved, quantity.but(shown=False), page[quantity])


def add_result(solved: Solved, quantity: Quantity, value: float) -> Quantity:
    """Returns it as it stands among the results, where the kind may have had it already."""
    own = next((result for result in solved.results if result == quantity), None)
    if own and _is_same(solved.exact[own.name], value):
        quantity = own.but(shown=own.shown or quantity.shown, unit=quantity.unit or own.unit)
        solved.results[solved.results.index(own)] = quantity
    else:
        if own:  # the kind uses that name for something else
            quantity = quantity.but(name=f"input.{quantity.name}")
        solved.results.append(quantity)
        solved.exact = solved.exact | {quantity.name: value}
    solved.supplied.add(quantity.name)
    return quantity


def _is_same(result: float, value: float) -> bool:
    return (
        math.isclose(abs(result), abs(value), rel_tol=1e-6, abs_tol=1e-12)
        or abs(math.remainder(result - value, 360)) < 1e-9
    )
