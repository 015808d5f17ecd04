"""What students typically get wrong in a gear train, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.topic import Mistake, solved_instead
from polygon.topics.train.analytical import calculate
from polygon.topics.train.geometry import with_teeth
from polygon.topics.train.problem import ARM, Train
from polygon.working.calculation import Calculation


def typical_mistakes(train: Train, units: Units) -> list[Mistake]:
    train = with_teeth(Calculation(), train)
    others = {"an annulus was taken to turn against its pinion": replace(train, annuli=frozenset())}
    for name, speed in train.speeds.items():
        others[f"the sense of {name} was reversed"] = replace(train, speeds={**train.speeds, name: -speed})
    if ARM in train.speeds:
        others["the turning of the arm was left out"] = replace(train, speeds={**train.speeds, ARM: 0.0})
    return solved_instead(calculate, others)
