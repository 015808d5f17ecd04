"""What students typically get wrong with a gyroscope, each as the problem that they solved instead."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.analytical import ACTIVE, calculate
from polygon.topics.gyroscope.problem import Gyroscope
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken, scaled, solved_instead


def typical_mistakes(gyro: Gyroscope, units: Units) -> list[Mistake]:
    factors = {
        RPM_WORDS: {r.SPIN: RPM_FACTOR},
        "km/h was used as m/s": {r.VELOCITY: 3.6},
        "the whole swing was taken for the amplitude": dict.fromkeys((r.AMPLITUDE, r.WHOLE_SWING), 2.0),
        "the amplitude was left in degrees": dict.fromkeys((r.AMPLITUDE, r.WHOLE_SWING), math.degrees(1)),
    }
    others = {
        words: replace(gyro, data=scaled(gyro.data, slip))
        for words, slip in factors.items()
        if slip.keys() & gyro.data.keys()
    }
    active = mistaken("the active couple was taken for the reactive one", lambda: [calculate(gyro, ACTIVE).results])
    return [active, *solved_instead(calculate, others)]
