"""Governors by drawing: which construction a governor takes, and the curve of its controlling force."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from polygon.basics.errors import DisagreementError
from polygon.drafting.board import Board
from polygon.drafting.graphs import Axis, Graph
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.governor import arithmetic, figures
from polygon.topics.governor import relations as r
from polygon.topics.governor.graphical_arms import construct_arms
from polygon.topics.governor.graphical_line import construct_line
from polygon.topics.governor.graphical_spring import construct_bell_cranks
from polygon.topics.governor.positions import STEADY, Position, positions_of
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.trials import Trial

Curve = tuple[Sequence[float], Sequence[float]]  # radii and forces


def construct(governor: Governor, units: Units) -> Board:
    board, positions = Board(), positions_of(governor)
    arithmetic.take_data(board, governor, positions)
    if governor.forces:
        construct_line(board, positions, units)
    elif governor.is_hartnell:
        construct_bell_cranks(board, positions, units)
        if governor.has_two_positions:
            _plot_controlling_force(board, positions, units)
    elif not governor.is_to_scale:
        board.figures.append(figures.arms_of_any_length(governor))
        arithmetic.work_without_lengths(board, positions)
    else:
        construct_arms(board, positions, units)
        if governor.is_weighed:
            _plot_controlling_force(board, positions, units)
    return board


def _plot_controlling_force(board: Board, positions: Sequence[Position], units: Units) -> None:
    curves = {motion: _curve(board, positions, motion) for motion in positions[0].motions}
    widest = max(curves[STEADY][0])
    strongest = max(max(forces) for _, forces in curves.values())
    across = Axis("Radius", LENGTH, units.of(LENGTH), 0, widest, 70)
    up = Axis(r.FORCE.symbol, FORCE, units.of(FORCE), 0, strongest, 50)
    graph = Graph(board, "controlling-force", "Controlling force", across, up)
    graph.figure.serves = [r.SPEED_RATIO]

    graph.step(
        "Plot the controlling force against the radius. A line from the origin is one of constant speed, "
        "and a stable governor's curve is steeper than the lines that cut it."
    )
    if len(curves) > 1:
        board.remark("The dashed curves are those with friction.")
    for motion, curve in curves.items():
        graph.curve(*curve, "heavy" if motion == STEADY else "dashed")
    for at in positions:
        point = graph.plot(board[at(r.RADIUS)] * graph.stretch, board[at(r.FORCE)])
        graph.ink(*figures.speed_line(point.at, float(board[at.speed(STEADY)])))


def _curve(board: Board, positions: Sequence[Position], motion: int) -> Curve:
    """A Hartnell's joins its two points. Any other's is calculated, and must pass through the points constructed."""
    governor = positions[0].governor
    radii = [float(board[at.joint_radius]) for at in positions]
    forces = [float(board[at.force(motion)]) for at in positions]
    if governor.is_hartnell:
        return radii, forces

    trial = Trial(board, positions[0], motion)
    for radius, force in zip(radii, forces, strict=True):
        if not math.isclose(trial.curve(radius)[1], force, rel_tol=1e-5):
            raise DisagreementError("the curve misses a point that was constructed", "controlling-force")
    least, most = governor.reach
    low = max(0.8 * radii[0], least)
    high = min(1.05 * radii[-1], (radii[-1] + most) / 2)
    return trial.curve(np.linspace(low, high, 13))
