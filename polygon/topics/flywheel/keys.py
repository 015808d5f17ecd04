"""The keys of a flywheel case."""

from __future__ import annotations

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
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
    VELOCITY,
)

MAX_POINTS, MAX_ORDER, MAX_CYLINDERS = 721, 12, 16
_TORQUE = Amount(COUPLE, "a torque")
CURVE_KEYS: dict[str, Shape] = {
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
    "other_speed": Amount(SPEED, "another speed, at which the kinetic energy is wanted"),
    "power": Amount(POWER, "the mean power"),
    "efficiency": Amount(RATIO, "the mechanical efficiency"),
    "time": Amount(TIME, "how long a steady torque takes between the least speed and the greatest"),
    "turns": Amount(RATIO, "the revolutions made meanwhile"),
    "energy": Amount(ENERGY, "the greatest fluctuation of energy, if there is no diagram"),
    "energy_coefficient": Amount(RATIO, "that fluctuation over the work in a cycle, in its place"),
    "cycle": Amount(ANGLE, "the length of the cycle, if not one turn"),
    "angle": Amount(ANGLE, "a crank angle at which the flywheel's acceleration is wanted"),
    "torque": Record(
        CURVE_KEYS
        | {
            "areas": Listed(Amount(AREA, "an area"), "the loops above (+) and below (−) the mean line, in order", 60),
            "energies": Listed(Amount(ENERGY, "an energy"), "those loops as energies, in their place", 60),
            "strokes": Listed(Amount(AREA, "an area"), "the area of the triangle of each stroke", 4),
            "works": Listed(Amount(ENERGY, "an energy"), "the work of each stroke, in their place", 4),
            "work_ratios": Listed(Amount(RATIO, "a number"), "the proportions of those works, with the power", 4),
            "power_stroke": Amount(RATIO, "the work of the power stroke over that of all four, with the power"),
            "torque_scale": Words('the scale of the diagram that the areas are from, as "1 cm = 700 N m"'),
            "angle_scale": Words('its other scale, as "1 cm = 45 deg"'),
            "area_scale": Words('in place of those two, as "1 m^2 = 3 MJ"'),
            "cylinders": Amount(RATIO, "the number of like cylinders, evenly phased", whole="up"),
            "phases": Listed(Amount(ANGLE, "an angle"), "their phases, in its place", MAX_CYLINDERS),
        },
        "the driving torque; steady if left out",
    ),
    "load": Record(CURVE_KEYS, "the resisting torque; steady if left out"),
    "press": Record(
        {
            "energy": Amount(ENERGY, "the work of one operation"),
            "diameter": Amount(LENGTH, "the diameter of the hole, in its place"),
            "thickness": Amount(LENGTH, "the thickness of the plate"),
            "strength": Amount(PRESSURE, "the plate's shear strength"),
            "work": Words('the work for the area sheared, in its place, as "6 N m/mm^2"'),
            "time": Amount(TIME, "how long the operation lasts"),
            "stroke": Amount(LENGTH, "the stroke of the punch, in its place"),
            "share": Amount(RATIO, "the operation's share of the cycle, in its place"),
            "per_minute": Amount(RATIO, "operations in a minute, if the power is not given"),
            "period": Amount(TIME, "the time from one operation to the next, in its place"),
        },
        "a punching or riveting machine",
    ),
    "flywheel": Record(
        {
            "inertia": Amount(INERTIA, 'its moment of inertia, or "?"'),
            "mass": Amount(MASS, 'its mass, or "?"'),
            "gyration": Amount(LENGTH, "its radius of gyration, or the mean radius of its rim"),
            "stress": Amount(PRESSURE, "the hoop stress allowed, in its place"),
            "rim_velocity": Amount(VELOCITY, "the mean velocity of the rim, in its place"),
            "radius": Amount(LENGTH, "the radius of a disc, or the mean radius of a rim, in its place"),
            "shape": Words("what has that radius", ("disc", "rim")),
            "inner_radius": Amount(LENGTH, "the radius of the hole in a disc"),
            "thickness": Amount(LENGTH, "the thickness of a disc, which with its density gives its mass"),
            "density": Amount(DENSITY, "the density of the rim or the disc"),
            "width_ratio": Amount(RATIO, "the rim's width over its thickness"),
            "rim_share": Amount(RATIO, "the rim's share of the inertia"),
        },
        "the flywheel",
    ),
}
