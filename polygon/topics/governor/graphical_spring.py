"""Hartnell: the bell crank in each position, and moments about its fulcrum."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Point
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, Unit
from polygon.topics.governor import arithmetic, arithmetic_spring, figures
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import Position
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity

_MOMENTS = "Take moments about O"
_RIGHT, _UP, _LEFT, _DOWN = 0.0, 90.0, 180.0, 270.0


@dataclass(frozen=True)
class BellCrank:
    """As it is drawn. When it is upright there is nothing to measure, for the arms are the lengths laid off."""

    diagram: Diagram
    fulcrum: Point
    roller: Point
    is_upright: bool


def construct_bell_cranks(board: Board, positions: Sequence[Position], units: Units) -> None:
    if positions[0].governor.is_to_scale:
        _work_by_drawing(board, positions, units)
    else:
        board.figures.append(figures.bell_crank_of_any_size(positions[0].governor))
        arithmetic_spring.work_by_ratio(board, positions)
    for at in positions:
        _balance_bell_crank(board, at, units.of(FORCE))


def _work_by_drawing(board: Board, positions: Sequence[Position], units: Units) -> None:
    arithmetic_spring.find_radii(board, positions)
    cranks = [_draw_bell_crank(board, at, units) for at in positions]
    if len(positions) == 2 and r.LIFT not in board:
        _measure_lift(board, positions, cranks)

    for at, crank in zip(positions, cranks, strict=True):
        if crank.is_upright:
            balance = r.BALANCE_OF_LEVER.where({r.LEAN: 0})
            arms = {r.FORCE_ARM: r.BALL_LEVER, r.SLEEVE_ARM: r.SLEEVE_LEVER}
        else:
            balance = r.MOMENTS_ABOUT_FULCRUM
            arms = {r.FORCE_ARM: r.BALL_HEIGHT, r.SLEEVE_ARM: r.ROLLER_REACH}
        arithmetic_spring.find_spring(board, at, balance, _MOMENTS)
        arithmetic.find_speeds(board, at, balance, _MOMENTS)
        if at.governor.obliquity:
            arithmetic.find_insensitiveness(board, at)
            arithmetic.find_effort(board, at, r.EFFORT_BY_ARMS.where(arms))
        elif board.measurements(at(r.SPRING).name):
            # Otherwise the arms that were measured cancel, and these two owe nothing to the drawing.
            arithmetic.find_insensitiveness(board, at)
            arithmetic.find_effort(board, at, r.EFFORT_BY_LOAD)
    arithmetic_spring.finish(board, positions)


def _draw_bell_crank(board: Board, at: Position, units: Units) -> BellCrank:
    d = figures.space_diagram(board, at, units)
    radius = board[at(r.RADIUS)]
    d.step(f"Draw the bell crank on its fulcrum O, with its ball at the radius {d.amount(radius)}.")
    fulcrum = d.plot(board[r.FULCRUM], 0.0)
    path = d.swing(fulcrum, board[r.BALL_LEVER], "none")
    ball = d.cross(d.line(d.plot(radius, 0.0), _UP, "none"), path, 1)
    sleeve_arm = d.perpendicular(fulcrum, d.join(fulcrum, ball), "none")
    roller = d.step_along(fulcrum, sleeve_arm, board[r.SLEEVE_LEVER])
    d.ink(*figures.bell_crank(at, fulcrum=fulcrum.at, ball=ball.at, roller=roller.at, unit=d.scale.unit))

    is_upright = math.isclose(float(radius), float(board[r.FULCRUM]))
    if is_upright:
        d.ink(*figures.moment_arms(fulcrum.at, ball.at, roller.at, r.BALL_LEVER, r.SLEEVE_LEVER, d.scale.unit))
    else:
        height, reach = at(r.BALL_HEIGHT), at(r.ROLLER_REACH)
        d.ink(*figures.moment_arms(fulcrum.at, ball.at, roller.at, height, reach, d.scale.unit))
        d.measured(height, d.offset(fulcrum, d.line(ball, _LEFT, "none")))
        d.measured(reach, d.offset(fulcrum, d.line(roller, _DOWN, "none")))
    return BellCrank(d, fulcrum, roller, is_upright)


def _measure_lift(board: Board, positions: Sequence[Position], cranks: Sequence[BellCrank]) -> None:
    level_with_fulcrum: dict[Quantity, Term] = {}
    for at, crank in zip(positions, cranks, strict=True):
        d, rise = crank.diagram, at(r.ROLLER_RISE)
        if crank.is_upright:
            level_with_fulcrum[rise] = 0
            continue
        d.step(f"Measure how far the roller stands above O{at.where}.", serves=[rise])
        d.measured(rise, d.offset(crank.roller, d.line(crank.fulcrum, _RIGHT, "none")))
    board.step("The sleeve moves with the roller.")
    board.find(r.SPRING_LIFT, r.LIFT_BY_RISES.where(level_with_fulcrum))


def _balance_bell_crank(board: Board, at: Position, unit: Unit) -> None:
    reaction = named_side("R")
    board.step(f"The fulcrum's reaction {reaction.label} balances the bell crank{at.where}.")
    known = [Side("F", board[at(r.FORCE)], _RIGHT, at(r.FORCE).symbol)]
    if at.governor.obliquity:
        known.append(Side("W", board[r.WEIGHT], _DOWN, r.WEIGHT.symbol))
    thrust = board[at(r.SPRING)]
    if r.LOAD in board:
        thrust += board[r.LOAD]
    known.append(Side("S", thrust / 2, _DOWN, figures.half_load_label(at, with_friction=False)))
    closed_polygon(board, f"Bell crank{at.where}", unit, known, [reaction])
