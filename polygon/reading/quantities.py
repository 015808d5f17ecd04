"""Quantities in the units of one case: reading them, and showing results in the same units."""

from __future__ import annotations

import numbers
import re
from dataclasses import dataclass, field
from typing import Any

from polygon.basics.errors import CaseError, UnknownError
from polygon.basics.notation import listing
from polygon.reading.files import quoted
from polygon.reading.numbers import split_number, tidy
from polygon.reading.units import ANGLE, INERTIA, LENGTH, MASS, MR, RATIO, Dimension, Unit, find_unit

LARGEST = 1e12
SMALLEST = 1e-12  # anything less is the rounding of a zero
_WIDEST, _LEAST = 1e-5, 1e-5
MAX_QUANTITY_TEXT = 120

_CCW = r"c\.?c\.?w|a\.?c\.?w|(?:anti|counter)[- ]?clock[- ]?wise"
SENSES = rf"{_CCW}|c\.?w|clock[- ]?wise"
_SENSE = re.compile(rf"(?<![a-z])\(?(?:(?P<ccw>{_CCW})|{SENSES})\.?\)?$", re.IGNORECASE)
_UNKNOWN = re.compile(r"\s*[?？]+\s*(?:(?:[^\W\d]|[%°])[^?]{0,30})?")


@dataclass(frozen=True)
class Stated:
    value: float
    unit: Unit
    has_sense: bool  # written with cw, ccw or a sign


class Found(float):
    """A value that stands among a case's data, but was worked out or is being tried. It is in SI units."""


class Sensed(Found):
    """One whose sign is a stated sense, even when it is positive."""


def is_unknown(raw: object) -> bool:
    """A unit to show it in may follow the "?", and a sense."""
    return isinstance(raw, str) and _UNKNOWN.fullmatch(raw) is not None


def hint_of(unknown: str, dimension: Dimension, gravity: float) -> tuple[Unit | None, int]:
    """From "? rpm cw": the unit, and the sign of the sense, which is 0 if there is none."""
    number, rest, has_sense = _split("1 " + unknown.strip().lstrip("?？"), dimension, "")
    unit = find_unit(rest, dimension, gravity) if rest else None
    return unit, int(number) if has_sense else 0


@dataclass
class Units:
    """The units that bare numbers are in, and the ones the author wrote first."""

    bare: dict[Dimension, Unit] = field(default_factory=dict)
    written: dict[Dimension, Unit] = field(default_factory=dict)
    gravity: float = 9.81
    sizes: dict[Dimension, list[float]] = field(default_factory=dict)

    def of(self, dimension: Dimension) -> Unit:
        """The unit in which people are shown this kind of quantity."""
        if dimension is ANGLE:
            return ANGLE.default
        if unit := self.bare.get(dimension) or self.written.get(dimension):
            return unit
        if dimension is MR:
            return self.of(MASS) * self.lever
        if dimension is INERTIA:
            return self.of(MASS) * self.lever.squared()
        return dimension.default

    @property
    def lever(self) -> Unit:
        """The length in products such as m·r: books work in kg·m even when radii are in mm."""
        small = self.of(MASS).symbol == "g" or self.of(LENGTH).symbol in ("in", "ft")
        return self.of(LENGTH) if small else LENGTH.spellings["m"]

    def show(self, value: float, dimension: Dimension, digits: int = 4) -> str:
        return self.of(dimension).show(value, digits)

    def read(self, raw: object, dimension: Dimension) -> float:
        """A value of the case itself, whose unit is remembered."""
        quantity = self.parse(raw, dimension)
        if quantity.value and dimension is not RATIO:
            if not isinstance(raw, Found):
                self.written.setdefault(dimension, quantity.unit)
            self.sizes.setdefault(dimension, []).append(abs(quantity.value))
        return quantity.value

    def extreme(self) -> str:
        """Words for values too far apart, or too small, for any drawing to hold; none if there are none."""
        for dimension, sizes in self.sizes.items():
            if min(sizes) < max(_WIDEST * max(sizes), _LEAST):
                return listing(dict.fromkeys(self.show(size, dimension) for size in (min(sizes), max(sizes))))
        return ""

    def parse(self, raw: object, dimension: Dimension, bare: Unit | None = None, decimal: str = "") -> Stated:
        if isinstance(raw, Found):
            return Stated(float(raw), self.of(dimension), raw < 0 or isinstance(raw, Sensed))
        if hasattr(raw, "magnitude") and hasattr(raw, "units"):
            return self._from_pint(raw, dimension)
        if isinstance(raw, bool) or not isinstance(raw, str | numbers.Real):
            raise CaseError(f'{dimension.noun} is needed here, such as "{f"5 {dimension.usual[0]}".strip()}"')
        if is_unknown(raw):
            raise UnknownError("this cannot be an unknown by itself; give its value, or a result for it under [given]")
        if isinstance(raw, str):
            number, rest, has_sense = _split(raw, dimension, decimal)
        else:
            given: Any = raw
            number, rest, has_sense = float(min(max(given, -1e300), 1e300)), "", given < 0
        unit = find_unit(rest, dimension, self.gravity) if rest else bare or self._bare(number, dimension)
        value = number * unit.factor
        if not abs(value) <= LARGEST:
            raise CaseError(
                f"{quoted(raw if isinstance(raw, str) else number)} is out of range; "
                f"give a size below {LARGEST:g} {dimension.si}"
            )
        return Stated(value if abs(value) >= SMALLEST else 0.0, unit, has_sense)

    def _bare(self, number: float, dimension: Dimension) -> Unit:
        if dimension in self.bare:
            return self.bare[dimension]
        if dimension in (ANGLE, RATIO) or number == 0:
            return dimension.default
        example = dimension.usual[0]
        raise CaseError(
            f'{number:g} has no unit; write it with one, as "{number:g} {example}", '
            f'or put {dimension.key} = "{example}" under [units]'
        )

    def _from_pint(self, raw: Any, dimension: Dimension) -> Stated:
        # Our own table first: Pint takes 1 Hz for 1 rad/s.
        try:
            return self.parse(f"{float(raw.magnitude)!r} {raw.units:~P}", dimension)
        except (CaseError, TypeError) as refusal:
            try:
                converted = float(raw.to(dimension.si).magnitude)
            except TypeError:
                raise CaseError(str(refusal)) from None
        return self.parse(converted, dimension, find_unit(dimension.si, dimension, self.gravity))


def _split(text: str, dimension: Dimension, decimal: str) -> tuple[float, str, bool]:
    if len(text) > MAX_QUANTITY_TEXT:
        raise CaseError(f"{quoted(text)} is too long for {dimension.noun}; give one number and its unit")
    number, rest = split_number(text, decimal)
    if not (sense := _SENSE.search(rest)):
        return number, rest, tidy(text).startswith(("-", "+"))
    if not dimension.turning:
        raise CaseError(f"{dimension.noun} has no sense of rotation; remove {quoted(sense[0])}")
    if number < 0:
        raise CaseError(f"{quoted(text)} has both a minus sign and a sense; keep one of them")
    return number if sense["ccw"] else -number, rest[: sense.start()].strip(" ,"), True
