"""Cams. Each law is integrated from the shape of its acceleration, and the geometry is taken from points of a path."""

import cmath
import math

import numpy as np

from polygon.topics.cam import laws
from polygon.topics.cam import relations as r
from relations import Example

LEVEL, LIFT, SPAN, SPEED = 0.007, 0.04, 100, 30
STEPS = 100_000
FRACTIONS = np.linspace(0, 1, STEPS + 1)
MIDDLES = (FRACTIONS[1:] + FRACTIONS[:-1]) / 2
STEP = math.radians(SPAN) / STEPS
# The acceleration of each, to no scale. The 3-4-5 has the cubic that is nil at both ends and at the middle.
UNEQUAL = laws.unequal_parabolic(2 / 3)
SHAPES = {
    UNEQUAL: np.where(MIDDLES < 0.6, 2.0, -3.0),
    laws.HARMONIC: np.cos(np.pi * MIDDLES),
    laws.PARABOLIC: np.sign(0.5 - MIDDLES),
    laws.CYCLOIDAL: np.sin(2 * np.pi * MIDDLES),
    laws.POLYNOMIAL: np.polyval(np.poly([0, 0.5, 1]), MIDDLES),
}


def integral(rates):
    return np.concatenate([[0], np.cumsum(rates) * STEP])


def integrated(law):
    """Displacement, slope and bend through a rise from rest, scaled to reach the lift."""
    if law is laws.UNIFORM:
        bend, slope = np.zeros(STEPS), np.ones(STEPS + 1)
    else:
        bend = SHAPES[law]
        slope = integral(bend)
    rise = integral((slope[1:] + slope[:-1]) / 2)
    scale = LIFT / rise[-1]
    return scale * rise, scale * slope, scale * np.interp(FRACTIONS, MIDDLES, bend)


def examples_of(law):
    rise, slope, bend = integrated(law)
    values = {r.LEVEL: LEVEL, r.LIFT: LIFT, r.SPAN: SPAN, r.SPEED: SPEED, r.REACH: slope.max()}
    values |= {r.VELOCITY: SPEED * slope.max(), r.ACCELERATION: SPEED**2 * bend.max()}
    values |= {r.RETARDATION: -(SPEED**2) * bend.min(), r.SPLIT: FRACTIONS[slope.argmax()]}
    for relation in filter(None, (law.reach, law.velocity, law.acceleration, law.retardation)):
        yield Example(relation, values, "the peak of the integrated motion")
    for piece in law.pieces:
        k = round(STEPS * (piece.first + 0.29 * (piece.last - piece.first)))
        here = {r.FRACTION: FRACTIONS[k], r.DISPLACEMENT: LEVEL + rise[k], r.SLOPE: slope[k], r.BEND: bend[k]}
        for relation in filter(None, (piece.lift, piece.slope, piece.bend)):
            yield Example(relation, values | here, "integrated")


def trace_point(offset, angle):
    """On a clockwise cam, of a follower that is 60 mm up at the angle 0, with a slope of 25 mm and a bend of −35 mm."""
    return complex(offset, 0.06 + 0.025 * angle - 0.035 * angle**2 / 2) * cmath.rect(1, angle)


def radius_through(a, b, c):
    return abs(a - c) / (2 * abs(math.sin(cmath.phase((a - b) / (c - b)))))


def pitch_curve(offset):
    before, here, after = (trace_point(offset, angle) for angle in (-1e-4, 0, 1e-4))
    tangent = before - after  # it is level if the pressure angle is nil
    values = {r.OFFSET: offset, r.SEAT: 0.048, r.DISPLACEMENT: 0.012, r.HEIGHT: 0.06, r.SLOPE: 0.025, r.BEND: -0.035}
    values[r.PRESSURE_ANGLE] = abs(math.degrees(cmath.phase(tangent)))
    return values | {r.PITCH_CURVATURE: radius_through(before, here, after)}


