"""Running a recorded construction again: exactly, or thousands of times with an unsteady hand."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from polygon.drafting.actions import EXACT, Slip, Trials
from polygon.drafting.board import Board
from polygon.working.quantities import Quantity

TRIALS = 3000
COVERAGE = 0.99
SEED = 1


@dataclass(frozen=True)
class Hand:
    """Standard deviations of careful drafting: for each length or point, and for each direction."""

    length_mm: float = 0.3
    angle_deg: float = 0.3


CAREFUL = Hand()


# Given the outcomes so far and what a move gave, what to go on with instead.
Override = Callable[[Mapping[int, Any], Any], Any]


def run(
    board: Board,
    wanted: Iterable[int],
    slips: Mapping[str, Slip] | None = None,
    overrides: Mapping[int, Override] | None = None,
) -> dict[int, Trials]:
    """The outcomes of the wanted moves, and of those before them, from the record alone."""
    outcomes: dict[int, Any] = {}
    with np.errstate(all="ignore"):
        for index in board.leading_to(wanted):
            move = board.moves[index]
            arguments = [outcomes[earlier] for earlier in move.inputs]
            if move.figure:
                arguments.insert(0, slips[move.scale or ""] if slips else EXACT)
            outcomes[index] = move.action(*arguments)
            if overrides and index in overrides:
                outcomes[index] = overrides[index](outcomes, outcomes[index])
    return outcomes


def replay(board: Board) -> dict[str, Trials]:
    outcomes = run(board, (value.index for value in board.results.values()))
    return {name: outcomes[value.index] for name, value in board.results.items()}


def scatter(
    board: Board, wanted: Collection[int], scales: Mapping[str, float], hand: Hand, directions: Collection[int] = ()
) -> dict[int, float]:
    """For each wanted number or point, the error that 99 % of careful drawings at these scales stay within."""
    random = np.random.default_rng(SEED)
    slips = {key: Slip(random, TRIALS, hand.length_mm * scale, hand.angle_deg) for key, scale in scales.items()}
    outcomes, rank, bands = run(board, wanted, slips), int(COVERAGE * TRIALS), {}
    for index in wanted:
        errors = np.broadcast_to(outcomes[index] - board.outcomes[index], TRIALS)
        if index in directions:
            errors = (errors + 180) % 360 - 180
        # A drawing that gives no answer at all, as with a negative under a root, is wholly out.
        lost = 180.0 if index in directions else abs(board.outcomes[index])
        errors = np.where(np.isfinite(errors), np.abs(errors), lost)
        bands[index] = float(np.partition(errors, rank)[rank])
    return bands


def hand_tolerances(
    board: Board, quantities: Collection[Quantity], scales: Mapping[str, float], hand: Hand
) -> dict[str, float]:
    indices = {quantity.name: board.keys[quantity.name] for quantity in quantities}
    directions = {indices[quantity.name] for quantity in quantities if quantity.direction}
    bands = scatter(board, indices.values(), scales, hand, directions)
    return {name: bands[index] for name, index in indices.items()}
