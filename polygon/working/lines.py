"""A line of working in print: formula, substitution with units, and result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from polygon.basics.formulas import Formula, spelt
from polygon.basics.notation import degrees, in_thousands, lower_first, sense
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, LENGTH, RADIAN, RATIO, Unit
from polygon.working.calculation import Given, Line
from polygon.working.expressions import Applied, Constant, Expression, Negated, Sum
from polygon.working.functions import atan2
from polygon.working.printing import Printer
from polygon.working.quantities import Quantity
from polygon.working.relations import quantities_in, worked_out

DIGITS, _MOST_DIGITS = 4, 8
# The printed numbers must give the printed result to within this, so small differences get more figures.
_REPRODUCED = 1.5e-3


@dataclass(frozen=True)
class PrintedLine:
    """It reads: law, so symbol = formula = substituted = each of the values."""

    words: str
    law: Formula  # the relation as the book has it, if it had to be rearranged; otherwise empty
    symbol: str
    formula: Formula
    substituted: Formula  # empty if it would only repeat the value
    values: tuple[str, ...]  # in the units of the substitution, and then in the case's own
    law_name: str = ""

    @property
    def full_words(self) -> str:
        return f"{self.words} ({self.law_name})" if self.law_name else self.words

    @property
    def sides(self) -> list[Formula]:
        return [side for side in (self.symbol, self.formula, self.substituted, *self.values) if side]

    def __str__(self) -> str:
        law = f"{spelt(self.law)}, so " if self.law else ""
        return f"{spelt(self.full_words)}: {law}{' = '.join(map(spelt, self.sides))}"


def printed(line: Line, units: Units) -> PrintedLine:
    """
    >>> from polygon.reading.units import SPEED, VELOCITY
    >>> from polygon.working.relations import Relation
    >>> v = Quantity("velocity", "v", "Velocity", VELOCITY)
    >>> omega = Quantity("omega", "ω", "Angular velocity", SPEED)
    >>> rim = Relation("Speed of a rim", v, omega * Quantity("radius", "r", "Radius", LENGTH))
    >>> print(printed(Line(omega, 12.0, 0, rim, {"velocity": 6.0, "radius": 0.5}), Units()))
    Angular velocity (speed of a rim): v = ω r, so ω = v / r = (6 m/s) / (0.5 m) = 12 rad/s
    """
    wanted, relation = line.quantity, line.relation
    if relation is None:
        return PrintedLine(wanted.words, "", wanted.symbol, line.how, "", (stated(wanted, line.value, units),))
    formula = relation.solved_for(wanted)
    law: Formula = ""
    law_name = ""
    if wanted not in (relation.left, relation.right):
        law = Printer().formula(relation.left), " = ", Printer().formula(relation.right)
        if relation.words.lower() not in wanted.words.lower():
            law_name = lower_first(relation.words)
    substituted, values = _substituted(line, formula, units)
    in_symbols = Printer().formula(_as_keyed(formula, line))
    return PrintedLine(wanted.words, law, wanted.symbol, in_symbols, substituted, values, law_name)


def stated(quantity: Quantity, value: float, units: Units) -> str:
    """A value in the case's own units, with its sense."""
    value = _cleaned(quantity, value)
    if quantity.direction:
        return degrees(value, 2 if value % 360 < 100 else 1)  # four figures, like any other number
    if quantity.has_sense and value:
        return f"{_in_unit(abs(value), quantity.unit_in(units))} {sense(value)}"
    return _in_unit(value, quantity.unit_in(units))


def given_words(given: Given, units: Units) -> str:
    """Such as "speed ω = 900 rpm = 94.25 rad/s". A unit is converted where it is more than a prefix."""
    quantity = given.quantity
    unit = units.written.get(quantity.dimension) if quantity.unit is None else None
    unit = unit or quantity.unit_in(units)
    is_decimal = abs(math.remainder(math.log10(unit.factor), 1)) < 1e-9
    value, way = given.value, ""
    if quantity.has_sense and value:
        value, way = abs(value), f" {sense(value)}"
    sides = [quantity.symbol, _in_unit(value, unit, 6)]
    if not (is_decimal or quantity.dimension is ANGLE):
        sides.append(_in_unit(value, quantity.dimension.coherent))
    equation = "\u00a0=\u00a0".join(sides)
    return f"{lower_first(quantity.words)}, {equation}{way}"


