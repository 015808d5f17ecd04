"""Curves plotted point by point, and the loops that two of them enclose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
import shapely
from numpy.typing import NDArray

from polygon.topics.flywheel.problem import Curve

Array = NDArray[np.float64]

HAIR = 1e-10  # of the cycle
_SAMPLES = 1440
NIL = 1e-7  # of the greatest ordinate


@dataclass(frozen=True)
class Loop:
    """A stretch of the cycle in which one curve keeps to one side of the other."""

    sign: int  # +1 where the first is above
    start: float
    end: float
    pieces: tuple[shapely.Polygon, ...]  # more than one where the curves touch

    @property
    def outline(self) -> shapely.MultiPolygon:
        return shapely.MultiPolygon(self.pieces)


def abscissae(curves: Sequence[Curve], cycle: float) -> Array:
    """Where to plot. There is a point a hair either side of each corner, so that a step stands upright."""
    corners = [angle + phase for curve in curves for angle, _ in curve.corners for phase in curve.phases]
    beside = np.add.outer(corners, [-HAIR * cycle, HAIR * cycle]).ravel() % cycle
    is_curved = any(curve.harmonics for curve in curves)
    evenly = np.linspace(0, cycle, _SAMPLES + 1 if is_curved else 2)
    return np.unique(np.clip(np.concatenate([evenly, beside]), HAIR * cycle, (1 - HAIR) * cycle))


def ordinates(curve: Curve, cycle: float, x: Array, phases: Sequence[float]) -> Array:
    y, largest = np.zeros_like(x), 0.0
    for phase in phases:
        y += curve.mean
        for order, sine, cosine in curve.harmonics:
            turned = np.radians(order * (x - phase))
            y += sine * np.sin(turned) + cosine * np.cos(turned)
        if curve.corners:
            angles, torques = np.array(curve.corners).T
            y += np.interp((x - phase) % cycle, angles, torques)
        largest = max(largest, float(np.abs(y).max()))
    y[np.abs(y) < 1e-12 * largest] = 0.0  # where the cylinders cancel
    return y


def mean_height(x: Array, y: Array) -> float:
    return float(np.sum(np.diff(x) * (y[1:] + y[:-1]) / 2) / (x[-1] - x[0]))


def loops_between(x: Array, first: Array, second: Array, stretch: float) -> list[Loop]:
    """In order. `stretch` turns an abscissa into the graph's own unit."""
    gap = first - second
    gap[np.abs(gap) <= NIL * np.abs([first, second]).max()] = 0.0
    x, second, gap = _with_crossings(x, second, gap)
    signs = np.sign(gap).astype(int)

    pieces = []
    for sign, run in groupby(range(len(x)), key=signs.__getitem__):
        inside = list(run)
        if sign:
            span = slice(max(inside[0] - 1, 0), inside[-1] + 2)
            across = np.concatenate([x[span], x[span][::-1]]) * stretch
            up = np.concatenate([second[span] + gap[span], second[span][::-1]])
            pieces.append((int(sign), float(x[span][-1]), shapely.Polygon(np.stack([across, up], 1))))

    loops, start = [], 0.0
    for sign, group in groupby(pieces, key=lambda piece: piece[0]):
        _, ends, outlines = zip(*group, strict=True)
        loops.append(Loop(sign, start, ends[-1], outlines))
        start = ends[-1]
    return loops


def _with_crossings(x: Array, y: Array, gap: Array) -> tuple[Array, Array, Array]:
    """With a further point wherever the gap changes sign."""
    k = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    share = gap[k] / (gap[k] - gap[k + 1])
    return (
        np.insert(x, k + 1, x[k] + share * (x[k + 1] - x[k])),
        np.insert(y, k + 1, y[k] + share * (y[k + 1] - y[k])),
        np.insert(gap, k + 1, 0.0),
    )
