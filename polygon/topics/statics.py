"""Forces on the drawing board: what every free-body construction has in common."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from polygon.basics.notation import symbol
from polygon.basics.plane import cross, heading
from polygon.drafting.board import Board, Number, Value
from polygon.drafting.diagram import Diagram, Line, Point, new_diagram
from polygon.drafting.marks import Mark, Pen, Spot
from polygon.drafting.polygons import Polygon, Side
from polygon.drafting.symbols import arrow, dimension, produced
from polygon.reading.units import FORCE, Unit

_LEAST_SINE = 0.14  # lines that meet more finely than about 8° do not fix a point well enough


@dataclass(frozen=True)
class Force:
    """`size` is negative when the force points against `angle`."""

    name: str
    label: str
    size: Number
    angle: Number
    through: Point

    @property
    def vector(self) -> complex:
        return float(self.size) * heading(float(self.angle))

    @property
    def side(self) -> Side:
        return Side(self.name, self.size, self.angle, self.label)

    def misses(self, point: Point, by: float) -> bool:
        """Whether its line passes further than this from a point."""
        return abs(cross(heading(float(self.angle)), point.at - self.through.at)) > by

    def line(self, diagram: Diagram, pen: Pen = "dashed") -> Line:
        return diagram.line(self.through, self.angle, pen)

    def arrow(self, push: bool = False, text: str = "", gap_mm: float = 1.2) -> list[Mark]:
        angle = float(self.angle)
        if float(self.size) < 0:
            angle += 180
        return arrow(self.through.at, angle, text or self.label, push, gap_mm=gap_mm)


@dataclass(frozen=True)
class Couple:
    label: str
    moment: Number


def meet_near(first: Line, second: Line, centre: complex, reach: float) -> bool:
    """Whether two lines of action cut cleanly, and on the paper."""
    sine = cross(first.way, second.way)
    if abs(sine) < _LEAST_SINE:
        return False
    meeting = first.origin + first.way * cross(second.origin - first.origin, second.way) / sine
    return abs(meeting - centre) <= reach


def moment_about(diagram: Diagram, centre: Point, force: Force, words: str) -> tuple[Value, Value]:
    """A force's moment and its arm, which is measured and dimensioned; `words` has {} for the arm."""
    line = force.line(diagram, "none")
    arm = diagram.offset(centre, line)
    foot = centre.at - 1j * line.way * float(arm)
    if abs(float(arm)) > 1e-9 * (abs(centre.at) + abs(force.through.at)):
        text = words.format(diagram.scale.unit.number(abs(float(arm)), 3))
        diagram.ink(produced(force.through.at, foot, "dashed"), *dimension(Spot(foot), Spot(centre.at), 0, text))
    return force.size * arm, arm


def closed_polygon(
    board: Board, caption: str, unit: Unit, known: Sequence[Side], sought: Sequence[Side], least_mm: float = 48
) -> list[Number]:
    """Draw a force polygon, and return the lengths of the sides that close it."""
    diagram = new_diagram(board, "force-polygon", caption, FORCE, unit, least_mm)
    diagram.figure.task = caption
    polygon = Polygon(diagram, "force polygon")
    for side in known:
        if float(side.length or 0):
            polygon.lay(side)
    polygon.close(sought)
    return [side.length or 0.0 for side in sought]


def named_side(letter: str, below: str = "", length: Number | None = None, angle: Number | None = None) -> Side:
    return Side(letter + below, length, angle, symbol(letter, below))


def total(numbers: Sequence[Number]) -> Number:
    if not numbers:
        return 0.0
    return sum(numbers[1:], numbers[0])
