"""The quantities of a rotor, and the relations between them. `naming.py` gives each mass its own."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.reading import units
from polygon.working.expressions import degrees, sigma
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

# The running
SPEED = Quantity("speed", "ω", "Speed of the shaft", units.SPEED)
FORCE = Quantity("force", "F", "Force", units.FORCE)
COUPLE = Quantity("couple", "C", "Couple", units.COUPLE)
NEAR_SHARE = Quantity("near_share", "H_1", "Share of the bearing in the reference plane", units.MR)

FORCE_SIDE = Relation("Side of the force polygon", MR, MASS * RADIUS)
COUPLE_SIDE = Relation("Side of the couple polygon", MRL, MR * ARM)
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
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
COUPLES_CANCEL = Relation("The couples cancel", MASS * RADIUS * size(ARM), MRL)

CENTRIFUGAL_FORCE = Relation("Centrifugal force", FORCE, MR * SPEED**2)
CENTRIFUGAL_COUPLE = Relation("Centrifugal couple", COUPLE, MRL * SPEED**2)
FORCE_OF_SUMS = Relation("Resultant, at speed", FORCE, SPEED**2 * sqrt(HORIZONTAL**2 + VERTICAL**2))
FAR_LOAD = Relation("Moments about the other bearing", FORCE, MRL * SPEED**2 / size(ARM))
FAR_BEARING = Relation("Moments about the other bearing", MR, MRL / size(ARM))
NEAR_BEARING = Relation("What the other bearing leaves", NEAR_SHARE, HORIZONTAL - MRL / ARM)
