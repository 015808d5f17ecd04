"""Rayleigh's energy method, from the deflections that all the loads make together."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Load, Shaft
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_INFLUENCES = {SIMPLE: r.SIMPLE_INFLUENCE, CANTILEVER: r.CANTILEVER_INFLUENCE, FIXED: r.FIXED_INFLUENCE}


def find_by_energy(page: Calculation, shaft: Shaft) -> None:
    """Only for several loads on a light shaft."""
    if len(shaft.loads) < 2 or shaft.has_own_mass:
        return
    for load in shaft.loads:
        page.step(f"At load {load.number}, add the deflections that all the loads make.")
        parts = [{r.INFLUENCE: _find_influence(page, shaft, at=load, cause=cause)} for cause in shaft.loads]
        total = load.own(r.TOTAL_DEFLECTION)
        page.find(total, r.SUPERPOSED.over(parts).where({r.TOTAL_DEFLECTION: total}))

    page.step("Let the shaft vibrate in that shape. Its greatest kinetic energy equals its greatest strain energy.")
    members = [{each: load.own(each) for each in (r.WEIGHT, r.TOTAL_DEFLECTION)} for load in shaft.loads]
    page.find(r.ENERGY_FREQUENCY, r.RAYLEIGH.over(members))
    page.find(r.ENERGY_CRITICAL, r.WHIRLING.where({r.CRITICAL: r.ENERGY_CRITICAL, r.FREQUENCY: r.ENERGY_FREQUENCY}))


def _find_influence(page: Calculation, shaft: Shaft, at: Load, cause: Load) -> Quantity:
    if at == cause:
        return at.own(r.DEFLECTION)
    influence = r.INFLUENCE.but(
        name=f"load{at.number}.from{cause.number}",
        symbol=symbol("y", f"{at.number}{cause.number}"),
        words=f"At load {at.number} from load {cause.number}",
    )
    # By Maxwell's theorem, one formula serves whichever of the two places is loaded.
    left, right = sorted((at, cause), key=lambda load: load.at)
    swaps = {
        r.INFLUENCE: influence,
        r.WEIGHT: cause.own(r.WEIGHT),
        r.PLACE: left.own(r.NEAR),
        r.NEAR: right.own(r.NEAR),
        r.FAR: right.own(r.FAR),
    }
    relation = _INFLUENCES[shaft.supports]
    page.find(influence, relation.where({old: new for old, new in swaps.items() if old in relation.quantities}))
    return influence
