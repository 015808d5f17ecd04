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
    values = {r.LENGTH: SPAN, r.MODULUS: MODULUS, r.SECOND_MOMENT: SECOND_MOMENT, r.LINE_MASS: LINE_MASS}
    return values | {
        r.WEIGHT: WEIGHT,
        r.NEAR: 0.8,
        r.FAR: 2.2,
        r.DEFLECTION: shape[2 * LOADED],
        r.LEFT_MOMENT: abs((BENDING @ shape[:4])[1]),
        r.MOMENT: abs((BENDING @ shape[2 * LOADED : 2 * LOADED + 4])[1]),
        r.RIGHT_MOMENT: abs((BENDING @ shape[-4:])[3]),
        r.OWN_FREQUENCY: slowest**-0.5 / math.tau,
    }


RESTING, OVERHUNG, BUILT_IN = beam(SIMPLE), beam(CANTILEVER), beam(FIXED)
TRIANGLE = RESTING | {r.AREA: RESTING[r.MOMENT] * SPAN / 2, r.HEIGHT: RESTING[r.MOMENT] / 3}
# The same triangle, cut in two under the load.
HALVES = TRIANGLE | {r.AREA.of("a"): RESTING[r.MOMENT] * 0.4, r.AREA.of("b"): RESTING[r.MOMENT] * 1.1}
HALVES |= {r.HEIGHT.of(name): RESTING[r.MOMENT] / 3 for name in "ab"}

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


def each(values, source, *relations):
    return [Example(relation, values, source) for relation in relations]


EXAMPLES = [
    *each(RING, "integrated over thin rings", r.AREA_OF_SECTION, r.MOMENT_OF_SECTION),
    Example(r.MASS_OF_SECTION, {r.DENSITY: 7800, r.SECTION: 0.002, r.LINE_MASS: 15.6}, "worked in round numbers"),
    *each(RESTING, "finite elements", r.REST_OF_SPAN, r.SIMPLE_MOMENT, r.SIMPLE_DEFLECTION, r.SIMPLE_BEAM),
    *each(OVERHUNG, "finite elements", r.CANTILEVER_MOMENT, r.CANTILEVER_DEFLECTION, r.CANTILEVER_BEAM),
    *each(BUILT_IN, "finite elements", r.FIXED_MOMENT, r.FIXED_LEFT_MOMENT, r.FIXED_RIGHT_MOMENT),
    *each(BUILT_IN, "finite elements", r.FIXED_DEFLECTION, r.FIXED_BEAM),
    Example(r.BY_TRIANGLE, TRIANGLE, "finite elements"),
    Example(r.BY_TRIANGLES, HALVES, "finite elements", ("a", "b")),
    Example(r.DUNKERLEY, THREE_LOADS, "loaded-shaft, with its deflections by hand", ("a", "b", "c")),
    Example(r.DUNKERLEY_WITH_SHAFT, {r.LOADS_FREQUENCY: 15, r.OWN_FREQUENCY: 20, r.FREQUENCY: 12}, "round numbers"),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.WEIGHT_OF_MASS, r.ONE_MASS, r.WHIRLING),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.RATIO_OF_SPEEDS, r.RADIUS_OF_WHIRL),
    *each(WHIRLING, "whirling-shaft, with the values between by hand", r.MOMENT_OF_WHIRL, r.BENDING_STRESS),
    Example(r.CANTILEVER_STRETCH, BARS | {r.STRETCH: 1000 / 40e6}, "a bar as a spring"),
    Example(r.FIXED_STRETCH, BARS | {r.STRETCH: 1000 / 50e6}, "two bars as springs in parallel"),
]
