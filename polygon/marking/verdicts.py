"""Whether a reading agrees with the answer, is imprecise, or is wrong."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from polygon.basics.plane import around, turn
from polygon.reading import units
from polygon.reading.quantities import Stated
from polygon.working.quantities import Quantity

AGREES, IMPRECISE, WRONG = "agrees", "imprecise", "wrong"
CONSISTENT, GOING_ON = "consistent with this mistake: ", "right, going on from the earlier "
NO_SENSE = "the sense (cw or ccw) is asked, but not given"
OTHER_SENSE = "the size is right, but not the sense"
NEAR_BUT_OTHER_SENSE = "the size is imprecise, and the sense is wrong"
_WRONG_BANDS = 3
# Before any other size, a minus sign is only the student's own way of giving a direction.
_UNDIRECTED = (units.MASS, units.TIME, units.FREQUENCY, units.RATIO, units.AREA, units.STIFFNESS, units.DAMPING)
_KEYS = ("student", "name", "value", "verdict", "diagnosis", "exact", "error", "band", "solution")


@dataclass(frozen=True)
class Rule:
    """For a size these are shares of it, and for a direction degrees."""

    narrowest: float  # a band is the hand tolerance, held between these two
    widest: float
    never_wrong: float  # within this, however narrow the band
    always_wrong: float  # beyond this, however wide


SIZES = Rule(narrowest=0.01, widest=0.10, never_wrong=0.05, always_wrong=0.25)
DIRECTIONS = Rule(narrowest=0.5, widest=6.0, never_wrong=3.0, always_wrong=15.0)


@dataclass(frozen=True)
class Limits:
    """How far out a reading of one result may be, in its own units."""

    band: float  # it agrees within this
    far: float  # and is wrong beyond this
    hand: float  # a careful hand is within this, which may be more than any band allows
    yardstick: float  # the size of which the shares are taken

    @classmethod
    def of(cls, rule: Rule, yardstick: float, tolerance: float, fixed_band: float = 0.0) -> Limits:
        """
        >>> Limits.of(SIZES, yardstick=200, tolerance=60)
        Limits(band=20.0, far=50.0, hand=60, yardstick=200)
        """
        hand = max(tolerance, rule.narrowest * yardstick)
        band = fixed_band or min(hand, rule.widest * yardstick)
        far = min(max(_WRONG_BANDS * band, rule.never_wrong * yardstick), rule.always_wrong * yardstick)
        return cls(band, max(far, band), hand, yardstick)

    def verdict(self, error: float) -> str:
        if abs(error) <= self.band * (1 + 1e-9):
            return AGREES
        return WRONG if abs(error) > self.far * (1 + 1e-9) else IMPRECISE


@dataclass(frozen=True)
class Reading:
    """A judged reading, in SI units with angles in degrees. `solution` numbers the answer it was held against.

    For an answer in words, `value` and `exact` are words, and `error` and `band` are None.
    """

    name: str
    value: Any
    exact: Any
    error: Any
    band: Any
    verdict: str
    solution: int
    student: str | None = None
    diagnosis: str | None = None
    follows_through: bool = False
    marks: float = 0.0
    question: int | None = None  # in an exam of several
    review: bool = False  # a person should decide
    advice: str | None = None  # why, or why it lost marks that its verdict does not explain
    _has_sense: bool = field(default=True, repr=False)
    _slipped: tuple[str, ...] = field(default=(), repr=False)  # the earlier results that it goes on from

    @property
    def result(self) -> str:
        """The name without its question."""
        return self.name.removeprefix(f"Q{self.question}.")

    @property
    def _is_words(self) -> bool:
        return self.band is None

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in (*_KEYS, "follows_through", "marks", "review", "advice")}


def meant(quantity: Quantity, stated: Stated, target: float) -> float:
    """The value that a reading claims. Where no sense is asked, or none is written, it claims only a size."""
    if quantity.direction:
        return around(stated.value)
    if quantity.coordinate or (quantity.has_sense and stated.has_sense):
        return stated.value
    if quantity.dimension in _UNDIRECTED and not quantity.signed and target >= 0:
        return stated.value
    return math.copysign(stated.value, target)


def is_bearing(quantity: Quantity) -> bool:
    """A direction on the paper, which is measured anticlockwise from +x. A phase lag wraps too, but is not one."""
    return quantity.direction and quantity.name.endswith("angle")


def error_from(quantity: Quantity, stated: Stated, target: float) -> float:
    if quantity.direction:
        return turn(target, stated.value)
    return meant(quantity, stated, target) - target
