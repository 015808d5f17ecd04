"""The relations that turn a book's data into a period, a stiffness, a damping or a forcing."""

from __future__ import annotations

from polygon.reading import units
from polygon.topics.vibration.relations import DAMPING, FORCING, FRICTION, MASS, NATURAL, PERIOD, STIFFNESS, UNBALANCE
from polygon.working.expressions import PI
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

OSCILLATIONS = Quantity("oscillations", "N", "Number of oscillations counted", units.RATIO, low=0)
DURATION = Quantity("duration", "t_N", "Time that they take", units.TIME, low=0)
COUNTED = Relation("Counted oscillations", PERIOD, DURATION / OSCILLATIONS)

NATURAL_PERIOD = Quantity("natural_period", "T_n", "Period without damping", units.TIME, low=0)
FORCING_PERIOD = Quantity("forcing_period", "T_f", "Period of the forcing", units.TIME, low=0)
ONE_TURN_OF_PHASE = Relation("Circular frequency", NATURAL, 2 * PI / NATURAL_PERIOD)

LOAD = Quantity("load", "W", "Load that stretches the spring", units.FORCE, low=0)
EXTENSION = Quantity("extension", "e_s", "Extension under that load", units.LENGTH, low=0)
HOOKES_LAW = Relation("Hooke's law", STIFFNESS, LOAD / EXTENSION)

WIRE = Quantity("wire_diameter", "d", "Diameter of the spring's wire", units.LENGTH, low=0)
COIL = Quantity("coil_diameter", "D_c", "Mean diameter of its coils", units.LENGTH, low=0)
COILS = Quantity("coils", "n_c", "Number of active coils", units.RATIO, low=0)
RIGIDITY = Quantity("modulus", "G", "Modulus of rigidity", units.PRESSURE, low=0)
HELICAL_SPRING = Relation("Close-coiled spring", STIFFNESS, RIGIDITY * WIRE**4 / (8 * COIL**3 * COILS))

RESISTANCE = Quantity("damping_force", "F_c", "Force of the dashpot", units.FORCE, low=0)
DASHPOT_VELOCITY = Quantity("damping_velocity", "v_c", "Velocity at which it has that force", units.VELOCITY, low=0)
VISCOUS = Relation("Viscous damping", DAMPING, RESISTANCE / DASHPOT_VELOCITY)

COEFFICIENT = Quantity("friction_coefficient", "μ", "Coefficient of friction", units.RATIO, low=0, high=5)
ON_A_LEVEL = Relation("Friction on a level surface", FRICTION, COEFFICIENT * MASS * GRAVITY)

ROTATING = Quantity("rotating_mass", "m_u", "Rotating mass", units.MASS, low=0)
ECCENTRICITY = Quantity("eccentricity", "e", "Eccentricity", units.LENGTH, low=0)
OFF_THE_AXIS = Relation("Unbalance", UNBALANCE, ROTATING * ECCENTRICITY)

RECIPROCATING = Quantity("reciprocating_mass", "m_r", "Reciprocating mass", units.MASS, low=0)
STROKE = Quantity("stroke", "L", "Stroke", units.LENGTH, low=0)
AT_THE_CRANK = Relation("Harmonic stroke", UNBALANCE, RECIPROCATING * STROKE / 2)

ROAD_SPEED = Quantity("road_speed", "V", "Speed along the road", units.VELOCITY, low=0)
WAVELENGTH = Quantity("wavelength", "λ", "Wavelength of the road", units.LENGTH, low=0)
OVER_WAVES = Relation("One cycle to a wave", FORCING, 2 * PI * ROAD_SPEED / WAVELENGTH)
