"""Each load's deflection from the area and the centroid of its bending-moment diagram: δ = 2 Σ A h / (E I W)."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Line, Point
from polygon.drafting.graphs import Graph
from polygon.reading.quantities import Units
from polygon.topics.shaft import figures
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.arithmetic import find_for_load, find_frequencies, find_moments, find_section, find_weight
from polygon.topics.shaft.energy import find_by_energy
from polygon.topics.shaft.problem import CANTILEVER, SIMPLE, Load, Shaft
from polygon.topics.shaft.whirling import find_whirling
from polygon.working.quantities import Quantity

# One end of its base on the axis, its apex, and the other end of its base.
Triangle = tuple[Point, Point, Point]


def construct(shaft: Shaft, units: Units) -> Board:
    board = Board()
    board.figures.append(figures.loaded_shaft(shaft, units))
    find_section(board, shaft)
    for load in shaft.loads:
        find_weight(board, shaft, load)
        find_moments(board, shaft, load)
        _find_deflection(board, shaft, load, units)
    find_frequencies(board, shaft)
    find_by_energy(board, shaft)
    find_whirling(board, shaft)
    return board


def _find_deflection(board: Board, shaft: Shaft, load: Load, units: Units) -> None:
    corners = _corners(board, shaft, load)
    graph = figures.moment_axes(board, shaft, load, [float(moment) for _, moment in corners], units)

    graph.step(
        f"Draw its bending-moment diagram. Measure the area {r.AREA.symbol} of each triangle, "
        f"and the height {r.HEIGHT.symbol} of its centroid, where the medians meet."
    )
    axis = graph.line(graph.start(), 0.0, "none")
    points = [graph.plot(along * graph.stretch, moment) for along, moment in corners]
    triangles = _triangles(graph, points, axis, shaft.supports)
    if len(triangles) > 1:
        board.remark("From the left, they are a, b and c.")
    names = [""] if len(triangles) == 1 else ["a", "b", "c"]
    parts = [
        _measure(graph, triangle, axis, load.subscript + name) for triangle, name in zip(triangles, names, strict=True)
    ]

    if load.number == 1:
        work, energy = f"{italic('Wδ')}/2", f"{italic('Ah')}/({italic('EI')})"
        board.remark(f"The work of the load, {work}, is stored as strain energy, which is {energy} for a triangle.")
    relation = r.BY_TRIANGLE.where(parts[0]) if len(parts) == 1 else r.BY_TRIANGLES.over(parts)
    find_for_load(board, load, r.DEFLECTION, relation)


def _corners(board: Board, shaft: Shaft, load: Load) -> list[tuple[Number, Number]]:
    """The distance along the shaft and the moment, at each corner of the diagram."""

    def own(quantity: Quantity) -> Number:
        value: Number = board[load.own(quantity)]
        return value

    if shaft.supports == CANTILEVER:
        return [(0.0, 0.0), (0.0, -own(r.LEFT_MOMENT)), (own(r.NEAR), 0.0)]
    under_load, span = (own(r.NEAR), own(r.MOMENT)), board[r.LENGTH]
    if shaft.supports == SIMPLE:
        return [(0.0, 0.0), under_load, (span, 0.0)]
    return [(0.0, 0.0), (0.0, -own(r.LEFT_MOMENT)), under_load, (span, -own(r.RIGHT_MOMENT)), (span, 0.0)]


def _triangles(graph: Graph, points: list[Point], axis: Line, supports: str) -> list[Triangle]:
    if supports in (SIMPLE, CANTILEVER):
        return [(points[0], points[1], points[2])]
    start, left, peak, right, end = points
    first = graph.cross(graph.join(left, peak), axis)
    second = graph.cross(graph.join(peak, right), axis)
    return [(start, left, first), (first, peak, second), (second, right, end)]


def _measure(graph: Graph, triangle: Triangle, axis: Line, name: str) -> dict[Quantity, Quantity]:
    """Measure a triangle's area and the height of its centroid, and give the quantities that hold them."""
    start, apex, end = triangle
    outline = graph.region([point.at.real / graph.stretch for point in triangle], [0, apex.at.imag, 0])
    base_middle, side_middle = _middle(graph, start, end), _middle(graph, apex, end)
    centroid = graph.cross(graph.join(apex, base_middle), graph.join(start, side_middle))
    graph.ink(*figures.medians((apex.at, base_middle.at), (start.at, side_middle.at)))
    graph.ink(*figures.centroid(centroid.at))

    area, height = r.AREA.of(f"triangle {name}", below=name), r.HEIGHT.of(f"triangle {name}", below=name)
    graph.ink(figures.lettered_centroid(centroid.at, area.symbol))
    graph.measured(area, graph.area(outline))
    graph.measured(height, abs(graph.offset(centroid, axis)))
    return {r.AREA: area, r.HEIGHT: height}


def _middle(graph: Graph, start: Point, end: Point) -> Point:
    return graph.step_along(start, graph.join(start, end), graph.length(start, end) / 2)
