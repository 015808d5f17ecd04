"""The tooth force resolved in turn in each plane in which one of its angles is true."""

from __future__ import annotations

from polygon.drafting.board import Board
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, Unit
from polygon.topics.gear import relations as r
from polygon.topics.gear.arithmetic import find_consequences, find_load
from polygon.topics.gear.figures import sketch
from polygon.topics.gear.problem import Gear
from polygon.topics.gear.triangles import Triangle, draw_from_base, draw_from_slant

_IN_GEAR = Triangle(
    view="In the plane of the gear", base=r.TANGENTIAL, upright=r.RADIAL, slant=r.NORMAL, angle=r.PRESSURE_ANGLE
)
_SQUARE_TO_CONE = Triangle(
    view="Square to the cone's side", base=r.TANGENTIAL, upright=r.SEPARATING, slant=r.NORMAL, angle=r.PRESSURE_ANGLE
)
_THROUGH_SHAFTS = Triangle(
    view="In the plane of the shafts", base=r.RADIAL, upright=r.AXIAL, slant=r.SEPARATING, angle=r.CONE
)
_ON_HELIX = Triangle(view="On the pitch plane", base=r.TANGENTIAL, upright=r.AXIAL, slant=r.PROJECTED, angle=r.HELIX)
_ON_WORM = Triangle(view="On the pitch plane", base=r.TANGENTIAL, upright=r.AXIAL, slant=r.WITH_FRICTION, angle=r.LEAN)
_ALONG_THREAD = Triangle(
    view="Square to the thread and along it",
    base=r.PROJECTED,
    upright=r.RUBBING,
    slant=r.WITH_FRICTION,
    angle=r.FRICTION_ANGLE,
)
_IN_NORMAL_PLANE = Triangle(
    view="In the normal plane", base=r.PROJECTED, upright=r.RADIAL, slant=r.NORMAL, angle=r.PRESSURE_ANGLE
)


def construct(gear: Gear, units: Units) -> Board:
    board, unit = Board(), units.of(FORCE)
    board.figures.append(sketch(gear))
    find_load(board, gear)
    if r.TANGENTIAL in board:
        _resolve(board, gear, unit)
    find_consequences(board, gear)
    return board


def _resolve(board: Board, gear: Gear, unit: Unit) -> None:
    """As far as the angles that are known allow."""
    has_pressure_angle = r.PRESSURE_ANGLE in board
    if gear.type == "spur" and has_pressure_angle:
        draw_from_base(board, unit, _IN_GEAR)
    if r.HELIX in board:
        draw_from_base(board, unit, _ON_HELIX)
        board.remark(f"The slant side, {r.PROJECTED.symbol}, is the projection of the normal force on this plane.")
        if has_pressure_angle:
            draw_from_base(board, unit, _IN_NORMAL_PLANE)
    if gear.type == "bevel" and has_pressure_angle:
        draw_from_base(board, unit, _SQUARE_TO_CONE)
        board.remark(f"The upright side, {r.SEPARATING.symbol}, pushes the cones apart.")
        if r.CONE in board:
            draw_from_slant(board, unit, _THROUGH_SHAFTS)
    if r.LEAD in board and has_pressure_angle:
        _resolve_on_worm(board, unit)


def _resolve_on_worm(board: Board, unit: Unit) -> None:
    whole, projected = r.WITH_FRICTION.symbol, r.PROJECTED.symbol
    board.step(f"On the pitch plane the whole force is {whole}. Friction leans it from the normal to the thread.")
    board.find(r.FRICTION_ANGLE, r.VIRTUAL_FRICTION)
    board.find(r.LEAN, r.LEAN_ON_THREAD)
    draw_from_base(board, unit, _ON_WORM)
    if float(board[r.FRICTION]):
        draw_from_slant(board, unit, _ALONG_THREAD)
        board.remark(f"{r.RUBBING.symbol} is the friction, and {projected} is the projection of the normal force.")
    else:
        board.report(r.PROJECTED, board[r.WITH_FRICTION])
        board.remark(f"With no friction, that is the projection {projected} of the normal force.", about=r.PROJECTED)
    draw_from_base(board, unit, _IN_NORMAL_PLANE)
    board.step(f"The wheel's rim moves tan {r.LEAD.symbol} times as far as the worm's, against the axial force.")
    board.find(r.EFFICIENCY, r.WORK_OF_WORM)
