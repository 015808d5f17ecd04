"""Crank diagrams, the layout of the cylinders, and the polar plot of the shaking force."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from polygon.basics.notation import degrees
from polygon.basics.plane import around, heading
from polygon.drafting.marks import Disc, Figure, Label, Mark, Scale, Stroke
from polygon.drafting.symbols import angle_arc, arc, box, pin, produced
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import Order
from polygon.topics.reciprocating.problem import Engine
from polygon.working.calculation import Calculation

_PLOTTED_EVERY = 2  # degrees of the crank


def crank_diagram(name: str, caption: str, cranks: Iterable[tuple[str, float]]) -> Figure:
    figure = Figure(name, caption, None)
    together: dict[float, list[str]] = {}
    for cylinder, angle in cranks:
        together.setdefault(round(around(angle), 5), []).append(cylinder)
    figure.add(Stroke((-17, 17), "centre"), Stroke((-17j, 17j), "centre"))
    for angle, names in together.items():
        tip = 15 * heading(angle)
        figure.add(
            Stroke((0, tip), "heavy"),
            Disc(tip, 1.3, "ink"),
            Label(tip, f"{', '.join(names)} ({degrees(angle)})", toward=tip, clear_mm=1.3),
        )
    figure.add(pin(0))
    return figure


def add_balance_mass(figure: Figure, wheel: str, angle: float, step: int) -> None:
    tip = 19 * heading(angle)
    label = Label(tip, f"in wheel {wheel} ({degrees(angle)})", toward=tip, clear_mm=2)
    figure.add(Stroke((1.1 * heading(angle), tip), "closing"), Disc(tip, 2, "shade"), label, step=step)


def layout_figure(engine: Engine) -> Figure:
    figure = Figure("layout", "The engine", None, note="Not to scale")
    angle = engine.data.get(r.CRANK_ANGLE)
    crank, rod = 10 * heading(35 if angle is None else angle), 27
    for k, axis in enumerate(engine.axes or (0.0,), 1):
        way = heading(axis)
        local = crank / way
        piston = way * (local.real + (rod**2 - local.imag**2) ** 0.5)
        figure.add(
            Stroke((0, 44 * way), "centre"), Stroke((crank, piston), "heavy"), box(piston, way, 7, 6), pin(piston)
        )
        if engine.axes:
            figure.add(Label(44 * way, f"{k} ({degrees(axis)})", toward=way))
    figure.add(Stroke((0, crank), "link"), pin(crank), pin(0))
    if angle:
        figure.add(*angle_arc(0, 0, around(angle), 5, degrees(angle)))
    if engine.is_balanced:
        figure.add(
            Stroke((0, -1.3 * crank), "closing"),
            Disc(-1.3 * crank, 2.2, "shade"),
            Label(-1.3 * crank, "balance mass", clear_mm=2.2, small=True),
        )
    return figure


def projection(crank: complex) -> list[Mark]:
    """The circle of m ω² r, and the perpendicular from its radius to the line of stroke."""
    return [arc(0, abs(crank)), Stroke((0, crank, crank.real), "dashed")]


def components(residual: complex) -> list[Mark]:
    """The lines on which the residual force is read along the stroke and across it."""
    return [produced(0, residual.real, "centre"), Stroke((residual, residual.real))]


def polar_plot(engine: Engine, page: Calculation, orders: Sequence[Order], units: Units) -> Figure:
    """The forces of the pistons, added at each angle of the crank. It is shown only when it is asked for."""
    unit = units.of(FORCE)
    scale = Scale("polar", FORCE, unit, 55, 110)
    figure = Figure("polar", f"Shaking force through one turn ({unit.symbol})", scale, serves=[r.PISTON_FORCE])
    curves = [_shaking(engine, order, page[order.of_one]) for order in orders]
    whole = [sum(forces) for forces in zip(*curves, strict=True)]
    reach = 1.1 * max(map(abs, whole))
    figure.add(Stroke((-reach, reach), "centre"), Stroke((-1j * reach, 1j * reach), "centre"))
    figure.add(Stroke(tuple(whole), "heavy"))
    figure.note = "The pistons' forces, added along their lines of stroke. Crank angles are marked."
    if len(curves) == 2:
        figure.add(Stroke(tuple(curves[0]), "dashed"), Stroke(tuple(curves[1]), "medium"))
        figure.note += " Dashed: primary. Fine: secondary."
    for angle in range(0, 360, 90):
        point = whole[angle // _PLOTTED_EVERY]
        figure.add(Disc(point, 0.7, "ink"), Label(point, degrees(angle), small=True, clear_mm=0.7))
    return figure


def _shaking(engine: Engine, order: Order, greatest: float) -> list[complex]:
    angles = np.arange(0, 361, _PLOTTED_EVERY)
    known = {r.PRIMARY: greatest, r.ORDER: order.number, r.CRANK_ANGLE: angles}
    forces = [heading(axis) * r.ALONG_STROKE.value(r.PISTON_FORCE, {**known, r.AXIS: axis}) for axis in engine.axes]
    return [complex(force) for force in np.sum(forces, axis=0)]
