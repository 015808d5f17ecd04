"""Vibration by drawing: springs combined, the phase plane, the polygon of forces, and two circles."""

from __future__ import annotations

import math

from polygon.basics.notation import italic, symbol
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Point, new_diagram
from polygon.drafting.marks import Scale
from polygon.drafting.polygons import Polygon, Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, RATIO, STIFFNESS
from polygon.topics.vibration import arithmetic, curves, figures, motion
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.problem import Oscillator
from polygon.working.quantities import Quantity


def construct(oscillator: Oscillator, units: Units) -> Board:
    board = Board()
    arithmetic.take_data(board, oscillator)
    if oscillator.is_beating:
        _add_amplitudes(board, units)
        arithmetic.find_beat_period(board)
        curves.plot_beats(board, units)
        return board
    board.figures.append(figures.system(oscillator))
    if oscillator.springs:
        _combine_springs(board, oscillator, units)
    arithmetic.find_system(board, oscillator)
    if oscillator.has_absorber:
        _draw_frequency_circle(board)
        if oscillator.is_forced:
            curves.plot_absorbed_response(board)
        return board
    arithmetic.find_free_vibration(board)
    if oscillator.is_forced:
        if r.MASS in board and r.STIFFNESS in board:
            _balance_forces(board, oscillator, units)
        else:  # without a mass there are no forces to draw
            arithmetic.find_steady_motion(board, oscillator)
        motion.follow_steady_motion(board, oscillator)
        curves.plot_responses(board)
    elif r.FRICTION in board:
        if r.DISPLACEMENT in board:
            turns = _draw_phase_plane(board, units)
            if r.NATURAL in board:
                curves.plot_swings(board, turns, units)
    elif r.NATURAL in board:
        motion.follow_free_motion(board)
        motion.state_equations(board)
        curves.plot_free_motion(board, units)
    return board


# Springs


def _combine_springs(board: Board, oscillator: Oscillator, units: Units) -> None:
    d = new_diagram(board, "springs", "The springs combined", STIFFNESS, units.of(STIFFNESS), least_mm=45)
    springs = list(oscillator.springs)
    stacked = max(len(oscillator.parallel), 1)
    gap = 0.7 * max((sum(oscillator.parallel), *oscillator.series))

    if stacked > 1:
        d.step("Lay the stiffnesses of the springs in parallel end to end, upward.")
    else:
        d.step(f"Stand {springs[0].symbol}, {d.amount(board[springs[0]])}, on a base line.")
    foot = top = d.start()
    ground = d.line(foot, 0.0, "none")
    for number, spring in enumerate(springs[:stacked], 1):
        tail, top = top, d.lay_off(top, board[spring], 90.0)
        d.vector(tail, top, f"k{number}", d.scale.unit.number(float(board[spring])))

    for number, spring in enumerate(springs[stacked:], 1):
        d.step(
            f"For the spring in series, stand {spring.symbol}, {d.amount(board[spring])}, to one side, and "
            "join each top to the other's foot. The lines cross at the height of the two together."
        )
        other_foot = d.start(number * gap)
        other_top = d.lay_off(other_foot, board[spring], 90.0)
        d.ink(*figures.crossed_lines(foot.at, top.at, other_foot.at, other_top.at))
        d.vector(other_foot, other_top, f"series{number}", d.scale.unit.number(float(board[spring])))
        top = d.cross(d.join(top, other_foot), d.join(foot, other_top))
        foot = d.foot(top, ground)
        d.vector(foot, top, "k", d.scale.unit.number(top.at.imag, 3), "closing")
    d.measured(r.STIFFNESS, d.length(foot, top))


# Dry friction


def _draw_phase_plane(board: Board, units: Units) -> list[float]:
    """Gives the displacement at each end of a swing."""
    arithmetic.find_held_stretch(board)
    caption = f"Phase plane: {italic('x')} across, velocity / {r.NATURAL.symbol} up"
    d = new_diagram(board, "phase-plane", caption, LENGTH, units.of(LENGTH), least_mm=70)
    held, displacement = board[r.HELD], board[r.DISPLACEMENT]

    d.step(
        f"On an axis, mark a centre {d.amount(held)} to each side of {italic('o')}, "
        f"and the point of release {italic('a')}, {d.amount(displacement)} to the right."
    )
    origin = d.letter(d.start(), "o")
    axis = d.line(origin, 0.0, "none")
    centres = {1: d.step_along(origin, axis, held), -1: d.step_along(origin, axis, -held)}
    ends = [d.letter(d.step_along(origin, axis, displacement), "a")]
    d.ink(*figures.phase_axis(float(displacement), float(held)))

    d.step(
        f"From {italic('a')} swing half circles, each about the centre on the side where it begins, "
        "until one ends between the centres. There the mass rests."
    )
    side = 1
    while side * ends[-1].at.real > float(held) * (1 + 1e-9):
        circle = d.swing(centres[side], d.length(centres[side], ends[-1]), "none")
        ends.append(d.cross(axis, circle, -side))
        d.ink(figures.half_circle(circle.origin, circle.radius, side))
        side = -side
    d.ink(*figures.resting_place(ends[-1].at))
    board.report(r.HALF_CYCLES, len(ends) - 1)  # counted, to check the formula
    if len(ends) > 2:
        d.measured(r.LOSS, d.length(ends[0], d.letter(ends[2], "b")), "ab")
    d.measured(r.REST, d.along(origin, ends[-1], axis))
    return [end.at.real for end in ends]


