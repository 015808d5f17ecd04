"""The quantities of an engine at one position of its crank, and the relations between them.

Forces on the piston are positive towards the shaft, and torques on the crank in the sense of rotation.
"""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.reading import units
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO
from polygon.working.expressions import PI, Grouped
from polygon.working.functions import cos, sin, size, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation


class _QuotedBySize(Quantity):
    """A torque whose sign a reading may leave out. The sign is with or against the rotation, not cw or ccw."""

    @property
    def has_sense(self) -> bool:
        return False


# The position and the motion
ANGLE = Quantity("angle", "θ", "Crank angle", units.ANGLE, size=90, shown=False)
TRAVEL = Quantity("travel", "x", "Travel of the piston", units.LENGTH)
REACH = Quantity("reach", italic("OP"), "Distance of the piston from the shaft", units.LENGTH)
OBLIQUITY = Quantity("obliquity", "φ", "Obliquity of the rod", units.ANGLE)
SPEED = Quantity("speed", "ω", "Speed", units.SPEED)
PRIMARY = Quantity("primary", "a_1", "First term", units.ACCELERATION)
SECONDARY = Quantity("secondary", "a_2", "Second term", units.ACCELERATION)
ACCELERATION = Quantity("acceleration", "a_P", "Acceleration of the piston", units.ACCELERATION)

# The piston
BORE = Quantity("bore", "D", "Bore", units.LENGTH)
PISTON_ROD = Quantity("piston_rod", "d", "Diameter of the piston rod", units.LENGTH)
COVER_AREA = Quantity("cover_area", "A_1", "Area on the cover side", units.AREA)
CRANK_AREA = Quantity("crank_area", "A_2", "Area on the crank side", units.AREA)
PRESSURE = Quantity("pressure", "p_1", "Pressure on the cover side", units.PRESSURE)
BACK_PRESSURE = Quantity("back_pressure", "p_2", "Pressure on the crank side", units.PRESSURE)
GAS_FORCE = Quantity("gas_force", "F_L", "Force of the gas", units.FORCE)
MASS = Quantity("mass", "m_R", "Reciprocating mass", units.MASS)
INERTIA_FORCE = Quantity("inertia_force", "F_I", "Inertia force", units.FORCE)
WEIGHT = Quantity("weight", "W_R", "Reciprocating weight", units.FORCE)
FRICTION = Quantity("friction", "R_F", "Friction", units.FORCE)
EFFORT = Quantity("effort", "F_P", "Piston effort", units.FORCE)
REVERSAL_SPEED = Quantity(
    "reversal_speed", "ω_0", "Speed at which the load on the piston pin reverses", units.SPEED, agreement=1e-5
)

# The rod and the crank
ROD_THRUST = Quantity("rod_thrust", "F_Q", "Thrust in the connecting rod", units.FORCE)
WALL_THRUST = Quantity("wall_thrust", "F_N", "Thrust on the cylinder wall", units.FORCE)
CRANK_EFFORT = Quantity("crank_effort", "F_T", "Crank-pin effort", units.FORCE)
BEARING_THRUST = Quantity("bearing_thrust", "F_B", "Thrust on the main bearings", units.FORCE)
TORQUE = Quantity("torque", "T", "Turning moment", units.COUPLE)

