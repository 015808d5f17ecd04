"""The ink of a force analysis: arrows, centres of mass, points of concurrency, and enlarged pins."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from polygon.basics.notation import italic, symbol
from polygon.basics.plane import direction, dot, heading, turn, unit
from polygon.drafting.marks import Disc, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arc, arrow, dimension, pin, produced, turning
from polygon.reading.units import COUPLE, Unit
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.statics import Couple, Force


def arrows(space: Space, body: Body, parts: Iterable[Force | Couple]) -> Iterator[Mark]:
    corners = [space.points[point].at for point in body.points]
    middle, couples = sum(corners) / len(corners), 0
    for part in parts:
        if isinstance(part, Force):
            yield from _force_arrow(part, body, middle)
        elif not float(part.moment):
            continue
        elif body is space.chain.driver.body and part.label.startswith(italic("T")):
            shaft = space.points[space.chain.shaft].at
            yield from turning(shaft, float(part.moment), part.label, direction(shaft - middle), 5.5)
        else:
            beside = direction(corners[-1] - corners[0]) + 90
            yield from turning(middle, float(part.moment), part.label, beside, 5.5 + 2.5 * couples)
            couples += 1


def _force_arrow(force: Force, body: Body, middle: complex) -> list[Mark]:
    """An arrow is kept off its own link: it pushes from outside if it points inward."""
    if not body.is_link:
        return force.arrow(push=True, gap_mm=4.2)
    inward = middle - force.through.at
    return force.arrow(push=dot(force.vector, inward) > 0.3 * abs(force.vector) * abs(inward) > 0)


def part_arrow(space: Space, link: Body, part: Force) -> list[Mark]:
    """Lighter than that of the whole force, and longer, so that their names stand apart."""
    if not part.vector:
        return []
    inward = sum(space.points[end].at for end in link.ends) / 2 - part.through.at
    pushes = dot(unit(part.vector), unit(inward)) > 0.3
    return arrow(part.through.at, direction(part.vector), part.label, pushes, length_mm=18, pen="thin")


def given_loads(mechanism: Mechanism, space: Space) -> list[Mark]:
    """For the space diagram. An unknown load is drawn the way that the case calls positive, to give nothing away."""
    marks: list[Mark] = []
    for load in mechanism.loads:
        quantity = r.load_size(mechanism, load)
        size, value = 1.0, "?"
        if load.size is not None:
            size, value = load.size, space.units.show(abs(load.size), quantity.dimension)
        part: Force | Couple = Couple(f"{quantity.symbol} = {value}", size)
        if load.point:
            datum = direction(space.axis(load.datum)) if load.datum else 0.0
            part = Force("", part.label, size, datum + load.angle, space.points[load.point])
        marks += arrows(space, load.body, [part])
    if mechanism.torque:
        given = f"{italic('T')} = {space.units.show(abs(mechanism.torque), COUPLE)}"
        marks += arrows(space, mechanism.chain.driver.body, [Couple(given, mechanism.torque)])
    return marks


def sense_of_driver(space: Space) -> Iterator[Mark]:
    """For a chain that has no speed."""
    driver, outline = space.chain.driver, Outline.of(space)
    if driver.slider:
        way = driver.way * driver.slider.way
        yield from arrow(
            Spot(outline.points[driver.slider.point], 6j - 4 * way), direction(way), "motion", False, 8, "medium"
        )
    else:
        yield from outline.sense(driver.body, "ω", driver.way, list(outline.points.values()))


def friction_angle(force: Force, normal: float, letter: str) -> list[Mark]:
    """Between a guide's force and the normal, on the side from which its arrow comes."""
    tail, at = direction(-force.vector), force.through.at
    start = normal if abs(turn(normal, tail)) < 90 else normal + 180
    lines: list[Mark] = [Stroke((at, Spot(at, 27 * heading(angle))), "dashed") for angle in (start, tail)]
    return [*lines, *angle_arc(at, start, turn(start, tail), 25, letter)]


def centre_of_mass(at: complex, number: str) -> list[Mark]:
    return [Disc(at, 0.8, "ink"), Label(at, symbol("G", number), clear_mm=0.8)]


def inertia_offset(centre: complex, through: complex, number: str, length: Unit) -> list[Mark]:
    return dimension(centre, through, 0, f"{symbol('h', f'i,{number}')} = {length.number(abs(through - centre), 3)}")


def concurrency(at: complex, pin_side: complex, is_labelled: bool) -> list[Mark]:
    marks: list[Mark] = [produced(at, pin_side, "dashed"), Disc(at, 0.7, "ink")]
    if is_labelled:
        marks.append(Label(at, "concurrency", clear_mm=0.8, small=True))
    return marks


def enlarged_pin(at: complex, radius: float, circle: float, force: Force, sense: int, pair: str) -> list[Mark]:
    touch, reach = force.through.at, 1.25 * radius * unit(force.vector)
    marks: list[Mark] = [
        arc(at, radius, pen="medium"),
        arc(at, circle),
        Disc(at, 0.25, "ink"),
        Stroke((touch - reach, touch + reach), "medium", heads=1),
        Label(touch + reach, force.label, toward=reach),
    ]
    if sense:
        span = math.copysign(60, sense)
        marks += angle_arc(at, direction(reach) + 90 - span / 2, span, 2.5, symbol("ω", pair), "medium", radius)
    return marks


def rod_with_gyration(link: Body, top: complex) -> list[Mark]:
    """The link lies along the x axis, from its second point."""
    (first, second), centre = link.ends, top.real
    names = [
        Label(at, name, toward=1j - 0.6, clear_mm=1.8)
        for at, name in ((0, second), (link.length, first), (centre, "G"))
    ]
    rod: list[Mark] = [Stroke((0, link.length), "link"), Stroke((centre, top), "medium")]
    return [*rod, pin(link.length), Disc(0, 1.8, "ink"), *names, Label(centre, italic("k"), top, small=True)]


def second_mass(top: complex, at: complex, length: Unit) -> list[Mark]:
    return [Stroke((0, top)), Disc(at, 1.8, "ink"), *dimension(Spot(0, -2j), Spot(at, -2j), -6, length.number(abs(at)))]
