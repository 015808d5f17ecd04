"""Graphs that are plotted from the working, to illustrate it. Nothing is read off them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from polygon.basics.notation import Grid, italic
from polygon.drafting.board import Board
from polygon.drafting.graphs import Graph, plotted
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, RATIO, TIME, Dimension, Unit
from polygon.topics.vibration import figures
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.arithmetic import (
    CRITICALLY_DAMPED,
    OVERDAMPED,
    allowing_for_damping,
    first_amplitude,
    is_thrown,
    state_of,
)
from polygon.topics.vibration.motion import displacement_relation, find_roots
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Floats = NDArray[np.float64]

_POINTS_IN_A_CYCLE = 120
_MOST_CYCLES = 12
_TABULATED = 9


def _values(board: Board, wanted: Quantity, relation: Relation, varied: dict[Quantity, Any]) -> Any:
    """A relation over an array, with the rest of its quantities as the board has them."""
    known = {quantity: float(board[quantity]) for quantity in relation.quantities if quantity in board}
    return relation.value(wanted, known | varied)


def _time_graph(board: Board, caption: str, times: Floats, up: tuple[str, Dimension, Unit, Floats]) -> Graph:
    return plotted(board, "decay", caption, ("Time", TIME, TIME.default, times), up, (150, 75))


# Free vibration


def plot_free_motion(board: Board, units: Units) -> None:
    """The equation of the curve is written out only where the curve itself is asked for."""
    start = first_amplitude(board)
    ordinate = r.POSITION if start or is_thrown(board) else r.SHARE
    if m.TIME not in board:
        board.step("Work out the displacement at even times from the start; the first is written out.")
    if is_thrown(board):
        motion = displacement_relation(board).where({m.POSITION: ordinate, m.TIME: r.TIME})
    else:
        motion = _find_motion_from_rest(board).where({r.POSITION: ordinate, r.DISPLACEMENT: start or 1})

    period = math.tau / float(board[r.NATURAL])
    is_light = r.FACTOR not in board or float(board[r.FACTOR]) < 0.5
    cycles = 4 if is_light else 2
    is_marked = m.TIME in board and float(board[m.TIME]) <= _MOST_CYCLES * period
    if is_marked:
        cycles = max(cycles, math.ceil(float(board[m.TIME]) / period))
    times = np.linspace(0, cycles * period, cycles * _POINTS_IN_A_CYCLE + 1)
    heights = _values(board, ordinate, motion, {r.TIME: times})
    title = "Displacement"
    if ordinate == r.SHARE:
        title = f"{r.SHARE.symbol} = {r.POSITION.symbol} / {r.DISPLACEMENT.symbol}"
    graph = _time_graph(board, "Free vibration", times, (title, ordinate.dimension, ordinate.unit_in(units), heights))
    graph.figure.serves = (r.FREQUENCY, r.DECREMENT, m.POSITION, m.PEAK)
    if m.TIME not in board:
        _tabulate_motion(graph, ordinate, motion, interval=_round_time(period / 8 if is_light else period / 4))

    graph.step("Plot the displacement against time, from the start of the motion.")
    graph.curve(times, heights)
    if is_marked:
        _mark_point(graph, float(board[m.TIME]), float(board[m.POSITION]))
    elif m.PEAK in board:
        _mark_point(graph, float(board[m.PEAK_TIME]), float(board[m.PEAK]))
    elif r.AMPLITUDE_RATIO in board and is_light and not is_thrown(board):
        _mark_point(graph, float(board[r.PERIOD]), heights[0] / float(board[r.AMPLITUDE_RATIO]))


def _mark_point(graph: Graph, time: float, height: float) -> None:
    graph.ink(*figures.marked_point(graph.at(time, height), graph.scale.unit.number(height, 3)))


def _find_motion_from_rest(board: Board) -> Relation:
    if state_of(board) == CRITICALLY_DAMPED:
        return r.CRITICAL_MOTION
    if state_of(board) == OVERDAMPED:
        if r.SLOW_ROOT not in board:
            find_roots(board)
        return r.OVERDAMPED_MOTION
    if r.FACTOR in board:
        return r.UNDERDAMPED_MOTION
    return r.UNDERDAMPED_MOTION.where({r.FACTOR: 0, r.DAMPED: r.NATURAL})


def _round_time(most: float) -> float:
    decade = 10.0 ** math.floor(math.log10(most))
    return max(figure * decade for figure in (1, 2, 2.5, 5) if figure == 1 or figure * decade <= most)


def _tabulate_motion(graph: Graph, ordinate: Quantity, motion: Relation, interval: float) -> None:
    board, unit = graph.board, graph.scale.unit
    times = interval * np.arange(1, _TABULATED + 1)
    heights = _values(board, ordinate, motion, {r.TIME: times})
    time = board.report(r.TIME, interval)
    graph.plot(time * graph.stretch, board.find(ordinate, motion))
    graph.ink(*figures.dots([graph.at(*point) for point in zip(times, heights, strict=True)]))
    title = f"{ordinate.symbol} ({unit.symbol})" if unit.symbol else ordinate.symbol
    header = [f"{italic('t')} (s)", *(TIME.default.number(each) for each in times)]
    row = [title, *(unit.number(each, 3) for each in heights)]
    board.tabulate(Grid("Points of the curve", header, [row]))


def plot_swings(board: Board, turns: list[float], units: Units) -> None:
    """Half a cosine wave from each end of a swing to the next, and then rest."""
    phases = np.linspace(0, math.pi, 24, endpoint=False)
    waves = [
        (start + end) / 2 + (start - end) / 2 * np.cos(phases)
        for start, end in zip(turns, [*turns[1:], turns[-1]], strict=True)
    ]
    heights = np.concatenate(waves)
    times = np.arange(len(heights)) * phases[1] / float(board[r.NATURAL])
    up = ("Displacement", LENGTH, units.of(LENGTH), heights)
    graph = _time_graph(board, "Free vibration with dry friction", times, up)
    graph.figure.serves = (r.LOSS, r.HALF_CYCLES)
    graph.step("Against time, each swing is half a cosine wave, at the natural frequency.")
    graph.curve(times, heights)


def plot_beats(board: Board, units: Units) -> None:
    """Two beats, or as much of them as can be told apart."""
    end = min(2 * float(board[r.BEAT_PERIOD]), 70 / float(board[r.FREQUENCIES[0]]))
    times = np.linspace(0, end, 1400)
    heights = np.zeros_like(times)
    for amplitude, frequency in zip(r.AMPLITUDES, r.FREQUENCIES, strict=True):
        heights += float(board[amplitude]) * np.cos(math.tau * float(board[frequency]) * times)
    graph = _time_graph(board, "Beats", times, ("Displacement", LENGTH, units.of(LENGTH), heights))
    graph.figure.serves = (r.BEAT_PERIOD,)
    graph.step("Plot the sum of the two motions against time, to show the beats.")
    graph.curve(times, heights)


# Forced vibration


def plot_responses(board: Board) -> None:
    ratios = np.linspace(0, max(3, 1.15 * float(board[r.RATIO])), 400)
    magnified = _values(board, r.MAGNIFICATION, allowing_for_damping(board, r.MAGNIFIED), {r.RATIO: ratios})
    varied = {r.RATIO: ratios, r.MAGNIFICATION: magnified}
    passed = _values(board, r.TRANSMISSIBILITY, allowing_for_damping(board, r.SHARE_PASSED), varied)
    for quantity, heights in ((r.MAGNIFICATION, magnified), (r.TRANSMISSIBILITY, passed)):
        graph = _plot_response(board, quantity, ratios, heights, here=float(board[quantity]))
        graph.figure.serves = (quantity,)


def plot_absorbed_response(board: Board) -> None:
    ratios = np.linspace(0, max(2, 1.15 * float(board[r.RATIO])), 600)
    heights = _absorbed_magnification(board, ratios * float(board[r.NATURAL]))
    here = float(_absorbed_magnification(board, float(board[r.FORCING])))
    graph = _plot_response(board, r.MAGNIFICATION, ratios, heights, here)
    graph.figure.serves = (r.AMPLITUDE,)


def _absorbed_magnification(board: Board, forcing: Floats | float) -> Any:
    varied = {r.FORCING: forcing, r.FORCE: 1.0}  # the force cancels
    varied[r.DETERMINANT] = _values(board, r.DETERMINANT, r.TWO_MASSES, varied)
    varied[r.AMPLITUDE] = _values(board, r.AMPLITUDE, r.MAIN_MOTION, varied)
    return _values(board, r.MAGNIFICATION, r.STEADY_AMPLITUDE, varied)


def _plot_response(board: Board, quantity: Quantity, ratios: Floats, heights: Floats, here: float) -> Graph:
    heights = np.fmin(heights, max(5, 1.2 * here))  # a resonance runs off the top
    across = ("Frequency ratio", RATIO, RATIO.default, ratios)
    up = ("", RATIO, RATIO.default, heights)
    graph = plotted(board, quantity.name, quantity.name.capitalize(), across, up, (66, 45))
    graph.step(f"Plot the {quantity.words.lower()} against the frequency ratio, and mark where this system works.")
    graph.curve(ratios, heights)
    graph.ink(*figures.marked_point(graph.at(float(board[r.RATIO]), here), RATIO.default.number(here, 3)))
    return graph
