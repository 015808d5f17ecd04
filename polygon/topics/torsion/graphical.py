"""The elastic line, found by Holzer's trials and drawn; its nodes and its slopes are then measured."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from polygon.drafting.board import Board, magnitude
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Disc, Figure, Label, Spot, Stroke
from polygon.drafting.symbols import box, dimension, produced
from polygon.reading.quantities import Units
from polygon.reading.units import FREQUENCY, LENGTH
from polygon.topics.statics import total
from polygon.topics.torsion.problem import Driveline


def _trial(line: Driveline, square: float) -> list[float]:
    """The twist at each station for a trial ω², and last whatever is left over at the far end."""
    angle, torque = (0.0, -line.rigidity) if line.stations[0][1] is None else (1.0, 0.0)
    angles, before = [], 0.0
    for at, inertia in line.stations:
        angle -= torque * (at - before) / line.rigidity
        torque, before = torque + square * (inertia or 0) * angle, at
        angles.append(angle)
    return [*angles, angle if line.stations[-1][1] is None else -torque]


def _shape(line: Driveline, mode: int) -> list[float]:
    """The higher the trial frequency, the more often the line changes sign."""
    fixed = line.stations[0][1] is None
    wanted = mode + (line.modes < sum(inertia is not None for _, inertia in line.stations))
    low, high = 1e-30, 1e30
    for _ in range(90):
        middle = math.sqrt(low * high)
        changes = sum((a > 0) != (b > 0) for a, b in pairwise(_trial(line, middle)[fixed:]))
        low, high = (low, middle) if changes >= wanted else (middle, high)
    return _trial(line, low)[:-1]


def layout_figure(line: Driveline, units: Units) -> Figure:
    d = new_diagram(Board(), "space", "The shafts, with their diameters", LENGTH, units.of(LENGTH), 80)
    for (left, right), diameter in zip(pairwise(line.real), line.diameters, strict=True):
        half = 2.5j * diameter / max(line.diameters)
        d.ink(
            Stroke((Spot(left, half), Spot(right, half), Spot(right, -half), Spot(left, -half)), "medium", closed=True)
        )
        d.ink(
            Label(Spot(left, half), f"ø{d.scale.unit.number(diameter)}", Spot(right, half), 1j, small=True),
            *dimension(left, right, -12, d.scale.unit.number(right - left)),
        )
    for name, (at, inertia) in zip("ABCDEFGH", line.stations, strict=False):
        x, way = float(np.interp(at, line.plain, line.real)), 1 if at else -1
        d.ink(
            box(x, 1j, 16, 2.5, "ink") if inertia else Stroke((Spot(x, -7j * way), Spot(x, 7j * way)), "ground"),
            Label(Spot(x, 8j), name, toward=1j),
        )
    return d.figure


def construct(line: Driveline, units: Units) -> Board:
    board = Board()
    board.figures.append(layout_figure(line, units))
    board.step(
        f"Replace the shafts by one as thick as the first, {units.show(line.plain[-1], LENGTH)} long, and "
        "refer the rotors to its speed."
    )
    for mode in range(1, line.modes + 1):
        d = new_diagram(
            board,
            "elastic-line",
            f"Elastic line of mode {mode}, on the equivalent shaft",
            LENGTH,
            units.of(LENGTH),
            110,
        )
        d.step(
            "Try frequencies until the rotors' inertia torques cancel, and draw the amplitudes to any scale. "
            "The shaft twists evenly between them."
        )
        shape, origin = _shape(line, mode), d.start()
        height, axis = 0.16 * line.plain[-1] / max(map(abs, shape)), d.line(origin, 0.0, "none")
        tips = [d.plot(at, angle * height) for (at, _), angle in zip(line.stations, shape, strict=True)]
        d.ink(produced(0, line.plain[-1], "centre"), Stroke(tuple(tip.at for tip in tips), "heavy"))
        for name, tip in zip("ABCDEFGH", tips, strict=False):
            d.ink(Stroke((tip.at.real, tip.at), "medium"), Label(tip.at, name, toward=1j * tip.at.imag or 1j))
        rotors = [tip for tip, (_, inertia) in zip(tips, line.stations, strict=True) if inertia]
        for k, (a, b) in enumerate(
            (pair for pair in pairwise(rotors) if (pair[0].at.imag > 0) != (pair[1].at.imag > 0)), 1
        ):
            node = d.cross(d.join(a, b), axis)
            d.ink(Disc(node.at, 0.8), Label(node.at, "node", clear_mm=0.8, small=True))
            board.report(
                f"mode{mode}.node{k}",
                board.calculate(lambda at: np.interp(at, line.plain, line.real), d.along(origin, node, axis)),
            )
        # A rotor swings as if each shaft beside it were fixed where its elastic line, produced, meets the axis.
        k = max(
            (k for k, (_, inertia) in enumerate(line.stations) if inertia),
            key=lambda k: round(abs(shape[k]) * (line.stations[k][1] or 0) ** 0.5, 9),
        )
        own = d.offset(tips[k], axis)
        beside = [
            (own - d.offset(tips[j], axis)) / own / abs(d.along(tips[k], tips[j], axis))
            for j in (k - 1, k + 1)
            if 0 <= j < len(tips)
        ]
        frequency = board.report(
            f"mode{mode}.frequency",
            magnitude(total(beside) * (line.rigidity / (line.stations[k][1] or 1))) ** 0.5 / math.tau,
        )
        board.remark(
            f"From the slope beside rotor {'ABCDEFGH'[k]}, the frequency is {FREQUENCY.default.show(float(frequency))}."
        )
    return board
