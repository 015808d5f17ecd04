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
PUNCH |= {r.SHARE: 15 / 200}
PUNCH_RELATIONS = (
    r.EDGE_OF_HOLE,
    r.SHEARING,
    r.WORK_OF_SHEARING,
    r.WORK_BY_AREA,
    r.CYCLES_IN_A_MINUTE,
    r.SHARE_OF_TRAVEL,
    r.SHARE_OF_TIME,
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

TIP = {r.PEAK: 9000, r.MEAN_TORQUE: 2000, r.STROKE_WORK: TRIANGLE.area}
TIP |= {r.ENERGY: (TRIANGLE & shapely.box(0, 2000, 4, 9000)).area}
SLOPE = {r.START_ANGLE: 20, r.END_ANGLE: 70, r.START_TORQUE: -30, r.END_TORQUE: 80, r.ANGLE: 55}
SLOPE |= {r.EXCESS: np.interp(55, [20, 70], [-30, 80])}
SLOPE |= {r.LOOP: integral(lambda angle: np.interp(np.degrees(angle), [20, 70], [-30, 80]), 20, 70)}
ONE_HARMONIC = {r.ORDER: 2, r.SINE_TERM: 9500, r.COSINE_TERM: -5700, r.START_ANGLE: 180, r.ANGLE: 105.482}
ONE_HARMONIC |= {r.GREATEST_EXCESS: 11078.8}
LAGGING = {r.ORDER: [2, 2], r.SINE_TERM: [600, -200], r.COSINE_TERM: [150, 400], r.PHASE: [10, 65]}


def lagging(angle):
    first, second = 2 * (angle - math.radians(10)), 2 * (angle - math.radians(65))
    return 600 * np.sin(first) + 150 * np.cos(first) - 200 * np.sin(second) + 400 * np.cos(second)


FOURIER = {
    r.SUMMED_SINE: integral(lambda angle: lagging(angle) * np.sin(2 * angle), 0, 360) / math.pi,
    r.SUMMED_COSINE: integral(lambda angle: lagging(angle) * np.cos(2 * angle), 0, 360) / math.pi,
}

# 1500 holes an hour, each in a tenth of a turn, with the flywheel nine times as fast.
DRIVEN = {r.PER_HOUR: 1500, r.PER_MINUTE: 25, r.GEAR_RATIO: 9, r.SPEED: 225 * RPM, r.OPERATION_ANGLE: 36, r.SHARE: 0.1}
DRIVEN |= {r.OPERATION: 4000, r.ENERGY: 3600, r.POWER: 2000, r.EFFICIENCY: 0.95, r.USEFUL_POWER: 1900}
DRIVEN_RELATIONS = (r.CYCLES_IN_AN_HOUR, r.GEARED, r.SHARE_OF_TURN, r.REST_OF_OPERATION, r.LESS_LOSSES)

SPEEDS = 10 + np.cumsum(np.full(100_000, 3 * 8 / 100_000))  # from 10 rad/s, gaining 3 rad/s in each of 8 s
RUN = {r.LOW_SPEED: 10, r.ACCELERATION: 3, r.TIME: 8, r.HIGH_SPEED: SPEEDS[-1], r.TURNS: SPEEDS.mean() * 8 / math.tau}
RUN |= {r.DRIVE: 200, r.RESISTANCE: 500, r.NET_TORQUE: 300}
RUN_RELATIONS = (r.TORQUES_OPPOSED, r.SPEED_GAINED, r.TURNS_MADE, r.SQUARES_OF_SPEEDS)

# A wheel at 20 rad/s that runs 2° ahead and behind, three times in each turn.
LEADS = math.radians(2) * np.sin(60 * np.arange(0, 0.2, 1e-5))
SWING = {r.LEAD: 2, r.ORDER: 3, r.SPEED: 20, r.GREATEST_ACCELERATION: np.diff(LEADS, 2).max() / 1e-10}

RINGS = np.linspace(0.1, 0.3, 2001)[1::2]
RING_MASSES = 7200 * 0.05 * math.tau * RINGS * 0.2 / len(RINGS)
DISC = {r.OUTER_RADIUS: 0.3, r.INNER_RADIUS: 0.1, r.DENSITY: 7200, r.DISC_THICKNESS: 0.05, r.MASS: RING_MASSES.sum()}
DISC |= {r.GYRATION: np.average(RINGS**2, weights=RING_MASSES) ** 0.5}
# 30 kg holds 1815 J at 11 m/s and 1215 J at 9 m/s, which is three quarters of the fluctuation.
MOVING_RIM = {r.MASS: 30, r.RIM_VELOCITY: 10, r.FLUCTUATION: 0.2, r.RIM_SHARE: 0.75, r.ENERGY: 800}
MOVING_RIM |= {r.SPEED: 25, r.GYRATION: 0.4}

EXAMPLES = [
    *(Example(each, SCALES, "a rectangle, integrated") for each in (r.SCALES_MULTIPLIED, r.LOOP_TO_SCALE)),
    summed(
        r.LOOPS_ADDED, {r.AREA: [4.1e-4, -2.85e-4, 3.25e-4]}, {r.AREA_SCALE: 5.4978e6, r.ENERGY: 2474.0}, "flywheel-rim"
    ),
    summed(r.AREAS_ADDED, {r.AREA: [-685, 40, -340]}, {r.NET_AREA: 985}, "greatest-energy-point"),
    summed(r.ENERGIES_ADDED, {r.LOOP: [-685, 40, -340]}, {r.ENERGY: 985}, "worked in round numbers"),
    Example(r.STROKE_TRIANGLE, {r.PEAK: 9000, r.STROKE_WORK: TRIANGLE.area}, "the area of a polygon"),
    Example(r.TIP_OF_TRIANGLE, TIP, "a polygon, cut by a line"),
    summed(
        r.WORK_OF_STROKES,
        {r.STROKE_WORK: [3e6 * area for area in STROKES]},
        {r.CYLINDERS: 3, r.WORK: 3 * 954.93 * 4 * math.pi},
        "the mean torque of four-stroke-triangles, for three cylinders",
    ),
    summed(
        r.WORK_IN_PROPORTION,
        {r.PROPORTIONAL_WORK: [-2, 7]},
        {r.CYLINDERS: 4, r.WORK: 2000, r.POWER_STROKE: 7, r.STROKE_WORK: 700},
        "four cylinders, each giving 700 J and taking back 200 J",
    ),
    Example(r.WORK_OF_POWER_STROKE, {r.WORK: 40e3, r.POWER_STROKE: 1.4, r.STROKE_WORK: 56e3}, "in round numbers"),
    *(Example(each, SLOPE, "interpolated and integrated") for each in (r.ALONG_SEGMENT, r.TRAPEZIUM)),
    Example(r.SEGMENT_CROSSES, SLOPE | {r.ANGLE: np.interp(0, [-30, 80], [20, 70])}, "interpolated"),
    Example(r.OBLONG, SLOPE | {r.LOOP: integral(lambda angle: 0 * angle - 30, 20, 70)}, "integrated"),
    *(summed(each, LAGGING, FOURIER, "Fourier's integrals") for each in (r.SINES_ADDED, r.COSINES_ADDED)),
    summed(r.HARMONICS_AT, HARMONICS, {r.ANGLE: 17, r.EXCESS: harmonics(math.radians(17))}, "written out"),
    *(Example(each, ONE_HARMONIC, "crossing-angles") for each in (r.HARMONIC_CROSSES, r.AMPLITUDE)),
    Example(r.SINES_CROSS, {r.SINE_TERM: -500, r.SECOND_SINE: 600, r.ANGLE: 65.376}, "harmonic-torque, by trial"),
    *(
        Example(r.LARGER_PEAK, {r.MOST_EXCESS: excess, r.MOST_LACK: lack, r.GREATEST_EXCESS: 90}, "by inspection")
        for excess, lack in ((90, 40), (40, 90))
    ),
    Example(r.POWER_OF_MOTOR, MACHINE | {r.EFFICIENCY: 0.5, r.POWER: 92284}, "intermittent-torque, with half lost"),
    *(Example(each, DRIVEN, "worked in round numbers") for each in DRIVEN_RELATIONS),
    *(Example(each, RUN, "stepped through time") for each in RUN_RELATIONS),
    *(Example(each, DISC, "a disc of many rings") for each in (r.GYRATION_OF_DISC, r.MASS_OF_DISC)),
    Example(r.SWING_OF_WHEEL, SWING, "differentiated numerically"),
    Example(r.ENERGY_OF_ROTATION, {r.INERTIA: 0.5, r.SPEED: 600 * RPM, r.KINETIC: 986.96}, "solid-disc-energy"),
    *(Example(each, MOVING_RIM, "its energy at two speeds") for each in (r.ENERGY_OF_RIM, r.VELOCITY_AT_RADIUS)),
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
    *(Example(each, MACHINE, "intermittent-torque") for each in (r.WORK_OF_MEAN, r.ENERGY_STORED)),
    *(
        Example(each, MACHINE | {r.EFFICIENCY: 0.5, r.POWER: 23071}, "intermittent-torque, with half lost")
        for each in (r.WORK_OF_POWER, r.POWER_OF_MEAN)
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
