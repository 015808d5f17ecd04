"""A line of rotors, shafts and gears, as the case lists them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from string import ascii_uppercase

from polygon.reading.schema import Amount, Flag, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, DENSITY, INERTIA, LENGTH, MASS, PRESSURE, RATIO, TORSIONAL_STIFFNESS
from polygon.topics.torsion import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

MAX_ROTORS = 5
KEYS: dict[str, Shape] = {
    "modulus": Amount(PRESSURE, "the modulus of rigidity"),
    "parts": Listed(
        Record(
            {
                "inertia": Amount(INERTIA, "a rotor's moment of inertia"),
                "mass": Amount(MASS, "its mass, in its place"),
                "gyration": Amount(LENGTH, "its radius of gyration"),
                "density": Amount(DENSITY, "the density of a disc, in place of its mass"),
                "thickness": Amount(LENGTH, "the thickness of that disc"),
                "length": Amount(LENGTH, "the length of a shaft"),
                "diameter": Amount(LENGTH, "the diameter of a shaft or a disc"),
                "bore": Amount(LENGTH, "its inner diameter"),
                "stiffness": Amount(TORSIONAL_STIFFNESS, "the stiffness of a shaft, in place of its sizes"),
                "reduction": Amount(RATIO, "the speed before a pair of gears over the speed after"),
                "fixed": Flag("true for a fixed end"),
            }
        ),
        "the rotors, shafts, gears and fixed ends, in order",
        30,
    ),
    "equivalent_diameter": Amount(LENGTH, "the diameter of the equivalent shaft, if not that of the first"),
    "decay": Record(
        {
            "first": Amount(ANGLE, "an amplitude"),
            "last": Amount(ANGLE, "a later one"),
            "cycles": Amount(RATIO, "the cycles between them"),
        },
        "the observed decay of a lone rotor",
    ),
}


_NO_PART = "give a rotor (inertia), a shaft (length, diameter), gears (reduction) or, at an end, fixed = true"
_NO_LINE = f"give up to {MAX_ROTORS} rotors with shafts between, and end the line with a rotor or fixed = true each way"


@dataclass(frozen=True)
class Rotor:
    data: Data  # its inertia, or the data from which that is found
    gears: int  # the number of pairs before it


@dataclass(frozen=True)
class Shaft:
    """It has either a stiffness or its sizes; the others are nil."""

    number: int
    length: float
    diameter: float
    bore: float
    gears: int
    stiffness: float = 0.0


@dataclass(frozen=True)
class Station:
    """A fixed end, which has no rotors, or the rotors that have no shaft between them."""

    name: str
    shafts_before: int
    rotors: tuple[Rotor, ...]


@dataclass(frozen=True)
class Driveline:
    modulus: float | None
    stations: tuple[Station, ...]
    shafts: tuple[Shaft, ...]
    reductions: tuple[float, ...]
    equivalent_diameter: float | None = None
    decay: Data = field(default_factory=dict)

    @property
    def has_sizes(self) -> bool:
        """Whether every shaft has a length, without which there is no equivalent shaft and no place for a node."""
        return not any(shaft.stiffness for shaft in self.shafts)

    @property
    def has_stiffness(self) -> bool:
        return bool(self.modulus) or not self.has_sizes

    @property
    def section(self) -> Shaft:
        """The shaft whose section the equivalent one has. One that is only chosen has the number 0."""
        if self.equivalent_diameter:
            return Shaft(0, 0.0, self.equivalent_diameter, bore=0.0, gears=0)
        return self.shafts[0]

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
        return not shaft.gears and (shaft.diameter, shaft.bore) == (self.section.diameter, self.section.bore)

    def shafts_after(self, place: int) -> tuple[Shaft, ...]:
        """Between a station and the next."""
        return self.shafts[self.stations[place].shafts_before : self.stations[place + 1].shafts_before]

    # The quantities of a mode. A lone mode keeps its number in their names, but not in their symbols or words.

    def of_mode(self, quantity: Quantity, mode: int) -> Quantity:
        return _of_mode(quantity, mode, is_alone=self.modes == 1)

    def amplitude(self, mode: int, station: str) -> Quantity:
        below, within = (station, "") if self.modes == 1 else (f"{station}{mode}", f" in mode {mode}")
        return r.AMPLITUDE.of(f"mode{mode}.{station}", below=below, words=f"Amplitude of {station}{within}")

    def node(self, mode: int, number: int) -> Quantity:
        below, words = self._node_names(mode, number)
        return r.NODE.of("", below=below, name=f"mode{mode}.node{number}", words=f"{words}, from A")

    def plain_node(self, mode: int, number: int) -> Quantity:
        below, words = self._node_names(mode, number)
        return r.PLAIN_NODE.of(f"mode{mode}.node{number}", below=below, words=f"{words}, on the equivalent shaft")

    def _node_names(self, mode: int, number: int) -> tuple[str, str]:
        if self.modes == 1:
            return "", "Node"
        return f"{mode}{number}", f"Node {number} of mode {mode}"


@cache
def _of_mode(quantity: Quantity, mode: int, is_alone: bool) -> Quantity:
    if is_alone:
        return quantity.but(name=f"mode{mode}.{quantity.name}")
    return quantity.of(f"mode{mode}", below=str(mode), words=f"{quantity.words} of mode {mode}")


def read_driveline(case: Table) -> Driveline:
    shafts: list[Shaft] = []
    reductions: list[float] = []
    rotors: dict[int, list[Rotor]] = {}  # by the number of shafts before them
    fixed: set[int] = set()
    tables = case.tables("parts")
    for table in tables:
        part = table.one_of("inertia", "mass", "density", "length", "stiffness", "reduction", "fixed")
        if part in ("length", "stiffness"):
            shafts.append(_read_shaft(table, number=len(shafts) + 1, gears=len(reductions)))
        elif part == "reduction":
            reductions.append(table.bounded("reduction", 0.01, 100))
        elif part == "fixed" and table.flag("fixed") and table in (tables[0], tables[-1]):
            fixed.add(len(shafts))
        elif part in ("inertia", "mass", "density"):
            rotors.setdefault(len(shafts), []).append(_read_rotor(table, gears=len(reductions)))
        else:
            raise table.error(_NO_PART)

    rotors |= {place: [] for place in fixed}  # a rotor at a fixed end does not move
    stations = [
        Station(name, place, tuple(rotors[place])) for name, place in zip(ascii_uppercase, sorted(rotors), strict=False)
    ]
    line = Driveline(
        modulus=_read_modulus(case, shafts),
        stations=tuple(stations),
        shafts=tuple(shafts),
        reductions=tuple(reductions),
        equivalent_diameter=case.positive("equivalent_diameter") if "equivalent_diameter" in case else None,
        decay=_read_decay(case.table("decay")) if "decay" in case else {},
    )
    _check_the_line(case, line)
    return line


def _check_the_line(case: Table, line: Driveline) -> None:
    if not line.has_sizes:
        case.refuse("equivalent_diameter", because="when a shaft is given by its stiffness")
    if line.decay and len(line.swinging) != 1:
        raise case.error("a decay is treated for one rotor on a fixed shaft; remove it", "decay")
    if line.shafts and line.has_sizes and not line.stations and case.does_without("inertia"):
        return  # bare shafts have an equivalent length
    has_ends = len(line.stations) > 1
    has_ends = has_ends and (line.stations[0].shafts_before, line.stations[-1].shafts_before) == (0, len(line.shafts))
    if not (has_ends and 0 < line.modes <= MAX_ROTORS):
        raise case.error(_NO_LINE, "parts")


def _read_modulus(case: Table, shafts: list[Shaft]) -> float | None:
    sized = [shaft for shaft in shafts if not shaft.stiffness]
    if shafts and not sized:
        return None
    if len(sized) == len(shafts) and case.does_without("modulus"):
        return None
    return case.positive("modulus")


def _read_shaft(table: Table, number: int, gears: int) -> Shaft:
    if "stiffness" in table:
        table.refuse("diameter", "bore", because="when the stiffness is given")
        return Shaft(number, length=0.0, diameter=0.0, bore=0.0, gears=gears, stiffness=table.positive("stiffness"))
    diameter = table.positive("diameter")
    bore = table.bounded("bore", 0, 0.999 * diameter, 0.0)
    return Shaft(number, table.positive("length"), diameter, bore, gears)


def _read_rotor(table: Table, gears: int) -> Rotor:
    if "inertia" in table:
        return Rotor({r.INERTIA: table.positive("inertia")}, gears)
    if "density" in table:
        table.refuse("gyration", because="for a disc of known density")
        data = {r.DENSITY: table.positive("density"), r.THICKNESS: table.positive("thickness")}
    else:
        data = {r.MASS: table.positive("mass")}
    if "density" not in table and ("gyration" in table or "diameter" not in table):
        return Rotor(data | {r.GYRATION: table.positive("gyration")}, gears)
    data[r.DISC_DIAMETER] = table.positive("diameter")
    if bore := table.bounded("bore", 0, 0.999 * data[r.DISC_DIAMETER], 0.0):
        data[r.DISC_BORE] = bore
    return Rotor(data, gears)


def _read_decay(decay: Table) -> Data:
    first = decay.positive("first")
    last = decay.bounded("last", 1e-9, 0.9999 * first)
    return {r.FIRST_SWING: first, r.LAST_SWING: last, r.CYCLES: decay.positive("cycles")}
