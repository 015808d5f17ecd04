"""Gyroscopes. Couples come from turning an angular momentum and differentiating it; wheel loads from equilibrium."""

import math

import numpy as np

from polygon.topics.gyroscope import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example

G, RPM = 9.81, math.pi / 30


def reactive_couple(momentum, precession, moment=1e-6):
    """Minus the rate of change of a vector that is carried round, by the series for the matrix of a rotation."""
    x, y, z = precession
    turn = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]]) * moment
    later, earlier = (np.eye(3) + way + way @ way / 2 for way in (turn, -turn))
    return -(later - earlier) @ np.array(momentum) / (2 * moment)


def disc_inertia(mass, diameter):
    radii = (np.arange(10_000) + 0.5) / 10_000 * diameter / 2
    return mass * np.average(radii**2, weights=radii)


def wheel_loads(weight, centre, wheelbase, track, roll, pitch):
    """Front outer, front inner, rear outer, rear inner: on four equal springs, against outward and nose-down couples."""
    ahead = np.array([centre, centre, centre - wheelbase, centre - wheelbase])
    outward = np.array([1, -1, 1, -1]) * track / 2
    return np.linalg.lstsq(np.array([np.ones(4), outward, ahead]), [weight, roll, pitch], rcond=None)[0]


def _pitching():
    times = np.linspace(0, 20, 20_001)
    rates = np.gradient(math.radians(6) * np.sin(times / 20 * math.tau), times)
    values = {r.AMPLITUDE: 6, r.WHOLE_SWING: 12, r.PERIOD: 20, r.RATE: rates.max(), r.ACCELERATION: 0.010335}
    return values | {r.FREQUENCY: 3 * RPM}


SHIP = {r.MASS: 5000, r.GYRATION: 0.5, r.INERTIA: 1250, r.SPIN: 2100 * RPM, r.MOMENTUM: 274_889}
SHIP |= {r.VELOCITY: 30 / 3.6, r.RADIUS: 60, r.RATE: 0.138889, r.COUPLE: 38179}
OF_THE_SHIP = (r.INERTIA_BY_GYRATION, r.ANGULAR_MOMENTUM, r.RATE_OF_TURN, r.GYROSCOPIC_COUPLE, r.COUPLE_BY_MOMENTUM)
OF_PITCHING = (r.HALF_SWING, r.CIRCULAR_FREQUENCY, r.GREATEST_RATE, r.GREATEST_ACCELERATION)

SKEW = dict(zip(r.MOMENTUM_PARTS, (2, 3, 5), strict=True)) | dict(zip(r.RATE_PARTS, (7, -4, 6), strict=True))
SKEW[r.COUPLE_PARTS[0]] = reactive_couple((2, 3, 5), (7, -4, 6))[0]
OBLIQUE = {r.INERTIA: 2, r.SPIN: 25, r.RATE: 3, r.BETWEEN: 36.8699}
OBLIQUE[r.COUPLE] = np.linalg.norm(reactive_couple((30, 0, 40), (0, 0, 3)))

DISC = {r.MASS: 5, r.DIAMETER: 0.15, r.INERTIA: disc_inertia(5, 0.15), GRAVITY: G, r.WEIGHT: 49.05}
DISC |= {r.SPAN: 0.1, r.COUPLE: 9.2528, r.COUPLE_FORCE: (117.05 + 68.003) / 2, r.FRONT_REACTION: 117.05}

# The reference problem car-cornering, with the values on the way worked by hand.
CAR = {r.VEHICLE_MASS: 2000, r.WEIGHT: 19_620, r.HEIGHT: 0.5, r.TRACK: 1.5, r.VELOCITY: 60 / 3.6, r.RADIUS: 60}
CAR |= {r.WHEELS: 4, r.WHEEL_INERTIA: 0.8, r.WHEEL_RADIUS: 0.3, r.WHEEL_SPEED: 55.556, r.GEAR_RATIO: 4, r.SPIN: 222.22}
CAR |= {r.WHEEL_MOMENTUM: 177.78, r.ENGINE_MOMENTUM: 166.67, r.MOMENTUM: 344.44, r.COUPLE: 95.679}
CAR |= {r.CENTRIFUGAL: 9259.3, r.OVERTURNING: 4725.3, r.SHIFT: 0.010333, r.ASIDE: 0.24084}
CAR |= {r.STANDING: (6480.1 + 3329.9) / 2, r.TRANSFER: (6480.1 - 3329.9) / 2}
OF_THE_CAR = (r.ROLLING, r.GEARING, r.MOMENTUM_OF_WHEELS, r.PARALLEL_MOMENTA, r.CENTRIFUGAL_FORCE, r.EQUAL_SHARES)
OF_THE_CAR += (r.OVERTURNING_COUPLE, r.SHIFT_BY_COUPLE, r.TRANSFER_BY_OFFSET, r.TRANSFER_BY_COUPLE)

