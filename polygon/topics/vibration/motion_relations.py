"""The motion of the mass against time, from a stated displacement and velocity, or under a steady forcing."""

from __future__ import annotations

from polygon.reading import units
from polygon.topics.vibration.relations import (
    AMPLITUDE,
    DAMPED,
    DISPLACEMENT,
    FACTOR,
    FAST_ROOT,
    FORCING,
    LAG,
    NATURAL,
    RAD_S,
    SLOW_ROOT,
)
from polygon.working.functions import atan2, cos, exp, ln, sin, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

START_VELOCITY = Quantity("velocity", "v_0", "Velocity at the start", units.VELOCITY)
TIME = Quantity("at.time", "t", "Time", units.TIME)
POSITION = Quantity("at.displacement", "x", "Displacement at that time", units.LENGTH)
VELOCITY = Quantity("at.velocity", "v", "Velocity at that time", units.VELOCITY)
ACCELERATION = Quantity("at.acceleration", "a", "Acceleration at that time", units.ACCELERATION)
PEAK_TIME = Quantity("peak_time", "t_p", "Time to the furthest point", units.TIME)
PEAK = Quantity("peak", "x_p", "Furthest displacement", units.LENGTH)

EQUATION_OF_MOTION = Relation(
    "Equation of motion", ACCELERATION, -2 * FACTOR * NATURAL * VELOCITY - NATURAL**2 * POSITION
)

# Underdamped
DECAY_RATE = Quantity("decay_rate", "σ", "Rate of decay", units.SPEED, unit=RAD_S)
SINE_PART = Quantity("sine_part", "B", "Constant of the motion", units.LENGTH)
PHASE = Quantity("phase", "φ", "Phase angle", units.ANGLE, direction=True)

_ENVELOPE = AMPLITUDE * exp(-DECAY_RATE * TIME)
_ANGLE = DAMPED * TIME + PHASE
RATE_OF_DECAY = Relation("Rate of decay", DECAY_RATE, FACTOR * NATURAL)
SINE_FROM_START = Relation("Conditions at the start", SINE_PART, (START_VELOCITY + DECAY_RATE * DISPLACEMENT) / DAMPED)
AMPLITUDE_FROM_START = Relation("Conditions at the start", AMPLITUDE, sqrt(DISPLACEMENT**2 + SINE_PART**2))
PHASE_FROM_START = Relation("Conditions at the start", PHASE, atan2(DISPLACEMENT, SINE_PART))
SWINGING_POSITION = Relation("Underdamped motion", POSITION, _ENVELOPE * sin(_ANGLE))
SWINGING_VELOCITY = Relation("Underdamped motion", VELOCITY, DAMPED * _ENVELOPE * cos(_ANGLE) - DECAY_RATE * POSITION)
SWINGING_PEAK = Relation(
    "No velocity",
    PEAK_TIME,
    atan2(DAMPED * START_VELOCITY, DECAY_RATE * START_VELOCITY + NATURAL**2 * DISPLACEMENT) / DAMPED,
)

# Critically damped
DRIFT = Quantity("drift", "B", "Constant of the motion", units.VELOCITY)

DRIFT_FROM_START = Relation("Conditions at the start", DRIFT, START_VELOCITY + NATURAL * DISPLACEMENT)
CRITICAL_POSITION = Relation("Critically damped motion", POSITION, (DISPLACEMENT + DRIFT * TIME) * exp(-NATURAL * TIME))
CRITICAL_VELOCITY = Relation(
    "Critically damped motion", VELOCITY, (START_VELOCITY - NATURAL * DRIFT * TIME) * exp(-NATURAL * TIME)
)
CRITICAL_PEAK = Relation("No velocity", PEAK_TIME, START_VELOCITY / (NATURAL * DRIFT))

# Overdamped
SLOW_PART = Quantity("slow_part", "C_1", "Part that dies slowly", units.LENGTH)
FAST_PART = Quantity("fast_part", "C_2", "Part that dies quickly", units.LENGTH)

_SLOW, _FAST = SLOW_PART * exp(SLOW_ROOT * TIME), FAST_PART * exp(FAST_ROOT * TIME)
SLOW_FROM_START = Relation(
    "Conditions at the start", SLOW_PART, (START_VELOCITY - FAST_ROOT * DISPLACEMENT) / (SLOW_ROOT - FAST_ROOT)
)
FAST_FROM_START = Relation("Conditions at the start", FAST_PART, DISPLACEMENT - SLOW_PART)
CREEPING_POSITION = Relation("Overdamped motion", POSITION, _SLOW + _FAST)
CREEPING_VELOCITY = Relation("Overdamped motion", VELOCITY, SLOW_ROOT * _SLOW + FAST_ROOT * _FAST)
CREEPING_PEAK = Relation(
    "No velocity", PEAK_TIME, ln(-FAST_ROOT * FAST_PART / (SLOW_ROOT * SLOW_PART)) / (SLOW_ROOT - FAST_ROOT)
)

# Steady, under a forcing that goes as sin ωt
STEADY_POSITION = Relation("Steady motion", POSITION, AMPLITUDE * sin(FORCING * TIME - LAG))
STEADY_VELOCITY = Relation("Steady motion", VELOCITY, FORCING * AMPLITUDE * cos(FORCING * TIME - LAG))
STEADY_ACCELERATION = Relation("Harmonic motion", ACCELERATION, -(FORCING**2) * POSITION)
