"""The belt laid out on its common tangents, and the triangle of its tensions."""

from __future__ import annotations

from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.belt import figures
from polygon.topics.belt import relations as r
from polygon.topics.belt.arithmetic import find_lap_and_length, find_radii, find_tensions
from polygon.topics.belt.problem import Belt
from polygon.topics.statics import closed_polygon, named_side


def construct(belt: Belt, units: Units) -> Board:
    board = Board()
    find_radii(board, belt)
    if belt.is_laid_out:
        _lay_out(board, belt, units)
        find_lap_and_length(board, belt)
    if belt.is_loaded:
        find_tensions(board)
        _add_tensions(board, units)
    return board


def _lay_out(board: Board, belt: Belt, units: Units) -> None:
    d = new_diagram(board, "space", "The drive", LENGTH, units.of(LENGTH), least_mm=110)
    d.figure.always = True
    first, second = board[r.FIRST_RADIUS], board[r.SECOND_RADIUS]

    d.step(f"Draw the pulleys with their centres {d.amount(board[r.CENTRES])} apart.")
    left, right = d.start(), d.plot(board[r.CENTRES], 0.0)
    d.ink(*figures.pulleys(right.at, float(first), float(second), d.scale.unit))

    d.step(f"Draw their {'crossed' if belt.crossed else 'outer'} common tangents.")
    tangent = d.tangent(left, -first, right, second if belt.crossed else -second)
    leaves, arrives = d.foot(left, tangent), d.foot(right, tangent)
    d.vector(leaves, arrives, "span", r.RUN.symbol)
    d.ink(*figures.belt(right.at, leaves.at, arrives.at))
    d.measured(r.RUN, d.length(leaves, arrives))
    d.measured(r.SLOPE, abs(d.angle(leaves, arrives)))


def _add_tensions(board: Board, units: Units) -> None:
    board.step("The two tensions together pull on the shaft. Each leans from the line of symmetry by 90° − θ / 2.")
    lean = 90 - board[r.LAP] / 2
    tensions = [named_side("T", "1", board[r.TIGHT], lean), named_side("T", "2", board[r.SLACK], -lean)]
    reaction = Side("shaft", label=r.SHAFT_LOAD.symbol)
    (load,) = closed_polygon(board, "Triangle of the tensions", units.of(FORCE), tensions, [reaction], least_mm=65)
    board.report(r.SHAFT_LOAD, load)
