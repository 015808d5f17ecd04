"""A right-angled triangle of forces, drawn from one side and the angle between its base and its slant."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.basics.notation import degrees, plain
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Point, new_diagram
from polygon.drafting.symbols import angle_arc
from polygon.reading.units import FORCE, Unit
from polygon.working.quantities import Quantity


@dataclass(frozen=True, kw_only=True)
class Triangle:
    view: str  # the plane in which it is true
    base: Quantity
    upright: Quantity
    slant: Quantity
    angle: Quantity


def draw_from_base(board: Board, unit: Unit, triangle: Triangle) -> None:
    d = _new_view(board, unit, triangle)
    base, angle = board[triangle.base], board[triangle.angle]
    d.step(
        f"{triangle.view}, lay off {triangle.base.symbol} = {d.amount(base)}. From its tail draw a line at "
        f"{_angle_words(board, triangle)} to it, and from its tip a perpendicular to meet that line."
    )
    origin = d.start()
    corner = d.lay_off(origin, base, 0.0)
    top = d.cross(d.line(origin, angle), d.line(corner, 90.0))
    _draw_and_measure(d, triangle, known=triangle.base, origin=origin, corner=corner, top=top)


def draw_from_slant(board: Board, unit: Unit, triangle: Triangle) -> None:
    d = _new_view(board, unit, triangle)
    slant, angle = board[triangle.slant], board[triangle.angle]
    d.step(
        f"{triangle.view}, lay off {triangle.slant.symbol} = {d.amount(slant)} at "
        f"{_angle_words(board, triangle)} to a base line, and drop a perpendicular from its tip."
    )
    origin = d.start()
    top = d.lay_off(origin, slant, angle)
    corner = d.foot(top, d.line(origin, 0.0))
    _draw_and_measure(d, triangle, known=triangle.slant, origin=origin, corner=corner, top=top)


def _new_view(board: Board, unit: Unit, triangle: Triangle) -> Diagram:
    d = new_diagram(board, "force-polygon", triangle.view, FORCE, unit, least_mm=52)
    d.figure.task = triangle.view
    return d


def _angle_words(board: Board, triangle: Triangle) -> str:
    return f"{triangle.angle.symbol} = {degrees(float(board[triangle.angle]), places=2)}"


def _draw_and_measure(
    d: Diagram, triangle: Triangle, *, known: Quantity, origin: Point, corner: Point, top: Point
) -> None:
    sides = {triangle.base: (origin, corner), triangle.upright: (corner, top), triangle.slant: (origin, top)}
    for force, (tail, tip) in sides.items():
        name = plain(force.symbol)
        label = f"{force.symbol} ({d.scale.unit.number(abs(tip.at - tail.at), 3)})"
        if force == known:
            d.vector(tail, tip, name, label, "heavy")
        else:
            d.vector(tail, tip, name, label, "closing")
            d.measured(force, d.length(tail, tip))
    angle = float(d.board[triangle.angle])
    d.ink(*angle_arc(origin.at, 0, angle, radius_mm=14, text=f"{triangle.angle.symbol} = {degrees(angle)}"))
