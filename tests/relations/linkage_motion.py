"""The motion of linkages. Loops are built from motions that are chosen first, and then differentiated numerically."""

import cmath
import math

import numpy as np
import shapely

from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical import loop_relations as loop
from relations import Example

STEP = 1e-4
DIFFERENCES = "finite differences of a motion chosen beforehand"
GEOMETRY = "points placed with complex numbers"
TURNS = "a whole turn of the crank, followed in small steps"
BY_HAND = "round numbers"


def path(start, rate, gain):
    return lambda t: start + rate * t + gain * t**2 / 2


def way(angle):
    return cmath.rect(1, angle)


def heading(vector):
    return math.degrees(cmath.phase(vector))


def velocity(point):
    return (point(STEP) - point(-STEP)) / (2 * STEP)


def acceleration(point):
    return (point(STEP) - 2 * point(0) + point(-STEP)) / STEP**2


def starts(first, second, rate):
    """The velocities or the accelerations of the two points from which a joint is reached."""
    p, q = rate(first), rate(second)
    sizes = {loop.V_P: abs(p), loop.A_P: abs(p), loop.V_Q: abs(q), loop.A_Q: abs(q)}
    return sizes | {loop.PHI_P: heading(p), loop.PHI_Q: heading(q)}


def examples(values, source, *relations):
    return [Example(relation, values, source) for relation in relations]


# An arm from a moving point, a second arm, and two guides that turn.
pivot = path(0.2 + 0.1j, 1.1 - 0.7j, -2 + 3.3j)
ARM = {r.RADIUS: 0.7, r.ANGLE: math.degrees(0.9), r.OMEGA: 1.7, r.ALPHA: -2.9}
arm_angle, other_angle, guide_angle = path(0.9, 1.7, -2.9), path(2.2, -1.3, 0.8), path(0.3, 2.3, 1.4)
slid, other_slid = path(0, 0.6, -1.9), path(0, -1.6, 0.7)
SLIDE = {r.BASE: math.degrees(0.3), loop.U: 0.6, loop.F: -1.9, loop.OBLIQUITY: math.degrees(0.9 - 0.3)}


def joint(t):
    return pivot(t) + 0.7 * way(arm_angle(t))


def other_pivot(t):
    return joint(t) - 0.45 * way(other_angle(t))


def under_block(t):
    """The point of the guide that the joint is passing."""
    return joint(t) - slid(t) * way(guide_angle(t))


def under_other_block(t):
    return joint(t) - other_slid(t) * way(other_angle(t))


def block_in_slot(t):
    """Sliding past the end of the arm, in a slot that turns with it."""
    return joint(t) + slid(t) * way(arm_angle(t) - 0.6)


def about_pivot(t):
    return joint(t) - pivot(t)


def halfway_round(t):
    """Another point of the arm's link, relative to the pivot."""
    return 0.3 * way(arm_angle(t) + 1)


ARMS = ARM | {r.OTHER_RADIUS: 0.45, loop.OTHER_ANGLE: math.degrees(2.2), r.OTHER_OMEGA: -1.3}
ROD = ARM | SLIDE | {r.OTHER_OMEGA: 2.3}
SLIDES = SLIDE | {r.OMEGA: 2.3, loop.OTHER_ANGLE: math.degrees(2.2), r.OTHER_OMEGA: -1.3, loop.OTHER_U: -1.6}
V, A = velocity(joint), acceleration(joint)
V_PARTS = {loop.V_X: V.real, loop.V_Y: V.imag, r.VELOCITY: abs(V)}
A_PARTS = {loop.A_X: A.real, loop.A_Y: A.imag, r.ACCELERATION: abs(A)}
SLIDING = SLIDE | {r.OMEGA: 2.3}

