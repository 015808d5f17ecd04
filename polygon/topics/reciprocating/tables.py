"""Tables of cranks, each of which gives a force polygon and a couple polygon. Both methods start from them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from polygon.basics.notation import Grid, degrees, italic
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.arithmetic import between_planes, copy, enter, keep_within_a_turn
from polygon.topics.balance.naming import PRIME, Names, bracketed, called
from polygon.topics.balance.problem import Mass, Place
from polygon.topics.balance.sums import Sides
from polygon.topics.balance.table import cell, heading
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, ROD_TO_CRANK
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import Order
from polygon.topics.reciprocating.problem import WHEELS, Engine
from polygon.topics.reciprocating.shaft import MIDDLE, middle_of, own_crank, own_mass
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


@dataclass(frozen=True)
class Cranks:
    cylinders: Sequence[str]
    forces: Sides
    couples: Sides


def shaking_cranks(
    page: Calculation, engine: Engine, names: Names, orders: Sequence[Order]
) -> Iterator[tuple[Order, Cranks]]:
    """Of an in-line engine. Unknowns are found for primary balance, which leaves only the secondary."""
    if engine.has_unknowns and not engine.has_speed:
        return
    for order in orders:
        if order.number == 2:
            yield order, _secondary_cranks(page, engine, names)
        elif not names.rotor.unknowns:
            yield order, _primary_cranks(engine, names)


def _primary_cranks(engine: Engine, names: Names) -> Cranks:
    """Those of the first table."""
    assert names.reference is not None
    masses = names.rotor.masses
    forces = [(names.mr(mass), names.angle(mass)) for mass in masses]
    couples = [(names.mrl(mass, names.reference), names.angle(mass)) for mass in masses]
    return Cranks(
        [cylinder.name for cylinder in engine.cylinders],
        Sides("primary forces", names.any_mr, forces, below="P"),
        Sides("primary couples", names.any_mrl, couples, prime=PRIME, below="P"),
    )


@dataclass(frozen=True)
class _Column:
    """What a table of cranks holds in place of m·r."""

    name: str
    below: str
    force: str  # its heading
    couple: str
    sides: Sequence[Relation]  # for each cylinder, with its side on the left
    is_secondary: bool = False


def _secondary_cranks(page: Calculation, engine: Engine, names: Names) -> Cranks:
    about = _couples_about(page, engine, names)
    if not engine.has_rod:
        return _like_secondary_cranks(page, engine, names, about)
    ratios = _find_ratios(page, engine)
    words = (
        f"A secondary crank stands at twice the angle and turns at 2{italic('ω')}, with a radius of "
        f"{italic('r')} / 4{italic('n')}. So its force is {italic('ω')}² times {italic('m r')} / {italic('n')}."
    )
    page.step(f"{words} Take distances from {_whose(about)}.")
    sides = [
        r.SECONDARY_SIDE.where({rotating.MR: names.mr(names.rotor[cylinder.name]), ROD_RATIO: ratio})
        for cylinder, ratio in zip(engine.cylinders, ratios, strict=True)
    ]
    force, couple = (f"{italic(product)} / {italic('n')}" for product in ("m\u2009r", "m\u2009r\u2009l"))
    column = _Column("secondary", "S", force, couple, sides, is_secondary=True)
    return _tabulate_cranks(page, engine, names, column, about)


def _like_secondary_cranks(page: Calculation, engine: Engine, names: Names, about: Place) -> Cranks:
    page.step(
        f"A secondary crank stands at twice the angle. Each force is 1 / {italic('n')} of the primary, "
        f"so the same sides will do. Take distances from {_whose(about)}."
    )
    sides = [
        r.SECONDARY_SIDE.where({r.SIDE: names.any_mr, rotating.MR: names.mr(names.rotor[each.name]), ROD_RATIO: 1})
        for each in engine.cylinders
    ]
    column = _Column("secondary", "S", names.any_mr.symbol, names.any_mrl.symbol, sides, is_secondary=True)
    return _tabulate_cranks(page, engine, names, column, about)


def _whose(place: Place) -> str:
    if isinstance(place, Mass):
        return f"the plane of {called(place.name)}"
    return place.name


def _couples_about(page: Calculation, engine: Engine, names: Names) -> Place:
    if engine.reference:
        return names.rotor[engine.reference]
    if any(cylinder.plane.base for cylinder in engine.cylinders):
        page.step("The engine's centre is midway between its outermost cylinders.")
        planes = sorted(map(names.plane, names.rotor.masses), key=lambda plane: float(page[plane]))
        middle = names.plane(MIDDLE)
        page.find(middle, r.MIDWAY.where({rotating.PLANE: middle, r.FIRST_PLANE: planes[0], r.LAST_PLANE: planes[-1]}))
    return middle_of(engine)


def _find_ratios(page: Calculation, engine: Engine) -> list[Quantity]:
    """Each cylinder's n. Where the cranks differ, a stated ratio is that of the longest."""
    cylinders = engine.cylinders
    if engine.has_one_crank:
        return [ROD_RATIO] * len(cylinders)
    page.step("The rods are alike, but each crank has its own ratio.")
    if ROD not in page:
        longest = max(map(own_crank, cylinders), key=lambda crank: float(page[crank]))
        page.find(ROD, ROD_TO_CRANK.where({CRANK: longest}))
    ratios = [ROD_RATIO.of(cylinder.name, words=f"Ratio of rod to crank {cylinder.name}") for cylinder in cylinders]
    for cylinder, ratio in zip(cylinders, ratios, strict=True):
        page.find(ratio, ROD_TO_CRANK.where({ROD_RATIO: ratio, CRANK: own_crank(cylinder)}))
    return ratios


