"""The crank and the connecting rod, given as the books give them."""

from __future__ import annotations

from polygon.reading.schema import Amount, Shape
from polygon.reading.table import Table
from polygon.reading.units import LENGTH, RATIO

CRANK_KEYS: dict[str, Shape] = {
    "stroke": Amount(LENGTH, "the stroke"),
    "crank": Amount(LENGTH, "the crank radius, in place of the stroke"),
    "rod": Amount(LENGTH, "the length of the connecting rod"),
    "rod_ratio": Amount(RATIO, "the rod's length over the crank radius, in its place"),
}


def read_crank(case: Table) -> float:
    return case.either(stroke=0.5, crank=1)


def read_rod(case: Table, crank: float) -> float:
    rod = case.either(rod=1, rod_ratio=crank)
    if rod <= 1.01 * crank:
        raise case.error("the rod must be longer than the crank; check the two", case.one_of("rod", "rod_ratio") or "")
    return rod
