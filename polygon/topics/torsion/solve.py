"""Torsional vibration solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.topics.torsion import relations as r
from polygon.topics.torsion.analytical import calculate
from polygon.topics.torsion.figures import layout
from polygon.topics.torsion.graphical import construct
from polygon.topics.torsion.mistakes import typical_mistakes
from polygon.topics.torsion.problem import KEYS, Driveline, read_driveline


def solve_driveline(line: Driveline, units: Units) -> list[Solved]:
    results = [r.EQUIVALENT_LENGTH]
    for mode in range(1, line.modes + 1):
        results.append(r.of_mode(r.FREQUENCY, mode))
        results += [r.node(mode, number) for number in range(1, mode + 1)]
    solved = checked(results, calculate(line), construct(line, units))
    solved.notes.append("The shafts' own inertia is left out.")
    solved.questions = [result.name for result in solved.results if result.name.startswith("mode1.")]
    solved.given = lambda: [layout(line, units)]
    return [solved]


TOPIC = Topic(KEYS, read_driveline, solve_driveline, equations_of(calculate), typical_mistakes)