AT_REST, ROLLED, PITCHED = (
    wheel_loads(12_000, 0.9, 2.5, 1.5, roll, pitch) for roll, pitch in ((0, 0), (900, 0), (900, 400))
)
AXLES = {r.WEIGHT: 12_000, r.CENTRE: 0.9, r.WHEELBASE: 2.5, r.FRONT_STANDING: AT_REST[0], r.REAR_STANDING: AT_REST[2]}
AXLES |= {r.ENGINE_COUPLE: 400, r.PITCH_TRANSFER: PITCHED[0] - ROLLED[0], r.STANDING: AT_REST[0]}
AXLES |= {r.TRANSFER: 300, r.OUTER: PITCHED[0]}


def swing_period(acceleration, step=1e-5):
    """Of small swings, by following a quarter of one in short steps."""
    angle, rate, time = 1e-3, 0.0, 0.0
    while angle > 0:
        rate += acceleration(angle) * step
        angle += rate * step
        time += step
    return 4 * time


# Two equal masses 0.1 m above and below the centre have a gyration of 0.1 m. Hang the centre 0.3 m below a knife-edge.
ON_A_KNIFE_EDGE = {r.GYRATION: 0.1, r.SWING_LENGTH: 0.3, GRAVITY: G}
ON_A_KNIFE_EDGE[r.SWING_PERIOD] = swing_period(lambda angle: -G * (0.2 + 0.4) * math.sin(angle) / (0.2**2 + 0.4**2))
# A twist moves the foot of each 2 m wire by 0.25 m times the angle, and the wire's slope pulls it back.
ON_WIRES = {r.GYRATION: 0.1, r.WIRE_OFFSET: 0.25, r.WIRE_LENGTH: 2, GRAVITY: G}
ON_WIRES[r.SWING_PERIOD] = swing_period(lambda angle: -G * math.tan(math.asin(0.25 * angle / 2)) * 0.25 / 0.1**2)

STEEL = {r.DIAMETER: 0.27, r.THICKNESS: 0.03, r.DENSITY: 7810, r.MASS: 13.415}
STEEL[r.GYRATION] = math.sqrt(disc_inertia(1, 0.27))
ON_AN_ARM = {r.GYRATION: 0.1, r.SPIN: 100, r.RATE: 3, GRAVITY: G}
ON_AN_ARM[r.ARM] = np.linalg.norm(reactive_couple((5 * 0.1**2 * 100, 0, 0), (0, 0, 3))) / (5 * G)

# A bank of 3 in 4. The resultant through G, 0.5 m up, cuts the road 0.5 × 700 / 2400 m from its middle.
UP_THE_BANK, OFF_THE_BANK, LOAD = np.array([0.8, 0.6]), np.array([-0.6, 0.8]), np.array([2000, -1500])
BANK = {r.BANKING: 36.8699, r.CENTRIFUGAL: 2000, r.WEIGHT: 1500, r.TRACK: 1.5, r.ASIDE: 0.5 * 700 / 2400}
BANK |= {r.PRESSING: -LOAD @ OFF_THE_BANK, r.SIDEWAYS: LOAD @ UP_THE_BANK, r.MOMENTUM: 50, r.RATE: 3}
BANK[r.COUPLE] = np.linalg.norm(reactive_couple((0, 40, 30), (0, 0, 3)))
BANK[r.TRANSFER] = wheel_loads(0, 1, 2, 1.5, 0.5 * 700 + BANK[r.COUPLE], 0)[0]

