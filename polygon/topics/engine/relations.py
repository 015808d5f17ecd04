"""The quantities of an engine at one position of its crank, and the relations between them.

Forces on the piston are positive towards the shaft, and torques on the crank in the sense of rotation.
"""

from __future__ import annotations

import math

from polygon.basics.notation import italic
from polygon.reading import units
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO
from polygon.working.expressions import PI, Grouped, degrees
from polygon.working.functions import cos, sin, size, sqrt, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation


class _QuotedBySize(Quantity):
    """A torque or a rate whose sign a reading may leave out. The sign is with or against the rotation, not cw or ccw."""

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
VELOCITY = Quantity("velocity", "v_P", "Velocity of the piston", units.VELOCITY, shown=False)
ROD_OMEGA = _QuotedBySize(
    "rod_omega", "ω_CP", "Angular velocity of the rod", units.SPEED, unit=units.SPEED.coherent, signed=True, shown=False
)
ROD_ALPHA = _QuotedBySize(
    "rod_alpha", "α_CP", "Angular acceleration of the rod", units.ANGULAR_ACCELERATION, signed=True, shown=False
)
OUTER_ANGLE = Quantity("outer_angle", "θ′", "Angle past outer dead centre", units.ANGLE, low=-1e-9, high=180)
ACCELERATION = Quantity("acceleration", "a_P", "Acceleration of the piston", units.ACCELERATION)

# The piston
BORE = Quantity("bore", "D", "Bore", units.LENGTH)
PISTON_ROD = Quantity("piston_rod", "d", "Diameter of the piston rod", units.LENGTH)
COVER_AREA = Quantity("cover_area", "A_1", "Area on the cover side", units.AREA)
CRANK_AREA = Quantity("crank_area", "A_2", "Area on the crank side", units.AREA)
PRESSURE = Quantity("pressure", "p_1", "Pressure on the cover side", units.PRESSURE, shown=False)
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

# The cycle of the gas. A volume is stated as the length of the cylinder that holds it.
COMPRESSION_RATIO = Quantity("compression_ratio", "R", "Compression ratio", units.RATIO)
CLEARANCE_SHARE = Quantity("clearance", "f_c", "Clearance, as a share of the stroke", units.RATIO, low=0, high=100)
CLEARANCE = Quantity("clearance_length", "c", "Clearance", units.LENGTH)
CUT_OFF_SHARE = Quantity("cut_off", "f", "Cut-off, as a share of the stroke", units.RATIO)
CUT_OFF = Quantity("cut_off_travel", "x_c", "Travel at cut-off", units.LENGTH)
INDEX = Quantity("index", "γ", "Index", units.RATIO)
SUCTION = Quantity("suction", "p_s", "Suction pressure", units.PRESSURE)
PEAK_PRESSURE = Quantity("peak_pressure", "p_max", "Greatest pressure", units.PRESSURE, shown=False)
EARLIER_ANGLE = Quantity("earlier_angle", "θ_a", "Angle of the reading before", units.ANGLE)
LATER_ANGLE = Quantity("later_angle", "θ_b", "Angle of the reading after", units.ANGLE)
EARLIER_PRESSURE = Quantity("earlier_pressure", "p_a", "Pressure at the reading before", units.PRESSURE)
LATER_PRESSURE = Quantity("later_pressure", "p_b", "Pressure at the reading after", units.PRESSURE)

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
ROD_GYRATION = Quantity("rod_gyration", "k", "Radius of gyration of the rod", units.LENGTH, low=math.ulp(0))
SMALL_END_MASS = Quantity("small_end_mass", "m_P", "Mass at the piston", units.MASS, shown=False)
BIG_END_MASS = Quantity("big_end_mass", "m_C", "Mass at the crank pin", units.MASS, shown=False)
WHOLE_MASS = Quantity("whole_mass", "m", "Whole reciprocating mass", units.MASS)
EQUIVALENT_LENGTH = Quantity("CP.equivalent_length", "l_e", "Equivalent length of the rod", units.LENGTH)
CORRECTION = _QuotedBySize("correction_couple", "T′", "Correction couple", units.COUPLE, signed=True, shown=False)
PISTON_ARM = Quantity("piston_arm", italic("OM"), "Arm of a force on the piston", units.LENGTH)
PIN_ALONG = Quantity("pin_along", italic("NO"), "Crank pin from the shaft, along the stroke", units.LENGTH)
PIN_ACROSS = Quantity("pin_across", italic("CN"), "Crank pin from the line of stroke", units.LENGTH)
ROD_ALONG = Quantity("rod_along", italic("PN"), "Length of the rod along the stroke", units.LENGTH)
RECIPROCATING_TORQUE = Quantity("reciprocating_torque", "T_R", "Torque of the reciprocating mass", units.COUPLE)
CORRECTION_TORQUE = Quantity("correction_torque", "T_C", "Torque of the correction couple", units.COUPLE)
WEIGHT_TORQUE = Quantity("weight_torque", "T_W", "Torque of the weight at the crank pin", units.COUPLE)
INERTIA_TORQUE = _QuotedBySize("inertia_torque", "T_I", "Torque of inertia and weight", units.COUPLE, signed=True)
ROD_INERTIA = Quantity("rod_inertia", "I_G", "Moment of inertia of the rod", units.INERTIA, low=0, shown=False)
SECOND_DISTANCE = Quantity("second_distance", "l_D", "Distance of the second mass from G", units.LENGTH, shown=False)
FIRST_MASS = Quantity("first_mass", "m_1", "Equivalent mass at the small end", units.MASS, shown=False)
SECOND_MASS = Quantity("second_mass", "m_2", "Second equivalent mass", units.MASS, shown=False)

