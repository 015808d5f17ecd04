"""What students typically get wrong with gear forces, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.gear import relations as r
from polygon.topics.gear.analytical import calculate
from polygon.topics.gear.problem import ANGLES, Gear
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead

_SIZES = (r.DIAMETER, r.MODULE, r.CENTRES, r.OUTER_DIAMETER, r.FACE_WIDTH)


def typical_mistakes(gear: Gear, units: Units) -> list[Mistake]:
    data = gear.data
    complements = {angle: 90 - data[angle] for angle in ANGLES.values() if angle in data}
    others = {
        RPM_WORDS: scaled(data, {r.SPEED: RPM_FACTOR}),
        "the diameter was taken for the radius": scaled(data, dict.fromkeys(_SIZES, 2)),
        "the angle was measured from the wrong side: sine for cosine": {**data, **complements},
        "friction was left out": scaled(data, {r.FRICTION: 0}),
    }
    return solved_instead(calculate, {words: replace(gear, data=other) for words, other in others.items()})