LOOPS = [
    *examples(ARMS | starts(pivot, other_pivot, velocity), DIFFERENCES, loop.ARMS_OMEGA),
    *examples(ARMS | starts(pivot, other_pivot, acceleration), DIFFERENCES, loop.ARMS_ALPHA),
    *examples(ROD | starts(pivot, under_block, velocity), DIFFERENCES, loop.ROD_OMEGA, loop.BLOCK_VELOCITY),
    *examples(ROD | starts(pivot, under_block, acceleration), DIFFERENCES, loop.ROD_ALPHA, loop.BLOCK_ACCELERATION),
    *examples(ROD | starts(pivot, block_in_slot, velocity), DIFFERENCES, loop.ROD_OMEGA, loop.SLOT_VELOCITY),
    *examples(ROD | starts(pivot, block_in_slot, acceleration), DIFFERENCES, loop.LEVER_ALPHA, loop.SLOT_ACCELERATION),
    *examples(SLIDES | starts(under_block, under_other_block, velocity), DIFFERENCES, loop.SLIDES_VELOCITY),
    *examples(SLIDES | starts(under_block, under_other_block, acceleration), DIFFERENCES, loop.SLIDES_ACCELERATION),
    *examples(ARM | V_PARTS | starts(pivot, pivot, velocity), DIFFERENCES, loop.ARM_V_X, loop.ARM_V_Y),
    *examples(ARM | A_PARTS | starts(pivot, pivot, acceleration), DIFFERENCES, loop.ARM_A_X, loop.ARM_A_Y),
    *examples(SLIDING | V_PARTS | starts(under_block, pivot, velocity), DIFFERENCES, loop.SLIDE_V_X, loop.SLIDE_V_Y),
    *examples(
        SLIDING | A_PARTS | starts(under_block, pivot, acceleration), DIFFERENCES, loop.SLIDE_A_X, loop.SLIDE_A_Y
    ),
    *examples(V_PARTS | {r.ANGLE: heading(V)}, GEOMETRY, loop.VELOCITY_SIZE, loop.VELOCITY_DIRECTION),
    *examples(V_PARTS | {r.ANGLE: heading(V)}, GEOMETRY, loop.VELOCITY_X, loop.VELOCITY_Y),
    *examples(A_PARTS | {r.ANGLE: heading(A)}, GEOMETRY, loop.ACCELERATION_X, loop.ACCELERATION_Y),
    *examples(A_PARTS | {r.ANGLE: heading(A)}, GEOMETRY, loop.ACCELERATION_SIZE, loop.ACCELERATION_DIRECTION),
    *examples(
        {loop.U: -3, r.VELOCITY: 3, loop.F: -5, r.ACCELERATION: 5}, BY_HAND, loop.SLIDING_SPEED, loop.SLIDING_RATE
    ),
]

# One point of the arm relative to its pivot: the acceleration is resolved along the arm and across it.
SWEPT, SWUNG = velocity(about_pivot), acceleration(about_pivot)
RESOLVED = SWUNG / way(0.9)
TURNING = ARM | {r.VELOCITY: abs(SWEPT)}
IMAGES = {r.RADIUS: 0.3, r.LENGTH: 0.7, r.KNOWN_VELOCITY: abs(SWEPT), r.KNOWN_ACCELERATION: abs(SWUNG)}
IMAGES |= {r.VELOCITY: abs(velocity(halfway_round)), r.ACCELERATION: abs(acceleration(halfway_round))}
CORIOLIS = ((acceleration(joint) - acceleration(under_block)) / way(0.3)).imag
# Klein's figure for the reference problem slider-crank-motion: 150 and 600 mm, 300 rpm, 45° past inner dead centre.
PIN = cmath.rect(0.15, math.pi / 4)
ALONG_ROD = (PIN - (PIN.real + math.sqrt(0.6**2 - PIN.imag**2))) / 0.6
CM = -PIN.real / ALONG_ROD.real
QN = abs((PIN - ALONG_ROD * CM**2 / 0.6).imag / ALONG_ROD.real)
KLEIN = "Klein's figure by coordinates, against the reference problem slider-crank-motion"

