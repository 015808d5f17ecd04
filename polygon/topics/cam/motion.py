"""A law of motion put in the terms of one rise or return, and its values all through it."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from polygon.topics.cam import relations as r
from polygon.topics.cam.laws import Piece
from polygon.topics.cam.problem import Cam, Phase
from polygon.working.expressions import ZERO, Expression, Term, total
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation, Swaps

Numbers = NDArray[np.float64]
Points = NDArray[np.complex128]


def adapted(relation: Relation, swaps: Swaps) -> Relation:
    """With those of the swaps that concern it."""
    return relation.where({old: new for old, new in swaps.items() if old in relation.quantities})


def terms_of(cam: Cam, phase: Phase) -> dict[Quantity, Term]:
    """What a law's lift, angle and starting level are in this phase. A return is a rise of negative lift."""
    lift = phase.way * phase.lift_quantity
    return {r.LIFT: lift, r.SPAN: phase.span_quantity, r.LEVEL: _level(cam, phase), r.SPLIT: phase.own(r.SPLIT)}


def _level(cam: Cam, phase: Phase) -> Expression:
    """The lifts since the follower left the base circle."""
    if not phase.level:
        return ZERO
    times: Counter[Quantity] = Counter()
    for earlier in cam.phases[: cam.phases.index(phase)]:
        if not earlier.level:
            times.clear()
        times[earlier.lift_quantity] += earlier.way
    return total([count * lift for lift, count in times.items()])


def on_piece(phase: Phase, piece: Piece, fractions: Numbers) -> dict[Quantity, Any]:
    """The displacement, slope and bend at these fractions of a phase, by the formulas of one piece of its law."""
    known: dict[Quantity, Any] = {
        r.LEVEL: phase.level,
        r.LIFT: phase.way * phase.lift,
        r.SPAN: phase.span,
        r.FRACTION: fractions,
    }
    known[r.SPLIT] = phase.law.split
    found = {r.FRACTION: fractions}
    for quantity, relation in ((r.DISPLACEMENT, piece.lift), (r.SLOPE, piece.slope), (r.BEND, piece.bend)):
        found[quantity] = np.zeros_like(fractions)
        if relation:
            found[quantity] += relation.value(quantity, known)
    return found


def through(phase: Phase, quantity: Quantity, fractions: Numbers) -> Numbers:
    """The displacement, the slope or the bend at these fractions of a phase."""
    values = np.empty_like(fractions)
    for piece in phase.law.pieces:
        within = (piece.first <= fractions) & (fractions <= piece.last)
        values[within] = on_piece(phase, piece, fractions[within])[quantity]
    return values
