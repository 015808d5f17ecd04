"""Flywheels. Work is integrated numerically, and a flywheel's energy is found from its speeds as ½ I ω²."""

import math

import numpy as np
import shapely

from polygon.topics.flywheel import relations as r
from relations import Example

RPM = math.pi / 30


def integral(torque, start, end):
    """Of a torque between two angles in degrees, by many narrow strips."""
    edges = np.radians(np.linspace(start, end, 200_001))
    return float(np.sum(torque((edges[1:] + edges[:-1]) / 2) * np.diff(edges)))


def members(values):
    """Some quantities with a value for each term of a Σ: as the terms, and as their values."""
    count = len(next(iter(values.values())))
    terms = tuple({quantity: quantity.of(str(k)) for quantity in values} for k in range(count))
    return terms, {quantity.of(str(k)): each[k] for quantity, each in values.items() for k in range(count)}


def summed(relation, terms, others, source):
    each, values = members(terms)
    return Example(relation, values | others, source, members=each)


# A square of 2 cm by 3 cm stands for 700 N·m through a quarter of a turn.
SQUARE = integral(lambda angle: 700 + 0 * angle, 0, 90)
SCALES = {r.ORDINATE: 0.02, r.ORDINATE_TORQUE: 700, r.ABSCISSA: 0.03, r.ABSCISSA_ANGLE: 90}
SCALES |= {r.AREA_SCALE: SQUARE / 6e-4, r.AREA: 12e-4, r.LOOP: 2 * SQUARE}
TRIANGLE = shapely.Polygon([(0, 0), (1, 9000), (math.pi, 0)])
STROKES = [-0.45e-3, -1.7e-3, 6.8e-3, -0.65e-3]
SEGMENTS = {r.START_ANGLE: [20, 60], r.START_TORQUE: [10, 80], r.END_ANGLE: [60, 180], r.END_TORQUE: [80, 30]}
UNDER_SEGMENTS = integral(lambda angle: np.interp(np.degrees(angle), [20, 60, 180], [10, 80, 30]), 20, 180)
HARMONICS = {r.ORDER: [2, 3], r.SINE_TERM: [600, -200], r.COSINE_TERM: [150, 400]}
WAVY = integral(lambda angle: 500 + 300 * np.sin(angle), 0, 720)


def harmonics(angle):
    return 600 * np.sin(2 * angle) + 150 * np.cos(2 * angle) - 200 * np.sin(3 * angle) + 400 * np.cos(3 * angle)


def above(level, torque):
    return integral(lambda angle: np.maximum(torque(angle) - level, 0), 0, 720)


AREAS = {
    r.CYCLE: 720,
    r.WORK: WAVY,
    r.FOOT: 150,
    r.WORK_ABOVE: above(150, lambda angle: 500 + 300 * np.sin(angle)),
}
ABOUT_ZERO = {
    r.WORK: WAVY,
    r.WORK_ABOVE: above(0, lambda angle: 500 + 900 * np.sin(angle)),
    r.WORK_BELOW: above(0, lambda angle: -500 - 900 * np.sin(angle)),
}
# The reference problem intermittent-torque. Its cycle of four turns lasts 0.96 s.
MACHINE = {r.MEAN_TORQUE: 1762.5, r.POWER: 46142, r.SPEED: 250 * RPM, r.CYCLE: 1440, r.WORK: 46142 * 0.96}
MACHINE |= {r.ENERGY: 11056, r.FLUCTUATION: 0.035846, r.MASS: 1800, r.GYRATION: 0.5, r.INERTIA: 450}

# A 40 mm hole in 15 mm plate at 300 MPa, thirty times a minute, with a stroke of 100 mm.
EDGE = shapely.Point(0, 0).buffer(0.02, 2000).length * 0.015
PUNCHING = float(np.mean(np.linspace(300e6 * EDGE, 0, 1001))) * 0.015
PUNCH = {
    r.HOLE: 0.04,
    r.PLATE: 0.015,
    r.SHEARED: EDGE,
    r.STRENGTH: 300e6,
    r.SHEAR_FORCE: 565_487,
    r.OPERATION: PUNCHING,
}
PUNCH |= {r.SPECIFIC_WORK: 2.25e6, r.PER_MINUTE: 30, r.PERIOD: 2, r.PUNCH_STROKE: 0.1, r.DURATION: 0.15}
PUNCH_RELATIONS = (
    r.EDGE_OF_HOLE,
    r.SHEARING,
    r.WORK_OF_SHEARING,
    r.WORK_BY_AREA,
    r.CYCLES_IN_A_MINUTE,
    r.SHARE_OF_TRAVEL,
)
RIVETER = {r.OPERATION: 12_000, r.POWER: 3000, r.PERIOD: 4, r.DURATION: 1.5, r.DEMAND: 8000, r.ENERGY: 7500}

