"""The triangle of angular momentum, which gives a couple's sense, and a road vehicle's forces and end view."""

from __future__ import annotations

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import cross, direction, heading
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.marks import Figure
from polygon.drafting.polygons import Side
from polygon.drafting.symbols import lettered
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, MOMENTUM
from polygon.topics.gyroscope import arithmetic, figures, wording
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X, Y, Z
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.quantities import Quantity

_TURNED = 20.0  # degrees of precession that the triangle shows
# Looking along each axis: the axes to the right of the page and up it, and 1 if that axis points at us.
_VIEWS = {X: (Y, Z, 1), Y: (X, Z, -1), Z: (X, Y, 1)}
_RIGHT, _UP, _DOWN = 0.0, 90.0, 270.0


def construct(gyro: Gyroscope, units: Units) -> Board:
    board = Board()
    arithmetic.find_momentum(board, gyro)
    if gyro.is_vehicle and r.VELOCITY not in board:
        arithmetic.find_limiting_speed(board, gyro)
        if r.LIMITING_SPEED in board:
            board.figures.append(figures.car_about_to_tip(board, units))
        return board
    if r.ARM in board:
        _hold_up_disc(board, gyro, units)
    for motion in gyro.motions:
        arithmetic.find_rate(board, motion)
        arithmetic.find_couple(board, gyro, motion)
        _find_sense(board, gyro, motion)
    if r.SPAN in board:
        arithmetic.find_reactions(board, gyro)
        board.figures.append(figures.shaft_in_bearings(board, gyro, arithmetic.reactions_of(gyro), units))
    if r.VEHICLE_MASS in board:
        _balance_vehicle(board, gyro, units)
    return board


# The sense of a couple


def _find_sense(board: Board, gyro: Gyroscope, motion: Motion) -> None:
    senses = [motion(sense) for sense in r.SENSES]
    explained = [*senses, motion(r.COUPLE), *map(motion, r.COUPLE_PARTS), r.WHEEL_COUPLE, r.ENGINE_COUPLE]
    is_still = any(size in board and not float(board[size]) for size in (r.MOMENTUM, motion(r.RATE)))

    if is_still or gyro.is_about_own_axis(motion):
        board.step(
            f"Seen {wording.view(gyro, motion.axis)}, {motion.doing} does not change the angular momentum, "
            f"for {wording.why_no_couple(gyro, motion)}. So no couple is needed.",
            serves=explained,
        )
        for sense in senses:
            board.report(sense, 0.0)
    elif not gyro.has_senses(motion):
        _sketch_change(board, motion)
    elif r.MOMENTUM in board:
        _draw_triangle(board, gyro, motion, explained)
    else:
        _sketch_triangle(board, gyro, motion, explained)

    if gyro.has_senses(motion):
        reactive = [float(board[sense]) for sense in senses]
        momentum = arithmetic.momentum_vector(board, gyro)
        board.figures.append(figures.axes(gyro, motion, momentum, reactive, serves=explained))


def _sketch_change(board: Board, motion: Motion) -> None:
    if motion(r.COUPLE) not in board:
        return
    momentum, angle = r.MOMENTUM.symbol, f"δ{italic('θ')}"
    board.step(
        f"As the axis turns through {angle}, the angular momentum {momentum} = {r.INERTIA.symbol} {r.SPIN.symbol} "
        f"changes by {momentum} {angle}, and the couple is the rate of that change. "
        "The senses are not given, so only its size is found.",
        serves=[motion(r.COUPLE)],
    )
    board.figures.append(figures.change_of_momentum(motion, _TURNED, serves=[motion(r.COUPLE)]))


def _angles_on_page(board: Board, gyro: Gyroscope, motion: Motion) -> tuple[float, float]:
    """Of the spin vector, a little before and a little after, looking along the axis of precession."""
    across, up, towards_us = _VIEWS[motion.axis]
    momentum = arithmetic.momentum_vector(board, gyro)
    middle, swing = direction(complex(momentum[across], momentum[up])), _TURNED * motion.sign * towards_us
    return middle - swing / 2, middle + swing / 2


