"""Vibration. Motions are integrated from the equation of motion, and steady ones are solved as complex numbers."""

import cmath
import math

import numpy as np

from polygon.topics.vibration import form_relations as f
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from relations import Example


def carried(mass, damping, stiffness, time):
    """What turns the first displacement and velocity into the later ones, by very many of Euler's steps."""
    steps = 2**24
    step = np.eye(2) + np.array([[0, 1], [-stiffness / mass, -damping / mass]]) * time / steps
    return np.linalg.matrix_power(step, steps)


def released(mass, damping, stiffness, time):
    return carried(mass, damping, stiffness, time)[0, 0]


def thrown(damping):
    """2 kg on 800 N/m, from 30 mm at 0.9 m/s. Its furthest point is found by halving."""

    def state(time):
        return carried(2, damping, 800, time) @ [0.03, 0.9]

    early, late = 0, 0.1
    for _ in range(30):
        middle = (early + late) / 2
        early, late = (middle, late) if state(middle)[1] > 0 else (early, middle)
    values = {r.NATURAL: 20, r.FACTOR: damping / 80, r.DISPLACEMENT: 0.03, m.START_VELOCITY: 0.9, m.PEAK_TIME: late}
    values |= {m.TIME: 0.07, m.POSITION: state(0.07)[0], m.VELOCITY: state(0.07)[1]}
    return values | {m.ACCELERATION: (state(0.0701)[1] - state(0.0699)[1]) / 0.0002}


def steady(mass, damping, stiffness, omega):
    """The complex amplitudes under a force of 1 N, and on a base that moves 1 m."""
    support = stiffness + 1j * damping * omega
    return 1 / (support - mass * omega**2), support / (support - mass * omega**2)


def lag(amplitude):
    return -math.degrees(cmath.phase(amplitude))


SPRINGS = {r.spring(1): 3000, r.spring(2): 6000}
PAIR = tuple({r.ONE_SPRING: spring} for spring in SPRINGS)
HUNG = {r.MASS: 2, r.GRAVITY: 10, r.DEFLECTION: 0.025, r.STIFFNESS: 800, r.NATURAL: 20}

FREE = {r.MASS: 50, r.STIFFNESS: 30e3, r.CRITICAL: 2449.5, r.FACTOR: 0.2, r.DAMPING: 489.9, r.FREQUENCY: 3.8197}
FREE |= {r.NATURAL: 24.495, r.DAMPED: 24, r.DECREMENT: 1.2825, r.AMPLITUDE_RATIO: 3.6058}
COUNTED = {r.FIRST: 0.02, r.LAST: 0.005, r.CYCLES: 5, r.DECREMENT: 0.277259, r.FACTOR: 0.0440842}
COUNTED |= {r.FREQUENCY: 24 / 14, r.PERIOD: 14 / 24}

# 2 kg on 800 N/m, let go from 30 mm. The roots of 2 s² + 100 s + 800 are −10 and −40.
START = {r.NATURAL: 20, r.DISPLACEMENT: 0.03, r.TIME: 0.07}
LIGHT = START | {r.FACTOR: 0.6, r.DAMPED: 16, r.POSITION: 0.03 * released(2, 48, 800, 0.07)}
CRITICAL = START | {r.POSITION: 0.03 * released(2, 80, 800, 0.07)}
HEAVY = START | {r.FACTOR: 1.25, r.SLOW_ROOT: -10, r.FAST_ROOT: -40, r.POSITION: 0.03 * released(2, 100, 800, 0.07)}

# The constants are worked by hand; the motions that they must give are integrated.
SWINGING = thrown(48) | {r.DAMPED: 16, m.DECAY_RATE: 12, m.SINE_PART: 0.07875, r.AMPLITUDE: 0.084271, m.PHASE: 20.854}
DEAD_BEAT = thrown(80) | {m.DRIFT: 1.5}
CREEPING = thrown(100) | {r.SLOW_ROOT: -10, r.FAST_ROOT: -40, m.SLOW_PART: 0.07, m.FAST_PART: -0.04}
# Halved in each cycle of 0.2 s, so an eighth is left after three.
HALVED = {r.DECREMENT: math.log(2), r.AFTER_CYCLES: 3, r.AFTER_RATIO: 0.125, r.FIRST: 0.04, r.AFTER_AMPLITUDE: 0.005}
HALVED |= {r.PERIOD: 0.2, r.AFTER_TIME: 0.6, r.DECAY_RATIO: 0.125, r.CYCLES: 3}

