"""Vibration by drawing: springs combined, the decay stepped out and measured, and the polygon of forces."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from polygon.basics.notation import figures, italic, symbol
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.graphs import Graph, plotted
from polygon.drafting.marks import Disc, Figure, Label, Stroke
from polygon.drafting.polygons import Polygon, Side
from polygon.drafting.symbols import arc, box, produced
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, RATIO, STIFFNESS, TIME
from polygon.topics.vibration.problem import Oscillator

_STEPS, _CYCLES = 240, 4  # to a cycle, and cycles drawn


def _stiffness(o: Oscillator, units: Units, board: Board) -> Number:
    if len(o.parallel) + len(o.series) == 1:
        return (*o.parallel, *o.series)[0]
    d = new_diagram(board, "springs", "The springs combined", STIFFNESS, units.of(STIFFNESS), 45)
    rest, gap = list(o.series), 0.7 * max((sum(o.parallel), *o.series))
    d.step(
        "Springs side by side add up: lay their stiffnesses end to end."
        if o.parallel
        else "Stand the first stiffness on a base line."
    )
    foot = top = d.start()
    ground = d.line(foot, 0.0, "none")
    for k, each in enumerate(o.parallel or [rest.pop(0)], 1):
        d.vector(top, top := d.lay_off(top, each, 90.0), f"k{k}", d.scale.unit.number(each))
    for k, each in enumerate(rest, 1):
        d.step(
            f"For a spring in series, stand {d.amount(each)} beside it and join each top to the other's foot. "
            "They cross at the height of the two together."
        )
        other = d.start(k * gap)
        tip = d.lay_off(other, each, 90.0)
        d.ink(Stroke((0, other.at), "medium"), Stroke((top.at, other.at)), Stroke((foot.at, tip.at)))
        d.vector(other, tip, f"series{k}", d.scale.unit.number(each))
        top = d.cross(d.join(top, other), d.join(foot, tip))
        foot = d.foot(top, ground)
        d.vector(foot, top, "k", d.scale.unit.number(top.at.imag, 3), "closing")
    return board.report("stiffness", d.length(foot, top))


def _time_graph(board: Board, units: Units, caption: str, t: Any, x: Any, relative: bool = False) -> Graph:
    up = (
        (f"{italic('x')} / {symbol('x', '0')}", RATIO, RATIO.default, x)
        if relative
        else ("Displacement", LENGTH, units.of(LENGTH), x)
    )
    graph = plotted(board, "decay", caption, ("Time", TIME, TIME.default, t), up, (150, 75))
    graph.curve(t, x)
    return graph


def _free(o: Oscillator, k: float, units: Units, board: Board) -> None:
    """The equation of motion is stepped forward by Runge and Kutta's rule; no solution of it is used."""
    factor = o.damping / (2 * math.sqrt(k * o.mass))
    fine = _STEPS * max(1, math.ceil(factor))
    step = math.tau * math.sqrt(o.mass / k) / fine
    change = np.array([[0, 1], [-k / o.mass, -o.damping / o.mass]]) * step
    advance = sum(np.linalg.matrix_power(change, n) / math.factorial(n) for n in range(5))
    states = [np.array([o.displacement or 1.0, 0.0])]
    for _ in range(fine * (_CYCLES if factor < 0.5 else 2)):
        states.append(advance @ states[-1])
    x, v = np.array(states).T
    t = step * np.arange(len(x))
    board.step("Plot the motion after the mass is let go, stepping the equation of motion forward in time.")
    graph = _time_graph(board, units, "Free vibration", t, x, not o.displacement)
    # Beyond this much damping the second swing is too small to measure.
    turns = [n for n in np.flatnonzero(v[1:-1] * v[2:] < 0) + 1 if abs(x[n]) > 0.06 * x[0]]
    if not turns:
        return
    turns = [n for n in turns if abs(x[n]) > 0.15 * x[0]] or turns[:1]
    n, swings = turns[-1], len(turns)
    share = v[n] / (v[n] - v[n + 1])
    peak = graph.at(t[n] + share * step, x[n] + v[n] * share * step / 2)
    (time, last), (_, first) = graph.read(peak), graph.read(graph.at(0, x[0]))
    graph.step(
        f"Read the first peak, and the one {swings} half cycles later; their ratio gives the decrement, and "
        "their distance the period."
    )
    graph.ink(
        Disc(peak, 0.6, "ink"), Stroke((peak.real, peak), "dashed"), Label(peak, symbol("x", str(swings)), clear_mm=0.6)
    )
    period = board.report("period", time * (2 / swings))
    board.report("frequency", 1 / period)
    if o.damping:
        decrement = board.report("decrement", board.calculate(np.log, abs(first / last)) * (2 / swings))
        found = board.report("damping_factor", decrement / (decrement * decrement + math.tau**2) ** 0.5)
        board.report_all(
            {"amplitude_ratio": board.calculate(np.exp, decrement), "damping": found * (2 * math.sqrt(k * o.mass))}
        )


