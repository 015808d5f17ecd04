"""Relations between data, in round numbers."""

from polygon.topics import form_relations as r
from relations import Example

EXAMPLES = [
    Example(r.TWICE_THE_RADIUS, {r.RADIUS: 0.35, r.DIAMETER: 0.7}, "by definition"),
    Example(r.IN_PROPORTION, {r.TRIED: 2, r.OUTCOME: 14, r.STATED: 35, r.SOUGHT: 5}, "y = 7 x"),
    Example(r.AS_THE_SQUARE, {r.TRIED: 2, r.OUTCOME: 28, r.STATED: 175, r.SOUGHT: 5}, "y = 7 x²"),
    Example(r.INVERSELY, {r.TRIED: 2, r.OUTCOME: 35, r.STATED: 14, r.SOUGHT: 5}, "y = 70 / x"),
    Example(
        r.AS_STATED, {r.TIED: 26, r.MULTIPLE: 3, r.OTHER: 28, r.PARTS: 4, r.EXTRA: 5}, "three quarters of 28, and 5"
    ),
]