STATED = {f.OSCILLATIONS: 24, f.DURATION: 12, r.PERIOD: 0.5, f.LOAD: 60, f.EXTENSION: 0.025, r.STIFFNESS: 2400}
STATED |= {f.RESISTANCE: 6, f.DASHPOT_VELOCITY: 0.04, r.DAMPING: 150, f.COEFFICIENT: 0.3, r.MASS: 5, r.GRAVITY: 10}
STATED |= {r.FRICTION: 15, f.ROTATING: 35, f.ECCENTRICITY: 0.002, r.UNBALANCE: 0.07, f.RECIPROCATING: 2, f.STROKE: 0.07}
STATED |= {f.ROAD_SPEED: 20, f.WAVELENGTH: 5, r.FORCING: 25.1327, r.NATURAL: 20, r.RESONANT: 20}
# A load of 1 N twists the whole length of the wire by T l / G J, on an arm of 25 mm.
TWIST = 0.025 * (12 * math.pi * 0.05) / (80e9 * math.pi * 0.005**4 / 32)
COILED = {f.WIRE: 0.005, f.COIL: 0.05, f.COILS: 12, f.RIGIDITY: 80e9, r.STIFFNESS: 1 / (0.025 * TWIST)}

RUBBING = {r.FRICTION: 7, r.STIFFNESS: 2000, r.HELD: 0.0035, r.LOSS: 0.014}
SIX_SWINGS = RUBBING | {r.DISPLACEMENT: 0.04, r.HALF_CYCLES: 6, r.REST: -0.002}
FIVE_SWINGS = RUBBING | {r.DISPLACEMENT: 0.037, r.HALF_CYCLES: 5, r.REST: -0.002}

PUSHED, CARRIED = steady(50, 489.898, 30e3, 20)
FORCED = FREE | {r.FORCING: 20, r.FORCE: 200, r.RATIO: 0.816497, r.AMPLITUDE: 0.014286, r.LAG: 44.42}
FORCED |= {r.MAGNIFICATION: 30e3 * abs(PUSHED), r.TRANSMISSIBILITY: abs(CARRIED)}
SHAKEN = FORCED | {r.BASE: 0.003, r.AMPLITUDE: 0.003 * abs(CARRIED), r.RELATIVE: 0.003 * abs(CARRIED - 1)}
SHAKEN |= {r.LAG: lag(CARRIED), r.RELATIVE_LAG: lag(CARRIED - 1), r.LEAD: lag(PUSHED / CARRIED), r.FORCE: 60}
POLYGON = FORCED | {r.TRIAL: 0.01, r.SPRING_FORCE: 300, r.DAMPING_FORCE: 97.98, r.INERTIA_FORCE: 200}
POLYGON |= {r.CLOSING: 140, r.DIAGONAL: math.hypot(300, 97.98)}

CYCLE = np.linspace(0, math.tau / 20, 4001)
SWEPT = (200 * PUSHED * np.exp(20j * CYCLE)).imag
RATE = np.gradient(SWEPT, CYCLE, edge_order=2)
CHANGE = np.gradient(RATE, CYCLE, edge_order=2)
STEADY = FORCED | {m.TIME: CYCLE[900], m.POSITION: SWEPT[900], m.VELOCITY: RATE[900], m.ACCELERATION: CHANGE[900]}
STEADY |= {r.PEAK_VELOCITY: RATE.max(), r.PEAK_ACCELERATION: CHANGE[2:-2].max()}
STEADY |= {r.POWER: np.mean((200 * np.sin(20 * CYCLE) * RATE)[1:])}

FAST = {r.FACTOR: 0.3, r.RATIO: 2.5, r.MAGNIFICATION: abs(steady(1, 0.6, 1, 2.5)[0])}

MOTOR = {r.STIFFNESS: 246_740, r.SPRINGS: 5, r.EACH_SPRING: 49348, r.UNBALANCE: 0.0175, r.FORCING: 50 * math.pi}
MOTOR |= {r.FORCE: 11 * 39.254, r.TRANSMITTED: 39.254, r.TRANSMISSIBILITY: 1 / 11, r.RATIO: 25 / 7.2169}
MOTOR |= {r.MAGNIFICATION: 1 / 11}
# At r = 3 and ζ = 0.25, ε² = 3.25 / 66.25. The other root in r² is the product of the two over 9.
SHARE = abs(steady(1, 0.5, 1, 3)[1])
ISOLATED = {r.FACTOR: 0.25, r.RATIO: 3, r.TRANSMISSIBILITY: SHARE, r.HALF_SUM: (9 - 63 / 3.25 / 9) / 2}