# The forces at its pins. Those across the stroke are positive towards the crank pin's side on the outstroke.
CORRECTION_FORCE = Quantity("correction_force", "F_C", "Force of the correction couple", units.FORCE)
CENTRIFUGAL = Quantity("centrifugal", "F_m", "Inertia force at the crank pin", units.FORCE)
BIG_END_WEIGHT = Quantity("big_end_weight", "W_C", "Weight at the crank pin", units.FORCE)
WALL_PART = Quantity("wall_part", "F_S", "Side thrust of the piston effort", units.FORCE)
CRANK_PIN_FORCE = Quantity("crank_pin_force", "F_R", "Force on the crank pin", units.FORCE, shown=False)
INCLINATION = Quantity(
    "crank_pin_inclination", "β", "Inclination of the crank-pin force", units.ANGLE, size=90, shown=False
)
PISTON_PIN_FORCE = Quantity("piston_pin_force", "F_G", "Force on the piston pin", units.FORCE, shown=False)

# The rod swung as a pendulum
OSCILLATIONS = Quantity("oscillations", "N", "Number of oscillations", units.RATIO, low=0)
SWING_TIME = Quantity("time", "t", "Time of the oscillations", units.TIME, low=0)
PERIOD = Quantity("period", "t_p", "Period of the swing", units.TIME, low=0)
PIVOT = Quantity("pivot", "h", "Distance of the pivot from the centre of mass", units.LENGTH, low=0)
PENDULUM = Quantity("pendulum", "L_p", "Length of the simple pendulum", units.LENGTH)
SMALL_END_PERIOD = Quantity("small_end_period", "t_1", "Period of a swing from the small end", units.TIME, low=0)
BIG_END_PERIOD = Quantity("big_end_period", "t_2", "Period of a swing from the big end", units.TIME, low=0)
SMALL_END_BORE = Quantity("small_end_bore", "d_1", "Bore of the small end", units.LENGTH, low=0)
BIG_END_BORE = Quantity("big_end_bore", "d_2", "Bore of the big end", units.LENGTH, low=0)
FIRST_PENDULUM = Quantity("first_pendulum", "L_1", "Length of its simple pendulum, small end up", units.LENGTH)
SECOND_PENDULUM = Quantity("second_pendulum", "L_2", "Length of its simple pendulum, big end up", units.LENGTH)
BETWEEN_PIVOTS = Quantity("between_pivots", "H", "Distance of one pivot from the other", units.LENGTH)

