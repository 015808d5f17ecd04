"""Torsional vibration. Frequencies and amplitudes are the eigenvalues and eigenvectors of matrices written by hand."""

import math

import numpy as np

from polygon.topics.torsion import relations as r
from relations import Example


def modes(stiffness, inertias):
    squares, shapes = np.linalg.eig(np.diag(1 / np.array(inertias)) @ np.array(stiffness))
    order = np.argsort(squares)
    return squares[order], shapes.T[order]


RADII = np.linspace(0.015, 0.025, 2001)
RING = {r.DIAMETER: 0.05, r.BORE: 0.03, r.POLAR: np.trapezoid(math.tau * RADII**3, RADII)}
GEARED = {r.INERTIA.of("a"): 18, r.REDUCTION.of("a"): 3, r.INERTIA.of("b"): 20, r.REDUCTION.of("b"): 2, r.REFERRED: 7}
# Twice as thick is 16 times as stiff. A third of the speed has thrice the torque, and its twist counts thrice.
STEP = {r.REDUCTION: 3, r.LENGTH: 0.8, r.FIRST_DIAMETER: 0.04, r.DIAMETER: 0.08, r.PLAIN: 0.45}
STEP |= {r.FIRST_POLAR: 2e-7, r.POLAR: 32e-7}
STEPPED = {r.MODULUS: 80e9, r.FIRST_POLAR: 7.9964e-6, r.FIRST: 650.25, r.SECOND: 211.75, r.SPAN: 8.9552}
STEPPED |= {r.PLAIN_NODE: 2.19984, r.NODE: 0.85456, r.START: 0.6, r.PLAIN_START: 0.6, r.LENGTH: 0.5, r.PLAIN: 3.1424}
HELD = STEPPED | {r.INERTIA: 650.25, r.SPAN: 2.19984, r.FREQUENCY: 3.3657}

# Wall, 300, a rotor of 2, 500, a rotor of 5, 700, wall.
SQUARES, SHAPES = modes([[800, -500], [-500, 1200]], [2, 5])
TWO = {r.BEFORE: 300, r.BETWEEN: 500, r.AFTER: 700, r.FIRST: 2, r.SECOND: 5}
TWO |= {r.SUM: SQUARES.sum(), r.PRODUCT: SQUARES.prod()}
# Free: 2, 300, 5, 700, 3.
FREE_SQUARES, FREE_SHAPES = modes([[300, -300, 0], [-300, 1000, -700], [0, -700, 700]], [2, 5, 3])
THREE = {r.BEFORE: 300, r.AFTER: 700, r.FIRST: 2, r.SECOND: 5, r.THIRD: 3}
THREE |= {r.SUM: FREE_SQUARES[1:].sum(), r.PRODUCT: FREE_SQUARES[1:].prod()}
MIDDLE = THREE | dict(zip((r.PREVIOUS, r.AMPLITUDE, r.NEXT), FREE_SHAPES[1], strict=True))
MIDDLE |= {r.INERTIA: 5, r.OMEGA: FREE_SQUARES[1] ** 0.5}
END = {r.AMPLITUDE: FREE_SHAPES[1][1], r.NEXT: FREE_SHAPES[1][2], r.INERTIA: 3, r.BEFORE: 700, r.OMEGA: MIDDLE[r.OMEGA]}
PAIR_SQUARES, (_, PAIR) = modes([[300, -300], [-300, 300]], [2, 5])
CROSSING = {
    r.PLAIN_START: 3,
    r.SPAN: 5,
    r.AMPLITUDE: 0.8,
    r.NEXT: -1.2,
    r.PLAIN_NODE: np.interp(0, [-0.6, 0.4], [8, 3]),
}
DISC = {r.DENSITY: 7800, r.THICKNESS: 0.02, r.DISC_DIAMETER: 0.05, r.DISC_BORE: 0.03}
DISC |= {r.MASS: 156 * np.trapezoid(math.tau * RADII, RADII), r.INERTIA: 156 * RING[r.POLAR]}
# 1 N m twists the first by 1/200 rad. The second bears 3 N m and twists 1/150 rad, which counts thrice.
SERIES = {r.STIFFNESS.of("a"): 200, r.REDUCTION.of("a"): 1, r.STIFFNESS.of("b"): 450, r.REDUCTION.of("b"): 3}
SERIES |= {r.SPAN_STIFFNESS: 40}
# The roots of 2 s² + 48 s + 800 are −12 ± 16 i.
DAMPED = {r.INERTIA: 2, r.DAMPING: 48, r.OMEGA: 20, r.FACTOR: 0.6, r.DECREMENT: 12 * math.tau / 16, r.CYCLES: 0.5}
DAMPED |= {r.FREQUENCY: 20 / math.tau, r.DAMPED_FREQUENCY: 16 / math.tau, r.FIRST_SWING: 9}
DAMPED |= {r.LAST_SWING: 9 * math.exp(-12 * math.pi / 16)}

