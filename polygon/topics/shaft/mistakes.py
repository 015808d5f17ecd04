"""What students typically get wrong in a shaft, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.analytical import calculate
from polygon.topics.shaft.problem import FIXED, SIMPLE, Shaft
from polygon.topics.topic import Mistake, scaled, solved_instead

_OTHER_BEARINGS = {SIMPLE: FIXED, FIXED: SIMPLE}


def typical_mistakes(shaft: Shaft, units: Units) -> list[Mistake]:
    twice_as_stiff = scaled(shaft.data, {r.MODULUS: 2})
    twice_as_thick = scaled(shaft.data, {r.DIAMETER: 2, r.BORE: 2})
    others = {
        "the polar moment of area was used for bending": replace(shaft, data=twice_as_stiff),
        "the diameter was taken for the radius": replace(shaft, data=twice_as_thick),
    }
    if shaft.supports in _OTHER_BEARINGS:
        others["long and short bearings were confused"] = replace(shaft, supports=_OTHER_BEARINGS[shaft.supports])
    return solved_instead(calculate, others)
