"""Follow-through: later readings that are right, going on from a student's own earlier slip."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from polygon.drafting.board import Board
from polygon.drafting.following import followed
from polygon.marking.diagnosis import Evidence
from polygon.marking.verdicts import AGREES, DIRECTIONS, SIZES, error_from, meant
from polygon.reading.quantities import Stated


@dataclass(frozen=True)
class Following:
    value: float  # that the earlier readings lead to
    slipped: tuple[str, ...]
    is_doubted: bool = False  # it needs a reading that may be no attempt at all, so a person should decide


def follow_through(
    board: Board,
    evidence: Mapping[str, Evidence],
    exact: Mapping[str, float],
    length_behind: Callable[[str], int | None],
    doubted: Collection[str],
) -> dict[str, Following]:
    # Nil is no attempt, and everything would follow from it.
    attempts = [name for name in evidence if name in board.keys and not _is_nil(evidence[name])]
    in_order = sorted(attempts, key=board.keys.__getitem__)
    follows: dict[str, Following] = {}
    earned: set[str] = set()

    def going_on(item: Evidence, earlier: Sequence[str]) -> Following | None:
        slipped = [other for other in earlier if evidence[other].verdict != AGREES]
        if not slipped:
            return None
        values = {other: meant(evidence[other].quantity, evidence[other].stated, exact[other]) for other in earlier}
        lengths = {other: length_behind(other) for other in slipped}
        wanted = [other for other in (item.quantity.name, item.quantity.direction_of) if other in board.keys]
        outcome = {other: followed(board, values, lengths, other) for other in wanted}
        if not (all(map(math.isfinite, outcome.values())) and _is_right_by(item, outcome, exact)):
            return None
        return Following(outcome[item.quantity.name], tuple(other for other in slipped if other not in earned))

    for place, name in enumerate(in_order):
        item, earlier = evidence[name], in_order[:place]
        if item.verdict == AGREES:
            continue
        sound = [
            other for other in earlier if other in earned or other not in doubted or evidence[other].verdict == AGREES
        ]
        if following := going_on(item, sound):
            follows[name] = following
            earned.add(name)
        elif sound != earlier and (following := going_on(item, earlier)):
            follows[name] = replace(following, is_doubted=True)
    return follows


def _is_nil(item: Evidence) -> bool:
    return item.is_judged_by_itself and item.stated.value == 0


def _is_right_by(item: Evidence, outcome: Mapping[str, float], exact: Mapping[str, float]) -> bool:
    quantity, value = item.quantity, outcome[item.quantity.name]
    moved = error_from(quantity, Stated(value, item.stated.unit, has_sense=True), item.exact)
    if quantity.direction:
        widest = DIRECTIONS.widest
    else:
        widest = SIZES.widest * (abs(value) if item.is_judged_by_itself else item.limits.yardstick)
    room = min(item.room(outcome, exact), widest)
    return abs(moved) > item.limits.band and abs(error_from(quantity, item.stated, value)) <= room
