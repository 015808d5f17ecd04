"""The working of an excess torque of straight segments: similar triangles, and the areas of simple shapes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from polygon.basics.notation import Grid
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, ENERGY
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.integrals import Corner, Excess
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity

_MOST_LINES, _MOST_ROWS = 6, 40
_SAME_ANGLE = 1e-6


@dataclass(frozen=True)
class _Point:
    """A corner or a crossing, with its quantities."""

    name: str
    corner: Corner
    angle: Quantity
    excess: Quantity

    @property
    def height(self) -> Term:
        return self.excess if self.corner.excess else 0


class Segments:
    """`is_whole` unless there are harmonics as well."""

    def __init__(
        self, page: Calculation, excess: Excess, crossings: Mapping[Quantity, float], units: Units, *, is_whole: bool
    ) -> None:
        self.page, self.excess, self.units, self.is_whole = page, excess, units, is_whole
        self.corners = [_numbered(number, corner) for number, corner in enumerate(excess.corners(), 1)]
        self.crossings = {angle: self._crossing(angle, at) for angle, at in crossings.items()}
        self.used: list[Quantity] = []
        self._tabulate()

    def _crossing(self, angle: Quantity, at: float) -> _Point:
        drive, load = 0.0, 0.0  # where the segments are the whole of the excess, it is nil
        if not self.is_whole:
            drive, load = map(float, self.excess.straight_at(np.array([at]))[0])
        letter = angle.words.split()[-1]
        return _Point(letter, Corner(at, drive, load), angle, r.EXCESS.of(letter))

    def _tabulate(self) -> None:
        page, unit, points = self.page, self.units.of(COUPLE), self.corners
        if len(points) > _MOST_ROWS:
            wanted = [point.corner.angle for point in self.crossings.values()]
            wanted += [page[r.ANGLE] % self.excess.cycle] if r.ANGLE in page else []
            beside = {point for at in wanted for point in self._around(at)}
            points = [point for point in points if point in beside]
        if not self.is_whole:
            points = sorted([*points, *self.crossings.values()], key=lambda point: point.corner.angle)

        apart = "" if self.is_whole else ", leaving the harmonics aside"
        page.step(
            f"Take the load from the drive at each corner of the diagram{apart}.", serves=[p.excess for p in points]
        )
        peaks = [quantity for name, quantity in page.quantities.items() if name.endswith(f".{r.PEAK.name}")]
        rows = []
        for point in points:
            if point.angle not in self.crossings:
                page.report(point.angle, point.corner.angle)
            page.report(point.excess, point.corner.excess, using=[r.MEAN_TORQUE, *peaks])
            torques = (point.corner.drive, point.corner.load, point.corner.excess)
            rows.append([point.name, ANGLE.default.show(point.corner.angle), *map(unit.number, torques)])
        self.used.append(points[0].excess)
        header = [
            "Point",
            r.ANGLE.symbol,
            *(f"{words} ({unit.symbol})" for words in ("Drive", "Load", r.EXCESS.symbol)),
        ]
        page.tabulate(Grid("Excess torque", header, rows))

    def _around(self, angle: float) -> tuple[_Point, _Point]:
        """The ends of the segment that has this angle, or that begins at it."""
        segments = list(pairwise(self.corners))
        return next((ends for ends in segments if ends[1].corner.angle > angle + _SAME_ANGLE), segments[-1])

    def how_to_solve(self) -> str:
        if self.is_whole:
            return "On a sloping segment, similar triangles give the place."
        return "With both segments and harmonics there is no simple formula for the roots."

    def find_crossing(self, angle: Quantity, near: float) -> bool:
        """Write the line for the crossing that is near this angle, if a formula gives it."""
        if not self.is_whole:
            return False
        start, end = self._around(near)
        if abs(start.corner.angle - near) < _SAME_ANGLE or start.corner.excess * end.corner.excess >= 0:
            self.page.searched(angle, near, f"the angle of corner {start.name}", using=[start.excess])
        else:
            swaps = _ends(start, end) | {r.ANGLE: angle}
            if not start.corner.angle:
                swaps[r.START_ANGLE] = 0
            self.page.find(angle, r.SEGMENT_CROSSES.where(swaps))
        return True

    def find_excess(self, angle: float) -> bool:
        """Write the line for the excess at the given angle, if a formula gives it."""
        if not (self.is_whole and 0 <= angle < self.excess.cycle):
            return False
        self.page.find(r.EXCESS, r.ALONG_SEGMENT.where(_ends(*self._around(angle))))
        return True

    def find_areas(self, slowest: Quantity, fastest: Quantity) -> list[Quantity]:
        """From one crossing to the other, going whichever way round the cycle has fewer pieces."""
        start, end = self.crossings[slowest], self.crossings[fastest]
        pieces = self._pieces(start, end)
        if self.is_whole:
            first, last = sorted((start, end), key=lambda point: point.corner.angle)
            pieces = min(self._pieces(first, last), self._pieces(last, first), key=len)
        if len(pieces) > _MOST_LINES or len(self.corners) > _MOST_ROWS:
            return [self._tabulate_areas(pieces, [slowest, fastest])]
        self.page.remark("Cut it into simple shapes at the corners.")
        return [self._find_area(*piece) for piece in pieces]

    def _pieces(self, start: _Point, end: _Point) -> list[tuple[_Point, _Point]]:
        """Onward from one crossing to another, and through the end of the cycle if need be."""
        if start.corner.angle < end.corner.angle:
            return self._between(start, end)
        return self._between(start, self.corners[-1]) + self._between(self.corners[0], end)

    def _between(self, start: _Point, end: _Point) -> list[tuple[_Point, _Point]]:
        low, high = start.corner.angle, end.corner.angle
        pieces = []
        for first, last in pairwise(self.corners):
            if min(last.corner.angle, high) - max(first.corner.angle, low) > _SAME_ANGLE:
                first = start if first.corner.angle < low - _SAME_ANGLE else first
                last = end if last.corner.angle > high + _SAME_ANGLE else last
                if first.corner.excess or last.corner.excess:
                    pieces.append((first, last))
        return pieces

    def _find_area(self, start: _Point, end: _Point) -> Quantity:
        swaps = _ends(start, end)
        relation, shape = r.TRAPEZIUM, "Trapezium"
        if not (start.corner.excess and end.corner.excess):
            shape = "Triangle"
        elif math.isclose(start.corner.excess, end.corner.excess):
            relation, shape = r.OBLONG, "Rectangle"
            del swaps[r.END_TORQUE]
        area = r.LOOP.of(f"{start.name}–{end.name}", words=f"{shape} from {start.name} to {end.name}")
        self.page.find(area, relation.where(swaps | {r.LOOP: area}))
        return area

    def _tabulate_areas(self, pieces: Sequence[tuple[_Point, _Point]], using: Sequence[Quantity]) -> Quantity:
        torque, energy = self.units.of(COUPLE), self.units.of(ENERGY)
        angles = np.array([point.corner.angle for piece in pieces for point in piece]).reshape(-1, 2)
        heights = np.array([point.corner.excess for piece in pieces for point in piece]).reshape(-1, 2)
        ends = {r.START_ANGLE: angles[:, 0], r.END_ANGLE: angles[:, 1]}
        areas = r.TRAPEZIUM.value(r.LOOP, ends | {r.START_TORQUE: heights[:, 0], r.END_TORQUE: heights[:, 1]})
        self.page.remark("Cut it into trapezia at the corners. Each is its mean height times its width in radians.")
        if len(pieces) <= _MOST_ROWS:
            header = ["From", "To", f"Mean height ({torque.symbol})", f"Area ({energy.symbol})"]
            rows = [
                [*map(ANGLE.default.show, span), torque.number(float(np.mean(both))), energy.number(float(area))]
                for span, both, area in zip(angles, heights, areas, strict=True)
            ]
            self.page.tabulate(Grid("Trapezia", header, rows))
        whole = r.LOOP.of("s", words="Area of the trapezia")
        self.page.searched(whole, float(np.sum(areas)), f"the sum of all {len(pieces)}", using)
        return whole


def _numbered(number: int, corner: Corner) -> _Point:
    name = str(number)
    return _Point(name, corner, r.ANGLE.of(f"corner {name}", below=name), r.EXCESS.of(f"corner {name}", below=name))


def _ends(start: _Point, end: _Point) -> dict[Quantity, Term]:
    return {r.START_ANGLE: start.angle, r.END_ANGLE: end.angle, r.START_TORQUE: start.height, r.END_TORQUE: end.height}
