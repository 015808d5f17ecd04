"""The crank and the connecting rod, given as the books give them."""

from __future__ import annotations

from polygon.reading.schema import Amount, Shape
from polygon.reading.table import Table
from polygon.reading.units import LENGTH, RATIO
from polygon.topics import crank_relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

CRANK_KEYS: dict[str, Shape] = {
    "stroke": Amount(LENGTH, "the stroke"),
    "crank": Amount(LENGTH, "the crank radius, in place of the stroke"),
    "rod": Amount(LENGTH, "the length of the connecting rod"),
    "rod_ratio": Amount(RATIO, "the rod's length over the crank radius, in its place"),
}

_LEAST_ROD_RATIO = 1.01


def stated_crank(case: Table) -> dict[Quantity, float]:
    """The stroke or the crank radius, whichever the case gives."""
    size = case.either(stroke=1, crank=1)
    if "stroke" in case:
        return {r.STROKE: size}
    return {r.CRANK: size}


def stated_rod(case: Table, crank: float) -> dict[Quantity, float]:
    """The rod's length or its ratio, whichever the case gives. It must be longer than this crank."""
    size = case.either(rod=1, rod_ratio=1)
    quantity = r.ROD if "rod" in case else r.ROD_RATIO
    if rod_length({r.CRANK: crank, quantity: size}) <= _LEAST_ROD_RATIO * crank:
        raise case.error("the rod must be longer than the crank; check the two", quantity.name)
    return {quantity: size}


def crank_radius(data: Data) -> float:
    """With no line of working: for checking data, and for pictures."""
    if r.CRANK in data:
        return data[r.CRANK]
    return float(r.HALF_STROKE.value(r.CRANK, data))


def rod_length(data: Data) -> float:
    """With no line of working: for checking data, and for pictures."""
    if r.ROD in data:
        return data[r.ROD]
    return float(r.ROD_TO_CRANK.value(r.ROD, {**data, r.CRANK: crank_radius(data)}))