def _coulomb(o: Oscillator, k: Number, units: Units, board: Board) -> None:
    d = new_diagram(
        board,
        "phase-plane",
        f"Phase plane: {italic('x')} across, velocity / {italic('ω')} up",
        LENGTH,
        units.of(LENGTH),
        70,
    )
    dead, origin, natural = o.friction / k, d.start(), math.sqrt(float(k) / o.mass)
    d.step(
        f"Friction moves the centre of each swing {d.amount(dead)} back. Swing half circles about those two "
        "centres in turn, until one ends between them."
    )
    axis = d.line(origin, 0.0, "none")
    centres = {side: d.step_along(origin, axis, dead * side) for side in (1, -1)}
    ends, side, motion = [d.step_along(origin, axis, o.displacement)], 1, []
    d.ink(
        produced(-o.displacement, o.displacement, "centre"),
        *(Disc(centre.at, 0.5, "ink") for centre in centres.values()),
    )
    while side * ends[-1].at.real > float(dead) * (1 + 2e-9):
        circle = d.swing(centres[side], d.length(centres[side], ends[-1]), "none")
        ends.append(d.cross(axis, circle, -side))
        d.ink(arc(circle.origin, circle.radius, 90 - 90 * side, -180, "medium"))
        motion += list(circle.origin.real + side * circle.radius * np.cos(np.linspace(0, math.pi, 24, endpoint=False)))
        side = -side
    d.ink(Disc(ends[-1].at, 0.8), Label(ends[-1].at, "rest", clear_mm=0.8))
    board.report("rest", d.along(origin, ends[-1], axis))
    if len(ends) > 2:
        board.report("loss_per_cycle", d.length(ends[0], ends[2]))
    x = np.array([*motion, *[ends[-1].at.real] * 24])
    _time_graph(board, units, "Free vibration with dry friction", np.arange(len(x)) * math.pi / 24 / natural, x)


def _forced(o: Oscillator, k: Number, units: Units, board: Board) -> None:
    inertia = o.mass * o.omega**2
    load = {"force": o.drive, "base": o.drive * inertia}.get(o.source, 0.0)

    def polygon(amplitude: float) -> tuple[Diagram, Polygon, Side]:
        d = new_diagram(
            board,
            "force-polygon",
            f"Forces, with the {'relative ' * (o.source != 'force')}displacement to the right",
            FORCE,
            units.of(FORCE),
            65,
        )
        drawn = Polygon(d, "force polygon")
        for name, size, angle in (
            ("spring", k, 180.0),
            ("damping", o.damping * o.omega, 270.0),
            ("inertia", inertia, 0.0),
        ):
            if float(size):
                drawn.lay(Side(name, size * amplitude, angle))
        drawn.close([closing := Side("driving force")])
        return d, drawn, closing

    with board.trial():
        trial = load / float(polygon(1.0)[2].length or 1) if load else o.drive
    board.step(f"The polygon has the same shape at any amplitude. It is drawn for {units.show(trial, LENGTH)}.")
    d, drawn, closing = polygon(trial)
    force, lag = closing.length or 1.0, closing.angle or 0.0
    held = drawn.corners[-3]
    passed = d.length(drawn.origin, held) / force
    if o.damping:
        d.vector(drawn.origin, held, "transmitted", "transmitted", "dashed")
    values = {"magnification": k * trial / force, "transmissibility": passed}
    if o.source == "force":
        values |= {"amplitude": trial * load / force, "lag": lag, "transmitted": passed * load}
    else:
        base = o.drive if load else force / inertia
        values |= {"amplitude": passed * base, "lag": lag - d.angle(held, drawn.origin)}
        values |= {"relative_amplitude": trial * load / force} if load else {"base_amplitude": base}
    board.report_all(values)
    ratio, factor = o.omega * math.sqrt(o.mass / float(k)), o.damping / (2 * math.sqrt(float(k) * o.mass))
    r = np.linspace(0, max(3, 1.15 * ratio), 400)
    response = 1 / np.maximum(np.hypot(1 - r**2, 2 * factor * r), 1e-9)
    for name, y in (("magnification", response), ("transmissibility", response * np.hypot(1, 2 * factor * r))):
        _response(board, name, r, y, ratio, float(values[name]))


def _response(board: Board, name: str, r: Any, y: Any, ratio: float, here: float) -> None:
    y = np.minimum(y, max(5, 1.2 * here))
    graph = plotted(
        board,
        name,
        name.capitalize(),
        ("Frequency ratio", RATIO, RATIO.default, r),
        ("", RATIO, RATIO.default, y),
        (66, 45),
    )
    graph.curve(r, y)
    graph.ink(
        Stroke((graph.at(ratio, 0), graph.at(ratio, here)), "dashed"),
        Disc(graph.at(ratio, here), 0.7, "ink"),
        Label(graph.at(ratio, here), figures(here, 3), toward=1 + 1j, clear_mm=0.7),
    )


