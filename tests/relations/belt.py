"""Belts. The layout is measured on the convex hull of two pulleys, and the grip is integrated round the lap."""

import cmath
import math

import numpy as np
import shapely

from polygon.topics.belt import relations as r
from relations import Example


def grip(normal_per_pull, friction, lap):
    """The growth of tension over many short pieces, each pressed on the pulley by T dθ."""
    pieces = 1_000_000
    return (1 + friction * normal_per_pull * math.radians(lap) / pieces) ** pieces


def best_velocity(tension, mass):
    velocities = np.linspace(0, 60, 600_001)
    return velocities[np.argmax((tension - mass * velocities**2) * velocities)]


HULL = shapely.union(shapely.Point(0, 0).buffer(0.4, 4000), shapely.Point(0.5, 0).buffer(0.1, 4000)).convex_hull
SLOPE = 36.8699  # of the 3-4-5 triangle
OPEN = {r.FIRST_RADIUS: 0.4, r.SECOND_RADIUS: 0.1, r.CENTRES: 0.5, r.SLOPE: SLOPE, r.RUN: 0.4, r.LENGTH: HULL.length}
LONG = {r.FIRST_RADIUS: 0.4, r.SECOND_RADIUS: 0.1, r.CENTRES: 2}
LONG_HULL = shapely.union(shapely.Point(0, 0).buffer(0.4, 4000), shapely.Point(2, 0).buffer(0.1, 4000)).convex_hull
# The reference problem crossed-belt.
CROSSED = {r.FIRST_RADIUS: 0.225, r.SECOND_RADIUS: 0.1, r.CENTRES: 1.95, r.LAP: 199.19, r.LENGTH: 4.9753}
CROSSED |= {r.SLOPE: 9.5941, r.RUN: math.sqrt(1.95**2 - 0.325**2)}
# A drive in round numbers: 900 N and 300 N at 20 m/s, on a belt of 100 mm by 5 mm that weighs 0.5 kg/m.
DRIVE = {r.TIGHT: 900, r.SLACK: 300, r.RATIO: 3, r.VELOCITY: 20, r.SPEED: 50}
DRIVE |= {r.WIDTH: 0.1, r.THICKNESS: 0.005, r.DENSITY: 1000, r.LINE_MASS: 0.5, r.STRESS: 2.2e6}
DRIVE |= {r.CENTRIFUGAL: 200, r.GREATEST: 1100, r.INITIAL: 800}
DRIVE |= {r.AREA: 5e-4, r.PER_WIDTH: 11_000}
# Three such belts, whose middles run at radii of 400 mm and 200 mm, and slip by 4 %.
DRIVE |= {r.BELTS: 3, r.FIRST_RADIUS: 0.3975, r.SECOND_RADIUS: 0.1975, r.SLIP: 0.04, r.DRIVEN_SPEED: 96}
DRIVE |= {r.POWER_EACH: 12_000, r.POWER: 36_000, r.TORQUE: 720, r.PULL_EACH: 1100, r.SHAFT_LOAD: 3300}
DRIVE |= {r.DRIVEN_POWER: 34_560, r.LOST_POWER: 1440, r.EFFICIENCY: 0.96, r.SHARES: 2.2, r.DRIVEN_TORQUE: 360}
ARITHMETIC = (
    *(r.SPEED_RATIO, r.TORQUE_CARRIED, r.TORQUE_BY_TIGHT_SIDE, r.POWER_OF_TORQUE, r.POWER_LOST, r.POWER_OUT_OVER_IN),
    *(r.SHARED_POWER, r.ENOUGH_BELTS, r.STRENGTH_OF_WIDTH, r.WIDTH_TO_SPARE, r.PULL_OF_ALL, r.TORQUE_RATIO),
    *(r.RIM_VELOCITY, r.TENSION_RATIO, r.POWER_CARRIED, r.POWER_BY_TIGHT_SIDE, r.MASS_OF_SECTION, r.STRENGTH),
    *(r.STRENGTH_TO_SPARE, r.CENTRIFUGAL_TENSION, r.WHOLE_TENSION, r.MEAN_TENSION, r.MEAN_BY_TIGHT_SIDE),
)
PULL = abs(cmath.rect(900, math.radians(15)) + cmath.rect(300, math.radians(-15)))

EXAMPLES = [
    Example(r.HALF_DIAMETER, {r.DIAMETER: 0.45, r.RADIUS: 0.225}, "by definition"),
    Example(r.OPEN_SLOPE, OPEN, "a 3-4-5 triangle"),
    Example(r.STRAIGHT_RUN, OPEN, "a 3-4-5 triangle"),
    Example(r.OPEN_LAP, {r.SLOPE: SLOPE, r.LAP: 2 * 53.1301}, "twice the other angle of that triangle"),
    Example(r.OPEN_LENGTH, OPEN, "the perimeter of the hull"),
    *(Example(each, CROSSED, "crossed-belt") for each in (r.CROSSED_SLOPE, r.CROSSED_LAP, r.CROSSED_LENGTH)),
    Example(r.ROUGH_OPEN, LONG | {r.ROUGH_LENGTH: LONG_HULL.length}, "the perimeter of the hull"),
    Example(r.ROUGH_CROSSED, CROSSED | {r.ROUGH_LENGTH: 4.9753}, "crossed-belt"),
    Example(r.FLAT_GRIP, {r.FRICTION: 0.3, r.LAP: 165, r.RATIO: grip(1, 0.3, 165)}, "integrated"),
    Example(
        r.GROOVE_GRIP,
        {r.FRICTION: 0.2, r.LAP: 150, r.GROOVE: 60, r.RATIO: grip(2, 0.2, 150)},
        "integrated; the flanks of a 60° groove and the pull make an equilateral triangle",
    ),
    *(Example(relation, DRIVE, "worked in round numbers") for relation in ARITHMETIC),
    Example(
        r.GREATEST_POWER,
        {r.GREATEST: 1100, r.LINE_MASS: 0.5, r.BEST_VELOCITY: best_velocity(1100, 0.5)},
        "the peak of the power, by search",
    ),
    Example(
        r.GREATEST_POWER_BY_STRESS,
        DRIVE | {r.BEST_VELOCITY: best_velocity(1100, 0.5)},
        "the peak of the power, by search",
    ),
    Example(r.PULL_ON_SHAFT, {r.TIGHT: 900, r.SLACK: 300, r.LAP: 150, r.SHAFT_LOAD: PULL}, "vectors added"),
]
