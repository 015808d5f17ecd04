"""Watt, Porter and Proell: the space diagram, moments about the instantaneous centre, and the force polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from polygon.basics.notation import degrees, italic
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, Unit
from polygon.topics.governor import arithmetic, figures
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import Position
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MOMENTS = "Take moments about I"
_LEVEL = italic("H")  # the level force at the sleeve
_RIGHT, _UP, _LEFT, _DOWN = 0.0, 90.0, 180.0, 270.0


@dataclass(frozen=True)
class Stance:
    """One position as it is drawn. The origin is on the axis, level with the arm's pivot."""

    diagram: Diagram
    axis: Line
    origin: Point
    joint: Point
    ball: Point
    sleeve: Point
    arm: Line
    link: Line


def construct_arms(board: Board, positions: Sequence[Position], units: Units) -> None:
    governor = positions[0].governor
    seeks_radius = not (governor.radii or governor.angles)
    stances: list[Stance] = []
    for at in positions:
        if seeks_radius:
            arithmetic.find_radius(board, at)
        stance = _draw_position(board, at, units, stances)
        stances.append(stance)
        if governor.is_weighed:
            _balance(board, at, stance, positions, units.of(FORCE))
        elif governor.has_speeds:
            arithmetic.find_speed_of_pendulum(board, at)
            if seeks_radius and r.ARM_OFFSET in board:
                _verify_radius(board, at, r.CONICAL_PENDULUM, "height")

    if governor.has_two_positions:
        arithmetic.find_height_change(board)
        for at, stance in zip(positions, stances, strict=True):
            _measure_depth(at, stance)
        arithmetic.find_lift_by_depths(board)
        if governor.has_speeds:
            arithmetic.find_range(board, *positions)
        if governor.is_weighed:
            arithmetic.find_whole_effort(board, positions[0], r.EFFORT_BY_ARMS)


def _balance(board: Board, at: Position, stance: Stance, positions: Sequence[Position], unit: Unit) -> None:
    governor = at.governor
    _find_centre(board, at, stance)
    if r.ARM_MASS in board:
        _allow_for_heavy_arm(board, at)
    if governor.seeks_sleeve and r.SLEEVE not in board:
        arithmetic.find_sleeve(board, at, r.MOMENTS_ABOUT_CENTRE, _MOMENTS)

    if r.EXTENSION not in board:
        _balance_sleeve_and_ball(board, at, stance, positions, unit)
    arithmetic.find_speeds(board, at, r.MOMENTS_ABOUT_CENTRE, _MOMENTS)
    if not (governor.radii or governor.angles):
        _verify_radius(board, at, r.CENTRIFUGAL_FORCE, "force")
    if r.EXTENSION in board:
        _balance_whole_link(board, at, stance, unit)
    arithmetic.find_insensitiveness(board, at)
    arithmetic.find_effort(board, at, r.EFFORT_BY_ARMS)


def _or_nil(board: Board, quantity: Quantity) -> Number:
    if quantity not in board:
        return 0.0
    value: Number = board[quantity]
    return value


