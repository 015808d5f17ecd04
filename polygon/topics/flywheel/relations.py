"""The quantities of a turning-moment diagram and of a flywheel, and the relations between them."""

from __future__ import annotations

import math

from polygon.reading import units
from polygon.working.expressions import PI, Constant, Grouped, degrees, sigma
from polygon.working.functions import atan, cos, greatest, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

PLOTTED = 1e-3  # the agreement asked of a curve that is plotted point by point
_ABOVE_NIL, _BELOW_TWO = math.ulp(0), math.nextafter(2, 0)
_PERCENT = units.RATIO.spellings["%"]
_ENERGY_PER_AREA = units.on_the_way("an energy for each area", "J/m^2")
_MINUTE = Constant(60, "60\u00a0s", units.TIME)

# A diagram that was drawn elsewhere
ORDINATE = Quantity("ordinate", "y", "Unit of height", units.LENGTH)
ORDINATE_TORQUE = Quantity("ordinate_torque", "T_y", "Torque for that height", units.COUPLE)
ABSCISSA = Quantity("abscissa", "x", "Unit of width", units.LENGTH)
ABSCISSA_ANGLE = Quantity("abscissa_angle", "θ_x", "Angle for that width", units.ANGLE)
AREA_SCALE = Quantity("area_scale", "e", "Energy for a unit of area", _ENERGY_PER_AREA)
AREA = Quantity("area", "a", "Area", units.AREA)
NET_AREA = Quantity("net_area", "Δa", "Net area between the extremes", units.AREA)
LOOP = Quantity("loop", "E", "Energy", units.ENERGY)
STROKE_WORK = Quantity("stroke_work", "W", "Work", units.ENERGY)
PROPORTIONAL_WORK = Quantity("proportional_work", "q", "Proportion", units.RATIO)
POWER_STROKE = Quantity("power_stroke", "q", "Work of the power stroke over that of the cycle", units.RATIO)
PEAK = Quantity("peak", "T", "Height", units.COUPLE)

# The cycle
CYCLE = Quantity("cycle", "θ_c", "Angle of one cycle", units.ANGLE)
CYLINDERS = Quantity("cylinders", "n", "Number of cylinders", units.RATIO)
ANGLE = Quantity("angle", "θ", "Crank angle", units.ANGLE)
START_ANGLE = Quantity("start_angle", "θ_a", "Angle at the start of a segment", units.ANGLE)
END_ANGLE = Quantity("end_angle", "θ_b", "Angle at the end of a segment", units.ANGLE)
START_TORQUE = Quantity("start_torque", "T_a", "Torque at the start of a segment", units.COUPLE)
END_TORQUE = Quantity("end_torque", "T_b", "Torque at the end of a segment", units.COUPLE)
CONSTANT_TERM = Quantity("constant_term", "a_0", "Constant term", units.COUPLE)
ORDER = Quantity("order", "j", "Order of a harmonic", units.RATIO)
SINE_TERM = Quantity("sine_term", "a", "Coefficient of the sine", units.COUPLE)
COSINE_TERM = Quantity("cosine_term", "b", "Coefficient of the cosine", units.COUPLE)
FOOT = Quantity("foot", "T_0", "Torque at the foot of the graph", units.COUPLE)
WORK_ABOVE = Quantity("work_above", "W_1", "Area above the axis", units.ENERGY)
WORK_BELOW = Quantity("work_below", "W_2", "Area below the axis", units.ENERGY)
WORK = Quantity("work", "W", "Work in one cycle", units.ENERGY, shown=False)
MEAN_TORQUE = Quantity("mean_torque", "T_mean", "Mean torque", units.COUPLE)
POWER = Quantity("power", "P", "Power", units.POWER)
EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, unit=_PERCENT)
PHASE = Quantity("phase", "ψ", "Phase", units.ANGLE)
SUMMED_SINE = Quantity("summed_sine", "a", "Coefficient of the sine", units.COUPLE)
SUMMED_COSINE = Quantity("summed_cosine", "b", "Coefficient of the cosine", units.COUPLE)
SECOND_SINE = Quantity("second_sine", "a_2", "Coefficient of sin 2θ", units.COUPLE)
SLOWEST_AT = Quantity("slowest_at", "θ_slow", "Crank angle of least speed", units.ANGLE, shown=False)
FASTEST_AT = Quantity("fastest_at", "θ_fast", "Crank angle of greatest speed", units.ANGLE, shown=False)
MOST_ENERGY = Quantity("most_energy", "E_max", "Greatest energy", units.ENERGY, agreement=PLOTTED)
LEAST_ENERGY = Quantity("least_energy", "E_min", "Least energy", units.ENERGY, agreement=PLOTTED)
ENERGY = Quantity("energy", "ΔE", "Fluctuation of energy", units.ENERGY)
COEFFICIENT = Quantity("energy_coefficient", "C_E", "Coefficient of fluctuation of energy", units.RATIO)
EXCESS = Quantity("excess", "ΔT", "Excess torque at the given angle", units.COUPLE, agreement=PLOTTED)
GREATEST_EXCESS = Quantity("greatest_excess", "ΔT_max", "Greatest excess or lack", units.COUPLE, agreement=PLOTTED)
MOST_EXCESS = Quantity("most_excess", "ΔT_+", "Greatest excess of the drive", units.COUPLE)
MOST_LACK = Quantity("most_lack", "ΔT_−", "Greatest excess of the load", units.COUPLE)
MOST_EXCESS_AT = Quantity(
    "most_acceleration_at", "θ_+", "Crank angle of greatest acceleration", units.ANGLE, shown=False
)
MOST_LACK_AT = Quantity("most_retardation_at", "θ_−", "Crank angle of greatest retardation", units.ANGLE, shown=False)