def _substituted(line: Line, formula: Expression, units: Units) -> tuple[Formula, tuple[str, ...]]:
    wanted = line.quantity
    inputs = {quantity: _cleaned(quantity, line.inputs[quantity.name]) for quantity in quantities_in(formula)}
    value = _cleaned(wanted, line.value)
    if _works_in_sizes(wanted, formula, value):
        inputs = {quantity: abs(number) for quantity, number in inputs.items()}
        value = abs(value)
    system = next(each for each in _systems([wanted, *inputs], units) if _is_consistent(each, line, formula))
    digits = DIGITS
    while digits < _MOST_DIGITS and not _reproduces(wanted, formula, _rounded(inputs, system, digits), value):
        digits += 1

    def number(quantity: Quantity, in_degrees: bool) -> str:
        if quantity.dimension is ANGLE and not in_degrees:
            return _in_unit(inputs[quantity], RADIAN, digits)
        return _in_unit(inputs[quantity], system[quantity], digits)

    substituted = Printer(number).formula(_as_keyed(formula, line), in_degrees=wanted.dimension is ANGLE)
    worked, final = _in_unit(value, system[wanted]), stated(wanted, line.value, units)
    values = (final,) if wanted.direction or final.startswith(worked) else (worked, final)
    if spelt(substituted) in (spelt(worked), spelt(final)):
        return "", values
    return substituted, values


def _as_keyed(formula: Expression, line: Line) -> Expression:
    """A calculator's tan⁻¹ is half a turn out for a vector that points left, so the page must show that."""
    if isinstance(formula, Applied) and formula.function is atan2:
        points_left = worked_out(line.quantity, formula.arguments[1], line.inputs) < 0
        return Constant(180, dimension=ANGLE) + formula if points_left else formula
    return formula.rebuilt([_as_keyed(part, line) for part in formula.parts])


def _works_in_sizes(wanted: Quantity, formula: Expression, value: float) -> bool:
    """A product is worked in sizes, as on paper, when its sign is a sense or comes out positive."""
    has_signs = any(isinstance(part, Sum | Negated | Applied) for part in formula.walk())
    has_angles = any(quantity.dimension is ANGLE for quantity in [wanted, *quantities_in(formula)])
    return not (has_signs or has_angles) and (wanted.has_sense or value >= 0)


def _systems(quantities: list[Quantity], units: Units) -> Iterator[dict[Quantity, Unit]]:
    """Units to work in, best first: the case's own; those with lengths as in m·r; and SI, which always serves."""
    si = {quantity: quantity.dimension.coherent for quantity in quantities}
    own = si | {quantity: quantity.unit_in(units) for quantity in quantities if quantity.dimension is not RATIO}
    yield own
    yield own | {quantity: units.lever for quantity in quantities if quantity.dimension is LENGTH}
    yield si


def _is_consistent(system: Mapping[Quantity, Unit], line: Line, formula: Expression) -> bool:
    """Whether the bare figures give the answer, with no factor to convert them."""
    if all(unit.factor == 1 for unit in system.values()):
        return True
    # A nil result would pass in any units, so every input is nudged by a different amount.
    nudged = {each: line.inputs[each.name] * (1 + 1e-3 / k) or 0.37 for k, each in enumerate(quantities_in(formula), 1)}
    in_si = worked_out(line.quantity, formula, {each.name: value for each, value in nudged.items()})
    bare = worked_out(
        line.quantity, formula, {each.name: value / system[each].factor for each, value in nudged.items()}
    )
    return bool(in_si) and math.isclose(bare * system[line.quantity].factor, in_si, rel_tol=1e-9)


def _rounded(inputs: Mapping[Quantity, float], system: Mapping[Quantity, Unit], digits: int) -> dict[str, float]:
    rounded = {}
    for quantity, value in inputs.items():
        factor = system[quantity].factor
        rounded[quantity.name] = float(f"{value / factor:.{digits}g}") * factor
    return rounded


def _reproduces(wanted: Quantity, formula: Expression, inputs: Mapping[str, float], value: float) -> bool:
    return not value or math.isclose(worked_out(wanted, formula, inputs), value, rel_tol=_REPRODUCED)


def _cleaned(quantity: Quantity, value: float) -> float:
    """Nil, if it is only the rounding of nil. Volumes and second moments are rightly tiny."""
    least = 1e-11 if quantity.dimension.powers[1] < 3 else 0.0
    if abs(value) <= max(1e-9 * quantity.size, least):
        return 0.0
    return value


def _in_unit(value: float, unit: Unit, digits: int = DIGITS) -> str:
    gap = "" if unit.symbol in ("", "°") else "\u00a0"
    return in_thousands(value / unit.factor, digits) + gap + unit.symbol
