"""Whether a reading agrees with the answer, is imprecise, or is wrong."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from polygon.answers import Answer, Result
from polygon.errors import located
from polygon.plane import around, turn
from polygon.reading.quantities import Quantity, Units
from polygon.reading.table import find_name

AGREES, IMPRECISE, WRONG = "agrees", "imprecise", "wrong"
# A reading is wrong only beyond three bands and also beyond this share, or this angle.
WRONG_BANDS, WRONG_SHARE, WRONG_DEGREES = 3, 0.05, 3.0
# The band of a result that is only calculated: room for rounding in the working.
CALCULATED_SHARE, CALCULATED_DEGREES = 0.01, 0.5


@dataclass(frozen=True)
class Reading:
    """A judged reading, in SI units with angles in degrees. `solution` numbers the answer it was held against."""

    name: str
    value: float
    exact: float
    error: float
    band: float
    verdict: str
    solution: int
    student: str | None = None
    diagnosis: str | None = None

    def to_dict(self) -> dict[str, Any]:
        keys = ("student", "name", "value", "verdict", "diagnosis", "exact", "error", "band", "solution")
        return {key: getattr(self, key) for key in keys}


def _judged(result: Result, quantity: Quantity, solution: int) -> Reading:
    asked, value, exact = result._asked, quantity.value, result.analytical
    if asked.signed and not quantity.has_sense and exact < 0:
        value = -value  # no sense was claimed, so only the size is judged
    error = turn(exact, value) if asked.direction else value - exact
    rounding = CALCULATED_DEGREES if asked.direction else CALCULATED_SHARE * abs(exact)
    band = result.tolerance or rounding
    far = max(WRONG_BANDS * band, WRONG_DEGREES if asked.direction else WRONG_SHARE * abs(exact))
    verdict = AGREES if abs(error) <= band else WRONG if abs(error) > far else IMPRECISE
    return Reading(result.name, around(value) if asked.direction else value, exact, error, band, verdict, solution)


def judge(written: Mapping[str, object], answers: Sequence[Answer], units: Units) -> tuple[Reading, ...]:
    """The readings against the one answer that fits them best."""
    quantities = {}
    for name, raw in written.items():
        with located(f'measured."{name}"'):
            known = find_name(name, answers[0].results, "a result of this case")
            quantities[known] = units.parse(raw, answers[0][known]._asked.dimension)

    def misfit(readings: Sequence[Reading]) -> tuple[int, float]:
        wrong = sum(reading.verdict == WRONG for reading in readings)
        return wrong, sum(min(abs(reading.error) / (reading.band or 1e-300), 10) for reading in readings)

    tries = [
        tuple(_judged(answer[name], quantity, answer.number) for name, quantity in quantities.items())
        for answer in answers
    ]
    return min(tries, key=misfit)