# A press
HOLE = Quantity("hole", "d", "Diameter of the hole", units.LENGTH)
PLATE = Quantity("plate", "t_p", "Thickness of the plate", units.LENGTH)
STRENGTH = Quantity("strength", "τ", "Shear strength", units.PRESSURE)
SHEARED = Quantity("sheared", "A_s", "Area sheared", units.AREA)
SHEAR_FORCE = Quantity("shear_force", "F_s", "Greatest shear force", units.FORCE, shown=False)
SPECIFIC_WORK = Quantity("specific_work", "w", "Work for a unit of area sheared", _ENERGY_PER_AREA)
OPERATION = Quantity("operation", "E_o", "Work of one operation", units.ENERGY, shown=False)
PUNCH_STROKE = Quantity("punch_stroke", "s", "Stroke of the punch", units.LENGTH)
DURATION = Quantity("duration", "t_o", "Time of one operation", units.TIME)
PERIOD = Quantity("period", "t_c", "Time of one cycle", units.TIME)
PER_MINUTE = Quantity("per_minute", "n", "Operations in a minute", units.RATIO)
PER_HOUR = Quantity("per_hour", "n_h", "Number of operations in an hour", units.RATIO, low=0)
SHARE = Quantity("share", "f", "Operation's share of the cycle", units.RATIO)
OPERATION_ANGLE = Quantity("operation_angle", "θ_o", "Angle of one operation", units.ANGLE, low=0, high=360)
GEAR_RATIO = Quantity("gear_ratio", "G", "Turns of the flywheel to each operation", units.RATIO, low=0)
USEFUL_POWER = Quantity("useful_power", "P_u", "Power that reaches the tool", units.POWER)
DEMAND = Quantity("demand", "P_o", "Power taken by the operation", units.POWER)

# The flywheel
SPEED = Quantity("speed", "ω", "Mean speed", units.SPEED, shown=False)
HIGH_SPEED = Quantity("high_speed", "ω_1", "Greatest speed", units.SPEED)
LOW_SPEED = Quantity("low_speed", "ω_2", "Least speed", units.SPEED, low=_ABOVE_NIL)
FLUCTUATION = Quantity(
    "fluctuation", "C_s", "Fluctuation of speed, in all", units.RATIO, unit=_PERCENT, high=_BELOW_TWO, spread=True
)
EITHER_SIDE = Quantity("plus_or_minus", "δ", "Variation either side of the mean", units.RATIO, unit=_PERCENT)
INERTIA = Quantity("inertia", "I", "Moment of inertia", units.INERTIA)
MASS = Quantity("mass", "m", "Mass of the flywheel", units.MASS)
GYRATION = Quantity("gyration", "k", "Radius of gyration", units.LENGTH)
ACCELERATION = Quantity("acceleration", "α", "Acceleration at the given angle", units.ANGULAR_ACCELERATION)
GREATEST_ACCELERATION = Quantity(
    "greatest_acceleration", "α_max", "Greatest acceleration or retardation", units.ANGULAR_ACCELERATION
)
MOST_ACCELERATION = Quantity(
    "most_acceleration", "α_+", "Greatest acceleration", units.ANGULAR_ACCELERATION, shown=False
)
MOST_RETARDATION = Quantity("most_retardation", "α_−", "Greatest retardation", units.ANGULAR_ACCELERATION, shown=False)
LEAD = Quantity("greatest_lead", "δ_max", "Greatest lead or lag on a steady wheel", units.ANGLE, shown=False)
OTHER_SPEED = Quantity("other_speed", "ω_3", "Other speed", units.SPEED)
KINETIC = Quantity("kinetic_energy", "E", "Kinetic energy", units.ENERGY, shown=False)
HIGH_KINETIC = KINETIC.of("1", name="high_kinetic_energy", words="Kinetic energy at the greatest speed")
LOW_KINETIC = KINETIC.of("2", name="low_kinetic_energy", words="Kinetic energy at the least speed")
OTHER_KINETIC = KINETIC.of("3", name="other_kinetic_energy", words="Kinetic energy at the other speed", shown=True)

