"""What students typically get wrong in a vibration, each as the problem that they solved instead."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.analytical import calculate
from polygon.topics.vibration.problem import Oscillator
from polygon.working.quantities import Quantity

_DAMPING = (r.DAMPING, r.FACTOR, r.DECREMENT, r.FIRST, r.LAST, r.DECAY_RATIO, r.CYCLES)
_FORCING = (r.FORCING, r.FORCING_HERTZ)


def typical_mistakes(oscillator: Oscillator, units: Units) -> list[Mistake]:
    def with_factor(factor: float, *quantities: Quantity) -> Oscillator:
        return replace(oscillator, data=scaled(oscillator.data, dict.fromkeys(quantities, factor)))

    undamped = {quantity: value for quantity, value in oscillator.data.items() if quantity not in _DAMPING}
    confused = replace(oscillator, series=oscillator.parallel, parallel=oscillator.series)
    others = {
        RPM_WORDS: with_factor(RPM_FACTOR, *_FORCING),
        "hertz were used as rad/s": with_factor(1 / math.tau, *_FORCING),
        "the weight was used for the mass": with_factor(units.gravity, r.MASS),
        "springs in series and in parallel were confused": confused,
        "the damping was left out": replace(oscillator, data=undamped),
    }
    return solved_instead(calculate, others)
