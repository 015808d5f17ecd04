"""The book's working for a shaft: deflections by the beam's formula, and from them the frequencies."""

from __future__ import annotations

from polygon.topics.shaft import relations as r
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Load, Shaft
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

MOMENTS = {
    SIMPLE: {r.MOMENT: r.SIMPLE_MOMENT},
    CANTILEVER: {r.LEFT_MOMENT: r.CANTILEVER_MOMENT},
    FIXED: {r.LEFT_MOMENT: r.FIXED_LEFT_MOMENT, r.MOMENT: r.FIXED_MOMENT, r.RIGHT_MOMENT: r.FIXED_RIGHT_MOMENT},
}
_SAGS = {SIMPLE: r.SIMPLE_SAG, CANTILEVER: r.CANTILEVER_SAG, FIXED: r.FIXED_SAG}
_BARE_SHAFTS = {SIMPLE: r.SIMPLE_BEAM, CANTILEVER: r.CANTILEVER_BEAM, FIXED: r.FIXED_BEAM}
_STRETCHES = {CANTILEVER: r.CANTILEVER_STRETCH, FIXED: r.FIXED_STRETCH}
_BEAMS = {SIMPLE: "a simply supported beam", CANTILEVER: "a cantilever", FIXED: "a beam fixed at both ends"}


def find_frequencies(page: Calculation, shaft: Shaft) -> None:
    """From the deflections."""
    if len(shaft.loads) == 1:
        page.step("The shaft acts as a spring.")
        page.find(r.STIFFNESS, shaft.loads[0].applied(r.AS_A_SPRING))
    _find_transverse_frequency(page, shaft)
    if len(shaft.loads) == 1 and shaft.supports in _STRETCHES and r.SECTION in page:
        _find_longitudinal_frequency(page, shaft)


def find_moments(page: Calculation, shaft: Shaft, load: Load) -> None:
    name = "the weight" if load.is_alone else f"load {load.number} alone"
    page.step(f"Find the bending moment that {name} makes in {_BEAMS[shaft.supports]}.")
    for wanted, relation in MOMENTS[shaft.supports].items():
        find_for_load(page, load, wanted, relation)


def find_for_load(page: Calculation, load: Load, wanted: Quantity, relation: Relation) -> None:
    page.find(load.own(wanted), load.applied(relation))


def find_section(page: Calculation, shaft: Shaft) -> None:
    page.take(shaft.data)
    if r.DIAMETER not in page:
        return
    page.step("Begin with the section of the shaft.")
    for wanted, relation in ((r.SECOND_MOMENT, r.MOMENT_OF_SECTION), (r.SECTION, r.AREA_OF_SECTION)):
        page.find(wanted, relation if r.BORE in page else relation.where({r.BORE: 0}))


def find_weight(page: Calculation, shaft: Shaft, load: Load) -> None:
    page.given(load.own(load.stated), load.size)
    page.given(load.own(r.NEAR), load.at)
    name = "the load" if load.is_alone else f"load {load.number} alone"
    page.step(f"Take {name}, on {_BEAMS[shaft.supports]}.")
    if load.own(r.WEIGHT) not in page:
        find_for_load(page, load, r.WEIGHT, r.WEIGHT_OF_MASS)
    if shaft.supports != CANTILEVER:
        find_for_load(page, load, r.FAR, r.REST_OF_SPAN)


def _find_transverse_frequency(page: Calculation, shaft: Shaft) -> None:
    if not shaft.has_own_mass:
        _find_frequency_of_loads(page, shaft, r.FREQUENCY)
    elif not shaft.loads:
        _find_frequency_of_shaft(page, shaft, r.FREQUENCY)
    else:
        _find_frequency_of_loads(page, shaft, r.LOADS_FREQUENCY)
        _find_frequency_of_shaft(page, shaft, r.OWN_FREQUENCY)
        page.step("Combine the two frequencies by Dunkerley's rule.")
        page.find(r.FREQUENCY, r.DUNKERLEY_WITH_SHAFT)
    page.step("The shaft whirls when it turns once in each cycle of its transverse vibration.")
    page.find(r.CRITICAL, r.WHIRLING)


def _find_frequency_of_loads(page: Calculation, shaft: Shaft, wanted: Quantity) -> None:
    if len(shaft.loads) == 1:
        page.step("The static deflection gives the frequency.")
        relation = shaft.loads[0].applied(r.ONE_MASS)
    else:
        page.step("By Dunkerley's rule, add the deflections that the loads make one at a time.")
        relation = r.DUNKERLEY.over([{r.DEFLECTION: load.own(r.DEFLECTION)} for load in shaft.loads])
    page.find(wanted, relation.where({r.FREQUENCY: wanted}))


def _find_frequency_of_shaft(page: Calculation, shaft: Shaft, wanted: Quantity) -> None:
    page.step(f"Under its own mass, the shaft is {_BEAMS[shaft.supports]}, evenly loaded.")
    if r.DENSITY in page:
        page.find(r.LINE_MASS, r.MASS_OF_SECTION)
    page.find(r.OWN_DEFLECTION, _SAGS[shaft.supports])
    page.find(wanted, _BARE_SHAFTS[shaft.supports].where({r.OWN_FREQUENCY: wanted}))


def _find_longitudinal_frequency(page: Calculation, shaft: Shaft) -> None:
    page.step("For longitudinal vibration, let the weight act along the shaft. The shaft's own mass is left out.")
    page.find(r.STRETCH, shaft.loads[0].applied(_STRETCHES[shaft.supports]))
    page.find(r.LONGITUDINAL, r.ONE_MASS.where({r.FREQUENCY: r.LONGITUDINAL, r.DEFLECTION: r.STRETCH}))
