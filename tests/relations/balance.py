"""Rotating masses. Sums are taken with complex numbers, and forces by differentiating the motion of a mass."""

import cmath
import math

import numpy as np

from polygon.topics.balance import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example


def polar(size, angle):
    return cmath.rect(size, math.radians(angle))


def way(vector):
    return math.degrees(cmath.phase(vector))


def pull(mr, speed, instant=1e-5):
    """Mass times acceleration, from three positions on the circle."""
    before, now, after = (cmath.rect(mr, speed * time) for time in (-instant, 0, instant))
    return abs(before - 2 * now + after) / instant**2


# The reference problem single-plane, which 116.10 kg at 200 mm and 201.31° balances.
MASSES = {"A": (40, 0), "B": (45, 45), "C": (60, 120), "D": (78, 255)}
TOTAL = sum(polar(*each) for each in MASSES.values())
SIDES = {r.MR.of(name): mr for name, (mr, _) in MASSES.items()}
SIDES |= {r.ANGLE.of(name): angle for name, (_, angle) in MASSES.items()}
SUMS = {r.HORIZONTAL: TOTAL.real, r.VERTICAL: TOTAL.imag}
BALANCED = {r.MASS: 116.10, r.RADIUS: 0.2, r.RESULTANT: abs(TOTAL), r.WAY: way(TOTAL), r.ANGLE: 201.31}
# The reference problem two-plane: 184.06 kg at 100 mm, 400 mm from X, cancels the couples of the rest.
COUPLES = polar(-1.6, 0) + polar(4.2, 45) + polar(7.2, 115) + polar(9.6, 235)
CANCELLED = {r.MASS: 184.06, r.RADIUS: 0.1, r.MRL: abs(COUPLES)}
# 3 kg m at 0.2 m and 1 kg m at 0.7 m, on bearings at 0 and 0.5 m: the equations of forces and of moments about the far one.
NEAR, FAR = np.linalg.solve([[1, 1], [-0.5, 0]], [3 + 1, 3 * (0.2 - 0.5) + 1 * (0.7 - 0.5)])
BEARINGS = {r.HORIZONTAL: 4, r.MRL: 1.3, r.ARM: 0.5, r.NEAR_SHARE: NEAR, r.MR: FAR}
# Two sides that cancel a resultant: the triangle is made forwards, and each relation must undo it.
ONE, OTHER = polar(3, 200), polar(2, 285)
REST = -(ONE + OTHER)
TRIANGLE = {r.FIRST: 3, r.FIRST_ANGLE: 200, r.SECOND: 2, r.SECOND_ANGLE: 285, r.RESULTANT: abs(REST), r.WAY: way(REST)}
TRIANGLE |= {r.HORIZONTAL: REST.real, r.VERTICAL: REST.imag}
# 40 kg at 0.3 m and 25 kg at 0.9 m, on bearings 1.2 m apart: forces, and moments about the far bearing.
ON_NEAR, ON_FAR = np.linalg.solve([[1, 1], [1.2, 0]], [65 * 9.81, 9.81 * (40 * 0.9 + 25 * 0.3)])
WEIGHTS = {r.MASS.of("A"): 40, r.ARM.of("A"): 0.3, r.MASS.of("B"): 25, r.ARM.of("B"): 0.9, GRAVITY: 9.81, r.SPAN: 1.2}
DOWNWARD = 350 - 90 * np.sin(np.linspace(0, 2 * np.pi, 721))
LOADS = {r.STATIC: 350, r.FORCE: 90, r.GREATEST: DOWNWARD.max(), r.LEAST: DOWNWARD.min()}
ROUND = "worked in round numbers"

