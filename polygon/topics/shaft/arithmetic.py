"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from typing import Any

from polygon.basics.errors import CaseError
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Load, Shaft
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MOMENTS = {
    SIMPLE: {r.MOMENT: r.SIMPLE_MOMENT},
    CANTILEVER: {r.LEFT_MOMENT: r.CANTILEVER_MOMENT},
    FIXED: {r.LEFT_MOMENT: r.FIXED_LEFT_MOMENT, r.MOMENT: r.FIXED_MOMENT, r.RIGHT_MOMENT: r.FIXED_RIGHT_MOMENT},
}
_BARE_SHAFTS = {SIMPLE: r.SIMPLE_BEAM, CANTILEVER: r.CANTILEVER_BEAM, FIXED: r.FIXED_BEAM}
_BEAMS = {SIMPLE: "a simply supported beam", CANTILEVER: "a cantilever", FIXED: "a beam fixed at both ends"}


def find_for_load(page: Calculation, load: Load, wanted: Quantity, relation: Relation) -> Any:
    return page.find(load.own(wanted), load.applied(relation))


def find_section(page: Calculation, shaft: Shaft) -> None:
    page.take(shaft.data)
    page.step("Begin with the section of the shaft.")
    for wanted, relation in ((r.SECOND_MOMENT, r.MOMENT_OF_SECTION), (r.SECTION, r.AREA_OF_SECTION)):
        page.find(wanted, relation if r.BORE in page else relation.where({r.BORE: 0}))


def find_moments(page: Calculation, shaft: Shaft, load: Load) -> None:
    page.given(load.own(load.stated), load.size)
    page.given(load.own(r.NEAR), load.at)
    name = "the load" if load.is_alone else f"load {load.number} alone"
    page.step(f"Take {name}, on {_BEAMS[shaft.supports]}.")
    if load.own(r.WEIGHT) not in page:
        find_for_load(page, load, r.WEIGHT, r.WEIGHT_OF_MASS)
    if shaft.supports != CANTILEVER:
        find_for_load(page, load, r.FAR, r.REST_OF_SPAN)
    for wanted, relation in _MOMENTS[shaft.supports].items():
        find_for_load(page, load, wanted, relation)


def find_frequency(page: Calculation, shaft: Shaft) -> None:
    if r.DENSITY not in page:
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
    page.step(f"Under its own mass, the shaft vibrates as {_BEAMS[shaft.supports]}, evenly loaded.")
    page.find(r.LINE_MASS, r.MASS_OF_SECTION)
    page.find(wanted, _BARE_SHAFTS[shaft.supports].where({r.OWN_FREQUENCY: wanted}))


def find_whirl(page: Calculation, shaft: Shaft) -> None:
    page.step("The shaft bows until its stiffness balances the centrifugal force of the mass.")
    if r.SPEED in page:
        page.find(r.SPEED_RATIO, r.RATIO_OF_SPEEDS)
    if abs(float(page[r.SPEED_RATIO]) - 1) < 1e-6:
        raise CaseError("at the critical speed the whirl has no limit; give another speed", "speed")
    page.find(r.WHIRL, r.RADIUS_OF_WHIRL)

    page.step("The whirl bends the shaft as the weight does, in the ratio of their deflections.")
    (load,) = shaft.loads
    moments = [load.own(moment) for moment in _MOMENTS[shaft.supports]]
    greatest = max(moments, key=lambda moment: float(f"{float(page[moment]):.9g}"))  # of equals, the first
    swaps = {r.MOMENT: greatest, r.DEFLECTION: load.own(r.DEFLECTION)}
    page.find(r.WHIRL_MOMENT, r.MOMENT_OF_WHIRL.where(swaps))
    page.find(r.STRESS, r.BENDING_STRESS)