def hammered_wheels(engine: Engine) -> list[str]:
    """Two like cylinders hammer both wheels equally, so one wheel will do."""
    if not engine.has_wheels:
        return []
    sizes = {(each.mass, each.crank) for each in engine.cylinders}
    if len(sizes) > 1 or len(engine.cylinders) > 2:
        return list(WHEELS)
    return ["R"]


def hammering_cranks(page: Calculation, engine: Engine, names: Names, wheel: str) -> Cranks:
    (other,) = (name for name in WHEELS if name != wheel)
    page.step(
        f"What wheel {wheel} carries for the reciprocating masses has nothing to oppose it vertically. "
        f"Tabulate the balanced fraction alone, with distances from wheel {other}."
    )
    sides = [r.BALANCED_SIDE.where({r.MASS: own_mass(each), CRANK: own_crank(each)}) for each in engine.cylinders]
    column = _Column(f"hammer {wheel}", wheel, italic("c\u2009m\u2009r"), italic("c\u2009m\u2009r\u2009l"), sides)
    return _tabulate_cranks(page, engine, names, column, names.rotor[other])


def unbalanced_cranks(page: Calculation, engine: Engine, names: Names) -> Cranks:
    page.step(
        "The rest of the reciprocating masses varies the tractive effort and sways the engine. "
        f"Tabulate it, with distances from {MIDDLE.name}."
    )
    sides = [r.UNBALANCED_SIDE.where({r.MASS: own_mass(each), CRANK: own_crank(each)}) for each in engine.cylinders]
    force, couple = (f"(1 − {italic('c')})\u2009{italic(product)}" for product in ("m\u2009r", "m\u2009r\u2009l"))
    return _tabulate_cranks(page, engine, names, _Column("unbalanced", "U", force, couple, sides), middle_of(engine))


def _tabulate_cranks(page: Calculation, engine: Engine, names: Names, column: _Column, about: Place) -> Cranks:
    any_force, any_couple = names.any_mr.but(symbol=column.force), names.any_mrl.but(symbol=column.couple)
    any_angle = rotating.ANGLE
    if column.is_secondary:
        any_force, any_couple = bracketed(any_force), bracketed(any_couple)
        any_angle = any_angle.but(symbol=f"2{any_angle.symbol}")
    if names.plane(about) not in page:
        page.report(names.plane(about), about.plane.offset)

    forces, couples, rows = [], [], []
    for cylinder, side in zip(engine.cylinders, column.sides, strict=True):
        mass = names.rotor[cylinder.name]
        force, couple, angle = (each.of(f"{column.name} {mass.name}") for each in (any_force, any_couple, any_angle))
        arm = names.arm(mass, about)
        enter(page, force, side.where({side.quantities[0]: force}))
        if column.is_secondary:
            enter(page, angle, r.SECONDARY_ANGLE.where({rotating.ANGLE: angle, r.CRANK_ANGLE: names.angle(mass)}))
            keep_within_a_turn(page, angle)
        else:
            copy(page, angle, names.angle(mass))
        if arm not in page:
            enter(page, arm, between_planes(names, mass, about))
        enter(page, couple, rotating.COUPLE_SIDE.where({rotating.MRL: couple, rotating.MR: force, rotating.ARM: arm}))
        forces.append((force, angle))
        couples.append((couple, angle))
        distances = cell(page, arm, names.arm_unit), cell(page, couple, names.mrl_unit)
        rows.append([mass.name, cell(page, force, names.mr_unit), degrees(float(page[angle])), *distances])

    header = ["Plane", heading(column.force, names.mr_unit), any_angle.symbol]
    header += [heading(rotating.ARM.symbol, names.arm_unit), heading(column.couple, names.mrl_unit)]
    page.tabulate(Grid("", header, rows, wide=True))
    return Cranks(
        [cylinder.name for cylinder in engine.cylinders],
        Sides(f"{column.name} forces", any_force, forces, any_angle, below=column.below),
        Sides(f"{column.name} couples", any_couple, couples, any_angle, prime=PRIME, below=column.below),
    )
