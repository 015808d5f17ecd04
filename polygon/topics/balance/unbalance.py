"""By drawing, once the masses are known: what is left unbalanced, and the loads that it puts on the bearings."""

from __future__ import annotations

from polygon.basics.notation import degrees, italic
from polygon.drafting.board import Number
from polygon.drafting.polygons import Polygon, Side
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import find_couple, find_force
from polygon.topics.balance.findings import read_direction
from polygon.topics.balance.graphical import Drafter
from polygon.topics.balance.problem import Place, Station
from polygon.topics.balance.sides import read_side

_NAME = "unbalance"


def construct_unbalance(drafter: Drafter) -> None:
    rotor, about = drafter.rotor, drafter.names.reference
    if rotor.bearings:
        _load_bearings(drafter)
        return
    if about is not None:
        _add_couples(drafter, about)
    if not rotor.unknowns:
        _add_forces(drafter)


def _add_couples(drafter: Drafter, about: Place) -> None:
    board, names = drafter.board, drafter.names
    polygon = drafter.polygon(about)
    drafter.lay_known(polygon, about)
    resultant = polygon.resultant(_NAME)
    read_direction(board, names.couple_angle, resultant.known[1])
    mrl = read_side(board, names.unbalanced_mrl(about), resultant)
    find_couple(board, names.unbalanced_couple(about), mrl)


def _add_forces(drafter: Drafter) -> Polygon:
    board, names = drafter.board, drafter.names
    board.step("")  # or its first corner would bring the last step of the couple polygon onto the sheet
    polygon = drafter.polygon(None)
    drafter.lay_known(polygon, None)
    # With bearings, the polygon is there for their loads too.
    only_for = [names.unbalanced_mr, names.force_angle] if names.rotor.bearings else []
    resultant = polygon.resultant(_NAME, serves=only_for)
    read_direction(board, names.force_angle, resultant.known[1])
    find_force(board, names.unbalanced_force, read_side(board, names.unbalanced_mr, resultant))
    return polygon


def _load_bearings(drafter: Drafter) -> None:
    board, names = drafter.board, drafter.names
    near, far = names.rotor.bearings
    push = _close_couples(drafter, near, far)

    if names.rotor.unknowns:
        polygon = drafter.polygon(None, "bearing-polygon", "Force polygon with the bearings")
        drafter.lay_known(polygon, None)
    else:
        polygon = _add_forces(drafter)
    polygon.lay(Side(far.label, board[names.mr(far)], push, far.name))
    side = Side(near.label, label=near.name)
    polygon.close([side])
    _turn_push_to_load(drafter, near, side.known[1])
    find_force(board, names.load(near), read_side(board, names.mr(near), side))


def _close_couples(drafter: Drafter, near: Station, far: Station) -> Number:
    """Find the load on the far bearing, and return the direction of its push on the shaft."""
    board, names = drafter.board, drafter.names
    polygon = drafter.polygon(near)
    drafter.lay_known(polygon, near)
    side = Side(far.label, label=far.name)
    polygon.close([side])
    push = side.known[1]

    mrl = read_side(board, names.unbalanced_mrl(near), side)
    read_direction(board, names.couple_angle, push + 180)
    board.remark(
        f"The unbalanced couple is {italic(side.letters)} reversed, at {degrees(float(push) + 180)}.",
        about=names.couple_angle,
    )
    if float(board[names.arm(far, near)]) < 0:
        board.remark("The bearing's distance is negative, so it pushes the opposite way.")
        push += 180
    _turn_push_to_load(drafter, far, push)
    find_couple(board, names.unbalanced_couple(near), mrl)
    share = names.mr(far)
    board.find(share, r.FAR_BEARING.where({r.MR: share, r.MRL: mrl, r.ARM: names.arm(far, near)}))
    find_force(board, names.load(far), share)
    return push


def _turn_push_to_load(drafter: Drafter, bearing: Station, push: Number) -> None:
    angle = drafter.names.load(bearing).angle
    read_direction(drafter.board, angle, push + 180)
    words = f"The load on {bearing.label} is opposite to its push on the shaft, at {degrees(float(push) + 180)}."
    drafter.board.remark(words, about=angle)
