"""Engines. The motion is differentiated numerically, the forces are vectors, and torques come from virtual work."""

import cmath
import math

import numpy as np
import shapely

from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO
from polygon.topics.engine import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example

RADIUS, LENGTH, SPEED, ANGLE = 0.2, 0.7, 30.0, 35.0


def pins(angle):
    """The crank pin and the piston. The shaft is at the origin, and the crank turns clockwise from the left."""
    pin = -RADIUS * cmath.exp(-1j * angle)
    return pin, pin.real - math.sqrt(LENGTH**2 - pin.imag**2)


def slope(angle):
    pin, piston = pins(angle)
    return cmath.phase(pin - piston)


def rate(function, step=1e-5):
    """For each radian of the crank."""
    at = math.radians(ANGLE)
    return (function(at + step) - function(at - step)) / (2 * step)


def acceleration(function, step=1e-3):
    at = math.radians(ANGLE)
    return (function(at + step) - 2 * function(at) + function(at - step)) * (SPEED / step) ** 2


PIN, PISTON = pins(math.radians(ANGLE))
PISTON_RATE = rate(lambda angle: pins(angle)[1])
POSITION = {CRANK: RADIUS, ROD: LENGTH, ROD_RATIO: 3.5, r.SPEED: SPEED, r.ANGLE: ANGLE}
POSITION |= {r.REACH: -PISTON, r.TRAVEL: PISTON - pins(0)[1], r.OBLIQUITY: math.degrees(cmath.phase(PIN - PISTON))}
POSITION |= {r.PIN_ALONG: -PIN.real, r.PIN_ACROSS: PIN.imag, r.ROD_ALONG: PIN.real - PISTON, r.PISTON_ARM: PISTON_RATE}
POSITION |= {r.ACCELERATION: acceleration(lambda angle: pins(angle)[1]), r.ROD_ALPHA: acceleration(slope)}
POSITION |= {r.VELOCITY: SPEED * PISTON_RATE, r.ROD_OMEGA: SPEED * rate(slope)}
OF_POSITION = (
    *(r.TRAVEL_BY_CRANK, r.EXACT_VELOCITY, r.EXACT_ROD_OMEGA),
    *(r.FROM_DEAD_CENTRE, r.COSINE_RULE, r.SINE_RULE, r.PISTON_TRAVEL, r.EXACT_ACCELERATION, r.EXACT_ROD_ALPHA),
    *(r.ARM_OF_PISTON, r.CRANK_ALONG, r.CRANK_ACROSS, r.ROD_PROJECTED),
)
# The series is the motion with the root expanded by the binomial theorem, and the slope taken for its sine.
SERIES = POSITION | {
    r.ACCELERATION: acceleration(lambda angle: pins(angle)[0].real + pins(angle)[0].imag ** 2 / (2 * LENGTH)),
    r.ROD_ALPHA: acceleration(lambda angle: pins(angle)[0].imag / LENGTH),
    r.VELOCITY: SPEED * rate(lambda angle: pins(angle)[0].real + pins(angle)[0].imag ** 2 / (2 * LENGTH)),
    r.ROD_OMEGA: SPEED * rate(lambda angle: pins(angle)[0].imag / LENGTH),
    r.PRIMARY: abs(acceleration(lambda angle: pins(angle)[0])),
    r.SECONDARY: abs(acceleration(lambda angle: pins(angle)[0] ** 2 / (4 * LENGTH))),
}

THRUST = (PIN - PISTON) * 900 / (PIN - PISTON).real  # along the rod, with 900 N along the stroke
ON_CRANK = THRUST / (-PIN / RADIUS)
FORCES = POSITION | {r.EFFORT: 900, r.ROD_THRUST: abs(THRUST), r.WALL_THRUST: THRUST.imag}
FORCES |= {r.BEARING_THRUST: ON_CRANK.real, r.CRANK_EFFORT: ON_CRANK.imag}
FORCES |= {r.TORQUE: 900 * PISTON_RATE, r.WALL_PART: THRUST.imag}

FACE, STEM = shapely.Point(0, 0).buffer(0.11, 2000), shapely.Point(0, 0).buffer(0.02, 2000)
GAS = {r.BORE: 0.22, r.PISTON_ROD: 0.04, r.COVER_AREA: FACE.area, r.CRANK_AREA: (FACE - STEM).area}
LOADS = {r.PRESSURE: 500e3, r.COVER_AREA: 0.04, r.BACK_PRESSURE: 100e3, r.CRANK_AREA: 0.03, r.GAS_FORCE: 17_000}
LOADS |= {r.MASS: 20, r.ACCELERATION: 90, r.INERTIA_FORCE: 1800, GRAVITY: 10, r.WEIGHT: 200, r.FRICTION: 1000}
# At three times the speed the inertia force is 16 200 N, which is all the rest.
LOADS |= {r.EFFORT: 14_400, r.SPEED: 30, r.REVERSAL_SPEED: 90}
OF_LOADS = (r.NET_PRESSURE, r.INERTIA_OF_MASS, r.WEIGHT_OF_MASS, r.PISTON_EFFORT, r.NO_EFFORT)

