"""Friction. A block's equilibrium is solved as two linear equations, and a face is summed over thin rings."""

import math

import numpy as np

from polygon.topics.friction import form_relations as f
from polygon.topics.friction import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example

UP, DOWN = 1, -1


def effort(load, slope, direction, friction, motion):
    """The effort in this direction at which a block is about to move up or down, with friction against it."""
    along, pull = np.exp(1j * np.radians([slope, direction]))
    reaction = 1j * along - motion * friction * along
    return np.linalg.solve([[pull.real, reaction.real], [pull.imag, reaction.imag]], [0, load])[0]


def over_face(inner, outer, pressure):
    """The load on a face, and the radius at which it acts."""
    edges = np.linspace(inner, outer, 20_001)
    radii = (edges[1:] + edges[:-1]) / 2
    loads = pressure(radii) * np.diff(np.pi * edges**2)
    return {r.INNER: inner, r.OUTER: outer, r.FACE_LOAD: loads.sum(), r.MEAN_RADIUS: np.average(radii, weights=loads)}


def wedged(lean):
    """The whole force on two flanks, each leaning so far from square to a unit load."""
    flank = np.exp(1j * math.radians(lean))
    return np.linalg.solve([[flank.real, flank.real], [flank.imag, -flank.imag]], [1, 0]).sum()


def incline(direction):
    data = {r.LOAD: 500, r.SLOPE: 30, r.FRICTION: 0.75, r.FRICTION_ANGLE: 36.8699, r.EFFORT_ANGLE: direction}
    data[r.EFFORT_UP], data[r.EFFORT_DOWN] = (effort(500, 30, direction, 0.75, motion) for motion in (UP, DOWN))
    return data | {r.IDEAL_EFFORT: effort(500, 30, direction, 0, UP)}


PULLED, LEVEL = incline(50) | {r.LEAN: 20}, incline(0)

# The reference problem screw-jack. Its thread rises 10 mm in a circumference.
HELIX = np.angle(math.pi * 50 + 10j, deg=True)
JACK = {r.LOAD: 20e3, r.DIAMETER: 0.05, r.LEAD: 0.01, r.HELIX: HELIX, r.FRICTION_ANGLE: np.angle(1 + 0.1j, deg=True)}
JACK |= {r.TORQUE: 82.355, r.EFFICIENCY: 0.38651}
JACK |= {r.RAISING_EFFORT: effort(20e3, HELIX, 0, 0.1, UP), r.LOWERING_EFFORT: effort(20e3, HELIX, 180, 0.1, DOWN)}
COLLARED = {r.LOAD: 20e3, r.COLLAR_GRIP: 0.1, r.COLLAR: 0.06, r.COLLAR_TORQUE: 60, r.DIAMETER: 0.05, r.LEVER: 0.5}
COLLARED |= {r.RAISING_EFFORT: 3200, r.TORQUE: 140, r.EFFORT: 280, r.LOWERING_EFFORT: 800, r.LOWERING_TORQUE: 80}
OF_COLLARED = (r.COLLAR_FRICTION, r.TORQUE_TO_RAISE, r.TORQUE_TO_LOWER, r.LEVERAGE)
# That jack again, with a collar whose friction takes 60 N m, and turned at 2 rev/s by a lever through a lift of 150 mm.
FITTED = JACK | {r.COLLAR: 0.06, r.COLLAR_GRIP: 0.1, r.LEVER: 0.5, r.TORQUE: 142.355, r.EFFORT: 284.71}
FITTED |= {r.EFFICIENCY: 200 / (284.71 * math.pi), r.HOLD: (JACK[r.LOWERING_EFFORT] + 60 / 0.025) / 20e3}
FITTED |= {r.VELOCITY_RATIO: 314.159, r.ADVANTAGE: 70.247, r.STARTS: 2, r.PITCH: 0.005, r.SPEED: 12.5664}
FITTED |= {r.VELOCITY: 0.02, r.LIFT: 0.15, r.TURNS: 15, r.WORK: 284.71 * 15 * math.pi}
FITTED |= {r.LOWERING_TORQUE: 71.1775, r.TORQUE_RATIO: 2}
OF_FITTED = (
    *(r.COLLARED_EFFICIENCY, r.THREAD_AND_COLLAR, r.HAND_OVER_LOAD, r.LOAD_OVER_EFFORT, r.ADVANTAGE_BY_EFFICIENCY),
    *(r.LEAD_OF_STARTS, r.ADVANCE, r.TURNS_OF_LIFT, r.WORK_OF_TORQUE, r.RAISING_OVER_LOWERING),
)