LINKS = [
    *examples(TURNING, DIFFERENCES, r.SWEPT_VELOCITY, r.ANGULAR_VELOCITY),
    *examples(TURNING | {r.ACCELERATION: -RESOLVED.real}, DIFFERENCES, r.RADIAL_BY_OMEGA, r.RADIAL_BY_VELOCITY),
    *examples(ARM | {r.ACCELERATION: RESOLVED.imag}, DIFFERENCES, r.TANGENTIAL, r.ANGULAR_ACCELERATION),
    *examples(ARM | {r.ACCELERATION: abs(SWUNG)}, DIFFERENCES, r.WHOLE_ACCELERATION),
    *examples(ARM | {r.BASE: heading(-about_pivot(0)), r.ANGLE: heading(SWUNG)}, DIFFERENCES, loop.SWUNG_DIRECTION),
    *examples(IMAGES, DIFFERENCES, r.VELOCITY_IMAGE, r.ACCELERATION_IMAGE),
    Example(r.CORIOLIS, {r.OMEGA: 2.3, r.VELOCITY: 0.6, r.ACCELERATION: CORIOLIS}, DIFFERENCES),
    Example(r.RATIO_OF_OMEGAS, {r.OMEGA: -6, r.OTHER_OMEGA: 8, r.RATIO: -0.75}, BY_HAND),
    Example(r.RATIO_OF_VELOCITIES, {r.VELOCITY: 3, r.KNOWN_VELOCITY: 5, r.RATIO: 0.6}, BY_HAND),
    Example(r.PIN_RADIUS, {r.DIAMETER: 0.06, r.RADIUS: 0.03}, BY_HAND),
    Example(
        r.RUBBING,
        {r.OMEGA: -6 * math.pi, r.OTHER_OMEGA: 0.050782 / 0.015, r.RADIUS: 0.03, r.VELOCITY: 0.66705},
        "the reference problem rubbing-speeds",
    ),
    Example(r.SHARED_VELOCITY, {r.OTHER_OMEGA: 10 * math.pi, r.RADIUS: CM, r.LENGTH: 0.6, r.OMEGA: 5.6425}, KLEIN),
    Example(r.KLEIN_ALPHA, {r.OMEGA: 10 * math.pi, r.RADIUS: QN, r.LENGTH: 0.6, r.ALPHA: 171.55}, KLEIN),
]

# A point seen from another, in axes that are turned; and a triangle on the line between them.
START, TURN = 0.3 + 0.2j, way(0.5)
END = START + (0.8 + 0.35j) * TURN
LINE = {r.X_START: START.real, r.Y_START: START.imag, r.X: END.real, r.Y: END.imag}
IN_AXES = LINE | {r.ANGLE: heading(TURN), r.BASE: heading(TURN), loop.ALONG: 0.8, loop.ACROSS: 0.35}
APEX = START + (0.2 + 0.5j) * TURN
TRIANGLE = {r.RADIUS: abs(APEX - START), r.LENGTH: abs(END - START), r.OTHER_RADIUS: abs(APEX - END)}
REACHING = {r.OFFSET: 0.35, r.LENGTH: abs(END - START)}
# A second guide, which passes 0.1 to the right of END.
SECOND = way(1.9)
GUIDES = [
    shapely.LineString([(z.real, z.imag) for z in (through - 9 * along, through + 9 * along)])
    for through, along in ((START, TURN), (END - 0.1j * SECOND, SECOND))
]
CUT = GUIDES[0].intersection(GUIDES[1]).distance(shapely.Point(START.real, START.imag))

PLACES = [
    *examples(LINE | {r.LENGTH: abs(END - START), r.ANGLE: heading(END - START)}, GEOMETRY, r.DISTANCE, r.BEARING),
    *examples(LINE | {r.LENGTH: abs(END - START), r.ANGLE: heading(END - START)}, GEOMETRY, r.X_BY_ANGLE, r.Y_BY_ANGLE),
    Example(r.SEPARATION, {r.X_START: 0.5, r.X: 0.2, r.LENGTH: 0.3}, BY_HAND),
    Example(r.TURNED, {r.BASE: 180, r.TURN: -45, r.ANGLE: 135}, BY_HAND),
    Example(r.STRETCHED, {r.LENGTH: 0.6, r.RADIUS: 0.15, r.REACH: 0.75}, BY_HAND),
    Example(r.FOLDED, {r.LENGTH: 0.6, r.RADIUS: 0.15, r.REACH: 0.45}, BY_HAND),
    *examples(IN_AXES | {r.OFFSET: 0.35, loop.TRAVEL: 0.8}, GEOMETRY, r.GUIDE_OFFSET, loop.TRAVEL_TO),
    *examples(IN_AXES, GEOMETRY, loop.X_OF_END, loop.Y_OF_END),
    Example(r.LEANING_FORWARD, REACHING | {r.BASE: heading(TURN), r.ANGLE: heading(END - START)}, GEOMETRY),
    Example(r.LEANING_BACK, REACHING | {r.BASE: heading(-TURN), r.ANGLE: heading((-0.8 + 0.35j) * TURN)}, GEOMETRY),
    Example(loop.FROM_NORMAL, REACHING | {r.ANGLE: heading(1j * TURN / (END - START))}, GEOMETRY),
    Example(r.CORNER, TRIANGLE | {r.ANGLE: heading((APEX - START) / (END - START))}, GEOMETRY),
    Example(loop.CORNER_TO_LEFT, TRIANGLE | {r.BASE: heading(END - START), r.ANGLE: heading(APEX - START)}, GEOMETRY),
    Example(
        loop.CORNER_TO_RIGHT,
        TRIANGLE | {r.BASE: heading(APEX - START), r.ANGLE: heading(END - START)},
        GEOMETRY,
    ),
    Example(
        loop.CROSSING,
        IN_AXES | {loop.OTHER_ANGLE: heading(SECOND), r.OFFSET: 0.1, loop.TRAVEL: CUT},
        "the crossing of two lines, by shapely",
    ),
]

