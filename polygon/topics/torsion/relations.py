"""The quantities of rotors on a shaft, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Grouped, sigma
from polygon.working.functions import ln, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_TORQUE_PER_SPEED = units.on_the_way("a torsional damping", "N*m*s/rad")
_SPEED_SQUARED = units.on_the_way("a circular frequency squared", "rad^2/s^2")
_SPEED_TO_THE_FOURTH = units.on_the_way("a circular frequency to the fourth", "rad^4/s^4")

# Rotors and gears
MASS = Quantity("mass", "m", "Mass", units.MASS)
GYRATION = Quantity("gyration", "k", "Radius of gyration", units.LENGTH)
INERTIA = Quantity("inertia", "I", "Inertia", units.INERTIA)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY)
DISC_DIAMETER = Quantity("disc_diameter", "D", "Diameter", units.LENGTH)
DISC_BORE = Quantity("disc_bore", "D_i", "Bore", units.LENGTH)
THICKNESS = Quantity("thickness", "t", "Thickness", units.LENGTH)
REFERRED = Quantity("referred", "I′", "Equivalent inertia", units.INERTIA)
REDUCTION = Quantity("reduction", "n", "Reduction", units.RATIO)

INERTIA_OF_ROTOR = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
MASS_OF_DISC = Relation("Mass of a disc", MASS, PI * DENSITY * THICKNESS * (DISC_DIAMETER**2 - DISC_BORE**2) / 4)
INERTIA_OF_DISC = Relation("Inertia of a disc", INERTIA, MASS * (DISC_DIAMETER**2 + DISC_BORE**2) / 8)
GEARED_ROTOR = Relation("Equal kinetic energy", REFERRED, INERTIA / REDUCTION**2)
GEARED_ROTORS = Relation("Equal kinetic energy", REFERRED, sigma(INERTIA / REDUCTION**2))

# Shafts. The equivalent shaft has the section of the first unless another is chosen, and turns at the speed of the first part.
MODULUS = Quantity("modulus", "G", "Modulus of rigidity", units.PRESSURE)
LENGTH = Quantity("length", "l", "Length", units.LENGTH)
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH)
BORE = Quantity("bore", "d_i", "Bore", units.LENGTH)
POLAR = Quantity("polar", "J", "Polar moment of area", units.SECOND_MOMENT)
FIRST_DIAMETER = DIAMETER.of("shaft 1", below="1")
FIRST_POLAR = POLAR.of("shaft 1", below="1")
PLAIN = Quantity("plain", "l′", "Equivalent length", units.LENGTH)
SPAN = Quantity("span", "L", "Equivalent length", units.LENGTH)
EQUIVALENT_LENGTH = Quantity("equivalent_length", "L", "Length of the equivalent shaft", units.LENGTH)
STIFFNESS = Quantity("stiffness", "q", "Torsional stiffness", units.TORSIONAL_STIFFNESS)
SPAN_STIFFNESS = STIFFNESS.of("span")

POLAR_MOMENT = Relation("Polar moment of a ring", POLAR, PI * (DIAMETER**4 - BORE**4) / 32)
SOLID_EQUIVALENT = Relation("Equal twist", PLAIN, REDUCTION**2 * LENGTH * (FIRST_DIAMETER / DIAMETER) ** 4)
HOLLOW_EQUIVALENT = Relation("Equal twist", PLAIN, REDUCTION**2 * LENGTH * FIRST_POLAR / POLAR)
END_TO_END = Relation("Lengths end to end", SPAN, sigma(PLAIN))
TORSION = Relation("Torsion of a shaft", STIFFNESS, MODULUS * FIRST_POLAR / SPAN)
IN_SERIES = Relation("Twists added", 1 / SPAN_STIFFNESS, sigma(REDUCTION**2 / STIFFNESS))
GEARED_SHAFT = Relation("Equal strain energy", SPAN_STIFFNESS, STIFFNESS / REDUCTION**2)

# Frequencies. A rotor has a shaft before it and a shaft after it, and two or three rotors are taken in order.
OMEGA = Quantity("omega", "ω", "Circular frequency", units.SPEED, unit=units.SPEED.coherent)
FREQUENCY = Quantity("frequency", "f", "Frequency", units.FREQUENCY)
PERIOD = Quantity("period", "T", "Period", units.TIME, shown=False)
CRITICAL = Quantity(
    "critical_speed", "N_c", "Critical speed", units.SPEED, unit=units.SPEED.spellings["rpm"], shown=False
)
BEFORE, BETWEEN, AFTER = (STIFFNESS.of(name) for name in ("before", "between", "after"))
FIRST, SECOND, THIRD = (INERTIA.of(name) for name in ("first", "second", "third"))
SUM = Quantity("sum_of_roots", "b", "Sum of the roots", _SPEED_SQUARED)
PRODUCT = Quantity("product_of_roots", "c", "Product of the roots", _SPEED_TO_THE_FOURTH)

IN_HERTZ = Relation("Frequency", FREQUENCY, OMEGA / (2 * PI))
ONE_CYCLE = Relation("Period", PERIOD, 1 / FREQUENCY)
RESONANCE = Relation("One cycle in each turn", CRITICAL, 2 * PI * FREQUENCY)
TWO_ROTORS = Relation("Two free rotors", OMEGA, sqrt(BETWEEN * (FIRST + SECOND) / (FIRST * SECOND)))
ONE_ROTOR = Relation("A rotor on its shafts", OMEGA, sqrt((BEFORE + AFTER) / INERTIA))
HELD_AT_NODE = Relation(
    "A rotor held at its node", FREQUENCY, Grouped(1 / (2 * PI)) * sqrt(MODULUS * FIRST_POLAR / (INERTIA * SPAN))
)
SUM_FOR_TWO = Relation("Frequency equation", SUM, (BEFORE + BETWEEN) / FIRST + (BETWEEN + AFTER) / SECOND)
PRODUCT_FOR_TWO = Relation(
    "Frequency equation", PRODUCT, (BEFORE * BETWEEN + BETWEEN * AFTER + BEFORE * AFTER) / (FIRST * SECOND)
)
SUM_FOR_THREE = Relation("Frequency equation", SUM, BEFORE / FIRST + (BEFORE + AFTER) / SECOND + AFTER / THIRD)
PRODUCT_FOR_THREE = Relation(
    "Frequency equation", PRODUCT, BEFORE * AFTER * (FIRST + SECOND + THIRD) / (FIRST * SECOND * THIRD)
)
LOWER_ROOT = Relation("Frequency equation", OMEGA, sqrt((SUM - sqrt(SUM**2 - 4 * PRODUCT)) / 2))
UPPER_ROOT = Relation("Frequency equation", OMEGA, sqrt((SUM + sqrt(SUM**2 - 4 * PRODUCT)) / 2))

# The elastic line
AMPLITUDE = Quantity("amplitude", "θ", "Amplitude", units.RATIO, shown=False)
PREVIOUS, NEXT = AMPLITUDE.of("previous"), AMPLITUDE.of("next")
PLAIN_NODE = Quantity("plain_node", "x′", "Node on the equivalent shaft", units.LENGTH)
NODE = Quantity("node", "x", "Node", units.LENGTH)
START = Quantity("start", "s", "Length up to a shaft", units.LENGTH)
PLAIN_START = Quantity("plain_start", "s′", "Equivalent length up to a shaft", units.LENGTH)

OPPOSITE_SWINGS = Relation("Equal and opposite inertia torques", NEXT, -FIRST / SECOND)
NEXT_AMPLITUDE = Relation(
    "Torques on a rotor", NEXT, AMPLITUDE - (INERTIA * OMEGA**2 * AMPLITUDE - BEFORE * (AMPLITUDE - PREVIOUS)) / AFTER
)
LAST_AMPLITUDE = Relation("Torques on an end rotor", NEXT, AMPLITUDE / (1 - INERTIA * OMEGA**2 / BEFORE))
NODE_OF_TWO = Relation("Node of two rotors", PLAIN_NODE, SPAN * SECOND / (FIRST + SECOND))
NODE_IN_SPAN = Relation("Similar triangles", PLAIN_NODE, PLAIN_START + SPAN * AMPLITUDE / (AMPLITUDE - NEXT))
REAL_NODE = Relation("Back to the real shaft", NODE, START + (PLAIN_NODE - PLAIN_START) * Grouped(LENGTH / PLAIN))

# One rotor that is damped
FIRST_SWING = Quantity("decay.first", "θ_0", "First amplitude", units.ANGLE)
LAST_SWING = Quantity("decay.last", "θ_n", "Later amplitude", units.ANGLE)
CYCLES = Quantity("decay.cycles", "N", "Cycles between them", units.RATIO)
DECREMENT = Quantity("decrement", "δ", "Logarithmic decrement", units.RATIO)
FACTOR = Quantity("damping_factor", "ζ", "Damping factor", units.RATIO)
DAMPING = Quantity("damping", "c", "Damping torque at unit velocity", _TORQUE_PER_SPEED)
DAMPED_FREQUENCY = Quantity("damped_frequency", "f_d", "Frequency with the damping", units.FREQUENCY)
DAMPED_PERIOD = Quantity("damped_period", "T_d", "Period with the damping", units.TIME)

OBSERVED_DECREMENT = Relation("Logarithmic decrement", DECREMENT, ln(FIRST_SWING / LAST_SWING) / CYCLES)
FACTOR_BY_DECREMENT = Relation("Damping factor", FACTOR, DECREMENT / sqrt(4 * PI**2 + DECREMENT**2))
SHARE_OF_CRITICAL = Relation("Share of the critical damping", DAMPING, 2 * FACTOR * INERTIA * OMEGA)
SLOWED = Relation("Damped frequency", DAMPED_FREQUENCY, FREQUENCY * sqrt(1 - FACTOR**2))
