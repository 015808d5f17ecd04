"""Relations between data, in round numbers."""

from polygon.topics import form_relations as r
from relations import Example

EXAMPLES = [
    Example(r.TWICE_THE_RADIUS, {r.RADIUS: 0.35, r.DIAMETER: 0.7}, "by definition"),
    Example(r.IN_PROPORTION, {r.TRIED: 2, r.OUTCOME: 56, r.STATED: 875, r.SOUGHT: 5, r.ORDER: 1 / 3}, "y = 7 x³"),
    Example(r.INVERSELY, {r.TRIED: 2, r.OUTCOME: 175, r.STATED: 28, r.SOUGHT: 5, r.ORDER: 1 / 2}, "y = 700 / x²"),
    Example(
        r.IN_A_LINE,
        {r.TRIED: 2, r.OUTCOME: 17, r.NEXT_TRIED: 9, r.NEXT_OUTCOME: 66, r.STATED: 38, r.SOUGHT: 5},
        "y = 7 x + 3",
    ),
    Example(
        r.AS_STATED, {r.TIED: 26, r.MULTIPLE: 3, r.OTHER: 28, r.PARTS: 4, r.EXTRA: 5}, "three quarters of 28, and 5"
    ),
]
