"""The belt laid out on its common tangents, and the triangle of its tensions."""

from __future__ import annotations

from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Vector
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.belt import arithmetic, figures
from polygon.topics.belt import relations as r
from polygon.topics.belt.problem import Belt
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.quantities import Quantity


def construct(belt: Belt, units: Units) -> Board:
    board = Board()
    arithmetic.find_sizes_and_speeds(board, belt)
    if belt.is_laid_out:
        _lay_out(board, belt, units)
        arithmetic.find_lap_and_length(board, belt)
    arithmetic.find_tensions(board, belt)
    if not (belt.sought and belt.is_laid_out):  # the lap would cancel, so the drawing would have no part in it
        arithmetic.find_greatest_power(board, belt)
    if r.SLACK in board and r.TIGHT in board and r.LAP in board:
        _add_tensions(board, arithmetic.pull_of_one(belt), units)
        arithmetic.find_pull_of_all(board, belt)
    return board


def _lay_out(board: Board, belt: Belt, units: Units) -> None:
    d = new_diagram(board, "space", "The drive", LENGTH, units.of(LENGTH), least_mm=110)
    d.figure.always = True
    first, second = board[r.FIRST_RADIUS], board[r.SECOND_RADIUS]

    d.step(f"Draw the pulleys with their centres {d.amount(board[r.CENTRES])} apart.")
    left, right = d.start(), d.plot(board[r.CENTRES], 0.0)
    d.ink(*figures.pulleys(right.at, float(first), float(second), d.scale.unit))

    d.step(
        f"Draw their {'crossed' if belt.crossed else 'outer'} common tangents, "
        f"of length {r.RUN.symbol} and slope {r.SLOPE.symbol}."
    )
    tangent = d.tangent(left, -first, right, second if belt.crossed else -second)
    leaves, arrives = d.foot(left, tangent), d.foot(right, tangent)
    d.ink(Vector(leaves.at, arrives.at, "span", r.RUN.symbol, head=False))
    d.ink(*figures.slope(leaves.at, arrives.at, r.SLOPE.symbol))
    laps = [r.LAP.symbol, r.LAP.symbol]
    if not belt.crossed:
        larger = 0 if float(first) > float(second) else 1
        laps[larger] = r.GREATER_LAP.symbol
    d.ink(*figures.belt(right.at, leaves.at, arrives.at, laps))
    d.measured(r.RUN, d.length(leaves, arrives))
    d.measured(r.SLOPE, abs(d.angle(leaves, arrives)))


def _add_tensions(board: Board, pull: Quantity, units: Units) -> None:
    board.step("The two tensions together pull on the shaft. Each leans from the line of symmetry by 90° − θ / 2.")
    lean = 90 - board[r.LAP] / 2
    tensions = [named_side("T", "1", board[r.TIGHT], lean), named_side("T", "2", board[r.SLACK], -lean)]
    reaction = Side("shaft", label=pull.symbol)
    (load,) = closed_polygon(board, "Triangle of the tensions", units.of(FORCE), tensions, [reaction], least_mm=65)
    board.report(pull, load)
