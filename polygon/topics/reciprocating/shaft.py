"""Cylinders along a shaft: the rotor that has their primary balance, and the tables that both methods use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from polygon.basics.notation import Grid, degrees, italic, listing
from polygon.reading.quantities import Units
from polygon.reading.units import MR
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.arithmetic import between_planes, copy, enter, find_force, keep_within_a_turn
from polygon.topics.balance.naming import PRIME, Names, product_of
from polygon.topics.balance.problem import Mass, Place, Position, Rotor, Station
from polygon.topics.balance.sums import Sides
from polygon.topics.balance.table import cell, heading, reference_words, tabulate
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, ROD_TO_CRANK
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import Order, find_crank_and_speed
from polygon.topics.reciprocating.problem import LOCOMOTIVE, WHEELS, Cylinder, Engine
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MIDDLE = Station("the engine's centre", Position(0.0), label="c")


# The rotor


def names_of(engine: Engine, units: Units) -> Names:
    """Of the revolving masses that have the same primary balance; for a locomotive, with those in its wheels."""
    page = Calculation()
    _find_cranks(page, engine)
    masses = [_as_revolving(page, engine, cylinder) for cylinder in engine.cylinders]
    if engine.layout == LOCOMOTIVE:
        left, right = _wheels(page, engine)
        return Names(Rotor((left, *masses, right), reference=left.name), units, left)
    rotor = Rotor(tuple(masses), reference=engine.reference)
    if rotor.unknowns:
        return Names(rotor, units, rotor.usual_reference)
    if engine.reference:
        return Names(rotor, units, rotor[engine.reference])
    return Names(rotor, units, middle_of(engine))


def middle_of(engine: Engine) -> Station:
    planes = [cylinder.plane.offset for cylinder in engine.cylinders]
    plane = r.MIDWAY.value(rotating.PLANE, {r.FIRST_PLANE: min(planes), r.LAST_PLANE: max(planes)})
    return replace(_MIDDLE, plane=Position(float(plane)))


def _as_revolving(page: Calculation, engine: Engine, cylinder: Cylinder) -> Mass:
    angle = cylinder.angle
    if engine.order:
        angle = Position(float(_in_order(engine, cylinder).value(rotating.ANGLE, {r.SPACING: page[r.SPACING]})))
    mass = None if cylinder.is_sought else page[_at_pin(engine, cylinder)]
    return Mass(cylinder.name, angle, cylinder.plane, mass=mass, radius=page[_crank(cylinder)])


def _wheels(page: Calculation, engine: Engine) -> list[Mass]:
    known = {r.FIRST_PLANE: middle_of(engine).plane.offset, r.WHEELS_APART: page[r.WHEELS_APART]}
    planes = [float(wheel.value(rotating.PLANE, known)) for wheel in (r.LEFT_WHEEL, r.RIGHT_WHEEL)]
    return [
        Mass(name, Position(0.0, base=name), Position(plane), radius=page[r.BALANCE_RADIUS])
        for name, plane in zip(WHEELS, planes, strict=True)
    ]


def _mass(cylinder: Cylinder) -> Quantity:
    return r.MASS if cylinder.mass is None else r.MASS.of(cylinder.name)


def _crank(cylinder: Cylinder) -> Quantity:
    return CRANK if cylinder.crank is None else CRANK.of(cylinder.name)


def _at_pin(engine: Engine, cylinder: Cylinder) -> Quantity:
    """The mass that stands for a cylinder in the rotor."""
    if engine.layout != LOCOMOTIVE:
        return _mass(cylinder)
    if cylinder.mass is None and cylinder.crank is None:
        return r.AT_PIN
    return r.AT_PIN.of(cylinder.name, words=f"Mass to be balanced at crank pin {cylinder.name}")


def _in_order(engine: Engine, cylinder: Cylinder) -> Relation:
    return r.IN_ORDER.where({r.PLACE: engine.order.index(cylinder.name)})


def _find_cranks(page: Calculation, engine: Engine) -> None:
    find_crank_and_speed(page, engine)
    for cylinder in engine.cylinders:
        for quantity, own in ((_mass(cylinder), cylinder.mass), (_crank(cylinder), cylinder.crank)):
            if own is not None:
                page.given(quantity, own, listed=False)
    if engine.order:
        page.step(f"The cranks are evenly spaced through the cycle, in the order {'-'.join(engine.order)}.")
        page.find(r.SPACING, r.EVEN_SPACING)
    if engine.layout == LOCOMOTIVE:
        page.step("The wheels balance all of any revolving mass, and a fraction of the reciprocating mass.")
        for cylinder in engine.cylinders:
            if _at_pin(engine, cylinder) not in page:
                _find_mass_at_pin(page, engine, cylinder)


def _find_mass_at_pin(page: Calculation, engine: Engine, cylinder: Cylinder) -> None:
    own = {r.AT_PIN: _at_pin(engine, cylinder), r.MASS: _mass(cylinder)}
    if r.REVOLVING not in page:
        relation = r.MASS_AT_PIN.where({**own, r.REVOLVING: 0})
    elif r.REVOLVING_RADIUS in page or cylinder.crank is not None:
        radius = r.REVOLVING_RADIUS if r.REVOLVING_RADIUS in page else CRANK
        relation = r.MASS_MOVED_TO_PIN.where({**own, r.REVOLVING_RADIUS: radius, CRANK: _crank(cylinder)})
    else:
        relation = r.MASS_AT_PIN.where(own)
    page.find(_at_pin(engine, cylinder), relation)


def state_engine(engine: Engine, page: Calculation, names: Names) -> None:
    """The steps up to the table of the primary balance, and that table."""
    _find_cranks(page, engine)
    words = "For primary balance, treat each reciprocating mass as if it revolved at its crank pin."
    if engine.layout == LOCOMOTIVE:
        words = f"Tabulate these masses, with the balance masses in the wheels {listing(WHEELS)}."
    page.step(" ".join([words, *reference_words(names.reference)]))
    for cylinder in engine.cylinders:
        mass = names.rotor[cylinder.name]
        copy(page, names.radius(mass), _crank(cylinder))
        if not cylinder.is_sought:
            copy(page, names.mass(mass), _at_pin(engine, cylinder))
        if engine.order:
            enter(page, names.angle(mass), _in_order(engine, cylinder).where({rotating.ANGLE: names.angle(mass)}))
            keep_within_a_turn(page, names.angle(mass))
    if engine.layout == LOCOMOTIVE:
        for wheel in WHEELS:
            copy(page, names.radius(names.rotor[wheel]), r.BALANCE_RADIUS)
    tabulate(page, names, names.reference)


# Tables of cranks, each of which gives a force polygon and a couple polygon


@dataclass(frozen=True)
class Cranks:
    cylinders: Sequence[str]
    forces: Sides
    couples: Sides


def shaking_cranks(
    page: Calculation, engine: Engine, names: Names, orders: Sequence[Order]
) -> Iterator[tuple[Order, Cranks]]:
    """Of an in-line engine. Unknowns are found for primary balance, which leaves only the secondary."""
    if not engine.has_speed:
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
    sides: Sequence[Relation]  # for each cylinder
    is_secondary: bool = False


def _secondary_cranks(page: Calculation, engine: Engine, names: Names) -> Cranks:
    about = _couples_about(page, engine, names)
    ratios = _find_ratios(page, engine)
    words = (
        f"A secondary crank stands at twice the angle and turns at 2{italic('ω')}, with a radius of "
        f"{italic('r')} / 4{italic('n')}. So its force is {italic('ω')}² times {italic('m r')} / {italic('n')}."
    )
    page.step(f"{words} Measure {italic('l')} from {_whose(about)}.")
    sides = [
        r.SECONDARY_SIDE.where({rotating.MR: names.mr(names.rotor[cylinder.name]), ROD_RATIO: ratio})
        for cylinder, ratio in zip(engine.cylinders, ratios, strict=True)
    ]
    force, couple = (f"{italic(product)} / {italic('n')}" for product in ("m\u2009r", "m\u2009r\u2009l"))
    column = _Column("secondary", "S", force, couple, sides, is_secondary=True)
    return _tabulate_cranks(page, engine, names, column, about)


def _whose(place: Place) -> str:
    if isinstance(place, Mass):
        return f"the plane of {place.name}"
    return place.name


def _couples_about(page: Calculation, engine: Engine, names: Names) -> Place:
    if engine.reference:
        return names.rotor[engine.reference]
    if any(cylinder.plane.base for cylinder in engine.cylinders):
        page.step("The engine's centre is midway between its outermost cylinders.")
        planes = sorted(map(names.plane, names.rotor.masses), key=lambda plane: float(page[plane]))
        middle = names.plane(_MIDDLE)
        page.find(middle, r.MIDWAY.where({rotating.PLANE: middle, r.FIRST_PLANE: planes[0], r.LAST_PLANE: planes[-1]}))
    return middle_of(engine)


def _find_ratios(page: Calculation, engine: Engine) -> list[Quantity]:
    """Each cylinder's n. Where the cranks differ, a stated ratio is that of the longest."""
    cylinders = engine.cylinders
    if all(cylinder.crank is None for cylinder in cylinders):
        return [ROD_RATIO] * len(cylinders)
    page.step("The rods are alike, but each crank has its own ratio.")
    if ROD not in page:
        longest = max(map(_crank, cylinders), key=lambda crank: float(page[crank]))
        page.find(ROD, ROD_TO_CRANK.where({CRANK: longest}))
    ratios = [ROD_RATIO.of(cylinder.name, words=f"Ratio of rod to crank {cylinder.name}") for cylinder in cylinders]
    for cylinder, ratio in zip(cylinders, ratios, strict=True):
        page.find(ratio, ROD_TO_CRANK.where({ROD_RATIO: ratio, CRANK: _crank(cylinder)}))
    return ratios


