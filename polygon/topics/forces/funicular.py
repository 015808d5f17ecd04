"""The funicular polygon, in Bow's notation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from polygon.basics.notation import italic
from polygon.basics.plane import cross, heading
from polygon.drafting.board import Value
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.polygons import Polygon
from polygon.topics.forces import figures
from polygon.topics.forces import relations as r
from polygon.topics.forces.arithmetic import known_couples
from polygon.topics.forces.drafter import Drafter
from polygon.working.quantities import Quantity

T = TypeVar("T")
Start = tuple[Point, str]  # where the first string must begin, and words for that point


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

    def cut(self, string: Line, line: Line, letter: str) -> Point:
        self.keenest = min(self.keenest, abs(cross(string.way, line.way)))
        if self.keenest < 1e-6:
            raise _GlancingError
        corner = self.space.cross(string, line)
        self.corners.append(corner.at)
        self.space.ink(*figures.string(string.origin, corner.at, letter))
        return corner

    def measure_ray(self) -> Value:
        """The last one, from the pole to the end of the known forces."""
        p = self.polygon.diagram
        if r.RAY not in p.board:
            p.measured(r.RAY, p.length(self.pole, self.polygon.end), line=f"o{self.polygon.letters[-1]}")
        ray: Value = p.board[r.RAY]
        return ray


def with_funicular(
    drafter: Drafter,
    finish: Callable[[Funicular], T],
    start: Start | None = None,
    serves: Sequence[Quantity] = (),
) -> T:
    """String out the known forces from the pole that keeps the figure smallest and its crossings cleanest."""
    corners = [corner.at for corner in drafter.polygon.corners]
    middle, size = _middle_and_size(corners)
    points = [force.through.at for force in drafter.known]
    if start:
        points.append(start[0].at)
    centre, span = _middle_and_size(points)
    top = max(force.at.imag for force in drafter.body.forces)

    def untidiness(pole: complex) -> float:
        with drafter.board.trial():
            try:
                trial = _string_out(drafter, drafter.polygon.copy(), pole, start, serves)
                finish(trial)
            except _GlancingError:
                return float("inf")
        spread = max(abs(corner - centre) for corner in trial.corners) / span
        clearance = min(abs(pole - corner) for corner in corners) / size
        rise = max(0.0, *(corner.imag - top for corner in trial.corners)) / span  # loads are drawn above the body
        return round(spread + 3 * rise + 0.3 / trial.keenest + 0.1 / (clearance + 1e-9), 6)

    poles = [middle + size * radius * heading(angle + 1) for radius in (0.5, 0.8) for angle in range(0, 360, 30)]
    return finish(_string_out(drafter, drafter.polygon, min(poles, key=untidiness), start, serves))


def _middle_and_size(points: Sequence[complex]) -> tuple[complex, float]:
    return sum(points) / len(points), max(abs(a - b) for a in points for b in points) or 1.0


def _string_out(
    drafter: Drafter, polygon: Polygon, pole_at: complex, start: Start | None, serves: Sequence[Quantity]
) -> Funicular:
    d, p, forces = drafter.space, polygon.diagram, drafter.known
    p.step(f"Choose a pole {italic('o')}, and draw a ray from it to each corner.", serves)
    pole = p.letter(p.start(pole_at), "o")
    rays = [p.join(pole, corner) for corner in polygon.corners]
    p.ink(*figures.rays(pole.at, [corner.at for corner in polygon.corners]))

    corner, where = start or (forces[0].through, f"the point of {forces[0].name}")
    d.step(
        f"Begin at {where}. In each space between two lines of action, draw a string parallel to the ray "
        "of the same letter.",
        serves,
    )
    string = d.parallel(corner, rays[0], "none")
    funicular = Funicular(d, polygon, pole, first=string, last=string, corners=[corner.at])
    for k, force in enumerate(forces):
        if k or start:
            corner = funicular.cut(funicular.last, force.line(d), polygon.letters[k])
        funicular.last = d.parallel(corner, rays[k + 1], "none")
    if sum(drafter.couples.values()):
        _shift_last_string(drafter, funicular, corner, serves)
    return funicular


def _shift_last_string(drafter: Drafter, funicular: Funicular, corner: Point, serves: Sequence[Quantity]) -> None:
    d, board = drafter.space, drafter.board
    d.step("A couple moves the last string aside, parallel to itself, by its moment over the last ray.", serves)
    funicular.measure_ray()
    swaps = {r.COUPLE: known_couples(board, drafter.body), r.FORCE: r.RAY, r.ARM: r.SHIFT}
    shift = board.find(r.SHIFT, r.MOMENT_OF_FORCE.where(swaps))
    moved = d.lay_off(corner, shift, funicular.last.angle - 90)
    d.ink(figures.shift(corner.at, moved.at))
    funicular.corners.append(moved.at)
    funicular.last = d.parallel(moved, funicular.last, "none")
