"""What students typically get wrong in an engine, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, STROKE
from polygon.topics.engine import relations as r
from polygon.topics.engine.analytical import calculate
from polygon.topics.engine.problem import Engine
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead
from polygon.working.calculation import Calculation, Data
from polygon.working.quantities import GRAVITY, Quantity


def typical_mistakes(engine: Engine, units: Units) -> list[Mistake]:
    right = calculate(engine)
    data = _restated(engine, right)

    def with_factors(factors: Mapping[Quantity, float]) -> Engine:
        return replace(engine, data=scaled(data, factors))

    others = {
        RPM_WORDS: with_factors({r.SPEED: RPM_FACTOR}),
        "the inertia force was left out": with_factors({r.SPEED: 0}),
        "the inertia force was added where it should be taken away": with_factors({r.MASS: -1, GRAVITY: -1}),
        "the weight of the reciprocating parts was left out": with_factors({GRAVITY: 0}),
        "friction was left out": with_factors({r.FRICTION: 0}),
    }
    if right.results.get(ROD_RATIO.name, 0) > 2.02:
        others["the stroke was taken for the crank radius"] = with_factors({CRANK: 2})
    mistakes = solved_instead(calculate, others)
    if right.results.get(r.WALL_THRUST.name) and not engine.has_heavy_rod:
        divided = {r.WALL_THRUST.name: right[r.EFFORT] ** 2 / right[r.WALL_THRUST]}
        mistakes.append(Mistake("the effort was divided by tan φ, not multiplied", [divided]))
    return mistakes


def _restated(engine: Engine, right: Calculation) -> Data:
    """In terms that a mistake in something else leaves alone."""
    replaced = {STROKE: CRANK, ROD_RATIO: ROD, r.TRAVEL: r.ANGLE, r.LOAD_POWER: r.LOAD_TORQUE}
    replaced = {old: new for old, new in replaced.items() if new in right}
    quantities = [replaced.get(quantity, quantity) for quantity in engine.data]
    return {quantity: right[quantity] for quantity in quantities}
