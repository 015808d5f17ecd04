"""The body with its forces, and the ink of the constructions on it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from polygon.basics.notation import degrees
from polygon.basics.plane import around, direction, dot
from polygon.drafting.board import Board
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Spot, Stroke
from polygon.drafting.polygons import Polygon
from polygon.drafting.symbols import angle_arc, arc, arrow, dimension, produced, turning
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH, Unit
from polygon.topics.forces.drafter import Drafter
from polygon.topics.forces.problem import Body
from polygon.topics.statics import Force

_ARROW_MM, _STAR_MM = 14, 26  # a force on a body, and one of several at a point
_MOST_ANGLES, _MOST_SPANS = 8, 6
_SPANS_MM = 25  # above the beam


def space_figure(drafter: Drafter) -> Figure:
    forces = [force for force in drafter.forces.values() if abs(force.vector) > 1e-9 * drafter.body.largest]
    if drafter.body.concurrent:
        return _star(drafter, forces)
    figure = drafter.space.figure
    hull = shapely.MultiPoint([(force.at.real, force.at.imag) for force in drafter.body.forces]).convex_hull
    figure.add(*_outline(hull, drafter.body))
    figure.add(*_spans(drafter.body, drafter.units.of(LENGTH)))
    for force in forces:
        step, at = drafter.steps.get(force.name, 0), force.through.at
        pushes = _pushes(drafter, force, on_plate=hull.area > 0)
        label = _label(drafter, force)
        marks = arrow(at, direction(force.vector), label, pushes, _ARROW_MM, _pen(step), gap_mm=0.7)
        figure.add(*marks, step=step)
    for k, (name, couple) in enumerate(drafter.couples.items()):
        if couple:
            words = f"{name} = {drafter.units.show(abs(couple), COUPLE)}"
            marks = turning(Spot(drafter.centre), couple, words, radius_mm=5 + 3 * k)
            figure.add(*marks, step=drafter.steps.get(name, 0))
    return figure


def given_figure(body: Body, units: Units) -> Figure:
    """The known forces, with the points and lines of the others."""
    drafter = Drafter(body, units, Board())
    drafter.lay_known()
    figure = space_figure(drafter)
    for force in drafter.open:
        at, length_mm = (0j, _STAR_MM) if body.concurrent else (force.at, _ARROW_MM)
        if force.angle is not None:
            figure.add(*arrow(at, force.angle, f"{force.name} = ?", length_mm=length_mm, pen="dashed"))
        elif not body.concurrent:
            figure.add(Label(at, force.name, clear_mm=1))
    return figure


def _star(drafter: Drafter, forces: Sequence[Force]) -> Figure:
    figure = Figure("space", "Space diagram", None, note="Directions only")
    figure.add(Stroke((-8, 30), "centre"), Disc(0, 0.8, "ink"))
    for k, force in enumerate(sorted(forces, key=lambda force: around(direction(force.vector)))):
        angle, step = direction(force.vector), drafter.steps.get(force.name, 0)
        figure.add(*arrow(0, angle, _label(drafter, force), length_mm=_STAR_MM, pen=_pen(step), gap_mm=0), step=step)
        if angle > 0.5 and len(forces) <= _MOST_ANGLES:
            span = angle if angle < 50 else 24
            figure.add(*angle_arc(0, angle - span, span, 15 + 3 * (k % 2), degrees(angle)), step=step)
    return figure


def _pushes(drafter: Drafter, force: Force, on_plate: bool) -> bool:
    """Whether its arrow is drawn towards its point, which keeps it outside a plate, or above a bar."""
    if on_plate:
        return dot(force.vector, drafter.centre - force.through.at) > 0
    return force.vector.imag < 0 or force.name in drafter.steps


def _outline(hull: BaseGeometry, body: Body) -> list[Mark]:
    """A plate round the points of the forces, or a bar if they are in line."""
    marks: list[Mark] = []
    if hull.area > 1e-6 * body.span**2:
        marks.append(Stroke(_points(hull.buffer(0.05 * body.span, 6)), "thin", "shade"))
    elif hull.length:
        marks.append(Stroke(_points(hull), "link"))
    return [*marks, *(Disc(force.at, 0.7, "ink") for force in body.forces)]


def _spans(body: Body, unit: Unit) -> list[Mark]:
    """The distances between the forces on a level beam, above their arrows."""
    points = sorted({force.at for force in body.forces}, key=lambda at: at.real)
    if len({at.imag for at in points}) > 1 or len(points) > _MOST_SPANS + 1:
        return []
    marks: list[Mark] = [Stroke((Spot(at, (_SPANS_MM - 2) * 1j), Spot(at, (_SPANS_MM + 2) * 1j))) for at in points]
    for left, right in pairwise(points):
        marks += dimension(left, right, _SPANS_MM, unit.show(abs(right - left)), extend=False)
    return marks


def _points(shape: BaseGeometry) -> tuple[complex, ...]:
    return tuple(complex(*xy) for xy in shapely.get_coordinates(shape))


def _label(drafter: Drafter, force: Force) -> str:
    digits = 3 if force.name in drafter.steps else 4
    return f"{force.name} = {drafter.units.show(abs(force.vector), FORCE, digits)}"


def _pen(step: int) -> Pen:
    return "closing" if step else "heavy"


# On the space diagram


def named_point(at: complex, name: str) -> list[Mark]:
    return [Disc(at, 0.7, "ink"), Label(at, name, clear_mm=1)]


def concurrency(meet: complex, pin: complex) -> list[Mark]:
    return [produced(meet, pin, "dashed"), Disc(meet, 0.7, "ink"), Label(meet, "concurrency", clear_mm=1, small=True)]


def auxiliary_line(meet: complex, crossing: complex) -> list[Mark]:
    label = Label(meet, "auxiliary line", crossing, small=True)
    return [produced(meet, crossing, "centre"), Disc(meet, 0.7, "ink"), label]


def tangent_to_circle(start: complex, centre: complex, way: complex, arm: float) -> list[Mark]:
    return [arc(centre, abs(arm)), produced(start, centre - 1j * way * arm, "dashed")]


def string(start: complex, end: complex, letter: str) -> list[Mark]:
    return [Stroke((start, end), "medium"), Label(start, letter.upper(), end, small=True)]


def short_string(at: complex, way: complex) -> Mark:
    return Stroke((Spot(at, -10 * way), Spot(at, 10 * way)), "medium")


def closing_string(start: complex, end: complex, beside: complex) -> list[Mark]:
    """Its name goes on the side away from the support `beside` it."""
    return [Stroke((start, end), "closing"), Label(start, "closing string", end, toward=end - beside, small=True)]


def shift(corner: complex, moved: complex) -> Mark:
    return Stroke((corner, moved))


def line_of_action(start: complex, end: complex) -> Mark:
    return produced(start, end, "dashed")


def intercept(through: complex, cut: complex, symbol: str, unit: Unit) -> list[Mark]:
    """The line of the resultant as far as an axis, and the distance along that axis."""
    marks = [line_of_action(through, cut)]
    if abs(cut) > 1e-9 * abs(through):
        marks += [produced(0, cut, "centre"), *dimension(0, cut, 5, f"{symbol} = {unit.number(abs(cut), 3)}")]
    return marks


# On the force polygon


def rays(pole: complex, corners: Sequence[complex]) -> list[Mark]:
    return [Stroke((pole, corner)) for corner in corners]


def closing_side(polygon: Polygon, name: str) -> None:
    size = polygon.diagram.scale.unit.number(abs(polygon.end.at - polygon.origin.at), 3)
    polygon.diagram.vector(polygon.end, polygon.origin, name, f"{name} ({size})", "closing")
