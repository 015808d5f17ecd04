"""A governor that is known by its controlling force at two radii: the straight line through them."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.drafting.board import Board
from polygon.drafting.diagram import Line, Point
from polygon.drafting.graphs import Axis, Graph
from polygon.drafting.marks import Disc, Label, Stroke
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.governor import arithmetic
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import Position, middle_of
from polygon.topics.governor.problem import Governor

_RIGHT, _UP = 0.0, 90.0


def construct_line(board: Board, positions: Sequence[Position], units: Units) -> None:
    middle = middle_of(positions[0].governor)
    graph = _axes(board, middle.governor, units)
    graph.step(
        "Plot the controlling force against the radius, as A and B. Join them, and produce the line to the axis at C, "
        f"whose height is {r.INTERCEPT.symbol}. "
        "A line from the origin is one of constant speed. A stable governor's line is steeper than these, "
        "so it cuts the axis below the origin."
    )
    first, second = (graph.plot(board[at(r.RADIUS)] * graph.stretch, board[at(r.FORCE)]) for at in positions)
    line, level = graph.join(first, second), graph.line(graph.start(), _RIGHT, "none")
    on_axis = graph.cross(line, graph.line(graph.start(), _UP, "none"))
    graph.ink(Stroke((first.at, second.at), "heavy"), Stroke((on_axis.at, first.at), "dashed"))
    graph.ink(Stroke((0, first.at)), Stroke((0, second.at)))
    for point, letter in ((first, "A"), (second, "B"), (on_axis, "C")):
        _letter(graph, point, letter)
    graph.measured(r.INTERCEPT, graph.offset(on_axis, level))
    positions[1].find(board, r.LINE_SLOPE, r.STRAIGHT_LINE)
    arithmetic.find_stability_of_line(board, positions)

    arithmetic.find_middle_radius(board, middle)
    _read_middle(graph, middle, line, level, second)
    arithmetic.find_speeds_on_line(board, [*positions, middle])


def _axes(board: Board, governor: Governor, units: Units) -> Graph:
    (least, greatest), (low, high) = governor.radii, governor.forces
    widest = max(greatest, governor.mid_radius or 0)
    # Only to leave room for the line. There is room below the origin either way, or the axes would tell the answer.
    ends = [low + (high - low) * (radius - least) / (greatest - least) for radius in (0, widest)]
    across = Axis("Radius", LENGTH, units.of(LENGTH), 0, widest, 100)
    up = Axis(r.FORCE.symbol, FORCE, units.of(FORCE), min(-abs(ends[0]), ends[1]), max(ends), 75)
    graph = Graph(board, "controlling-force", "Controlling force", across, up)
    graph.figure.always = True
    return graph


def _letter(graph: Graph, point: Point, letter: str) -> None:
    graph.ink(
        Disc(point.at, 0.6, "ink"), Label(point.at, letter, toward=1j + (0 if point.at.real else 1), clear_mm=0.6)
    )


def _read_middle(graph: Graph, middle: Position, line: Line, level: Line, end: Point) -> None:
    board = graph.board
    graph.step(f"Go up to the line at the radius {middle(r.RADIUS).symbol}, to D.", serves=[middle(r.FORCE)])
    foot = graph.plot(board[middle(r.RADIUS)] * graph.stretch, 0.0)
    point = graph.cross(line, graph.line(foot, _UP, "none"))
    graph.ink(Stroke((foot.at, point.at), "dashed"))
    if point.at.real > end.at.real:
        graph.ink(Stroke((end.at, point.at), "dashed"))
    _letter(graph, point, "D")
    graph.measured(middle(r.FORCE), graph.offset(point, level))