# An eccentric circle of radius 50 mm, 20 mm off its shaft, 60° from its lowest: s = 20 (1 − cos θ) mm.
ECCENTRIC = {r.BASE: 0.03, r.DISPLACEMENT: 0.01, r.BEND: 0.01, r.CURVATURE: 0.05}
ROUND = {r.BASE: 0.04, r.ROLLER_DIAMETER: 0.02, r.ROLLER: 0.01, r.PRIME: 0.05, r.OFFSET: 0.03, r.SEAT: 0.04}
ROUND |= {r.DISPLACEMENT: 0.015, r.HEIGHT: 0.055, r.PITCH_CURVATURE: 0.05, r.CURVATURE: 0.04}
ROUND |= {r.RISE_REACH: 0.012, r.RETURN_REACH: 0.018, r.FACE_WIDTH: 0.03}
IN_ROUND_NUMBERS = (r.HALF_DIAMETER, r.PRIME_CIRCLE, r.RAISED, r.INSIDE_ROLLER, r.ON_BASE_CIRCLE, r.BOTH_SIDES)
HARMONIC_CAM = {r.LIFT: 0.04, r.SPAN: 90, r.SPEED: 10 * math.pi, r.ACCELERATION: 78.957}
TIMED = {r.CYCLE_TIME: 0.5, r.SPEED: 12.5664, r.DURATION: 0.125, r.SPAN: 90}
TIMED |= {r.AT_ANGLE: 150, r.AT_START: 120, r.AT_FRACTION: 1 / 3}
# s = sin θ, with θ = 3 t, differentiated by the angle and by the time.
BEFORE, NOW, AFTER = (math.sin(3 * (0.2 + step)) for step in (-1e-4, 0, 1e-4))
WAVE = {r.SPEED: 3, r.AT_SLOPE: math.cos(0.6), r.AT_BEND: -math.sin(0.6)}
WAVE |= {r.AT_VELOCITY: (AFTER - BEFORE) / 2e-4, r.AT_ACCELERATION: (AFTER - 2 * NOW + BEFORE) / 1e-8}

EXAMPLES = [
    *(example for law in (*laws.LAWS, UNEQUAL) for example in examples_of(law)),
    Example(
        r.SPLIT_BY_RATIO, {r.ACCELERATION_RATIO: 2 / 3, r.SPLIT: 0.6}, "2 m/s² for 0.6 s is lost at 3 m/s² in 0.4 s"
    ),
    Example(r.ROLLING_CIRCLE, {r.LIFT: 0.0314159, r.ROLLING: 0.005}, "the girth of a circle 10 mm across"),
    Example(r.WHOLE_CYCLE, {r.DURATION.of("a"): 0.2, r.DURATION.of("b"): 0.3, r.CYCLE_TIME: 0.5}, "a sum", ("a", "b")),
    *(Example(relation, TIMED, "120 rpm, by hand") for relation in (r.ONE_TURN, r.TURNED, r.PART_WAY)),
    *(Example(relation, WAVE, "a sine wave") for relation in (r.VELOCITY_BY_SLOPE, r.ACCELERATION_BY_BEND)),
    Example(r.HARMONIC_ACCELERATION, HARMONIC_CAM, "harmonic-cam"),
    *(Example(relation, ROUND, "worked in round numbers") for relation in IN_ROUND_NUMBERS),
    Example(r.OFFSET_SEAT, ROUND, "a 3-4-5 triangle"),
    Example(r.COMMON_NORMAL, pitch_curve(0.014), "a short chord of the pitch curve"),
    Example(r.COMMON_NORMAL, pitch_curve(-0.036), "a short chord of the pitch curve"),
    Example(r.OFFSET_PITCH_CURVE, pitch_curve(0.014), "the circle through three close points"),
    Example(r.RADIAL_PITCH_CURVE, pitch_curve(0), "the circle through three close points"),
    Example(r.UNDER_FACE, ECCENTRIC, "an eccentric circle"),
    *(
        Example(
            r.WORSE_OF_TWO,
            {r.PRESSURE_ANGLE: one, r.OTHER_PRESSURE_ANGLE: other, r.WORST_PRESSURE_ANGLE: 31},
            "by inspection",
        )
        for one, other in ((24, 31), (31, 24))
    ),
]
