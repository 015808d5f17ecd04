"""The deflection under each load, from the formula for its beam."""

from __future__ import annotations

from polygon.topics.shaft import relations as r
from polygon.topics.shaft.arithmetic import find_for_load, find_frequency, find_moments, find_section, find_whirl
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Shaft
from polygon.working.calculation import Calculation

_DEFLECTIONS = {SIMPLE: r.SIMPLE_DEFLECTION, CANTILEVER: r.CANTILEVER_DEFLECTION, FIXED: r.FIXED_DEFLECTION}
_STRETCHES = {CANTILEVER: r.CANTILEVER_STRETCH, FIXED: r.FIXED_STRETCH}


def calculate(shaft: Shaft) -> Calculation:
    page = Calculation()
    find_section(page, shaft)
    for load in shaft.loads:
        find_moments(page, shaft, load)
    if shaft.loads:
        page.step("Use the standard formula for the deflection of this beam under a load.")
    for load in shaft.loads:
        find_for_load(page, load, r.DEFLECTION, _DEFLECTIONS[shaft.supports])
    find_frequency(page, shaft)
    if len(shaft.loads) == 1 and shaft.supports in _STRETCHES:
        _find_longitudinal_frequency(page, shaft)
    if r.ECCENTRICITY in page:
        find_whirl(page, shaft)
    return page


def _find_longitudinal_frequency(page: Calculation, shaft: Shaft) -> None:
    page.step("For longitudinal vibration, let the weight act along the shaft. The shaft's own mass is left out.")
    page.find(r.STRETCH, shaft.loads[0].applied(_STRETCHES[shaft.supports]))
    page.find(r.LONGITUDINAL, r.ONE_MASS.where({r.FREQUENCY: r.LONGITUDINAL, r.DEFLECTION: r.STRETCH}))
