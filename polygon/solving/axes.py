"""Where to look for an unknown. The kind's own refusals are its bounds, so these only need to be wide enough."""

from __future__ import annotations

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from polygon.reading import units
from polygon.reading.quantities import LARGEST
from polygon.reading.units import ANGLE, LENGTH, RATIO, Dimension

# The usual range of a value, in SI units, where the case has no other of its sort.
_USUAL = {
    RATIO: (0.1, 3.0),
    LENGTH: (0.02, 2.0),
    units.MASS: (1.0, 1e3),
    units.SPEED: (3.0, 300.0),
    units.VELOCITY: (0.5, 30.0),
    units.TIME: (0.1, 30.0),
    units.AREA: (1e-4, 1e-2),
    units.INERTIA: (1e-2, 1e3),
    units.PRESSURE: (1e5, 2e11),
    units.STIFFNESS: (1e3, 1e6),
    units.POWER: (1e3, 1e6),
    units.ENERGY: (1e2, 1e6),
}
_ANY = (1.0, 1e4)
_BEYOND = 1e6  # how far outside the usual range the search goes
_MOST_OTHERS = 10
_SMALL_ANGLES = (0.1, 0.3, 1.0, 2.0, 3.0)
_COUNTS = (*range(1, 41), *range(42, 160, 4), *range(160, 1001, 40))


@dataclass(frozen=True)
class Axis:
    dimension: Dimension
    others: Sequence[float]  # the sizes of the case's other values of this sort
    is_whole: bool = False
    signs: tuple[int, ...] = (1, -1)
    wraps: bool = False  # an angle that means the same a turn later

    @property
    def _usual(self) -> tuple[float, float]:
        if self.others and self.dimension is not RATIO:
            return min(self.others), max(self.others)
        return _USUAL.get(self.dimension, _ANY)

    def grid(self) -> list[float]:
        """Close together among the case's other values, where a linkage may assemble only in a narrow range."""
        if self.is_whole:
            return [float(count) for count in _COUNTS]
        if self.wraps:
            return [float(angle) for angle in range(-5, 370, 5)]
        if self.dimension is ANGLE:
            sizes = [*_SMALL_ANGLES, *range(5, 360, 5), *range(360, 720, 30), *range(720, 3700, 360)]
        else:
            low, high = self._usual
            sizes = _spaced(low / _BEYOND, min(high * _BEYOND, LARGEST), 0.5)
            sizes += _spaced(low / 30, high * 30, 4)
            sizes += _spaced(low / 3, high * 3, 16 if self.dimension in (LENGTH, RATIO) else 4)
        # A bound is often another value of the case, and what is possible may lie between two of them.
        others = sorted(set(self.others))[:_MOST_OTHERS]
        sizes += [*others, *((a + b) / 2 for a, b in pairwise(others))]
        return sorted({0.0, *(float(sign * size) for sign in self.signs for size in sizes)})

    def between(self, points: Sequence[float]) -> list[float]:
        """For a closer look: a point between each two, but not far out."""
        low, high = self._usual
        middles = [(a + b) / 2 for a, b in pairwise(points)]
        if self.is_whole:
            return [float(round(middle)) for middle in middles]
        return [middle for middle in middles if self.dimension is ANGLE or low / 30 < abs(middle) < high * 30]

    def is_absurd(self, value: float) -> bool:
        low, high = self._usual
        return self.dimension is not ANGLE and not low / 1e3 < abs(value) < high * 1e3

    def likely(self, chance: random.Random, spread: float = 1.0) -> float:
        """A value at random, from a range that widens with `spread`."""
        if self.is_whole:
            return float(round(math.exp(chance.uniform(0, math.log(150)))))
        sign = self.signs[0] if chance.random() < 0.75 else self.signs[-1]
        if self.dimension is ANGLE:
            return sign * chance.uniform(0, chance.choice((45, 180, 360, 360)))
        low, high = self._usual
        wider = chance.choice((2, 4, 20)) ** spread
        return sign * math.exp(chance.uniform(math.log(low / wider), math.log(high * wider)))

    def scaled(self, value: float) -> float:
        """A coordinate in which a step of one is large: a radian, or nearly three times the size."""
        if self.dimension is ANGLE:
            return math.radians(value)
        return math.asinh(value / self._small)

    def unscaled(self, coordinate: float) -> float:
        if self.dimension is ANGLE:
            return math.degrees(coordinate)
        return self._small * math.sinh(min(max(coordinate, -60), 60))

    @property
    def _small(self) -> float:
        return self._usual[0] / (4 if self.dimension is LENGTH else 20)


def _spaced(low: float, high: float, to_a_decade: float) -> list[float]:
    """In equal ratios. A closer list has all the points of a wider one, so the two can be merged."""
    first, last = (round(to_a_decade * math.log10(end)) for end in (low, high))
    return [10 ** (k / to_a_decade) for k in range(first, last + 1)]
