"""The loop equations of a pair of links, each resolved in the direction that leaves one unknown.

A joint is reached in two ways. The first starts at a point P, and the second at a point Q. Each way is an arm of
length r at θ, turning at ω and α; or a slide in the direction ψ, at the velocity u and the acceleration f.
"""

from __future__ import annotations

from polygon.reading import units
from polygon.topics.linkage.motion.relations import (
    ACCELERATION,
    ALPHA,
    ANGLE,
    BASE,
    CORNER,
    LENGTH,
    OFFSET,
    OMEGA,
    OTHER_OMEGA,
    OTHER_RADIUS,
    RADIUS,
    VELOCITY,
    X_START,
    Y_START,
    X,
    Y,
)
from polygon.working.functions import acos, atan2, cos, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

OTHER_ANGLE = Quantity("other_angle", "θ_2", "Direction of the second arm or slide", units.ANGLE)
OBLIQUITY = Quantity("obliquity", "δ", "Angle from the slide to the arm", units.ANGLE)
TRAVEL = Quantity("travel", "s", "Distance along a guide", units.LENGTH)
ALONG = Quantity("along", "p", "Distance along a body", units.LENGTH)
ACROSS = Quantity("across", "q", "Distance to the left of it", units.LENGTH)

V_P = Quantity("first_velocity", "v_P", "Velocity of P", units.VELOCITY)
V_Q = Quantity("second_velocity", "v_Q", "Velocity of Q", units.VELOCITY)
A_P = Quantity("first_acceleration", "a_P", "Acceleration of P", units.ACCELERATION)
A_Q = Quantity("second_acceleration", "a_Q", "Acceleration of Q", units.ACCELERATION)
PHI_P = Quantity("first_direction", "φ_P", "Direction of the velocity or acceleration of P", units.ANGLE)
PHI_Q = Quantity("second_direction", "φ_Q", "Direction of the velocity or acceleration of Q", units.ANGLE)
U = Quantity("slide_velocity", "u", "Velocity along a guide", units.VELOCITY)
OTHER_U = Quantity("other_slide_velocity", "u_2", "Velocity along the second guide", units.VELOCITY)
F = Quantity("slide_acceleration", "f", "Acceleration along a guide", units.ACCELERATION)
V_X = Quantity("velocity_x", "v_x", "Velocity along x", units.VELOCITY)
V_Y = Quantity("velocity_y", "v_y", "Velocity along y", units.VELOCITY)
A_X = Quantity("acceleration_x", "a_x", "Acceleration along x", units.ACCELERATION)
A_Y = Quantity("acceleration_y", "a_y", "Acceleration along y", units.ACCELERATION)

# Positions
X_OF_END = Relation("x of the end of a line", X, X_START + ALONG * cos(ANGLE) - ACROSS * sin(ANGLE))
Y_OF_END = Relation("y of the end of a line", Y, Y_START + ALONG * sin(ANGLE) + ACROSS * cos(ANGLE))
TRAVEL_TO = Relation("Distance along a guide", TRAVEL, (X - X_START) * cos(BASE) + (Y - Y_START) * sin(BASE))
CROSSING = Relation(
    "Where a guide cuts a second",
    TRAVEL,
    ((X - X_START) * sin(OTHER_ANGLE) - (Y - Y_START) * cos(OTHER_ANGLE) + OFFSET) / sin(OTHER_ANGLE - BASE),
)
CORNER_TO_LEFT = Relation("Cosine rule, to the left of the base", ANGLE, BASE + CORNER.right)
CORNER_TO_RIGHT = Relation("Cosine rule, to the right of the base", ANGLE, BASE - CORNER.right)
FROM_NORMAL = Relation("Angle between a rod and the normal to its guide", ANGLE, acos(size(OFFSET) / LENGTH))

# Two arms: resolved along the second.
_SPREAD = ANGLE - OTHER_ANGLE
ARMS_OMEGA = Relation(
    "Velocities along the other arm",
    OMEGA,
    (V_P * cos(PHI_P - OTHER_ANGLE) - V_Q * cos(PHI_Q - OTHER_ANGLE)) / (RADIUS * sin(_SPREAD)),
)
ARMS_ALPHA = Relation(
    "Accelerations along the other arm",
    ALPHA,
    (
        A_P * cos(PHI_P - OTHER_ANGLE)
        - A_Q * cos(PHI_Q - OTHER_ANGLE)
        - OMEGA**2 * RADIUS * cos(_SPREAD)
        + OTHER_OMEGA**2 * OTHER_RADIUS
    )
    / (RADIUS * sin(_SPREAD)),
)

