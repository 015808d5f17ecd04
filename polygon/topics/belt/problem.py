"""A belt drive, and whichever of its power, tension or width is known."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, DENSITY, FORCE, LENGTH, LINE_DENSITY, POWER, PRESSURE, RATIO, SPEED
from polygon.topics.belt import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

KEYS: dict[str, Shape] = {
    "type": Words("open or crossed", ("open", "crossed")),
    "diameters": Listed(Amount(LENGTH, "a diameter"), "the pulleys' diameters, the one of known speed first", 3),
    "centres": Amount(LENGTH, "the distance between the shafts"),
    "lap": Amount(ANGLE, "the least angle of lap, in place of the second pulley and the centres"),
    "speed": Amount(SPEED, "the speed of the first pulley"),
    "friction": Amount(RATIO, "the coefficient of friction"),
    "groove_angle": Amount(ANGLE, "the whole angle of a V groove"),
    "power": Amount(POWER, "the power"),
    "tension": Amount(FORCE, "the greatest tension, in its place"),
    "initial_tension": Amount(FORCE, "the tension at rest, in its place"),
    "stress": Amount(PRESSURE, "the stress allowed"),
    "thickness": Amount(LENGTH, "the belt's thickness"),
    "width": Amount(LENGTH, "its width; found from the power if left out"),
    "density": Amount(DENSITY, "its density"),
    "mass_per_length": Amount(LINE_DENSITY, "its mass for each length, in its place"),
}


_LOADINGS = {"power": r.POWER, "tension": r.GREATEST, "initial_tension": r.INITIAL, "stress": r.STRESS}


@dataclass(frozen=True)
class Belt:
    crossed: bool
    diameters: tuple[float, ...]
    data: Data

    @property
    def is_laid_out(self) -> bool:
        return r.CENTRES in self.data

    @property
    def is_loaded(self) -> bool:
        return r.SPEED in self.data


def read_belt(case: Table) -> Belt:
    diameters = tuple(case.amounts("diameters"))
    data = _read_layout(case, diameters)
    # With a width, the stress says how hard the belt pulls. Without one, it is there to find the width.
    ways = [key for key in _LOADINGS if key != "stress" or "width" in case]
    loading = case.one_of(*ways)
    if loading:
        data |= _read_running(case, loading)
    elif "lap" in case or "stress" in case:
        raise case.error("give the power, the tension, the initial tension, or the stress with the width")
    return Belt(case.words("type", "open") == "crossed", diameters, data)


def _read_layout(case: Table, diameters: tuple[float, ...]) -> dict[Quantity, float]:
    has_lap = case.one_of("centres", "lap") == "lap"
    if len(diameters) not in ((1, 2) if has_lap else (2,)) or min(diameters) <= 0:
        raise case.error("give two diameters above zero with the centres, or one with the lap", "diameters")
    if has_lap:
        return {r.LAP: case.bounded("lap", 10, 350)}
    if 2 * case.positive("centres") <= sum(diameters):
        raise case.error("the pulleys would touch; set the shafts further apart", "centres")
    return {r.CENTRES: case.positive("centres")}


def _read_running(case: Table, loading: str) -> dict[Quantity, float]:
    data = {
        r.SPEED: case.positive("speed"),
        r.FRICTION: case.bounded("friction", 0.01, 1),
        _LOADINGS[loading]: case.positive(loading),
    }
    if "groove_angle" in case:
        data[r.GROOVE] = case.bounded("groove_angle", 20, 180)
    seeks_width = loading == "power" and "stress" in case
    if seeks_width:
        case.refuse("mass_per_length", because="when the width is sought; give the density")
        data[r.STRESS] = case.positive("stress")
    if case.one_of("density", "mass_per_length") == "mass_per_length":
        data[r.LINE_MASS] = case.positive("mass_per_length")
    if "density" in case:
        data[r.DENSITY] = case.positive("density")
    if "stress" in case or "density" in case:
        data[r.THICKNESS] = case.positive("thickness")
        if not seeks_width:
            data[r.WIDTH] = case.positive("width")
    return data