# A uniform bar of 12 kg and 0.6 m, from the piston to 0.1 m short of the crank pin, as many particles.
PARTICLES = np.linspace(0, 0.6, 20_001)[1::2]
BAR = {
    ROD: 0.7,
    r.ROD_MASS: 12,
    r.FROM_PISTON: PARTICLES.mean(),
    r.FROM_CRANK_PIN: 0.4,
    r.ROD_GYRATION: PARTICLES.std(),
}
BAR |= {r.SMALL_END_MASS: 48 / 7, r.BIG_END_MASS: 36 / 7, r.MASS: 8, r.WHOLE_MASS: 104 / 7}
BAR |= {r.EQUIVALENT_LENGTH: 0.4}  # its centre of percussion, two thirds of the way along
PAIR_INERTIA = 48 / 7 * 0.3**2 + 36 / 7 * 0.4**2
BAR |= {r.ROD_ALPHA: -50, r.CORRECTION: (PAIR_INERTIA - 12 * PARTICLES.var()) * -50}
OF_BAR = (
    *(r.REST_OF_ROD, r.SHARE_AT_PISTON, r.SHARE_AT_CRANK_PIN, r.MASSES_ADDED),
    *(r.EQUIVALENT_PENDULUM, r.CORRECTION_COUPLE),
)

WORK = POSITION | {r.WEIGHT: 200, r.INERTIA_FORCE: 1800, r.RECIPROCATING_TORQUE: -1600 * PISTON_RATE}
WORK |= {r.CORRECTION: -40, r.CORRECTION_TORQUE: -40 * rate(slope), r.BIG_END_MASS: 5, GRAVITY: 10}
# Down is along −y for a horizontal engine, and towards the shaft for a vertical one.
HORIZONTAL = WORK | {r.WEIGHT_TORQUE: -50 * rate(lambda angle: pins(angle)[0].imag)}
VERTICAL = WORK | {r.WEIGHT_TORQUE: 50 * rate(lambda angle: pins(angle)[0].real)}
PARTS = {r.RECIPROCATING_TORQUE: -300, r.CORRECTION_TORQUE: 20, r.WEIGHT_TORQUE: -70, r.INERTIA_TORQUE: -350}

# The reference problem horizontal-gas-engine. Its load takes 22 kJ in 3.5 turns.
WHEEL = {r.WHEEL_MASS: 8, r.WHEEL_GYRATION: 0.6, r.WHEEL_INERTIA: 2.88, r.TORQUE: 1953.5, r.WHEEL_ALPHA: 330.9}
WHEEL |= {r.LOAD_POWER: 22_000, r.SPEED: 21.991, r.LOAD_TORQUE: 22_000 / (3.5 * math.tau)}

# 0.5 m of stroke over 0.1 m of clearance, with cut-off after 0.1 m. The index makes the powers whole numbers.
CYCLE = {CRANK: 0.25, r.CLEARANCE: 0.1, r.CLEARANCE_SHARE: 0.2, r.COMPRESSION_RATIO: 6, r.INDEX: 3, r.TRAVEL: 0.3}
CYCLE |= {r.CUT_OFF_SHARE: 0.2, r.CUT_OFF: 0.1, r.SUCTION: 1e5, r.PEAK_PRESSURE: 216e5, r.PRESSURE: 27e5}
OF_CYCLE = (r.RATIO_OF_VOLUMES, r.CLEARANCE_LEFT, r.SHARE_OF_STROKE, r.FULLY_COMPRESSED, r.EXPANDED)
READINGS = {r.EARLIER_ANGLE: 30, r.LATER_ANGLE: 60, r.EARLIER_PRESSURE: 9e5, r.LATER_PRESSURE: 4e5, r.ANGLE: 40}
READINGS |= {r.PRESSURE: np.interp(40, [30, 60], [9e5, 4e5])}

SWUNG = {r.ROD_MASS: 37.5, r.FROM_PISTON: 0.625, r.FIRST_MASS: 10.0139, r.SECOND_MASS: 27.4861}
SWUNG |= {r.SECOND_DISTANCE: 0.227703, r.ROD_INERTIA: 10.0139 * 0.625**2 + 27.4861 * 0.227703**2}
SWUNG |= {r.ROD_GYRATION: 0.377246, r.PIVOT: 0.65, r.PERIOD: 1.87, GRAVITY: 9.81, r.PENDULUM: 0.868945}
SWUNG |= {r.OSCILLATIONS: 20, r.SWING_TIME: 37.4, r.SMALL_END_BORE: 0.05}
OF_SWUNG = (
    *(r.INERTIA_OF_ROD, r.MEAN_PROPORTIONAL, r.FIRST_SHARE, r.SECOND_SHARE),
    *(r.ONE_SWING, r.SIMPLE_PENDULUM, r.COMPOUND_PENDULUM, r.BELOW_THE_BORE),
)
# The bar of particles, hung from its end and from 0.5 m beyond its centre.
BOTH_WAYS = {ROD: 0.7, r.SMALL_END_BORE: 0.08, r.BIG_END_BORE: 0.12, r.BETWEEN_PIVOTS: 0.8, r.PIVOT: 0.3}
BOTH_WAYS |= {r.FIRST_PENDULUM: np.mean(PARTICLES**2) / 0.3, r.SECOND_PENDULUM: np.mean((0.8 - PARTICLES) ** 2) / 0.5}

