"""The quantities of a belt drive, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, degrees
from polygon.working.functions import cos, exp, rounded_up, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_PER_CENT = units.RATIO.spellings["%"]

# The layout
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH, low=0)
RADIUS = Quantity("radius", "r", "Radius", units.LENGTH, low=0)
FIRST_DIAMETER, SECOND_DIAMETER = (DIAMETER.of(f"pulley {k}", k, name=f"diameters.{k}") for k in "12")
FIRST_RADIUS, SECOND_RADIUS = (RADIUS.of(f"pulley {k}", k, name=f"radii.{k}") for k in "12")
CENTRES = Quantity("centres", "x", "Distance between the shafts", units.LENGTH)
SLOPE = Quantity("slope", "α", "Slope of a straight run", units.ANGLE, size=90)
RUN = Quantity("run", "s", "Length of a straight run", units.LENGTH)
LAP = Quantity("lap", "θ", "Angle of lap", units.ANGLE)
GREATER_LAP = Quantity("greater_lap", "θ′", "Angle of lap on the larger pulley", units.ANGLE)
LENGTH = Quantity("length", "L", "Length of the belt", units.LENGTH)
ROUGH_LENGTH = Quantity("approximate_length", "L′", "Length, by the usual approximation", units.LENGTH)

# The belt
FRICTION = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
GROOVE = Quantity("groove_angle", "β", "Whole angle of the groove", units.ANGLE)
STRESS = Quantity("stress", "σ", "Greatest stress", units.PRESSURE)
PER_WIDTH = Quantity(
    "tension_per_width", "f", "Greatest tension per width", units.STIFFNESS, unit=units.STIFFNESS.spellings["n/mm"]
)
THICKNESS = Quantity("thickness", "t", "Thickness", units.LENGTH, low=0, unit=units.LENGTH.default)
WIDTH = Quantity("width", "b", "Width of the belt", units.LENGTH, low=0, unit=units.LENGTH.default)
AREA = Quantity("area", "a", "Area of the section", units.AREA, low=0)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY)
LINE_MASS = Quantity("mass_per_length", "m", "Mass per length", units.LINE_DENSITY)
BELTS = Quantity("belts", "n", "Number of belts", units.RATIO)
ROPES = Quantity("ropes", "n", "Number of ropes", units.RATIO)
SHARES = Quantity("exact_number", "n′", "Number needed, before rounding", units.RATIO)

# The running
SPEED = Quantity("speed", "ω", "Speed of pulley 1", units.SPEED)
DRIVEN_SPEED = Quantity("driven_speed", "ω_2", "Speed of pulley 2", units.SPEED)
SLIP = Quantity("slip", "S", "Slip", units.RATIO, low=0, size=1, unit=_PER_CENT)
VELOCITY = Quantity("velocity", "v", "Velocity of the belt", units.VELOCITY)
RATIO = Quantity("ratio", "k", "Ratio of the tensions", units.RATIO)
TIGHT = Quantity("tight", "T_1", "Driving tension, tight side", units.FORCE, low=0)
SLACK = Quantity("slack", "T_2", "Driving tension, slack side", units.FORCE)
CENTRIFUGAL = Quantity("centrifugal", "T_c", "Centrifugal tension", units.FORCE)
GREATEST = Quantity("greatest", "T", "Greatest tension", units.FORCE)
INITIAL = Quantity("initial_tension", "T_0", "Initial tension", units.FORCE)
SHAFT_LOAD = Quantity("shaft_load", "R", "Load on the shaft", units.FORCE)
PULL_EACH = Quantity("shaft_load_each", "R_e", "Load on the shaft from each", units.FORCE)
POWER = Quantity("power", "P", "Power", units.POWER)
POWER_EACH = Quantity("power_each", "P_e", "Power that each carries", units.POWER)
TORQUE = Quantity("torque", "M_1", "Torque on pulley 1", units.COUPLE)
DRIVEN_TORQUE = Quantity("driven_torque", "M_2", "Torque on pulley 2", units.COUPLE)
DRIVEN_POWER = Quantity("driven_power", "P_2", "Power at pulley 2", units.POWER)
LOST_POWER = Quantity("lost_power", "P_lost", "Power lost", units.POWER)
EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, size=1, unit=_PER_CENT)

# At the greatest power
BEST_VELOCITY = Quantity("best_velocity", "v′", "Velocity for the greatest power", units.VELOCITY)
BEST_SPEED = Quantity("best_speed", "ω′", "Speed of pulley 1 for the greatest power", units.SPEED)
BEST_CENTRIFUGAL = Quantity("best_centrifugal", "T′_c", "Centrifugal tension at that velocity", units.FORCE)
BEST_TIGHT = Quantity("best_tight", "T′_1", "Tight side at that velocity", units.FORCE)
BEST_SLACK = Quantity("best_slack", "T′_2", "Slack side at that velocity", units.FORCE)
BEST_POWER = Quantity("greatest_power", "P′", "Greatest power", units.POWER)
BEST_POWER_EACH = Quantity("greatest_power_each", "P′_e", "Greatest power of each", units.POWER)

HALF_DIAMETER = Relation("Radius", RADIUS, DIAMETER / 2)
OPEN_SLOPE = Relation("Outer common tangent", sin(SLOPE), size(FIRST_RADIUS - SECOND_RADIUS) / CENTRES)
CROSSED_SLOPE = Relation("Crossed common tangent", sin(SLOPE), (FIRST_RADIUS + SECOND_RADIUS) / CENTRES)
STRAIGHT_RUN = Relation("Straight run", RUN, CENTRES * cos(SLOPE))
OPEN_LAP = Relation("Lap on the smaller pulley", LAP, degrees(180) - 2 * SLOPE)
CROSSED_LAP = Relation("Lap on either pulley", LAP, degrees(180) + 2 * SLOPE)
OPEN_LENGTH = Relation(
    "Two runs and two arcs",
    LENGTH,
    2 * RUN + PI * (FIRST_RADIUS + SECOND_RADIUS) + 2 * SLOPE * size(FIRST_RADIUS - SECOND_RADIUS),
)
CROSSED_LENGTH = Relation("Two runs and two arcs", LENGTH, 2 * RUN + LAP * (FIRST_RADIUS + SECOND_RADIUS))
_LEVEL_RUNS = PI * (FIRST_RADIUS + SECOND_RADIUS) + 2 * CENTRES
ROUGH_OPEN = Relation("A small slope", ROUGH_LENGTH, _LEVEL_RUNS + (FIRST_RADIUS - SECOND_RADIUS) ** 2 / CENTRES)
ROUGH_CROSSED = Relation("A small slope", ROUGH_LENGTH, _LEVEL_RUNS + (FIRST_RADIUS + SECOND_RADIUS) ** 2 / CENTRES)

# The middle of the belt lies half its thickness out from the rim.
_FIRST_ARM, _SECOND_ARM = FIRST_RADIUS + THICKNESS / 2, SECOND_RADIUS + THICKNESS / 2
RIM_VELOCITY = Relation("Velocity of the rim", VELOCITY, SPEED * _FIRST_ARM)
SPEED_RATIO = Relation("Velocity ratio", DRIVEN_SPEED / SPEED, _FIRST_ARM * (1 - SLIP) / _SECOND_ARM)

FLAT_GRIP = Relation("Belt friction", RATIO, exp(FRICTION * LAP))
GROOVE_GRIP = Relation("Belt friction in a groove", RATIO, exp(FRICTION * LAP / sin(GROOVE / 2)))
TENSION_RATIO = Relation("Belt friction", TIGHT / SLACK, RATIO)
POWER_CARRIED = Relation("Power carried", POWER, BELTS * (TIGHT - SLACK) * VELOCITY)
POWER_BY_TIGHT_SIDE = Relation("Power carried", POWER, BELTS * TIGHT * (1 - 1 / RATIO) * VELOCITY)
TORQUE_CARRIED = Relation("Moment of the tensions", TORQUE, BELTS * (TIGHT - SLACK) * _FIRST_ARM)
TORQUE_BY_TIGHT_SIDE = Relation("Moment of the tensions", TORQUE, BELTS * TIGHT * (1 - 1 / RATIO) * _FIRST_ARM)
TORQUE_RATIO = Relation("The same pull on both", DRIVEN_TORQUE, TORQUE * _SECOND_ARM / _FIRST_ARM)
POWER_OF_TORQUE = Relation("Power of a torque", POWER, TORQUE * SPEED)
POWER_LOST = Relation("Power lost", LOST_POWER, POWER - DRIVEN_POWER)
POWER_OUT_OVER_IN = Relation("Efficiency", EFFICIENCY, DRIVEN_POWER / POWER)
SHARED_POWER = Relation("Equal shares", POWER, BELTS * POWER_EACH)
ENOUGH_BELTS = Relation("The next whole number", BELTS, rounded_up(SHARES))

MASS_OF_SECTION = Relation("Mass of the section", LINE_MASS, DENSITY * AREA)
STRENGTH = Relation("Strength of the section", GREATEST, STRESS * AREA)
STRENGTH_OF_WIDTH = Relation("Strength of the width", GREATEST, PER_WIDTH * WIDTH)
STRENGTH_TO_SPARE = Relation("Strength left for driving", TIGHT, AREA * (STRESS - DENSITY * VELOCITY**2))
WIDTH_TO_SPARE = Relation("Strength left for driving", TIGHT, WIDTH * (PER_WIDTH - DENSITY * THICKNESS * VELOCITY**2))
CENTRIFUGAL_TENSION = Relation("Centrifugal tension", CENTRIFUGAL, LINE_MASS * VELOCITY**2)
WHOLE_TENSION = Relation("Whole tension", GREATEST, TIGHT + CENTRIFUGAL)
MEAN_TENSION = Relation("Tension at rest", INITIAL, (TIGHT + SLACK) / 2 + CENTRIFUGAL)
MEAN_BY_TIGHT_SIDE = Relation("Tension at rest", INITIAL, TIGHT * (1 + 1 / RATIO) / 2 + CENTRIFUGAL)
GREATEST_POWER = Relation("A third of the tension is centrifugal", BEST_VELOCITY, sqrt(GREATEST / (3 * LINE_MASS)))
GREATEST_POWER_BY_STRESS = Relation("A third of the stress is centrifugal", BEST_VELOCITY, sqrt(STRESS / (3 * DENSITY)))
PULL_ON_SHAFT = Relation("Cosine rule", SHAFT_LOAD, sqrt(TIGHT**2 + SLACK**2 - 2 * TIGHT * SLACK * cos(LAP)))
PULL_OF_ALL = Relation("Equal shares", SHAFT_LOAD, BELTS * PULL_EACH)
