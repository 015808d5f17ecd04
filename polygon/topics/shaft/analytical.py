"""A shaft by the formulas of its beam, with nothing drawn."""

from __future__ import annotations

from collections.abc import Collection

from polygon.reading.quantities import Units
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.arithmetic import find_for_load, find_frequencies, find_moments, find_section, find_weight
from polygon.topics.shaft.energy import find_by_energy
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Shaft
from polygon.topics.shaft.whirling import find_whirling
from polygon.working.calculation import Calculation

_DEFLECTIONS = {SIMPLE: r.SIMPLE_DEFLECTION, CANTILEVER: r.CANTILEVER_DEFLECTION, FIXED: r.FIXED_DEFLECTION}
_BY_ENERGY = (r.ENERGY_FREQUENCY.name, r.ENERGY_CRITICAL.name, r.TOTAL_DEFLECTION.name)


def calculate(shaft: Shaft, with_energy: bool = True) -> Calculation:
    page = Calculation()
    find_section(page, shaft)
    for load in shaft.loads:
        find_weight(page, shaft, load)
        find_for_load(page, load, r.DEFLECTION, _DEFLECTIONS[shaft.supports])
    find_frequencies(page, shaft)
    if with_energy:
        find_by_energy(page, shaft)
    if len(shaft.loads) == 1:
        find_moments(page, shaft, shaft.loads[0])
        find_whirling(page, shaft)
    return page


def equations(shaft: Shaft, units: Units, wanted: Collection[str]) -> list[dict[str, float]]:
    """The energy method has a line for each pair of loads, so it is worked only when it is wanted."""
    with_energy = not wanted or any(name.endswith(_BY_ENERGY) for name in wanted)
    return [calculate(shaft, with_energy).results]
