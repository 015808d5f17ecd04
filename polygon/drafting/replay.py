"""Running a recorded construction again: exactly, or thousands of times with an unsteady hand."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from polygon.drafting.actions import EXACT, Slip, Trials
from polygon.drafting.board import Board

TRIALS = 3000
COVERAGE = 0.99
SEED = 1


@dataclass(frozen=True)
class Hand:
    """Standard deviations of careful drafting: for each length or point, and for each direction."""

    length_mm: float = 0.3
    angle_deg: float = 0.3


CAREFUL = Hand()


def replay(board: Board, slips: Mapping[str, Slip] | None = None) -> dict[str, Trials]:
    """Every result, from the moves alone."""
    outcomes: list[Any] = []
    with np.errstate(all="ignore"):
        for move in board.moves:
            arguments = [outcomes[index] for index in move.inputs]
            if move.scale is not None:
                arguments.insert(0, slips[move.scale] if slips else EXACT)
            outcomes.append(move.action(*arguments))
    return {name: outcomes[value.index] for name, value in board.results.items()}


def hand_tolerances(
    board: Board, scales: Mapping[str, float], hand: Hand, directions: Collection[str] = ()
) -> dict[str, float]:
    """For each result, the error that 99 % of careful drawings at these scales stay within."""
    random = np.random.default_rng(SEED)
    slips = {key: Slip(random, TRIALS, hand.length_mm * scale, hand.angle_deg) for key, scale in scales.items()}
    rank = int(COVERAGE * TRIALS)
    bands = {}
    for name, trials in replay(board, slips).items():
        errors = np.broadcast_to(trials - float(board.results[name]), TRIALS)
        if name in directions:
            errors = (errors + 180) % 360 - 180
        bands[name] = float(np.nan_to_num(np.partition(np.abs(errors), rank)[rank]))
    return bands
