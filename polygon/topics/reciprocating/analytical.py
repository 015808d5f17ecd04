"""By calculation. Each piston shakes the frame along its line of stroke with m ω² r (cos θ + cos 2θ / n)."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import italic
from polygon.reading.quantities import Units
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.analytical import find_unknowns
from polygon.topics.balance.equations import Root, roots_of
from polygon.topics.balance.naming import Names
from polygon.topics.balance.sums import Sides, find_at_speed, find_resultant, resolve
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating import shaft, tables
from polygon.topics.reciprocating.arithmetic import (
    Order,
    find_crank_and_speed,
    find_extremes,
    find_greatest_of_one,
    find_single,
    take_axes,
    with_revolving,
)
from polygon.topics.reciprocating.problem import IN_LINE, RADIAL, SINGLE, Engine
from polygon.topics.reciprocating.results import Results
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def calculate(engine: Engine, units: Units) -> list[Calculation]:
    if engine.layout == SINGLE:
        return [calculate_single(engine)]
    if engine.layout == RADIAL:
        return [calculate_radial(engine)]
    names = shaft.names_of(engine, units)
    return [calculate_along_shaft(engine, names, root) for root in roots_of(names.rotor)]


def calculate_single(engine: Engine) -> Calculation:
    page = Calculation()
    find_single(page, engine)
    if r.CRANK_ANGLE not in page:
        return page
    residual, along, across = map(Results.of(engine).force, (r.RESIDUAL, r.ALONG, r.ACROSS))
    page.step("Resolve what is left along the line of stroke, and across it.")
    if engine.is_balanced:
        relations = [r.BALANCED_ALONG, r.BALANCED_ACROSS]
    elif r.REVOLVING in page:
        relations = [r.UNBALANCED_ALONG, r.UNBALANCED_ACROSS]
    else:
        relations = [each.where({r.REVOLVING_FORCE: 0}) for each in (r.UNBALANCED_ALONG, r.UNBALANCED_ACROSS)]
    page.find(along, relations[0])
    page.find(across, relations[1])
    find_resultant(page, [along, across], residual)
    return page


# Several cylinders on one crank


def calculate_radial(engine: Engine) -> Calculation:
    page = Calculation()
    find_crank_and_speed(page, engine)
    axes = take_axes(page, engine)
    for order in Results.of(engine).orders:
        half = order.own(r.HALF_FORCE)
        page.step(f"Each cylinder's {order.name} force is the sum of two halves that turn opposite ways.")
        find_greatest_of_one(page, order, order.of_one)
        page.find(half, r.HALVED.where({r.HALF_FORCE: half, r.PRIMARY: order.of_one}))
        if order.number == 1:
            page.step("The direct halves all lie along the crank.")
            page.find(order.direct, r.ALL_TOGETHER.where({r.DIRECT: order.direct, r.HALF_FORCE: half}))
        else:
            _add_halves(page, order, axes, "direct", multiple=order.number - 1)
        _add_halves(page, order, axes, "reverse", multiple=order.number + 1)
        find_extremes(page, order)
        if r.CRANK_ANGLE in page:
            _add_pistons(page, order, axes)
    if engine.is_balanced:
        page.step("The balance mass cancels half of every reciprocating mass, and all of any revolving mass.")
        page.find(r.BALANCE_MASS, with_revolving(page, r.CANCELS_HALVES))
    return page


def _add_halves(page: Calculation, order: Order, axes: Sequence[Quantity], kind: str, multiple: int) -> None:
    spread = f"{multiple if multiple > 1 else ''}{italic('α')}"
    page.step(f"At any crank angle, the {order.name} {kind} halves stand to one another as the angles {spread} do.")
    half = order.own(r.HALF_FORCE).but(size=order.large)
    each = [(half, multiple * axis) for axis in axes]
    sides = Sides(
        f"{order.name} {kind} halves", half, each, multiple * r.AXIS, below=f"{kind[0].upper()},{order.letter}"
    )
    resolve(page, sides)
    find_resultant(page, sides.components, order.direct if kind == "direct" else order.reverse)


def _add_pistons(page: Calculation, order: Order, axes: Sequence[Quantity]) -> None:
    page.step(f"At the given crank angle, find the {order.name} force along each line of stroke, and add them.")
    any_force = order.own(r.PISTON_FORCE).but(size=order.large)
    forces = [any_force.of(str(number)) for number, _ in enumerate(axes, 1)]
    for force, axis in zip(forces, axes, strict=True):
        swaps = {r.PISTON_FORCE: force, r.PRIMARY: order.of_one, r.AXIS: axis}
        page.find(force, r.ALONG_STROKE.where({**swaps, r.ORDER: order.number}))
    sides = Sides(f"{order.name} pistons", any_force, list(zip(forces, axes, strict=True)), r.AXIS, below=order.letter)
    resolve(page, sides)
    find_resultant(page, sides.components, order.at_angle)


# Cylinders along a shaft


def calculate_along_shaft(engine: Engine, names: Names, root: Root) -> Calculation:
    page, results = Calculation(), Results.of(engine)
    shaft.state_engine(engine, page, names)
    find_unknowns(page, names, root)
    if engine.layout == IN_LINE:
        _in_line(page, engine, names, results)
    elif engine.is_quartered:
        _quartered_locomotive(page, names, results)
    else:
        _any_locomotive(page, engine, names, results)
    return page


def _shake(page: Calculation, sides: Sides, result: Quantity) -> None:
    page.step(f"Resolve the {sides.name}.")
    resolve(page, sides)
    find_at_speed(page, sides.components, result)


def _in_line(page: Calculation, engine: Engine, names: Names, results: Results) -> None:
    for order, cranks in tables.shaking_cranks(page, engine, names, results.orders):
        _shake(page, cranks.forces, order.force)
        _shake(page, cranks.couples, order.couple(results.arm))


def _quartered_locomotive(page: Calculation, names: Names, results: Results) -> None:
    page.step("Only the part of a balance mass that is there for the reciprocating masses hammers the rail.")
    page.find(r.SHARE_MASS, r.IN_PROPORTION.where({r.WHEEL_MASS: names.mass(names.rotor["R"])}))
    page.find(results.force(r.HAMMER_BLOW), r.HAMMERING)
    if page[r.FRACTION]:
        tables.find_lift(page, r.MASS_LIFTS)
    page.step("With cranks at 90°, the unbalanced forces add or oppose most when each is 45° from its line of stroke.")
    page.find(results.force(r.TRACTIVE), r.QUARTERED_PULL)
    page.find(results.swaying, r.QUARTERED_SWAY)


def _any_locomotive(page: Calculation, engine: Engine, names: Names, results: Results) -> None:
    shares = []
    for wheel in tables.hammered_wheels(engine, names):
        couples = tables.hammering_cranks(page, engine, names, wheel).couples
        page.step(f"Resolve the couples that wheel {wheel} must cancel for the reciprocating masses.")
        resolve(page, couples)
        find_resultant(page, couples.components, couples.own(rotating.RESULTANT))
        shares.append(tables.find_share(page, wheel, couples.own(rotating.RESULTANT)))
    tables.find_hammer_blow(page, names, shares, results.force(r.HAMMER_BLOW))
    cranks = tables.unbalanced_cranks(page, engine, names)
    _shake(page, cranks.forces, results.force(r.TRACTIVE))
    _shake(page, cranks.couples, results.swaying)