EXAMPLES = [
    *(Example(relation, DISC, "integrated over thin rings") for relation in (r.MASS_OF_DISC, r.INERTIA_OF_DISC)),
    Example(r.IN_SERIES, SERIES, "twists added by hand", ("a", "b")),
    Example(r.GEARED_SHAFT, {r.STIFFNESS: 450, r.REDUCTION: 3, r.SPAN_STIFFNESS: 50}, "the second of those shafts"),
    Example(r.ONE_CYCLE, {r.FREQUENCY: 50, r.PERIOD: 0.02}, "by definition"),
    Example(r.RESONANCE, {r.FREQUENCY: 50, r.CRITICAL: 314.159}, "by definition"),
    Example(r.TWO_ROTORS, {r.BETWEEN: 300, r.FIRST: 2, r.SECOND: 5, r.OMEGA: PAIR_SQUARES[1] ** 0.5}, "eigenvalues"),
    *(Example(each, DAMPED, "the roots, by hand") for each in (r.OBSERVED_DECREMENT, r.FACTOR_BY_DECREMENT)),
    *(Example(each, DAMPED, "the roots, by hand") for each in (r.SHARE_OF_CRITICAL, r.SLOWED)),
    Example(r.INERTIA_OF_ROTOR, {r.MASS: 900, r.GYRATION: 0.85, r.INERTIA: 650.25}, "worked by hand"),
    Example(r.GEARED_ROTOR, {r.INERTIA: 18, r.REDUCTION: 3, r.REFERRED: 2}, "each has 9 J, at 1 and at 3 rad/s"),
    Example(r.GEARED_ROTORS, GEARED, "36 J and 90 J, with the first shaft at 6 rad/s", ("a", "b")),
    Example(r.POLAR_MOMENT, RING, "integrated over thin rings"),
    Example(r.SOLID_EQUIVALENT, STEP, "worked in round numbers"),
    Example(r.HOLLOW_EQUIVALENT, STEP, "worked in round numbers"),
    Example(r.END_TO_END, {r.PLAIN.of("a"): 0.6, r.PLAIN.of("b"): 0.5, r.SPAN: 1.1}, "by definition", ("a", "b")),
    Example(r.TORSION, {r.MODULUS: 80e9, r.FIRST_POLAR: 1e-6, r.SPAN: 2, r.STIFFNESS: 40e3}, "round numbers"),
    Example(r.IN_HERTZ, {r.OMEGA: 314.159, r.FREQUENCY: 50}, "by definition"),
    Example(r.ONE_ROTOR, {r.BEFORE: 300, r.AFTER: 500, r.INERTIA: 2, r.OMEGA: 20}, "worked in round numbers"),
    Example(r.HELD_AT_NODE, HELD, "two-rotor-stepped, with the values between by hand"),
    Example(r.NODE_OF_TWO, STEPPED, "two-rotor-stepped, with the values between by hand"),
    Example(r.REAL_NODE, STEPPED, "two-rotor-stepped, with the values between by hand"),
    *(Example(relation, TWO, "eigenvalues") for relation in (r.SUM_FOR_TWO, r.PRODUCT_FOR_TWO)),
    *(Example(relation, THREE, "eigenvalues") for relation in (r.SUM_FOR_THREE, r.PRODUCT_FOR_THREE)),
    Example(r.LOWER_ROOT, TWO | {r.OMEGA: SQUARES[0] ** 0.5}, "eigenvalues"),
    Example(r.UPPER_ROOT, TWO | {r.OMEGA: SQUARES[1] ** 0.5}, "eigenvalues"),
    Example(r.OPPOSITE_SWINGS, {r.FIRST: 2, r.SECOND: 5, r.NEXT: PAIR[1] / PAIR[0]}, "an eigenvector"),
    Example(r.NEXT_AMPLITUDE, MIDDLE, "an eigenvector"),
    Example(r.LAST_AMPLITUDE, END, "an eigenvector"),
    Example(r.NODE_IN_SPAN, CROSSING, "interpolated"),
]
