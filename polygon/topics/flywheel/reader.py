"""Reading a flywheel case: the speeds and the wheel, and whichever form the cycle takes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from polygon.reading.table import Table
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.curve_reader import LOOP_KEYS, STROKE_KEYS, read_areas, read_curves, read_energy_per_area
from polygon.topics.flywheel.keys import CURVE_KEYS
from polygon.topics.flywheel.problem import Duty, fixes_fluctuation
from polygon.topics.flywheel.wheel_reader import fixes_inertia, read_wheel, stated, wheel_warnings
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

_SPEEDS = (r.LOW_SPEED, r.SPEED, r.HIGH_SPEED)
_LIKELY_FLUCTUATION = 0.5


def read_duty(case: Table) -> Duty:
    duty = _read_run(case) if _is_run(case) else _read_cycle(case)
    data = {**duty.data, **stated(case, r.OTHER_SPEED)}
    if "efficiency" in case:
        data[r.EFFICIENCY] = case.bounded("efficiency", 0.01, 1)
    return replace(duty, data=data, warnings=(*wheel_warnings(case.table("flywheel")), *_speed_warnings(data)))


def _speed_warnings(data: Data) -> list[str]:
    for quantity in (r.FLUCTUATION, r.EITHER_SIDE):
        if (share := data.get(quantity, 0)) >= _LIKELY_FLUCTUATION:
            return [f'{quantity.name} is read as {100 * share:g} %. If {share:g} % is meant, write "{share:g} %".']
    return []


def _is_run(case: Table) -> bool:
    torque_keys = {*case.table("torque"), *case.table("load")}
    has_cycle = any(key in case for key in ("press", "energy", "energy_coefficient"))
    return "time" in case or "turns" in case or (torque_keys == {"mean"} and not has_cycle)


def _read_run(case: Table) -> Duty:
    because = "in a run under steady torques, which is from one of low_speed and high_speed to the other"
    case.refuse("speed", "fluctuation", "plus_or_minus", "power", "efficiency", "cycle", "angle", because=because)
    case.refuse("press", "energy", "energy_coefficient", because=because)
    data = read_wheel(case.table("flywheel")) | stated(case, r.HIGH_SPEED, r.TIME, r.TURNS)
    if "low_speed" in case and not case.is_unknown("low_speed"):
        data[r.LOW_SPEED] = case.positive("low_speed", or_zero=True)
    if data.get(r.LOW_SPEED, 0) >= data.get(r.HIGH_SPEED, math.inf):
        raise case.error("the least speed must be below the greatest; correct the speeds", "low_speed")
    for key, torque in (("torque", r.DRIVE), ("load", r.RESISTANCE)):
        table = case.table(key)
        table.refuse(
            *(each for each in table if each != "mean"), because="with time or turns, which need steady torques"
        )
        if "mean" in table:
            data[torque] = table.positive("mean")
    if r.DRIVE in data and data[r.DRIVE] == data.get(r.RESISTANCE):
        raise case.error("the torque equals the load, so the speed never changes; check them", "torque")

    known = [quantity for quantity in (r.LOW_SPEED, r.HIGH_SPEED, r.TIME, r.TURNS) if quantity in data]
    if (r.DRIVE in data or r.RESISTANCE in data) and fixes_inertia(data):
        known.append(r.ACCELERATION)
    three = "three of low_speed, high_speed, time, turns, and the torque with the flywheel fix a run"
    if len(known) > 3:
        raise case.error(f"{three}; remove the rest", known[2].name)
    has_speed = r.LOW_SPEED in data or r.HIGH_SPEED in data
    if len(known) < 3 or not has_speed:
        missing = [quantity.name for quantity in (r.LOW_SPEED, r.HIGH_SPEED, r.TIME) if quantity not in data]
        if not case.does_without(missing[0]):
            raise case.error(f"{three}, and one must be a speed; give another (low_speed = 0 for rest)", missing[0])
    return Duty(data, is_run=True)


def _read_cycle(case: Table) -> Duty:
    data = _read_speeds(case) | read_wheel(case.table("flywheel"))
    torque = case.table("torque")
    source = case.one_of("press", "energy", "energy_coefficient", "torque" if len(torque) else "load")
    _require_a_speed(case, data)
    if source is None or (source == "energy" and case.is_unknown("energy")):
        if not (fixes_inertia(data) or (data and case.does_without("energy"))):
            raise case.error("give the cycle: [torque], [load], [press], energy or energy_coefficient")
        case.refuse("angle", because="without a torque curve")
        return Duty(data | {r.CYCLE: case.bounded("cycle", 1, 36_000, 360.0)} | stated(case, r.POWER))
    if fixes_inertia(data) and fixes_fluctuation(data):
        raise case.error(
            "with both the flywheel and the fluctuation of speed given, nothing is unknown; remove one", "flywheel"
        )
    if source == "press":
        case.refuse("cycle", "angle", because="for a press")
        return Duty(data | _read_press(case), is_press=True)

    data[r.CYCLE] = case.bounded("cycle", 1, 36_000, 360.0)
    if source == "energy":
        return Duty(data | {r.ENERGY: case.positive("energy")} | stated(case, r.POWER))
    if source == "energy_coefficient":
        return Duty(data | _read_power(case, data) | {r.COEFFICIENT: case.positive("energy_coefficient")})
    shape = torque.one_of(*LOOP_KEYS, *STROKE_KEYS, "values")
    if shape in LOOP_KEYS:
        torque.refuse(*CURVE_KEYS, "cylinders", "phases", because=f"with {shape}")
        case.refuse("load", "angle", because=f"with {shape}, which are between the torque and the load already")
        return Duty(data | stated(case, r.POWER), loops=read_areas(torque, shape))

    if shape == "power_stroke":
        because = "with power_stroke, which does not fix the other three strokes"
        case.refuse("load", "angle", because=because)
        torque.refuse("cylinders", "phases", because=because)
    if shape in ("work_ratios", "power_stroke"):
        data |= _read_power(case, data)
    else:
        case.refuse("power", because="with a torque curve, which gives the power")
    drive, load, data[r.CYCLE] = read_curves(case, data[r.CYCLE])
    if "angle" in case:
        data[r.ANGLE] = case.amount("angle")
    return Duty(data, drive=drive, load=load)


def _read_speeds(case: Table) -> dict[Quantity, float]:
    data = stated(case, r.SPEED, r.LOW_SPEED, r.HIGH_SPEED)
    how = case.one_of("fluctuation", "plus_or_minus")
    data |= stated(case, r.FLUCTUATION, r.EITHER_SIDE)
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


def _require_a_speed(case: Table, data: Data) -> None:
    if any(speed in data for speed in _SPEEDS) or r.RIM_VELOCITY in data:
        return
    if (fixes_inertia(data) or fixes_fluctuation(data)) and not case.does_without("speed"):
        case.positive("speed")


def _read_power(case: Table, known: Data) -> dict[Quantity, float]:
    """For the work in a cycle, which needs the mean speed too."""
    data = {r.POWER: case.positive("power")}
    has_limit = r.LOW_SPEED in known or r.HIGH_SPEED in known
    if not (has_limit and fixes_fluctuation(known)):
        case.positive("speed")
    return data


def _read_press(case: Table) -> dict[Quantity, float]:
    press = case.table("press")
    data = dict(_read_operation(press))
    if rate := press.one_of("per_minute", "period"):
        case.refuse("power", because=f"with {rate}, which gives the power")
        data[r.PER_MINUTE if rate == "per_minute" else r.PERIOD] = press.positive(rate)
    elif not case.does_without("power"):
        data[r.POWER] = case.positive("power")
    length = press.one_of("time", "stroke", "share")
    if length == "stroke":
        data[r.PLATE] = press.positive("thickness")
        data[r.PUNCH_STROKE] = press.positive("stroke")
    elif length == "share":
        data[r.SHARE] = press.positive("share")
    elif not press.does_without("time"):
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
