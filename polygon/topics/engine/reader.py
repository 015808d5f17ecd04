"""Reading an engine: its sizes, its position, its loads, its rod and its flywheel."""

from __future__ import annotations

from polygon.reading.table import Table
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, STROKE
from polygon.topics.cranks import crank_radius, rod_length, stated_crank, stated_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity

_OF_THE_LAW = ("compression_ratio", "suction", "peak_pressure", "cut_off", "index")
_OF_A_SWING = ("pivot", "time", "big_end_period", "small_end_bore", "big_end_bore")


def read_engine(case: Table) -> Engine:
    heavy_rod, flywheel, cycle = case.table("heavy_rod"), case.table("flywheel"), case.table("cycle")
    data = _read_sizes(case)
    has_position = bool(case.one_of("angle", "travel"))
    if "travel" in case:
        crank = crank_radius(stated_crank(case))
        stated_rod(case, crank)
        data[r.TRAVEL] = case.bounded("travel", 0, 2 * crank * (1 + 1e-12))
    elif "angle" in case:
        data[r.ANGLE] = case.bounded("angle", 0, 720)
    data |= _read_gas(case)
    if mass := case.positive("mass", 0.0, or_zero=True):
        data[r.MASS] = mass

    has_mass, has_gas = r.MASS in data or bool(len(heavy_rod)), bool(len(cycle)) or _has_gas_force(data)
    if not (has_mass or has_gas or case.does_without("pressure", "force")):
        raise case.error("nothing loads the engine; give pressure and bore, or force, or mass")
    needs_speed = "speed" in case or has_mass or "power" in flywheel or not has_gas
    if needs_speed and not case.does_without("speed"):
        data[r.SPEED] = case.positive("speed")
    if len(flywheel):
        data |= _read_flywheel(flywheel)
    if friction := case.positive("friction", 0.0, or_zero=True):
        data[r.FRICTION] = friction
    if len(heavy_rod):
        if has_position:
            heavy_rod.refuse("angular_acceleration", because="with a crank angle, which gives it")
        data |= _read_heavy_rod(heavy_rod, data)
    data[GRAVITY] = case.units.gravity
    return Engine(
        data,
        is_vertical=case.words("orientation", "horizontal") == "vertical",
        is_exact=case.words("acceleration", "series") == "exact",
        has_heavy_rod=bool(len(heavy_rod)),
        has_gas=has_gas,
        readings=_read_readings(cycle),
        cycle=_read_span(cycle, data),
        needs_angle=not (has_position or case.does_without("angle")),
    )


def _read_sizes(case: Table) -> dict[Quantity, float]:
    data = {} if case.does_without("stroke", "crank") else stated_crank(case)
    if case.does_without("rod", "rod_ratio"):
        return data
    if data:
        return data | stated_rod(case, crank_radius(data))
    if case.one_of("rod", "rod_ratio") == "rod":
        return {ROD: case.positive("rod")}
    return stated_rod(case, 1.0)  # a ratio suits a crank of any size


def _read_gas(case: Table) -> dict[Quantity, float]:
    force = case.amount("force", 0.0)
    source = case.one_of("force", "pressure", "cycle")
    if source in (None, "force") and "back_pressure" not in case:
        return {r.GAS_FORCE: force} if force else {}
    case.refuse("force", because="with pressures")
    data = {}
    if not case.does_without("bore"):
        data[r.BORE] = case.positive("bore")
        if piston_rod := case.bounded("piston_rod", 0, data[r.BORE], 0.0):
            data[r.PISTON_ROD] = piston_rod
    if source == "cycle":
        data |= _read_law(case.table("cycle"))
    else:
        data[r.PRESSURE] = case.amount("pressure")
    back_pressure = case.amount("back_pressure", 0.0)
    if back_pressure or (r.SUCTION in data and "back_pressure" in case):
        data[r.BACK_PRESSURE] = back_pressure
    return data


def _read_law(cycle: Table) -> dict[Quantity, float]:
    if "pressures" in cycle:
        cycle.refuse(*_OF_THE_LAW, because="with pressures")
        return {}
    data = {r.INDEX: cycle.bounded("index", 0.5, 2)}
    if cut_off := cycle.bounded("cut_off", 0, 1, 0.0):
        data[r.CUT_OFF_SHARE] = cut_off
    if "peak_pressure" in cycle:
        data[r.PEAK_PRESSURE] = cycle.positive("peak_pressure")
    if "suction" in cycle or "peak_pressure" not in cycle:
        data[r.SUCTION] = cycle.positive("suction")
    if "compression_ratio" in cycle or r.SUCTION in data or not cut_off:
        data[r.COMPRESSION_RATIO] = cycle.bounded("compression_ratio", 1.01, 1000)
    return data


def _read_readings(cycle: Table) -> tuple[float, ...]:
    if "pressures" not in cycle:
        return ()
    if len(readings := cycle.amounts("pressures")) < 2:
        raise cycle.error("give at least two, from the start of the cycle to its end", "pressures")
    return tuple(readings)


def _read_span(cycle: Table, data: Data) -> float:
    if not len(cycle):
        return 360.0
    strokes = cycle.amount("strokes", 4.0)
    if strokes not in (2, 4):
        raise cycle.error("a cycle has 2 strokes or 4; correct it", "strokes")
    if "pressures" in cycle or r.SUCTION in data:
        return 180.0 * strokes
    if data.get(r.ANGLE, 0) > 180:
        raise cycle.error("beyond the first stroke the pressure needs this; give it, or an angle up to 180°", "suction")
    return 180.0


def _read_heavy_rod(table: Table, sizes: Data) -> dict[Quantity, float]:
    table.refuse(*_OF_A_SWING, because="without the rest of its swing test")
    data = {}
    for key, quantity in (("mass", r.ROD_MASS), ("gyration", r.ROD_GYRATION)):
        if not table.does_without(key):
            data[quantity] = table.positive(key)
    if "angular_acceleration" in table:
        data[r.ROD_ALPHA] = abs(table.amount("angular_acceleration"))
    if table.does_without("centre", "small_end"):
        return data
    key = table.one_of("centre", "small_end") or "centre"
    quantity = r.FROM_CRANK_PIN if key == "centre" else r.FROM_PISTON
    if ROD in sizes or (ROD_RATIO in sizes and (CRANK in sizes or STROKE in sizes)):
        rod = rod_length(sizes)
        return data | {quantity: table.bounded(key, 0.01 * rod, 0.99 * rod)}
    return data | {quantity: table.positive(key)}


def _has_gas_force(data: Data) -> bool:
    if r.PRESSURE not in data:
        return r.GAS_FORCE in data
    if r.PISTON_ROD in data:
        return bool(data[r.PRESSURE] or r.BACK_PRESSURE in data)
    return data[r.PRESSURE] != data.get(r.BACK_PRESSURE, 0.0)


def _read_flywheel(table: Table) -> dict[Quantity, float]:
    if "mass" in table:
        data = {r.WHEEL_GYRATION: table.positive("gyration"), r.WHEEL_MASS: table.either(inertia=1, mass=1)}
    else:
        data = {r.WHEEL_INERTIA: table.either(inertia=1, mass=1)}
    if load := table.one_of("torque", "power"):
        data[r.LOAD_TORQUE if load == "torque" else r.LOAD_POWER] = table.positive(load)
    return data
