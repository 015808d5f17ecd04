"""Each load's deflection from the area and the centroid of its bending-moment diagram: δ = Σ 2 A ȳ / (E I W)."""

from __future__ import annotations

from itertools import pairwise

from polygon.basics.notation import italic
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import new_diagram
from polygon.drafting.graphs import plotted
from polygon.drafting.marks import Figure, Spot, Stroke
from polygon.drafting.symbols import arrow, dimension, pivot
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, LENGTH, MASS
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Shaft
from polygon.topics.statics import total


def shaft_figure(shaft: Shaft, units: Units) -> Figure:
    d = new_diagram(Board(), "space", "The shaft", LENGTH, units.of(LENGTH), 90)
    d.ink(Stroke((0, shaft.length), "link"))
    for end, way in ((0.0, -1), (shaft.length, 1))[: 1 if shaft.supports == CANTILEVER else 2]:
        d.ink(
            *pivot(end) if shaft.supports == SIMPLE else [Stroke((Spot(end, -6j * way), Spot(end, 6j * way)), "ground")]
        )
    for weight, at in shaft.loads:
        d.ink(*arrow(at, 270, units.show(weight / shaft.gravity, MASS), push=True, length_mm=9))
    for left, right in pairwise(sorted({0.0, shaft.length, *(at for _, at in shaft.loads)})):
        d.ink(*dimension(left, right, -11, d.scale.unit.number(right - left)))
    return d.figure


def _moments(shaft: Shaft, weight: float, a: float) -> list[tuple[float, float]]:
    """The corners of the diagram: the free triangle, less the moments at any fixed end."""
    span, b = shaft.length, shaft.length - a
    if shaft.supports == CANTILEVER:
        return [(0, -weight * a), (a, 0)]
    left, right = (weight * a * b * arm / span**2 * (shaft.supports == FIXED) for arm in (b, a))
    return [(0, -left), (a, weight * a * b / span - (left * b + right * a) / span), (span, -right)]


def construct(shaft: Shaft, units: Units) -> Board:
    board, deflections, greatest = Board(), [], list[Number]()
    board.figures.append(shaft_figure(shaft, units))
    for k, (weight, at) in enumerate(shaft.loads, 1):
        corners = _moments(shaft, weight, at)
        x, moments = zip(*corners, strict=True)
        across, up = (
            ("Along the shaft", LENGTH, units.of(LENGTH), shaft.length),
            ("Moment", COUPLE, units.of(COUPLE), moments),
        )
        graph = plotted(
            board,
            f"moment-{k}",
            f"Bending moment of load {k} alone",
            across,
            up,
            (150 if len(shaft.loads) == 1 else 66, 36),
        )
        graph.step(
            f"Draw the bending-moment diagram of load {k}. Measure the area of each part, and the height of its centroid."
        )
        for (x0, m0), (x1, m1) in pairwise(list(corners)):
            if m0 * m1 < 0:
                corners.insert(corners.index((x1, m1)), (x0 + (x1 - x0) * m0 / (m0 - m1), 0.0))
        zeros = sorted({0, len(corners) - 1, *(n for n, (_, moment) in enumerate(corners) if not moment)})
        parts = [graph.region(*zip(*corners[start : end + 1], strict=True)) for start, end in pairwise(zeros)]
        deflections.append(
            total([graph.area(part) * abs(graph.centroid(part)[1]) for part in parts]) * (2 / (shaft.rigidity * weight))
        )
        greatest.append(
            abs(graph.read(graph.at(*max(zip(x, moments, strict=True), key=lambda corner: abs(corner[1]))))[1])
        )
        board.remark(
            f"Twice the sum of their products, over {italic('E I W')}, is its deflection: "
            f"{units.show(float(deflections[-1]), LENGTH)}."
        )
    board.step(f"By Dunkerley's rule the deflections add up, and {italic('ω')}² is {italic('g')} over their sum.")
    board.report_all(shaft.follows(deflections, greatest[0] if greatest else 0.0))
    return board