# A heavy rod. Its own acceleration and couple are positive anticlockwise, and the crank turns clockwise.
ROD_MASS = Quantity("rod_mass", "m_rod", "Mass of the rod", units.MASS)
FROM_CRANK_PIN = Quantity("from_crank_pin", "l_2", "Distance of its centre from the crank pin", units.LENGTH)
FROM_PISTON = Quantity("from_piston", "l_1", "Distance of its centre from the piston", units.LENGTH)
ROD_GYRATION = Quantity("rod_gyration", "k", "Radius of gyration of the rod", units.LENGTH)
SMALL_END_MASS = Quantity("small_end_mass", "m_P", "Mass at the piston", units.MASS)
BIG_END_MASS = Quantity("big_end_mass", "m_C", "Mass at the crank pin", units.MASS)
WHOLE_MASS = Quantity("whole_mass", "m", "Whole reciprocating mass", units.MASS)
EQUIVALENT_LENGTH = Quantity("CP.equivalent_length", "l_e", "Equivalent length of the rod", units.LENGTH)
ROD_ALPHA = Quantity("rod_alpha", "α_CP", "Angular acceleration of the rod", units.ANGULAR_ACCELERATION, signed=True)
CORRECTION = Quantity("correction_couple", "T′", "Correction couple", units.COUPLE, signed=True)
PISTON_ARM = Quantity("piston_arm", italic("OM"), "Arm of a force on the piston", units.LENGTH)
PIN_ALONG = Quantity("pin_along", italic("NO"), "Crank pin from the shaft, along the stroke", units.LENGTH)
PIN_ACROSS = Quantity("pin_across", italic("CN"), "Crank pin from the line of stroke", units.LENGTH)
ROD_ALONG = Quantity("rod_along", italic("PN"), "Length of the rod along the stroke", units.LENGTH)
RECIPROCATING_TORQUE = Quantity("reciprocating_torque", "T_R", "Torque of the reciprocating mass", units.COUPLE)
CORRECTION_TORQUE = Quantity("correction_torque", "T_C", "Torque of the correction couple", units.COUPLE)
WEIGHT_TORQUE = Quantity("weight_torque", "T_W", "Torque of the weight at the crank pin", units.COUPLE)
INERTIA_TORQUE = _QuotedBySize("inertia_torque", "T_I", "Torque of inertia and weight", units.COUPLE, signed=True)

# The flywheel
WHEEL_MASS = Quantity("flywheel.mass", "m_f", "Mass of the flywheel", units.MASS)
WHEEL_GYRATION = Quantity("flywheel.gyration", "k_f", "Radius of gyration of the flywheel", units.LENGTH)
WHEEL_INERTIA = Quantity("flywheel.inertia", "I", "Moment of inertia of the flywheel", units.INERTIA)
LOAD_POWER = Quantity("flywheel.power", "P", "Power of the load", units.POWER)
LOAD_TORQUE = Quantity("flywheel.torque", "T_L", "Torque of the load", units.COUPLE)
WHEEL_ALPHA = Quantity("flywheel_acceleration", "α", "Acceleration of the flywheel", units.ANGULAR_ACCELERATION)

FROM_DEAD_CENTRE = Relation("Travel from dead centre", REACH, CRANK + ROD - TRAVEL)
COSINE_RULE = Relation("Cosine rule", cos(ANGLE), (CRANK**2 + REACH**2 - ROD**2) / (2 * CRANK * REACH))
SINE_RULE = Relation("Sine rule", sin(OBLIQUITY), sin(ANGLE) / ROD_RATIO)
PISTON_TRAVEL = Relation("Travel of the piston", TRAVEL, CRANK * (1 - cos(ANGLE)) + ROD * (1 - cos(OBLIQUITY)))

FIRST_TERM = Relation("First term", PRIMARY, SPEED**2 * CRANK)
SECOND_TERM = Relation("Second term", SECONDARY, PRIMARY / ROD_RATIO)
SERIES_ACCELERATION = Relation(
    "Two-term series", ACCELERATION, SPEED**2 * CRANK * (cos(ANGLE) + cos(2 * ANGLE) / ROD_RATIO)
)
EXACT_ACCELERATION = Relation(
    "Travel differentiated twice",
    ACCELERATION,
    SPEED**2
    * CRANK
    * (cos(ANGLE) + (ROD_RATIO**2 * cos(2 * ANGLE) + sin(ANGLE) ** 4) / (ROD_RATIO**2 - sin(ANGLE) ** 2) ** 1.5),
)
SERIES_ROD_ALPHA = Relation("For a long rod", ROD_ALPHA, -(SPEED**2) * sin(ANGLE) / ROD_RATIO)
EXACT_ROD_ALPHA = Relation(
    "Obliquity differentiated twice",
    ROD_ALPHA,
    -(SPEED**2) * sin(ANGLE) * (ROD_RATIO**2 - 1) / (ROD_RATIO**2 - sin(ANGLE) ** 2) ** 1.5,
)

