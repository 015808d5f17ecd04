"""Replaying a construction from a student's own numbers."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from polygon.drafting import actions
from polygon.drafting.board import Board
from polygon.drafting.replay import Override, run


def ruled_length(board: Board, name: str) -> int | None:
    """The last length read with a ruler on the way to a result, if the result is in proportion to it."""
    if name not in board.results:
        return None
    index = board.results[name].index
    for source in reversed(board.measurements(name)):
        if board.moves[source].action in actions.RULED and board.outcomes[source] and board.outcomes[index]:
            doubled = run(board, [index], overrides={source: lambda _, length: 2 * length})[index]
            if abs(doubled / board.outcomes[index] - 2) < 1e-9:
                return source
    return None


def followed(board: Board, earlier: Mapping[str, float], lengths: Mapping[str, int | None], name: str) -> float:
    """What a result comes to, going on correctly from these earlier values; NaN if they lead nowhere."""
    overrides: dict[int, Override] = {}
    for other, value in earlier.items():
        index = board.results[other].index
        overrides[index] = _fixed(value)
        if (source := lengths.get(other)) is not None:
            # The student's own line was that long, so whatever was read or drawn from it changes too.
            length, move = board.outcomes[source] * value / board.outcomes[index], board.moves[source]
            overrides[source] = _fixed(length)
            if move.action is actions.measure_length and move.inputs[1] > move.inputs[0]:
                overrides[move.inputs[1]] = _stretched(move.inputs[0], length)
    index = board.results[name].index
    try:
        return float(run(board, [index], overrides=overrides)[index])
    except (ArithmeticError, TypeError, ValueError):  # such as the root of a negative number
        return math.nan


def _fixed(value: float) -> Override:
    return lambda outcomes, found: np.float64(value)


def _stretched(start: int, length: float) -> Override:
    def tip(outcomes: Mapping[int, Any], end: complex) -> complex:
        tail: complex = outcomes.get(start, end)
        return tail + (end - tail) * length / abs(end - tail) if end != tail else end

    return tip