def hammered_wheels(engine: Engine, names: Names) -> list[str]:
    """Two like cylinders hammer both wheels equally, so one wheel will do."""
    reciprocating = [
        replace(names.rotor[each.name], mass=each.mass or engine.data[r.MASS]) for each in engine.cylinders
    ]
    products = set(map(product_of, reciprocating))
    if len(products) > 1 or len(engine.cylinders) > 2:
        return list(WHEELS)
    return ["R"]


def hammering_cranks(page: Calculation, engine: Engine, names: Names, wheel: str) -> Cranks:
    (other,) = (name for name in WHEELS if name != wheel)
    page.step(
        f"What wheel {wheel} carries for the reciprocating masses has nothing to oppose it vertically. "
        f"Tabulate the balanced fraction alone, with {italic('l')} from wheel {other}."
    )
    sides = [r.BALANCED_SIDE.where({r.MASS: _mass(each), CRANK: _crank(each)}) for each in engine.cylinders]
    column = _Column(f"hammer {wheel}", wheel, italic("c\u2009m\u2009r"), italic("c\u2009m\u2009r\u2009l"), sides)
    return _tabulate_cranks(page, engine, names, column, names.rotor[other])


def unbalanced_cranks(page: Calculation, engine: Engine, names: Names) -> Cranks:
    page.step(
        "The rest of the reciprocating masses varies the tractive effort and sways the engine. "
        f"Tabulate it, with {italic('l')} from {_MIDDLE.name}."
    )
    sides = [r.UNBALANCED_SIDE.where({r.MASS: _mass(each), CRANK: _crank(each)}) for each in engine.cylinders]
    force, couple = (f"(1 − {italic('c')})\u2009{italic(product)}" for product in ("m\u2009r", "m\u2009r\u2009l"))
    return _tabulate_cranks(page, engine, names, _Column("unbalanced", "U", force, couple, sides), middle_of(engine))