DISC = Relation("Area of the piston", COVER_AREA, PI * BORE**2 / 4)
RING = Relation("Area round the piston rod", CRANK_AREA, PI * (BORE**2 - PISTON_ROD**2) / 4)
NET_PRESSURE = Relation("Net load", GAS_FORCE, PRESSURE * COVER_AREA - BACK_PRESSURE * CRANK_AREA)
INERTIA_OF_MASS = Relation("Inertia force", INERTIA_FORCE, MASS * ACCELERATION)
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
PISTON_EFFORT = Relation("Piston effort", EFFORT, GAS_FORCE - INERTIA_FORCE + WEIGHT - FRICTION)
NO_EFFORT = Relation(
    "Load on the piston pin", INERTIA_FORCE * (REVERSAL_SPEED / SPEED) ** 2, GAS_FORCE + WEIGHT - FRICTION
)

ALONG_ROD = Relation("Along the rod", ROD_THRUST, EFFORT / cos(OBLIQUITY))
ON_WALL = Relation("Across the cylinder", WALL_THRUST, size(EFFORT) * tan(OBLIQUITY))
ACROSS_CRANK = Relation("Across the crank", CRANK_EFFORT, ROD_THRUST * sin(ANGLE + OBLIQUITY))
ALONG_CRANK = Relation("Along the crank", BEARING_THRUST, ROD_THRUST * cos(ANGLE + OBLIQUITY))
TURNING_MOMENT = Relation("Turning moment", TORQUE, CRANK_EFFORT * CRANK + CORRECTION_TORQUE + WEIGHT_TORQUE)

REST_OF_ROD = Relation("Rest of the rod", FROM_PISTON, ROD - FROM_CRANK_PIN)
SHARE_AT_PISTON = Relation("Moments about the crank pin", SMALL_END_MASS, ROD_MASS * FROM_CRANK_PIN / ROD)
SHARE_AT_CRANK_PIN = Relation("Rest of the mass", BIG_END_MASS, ROD_MASS - SMALL_END_MASS)
MASSES_ADDED = Relation("Whole reciprocating mass", WHOLE_MASS, MASS + SMALL_END_MASS)
EQUIVALENT_PENDULUM = Relation("Equivalent length", EQUIVALENT_LENGTH, FROM_PISTON + ROD_GYRATION**2 / FROM_PISTON)
CORRECTION_COUPLE = Relation(
    "Correction couple", CORRECTION, ROD_MASS * FROM_PISTON * (ROD - EQUIVALENT_LENGTH) * ROD_ALPHA
)
ARM_OF_PISTON = Relation("Sine rule", PISTON_ARM, CRANK * sin(ANGLE + OBLIQUITY) / cos(OBLIQUITY))
CRANK_ALONG = Relation("Crank along the stroke", PIN_ALONG, CRANK * cos(ANGLE))
CRANK_ACROSS = Relation("Crank across the stroke", PIN_ACROSS, CRANK * sin(ANGLE))
ROD_PROJECTED = Relation("Rod along the stroke", ROD_ALONG, ROD * cos(OBLIQUITY))
TORQUE_OF_MASS = Relation("Moment about the shaft", RECIPROCATING_TORQUE, (WEIGHT - INERTIA_FORCE) * PISTON_ARM)
TORQUE_OF_COUPLE = Relation("Moment about the shaft", CORRECTION_TORQUE, Grouped(CORRECTION / ROD_ALONG) * PIN_ALONG)
WEIGHT_ACROSS_STROKE = Relation("Moment about the shaft", WEIGHT_TORQUE, -BIG_END_MASS * GRAVITY * PIN_ALONG)
WEIGHT_ALONG_STROKE = Relation("Moment about the shaft", WEIGHT_TORQUE, BIG_END_MASS * GRAVITY * PIN_ACROSS)
TORQUES_ADDED = Relation("Sum of its parts", INERTIA_TORQUE, RECIPROCATING_TORQUE + CORRECTION_TORQUE + WEIGHT_TORQUE)

MOMENT_OF_INERTIA = Relation("Moment of inertia", WHEEL_INERTIA, WHEEL_MASS * WHEEL_GYRATION**2)
POWER_OF_LOAD = Relation("Power", LOAD_POWER, LOAD_TORQUE * SPEED)
EXCESS_TORQUE = Relation("Newton's second law", TORQUE - LOAD_TORQUE, WHEEL_INERTIA * WHEEL_ALPHA)
