"""What [given] says of one result: its value, or that it is greatest or least."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import lower_first
from polygon.basics.plane import turn
from polygon.questions.parts import Part, letter_of, part_of
from polygon.questions.ties import Tie, read_tie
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
    # If it is stated by another result: how, and that result. The target is then what is added to it.
    tie: Tie | None = None
    other: Goal | None = None

    @property
    def name(self) -> str:
        return self.part.prefix + self.quantity.name

    def value(self, trail: Trail) -> float:
        """NaN if this solution has no such result."""
        value = float(trail[self.part.number].values.get(self.quantity.name, math.nan))
        return abs(value) if self.by_size else value

    @property
    def is_fixed(self) -> bool:
        """Whether its value is stated outright."""
        return not (self.extreme or self.tie)

    def misfit(self, trail: Trail) -> float:
        """Nil at the target, and about one for a large miss. For an extreme, it is least there."""
        value = self.value(trail)
        if self.extreme:
            return (-value if self.extreme == GREATEST else value) / self.large
        target = self.target
        if self.tie and self.other:
            target += self.other.value(trail) * self.tie.multiple / self.tie.parts
        if not math.isfinite(value + target):
            return math.nan
        if self.quantity.direction:
            return math.radians(turn(target, value))
        if self.tie:
            return 2 * (value - target) / (abs(value) + abs(target) or 1.0)
        if not self.target:
            return math.asinh(value / self.large)
        floor = _FLOOR * abs(self.target)
        return math.asinh(value / floor) - math.asinh(self.target / floor)

    def show(self, value: float, units: Units) -> str:
        return stated(
            self.quantity.but(signed=self.quantity.signed and not self.by_size, size=self.large / 100), value, units
        )

    def words(self, units: Units) -> str:
        """Such as "the hammer blow is 40 kN"."""
        value = self.extreme or self.show(self.target, units)
        if self.tie and self.other:
            where = "" if self.other.part is self.part else f" in {letter_of(self.other.part.number)}"
            value = self.tie.words(f"the {lower_first(self.other.quantity.words)}{where}")
        return f"the {lower_first(self.quantity.words)} is {value}"


def read_goal(parts: Sequence[Part], part: Part, written: str, trail: Trail, units: Units) -> Goal:
    """`trail` is a whole run, which says what the results are."""
    outcome, raw, place = trail[part.number], part.given[written], part.place(f'given."{written}"')
    assert outcome.solved
    with located(place):
        quantity = outcome.quantities[find_name(written, outcome.quantities, "a result of this case")]
        large = sizes(list(outcome.quantities.values()), outcome.values)[quantity.name]
        if extreme := _EXTREMES.get(str(raw).strip().lower()):
            return Goal(part, quantity, place, extreme, 0.0, quantity.signed, large)
        if tie := read_tie(raw):
            return _tied(Goal(part, quantity, place, "", 0.0, quantity.signed, large), tie, parts, trail, units)
        given = units.parse(raw, quantity.dimension)
    by_size = quantity.signed and not (given.has_sense or quantity.coordinate or not given.value)
    if quantity.dimension is not ANGLE and given.value and not quantity.unit:
        quantity = quantity.but(unit=given.unit)
    return Goal(part, quantity, place, "", given.value, by_size, large)


def _tied(goal: Goal, tie: Tie, parts: Sequence[Part], trail: Trail, units: Units) -> Goal:
    """The other result is of the same part, unless it is named with its own."""
    number, written = part_of(tie.other)
    if tie.other.casefold() != goal.quantity.name.casefold():
        number = number or goal.part.number
    if number >= len(trail):
        raise CaseError(f"{tie.other} is not known yet; name a result of this part or of an earlier one")
    results = trail[number].quantities
    other = results[find_name(written, results, "a value, or a result of this case")]
    if other.dimension is not goal.quantity.dimension or (other == goal.quantity and number == goal.part.number):
        raise CaseError(f"{goal.quantity.name} cannot be stated by {other.name}; name another result of the same sort")
    extra = units.parse(tie.extra, other.dimension).value if tie.extra else 0.0
    return replace(
        goal,
        target=-extra if tie.sign == "-" else extra,
        tie=tie,
        other=replace(goal, part=parts[number], quantity=other),
    )
