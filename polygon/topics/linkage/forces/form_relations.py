"""Relations between the ways in which a book gives a link's mass, or a load."""

from __future__ import annotations

from polygon.reading import units
from polygon.topics.linkage.forces.relations import GYRATION
from polygon.working.expressions import PI, degrees
from polygon.working.functions import cos, sin
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation


def _size(name: str, symbol: str, words: str, dimension: units.Dimension) -> Quantity:
    return Quantity(name, symbol, words, dimension, low=0)


# A link
LENGTH = _size("length", "l", "Length", units.LENGTH)
MASS = _size("mass", "m", "Mass", units.MASS)
WEIGHT = _size("weight", "W", "Weight", units.FORCE)
LINE_DENSITY = _size("mass_per_length", "q", "Mass per length", units.LINE_DENSITY)
DENSITY = _size("density", "ϱ", "Density", units.DENSITY)
SECTION = _size("area", "A", "Area of section", units.AREA)
BAR_DIAMETER = _size("bar_diameter", "d", "Diameter", units.LENGTH)
WIDTH = _size("width", "w", "Width", units.LENGTH)
THICKNESS = _size("thickness", "t", "Thickness", units.LENGTH)

BY_LENGTH = Relation("Mass of a bar", MASS, LINE_DENSITY * LENGTH)
BY_VOLUME = Relation("Mass of a bar", MASS, DENSITY * SECTION * LENGTH)
ROUND_SECTION = Relation("Area of a circle", SECTION, PI * BAR_DIAMETER**2 / 4)
FLAT_SECTION = Relation("Area of a rectangle", SECTION, WIDTH * THICKNESS)
FLAT_BAR = Relation("A rectangular bar", GYRATION, ((LENGTH**2 + WIDTH**2) / 12) ** 0.5)

# Its centre of mass
CENTRE = Quantity("centre", "c", "Distance to the centre", units.LENGTH)
FROM_END = Quantity("centre_from_end", "b", "Distance of the centre from the second point", units.LENGTH)
OFFSET = Quantity("offset", "e", "Offset of the centre", units.LENGTH)
CENTRE_DISTANCE = _size("centre_distance", "r_G", "Distance to the centre", units.LENGTH)
CENTRE_ANGLE = Quantity("centre_angle", "δ", "Angle from the link to its centre", units.ANGLE)

FROM_OTHER_END = Relation("From the other end", CENTRE, LENGTH - FROM_END)
CENTRE_ALONG = Relation("Along the link", CENTRE, CENTRE_DISTANCE * cos(CENTRE_ANGLE))
CENTRE_ACROSS = Relation("Across the link", OFFSET, CENTRE_DISTANCE * sin(CENTRE_ANGLE))

# Swung as a pendulum
PERIOD = _size("period", "t_p", "Period of swing", units.TIME)
OSCILLATIONS = _size("oscillations", "n", "Number of oscillations", units.RATIO)
TIME = _size("time", "t", "Time of the oscillations", units.TIME)
FREQUENCY = _size("frequency", "f", "Frequency of swing", units.FREQUENCY)
SUSPENSION = _size("pivot", "h", "Distance from the point of suspension to the centre", units.LENGTH)
PENDULUM = _size("pendulum_length", "L", "Length of the equivalent pendulum", units.LENGTH)

COUNTED = Relation("Counted oscillations", PERIOD, TIME / OSCILLATIONS)
ONE_CYCLE = Relation("Period and frequency", PERIOD, 1 / FREQUENCY)
SIMPLE_PENDULUM = Relation("Simple pendulum", PENDULUM, GRAVITY * PERIOD**2 / (4 * PI**2))
COMPOUND_PENDULUM = Relation("Compound pendulum", GYRATION, (SUSPENSION * (PENDULUM - SUSPENSION)) ** 0.5)

# A load
FORCE = Quantity("force", "P", "Load", units.FORCE)
ANGLE = Quantity("angle", "θ", "Direction of load", units.ANGLE, direction=True)
FORCE_X = Quantity("force_x", "P_x", "Horizontal part of load", units.FORCE)
FORCE_Y = Quantity("force_y", "P_y", "Vertical part of load", units.FORCE)
PRESSURE = Quantity("pressure", "p", "Pressure on the piston", units.PRESSURE)
BACK_PRESSURE = Quantity("back_pressure", "p′", "Pressure on the rod's side of the piston", units.PRESSURE)
BORE = _size("bore", "D", "Bore", units.LENGTH)
AREA = _size("area", "A", "Area of piston", units.AREA)
ROD_DIAMETER = _size("rod_diameter", "d", "Diameter of the piston rod", units.LENGTH)

PISTON_AREA = Relation("Area of a circle", AREA, PI * BORE**2 / 4)
ON_PISTON = Relation("Pressure on a piston", FORCE, PRESSURE * AREA)
ON_BOTH_SIDES = Relation(
    "Pressure on both sides of a piston", FORCE, PRESSURE * AREA - BACK_PRESSURE * (AREA - PI * ROD_DIAMETER**2 / 4)
)
HANGING = Relation("A weight acts downward", ANGLE, degrees(270))

# A guide
MU = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
PHI = Quantity("friction_angle", "φ", "Angle of friction", units.ANGLE, low=0, high=89)
