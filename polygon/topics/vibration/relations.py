"""The quantities of a mass on springs, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Grouped, sigma
from polygon.working.functions import atan, atan2, cos, exp, ln, rounded_up, sin, size, sqrt
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

RAD_S = units.SPEED.coherent
_STIFFNESS_SQUARED = units.on_the_way("a stiffness squared", "N^2/m^2")

# The mass and its springs
MASS = Quantity("mass", "m", "Mass", units.MASS, low=0)
STIFFNESS = Quantity("stiffness", "k", "Stiffness", units.STIFFNESS)
ONE_SPRING = Quantity("spring", "k_i", "Stiffness of a spring", units.STIFFNESS)
SIDE_BY_SIDE = Quantity("parallel", "k_p", "Springs in parallel", units.STIFFNESS)
SPRINGS = Quantity("springs", "n_s", "Number of springs", units.RATIO)
EACH_SPRING = Quantity("each_spring", "k_s", "Stiffness of each spring", units.STIFFNESS)
DEFLECTION = Quantity("deflection", "Δ", "Static deflection", units.LENGTH)
NATURAL = Quantity("natural_circular_frequency", "ω_n", "Natural circular frequency", units.SPEED, unit=RAD_S)
NATURAL_FREQUENCY = Quantity("natural_frequency", "f_n", "Natural frequency, undamped", units.FREQUENCY)
RESONANT = Quantity("resonant_speed", "ω_r", "Speed at resonance", units.SPEED, unit=units.SPEED.spellings["rpm"])


def spring(number: int) -> Quantity:
    return STIFFNESS.of(f"spring {number}", below=str(number))


IN_PARALLEL = Relation("Springs in parallel", STIFFNESS, sigma(ONE_SPRING))
IN_SERIES = Relation("Springs in series", 1 / STIFFNESS, sigma(1 / ONE_SPRING))
SHARED_STIFFNESS = Relation("Like springs in parallel", EACH_SPRING, STIFFNESS / SPRINGS)
STATIC_STIFFNESS = Relation("The weight on the spring", STIFFNESS, MASS * GRAVITY / DEFLECTION)
SPRING_AND_MASS = Relation("Natural frequency", NATURAL, sqrt(STIFFNESS / MASS))
NATURAL_BY_DEFLECTION = Relation("Natural frequency", NATURAL, sqrt(GRAVITY / DEFLECTION))
RESONANCE = Relation("Resonance", RESONANT, NATURAL)

# The damping
CRITICAL = Quantity("critical_damping", "c_c", "Critical damping", units.DAMPING)
DAMPING = Quantity("damping", "c", "Damping coefficient", units.DAMPING)
FACTOR = Quantity("damping_factor", "ζ", "Damping factor", units.RATIO)
FIRST = Quantity("decay.first", "X_0", "First amplitude", units.LENGTH)
LAST = Quantity("decay.last", "X_n", "Later amplitude", units.LENGTH)
CYCLES = Quantity("decay.cycles", "n", "Cycles between them", units.RATIO)
DECAY_RATIO = Quantity("decay.ratio", "ρ", "Later amplitude over the first", units.RATIO, high=1)
DECREMENT = Quantity("decrement", "δ", "Logarithmic decrement", units.RATIO)

CRITICAL_DAMPING = Relation("Critical damping", CRITICAL, 2 * sqrt(STIFFNESS * MASS))
SHARE_OF_CRITICAL = Relation("Damping factor", FACTOR, DAMPING / CRITICAL)
OBSERVED_DECREMENT = Relation("Logarithmic decrement", DECREMENT, ln(FIRST / LAST) / CYCLES)
DECREMENT_BY_RATIO = Relation("Logarithmic decrement", DECREMENT, ln(1 / DECAY_RATIO) / CYCLES)
FACTOR_BY_DECREMENT = Relation("Damping factor", FACTOR, DECREMENT / sqrt(4 * PI**2 + DECREMENT**2))

# Free vibration
DAMPED = Quantity("circular_frequency", "ω_d", "Damped circular frequency", units.SPEED, unit=RAD_S)
FREQUENCY = Quantity("frequency", "f", "Frequency", units.FREQUENCY)
PERIOD = Quantity("period", "T", "Period", units.TIME)
AMPLITUDE_RATIO = Quantity("amplitude_ratio", "R", "Ratio of successive amplitudes", units.RATIO)
DAMPED_RATIO = Quantity("damped_ratio", "r_d", "Damped over undamped frequency", units.RATIO)
DISPLACEMENT = Quantity("displacement", "x_0", "Displacement at the start", units.LENGTH)
TIME = Quantity("time", "t", "Time", units.TIME)
POSITION = Quantity("position", "x", "Displacement", units.LENGTH)
SHARE = Quantity("share", "ξ", "Share of the first displacement", units.RATIO)
SLOW_ROOT = Quantity("slow_root", "s_1", "Slower root", units.SPEED, unit=RAD_S)
FAST_ROOT = Quantity("fast_root", "s_2", "Faster root", units.SPEED, unit=RAD_S)

DAMPED_FREQUENCY = Relation("Damped frequency", DAMPED, NATURAL * sqrt(1 - FACTOR**2))
NATURAL_BY_DAMPER = Relation("Damped frequency", NATURAL, sqrt(DAMPED**2 + (DAMPING / (2 * MASS)) ** 2))
SLOWED_BY_DAMPING = Relation("Ratio of the frequencies", DAMPED_RATIO, sqrt(1 - FACTOR**2))
IN_HERTZ = Relation("Frequency", FREQUENCY, DAMPED / (2 * PI))
ONE_CYCLE = Relation("Period", PERIOD, 1 / FREQUENCY)
DECREMENT_BY_FACTOR = Relation("Logarithmic decrement", DECREMENT, 2 * PI * FACTOR / sqrt(1 - FACTOR**2))
SUCCESSIVE_AMPLITUDES = Relation("Successive amplitudes", AMPLITUDE_RATIO, exp(DECREMENT))
SLOWER_DECAY = Relation("Auxiliary equation", SLOW_ROOT, (-FACTOR + sqrt(FACTOR**2 - 1)) * NATURAL)
FASTER_DECAY = Relation("Auxiliary equation", FAST_ROOT, (-FACTOR - sqrt(FACTOR**2 - 1)) * NATURAL)
UNDERDAMPED_MOTION = Relation(
    "Underdamped motion from rest",
    POSITION,
    DISPLACEMENT
    * exp(-FACTOR * NATURAL * TIME)
    * (cos(DAMPED * TIME) + Grouped(FACTOR * NATURAL / DAMPED) * sin(DAMPED * TIME)),
)
CRITICAL_MOTION = Relation(
    "Critically damped motion from rest", POSITION, DISPLACEMENT * (1 + NATURAL * TIME) * exp(-NATURAL * TIME)
)
OVERDAMPED_MOTION = Relation(
    "Overdamped motion from rest",
    POSITION,
    DISPLACEMENT * (SLOW_ROOT * exp(FAST_ROOT * TIME) - FAST_ROOT * exp(SLOW_ROOT * TIME)) / (SLOW_ROOT - FAST_ROOT),
)

# The decay over some cycles
AFTER_CYCLES = Quantity("after.cycles", "n′", "Number of cycles", units.RATIO)
AFTER_RATIO = Quantity("after.ratio", "ρ′", "Share of the amplitude that is left", units.RATIO)
AFTER_AMPLITUDE = Quantity("after.amplitude", "X′", "Amplitude that is left", units.LENGTH)
AFTER_TIME = Quantity("after.time", "t′", "Time that the cycles take", units.TIME)

SHARE_LEFT = Relation("Decay", AFTER_RATIO, exp(-AFTER_CYCLES * DECREMENT))
CYCLES_TO_DECAY = Relation("Decay", AFTER_CYCLES, ln(1 / AFTER_RATIO) / DECREMENT)
AMPLITUDE_LEFT = Relation("Share of the first amplitude", AFTER_AMPLITUDE, AFTER_RATIO * FIRST)
TIME_OF_CYCLES = Relation("Time of the cycles", AFTER_TIME, AFTER_CYCLES * PERIOD)

# Dry friction
FRICTION = Quantity("friction", "F", "Force of friction", units.FORCE)
HELD = Quantity("held", "x_f", "Stretch that friction can hold", units.LENGTH)
LOSS = Quantity("loss_per_cycle", "Δx", "Loss of amplitude in a cycle", units.LENGTH)
HALF_CYCLES = Quantity("half_cycles", "N", "Half cycles before it stops", units.RATIO, low=1, high=200)
REST = Quantity("rest", "x_r", "Where it stops", units.LENGTH)

HELD_BY_FRICTION = Relation("Friction against the spring", HELD, FRICTION / STIFFNESS)
LOSS_IN_A_CYCLE = Relation("Loss in a cycle", LOSS, 4 * HELD)
SWINGS_TO_REST = Relation("Swings to rest", HALF_CYCLES, rounded_up((DISPLACEMENT - HELD) / (2 * HELD)))
REST_AFTER_EVEN = Relation("Rest after a swing back", REST, DISPLACEMENT - 2 * HALF_CYCLES * HELD)
REST_AFTER_ODD = Relation("Rest after a swing away", REST, 2 * HALF_CYCLES * HELD - DISPLACEMENT)

# Forced vibration
FORCING = Quantity("forcing", "ω", "Circular frequency of the forcing", units.SPEED)
FORCING_HERTZ = Quantity("forcing.frequency", "f_F", "Frequency of the forcing", units.FREQUENCY)
FORCE = Quantity("force", "F", "Driving force", units.FORCE)
UNBALANCE = Quantity("unbalance", "U", "Unbalance", units.MR)
BASE = Quantity("base_amplitude", "Y", "Amplitude of the base", units.LENGTH)
RELATIVE = Quantity("relative_amplitude", "Z", "Amplitude relative to the base", units.LENGTH)
AMPLITUDE = Quantity("amplitude", "X", "Amplitude", units.LENGTH)
RATIO = Quantity("frequency_ratio", "r", "Frequency ratio", units.RATIO)
MAGNIFICATION = Quantity("magnification", "D", "Magnification factor", units.RATIO, high=1e7)
TRANSMISSIBILITY = Quantity("transmissibility", "ε", "Transmissibility", units.RATIO)
TRANSMITTED = Quantity("transmitted", "F_T", "Force on the foundation", units.FORCE)
LAG = Quantity("lag", "φ", "Phase lag", units.ANGLE, direction=True)
RELATIVE_LAG = Quantity("relative_lag", "ψ", "Lag of the relative motion", units.ANGLE, direction=True)
LEAD = Quantity("lead", "α", "Lead of the transmitted force", units.ANGLE, size=90)
HALF_SUM = Quantity("half_sum", "h", "Half the sum of the roots", units.RATIO)
# What the springs that were chosen for a transmissibility do pass. It checks their stiffness.
ACHIEVED = Quantity("achieved", "ε", "Transmissibility achieved", units.RATIO)

ROTATING_UNBALANCE = Relation("Centrifugal force", FORCE, UNBALANCE * FORCING**2)
FREQUENCY_RATIO = Relation("Frequency ratio", RATIO, FORCING / NATURAL)
MAGNIFIED = Relation("Magnification", MAGNIFICATION, 1 / sqrt((1 - RATIO**2) ** 2 + (2 * FACTOR * RATIO) ** 2))
MAGNIFIED_UNDAMPED = Relation("Magnification", MAGNIFICATION, 1 / size(1 - RATIO**2))
STEADY_AMPLITUDE = Relation("Static deflection magnified", AMPLITUDE, MAGNIFICATION * FORCE / STIFFNESS)
PHASE_LAG = Relation("Phase lag", LAG, atan2(2 * FACTOR * RATIO, 1 - RATIO**2))
SHARE_PASSED = Relation("Transmissibility", TRANSMISSIBILITY, MAGNIFICATION * sqrt(1 + (2 * FACTOR * RATIO) ** 2))
FORCE_PASSED = Relation("Force transmitted", TRANSMITTED, TRANSMISSIBILITY * FORCE)
MOTION_PASSED = Relation("Motion transmitted", AMPLITUDE, TRANSMISSIBILITY * BASE)
RELATIVE_MOTION = Relation("Relative motion", RELATIVE, RATIO**2 * MAGNIFICATION * BASE)
LEAD_OF_SUPPORT = Relation("Spring and damper together", LEAD, atan(2 * FACTOR * RATIO))
LAG_BEHIND_BASE = Relation("Lag behind the base", LAG, RELATIVE_LAG - LEAD)
ISOLATION = Relation("Isolation, above resonance", TRANSMISSIBILITY, 1 / (RATIO**2 - 1))
ISOLATION_HALF_SUM = Relation("Damped isolation", HALF_SUM, 1 + 2 * FACTOR**2 * (1 / TRANSMISSIBILITY**2 - 1))
DAMPED_ISOLATION = Relation("Damped isolation", RATIO, sqrt(HALF_SUM + sqrt(HALF_SUM**2 + 1 / TRANSMISSIBILITY**2 - 1)))

PEAK_VELOCITY = Quantity("peak_velocity", "v_max", "Greatest velocity", units.VELOCITY)
PEAK_ACCELERATION = Quantity("peak_acceleration", "a_max", "Greatest acceleration", units.ACCELERATION)
POWER = Quantity("power", "P_d", "Mean power taken by the damper", units.POWER, unit=units.POWER.coherent)

FASTEST = Relation("Harmonic motion", PEAK_VELOCITY, FORCING * AMPLITUDE)
HARDEST = Relation("Harmonic motion", PEAK_ACCELERATION, FORCING**2 * AMPLITUDE)
POWER_OF_DAMPER = Relation("Work of the damper", POWER, DAMPING * FORCING**2 * AMPLITUDE**2 / 2)

# The polygon of forces, which is drawn for a trial amplitude
TRIAL = Quantity("trial", "A", "Trial amplitude", units.LENGTH)
SPRING_FORCE = Quantity("spring_force", "F_s", "Spring force", units.FORCE)
DAMPING_FORCE = Quantity("damping_force", "F_d", "Damping force", units.FORCE)
INERTIA_FORCE = Quantity("inertia_force", "F_i", "Inertia force", units.FORCE)
CLOSING = Quantity("closing", "P", "Driving force of the polygon", units.FORCE)
DIAGONAL = Quantity("diagonal", "Q", "Transmitted force of the polygon", units.FORCE)

FORCE_OF_SPRING = Relation("Spring force", SPRING_FORCE, STIFFNESS * TRIAL)
FORCE_OF_DAMPER = Relation("Damping force", DAMPING_FORCE, DAMPING * FORCING * TRIAL)
FORCE_OF_INERTIA = Relation("Inertia force", INERTIA_FORCE, MASS * FORCING**2 * TRIAL)
FORCE_OF_BASE = Relation("Shaking by the base", FORCE, MASS * FORCING**2 * BASE)
IN_PROPORTION = Relation("Similar polygons", AMPLITUDE, TRIAL * FORCE / CLOSING)
MAGNIFIED_IN_POLYGON = Relation("Magnification", MAGNIFICATION, SPRING_FORCE / CLOSING)
PASSED_IN_POLYGON = Relation("Transmissibility", TRANSMISSIBILITY, DIAGONAL / CLOSING)

# An absorber. Squares of frequencies are in terms of the square of the main mass's own.
ABSORBER_MASS = MASS.of("absorber", below="a", words="Mass of the absorber")
ABSORBER_STIFFNESS = STIFFNESS.of("absorber", below="a", words="Stiffness of the absorber")
ABSORBER_AMPLITUDE = AMPLITUDE.of("absorber", below="a", words="Amplitude of the absorber")
MAIN_SQUARE = Quantity("main_square", "p", "Main mass, with the absorber held", units.RATIO)
ABSORBER_SQUARE = Quantity("absorber_square", "q", "Absorber, with the main mass held", units.RATIO)
COUPLING = Quantity("coupling", "s", "Coupling", units.RATIO)
MIDDLE = Quantity("middle", "b", "Half the sum of the roots", units.RATIO)
LOWER_SQUARE = Quantity("mode1.square", "λ_1", "Lower root", units.RATIO)
UPPER_SQUARE = Quantity("mode2.square", "λ_2", "Upper root", units.RATIO)
LOWER_FREQUENCY = FREQUENCY.of("mode1", below="1", words="Lower frequency with the absorber")
UPPER_FREQUENCY = FREQUENCY.of("mode2", below="2", words="Upper frequency with the absorber")
DETERMINANT = Quantity("determinant", "H", "Determinant", _STIFFNESS_SQUARED)

_UNTUNED = ABSORBER_STIFFNESS - ABSORBER_MASS * FORCING**2
TUNING = Relation("Tuned to the forcing", ABSORBER_STIFFNESS, ABSORBER_MASS * FORCING**2)
MAIN_ALONE = Relation("Main mass on both springs", MAIN_SQUARE, (STIFFNESS + ABSORBER_STIFFNESS) / STIFFNESS)
ABSORBER_ALONE = Relation("Absorber alone", ABSORBER_SQUARE, ABSORBER_STIFFNESS / (ABSORBER_MASS * NATURAL**2))
COUPLED = Relation("Coupling", COUPLING, ABSORBER_SQUARE * sqrt(ABSORBER_MASS / MASS))
MIDDLE_OF_ROOTS = Relation("Frequency equation", MIDDLE, (MAIN_SQUARE + ABSORBER_SQUARE) / 2)
LOWER_ROOT = Relation("Frequency equation", LOWER_SQUARE, MIDDLE - sqrt(MIDDLE**2 - ABSORBER_SQUARE))
UPPER_ROOT = Relation("Frequency equation", UPPER_SQUARE, MIDDLE + sqrt(MIDDLE**2 - ABSORBER_SQUARE))
FREQUENCY_OF_ROOT = Relation("Frequency of a mode", LOWER_FREQUENCY, NATURAL_FREQUENCY * sqrt(LOWER_SQUARE))
TWO_MASSES = Relation(
    "Equations of the two masses",
    DETERMINANT,
    (STIFFNESS + ABSORBER_STIFFNESS - MASS * FORCING**2) * _UNTUNED - ABSORBER_STIFFNESS**2,
)
MAIN_MOTION = Relation("Motion of the main mass", AMPLITUDE, FORCE * size(_UNTUNED) / size(DETERMINANT))
ABSORBER_MOTION = Relation("Motion of the absorber", ABSORBER_AMPLITUDE, FORCE * ABSORBER_STIFFNESS / size(DETERMINANT))

# Beats
AMPLITUDES = tuple(AMPLITUDE.of(f"motion {number}", below=number) for number in "12")
FREQUENCIES = tuple(FREQUENCY.of(f"motion {number}", below=number) for number in "12")
CIRCULAR = Quantity("circular", "ω", "Circular frequency", units.SPEED)
CIRCULARS = tuple(CIRCULAR.of(f"motion {number}", below=number) for number in "12")
GREATEST = Quantity("greatest", "X_max", "Greatest amplitude", units.LENGTH)
LEAST = Quantity("least", "X_min", "Least amplitude", units.LENGTH)
BEAT_PERIOD = Quantity("beat_period", "T_b", "Period of the beats", units.TIME)

IN_STEP = Relation("In step", GREATEST, AMPLITUDES[0] + AMPLITUDES[1])
OUT_OF_STEP = Relation("Out of step", LEAST, size(AMPLITUDES[0] - AMPLITUDES[1]))
ONE_BEAT = Relation("Period of the beats", BEAT_PERIOD, 1 / size(FREQUENCIES[0] - FREQUENCIES[1]))
