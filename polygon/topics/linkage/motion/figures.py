"""A mechanism in outline: links, pins, blocks, guides and the frame."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import shapely

from polygon.basics.notation import degrees, symbol
from polygon.basics.plane import around, direction, dot, heading, turn, unit
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Spot, Stroke, Vector
from polygon.drafting.symbols import angle_arc, box, pin, pivot, produced
from polygon.reading.units import Unit
from polygon.topics.linkage.chain import Body, Chain, Slider
from polygon.topics.linkage.motion.graphical.space import Space

BLOCK_MM = (8.0, 5.0)


@dataclass(frozen=True)
class Outline:
    """A chain in one position."""

    chain: Chain
    points: Mapping[str, complex]
    axes: Mapping[Body, complex]

    @classmethod
    def of(cls, space: Space) -> Outline:
        points = {name: point.at for name, point in space.points.items()}
        return cls(space.chain, points, {body: space.axis(body) for body in space.chain.bodies})

    def at(self, body: Body, local: complex) -> complex:
        if body is self.chain.frame:
            return local
        name, anchor = next(iter(body.points.items()))
        return self.points[name] + self.axes[body] * (local - anchor)

    def draw(
        self, figure: Figure, steps: Mapping[Body, int] = {}, lengths: Unit | None = None, named: bool = True
    ) -> None:
        for body in self.chain.bodies:
            marks = self.frame() if body is self.chain.frame else self.body(body, lengths)
            figure.add(*marks, step=steps.get(body, 0))
        for name, bodies in self.chain.carriers.items():
            figure.add(*self.point(name, named), step=steps.get(bodies[0], 0))

    def point(self, name: str, named: bool = True) -> Iterator[Mark]:
        at, joint = self.points[name], len(self.chain.carriers[name]) > 1
        yield pin(at) if joint else Disc(at, 0.8, "ink")
        if named:
            neighbours = [
                self.points[other] for body in self.chain.carriers[name] if body.is_link for other in body.points
            ]
            away = -sum(unit(other - at) for other in neighbours if other != at)
            blocked = any(slider.point == name for slider in self.chain.sliders)
            yield Label(at, name.replace("'", "′"), toward=away, clear_mm=2.6 if blocked else 1.1, letter=True)

    def frame(self) -> Iterator[Mark]:
        chain = self.chain
        for name, at in chain.frame.points.items():
            if len(chain.carriers[name]) > 1:
                ways = [
                    unit(self.points[p] - at) for body in chain.carriers[name][1:] for p in body.points if p != name
                ]
                down = min((-1j, 1j, -1, 1), key=lambda d: max([0.6, *(dot(d, way) for way in ways)]))
                yield from pivot(at, down) if not any(s.point == name for s in chain.sliders) else _trunnion(at)
        for slider in chain.sliders:
            if slider.fixed:
                at, way = self.points[slider.point], slider.way if slider.way.real >= 0 else -slider.way
                yield produced(slider.origin, at, "centre", 9)
                if any(other.guide is slider.block for other in chain.sliders):
                    at += self._stem(slider) * 0.75
                bed = Spot(at, -0.5j * way * BLOCK_MM[1])
                yield Stroke((bed + -8 * way, bed + 8 * way), "ground")

    def _stem(self, track: Slider) -> complex:
        """The rod of a yoke, which points away from the crank."""
        outward = 1 if dot(track.way, self.points[track.point] - track.origin) >= 0 else -1
        return outward * track.way * 1.3 * self.chain.size

    def body(self, body: Body, lengths: Unit | None = None, pen: Pen = "link") -> Iterator[Mark]:
        points, slots = [self.points[name] for name in body.points], [s for s in self.chain.sliders if s.guide is body]
        if body.is_link:
            first, second = (self.points[end] for end in body.ends)
            yield Vector(first, second, body.name, pen=pen, head=False)
            if lengths:
                yield Label(first, lengths.number(body.length), second, small=True)
        elif slots:
            track = next(slider for slider in self.chain.sliders if slider.block is body)
            end = points[0] + self._stem(track)
            yield Stroke((Spot(points[0], unit(end - points[0]) * BLOCK_MM[1] / 2), end), pen)
            yield box(points[0] + self._stem(track) * 0.75, self.axes[body], *BLOCK_MM)
        else:
            yield box(points[0], self.axes[body], *BLOCK_MM)
        if len(points) > 1 + body.is_link:
            hull = shapely.MultiPoint([(p.real, p.imag) for p in points]).convex_hull
            if hull.area > 1e-6 * self.chain.size**2:
                yield Stroke(tuple(complex(*xy) for xy in shapely.get_coordinates(hull)), "heavy", "shade")
            else:
                ordered = sorted(points, key=lambda point: dot(points[1] - points[0], point))
                yield Stroke((ordered[0], ordered[-1]), pen)
        for slider in slots:
            yield from self._slot(slider, pen)

    def _slot(self, slider: Slider, pen: Pen) -> Iterator[Mark]:
        way, block = self.axes[slider.block], self.points[slider.point]
        origin = self.at(slider.guide, slider.origin)
        if slider.guide.is_link:  # the link is carried on as far as its block
            yield Stroke((self.points[slider.guide.ends[0]], origin, block, Spot(block, 7 * unit(block - origin))), pen)
            return
        reach = max(abs(block - origin), self.chain.size)
        ends = Spot(origin + reach * way, 5 * way), Spot(origin - reach * way, -5 * way)
        side = 0.5j * way * BLOCK_MM[1]
        yield Stroke((ends[0] + side, ends[1] + side, ends[1] + -side, ends[0] + -side), "heavy", closed=True)

    def crank_angle(self) -> Iterator[Mark]:
        driver = self.chain.driver
        if driver.slider:
            return
        shaft = self.chain.pivot_of(driver.body) or ""
        centre = self.points[shaft]
        angle = around(direction(self.points[next(p for p in driver.body.points if p != shaft)] - centre))
        span = turn(driver.datum, angle)
        if not driver.datum and abs(driver.position) < 360 and abs(turn(driver.position, angle)) < 1e-9:
            span = driver.position  # as the case states it, even beyond half a turn
        if abs(span) > 1e-6:
            yield Stroke((centre, Spot(centre, 11 * heading(driver.datum))))
            yield from angle_arc(centre, driver.datum, span, 7.5, degrees(abs(span)))
        others = [at for at in self.chain.frame.points.values() if at != centre]
        yield from (Stroke((centre, at), "centre") for at in others[:1])

    def sense(self, link: Body, letter: str, rate: float, taken: list[complex]) -> Iterator[Mark]:
        """A curved arrow across a link, for the way that it turns or gains speed, clear of the places taken."""
        first, second = (self.points[end] for end in link.ends)
        if self.chain.pivot_of(link) == link.ends[1]:
            first, second = second, first
        places = [first + along * (second - first) for along in (0.66, 0.34, 0.75, 0.56, 0.44, 0.25, 0.84)]
        at = max(places, key=lambda at: round(min(0.22, *(abs(at - other) / link.length for other in taken)), 6))
        taken.append(at)
        way, span = unit(second - first), 50 if rate > 0 else -50
        stroke, _ = angle_arc(Spot(at, -9 * way), direction(way) - span / 2, span, 9, letter, "medium")
        assert isinstance(stroke, Stroke)
        yield stroke
        yield Label(stroke.places[-1], symbol(letter, link.name), toward=1j * way * span, small=True)


def _trunnion(at: complex) -> list[Mark]:
    foot = Spot(at, -8j)
    return [Stroke((foot + -3, at, foot + 3), "medium"), Stroke((foot + -5, foot + 5), "ground")]
