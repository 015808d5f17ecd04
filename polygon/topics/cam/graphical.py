"""The displacement is plotted; its slopes give the velocity and acceleration, and inversion gives the profile."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from polygon.basics.notation import degrees
from polygon.basics.plane import direction, heading, turn
from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.graphs import plotted
from polygon.drafting.marks import Disc, Label, Spot, Stroke
from polygon.drafting.symbols import arc, pin
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGLE, LENGTH, VELOCITY
from polygon.topics.cam.problem import CYCLOIDAL, HARMONIC, PARABOLIC, POLYNOMIAL, VELOCITY_LAW, Cam

_POINTS, _DIVISIONS = 1200, 6  # in each phase: plotted, and shown as construction lines


def _share(law: str, u: Any) -> Any:
    """Harmonic motion is the shadow of a point on a half circle, and cycloidal that of one on a rolling circle."""
    if law == HARMONIC:
        return 0.5 - (0.5 * np.exp(1j * np.pi * u)).real
    if law == CYCLOIDAL:
        return (u + 1j * np.exp(2j * np.pi * u) / (2 * np.pi)).real
    if law == PARABOLIC:
        return 0.5 + np.sign(u - 0.5) * (0.5 - 2 * (0.5 - np.abs(u - 0.5)) ** 2)
    return np.polyval([6, -15, 10, 0, 0, 0], u) if law == POLYNOMIAL else u


def _graphs(cam: Cam, units: Units, board: Board, angles: Any, lifts: Any) -> None:
    across = ("Cam angle", ANGLE, ANGLE.default, angles)
    graph = plotted(board, "displacement", "Displacement", across, ("Lift", LENGTH, units.of(LENGTH), lifts), (150, 42))
    graph.step(f"Plot the displacement, and divide each rise and return into {_DIVISIONS} equal parts.")
    graph.curve(angles[:, ::20].ravel(), lifts[:, ::20].ravel())
    for phase, x, s in zip(cam.phases, angles, lifts, strict=True):
        for k in range(0, _POINTS + 1, _POINTS // _DIVISIONS) if phase.lift else ():
            graph.ink(Stroke((graph.at(x[k], 0), graph.at(x[k], s[k]))))
    if not cam.speed:
        return
    steps = np.radians(angles[:, 1:2] - angles[:, :1]) / cam.speed
    for order, (name, kind) in enumerate((("velocity", VELOCITY), ("acceleration", ACCELERATION)), 1):
        slopes, middles = np.diff(lifts, order) / steps**order, (angles[:, order:] + angles[:, :-order]) / 2
        graph = plotted(
            board, name, name.capitalize(), across, (name.capitalize(), kind, units.of(kind), slopes), (150, 34)
        )
        graph.step(
            f"Plot the slope of the diagram above, for the {name}, and read its greatest value in each rise and return."
        )
        shown = np.r_[0 : slopes.shape[1] : 12, -1]
        graph.curve(middles[:, shown].ravel(), slopes[:, shown].ravel())
        for phase, x, y in zip(cam.phases, middles, slopes, strict=True):
            k = int(np.argmax(np.abs(y)))
            board.report(f"{phase.name}.{name}", abs(graph.read(graph.at(x[k], y[k]))[1]))
        if order == 2 and any(phase.lift and phase.law == VELOCITY_LAW for phase in cam.phases):
            graph.figure.note = "At each end of a uniform velocity, the acceleration has no limit"


def _profile(cam: Cam, units: Units, board: Board, angles: Any, lifts: Any) -> None:
    d = new_diagram(
        board,
        "profile",
        f"Profile of the cam, which turns {'clockwise' if cam.sense > 0 else 'anticlockwise'}",
        LENGTH,
        units.of(LENGTH),
        85,
    )
    d.figure.task, turns = "Profile of the cam", np.exp(1j * cam.sense * np.radians(angles))
    pitch = (cam.offset + 1j * (cam.seat + lifts)) * turns
    d.step(
        "Hold the cam still, and carry the follower round it the other way. On each of its lines, lay off "
        "the lift beyond the base circle."
    )
    d.ink(arc(0, cam.base, pen="dashed"), pin(0), *[arc(0, abs(cam.offset))] * bool(cam.offset))
    reach = 0.35 * cam.base
    for phase, turned, points in zip(cam.phases, turns, pitch, strict=True):
        for k in range(0, _POINTS + 1, _POINTS // _DIVISIONS) if phase.lift else ():
            d.ink(Stroke((cam.offset * turned[k], points[k])), Disc(points[k], 0.4, "ink"))
            foot = points[k] - cam.offset * turned[k]
            d.ink(
                *[arc(points[k], cam.roller)] * bool(cam.roller),
                *[Stroke((foot - reach * turned[k], foot + reach * turned[k]))] * (cam.follower == "flat"),
            )
        d.ink(
            Label(
                points[_POINTS // 2] * (1 + cam.roller / abs(points[_POINTS // 2])),
                f"{phase.name.replace('rest', 'dwell')} {degrees(phase.span)}",
                toward=points[_POINTS // 2],
                small=True,
            )
        )
    if cam.follower == "flat":
        d.step("The profile touches every position of the face: each meets the next on it.")
        heights = cam.seat + lifts
        rates = np.diff(heights) / np.radians(np.diff(angles))
        local = -cam.sense * rates + 0.5j * (heights[:, 1:] + heights[:, :-1])
        outline = local * np.exp(0.5j * cam.sense * np.radians(angles[:, 1:] + angles[:, :-1]))
        bends = (np.diff(outline) / (-cam.sense * turns[:, 1:-1])).real / np.radians(np.diff(angles))[:, 1:]
        edges = [d.plot(side(local.real), cam.seat) for side in (np.min, np.max)]
        board.report("face_width", d.length(*edges))
        profile = outline[:, ::12].ravel()
        d.ink(Stroke((edges[0].at, edges[1].at), "link"))
    else:
        d.step(
            "Join the points for the pitch curve."
            + " The profile touches every position of the roller." * bool(cam.roller)
        )
        first, second = np.diff(pitch)[:, :-1], np.diff(pitch)[:, 1:]
        bends = (
            1 / np.maximum(cam.sense * np.angle(second / first) * 2 / (np.abs(first) + np.abs(second)), 1e-12)
            - cam.roller
        )
        profile = pitch[:, ::12].ravel()
        if cam.roller:
            d.ink(Stroke(tuple(profile), "centre"), arc(pitch[0, 0], cam.roller, pen="heavy"))
            inside = shapely.Polygon(np.stack([profile.real, profile.imag], 1)).buffer(0).buffer(-cam.roller)
            profile = shapely.get_coordinates(max(shapely.get_parts(inside), key=lambda part: part.area).exterior) @ [
                1,
                1j,
            ]
        d.step(
            "The pressure angle lies between the follower's line and the normal to the pitch curve. Measure "
            "it where it is greatest."
        )
        for phase, turned, points in zip(cam.phases, turns, pitch, strict=True):
            normals = np.gradient(points, edge_order=2) * -1j * cam.sense
            k = int(np.argmax(np.abs(np.angle(normals / (1j * turned)))))
            if phase.lift:
                at = d.start(complex(points[k]))
                lines = [d.direction(d.line(at, direction(way))) for way in (normals[k], 1j * turned[k])]
                angle = board.report(f"{phase.name}.pressure_angle", abs(board.calculate(turn, lines[1], lines[0])))
                rays = [Spot(at.at, 13 * heading(float(each))) for each in lines]
                d.ink(
                    Stroke((rays[0], at.at, rays[1]), "medium"),
                    Label(rays[0], degrees(float(angle)), toward=rays[0].mm),
                )
    top = complex(cam.offset, cam.seat + cam.roller)
    d.ink(Stroke(tuple(profile), "link", closed=True), Stroke((top, Spot(top, 14j)), "link"))
    board.report(
        "least_curvature", d.along(start := d.start(), d.lay_off(start, float(bends.min()), 0.0), d.line(start, 0.0))
    )


def construct(cam: Cam, units: Units) -> Board:
    board, u = Board(), np.linspace(0, 1, _POINTS + 1)
    angles = np.array([phase.start + phase.span * u for phase in cam.phases])
    lifts = np.array([phase.level + phase.lift * _share(phase.law, u) for phase in cam.phases])
    _graphs(cam, units, board, angles, lifts)
    _profile(cam, units, board, angles, lifts)
    return board
