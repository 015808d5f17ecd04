"""What [given] says of one result: its value, or that it is greatest or least."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.basics.errors import located
from polygon.basics.notation import lower_first
from polygon.basics.plane import turn
from polygon.questions.parts import Part
from polygon.reading.quantities import Units
from polygon.reading.table import find_name
from polygon.reading.units import ANGLE
from polygon.solving.trials import Trail
from polygon.topics.crosscheck import sizes
from polygon.working.lines import stated
from polygon.working.quantities import Quantity

GREATEST, LEAST = "greatest", "least"
_EXTREMES = dict.fromkeys(("greatest", "maximum", "max", "largest"), GREATEST)
_EXTREMES |= dict.fromkeys(("least", "minimum", "min", "smallest"), LEAST)
_FLOOR = 0.05  # of the target: above this, a misfit is the logarithm of a ratio, which makes power laws straight


@dataclass(frozen=True)
class Goal:
    part: Part
    quantity: Quantity
    place: str
    extreme: str  # greatest, least or nothing
    target: float
    by_size: bool  # no sense was given, so either will do
    large: float  # for judging a target of nil, or an extreme

    @property
    def name(self) -> str:
        return self.part.prefix + self.quantity.name

    def value(self, trail: Trail) -> float:
        """NaN if this solution has no such result."""
        value = float(trail[self.part.number].values.get(self.quantity.name, math.nan))
        return abs(value) if self.by_size else value

    def misfit(self, trail: Trail) -> float:
        """Nil at the target, and about one for a large miss. For an extreme, it is least there."""
        value = self.value(trail)
        if self.extreme:
            return (-value if self.extreme == GREATEST else value) / self.large
        if self.quantity.direction:
            return math.radians(turn(self.target, value)) if math.isfinite(value) else math.nan
        if not self.target:
            return math.asinh(value / self.large)
        floor = _FLOOR * abs(self.target)
        return math.asinh(value / floor) - math.asinh(self.target / floor)

    def show(self, value: float, units: Units) -> str:
        return stated(self.quantity.but(signed=self.quantity.signed and not self.by_size, size=0.0), value, units)

    def words(self, units: Units) -> str:
        """Such as "the hammer blow is 40 kN"."""
        return f"the {lower_first(self.quantity.words)} is {self.extreme or self.show(self.target, units)}"


def read_goal(part: Part, written: str, trail: Trail, units: Units) -> Goal:
    """`trail` is a whole run, which says what the results are."""
    outcome, raw, place = trail[part.number], part.given[written], part.place(f'given."{written}"')
    assert outcome.solved
    with located(place):
        quantity = outcome.quantities[find_name(written, outcome.quantities, "a result of this case")]
        large = sizes(list(outcome.quantities.values()), outcome.values)[quantity.name]
        if extreme := _EXTREMES.get(str(raw).strip().lower()):
            return Goal(part, quantity, place, extreme, 0.0, quantity.signed, large)
        given = units.parse(raw, quantity.dimension)
    is_turning = quantity.dimension.turning and quantity.dimension is not ANGLE
    by_size = (quantity.signed or is_turning) and not (given.has_sense or quantity.coordinate or not given.value)
    if quantity.dimension is not ANGLE and given.value and not quantity.unit:
        quantity = quantity.but(unit=given.unit)
    return Goal(part, quantity, place, "", given.value, by_size, large)
