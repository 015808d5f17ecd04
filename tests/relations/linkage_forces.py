"""The forces of linkages. Vectors are complex numbers, and a bar is a long row of particles."""

import cmath
import math

import numpy as np
import shapely

from polygon.topics.linkage.forces import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example

ROUND = "round numbers"
COMPLEX, DIFFERENCES = "complex numbers", "second differences of its place"
PARTICLES = "a row of particles"
REFERENCE = "the reference problems, which were solved by other programs"


def each(quantity, first, second):
    return {quantity.of("a"): first, quantity.of("b"): second}


# A uniform bar of 6 kg and 0.6 m, about its middle
PLACES = (np.arange(2000) + 0.5) / 2000 * 0.6 - 0.3
BAR = float(np.sum(6 / 2000 * PLACES**2))
K = math.sqrt(BAR / 6)
# Two particles, 0.25 m one side of their centre and 0.1 m the other: 2 kg and 5 kg
PAIR = 2 * 0.25**2 + 5 * 0.1**2
# The same 7 kg at the ends of a link 0.65 m long, with the same centre
AT_ENDS = np.linalg.solve([[1, 1], [0.25, -0.4]], [7, 0]) @ [0.25**2, 0.4**2]
# A reaction with μ = 0.75 on a pin of 50 mm: its line leans 3 in 4 from the radius
LEANING = shapely.LineString([(0.05, 0), (0.05 - 4, 3)]).distance(shapely.Point(0, 0))
PHI = math.degrees(cmath.phase(4 + 3j))
BEAM = each(r.FORCE, 12, 8) | each(r.ARM, 1, 3)
FIRST, SECOND = cmath.rect(30, math.radians(20)), cmath.rect(50, math.radians(110))
FORCES = each(r.FORCE, 30, 50) | each(r.DIRECTION, 20, 110)


def cross(arm, force):
    return (arm.conjugate() * force).imag


def centre_at(time):
    """Of a link whose pin gains 30 m/s² at 20°, and which turns at 4 rad/s and gains 9 rad/s²."""
    return FIRST * time**2 / 2 + (0.4 + 0.3j) * cmath.exp(1j * (4 * time + 9 * time**2 / 2))


SWINGING = {r.ACCELERATION: 30, r.DIRECTION: 20, r.OMEGA: 4, r.ALPHA: 9, r.LENGTH: 0.5, r.BEARING: PHI}
CENTRE = (centre_at(1e-4) - 2 * centre_at(0) + centre_at(-1e-4)) / 1e-8

