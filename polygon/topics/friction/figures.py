"""The picture of a load on a slope, and the graphs of a ring."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from polygon.basics.notation import italic
from polygon.basics.plane import heading
from polygon.drafting.board import Board
from polygon.drafting.graphs import Graph, plotted
from polygon.drafting.marks import Disc, Figure, Label, Mark, Stroke, Vector
from polygon.drafting.symbols import angle_arc, arrow, box, dimension
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, PRESSURE
from polygon.topics.friction import relations as r
from polygon.topics.friction import rings
from polygon.topics.friction.problem import Ring
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

Floats = NDArray[np.float64]

_PLANE_MM, _SLOPE, _LEAN = 58, 24.0, 22.0  # of the sketch, whatever the data
_GRAPH_MM = (66, 45)
_AT_RIM = r.PRESSURE.but(name="rim_pressure")
_NEAREST = 0.05  # of the outer radius: at the very centre, uniform wear would need endless pressure


def incline(is_level: bool, pull: float, slope: float) -> Figure:
    """It keeps only whether the effort is horizontal, along the plane, or above or below it."""
    drawn = 0.0 if is_level else _SLOPE
    effort = drawn
    if pull == 0:
        effort = 0.0
    elif pull != slope:
        effort += math.copysign(_LEAN, pull - slope)
    return _load_on_slope("The incline", drawn, effort)


def thread() -> Figure:
    figure = _load_on_slope("One turn of the thread, unrolled", _SLOPE, 0.0)
    top = _PLANE_MM * heading(_SLOPE)
    figure.add(Label(0, f"π{r.DIAMETER.symbol}", top.real, toward=-1j), Label(top.real, r.LEAD.symbol, top, toward=1))
    return figure


def _load_on_slope(caption: str, slope: float, effort: float) -> Figure:
    """In millimetres of paper, with the load about to move up. True angles are often too fine to letter."""
    figure = Figure("layout", caption, None, note="About to move up; not to scale")
    way = heading(slope)
    block, top = (0.65 * _PLANE_MM + 3j) * way, _PLANE_MM * way
    figure.add(
        Stroke((0, top), "ground"),
        box(block, way, length_mm=11, width_mm=6),
        *arrow(block, effort, italic("P"), push=effort < slope, gap_mm=5.5, length_mm=14),
        *arrow(block, 270, italic("W"), gap_mm=0),
        *arrow(block, slope + 90 + _LEAN, italic("R"), gap_mm=0, length_mm=19),
        Stroke((block, block + 19j * way), "centre"),
        *angle_arc(block, slope + 90, _LEAN, radius_mm=14, text=r.FRICTION_ANGLE.symbol),
    )
    if slope:
        figure.add(Stroke((0, top.real, top)), *angle_arc(0, 0, slope, radius_mm=15, text=r.SLOPE.symbol))
    return figure


def lean_of_reaction(load: float, lean: float, words: str) -> list[Mark]:
    """The angle between the load and the reaction, at the first corner of their triangle."""
    if abs(lean) < 1e-6:
        return []
    radius = 0.3 * load
    arc, *_ = angle_arc(0, 270, lean, 0, "", radius=radius)
    # A fine angle has no room for its letters, so they stand outside the reaction.
    return [arc, Label(radius * heading(270 + lean), words, toward=math.copysign(1, lean), small=True)]


def label_outside(triangle: Figure, lean: float) -> None:
    """Keep the labels of the load and the reaction each on its own side, however thin the triangle is."""
    outward = {"R": math.copysign(1, lean), "W": -math.copysign(1, lean)}
    for place, (step, mark) in enumerate(list(triangle.marks)):
        if isinstance(mark, Vector) and mark.name in outward:
            triangle.marks[place] = step, replace(mark, label="")
            triangle.add(Label(mark.tail, mark.label, mark.tip, toward=outward[mark.name]), step=step)


def load_axes(board: Board, theory: r.Theory, units: Units, low: float, high: float) -> Graph:
    across = ("Radius", LENGTH, units.of(LENGTH), float(board[r.OUTER]))
    title = f"{r.ORDINATE.symbol} = 2π{italic('r p')}"
    up = (title, r.ORDINATE.dimension, r.ORDINATE.unit_in(units), [low, high])
    graph = plotted(board, f"{theory.name}-load", f"Load on one face, uniform {theory.name}", across, up, _GRAPH_MM)
    graph.figure.task = graph.figure.caption
    return graph


def thin_lines(*lines: tuple[complex, complex]) -> list[Mark]:
    return [Stroke(ends) for ends in lines]


def centroid(at: complex, symbol: str) -> list[Mark]:
    return [Disc(at, 0.6, "ink"), Label(at, "G", clear_mm=1), *dimension(1j * at.imag, at, 0, symbol)]


def pressure_axes(board: Board, ring: Ring, units: Units) -> Graph:
    """Tall enough for either theory. Nothing is read from it."""
    rough = Calculation()
    rings.find_radii(rough, ring)
    rings.find_common_load(rough, ring)
    for theory in ring.theories:
        rings.find_load_and_pressure(rough, ring, theory)
    peak = max(_pressures(rough, ring, theory)[1].max() for theory in ring.theories)
    across = ("Radius", LENGTH, units.of(LENGTH), rough[r.OUTER])
    up = ("Pressure", PRESSURE, units.of(PRESSURE), peak)
    graph = plotted(board, "pressure", "Pressure on the face", across, up, _GRAPH_MM)
    graph.figure.serves = [each for theory in ring.theories for each in (theory.load, theory.greatest, theory.radius)]
    return graph


def draw_pressure(graph: Graph, ring: Ring, theory: r.Theory) -> None:
    """In the step that finds it, so that the curve is shown only with its own theory."""
    board = graph.board
    radii, pressures = _pressures(board, ring, theory)
    graph.curve(radii, pressures, "heavy" if theory is r.UNIFORM_WEAR else "closing")
    # Plotted from the working, so that asking for the graph alone brings that working with it.
    height = board.report(theory.own(_AT_RIM), float(pressures[-1]), using=[_level(ring, theory)])
    end = graph.plot(board[r.OUTER] * graph.stretch, height)
    graph.ink(Label(end.at, f"uniform {theory.name}", toward=1, small=True))


def _level(ring: Ring, theory: r.Theory) -> Quantity:
    """What fixes the height of a curve of pressure."""
    if theory is r.UNIFORM_WEAR:
        return r.WEAR
    return rings.greatest_pressure(ring, theory)


def _pressures(page: Calculation, ring: Ring, theory: r.Theory) -> tuple[Floats, Floats]:
    outer = float(page[r.OUTER])
    inner = float(page[r.INNER]) if ring.has_hole else _NEAREST * outer
    radii = np.linspace(inner, outer, 60)
    level = float(page[_level(ring, theory)])
    if theory is r.UNIFORM_WEAR:
        return radii, r.WEAR_LAW.value(r.PRESSURE, {r.WEAR: level, r.RADIUS: radii})
    return radii, np.full_like(radii, level)