# The flywheel
WHEEL_MASS = Quantity("flywheel.mass", "m_f", "Mass of the flywheel", units.MASS)
WHEEL_GYRATION = Quantity("flywheel.gyration", "k_f", "Radius of gyration of the flywheel", units.LENGTH)
WHEEL_INERTIA = Quantity("flywheel.inertia", "I", "Moment of inertia of the flywheel", units.INERTIA)
LOAD_POWER = Quantity("flywheel.power", "P_L", "Power of the load", units.POWER)
LOAD_TORQUE = Quantity("flywheel.torque", "T_L", "Torque of the load", units.COUPLE)
WHEEL_ALPHA = Quantity("flywheel_acceleration", "α", "Acceleration of the flywheel", units.ANGULAR_ACCELERATION)

FROM_DEAD_CENTRE = Relation("Travel from dead centre", REACH, CRANK + ROD - TRAVEL)
COSINE_RULE = Relation("Cosine rule", cos(ANGLE), (CRANK**2 + REACH**2 - ROD**2) / (2 * CRANK * REACH))
SINE_RULE = Relation("Sine rule", sin(OBLIQUITY), sin(ANGLE) / ROD_RATIO)
PISTON_TRAVEL = Relation("Travel of the piston", TRAVEL, CRANK * (1 - cos(ANGLE)) + ROD * (1 - cos(OBLIQUITY)))

TRAVEL_BY_CRANK = Relation(
    "Travel of the piston", TRAVEL, CRANK * (1 - cos(ANGLE) + ROD_RATIO - sqrt(ROD_RATIO**2 - sin(ANGLE) ** 2))
)
PAST_OUTER = Relation("Half a turn more", ANGLE, degrees(180) + OUTER_ANGLE)

SERIES_VELOCITY = Relation("Two-term series", VELOCITY, SPEED * CRANK * (sin(ANGLE) + sin(2 * ANGLE) / (2 * ROD_RATIO)))
EXACT_VELOCITY = Relation(
    "Travel differentiated",
    VELOCITY,
    SPEED * CRANK * (sin(ANGLE) + sin(2 * ANGLE) / (2 * sqrt(ROD_RATIO**2 - sin(ANGLE) ** 2))),
)
SERIES_ROD_OMEGA = Relation("For a long rod", ROD_OMEGA, SPEED * cos(ANGLE) / ROD_RATIO)
EXACT_ROD_OMEGA = Relation(
    "Obliquity differentiated", ROD_OMEGA, SPEED * cos(ANGLE) / sqrt(ROD_RATIO**2 - sin(ANGLE) ** 2)
)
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