EXAMPLES = [
    Example(r.EQUAL_FORCES, {r.FORCE: 47.247, r.OTHER_FORCE: 47.247}, REFERENCE),
    Example(r.MOMENT_OF_FORCE, {r.FORCE: 5, r.ARM: 1.2, r.MOMENT: (2 * (4 + 3j)).imag}, "a cross product"),
    Example(r.TORQUE_BY_ARMS, BEAM | {r.COUPLES: 6, r.TORQUE: -42}, "a loaded beam", ("a", "b")),
    Example(r.FORCE_BY_ARMS, BEAM | {r.COUPLES: 6, r.OTHER_FORCE: 10.5, r.LENGTH: 4}, "a loaded beam", ("a", "b")),
    Example(
        r.MOMENTS,
        FORCES
        | each(r.LENGTH, 2, 5)
        | each(r.BEARING, 90, PHI)
        | {r.COUPLES: 7, r.MOMENT: cross(2j, FIRST) + cross(4 + 3j, SECOND) + 7},
        "cross products",
        ("a", "b"),
    ),
    Example(
        r.MOMENT_BALANCE,
        {r.FORCE: 50, r.DIRECTION: 110, r.LENGTH: 5, r.BEARING: PHI, r.MOMENT: -cross(4 + 3j, SECOND)},
        "a cross product",
    ),
    Example(r.OPPOSITE_MOMENT, {r.MOMENT: 18.694, r.TORQUE: -18.694}, REFERENCE),
    Example(
        r.RESOLVED,
        FORCES | {r.BEARING: PHI, r.OTHER_FORCE: ((FIRST + SECOND) / (0.8 + 0.6j)).real},
        COMPLEX,
        ("a", "b"),
    ),
    Example(
        r.RESOLVED_BALANCE,
        {r.FORCE: 50, r.DIRECTION: 110, r.BEARING: PHI, r.OTHER_FORCE: -(SECOND / (0.8 + 0.6j)).real},
        COMPLEX,
    ),
    Example(r.X_PARTS, FORCES | {r.FORCE_X: (FIRST + SECOND).real}, COMPLEX, ("a", "b")),
    Example(r.Y_PARTS, FORCES | {r.FORCE_Y: (FIRST + SECOND).imag}, COMPLEX, ("a", "b")),
    Example(
        r.IN_PROPORTION,
        {r.OTHER_FORCE: 10, r.TRIAL_TORQUE: 4, r.MOMENT: 30, r.TORQUE: 110, r.FORCE: 200},
        "a winch of 0.4 m radius that has 30 N m to overcome already",
    ),
    Example(r.ADVANTAGE_OF_LINKS, {r.OMEGA: 10.472, r.OTHER_OMEGA: 6.30339, r.ADVANTAGE: 83.0662 / 50}, REFERENCE),
    Example(r.ADVANTAGE_OF_POINTS, {r.VELOCITY: 1.5, r.OTHER_VELOCITY: 0.5, r.ADVANTAGE: 3}, "a lever of 3 to 1"),
    Example(r.ACTUAL_ADVANTAGE, {r.EFFICIENCY: 0.7, r.IDEAL_ADVANTAGE: 83.0662 / 50, r.ADVANTAGE: 1.16293}, REFERENCE),
    Example(
        r.FRICTION_AXIS,
        {r.CIRCLE: 1, r.OTHER_CIRCLE: 2, r.LENGTH: 5, r.LEAN: PHI},
        "a crossed tangent, which makes a triangle of 3, 4 and 5",
    ),
    Example(r.CENTRE_X, SWINGING | {r.ACCELERATION_X: CENTRE.real}, DIFFERENCES),
    Example(r.CENTRE_Y, SWINGING | {r.ACCELERATION_Y: CENTRE.imag}, DIFFERENCES),
    Example(r.SIZE_OF_ACCELERATION, {r.ACCELERATION_X: -5, r.ACCELERATION_Y: 12, r.CENTRE_ACCELERATION: 13}, ROUND),
    Example(r.WAY_OF_INERTIA, {r.ACCELERATION_X: -4, r.ACCELERATION_Y: -3, r.DIRECTION: PHI}, COMPLEX),
    Example(r.SUM_OF_TORQUES, each(r.MOMENT, 2.4572, -16.453) | {r.TORQUE: -13.995}, REFERENCE, ("a", "b")),
    Example(r.SUM_OF_FORCES, each(r.OTHER_FORCE, 75, -20) | {r.FORCE: 55}, ROUND, ("a", "b")),
    Example(r.SIZE_OF_FORCE, {r.FORCE_X: -5, r.FORCE_Y: 12, r.FORCE: 13}, ROUND),
    Example(r.WAY_OF_FORCE, {r.FORCE_X: 4, r.FORCE_Y: 3, r.DIRECTION: PHI}, "the phase of a complex number"),
    Example(r.POWER_OF_FORCE, {r.FORCE: 80, r.VELOCITY: 2.5, r.POWER: 200}, ROUND),
    Example(r.POWER_OF_COUPLE, {r.MOMENT: 30, r.OMEGA: -4, r.POWER: -120}, ROUND),
    Example(r.TORQUE_BY_POWER, each(r.POWER, 200, -120) | {r.OMEGA: 10, r.TORQUE: -8}, ROUND, ("a", "b")),
    Example(r.FORCE_BY_POWER, each(r.POWER, 100, 50) | {r.VELOCITY: 2, r.FORCE: -75}, ROUND, ("a", "b")),
    Example(r.ANGLE_OF_FRICTION, {r.MU: 0.75, r.PHI: PHI}, "a reaction that leans 3 in 4"),
    Example(r.FRICTION_CIRCLE, {r.RADIUS: 0.05, r.PHI: PHI, r.CIRCLE: LEANING}, "a distance measured with shapely"),
    Example(r.NORMAL_PART, {r.OTHER_FORCE: 50, r.PHI: PHI, r.FORCE: 40}, "a reaction that leans 3 in 4"),
    Example(r.SLIDING_FRICTION, {r.OTHER_FORCE: 40, r.MU: 0.75, r.FORCE: 30}, "a reaction that leans 3 in 4"),
    Example(r.TORQUE_RATIO, {r.IDEAL_TORQUE: 160, r.TORQUE: 200, r.EFFICIENCY: 0.8}, ROUND),
    Example(r.FORCE_RATIO, {r.OTHER_FORCE: 75, r.FORCE: 125, r.EFFICIENCY: 0.6}, ROUND),
    Example(r.WEIGHT_OF_MASS, {r.MASS: 6, GRAVITY: 9.81, r.WEIGHT: 58.86}, ROUND),
    Example(r.UNIFORM_BAR, {r.LENGTH: 0.6, r.GYRATION: K}, PARTICLES),
    Example(r.MOMENT_OF_INERTIA, {r.MASS: 6, r.GYRATION: 0.17321, r.INERTIA: BAR}, PARTICLES),
    Example(r.FORCE_OF_INERTIA, {r.MASS: 6, r.CENTRE_ACCELERATION: 70, r.INERTIA_FORCE: 420}, ROUND),
    Example(
        r.COUPLE_OF_INERTIA,
        {r.INERTIA: BAR, r.ALPHA: 130, r.INERTIA_COUPLE: float(PLACES @ (-6 / 2000 * 130 * PLACES))},
        PARTICLES,
    ),
    Example(r.OFFSET_OF_INERTIA, {r.INERTIA_COUPLE: -24, r.INERTIA_FORCE: 400, r.INERTIA_OFFSET: 0.06}, ROUND),
    Example(r.END_FROM_CENTRE, {r.LENGTH: 0.65, r.TO_CENTRE: 0.4, r.NEAR: 0.25}, ROUND),
    Example(r.EQUIVALENCE, {r.NEAR: 0.25, r.GYRATION: math.sqrt(PAIR / 7), r.EQUIVALENT_LENGTH: 0.35}, PARTICLES),
    Example(r.SHARE_AT_END, {r.MASS: 7, r.NEAR: 0.25, r.EQUIVALENT_LENGTH: 0.35, r.END_MASS: 2}, PARTICLES),
    Example(r.SHARE_LEFT, {r.MASS: 7, r.END_MASS: 2, r.OTHER_MASS: 5}, PARTICLES),
    Example(
        r.CORRECTION_COUPLE,
        {r.MASS: 7, r.NEAR: 0.25, r.LENGTH: 0.65, r.EQUIVALENT_LENGTH: 0.35, r.ALPHA: 40}
        | {r.CORRECTION: (AT_ENDS - PAIR) * 40},
        PARTICLES,
    ),
]