def _tabulate_cranks(page: Calculation, engine: Engine, names: Names, column: _Column, about: Place) -> Cranks:
    units = names.units
    any_force, any_couple = names.any_mr.but(symbol=column.force), names.any_mrl.but(symbol=column.couple)
    any_angle = rotating.ANGLE.but(symbol=f"2{italic('θ')}") if column.is_secondary else rotating.ANGLE
    if names.plane(about) not in page:
        page.report(names.plane(about), about.plane.offset)

    forces, couples, rows = [], [], []
    for cylinder, side in zip(engine.cylinders, column.sides, strict=True):
        mass = names.rotor[cylinder.name]
        force, couple, angle = (each.of(f"{column.name} {mass.name}") for each in (any_force, any_couple, any_angle))
        arm = names.arm(mass, about)
        enter(page, force, side.where({r.SIDE: force}))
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
        distances = cell(page, arm, units.lever), cell(page, couple, names.mrl_unit)
        rows.append([mass.name, cell(page, force, units.of(MR)), degrees(float(page[angle])), *distances])

    header = ["Plane", heading(column.force, units.of(MR)), any_angle.symbol]
    header += [heading(rotating.ARM.symbol, units.lever), heading(column.couple, names.mrl_unit)]
    page.tabulate(Grid("", header, rows, wide=True))
    return Cranks(
        [cylinder.name for cylinder in engine.cylinders],
        Sides(f"{column.name} forces", any_force, forces, any_angle, below=column.below),
        Sides(f"{column.name} couples", any_couple, couples, any_angle, prime=PRIME, below=column.below),
    )


# The hammer blow


def find_share(page: Calculation, wheel: str, couple: Quantity) -> Quantity:
    share = {"L": r.LEFT_SHARE, "R": r.RIGHT_SHARE}[wheel]
    page.find(share, r.WHEEL_SHARE.where({r.SHARE: share, rotating.MRL: couple}))
    return share


def find_hammer_blow(page: Calculation, names: Names, shares: Sequence[Quantity], blow: Quantity) -> None:
    page.step("This share presses on the rail, and lifts the wheel, once in each turn.")
    share = shares[0]
    if len(shares) > 1:
        share = r.SHARE.but(words="The greater share")
        page.find(share, r.GREATER_SHARE.where({r.SHARE: share}))
    find_force(page, blow, share)
    if float(page[share]) > 1e-12 * names.largest:
        find_lift(page, r.SHARE_LIFTS.where({r.SHARE: share}))


def find_lift(page: Calculation, relation: Relation) -> None:
    if r.WHEEL_LOAD not in page:
        return
    page.find(r.LIFT_SPEED, relation)
    if r.WHEEL_DIAMETER in page:
        page.find(r.LIFT_ROAD_SPEED, r.ROLLING.where({r.ROAD_SPEED: r.LIFT_ROAD_SPEED, r.SPEED: r.LIFT_SPEED}))
