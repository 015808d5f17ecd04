"""Whether a reading agrees with the answer, is imprecise, or is wrong."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from polygon.basics.plane import turn
from polygon.reading.quantities import Stated
from polygon.working.quantities import Quantity

AGREES, IMPRECISE, WRONG = "agrees", "imprecise", "wrong"
# A reading is wrong only beyond three bands and also beyond this share, or this angle.
WRONG_BANDS, WRONG_SHARE, WRONG_DEGREES = 3, 0.05, 3.0
# The least band: room for rounding, in a result that is only calculated.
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
    follows_through: bool = False
    marks: float = 0.0
    question: int | None = None  # in an exam of several

    @property
    def result(self) -> str:
        """The name without its question."""
        return self.name.removeprefix(f"Q{self.question}.")

    def to_dict(self) -> dict[str, Any]:
        keys = ("student", "name", "value", "verdict", "diagnosis", "exact", "error", "band", "solution")
        return {key: getattr(self, key) for key in (*keys, "follows_through", "marks")}


def meant(asked: Quantity, quantity: Stated, target: float) -> float:
    """A reading that claims no sense is judged as a size."""
    return -quantity.value if asked.signed and not quantity.has_sense and target < 0 else quantity.value


def error_from(asked: Quantity, quantity: Stated, target: float) -> float:
    return turn(target, quantity.value) if asked.direction else meant(asked, quantity, target) - target


def verdict_on(asked: Quantity, error: float, exact: float, band: float) -> str:
    far = max(WRONG_BANDS * band, WRONG_DEGREES if asked.direction else WRONG_SHARE * abs(exact))
    return AGREES if abs(error) <= band * (1 + 1e-9) else WRONG if abs(error) > far else IMPRECISE
