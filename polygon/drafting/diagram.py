"""Ruler, set squares, compass and protractor, at work on one diagram of a board."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import PARALLEL, cross
from polygon.drafting import actions
from polygon.drafting.board import Board, Made, Number, Value, on_paper
from polygon.drafting.marks import Figure, Mark, Pen, Scale, Vector
from polygon.drafting.symbols import lettered, produced, struck
from polygon.reading.units import Dimension, Unit
from polygon.working.quantities import Quantity

REACH = 1e-10  # how far, relative to their size, arcs may fall short and still count as touching


class Point(Made):
    @property
    def at(self) -> complex:
        return complex(self.board.outcomes[self.index])


@dataclass(frozen=True, eq=False)
class Locus(Made):
    step: int
    pen: Pen

    @property
    def origin(self) -> complex:
        return complex(self.board.outcomes[self.index][0])


class Line(Locus):
    @property
    def way(self) -> complex:
        return complex(self.board.outcomes[self.index][1])

    @property
    def start(self) -> Point:
        """The point through which it was drawn."""
        return Point(self.board, self.board.record(operator.itemgetter(0), (self,)))

    @property
    def angle(self) -> Value:
        """Its direction, to be carried over with set squares; reading it off is `Diagram.direction`."""
        return self.board.calculate(partial(actions.measure_direction, actions.EXACT), self)


class Circle(Locus):
    @property
    def radius(self) -> float:
        return float(self.board.outcomes[self.index][1])


def sides_of(first: Line | Circle, second: Line | Circle) -> tuple[int, ...]:
    """The `side` of each point at which two loci meet: none, one or two."""
    if isinstance(first, Line) and isinstance(second, Line):
        return (0,) if abs(cross(first.way, second.way)) > PARALLEL else ()
    if isinstance(first, Circle) and isinstance(second, Circle):
        apart, size = abs(second.origin - first.origin), first.radius + second.radius
        if apart <= REACH * size:
            return ()
        spare = min(size - apart, apart - abs(first.radius - second.radius))
    else:
        line, circle = (first, second) if isinstance(first, Line) else (second, first)
        assert isinstance(line, Line) and isinstance(circle, Circle)
        size = circle.radius
        spare = size - abs(cross(line.way, circle.origin - line.origin))
    if spare < -REACH * size:
        return ()
    return (1, -1) if spare > actions.TOUCHING * size else (0,)


def _crossing(
    first: Line | Circle, second: Line | Circle, side: int
) -> tuple[Callable[..., Any], tuple[Locus, Locus], tuple[int, ...]]:
    if isinstance(second, Circle):
        return (
            actions.cross_circles if isinstance(first, Circle) else actions.cross_line_circle,
            (first, second),
            (side,),
        )
    if isinstance(first, Circle):
        return actions.cross_line_circle, (second, first), (side,)
    return actions.cross_lines, (first, second), ()


class Diagram:
    """Lines and arcs leave their own faint traces, as far as the points marked on them."""

    def __init__(self, board: Board, name: str, caption: str, scale: Scale) -> None:
        self.board = board
        self.scale = scale
        self.figure = Figure(name, caption, scale)
        board.figures.append(self.figure)

    def _do(self, action: Callable[..., Any], *inputs: Made | float) -> int:
        return self.board.record(action, inputs, self.figure)

    def _line(self, pen: Pen, action: Callable[..., Any], *inputs: Made | float) -> Line:
        return Line(self.board, self._do(action, *inputs), len(self.board.steps), pen)

    # Words and ink

    def step(self, words: str, serves: Sequence[Quantity] = ()) -> None:
        self.board.step(words, self.figure, serves)

    def measured(self, quantity: Quantity, reading: Value, line: str = "") -> Value:
        """Write down a reading of ruler or protractor, and say so. `line` is the line's letters on the diagram."""
        value: Value = self.board.report(quantity, reading)
        size = float(reading)
        if quantity.direction:
            amount = degrees(size)
        elif quantity.dimension is self.scale.dimension:
            amount = self.amount(size)
            if size < 0 and not quantity.signed:
                amount = f"−{amount}"
        elif self.scale.across and quantity.unit is None and quantity.dimension is self.scale.along:
            amount = self.scale.across[0].show(size)
        else:
            amount = (quantity.unit or quantity.dimension.default).show(size)
        sides = [side for side in (quantity.symbol, italic(line) if line else "", amount) if side]
        equation = "\u00a0=\u00a0".join(sides)
        self.board.remark(f"By measurement, {equation}.", about=quantity)
        return value

    def amount(self, length: Number) -> str:
        """A length in words: what it stands for, and what the ruler reads."""
        size = abs(float(length))
        return f"{self.scale.unit.show(size)} ({on_paper(self.scale.key, size)})"

    def ink(self, *marks: Mark) -> None:
        self.figure.add(*marks, step=len(self.board.steps))

    def letter(self, point: Point, letter: str) -> Point:
        self.ink(*lettered(point.at, letter))
        return point

    def vector(self, tail: Point, tip: Point, name: str, label: str = "", pen: Pen = "heavy") -> None:
        self.ink(Vector(tail.at, tip.at, name, label, pen))

    def trace(self, locus: Line | Circle, point: Point) -> None:
        if locus.pen == "none":
            return
        if isinstance(locus, Circle):
            mark = struck(locus.origin, point.at, locus.pen)
        elif abs(point.at - locus.origin) > 1e-9 * abs(point.at):
            mark = produced(locus.origin, point.at, locus.pen)
        else:
            return
        self.figure.add(mark, step=locus.step)

    # Points

    def start(self, at: complex = 0j) -> Point:
        """A point chosen freely, which therefore has no error."""
        return Point(self.board, self.board.record(complex, [at]))

    def plot(self, x: Number, y: Number) -> Point:
        return Point(self.board, self._do(actions.plot, x, y))

    def lay_off(self, start: Point, length: Number, angle: Number) -> Point:
        return Point(self.board, self._do(actions.lay_off, start, length, angle))

    def step_along(self, start: Point, line: Line, length: Number) -> Point:
        return Point(self.board, self._do(actions.step_along, start, line, length))

    def cross(self, first: Line | Circle, second: Line | Circle, side: int = 0) -> Point:
        """Where two loci meet. Side +1 is further along a line, or left of the line of centres."""
        action, loci, sides = _crossing(first, second, side)
        point = Point(self.board, self._do(action, *loci, *sides))
        self.trace(first, point)
        self.trace(second, point)
        return point

    def peek(self, first: Line | Circle, second: Line | Circle, side: int) -> complex:
        """Where `cross` would mark, seen by eye to choose between two points."""
        action, loci, sides = _crossing(first, second, side)
        return complex(action(actions.EXACT, *(self.board.outcomes[locus.index] for locus in loci), *sides))

    def foot(self, point: Point, line: Line) -> Point:
        """The foot of the perpendicular from a point."""
        foot = Point(self.board, self._do(actions.foot, point, line))
        self.trace(line, foot)
        return foot

    # Lines and arcs. A line of another diagram may be carried over with the set squares.

    def line(self, through: Point, angle: Number, pen: Pen = "thin") -> Line:
        return self._line(pen, actions.line_at, through, angle)

    def join(self, start: Point, end: Point, pen: Pen = "none") -> Line:
        return self._line(pen, actions.join, start, end)

    def parallel(self, through: Point, line: Line, pen: Pen = "thin", turned: Number = 0.0) -> Line:
        return self._line(pen, actions.line_turned, through, line, turned)

    def perpendicular(self, through: Point, line: Line, pen: Pen = "thin") -> Line:
        """Pointing to the left of the given line."""
        return self.parallel(through, line, pen, 90.0)

    def tangent(self, start: Point, start_offset: Number, end: Point, end_offset: Number, pen: Pen = "none") -> Line:
        """Like `join`, but touching circles about the points; a radius is positive if its centre is on the left."""
        if not (start_offset or end_offset):
            return self.join(start, end, pen)
        return self._line(pen, actions.tangent, start, start_offset, end, end_offset)

    def swing(self, centre: Point, radius: Number, pen: Pen = "thin") -> Circle:
        return Circle(self.board, self._do(actions.swing, centre, radius), len(self.board.steps), pen)

    # Measuring

    def length(self, start: Point, end: Point) -> Value:
        return Value(self.board, self._do(actions.measure_length, start, end))

    def along(self, start: Point, end: Point, line: Line) -> Value:
        """The length from start to end in the direction of a line, negative against it."""
        return Value(self.board, self._do(actions.measure_along, start, end, line))

    def offset(self, point: Point, line: Line) -> Value:
        """The perpendicular distance of a point, positive to the left of the line."""
        return Value(self.board, self._do(actions.measure_offset, point, line))

    def direction(self, line: Line) -> Value:
        return Value(self.board, self._do(actions.measure_direction, line))

    def between(self, first: Line, second: Line) -> Value:
        """The angle from one line to another, anticlockwise, within half a turn either way."""
        return Value(self.board, self._do(actions.measure_between, first, second))

    def angle(self, start: Point, end: Point) -> Value:
        return Value(self.board, self._do(actions.measure_angle, start, end))


def new_diagram(
    board: Board, name: str, caption: str, dimension: Dimension, unit: Unit, least_mm: float = 55, key: str = ""
) -> Diagram:
    """A diagram whose caption names its unit."""
    if unit.symbol:
        caption += f" ({unit.symbol})"
    return Diagram(board, name, caption, Scale(key or name, dimension, unit, least_mm, 2.6 * least_mm))
