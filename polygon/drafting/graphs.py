"""Graphs with a round scale along each axis."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import shapely
from numpy.typing import ArrayLike

from polygon.drafting import actions
from polygon.drafting.board import Board, ToScale, Value
from polygon.drafting.diagram import Diagram
from polygon.drafting.marks import Disc, Fill, Label, Pen, Scale, Spot, Stroke
from polygon.drafting.scales import notch_for, round_scale
from polygon.reading.units import ANGLE, Dimension, Unit

_MOST_POINTS = 720


@dataclass(frozen=True)
class Axis:
    title: str
    dimension: Dimension
    unit: Unit
    low: float
    high: float
    room_mm: float

    @property
    def per_mm(self) -> float:
        """The largest round scale at which the axis fits its room."""
        scale, extent = Scale("", self.dimension, self.unit), self.high - self.low or self.unit.factor
        notch = notch_for(scale, extent, self.room_mm)
        return round_scale(scale, notch + (extent / round_scale(scale, notch) > self.room_mm * (1 + 1e-9)))

    def step(self, apart_mm: float) -> float:
        least = apart_mm * self.per_mm / self.unit.factor
        decade = 10.0 ** math.floor(math.log10(least))
        steps = (15.0, 30.0, 45.0, 90.0, 180.0, 360.0) if self.dimension is ANGLE and 10 < least <= 360 else ()
        return float(
            next(s for s in (*steps, decade, 2 * decade, 5 * decade, 10 * decade) if s >= least) * self.unit.factor
        )

    def ticks(self, apart_mm: float, outward: bool = False) -> list[float]:
        """Round values within the range; or, outward, as far as the first beyond each end."""
        step = self.step(apart_mm)
        first, last = (math.floor, math.ceil) if outward else (math.ceil, math.floor)
        return [k * step for k in range(first(round(self.low / step, 6)), last(round(self.high / step, 6)) + 1)]


class Graph(Diagram):
    """A diagram whose own unit is that of its upright axis; `stretch` turns an abscissa into that unit."""

    def __init__(self, board: Board, name: str, caption: str, x: Axis, y: Axis) -> None:
        self.stretch = y.per_mm / x.per_mm
        scale = Scale(name, y.dimension, y.unit, settled=y.per_mm, across=(x.unit, 1 / self.stretch), along=x.dimension)
        super().__init__(board, name, caption, scale)
        # The axis runs to round values, so that on a question paper it does not end at the answer.
        levels = y.ticks(5.5, outward=True)
        y = replace(y, low=levels[0], high=levels[-1])
        corner, right, top = self.at(x.low, y.low), Spot(self.at(x.high, y.low), 3), Spot(self.at(x.low, y.high), 3j)
        self.figure.start = corner, ""
        self.figure.add(
            Stroke((top, corner, right), "medium"),
            Label(top, _titled(y), toward=1j, small=True),
            Label(Spot(self.at((x.low + x.high) / 2, y.low), -5j), _titled(x), toward=-1j, small=True),
            Stroke((Spot(corner, -9 - 6j), Spot(top.at, 5j)), "none"),
        )
        if y.low < 0 < y.high:
            self.figure.add(Stroke((self.at(x.low, 0), self.at(x.high, 0))))
        ticks = [(self.at(value, y.low), -1j, x.unit.number(value)) for value in x.ticks(11)]
        ticks += [(self.at(x.low, value), -1, y.unit.number(value)) for value in levels]
        for at, out, words in ticks:
            self.figure.add(
                Stroke((at, Spot(at, 1.2 * out))), Label(Spot(at, 1.2 * out), words, toward=out, small=True)
            )

    def at(self, x: float, y: float) -> complex:
        return complex(x * self.stretch, y)

    def across(self, reading: Value) -> Value:
        """A length measured from left to right, read by the scale of the abscissa."""
        return self.board.calculate(ToScale(1 / self.stretch), reading)

    def area(self, outline: shapely.Polygon | shapely.MultiPolygon) -> Value:
        """Of a shape on the graph, in the product of its axes' units."""
        tracing = partial(actions.planimeter, outline, 10 * (self.scale.settled or 1))
        return self.across(Value(self.board, self._do(tracing)))

    def region(self, x: ArrayLike, y: ArrayLike) -> shapely.Polygon:
        """Shade the area between a curve and the axis, and return it."""
        xs, ys = np.asarray(x, float), np.asarray(y, float)
        xs, ys = np.concatenate([xs[:1], xs, xs[-1:]]), np.concatenate([[0], ys, [0]])
        self.curve(xs, ys, "heavy", fill="shade")
        return shapely.Polygon(np.stack([xs * self.stretch, ys], 1))

    def centroid(self, outline: shapely.Polygon) -> tuple[Value, Value]:
        at = complex(outline.centroid.x, outline.centroid.y)
        self.ink(Disc(at, 0.6, "ink"))
        return self.read(at)

    def read(self, at: complex) -> tuple[Value, Value]:
        """The abscissa and the ordinate of a point of a curve."""
        point, axis = self.start(at), self.line(self.start(complex(at.real, 0)), 0.0, "none")
        upright = self.line(self.start(complex(0, at.imag)), 90.0, "none")
        return self.across(-self.offset(point, upright)), self.offset(point, axis)

    def curve(self, x: ArrayLike, y: ArrayLike, pen: Pen = "heavy", label: str = "", fill: Fill = "none") -> None:
        points = np.asarray(x) * self.stretch + 1j * np.asarray(y)
        stride = math.ceil(len(points) / (2 * _MOST_POINTS))
        drawn = tuple(map(complex, (*points[:-1:stride], points[-1])))
        self.ink(Stroke(drawn, pen, fill, closed=fill != "none"))
        if label:
            peak = max(drawn, key=lambda point: abs(point.imag))
            self.ink(Label(peak, label, toward=1j if peak.imag >= 0 else -1j, small=True))


def padded(low: float, high: float) -> tuple[float, float]:
    """A range that keeps its curve off the foot of the graph."""
    return low - 0.05 * (high - low) * bool(low), high


def _titled(axis: Axis) -> str:
    return axis.title + f" ({axis.unit.symbol})" * bool(axis.unit.symbol)


def plotted(
    board: Board,
    name: str,
    caption: str,
    x: tuple[str, Dimension, Unit, ArrayLike],
    y: tuple[str, Dimension, Unit, ArrayLike],
    size_mm: tuple[float, float] = (150, 48),
) -> Graph:
    """Empty axes that hold these values and zero. Each axis is its title, dimension, unit and values."""
    across, up = ((min(float(np.min(axis[3])), 0.0), max(float(np.max(axis[3])), 0.0)) for axis in (x, y))
    return Graph(board, name, caption, Axis(*x[:3], *across, size_mm[0]), Axis(*y[:3], *padded(*up), size_mm[1]))
