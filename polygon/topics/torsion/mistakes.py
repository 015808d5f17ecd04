"""What students typically get wrong in torsional vibration, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.topic import Mistake, solved_instead
from polygon.topics.torsion.analytical import calculate
from polygon.topics.torsion.problem import Driveline


def typical_mistakes(line: Driveline, units: Units) -> list[Mistake]:
    if not line.has_sizes:
        return []
    first = line.section
    unstepped = tuple(replace(shaft, diameter=first.diameter, bore=first.bore, gears=0) for shaft in line.shafts)
    others = {"the real lengths were used for the equivalent ones": replace(line, shafts=unstepped)}
    if line.modulus:
        others["the moment of area for bending was used for the polar one"] = replace(line, modulus=line.modulus / 2)
    return solved_instead(calculate, others)
