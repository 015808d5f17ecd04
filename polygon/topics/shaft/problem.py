"""A uniform shaft and the masses that it carries."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import DENSITY, FORCE, LENGTH, MASS, PRESSURE, RATIO, SPEED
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
            words = f"Deflection under load {self.number} alone"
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


def read_shaft(case: Table) -> Shaft:
    supports = _SUPPORTS[case.words("supports")]
    length, diameter = case.positive("length"), case.positive("diameter")
    furthest = length * (1 + 1e-12 if supports == CANTILEVER else 0.999)
    tables = case.tables("loads")
    loads = []
    for number, table in enumerate(tables, 1):
        stated, size = _read_size(table)
        at = table.bounded("at", 0.001 * length, furthest)
        loads.append(Load(number, is_alone=len(tables) == 1, stated=stated, size=size, at=at))
    if not loads and "density" not in case:
        raise case.error("the shaft has no mass; give [[loads]], or its density", "loads")
    whirl = _read_whirl(case, len(loads))
    data = {r.LENGTH: length, r.DIAMETER: diameter}
    if bore := case.bounded("bore", 0, 0.999 * diameter, 0.0):
        data[r.BORE] = bore
    data[r.MODULUS] = case.positive("modulus")
    if "density" in case:
        data[r.DENSITY] = case.positive("density")
    return Shaft(supports, tuple(loads), data | whirl | {GRAVITY: case.units.gravity})


def _read_size(table: Table) -> tuple[Quantity, float]:
    mass = table.positive("mass")
    unit = table.units.parse(table.raw("mass"), MASS).unit
    if unit.symbol in _FORCE_UNITS:  # a weight, which was read as its mass
        return r.WEIGHT.but(unit=_FORCE_UNITS[unit.symbol]), mass * table.units.gravity
    return r.MASS.but(unit=unit), mass


def _read_whirl(case: Table, loads: int) -> dict[Quantity, float]:
    if "eccentricity" not in case:
        case.refuse("speed", "speed_ratio", because="without an eccentricity")
        return {}
    speed = case.either(speed=1, speed_ratio=1)
    if loads != 1:
        raise case.error("the whirl is found for one mass; give exactly one load", "eccentricity")
    stated = r.SPEED if "speed" in case else r.SPEED_RATIO
    return {r.ECCENTRICITY: case.positive("eccentricity"), stated: speed}
