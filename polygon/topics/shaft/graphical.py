"""The book's working, with the bending-moment diagram of each load. Nothing is read off those."""

from __future__ import annotations

from polygon.drafting.board import Board, Number
from polygon.reading.quantities import Units
from polygon.topics.shaft import figures
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.arithmetic import find_frequencies, find_moments
from polygon.topics.shaft.energy import find_by_energy
from polygon.topics.shaft.problem import CANTILEVER, SIMPLE, Load, Shaft
from polygon.topics.shaft.whirling import find_whirling

# A corner of the diagram: its distance along the shaft, its moment, and the symbol of that.
Corner = tuple[Number, Number, str]


def construct(shaft: Shaft, units: Units) -> Board:
    board = Board()
    board.figures.append(figures.loaded_shaft(shaft, units))
    find_frequencies(board, shaft)
    find_by_energy(board, shaft)
    for load in shaft.loads:
        find_moments(board, shaft, load)
        _draw_moments(board, shaft, load, units)
    find_whirling(board, shaft)
    return board


def _draw_moments(board: Board, shaft: Shaft, load: Load, units: Units) -> None:
    corners = _corners(board, shaft, load)
    moments = [float(moment) for _, moment, _ in corners]
    graph = figures.moment_axes(board, shaft, load, moments, units)
    graph.figure.serves = (r.STRESS, r.STATIC_STRESS, r.ALLOWED_WHIRL)

    graph.step("Draw the bending-moment diagram, with a sagging moment upward.")
    graph.region([float(along) for along, _, _ in corners], moments)
    for along, moment, symbol in corners:
        top = graph.plot(along * graph.stretch, moment)
        if symbol:
            graph.ink(figures.ordinate(top.at, symbol))


def _corners(board: Board, shaft: Shaft, load: Load) -> list[Corner]:
    at, under, left, right = (load.own(each) for each in (r.NEAR, r.MOMENT, r.LEFT_MOMENT, r.RIGHT_MOMENT))
    if shaft.supports == CANTILEVER:
        return [(0.0, -board[left], left.symbol), (board[at], 0.0, "")]
    peak, span = (board[at], board[under], under.symbol), board[r.LENGTH]
    if shaft.supports == SIMPLE:
        return [(0.0, 0.0, ""), peak, (span, 0.0, "")]
    return [(0.0, -board[left], left.symbol), peak, (span, -board[right], right.symbol)]
