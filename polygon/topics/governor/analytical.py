"""Governors by trigonometry: the slopes of the arms, and the balance of one ball."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError
from polygon.topics.governor import arithmetic, arithmetic_spring
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import FALLING, RISING, STEADY, Position, middle_of, positions_of
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.trials import geometry_of
from polygon.working.calculation import Calculation

_RESOLVE = "Resolve the forces on the sleeve and on the ball"
_SLEEVE_WORDS = {FALLING: " The sleeve is about to fall.", STEADY: "", RISING: " The sleeve is about to rise."}


def calculate(governor: Governor) -> Calculation:
    page, positions = Calculation(), positions_of(governor)
    arithmetic.take_data(page, governor, positions)
    if governor.forces:
        _with_line(page, positions)
    elif governor.is_hartnell:
        arithmetic_spring.work_by_ratio(page, positions)
    elif governor.is_to_scale:
        _with_arms(page, positions)
    else:
        arithmetic.work_without_lengths(page, positions)
    return page


def _with_line(page: Calculation, positions: Sequence[Position]) -> None:
    low, middle = positions[0], middle_of(positions[0].governor)
    page.step("Find the straight line through the two points.")
    page.find(r.LINE_SLOPE, r.SLOPE_OF_LINE)
    low.find(page, r.INTERCEPT, r.STRAIGHT_LINE)
    arithmetic.find_stability_of_line(page, positions)

    arithmetic.find_middle_radius(page, middle)
    page.step(f"The line gives the force{middle.where}.")
    if middle.find(page, r.FORCE, r.STRAIGHT_LINE) <= 0:
        raise CaseError("the line gives no inward force at this radius; correct it", "mid_radius")
    arithmetic.find_speeds_on_line(page, [*positions, middle])


def _with_arms(page: Calculation, positions: Sequence[Position]) -> None:
    governor = positions[0].governor
    seeks_radius = not (governor.radii or governor.angles)
    for at in positions:
        if seeks_radius:
            arithmetic.find_radius(page, at)
        _find_geometry(page, at)
        if governor.is_weighed:
            _balance_ball(page, at)
        elif governor.has_speeds:
            arithmetic.find_speed_of_pendulum(page, at)
        # What the drawing must come to. With no weights and no offset, it has nothing to add to the formula.
        if seeks_radius and (governor.is_weighed or r.ARM_OFFSET in page):
            page.report(at(r.DRAWN_SPEED), page[at(r.SPEED)])

    if governor.has_two_positions:
        arithmetic.find_height_change(page)
        arithmetic.find_lift_by_depths(page)
        if governor.has_speeds:
            arithmetic.find_range(page, *positions)
        if governor.is_weighed:
            arithmetic.find_whole_effort(page, positions[0], r.EFFORT_BY_SLOPES)


def _balance_ball(page: Calculation, at: Position) -> None:
    if at.governor.seeks_sleeve and r.SLEEVE not in page:
        arithmetic.find_sleeve(page, at, r.BALANCE_OF_BALL, _RESOLVE)
    if not (at.is_tilted or r.ARM_MASS in page):
        _find_speeds_by_height(page, at)
    arithmetic.find_speeds(page, at, r.BALANCE_OF_BALL, _RESOLVE)
    arithmetic.find_insensitiveness(page, at)
    arithmetic.find_effort(page, at, r.EFFORT_BY_SLOPES)
    if r.SPEED_CHANGE in page:
        _find_power(page, at)
    page.report(at(r.POLYGON_FORCE), page[at(r.FORCE)])

    if r.ARM_MASS not in page:
        page.step(f"Resolve vertically{at.where}, without friction.")
        at.find(page, r.ARM_TENSION, r.PULL_OF_ARM)
        if r.LOAD in page and page[r.LOAD] and r.EXTENSION not in page:
            at.find(page, r.LINK_TENSION, r.PULL_OF_LINK)


def _find_speeds_by_height(page: Calculation, at: Position) -> None:
    """The books' formula, which needs a light arm and a ball that stands over the joint."""
    at.find(page, r.SLOPE_RATIO, r.RATIO_OF_SLOPES)
    radius = r.RADIUS.symbol
    centrifugal = f"{r.FORCE.symbol} = {r.BALL.symbol} {radius} {r.SPEED.symbol}²"
    cone = f"{radius} = {r.HEIGHT.symbol} tan {r.ARM_SLOPE.symbol}"
    for motion in at.motions:
        arithmetic.find_force(page, at, motion, r.BALANCE_OF_BALL, _RESOLVE)
        if at.speed(motion) not in page:
            page.step(f"Balance the ball{at.where}, and put {centrifugal} and {cone}.{_SLEEVE_WORDS[motion]}")
            page.find(at.speed(motion), at.fit(r.SPEED_BY_HEIGHT, motion))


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