# 40 kg on 100 kN/m, carrying 10 kg on 30 kN/m, under 100 N at 40 rad/s.
K, M = np.array([[130e3, -30e3], [-30e3, 30e3]]), np.diag([40.0, 10.0])
SQUARES = np.sort(np.linalg.eigvals(np.linalg.inv(M) @ K))
MAIN, HANGING = np.abs(np.linalg.solve(K - 1600 * M, [100, 0]))
ABSORBED = {r.MASS: 40, r.STIFFNESS: 100e3, r.ABSORBER_MASS: 10, r.ABSORBER_STIFFNESS: 30e3, r.NATURAL: 50}
ABSORBED |= {r.MAIN_SQUARE: 1.3, r.ABSORBER_SQUARE: 1.2, r.COUPLING: 30e3 / 20 / 2500, r.MIDDLE: SQUARES.mean() / 2500}
ABSORBED |= {r.LOWER_SQUARE: SQUARES[0] / 2500, r.UPPER_SQUARE: SQUARES[1] / 2500, r.NATURAL_FREQUENCY: 50 / math.tau}
ABSORBED |= {r.LOWER_FREQUENCY: SQUARES[0] ** 0.5 / math.tau, r.FORCING: 40, r.FORCE: 100}
ABSORBED |= {r.DETERMINANT: np.linalg.det(K - 1600 * M), r.AMPLITUDE: MAIN, r.ABSORBER_AMPLITUDE: HANGING}

TIMES = np.linspace(0, 0.3, 3001)
ENVELOPE = np.abs(0.004 * np.exp(10j * math.tau * TIMES) + 0.003 * np.exp(14j * math.tau * TIMES))
BEATS = dict(zip((*r.AMPLITUDES, *r.FREQUENCIES), (0.004, 0.003, 10, 14), strict=True))
BEATS |= {r.GREATEST: ENVELOPE.max(), r.LEAST: ENVELOPE.min(), r.BEAT_PERIOD: 2 * TIMES[ENVELOPE.argmin()]}


def each(values, source, *relations):
    return [Example(relation, values, source, tolerance=2e-4) for relation in relations]


