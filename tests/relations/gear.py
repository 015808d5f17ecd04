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
DRIVE |= {r.VELOCITY: 2.5, r.MATE_TEETH: 75, r.GEAR_RATIO: 3, r.CENTRES: 0.05 + 0.15, r.MATE_SPEED: 2.5 / 0.15}
DRIVE |= {r.EFFICIENCY: 0.9, r.MATE_TORQUE: 0.9 * 2000 * 0.15, r.DIAMETRAL_PITCH: 25 / 0.1}
DRIVE |= {r.CIRCULAR_PITCH: 0.314159 / 25, r.RADIAL: 1500, r.MATE_RADIAL: 1500, r.SHAFT_LOAD: 2500}
OF_THE_PAIR = (r.PITCH_LINE_VELOCITY, r.POWER_OF_FORCE, r.RATIO_OF_TEETH, r.SUM_OF_RADII, r.SPEED_OF_MATE)
OF_THE_PAIR += (r.TORQUE_OF_MATE, r.MODULE_BY_DIAMETRAL_PITCH, r.PITCH_OF_MODULE, r.ACROSS_THE_SHAFT, r.REACTION)

# Seen along the shaft, the force leans by the transverse angle. The normal module is measured square to the teeth.
HELICAL[r.TRANSVERSE_ANGLE] = math.degrees(math.atan2(HELICAL[r.RADIAL], HELICAL[r.TANGENTIAL]))
HELICAL |= {r.MODULE: 0.004, r.NORMAL_MODULE: turned([1, 0, 0], TANGENT, AXIS, 25) @ [0.004, 0, 0]}
# Radii of 90 and 120 mm make a cone whose side is 150 mm. The middle of a 30 mm face is 135 mm from the apex.
CONES = {r.GEAR_RATIO: 120 / 90, r.CONE: 36.8699, r.OUTER_DIAMETER: 0.18, r.FACE_WIDTH: 0.03}
CONES[r.DIAMETER] = 0.18 * 135 / 150
# A thread that unrolls as a 3-4-5 triangle, 200 mm round.
THREAD = {r.TEETH: 6, r.AXIAL_PITCH: 0.025, r.ADVANCE: 0.15, r.DIAMETER: 0.063662, r.LEAD: 36.8699}
THREAD |= {r.VELOCITY: 4, r.SLIDING: 5, r.FRICTION: 0.05, r.NORMAL: 1000, r.RUBBING: 50}
OF_THE_THREAD = (r.LEAD_OF_STARTS, r.SLOPE_OF_THREAD, r.SLIDING_OF_THREAD, r.FRICTION_ON_THREAD)

EXAMPLES = [
    *(Example(each, DRIVE, "pitch circles of 100 and 300 mm that roll together") for each in OF_THE_PAIR),
    *(Example(each, HELICAL, "a vector turned") for each in (r.ANGLE_IN_NORMAL_PLANE, r.MODULE_IN_NORMAL_PLANE)),
    *(Example(each, CONES, "similar triangles") for each in (r.CONE_OF_RATIO, r.MEAN_DIAMETER)),
    *(Example(each, THREAD, "a 3-4-5 triangle") for each in OF_THE_THREAD),
    *(Example(each, DRIVE, "round numbers") for each in (r.PITCH_DIAMETER, r.POWER_OF_TORQUE, r.TORQUE_OF_TOOTH)),
    *(Example(each, HELICAL, "a vector turned") for each in (r.HELICAL_RADIAL, r.HELICAL_AXIAL, r.HELICAL_NORMAL)),
    *(Example(each, BEVEL, "helical-gear") for each in (r.BEVEL_RADIAL, r.BEVEL_AXIAL)),
    *(Example(each, WORM, "a vector turned") for each in ON_A_WORM),
    *(Example(each, WORM, "the power lost in sliding") for each in (r.WORM_EFFICIENCY, r.WORK_OF_WORM)),
    Example(r.WORK_OF_WORM, REFERENCE_WORM | {r.EFFICIENCY: WORM[r.EFFICIENCY]}, "worm-gear, and the power lost"),
]
