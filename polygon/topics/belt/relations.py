"""The quantities of a belt drive, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, degrees
from polygon.working.functions import cos, exp, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# The layout
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH)
RADIUS = Quantity("radius", "r", "Radius", units.LENGTH)
FIRST_RADIUS = RADIUS.of("pulley 1", below="1")
SECOND_RADIUS = RADIUS.of("pulley 2", below="2")
CENTRES = Quantity("centres", "x", "Distance between the shafts", units.LENGTH)
SLOPE = Quantity("slope", "α", "Slope of a straight run", units.ANGLE, size=90)
RUN = Quantity("run", "s", "Length of a straight run", units.LENGTH)
LAP = Quantity("lap", "θ", "Least angle of lap", units.ANGLE)
LENGTH = Quantity("length", "L", "Length of the belt", units.LENGTH)

# The belt
FRICTION = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
GROOVE = Quantity("groove_angle", "β", "Whole angle of the groove", units.ANGLE)
STRESS = Quantity("stress", "σ", "Stress allowed", units.PRESSURE)
THICKNESS = Quantity("thickness", "t", "Thickness", units.LENGTH, unit=units.LENGTH.default)
WIDTH = Quantity("width", "b", "Width of the belt", units.LENGTH, low=0, unit=units.LENGTH.default)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY)
LINE_MASS = Quantity("mass_per_length", "m", "Mass per length", units.LINE_DENSITY)

# The running
SPEED = Quantity("speed", "ω", "Speed of pulley 1", units.SPEED)
VELOCITY = Quantity("velocity", "v", "Velocity of the belt", units.VELOCITY)
RATIO = Quantity("ratio", "k", "Ratio of the tensions", units.RATIO)
TIGHT = Quantity("tight", "T_1", "Driving tension, tight side", units.FORCE, low=0)
SLACK = Quantity("slack", "T_2", "Driving tension, slack side", units.FORCE)
CENTRIFUGAL = Quantity("centrifugal", "T_c", "Centrifugal tension", units.FORCE)
GREATEST = Quantity("greatest", "T", "Greatest tension", units.FORCE)
INITIAL = Quantity("initial_tension", "T_0", "Initial tension", units.FORCE)
SHAFT_LOAD = Quantity("shaft_load", "R", "Load on the shaft", units.FORCE)
POWER = Quantity("power", "P", "Power", units.POWER)
BEST_VELOCITY = Quantity("best_velocity", "v_best", "Velocity for the greatest power", units.VELOCITY)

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

RIM_VELOCITY = Relation("Velocity of the rim", VELOCITY, SPEED * FIRST_RADIUS)
FLAT_GRIP = Relation("Belt friction", RATIO, exp(FRICTION * LAP))
GROOVE_GRIP = Relation("Belt friction in a groove", RATIO, exp(FRICTION * LAP / sin(GROOVE / 2)))
TENSION_RATIO = Relation("Belt friction", TIGHT / SLACK, RATIO)
POWER_CARRIED = Relation("Power carried", POWER, (TIGHT - SLACK) * VELOCITY)
POWER_BY_TIGHT_SIDE = Relation("Power carried", POWER, TIGHT * (1 - 1 / RATIO) * VELOCITY)
MASS_OF_SECTION = Relation("Mass of the section", LINE_MASS, DENSITY * WIDTH * THICKNESS)
STRENGTH = Relation("Strength of the section", GREATEST, STRESS * WIDTH * THICKNESS)
STRENGTH_TO_SPARE = Relation("Strength left for driving", TIGHT, WIDTH * THICKNESS * (STRESS - DENSITY * VELOCITY**2))
CENTRIFUGAL_TENSION = Relation("Centrifugal tension", CENTRIFUGAL, LINE_MASS * VELOCITY**2)
WHOLE_TENSION = Relation("Whole tension", GREATEST, TIGHT + CENTRIFUGAL)
MEAN_TENSION = Relation("Tension at rest", INITIAL, (TIGHT + SLACK) / 2 + CENTRIFUGAL)
MEAN_BY_TIGHT_SIDE = Relation("Tension at rest", INITIAL, TIGHT * (1 + 1 / RATIO) / 2 + CENTRIFUGAL)
GREATEST_POWER = Relation("A third of the tension is centrifugal", BEST_VELOCITY, sqrt(GREATEST / (3 * LINE_MASS)))
GREATEST_POWER_BY_STRESS = Relation("A third of the stress is centrifugal", BEST_VELOCITY, sqrt(STRESS / (3 * DENSITY)))
PULL_ON_SHAFT = Relation("Cosine rule", SHAFT_LOAD, sqrt(TIGHT**2 + SLACK**2 - 2 * TIGHT * SLACK * cos(LAP)))
