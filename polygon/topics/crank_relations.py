"""The sizes of a crank and its connecting rod, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

STROKE = Quantity("stroke", "L", "Stroke", units.LENGTH)
CRANK = Quantity("crank", "r", "Crank radius", units.LENGTH)
ROD = Quantity("rod", "l", "Length of the connecting rod", units.LENGTH)
ROD_RATIO = Quantity("rod_ratio", "n", "Ratio of rod to crank", units.RATIO)

HALF_STROKE = Relation("Half the stroke", CRANK, STROKE / 2)
ROD_TO_CRANK = Relation("Ratio of rod to crank", ROD_RATIO, ROD / CRANK)
