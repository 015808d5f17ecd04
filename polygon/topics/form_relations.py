"""Relations between data, which any kind of case may use."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

RADIUS = Quantity("radius", "r", "Radius", units.LENGTH)
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH)
TWICE_THE_RADIUS = Relation("Diameter and radius", DIAMETER, 2 * RADIUS)

# One datum stated by another, of any dimension.
TIED = Quantity("tied", "y", "The datum that is tied", units.RATIO)
OTHER = Quantity("other", "x", "The datum to which it is tied", units.RATIO)
MULTIPLE = Quantity("multiple", "k", "Multiple", units.RATIO)
PARTS = Quantity("parts", "n", "Divisor", units.RATIO)
EXTRA = Quantity("extra", "c", "Amount added", units.RATIO)
AS_STATED = Relation("As stated", TIED, MULTIPLE * OTHER / PARTS + EXTRA)

# An unknown from one trial, where a stated result goes as a power of it.
SOUGHT = Quantity("sought", "x", "The unknown", units.RATIO)
TRIED = Quantity("tried", "x_0", "The value tried", units.RATIO)
STATED = Quantity("stated", "y", "The result stated", units.RATIO)
OUTCOME = Quantity("outcome", "y_0", "The result of the trial", units.RATIO)
ORDER = Quantity("order", "n", "The power", units.RATIO)
IN_PROPORTION = Relation("In proportion", SOUGHT, TRIED * (STATED / OUTCOME) ** ORDER)
INVERSELY = Relation("In inverse proportion", SOUGHT, TRIED * (OUTCOME / STATED) ** ORDER)

# From two trials, where it goes in a straight line.
NEXT_TRIED = Quantity("next_tried", "x_1", "The second value tried", units.RATIO)
NEXT_OUTCOME = Quantity("next_outcome", "y_1", "The result of the second trial", units.RATIO)
IN_A_LINE = Relation(
    "In a straight line", SOUGHT, TRIED + (NEXT_TRIED - TRIED) * (STATED - OUTCOME) / (NEXT_OUTCOME - OUTCOME)
)
