"""Reciprocating masses. A piston's forces are the harmonics of its exact motion, and extremes are found by search."""

import math

import numpy as np

from polygon.topics.balance.relations import ANGLE, MR, MRL, PLANE, RESULTANT
from polygon.topics.balance.relations import WAY as PHASE
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO
from polygon.topics.reciprocating import relations as r
from relations import Example

TURN = np.linspace(0, 2 * np.pi, 7200, endpoint=False)


def harmonic(order, mass, crank, ratio, speed):
    """The amplitude of the inertia force of one order, from the piston's exact distance from the shaft."""
    distance = crank * (np.cos(TURN) + np.sqrt(ratio**2 - np.sin(TURN) ** 2))
    return mass * (order * speed) ** 2 * 2 * np.mean(distance * np.cos(order * TURN))


def shaking(order, axes):
    """The force on the frame through one turn, where that of each piston has an amplitude of one."""
    return sum(np.exp(1j * axis) * np.cos(order * (TURN - axis)) for axis in np.radians(axes))


def turning_part(force, times):
    """The part of a force that turns so many times for each turn of the crank."""
    return np.mean(force * np.exp(-1j * times * TURN))


def crank_of(times, axis, at):
    """Where that part of one piston's force points, with the real crank at an angle."""
    return math.degrees(np.angle(turning_part(shaking(abs(times), [axis]), times))) + times * at


# A long rod, for which the book's series is exact enough.
PISTON = {r.MASS: 1.5, CRANK: 0.05, ROD_RATIO: 100, r.SPEED: 300}
FIRST, SECOND = (harmonic(order, 1.5, 0.05, 100, 300) for order in (1, 2))
HALF = abs(turning_part(shaking(1, [30]), 1))

# The reference problem partial-balance, with its forces added as vectors at 220°, where both components are negative.
SPEED = 8 * math.pi
PARTIAL = {r.MASS: 50, CRANK: 0.15, r.REVOLVING: 37, r.REVOLVING_RADIUS: 0.15, r.FRACTION: 2 / 3, r.SPEED: SPEED}
PARTIAL |= {r.BALANCE_RADIUS: 0.4, r.BALANCE_MASS: 26.375, r.CRANK_ANGLE: 220}
PRIMARY, REVOLVING, BALANCE = (
    harmonic(1, mass, arm, 4, SPEED) for mass, arm in ((50, 0.15), (37, 0.15), (26.375, 0.4))
)
PARTIAL |= {r.PRIMARY: PRIMARY, r.REVOLVING_FORCE: REVOLVING, r.SPARE_FORCE: BALANCE - REVOLVING}
WAY = np.exp(1j * math.radians(220))
UNBALANCED = PRIMARY * WAY.real + REVOLVING * WAY
BALANCED = UNBALANCED - BALANCE * WAY

# A 60° V-twin whose pistons each give 1 N, of 2 kg on cranks of 50 mm, with 3 kg revolving at 40 mm for each.
VEE = shaking(1, [-30, 30])
CRANKS = {r.DIRECT: abs(turning_part(VEE, 1)), r.REVERSE: abs(turning_part(VEE, -1)), r.COUNT: 2, r.HALF_FORCE: HALF}
CRANKS |= {r.PRIMARY: np.abs(VEE).max(), r.LEAST: np.abs(VEE).min()}
VEE_MR = 2 * 0.05 * CRANKS[r.DIRECT]
VEE_MASS = {r.MASS: 2, CRANK: 0.05, r.COUNT: 2, r.REVOLVING: 3, r.REVOLVING_RADIUS: 0.04, RESULTANT: VEE_MR}
VEE_MASS |= {r.BALANCE_RADIUS: 0.08, r.BALANCE_MASS: 4.25}
AT_50 = {r.AXIS: 20, r.CRANK_ANGLE: 50, r.ORDER: 2}

# The reference problem locomotive.
LOCOMOTIVE = {r.MASS: 180, r.REVOLVING: 150, r.FRACTION: 2 / 3, CRANK: 0.3, r.SPEED: 10 * math.pi, r.PITCH: 0.7}
LOCOMOTIVE |= {r.AT_PIN: 270, r.WHEEL_MASS: 105.34, r.BALANCE_RADIUS: 0.6, r.WHEELS_APART: 1.5}
LOCOMOTIVE |= {r.HAMMER_BLOW: 27725, r.TRACTIVE: 25124, r.SWAYING: 8793.4}
SHARE = 27725 / (10 * math.pi) ** 2
LOCOMOTIVE |= {r.SHARE: SHARE, r.SHARE_MASS: SHARE / 0.6, MRL: abs(36 * 0.4 + 36j * 1.1)}
LIFTING = LOCOMOTIVE | {r.WHEEL_LOAD: 4 * 27725, r.LIFT_SPEED: 20 * math.pi}
RAIL = 40000 + 27725 * np.sin(TURN)
RAILS = {r.WHEEL_LOAD: 40000, r.HAMMER_BLOW: 27725, r.RAIL_GREATEST: RAIL.max(), r.RAIL_LEAST: RAIL.min()}

