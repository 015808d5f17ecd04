"""The quantities of a turning-moment diagram and of a flywheel, and the relations between them."""

from __future__ import annotations

import math

from polygon.reading import units
from polygon.working.expressions import PI, Constant, Grouped, sigma
from polygon.working.functions import cos, sin, size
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
LOOP = Quantity("loop", "E", "Energy", units.ENERGY)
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
SLOWEST_AT = Quantity("slowest_at", "θ_2", "Angle of least speed", units.ANGLE)
FASTEST_AT = Quantity("fastest_at", "θ_1", "Angle of greatest speed", units.ANGLE)
MOST_ENERGY = Quantity("most_energy", "E_max", "Greatest energy", units.ENERGY, agreement=PLOTTED)
LEAST_ENERGY = Quantity("least_energy", "E_min", "Least energy", units.ENERGY, agreement=PLOTTED)
ENERGY = Quantity("energy", "ΔE", "Fluctuation of energy", units.ENERGY)
COEFFICIENT = Quantity("energy_coefficient", "C_E", "Coefficient of fluctuation of energy", units.RATIO)
EXCESS = Quantity("excess", "ΔT", "Excess torque at the given angle", units.COUPLE, agreement=PLOTTED)
GREATEST_EXCESS = Quantity("greatest_excess", "ΔT_max", "Greatest excess or lack", units.COUPLE, agreement=PLOTTED)

# A press
HOLE = Quantity("hole", "d", "Diameter of the hole", units.LENGTH)
PLATE = Quantity("plate", "t_p", "Thickness of the plate", units.LENGTH)
STRENGTH = Quantity("strength", "τ", "Shear strength", units.PRESSURE)
SHEARED = Quantity("sheared", "A_s", "Area sheared", units.AREA)
SHEAR_FORCE = Quantity("shear_force", "F_s", "Greatest shear force", units.FORCE)
SPECIFIC_WORK = Quantity("specific_work", "w", "Work for a unit of area sheared", _ENERGY_PER_AREA)
OPERATION = Quantity("operation", "E_o", "Work of one operation", units.ENERGY)
PUNCH_STROKE = Quantity("punch_stroke", "s", "Stroke of the punch", units.LENGTH)
DURATION = Quantity("duration", "t_o", "Time of one operation", units.TIME)
PERIOD = Quantity("period", "t_c", "Time of one cycle", units.TIME)
PER_MINUTE = Quantity("per_minute", "n", "Operations in a minute", units.RATIO)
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

# Its rim
STRESS = Quantity("stress", "σ", "Hoop stress", units.PRESSURE)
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
STROKE_TRIANGLE = Relation("Triangle on a base of π", PEAK, 2 * AREA_SCALE * AREA / PI)
WORK_OF_STROKES = Relation("Net area", WORK, CYLINDERS * AREA_SCALE * sigma(AREA))

WORK_OF_SEGMENTS = Relation(
    "Trapezia", WORK, CYLINDERS * sigma(Grouped((START_TORQUE + END_TORQUE) / 2) * (END_ANGLE - START_ANGLE))
)
WORK_OF_TERMS = Relation("Work of the constant term", WORK, CYLINDERS * CONSTANT_TERM * CYCLE)
NET_WORK = Relation("Net area", WORK, WORK_ABOVE - WORK_BELOW)
WORK_WITH_FOOT = Relation("Whole area", WORK, WORK_ABOVE + FOOT * CYCLE)
WORK_OF_MEAN = Relation("Work in a cycle", WORK, MEAN_TORQUE * CYCLE)
WORK_OF_POWER = Relation("Work in a cycle", WORK, POWER * CYCLE / SPEED)
POWER_OF_MEAN = Relation("Power", POWER, MEAN_TORQUE * SPEED)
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
SHARE_OF_WORK = Relation("Fluctuation of energy", COEFFICIENT, ENERGY / WORK)

EDGE_OF_HOLE = Relation("Edge of the hole", SHEARED, PI * HOLE * PLATE)
SHEARING = Relation("Shear strength", SHEAR_FORCE, STRENGTH * SHEARED)
WORK_OF_SHEARING = Relation("The force falls evenly to nothing", OPERATION, SHEAR_FORCE * PLATE / 2)
WORK_BY_AREA = Relation("Work for the area sheared", OPERATION, SPECIFIC_WORK * SHEARED)
CYCLES_IN_A_MINUTE = Relation("Cycles in a minute", PER_MINUTE, _MINUTE / PERIOD)
MOTOR_POWER = Relation("The motor's power", POWER, OPERATION / PERIOD)
SHARE_OF_TRAVEL = Relation("Share of the punch's travel", DURATION, PERIOD * PLATE / (2 * PUNCH_STROKE))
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

HOOP_STRESS = Relation("Hoop stress", STRESS, DENSITY * RIM_VELOCITY**2)
SPEED_OF_RIM = Relation("Velocity of the rim", RIM_VELOCITY, SPEED * DIAMETER / 2)
HALF_DIAMETER = Relation("Radius", RADIUS, DIAMETER / 2)
INERTIA_OF_RIM = Relation("Moment of inertia", RIM_SHARE * INERTIA, RIM_MASS * RADIUS**2)
MASS_OF_RING = Relation("Mass of a ring", RIM_MASS, 2 * PI * RADIUS * SECTION * DENSITY)
RECTANGLE = Relation("Rectangular section", SECTION, WIDTH_RATIO * THICKNESS**2)
PROPORTION = Relation("Proportion of the section", WIDTH, WIDTH_RATIO * THICKNESS)
