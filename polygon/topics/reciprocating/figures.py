"""Crank diagrams, the layout of the cylinders, and the polar plot of the shaking force."""

from __future__ import annotations

from collections.abc import Iterable

from polygon.basics.notation import degrees
from polygon.basics.plane import around, heading
from polygon.drafting.marks import Disc, Figure, Label, Scale, Stroke
from polygon.drafting.symbols import angle_arc, box, pin
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE
from polygon.topics.reciprocating.problem import ORDERS, Engine


def crank_diagram(name: str, caption: str, cranks: Iterable[tuple[str, float]]) -> Figure:
    figure, together = Figure(name, caption, None), dict[float, list[str]]()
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


def layout_figure(engine: Engine) -> Figure:
    figure, angle = Figure("layout", "The engine", None, note="Not to scale"), engine.crank_angle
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
    if engine.balance_radius:
        figure.add(
            Stroke((0, -1.3 * crank), "closing"),
            Disc(-1.3 * crank, 2.2, "shade"),
            Label(-1.3 * crank, "balance mass", clear_mm=2.2, small=True),
        )
    return figure


def polar_plot(engine: Engine, units: Units) -> Figure:
    unit, cylinder = units.of(FORCE), engine.cylinders[0]
    figure = Figure("polar", f"Shaking force through one turn ({unit.symbol})", Scale("polar", FORCE, unit, 55, 110))

    def force(order: int, angle: float) -> complex:
        size = (cylinder.mr or 0) * engine.spin * engine.share(cylinder, order)
        return size * sum(heading(axis) * heading(order * (angle - axis)).real for axis in engine.axes or (0.0,))

    whole = [sum(force(order, angle) for order in engine.orders) for angle in range(0, 361, 2)]
    reach = 1.1 * max(map(abs, whole))
    figure.add(
        Stroke((-reach, reach), "centre"), Stroke((-1j * reach, 1j * reach), "centre"), Stroke(tuple(whole), "heavy")
    )
    for order in engine.orders if engine.rod else ():
        figure.add(
            Stroke(tuple(force(order, angle) for angle in range(0, 361, 2)), "dashed" if order == 1 else "medium")
        )
    for angle in range(0, 360, 90):
        figure.add(
            Disc(whole[angle // 2], 0.7, "ink"), Label(whole[angle // 2], degrees(angle), small=True, clear_mm=0.7)
        )
    figure.note = f"Heavy: the whole force, with crank angles. Dashed: {ORDERS[1]}. Fine: {ORDERS[2]}." * bool(
        engine.rod
    )
    return figure