# The polygon of forces


def _balance_forces(board: Board, oscillator: Oscillator, units: Units) -> None:
    moving = "relative displacement" if oscillator.is_shaken_by_base else "displacement"
    if oscillator.is_shaken_by_base:
        board.step(
            "Relative to the base, the mass moves as if it were driven by a force "
            f"{r.MASS.symbol} {r.FORCING.symbol}² {r.BASE.symbol}."
        )
    if r.BASE in board:
        board.find(r.FORCE, r.FORCE_OF_BASE)
    sides = _find_sides(board, units)

    caption = f"Forces, with the {moving} to the right"
    d = new_diagram(board, "force-polygon", caption, FORCE, units.of(FORCE), least_mm=55)
    if r.TRIAL in board:  # the scale on a question paper suits this amplitude
        d.figure.task = f"Force polygon, for a trial amplitude of {units.show(float(board[r.TRIAL]), LENGTH)}"
    polygon = Polygon(d, "force polygon")
    for side in sides:
        polygon.lay(side)
    closing = Side("driving force", label=r.CLOSING.symbol)
    polygon.close([closing])
    force, angle = closing.known
    board.report(r.CLOSING, force)
    lag = r.RELATIVE_LAG if oscillator.is_shaken_by_base and oscillator.is_damped else r.LAG
    board.report(lag, angle)
    board.remark("It is the driving force that this amplitude needs.")
    board.remark(f"Its angle is {lag.symbol}, by which the {moving} lags behind it.", about=lag)
    if oscillator.is_damped:
        d.ink(*figures.lag(polygon.corners[3].at, float(angle), lag.symbol))

    _find_amplitude(board)
    if oscillator.is_damped:
        _draw_transmitted_force(d, polygon.origin, polygon.corners[2], oscillator)
    passed = r.DIAGONAL if oscillator.is_damped else r.SPRING_FORCE
    board.step("Compare the sides of the polygon.")
    board.find(r.MAGNIFICATION, r.MAGNIFIED_IN_POLYGON)
    share = r.ACHIEVED if oscillator.is_isolated else r.TRANSMISSIBILITY
    board.find(share, r.PASSED_IN_POLYGON.where({r.TRANSMISSIBILITY: share, r.DIAGONAL: passed}))
    if r.RELATIVE in oscillator.data:
        board.step("The force that is transmitted to the mass gives it its true motion.")
        board.find(r.AMPLITUDE, r.FORCE_OF_INERTIA.where({r.INERTIA_FORCE: passed, r.TRIAL: r.AMPLITUDE}))
    else:
        arithmetic.find_what_passes(board, oscillator)


def _find_sides(board: Board, units: Units) -> list[Side]:
    amplitude: Quantity
    if r.RELATIVE in board:
        amplitude = r.RELATIVE
        board.step("Find the other forces, at the amplitude that is recorded.")
    else:
        amplitude = r.TRIAL
        trial = _round_amplitude(board, units)
        board.step(
            "The polygon of forces has the same shape at every amplitude, so draw it for a convenient one, "
            f"{r.TRIAL.symbol}\u00a0=\u00a0{units.show(trial, LENGTH)}."
        )
        board.given(r.TRIAL, trial, listed=False)
    spring = board.find(r.SPRING_FORCE, r.FORCE_OF_SPRING.where({r.TRIAL: amplitude}))
    sides = [Side("spring", spring, 180.0, r.SPRING_FORCE.symbol)]
    if r.DAMPING in board:
        damping = board.find(r.DAMPING_FORCE, r.FORCE_OF_DAMPER.where({r.TRIAL: amplitude}))
        sides.append(Side("damping", damping, 270.0, r.DAMPING_FORCE.symbol))
    inertia = board.find(r.INERTIA_FORCE, r.FORCE_OF_INERTIA.where({r.TRIAL: amplitude}))
    return [*sides, Side("inertia", inertia, 0.0, r.INERTIA_FORCE.symbol)]


