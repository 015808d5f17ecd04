"""The ink of a shaft in bending. Its left end is at the origin."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.graphs import Graph, plotted
from polygon.drafting.marks import Disc, Figure, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import arrow, dimension, pivot
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, LENGTH
from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Load, Shaft

_HELD = {SIMPLE: "simply supported", CANTILEVER: "as a cantilever", FIXED: "fixed at both ends"}


def loaded_shaft(shaft: Shaft, units: Units) -> Figure:
    caption = f"The shaft, {_HELD[shaft.supports]}"
    d = new_diagram(Board(), "space", caption, LENGTH, units.of(LENGTH), least_mm=90)
    length = shaft.extent
    d.ink(Stroke((0, length), "link"), *_supports(shaft.supports, length))
    for load in shaft.loads:
        size = load.stated.unit_in(units).show(load.size)
        d.ink(*arrow(load.at, 270, f"{load.own(load.stated).symbol} = {size}", push=True, length_mm=9))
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
    across = ("Along the shaft", LENGTH, units.of(LENGTH), shaft.extent)
    up = ("Moment", COUPLE, units.of(COUPLE), moments)
    size_mm = (150, 70) if load.is_alone else (66, 36)
    caption = "Bending moment of the weight" if load.is_alone else f"Bending moment of load {load.number} alone"
    return plotted(board, f"moment-{load.number}", caption, across, up, size_mm)


def medians(*lines: tuple[complex, complex]) -> list[Mark]:
    return [Stroke(line) for line in lines]


def centroid(at: complex) -> list[Mark]:
    """With its height above the axis."""
    return [Stroke((at.real, at), "medium"), Disc(at, 0.6, "ink")]


def lettered_centroid(at: complex, symbol: str) -> Mark:
    return Label(at, symbol, small=True, clear_mm=0.6)
