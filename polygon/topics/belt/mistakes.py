"""What students typically get wrong in a belt drive, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.belt import relations as r
from polygon.topics.belt.analytical import calculate
from polygon.topics.belt.problem import Belt
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead


def typical_mistakes(belt: Belt, units: Units) -> list[Mistake]:
    massless = {quantity: value for quantity, value in belt.data.items() if quantity not in (r.DENSITY, r.LINE_MASS)}
    others = {
        RPM_WORDS: replace(belt, data=scaled(belt.data, {r.SPEED: RPM_FACTOR})),
        "open and crossed belts were confused": replace(belt, crossed=not belt.crossed),
        "the centrifugal tension was left out": replace(belt, data=massless),
        "the diameter was taken for the radius": replace(belt, data=scaled(belt.data, {r.SPEED: 2})),
    }
    return solved_instead(calculate, others)