def _draw_position(board: Board, at: Position, units: Units, earlier: Sequence[Stance]) -> Stance:
    d = figures.space_diagram(board, at, units)
    arm_length, link_length = board[r.ARM], board[r.LINK]
    joint_letter = "J" if r.EXTENSION in board else "B"
    if at(r.ARM_SLOPE) in board:
        placed = f"draw the arm A{joint_letter}, {d.amount(arm_length)}, at {degrees(float(board[at(r.ARM_SLOPE)]))}"
        placed += " to the axis"
    else:
        placed = f"swing the arm A{joint_letter}, {d.amount(arm_length)}, out to the radius "
        placed += d.amount(board[at.joint_radius])
    d.step(f"From A {placed}. From {joint_letter} swing the link, {d.amount(link_length)}, to the sleeve at C.")

    origin = d.start()
    axis = d.line(origin, _DOWN, "none")
    top = d.plot(_or_nil(board, r.ARM_OFFSET), 0.0)
    if at(r.ARM_SLOPE) in board:
        joint = d.lay_off(top, arm_length, _DOWN + board[at(r.ARM_SLOPE)])
    else:
        joint = _swung_to(d, top, arm_length, board[at.joint_radius])
    sleeve = _swung_to(d, joint, link_length, _or_nil(board, r.LINK_OFFSET))
    arm, link = d.join(top, joint), d.join(sleeve, joint)

    ball = joint
    if at.is_tilted:
        board.remark(f"Draw the extension JB, {d.amount(board[r.EXTENSION])}, at the same angle to the link as before.")
        ball = d.lay_off(joint, board[r.EXTENSION], link.angle - earlier[0].link.angle + _UP)
    elif r.EXTENSION in board:
        board.remark(f"Draw the extension JB, {d.amount(board[r.EXTENSION])}, upright.")
        ball = d.lay_off(joint, board[r.EXTENSION], _UP)

    apex = d.cross(arm, axis)
    d.ink(*figures.arms(at, top=top.at, apex=apex.at, joint=joint.at, ball=ball.at, sleeve=sleeve.at))
    d.ink(*figures.height_and_radius(at, apex.at, joint.at, ball.at, d.scale.unit))
    if at.is_tilted and at.joint_radius not in board:
        d.ink(figures.level_from_axis(joint.at))
        d.measured(at.joint_radius, d.offset(joint, axis))
    if at(r.RADIUS) not in board:
        d.measured(at(r.RADIUS), d.offset(ball, axis))
    if at(r.HEIGHT) not in board:
        d.measured(at(r.HEIGHT), d.along(apex, joint, axis))
    return Stance(d, axis=axis, origin=origin, joint=joint, ball=ball, sleeve=sleeve, arm=arm, link=link)


def _swung_to(d: Diagram, centre: Point, length: Number, radius: Number) -> Point:
    """The lower of the two points where a bar from the centre reaches this radius."""
    upright = d.line(d.plot(radius, 0.0), _DOWN, "none")
    return d.cross(upright, d.swing(centre, length, "none"), 1)


def _find_centre(board: Board, at: Position, stance: Stance) -> None:
    d = stance.diagram
    d.step(
        "Produce the arm to meet the level through C at I, the instantaneous centre of the link. "
        "Drop BD on to that level.",
        serves=[at(r.FORCE_ARM)],
    )
    level = d.line(stance.sleeve, _RIGHT, "none")
    centre, below_ball = d.cross(stance.arm, level), d.foot(stance.ball, level)
    d.ink(*figures.centre(centre.at, stance.joint.at, stance.sleeve.at))
    d.ink(*figures.dropped(stance.ball.at, below_ball.at, (stance.sleeve.at, centre.at), "D"))
    d.measured(at(r.FORCE_ARM), d.length(below_ball, stance.ball))
    d.measured(at(r.WEIGHT_ARM), d.along(below_ball, centre, level))
    d.measured(at(r.SLEEVE_ARM), d.along(stance.sleeve, centre, level))
    if r.ARM_MASS in board and r.EXTENSION in board:
        board.remark("Drop JN likewise.")
        below_joint = d.foot(stance.joint, level)
        d.ink(*figures.dropped(stance.joint.at, below_joint.at, (stance.sleeve.at, centre.at), "N"))
        d.measured(at(r.JOINT_HEIGHT), d.length(below_joint, stance.joint))
        if at.is_tilted:
            d.measured(at(r.JOINT_ARM), d.along(below_joint, centre, level))


def _allow_for_heavy_arm(board: Board, at: Position) -> None:
    board.step("The arm's own centrifugal force is moved to the ball, with the same moment about A.")
    if r.EXTENSION in board:
        at.find(board, r.LEVERAGE, r.LEVERAGE_BY_ARMS)
    at.find(board, r.MASS_RADIUS, r.HEAVY_ARM)


