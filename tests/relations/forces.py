"""Forces on a body. Vectors are added as complex numbers, and lines are crossed and measured with shapely."""

import cmath
import math

import shapely

from polygon.topics.forces import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example


def vector(size, angle):
    return cmath.rect(size, math.radians(angle))


def angle_of(vector):
    return math.degrees(cmath.phase(vector))


def line(at, angle):
    ends = (at - vector(100, angle), at + vector(100, angle))
    return shapely.LineString([(end.real, end.imag) for end in ends])


def distance(at, angle, point=0j):
    return line(at, angle).distance(shapely.Point(point.real, point.imag))


def crossing(first, second):
    point = first.intersection(second)
    return complex(point.x, point.y)


# Two forces that both turn anticlockwise about the origin, with a couple of 7 N m.
P, Q = vector(30, 110), vector(20, 200)
P_AT, Q_AT = 4 + 1.5j, -1 + 3j
P_ARM, Q_ARM = distance(P_AT, 110), distance(Q_AT, 200)
TOTALS = {r.SUM_X: (P + Q).real, r.SUM_Y: (P + Q).imag}
PAIR = {r.COUPLE: 7, r.MOMENT: 30 * P_ARM + 20 * Q_ARM + 7, **TOTALS}
for name, values in {"P": (30, 110, 4, 1.5, P_ARM), "Q": (20, 200, -1, 3, Q_ARM)}.items():
    PAIR |= {each.of(name): value for each, value in zip((r.FORCE, r.ANGLE, r.X, r.Y, r.ARM), values, strict=True)}

# The same two forces hold a known load in equilibrium.
LOAD = -(P + Q)
HELD = {r.FORCE: 30, r.ANGLE: 110, r.OTHER_FORCE: 20, r.OTHER_ANGLE: 200, r.SUM_X: LOAD.real, r.SUM_Y: LOAD.imag}
OBLIQUE_LOAD = -(P + vector(20, 55))
OBLIQUE = {r.FORCE: 30, r.OTHER_FORCE: 20, r.OTHER_ANGLE: 55, r.SUM_X: OBLIQUE_LOAD.real, r.SUM_Y: OBLIQUE_LOAD.imag}
ALONE = {r.FORCE: 30, r.ANGLE: 110, r.FORCE_X: P.real, r.FORCE_Y: P.imag, r.SUM_X: -P.real, r.SUM_Y: -P.imag}
TRIANGLE = {r.FORCE: 30, r.OTHER_FORCE: 20, r.RESULTANT: abs(OBLIQUE_LOAD), r.TURN: angle_of(P / OBLIQUE_LOAD)}

MEETING = crossing(line(0j, 25), line(P_AT, 110))
STEP = {
    r.X: 4,
    r.Y: 1.5,
    r.ANGLE: 110,
    r.DISTANCE: abs(MEETING - P_AT),
    r.CENTRE_X: MEETING.real,
    r.CENTRE_Y: MEETING.imag,
}
POINT = {r.X: 3, r.Y: 4, r.RADIUS: 5, r.BEARING: 53.1301}
CUTS = {
    r.CUTS_X: crossing(line(P_AT, 110), line(0j, 0)).real,
    r.CUTS_Y: crossing(line(P_AT, 110), line(0j, 90)).imag,
    r.ARM: P_ARM,
    r.RESULTANT_ANGLE: 110,
    r.RESULTANT_MOMENT: 30 * P_ARM,
    r.SUM_X: P.real,
    r.SUM_Y: P.imag,
}
SPREAD = shapely.box(2, 0, 6, 5)

