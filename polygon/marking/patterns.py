"""What a script's readings show besides their errors: answers swapped, repeated, far-fetched or mirrored."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations

from polygon.marking.diagnosis import Evidence
from polygon.marking.verdicts import AGREES, WRONG, error_from, is_bearing
from polygon.reading.quantities import Stated

_FAR_FETCHED = 4  # times too large or too small


def _would_agree(item: Evidence, stated: Stated) -> bool:
    return item.limits.verdict(error_from(item.quantity, stated, item.exact)) == AGREES


def swapped(evidence: Mapping[str, Evidence]) -> dict[str, str]:
    """Readings that are each right for the other's box, by name."""
    partners: dict[str, str] = {}
    amiss = [item for item in evidence.values() if item.verdict != AGREES]
    for one, other in combinations(amiss, 2):
        names = one.quantity.name, other.quantity.name
        is_free = not partners.keys() & set(names)
        is_alike = one.quantity.dimension is other.quantity.dimension and WRONG in (one.verdict, other.verdict)
        if is_free and is_alike and _would_agree(one, other.stated) and _would_agree(other, one.stated):
            partners |= {names[0]: names[1], names[1]: names[0]}
    return partners


def copied(evidence: Mapping[str, Evidence]) -> set[str]:
    """Readings that share one figure, though their right answers differ. Nil is left to the mistakes that give it."""
    by_figure: dict[str, list[Evidence]] = {}
    for item in evidence.values():
        if item.stated.value:
            by_figure.setdefault(item.figure, []).append(item)
    names: set[str] = set()
    for sharing in by_figure.values():
        first = sharing[0]
        right = first.exact / first.stated.unit.factor
        as_first = [
            _would_agree(item, Stated(right * item.stated.unit.factor, item.stated.unit, False)) for item in sharing
        ]
        if not all(as_first):
            names.update(item.quantity.name for item in sharing)
    return names


def far_fetched(evidence: Mapping[str, Evidence]) -> set[str]:
    """Sizes that no slip of the hand or of one line would give."""
    names = set()
    for name, item in evidence.items():
        if item.is_judged_by_itself:
            if not 1 / _FAR_FETCHED <= abs(item.stated.value / item.exact) <= _FAR_FETCHED:
                names.add(name)
        elif not item.quantity.direction and abs(item.error) > _FAR_FETCHED * item.limits.yardstick:
            names.add(name)
    return names


def is_clockwise_figure(item: Evidence) -> bool:
    """A bare angle that is right the other way round. Its writer may have drawn it rightly."""
    if not is_bearing(item.quantity) or item.verdict != WRONG or item.stated.has_sense:
        return False
    return _would_agree(item, replace(item.stated, value=-item.stated.value))