CRANKS = np.linspace(0, 360, 360_000, endpoint=False)
CIRCLE = np.exp(1j * np.radians(CRANKS))


def returning(travel):
    """The smaller of the two crank angles between the ends of a travel."""
    turned = (CRANKS[np.argmax(travel)] - CRANKS[np.argmin(travel)]) % 360
    return min(turned, 360 - turned)


# A crank of 0.2 and a rod of 0.7, with the line of stroke 0.25 from the shaft.
PISTON = 0.2 * CIRCLE.real + np.sqrt(0.7**2 - (0.25 - 0.2 * CIRCLE.imag) ** 2)
OFFSET = {s.FAR: 0.9, s.NEAR: 0.5, r.OFFSET: 0.25, s.STROKE: np.ptp(PISTON), s.RETURN: returning(PISTON)}
# The reference problem slotted-lever.
LEVER = np.angle(0.8j + 0.3 * CIRCLE)
SHAPER = {r.RADIUS: 0.3, r.LENGTH: 0.8, s.SWING: math.degrees(np.ptp(LEVER)), s.RETURN: returning(LEVER)}
SHAPER |= {s.WORKING: 360 - returning(LEVER), s.TIME_RATIO: 1.6480}
YOKE = 0.2 * (CIRCLE.real - CIRCLE.imag / math.tan(math.radians(50)))
ENDS = {s.FIRST_PLACE: 0.2, s.SECOND_PLACE: 0.7, s.STROKE: 0.5, s.FIRST_LEAN: 40, s.SECOND_LEAN: 110, s.SWING: 70}
ENDS |= {s.FIRST_CRANK: 25, s.SECOND_CRANK: 175, s.RETURN: 150, s.OTHER_RETURN: 150}

STROKES = [
    *examples(OFFSET, TURNS, s.OFFSET_STROKE, s.OFFSET_RETURN),
    *examples(SHAPER, TURNS, s.QUICK_RETURN, s.LEVER_SWING, s.REST_OF_TURN),
    *examples(SHAPER, "the reference problem slotted-lever", s.RATIO_OF_TIMES),
    Example(s.LEVER_INCLINATION, SHAPER | {s.INCLINATION: math.degrees(LEVER.max()) - 90}, TURNS),
    Example(s.TIME_TO_TURN, {r.ANGLE: 240, r.OMEGA: math.pi, s.TIME: 4 / 3}, "two thirds of a turn at 30 rpm"),
    Example(s.MEAN_SPEED, {s.STROKE: 0.45, s.TIME: 1.5, r.VELOCITY: 0.3}, BY_HAND),
    Example(s.FROM_DEAD_CENTRE, OFFSET | {s.FIRST_PLACE: -PISTON[0], s.DISPLACEMENT: PISTON.max() - PISTON[0]}, TURNS),
    Example(s.GRASHOF_SUM, {s.SHORTEST: 0.04, s.LONGEST: 0.15, s.EXTREME_LINKS: 0.19}, BY_HAND),
    Example(s.CHORD, SHAPER | {r.RADIUS: 1.3, s.STROKE: np.ptp(1.3 * np.cos(LEVER))}, TURNS),
    Example(s.CENTRAL_STROKE, {r.RADIUS: 0.2, s.STROKE: np.ptp(0.2 * CIRCLE.real)}, TURNS),
    Example(s.YOKE_STROKE, {r.RADIUS: 0.2, s.SLANT: 50, s.STROKE: np.ptp(YOKE)}, TURNS),
    *examples(ENDS, BY_HAND, s.BETWEEN_ENDS, s.BETWEEN_LEANS, s.BETWEEN_CRANKS, s.SAME_RETURN),
    # The crank points along the coupler at 35°, and away from it at 60° + 180°: turns of 205° and 155°.
    Example(s.ROCKER_RETURN, {s.FIRST_CORNER: 35, s.SECOND_CORNER: 60, s.RETURN: 155}, BY_HAND),
]

EXAMPLES = [*LOOPS, *LINKS, *PLACES, *STROKES]
