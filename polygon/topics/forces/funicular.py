"""The funicular polygon, in Bow's notation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from polygon.basics.notation import italic
from polygon.basics.plane import cross, heading
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Label, Stroke
from polygon.drafting.polygons import Polygon
from polygon.drafting.symbols import produced
from polygon.topics.statics import Force

T = TypeVar("T")


class _GlancingError(Exception):
    """A string runs along the line that it should cut."""


@dataclass
class Funicular:
    """Each known force is replaced by two along its rays; all cancel but the first and the last."""

    space: Diagram
    polygon: Polygon
    pole: Point
    first: Line
    last: Line
    corners: list[complex]
    keenest: float = 1.0  # the smallest sine at which a string cuts its line

    def cut(self, string: Line, line: Line, letter: str = "") -> Point:
        self.keenest = min(self.keenest, abs(cross(string.way, line.way)))
        if self.keenest < 1e-6:
            raise _GlancingError
        corner = self.space.cross(string, line)
        self.corners.append(corner.at)
        self.space.ink(Stroke((string.origin, corner.at), "medium"))
        if letter:
            self.space.ink(Label(string.origin, letter.upper(), corner.at, small=True))
        return corner


def _string_out(
    space: Diagram, polygon: Polygon, forces: Sequence[Force], couple: Number, start: Point | None, pole_at: complex
) -> Funicular:
    p, letters = polygon.diagram, polygon.letters
    p.step(f"Choose a pole {italic('o')}, and draw a ray from it to each corner.")
    pole = p.letter(p.start(pole_at), "o")
    rays = [p.join(pole, corner) for corner in polygon.corners]
    p.ink(*(Stroke((pole.at, corner.at)) for corner in polygon.corners))
    space.step(
        "In each space between two lines of action, draw a string parallel to the ray of the same letter"
        + ("." if start is None else ", beginning at the point through which the other unknown forces pass.")
    )
    begin = start or forces[0].through
    string = space.parallel(begin, rays[0], "none")
    funicular = Funicular(space, polygon, pole, string, string, [begin.at])
    for k, force in enumerate(forces):
        corner = funicular.cut(string, force.line(space), letters[k]) if k or start else begin
        string = space.parallel(corner, rays[k + 1], "none")
    if float(couple):
        shift = couple / p.length(pole, polygon.end)
        space.step(f"A couple moves the last string aside by its moment over the last ray: {space.amount(shift)}.")
        moved = space.lay_off(corner, shift, string.angle - 90)
        space.ink(produced(corner.at, moved.at, "thin", 0))
        funicular.corners.append(moved.at)
        string = space.parallel(moved, string, "none")
    funicular.last = string
    return funicular


def with_funicular(
    space: Diagram,
    polygon: Polygon,
    forces: Sequence[Force],
    couple: Number,
    start: Point | None,
    finish: Callable[[Funicular], T],
) -> T:
    """String out the known forces from the pole that keeps the figure smallest and its crossings cleanest."""
    corners = [corner.at for corner in polygon.corners]
    middle, size = sum(corners) / len(corners), max(abs(a - b) for a in corners for b in corners)
    points = [force.through.at for force in forces] + ([start.at] if start else [])
    centre, span = sum(points) / len(points), max(abs(a - b) for a in points for b in points) or 1.0

    def untidiness(pole: complex) -> float:
        with space.board.trial():
            try:
                finish(trial := _string_out(space, polygon.copy(), forces, couple, start, pole))
            except _GlancingError:
                return float("inf")
        near = min(abs(pole - corner) for corner in corners) / size
        return max(abs(corner - centre) for corner in trial.corners) / span + 0.3 / trial.keenest + 0.1 / (near + 1e-9)

    poles = [middle + size * radius * heading(angle + 1) for radius in (0.5, 0.8) for angle in range(0, 360, 30)]
    return finish(
        _string_out(space, polygon, forces, couple, start, min(poles, key=lambda pole: round(untidiness(pole), 6)))
    )
