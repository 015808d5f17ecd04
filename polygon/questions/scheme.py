"""A teacher's own bands and marks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from polygon.basics.errors import CaseError, located
from polygon.drafting.replay import CAREFUL, Hand
from polygon.reading.entries import dotted
from polygon.reading.quantities import Units
from polygon.reading.schema import Amount, Named, Record, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, LENGTH, RATIO

SCHEME_KEYS = Record(
    {
        "by": Words("how the answers are found: by drawing, or by calculation", ("drawing", "calculation")),
        "length_error": Amount(LENGTH, "the standard error of a length on paper"),
        "angle_error": Amount(ANGLE, "the standard error of a direction"),
        "band": Amount(RATIO, 'a fixed band for every size, such as "2 %"'),
        "angle_band": Amount(ANGLE, "a fixed band for every direction"),
        "bands": Named(Words("a band"), "fixed bands, by the name of the result", 300, 80),
        "marks": Named(Amount(RATIO, "its marks"), "what is asked, each with its marks", 300, 80),
        "imprecise": Amount(RATIO, "the share of the marks for an imprecise reading"),
        "sense": Amount(RATIO, "the share of a result's marks for its sense, cw or ccw; 0 if none is asked"),
        "follow_through": Amount(RATIO, "the share of the marks for following through from a wrong value"),
    },
    "bands and marks",
)


@dataclass(frozen=True)
class Scheme:
    hand: Hand
    band: float | None
    angle_band: float | None
    bands: Mapping[str, object]
    marks: Mapping[str, float]
    imprecise: float
    follow_through: float
    sense: float
    by_calculation: bool


def read_marks(written: Mapping[str, object], units: Units) -> dict[str, float]:
    marks = {}
    for name, raw in written.items():
        with located(f'marking.marks."{name}"'):
            marks[name] = units.parse(raw, RATIO).value
            if not 0 <= marks[name] <= 1000:
                raise CaseError("marks run from 0 to 1000; correct this")
    return marks


def read_scheme(table: Table) -> Scheme:
    def share(key: str, default: float) -> float:
        if (value := table.positive(key, default, or_zero=True)) > 1:
            raise table.error('this is a share; write it as 0.5 or "50 %"', key)
        return value

    # These lengths are on the paper, so neither [units] nor the units that results are shown in apply.
    with table.at("length_error"):
        raw = table.raw("length_error") if "length_error" in table else CAREFUL.length_mm
        length = 1000 * table.units.parse(raw, LENGTH, LENGTH.default).value
    hand = Hand(length, table.positive("angle_error", CAREFUL.angle_deg))
    if not (0 < hand.length_mm <= 10 and hand.angle_deg <= 10):
        raise table.error("instrument errors lie above zero and within 10 mm and 10°; correct them")
    return Scheme(
        hand=hand,
        band=share("band", 0) or None,
        angle_band=table.positive("angle_band", 0.0) or None,
        bands=dotted(table.table("bands")),
        marks=read_marks(dotted(table.table("marks")), table.units),
        imprecise=share("imprecise", 0.5),
        follow_through=share("follow_through", 1.0),
        sense=share("sense", 0.25),
        by_calculation=table.words("by", "drawing") == "calculation",
    )
