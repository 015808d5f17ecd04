"""The ink of a turning-moment diagram, and of the ladder of its energies."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from polygon.basics.plane import heading
from polygon.drafting.board import Board
from polygon.drafting.graphs import Axis, Graph, padded
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Spot, Stroke
from polygon.drafting.symbols import arc, dimension
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, POWER, TIME, Unit
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.plotting import Array, Loop
from polygon.topics.flywheel.problem import STROKE_ANGLE, crossing
from polygon.topics.flywheel.tables import signed
from polygon.working.calculation import Data

_NAME = "turning-moment"
_MOST_LETTERED, _MOST_NUMBERED, _MOST_SKETCHED = 26, 12, 16


def torque_graph(board: Board, units: Units, cycle: float, curves: Sequence[Array]) -> Graph:
    low, high = float(np.min(curves)), float(np.max(curves))
    if 0 < low < 0.6 * high:
        low = 0.0
    if high <= low:
        high = low + 1
    across = Axis("Crank angle", ANGLE, units.of(ANGLE), 0, cycle, 150)
    up = Axis("Torque", COUPLE, units.of(COUPLE), *padded(low, high), 80)
    return Graph(board, _NAME, "Turning-moment diagram", across, up)


def power_graph(board: Board, units: Units, period: float, demand: float) -> Graph:
    across = Axis("Time", TIME, units.of(TIME), 0, period, 150)
    up = Axis("Power", POWER, units.of(POWER), 0, demand, 80)
    return Graph(board, _NAME, "Power through one cycle", across, up)


def draw_curve(g: Graph, x: Array, y: Array, pen: Pen, label: str = "") -> None:
    """Thinned by its shape, since thinning it evenly would cut its corners."""
    line = shapely.LineString(np.stack([x * g.stretch, y], 1)).simplify(0.005 * (g.scale.settled or 0))
    points = tuple(complex(across, up) for across, up in shapely.get_coordinates(line))
    g.ink(Stroke(points, pen))
    if label:
        g.ink(Label(max(points, key=lambda point: point.imag), label, toward=1j, small=True))


def level_line(g: Graph, end: float, height: float, words: str) -> list[Mark]:
    right = Spot(g.at(end, height), 3)
    return [Stroke((g.at(0, height), right), "centre"), Label(right, words, toward=1, small=True)]


def ends_closed(g: Graph, x: Array, first: Array, second: Array) -> list[Mark]:
    """The ordinate between two curves at the end of the cycle. The axis is the one at its start."""
    return [Stroke((g.at(x[-1], first[-1]), g.at(x[-1], second[-1])))]


def shaded(g: Graph, loop: Loop, words: str = "") -> list[Mark]:
    marks: list[Mark] = []
    for piece in loop.pieces:
        corners = shapely.get_coordinates(piece.simplify(0.02 * (g.scale.settled or 0)))
        marks.append(Stroke(tuple(complex(x, y) for x, y in corners), "none", "shade"))
    if words:
        inner = max(loop.pieces, key=lambda piece: piece.area).representative_point()
        marks.append(Label(complex(inner.x, inner.y), words, small=True))
    return marks


def numbered_loops(g: Graph, loops: Sequence[Loop], energies: Sequence[float], unit: Unit) -> list[Mark]:
    marks = []
    for number, (loop, energy) in enumerate(zip(loops, energies, strict=True)):
        share = (loop.end - loop.start) / loops[-1].end
        words = f"{signed(energy, unit, 3)}\u00a0{unit.symbol}"
        if share > 0.4:  # so wide a loop may have several lobes, and its label stands in only one
            words = f"{crossing(number)} to {crossing(number + 1) if number + 1 < len(loops) else 'end'}: {words}"
        has_room = share > 0.04 and len(loops) <= _MOST_NUMBERED
        marks += shaded(g, loop, words if has_room else "")
    return marks


def lettered_crossings(points: Sequence[complex]) -> list[Mark]:
    marks: list[Mark] = []
    for number, point in enumerate(points):
        marks.append(Disc(point, 0.6, "ink"))
        if len(points) < _MOST_LETTERED:
            marks.append(Label(point, crossing(number), clear_mm=0.6, small=True))
    return marks


def named_strokes(g: Graph, names: Sequence[str]) -> list[Mark]:
    """Below the axis of the crank angle, and its title."""
    foot = g.figure.start[0].imag
    marks = []
    for number, name in enumerate(names):
        start, end = (Spot(g.at(STROKE_ANGLE * each, foot), -15j) for each in (number, number + 1))
        marks += dimension(start, end, 0, name)
    return marks


def ladder(points: Sequence[complex]) -> list[Mark]:
    """Levels that were laid off on one upright line, spread out sideways."""
    spots = [Spot(point, number * _pitch_mm(points)) for number, point in enumerate(points)]
    marks: list[Mark] = []
    for number, (before, after) in enumerate(pairwise(spots)):
        corner = Spot(before.at, after.mm)
        marks += [Stroke((before, corner)), Stroke((corner, after), "heavy", heads=1)]
        marks.append(Label(before, crossing(number), toward=-1, small=True))
    marks.append(Label(spots[-1], crossing(len(spots) - 1), toward=1, small=True))
    return marks


def range_of_ladder(points: Sequence[complex], lowest: int, highest: int) -> list[Mark]:
    beyond = _pitch_mm(points) * len(points)
    low, high = points[lowest], points[highest]
    return [
        Stroke((low, Spot(low, beyond + 2)), "dashed"),
        Stroke((high, Spot(high, beyond + 2)), "dashed"),
        *dimension(Spot(low, beyond), Spot(high, beyond), 0, r.ENERGY.symbol),
    ]


def _pitch_mm(points: Sequence[complex]) -> float:
    return min(10, 120 / (len(points) - 1))


def indicative(areas: Sequence[float], unit: Unit) -> Figure:
    """A picture of loops whose areas alone are known."""
    caption = f"Turning-moment diagram ({unit.symbol})"
    figure = Figure(_NAME, caption, None, note="The shape of the curve is only indicative")
    roots = [math.copysign(abs(area) ** 0.5, area) for area in areas]
    width, height = 140 / sum(map(abs, roots)), 18 / max(map(abs, roots))
    is_labelled = len(areas) <= _MOST_SKETCHED
    figure.add(Stroke((-4, 144), "centre"))
    start = 0.0
    for number, (area, root) in enumerate(zip(areas, roots, strict=True)):
        shares = np.linspace(0, 1, 25)
        loop = tuple(complex(start + width * abs(root) * t, height * root * math.sin(math.pi * t)) for t in shares)
        figure.add(Stroke(loop, "heavy", "shade"))
        if is_labelled:
            figure.add(Label(loop[12], signed(area, unit), toward=1j * root, small=True))
            figure.add(Label(start, crossing(number), small=True))
        start = loop[-1].real
    if is_labelled:
        figure.add(Label(start, crossing(len(areas)), small=True))
    return figure


def wheel(data: Data) -> Figure:
    """A picture for a case that has no diagram: a disc with its radii, or any other wheel with its gyration."""
    figure = Figure("flywheel", "The flywheel", None, note="Not to scale")
    figure.add(Disc(0, 0.6, "ink"))
    if r.OUTER_RADIUS not in data:
        figure.add(*_ring(20, 14), arc(0, 17, pen="centre"), *dimension(0, 17, 0, r.GYRATION.symbol))
        figure.add(*(Stroke((0, 14 * heading(angle)), "medium") for angle in (60, 180, 300)))
    elif r.INNER_RADIUS in data:
        figure.add(*_ring(20, 10), *dimension(0, 20, 0, r.OUTER_RADIUS.symbol))
        figure.add(*dimension(0, 10 * heading(150), 0, r.INNER_RADIUS.symbol))
    else:
        figure.add(Stroke(arc(0, 20).places, "medium", "shade"), *dimension(0, 20, 0, r.OUTER_RADIUS.symbol))
    return figure


def _ring(outer_mm: float, inner_mm: float) -> list[Mark]:
    outside, inside = arc(0, outer_mm, pen="medium"), arc(0, inner_mm, pen="medium")
    return [Stroke((*outside.places, *inside.places[::-1]), "none", "shade"), outside, inside]
