"""The diagrams of the motion, and the profile by inversion: the cam is held, and the follower goes round it."""

from __future__ import annotations

import math

from polygon.basics.plane import direction
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Point, new_diagram
from polygon.drafting.graphs import plotted
from polygon.drafting.marks import Stroke
from polygon.drafting.symbols import arc
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH
from polygon.topics.cam import arithmetic, curves, figures
from polygon.topics.cam import relations as r
from polygon.topics.cam.curves import POINTS, Curve
from polygon.topics.cam.displacement import Lifts, angle_axis, draw_displacement, station_angles, station_numbers
from polygon.topics.cam.laws import DIVISIONS
from polygon.topics.cam.motion import Points
from polygon.topics.cam.problem import FLAT, ROLLER, Cam, Phase
from polygon.working.quantities import Quantity

_APART = POINTS // DIVISIONS

Positions = dict[Phase, list[Point]]  # for each rise and return, the trace point at each station


def construct(cam: Cam, units: Units) -> Board:
    board = Board()
    arithmetic.take_data(board, cam)
    curve = curves.displacement(cam)
    lifts = draw_displacement(board, cam, curve, units)
    if cam.has_profile:
        _draw_profile(board, cam, curve, lifts, units)
    if r.SPEED in board:
        speed = float(board[r.SPEED])
        velocity = curve.slope().times(speed)
        arithmetic.find_velocities(board, cam)
        _plot_rate(board, cam, r.VELOCITY, velocity, units)
        arithmetic.find_accelerations(board, cam)
        _plot_rate(board, cam, r.ACCELERATION, velocity.slope().times(speed), units)
    return board