EXAMPLES = [
    *(Example(each, PAIR, "vectors added", ("P", "Q")) for each in (r.HORIZONTAL_PARTS, r.VERTICAL_PARTS)),
    *(Example(each, PAIR, "arms measured", ("P", "Q")) for each in (r.MOMENTS_BY_PARTS, r.MOMENTS_BY_ARMS)),
    *(Example(each, ALONE, "a complex number") for each in (r.SIZE_FROM_PARTS, r.DIRECTION_FROM_PARTS)),
    *(
        Example(each, ALONE, "a vector reversed")
        for each in (r.HORIZONTAL_BALANCE, r.VERTICAL_BALANCE, r.BALANCE_ALONG)
    ),
    *(Example(each, HELD, "three vectors that close") for each in (r.TWO_HORIZONTALLY, r.TWO_VERTICALLY)),
    Example(r.BALANCE_ACROSS, OBLIQUE | {r.TURN: 110 - 55}, "three vectors that close"),
    Example(r.COSINE_RULE, TRIANGLE, "three vectors that close"),
    Example(
        r.MOMENT_BALANCE, {r.FORCE: 3, r.ARM: 4, r.MOMENT: -12}, "12 N hung 1 m along a bar that is propped at 4 m"
    ),
    Example(r.COUPLE_BALANCE, {r.COUPLE: 10, r.MOMENT: -10}, "5 N on a cantilever of 2 m"),
    Example(r.MOMENT_OF_FORCE, {r.COUPLE: 10, r.FORCE: 5, r.ARM: 2}, "5 N on a cantilever of 2 m"),
    Example(r.EQUAL, {r.FORCE: 5, r.OTHER_FORCE: 5}, "by definition"),
    Example(r.OPPOSITE, {r.ANGLE: angle_of(-vector(1, -70)), r.OTHER_ANGLE: -70}, "a vector reversed"),
    Example(r.TURNED, {r.ANGLE: angle_of(P * vector(1, 25)), r.BEARING: 110, r.TURN: 25}, "a vector turned"),
    Example(r.ARM_OF_LINE, {r.ARM: P_ARM, r.X: 4, r.Y: 1.5, r.ANGLE: 110}, "measured"),
    Example(
        r.ARM_FROM_ORIGIN,
        {r.ARM: P_ARM, r.NEARER_ARM: distance(P_AT, 110, 0.5 + 2j), r.X: 0.5, r.Y: 2, r.ANGLE: 110},
        "measured from the origin, and from (0.5, 2)",
    ),
    Example(
        r.LINES_CROSS, {r.DISTANCE: abs(MEETING), r.X: 4, r.Y: 1.5, r.ANGLE: 25, r.OTHER_ANGLE: 110}, "lines crossed"
    ),
    *(Example(each, STEP, "lines crossed") for each in (r.STEP_IN_X, r.STEP_IN_Y)),
    *(Example(each, POINT, "a 3-4-5 triangle") for each in (r.LENGTH_OF_RADIUS, r.BEARING_OF_RADIUS)),
    *(Example(each, CUTS, "crossed with the axes") for each in (r.X_BY_MOMENT, r.Y_BY_MOMENT, r.X_BY_ARM, r.Y_BY_ARM)),
    Example(r.HORIZONTAL_PART, {r.FORCE: 8, r.ANGLE: 110, r.FORCE_X: vector(8, 110).real}, "a complex number"),
    Example(r.VERTICAL_PART, {r.FORCE: 8, r.ANGLE: 110, r.FORCE_Y: vector(8, 110).imag}, "a complex number"),
    Example(r.WEIGHT, {r.MASS: 50, GRAVITY: 9.81, r.FORCE: 490.5}, "round numbers"),
    Example(r.DOWNWARD, {r.ANGLE: angle_of(-1j) % 360}, "a complex number"),
    Example(r.SLOPE, {r.RUN: -4, r.RISE: 3, r.ANGLE: angle_of(-4 + 3j)}, "a complex number"),
    Example(r.SPREAD_LOAD, {r.INTENSITY: 5, r.START: 2, r.END: 6, r.FORCE: SPREAD.area}, "a rectangle measured"),
    Example(r.MIDDLE, {r.START: 2, r.END: 6, r.X: SPREAD.centroid.x}, "a rectangle measured"),
]
