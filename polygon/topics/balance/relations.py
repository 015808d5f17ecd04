"""The quantities of a rotor, and the relations between them. `naming.py` gives each mass its own."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.reading import units
from polygon.working.expressions import PI, degrees, sigma
from polygon.working.functions import atan2, cos, sin, size, sqrt
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

# A mass
MASS = Quantity("mass", "m", "Mass", units.MASS)
WEIGHT = Quantity("weight", "w", "Weight", units.FORCE, shown=False)
RADIUS = Quantity("radius", "r", "Radius", units.LENGTH)
MR = Quantity("mr", italic("m\u2009r"), "m·r", units.MR)
ANGLE = Quantity("angle", "θ", "Angle", units.ANGLE, direction=True)
PLANE = Quantity("plane", "x", "Plane", units.LENGTH, coordinate=True)
ARM = Quantity("arm", "l", "Distance", units.LENGTH)
MRL = Quantity("mrl", italic("m\u2009r\u2009l"), "m·r·l", units.INERTIA)

# One mass placed from another
BASE_ANGLE = Quantity("base_angle", "θ_0", "Angle of the other", units.ANGLE, direction=True)
ANGLE_OFFSET = Quantity("angle_offset", "α", "Angle from the other", units.ANGLE)
BASE_PLANE = Quantity("base_plane", "x_0", "Plane of the other", units.LENGTH)
PLANE_OFFSET = Quantity("plane_offset", "d", "Distance from the other", units.LENGTH)

# The sum of a polygon's sides, which may be m·r or m·r·l
HORIZONTAL = Quantity("horizontal", "H", "Horizontal sum", units.MR)
VERTICAL = Quantity("vertical", "V", "Vertical sum", units.MR)
RESULTANT = Quantity("resultant", "R", "Resultant", units.MR)
WAY = Quantity("way", "φ", "Angle of the resultant", units.ANGLE, direction=True)
FIRST_WAY = Quantity("first_way", "φ_0", "Angle of the resultant before it is turned", units.ANGLE, direction=True)

# Two sides that close a polygon
FIRST = Quantity("first", "a", "First side", units.MR)
SECOND = Quantity("second", "b", "Second side", units.MR)
FIRST_ANGLE = Quantity("first_angle", "θ_a", "Angle of the first side", units.ANGLE, direction=True)
SECOND_ANGLE = Quantity("second_angle", "θ_b", "Angle of the second side", units.ANGLE, direction=True)
CORNER = Quantity("corner", "β", "Corner of the triangle", units.ANGLE)

# A round disc or hole
DISC_DIAMETER = Quantity("disc_diameter", "D", "Diameter", units.LENGTH, low=0)
THICKNESS = Quantity("thickness", "t", "Thickness", units.LENGTH, low=0)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY, low=0)

# The running
SPEED = Quantity("speed", "ω", "Speed of the shaft", units.SPEED)
FORCE = Quantity("force", "F", "Force", units.FORCE)
COUPLE = Quantity("couple", "C", "Couple", units.COUPLE)
NEAR_SHARE = Quantity("near_share", "H_1", "Share of the bearing in the reference plane", units.MR)
REACTION = Quantity("reaction", "N", "Reaction", units.FORCE, shown=False)
SPAN = Quantity("span", "L", "Distance between the bearings", units.LENGTH)
STATIC = Quantity("static", "S", "Static load", units.FORCE, shown=False, signed=True)
OTHER_STATIC = STATIC.of("the other bearing", below="2")
GREATEST = Quantity("greatest", "F_max", "Greatest downward load", units.FORCE, shown=False, signed=True)
LEAST = Quantity("least", "F_min", "Least downward load", units.FORCE, shown=False, signed=True)

FORCE_SIDE = Relation("Side of the force polygon", MR, MASS * RADIUS)
COUPLE_SIDE = Relation("Side of the couple polygon", MRL, MR * ARM)
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
MASS_OF_DISC = Relation("Mass of a disc", MASS, DENSITY * THICKNESS * PI * DISC_DIAMETER**2 / 4)
DISTANCE = Relation("Distance from the reference plane", ARM, PLANE - BASE_PLANE)
TIED_ANGLE = Relation("Fixed angle", ANGLE, BASE_ANGLE + ANGLE_OFFSET)
TIED_PLANE = Relation("Fixed distance", PLANE, BASE_PLANE + PLANE_OFFSET)
TURNED = Relation("Turn of the resultant", ANGLE, WAY - FIRST_WAY)

HORIZONTAL_SUM = Relation("Horizontal components", HORIZONTAL, sigma(MR * cos(ANGLE)))
VERTICAL_SUM = Relation("Vertical components", VERTICAL, sigma(MR * sin(ANGLE)))
SIZE_OF_RESULTANT = Relation("Resultant", RESULTANT, sqrt(HORIZONTAL**2 + VERTICAL**2))
WAY_OF_RESULTANT = Relation("Angle of the resultant", WAY, atan2(VERTICAL, HORIZONTAL))
OPPOSITE_WAY = Relation("Opposite to the resultant", ANGLE, WAY + degrees(180))
SAME_WAY = Relation("Along the resultant", ANGLE, WAY)
FORCES_CANCEL = Relation("The forces cancel", MASS * RADIUS, RESULTANT)
COUPLES_CANCEL = Relation("The couples cancel", MASS * RADIUS * ARM, MRL)
X_PART = Relation("Part along x", HORIZONTAL, RESULTANT * cos(WAY))
Y_PART = Relation("Part along y", VERTICAL, RESULTANT * sin(WAY))

ELIMINATED = Relation(
    "The second side eliminated",
    FIRST,
    (VERTICAL * cos(SECOND_ANGLE) - HORIZONTAL * sin(SECOND_ANGLE)) / sin(SECOND_ANGLE - FIRST_ANGLE),
)
BACK_HORIZONTALLY = Relation("Horizontally", SECOND, -(HORIZONTAL + FIRST * cos(FIRST_ANGLE)) / cos(SECOND_ANGLE))
BACK_VERTICALLY = Relation("Vertically", SECOND, -(VERTICAL + FIRST * sin(FIRST_ANGLE)) / sin(SECOND_ANGLE))
COSINE_RULE = Relation("Cosine rule", SECOND**2, RESULTANT**2 + FIRST**2 - 2 * RESULTANT * FIRST * cos(CORNER))
SINE_RULE = Relation("Sine rule", FIRST * sin(CORNER), RESULTANT * sin(SECOND_ANGLE - WAY))
ALONG_THE_SECOND = Relation(
    "Along the second side", SECOND, -RESULTANT * cos(WAY - SECOND_ANGLE) - FIRST * cos(FIRST_ANGLE - SECOND_ANGLE)
)

CENTRIFUGAL_FORCE = Relation("Centrifugal force", FORCE, MR * SPEED**2)
CENTRIFUGAL_COUPLE = Relation("Centrifugal couple", COUPLE, MRL * SPEED**2)
FORCE_OF_SUMS = Relation("Resultant, at speed", FORCE, SPEED**2 * sqrt(HORIZONTAL**2 + VERTICAL**2))
FAR_LOAD = Relation("Moments about the other bearing", FORCE, MRL * SPEED**2 / size(ARM))
FAR_BEARING = Relation("Moments about the other bearing", MR, MRL / size(ARM))
NEAR_BEARING = Relation("What the other bearing leaves", NEAR_SHARE, HORIZONTAL - MRL / ARM)
REACTS = Relation("Equal and opposite", REACTION, FORCE)
WEIGHT_ON_FAR = Relation("Moments of the weights", STATIC, GRAVITY * sigma(MASS * ARM) / SPAN)
WEIGHT_ON_NEAR = Relation("The rest of the weight", STATIC, GRAVITY * sigma(MASS) - OTHER_STATIC)
POINTING_DOWN = Relation("With the weight", GREATEST, STATIC + FORCE)
POINTING_UP = Relation("Against the weight", LEAST, STATIC - FORCE)
