"""Readings that are written down, and drawn for, only when something asked needs them."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.drafting.board import Board, Value
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Stroke
from polygon.reading.units import RATIO
from polygon.topics.linkage.motion import relations as r
from polygon.working.quantities import Quantity


def read(d: Diagram, quantity: Quantity, reading: Value, line: str = "") -> Value:
    """As `Diagram.measured`, but the rounding of nil is written as nil."""
    if quantity.direction or abs(float(reading)) > 1e-9 * quantity.size:
        return d.measured(quantity, reading, line)
    value = d.board.report(quantity, reading)
    d.board.remark(f"By measurement, {quantity.symbol} = 0.", about=quantity)
    return value


def with_sense(board: Board, size: Quantity, way: float) -> Quantity:
    """A ruler gives no sign. This twin has the sign of `way`, which is seen by eye."""
    twin = size.but(name=f"{size.name}.signed")
    board.report(twin, -board[size] if way < 0 else board[size])
    return twin


class OptionalStep:
    """A step whose words and ink are left out unless one of its readings is needed."""

    def __init__(self, d: Diagram, words: str, serves: Sequence[Quantity]) -> None:
        self.diagram = d
        d.step("", serves)
        cue = Quantity(f"step {len(d.board.steps)}", "", "", RATIO)
        self._cue = d.board.report(cue, 0.0)
        d.board.remark(words, about=cue)

    def read(self, quantity: Quantity, reading: Value, line: str = "") -> Value:
        cued = self.diagram.board.calculate(lambda value, _: value, reading, self._cue)
        return read(self.diagram, quantity, cued, line)


def read_coordinates(
    d: Diagram, point: Point, name: str, said: str, x_axis: Line, size: float, is_kept_on_axis: bool = False
) -> None:
    """`name` is the point's name in results, and `said` its name in print. A guide may keep its y at nil."""
    x, y = (each.but(size=size) for each in r.coordinates(name))
    foot = complex(point.at.real)
    if is_kept_on_axis:
        step = OptionalStep(d, f"{said} slides along the x axis.", serves=[x])
    else:
        is_on_axis = abs(point.at.imag) < 1e-9 * size
        words = f"{said} falls on the x axis." if is_on_axis else f"Drop a perpendicular from {said} to the x axis."
        step = OptionalStep(d, words, serves=[x, y])
    d.ink(Stroke((0j, foot), "thin"), Stroke((foot, point.at), "dashed"))
    step.read(x, d.along(x_axis.start, point, x_axis))
    if not is_kept_on_axis:
        step.read(y, d.offset(point, x_axis))