RATIO_OF_VOLUMES = Relation("Compression ratio", COMPRESSION_RATIO, 1 + 1 / CLEARANCE_SHARE)
CLEARANCE_LEFT = Relation("Compression ratio", CLEARANCE, 2 * CRANK / (COMPRESSION_RATIO - 1))
SHARE_OF_STROKE = Relation("Share of the stroke", CUT_OFF, 2 * CRANK * CUT_OFF_SHARE)
FULLY_COMPRESSED = Relation("Law of compression", PEAK_PRESSURE, SUCTION * COMPRESSION_RATIO**INDEX)
EXPANDED = Relation(
    "Law of expansion", PRESSURE, PEAK_PRESSURE * Grouped((CLEARANCE + CUT_OFF) / (CLEARANCE + TRAVEL)) ** INDEX
)
COMPRESSED = Relation(
    "Law of compression", PRESSURE, SUCTION * Grouped((CLEARANCE + 2 * CRANK) / (CLEARANCE + TRAVEL)) ** INDEX
)
BETWEEN_READINGS = Relation(
    "In proportion",
    PRESSURE,
    EARLIER_PRESSURE + (LATER_PRESSURE - EARLIER_PRESSURE) * (ANGLE - EARLIER_ANGLE) / (LATER_ANGLE - EARLIER_ANGLE),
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
TURNING_MOMENT = Relation("Turning moment", TORQUE, CRANK_EFFORT * CRANK)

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

INERTIA_OF_ROD = Relation("Moment of inertia", ROD_INERTIA, ROD_MASS * ROD_GYRATION**2)
MEAN_PROPORTIONAL = Relation("Same moment of inertia", SECOND_DISTANCE, ROD_GYRATION**2 / FROM_PISTON)
FIRST_SHARE = Relation("Same centre of mass", FIRST_MASS, ROD_MASS * SECOND_DISTANCE / (FROM_PISTON + SECOND_DISTANCE))
SECOND_SHARE = Relation("Same mass", SECOND_MASS, ROD_MASS - FIRST_MASS)

COUPLE_AS_FORCES = Relation("Couple and its arm", CORRECTION_FORCE, CORRECTION / ROD_ALONG)
GOING_ROUND = Relation("Centrifugal force", CENTRIFUGAL, BIG_END_MASS * SPEED**2 * CRANK)
SIDE_THRUST = Relation("Across the cylinder", WALL_PART, EFFORT * tan(OBLIQUITY))
ALL_ON_WALL = Relation(
    "Across the cylinder", WALL_THRUST, size(WALL_PART + CORRECTION_FORCE + SMALL_END_MASS * GRAVITY)
)
ON_PISTON_PIN = Relation(
    "Resultant", PISTON_PIN_FORCE, sqrt((EFFORT + SMALL_END_MASS * (ACCELERATION - GRAVITY)) ** 2 + WALL_THRUST**2)
)
_ACROSS = ROD_THRUST * sin(ANGLE + OBLIQUITY) + CORRECTION_FORCE * cos(ANGLE)
_ALONG = ROD_THRUST * cos(ANGLE + OBLIQUITY) - CORRECTION_FORCE * sin(ANGLE) - CENTRIFUGAL
ACROSS_LEVEL_CRANK = Relation("Across the crank", CRANK_EFFORT, _ACROSS - BIG_END_WEIGHT * cos(ANGLE))
ALONG_LEVEL_CRANK = Relation("Along the crank", BEARING_THRUST, _ALONG + BIG_END_WEIGHT * sin(ANGLE))
ACROSS_UPRIGHT_CRANK = Relation("Across the crank", CRANK_EFFORT, _ACROSS + BIG_END_WEIGHT * sin(ANGLE))
ALONG_UPRIGHT_CRANK = Relation("Along the crank", BEARING_THRUST, _ALONG + BIG_END_WEIGHT * cos(ANGLE))
ON_CRANK_PIN = Relation("Resultant", CRANK_PIN_FORCE, sqrt(CRANK_EFFORT**2 + BEARING_THRUST**2))
ALONG_STROKE = Relation(
    "Part along the stroke",
    cos(INCLINATION),
    (BEARING_THRUST * cos(ANGLE) + CRANK_EFFORT * sin(ANGLE)) / CRANK_PIN_FORCE,
)

ONE_SWING = Relation("One oscillation", PERIOD, SWING_TIME / OSCILLATIONS)
SIMPLE_PENDULUM = Relation("Simple pendulum", PENDULUM, GRAVITY * Grouped(PERIOD / (2 * PI)) ** 2)
COMPOUND_PENDULUM = Relation("Compound pendulum", ROD_GYRATION, sqrt(PIVOT * (PENDULUM - PIVOT)))
OVER_THE_BORES = Relation("Pivots at the bores", BETWEEN_PIVOTS, ROD + (SMALL_END_BORE + BIG_END_BORE) / 2)
BOTH_PENDULUMS = Relation(
    "The same radius of gyration both ways up",
    PIVOT,
    BETWEEN_PIVOTS * (SECOND_PENDULUM - BETWEEN_PIVOTS) / (FIRST_PENDULUM + SECOND_PENDULUM - 2 * BETWEEN_PIVOTS),
)
BELOW_THE_BORE = Relation("Centre of the small end", FROM_PISTON, PIVOT - SMALL_END_BORE / 2)

MOMENT_OF_INERTIA = Relation("Moment of inertia", WHEEL_INERTIA, WHEEL_MASS * WHEEL_GYRATION**2)
POWER_OF_LOAD = Relation("Power", LOAD_POWER, LOAD_TORQUE * SPEED)
EXCESS_TORQUE = Relation("Newton's second law", TORQUE - LOAD_TORQUE, WHEEL_INERTIA * WHEEL_ALPHA)
