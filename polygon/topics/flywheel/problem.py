"""A cycle of torque or of energy, and what is known of the flywheel that smooths it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import (
    ANGLE,
    AREA,
    COUPLE,
    DENSITY,
    ENERGY,
    INERTIA,
    LENGTH,
    MASS,
    POWER,
    PRESSURE,
    RATIO,
    SPEED,
    TIME,
)

MAX_POINTS, MAX_ORDER, MAX_CYLINDERS = 721, 12, 16
_TORQUE = Amount(COUPLE, "a torque")
_CURVE: dict[str, Shape] = {
    "angles": Listed(Amount(ANGLE, "an angle"), "the crank angles at the corners of straight segments", MAX_POINTS),
    "values": Listed(
        _TORQUE, "the torques at those angles; with no angles, at equal steps through the cycle", MAX_POINTS
    ),
    "mean": Amount(COUPLE, "the constant term"),
    "sin": Listed(_TORQUE, "the coefficients of sin θ, sin 2θ, ...", MAX_ORDER),
    "cos": Listed(_TORQUE, "the coefficients of cos θ, cos 2θ, ...", MAX_ORDER),
}

KEYS: dict[str, Shape] = {
    "speed": Amount(SPEED, "the mean speed"),
    "low_speed": Amount(SPEED, "the least speed"),
    "high_speed": Amount(SPEED, "the greatest speed"),
    "fluctuation": Amount(RATIO, "the whole range of speed over the mean"),
    "plus_or_minus": Amount(RATIO, "half of that, in its place"),
    "power": Amount(POWER, "the mean power"),
    "energy": Amount(ENERGY, "the greatest fluctuation of energy, if there is no diagram"),
    "energy_coefficient": Amount(RATIO, "that fluctuation over the work in a cycle, in its place"),
    "cycle": Amount(ANGLE, "the length of the cycle, if not one turn"),
    "angle": Amount(ANGLE, "a crank angle at which the flywheel's acceleration is wanted"),
    "torque": Record(
        _CURVE
        | {
            "areas": Listed(Amount(AREA, "an area"), "the loops above (+) and below (−) the mean line, in order", 60),
            "strokes": Listed(Amount(AREA, "an area"), "the area of the triangle of each stroke", 4),
            "torque_scale": Words('the scale of the diagram that the areas are from, as "1 cm = 700 N m"'),
            "angle_scale": Words('its other scale, as "1 cm = 45 deg"'),
            "area_scale": Words('in place of those two, as "1 m^2 = 3 MJ"'),
            "cylinders": Amount(RATIO, "the number of like cylinders, evenly phased"),
            "phases": Listed(Amount(ANGLE, "an angle"), "their phases, in its place", MAX_CYLINDERS),
        },
        "the driving torque; steady if left out",
    ),
    "load": Record(_CURVE, "the resisting torque; steady if left out"),
    "press": Record(
        {
            "energy": Amount(ENERGY, "the work of one operation"),
            "diameter": Amount(LENGTH, "the diameter of the hole, in its place"),
            "thickness": Amount(LENGTH, "the thickness of the plate"),
            "strength": Amount(PRESSURE, "the plate's shear strength"),
            "work": Words('the work for the area sheared, in its place, as "1 mm^2 = 6 J"'),
            "time": Amount(TIME, "how long the operation lasts"),
            "stroke": Amount(LENGTH, "the stroke of the punch, in its place"),
            "per_minute": Amount(RATIO, "operations in a minute, if the power is not given"),
        },
        "a punching or riveting machine",
    ),
    "flywheel": Record(
        {
            "inertia": Amount(INERTIA, 'its moment of inertia, or "?"'),
            "mass": Amount(MASS, 'its mass, or "?"'),
            "gyration": Amount(LENGTH, "its radius of gyration, or the mean radius of its rim"),
            "stress": Amount(PRESSURE, "the hoop stress allowed, in its place"),
            "density": Amount(DENSITY, "the density of the rim"),
            "width_ratio": Amount(RATIO, "the rim's width over its thickness"),
            "rim_share": Amount(RATIO, "the rim's share of the inertia"),
        },
        "the flywheel",
    ),
}


@dataclass(frozen=True)
class Curve:
    """Straight segments plus harmonics, repeated once for each phase."""

    corners: tuple[tuple[float, float], ...] = ()
    mean: float = 0.0
    harmonics: tuple[tuple[int, float, float], ...] = ()  # the order, and the coefficients of sin and cos
    phases: tuple[float, ...] = (0.0,)


@dataclass(frozen=True)
class Wheel:
    speed: float | None
    low: float | None
    high: float | None
    fluctuation: float | None
    inertia: float | None
    mass: float | None
    gyration: float | None
    stress: float | None
    density: float | None
    width_ratio: float | None
    rim_share: float


@dataclass(frozen=True)
class Duty:
    wheel: Wheel
    cycle: float  # in degrees; for a press, in seconds, and its curve is of power
    drive: Curve | None = None
    load: Curve | None = None
    areas: tuple[float, ...] = ()  # in joules
    energy: float | None = None
    power: float | None = None
    press: bool = False
    angle: float | None = None


def read_duty(case: Table) -> Duty:
    wheel, torque, load = _read_wheel(case), case.table("torque"), case.table("load")
    source = case.one_of("press", "energy", "energy_coefficient", "torque" if len(torque) else "load")
    if source is None:
        raise case.error("give the cycle: [torque], [load], [press], energy or energy_coefficient")
    if source == "press":
        case.refuse("cycle", "angle", because="for a press")
        return _read_press(case, wheel)
    cycle = case.bounded("cycle", 1, 36_000, 360.0)
    if source.startswith("energy"):
        work = (
            case.positive("power") * math.radians(cycle) / (wheel.speed or case.positive("speed"))
            if source != "energy"
            else 1
        )
        return Duty(wheel, cycle, energy=case.positive(source) * work, power=case.optional("power"))
    form = torque.one_of("areas", "strokes", "values")
    if form == "areas":
        torque.refuse(*_CURVE, "cylinders", "phases", because="with areas")
        case.refuse("load", "angle", because="with areas, which are between the torque and the load already")
        return Duty(wheel, cycle, areas=_energies(torque, "areas"), power=case.optional("power"))
    case.refuse("power", because="with a torque curve, which gives the power")
    drive, resist = _read_curve(torque, cycle), _read_curve(load, cycle)
    lengths = {curve.corners[-1][0] for curve in (drive, resist) if curve and curve.corners} | (
        {cycle} if "cycle" in case else set()
    )
    if len(lengths) > 1:
        raise case.error("the torque, the load and `cycle` must all span the same angle; correct one", "load")
    cycle = lengths.pop() if lengths else cycle
    for curve in (drive, resist):
        if curve and any(abs(order * cycle / 360 - round(order * cycle / 360)) > 1e-9 for order, *_ in curve.harmonics):
            raise case.error("the harmonics do not repeat in this cycle; give a whole number of their periods", "cycle")
    if drive and (how := torque.one_of("cylinders", "phases")):
        count = torque.count("cylinders", 1, MAX_CYLINDERS)
        phases = torque.amounts(how) if how == "phases" else [cycle * k / count for k in range(count)]
        drive = Curve(drive.corners, drive.mean, drive.harmonics, tuple(phases) or (0.0,))
    return Duty(wheel, cycle, drive, resist, angle=case.amount("angle") % cycle if "angle" in case else None)


def _energies(table: Table, key: str) -> tuple[float, ...]:
    if table.one_of("area_scale", "torque_scale") == "area_scale":
        scale = table.rate("area_scale", AREA, ENERGY)
    else:
        scale = table.rate("torque_scale", LENGTH, COUPLE) * math.radians(table.rate("angle_scale", LENGTH, ANGLE))
    areas = tuple(scale * area for area in table.amounts(key))
    if len(areas) < 2 or not any(areas):
        raise table.error("give at least two areas", key)
    return areas


def _read_curve(table: Table, cycle: float) -> Curve | None:
    if not len(table):
        return None
    corners: list[tuple[float, float]] = []
    if "strokes" in table:
        corners = [(0.0, 0.0)]
        for k, energy in enumerate(_energies(table, "strokes")):
            corners += [(180 * k + 90, 2 * energy / math.pi), (180 * k + 180, 0.0)]
    elif "values" in table or "angles" in table:
        values = table.amounts("values")
        angles = (
            table.amounts("angles")
            if "angles" in table
            else [cycle * k / max(len(values) - 1, 1) for k in range(len(values))]
        )
        if (
            len(angles) != len(values)
            or len(values) < 2
            or angles[0]
            or not 1 <= angles[-1] <= 36_000
            or any(a > b for a, b in pairwise(angles))
        ):
            raise table.error("give an angle for each value, rising from 0 to the end of the cycle", "angles")
        corners = list(zip(angles, values, strict=True))
    sines, cosines = ([*(table.amounts(key) if key in table else ()), *[0.0] * MAX_ORDER] for key in ("sin", "cos"))
    harmonics = tuple((k + 1, sines[k], cosines[k]) for k in range(MAX_ORDER) if sines[k] or cosines[k])
    curve = Curve(tuple(corners), table.amount("mean", 0.0), harmonics)
    if not (harmonics or curve.mean or any(value for _, value in corners)):
        raise table.error("this gives no torque; give angles and values, or mean, sin and cos")
    return curve


def _read_press(case: Table, wheel: Wheel) -> Duty:
    press = case.table("press")
    if press.one_of("energy", "diameter") == "diameter":
        thickness = press.positive("thickness")
        per_area = (
            press.rate("work", AREA, ENERGY)
            if press.one_of("work", "strength") == "work"
            else press.positive("strength") * thickness / 2
        )
        energy = math.pi * press.positive("diameter") * thickness * per_area
    else:
        energy = press.positive("energy")
    if "per_minute" in press:
        case.refuse("power", because="with per_minute, which gives the power")
    cycle = 60 / press.positive("per_minute") if "per_minute" in press else energy / case.positive("power")
    time = (
        cycle * press.positive("thickness") / (2 * press.positive("stroke"))
        if press.one_of("time", "stroke") == "stroke"
        else press.positive("time")
    )
    if time < 2e-4 * cycle:
        raise press.error(
            "the operation is too brief beside its cycle to be drawn; check the time, the energy and the power"
        )
    if time >= cycle:
        raise press.error(
            "the operation lasts the whole cycle or more, so it needs no flywheel; check the time and the power"
        )
    return Duty(
        wheel, cycle, load=Curve(((0, energy / time), (time, energy / time), (time, 0), (cycle, 0))), press=True
    )


def _read_wheel(case: Table) -> Wheel:
    table, (speed, low, high) = (
        case.table("flywheel"),
        (case.optional(key) for key in ("speed", "low_speed", "high_speed")),
    )
    how = case.one_of("fluctuation", "plus_or_minus")
    fluctuation = case.optional(how) if how else None
    fluctuation = fluctuation and fluctuation * (2 if how == "plus_or_minus" else 1)
    if sum(value is not None for value in (speed, low, high, fluctuation)) > 2:
        raise case.error(
            "two of the mean, least and greatest speeds and the fluctuation fix the others; remove the rest", "speed"
        )
    if fluctuation and (low or high):
        speed = low / (1 - min(fluctuation, 1.9) / 2) if low else (high or 0) / (1 + fluctuation / 2)
    elif sum(value is not None for value in (speed, low, high)) == 2:
        low, high = low or 2 * (speed or 0) - (high or 0), high or 2 * (speed or 0) - (low or 0)
        speed, fluctuation = (low + high) / 2, 2 * (high - low) / (high + low)
    if fluctuation is not None and not 0 < fluctuation < 2:
        raise case.error(
            "the least speed must be above zero and below the greatest; correct the speeds", how or "low_speed"
        )
    table.one_of("gyration", "stress")
    mass, gyration, inertia = (table.optional(key) for key in ("mass", "gyration", "inertia"))
    if inertia and mass and gyration:
        raise table.error("mass and gyration already give this; remove one of the three", "inertia")
    inertia = inertia or (mass * gyration**2 if mass and gyration else None)
    if inertia and fluctuation:
        raise table.error("with both the flywheel and the fluctuation of speed given, nothing is unknown; remove one")
    if (inertia or fluctuation) and not (speed or low or high):
        case.raw("speed")
    density = table.positive("density") if "stress" in table or "width_ratio" in table else table.optional("density")
    share = table.bounded("rim_share", 0.1, 1, 1.0)
    return Wheel(
        speed,
        low,
        high,
        fluctuation,
        inertia,
        mass,
        gyration,
        table.optional("stress"),
        density,
        table.optional("width_ratio"),
        share,
    )