EXAMPLES = [
    Example(r.IN_PARALLEL, SPRINGS | {r.STIFFNESS: 9000}, "1 mm takes 3 N and 6 N", PAIR),
    Example(r.IN_SERIES, SPRINGS | {r.STIFFNESS: 2000}, "6 N stretches them 2 mm and 1 mm", PAIR),
    *each(HUNG, "worked in round numbers", r.STATIC_STIFFNESS, r.SPRING_AND_MASS, r.NATURAL_BY_DEFLECTION),
    *each(FREE, "damped-free", r.CRITICAL_DAMPING, r.SHARE_OF_CRITICAL, r.DAMPED_FREQUENCY, r.IN_HERTZ),
    *each(FREE, "damped-free", r.DECREMENT_BY_FACTOR, r.SUCCESSIVE_AMPLITUDES, r.FACTOR_BY_DECREMENT),
    *each(COUNTED, "counted-oscillations", r.OBSERVED_DECREMENT, r.FACTOR_BY_DECREMENT, r.ONE_CYCLE),
    *each(LIGHT, "integrated", r.UNDERDAMPED_MOTION),
    *each(CRITICAL, "integrated", r.CRITICAL_MOTION),
    *each(HEAVY, "integrated, and the roots by factors", r.OVERDAMPED_MOTION, r.SLOWER_DECAY, r.FASTER_DECAY),
    *each(FREE | {r.DAMPED_RATIO: 24 / 24.495}, "damped-free", r.NATURAL_BY_DAMPER, r.SLOWED_BY_DAMPING),
    *each(SWINGING, "integrated", m.SWINGING_POSITION, m.SWINGING_VELOCITY, m.SWINGING_PEAK, m.EQUATION_OF_MOTION),
    *each(SWINGING, "by hand", m.RATE_OF_DECAY, m.SINE_FROM_START, m.AMPLITUDE_FROM_START, m.PHASE_FROM_START),
    *each(DEAD_BEAT, "integrated", m.DRIFT_FROM_START, m.CRITICAL_POSITION, m.CRITICAL_VELOCITY, m.CRITICAL_PEAK),
    *each(CREEPING, "integrated", m.CREEPING_POSITION, m.CREEPING_VELOCITY, m.CREEPING_PEAK),
    *each(CREEPING, "by hand", m.SLOW_FROM_START, m.FAST_FROM_START),
    *each(HALVED, "halving", r.SHARE_LEFT, r.CYCLES_TO_DECAY, r.AMPLITUDE_LEFT, r.TIME_OF_CYCLES, r.DECREMENT_BY_RATIO),
    *each(STEADY, "a complex amplitude, turning", m.STEADY_POSITION, m.STEADY_VELOCITY, m.STEADY_ACCELERATION),
    *each(STEADY, "its peaks, and the mean power of the force", r.FASTEST, r.HARDEST, r.POWER_OF_DAMPER),
    *each(STATED, "worked in round numbers", f.COUNTED, f.HOOKES_LAW, f.VISCOUS, f.ON_A_LEVEL, r.RESONANCE),
    *each(STATED, "worked in round numbers", f.OFF_THE_AXIS, f.AT_THE_CRANK, f.OVER_WAVES),
    Example(f.ONE_TURN_OF_PHASE, {f.NATURAL_PERIOD: 0.2, r.NATURAL: 31.4159}, "five cycles a second"),
    *each(COILED, "the torsion of the wire", f.HELICAL_SPRING),
    *each(RUBBING, "worked in round numbers", r.HELD_BY_FRICTION, r.LOSS_IN_A_CYCLE),
    *each(SIX_SWINGS, "swing by swing: 40, −33, 26, −19, 12, −5, −2 mm", r.SWINGS_TO_REST, r.REST_AFTER_EVEN),
    *each(FIVE_SWINGS, "swing by swing: 37, −30, 23, −16, 9, −2 mm", r.SWINGS_TO_REST, r.REST_AFTER_ODD),
    *each(RUBBING | {r.DISPLACEMENT: 0.033, r.HALF_CYCLES: 5}, "33, −26, 19, −12, 5, 2 mm", r.SWINGS_TO_REST),
    *each(FORCED, "forced-phasors", r.FREQUENCY_RATIO, r.STEADY_AMPLITUDE, r.PHASE_LAG),
    *each(FORCED, "complex amplitudes", r.MAGNIFIED, r.SHARE_PASSED),
    *each(FAST, "complex amplitudes", r.MAGNIFIED),
    *each(SHAKEN, "complex amplitudes", r.MOTION_PASSED, r.RELATIVE_MOTION, r.LEAD_OF_SUPPORT, r.LAG_BEHIND_BASE),
    *each(SHAKEN, "worked in round numbers", r.FORCE_OF_BASE),
    *each(POLYGON, "worked in round numbers", r.FORCE_OF_SPRING, r.FORCE_OF_DAMPER, r.FORCE_OF_INERTIA),
    *each(POLYGON, "forced-phasors, and complex amplitudes", r.IN_PROPORTION, r.MAGNIFIED_IN_POLYGON),
    *each(POLYGON, "complex amplitudes", r.PASSED_IN_POLYGON),
    *each(MOTOR, "motor-isolation", r.SHARED_STIFFNESS, r.ROTATING_UNBALANCE, r.FORCE_PASSED, r.ISOLATION),
    *each(MOTOR, "motor-isolation", r.MAGNIFIED_UNDAMPED),
    *each(ISOLATED, "complex amplitudes, and the roots by hand", r.ISOLATION_HALF_SUM, r.DAMPED_ISOLATION),
    Example(r.TUNING, {r.ABSORBER_MASS: 10, r.FORCING: 50, r.ABSORBER_STIFFNESS: 25e3}, "worked in round numbers"),
    *each(ABSORBED, "terms of the matrices, by hand", r.MAIN_ALONE, r.ABSORBER_ALONE, r.COUPLED),
    *each(ABSORBED, "eigenvalues", r.MIDDLE_OF_ROOTS, r.LOWER_ROOT, r.UPPER_ROOT, r.FREQUENCY_OF_ROOT),
    *each(ABSORBED, "the two equations solved as matrices", r.TWO_MASSES, r.MAIN_MOTION, r.ABSORBER_MOTION),
    *each(BEATS, "the envelope, by search", r.IN_STEP, r.OUT_OF_STEP, r.ONE_BEAT),
]