def _laying_off(board: Board, gyro: Gyroscope, motion: Motion, length: str) -> str:
    opening = "The way of the bend is not given. It is drawn to the left, for either tips the vehicle alike. "
    return (
        f"{opening if motion.is_either_way else ''}{wording.spin(gyro, arithmetic.momentum_vector(board, gyro))} "
        f"Seen {wording.view(gyro, motion.axis)}, lay it off as {italic('oa')}, {length}. "
        f"In {wording.moving(gyro, motion)}, the vector of precession points "
        f"{wording.pointing(gyro, motion.vector)}, and {italic('oa')} swings to {italic('ob')}, "
        f"drawn {degrees(_TURNED)} on."
    )


def _reactive_way(motion: Motion, before: complex, after: complex) -> list[float]:
    across, up, _ = _VIEWS[motion.axis]
    reactive, way = [0.0, 0.0, 0.0], heading(direction(before - after))
    reactive[across], reactive[up] = way.real, way.imag
    return reactive


def _reading_the_change(gyro: Gyroscope, reactive: list[float]) -> str:
    return (
        f"The change {italic('ab')} lies along the active couple, which acts on what spins: it points "
        f"{wording.pointing(gyro, [-part for part in reactive])}. The reactive couple points "
        f"{wording.pointing(gyro, reactive)}. It acts on the frame, and {wording.effect(gyro, reactive)}."
    )


def _caption(gyro: Gyroscope, motion: Motion) -> str:
    return f"Angular momentum, {motion.name}, {wording.view(gyro, motion.axis)}"


def _draw_triangle(board: Board, gyro: Gyroscope, motion: Motion, explained: list[Quantity]) -> None:
    d = new_diagram(board, "momentum", _caption(gyro, motion), MOMENTUM, MOMENTUM.default, least_mm=32, key="momentum")
    d.figure.note = wording.view_note(gyro, motion.axis)
    d.figure.serves = explained
    # An upright engine's part of the angular momentum is not seen from above.
    drawn = r.WHEEL_MOMENTUM if gyro.is_vehicle and gyro.rotor_axis == Z else r.MOMENTUM
    first, last = _angles_on_page(board, gyro, motion)

    d.step(_laying_off(board, gyro, motion, d.amount(board[drawn])))
    origin = d.letter(d.start(), "o")
    before = d.letter(d.lay_off(origin, board[drawn], first), "a")
    after = d.letter(d.lay_off(origin, board[drawn], last), "b")
    d.ink(*figures.spin_vectors(before.at, after.at, last - first, drawn.symbol))

    reactive = _reactive_way(motion, before.at, after.at)
    d.step(_reading_the_change(gyro, reactive))
    d.ink(*figures.couples(before.at, after.at))
    change = d.join(after, before).angle
    for sense, cosine in zip(r.SENSES, reactive, strict=True):
        board.report(motion(sense), board.calculate(_as_drawn, cosine, change))


def _sketch_triangle(board: Board, gyro: Gyroscope, motion: Motion, explained: list[Quantity]) -> None:
    """The sense does not depend on the size of the angular momentum, which is not known."""
    note = f"Not to scale. {wording.view_note(gyro, motion.axis)}"
    figure = Figure("momentum", _caption(gyro, motion), None, note=note, serves=explained)
    board.figures.append(figure)
    first, last = _angles_on_page(board, gyro, motion)
    before, after = (figures.SKETCHED_MM * heading(angle) for angle in (first, last))

    board.step(_laying_off(board, gyro, motion, "of any length"), figure)
    figure.add(*lettered(0, "o"), *lettered(before, "a"), *lettered(after, "b"), step=len(board.steps))
    figure.add(*figures.spin_vectors(before, after, last - first, r.MOMENTUM.symbol), step=len(board.steps))

    reactive = _reactive_way(motion, before, after)
    board.step(_reading_the_change(gyro, reactive), figure)
    figure.add(*figures.couples(before, after), step=len(board.steps))
    for sense, cosine in zip(r.SENSES, reactive, strict=True):
        board.report(motion(sense), cosine)


def _as_drawn(cosine: float, change: float) -> float:
    """A sense is seen and not measured, but it rests on the line that shows it."""
    return cosine