# A rod of 1.8 kg and 300 mm, with its centre 50 mm from the crank pin: two masses with that sum and that centre.
BIG_END, SMALL_END = np.linalg.solve([[1, 1], [0, 0.3]], [1.8, 1.8 * 0.05])
PARTS = {r.PISTON_MASS: 1.2, r.ROD_MASS: 1.8, r.ROD_CENTRE: 0.05, ROD: 0.3, r.MASS: 1.2 + SMALL_END}
PARTS |= {r.CRANK_MASS: 3, r.CRANK_CENTRE: 0.04, CRANK: 0.06, r.COUNT: 2, r.REVOLVING: BIG_END + 1}

# The secondary force of pistons at 10° and 50°, and the second of its two greatest values in a half turn.
SKEWED = shaking(2, [10, 50])
GREATEST_AT = 1800 + np.argmax(np.abs(SKEWED[1800:3600]))
MEETING = {r.DIRECT_WAY: 30, r.REVERSE_WAY: 90, r.ORDER: 2, r.HALF_TURNS: 180}
MEETING |= {r.PEAK: math.degrees(TURN[GREATEST_AT]), r.AXIS: np.angle(SKEWED[GREATEST_AT], deg=True) % 180 + 180}
# A secondary resultant of 80 N, which is at 50° when the crank is at 0°.
PROJECTION = np.abs((80 * np.exp(1j * (2 * TURN + math.radians(50)))).real)
IN_LINE = {r.ORDER: 2, PHASE: 50, r.HALF_TURNS: 180, r.PEAK: math.degrees(TURN[np.argmax(PROJECTION[:1800])])}
IN_LINE |= {r.PRIMARY: 80, r.CRANK_ANGLE: 40, r.PISTON_FORCE: PROJECTION[800]}
# The V-twin at 10 rad/s, with 5 kg where 4.25 kg would balance it.
OVERBALANCED = VEE_MASS | {r.SPEED: 10, r.DIRECT: 100 * VEE_MR, r.BALANCE_MASS: 5, r.TURNING: 0.75 * 0.08 * 100}
ROUND = "worked in round numbers"

