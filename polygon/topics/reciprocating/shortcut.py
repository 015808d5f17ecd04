"""The commonest results of cylinders along a shaft as sums of vectors, with no working. They serve only a search."""

from __future__ import annotations

from polygon.basics.plane import direction, heading
from polygon.topics.balance import shortcut as rotating
from polygon.topics.balance.problem import Rotor
from polygon.topics.crank_relations import ROD_RATIO
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating import shaft
from polygon.topics.reciprocating.problem import IN_LINE, LOCOMOTIVE, WHEELS, Engine
from polygon.working.calculation import Calculation


def shortcut(engine: Engine) -> dict[str, float]:
    if engine.layout not in (IN_LINE, LOCOMOTIVE) or engine.equal_spacing:
        return {}
    if engine.equal_masses or engine.equal_cranks:
        return {}
    page = Calculation()
    shaft.find_cranks(page, engine)
    rotor = shaft.rotor_of(page, engine)
    vectors = rotating.balanced_vectors(rotor)
    if vectors is None:
        return {}
    values = rotating.shortcut(rotor) if rotor.unknowns else {}
    if engine.has_wheels:
        vectors = _reciprocating(page, engine, rotor)
        values |= _hammering(page, rotor, vectors)
    if r.SPEED in page:
        values |= _shaking(page, engine, rotor, vectors)
    return values


def _reciprocating(page: Calculation, engine: Engine, rotor: Rotor) -> rotating.Vectors:
    """The m·r of each whole reciprocating mass. A locomotive's rotor has only what is balanced."""
    cranks = {}
    for cylinder in engine.cylinders:
        mr = page[shaft.own_mass(cylinder)] * page[shaft.own_crank(cylinder)]
        cranks[cylinder.name] = mr * heading(rotor[cylinder.name].angle.offset)
    return cranks


def _hammering(page: Calculation, rotor: Rotor, cranks: rotating.Vectors) -> dict[str, float]:
    couple = max(abs(rotating.moment(rotor, cranks, rotor[wheel].plane.offset)) for wheel in WHEELS)
    share = page[r.FRACTION] * couple / page[r.WHEELS_APART]
    values = {}
    if r.SPEED in page:
        values[r.HAMMER_BLOW.name] = share * page[r.SPEED] ** 2
    if r.WHEEL_LOAD in page and share > 1e-12 * max(map(abs, cranks.values())):
        values[r.LIFT_SPEED.name] = (page[r.WHEEL_LOAD] / share) ** 0.5
        if r.WHEEL_DIAMETER in page:
            values[r.LIFT_ROAD_SPEED.name] = values[r.LIFT_SPEED.name] * page[r.WHEEL_DIAMETER] / 2
    return values


def _shaking(page: Calculation, engine: Engine, rotor: Rotor, primary: rotating.Vectors) -> dict[str, float]:
    about = rotor[engine.reference] if engine.reference else shaft.middle_of(engine)

    def sums(force: str, couple: str, order: int, share: float) -> dict[str, float]:
        cranks = {name: abs(mr) * heading(order * direction(mr)) for name, mr in primary.items()}
        scale = share * page[r.SPEED] ** 2
        moment = rotating.moment(rotor, cranks, about.plane.offset)
        return {force: scale * abs(sum(cranks.values())), couple: scale * abs(moment)}

    if engine.layout == LOCOMOTIVE:
        return sums(r.TRACTIVE.name, r.SWAYING.name, order=1, share=1 - page[r.FRACTION])
    values: dict[str, float] = {}
    if not engine.has_unknowns:
        values |= sums("primary.force", "primary.couple", order=1, share=1)
    if engine.has_rod and engine.has_one_crank:
        values |= sums("secondary.force", "secondary.couple", order=2, share=1 / page[ROD_RATIO])
    return values
