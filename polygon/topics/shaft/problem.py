"""A uniform shaft and the masses that it carries."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import DENSITY, FORCE, LENGTH, LINE_DENSITY, MASS, PRESSURE, RATIO, SECOND_MOMENT, SPEED
from polygon.topics.shaft import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

SIMPLE = "simply supported"
CANTILEVER = "cantilever"
FIXED = "fixed"
_SUPPORTS = {SIMPLE: SIMPLE, "short bearings": SIMPLE, CANTILEVER: CANTILEVER, FIXED: FIXED, "long bearings": FIXED}

KEYS: dict[str, Shape] = {
    "supports": Words("how it is held, such as simply supported", tuple(_SUPPORTS)),
    "length": Amount(LENGTH, "its length"),
    "diameter": Amount(LENGTH, "its diameter"),
    "bore": Amount(LENGTH, "its inner diameter"),
    "second_moment": Amount(SECOND_MOMENT, "the second moment of its section, in place of the diameter"),
    "modulus": Amount(PRESSURE, "Young's modulus"),
    "density": Amount(DENSITY, "its density, if its own mass counts"),
    "mass_per_length": Amount(LINE_DENSITY, "its mass for each length, in place of the density"),
    "loads": Listed(
        Record(
            {
                "mass": Amount(MASS, "the mass, or its weight"),
                "weight": Amount(FORCE, "the weight, in its place"),
                "at": Amount(LENGTH, "its distance from the left or the fixed end"),
            }
        ),
        "the masses",
        8,
    ),
    "eccentricity": Amount(LENGTH, "how far a lone mass is off the axis"),
    "speed": Amount(SPEED, "the running speed"),
    "speed_ratio": Amount(RATIO, "that speed over the critical, in its place"),
    "allowed_stress": Amount(PRESSURE, "the bending stress that the whirl may make, to find the unsafe speeds"),
}


_FORCE_UNITS = {unit.symbol: unit for unit in FORCE.spellings.values()}


@dataclass(frozen=True)
class Load:
    number: int
    is_alone: bool
    stated: Quantity  # MASS or WEIGHT, in the unit in which it is written
    size: float
    at: float

    @property
    def subscript(self) -> str:
        return "" if self.is_alone else str(self.number)

    def own(self, quantity: Quantity) -> Quantity:
        words = quantity.words
        if quantity == r.DEFLECTION:
            words = "Deflection under the load" if self.is_alone else f"Deflection under load {self.number} alone"
        elif quantity == r.TOTAL_DEFLECTION:
            words = f"Deflection at load {self.number} from all the loads"
        elif quantity in (r.MASS, r.WEIGHT) and not self.is_alone:
            words += f" of load {self.number}"
        return quantity.of(f"load{self.number}", below=self.subscript, words=words)

    def applied(self, relation: Relation) -> Relation:
        return relation.where({each: self.own(each) for each in relation.quantities if each in r.OF_A_LOAD})


@dataclass(frozen=True)
class Shaft:
    supports: str
    loads: tuple[Load, ...]
    data: Data

    @property
    def has_own_mass(self) -> bool:
        return r.DENSITY in self.data or r.LINE_MASS in self.data

    @property
    def extent(self) -> float:
        """Its length; or as far as the last load, for a cantilever whose length is left out."""
        return self.data.get(r.LENGTH) or max(load.at for load in self.loads)


def read_shaft(case: Table) -> Shaft:
    supports = _SUPPORTS[case.words("supports")]
    own_mass = case.one_of("density", "mass_per_length")
    data = {}
    # What lies beyond the last load of a light cantilever does not bend.
    if supports != CANTILEVER or own_mass or not case.does_without("length"):
        data[r.LENGTH] = case.positive("length")
    data |= _read_section(case)
    loads = _read_loads(case, supports, data.get(r.LENGTH))
    if not (loads or own_mass):
        raise case.error("the shaft has no mass; give [[loads]], or its density", "loads")
    data[r.MODULUS] = case.positive("modulus")
    if own_mass:
        data[r.DENSITY if own_mass == "density" else r.LINE_MASS] = case.positive(own_mass)
    return Shaft(supports, loads, data | _read_whirl(case, len(loads)) | {GRAVITY: case.units.gravity})


def _read_section(case: Table) -> dict[Quantity, float]:
    if case.one_of("diameter", "second_moment") == "second_moment":
        case.refuse("bore", "allowed_stress", because="without a diameter")
        if "density" in case:
            raise case.error("this needs the diameter of the shaft; give mass_per_length in its place", "density")
        return {r.SECOND_MOMENT: case.positive("second_moment")}
    data = {r.DIAMETER: case.positive("diameter")}
    if bore := case.bounded("bore", 0, 0.999 * data[r.DIAMETER], 0.0):
        data[r.BORE] = bore
    return data


def _read_loads(case: Table, supports: str, length: float | None) -> tuple[Load, ...]:
    tables = case.tables("loads")
    loads = []
    for number, table in enumerate(tables, 1):
        stated, size = _read_size(table)
        if length is None:
            at = table.positive("at")
        else:
            at = table.bounded("at", 0.001 * length, length * (1 + 1e-12 if supports == CANTILEVER else 0.999))
        loads.append(Load(number, is_alone=len(tables) == 1, stated=stated, size=size, at=at))
    return tuple(loads)


def _read_size(table: Table) -> tuple[Quantity, float]:
    if table.one_of("mass", "weight") == "weight":
        return r.WEIGHT, table.positive("weight")
    mass = table.positive("mass")
    unit = table.units.parse(table.raw("mass"), MASS).unit
    if unit.symbol in _FORCE_UNITS:  # a weight, which was read as its mass
        return r.WEIGHT.but(unit=_FORCE_UNITS[unit.symbol]), mass * table.units.gravity
    return r.MASS.but(unit=unit), mass


def _read_whirl(case: Table, loads: int) -> dict[Quantity, float]:
    if "eccentricity" not in case:
        case.refuse("speed", "speed_ratio", "allowed_stress", because="without an eccentricity")
        return {}
    if loads != 1:
        raise case.error("the whirl is found for one mass; give exactly one load", "eccentricity")
    data = {r.ECCENTRICITY: case.positive("eccentricity")}
    if "allowed_stress" in case:
        data[r.ALLOWED_STRESS] = case.positive("allowed_stress")
    if case.one_of("speed", "speed_ratio") or not ("allowed_stress" in case or case.does_without("speed")):
        data[r.SPEED if "speed" in case else r.SPEED_RATIO] = case.either(speed=1, speed_ratio=1)
    return data