def _round_amplitude(board: Board, units: Units) -> float:
    """A power of ten that makes the forces about as large as the real ones."""
    unit = units.of(LENGTH).factor
    if r.FORCE not in board:
        return unit
    stiffness = float(board[r.STIFFNESS]) * max(float(board[r.RATIO]) ** 2, 1)
    return unit * 10.0 ** round(math.log10(float(board[r.FORCE]) / stiffness / unit))


def _find_amplitude(board: Board) -> None:
    if r.RELATIVE in board:
        board.step("The closing side gives the motion of the base.")
        board.find(r.BASE, r.FORCE_OF_BASE.where({r.FORCE: r.CLOSING}))
        return
    if r.FORCE not in board:
        return
    board.step(f"The real driving force is {r.FORCE.symbol}, and the amplitude is in proportion to it.")
    amplitude = r.RELATIVE if r.BASE in board else r.AMPLITUDE
    board.find(amplitude, r.IN_PROPORTION.where({r.AMPLITUDE: amplitude}))


def _draw_transmitted_force(d: Diagram, origin: Point, corner: Point, oscillator: Oscillator) -> None:
    d.step(
        f"Join {italic('o')} to {italic('b')}, for the force that the spring and the damper transmit together.",
        serves=[r.DIAGONAL],
    )
    d.vector(origin, corner, "transmitted", r.DIAGONAL.symbol, "dashed")
    d.measured(r.DIAGONAL, d.length(origin, corner), "ob")
    if oscillator.is_shaken_by_base:
        d.measured(r.LEAD, d.angle(corner, origin), "∠aob")
        d.ink(*figures.lead(origin.at, corner.at, r.LEAD.symbol))
        d.board.step(f"The mass moves in line with {italic('bo')}, and the base in line with the closing side.")
        d.board.find(r.LAG, r.LAG_BEHIND_BASE)


# An absorber


def _draw_frequency_circle(board: Board) -> None:
    arithmetic.find_masses_apart(board)
    coupling = board.find(r.COUPLING, r.COUPLED)
    name, caption = "frequency-circle", f"Circle of ({italic('ω')}/{symbol('ω', 'n')})²"
    d = Diagram(board, name, caption, Scale(name, RATIO, RATIO.default, least_mm=70, most_mm=182))

    across, up = r.MAIN_SQUARE.symbol, r.COUPLING.symbol
    d.step(
        f"From an origin {italic('o')}, plot ({across}, {up}) for the main mass and "
        f"({r.ABSORBER_SQUARE.symbol}, −{up}) for the absorber, and join them."
    )
    origin = d.letter(d.start(), "o")
    axis = d.line(origin, 0.0, "centre")
    main = d.plot(board[r.MAIN_SQUARE], coupling)
    absorber = d.plot(board[r.ABSORBER_SQUARE], -coupling)
    centre = d.cross(d.join(main, absorber), axis)
    d.ink(*figures.diameter(main.at, absorber.at))

    d.step("Draw the circle on that diameter. It cuts the axis at 1 and 2, the values for the two natural frequencies.")
    circle = d.swing(centre, d.length(centre, main), "none")
    d.ink(figures.circle(circle.origin, circle.radius, "medium"))
    lower = d.letter(d.cross(axis, circle, -1), "1")
    upper = d.letter(d.cross(axis, circle, 1), "2")
    d.measured(r.LOWER_SQUARE, d.along(origin, lower, axis))
    d.measured(r.UPPER_SQUARE, d.along(origin, upper, axis))
    arithmetic.find_modes(board)


# Beats


def _add_amplitudes(board: Board, units: Units) -> None:
    d = new_diagram(board, "phasors", "The two amplitudes", LENGTH, units.of(LENGTH), least_mm=50)
    smaller, larger = sorted((board[amplitude] for amplitude in r.AMPLITUDES), key=float)

    d.step(f"From {italic('o')} lay off the larger amplitude, {d.amount(larger)}.")
    origin = d.letter(d.start(), "o")
    tip = d.lay_off(origin, larger, 0.0)
    axis = d.join(origin, tip, "thin")
    d.vector(origin, tip, "first", d.scale.unit.number(float(larger)))

    d.step(
        f"The other, {d.amount(smaller)}, turns slowly about its tip, so draw that circle. Their sum is "
        f"greatest at its furthest point {italic('a')}, and least at its nearest, {italic('b')}."
    )
    circle = d.swing(tip, smaller, "none")
    d.vector(tip, d.lay_off(tip, smaller, 60.0), "second", d.scale.unit.number(float(smaller)))
    d.ink(figures.circle(circle.origin, circle.radius, "dashed"))
    furthest = d.letter(d.cross(axis, circle, 1), "a")
    nearest = d.letter(d.cross(axis, circle, -1), "b")
    d.measured(r.GREATEST, d.length(origin, furthest), "oa")
    d.measured(r.LEAST, d.length(origin, nearest), "ob")