# A run from one speed to another, under steady torques
DRIVE = Quantity("drive", "T_d", "Driving torque", units.COUPLE)
RESISTANCE = Quantity("resistance", "T_r", "Resisting torque", units.COUPLE)
NET_TORQUE = Quantity("net_torque", "T", "Net torque", units.COUPLE)
TIME = Quantity("time", "t", "Time taken", units.TIME, low=0)
TURNS = Quantity("turns", "N", "Revolutions made", units.RATIO)

# Its rim, or its disc
OUTER_RADIUS = Quantity("outer_radius", "R", "Radius of the disc", units.LENGTH)
INNER_RADIUS = Quantity("inner_radius", "R_i", "Radius of the hole", units.LENGTH)
DISC_THICKNESS = Quantity("thickness", "t", "Thickness of the disc", units.LENGTH)
STRESS = Quantity("stress", "σ", "Hoop stress", units.PRESSURE, shown=False)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY)
RIM_VELOCITY = Quantity("rim_velocity", "v", "Velocity of the rim", units.VELOCITY, shown=False)
DIAMETER = Quantity("diameter", "D", "Mean diameter of the rim", units.LENGTH)
RADIUS = Quantity("radius", "R", "Mean radius of the rim", units.LENGTH, agreement=PLOTTED)
RIM_SHARE = Quantity("rim_share", "q", "Rim's share of the inertia", units.RATIO)
RIM_MASS = Quantity("rim_mass", "m_r", "Mass of the rim", units.MASS, agreement=PLOTTED)
SECTION = Quantity("section", "A", "Section of the rim", units.AREA, unit=units.AREA.default)
WIDTH_RATIO = Quantity("width_ratio", "λ", "Ratio of width to thickness", units.RATIO)
THICKNESS = Quantity("thickness", "t", "Thickness of the rim", units.LENGTH)
WIDTH = Quantity("width", "b", "Width of the rim", units.LENGTH)

SCALES_MULTIPLIED = Relation("Scale of areas", AREA_SCALE, ORDINATE_TORQUE * ABSCISSA_ANGLE / (ORDINATE * ABSCISSA))
LOOP_TO_SCALE = Relation("Area to scale", LOOP, AREA_SCALE * AREA)
LOOPS_ADDED = Relation("Loops between the extremes", ENERGY, AREA_SCALE * size(sigma(AREA)))
AREAS_ADDED = Relation("Loops between the extremes", NET_AREA, size(sigma(AREA)))
ENERGIES_ADDED = Relation("Areas between the extremes", ENERGY, size(sigma(LOOP)))
STROKE_TRIANGLE = Relation("Triangle on a base of π", PEAK, 2 * STROKE_WORK / PI)
WORK_OF_STROKES = Relation("Net area", WORK, CYLINDERS * sigma(STROKE_WORK.but(symbol="W_i")))
WORK_IN_PROPORTION = Relation(
    "Work in proportion", STROKE_WORK, WORK * POWER_STROKE / (CYLINDERS * sigma(PROPORTIONAL_WORK))
)
WORK_OF_POWER_STROKE = Relation("Work of the power stroke", STROKE_WORK, POWER_STROKE * WORK)
TIP_OF_TRIANGLE = Relation("Similar triangles", ENERGY, STROKE_WORK * Grouped((PEAK - MEAN_TORQUE) / PEAK) ** 2)

