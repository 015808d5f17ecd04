"""A belt drive solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.belt import relations as r
from polygon.topics.belt.analytical import calculate
from polygon.topics.belt.graphical import construct
from polygon.topics.belt.mistakes import typical_mistakes
from polygon.topics.belt.problem import KEYS, Belt, read_belt
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of

_RESULTS = (
    r.LENGTH,
    r.LAP,
    r.VELOCITY,
    r.RATIO,
    r.TIGHT,
    r.SLACK,
    r.CENTRIFUGAL,
    r.GREATEST,
    r.INITIAL,
    r.SHAFT_LOAD,
    r.POWER,
    r.WIDTH,
    r.BEST_VELOCITY,
)


def solve_belt(belt: Belt, units: Units) -> list[Solved]:
    analysis = calculate(belt)
    usual = (r.LENGTH, r.LAP, r.TIGHT if r.POWER in belt.data else r.POWER, r.WIDTH)
    questions = [quantity.name for quantity in usual if quantity in analysis and quantity not in belt.data]
    return [checked(_RESULTS, analysis, construct(belt, units), questions=questions)]


TOPIC = Topic(KEYS, read_belt, solve_belt, equations_of(calculate), typical_mistakes)
