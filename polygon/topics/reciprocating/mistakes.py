"""What students typically get wrong in balancing an engine, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from polygon.reading.quantities import Units
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, STROKE
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.analytical import calculate
from polygon.topics.reciprocating.problem import Engine
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken, scaled


def typical_mistakes(engine: Engine, units: Units) -> Iterator[Mistake]:
    data = engine.data
    longer = tuple(replace(each, crank=each.crank and 2 * each.crank) for each in engine.cylinders)
    others = {
        RPM_WORDS: replace(engine, data=scaled(data, {r.SPEED: RPM_FACTOR, r.ROAD_SPEED: RPM_FACTOR})),
        "the stroke was taken for the crank radius": replace(
            engine, data=scaled(data, {STROKE: 2, CRANK: 2}), cylinders=longer
        ),
    }
    if engine.has_rod:
        rodless = {quantity: value for quantity, value in data.items() if quantity != ROD}
        others["the secondary force was not divided by n"] = replace(engine, data={**rodless, ROD_RATIO: 1.0})
    if r.FRACTION in data:
        exchanged = {**data, r.FRACTION: 1 - data[r.FRACTION]}
        others["the balanced and unbalanced shares were exchanged"] = replace(engine, data=exchanged)
    for words, other in others.items():
        yield mistaken(words, partial(_outcomes, other, units))


def _outcomes(engine: Engine, units: Units) -> list[Mapping[str, float]]:
    return [page.results for page in calculate(engine, units)]
