"""A resultant by drawing: its size from the force polygon, and its line from the funicular polygon."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import cross
from polygon.drafting.board import Board
from polygon.drafting.diagram import Line, Point
from polygon.reading.quantities import Units
from polygon.topics.forces import figures
from polygon.topics.forces import relations as r
from polygon.topics.forces.drafter import Drafter
from polygon.topics.forces.funicular import Funicular, with_funicular
from polygon.topics.forces.problem import RESULTANT, Body
from polygon.topics.statics import Force, meet_near, moment_about
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_POSITION = (r.RESULTANT_MOMENT, r.CUTS_X, r.CUTS_Y)
_ARM = r.ARM.but(words="Arm about the origin")


def construct_resultant(body: Body, units: Units) -> Drafter:
    drafter = Drafter(body, units, Board())
    drafter.lay_known()
    _close(drafter)
    if body.concurrent:
        _place(drafter, drafter.points[body.forces[0].name])
    _reverse(drafter)
    if body.concurrent:
        return drafter
    if not drafter.known:
        drafter.board.step("There is no force, so add the couples.")
        drafter.add_moments(r.RESULTANT_COUPLE, arms={})
    elif drafter.polygon.is_closed:
        with_funicular(drafter, partial(_leave_couple, drafter), serves=[r.RESULTANT_COUPLE])
    else:
        _locate(drafter, with_funicular(drafter, _cross_strings, serves=_POSITION))
    return drafter


def _close(drafter: Drafter) -> None:
    size, angle = drafter.polygon.resultant(RESULTANT).known
    drafter.board.report(r.RESULTANT, size)
    drafter.board.report(r.RESULTANT_ANGLE, angle)


def _reverse(drafter: Drafter) -> None:
    board, polygon = drafter.board, drafter.polygon
    size, angle = board[r.RESULTANT], board[r.RESULTANT_ANGLE]
    words = "There is no equilibrant either."
    if not polygon.is_closed:
        letters = italic(polygon.letters[-1] + polygon.letters[0])
        amount = polygon.diagram.scale.unit.show(float(size))
        words = f"The equilibrant {letters} is equal and opposite: {amount} at {degrees(float(angle) + 180)}."
    board.step(words, serves=[r.EQUILIBRANT, r.EQUILIBRANT_ANGLE])
    board.report(r.EQUILIBRANT, size)
    board.report(r.EQUILIBRANT_ANGLE, angle + 180)


def _place(drafter: Drafter, through: Point) -> None:
    """The space diagram shows the resultant from this step on."""
    board = drafter.board
    if not drafter.polygon.is_closed:
        drafter.forces[RESULTANT] = Force(RESULTANT, RESULTANT, board[r.RESULTANT], board[r.RESULTANT_ANGLE], through)
        drafter.steps[RESULTANT] = len(board.steps)


def _cross_strings(funicular: Funicular) -> Point:
    letters = funicular.polygon.letters
    funicular.space.step(
        "The first and last strings meet on the line of the resultant. "
        f"Draw it through that point, parallel to {italic(letters[0] + letters[-1])}.",
        serves=_POSITION,
    )
    funicular.cut(funicular.first, funicular.last, letters[0])
    return funicular.cut(funicular.last, funicular.first, letters[-1])


def _locate(drafter: Drafter, through: Point) -> None:
    board, d = drafter.board, drafter.space
    line = d.line(through, board[r.RESULTANT_ANGLE], "none")
    origin = d.start()
    x_axis, y_axis = d.line(origin, 0.0, "none"), d.line(origin, 90.0, "none")
    anchor = through
    if meet_near(x_axis, line, drafter.centre, drafter.body.span):
        anchor = d.start(d.peek(line, x_axis, 0))
    d.ink(figures.line_of_action(through.at, anchor.at))
    _place(drafter, anchor)
    if _has_origin(drafter):
        d.ink(*figures.named_point(0j, "O"))

    _find_arm(drafter, origin, through)
    board.step("The moment of the resultant is its size times that arm.")
    swaps = {r.COUPLE: r.RESULTANT_MOMENT, r.FORCE: r.RESULTANT}
    board.find(r.RESULTANT_MOMENT, r.MOMENT_OF_FORCE.where(swaps))
    _find_intercept(drafter, line, x_axis, r.CUTS_X, r.X_BY_ARM)
    _find_intercept(drafter, line, y_axis, r.CUTS_Y, r.Y_BY_ARM)


def _has_origin(drafter: Drafter) -> bool:
    """Whether the origin is near enough to the body to be drawn with it."""
    return abs(drafter.centre) <= 2 * drafter.body.span


def _find_arm(drafter: Drafter, origin: Point, through: Point) -> None:
    d, first = drafter.space, drafter.body.forces[0]
    resultant = replace(drafter.forces[RESULTANT], through=through)
    sign = "It is positive if the resultant turns anticlockwise about that point."
    if _has_origin(drafter):
        d.step(f"Draw the perpendicular to that line from the origin O. {sign}", serves=[_ARM])
        _, arm = moment_about(d, origin, resultant, f"{_ARM.symbol} = {{}}")
        d.measured(_ARM, arm)
        return
    d.step(
        f"The origin is off the paper, so draw the perpendicular from the point of {first.name}. {sign}", serves=[_ARM]
    )
    _, arm = moment_about(d, drafter.points[first.name], resultant, f"{r.NEARER_ARM.symbol} = {{}}")
    d.measured(r.NEARER_ARM, arm)
    drafter.board.find(_ARM, r.ARM_FROM_ORIGIN.where({r.X: first.x, r.Y: first.y, r.ANGLE: r.RESULTANT_ANGLE}))


def _find_intercept(drafter: Drafter, line: Line, axis: Line, intercept: Quantity, by_arm: Relation) -> None:
    d, letter = drafter.space, intercept.name[-1]
    if abs(cross(axis.way, line.way)) <= 1e-6:
        return
    if _has_origin(drafter) and meet_near(axis, line, drafter.centre, drafter.body.span):
        d.step(f"Mark where that line cuts the {letter} axis, and measure from the origin O.", serves=[intercept])
        cut = d.cross(line, axis)
        d.ink(*figures.intercept(line.origin, cut.at, intercept.symbol, d.scale.unit))
        d.measured(intercept, d.along(axis.start, cut, axis))
    else:
        drafter.board.step(f"The line cuts the {letter} axis too far off, or too finely, for that to be measured.")
        drafter.board.find(intercept, by_arm)


def _leave_couple(drafter: Drafter, funicular: Funicular) -> None:
    d, first, last = drafter.space, funicular.first, funicular.last
    d.step(
        "The first and last strings are parallel, so the forces make a couple: their ray times the gap between them.",
        serves=[r.RESULTANT_COUPLE],
    )
    d.ink(figures.short_string(first.origin, first.way))
    ray = Force("", "", funicular.measure_ray(), last.angle, last.start)
    gap = r.ARM.but(words="Gap between the strings")
    d.measured(gap, moment_about(d, first.start, ray, f"{gap.symbol} = {{}}")[1])
    drafter.board.find(r.RESULTANT_COUPLE, r.MOMENT_OF_FORCE.where({r.COUPLE: r.RESULTANT_COUPLE, r.FORCE: r.RAY}))
