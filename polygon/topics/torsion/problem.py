"""A line of rotors, shafts and gears, reduced to rotors on one plain shaft at the first one's speed."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Flag, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import INERTIA, LENGTH, MASS, PRESSURE, RATIO

MAX_ROTORS = 5
KEYS: dict[str, Shape] = {
    "modulus": Amount(PRESSURE, "the modulus of rigidity"),
    "parts": Listed(
        Record(
            {
                "inertia": Amount(INERTIA, "a rotor's moment of inertia"),
                "mass": Amount(MASS, "its mass, in its place"),
                "gyration": Amount(LENGTH, "its radius of gyration"),
                "length": Amount(LENGTH, "the length of a shaft"),
                "diameter": Amount(LENGTH, "its diameter"),
                "bore": Amount(LENGTH, "its inner diameter"),
                "reduction": Amount(RATIO, "the speed before a pair of gears over the speed after"),
                "fixed": Flag("true for a fixed end"),
            }
        ),
        "the rotors, shafts, gears and fixed ends, in order",
        30,
    ),
}


@dataclass(frozen=True)
class Driveline:
    rigidity: float  # G J of the first shaft, which the plain one copies
    stations: tuple[tuple[float, float | None], ...]  # along the plain shaft: each rotor's inertia, or None for a wall
    real: tuple[float, ...]  # the ends of the steps
    plain: tuple[float, ...]  # and where they fall on the plain shaft
    diameters: tuple[float, ...]

    @property
    def modes(self) -> int:
        rotors = sum(inertia is not None for _, inertia in self.stations)
        return rotors - (rotors == len(self.stations))


def read_driveline(case: Table) -> Driveline:
    stations: dict[float, float | None] = {}
    real, plain, diameters, reduction, first = [0.0], [0.0], [], 1.0, 0.0
    tables = case.tables("parts")
    for table in tables:
        part = table.one_of("inertia", "mass", "length", "reduction", "fixed")
        if part == "length":
            diameters.append(diameter := table.positive("diameter"))
            polar = math.pi / 32 * (diameter**4 - table.bounded("bore", 0, 0.999 * diameter, 0.0) ** 4)
            first = first or polar
            real.append(real[-1] + table.positive("length"))
            plain.append(plain[-1] + table.positive("length") * first / polar * reduction**2)
        elif part == "reduction":
            reduction *= table.bounded("reduction", 0.01, 100)
        elif part == "fixed" and table.flag("fixed") and table in (tables[0], tables[-1]):
            stations[plain[-1]] = None
        elif part in ("inertia", "mass"):
            inertia = table.either(inertia=1, mass=table.positive("gyration") ** 2 if part == "mass" else 1)
            before = stations.get(plain[-1], 0.0)
            stations[plain[-1]] = None if before is None else before + inertia / reduction**2
        else:
            raise table.error(
                "give a rotor (inertia), a shaft (length, diameter), gears (reduction) or, at an end, fixed = true"
            )
    line = Driveline(
        case.positive("modulus") * first, tuple(stations.items()), tuple(real), tuple(plain), tuple(diameters)
    )
    if not (len(stations) > 1 and 0 < line.modes <= MAX_ROTORS and {0.0, plain[-1]} <= stations.keys()):
        raise case.error(
            f"give up to {MAX_ROTORS} rotors with shafts between, and end the line with a rotor or fixed = true each way",
            "parts",
        )
    return line
