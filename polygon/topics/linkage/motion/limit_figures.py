"""The ink of a chain in its two extreme positions: the first in full lines, and the second in broken ones."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from polygon.basics.plane import cross, direction, dot, turn, unit
from polygon.drafting.marks import Disc, Label, Mark, Pen, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arc, box, pin, pivot, produced
from polygon.topics.linkage.chain import Body, Slider
from polygon.topics.linkage.motion.figures import BLOCK_MM
from polygon.topics.linkage.motion.graphical.placing import Placer, Position
from polygon.topics.linkage.motion.relations import primed


def crank_circle(placer: Placer, crank_pin: str) -> Mark:
    points = placer.crank.points
    return arc(placer.fixed[placer.shaft].at, abs(points[crank_pin] - points[placer.shaft]), pen="centre")


def links(placer: Placer, position: Position, bodies: Collection[Body]) -> Iterator[Mark]:
    pen: Pen = "heavy" if position.number == 1 else "dashed"
    places = {name: point.at for name, point in (placer.fixed | position.points).items()}
    for link in bodies:
        corners = [places[name] for name in link.points if name in places]
        corners += [places[slider.point] for slider in position.blocks if slider.guide is link]
        first, second, *_ = corners
        if all(abs(cross(unit(second - first), at - first)) < 1e-9 * placer.chain.size for at in corners):
            corners.sort(key=lambda at: dot(second - first, at))
            yield Stroke((corners[0], corners[-1]), pen)
        else:
            yield Stroke(tuple(corners), pen, closed=True)


def blocks(position: Position, sliders: Collection[Slider]) -> Iterator[Mark]:
    length, width = (0.7 * side for side in BLOCK_MM)
    for slider in sliders:
        yield box(position.points[slider.point].at, position.blocks[slider], length, width, "none")


def points(placer: Placer, position: Position, names: Collection[str]) -> Iterator[Mark]:
    for name in names:
        at, body = position.points[name].at, placer.chain.carriers[name][0]
        if name == body.loose_end:
            continue
        centre = placer.fixed.get(placer.chain.pivot_of(body) or "", placer.fixed[placer.shaft]).at
        is_in_block = any(slider.point == name for slider in position.blocks)
        yield Disc(at, 0.8)
        yield Label(at, position.letter(name), toward=at - centre, clear_mm=2.2 if is_in_block else 0.9, letter=True)


def pivots(placer: Placer, names: Collection[str]) -> Iterator[Mark]:
    shaft = placer.fixed[placer.shaft].at
    for name in names:
        at = placer.fixed[name].at
        if at != shaft:
            yield Stroke((shaft, at), "centre")
            yield from pivot(at)
        yield pin(at)
        yield Label(at, primed(name), clear_mm=1.1, letter=True)


def line_of_stroke(slider: Slider, positions: Sequence[Position]) -> Mark:
    """From the point through which it is given, to beyond the slider."""
    places = [slider.origin, *(position.points[slider.point].at for position in positions)]
    places.sort(key=lambda at: dot(slider.way, at))
    return produced(places[0], places[-1], "centre", 6)


def angle_between(centre: complex, first: complex, second: complex, radius_mm: float, text: str) -> list[Mark]:
    """The lesser angle between two directions."""
    start = direction(first)
    return _angle(centre, start, turn(start, direction(second)), radius_mm, text)


def rest_of_turn(centre: complex, first: complex, second: complex, radius_mm: float, text: str) -> list[Mark]:
    lesser = turn(direction(first), direction(second))
    return _angle(centre, direction(second), 360 - lesser if lesser > 0 else -360 - lesser, radius_mm, text)


def _angle(centre: complex, start: float, span: float, radius_mm: float, text: str) -> list[Mark]:
    """With a head at each end, for one alone would read as a sense of rotation."""
    stroke, label = angle_arc(centre, start, span, radius_mm, text)
    assert isinstance(stroke, Stroke)
    return [replace(stroke, heads=2), label]


def from_level(centre: complex, way: complex, radius_mm: float, text: str) -> list[Mark]:
    """A direction, anticlockwise from +x."""
    marks: list[Mark] = [Stroke((centre, Spot(centre, radius_mm + 2)))]
    if direction(way) > 1e-6:
        marks += angle_arc(centre, 0, direction(way), radius_mm, text)
    return marks
