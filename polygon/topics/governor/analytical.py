"""Governors by trigonometry: the slopes of the arms, and the balance of one ball."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.topics.governor import arithmetic
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import STEADY, Position, positions_of
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.trials import geometry_of
from polygon.working.calculation import Calculation

_RESOLVE = "Resolve the forces on the sleeve and on the ball"
_LEVER = "With the full lengths of the arms, whose ratio is the same, take moments about O"


def calculate(governor: Governor) -> Calculation:
    page, positions = Calculation(), positions_of(governor)
    arithmetic.take_data(page, governor, positions)
    if governor.is_hartnell:
        _with_spring(page, positions)
    else:
        _with_arms(page, positions)
    if governor.has_two_positions:
        arithmetic.find_range(page, *positions)
    return page


def _with_arms(page: Calculation, positions: Sequence[Position]) -> None:
    governor = positions[0].governor
    for at in positions:
        seeks_radius = not (governor.radii or governor.angles)
        if seeks_radius:
            arithmetic.find_radius(page, at)
        _find_geometry(page, at)
        if governor.seeks_sleeve and r.SLEEVE not in page:
            arithmetic.find_sleeve(page, at, r.BALANCE_OF_BALL, _RESOLVE)
        arithmetic.find_speeds(page, at, r.BALANCE_OF_BALL, _RESOLVE)
        arithmetic.find_insensitiveness(page, at)
        arithmetic.find_effort(page, at, r.EFFORT_BY_SLOPES)
        if r.SPEED_CHANGE in page:
            _find_power(page, at)

        # What the drawing must come to.
        page.report(at(r.POLYGON_FORCE), page[at(r.FORCE)])
        if seeks_radius:
            page.report(at(r.DRAWN_SPEED), page[at(r.SPEED)])
    if governor.has_two_positions:
        arithmetic.find_lift_by_depths(page)


def _find_geometry(page: Calculation, at: Position) -> None:
    page.step(f"Solve the triangles that arm and link make with the axis{at.where}.")
    if at.joint_radius not in page:
        page.find(at.joint_radius, at.fit(r.SLOPE_OF_ARM))
    first_link_slope = positions_of(at.governor)[0](r.LINK_SLOPE)
    for quantity, relation in [*geometry_of(at), (r.HEIGHT, r.HEIGHT_OF_CONE), (r.DEPTH, r.DEPTH_OF_SLEEVE)]:
        if at(quantity) in page:
            continue
        fitted = at.fit(relation)
        if quantity == r.TILT:
            fitted = fitted.where({r.FIRST_LINK_SLOPE: first_link_slope})
        page.find(at(quantity), fitted)


def _find_power(page: Calculation, at: Position) -> None:
    raised = at.raised()
    page.step(f"Let the square of the speed{at.where} rise by 2{r.SPEED_CHANGE.symbol}, as for the effort.")
    speeds = {r.RAISED_SPEED: raised(r.SPEED), r.SPEED: at.speed(STEADY)}
    page.find(raised(r.SPEED), r.RISE_OF_SPEED.where(speeds))
    arithmetic.find_radius(page, raised)
    _find_geometry(page, raised)

    page.step("The power is the work of the effort over that lift.")
    depths = {r.LIFT: at(r.RAISED_LIFT), r.LOW_DEPTH: at(r.DEPTH), r.HIGH_DEPTH: raised(r.DEPTH)}
    page.find(at(r.RAISED_LIFT), r.LIFT_BY_DEPTHS.where(depths))
    at.find(page, r.POWER, r.WORK_OF_EFFORT)


def _with_spring(page: Calculation, positions: Sequence[Position]) -> None:
    governor = positions[0].governor
    if r.LIFT in page:
        arithmetic.find_radii_by_lift(page, positions)
    elif governor.has_two_positions:
        page.step("Ball and sleeve move in the ratio of their arms.")
        page.find(r.SPRING_LIFT, r.LIFT_BY_RADII)
    effort = r.EFFORT_BY_LOAD
    if governor.obliquity:
        effort = r.EFFORT_BY_ARMS.where({r.FORCE_ARM: r.BALL_LEVER, r.SLEEVE_ARM: r.SLEEVE_LEVER})
    for at in positions:
        if governor.obliquity:
            page.step(f"The ball's weight has a moment when its arm leans{at.where}.")
            at.find(page, r.LEAN, r.LEAN_OF_LEVER)
        arithmetic.find_spring(page, at, r.BALANCE_OF_LEVER, _LEVER)
        arithmetic.find_speeds(page, at, r.BALANCE_OF_LEVER, _LEVER)
        arithmetic.find_insensitiveness(page, at)
        arithmetic.find_effort(page, at, effort)
    if governor.has_two_positions:
        arithmetic.find_stiffness(page)