def _hold_up_disc(board: Board, gyro: Gyroscope, units: Units) -> None:
    # Seen from above, the weight's couple points to the left, and the spin vector swings towards it.
    momentum = arithmetic.momentum_vector(board, gyro)
    sign = 0
    if gyro.has_spin_sense:
        sign = 1 if cross(complex(momentum[X], momentum[Y]), 1j) > 0 else -1
    motion = arithmetic.own_motion(sign)
    arithmetic.find_own_rate(board, motion)
    if sign:
        words = "The vector of the weight's couple points to the left, and a spin vector swings towards it."
        board.step(words, serves=[r.PRECESSION, motion(r.SENSES[Y])])
    _find_sense(board, gyro, motion)
    arithmetic.find_precession(board, motion)
    board.figures.append(figures.shaft_on_pivot(board, units))


# A road vehicle


def _balance_vehicle(board: Board, gyro: Gyroscope, units: Units) -> None:
    (turn,) = gyro.motions
    arithmetic.find_road_forces(board, turn)
    reaction = Side("R", label=r.ROAD_REACTION.symbol)
    board.step(f"The road's whole reaction {reaction.label} balances the two forces.")
    forces = [named_side("W", "", board[r.WEIGHT], _DOWN), named_side("F", "", board[r.CENTRIFUGAL], _RIGHT)]
    (size,) = closed_polygon(board, "Forces on the vehicle", units.of(FORCE), forces, [reaction])
    board.report(r.ROAD_REACTION, size)
    assert reaction.angle is not None
    if r.HEIGHT not in board or (gyro.type == "car" and r.TRACK not in board):
        return

    outward = arithmetic.outward_sense(board, turn)
    if r.BANKING not in board:
        way = "down" if outward < 0 else "up"
        board.step(f"The gyroscopic couple changes no force, but it moves the line of {r.CENTRIFUGAL.symbol} {way}.")
        board.find(r.SHIFT, r.SHIFT_BY_COUPLE.where({r.COUPLE: arithmetic.outward_couple(board, turn)}))

    d = new_diagram(board, "space", "End view, the outside of the bend to the right", LENGTH, units.of(LENGTH), 55)
    height, couple = float(board[r.HEIGHT]), arithmetic.tipping_couple(board, turn).symbol
    if gyro.type == "motorcycle":
        _lean(d, reaction.angle)
        d.ink(*figures.gyroscopic_couple(complex(0.45, 0.7) * height, outward, f"{couple} cos {r.HEEL.symbol}"))
        board.find(r.HEEL, r.HEEL_BY_SLOPE)
        return

    cut = _cut_the_bank if r.BANKING in board else _cut_the_road
    cut(d, reaction.angle)
    d.ink(*figures.gyroscopic_couple(complex(-float(board[r.TRACK]) / 3, height), outward, couple))
    if r.BANKING in board:
        board.step("The load acts so far off the middle. Its moment and the gyroscopic couple fall on the two axles.")
        board.find(r.TRANSFER, r.TRANSFER_ON_BANK.where({r.COUPLE: arithmetic.outward_couple(board, turn)}))
    else:
        board.step("The weight, acting so far off the middle, is shared unequally by each axle's wheels.")
        board.find(r.TRANSFER, r.TRANSFER_BY_OFFSET)
    arithmetic.find_wheel_loads(board, turn)


def _cut_the_bank(d: Diagram, reaction_angle: Number) -> None:
    board = d.board
    height, banking = board[r.HEIGHT], board[r.BANKING]
    d.step(
        f"Draw the road at {degrees(float(banking))}, and mark G square to it at {r.HEIGHT.symbol}, "
        f"{d.amount(height)}. Through G draw the line of {r.ROAD_REACTION.symbol}, to cut the road at K."
    )
    middle = d.start()
    road = d.line(middle, banking, "none")
    centre = d.lay_off(middle, height, banking + _UP)
    cut = d.cross(d.line(centre, reaction_angle, "dashed"), road)
    aside = float(d.measured(r.ASIDE, d.along(middle, cut, road)))
    d.ink(*figures.car(float(height), float(board[r.TRACK]), float(banking), reach=aside))
    d.ink(*figures.cut_in_road(cut.at, aside, d.scale.unit))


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
    aside = float(d.measured(r.ASIDE, d.along(middle, cut, road)))
    d.ink(*figures.car(float(height), float(board[r.TRACK]), reach=aside), *figures.raised_line(raised.at))
    d.ink(*figures.cut_in_road(cut.at, aside, d.scale.unit))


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
