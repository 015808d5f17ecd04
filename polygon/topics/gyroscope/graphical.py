"""The triangle of angular momentum, which gives a couple's sense, and a road vehicle's forces and end view."""

from __future__ import annotations

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import cross, direction, heading
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, MOMENTUM
from polygon.topics.gyroscope import arithmetic, figures, wording
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X, Y, Z
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.quantities import Quantity

_TURNED = 20.0  # degrees of precession that the triangle shows
# Looking along each axis: the view, the axes to the right of the page and up it, and 1 if that axis points at us.
_VIEWS = {X: ("from the front", Y, Z, 1), Y: ("from the right", X, Z, -1), Z: ("from above", X, Y, 1)}
_RIGHT, _UP, _DOWN = 0.0, 90.0, 270.0


def construct(gyro: Gyroscope, units: Units) -> Board:
    board = Board()
    arithmetic.find_momentum(board, gyro)
    if r.ARM in board:
        _hold_up_disc(board, gyro, units)
    for motion in gyro.motions:
        arithmetic.find_rate(board, motion)
        arithmetic.find_couple(board, gyro, motion)
        _find_sense(board, gyro, motion)
    if r.SPAN in board:
        arithmetic.find_reactions(board, gyro)
        board.figures.append(figures.shaft_in_bearings(board, units))
    if gyro.is_vehicle:
        _balance_vehicle(board, gyro.motions[0], units)
    return board


# The sense of a couple


def _find_sense(board: Board, gyro: Gyroscope, motion: Motion) -> None:
    view, across, up, _ = _VIEWS[motion.axis]
    momentum = arithmetic.momentum_vector(board, gyro)
    seen = complex(momentum[across], momentum[up])
    senses = [motion(sense) for sense in r.SENSES]
    explained = [*senses, motion(r.COUPLE), *map(motion, r.COUPLE_PARTS), r.WHEEL_COUPLE, r.ENGINE_COUPLE]

    if seen and float(board[motion(r.RATE)]):
        _draw_triangle(board, gyro, motion, seen, explained)
    else:
        board.step(
            f"Seen {view}, {motion.doing} does not change the angular momentum, "
            f"for {wording.why_no_couple(gyro, motion)}. So no couple is needed.",
            serves=explained,
        )
        for sense in senses:
            board.report(sense, 0.0)
    reactive = [float(board[sense]) for sense in senses]
    board.figures.append(figures.axes(motion, momentum, reactive, serves=explained))


def _draw_triangle(board: Board, gyro: Gyroscope, motion: Motion, seen: complex, explained: list[Quantity]) -> None:
    view, across, up, towards_us = _VIEWS[motion.axis]
    caption = f"Angular momentum, {motion.name}, {view}"
    d = new_diagram(board, "momentum", caption, MOMENTUM, MOMENTUM.default, least_mm=32, key="momentum")
    d.figure.note = figures.view_note(across, up)
    d.figure.serves = explained
    # An upright engine's part of the angular momentum is not seen from above.
    drawn = r.WHEEL_MOMENTUM if gyro.is_vehicle and gyro.rotor_axis == Z else r.MOMENTUM
    swing = _TURNED * motion.sign * towards_us

    d.step(
        f"{wording.spin(gyro, arithmetic.momentum_vector(board, gyro))} Seen {view}, lay it off as {italic('oa')}, "
        f"{d.amount(board[drawn])}. In {wording.moving(gyro, motion)}, the vector of precession points "
        f"{wording.pointing(gyro, motion.vector)}, and {italic('oa')} swings to {italic('ob')}, "
        f"drawn {degrees(_TURNED)} on."
    )
    origin = d.letter(d.start(), "o")
    before = d.letter(d.lay_off(origin, board[drawn], direction(seen) - swing / 2), "a")
    after = d.letter(d.lay_off(origin, board[drawn], direction(seen) + swing / 2), "b")
    d.ink(*figures.spin_vectors(before.at, after.at, swing, drawn.symbol))

    reactive = [0.0, 0.0, 0.0]
    way = heading(direction(before.at - after.at))
    reactive[across], reactive[up] = way.real, way.imag
    d.step(
        f"The change {italic('ab')} lies along the active couple, which acts on what spins: it points "
        f"{wording.pointing(gyro, [-part for part in reactive])}. The reactive couple points "
        f"{wording.pointing(gyro, reactive)}. It acts on the frame, and {wording.effect(gyro, reactive)}."
    )
    d.ink(*figures.couples(before.at, after.at))
    change = d.join(after, before).angle
    for sense, cosine in zip(r.SENSES, reactive, strict=True):
        board.report(motion(sense), board.calculate(_as_drawn, cosine, change))


def _as_drawn(cosine: float, change: float) -> float:
    """A sense is seen and not measured, but it rests on the line that shows it."""
    return cosine