WORK_OF_SEGMENTS = Relation(
    "Trapezia", WORK, CYLINDERS * sigma(Grouped((START_TORQUE + END_TORQUE) / 2) * (END_ANGLE - START_ANGLE))
)
WORK_OF_TERMS = Relation("Work of the constant term", WORK, CYLINDERS * CONSTANT_TERM * CYCLE)
NET_WORK = Relation("Net area", WORK, WORK_ABOVE - WORK_BELOW)
WORK_WITH_FOOT = Relation("Whole area", WORK, WORK_ABOVE + FOOT * CYCLE)
WORK_OF_MEAN = Relation("Work in a cycle", WORK, MEAN_TORQUE * CYCLE)
WORK_OF_POWER = Relation("Work in a cycle", WORK, POWER * CYCLE / (EFFICIENCY * SPEED))
POWER_OF_MEAN = Relation("Power", POWER, EFFICIENCY * MEAN_TORQUE * SPEED)
POWER_OF_MOTOR = Relation("Power of the motor", POWER, MEAN_TORQUE * SPEED / EFFICIENCY)
ENERGY_RANGE = Relation("Range of energy", ENERGY, MOST_ENERGY - LEAST_ENERGY)
HARMONICS_INTEGRATED = Relation(
    "Integral of the excess torque",
    ENERGY,
    sigma(
        Grouped(SINE_TERM / ORDER) * (cos(ORDER * SLOWEST_AT) - cos(ORDER * FASTEST_AT))
        + Grouped(COSINE_TERM / ORDER) * (sin(ORDER * FASTEST_AT) - sin(ORDER * SLOWEST_AT)),
        common=(SLOWEST_AT, FASTEST_AT),
    ),
)
ALONG_SEGMENT = Relation(
    "Similar triangles",
    EXCESS,
    START_TORQUE + (END_TORQUE - START_TORQUE) * (ANGLE - START_ANGLE) / (END_ANGLE - START_ANGLE),
)
SEGMENT_CROSSES = Relation(
    "Similar triangles",
    ANGLE,
    START_ANGLE + (END_ANGLE - START_ANGLE) * Grouped(START_TORQUE / (START_TORQUE - END_TORQUE)),
)
TRAPEZIUM = Relation("Trapezium", LOOP, Grouped((START_TORQUE + END_TORQUE) / 2) * (END_ANGLE - START_ANGLE))
OBLONG = Relation("Rectangle", LOOP, START_TORQUE * (END_ANGLE - START_ANGLE))
SINES_ADDED = Relation(
    "Harmonics added", SUMMED_SINE, sigma(SINE_TERM * cos(ORDER * PHASE) + COSINE_TERM * sin(ORDER * PHASE))
)
COSINES_ADDED = Relation(
    "Harmonics added", SUMMED_COSINE, sigma(COSINE_TERM * cos(ORDER * PHASE) - SINE_TERM * sin(ORDER * PHASE))
)
HARMONICS_AT = Relation(
    "Excess torque", EXCESS, sigma(SINE_TERM * sin(ORDER * ANGLE) + COSINE_TERM * cos(ORDER * ANGLE), common=(ANGLE,))
)
# START_ANGLE is the whole number of half turns that takes the principal value to the root that is wanted.
HARMONIC_CROSSES = Relation("Root of one harmonic", ANGLE, (START_ANGLE + atan(-COSINE_TERM / SINE_TERM)) / ORDER)
SINES_CROSS = Relation("Root of two sines", cos(ANGLE), -SINE_TERM / (2 * SECOND_SINE))
AMPLITUDE = Relation("Amplitude", GREATEST_EXCESS, sqrt(SINE_TERM**2 + COSINE_TERM**2))
LARGER_PEAK = Relation("The larger of the two", GREATEST_EXCESS, greatest(MOST_EXCESS, MOST_LACK))
SHARE_OF_WORK = Relation("Fluctuation of energy", COEFFICIENT, ENERGY / WORK)

