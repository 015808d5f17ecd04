"""Finding a place for each label where it touches no other label and no heavy line."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from polygon.basics.plane import unit
from polygon.sheets.lettering import Lettering
from polygon.sheets.primitives import PENS, Box, Item, Measurable, Path, Ring, Text, flattened, rectangle

CLEARANCE_MM = 0.45
_BESIDE_MM = (0.9, 2.0)
_ON_LEADER_MM = ((4.5, 7.0, 10.0, 14.0), (19.0, 25.0, 32.0, 40.0, 50.0, 65.0))
_AROUND = np.exp(2j * np.pi * np.arange(24) / 24)
_ALONG = np.array([0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76])
_CROSSING_COST = 9.0
_MOST_LED, _MANY = 24, 60

Complexes = NDArray[np.complex128]
Floats = NDArray[np.float64]


class CrowdedError(Exception):
    """A label has no free place within the bounds."""


@dataclass(frozen=True)
class Request:
    lettering: Lettering
    size: float
    start: complex
    end: complex  # the same as start, unless the label belongs to a line
    toward: complex
    clear_mm: float
    colour: str


def _coordinates(points: Complexes) -> Floats:
    return np.stack([points.real, points.imag], axis=-1)


def _segments(ends: list[tuple[complex, complex]]) -> NDArray[np.object_]:
    return np.asarray(shapely.linestrings(_coordinates(np.array(ends, complex).reshape(-1, 2))))


class Placer:
    def __init__(self, linework: Iterable[Item], bounds: Box, count: int) -> None:
        # Among very many labels, the first free place will do: a search for better ones grows with their square.
        self.bounds, self.hurried = bounds, count > _MANY
        heavy: list[tuple[complex, complex]] = []
        light: list[tuple[complex, complex]] = []
        solids = []
        for item in flattened(linework):
            if isinstance(item, Ring):
                solids.append(shapely.Point(item.centre.real, item.centre.imag).buffer(item.radius, 4))
            elif isinstance(item, Measurable):
                heavy.append((item.tail, item.tip))
            elif isinstance(item, Path) and (item.pen != "none" or item.fill == "ink"):
                ends = pairwise(item.points + item.points[:1] * item.closed)
                (heavy if PENS[item.pen][0] >= PENS["medium"][0] or item.fill == "ink" else light).extend(ends)
        self.heavy = shapely.STRtree([*_segments(heavy), *solids])
        self.light = shapely.STRtree(_segments(light))
        self.taken: list[Box] = []
        self._leader_tree = shapely.STRtree([])
        self.leaders: list[shapely.Geometry] = []

    def place(self, request: Request) -> list[Item]:
        best: tuple[float, complex, complex, complex, bool] | None = None
        for gaps in (_BESIDE_MM, *_ON_LEADER_MM):
            if best is not None and (self.hurried or best[0] < gaps[0] + 1):
                break
            found = self._best(request, gaps)
            if found is not None and (best is None or found[0] < best[0]):
                best = found
        if best is None:
            raise CrowdedError(request.lettering.text)
        _, centre, root, reach, crosses = best
        shape = request.lettering
        start = centre + request.size * complex(-shape.width, shape.above - shape.below) / 2
        text = Text(start, shape, request.size, request.colour)
        self.taken.append(text.box)
        items: list[Item] = []
        if crosses:  # break the faint line, as a drafter would
            left, top, right, foot = text.box
            items.append(rectangle((left - 0.15, top - 0.15, right + 0.15, foot + 0.15), "none", "white"))
        if reach != root:
            items.append(Path((root, reach), colour=request.colour))
            self.leaders.extend(_segments([(root, reach)]))
            self._leader_tree = shapely.STRtree(self.leaders)
        return [*items, text]

    def _best(self, request: Request, gaps: tuple[float, ...]) -> tuple[float, complex, complex, complex, bool] | None:
        """The cheapest free place at these gaps: its cost, centre, leader, and whether it is on a faint line."""
        shape, led = request.lettering, gaps is not _BESIDE_MM
        half = request.size * complex(shape.width, shape.above + shape.below) / 2
        on_line = abs(request.end - request.start) > 1 and not led
        ways = 1j * unit(request.end - request.start) * np.array([1, -1]) if on_line else _AROUND[:: 1 + self.hurried]
        along = _ALONG if on_line else _ALONG[: 1 if request.end == request.start or self.hurried else 3]
        way, fraction, gap = (grid.ravel() for grid in np.meshgrid(ways, along, gaps))
        anchors = request.start + fraction * (request.end - request.start)
        reaches = anchors + way * (request.clear_mm + gap)
        if on_line:
            centres = reaches + way * (np.abs(way.real) * half.real + np.abs(way.imag) * half.imag)
        else:
            square = way / np.maximum(np.abs(way.real), np.abs(way.imag))
            centres = reaches + square.real * half.real + 1j * square.imag * half.imag
        low, high = centres - half - CLEARANCE_MM * (1 + 1j), centres + half + CLEARANCE_MM * (1 + 1j)
        left, top, right, foot = self.bounds
        free = (low.real >= left) & (low.imag >= top) & (high.real <= right) & (high.imag <= foot)
        if self.taken:
            x0, y0, x1, y1 = np.array(self.taken).T[:, :, None]
            free &= ~((low.real <= x1) & (high.real >= x0) & (low.imag <= y1) & (high.imag >= y0)).any(0)
        cost = gap + 5 * np.abs(fraction - 0.5) + 0.9 * (1 - (way * np.conj(unit(request.toward))).real)
        kept = np.flatnonzero(free)
        if not len(kept):
            return None
        boxes = shapely.box(low.real[kept], low.imag[kept], high.real[kept], high.imag[kept])
        clear = (_hits(self.heavy, boxes) == 0) & (_hits(self._leader_tree, boxes) == 0)
        if not clear.any():
            return None
        # Leaders are dear to test in a crowded figure, so only the likeliest places go on.
        order = np.argsort(np.round(cost[kept][clear], 6), kind="stable")[
            : 4 if self.hurried else _MOST_LED if led else None
        ]
        kept, boxes = kept[clear][order], boxes[clear][order]
        way, anchors, reaches, centres, cost = (column[kept] for column in (way, anchors, reaches, centres, cost))
        crossed = _hits(self.light, boxes)
        cost += _CROSSING_COST * np.sqrt(crossed)
        roots = anchors + way * request.clear_mm
        if led:
            reaches = reaches - 0.4 * way
            leaders = shapely.linestrings(_coordinates(np.stack([roots + way, reaches], axis=1)))
            labels = shapely.STRtree(shapely.box(*np.reshape(self.taken, (-1, 4)).T))
            cost += (
                1 + 3 * _hits(self.heavy, leaders) + 25 * _hits(labels, leaders) + 4 * _hits(self._leader_tree, leaders)
            )
        elif on_line and not self.hurried:  # beside two lines at once, a label could belong to either
            cost += 1.5 * np.maximum(_hits(self.heavy, shapely.buffer(boxes, 1.3, quad_segs=1)) - 1, 0)
        k = int(np.argmin(np.round(cost, 6)))
        root = complex(roots[k])
        return (
            float(cost[k]),
            complex(centres[k]),
            root,
            complex(reaches[k]) if led else root,
            bool(crossed[k]),
        )


def _hits(tree: shapely.STRtree, shapes: object) -> NDArray[np.intp]:
    queries = np.asarray(shapes)
    return np.bincount(tree.query(queries, predicate="intersects")[0], minlength=len(queries))
