"""Torsional vibration solved both ways, and checked."""

from __future__ import annotations

from itertools import pairwise

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.topics.torsion import relations as r
from polygon.topics.torsion.analytical import calculate
from polygon.topics.torsion.figures import layout
from polygon.topics.torsion.graphical import construct
from polygon.topics.torsion.mistakes import typical_mistakes
from polygon.topics.torsion.problem import KEYS, Driveline, read_driveline
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def solve_driveline(line: Driveline, units: Units) -> list[Solved]:
    analysis = calculate(line)
    solved = checked(_results(line, analysis), analysis, construct(line, units))
    if line.stations:
        solved.notes.append("The shafts' own inertia is left out.")
    solved.questions = [each.name for each in solved.results if each.shown and each.name.startswith("mode1.")]
    solved.given = lambda: [layout(line, units)]
    solved.lists_data = False  # the figure and the working letter the parts, which a table would number otherwise
    return [solved]


def _results(line: Driveline, analysis: Calculation) -> list[Quantity]:
    results = [r.EQUIVALENT_LENGTH]
    for mode in range(1, line.modes + 1):
        results.append(line.of_mode(r.FREQUENCY, mode))
        results += [line.node(mode, number) for number in range(1, mode + 1)]
        results += [line.of_mode(r.PERIOD, mode), line.of_mode(r.CRITICAL, mode)]
        results += [line.amplitude(mode, line.stations[place].name) for place in line.swinging[1:]]
    results += [r.DECREMENT, r.FACTOR, r.DAMPING, r.DAMPED_FREQUENCY, r.DAMPED_PERIOD]
    inertias = [r.INERTIA.of(station.name) for station in line.stations]
    stiffnesses = [r.STIFFNESS.of(near.name + far.name) for near, far in pairwise(line.stations)]
    return results + [each.but(shown=False) for each in (*inertias, *stiffnesses) if each in analysis]


TOPIC = Topic(KEYS, read_driveline, solve_driveline, equations_of(calculate), typical_mistakes)