# An arm and a slide: resolved square to the slide, and along the arm. The guide turns at OTHER_OMEGA.
_VELOCITY_ACROSS = V_Q * sin(PHI_Q - BASE) - V_P * sin(PHI_P - BASE)
_ACCELERATION_ACROSS = A_Q * sin(PHI_Q - BASE) - A_P * sin(PHI_P - BASE) + OMEGA**2 * RADIUS * sin(OBLIQUITY)
ROD_OMEGA = Relation("Velocities square to the guide", OMEGA, _VELOCITY_ACROSS / (RADIUS * cos(OBLIQUITY)))
BLOCK_VELOCITY = Relation(
    "Velocities along the rod", U, (V_P * cos(PHI_P - ANGLE) - V_Q * cos(PHI_Q - ANGLE)) / cos(OBLIQUITY)
)
ROD_ALPHA = Relation(
    "Accelerations square to the guide",
    ALPHA,
    (_ACCELERATION_ACROSS + 2 * OTHER_OMEGA * U) / (RADIUS * cos(OBLIQUITY)),
)
BLOCK_ACCELERATION = Relation(
    "Accelerations along the rod",
    F,
    (A_P * cos(PHI_P - ANGLE) - A_Q * cos(PHI_Q - ANGLE) - OMEGA**2 * RADIUS - 2 * OTHER_OMEGA * U * sin(OBLIQUITY))
    / cos(OBLIQUITY),
)

# A slotted link turning about P, with its block at Q. Its ω is that of a rod.
SLOT_VELOCITY = Relation(
    "Velocities along the radius", U, (V_Q * cos(PHI_Q - ANGLE) - V_P * cos(PHI_P - ANGLE)) / cos(OBLIQUITY)
)
LEVER_ALPHA = Relation(
    "Accelerations square to the slot", ALPHA, (_ACCELERATION_ACROSS - 2 * OMEGA * U) / (RADIUS * cos(OBLIQUITY))
)
SLOT_ACCELERATION = Relation(
    "Accelerations along the radius",
    F,
    (A_Q * cos(PHI_Q - ANGLE) - A_P * cos(PHI_P - ANGLE) + OMEGA**2 * RADIUS - 2 * OMEGA * U * sin(OBLIQUITY))
    / cos(OBLIQUITY),
)

# Two slides: resolved square to the second.
SLIDES_VELOCITY = Relation(
    "Velocities square to the other guide",
    U,
    (V_Q * sin(PHI_Q - OTHER_ANGLE) - V_P * sin(PHI_P - OTHER_ANGLE)) / sin(BASE - OTHER_ANGLE),
)
SLIDES_ACCELERATION = Relation(
    "Accelerations square to the other guide",
    F,
    (
        A_Q * sin(PHI_Q - OTHER_ANGLE)
        - A_P * sin(PHI_P - OTHER_ANGLE)
        + 2 * OTHER_OMEGA * OTHER_U
        - 2 * OMEGA * U * cos(BASE - OTHER_ANGLE)
    )
    / sin(BASE - OTHER_ANGLE),
)

# A point at the end of an arm from P, or sliding past P.
ARM_V_X = Relation("Velocity along x", V_X, V_P * cos(PHI_P) - OMEGA * RADIUS * sin(ANGLE))
ARM_V_Y = Relation("Velocity along y", V_Y, V_P * sin(PHI_P) + OMEGA * RADIUS * cos(ANGLE))
ARM_A_X = Relation(
    "Acceleration along x", A_X, A_P * cos(PHI_P) - RADIUS * (OMEGA**2 * cos(ANGLE) + ALPHA * sin(ANGLE))
)
ARM_A_Y = Relation(
    "Acceleration along y", A_Y, A_P * sin(PHI_P) - RADIUS * (OMEGA**2 * sin(ANGLE) - ALPHA * cos(ANGLE))
)
SLIDE_V_X = Relation("Velocity along x", V_X, V_P * cos(PHI_P) + U * cos(BASE))
SLIDE_V_Y = Relation("Velocity along y", V_Y, V_P * sin(PHI_P) + U * sin(BASE))
SLIDE_A_X = Relation("Acceleration along x", A_X, A_P * cos(PHI_P) + F * cos(BASE) - 2 * OMEGA * U * sin(BASE))
SLIDE_A_Y = Relation("Acceleration along y", A_Y, A_P * sin(PHI_P) + F * sin(BASE) + 2 * OMEGA * U * cos(BASE))
VELOCITY_X = Relation("Velocity along x", V_X, VELOCITY * cos(ANGLE))
VELOCITY_Y = Relation("Velocity along y", V_Y, VELOCITY * sin(ANGLE))
ACCELERATION_X = Relation("Acceleration along x", A_X, ACCELERATION * cos(ANGLE))
ACCELERATION_Y = Relation("Acceleration along y", A_Y, ACCELERATION * sin(ANGLE))
VELOCITY_SIZE = Relation("Size of a velocity", VELOCITY, sqrt(V_X**2 + V_Y**2))
VELOCITY_DIRECTION = Relation("Direction of a velocity", ANGLE, atan2(V_Y, V_X))
ACCELERATION_SIZE = Relation("Size of an acceleration", ACCELERATION, sqrt(A_X**2 + A_Y**2))
ACCELERATION_DIRECTION = Relation("Direction of an acceleration", ANGLE, atan2(A_Y, A_X))
# BASE is the direction towards the fixed point.
SWUNG_DIRECTION = Relation("Direction of an acceleration about a fixed point", ANGLE, BASE - atan2(ALPHA, OMEGA**2))
SLIDING_SPEED = Relation("Size of a velocity of sliding", VELOCITY, size(U))
SLIDING_RATE = Relation("Size of an acceleration of sliding", ACCELERATION, size(F))
