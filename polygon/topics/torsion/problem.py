"""A line of rotors, shafts and gears, as the case lists them."""

from __future__ import annotations

from dataclasses import dataclass
from string import ascii_uppercase

from polygon.reading.schema import Amount, Flag, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import INERTIA, LENGTH, MASS, PRESSURE, RATIO
from polygon.topics.torsion import relations as r
from polygon.working.calculation import Data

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


_NO_PART = "give a rotor (inertia), a shaft (length, diameter), gears (reduction) or, at an end, fixed = true"
_NO_LINE = f"give up to {MAX_ROTORS} rotors with shafts between, and end the line with a rotor or fixed = true each way"


@dataclass(frozen=True)
class Rotor:
    data: Data  # its inertia, or its mass and radius of gyration
    gears: int  # the number of pairs before it


@dataclass(frozen=True)
class Shaft:
    number: int
    length: float
    diameter: float
    bore: float
    gears: int


@dataclass(frozen=True)
class Station:
    """A fixed end, which has no rotors, or the rotors that have no shaft between them."""

    name: str
    shafts_before: int
    rotors: tuple[Rotor, ...]


@dataclass(frozen=True)
class Driveline:
    modulus: float
    stations: tuple[Station, ...]
    shafts: tuple[Shaft, ...]
    reductions: tuple[float, ...]

    @property
    def swinging(self) -> list[int]:
        """The places, among the stations, of those that are not fixed."""
        return [place for place, station in enumerate(self.stations) if station.rotors]

    @property
    def is_free(self) -> bool:
        return len(self.swinging) == len(self.stations)

    @property
    def modes(self) -> int:
        """A free line can also turn as a whole, which is no vibration."""
        if self.is_free:
            return len(self.swinging) - 1
        return len(self.swinging)

    @property
    def is_two_rotors(self) -> bool:
        return self.is_free and len(self.stations) == 2

    def is_plain(self, shaft: Shaft) -> bool:
        """Whether it is its own equivalent."""
        first = self.shafts[0]
        return not shaft.gears and (shaft.diameter, shaft.bore) == (first.diameter, first.bore)

    def shafts_after(self, place: int) -> tuple[Shaft, ...]:
        """Between a station and the next."""
        return self.shafts[self.stations[place].shafts_before : self.stations[place + 1].shafts_before]


def read_driveline(case: Table) -> Driveline:
    shafts: list[Shaft] = []
    reductions: list[float] = []
    rotors: dict[int, list[Rotor]] = {}  # by the number of shafts before them
    fixed: set[int] = set()
    tables = case.tables("parts")
    for table in tables:
        part = table.one_of("inertia", "mass", "length", "reduction", "fixed")
        if part == "length":
            shafts.append(_read_shaft(table, number=len(shafts) + 1, gears=len(reductions)))
        elif part == "reduction":
            reductions.append(table.bounded("reduction", 0.01, 100))
        elif part == "fixed" and table.flag("fixed") and table in (tables[0], tables[-1]):
            fixed.add(len(shafts))
        elif part in ("inertia", "mass"):
            rotors.setdefault(len(shafts), []).append(_read_rotor(table, gears=len(reductions)))
        else:
            raise table.error(_NO_PART)

    rotors |= {place: [] for place in fixed}  # a rotor at a fixed end does not move
    stations = [
        Station(name, place, tuple(rotors[place])) for name, place in zip(ascii_uppercase, sorted(rotors), strict=False)
    ]
    line = Driveline(case.positive("modulus"), tuple(stations), tuple(shafts), tuple(reductions))
    has_ends = len(stations) > 1 and 0 in rotors and len(shafts) in rotors
    if not (has_ends and 0 < line.modes <= MAX_ROTORS):
        raise case.error(_NO_LINE, "parts")
    return line


def _read_shaft(table: Table, number: int, gears: int) -> Shaft:
    diameter = table.positive("diameter")
    bore = table.bounded("bore", 0, 0.999 * diameter, 0.0)
    return Shaft(number, table.positive("length"), diameter, bore, gears)


def _read_rotor(table: Table, gears: int) -> Rotor:
    if "inertia" in table:
        return Rotor({r.INERTIA: table.positive("inertia")}, gears)
    gyration = table.positive("gyration")
    return Rotor({r.MASS: table.positive("mass"), r.GYRATION: gyration}, gears)