def _hold_up_disc(board: Board, gyro: Gyroscope, units: Units) -> None:
    # Seen from above, the weight's couple points to the left, and the spin vector swings towards it.
    momentum = arithmetic.momentum_vector(board, gyro)
    swings_anticlockwise = cross(complex(momentum[X], momentum[Y]), 1j) > 0
    motion = arithmetic.own_motion(1 if swings_anticlockwise else -1)
    arithmetic.find_own_rate(board, motion)
    board.step("That couple's vector points to the left, and a spin vector swings towards it.", serves=[r.PRECESSION])
    _find_sense(board, gyro, motion)
    arithmetic.find_precession(board, motion)
    board.figures.append(figures.shaft_on_pivot(board, units))


# A road vehicle


def _balance_vehicle(board: Board, turn: Motion, units: Units) -> None:
    arithmetic.find_road_forces(board, turn)
    reaction = Side("R", label=r.ROAD_REACTION.symbol)
    board.step(f"The road's whole reaction {reaction.label} balances the two forces.")
    forces = [named_side("W", "", board[r.WEIGHT], _DOWN), named_side("F", "", board[r.CENTRIFUGAL], _RIGHT)]
    (size,) = closed_polygon(board, "Forces on the vehicle", units.of(FORCE), forces, [reaction])
    board.report(r.ROAD_REACTION, size)
    assert reaction.angle is not None

    outward = arithmetic.outward_sense(board, turn)
    way = "down" if outward < 0 else "up"
    board.step(f"The gyroscopic couple changes no force, but it moves the line of {r.CENTRIFUGAL.symbol} {way}.")
    board.find(r.SHIFT, r.SHIFT_BY_COUPLE.where({r.COUPLE: arithmetic.outward_couple(board, turn)}))

    d = new_diagram(board, "space", "End view, the outside of the bend to the right", LENGTH, units.of(LENGTH), 55)
    height, couple = float(board[r.HEIGHT]), arithmetic.tipping_couple(board, turn).symbol
    if r.TRACK in board:
        _cut_the_road(d, reaction.angle)
        d.ink(*figures.gyroscopic_couple(complex(-float(board[r.TRACK]) / 3, height), outward, couple))
        board.step("The weight, acting so far off the middle, is shared unequally by each axle's wheels.")
        board.find(r.TRANSFER, r.TRANSFER_BY_OFFSET)
        arithmetic.find_wheel_loads(board, turn)
    else:
        _lean(d, reaction.angle)
        d.ink(*figures.gyroscopic_couple(complex(0.45, 0.7) * height, outward, f"{couple} cos {r.HEEL.symbol}"))
        board.find(r.HEEL, r.HEEL_BY_SLOPE)


def _cut_the_road(d: Diagram, reaction_angle: Number) -> None:
    board = d.board
    height, shift = board[r.HEIGHT], board[r.SHIFT]
    d.step(
        f"Mark G at the height {r.HEIGHT.symbol}, {d.amount(height)}, and E at {r.HEIGHT.symbol} + {r.SHIFT.symbol}, "
        f"{d.amount(height + shift)}. Through E draw the line of {r.ROAD_REACTION.symbol}, to cut the road at K."
    )
    middle = d.start()
    road = d.line(middle, _RIGHT, "none")
    raised = d.plot(0.0, height + shift)
    cut = d.cross(d.line(raised, reaction_angle, "dashed"), road)
    d.ink(*figures.car(float(height), float(board[r.TRACK]), raised.at, cut.at, d.scale.unit))
    d.measured(r.ASIDE, d.along(middle, cut, road))


def _lean(d: Diagram, reaction_angle: Number) -> None:
    board = d.board
    height, shift = board[r.HEIGHT], board[r.SHIFT]
    h, e = r.HEIGHT.symbol, r.SHIFT.symbol
    d.step(
        f"From the tyre O draw the line of {r.ROAD_REACTION.symbol}, to E at the level {h} + {e}, "
        f"{d.amount(height + shift)}. Go vertically from E to K at the level {h}, {d.amount(height)}. "
        f"The machine lies along OK, for then tan {r.HEEL.symbol} = {r.CENTRIFUGAL.symbol} ({h} + {e}) / "
        f"({r.WEIGHT.symbol} {h}), and the moments about O balance."
    )
    tyre = d.start()
    upper_level = d.line(d.plot(0.0, height + shift), _RIGHT, "none")
    lower_level = d.line(d.plot(0.0, height), _RIGHT, "none")
    raised = d.cross(d.line(tyre, reaction_angle, "dashed"), upper_level)
    through = d.cross(d.line(raised, _UP, "none"), lower_level)
    d.ink(*figures.motorcycle(raised.at, through.at))
    d.measured(r.SLOPE, d.angle(tyre, through))
