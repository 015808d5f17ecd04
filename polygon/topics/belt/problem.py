"""A belt drive, with what it must carry, or what it can bear, or both."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading import units
from polygon.reading.quantities import is_unknown
from polygon.reading.schema import Amount, Flag, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.topics.belt import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

KEYS: dict[str, Shape] = {
    "type": Words("open or crossed", ("open", "crossed")),
    "diameters": Listed(Amount(units.LENGTH, "a diameter"), "the pulleys' diameters, the driver first", 3),
    "radii": Listed(Amount(units.LENGTH, "a radius"), "their radii, in place of the diameters", 3),
    "centres": Amount(units.LENGTH, "the distance between the shafts"),
    "lap": Amount(units.ANGLE, "the least angle of lap, in place of the centres"),
    "speed": Amount(units.SPEED, "the speed of the first pulley"),
    "driven_speed": Amount(units.SPEED, "the speed of the second pulley"),
    "velocity": Amount(units.VELOCITY, "the velocity of the belt"),
    "slip": Amount(units.RATIO, "the whole slip between the two pulleys"),
    "allow_for_thickness": Flag("true if speeds and torques are taken at the middle of the belt"),
    "friction": Amount(units.RATIO, "the coefficient of friction"),
    "groove_angle": Amount(units.ANGLE, "the whole angle of a V groove"),
    "ratio": Amount(units.RATIO, "the ratio of the tensions, in place of the friction"),
    "belts": Amount(units.RATIO, "the number of belts side by side", whole="up"),
    "ropes": Amount(units.RATIO, "the number of ropes, in its place", whole="up"),
    "power": Amount(units.POWER, "the power of the whole drive"),
    "torque": Amount(units.COUPLE, "the torque on the first pulley, in its place"),
    "tension": Amount(units.FORCE, "the greatest tension in one belt"),
    "initial_tension": Amount(units.FORCE, "the tension at rest, in its place"),
    "slack": Amount(units.FORCE, "the driving tension on the slack side, in its place"),
    "stress": Amount(units.PRESSURE, "the stress allowed"),
    "tension_per_width": Amount(units.STIFFNESS, "the tension allowed for each unit of width"),
    "thickness": Amount(units.LENGTH, "the belt's thickness"),
    "width": Amount(units.LENGTH, "its width; found from the power if left out"),
    "area": Amount(units.AREA, "the area of its section, in place of the width and the thickness"),
    "density": Amount(units.DENSITY, "its density"),
    "mass_per_length": Amount(units.LINE_DENSITY, "its mass for each length, in its place"),
}

_DUTIES = {"power": r.POWER, "torque": r.TORQUE}
_LIMITS = {
    "tension": r.GREATEST,
    "initial_tension": r.INITIAL,
    "slack": r.SLACK,
    "stress": r.STRESS,
    "tension_per_width": r.PER_WIDTH,
}
_SECTION = {"width": r.WIDTH, "thickness": r.THICKNESS, "area": r.AREA}
_SPEEDS = {"speed": r.SPEED, "velocity": r.VELOCITY, "driven_speed": r.DRIVEN_SPEED}
_COUNTS = {"belts": r.BELTS, "ropes": r.ROPES}
_MOST_LAP = 3600  # a rope may go round a capstan several times


@dataclass(frozen=True)
class Belt:
    crossed: bool
    data: Data
    count: Quantity | None  # the number of belts or of ropes, if the case speaks of one
    sought: Quantity | None  # the count, or the size of the section, that lets it carry its duty
    is_thick: bool  # speeds are taken at the middle of the belt

    @property
    def is_laid_out(self) -> bool:
        return r.CENTRES in self.data

    @property
    def is_loaded(self) -> bool:
        return any(quantity in self.data for quantity in (*_DUTIES.values(), *_LIMITS.values()))

    @property
    def is_heavy(self) -> bool:
        return r.LINE_MASS in self.data or r.DENSITY in self.data

    @property
    def seeks_count(self) -> bool:
        return self.count is not None and self.sought == self.count


def read_belt(case: Table) -> Belt:
    duty, limit, count = case.one_of(*_DUTIES), case.one_of(*_LIMITS), case.one_of(*_COUNTS)
    sought = None
    if duty and limit:
        sought = _what_is_sought(case, duty, limit, count)
    is_loaded = bool(duty or limit)
    data = _read_pulleys(case) | _read_layout(case, is_loaded) | _read_speeds(case, is_loaded)
    data |= _read_grip(case, is_loaded)
    if count and count != sought:
        data[_COUNTS[count]] = case.count(count)
    for key, quantity in (_DUTIES | _LIMITS).items():
        if key in case:
            data[quantity] = case.positive(key)
    data |= _read_section(case, sought, is_loaded)
    return Belt(
        crossed=case.words("type", "open") == "crossed",
        data=data,
        count=_COUNTS.get(count or ""),
        sought=(_COUNTS | _SECTION).get(sought or ""),
        is_thick=case.flag("allow_for_thickness"),
    )


def _what_is_sought(case: Table, duty: str, limit: str, count: str | None) -> str | None:
    """A duty and a limit together leave one size to be found."""
    if count and case.is_unknown(count):
        return count
    sizes = {"stress": list(_SECTION), "tension_per_width": ["width"]}.get(limit, [])
    for key in sizes:
        if key in case and case.is_unknown(key):
            return key
    if sizes and "width" not in case and "area" not in case:
        return "width"
    return case.one_of(duty, limit)  # which refuses the two


def _read_pulleys(case: Table) -> dict[Quantity, float]:
    key = case.one_of("diameters", "radii") or "diameters"
    if key not in case and "centres" not in case and ("velocity" in case or case.does_without("diameters")):
        return {}
    case.raw(key)
    written = case.items(key)
    needs_two = "centres" in case and not _speeds_give_a_pulley(case)
    if len(written) not in (1, 2) or (needs_two and len(written) == 1):
        raise case.error(f"give two {key} above zero with the centres, or one with the lap", key)

    known = dict(enumerate(written))
    if _speeds_give_a_pulley(case) and sum(map(is_unknown, written)) == 1 and len(written) == 2:
        known = {place: raw for place, raw in known.items() if not is_unknown(raw)}
    if "speed" in case and "velocity" in case and is_unknown(written[0]):
        known.pop(0, None)
    sizes = (r.FIRST_RADIUS, r.SECOND_RADIUS) if key == "radii" else (r.FIRST_DIAMETER, r.SECOND_DIAMETER)
    with case.at(key):
        data = {sizes[place]: case.units.read(raw, units.LENGTH) for place, raw in known.items()}
    if any(size <= 0 for size in data.values()):
        raise case.error(f"give two {key} above zero with the centres, or one with the lap", key)
    if sizes[0] in data:
        case.one_of("speed", "velocity")
    return data


def _speeds_give_a_pulley(case: Table) -> bool:
    return "driven_speed" in case and "speed" in case


def _read_layout(case: Table, is_loaded: bool) -> dict[Quantity, float]:
    key = case.one_of("centres", "lap")
    if key == "lap":
        if not is_loaded and not case.does_without("tension", *_DUTIES, *_LIMITS):
            raise case.error("give the power, the tension, the initial tension, or the stress with the width")
        return {r.LAP: case.bounded("lap", 10, _MOST_LAP)}
    is_only_speeds = not is_loaded and any(each in case for each in _SPEEDS)
    if key is None and ("ratio" in case or is_only_speeds or case.does_without("centres", "lap")):
        return {}
    return {r.CENTRES: case.positive("centres")}


def _read_speeds(case: Table, is_loaded: bool) -> dict[Quantity, float]:
    data = {quantity: case.positive(key) for key, quantity in _SPEEDS.items() if key in case}
    if not data and not case.does_without(*_SPEEDS) and is_loaded:
        case.raw("speed")
    if "slip" in case:
        data[r.SLIP] = case.amount("slip")
        if not 0 <= data[r.SLIP] <= 0.5:
            raise case.error('this must lie between 0 and 50 %; write it as "2 %"', "slip")
    return data


def _read_grip(case: Table, is_loaded: bool) -> dict[Quantity, float]:
    key = case.one_of("friction", "ratio")
    if key == "ratio":
        return {r.RATIO: case.bounded("ratio", 1.01, 1e6)}
    if key is None and (case.does_without("friction") or not is_loaded):
        return {}
    data = {r.FRICTION: case.bounded("friction", 0.01, 1)}
    if "groove_angle" in case:
        data[r.GROOVE] = case.bounded("groove_angle", 20, 180)
    return data


def _read_section(case: Table, sought: str | None, is_loaded: bool) -> dict[Quantity, float]:
    case.one_of("width", "area")
    data = {quantity: case.positive(key) for key, quantity in _SECTION.items() if key in case and key != sought}
    if sought in _SECTION:
        case.refuse("mass_per_length", because=f"when the {sought} is sought; give the density")
    if case.one_of("density", "mass_per_length") == "mass_per_length":
        data[r.LINE_MASS] = case.positive("mass_per_length")
    if "density" in case:
        data[r.DENSITY] = case.positive("density")

    needed = []
    if is_loaded and "area" not in case and ("stress" in case or "density" in case):
        needed += ["thickness", "width"]
    if "tension_per_width" in case:
        needed.append("width")
    for key in needed:
        if key not in case and key != sought and not case.does_without(key):
            mend = "give it, or give the power to find it from" if key == "width" else "give it"
            raise case.error(f"this is missing; {mend}", key)
    if case.flag("allow_for_thickness"):
        data[r.THICKNESS] = case.positive("thickness")
    return data