def _weight_side(board: Board) -> Side:
    """Half of a uniform arm's weight hangs at its end."""
    if r.ARM_MASS not in board:
        return Side("W", board[r.WEIGHT], _DOWN, r.WEIGHT.symbol)
    label = f"{r.WEIGHT.symbol} + {r.ARM_WEIGHT.symbol}/2"
    return Side("W", board[r.WEIGHT] + board[r.ARM_WEIGHT] / 2, _DOWN, label)


def _half_load_side(board: Board) -> Side:
    return Side("S/2", _or_nil(board, r.LOAD) / 2, _DOWN, f"{r.LOAD.symbol}/2")


def _balance_sleeve_and_ball(
    board: Board, at: Position, stance: Stance, positions: Sequence[Position], unit: Unit
) -> None:
    """Without friction. The same forces act in both positions, so one sketch of each free body serves."""
    is_first = at == positions[0]
    explained = [position(r.POLYGON_FORCE) for position in positions]
    known = []
    if float(_or_nil(board, r.LOAD)):
        along_link, level = named_side("T", "2"), Side("N", None, _LEFT, _LEVEL)
        board.step(
            f"Half the sleeve{at.where} is held by the pull {along_link.label} along the link, "
            f"and by a level force {level.label} from its other half."
        )
        half_load = _half_load_side(board)
        along_link.angle = stance.link.angle
        pull, _ = closed_polygon(board, f"Sleeve{at.where}", unit, [half_load], [along_link, level])
        if is_first:
            board.figures.insert(-1, figures.sleeve_free_body([half_load, along_link, level], explained))
        _report_tension(board, at(r.LINK_TENSION), pull)
        known.append(named_side("T", "2", pull, along_link.angle + 180))

    outward = Side("F", None, _RIGHT, at(r.FORCE).symbol)
    board.step(f"The ball{at.where} is held by its arm, against {outward.label} and the forces that are known.")
    if r.ARM_MASS in board:
        board.remark("Half the arm's weight hangs at the ball.")
    if r.FRICTION in board:
        board.remark("Friction is left out.")
    known.insert(0, _weight_side(board))
    along_arm = named_side("T", "1", None, stance.arm.angle + 180)
    force, pull = closed_polygon(board, f"Ball{at.where}", unit, known, [outward, along_arm])
    _report_tension(board, at(r.ARM_TENSION), pull)
    if is_first:
        board.figures.insert(-1, figures.ball_free_body([*known, outward, along_arm], explained))
    force = board.report(at(r.POLYGON_FORCE), force)
    if at(r.FORCE) not in board:
        board.report(at(r.FORCE), force)


def _balance_whole_link(board: Board, at: Position, stance: Stance, unit: Unit) -> None:
    """A Proell's link is not a two-force member, so its polygon follows the moments."""
    board.step(f"Ball, link and half the sleeve{at.where} are held by the arm, and by a level force at the sleeve.")
    known = [_weight_side(board), _half_load_side(board), Side("F", board[at(r.FORCE)], _RIGHT, at(r.FORCE).symbol)]
    sought = [named_side("T", "1", None, stance.arm.angle + 180), Side("N", None, _RIGHT, _LEVEL)]
    pull, _ = closed_polygon(board, f"Ball, link and sleeve{at.where}", unit, known, sought)
    _report_tension(board, at(r.ARM_TENSION), pull)


def _report_tension(board: Board, tension: Quantity, side: Number) -> None:
    """A heavy arm has no one tension."""
    if r.ARM_MASS not in board:
        board.report(tension, side)


def _verify_radius(board: Board, at: Position, law: Relation, read: str) -> None:
    board.step(f"The drawing verifies the radius, for its {read} gives back the speed {at(r.SPEED).symbol}.")
    board.find(at(r.DRAWN_SPEED), at.fit(law, at.motion, swaps={r.SPEED: r.DRAWN_SPEED}))


def _measure_depth(at: Position, stance: Stance) -> None:
    d = stance.diagram
    d.step(f"Measure down the axis from the level of A to that of C{at.where}.", serves=[at(r.DEPTH)])
    d.ink(*figures.depth(at, stance.sleeve.at, d.scale.unit))
    d.measured(at(r.DEPTH), d.along(stance.origin, stance.sleeve, stance.axis))
