"""A shaft solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import FREQUENCY, LENGTH, PRESSURE, SPEED
from polygon.topics.crosscheck import checked
from polygon.topics.shaft.analytical import calculate
from polygon.topics.shaft.graphical import construct, shaft_figure
from polygon.topics.shaft.problem import CANTILEVER, FIXED, KEYS, SIMPLE, Shaft, read_shaft
from polygon.topics.topic import Asked, Mistake, Solved, Topic, solved_instead


def solve_shaft(shaft: Shaft, units: Units) -> list[Solved]:
    results = [
        *(
            Asked(f"load{k + 1}.deflection", f"Deflection under load {k + 1} alone", LENGTH, unit=LENGTH.default)
            for k in range(len(shaft.loads))
        ),
        Asked("frequency", "Transverse frequency", FREQUENCY),
        Asked("critical_speed", "Whirling speed", SPEED, unit=SPEED.spellings["rpm"]),
        Asked("longitudinal_frequency", "Longitudinal frequency", FREQUENCY),
        Asked("whirl", "Radius of the whirl", LENGTH, unit=LENGTH.default),
        Asked("stress", "Bending stress from the whirl", PRESSURE, unit=PRESSURE.default),
    ]
    questions = ["critical_speed", "stress"] if shaft.eccentricity else ["frequency"]
    return [
        checked(
            results,
            calculate(shaft),
            construct(shaft, units),
            questions=questions,
            given=lambda: [shaft_figure(shaft, units)],
        )
    ]


def typical_mistakes(shaft: Shaft, units: Units) -> list[Mistake]:
    others = {
        "the polar moment of area was used for bending": replace(shaft, modulus=2 * shaft.modulus),
        "the diameter was taken for the radius": replace(shaft, diameter=2 * shaft.diameter, bore=2 * shaft.bore),
    }
    if shaft.supports != CANTILEVER:
        others["long and short bearings were confused"] = replace(
            shaft, supports=FIXED if shaft.supports == SIMPLE else SIMPLE
        )
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_shaft, solve_shaft, typical_mistakes)