def _absorbed(o: Oscillator, k: Number, mass: float, spring: float, board: Board) -> None:
    own, natural = k / o.mass, math.sqrt(float(k) / o.mass)
    d = new_diagram(
        board, "frequency-circle", f"Circle of ({italic('ω')}/{symbol('ω', 'n')})²", RATIO, RATIO.default, 70
    )
    d.figure.caption = d.figure.caption.removesuffix(" ()")
    d.step(
        "Plot the square of each mass's frequency with the other held, one above the axis and one below by their coupling. "
        "The circle on that diameter cuts the axis at the squares of the two natural frequencies."
    )
    coupling = spring / math.sqrt(o.mass * mass) / own
    first, second, origin = (
        d.plot((k + spring) / o.mass / own, coupling),
        d.plot(spring / mass / own, -coupling),
        d.start(),
    )
    axis = d.line(origin, 0.0, "centre")
    centre = d.cross(d.join(first, second), axis)
    circle = d.swing(centre, d.length(centre, first), "none")
    d.ink(
        arc(circle.origin, circle.radius, pen="medium"),
        Stroke((first.at, second.at)),
        Label(first.at, "main mass"),
        Label(second.at, "absorber"),
    )
    for mode, side in ((1, -1), (2, 1)):
        square = d.along(d.letter(origin, "o"), d.letter(d.cross(axis, circle, side), str(mode)), axis)
        board.report(f"mode{mode}.frequency", abs(square * own) ** 0.5 / math.tau)
    if o.source:
        r = np.append(np.linspace(0, max(2.0, 1.15 * o.omega / natural), 600), o.omega / natural)
        hung = spring - mass * (r * natural) ** 2
        y = np.abs(float(k) * hung) / np.maximum(
            np.abs((float(k) * (1 - r**2) + spring) * hung - spring**2), 1e-12 * spring**2
        )
        _response(board, "magnification", r[:-1], y[:-1], r[-1], round(y[-1], 9))


def _beats(o: Oscillator, units: Units, board: Board) -> None:
    (a, first), (b, second) = o.beats
    d = new_diagram(board, "phasors", "The two amplitudes", LENGTH, units.of(LENGTH), 50)
    d.step(
        "Lay off one amplitude. The other turns slowly about its tip, so their sum swings between the "
        "nearest and furthest points of a circle."
    )
    origin = d.letter(d.start(), "o")
    tip = d.lay_off(origin, max(a, b), 0.0)
    circle, axis = d.swing(tip, min(a, b), "none"), d.join(origin, tip, "thin")
    d.vector(origin, tip, "first", d.scale.unit.number(max(a, b)))
    d.vector(tip, d.lay_off(tip, min(a, b), 60.0), "second", d.scale.unit.number(min(a, b)))
    d.ink(arc(tip.at, min(a, b), pen="dashed"))
    board.report_all(
        {name: d.length(origin, d.cross(axis, circle, side)) for name, side in (("greatest", 1), ("least", -1))}
    )
    t = np.linspace(0, min(2 * math.tau / abs(first - second), 70 * math.tau / first), 1400)
    _time_graph(board, units, "Beats", t, a * np.cos(first * t) + b * np.cos(second * t))


def _sketch(o: Oscillator) -> Figure:
    figure = Figure("layout", "The system", None)

    def spring(x: float, top: float) -> Stroke:
        coils = (complex(x + 2 * (-1) ** n, top - 3 - 1.5 * n) for n in range(8))
        return Stroke(
            (complex(x, top), complex(x, top - 2.2), *coils, complex(x, top - 14.3), complex(x, top - 17)), "medium"
        )

    aside = -5 if o.damping else 0
    figure.add(
        Stroke((14, -14), "ground"),
        spring(aside, 0),
        Label(aside - 2 - 8j, italic("k"), toward=-1),
        box(-21j, 1, 20, 8, "shade"),
        Label(10 - 21j, italic("m"), toward=1),
    )
    if o.damping:
        figure.add(
            *(
                Stroke(part, "medium")
                for part in (
                    (5, 5 - 8j),
                    (3.4 - 8j, 6.6 - 8j),
                    (2.6 - 5j, 2.6 - 11j, 7.4 - 11j, 7.4 - 5j),
                    (5 - 11j, 5 - 17j),
                )
            ),
            Label(7.4 - 8j, italic("c"), toward=1),
        )
    if o.absorber:
        figure.add(spring(0, -25), box(-45j, 1, 10, 6, "shade"), Label(5 - 45j, "absorber", toward=1))
    return figure


def construct(o: Oscillator, units: Units) -> Board:
    board = Board()
    if o.beats:
        _beats(o, units, board)
        return board
    board.figures.append(_sketch(o))
    k = _stiffness(o, units, board)
    board.report_all({"natural_frequency": (k / o.mass) ** 0.5 / math.tau})
    if o.absorber:
        _absorbed(o, k, *o.absorber, board)
    elif o.source:
        _forced(o, k, units, board)
    elif o.friction:
        _coulomb(o, k, units, board)
    else:
        _free(o, float(k), units, board)
    return board
