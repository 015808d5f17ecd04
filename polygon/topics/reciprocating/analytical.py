"""By calculation. Each piston shakes the frame along its line of stroke with m ω² r (cos θ + cos 2θ / n)."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import partial

from polygon.basics.notation import italic
from polygon.reading.quantities import Units
from polygon.topics.balance.analytical import find_unknowns, has_all
from polygon.topics.balance.arithmetic import copy
from polygon.topics.balance.naming import Names
from polygon.topics.balance.sums import Sides, find_at_speed, find_resultant, find_way, resolve
from polygon.topics.choices import Finding
from polygon.topics.reciprocating import locomotive, phases, shaft, tables
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import (
    Order,
    find_balance_mass,
    find_crank_and_speed,
    find_extremes,
    find_greatest_of_one,
    find_single,
    take_axes,
    with_revolving,
)
from polygon.topics.reciprocating.problem import IN_LINE, RADIAL, SINGLE, Engine
from polygon.topics.reciprocating.results import Results
from polygon.topics.reciprocating.verdicts import state_of_balance
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term, degrees
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def calculate(engine: Engine, units: Units, wanted: Collection[str] = ()) -> list[Calculation]:
    if engine.layout == SINGLE:
        return [calculate_single(engine)]
    if engine.layout == RADIAL:
        return [calculate_radial(engine)]
    return [page for page, _ in calculate_along_shaft(engine, shaft.names_of(engine, units), wanted)]


def calculate_single(engine: Engine) -> Calculation:
    page, results = Calculation(), Results.of(engine)
    find_single(page, engine)
    if not engine.has_speed:
        return page
    along, across = _residual_laws(page, engine)
    if r.CRANK_ANGLE in page:
        page.step("Resolve what is left along the line of stroke, and across it.")
        parts = [results.force(r.ALONG), results.force(r.ACROSS)]
        page.find(parts[0], along)
        page.find(parts[1], across)
        find_resultant(page, parts, results.force(r.RESIDUAL))
        _find_piston_forces(page, results)

    page.step("The residual force is greatest and least with the crank along the line of stroke, or square to it.")
    page.find(r.MOST_ALONG, along.where({r.ALONG: r.MOST_ALONG, r.CRANK_ANGLE: 0}))
    if r.CRANK_ANGLE in across.quantities:
        across = across.where({r.CRANK_ANGLE: degrees(90)})
    page.find(r.MOST_ACROSS, across.where({r.ACROSS: r.MOST_ACROSS}))
    page.find(results.force(r.RESIDUAL_GREATEST), r.THE_GREATER)
    page.find(results.force(r.RESIDUAL_LEAST), r.THE_LESSER)
    return page


def _residual_laws(page: Calculation, engine: Engine) -> list[Relation]:
    """Along the stroke, and across it."""
    if engine.is_balanced:
        return [r.BALANCED_ALONG, r.BALANCED_ACROSS]
    if r.REVOLVING in page:
        return [r.UNBALANCED_ALONG, r.UNBALANCED_ACROSS]
    return [each.where({r.REVOLVING_FORCE: 0}) for each in (r.UNBALANCED_ALONG, r.UNBALANCED_ACROSS)]


def _find_piston_forces(page: Calculation, results: Results) -> None:
    page.step("At this angle, the piston's own forces on the frame are these, positive away from the shaft.")
    forces = [order.at_angle.but(signed=True, shown=False) for order in results.orders]
    for order, force in zip(results.orders, forces, strict=True):
        swaps = {r.PISTON_FORCE: force, r.PRIMARY: order.force}
        page.find(force, r.ALONG_STROKE.where({**swaps, r.AXIS: 0, r.ORDER: order.number}))
    if len(forces) == 2:
        page.find(results.force(r.TOTAL), r.BOTH_ORDERS.where({r.PRIMARY: forces[0], r.SECONDARY: forces[1]}))


# Several cylinders on one crank


def calculate_radial(engine: Engine) -> Calculation:
    page, results = Calculation(), Results.of(engine)
    find_crank_and_speed(page, engine)
    axes = take_axes(page, engine)
    if engine.has_speed:
        for order in results.orders:
            _find_forces_on_one_crank(page, order, axes)
    if r.BALANCE_MASS not in page:
        page.step("The balance mass cancels half of every reciprocating mass, and all of any revolving mass.")
        find_balance_mass(page, r.CANCELS_HALVES)
    if engine.has_speed:
        _find_residual_on_one_crank(page, results)
    return page


def _find_forces_on_one_crank(page: Calculation, order: Order, axes: Sequence[Quantity]) -> None:
    half, direct = order.own(r.HALF_FORCE), None
    page.step(f"Each cylinder's {order.name} force is the sum of two halves that turn opposite ways.")
    find_greatest_of_one(page, order, order.of_one)
    page.find(half, r.HALVED.where({r.HALF_FORCE: half, r.PRIMARY: order.of_one}))
    if order.number == 1:
        page.step("The direct halves all lie along the crank.")
        page.find(order.direct, r.ALL_TOGETHER.where({r.DIRECT: order.direct, r.HALF_FORCE: half}))
    else:
        direct = _add_halves(page, order, axes, "direct", multiple=order.number - 1)
    reverse = _add_halves(page, order, axes, "reverse", multiple=order.number + 1)
    find_extremes(page, order)
    phases.find_phase_on_one_crank(page, order, direct, reverse)
    if r.CRANK_ANGLE in page:
        _add_pistons(page, order, axes)


def _find_residual_on_one_crank(page: Calculation, results: Results) -> None:
    primary, turning = results.orders[0], results.force(r.TURNING)
    page.step("Any revolving mass and balance mass turn with the primary direct cranks, and the reverse ones remain.")
    swaps: dict[Quantity, Term] = {r.DIRECT: primary.direct, r.TURNING: turning}
    if r.BALANCE_MASS not in page:
        swaps[r.BALANCE_MASS] = 0
    page.find(turning, with_revolving(page, r.NET_TURNING.where(swaps)))
    most, least = results.force(r.RESIDUAL_GREATEST), results.force(r.RESIDUAL_LEAST)
    cranks = {r.DIRECT: turning, r.REVERSE: primary.reverse}
    page.find(most, r.AGREEING.where({r.PRIMARY: most, **cranks}))
    page.find(least, r.OPPOSING.where({r.LEAST: least, **cranks}))


def _add_halves(page: Calculation, order: Order, axes: Sequence[Quantity], kind: str, multiple: int) -> Sides:
    spread = f"{multiple if multiple > 1 else ''}{italic('α')}"
    page.step(f"At any crank angle, the {order.name} {kind} halves stand to one another as the angles {spread} do.")
    half = order.own(r.HALF_FORCE).but(size=order.large)
    each = [(half, multiple * axis) for axis in axes]
    sides = Sides(
        f"{order.name} {kind} halves", half, each, multiple * r.AXIS, below=f"{kind[0].upper()},{order.letter}"
    )
    resolve(page, sides)
    find_resultant(page, sides.components, order.direct if kind == "direct" else order.reverse)
    return sides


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
    find_way(page, sides.components, order.at_angle.angle)


# Cylinders along a shaft


def calculate_along_shaft(
    engine: Engine, names: Names, wanted: Collection[str] = ()
) -> list[tuple[Calculation, dict[str, Finding]]]:
    """For each solution, its page and its answers in words. With `wanted`, it stops as soon as it has those."""
    pages = find_unknowns(names, partial(shaft.state_engine, engine))
    return [(page, {} if has_all(page, wanted) else _find_shaking(page, engine, names)) for page in pages]


def _find_shaking(page: Calculation, engine: Engine, names: Names) -> dict[str, Finding]:
    results = Results.of(engine)
    if engine.layout == IN_LINE:
        return _in_line(page, engine, names, results)
    if engine.is_quartered:
        locomotive.find_quartered(page, engine, names, results)
        if r.HAMMER_BLOW in page:
            copy(page, results.drawn_blow, r.HAMMER_BLOW)
    else:
        _any_locomotive(page, engine, names, results)
    return {}


def _shake(page: Calculation, sides: Sides, result: Quantity, has_size: bool) -> None:
    page.step(f"Resolve the {sides.name}.")
    resolve(page, sides)
    if has_size:
        find_at_speed(page, sides.components, result)


def _in_line(page: Calculation, engine: Engine, names: Names, results: Results) -> dict[str, Finding]:
    findings = {}
    for order, cranks in tables.shaking_cranks(page, engine, names, results.orders):
        couple = order.couple(results.arm)
        _shake(page, cranks.forces, order.force, engine.has_speed)
        phases.find_phase_in_line(page, engine, order, cranks.forces, order.force)
        _shake(page, cranks.couples, couple, engine.has_speed and not engine.equal_spacing)
        phases.find_phase_in_line(page, engine, order, cranks.couples, couple)
        findings[f"{order.name}.balance"] = state_of_balance(page, order, cranks.forces, cranks.couples)
    return findings


def _any_locomotive(page: Calculation, engine: Engine, names: Names, results: Results) -> None:
    shares = []
    for wheel in tables.hammered_wheels(engine):
        couples = tables.hammering_cranks(page, engine, names, wheel).couples
        page.step(f"Resolve the couples that wheel {wheel} must cancel for the reciprocating masses.")
        resolve(page, couples)
        find_resultant(page, couples.components, couples.own(names.resultant))
        shares.append(locomotive.find_share(page, wheel, couples.own(names.resultant)))
    if shares:
        locomotive.find_hammer_blow(page, names, shares, results)
    if engine.has_speed:
        cranks = tables.unbalanced_cranks(page, engine, names)
        _shake(page, cranks.forces, results.force(r.TRACTIVE), has_size=True)
        _shake(page, cranks.couples, results.swaying, has_size=not engine.equal_spacing)
