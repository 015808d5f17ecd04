"""A uniform shaft and the masses that it carries."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from polygon.basics.errors import CaseError
from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import DENSITY, LENGTH, MASS, PRESSURE, RATIO, SPEED

SIMPLE = "simply supported"
CANTILEVER = "cantilever"
FIXED = "fixed"
_SUPPORTS = {SIMPLE: SIMPLE, "short bearings": SIMPLE, CANTILEVER: CANTILEVER, FIXED: FIXED, "long bearings": FIXED}
# The first root of each beam's frequency equation.
_ROOTS = {SIMPLE: math.pi, CANTILEVER: 1.8751040687, FIXED: 4.7300407449}

KEYS: dict[str, Shape] = {
    "supports": Words("how it is held, such as simply supported", tuple(_SUPPORTS)),
    "length": Amount(LENGTH, "its length"),
    "diameter": Amount(LENGTH, "its diameter"),
    "bore": Amount(LENGTH, "its inner diameter"),
    "modulus": Amount(PRESSURE, "Young's modulus"),
    "density": Amount(DENSITY, "its density, if its own mass counts"),
    "loads": Listed(
        Record(
            {
                "mass": Amount(MASS, "the mass, or its weight"),
                "at": Amount(LENGTH, "its distance from the left or the fixed end"),
            }
        ),
        "the masses",
        8,
    ),
    "eccentricity": Amount(LENGTH, "how far a lone mass is off the axis"),
    "speed": Amount(SPEED, "the running speed"),
    "speed_ratio": Amount(RATIO, "that speed over the critical, in its place"),
}


@dataclass(frozen=True)
class Shaft:
    supports: str
    length: float
    diameter: float
    bore: float
    modulus: float
    density: float
    gravity: float
    loads: tuple[tuple[float, float], ...]  # each weight, and where it acts
    eccentricity: float = 0.0
    speed: float = 0.0
    speed_ratio: float = 0.0

    @property
    def area(self) -> float:
        return math.pi / 4 * (self.diameter**2 - self.bore**2)

    @property
    def rigidity(self) -> float:
        return self.modulus * math.pi / 64 * (self.diameter**4 - self.bore**4)

    def follows(self, deflections: Sequence[Any], greatest_moment: Any) -> dict[str, Any]:
        """Dunkerley's sum and the whirl, from each load's own deflection and the first load's greatest moment."""
        own = self.gravity * self.density * self.area * (self.length / _ROOTS[self.supports]) ** 4 / self.rigidity
        critical = (self.gravity / sum(deflections, own)) ** 0.5
        values = {f"load{k}.deflection": each for k, each in enumerate(deflections, 1)} | {
            "frequency": critical / math.tau,
            "critical_speed": critical,
        }
        if self.eccentricity:
            ratio = self.speed_ratio or self.speed / critical
            if abs(float(ratio) - 1) < 1e-6:
                raise CaseError("at the critical speed the whirl has no limit; give another speed", "speed")
            values["whirl"] = abs(self.eccentricity / (ratio**-2 - 1))
            values["stress"] = (
                values["whirl"] / deflections[0] * greatest_moment * (self.modulus * self.diameter / 2 / self.rigidity)
            )
        return values


def read_shaft(case: Table) -> Shaft:
    supports, length, diameter = _SUPPORTS[case.words("supports")], case.positive("length"), case.positive("diameter")
    end = length * (1 + 1e-12 if supports == CANTILEVER else 0.999)
    loads = tuple(
        (table.positive("mass") * case.units.gravity, table.bounded("at", 0.001 * length, end))
        for table in case.tables("loads")
    )
    if not loads and "density" not in case:
        raise case.error("the shaft has no mass; give [[loads]], or its density", "loads")
    if "eccentricity" in case:
        case.either(speed=1, speed_ratio=1)
        if len(loads) != 1:
            raise case.error("the whirl is found for one mass; give exactly one load", "eccentricity")
    else:
        case.refuse("speed", "speed_ratio", because="without an eccentricity")
    whirling = (case.positive(key, 0.0) for key in ("eccentricity", "speed", "speed_ratio"))
    bore = case.bounded("bore", 0, 0.999 * diameter, 0.0)
    return Shaft(
        supports,
        length,
        diameter,
        bore,
        case.positive("modulus"),
        case.positive("density", 0.0),
        case.units.gravity,
        loads,
        *whirling,
    )