CAR |= {r.INERTIA: 0.75, r.GEARED_INERTIA: 344.44 / 55.556, r.AXLE_INERTIA: 1.6, r.CENTRIFUGAL_COUPLE: 4725.3 - 95.679}
CAR |= {r.OUTER: 6480.1, r.OUTER_SIDE: 19_620 - 2 * 3329.9, r.LIMITING_SPEED: 60 / 3.6 * math.sqrt(4905 / 1575.1)}
OF_THE_CAR += (r.INERTIA_AT_WHEELS, r.WHEELS_OF_AXLE, r.MOMENT_OF_CENTRIFUGAL, r.BOTH_WHEELS)
OF_THE_CAR += (r.ON_THE_POINT_OF_LIFTING,)

EXAMPLES = [
    Example(r.COMPOUND_PENDULUM, ON_A_KNIFE_EDGE, "a swing followed in short steps"),
    Example(r.HUNG_ON_WIRES, ON_WIRES, "a swing followed in short steps"),
    Example(r.COUNTED_SWINGS, {r.SWINGS: 50, r.SWING_TIME: 80, r.SWING_PERIOD: 1.6}, "round numbers"),
    *(Example(each, STEEL, "disc-from-density, and rings summed") for each in (r.MASS_OF_DISC, r.GYRATION_OF_DISC)),
    Example(r.STEADY_PRECESSION, ON_AN_ARM, "the arm at which the weight balances the couple"),
    Example(r.STEADY_TURN, {r.ANGLE_TURNED: 90, r.TIME_TAKEN: 5, r.RATE: 3 * RPM}, "a turn in 20 s is 3 rpm"),
    *(
        Example(each, BANK, "vectors resolved, and four equal springs")
        for each in (r.BANKED_COUPLE, r.SQUARE_TO_ROAD, r.ALONG_ROAD, r.TRANSFER_ON_BANK)
    ),
    *(Example(each, SHIP, "ship-turbine, with the values on the way worked by hand") for each in OF_THE_SHIP),
    *(Example(each, _pitching(), "ship-turbine, and a sine wave differentiated") for each in OF_PITCHING),
    Example(r.REACTIVE_PART, SKEW, "a vector turned and differentiated"),
    Example(r.OBLIQUE_COUPLE, OBLIQUE, "a vector turned and differentiated"),
    Example(r.INERTIA_OF_DISC, DISC, "rings summed"),
    *(Example(each, DISC, "disc-bearings") for each in (r.WEIGHT_OF_MASS, r.COUPLE_ON_BEARINGS, r.BEARING_REACTION)),
    Example(r.COUPLE_OF_WEIGHT, {r.WEIGHT: 50, r.ARM: 0.6, r.COUPLE: 30}, "round numbers"),
    Example(r.SENSE_OF_PRECESSION, {r.RATE: 3, r.PRECESSION: 3}, "by definition"),
    *(Example(each, CAR, "car-cornering") for each in OF_THE_CAR),
    Example(r.SQUARE_MOMENTA, {r.WHEEL_MOMENTUM: 30, r.ENGINE_MOMENTUM: 40, r.MOMENTUM: 50}, "a 3-4-5 triangle"),
    Example(r.REACTION_OF_ROAD, {r.WEIGHT: 1700, r.CENTRIFUGAL: 1637.99, r.ROAD_REACTION: 2360.72}, "wheel-diameter"),
    Example(
        r.HEEL_BY_MOMENTS,
        {r.HEEL: 42.83, r.OVERTURNING: 1000.43, r.WEIGHT: 1962, r.HEIGHT: 0.55},
        "motorcycle-heel, with its couple worked by hand",
        tolerance=3e-4,
    ),
    Example(r.HEEL_BY_SLOPE, {r.SLOPE: 120, r.HEEL: 30}, "round numbers"),
    *(
        Example(each, AXLES, "the equilibrium of a body on four equal springs")
        for each in (r.FRONT_SHARE, r.REAR_SHARE, r.TRANSFER_BY_PITCH, r.WHEEL_LOAD)
    ),
    Example(
        r.LIFTING,
        {r.VELOCITY: 10, r.TRANSFER: 500, r.STANDING: 4500, r.LIMITING_SPEED: 30},
        "three times the speed moves nine times the load",
    ),
]
