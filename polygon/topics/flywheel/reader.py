"""Reading a flywheel case: the speeds and the wheel, and whichever form the cycle takes."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

from polygon.reading.table import Table
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.curve_reader import read_areas, read_curves, read_energy_per_area
from polygon.topics.flywheel.keys import CURVE_KEYS
from polygon.topics.flywheel.problem import Duty, fixes_fluctuation
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

_SPEEDS = (r.LOW_SPEED, r.SPEED, r.HIGH_SPEED)


def read_duty(case: Table) -> Duty:
    data = _read_speeds(case)
    data |= _read_wheel(case, data)
    torque = case.table("torque")
    source = case.one_of("press", "energy", "energy_coefficient", "torque" if len(torque) else "load")
    if source is None:
        raise case.error("give the cycle: [torque], [load], [press], energy or energy_coefficient")
    if source == "press":
        case.refuse("cycle", "angle", because="for a press")
        return Duty(data | _read_press(case), is_press=True)

    data[r.CYCLE] = case.bounded("cycle", 1, 36_000, 360.0)
    if source == "energy":
        return Duty(data | {r.ENERGY: case.positive("energy")} | _stated(case, r.POWER))
    if source == "energy_coefficient":
        return Duty(data | _read_coefficient(case, data))
    if torque.one_of("areas", "strokes", "values") == "areas":
        torque.refuse(*CURVE_KEYS, "cylinders", "phases", because="with areas")
        case.refuse("load", "angle", because="with areas, which are between the torque and the load already")
        loops = read_areas(torque, "areas")
        return Duty(data | _stated(case, r.POWER), loops=loops)

    case.refuse("power", because="with a torque curve, which gives the power")
    drive, load, data[r.CYCLE] = read_curves(case, data[r.CYCLE])
    if "angle" in case:
        data[r.ANGLE] = case.amount("angle")
    return Duty(data, drive=drive, load=load)


def _stated(table: Table, *quantities: Quantity) -> dict[Quantity, float]:
    """Those that the table gives under their own names, and not as "?"."""
    values = {quantity: table.optional(quantity.name) for quantity in quantities}
    return {quantity: value for quantity, value in values.items() if value is not None}


def _read_speeds(case: Table) -> dict[Quantity, float]:
    data = _stated(case, r.SPEED, r.LOW_SPEED, r.HIGH_SPEED)
    how = case.one_of("fluctuation", "plus_or_minus")
    data |= _stated(case, r.FLUCTUATION, r.EITHER_SIDE)
    if len(data) > 2:
        raise case.error(
            "two of the mean, least and greatest speeds and the fluctuation fix the others; remove the rest", "speed"
        )
    if not _speeds_are_possible(data):
        raise case.error(
            "the least speed must be above zero and below the greatest; correct the speeds", how or "low_speed"
        )
    return data


def _speeds_are_possible(data: Data) -> bool:
    speeds = [data[speed] for speed in _SPEEDS if speed in data]
    if any(slower >= faster for slower, faster in pairwise(speeds)):
        return False
    if r.SPEED in data and data.get(r.HIGH_SPEED, 0) >= 2 * data[r.SPEED]:
        return False
    return data.get(r.FLUCTUATION, 0) < 2 and data.get(r.EITHER_SIDE, 0) < 1


def _read_wheel(case: Table, speeds: Data) -> dict[Quantity, float]:
    table = case.table("flywheel")
    table.one_of("gyration", "stress")
    data = _stated(table, r.MASS, r.GYRATION, r.INERTIA)
    if len(data) == 3:
        raise table.error("mass and gyration already give this; remove one of the three", "inertia")
    has_inertia = r.INERTIA in data or len(data) == 2
    if has_inertia and fixes_fluctuation(speeds):
        raise table.error("with both the flywheel and the fluctuation of speed given, nothing is unknown; remove one")
    if not any(speed in speeds for speed in _SPEEDS):
        if has_inertia:
            case.positive("speed")
        if fixes_fluctuation(speeds):
            case.raw("speed")
    if "stress" in table or "width_ratio" in table:
        table.positive("density")
    if "rim_share" in table:
        data[r.RIM_SHARE] = table.bounded("rim_share", 0.1, 1)
    return data | _stated(table, r.DENSITY, r.STRESS, r.WIDTH_RATIO)


def _read_coefficient(case: Table, known: Data) -> dict[Quantity, float]:
    data = {r.POWER: case.positive("power")}
    has_limit = r.LOW_SPEED in known or r.HIGH_SPEED in known
    if not (has_limit and fixes_fluctuation(known)):
        case.positive("speed")
    return data | {r.COEFFICIENT: case.positive("energy_coefficient")}


def _read_press(case: Table) -> dict[Quantity, float]:
    press = case.table("press")
    data = dict(_read_operation(press))
    if "per_minute" in press:
        case.refuse("power", because="with per_minute, which gives the power")
        data[r.PER_MINUTE] = press.positive("per_minute")
    else:
        data[r.POWER] = case.positive("power")
    if press.one_of("time", "stroke") == "stroke":
        data[r.PLATE] = press.positive("thickness")
        data[r.PUNCH_STROKE] = press.positive("stroke")
    else:
        data[r.DURATION] = press.positive("time")
    return data


def _read_operation(press: Table) -> Mapping[Quantity, float]:
    if press.one_of("energy", "diameter") != "diameter":
        return {r.OPERATION: press.positive("energy")}
    data = {r.PLATE: press.positive("thickness")}
    if press.one_of("work", "strength") == "work":
        data |= read_energy_per_area(press, "work", r.SPECIFIC_WORK)
    else:
        data[r.STRENGTH] = press.positive("strength")
    return data | {r.HOLE: press.positive("diameter")}
