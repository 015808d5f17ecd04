"""The quantities of forces on one body, and the relations between them. Anticlockwise is positive."""

from __future__ import annotations

from polygon.basics.notation import italic, symbol
from polygon.reading import units
from polygon.working.expressions import degrees, sigma
from polygon.working.functions import atan2, cos, sin, size, sqrt
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

# One force, and a second where a relation needs two
FORCE = Quantity("force", "F", "Size", units.FORCE)
ANGLE = Quantity("angle", "θ", "Direction", units.ANGLE, direction=True)
X = Quantity("x", "x", "Abscissa", units.LENGTH)
Y = Quantity("y", "y", "Ordinate", units.LENGTH)
FORCE_X = Quantity("force_x", "F_x", "Horizontal part", units.FORCE)
FORCE_Y = Quantity("force_y", "F_y", "Vertical part", units.FORCE)
OTHER_FORCE = FORCE.of("other", below="2")
OTHER_ANGLE = ANGLE.of("other", below="2")
COUPLE = Quantity("couple", "C", "Couple", units.COUPLE, signed=True)

# Totals of the forces that are known so far
SUM_X = Quantity("sum_x", f"Σ{symbol('F', 'x')}", "Horizontal parts", units.FORCE)
SUM_Y = Quantity("sum_y", f"Σ{symbol('F', 'y')}", "Vertical parts", units.FORCE)
MOMENT = Quantity("sum_of_moments", f"Σ{italic('M')}", "Moments", units.COUPLE, signed=True)

# On the way
ARM = Quantity("arm", "h", "Arm", units.LENGTH)
NEARER_ARM = Quantity("nearer_arm", "h′", "Arm about a point of the body", units.LENGTH)
CENTRE_X = Quantity("centre_x", "x_0", "Abscissa of the crossing", units.LENGTH)
CENTRE_Y = Quantity("centre_y", "y_0", "Ordinate of the crossing", units.LENGTH)
DISTANCE = Quantity("distance", "s", "Distance to the crossing", units.LENGTH)
RADIUS = Quantity("radius", "r", "Distance from the centre of moments", units.LENGTH)
BEARING = Quantity("bearing", "β", "Direction from the centre of moments", units.ANGLE, direction=True)
TURN = Quantity("turn", "γ", "Angle between them", units.ANGLE)
RAY = Quantity("ray", "F_o", "Last ray", units.FORCE)
SHIFT = Quantity("shift", "e", "Shift of the last string", units.LENGTH)

# When nothing is unknown
RESULTANT = Quantity("resultant.force", "F_R", "Resultant", units.FORCE)
RESULTANT_ANGLE = Quantity(
    "resultant.angle", "α", "Direction of the resultant", units.ANGLE, direction=True, direction_of=RESULTANT.name
)
EQUILIBRANT = Quantity("equilibrant.force", "F_E", "Equilibrant", units.FORCE)
EQUILIBRANT_ANGLE = RESULTANT_ANGLE.but(
    name="equilibrant.angle", symbol="α_E", words="Direction of the equilibrant", direction_of=EQUILIBRANT.name
)
CUTS_X = Quantity("resultant.x", "x_R", "Intercept on the x axis", units.LENGTH, coordinate=True)
CUTS_Y = Quantity("resultant.y", "y_R", "Intercept on the y axis", units.LENGTH, coordinate=True)
RESULTANT_MOMENT = Quantity("resultant.moment", "M_O", "Moment about the origin", units.COUPLE, signed=True)
RESULTANT_COUPLE = Quantity("resultant.couple", "C_R", "Resultant couple", units.COUPLE, signed=True)

# Adding up. In a moment, x and y are measured from its centre, and C stands for all the couples.
HORIZONTAL_PARTS = Relation("Horizontal parts", SUM_X, sigma(FORCE * cos(ANGLE)))
VERTICAL_PARTS = Relation("Vertical parts", SUM_Y, sigma(FORCE * sin(ANGLE)))
MOMENTS_BY_PARTS = Relation("Moments", MOMENT, sigma(FORCE * (X * sin(ANGLE) - Y * cos(ANGLE))) + COUPLE)
MOMENTS_BY_ARMS = Relation("Moments", MOMENT, sigma(FORCE * ARM) + COUPLE)
SIZE_FROM_PARTS = Relation("Pythagoras' theorem", FORCE, sqrt(FORCE_X**2 + FORCE_Y**2))
DIRECTION_FROM_PARTS = Relation("Direction of a vector", ANGLE, atan2(FORCE_Y, FORCE_X))

HORIZONTAL_PART = Relation("Horizontal part", FORCE_X, FORCE * cos(ANGLE))
VERTICAL_PART = Relation("Vertical part", FORCE_Y, FORCE * sin(ANGLE))

