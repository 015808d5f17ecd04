"""The ink of a shaft in bending. Its left end is at the origin."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.graphs import Graph, plotted
from polygon.drafting.marks import Disc, Figure, Mark, Spot, Stroke
from polygon.drafting.symbols import arrow, dimension, pivot
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, LENGTH
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.problem import CANTILEVER, SIMPLE, Load, Shaft


def loaded_shaft(shaft: Shaft, units: Units) -> Figure:
    d = new_diagram(Board(), "space", "The shaft", LENGTH, units.of(LENGTH), least_mm=90)
    length = shaft.data[r.LENGTH]
    d.ink(Stroke((0, length), "link"), *_supports(shaft.supports, length))
    for load in shaft.loads:
        d.ink(*arrow(load.at, 270, load.stated.unit_in(units).show(load.size), push=True, length_mm=9))
    for left, right in pairwise(sorted({0.0, length, *(load.at for load in shaft.loads)})):
        d.ink(*dimension(left, right, -11, d.scale.unit.number(right - left)))
    return d.figure


def _supports(supports: str, length: float) -> list[Mark]:
    if supports == SIMPLE:
        return [*pivot(0), *pivot(length)]
    left_wall = Stroke((Spot(0, 6j), Spot(0, -6j)), "ground")
    if supports == CANTILEVER:
        return [left_wall]
    return [left_wall, Stroke((Spot(length, -6j), Spot(length, 6j)), "ground")]


def moment_axes(board: Board, shaft: Shaft, load: Load, moments: Sequence[float], units: Units) -> Graph:
    across = ("Along the shaft", LENGTH, units.of(LENGTH), shaft.data[r.LENGTH])
    up = ("Moment", COUPLE, units.of(COUPLE), moments)
    size_mm = (150, 70) if load.is_alone else (66, 36)
    caption = f"Bending moment of load {load.number} alone"
    return plotted(board, f"moment-{load.number}", caption, across, up, size_mm)


def medians(*lines: tuple[complex, complex]) -> list[Mark]:
    return [Stroke(line) for line in lines]


def centroid(at: complex) -> list[Mark]:
    """With its height above the axis."""
    return [Stroke((at.real, at), "medium"), Disc(at, 0.6, "ink")]
