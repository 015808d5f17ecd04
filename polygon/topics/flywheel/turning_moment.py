"""The turning-moment diagram, plotted and then measured as with a planimeter."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
import shapely

from polygon.basics.errors import CaseError
from polygon.drafting.board import Board, Number, ToScale, Value
from polygon.drafting.graphs import Graph
from polygon.drafting.symbols import dimension
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, ENERGY
from polygon.topics.flywheel import arithmetic, figures
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.plotting import HAIR, Array, Loop, abscissae, loops_between, mean_height, ordinates
from polygon.topics.flywheel.problem import (
    MOST_CROSSINGS,
    NO_LOOPS,
    STROKE_ANGLE,
    Curve,
    Duty,
    crossing,
    crossing_angles,
    lowest_and_highest,
    stroke_names,
)
from polygon.topics.flywheel.tables import energy_table
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class _Plot:
    """The drive and the load as they are drawn."""

    graph: Graph
    x: Array
    drive: Array
    load: Array
    # What a slip in the mean line adds to the excess of the drive. It is nil in the exact drawing.
    slip: Number
    has_both: bool = False  # neither is the mean line


def measure_torque(board: Board, duty: Duty, units: Units) -> None:
    cycle = float(board[r.CYCLE])
    x = abscissae(duty.curves, cycle)
    curves = [ordinates(curve, cycle, x, curve.phases) for curve in duty.curves]
    matched = curves[-1] + mean_height(x, curves[0]) - mean_height(x, curves[-1])
    g = figures.torque_graph(board, units, cycle, [*curves, matched])
    g.figure.always = True

    _plot_first_curve(g, duty, x, curves[0])
    if len(curves) == 2:
        _plot_load(g, x, curves[1], matched)
    _find_work(g, duty.curves[0], x, curves[0], units)
    mean = _draw_mean(g, duty)

    level, slip = np.full_like(x, float(mean)), mean - float(mean)
    if len(curves) == 2:
        plot = _Plot(g, x, drive=curves[0], load=matched, slip=0.0, has_both=True)
    elif duty.drive:
        plot = _Plot(g, x, drive=curves[0], load=level, slip=-slip)
    else:
        plot = _Plot(g, x, drive=level, load=curves[0], slip=slip)
    _measure_loops(plot, duty, units)
    _measure_excesses(plot)


def _plot_first_curve(g: Graph, duty: Duty, x: Array, y: Array) -> None:
    board, curve = g.board, duty.curves[0]
    g.step(f"Plot the {'driving' if duty.drive else 'resisting'} torque through one cycle.")
    if curve.strokes:
        for number, peak in enumerate(arithmetic.of_strokes(r.PEAK, curve.strokes)):
            if peak in board:
                g.plot(STROKE_ANGLE * (number + 0.5) * g.stretch, board[peak])
        if curve.phases == (0.0,):
            g.ink(*figures.named_strokes(g, stroke_names(curve.strokes)))
    if len(curve.phases) > 1:
        board.remark(f"It is the sum of the ordinates of the {len(curve.phases)} cylinders.")
        _plot_cylinders(g, curve, x)
    figures.draw_curve(g, x, y, "heavy", "drive" if len(duty.curves) == 2 else "")


def _plot_cylinders(g: Graph, curve: Curve, x: Array) -> None:
    foot = _foot_of(g)
    if foot > 0:
        return
    for phase in curve.phases:
        own = ordinates(curve, float(g.board[r.CYCLE]), x, [phase])
        figures.draw_curve(g, x, np.maximum(own, foot), "dashed")


def _plot_load(g: Graph, x: Array, stated: Array, matched: Array) -> None:
    g.step("Plot the resisting torque on the same axes.")
    shift = float(matched[0] - stated[0])
    if abs(shift) > 1e-3 * (g.scale.settled or 0):
        way = "up" if shift > 0 else "down"
        g.board.remark(f"Move it {way} by {g.amount(shift)}, to the same mean as the drive.")
        figures.draw_curve(g, x, stated, "dotted")
    figures.draw_curve(g, x, matched, "closing", "load")


def _find_work(g: Graph, curve: Curve, x: Array, y: Array, units: Units) -> None:
    board, unit = g.board, units.of(ENERGY)
    if curve.strokes and not curve.has_terms:
        # The planimeter would only give back the areas from which the triangles were drawn.
        arithmetic.find_work_of_strokes(board, curve, curve.strokes)
        return
    has_zero = _foot_of(g) <= 0 <= y.max()
    base = np.full_like(x, 0.0 if has_zero else _foot_of(g))
    loops = loops_between(x, y, base, g.stretch)
    above = [loop for loop in loops if loop.sign > 0]
    below = [loop for loop in loops if loop.sign < 0]

    if not has_zero:
        g.step("Measure the area between the curve and the foot of the graph.", serves=[r.WORK])
        g.measured(r.WORK_ABOVE.but(unit=unit), _energy_in(g, above))
        board.given(r.FOOT, _foot_of(g), listed=False)
        board.remark(f"The rest lies below the foot, {r.FOOT.symbol} = {g.scale.unit.show(_foot_of(g))}.")
        board.find(r.WORK, r.WORK_WITH_FOOT)
    elif below:
        g.step("Measure the areas above and below the line of zero torque.", serves=[r.WORK])
        g.measured(r.WORK_ABOVE.but(unit=unit), _energy_in(g, above))
        g.measured(r.WORK_BELOW.but(unit=unit), _energy_in(g, below))
        board.find(r.WORK, r.NET_WORK)
    else:
        g.step("The area under the curve is the work in one cycle.", serves=[r.WORK])
        g.measured(r.WORK.but(unit=unit), _energy_in(g, above))
    g.ink(*figures.ends_closed(g, x, y, base))
    figures.draw_curve(g, x, base, "thin")


def _draw_mean(g: Graph, duty: Duty) -> Value:
    g.step("Draw the line of mean torque, which does the same work.", serves=[r.MEAN_TORQUE])
    if len(duty.curves) == 1:
        g.board.remark(f"It is the steady {'load' if duty.drive else 'drive'}.")
    mean: Value = g.board.find(r.MEAN_TORQUE, r.WORK_OF_MEAN)
    g.ink(*figures.level_line(g, float(g.board[r.CYCLE]), float(mean), "mean"))
    return mean


def _measure_crossings(plot: _Plot, loops: Sequence[Loop]) -> dict[int, Quantity]:
    g = plot.graph
    angles = crossing_angles(len(loops), starts_at_one=loops[0].sign != loops[-1].sign)
    starts = [g.at(loop.start, float(np.interp(loop.start, plot.x, _smoother(plot)))) for loop in loops]
    words = "Letter the start of the cycle A, and then each point at which the drive crosses the load."
    g.step(words, serves=[r.ENERGY, *angles.values()])
    g.ink(*figures.lettered_crossings(starts))
    using = [] if plot.has_both else [r.MEAN_TORQUE]
    for point, angle in angles.items():
        reading = g.board.report(angle, g.read(starts[point])[0], using)
        if len(angles) <= MOST_CROSSINGS:
            g.measured(angle, reading)
    return angles


def _measure_loops(plot: _Plot, duty: Duty, units: Units) -> None:
    g, board, unit = plot.graph, plot.graph.board, units.of(ENERGY)
    loops = loops_between(plot.x, plot.drive, plot.load, g.stretch)
    if len(loops) < 2:
        raise CaseError(NO_LOOPS, "torque")
    angles = _measure_crossings(plot, loops)

    g.step(
        "Measure the area of each loop, with a planimeter or by counting squares. It is a gain of energy where "
        "the drive is above the load, and a loss where it is below. Add them up in order.",
        serves=[r.ENERGY, r.SLOWEST_AT, r.FASTEST_AT],
    )
    energies = [_energy_in(g, [loop]) * loop.sign + plot.slip * math.radians(loop.end - loop.start) for loop in loops]
    levels: list[Number] = list(accumulate(energies[:-1], initial=0.0))
    gains, heights = [float(energy) for energy in energies], [float(level) for level in levels]
    extremes = lowest_and_highest({point: heights[point] for point in angles}, duty.tie)
    lowest, highest = (tied[0] for tied in extremes)
    board.report(r.LEAST_ENERGY, levels[lowest])
    board.report(r.MOST_ENERGY, levels[highest])
    board.report(r.SLOWEST_AT, board[angles[lowest]])
    board.report(r.FASTEST_AT, board[angles[highest]])
    columns = {"At": [units.show(round(loop.start, 5), ANGLE) for loop in loops]}
    board.tabulate(energy_table(columns, "Gain", gains, heights, extremes, unit))
    g.ink(*figures.numbered_loops(g, loops, gains, unit), *figures.ends_closed(g, plot.x, plot.drive, plot.load))

    board.step(f"The flywheel has most energy at {crossing(highest)}, and least at {crossing(lowest)}.")
    board.find(r.ENERGY, r.ENERGY_RANGE)


def _smoother(plot: _Plot) -> Array:
    """The curve on which to letter the crossings, since the other may pass through them in a step."""
    return min(plot.load, plot.drive, key=lambda y: float(np.abs(np.diff(y)).max()))


def _measure_excesses(plot: _Plot) -> None:
    g, board = plot.graph, plot.graph.board
    widest = float(plot.x[np.argmax(np.round(np.abs(plot.drive - plot.load) / (g.scale.settled or 1), 5))])
    g.step("Draw the longest ordinate between the drive and the load.", serves=[r.GREATEST_EXCESS])
    g.measured(r.GREATEST_EXCESS, abs(_ordinate(plot, widest, r.GREATEST_EXCESS)))
    if r.ANGLE in board:
        angle, cycle = float(board[r.ANGLE]), float(board[r.CYCLE])
        g.step(
            f"At {ANGLE.default.show(angle % cycle)} draw the ordinate from the load to the drive.", serves=[r.EXCESS]
        )
        g.measured(r.EXCESS, _ordinate(plot, angle % cycle + HAIR * cycle, r.EXCESS))


def _ordinate(plot: _Plot, angle: float, quantity: Quantity) -> Value:
    g = plot.graph
    foot = g.start(g.at(angle, float(np.interp(angle, plot.x, plot.load))))
    top = g.start(g.at(angle, float(np.interp(angle, plot.x, plot.drive))))
    if abs(top.at - foot.at) > 1e-3 * (g.scale.settled or 0):
        g.ink(*dimension(foot.at, top.at, 0, quantity.symbol))
    return g.along(foot, top, g.line(foot, 90.0, "none")) + plot.slip


def measure_press(board: Board, units: Units) -> None:
    board.step("The operation takes its work in a part of the cycle.")
    demand = board.find(r.DEMAND, r.POWER_TAKEN)
    supply = arithmetic.power_at_tool(board)
    period, duration, motor = float(board[r.PERIOD]), float(board[r.DURATION]), float(board[supply])
    g = figures.power_graph(board, units, period, float(demand))
    g.figure.always = True

    g.step(f"Plot that power against time, and the motor's steady power {supply.symbol}.")
    g.plot(board[r.DURATION] * g.stretch, demand)
    g.plot(board[r.PERIOD] * g.stretch, board[supply])
    x, y = np.array([0, duration, duration, period]), np.array([float(demand), float(demand), 0, 0])
    figures.draw_curve(g, x, y, "heavy")
    g.ink(*figures.level_line(g, period, motor, "motor"))

    g.step("The flywheel supplies the area above the motor's line, and regains it afterwards.", serves=[r.ENERGY])
    supplied = Loop(1, 0, duration, (shapely.box(0, motor, duration * g.stretch, float(demand)),))
    g.ink(*figures.shaded(g, supplied, r.ENERGY.symbol))
    area = board.report(r.ENERGY, g.area(supplied.outline), using=(r.DEMAND, supply))
    g.measured(r.ENERGY.but(unit=units.of(ENERGY)), area)


def _energy_in(g: Graph, loops: Sequence[Loop]) -> Value:
    outline = shapely.MultiPolygon([piece for loop in loops for piece in loop.pieces])
    return g.board.calculate(ToScale(math.radians(1)), g.area(outline))


def _foot_of(g: Graph) -> float:
    return g.figure.start[0].imag
