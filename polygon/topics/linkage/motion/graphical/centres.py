"""Instantaneous centres by Kennedy's theorem: the three centres of any three links lie on one line."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import combinations
from math import comb

import shapely

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, degrees, listing, symbol
from polygon.basics.plane import cross, direction, dot, heading
from polygon.drafting.diagram import Diagram, Line, Point, sides_of
from polygon.drafting.marks import Disc, Figure, Label, Spot, Stroke
from polygon.drafting.symbols import arc, arrow, produced
from polygon.reading.units import LENGTH
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.graphical.readings import OptionalStep, read_coordinates, with_sense
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity

MAX_BODIES = 8
# Distances beyond the chain, in sizes of the chain.
_MARGIN = 0.4  # to which lines run towards a centre that is off the sheet
_ON_SHEET = 1.6
_INFINITE = 1e5

Pair = tuple[int, int]
Centre = Point | Line  # a centre at infinity is any line that runs towards it


@dataclass
class Centres:
    diagram: Diagram
    circle: Figure
    found: dict[Pair, Centre]
    missing: list[Pair]
    speeds: list[Body]  # the links whose angular velocities the centres give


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
        self.sheet = corners.envelope.buffer(_ON_SHEET * self.size, join_style="mitre")
        self.window = corners.envelope.buffer(_MARGIN * self.size, join_style="mitre")
        self.places: dict[Pair, str] = {}  # where each centre lies, in words

    def mark_primary(self) -> None:
        d, number = self.diagram, self.chain.number
        count = len(self.chain.bodies)
        words = f"The chain's {count} links have {count} × {count - 1} / 2 = {comb(count, 2)} instantaneous centres."
        d.step(f"{words} Each pin is the centre of the links that it joins.")
        if self.chain.sliders:
            self.board.remark("The centre of a slide is at infinity, square to the guide.")
        for point, bodies in self.chain.carriers.items():
            for first, second in combinations(bodies, 2):
                self._mark(_pair(number(first), number(second)), self.space.points[point], f"at the pin {point}")
        for slider, guide in self.space.guides.items():
            line = d.perpendicular(self.space.points[slider.point], guide, "none")
            self._mark(
                _pair(number(slider.block), number(slider.guide)),
                line,
                f"square to the {slider.path} of {slider.point}",
            )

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
        if (
            len(drawn) == 2
            and sides_of(*drawn)
            and abs(d.peek(drawn[0], drawn[1], 0) - self.middle) < _INFINITE * self.size
        ):
            centre = d.cross(drawn[0], drawn[1])
        names = [f"{_symbol(one)}{_symbol(other)}" for _, one, other in (first, second)]
        place = f"on {listing(names)}"
        far = ", at infinity" if isinstance(centre, Line) else ""
        d.step(f"By Kennedy's theorem, {_symbol(pair)} lies {place}{far}.")
        for line, one, other in (first, second):
            points = [c.at for c in (self.found[one], self.found[other], centre) if isinstance(c, Point)]
            if line:
                self._rule(points, line.way)
        self._mark(pair, centre, place)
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

    def _is_on_sheet(self, at: complex) -> bool:
        return bool(self.sheet.covers(shapely.Point(at.real, at.imag)))

    def _clipped(self, start: complex, end: complex) -> list[complex]:
        inside = shapely.LineString([(start.real, start.imag), (end.real, end.imag)]).intersection(self.window)
        return [complex(x, y) for x, y in shapely.get_coordinates(inside)]

    def _rule(self, points: list[complex], way: complex) -> None:
        """A line through centres. It stops short of any that is off the sheet."""
        points = sorted(points, key=lambda point: dot(way, point))
        drawn = [*filter(self._is_on_sheet, points), *self._clipped(points[0], points[-1])]
        drawn.sort(key=lambda point: dot(way, point))
        if len(drawn) > 1 and drawn[0] != drawn[-1]:
            self.diagram.ink(produced(drawn[0], drawn[-1], beyond_mm=2))

    def _mark(self, pair: Pair, centre: Centre, place: str) -> None:
        d, name = self.diagram, _symbol(pair)
        self.found[pair], self.places[pair] = centre, place
        if isinstance(centre, Line):
            start = centre.origin if abs(centre.origin - self.middle) < 2 * self.size else self.middle
            d.ink(*arrow(Spot(start, 3 * centre.way), direction(centre.way), f"{name} at ∞", pen="thin"))
        elif self._is_on_sheet(centre.at):
            d.ink(Disc(centre.at, 0.6, "ink"), Label(centre.at, name, clear_mm=1.2, letter=True))
        else:
            edge = max(self._clipped(self.middle, centre.at), key=lambda point: abs(point - self.middle))
            further = self.space.units.show(abs(centre.at - edge), LENGTH, 3)
            d.ink(*arrow(edge, direction(centre.at - edge), f"{name}, {further} on", length_mm=7, pen="thin"))

    def tabulate(self) -> None:
        unit, rows = self.space.units.of(LENGTH), []
        for pair, centre in sorted(self.found.items()):
            if isinstance(centre, Point):
                at = ", ".join(unit.number(round(part, 9)) for part in (centre.at.real, centre.at.imag))
            else:
                at = f"at infinity, towards {degrees(direction(centre.way))}"
            links = listing(self.chain.bodies[number - 1].name for number in pair)
            rows.append([_symbol(pair), links, self.places[pair], at])
        self.diagram.step("Tabulate the centres.")
        self.board.tabulate(
            Grid("Instantaneous centres", ["Centre", "Of", "Lies", f"x, y ({unit.symbol})"], rows, "lllr")
        )

    def measure_coordinates(self) -> None:
        fixed = {self.space.points[name] for name in self.chain.frame.points}
        for pair, centre in sorted(self.found.items()):
            name = centre_name(pair)
            if not isinstance(centre, Point):
                continue
            if centre in fixed:
                for quantity, value in zip(r.coordinates(name), (centre.at.real, centre.at.imag), strict=True):
                    self.board.given(quantity, value, listed=False)
            elif self.space.is_origin_near and self._is_on_sheet(centre.at):
                read_coordinates(self.diagram, centre, name, _symbol(pair), self.space.across, self.chain.size)

    def find_speed(self, link: Body) -> bool:
        """A link shares the velocity of its centre with the crank. Returns whether the centres give its speed."""
        number = self.chain.number(link)
        pairs = (1, 2), (1, number), (2, number)
        shaft, own, shared = (self.found.get(pair) for pair in pairs)
        if not (isinstance(shaft, Point) and isinstance(own, Point) and isinstance(shared, Point)):
            return False
        if not self._distinct(own, shared):
            return False
        if not (self._is_on_sheet(own.at) and self._is_on_sheet(shared.at)):
            return True

        crank, working = self.chain.driver.body, self.space.working
        wanted = r.by_centres(r.omega(link))
        words = f"{_symbol(pairs[2])} has one velocity, as a point of {crank.name} or of {link.name}."
        step = OptionalStep(self.diagram, words, serves=[wanted])
        self._rule([shaft.at, own.at, shared.at], shared.at - own.at)
        radii = [self._distance(step, pair, pairs[2]) for pair in pairs[:2]]
        radius = with_sense(self.board, radii[0], dot(shared.at - shaft.at, shared.at - own.at))
        working.find(wanted, r.SHARED_VELOCITY, {r.OTHER_OMEGA: r.omega(crank), r.RADIUS: radius, r.LENGTH: radii[1]})
        return True

    def _distance(self, step: OptionalStep, first: Pair, second: Pair) -> Quantity:
        """Between two centres: measured, unless they are two pins of one link."""
        start, end = self.found[first], self.found[second]
        assert isinstance(start, Point) and isinstance(end, Point)
        for link in self.chain.links:
            pins = {self.space.points[name]: name for name in link.points}
            if start in pins and end in pins and start is not end:
                return self.space.working.distance(link, pins[start], pins[end])
        name, letters = f"{centre_name(first)}-{centre_name(second)}", _symbol(first) + _symbol(second)
        distance = Quantity(name, letters, "Distance between the centres", LENGTH, size=self.chain.size)
        step.read(distance, self.diagram.length(start, end))
        return distance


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
    kennedy.tabulate()
    kennedy.measure_coordinates()
    speeds = []
    if space.chain.driver.speed and not space.chain.driver.slider:
        speeds = [link for link in space.chain.links[1:] if kennedy.find_speed(link)]
    space.board.step("")  # so that nothing done afterwards brings an optional step with it
    missing = [pair for pair in pairs if pair not in kennedy.found]
    return Centres(kennedy.diagram, _circle_diagram(count, kennedy.found, primary), kennedy.found, missing, speeds)


def _circle_diagram(count: int, found: Iterable[Pair], primary: set[Pair]) -> Figure:
    circle = Figure("circle", "Circle diagram", None, note="Full lines: by inspection. Dashed: by Kennedy's theorem.")
    corners = {k: 18 * heading(180 + 180 / count - 360 * (k - 1) / count) for k in range(1, count + 1)}
    circle.add(
        arc(0, 18),
        *(Stroke((corners[a], corners[b]), "heavy" if (a, b) in primary else "dashed") for a, b in found),
    )
    for k, corner in corners.items():
        circle.add(Disc(corner, 0.7, "ink"), Label(corner, str(k), toward=corner, clear_mm=0.7))
    return circle