# 6 kg·m² holds 1452 J at 22 rad/s, and 972 J at 18 rad/s.
WHEEL = {r.INERTIA: 6, r.HIGH_SPEED: 22, r.LOW_SPEED: 18, r.SPEED: 20, r.ENERGY: 1452 - 972}
WHEEL |= {r.FLUCTUATION: 0.2, r.EITHER_SIDE: 0.1, r.MOST_ENERGY: 1452, r.LEAST_ENERGY: 972}
WHEEL |= {r.WORK: 2400, r.COEFFICIENT: 0.2}
WHEEL_RELATIONS = (
    *(r.BOTH_SIDES, r.MEAN_SPEED, r.RANGE_OF_SPEED, r.ABOVE_MEAN, r.BELOW_MEAN),
    *(r.ENERGY_STORED, r.KINETIC_ENERGY, r.ENERGY_RANGE, r.SHARE_OF_WORK),
)

# The reference problem flywheel-rim. The rim goes round 15 times a second.
RIM = {r.STRESS: 7e6, r.DENSITY: 7200, r.SPEED: 900 * RPM, r.DIAMETER: 0.66167, r.RADIUS: 0.330835}
RIM |= {r.RIM_VELOCITY: 15 * math.pi * 0.66167, r.RIM_MASS: 127.23, r.WIDTH_RATIO: 2}
RIM |= {r.THICKNESS: 0.065197, r.WIDTH: 0.130394, r.SECTION: shapely.box(0, 0, 0.065197, 0.130394).area}
RIM_RELATIONS = (r.HOOP_STRESS, r.SPEED_OF_RIM, r.HALF_DIAMETER, r.MASS_OF_RING, r.RECTANGLE, r.PROPORTION)

EXAMPLES = [
    *(Example(each, SCALES, "a rectangle, integrated") for each in (r.SCALES_MULTIPLIED, r.LOOP_TO_SCALE)),
    summed(
        r.LOOPS_ADDED, {r.AREA: [4.1e-4, -2.85e-4, 3.25e-4]}, {r.AREA_SCALE: 5.4978e6, r.ENERGY: 2474.0}, "flywheel-rim"
    ),
    Example(r.STROKE_TRIANGLE, {r.PEAK: 9000, r.AREA_SCALE: 3e6, r.AREA: TRIANGLE.area / 3e6}, "the area of a polygon"),
    summed(
        r.WORK_OF_STROKES,
        {r.AREA: STROKES},
        {r.CYLINDERS: 3, r.AREA_SCALE: 3e6, r.WORK: 3 * 954.93 * 4 * math.pi},
        "the mean torque of four-stroke-triangles, for three cylinders",
    ),
    summed(r.WORK_OF_SEGMENTS, SEGMENTS, {r.CYLINDERS: 3, r.WORK: 3 * UNDER_SEGMENTS}, "integrated"),
    Example(r.WORK_OF_TERMS, {r.CYLINDERS: 3, r.CONSTANT_TERM: 500, r.CYCLE: 720, r.WORK: 3 * WAVY}, "integrated"),
    Example(r.NET_WORK, ABOUT_ZERO, "integrated"),
    Example(r.WORK_WITH_FOOT, AREAS, "integrated"),
    summed(
        r.HARMONICS_INTEGRATED,
        HARMONICS,
        {r.SLOWEST_AT: 17, r.FASTEST_AT: 110, r.ENERGY: integral(harmonics, 17, 110)},
        "integrated",
    ),
    *(
        Example(each, MACHINE, "intermittent-torque")
        for each in (r.WORK_OF_MEAN, r.WORK_OF_POWER, r.POWER_OF_MEAN, r.ENERGY_STORED)
    ),
    Example(r.MOMENT_OF_INERTIA, MACHINE, "worked in round numbers"),
    *(Example(each, PUNCH, "the edge measured on a polygon; the rest by hand") for each in PUNCH_RELATIONS),
    *(Example(each, RIVETER, "worked in round numbers") for each in (r.MOTOR_POWER, r.POWER_TAKEN, r.MOTOR_SHORTFALL)),
    *(Example(each, WHEEL, "the kinetic energy at two speeds, by hand") for each in WHEEL_RELATIONS),
    Example(
        r.TURNING, {r.EXCESS: 976.24, r.INERTIA: 80, r.ACCELERATION: 12.203}, "harmonic-torque; the excess by hand"
    ),
    *(Example(each, RIM, "flywheel-rim") for each in RIM_RELATIONS),
    Example(
        r.INERTIA_OF_RIM, {r.RIM_SHARE: 0.9, r.INERTIA: 50, r.RIM_MASS: 180, r.RADIUS: 0.5}, "worked in round numbers"
    ),
]
