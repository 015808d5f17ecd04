"""Shafts in bending. Deflections, moments and frequencies come from a beam of finite elements."""

import math

import numpy as np

from polygon.topics.shaft import relations as r
from relations import Example

PIECES, SPAN, MODULUS, SECOND_MOMENT, LINE_MASS, WEIGHT = 30, 3.0, 200e9, 3e-7, 15.0, 900.0
LOADED = 8  # the node that is 0.8 m along
SIMPLE, CANTILEVER, FIXED = (0, 2 * PIECES), (0, 1), (0, 1, 2 * PIECES, 2 * PIECES + 1)  # what each holds
H = SPAN / PIECES
LEVERS = np.outer([1, H, 1, H], [1, H, 1, H])
BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * LEVERS
BENDING *= MODULUS * SECOND_MOMENT / H**3
INERTIA = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * LEVERS
INERTIA *= LINE_MASS * H / 420


def assembled(piece, free):
    whole = np.zeros((2 * PIECES + 2, 2 * PIECES + 2))
    for k in range(0, 2 * PIECES, 2):
        whole[k : k + 4, k : k + 4] += piece
    return whole[np.ix_(free, free)]


def beam(held):
    free = [k for k in range(2 * PIECES + 2) if k not in held]
    stiffness, shape = assembled(BENDING, free), np.zeros(2 * PIECES + 2)
    shape[free] = np.linalg.solve(stiffness, WEIGHT * np.eye(len(shape))[2 * LOADED, free])
    slowest = np.linalg.eigvals(np.linalg.solve(stiffness, assembled(INERTIA, free))).real.max()
    level = np.tile([1.0, 0.0], PIECES + 1)
    own_weight = 9.81 * assembled(INERTIA, range(len(shape))) @ level
    sag = np.zeros(len(shape))
    sag[free] = np.linalg.solve(stiffness, own_weight[free])
    values = {r.LENGTH: SPAN, r.MODULUS: MODULUS, r.SECOND_MOMENT: SECOND_MOMENT, r.LINE_MASS: LINE_MASS}
    return values | {
        r.WEIGHT: WEIGHT,
        r.NEAR: 0.8,
        r.FAR: 2.2,
        r.DEFLECTION: shape[2 * LOADED],
        r.PLACE: 0.5,
        r.INFLUENCE: shape[10],
        r.GRAVITY: 9.81,
        r.OWN_DEFLECTION: sag[::2].max(),
        r.LEFT_MOMENT: abs((BENDING @ shape[:4])[1]),
        r.MOMENT: abs((BENDING @ shape[2 * LOADED : 2 * LOADED + 4])[1]),
        r.RIGHT_MOMENT: abs((BENDING @ shape[-4:])[3]),
        r.OWN_FREQUENCY: slowest**-0.5 / math.tau,
    }


RESTING, OVERHUNG, BUILT_IN = beam(SIMPLE), beam(CANTILEVER), beam(FIXED)
# 900 N at 0.8 m and 1500 N at 2 m, on the simply supported beam.
FREE = [k for k in range(2 * PIECES + 2) if k not in SIMPLE]
FLEXIBILITY = np.linalg.inv(assembled(BENDING, FREE))[np.ix_(*[[FREE.index(16), FREE.index(40)]] * 2)]
WEIGHTS = np.array([900.0, 1500.0])
SHAPE = FLEXIBILITY @ WEIGHTS
QUOTIENT = SHAPE @ np.linalg.inv(FLEXIBILITY) @ SHAPE / (SHAPE @ np.diag(WEIGHTS / 9.81) @ SHAPE)
TOGETHER = {r.GRAVITY: 9.81, r.ENERGY_FREQUENCY: QUOTIENT**0.5 / math.tau, r.TOTAL_DEFLECTION: SHAPE[0]}
for name, weight, deflection, flexibility in zip("ab", WEIGHTS, SHAPE, FLEXIBILITY[0], strict=True):
    TOGETHER |= {r.WEIGHT.of(name): weight, r.TOTAL_DEFLECTION.of(name): deflection}
    TOGETHER |= {r.INFLUENCE.of(name): flexibility * weight}

RADII = np.linspace(0.015, 0.025, 2001)
RING = {r.DIAMETER: 0.05, r.BORE: 0.03, r.SECTION: np.trapezoid(math.tau * RADII, RADII)}
RING |= {r.SECOND_MOMENT: np.trapezoid(math.pi * RADII**3, RADII)}

