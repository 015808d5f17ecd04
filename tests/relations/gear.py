"""Gear forces. A normal to the tooth is turned into place with rotation matrices, and its parts are read off."""

import math

import numpy as np

from polygon.topics.gear import relations as r
from relations import Example

TANGENT, RADIUS, AXIS = range(3)


def turned(vector, start, towards, angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    matrix = np.eye(3)
    matrix[np.ix_([start, towards], [start, towards])] = [[cos, -sin], [sin, cos]]
    return matrix @ vector


def parts(force):
    return {r.TANGENTIAL: force[TANGENT], r.RADIAL: force[RADIUS], r.AXIAL: force[AXIS]}


ON_SPUR = turned([1000, 0, 0], TANGENT, RADIUS, 20)
HELICAL = parts(turned(ON_SPUR, TANGENT, AXIS, 25)) | {r.NORMAL: 1000, r.PRESSURE_ANGLE: 20, r.HELIX: 25}
# The reference problems helical-gear (its bevel gear) and worm-gear.
BEVEL = {r.TANGENTIAL: 1909.9, r.PRESSURE_ANGLE: 20, r.CONE: 30, r.RADIAL: 602.00, r.AXIAL: 347.57}
REFERENCE_WORM = {r.TANGENTIAL: 1000, r.AXIAL: 4315.7, r.LEAD: 10}

# On a ring with no lead, the normal force is axial and radial, and friction is tangential. Then give it its lead.
ON_RING = turned([0, 0, 1000], AXIS, RADIUS, 20) + np.array([0.05 * 1000, 0, 0])
ON_WORM = turned(ON_RING, AXIS, TANGENT, 10)
# The thread slides along its own length, and what friction does not take goes to the wheel.
SLIDING = 1 / math.cos(math.radians(10))
WORM = parts(ON_WORM) | {r.NORMAL: 1000, r.PRESSURE_ANGLE: 20, r.LEAD: 10, r.FRICTION: 0.05}
WORM[r.EFFICIENCY] = 1 - 0.05 * 1000 * SLIDING / ON_WORM[TANGENT]
WORM[r.FRICTION_ANGLE] = math.degrees(math.atan2(ON_RING[TANGENT], ON_RING[AXIS]))
WORM[r.LEAN] = math.degrees(math.atan2(ON_WORM[AXIS], ON_WORM[TANGENT]))
ON_A_WORM = (r.WORM_TANGENTIAL, r.WORM_RADIAL, r.WORM_AXIAL, r.VIRTUAL_FRICTION, r.LEAN_ON_THREAD)

DRIVE = {r.MODULE: 0.004, r.TEETH: 25, r.DIAMETER: 0.1, r.TANGENTIAL: 2000, r.TORQUE: 100, r.SPEED: 50, r.POWER: 5000}

EXAMPLES = [
    *(Example(each, DRIVE, "round numbers") for each in (r.PITCH_DIAMETER, r.POWER_OF_TORQUE, r.TORQUE_OF_TOOTH)),
    *(Example(each, HELICAL, "a vector turned") for each in (r.HELICAL_RADIAL, r.HELICAL_AXIAL, r.HELICAL_NORMAL)),
    *(Example(each, BEVEL, "helical-gear") for each in (r.BEVEL_RADIAL, r.BEVEL_AXIAL)),
    *(Example(each, WORM, "a vector turned") for each in ON_A_WORM),
    *(Example(each, WORM, "the power lost in sliding") for each in (r.WORM_EFFICIENCY, r.WORK_OF_WORM)),
    Example(r.WORK_OF_WORM, REFERENCE_WORM | {r.EFFICIENCY: WORM[r.EFFICIENCY]}, "worm-gear, and the power lost"),
]