AT_PINS = FORCES | {r.CORRECTION_FORCE: 300, r.CORRECTION: (PIN - PISTON).real * 300, r.BIG_END_WEIGHT: 50}
AT_PINS |= {r.BIG_END_MASS: 5, r.CENTRIFUGAL: 5 * abs(acceleration(lambda angle: pins(angle)[0]))}
SMALL_END = {r.WALL_PART: -700, r.CORRECTION_FORCE: 250, r.SMALL_END_MASS: 5, GRAVITY: 10, r.WALL_THRUST: 400}
SMALL_END |= {r.EFFORT: 100, r.ACCELERATION: 50, r.PISTON_PIN_FORCE: 500}


def on_crank_pin(down):
    force = THRUST + 300j - 5 * acceleration(lambda angle: pins(angle)[0]) + 50 * down
    along_crank = force / (-PIN / RADIUS)
    parts = {r.BEARING_THRUST: along_crank.real, r.CRANK_EFFORT: along_crank.imag}
    return AT_PINS | parts | {r.CRANK_PIN_FORCE: abs(force), r.INCLINATION: abs(math.degrees(cmath.phase(force)))}


OF_LEVEL = (
    r.ACROSS_LEVEL_CRANK,
    r.ALONG_LEVEL_CRANK,
    r.ON_CRANK_PIN,
    r.ALONG_STROKE,
    r.COUPLE_AS_FORCES,
    r.GOING_ROUND,
)

EXAMPLES = [
    Example(r.PAST_OUTER, {r.OUTER_ANGLE: 30, r.ANGLE: 210}, "by inspection"),
    *(Example(each, CYCLE, "worked in round numbers") for each in OF_CYCLE),
    Example(r.COMPRESSED, CYCLE | {r.PRESSURE: 3.375e5}, "worked in round numbers"),
    Example(r.BETWEEN_READINGS, READINGS, "interpolated"),
    *(Example(each, SWUNG, "swing-test") for each in OF_SWUNG),
    *(Example(each, BOTH_WAYS, "a bar of particles") for each in (r.OVER_THE_BORES, r.BOTH_PENDULUMS)),
    *(Example(each, SMALL_END, "worked in round numbers") for each in (r.ALL_ON_WALL, r.ON_PISTON_PIN)),
    *(Example(each, on_crank_pin(-1j), "vectors added") for each in OF_LEVEL),
    *(Example(each, on_crank_pin(1), "vectors added") for each in (r.ACROSS_UPRIGHT_CRANK, r.ALONG_UPRIGHT_CRANK)),
    *(Example(each, POSITION, "the pins' coordinates, differentiated numerically") for each in OF_POSITION),
    *(
        Example(each, SERIES, "the binomial expansion, differentiated numerically")
        for each in (
            r.FIRST_TERM,
            r.SECOND_TERM,
            r.SERIES_ACCELERATION,
            r.SERIES_ROD_ALPHA,
            r.SERIES_VELOCITY,
            r.SERIES_ROD_OMEGA,
        )
    ),
    *(
        Example(each, FORCES, "vectors resolved")
        for each in (r.ALONG_ROD, r.ON_WALL, r.SIDE_THRUST, r.ACROSS_CRANK, r.ALONG_CRANK)
    ),
    Example(r.TURNING_MOMENT, FORCES, "virtual work"),
    *(Example(each, GAS, "the areas of polygons") for each in (r.DISC, r.RING)),
    *(Example(each, LOADS, "worked in round numbers") for each in OF_LOADS),
    *(Example(each, BAR, "a bar of particles; the masses at its pins by hand") for each in OF_BAR),
    *(Example(each, HORIZONTAL, "virtual work") for each in (r.TORQUE_OF_MASS, r.TORQUE_OF_COUPLE)),
    Example(r.WEIGHT_ACROSS_STROKE, HORIZONTAL, "virtual work"),
    Example(r.WEIGHT_ALONG_STROKE, VERTICAL, "virtual work"),
    Example(r.TORQUES_ADDED, PARTS, "worked in round numbers"),
    *(
        Example(each, WHEEL, "horizontal-gas-engine", tolerance=2e-4)
        for each in (r.MOMENT_OF_INERTIA, r.POWER_OF_LOAD, r.EXCESS_TORQUE)
    ),
]
