"""The quantities of a governor, and the relations between them. `positions.py` fits them to one position."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import Grouped
from polygon.working.functions import cos, sin, sqrt, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

_PERCENT = units.RATIO.spellings["%"]

# Masses and weights
BALL = Quantity("ball", "m", "Mass of each ball", units.MASS)
SLEEVE = Quantity("sleeve", "M", "Mass on the sleeve", units.MASS)
ARM_MASS = Quantity("arm_mass", "m_a", "Mass of each upper arm", units.MASS)
WEIGHT = Quantity("weight", "w", "Weight of each ball", units.FORCE)
LOAD = Quantity("load", "W", "Weight on the sleeve", units.FORCE)
ARM_WEIGHT = Quantity("arm_weight", "w_a", "Weight of each upper arm", units.FORCE)
FRICTION = Quantity("friction", "f", "Friction at the sleeve", units.FORCE)

# Any governor, in one position
RADIUS = Quantity("radius", "r", "Radius", units.LENGTH)
MASS_RADIUS = Quantity("mass_radius", "Σmr", "Mass × radius of ball and arm", units.MR, unit=units.MR.coherent)
FORCE = Quantity("force", "F", "Controlling force", units.FORCE)
RISING_FORCE = Quantity("rising_force", "F′", "Force, sleeve rising", units.FORCE)
FALLING_FORCE = Quantity("falling_force", "F″", "Force, sleeve falling", units.FORCE)
POLYGON_FORCE = Quantity("polygon_force", "F", "Controlling force", units.FORCE)
SPEED = Quantity("speed", "ω", "Speed", units.SPEED)
STEADY_SPEED = Quantity("steady_speed", "ω_0", "Speed without friction", units.SPEED, shown=False)
RISING_SPEED = Quantity("rising_speed", "ω′", "Speed, sleeve rising", units.SPEED)
FALLING_SPEED = Quantity("falling_speed", "ω″", "Speed, sleeve falling", units.SPEED)
DRAWN_SPEED = Quantity("drawn_speed", "ω_d", "Speed that the drawing gives", units.SPEED)
INSENSITIVENESS = Quantity("insensitiveness", "i", "Insensitiveness", units.RATIO, size=1, spread=True, unit=_PERCENT)
RANGE = Quantity("range", "Δω", "Range of speed", units.SPEED, spread=True)
EFFORT = Quantity("effort", "P", "Effort", units.FORCE)
POWER = Quantity("power", "E", "Power", units.ENERGY)

# Over its travel
SPEED_CHANGE = Quantity("speed_change", "c", "Rise of speed", units.RATIO, unit=_PERCENT)
LIFT = Quantity("lift", "x", "Lift of the sleeve", units.LENGTH)
LEAST_SPEED = SPEED.of("low", below="1")
GREATEST_SPEED = SPEED.of("high", below="2")
MEAN_SPEED = Quantity("mean_speed", "ω_m", "Mean speed", units.SPEED)
SENSITIVENESS = Quantity("sensitiveness", "K", "Sensitiveness", units.RATIO, size=1, spread=True, unit=_PERCENT)
SPEED_RATIO = Quantity("speed_ratio", "n", "Ratio of the speeds", units.RATIO)
SPEED_RISE = Quantity("speed_rise", "c_r", "Rise from the least speed", units.RATIO, size=1, unit=_PERCENT)
SPEED_FALL = Quantity("speed_fall", "c_f", "Fall from the greatest speed", units.RATIO, size=1, unit=_PERCENT)
WHOLE_EFFORT = EFFORT.but(words="Effort over the whole lift")
WHOLE_POWER = POWER.but(words="Power over the whole lift")

WEIGHT_OF_MASS = Relation("Weight", WEIGHT, BALL * GRAVITY)
CENTRIFUGAL_FORCE = Relation("Centrifugal force", FORCE, MASS_RADIUS * SPEED**2)
SAME_SPEED = Relation("The same speed", STEADY_SPEED, SPEED)
FRICTION_BAND = Relation("Insensitiveness", INSENSITIVENESS, (RISING_SPEED - FALLING_SPEED) / STEADY_SPEED)
RANGE_OF_SPEED = Relation("Range of speed", RANGE, GREATEST_SPEED - LEAST_SPEED)
MEAN_OF_SPEEDS = Relation("Mean speed", MEAN_SPEED, (LEAST_SPEED + GREATEST_SPEED) / 2)
RANGE_OVER_MEAN = Relation("Sensitiveness", SENSITIVENESS, RANGE / MEAN_SPEED)
SHARE_OF_SPEED = Relation("Change of speed", SPEED_RISE, RANGE / LEAST_SPEED)
RATIO_OF_SPEEDS = Relation("Ratio of the speeds", SPEED_RATIO, GREATEST_SPEED / LEAST_SPEED)

# Watt, Porter and Proell: an upper arm, a lower link, and perhaps an extension of the link that carries the ball
ARM = Quantity("arm", "a", "Upper arm", units.LENGTH)
LINK = Quantity("link", "l", "Lower link", units.LENGTH)
ARM_OFFSET = Quantity("arm_offset", "r_A", "Offset of the arm's pivot", units.LENGTH)
LINK_OFFSET = Quantity("link_offset", "r_C", "Offset of the link's pivot", units.LENGTH)
EXTENSION = Quantity("extension", "e", "Extension of the link", units.LENGTH)
JOINT_RADIUS = Quantity("joint_radius", "r_J", "Radius of the joint", units.LENGTH)
ARM_SLOPE = Quantity("arm_slope", "α", "Slope of the arm", units.ANGLE)
LINK_SLOPE = Quantity("link_slope", "β", "Slope of the link", units.ANGLE)
FIRST_LINK_SLOPE = Quantity("first_link_slope", "β_1", "Slope of the link at the least radius", units.ANGLE)
TILT = Quantity("tilt", "γ", "Tilt of the extension", units.ANGLE)
LEVERAGE = Quantity("leverage", "k", "Leverage of the extension", units.RATIO)
HEIGHT = Quantity("height", "h", "Height", units.LENGTH)
LOW_HEIGHT = HEIGHT.of("low", below="1")
HIGH_HEIGHT = HEIGHT.of("high", below="2")
HEIGHT_CHANGE = Quantity("height_change", "Δh", "Change of height", units.LENGTH)
SLOPE_RATIO = Quantity("slope_ratio", "q", "Ratio of the slopes", units.RATIO)
ARM_TENSION = Quantity("arm_tension", "T_1", "Tension in the upper arm", units.FORCE)
LINK_TENSION = Quantity("link_tension", "T_2", "Tension in the lower link", units.FORCE)
DEPTH = Quantity("depth", "d", "Depth of the sleeve", units.LENGTH)
LOW_DEPTH = DEPTH.of("low", below="1")
HIGH_DEPTH = DEPTH.of("high", below="2")
RAISED_SPEED = Quantity("raised_speed", "ω_c", "Raised speed", units.SPEED)
RAISED_LIFT = Quantity("raised_lift", "δ", "Lift for that rise of speed", units.LENGTH)

# Arms about the instantaneous centre I. D is below the ball B, and N below the joint J, on the level of the sleeve C.
FORCE_ARM = Quantity("force_arm", "BD", "Arm of the controlling force", units.LENGTH)
WEIGHT_ARM = Quantity("weight_arm", "ID", "Arm of the ball's weight", units.LENGTH)
SLEEVE_ARM = Quantity("sleeve_arm", "IC", "Arm of the sleeve's load", units.LENGTH)
JOINT_ARM = Quantity("joint_arm", "IN", "Arm of the joint", units.LENGTH)
JOINT_HEIGHT = Quantity("joint_height", "JN", "Height of the joint", units.LENGTH)

_HALF_LOAD = Grouped((LOAD + FRICTION) / 2)
_SLOPES = tan(ARM_SLOPE) + tan(LINK_SLOPE)

SLOPE_OF_ARM = Relation("Arm", JOINT_RADIUS, ARM_OFFSET + ARM * sin(ARM_SLOPE))
SLOPE_OF_LINK = Relation("Slope of the link", sin(LINK_SLOPE), (JOINT_RADIUS - LINK_OFFSET) / LINK)
TURN_OF_LINK = Relation("The extension turns with its link", TILT, LINK_SLOPE - FIRST_LINK_SLOPE)
RADIUS_OF_BALL = Relation("Radius of the ball", RADIUS, JOINT_RADIUS + EXTENSION * sin(TILT))
HEIGHT_OF_CONE = Relation("Height", HEIGHT, JOINT_RADIUS / tan(ARM_SLOPE))
RADIUS_OF_CONE = Relation("Pythagoras", RADIUS, sqrt(ARM**2 - HEIGHT**2))
DEPTH_OF_SLEEVE = Relation("Depth of the sleeve", DEPTH, ARM * cos(ARM_SLOPE) + LINK * cos(LINK_SLOPE))
LIFT_BY_DEPTHS = Relation("Lift", LIFT, LOW_DEPTH - HIGH_DEPTH)
LEVERAGE_BY_SLOPES = Relation(
    "Leverage of the extension",
    LEVERAGE,
    LINK * cos(LINK_SLOPE) / (LINK * cos(LINK_SLOPE) + EXTENSION * cos(TILT)),
)
LEVERAGE_BY_ARMS = Relation("Leverage of the extension", LEVERAGE, JOINT_HEIGHT / FORCE_ARM)
HEAVY_ARM = Relation(
    "Centrifugal force of a uniform arm, moved to the ball",
    MASS_RADIUS,
    BALL * RADIUS + LEVERAGE * ARM_MASS * (JOINT_RADIUS / 3 + ARM_OFFSET / 6),
)
MOMENTS_ABOUT_CENTRE = Relation(
    "Moments about I",
    FORCE * FORCE_ARM,
    WEIGHT * WEIGHT_ARM + Grouped(ARM_WEIGHT / 2) * JOINT_ARM + _HALF_LOAD * SLEEVE_ARM,
)
BALANCE_OF_BALL = Relation(
    "Balance of the ball",
    FORCE,
    LEVERAGE
    * (
        (WEIGHT + ARM_WEIGHT / 2) * tan(ARM_SLOPE)
        + _HALF_LOAD * _SLOPES
        - WEIGHT * EXTENSION * sin(TILT) / (LINK * cos(LINK_SLOPE))
    ),
)
RATIO_OF_SLOPES = Relation("Ratio of the slopes", SLOPE_RATIO, tan(LINK_SLOPE) / tan(ARM_SLOPE))
SPEED_BY_HEIGHT = Relation(
    "Speed and height", SPEED**2, LEVERAGE * (WEIGHT + _HALF_LOAD * (1 + SLOPE_RATIO)) / (BALL * HEIGHT)
)
PULL_OF_ARM = Relation("Vertical forces", ARM_TENSION * cos(ARM_SLOPE), WEIGHT + LOAD / 2)
PULL_OF_LINK = Relation("Vertical forces", LINK_TENSION * cos(LINK_SLOPE), LOAD / 2)
CHANGE_OF_HEIGHT = Relation("Change of height", HEIGHT_CHANGE, LOW_HEIGHT - HIGH_HEIGHT)
LIFT_OF_EQUAL_ARMS = Relation("Equal arms", LIFT, 2 * HEIGHT_CHANGE)
EFFORT_OF_EQUAL_ARMS = Relation("Effort", EFFORT, SPEED_CHANGE * (WEIGHT + ARM_WEIGHT / 2 + LOAD))
RAISED_EQUAL_ARMS = Relation("Equal arms", RAISED_LIFT, 4 * SPEED_CHANGE * HEIGHT / (1 + 2 * SPEED_CHANGE))
CONICAL_PENDULUM = Relation("Conical pendulum", HEIGHT, GRAVITY / SPEED**2)
LOADED_PENDULUM = Relation(
    "Loaded conical pendulum",
    HEIGHT,
    (WEIGHT + ARM_WEIGHT / 2 + LOAD + FRICTION) / ((BALL + ARM_MASS / 3) * SPEED**2),
)
EFFORT_BY_ARMS = Relation("Effort", EFFORT, 2 * SPEED_CHANGE * FORCE * FORCE_ARM / SLEEVE_ARM)
EFFORT_BY_SLOPES = Relation("Effort", EFFORT, 2 * SPEED_CHANGE * FORCE / (LEVERAGE * _SLOPES))
RISE_OF_SPEED = Relation("Raised speed", RAISED_SPEED, SPEED * sqrt(1 + 2 * SPEED_CHANGE))
WORK_OF_EFFORT = Relation("Power", POWER, EFFORT * RAISED_LIFT)

# Hartnell: a bell crank, with the ball on one arm and the sleeve on the other
BALL_LEVER = Quantity("ball_lever", "x", "Ball arm", units.LENGTH, low=0)
SLEEVE_LEVER = Quantity("sleeve_lever", "y", "Sleeve arm", units.LENGTH, low=0)
LEVER_RATIO = Quantity("arm_ratio", "k", "Ratio of ball arm to sleeve arm", units.RATIO, low=0)
FULCRUM = Quantity("fulcrum", "r_0", "Radius of the fulcrum", units.LENGTH)
LEAN = Quantity("lean", "θ", "Lean of the ball arm", units.ANGLE)
BALL_HEIGHT = Quantity("ball_height", "x′", "Arm of the controlling force", units.LENGTH)
ROLLER_REACH = Quantity("roller_reach", "y′", "Arm of the sleeve's load", units.LENGTH)
ROLLER_RISE = Quantity("roller_rise", "z", "Rise of the roller", units.LENGTH)
LOW_RISE = ROLLER_RISE.of("low", below="1")
HIGH_RISE = ROLLER_RISE.of("high", below="2")
LEAST_RADIUS = RADIUS.of("low", below="1")
GREATEST_RADIUS = RADIUS.of("high", below="2")
SPRING = Quantity("spring", "S", "Force of the spring", units.FORCE)
LOW_SPRING = SPRING.of("low", below="1")
HIGH_SPRING = SPRING.of("high", below="2")
SPRING_LIFT = LIFT.but(symbol="h")
STIFFNESS = Quantity("stiffness", "s", "Stiffness of the spring", units.STIFFNESS)
PART_LIFT = Quantity("lifted", "h", "Lift of the sleeve", units.LENGTH)
COMPRESSION = Quantity("compression", "δ_0", "Initial compression of the spring", units.LENGTH)

_HALF_THRUST = Grouped((LOAD + SPRING + FRICTION) / 2)

RADIUS_BY_RISE = Relation("Similar triangles", RADIUS, FULCRUM + ROLLER_RISE * BALL_LEVER / SLEEVE_LEVER)
LIFT_BY_RADII = Relation("Similar triangles", SPRING_LIFT, (GREATEST_RADIUS - LEAST_RADIUS) * SLEEVE_LEVER / BALL_LEVER)
LIFT_BY_RISES = Relation("Lift", SPRING_LIFT, HIGH_RISE - LOW_RISE)
LEAN_OF_LEVER = Relation("Lean of the ball arm", sin(LEAN), (RADIUS - FULCRUM) / BALL_LEVER)
MOMENTS_ABOUT_FULCRUM = Relation(
    "Moments about O",
    FORCE * BALL_HEIGHT + WEIGHT * (RADIUS - FULCRUM),
    _HALF_THRUST * ROLLER_REACH,
)
BALANCE_OF_LEVER = Relation("Moments about O", (FORCE + WEIGHT * tan(LEAN)) * BALL_LEVER, _HALF_THRUST * SLEEVE_LEVER)
EFFORT_BY_LOAD = Relation("Effort", EFFORT, SPEED_CHANGE * (LOAD + SPRING))
SPRING_RATE = Relation("Stiffness", STIFFNESS, (HIGH_SPRING - LOW_SPRING) / SPRING_LIFT)
INITIAL_COMPRESSION = Relation("Initial compression", COMPRESSION, LOW_SPRING / STIFFNESS)
RATIO_OF_ARMS = Relation("Ratio of the arms", LEVER_RATIO, BALL_LEVER / SLEEVE_LEVER)
HALF_WAY = Relation("Half way", RADIUS, (LEAST_RADIUS + GREATEST_RADIUS) / 2)
SAME_RADIUS = Relation("Upright ball arm", FULCRUM, LEAST_RADIUS)
EFFORT_OF_SPRING = Relation("Mean of a force that grows from nil", EFFORT, (HIGH_SPRING - LOW_SPRING) / 2)
RAISED_BELL_CRANK = Relation(
    "Balance at the raised speed",
    RAISED_LIFT,
    2 * EFFORT / (STIFFNESS - 2 * BALL * RAISED_SPEED**2 * Grouped(BALL_LEVER / SLEEVE_LEVER) ** 2),
)

# A governor that is known only by the straight line of its controlling force
LOW_FORCE = FORCE.of("low", below="1")
HIGH_FORCE = FORCE.of("high", below="2")
LINE_SLOPE = Quantity("slope", "a", "Slope of the line", units.STIFFNESS)
INTERCEPT = Quantity("intercept", "b", "Force of the line at the axis", units.FORCE)
ADDED_FORCE = Quantity("isochronous_force", "ΔF", "Force to add for isochronism", units.FORCE)
ISOCHRONOUS_SPEED = Quantity("isochronous_speed", "ω_i", "Isochronous speed", units.SPEED)
BALL_FRICTION = FRICTION.but(words="Friction, as a force at each ball")

SLOPE_OF_LINE = Relation("Slope", LINE_SLOPE, (HIGH_FORCE - LOW_FORCE) / (GREATEST_RADIUS - LEAST_RADIUS))
STRAIGHT_LINE = Relation("Straight line", FORCE, LINE_SLOPE * RADIUS + INTERCEPT)
THROUGH_ORIGIN = Relation("Line through the origin", ADDED_FORCE, -INTERCEPT)
ISOCHRONISM = Relation("The same speed at every radius", LINE_SLOPE, BALL * ISOCHRONOUS_SPEED**2)
FRICTION_AT_BALL = Relation("Friction at the ball", FORCE, LOW_FORCE + FRICTION)
RATIO_BY_FORCES = Relation(
    "Ratio of the speeds", SPEED_RATIO, sqrt(HIGH_FORCE * LEAST_RADIUS / (LOW_FORCE * GREATEST_RADIUS))
)

# Each position has its own value of these.
OF_A_POSITION = frozenset(
    {
        *(RADIUS, MASS_RADIUS, FORCE, RISING_FORCE, FALLING_FORCE, POLYGON_FORCE, EFFORT, POWER),
        *(SPEED, STEADY_SPEED, RISING_SPEED, FALLING_SPEED, DRAWN_SPEED, INSENSITIVENESS, RANGE),
        *(SLOPE_RATIO, ARM_TENSION, LINK_TENSION, RAISED_SPEED, PART_LIFT),
        *(JOINT_RADIUS, ARM_SLOPE, LINK_SLOPE, TILT, LEVERAGE, HEIGHT, DEPTH, RAISED_LIFT),
        *(FORCE_ARM, WEIGHT_ARM, SLEEVE_ARM, JOINT_ARM, JOINT_HEIGHT),
        *(LEAN, BALL_HEIGHT, ROLLER_REACH, ROLLER_RISE, SPRING),
    }
)
