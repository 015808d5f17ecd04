"""A shaft solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.analytical import calculate
from polygon.topics.shaft.figures import loaded_shaft
from polygon.topics.shaft.graphical import construct
from polygon.topics.shaft.mistakes import typical_mistakes
from polygon.topics.shaft.problem import KEYS, Shaft, read_shaft
from polygon.topics.topic import Solved, Topic, equations_of


def solve_shaft(shaft: Shaft, units: Units) -> list[Solved]:
    deflections = [load.own(r.DEFLECTION) for load in shaft.loads]
    results = [*deflections, r.FREQUENCY, r.CRITICAL, r.LONGITUDINAL, r.WHIRL, r.STRESS]
    usual = (r.CRITICAL, r.STRESS) if r.ECCENTRICITY in shaft.data else (r.FREQUENCY,)
    solved = checked(results, calculate(shaft), construct(shaft, units))
    solved.questions = [quantity.name for quantity in usual]
    solved.given = lambda: [loaded_shaft(shaft, units)]
    return [solved]


TOPIC = Topic(KEYS, read_shaft, solve_shaft, equations_of(calculate), typical_mistakes)