def _plot_rate(board: Board, cam: Cam, greatest: Quantity, curve: Curve, units: Units) -> None:
    """The velocity or the acceleration. Nothing is read off it, for its peaks are set up as they were calculated."""
    name, dimension = greatest.name, greatest.dimension
    up = (name.capitalize(), dimension, units.of(dimension), curve.values)
    graph = plotted(board, name, name.capitalize(), angle_axis(cam), up, size_mm=(150, 34))
    graph.step(f"Draw the {name} against the cam angle. It is nil in a dwell.")
    graph.plot(0.0, 0.0)
    for phase, angles, values in zip(cam.phases, curve.angles, curve.values, strict=True):
        if phase.own(greatest) in board:
            gaining = values[: POINTS // 2 - 1]
            peak = curves.peak(gaining if greatest == r.ACCELERATION else values)
            height = board[phase.own(greatest)] * math.copysign(1, values[peak])
            top = graph.plot(angles[peak] * graph.stretch, height)
            graph.ink(Stroke((complex(top.at.real, 0), top.at)))
    graph.curve(curves.inked(curve.angles), curves.inked(curve.values))
    if greatest == r.ACCELERATION and cam.has_corners:
        graph.figure.note = "At each end of a uniform velocity, the acceleration has no limit"


# The profile


def _draw_profile(board: Board, cam: Cam, curve: Curve, lifts: Lifts, units: Units) -> None:
    arithmetic.find_prime_circle(board, cam)
    caption = f"Profile of the cam, which {cam.turning_words}"
    d = new_diagram(board, "profile", caption, LENGTH, units.of(LENGTH), least_mm=115)
    d.figure.task = "Profile of the cam"
    positions, pitch = _carry_round(d, cam, curve, lifts)
    if cam.follower == FLAT:
        contacts = _touch_faces(d, cam, curve, positions)
        _measure_face(d, cam, positions, contacts)
    else:
        _join_positions(d, cam, positions, pitch)
        _measure_pressure_angles(d, cam, curve, pitch)


def _open_side(cam: Cam) -> tuple[float, float]:
    """Two directions from the shaft in which little is drawn: in the longest dwell, or between stations."""
    dwells = [phase for phase in cam.phases if not phase.way and phase.span >= 30]
    roomiest = max(dwells or cam.phases, key=lambda phase: phase.span)
    first, second = (90 + curves.carried(cam) * (roomiest.start + share * roomiest.span) for share in (0.25, 0.75))
    return first, second


def _carry_round(d: Diagram, cam: Cam, curve: Curve, lifts: Lifts) -> tuple[Positions, Points]:
    """The follower's trace point at each division, and its whole path."""
    board, shaft = d.board, d.start()
    radius = board[arithmetic.prime_radius(cam)]
    is_offset = r.OFFSET in board and cam.follower != FLAT
    offset = board[r.OFFSET] if is_offset else 0.0

    d.step(f"Draw the base circle, of radius {d.amount(board[r.BASE])}.")
    if cam.follower == ROLLER:
        board.remark(f"Draw the prime circle, of radius {d.amount(radius)}.")
    if is_offset:
        board.remark(f"Draw the offset circle, of radius {d.amount(offset)}.")
    elif r.OFFSET in board:
        board.remark("The offset of a flat face does not alter the profile.")
    prime = d.swing(shaft, radius, "none")
    d.ink(*figures.circles(float(board[r.BASE]), float(radius), float(offset)))
    d.ink(*figures.circle_names(float(board[r.BASE]), float(radius), *_open_side(cam)))
    d.ink(*figures.rotation(cam.clockwise, facing=sum(_open_side(cam)) / 2))

    lines = "a tangent to the offset circle" if is_offset else "a radial line"
    circle = "prime" if cam.follower == ROLLER else "base"
    d.step(
        f"The cam {cam.turning_words}, so hold it still and carry the {cam.follower} follower round it the other way, from "
        f"the top. At each station draw {lines}, and lay off that station's ordinate along it from the {circle} circle."
    )
    positions: Positions = {phase: [] for phase in lifts}
    roller = float(radius) - float(board[r.BASE])
    for phase, row in lifts.items():
        numbers = station_numbers(cam, phase, is_crowded=phase.span < 30, is_round=True)
        for k, (lift, angle) in enumerate(zip(row, station_angles(board, cam, phase), strict=True)):
            turned = curves.carried(cam) * angle
            foot = d.lay_off(shaft, offset, turned)
            line = d.line(foot, turned + 90, "none")
            point = d.step_along(d.cross(line, prime, side=1), line, lift)
            d.ink(*figures.position(foot.at, point.at))
            if k in numbers:
                d.ink(figures.station(point.at, numbers[k], roller))
            positions[phase].append(point)

    lowest = d.cross(d.line(d.plot(offset, 0.0), 90.0, "none"), prime, side=1)
    pitch = curves.pitch_curve(cam, lowest.at, curve)
    for phase, points in zip(cam.phases, pitch, strict=True):
        d.ink(figures.phase_name(phase, points[POINTS // 2], clear=roller))
    return positions, pitch


def _join_positions(d: Diagram, cam: Cam, positions: Positions, pitch: Points) -> None:
    if cam.follower != ROLLER:
        d.step("Join the points with a smooth curve, and with an arc for each dwell. This is the profile.")
        d.ink(figures.profile(curves.inked(pitch)), *figures.follower(pitch[0, 0], roller=0))
        return
    roller = d.board[r.ROLLER]
    d.step("Join the points for the pitch curve, with an arc for each dwell. Draw the roller about each point.")
    d.ink(figures.pitch_curve(curves.inked(pitch)))
    widest = cam.phases.index(max(cam.motions, key=lambda phase: phase.span))
    between = POINTS // 4 if cam.phases[widest].way < 0 else 3 * POINTS // 4
    d.ink(*figures.leader(pitch[widest, between], "pitch curve", float(roller)))
    for points in positions.values():
        for point in points:
            d.ink(arc(point.at, d.swing(point, roller, "none").radius))
    d.step("Draw the profile to touch every roller on the inside.")
    d.ink(figures.profile(curves.inside_rollers(pitch, float(roller))), *figures.follower(pitch[0, 0], float(roller)))


def _measure_pressure_angles(d: Diagram, cam: Cam, curve: Curve, pitch: Points) -> None:
    path = "pitch curve" if cam.follower == ROLLER else "profile"
    for phase, points, angles in zip(cam.phases, pitch, curve.angles, strict=True):
        if not phase.way:
            continue
        angle = phase.own(r.PRESSURE_ANGLE)
        words = f"In {phase.words}, draw the normal to the {path} where it leans most from the follower's line."
        d.step(words, serves=[angle])
        at, way, normal = curves.steepest(cam, points, angles)
        point = d.start(at)
        lines = d.line(point, direction(way), "none"), d.line(point, direction(normal), "none")
        found = d.measured(angle, abs(d.between(*lines)))
        d.ink(*figures.pressure_angle(at, way, normal, length=0.22 * abs(pitch).max(), angle=float(found)))
    arithmetic.find_worst_pressure_angle(d.board, cam)


def _touch_faces(d: Diagram, cam: Cam, curve: Curve, positions: Positions) -> Points:
    base = float(d.board[r.BASE])
    contacts = curves.under_faces(cam, base, curve)
    d.step("Through each point draw the face, square to the radial line.")
    for phase, points in positions.items():
        for k, point in enumerate(points):
            contact = contacts[cam.phases.index(phase), min(k * _APART, POINTS - 1)]
            d.ink(figures.face(point.at, contact, least=0.25 * base))
    d.step("Draw the profile to touch every face, with an arc for each dwell.")
    stem = complex(cam.data.get(r.OFFSET, 0.0), base)
    across = -curves.carried(cam) * curve.slope().values
    d.ink(figures.profile(curves.inked(contacts)), *figures.flat_follower(stem, across.min(), across.max()))
    return contacts


def _measure_face(d: Diagram, cam: Cam, positions: Positions, contacts: Points) -> None:
    reaches = [phase.own(r.REACH) for phase in cam.motions]
    d.step(
        "The contact is furthest from the radial line at station 3 of each rise and return, "
        "where the displacement diagram is steepest. Mark it there.",
        serves=reaches,
    )
    for phase, reach in zip(cam.motions, reaches, strict=True):
        centre = positions[phase][DIVISIONS // 2]
        either_side = contacts[cam.phases.index(phase), POINTS // 2 - 1 : POINTS // 2 + 1]
        contact = d.start(complex(either_side.mean()))
        d.ink(*figures.reach(centre.at, contact.at, reach.symbol))
        d.measured(reach, d.length(centre, contact))
    arithmetic.find_face_width(d.board, cam)