EDGE_OF_HOLE = Relation("Edge of the hole", SHEARED, PI * HOLE * PLATE)
SHEARING = Relation("Shear strength", SHEAR_FORCE, STRENGTH * SHEARED)
WORK_OF_SHEARING = Relation("The force falls evenly to nothing", OPERATION, SHEAR_FORCE * PLATE / 2)
WORK_BY_AREA = Relation("Work for the area sheared", OPERATION, SPECIFIC_WORK * SHEARED)
CYCLES_IN_A_MINUTE = Relation("Cycles in a minute", PER_MINUTE, _MINUTE / PERIOD)
CYCLES_IN_AN_HOUR = Relation("Cycles in an hour", PER_MINUTE, PER_HOUR / 60)
GEARED = Relation("Speed of the flywheel", SPEED, 2 * PI * GEAR_RATIO * PER_MINUTE / _MINUTE)
MOTOR_POWER = Relation("The motor's power", POWER, OPERATION / PERIOD)
LESS_LOSSES = Relation("Efficiency", USEFUL_POWER, EFFICIENCY * POWER)
SHARE_OF_TRAVEL = Relation("Share of the punch's travel", SHARE, PLATE / (2 * PUNCH_STROKE))
SHARE_OF_TURN = Relation("Share of a turn", SHARE, OPERATION_ANGLE / degrees(360))
SHARE_OF_TIME = Relation("Share of the cycle", DURATION, SHARE * PERIOD)
REST_OF_OPERATION = Relation("What the motor does not supply", ENERGY, OPERATION * (1 - SHARE))
POWER_TAKEN = Relation("Power taken", DEMAND, OPERATION / DURATION)
MOTOR_SHORTFALL = Relation("What the motor does not supply", ENERGY, OPERATION - POWER * DURATION)

BOTH_SIDES = Relation("Both sides of the mean", FLUCTUATION, 2 * EITHER_SIDE)
MEAN_SPEED = Relation("Mean speed", SPEED, (HIGH_SPEED + LOW_SPEED) / 2)
RANGE_OF_SPEED = Relation("Fluctuation of speed", FLUCTUATION, (HIGH_SPEED - LOW_SPEED) / SPEED)
ABOVE_MEAN = Relation("Greatest speed", HIGH_SPEED, SPEED * (1 + FLUCTUATION / 2))
BELOW_MEAN = Relation("Least speed", LOW_SPEED, SPEED * (1 - FLUCTUATION / 2))
ENERGY_STORED = Relation("Energy stored", ENERGY, INERTIA * SPEED**2 * FLUCTUATION)
KINETIC_ENERGY = Relation("Kinetic energy", ENERGY, INERTIA * (HIGH_SPEED**2 - LOW_SPEED**2) / 2)
MOMENT_OF_INERTIA = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
TURNING = Relation("Newton's second law", EXCESS, INERTIA * ACCELERATION)
SWING_OF_WHEEL = Relation("Harmonic integrated twice", LEAD, GREATEST_ACCELERATION / (ORDER * SPEED) ** 2)
ENERGY_OF_ROTATION = Relation("Kinetic energy", KINETIC, INERTIA * SPEED**2 / 2)

TORQUES_OPPOSED = Relation("Net torque", NET_TORQUE, size(DRIVE - RESISTANCE))
SPEED_GAINED = Relation("Steady acceleration", HIGH_SPEED, LOW_SPEED + ACCELERATION * TIME)
TURNS_MADE = Relation("Mean speed and time", TURNS, (HIGH_SPEED + LOW_SPEED) * TIME / (4 * PI))
SQUARES_OF_SPEEDS = Relation("Steady acceleration", HIGH_SPEED**2, LOW_SPEED**2 + 4 * PI * ACCELERATION * TURNS)

GYRATION_OF_DISC = Relation("Uniform disc", GYRATION, sqrt((OUTER_RADIUS**2 + INNER_RADIUS**2) / 2))
MASS_OF_DISC = Relation("Mass of a disc", MASS, PI * DENSITY * DISC_THICKNESS * (OUTER_RADIUS**2 - INNER_RADIUS**2))
ENERGY_OF_RIM = Relation("Energy stored", RIM_SHARE * ENERGY, MASS * RIM_VELOCITY**2 * FLUCTUATION)
VELOCITY_AT_RADIUS = Relation("Velocity of the rim", RIM_VELOCITY, SPEED * GYRATION)
HOOP_STRESS = Relation("Hoop stress", STRESS, DENSITY * RIM_VELOCITY**2)
SPEED_OF_RIM = Relation("Velocity of the rim", RIM_VELOCITY, SPEED * DIAMETER / 2)
HALF_DIAMETER = Relation("Radius", RADIUS, DIAMETER / 2)
INERTIA_OF_RIM = Relation("Moment of inertia", RIM_SHARE * INERTIA, RIM_MASS * RADIUS**2)
MASS_OF_RING = Relation("Mass of a ring", RIM_MASS, 2 * PI * RADIUS * SECTION * DENSITY)
RECTANGLE = Relation("Rectangular section", SECTION, WIDTH_RATIO * THICKNESS**2)
PROPORTION = Relation("Proportion of the section", WIDTH, WIDTH_RATIO * THICKNESS)
