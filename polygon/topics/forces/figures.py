"""The body with its forces."""

from __future__ import annotations

import shapely

from polygon.basics.notation import Grid, degrees
from polygon.basics.plane import around, direction, dot
from polygon.drafting.board import Board
from polygon.drafting.marks import Disc, Figure, Label, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arrow, turning
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH
from polygon.topics.forces.graphical import Drafter
from polygon.topics.forces.problem import Body


def space_figure(drafter: Drafter) -> Figure:
    body, units, figure = drafter.body, drafter.units, drafter.space.figure
    forces = [force for force in drafter.forces.values() if abs(force.vector) > 1e-9 * body.largest]
    labels = {
        force.name: f"{force.name} = {units.show(abs(force.vector), FORCE, 3 if force.name in drafter.steps else 4)}"
        for force in forces
    }
    if body.concurrent:
        figure = Figure("space", "Space diagram", None, note="Directions only")
        figure.add(Stroke((-8, 30), "centre"), Disc(0, 0.8, "ink"))
        ordered = sorted(forces, key=lambda force: around(direction(force.vector)))
        for k, force in enumerate(ordered):
            angle, step = direction(force.vector), drafter.steps.get(force.name, 0)
            figure.add(
                *arrow(0, angle, labels[force.name], length_mm=26, pen="closing" if step else "heavy", gap_mm=0),
                step=step,
            )
            if angle > 0.5 and len(forces) <= 8:
                span = angle if angle < 50 else 24
                figure.add(*angle_arc(0, angle - span, span, 15 + 3 * (k % 2), degrees(angle)), step=step)
        return figure
    hull = shapely.MultiPoint([(force.at.real, force.at.imag) for force in body.forces]).convex_hull
    if hull.area > 1e-6 * body.span**2:
        outline = shapely.get_coordinates(hull.buffer(0.05 * body.span, 6))
        figure.add(Stroke(tuple(complex(*xy) for xy in outline), "thin", "shade"))
    elif hull.length:
        figure.add(Stroke(tuple(complex(*xy) for xy in shapely.get_coordinates(hull)), "link"))
    figure.add(*(Disc(force.at, 0.7, "ink") for force in body.forces))
    for force in forces:
        step, at = drafter.steps.get(force.name, 0), force.through.at
        push = dot(force.vector, drafter.centre - at) > 0 if hull.area else force.vector.imag < 0 or bool(step)
        marks = arrow(at, direction(force.vector), labels[force.name], push, 14, "closing" if step else "heavy", 0.7)
        figure.add(*marks, step=step)
    for k, (name, couple) in enumerate(drafter.couples.items()):
        if float(couple):
            words = f"{name} = {units.show(abs(float(couple)), COUPLE)}"
            figure.add(
                *turning(Spot(drafter.centre), float(couple), words, 90, 5 + 3 * k), step=drafter.steps.get(name, 0)
            )
    return figure


def given_figure(body: Body, units: Units) -> Figure:
    """The known forces, with the points and lines of the others."""
    drafter = Drafter(body, units, Board())
    drafter.lay_known()
    figure = space_figure(drafter)
    for force in drafter.open:
        at = 0j if body.concurrent else force.at
        if force.angle is not None:
            figure.add(
                *arrow(at, force.angle, f"{force.name} = ?", length_mm=26 if body.concurrent else 14, pen="dashed")
            )
        elif not body.concurrent:
            figure.add(Label(at, force.name, clear_mm=1))
    return figure


def data_table(body: Body, units: Units) -> Grid:
    force, length = units.of(FORCE), units.of(LENGTH)
    rows = [
        [
            load.name,
            "?" if load.size is None else force.number(load.size),
            "?" if load.angle is None else degrees(load.angle),
            *[f"{length.number(load.at.real)}, {length.number(load.at.imag)}"] * (not body.concurrent),
        ]
        for load in body.forces
    ]
    rows += [
        [name, "?" if couple is None else units.show(couple, COUPLE), "couple", ""] for name, couple in body.couples
    ]
    header = ["Force", f"Size ({force.symbol})", "Direction", *[f"Through ({length.symbol})"] * (not body.concurrent)]
    return Grid("Data", header, rows, wide=True)
