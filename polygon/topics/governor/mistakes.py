"""What students typically get wrong in a governor, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.governor import relations as r
from polygon.topics.governor.analytical import calculate
from polygon.topics.governor.problem import Governor
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead
from polygon.working.quantities import Quantity


def typical_mistakes(governor: Governor, units: Units) -> list[Mistake]:
    data = governor.data

    def without(left_out: Quantity) -> Governor:
        return replace(governor, data={quantity: value for quantity, value in data.items() if quantity != left_out})

    doubled = scaled(data, {r.SLEEVE: 2, r.FRICTION: 2})
    others = {
        RPM_WORDS: replace(governor, speeds=tuple(speed * RPM_FACTOR for speed in governor.speeds)),
        "the whole load on the sleeve was put on one side": replace(governor, data=doubled),
        "friction was taken the wrong way": replace(governor, data=scaled(data, {r.FRICTION: -1})),
        "friction was left out": without(r.FRICTION),
        "the extension was left out": without(r.EXTENSION),
    }
    return solved_instead(calculate, {words: other for words, other in others.items() if other != governor})
