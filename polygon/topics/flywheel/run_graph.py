"""A run drawn as speed against time. The area under the line is the angle turned."""

from __future__ import annotations

import math

from polygon.drafting.board import Board, ToScale
from polygon.drafting.graphs import plotted
from polygon.reading.quantities import Units
from polygon.reading.units import SPEED, TIME
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.running import find_energies, find_motion, has_torque, is_slowing
from polygon.working.calculation import Data


def construct_run(board: Board, data: Data, units: Units) -> None:
    find_motion(board, data, leaving=[r.TURNS])
    if has_torque(data) and all(each in board for each in (r.LOW_SPEED, r.HIGH_SPEED, r.TIME)):
        _plot(board, is_slowing(data), units)
    find_energies(board)


def _plot(board: Board, slows: bool, units: Units) -> None:
    first, last = (board.quantities[speed.name] for speed in (r.LOW_SPEED, r.HIGH_SPEED))
    if slows:
        first, last = last, first
    times, speeds = [0.0, float(board[r.TIME])], [float(board[first]), float(board[last])]
    across, up = ("Time", TIME, units.of(TIME), times), ("Speed", SPEED, SPEED.coherent, speeds)
    g = plotted(board, "speed-time", "Speed against time", across, up, (120, 55))
    g.figure.always = True

    g.step(f"Plot the speed against time: a straight line from {first.symbol} to {last.symbol}.")
    g.plot(0.0, board[first])
    g.plot(board[r.TIME] * g.stretch, board[last])
    outline = g.region(times, speeds)
    if r.TURNS not in board:
        g.step("The area under the line is the angle turned, and 2π radians make a revolution.", serves=[r.TURNS])
        g.measured(r.TURNS, board.calculate(ToScale(1 / math.tau), g.area(outline)))