EXAMPLES = [
    Example(r.FORCE_SIDE, {r.MASS: 300, r.RADIUS: 0.07, r.MR: 21}, ROUND),
    Example(r.COUPLE_SIDE, {r.MR: 16, r.ARM: -0.1, r.MRL: -1.6}, ROUND),
    Example(r.WEIGHT_OF_MASS, {r.MASS: 31.978, GRAVITY: 9.81, r.WEIGHT: 313.70}, "single-plane-weights"),
    Example(r.DISTANCE, {r.PLANE: 0.7, r.BASE_PLANE: 0.1, r.ARM: 0.6}, ROUND),
    Example(r.TIED_PLANE, {r.BASE_PLANE: 0.1, r.PLANE_OFFSET: 0.4, r.PLANE: 0.5}, ROUND),
    Example(
        r.TIED_ANGLE,
        {r.BASE_ANGLE: 45, r.ANGLE_OFFSET: 70, r.ANGLE: way(polar(1, 45) * polar(1, 70))},
        "one turn after another",
    ),
    Example(
        r.TURNED,
        {r.ANGLE: 25, r.FIRST_WAY: way(3 + 4j), r.WAY: way(polar(3, 25) + polar(4, 115))},
        "two vectors at right angles, added before and after a turn",
    ),
    Example(r.HORIZONTAL_SUM, SIDES | SUMS, "vectors added", tuple(MASSES)),
    Example(r.VERTICAL_SUM, SIDES | SUMS, "vectors added", tuple(MASSES)),
    Example(r.SIZE_OF_RESULTANT, SUMS | {r.RESULTANT: 116.10 * 0.2}, "single-plane"),
    Example(r.WAY_OF_RESULTANT, SUMS | {r.WAY: 21.31}, "single-plane", tolerance=5e-4),
    Example(r.OPPOSITE_WAY, BALANCED, "single-plane"),
    Example(r.SAME_WAY, {r.WAY: way(polar(0.2, 30)), r.ANGLE: 30}, "a hole drilled where the only mass lies"),
    Example(r.FORCES_CANCEL, BALANCED, "single-plane"),
    Example(r.COUPLES_CANCEL, CANCELLED | {r.ARM: 0.4}, "two-plane"),
    *(
        Example(each, TRIANGLE, "vectors added")
        for each in (r.X_PART, r.Y_PART, r.ELIMINATED, r.BACK_HORIZONTALLY, r.BACK_VERTICALLY, r.ALONG_THE_SECOND)
    ),
    Example(r.COSINE_RULE, TRIANGLE | {r.CORNER: way(-REST / ONE)}, "vectors added"),
    Example(r.SINE_RULE, TRIANGLE | {r.CORNER: way(ONE / OTHER)}, "vectors added"),
    Example(
        r.MASS_OF_DISC,
        {r.DISC_DIAMETER: 0.075, r.THICKNESS: 0.025, r.DENSITY: 7000, r.MASS: 0.77313},
        "110.447 cm³ at 7 g/cm³",
    ),
    Example(r.REACTS, {r.FORCE: 90, r.REACTION: 90}, "Newton's third law"),
    Example(r.WEIGHT_ON_FAR, WEIGHTS | {r.STATIC: ON_FAR}, "the two equations of a beam", ("A", "B")),
    Example(
        r.WEIGHT_ON_NEAR,
        WEIGHTS | {r.STATIC: ON_NEAR, r.OTHER_STATIC: ON_FAR},
        "the two equations of a beam",
        ("A", "B"),
    ),
    *(Example(each, LOADS, "searched through a turn") for each in (r.POINTING_DOWN, r.POINTING_UP)),
    Example(r.CENTRIFUGAL_FORCE, {r.MR: 0.9, r.SPEED: 78, r.FORCE: pull(0.9, 78)}, "differentiated"),
    Example(
        r.CENTRIFUGAL_COUPLE,
        {r.MRL: 0.27, r.SPEED: 78, r.COUPLE: 0.3 * pull(0.9, 78)},
        "differentiated, on an arm of 0.3 m",
    ),
    Example(
        r.FORCE_OF_SUMS,
        SUMS | {r.SPEED: 20, r.FORCE: pull(116.10 * 0.2, 20)},
        "differentiated, for the mass that balances single-plane",
    ),
    Example(r.FAR_BEARING, BEARINGS, "the two equations of a beam"),
    Example(r.NEAR_BEARING, BEARINGS, "the two equations of a beam"),
    Example(
        r.FAR_LOAD,
        {r.MRL: abs(polar(0.27, 135) + polar(0.45, 210)), r.ARM: 0.5, r.SPEED: 25 * math.pi, r.FORCE: 7175.6},
        "bearing-loads",
    ),
]
