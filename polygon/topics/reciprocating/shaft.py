"""Cylinders along a shaft: the rotor that has their primary balance, and its table."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.notation import listing
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.arithmetic import copy, enter, keep_within_a_turn
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Mass, Position, Rotor, Station
from polygon.topics.balance.table import cancelling_words, reference_words, tabulate
from polygon.topics.crank_relations import CRANK
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import find_crank_and_speed
from polygon.topics.reciprocating.problem import WHEELS, Cylinder, Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import Constant
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

MIDDLE = Station("the engine's centre", Position(0.0), label="c")


def names_of(engine: Engine, units: Units) -> Names:
    page = Calculation()
    find_cranks(page, engine)
    rotor = rotor_of(page, engine)
    if rotor.reference and (engine.has_wheels or not rotor.unknowns):
        return Names(rotor, units, rotor[rotor.reference])
    if rotor.unknowns:
        return Names(rotor, units, rotor.usual_reference)
    return Names(rotor, units, middle_of(engine))


def rotor_of(page: Calculation, engine: Engine) -> Rotor:
    """The revolving masses that have the same primary balance; for a locomotive, with those in its wheels."""
    masses = [_as_revolving(page, engine, cylinder) for cylinder in engine.cylinders]
    if engine.has_wheels:
        left, right = _wheels(page, engine)
        return Rotor((left, *masses, right), reference=left.name)
    return Rotor(
        tuple(masses),
        reference=engine.reference,
        equal_masses=engine.equal_masses,
        equal_radii=engine.equal_cranks,
        equal_spacing=engine.equal_spacing,
    )


def middle_of(engine: Engine) -> Station:
    planes = [cylinder.plane.offset for cylinder in engine.cylinders]
    plane = r.MIDWAY.value(rotating.PLANE, {r.FIRST_PLANE: min(planes), r.LAST_PLANE: max(planes)})
    return replace(MIDDLE, plane=Position(float(plane)))


def _as_revolving(page: Calculation, engine: Engine, cylinder: Cylinder) -> Mass:
    angle = cylinder.angle
    if engine.order:
        angle = Position(float(_in_order(engine, cylinder).value(rotating.ANGLE, {r.SPACING: page[r.SPACING]})))
    mass = page.results.get(_at_pin(engine, cylinder).name)
    radius = page.results.get(own_crank(cylinder).name)
    if cylinder.is_sought:
        mass = None
    if not (engine.equal_masses or engine.equal_cranks):
        return Mass(cylinder.name, angle, cylinder.plane, mass=mass, radius=radius)
    if engine.equal_masses and engine.equal_cranks:
        return Mass(cylinder.name, angle, cylinder.plane, mr=1.0)
    return Mass(cylinder.name, angle, cylinder.plane, mr=radius if engine.equal_masses else mass)


def _wheels(page: Calculation, engine: Engine) -> list[Mass]:
    known = {r.MIDDLE: middle_of(engine).plane.offset, r.WHEELS_APART: page[r.WHEELS_APART]}
    planes = [float(wheel.value(rotating.PLANE, known)) for wheel in (r.LEFT_WHEEL, r.RIGHT_WHEEL)]
    return [
        Mass(name, Position(0.0, base=name), Position(plane), radius=engine.data.get(r.BALANCE_RADIUS))
        for name, plane in zip(WHEELS, planes, strict=True)
    ]


def own_mass(cylinder: Cylinder) -> Quantity:
    return r.MASS if cylinder.mass is None else r.MASS.of(cylinder.name)


def own_crank(cylinder: Cylinder) -> Quantity:
    return CRANK if cylinder.crank is None else CRANK.of(cylinder.name)


def _at_pin(engine: Engine, cylinder: Cylinder) -> Quantity:
    """The mass that stands for a cylinder in the rotor."""
    if not engine.has_wheels:
        return own_mass(cylinder)
    if cylinder.mass is None and cylinder.crank is None:
        return r.AT_PIN
    return r.AT_PIN.of(cylinder.name, words=f"Mass to be balanced at crank pin {cylinder.name}")


def _in_order(engine: Engine, cylinder: Cylinder) -> Relation:
    return r.IN_ORDER.where({r.PLACE: engine.order.index(cylinder.name)})


def find_cranks(page: Calculation, engine: Engine) -> None:
    find_crank_and_speed(page, engine)
    for cylinder in engine.cylinders:
        for quantity, own in ((own_mass(cylinder), cylinder.mass), (own_crank(cylinder), cylinder.crank)):
            if own is not None:
                page.given(quantity, own, listed=False)
    if engine.order:
        page.step(f"The cranks are evenly spaced through the cycle, in the order {'-'.join(engine.order)}.")
        page.find(r.SPACING, r.EVEN_SPACING.where({r.CYCLE: Constant(engine.data[r.CYCLE], dimension=ANGLE)}))
    if engine.has_wheels:
        page.step("The wheels balance all of any revolving mass, and a fraction of the reciprocating mass.")
        for cylinder in engine.cylinders:
            if _at_pin(engine, cylinder) not in page:
                _find_mass_at_pin(page, engine, cylinder)


def _find_mass_at_pin(page: Calculation, engine: Engine, cylinder: Cylinder) -> None:
    own = {r.AT_PIN: _at_pin(engine, cylinder), r.MASS: own_mass(cylinder)}
    if r.REVOLVING not in page:
        relation = r.MASS_AT_PIN.where({**own, r.REVOLVING: 0})
    elif r.REVOLVING_RADIUS in page or cylinder.crank is not None:
        radius = r.REVOLVING_RADIUS if r.REVOLVING_RADIUS in page else CRANK
        relation = r.MASS_MOVED_TO_PIN.where({**own, r.REVOLVING_RADIUS: radius, CRANK: own_crank(cylinder)})
    else:
        relation = r.MASS_AT_PIN.where(own)
    page.find(_at_pin(engine, cylinder), relation)


def state_engine(engine: Engine, page: Calculation, names: Names) -> None:
    """The steps up to the table of the primary balance, and that table."""
    find_cranks(page, engine)
    words = "For primary balance, treat each reciprocating mass as if it revolved at its crank pin."
    if engine.has_wheels:
        words = f"Tabulate these masses, with the balance masses in the wheels {listing(WHEELS)}."
    # A locomotive's formulas do not use the table.
    serves = [names.angle(names.rotor[engine.cylinders[0].name])] if engine.is_quartered else []
    page.step(" ".join([words, *cancelling_words(names), *reference_words(names.reference)]), serves=serves)
    for cylinder in engine.cylinders:
        mass = names.rotor[cylinder.name]
        if not engine.equal_cranks:
            copy(page, names.radius(mass), own_crank(cylinder))
        if not (cylinder.is_sought or engine.equal_masses):
            copy(page, names.mass(mass), _at_pin(engine, cylinder))
        if engine.order:
            enter(page, names.angle(mass), _in_order(engine, cylinder).where({rotating.ANGLE: names.angle(mass)}))
            keep_within_a_turn(page, names.angle(mass))
    if engine.has_wheels and r.BALANCE_RADIUS in page:
        for wheel in WHEELS:
            copy(page, names.radius(names.rotor[wheel]), r.BALANCE_RADIUS)
    tabulate(page, names, names.reference)
