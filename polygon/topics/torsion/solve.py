"""Torsional vibration solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from polygon.reading.quantities import Units
from polygon.reading.units import FREQUENCY, LENGTH
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Asked, Mistake, Solved, Topic, solved_instead
from polygon.topics.torsion.analytical import calculate
from polygon.topics.torsion.graphical import construct, layout_figure
from polygon.topics.torsion.problem import KEYS, Driveline, read_driveline


def solve_driveline(line: Driveline, units: Units) -> list[Solved]:
    exact, results = calculate(line), [Asked("equivalent_length", "Length of the equivalent shaft", LENGTH)]
    for mode in range(1, line.modes + 1):
        results.append(Asked(f"mode{mode}.frequency", f"Frequency of mode {mode}", FREQUENCY))
        results += [
            Asked(f"mode{mode}.node{k}", f"Node {k} of mode {mode}, from A", LENGTH) for k in range(1, mode + 1)
        ]
    questions = [name for name in exact if name.startswith("mode1.")]
    notes = ["Nodes are measured along the real shafts. The shafts' own inertia is left out."]
    return [
        checked(
            results,
            exact,
            construct(line, units),
            notes=notes,
            questions=questions,
            given=lambda: [layout_figure(line, units)],
        )
    ]


def typical_mistakes(line: Driveline, units: Units) -> list[Mistake]:
    unstepped = tuple((float(np.interp(at, line.plain, line.real)), inertia) for at, inertia in line.stations)
    others = {
        "the real lengths were used for the equivalent ones": replace(line, stations=unstepped, plain=line.real),
        "the moment of area for bending was used for the polar one": replace(line, rigidity=line.rigidity / 2),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_driveline, solve_driveline, typical_mistakes)
