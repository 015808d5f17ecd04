"""The quantities of a cam and its follower, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Constant, sigma
from polygon.working.functions import cos, greatest, sin, size, sqrt, tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

PLOTTED = 3e-3  # the agreement asked of what is read off a curve through plotted points

# The cam and the follower
BASE = Quantity("base_radius", "r_b", "Base radius", units.LENGTH)
ROLLER_DIAMETER = Quantity("roller_diameter", "d", "Diameter of the roller", units.LENGTH)
ROLLER = Quantity("roller_radius", "r", "Radius of the roller", units.LENGTH)
PRIME = Quantity("prime_radius", "r_p", "Radius of the prime circle", units.LENGTH)
OFFSET = Quantity("offset", "e", "Offset to the right", units.LENGTH)
SEAT = Quantity("seat", "h_0", "Least height of the follower above the shaft", units.LENGTH)
SPEED = Quantity("speed", "ω", "Speed of the cam", units.SPEED)
CYCLE_TIME = Quantity("cycle_time", "T", "Time of one turn", units.TIME)

# One rise or return
DURATION = Quantity("time", "t", "Time", units.TIME)
LIFT = Quantity("lift", "S", "Lift", units.LENGTH)
SPAN = Quantity("angle", "θ", "Angle", units.ANGLE)
LEVEL = Quantity("level", "s_0", "Displacement at the start", units.LENGTH)
VELOCITY = Quantity("velocity", "v", "Greatest velocity", units.VELOCITY)
ACCELERATION = Quantity("acceleration", "a", "Greatest acceleration", units.ACCELERATION)
RETARDATION = Quantity("retardation", "a′", "Retardation", units.ACCELERATION)
ACCELERATION_RATIO = Quantity("acceleration_ratio", "k", "Acceleration over retardation", units.RATIO)
SPLIT = Quantity("split", "f", "Fraction spent gaining speed", units.RATIO)
ROLLING = Quantity("rolling_radius", "r_c", "Radius of the rolling circle", units.LENGTH)
PRESSURE_ANGLE = Quantity("pressure_angle", "φ", "Greatest pressure angle", units.ANGLE, agreement=PLOTTED)
REACH = Quantity("reach", "l", "Furthest contact", units.LENGTH, agreement=PLOTTED)

# One position in it. Slope and bend are the derivatives of the displacement by the cam's angle.
FRACTION = Quantity("fraction", "u", "Fraction of the motion", units.RATIO)
DISPLACEMENT = Quantity("displacement", "s", "Displacement", units.LENGTH)
SLOPE = Quantity("slope", "s′", "Its slope, per radian", units.LENGTH)
BEND = Quantity("bend", "s″", "Its second derivative", units.LENGTH)
HEIGHT = Quantity("height", "h", "Height of the follower above the shaft", units.LENGTH)

# The position that the case asks about, which is lettered P. Upward is positive.
AT_ANGLE = Quantity("at.angle", "θ_P", "Cam angle at the stated position", units.ANGLE)
AT_TIME = Quantity("at.time", "t_P", "Stated time", units.TIME)
AT_START = Quantity("at.start", "θ_0", "Cam angle at which that motion begins", units.ANGLE)
AT_FRACTION = Quantity("at.fraction", "u_P", "Fraction of the motion", units.RATIO)
AT_LIFT = Quantity("at.lift", "s_P", "Lift at the stated position", units.LENGTH)
AT_SLOPE = Quantity("at.slope", "s′_P", "Slope of the lift there, per radian", units.LENGTH, shown=False)
AT_BEND = Quantity("at.bend", "s″_P", "Second derivative of the lift there", units.LENGTH, shown=False)
AT_VELOCITY = Quantity("at.velocity", "v_P", "Upward velocity at the stated position", units.VELOCITY)
AT_ACCELERATION = Quantity("at.acceleration", "a_P", "Upward acceleration at the stated position", units.ACCELERATION)
OTHER_PRESSURE_ANGLE = PRESSURE_ANGLE.of("other")
WORST_PRESSURE_ANGLE = PRESSURE_ANGLE.but(
    name="greatest_pressure_angle", symbol="φ_max", words="Greatest pressure angle of the whole cam", shown=False
)
AT_PRESSURE_ANGLE = Quantity("at.pressure_angle", "φ_P", "Pressure angle at the stated position", units.ANGLE)

# The profile
RISE_REACH, RETURN_REACH = REACH.of("rise", below="O"), REACH.of("return", below="R")
FACE_WIDTH = Quantity("face_width", "b", "Least width of the face", units.LENGTH, agreement=PLOTTED)
PITCH_CURVATURE = Quantity("pitch_curvature", "ρ_p", "Radius of curvature of the pitch curve", units.LENGTH)
CURVATURE = Quantity("least_curvature", "ρ", "Least radius of curvature of the profile", units.LENGTH)

ONE_TURN = Relation("One turn", SPEED, 2 * PI / CYCLE_TIME)
WHOLE_CYCLE = Relation("The whole cycle", CYCLE_TIME, sigma(DURATION))
TURNED = Relation("Steady rotation", SPAN, SPEED * DURATION)
PART_WAY = Relation("Fraction of a motion", AT_FRACTION, (AT_ANGLE - AT_START) / SPAN)
VELOCITY_BY_SLOPE = Relation("Velocity", AT_VELOCITY, SPEED * AT_SLOPE)
ACCELERATION_BY_BEND = Relation("Acceleration", AT_ACCELERATION, SPEED**2 * AT_BEND)

UNIFORM_LIFT = Relation("Uniform velocity", DISPLACEMENT, LEVEL + LIFT * FRACTION)
UNIFORM_SLOPE = Relation("Uniform velocity", SLOPE, LIFT / SPAN)
UNIFORM_REACH = Relation("Uniform velocity", REACH, LIFT / SPAN)
UNIFORM_VELOCITY = Relation("Uniform velocity", VELOCITY, SPEED * LIFT / SPAN)

_HALF_TURN = PI * FRACTION
HARMONIC_LIFT = Relation("Harmonic motion", DISPLACEMENT, LEVEL + 0.5 * LIFT * (1 - cos(_HALF_TURN)))
HARMONIC_SLOPE = Relation("Harmonic motion", SLOPE, PI * LIFT * sin(_HALF_TURN) / (2 * SPAN))
HARMONIC_BEND = Relation("Harmonic motion", BEND, PI**2 * LIFT * cos(_HALF_TURN) / (2 * SPAN**2))
HARMONIC_REACH = Relation("Harmonic motion", REACH, PI * LIFT / (2 * SPAN))
HARMONIC_VELOCITY = Relation("Harmonic motion", VELOCITY, PI * SPEED * LIFT / (2 * SPAN))
HARMONIC_ACCELERATION = Relation("Harmonic motion", ACCELERATION, PI**2 * SPEED**2 * LIFT / (2 * SPAN**2))

SPEEDING_LIFT = Relation("Uniform acceleration", DISPLACEMENT, LEVEL + 2 * LIFT * FRACTION**2)
SPEEDING_SLOPE = Relation("Uniform acceleration", SLOPE, 4 * LIFT * FRACTION / SPAN)
SPEEDING_BEND = Relation("Uniform acceleration", BEND, 4 * LIFT / SPAN**2)
SLOWING_LIFT = Relation("Uniform retardation", DISPLACEMENT, LEVEL + LIFT * (1 - 2 * (1 - FRACTION) ** 2))
SLOWING_SLOPE = Relation("Uniform retardation", SLOPE, 4 * LIFT * (1 - FRACTION) / SPAN)
SLOWING_BEND = Relation("Uniform retardation", BEND, -4 * LIFT / SPAN**2)
PARABOLIC_REACH = Relation("Uniform acceleration", REACH, 2 * LIFT / SPAN)
PARABOLIC_VELOCITY = Relation("Uniform acceleration", VELOCITY, 2 * SPEED * LIFT / SPAN)
PARABOLIC_ACCELERATION = Relation("Uniform acceleration", ACCELERATION, 4 * SPEED**2 * LIFT / SPAN**2)

# With a retardation that is not equal to the acceleration
_REST = 1 - SPLIT
SPLIT_BY_RATIO = Relation("The speed gained is the speed lost", SPLIT, 1 / (1 + ACCELERATION_RATIO))
GAINING_LIFT = Relation("Uniform acceleration", DISPLACEMENT, LEVEL + LIFT * FRACTION**2 / SPLIT)
GAINING_SLOPE = Relation("Uniform acceleration", SLOPE, 2 * LIFT * FRACTION / (SPLIT * SPAN))
GAINING_BEND = Relation("Uniform acceleration", BEND, 2 * LIFT / (SPLIT * SPAN**2))
LOSING_LIFT = Relation("Uniform retardation", DISPLACEMENT, LEVEL + LIFT * (1 - (1 - FRACTION) ** 2 / _REST))
LOSING_SLOPE = Relation("Uniform retardation", SLOPE, 2 * LIFT * (1 - FRACTION) / (_REST * SPAN))
LOSING_BEND = Relation("Uniform retardation", BEND, -2 * LIFT / (_REST * SPAN**2))
UNEQUAL_ACCELERATION = Relation("Uniform acceleration", ACCELERATION, 2 * SPEED**2 * LIFT / (SPLIT * SPAN**2))
UNEQUAL_RETARDATION = Relation("Uniform retardation", RETARDATION, 2 * SPEED**2 * LIFT / (_REST * SPAN**2))

ROLLING_CIRCLE = Relation("A circle that rolls once along the lift", ROLLING, LIFT / (2 * PI))
_TURN = 2 * PI * FRACTION
CYCLOIDAL_LIFT = Relation("Cycloidal motion", DISPLACEMENT, LEVEL + LIFT * (FRACTION - sin(_TURN) / (2 * PI)))
CYCLOIDAL_SLOPE = Relation("Cycloidal motion", SLOPE, LIFT * (1 - cos(_TURN)) / SPAN)
CYCLOIDAL_BEND = Relation("Cycloidal motion", BEND, 2 * PI * LIFT * sin(_TURN) / SPAN**2)
CYCLOIDAL_REACH = Relation("Cycloidal motion", REACH, 2 * LIFT / SPAN)
CYCLOIDAL_VELOCITY = Relation("Cycloidal motion", VELOCITY, 2 * SPEED * LIFT / SPAN)
CYCLOIDAL_ACCELERATION = Relation("Cycloidal motion", ACCELERATION, 2 * PI * SPEED**2 * LIFT / SPAN**2)

_QUINTIC = 10 * FRACTION**3 - 15 * FRACTION**4 + 6 * FRACTION**5
POLYNOMIAL_LIFT = Relation("3-4-5 motion", DISPLACEMENT, LEVEL + LIFT * _QUINTIC)
POLYNOMIAL_SLOPE = Relation("3-4-5 motion", SLOPE, 30 * LIFT * FRACTION**2 * (1 - FRACTION) ** 2 / SPAN)
POLYNOMIAL_BEND = Relation("3-4-5 motion", BEND, 60 * LIFT * FRACTION * (1 - FRACTION) * (1 - 2 * FRACTION) / SPAN**2)
POLYNOMIAL_REACH = Relation("3-4-5 motion", REACH, 15 * LIFT / (8 * SPAN))
POLYNOMIAL_VELOCITY = Relation("3-4-5 motion", VELOCITY, 15 * SPEED * LIFT / (8 * SPAN))
POLYNOMIAL_ACCELERATION = Relation("3-4-5 motion", ACCELERATION, 10 * SPEED**2 * LIFT / (sqrt(3) * SPAN**2))

HALF_DIAMETER = Relation("Radius", ROLLER, ROLLER_DIAMETER / 2)
PRIME_CIRCLE = Relation("Prime circle", PRIME, BASE + ROLLER)
OFFSET_SEAT = Relation("Tangent to the offset circle", SEAT, sqrt(PRIME**2 - OFFSET**2))
RAISED = Relation("Height of the follower", HEIGHT, SEAT + DISPLACEMENT)
BOTH_SIDES = Relation("Width of the face", FACE_WIDTH, RISE_REACH + RETURN_REACH)

# With an offset, these are for a clockwise cam. For an anticlockwise one, the offset changes sign.
WORSE_OF_TWO = Relation("The greater", WORST_PRESSURE_ANGLE, greatest(PRESSURE_ANGLE, OTHER_PRESSURE_ANGLE))
COMMON_NORMAL = Relation("Common normal", tan(PRESSURE_ANGLE), size(SLOPE + OFFSET) / (SEAT + DISPLACEMENT))
_THREE_HALVES = Constant(1.5, "3/2")
OFFSET_PITCH_CURVE = Relation(
    "Curvature of the pitch curve",
    PITCH_CURVATURE,
    (HEIGHT**2 + (SLOPE + OFFSET) ** 2) ** _THREE_HALVES
    / (HEIGHT**2 + (SLOPE + OFFSET) * (2 * SLOPE + OFFSET) - HEIGHT * BEND),
)
RADIAL_PITCH_CURVE = Relation(
    "Curvature of the pitch curve",
    PITCH_CURVATURE,
    (HEIGHT**2 + SLOPE**2) ** _THREE_HALVES / (HEIGHT**2 + 2 * SLOPE**2 - HEIGHT * BEND),
)
INSIDE_ROLLER = Relation("Profile within the pitch curve", CURVATURE, PITCH_CURVATURE - ROLLER)
UNDER_FACE = Relation("Curvature under a flat face", CURVATURE, BASE + DISPLACEMENT + BEND)
ON_BASE_CIRCLE = Relation("Base circle", CURVATURE, BASE)