def best_thread():
    """With a friction of 0.75: the slope at which the most of a level effort's work lifts the load."""
    rises = np.linspace(0.01, 1, 99_001)
    efficiencies = rises * (1 - 0.75 * rises) / (rises + 0.75)
    helix = np.angle(1 + 1j * rises[efficiencies.argmax()], deg=True)
    return {r.FRICTION_ANGLE: 36.8699, r.BEST_HELIX: helix, r.BEST_EFFICIENCY: efficiencies.max()}


LEAST = min(effort(500, 30, direction, 0.75, UP) for direction in np.arange(50, 80, 0.1))
# A face of 50 mm whose section is a 3-4-5 triangle: 30 mm across the axis, and 40 mm along it.
CONE = {r.OUTER: 0.13, r.INNER: 0.1, r.MIDDLE: 0.115, r.FACE_WIDTH: 0.05, r.CONE: 73.7398, f.SEMI_ANGLE: 36.8699}
CONE |= {r.NORMAL_LOAD: 500, r.LOAD: 300, r.FRICTION: 0.25, r.ENGAGING: 400}
# 50 N m gives 2 kg m² 25 rad/s². In 4 s the driver turns 400 rad and the driven side 200, so 200 rad are slipped.
STARTED = {r.RING_TORQUE: 50, r.INERTIA: 2, r.SPEED: 100, r.SLIP_TIME: 4, r.ENERGY_LOST: 50 * 200}
STARTED |= {f.MASS: 8, f.GYRATION: 0.5, r.SURFACES: 4, r.PLATES: 5, f.DRIVING: 3, f.DRIVEN: 2}
STARTED |= {r.SPRINGS: 6, r.STIFFNESS: 40e3, r.COMPRESSION: 0.005, r.LOAD: 1200}
OF_STARTED = (r.RUN_UP, r.LOST_IN_SLIPPING, r.PLATES_FOR_FACES, r.SPRING_FORCE, f.FACES_BETWEEN, f.MASS_AT_RADIUS)
THREAD = {f.MAJOR: 0.055, f.CORE: 0.045, r.DIAMETER: 0.05, r.PITCH: 0.01}
THREAD |= {f.COLLAR_OUTER: 0.08, f.COLLAR_INNER: 0.04, r.COLLAR: 0.06}

PRESSED = over_face(0.1, 0.25, lambda radii: 1e5) | {r.PRESSURE: 1e5}
WORN = over_face(0.1, 0.25, lambda radii: 1e4 / radii) | {r.WEAR: 1e4}
THIN = {r.PRESSURE: 5e4, r.RADIUS: 0.2, r.WEAR: 1e4}
THIN[r.ORDINATE] = over_face(0.1999, 0.2001, lambda radii: 5e4)[r.FACE_LOAD] / 0.0002
# The reference problem plate-clutch.
CLUTCH = {r.SURFACES: 2, r.FRICTION: 0.3, r.MEAN_RADIUS: 0.125, r.SPEED: 2500 * math.pi / 30, r.POWER: 61685}
CLUTCH |= {r.LOAD: over_face(0.1, 0.15, lambda radii: 1e4 / radii)[r.FACE_LOAD], r.RING_TORQUE: 235.62}