# Equilibrium: what is unknown cancels the totals of what is known.
HORIZONTAL_BALANCE = Relation("Resolving horizontally", FORCE_X, -SUM_X)
VERTICAL_BALANCE = Relation("Resolving vertically", FORCE_Y, -SUM_Y)
MOMENT_BALANCE = Relation("Taking moments", FORCE * ARM, -MOMENT)
COUPLE_BALANCE = Relation("Taking moments", COUPLE, -MOMENT)
TWO_HORIZONTALLY = Relation("Resolving horizontally", FORCE * cos(ANGLE) + OTHER_FORCE * cos(OTHER_ANGLE), -SUM_X)
TWO_VERTICALLY = Relation("Resolving vertically", FORCE * sin(ANGLE) + OTHER_FORCE * sin(OTHER_ANGLE), -SUM_Y)
BALANCE_ALONG = Relation("Resolving along it", FORCE, -(SUM_X * cos(ANGLE) + SUM_Y * sin(ANGLE)))
BALANCE_ACROSS = Relation(
    "Resolving square to the other",
    FORCE * sin(TURN),
    SUM_X * sin(OTHER_ANGLE) - SUM_Y * cos(OTHER_ANGLE),
)
COSINE_RULE = Relation("Cosine rule", OTHER_FORCE**2, RESULTANT**2 + FORCE**2 + 2 * RESULTANT * FORCE * cos(TURN))
EQUAL = Relation("Equal", FORCE, OTHER_FORCE)
OPPOSITE = Relation("Opposite", ANGLE, OTHER_ANGLE + degrees(180))

# Geometry
ARM_OF_LINE = Relation("Arm of a line", ARM, X * sin(ANGLE) - Y * cos(ANGLE))
ARM_FROM_ORIGIN = Relation("Arm about the origin", ARM, NEARER_ARM + X * sin(ANGLE) - Y * cos(ANGLE))
LINES_CROSS = Relation(
    "Crossing of two lines",
    DISTANCE,
    (X * sin(OTHER_ANGLE) - Y * cos(OTHER_ANGLE)) / sin(OTHER_ANGLE - ANGLE),
)
STEP_IN_X = Relation("Along a line", CENTRE_X, X + DISTANCE * cos(ANGLE))
STEP_IN_Y = Relation("Along a line", CENTRE_Y, Y + DISTANCE * sin(ANGLE))
LENGTH_OF_RADIUS = Relation("Pythagoras' theorem", RADIUS, sqrt(X**2 + Y**2))
BEARING_OF_RADIUS = Relation("Direction of a vector", BEARING, atan2(Y, X))
TURNED = Relation("Turned from a line", ANGLE, BEARING + TURN)

# Where a resultant acts
MOMENT_OF_FORCE = Relation("Force times arm", COUPLE, FORCE * ARM)
X_BY_MOMENT = Relation("Varignon's theorem", RESULTANT_MOMENT, CUTS_X * SUM_Y)
Y_BY_MOMENT = Relation("Varignon's theorem", RESULTANT_MOMENT, -CUTS_Y * SUM_X)
X_BY_ARM = Relation("Intercept of a line", CUTS_X, ARM / sin(RESULTANT_ANGLE))
Y_BY_ARM = Relation("Intercept of a line", CUTS_Y, -ARM / cos(RESULTANT_ANGLE))

# A force as a book may give it
MASS = Quantity("mass", "m", "Mass", units.MASS, low=0)
RUN = Quantity("run", "Δx", "Run of the line", units.RATIO)
RISE = Quantity("rise", "Δy", "Rise of the line", units.RATIO)
INTENSITY = Quantity("per_length", "w", "Load per length", units.STIFFNESS)
START = Quantity("from", "a", "Start", units.LENGTH)
END = Quantity("to", "b", "End", units.LENGTH)

WEIGHT = Relation("Weight", FORCE, MASS * GRAVITY)
DOWNWARD = Relation("A weight acts downward", ANGLE, degrees(270))
SLOPE = Relation("Slope of a line", ANGLE, atan2(RISE, RUN))
SPREAD_LOAD = Relation("A load spread evenly", FORCE, INTENSITY * size(END - START))
MIDDLE = Relation("It acts at its middle", X, (START + END) / 2)


def _called(name: str) -> str:
    """Such as "Force P" or "Roller force"."""
    return f"Force {name}" if len(name) <= 2 else f"{name[0].upper()}{name[1:]} force"


def size_of(name: str) -> Quantity:
    return _named(FORCE, name).but(words=_called(name))


def direction_of(name: str) -> Quantity:
    return ANGLE.of(name, words=f"{_called(name)}: direction")


def parts_of(force: Quantity) -> tuple[Quantity, Quantity]:
    """Horizontal and vertical."""
    x, y = (
        force.of("", below=axis, name=f"{force.name}.{axis}", words=f"{force.words}: {axis} part", shown=False)
        for axis in "xy"
    )
    return x.but(coordinate=True), y.but(coordinate=True)


def couple_of(name: str) -> Quantity:
    return _named(COUPLE, name).but(words=f"Couple {name}")


def _named(quantity: Quantity, name: str) -> Quantity:
    """A short name such as P is its own symbol, as in the figures. A word becomes a subscript."""
    if len(name) <= 2:
        return quantity.of(name, symbol=italic(name))
    return quantity.of(name)
