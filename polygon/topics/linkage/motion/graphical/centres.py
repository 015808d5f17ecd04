"""Instantaneous centres by Kennedy's theorem: the three centres of any three links lie on one line."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import shapely

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing, symbol
from polygon.basics.plane import cross, direction, heading
from polygon.drafting.diagram import Diagram, Line, Point, sides_of
from polygon.drafting.marks import Disc, Figure, Label, Spot, Stroke
from polygon.drafting.symbols import arc, arrow, produced
from polygon.reading.units import LENGTH
from polygon.topics.linkage.motion.graphical.space import Space

MAX_BODIES = 8
_NEAR, _FAR = 0.9, 1e5  # beyond the chain by so many times its size: off the page, and at infinity

Pair = tuple[int, int]
Centre = Point | Line  # a centre at infinity is any line that runs towards it


@dataclass
class Centres:
    diagram: Diagram
    circle: Figure
    found: dict[Pair, Centre]
    primary: set[Pair]
    missing: list[Pair]


def centre_name(pair: Pair) -> str:
    return f"I{pair[0]}{pair[1]}"


def _symbol(pair: Pair) -> str:
    return symbol("I", f"{pair[0]}{pair[1]}")


def _pair(a: int, b: int) -> Pair:
    return min(a, b), max(a, b)


class _Kennedy:
    def __init__(self, space: Space) -> None:
        self.space, self.chain, self.board = space, space.chain, space.board
        scale = replace(space.diagram.scale, key="centres", least_mm=85)
        self.diagram = Diagram(self.board, "centres", "Instantaneous centres", scale)
        self.found: dict[Pair, Centre] = {}
        corners = shapely.MultiPoint([(p.at.real, p.at.imag) for p in space.points.values()])
        left, low, right, high = corners.bounds
        self.size = max(right - left, high - low)
        self.middle = complex(left + right, low + high) / 2
        reach = _NEAR * self.size
        self.window = shapely.box(left - reach, low - reach, right + reach, high + reach)

    def mark_primary(self) -> None:
        d, number = self.diagram, self.chain.number
        d.step("Each pin is the centre of the links it joins. That of a slide is at infinity, square to the guide.")
        for point, bodies in self.chain.carriers.items():
            for first, second in combinations(bodies, 2):
                self._mark(_pair(number(first), number(second)), self.space.points[point])
        for slider, guide in self.space.guides.items():
            line = d.perpendicular(self.space.points[slider.point], guide, "none")
            self._mark(_pair(number(slider.block), number(slider.guide)), line)

    def find(self, pair: Pair) -> bool:
        d, lines = self.diagram, list[tuple[Line | None, Pair, Pair]]()
        for third in range(1, len(self.chain.bodies) + 1):
            one, other = _pair(pair[0], third), _pair(pair[1], third)
            if one in self.found and other in self.found and self._distinct(self.found[one], self.found[other]):
                lines.append((self._through(self.found[one], self.found[other]), one, other))
        crossings = [(self._sharpness(a[0], b[0]), a, b) for a, b in combinations(lines, 2)]
        sharpness, first, second = max(crossings, key=lambda crossing: crossing[0], default=(-1.0, None, None))
        if first is None or second is None or sharpness < 0:
            return False
        drawn = [line for line in (first[0], second[0]) if line]
        centre: Centre = drawn[0]
        if len(drawn) == 2 and sides_of(*drawn) and abs(d.peek(drawn[0], drawn[1], 0) - self.middle) < _FAR * self.size:
            centre = d.cross(drawn[0], drawn[1])
        names = [f"{_symbol(one)}{_symbol(other)}" for _, one, other in (first, second)]
        d.step(f"{_symbol(pair)} lies on {listing(names)}" + (", at infinity." if isinstance(centre, Line) else "."))
        for line, one, other in (first, second):
            points = [c.at for c in (self.found[one], self.found[other], centre) if isinstance(c, Point)]
            if line:
                points.sort(key=lambda point, way=line.way: (point / way).real)  # type: ignore[misc]
                self._rule(points[0], points[-1])
        self._mark(pair, centre)
        return True

    def _distinct(self, first: Centre, second: Centre) -> bool:
        if isinstance(first, Point) and isinstance(second, Point):
            return abs(first.at - second.at) > 1e-6 * self.size
        return not (isinstance(first, Line) and isinstance(second, Line)) or bool(sides_of(first, second))

    def _through(self, first: Centre, second: Centre) -> Line | None:
        """None is the line at infinity."""
        if isinstance(first, Line):
            return None if isinstance(second, Line) else self.diagram.parallel(second, first, "none")
        return self.diagram.join(first, second) if isinstance(second, Point) else self._through(second, first)

    def _sharpness(self, first: Line | None, second: Line | None) -> float:
        """How well two lines fix a point; negative if they are the same line."""
        if first is None or second is None:
            return -1.0 if first is second else 2.0
        sine, apart = abs(cross(first.way, second.way)), abs(cross(first.way, second.origin - first.origin))
        return sine if sine > 1e-6 or apart > 1e-6 * self.size else -1.0

    def _clipped(self, start: complex, end: complex) -> list[complex]:
        inside = shapely.LineString([(start.real, start.imag), (end.real, end.imag)]).intersection(self.window)
        return [complex(x, y) for x, y in shapely.get_coordinates(inside)]

    def _rule(self, start: complex, end: complex) -> None:
        if len(ends := self._clipped(start, end)) == 2:
            self.diagram.ink(produced(ends[0], ends[1], beyond_mm=2))

    def _mark(self, pair: Pair, centre: Centre) -> None:
        d, name = self.diagram, _symbol(pair)
        self.found[pair] = centre
        if isinstance(centre, Line):
            start = centre.origin if abs(centre.origin - self.middle) < 2 * self.size else self.middle
            d.ink(*arrow(Spot(start, 3 * centre.way), direction(centre.way), f"{name} at ∞", pen="thin"))
            return
        self.board.report(f"{centre_name(pair)}.x", d.along(self.space.origin, centre, self.space.across))
        self.board.report(f"{centre_name(pair)}.y", d.offset(centre, self.space.across))
        if self.window.covers(shapely.Point(centre.at.real, centre.at.imag)):
            d.ink(Disc(centre.at, 0.6, "ink"), Label(centre.at, name, clear_mm=1.2, letter=True))
        else:
            edge = max(self._clipped(self.middle, centre.at), key=lambda point: abs(point - self.middle))
            further = self.space.units.show(abs(centre.at - edge), LENGTH, 3)
            d.ink(*arrow(edge, direction(centre.at - edge), f"{name}, {further} on", length_mm=7, pen="thin"))

    def measure_speeds(self, omega: float) -> None:
        """A link shares the velocity of its centre with the crank, so ω₂·I₁₂I₂ₖ = ωₖ·I₁ₖI₂ₖ."""
        d, shaft = self.diagram, self.found[1, 2]
        for link in self.chain.links[1:]:
            k = self.chain.number(link)
            own, shared = self.found.get((1, k)), self.found.get((2, k))
            if (
                isinstance(shaft, Point)
                and isinstance(own, Point)
                and isinstance(shared, Point)
                and self._distinct(own, shared)
            ):
                line = d.join(own, shared)
                self.board.report(
                    f"{link.name}.omega.centres", d.along(shaft, shared, line) / d.along(own, shared, line) * omega
                )


def construct_centres(space: Space) -> Centres:
    count = len(space.chain.bodies)
    if count > MAX_BODIES:
        raise CaseError(
            f"centres are drawn for up to {MAX_BODIES} links, and this chain has {count}; remove them", "show"
        )
    kennedy = _Kennedy(space)
    kennedy.mark_primary()
    primary, pairs = set(kennedy.found), list(combinations(range(1, count + 1), 2))
    while any(kennedy.find(pair) for pair in pairs if pair not in kennedy.found):
        pass
    if space.chain.driver.speed and not space.chain.driver.slider:
        kennedy.measure_speeds(space.chain.driver.speed)
    circle = Figure("circle", "Circle diagram", None, note="Full lines: by inspection. Dashed: by Kennedy's theorem.")
    corners = {k: 18 * heading(180 + 180 / count - 360 * (k - 1) / count) for k in range(1, count + 1)}
    circle.add(
        arc(0, 18),
        *(Stroke((corners[a], corners[b]), "heavy" if (a, b) in primary else "dashed") for a, b in kennedy.found),
    )
    for k, corner in corners.items():
        circle.add(Disc(corner, 0.7, "ink"), Label(corner, str(k), toward=corner, clear_mm=0.7))
    return Centres(
        kennedy.diagram, circle, kennedy.found, primary, [pair for pair in pairs if pair not in kennedy.found]
    )