EXAMPLES = [
    Example(r.SLOPE_EFFICIENCY, PULLED | {r.EFFICIENCY: PULLED[r.IDEAL_EFFORT] / PULLED[r.EFFORT_UP]}, "equilibrium"),
    Example(r.SQUARE_TO_REACTION, LEVEL | {r.LEAST_EFFORT: LEAST}, "every direction tried"),
    *(Example(each, FITTED, "screw-jack, and the work of the hand") for each in OF_FITTED),
    *(Example(each, best_thread(), "every slope tried") for each in (r.BEST_SLOPE, r.AT_BEST_SLOPE)),
    *(Example(each, CONE, "a 3-4-5 triangle") for each in (r.WIDTH_OF_CONE, r.EDGE_OF_CONE, f.WHOLE_ANGLE)),
    *(Example(each, CONE, "a 3-4-5 triangle") for each in (r.AXIAL_PART, r.SLIDING_HOME)),
    *(Example(each, CONE | {r.FACE_WIDTH: 0.03}, "round numbers") for each in (r.WIDTH_OF_FACE, r.EDGE_OF_FACE)),
    *(Example(each, STARTED, "round numbers") for each in OF_STARTED),
    *(Example(each, THREAD, "round numbers") for each in (f.BELOW_CREST, f.ABOVE_ROOT, f.MIDDLE_OF_COLLAR)),
    Example(f.WEIGHT, {f.MASS: 50, GRAVITY: 9.81, r.LOAD: 490.5}, "round numbers"),
    Example(f.RISE_OVER_RUN, {f.GRADIENT: 0.75, r.SLOPE: 36.8699}, "a 3-4-5 triangle"),
    Example(r.ANGLE_OF_FRICTION, LEVEL, "a 3-4-5 triangle"),
    Example(r.LEAN_OF_EFFORT, PULLED, "round numbers"),
    *(Example(each, PULLED, "equilibrium solved") for each in (r.PULLED_UP, r.HELD_BACK, r.SMOOTH_SLOPE)),
    *(Example(each, LEVEL, "equilibrium solved") for each in (r.PUSHED_UP_LEVEL, r.HELD_BACK_LEVEL)),
    Example(r.RATIO_OF_EFFORTS, {r.EFFICIENCY: 0.6, r.IDEAL_EFFORT: 300, r.EFFORT_UP: 500}, "round numbers"),
    Example(r.HELIX_ANGLE, JACK, "the thread unrolled"),
    *(Example(each, JACK, "equilibrium solved") for each in (r.RAISING, r.LOWERING)),
    *(Example(each, JACK, "screw-jack") for each in (r.WORK_IN_ONE_TURN, r.THREAD_EFFICIENCY)),
    *(Example(each, COLLARED, "round numbers") for each in OF_COLLARED),
    Example(r.V_THREAD, {r.FRICTION: 0.1, r.THREAD_ANGLE: 55, r.VIRTUAL_FRICTION: 0.1 * wedged(27.5)}, "a wedge"),
    Example(r.CONE_WEDGING, {r.FRICTION: 0.1, r.CONE: 30, r.VIRTUAL_FRICTION: 0.1 * wedged(75)}, "a wedge"),
    Example(r.HALF_DIAMETER, {r.DIAMETER: 0.3, r.RADIUS: 0.15}, "by definition"),
    Example(r.SHARED_LOAD, {r.LOAD: 600, r.SURFACES: 6, r.FACE_LOAD: 100}, "round numbers"),
    *(Example(each, PRESSED, "summed over rings") for each in (r.EVEN_PRESSURE, r.RADIUS_AT_PRESSURE)),
    *(Example(each, WORN, "summed over rings") for each in (r.EVEN_WEAR, r.RADIUS_AT_WEAR)),
    Example(r.RADIUS_OF_DISC, over_face(0, 0.25, lambda radii: 1e5), "summed over rings"),
    Example(r.WEAR_LAW, THIN, "round numbers"),
    *(Example(each, THIN, "the area of a thin ring") for each in (r.THIN_RING, r.THIN_RING_AT_WEAR)),
    *(Example(each, CLUTCH, "plate-clutch") for each in (r.FRICTION_TORQUE, r.POWER_OF_TORQUE)),
]