THREE_LOADS = {
    r.DEFLECTION.of(name): value for name, value in zip("abc", (7.2433e-3, 10.865e-3, 2.1221e-3), strict=True)
}
THREE_LOADS |= {r.GRAVITY: 9.81, r.FREQUENCY: 3.5047}
WHIRLING = {r.GRAVITY: 9.81, r.DEFLECTION: 3.3308e-3, r.FREQUENCY: 518.24 / 60, r.CRITICAL: 54.270, r.SPEED: 40.7025}
WHIRLING |= {r.SPEED_RATIO: 0.75, r.ECCENTRICITY: 0.25e-3, r.WHIRL: 0.32143e-3, r.MOMENT: 12.2625, r.MASS: 50}
WHIRLING |= {
    r.WEIGHT: 490.5,
    r.WHIRL_MOMENT: 1.18336,
    r.DIAMETER: 0.005,
    r.SECOND_MOMENT: 30.680e-12,
    r.STRESS: 96.429e6,
}
# Bars of 1 cm² and 0.5 m, and of 2 m, have stiffnesses of 40 and 10 MN/m.
BARS = {r.WEIGHT: 1000, r.SECTION: 1e-4, r.MODULUS: 200e9, r.NEAR: 0.5, r.FAR: 2, r.LENGTH: 2.5}
ROUND = {r.BREADTH: 0.03, r.DEPTH: 0.02, r.SECOND_MOMENT: 2e-8, r.SHAFT_MASS: 45, r.LENGTH: 3, r.LINE_MASS: 15}
ROUND |= {r.LINE_WEIGHT: 150, r.GRAVITY: 10, r.WEIGHT: 600, r.DEFLECTION: 0.003, r.STIFFNESS: 200e3, r.WHIRL: 0.002}
ROUND |= {r.WHIRL_FORCE: 400, r.STATIC_STRESS: 30e6, r.STRESS: 20e6, r.TOTAL_STRESS: 50e6}


def spinning(speed):
    """4 kg, 1 mm off the axis, on 10 kN/m: k y = m ω² (y + e)."""
    whirl = 4 * speed**2 * 0.001 / (10e3 - 4 * speed**2)
    return {r.CRITICAL: 50, r.ECCENTRICITY: 0.001, r.ALLOWED_WHIRL: abs(whirl)}


TRIANGLE = RESTING | {r.AREA: RESTING[r.MOMENT] * SPAN / 2, r.HEIGHT: RESTING[r.MOMENT] / 3}
# The same triangle, cut in two under the load.
HALVES = TRIANGLE | {r.AREA.of("a"): RESTING[r.MOMENT] * 0.4, r.AREA.of("b"): RESTING[r.MOMENT] * 1.1}
HALVES |= {r.HEIGHT.of(name): RESTING[r.MOMENT] / 3 for name in "ab"}


def each(values, source, *relations):
    return [Example(relation, values, source) for relation in relations]


EXAMPLES = [
    *each(RING, "integrated over thin rings", r.AREA_OF_SECTION, r.MOMENT_OF_SECTION),
    Example(r.MASS_OF_SECTION, {r.DENSITY: 7800, r.SECTION: 0.002, r.LINE_MASS: 15.6}, "worked in round numbers"),
    *each(RESTING, "finite elements", r.REST_OF_SPAN, r.SIMPLE_MOMENT, r.SIMPLE_DEFLECTION, r.SIMPLE_BEAM),
    *each(OVERHUNG, "finite elements", r.CANTILEVER_MOMENT, r.CANTILEVER_DEFLECTION, r.CANTILEVER_BEAM),
    *each(BUILT_IN, "finite elements", r.FIXED_MOMENT, r.FIXED_LEFT_MOMENT, r.FIXED_RIGHT_MOMENT),
    *each(BUILT_IN, "finite elements", r.FIXED_DEFLECTION, r.FIXED_BEAM),
    *each(RESTING, "finite elements", r.SIMPLE_SAG, r.SIMPLE_INFLUENCE),
    *each(OVERHUNG, "finite elements", r.CANTILEVER_SAG, r.CANTILEVER_INFLUENCE),
    *each(BUILT_IN, "finite elements", r.FIXED_SAG, r.FIXED_INFLUENCE),
    Example(r.BY_TRIANGLE, TRIANGLE, "finite elements"),
    Example(r.BY_TRIANGLES, HALVES, "finite elements", ("a", "b")),
    Example(r.SUPERPOSED, TOGETHER, "finite elements", ("a", "b")),
    Example(r.RAYLEIGH, TOGETHER, "Rayleigh's quotient of the matrices", ("a", "b")),
    *each(ROUND, "worked in round numbers", r.MOMENT_OF_RECTANGLE, r.EVENLY_SPREAD, r.MASS_OF_WEIGHT),
    *each(ROUND, "worked in round numbers", r.AS_A_SPRING, r.FORCE_OF_WHIRL, r.STRESSES_ADDED),
    Example(r.BELOW_CRITICAL, spinning(40) | {r.UNSAFE_FROM: 40}, "the balance of forces on the disc"),
    Example(r.ABOVE_CRITICAL, spinning(65) | {r.UNSAFE_TO: 65}, "the balance of forces on the disc"),
    Example(r.DUNKERLEY, THREE_LOADS, "loaded-shaft, with its deflections by hand", ("a", "b", "c")),
    Example(r.DUNKERLEY_WITH_SHAFT, {r.LOADS_FREQUENCY: 15, r.OWN_FREQUENCY: 20, r.FREQUENCY: 12}, "round numbers"),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.WEIGHT_OF_MASS, r.ONE_MASS, r.WHIRLING),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.RATIO_OF_SPEEDS, r.RADIUS_OF_WHIRL),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.MOMENT_OF_WHIRL, r.BENDING_STRESS),
    Example(r.CANTILEVER_STRETCH, BARS | {r.STRETCH: 1000 / 40e6}, "a bar as a spring"),
    Example(r.FIXED_STRETCH, BARS | {r.STRETCH: 1000 / 50e6}, "two bars as springs in parallel"),
]
