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
