"""Relations between data, in round numbers."""

from polygon.topics import form_relations as r
from relations import Example

EXAMPLES = [
    Example(r.TWICE_THE_RADIUS, {r.RADIUS: 0.35, r.DIAMETER: 0.7}, "by definition"),
    Example(
        r.AS_STATED, {r.TIED: 26, r.MULTIPLE: 3, r.OTHER: 28, r.PARTS: 4, r.EXTRA: 5}, "three quarters of 28, and 5"
    ),
]