EXAMPLES = [
    *(Example(each, PARTS, "the rod's mass and first moment kept") for each in (r.AT_SMALL_END, r.AT_BIG_END)),
    *(Example(each, RAILS, "searched through a turn") for each in (r.PRESSING, r.RELIEVING)),
    *(Example(each, MEETING, "searched through a turn") for each in (r.MEETING_AT, r.MEETING_ALONG)),
    *(Example(each, IN_LINE, "searched through a turn") for each in (r.ALONG_THE_STROKE_AT, r.PROJECTED)),
    *(
        Example(each, {r.MOST_ALONG: a, r.MOST_ACROSS: b, r.RESIDUAL_GREATEST: 5, r.RESIDUAL_LEAST: 3}, "an ellipse")
        for each in (r.THE_GREATER, r.THE_LESSER)
        for a, b in ((3, 5), (5, 3))
    ),
    Example(r.BOTH_ORDERS, {r.PRIMARY: 40, r.SECONDARY: -10, r.TOTAL: 30}, ROUND),
    Example(r.NET_TURNING, OVERBALANCED, "the force of the 0.75 kg too many"),
    Example(r.PRIMARY_FORCE, PISTON | {r.PRIMARY: FIRST}, "the first harmonic"),
    Example(r.SECONDARY_FORCE, PISTON | {r.SECONDARY: SECOND}, "the second harmonic"),
    Example(r.PARTIAL_BALANCE, PARTIAL, "partial-balance"),
    Example(r.SPARE, PARTIAL, "the force of partial-balance's mass, less that of the revolving mass"),
    Example(r.REVOLVES, PARTIAL, "the first harmonic of the crank pin's motion"),
    Example(r.BALANCED_ALONG, PARTIAL | {r.ALONG: abs(BALANCED.real)}, "vectors added"),
    Example(r.BALANCED_ACROSS, PARTIAL | {r.ACROSS: abs(BALANCED.imag)}, "vectors added"),
    Example(r.UNBALANCED_ALONG, PARTIAL | {r.ALONG: abs(UNBALANCED.real)}, "vectors added"),
    Example(r.UNBALANCED_ACROSS, PARTIAL | {r.ACROSS: abs(UNBALANCED.imag)}, "vectors added"),
    Example(r.PRIMARY_HALF, PISTON | {r.HALF_MR: HALF * FIRST / 300**2}, "the part of a harmonic that turns"),
    Example(r.SECONDARY_HALF, PISTON | {r.HALF_MR: HALF * SECOND / 300**2}, "the part of a harmonic that turns"),
    Example(r.HALVED, {r.PRIMARY: 80, r.HALF_FORCE: 80 * HALF}, "the part of a harmonic that turns"),
    Example(r.DIRECT_CRANK, AT_50 | {ANGLE: crank_of(2, 20, 50)}, "the phase of the part that turns forward"),
    Example(r.REVERSE_CRANK, AT_50 | {ANGLE: crank_of(-2, 20, 50)}, "the phase of the part that turns backward"),
    Example(r.ALONG_STROKE, AT_50 | {r.PRIMARY: 80, r.PISTON_FORCE: 40}, "30° past dead centre, and cos 60° is a half"),
    Example(r.ALL_TOGETHER, CRANKS, "the part of a V-twin's force that turns with the crank"),
    Example(r.AGREEING, CRANKS, "the greatest force of a V-twin, by search"),
    Example(r.OPPOSING, CRANKS, "the least force of a V-twin, by search"),
    Example(r.CANCELS_RESULTANT, VEE_MASS, "0.1 kg m turns with the crank, and 0.24 kg m revolves"),
    Example(r.CANCELS_HALVES, VEE_MASS, "0.1 kg m turns with the crank, and 0.24 kg m revolves"),
    Example(r.EVEN_SPACING, {r.CYCLE: 720, r.COUNT: 6, r.SPACING: 120}, "a four-stroke six"),
    Example(r.IN_ORDER, {r.PLACE: 2, r.SPACING: 120, ANGLE: 240}, ROUND),
    Example(r.MIDWAY, {r.FIRST_PLANE: -0.4, r.LAST_PLANE: 0.2, PLANE: -0.1}, ROUND),
    Example(r.SECONDARY_SIDE, {MR: 0.075, ROD_RATIO: 100, r.SIDE: SECOND / 300**2}, "the second harmonic"),
    Example(r.SECONDARY_ANGLE, {r.CRANK_ANGLE: 50, ANGLE: crank_of(2, 0, 50)}, "the phase of the second harmonic"),
    Example(r.ROLLING, {r.SPEED: 4 * math.pi, r.WHEEL_DIAMETER: 1.8, r.ROAD_SPEED: 11.3097}, "two rims a second"),
    Example(r.LEFT_WHEEL, {r.MIDDLE: 0.35, r.WHEELS_APART: 1.5, PLANE: -0.4}, ROUND),
    Example(r.RIGHT_WHEEL, {r.MIDDLE: 0.35, r.WHEELS_APART: 1.5, PLANE: 1.1}, ROUND),
    Example(r.MASS_AT_PIN, LOCOMOTIVE, ROUND),
    Example(r.MASS_MOVED_TO_PIN, LOCOMOTIVE | {r.REVOLVING_RADIUS: 0.2, r.AT_PIN: 220}, ROUND),
    Example(r.BALANCED_SIDE, LOCOMOTIVE | {r.SIDE: 36}, ROUND),
    Example(r.UNBALANCED_SIDE, LOCOMOTIVE | {r.SIDE: 18}, ROUND),
    Example(r.GREATER_SHARE, {r.LEFT_SHARE: 30, r.RIGHT_SHARE: 20, r.SHARE: 30}, ROUND),
    Example(r.GREATER_SHARE, {r.LEFT_SHARE: 20, r.RIGHT_SHARE: 30, r.SHARE: 30}, ROUND),
    *(Example(each, LOCOMOTIVE, "locomotive") for each in (r.WHEEL_SHARE, r.IN_PROPORTION, r.HAMMERING)),
    *(Example(each, LOCOMOTIVE, "locomotive") for each in (r.QUARTERED_PULL, r.QUARTERED_SWAY)),
    *(
        Example(each, LIFTING, "locomotive: twice the speed, four times the blow")
        for each in (r.SHARE_LIFTS, r.MASS_LIFTS)
    ),
]
