"""Where a result comes from, read from the record of the construction."""

from __future__ import annotations

import math

from polygon.drafting.actions import is_reading
from polygon.drafting.board import Board, Datum, ToScale, Worked
from polygon.topics.topic import Solved
from polygon.working.quantities import Quantity

GIVEN, MEASURED, DERIVED, CALCULATED = "given", "measured", "derived", "calculated"


def basis_of(quantity: Quantity, solved: Solved) -> str:
    """given: an input repeated. measured: one reading. derived: arithmetic on readings. calculated: on none."""
    board = solved.board
    if quantity.name in solved.stated:
        return GIVEN
    if quantity.name in solved.supplied:
        return CALCULATED
    if quantity not in board:
        return GIVEN if quantity.name in solved.analysis.givens else CALCULATED
    source = board.moves[source_of(board, quantity)].action
    if board.measurements(quantity.name):
        return MEASURED if is_reading(source) else DERIVED
    return GIVEN if isinstance(source, Datum) else CALCULATED


def source_of(board: Board, quantity: Quantity) -> int:
    """The move that first gave this number, before it was copied, given its sense, or read to a scale."""
    index = board.keys[quantity.name]
    while True:
        move = board.moves[index]
        if move.figure or isinstance(move.action, Worked):
            return index
        if isinstance(move.action, ToScale):
            index = move.inputs[0]
            continue
        same = [k for k in move.inputs if _is_same(board.outcomes[k], board.outcomes[index], quantity.direction)]
        if not same:
            return index
        index = same[0]


def _is_same(before: object, after: float, is_direction: bool) -> bool:
    if not isinstance(before, int | float):
        return False
    if is_direction:  # a line gives its own direction, the opposite one, and those square to it
        return abs(math.remainder(after - before, 90)) < 1e-9
    return abs(before) == abs(after)
