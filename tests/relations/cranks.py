"""The crank and the rod of one engine, in round numbers."""

from polygon.topics import crank_relations as r
from relations import Example

ENGINE = {r.STROKE: 0.3, r.CRANK: 0.15, r.ROD: 0.6, r.ROD_RATIO: 4}

EXAMPLES = [
    Example(r.HALF_STROKE, ENGINE, "the dead centres are at the ends of a diameter of the crank circle"),
    Example(r.ROD_TO_CRANK, ENGINE, "by definition"),
]
