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
        if lengths:
            figure.add(*self._centres(lengths), step=steps.get(self.chain.frame, 0))

    def _centres(self, lengths: Unit) -> Iterator[Mark]:
        """The distance from the shaft to the next fixed point, where the case gives that."""
        frame, shaft = self.chain.frame, self.chain.shaft
        others = [name for name, at in frame.points.items() if shaft and at != frame.points[shaft]]
        if not others or self.chain.is_laid(others[0]):
            return
        line = frame.points[others[0]] - frame.points[shaft]
        if others[0] in frame.placings or not (line.real and line.imag):
            yield Label(self.points[shaft], lengths.number(abs(line)), self.points[others[0]], small=True)

    def point(self, name: str, named: bool = True) -> Iterator[Mark]:
        at, joint = self.points[name], len(self.chain.carriers[name]) > 1
        if joint:
            yield pin(at)
        elif name != self.chain.carriers[name][0].loose_end:
            yield Disc(at, 0.8, "ink")
        if named:
            neighbours = [
                self.points[other] for body in self.chain.carriers[name] if body.is_link for other in body.points
            ]
            away = -sum(unit(other - at) for other in neighbours if other != at)
            if abs(away) < 1e-6 and neighbours:  # between the ends of a link, whose length is written on its left
                away = -1j * self.axes[self.chain.carriers[name][0]]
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
                yield from self._dimensions(body, lengths)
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

    def _dimensions(self, link: Body, lengths: Unit) -> Iterator[Mark]:
        first, second = (self.points[end] for end in link.ends)
        in_line = {name: at.real for name, at in link.points.items() if not at.imag}
        if not link.loose_end and any(0 < along < link.length for along in in_line.values()):
            # A bare number might be taken for the length of a part.
            named = f"{link.name} = {lengths.number(link.length)}".replace("'", "′")
            yield Label(first, named, second, toward=1j * (second - first), small=True)
        elif not link.loose_end:
            yield Label(first, lengths.number(link.length), second, small=True)
        for name, along in in_line.items():
            if along < 0:
                yield Label(first, lengths.number(-along), self.points[name], small=True)
        if link.angle is not None and link is not self.chain.driver.body:
            level = 0 if heading(link.angle).real >= 0 else 180  # from the nearer horizontal, as books mark it
            if span := turn(level, link.angle):
                yield Stroke((first, Spot(first, 11 * heading(level))))
                yield from angle_arc(first, level, span, 7.5, degrees(abs(span)))
        for name, placing in link.placings.items():
            at, start, end = (self.points[each] for each in (name, placing.start, link.other_end(placing.start)))
            yield Label(start, lengths.number(placing.distance), at, small=True)
            if placing.other_distance:
                yield Label(end, lengths.number(placing.other_distance), at, small=True)
            else:
                yield from angle_arc(start, direction(end - start), placing.angle, 7.5, degrees(abs(placing.angle)))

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
