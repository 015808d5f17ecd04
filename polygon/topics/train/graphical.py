"""Along the line of centres each body's velocity is a straight line, and meshing gears share a point of it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, figures, italic, sense
from polygon.basics.plane import heading
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Line, Point, new_diagram
from polygon.drafting.marks import Disc, Label, Stroke
from polygon.drafting.symbols import arc, produced
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, SPEED
from polygon.topics.train.problem import ARM, Train

_MODULE = 0.001  # only ratios count, so any module will do


def _spread(train: Train, first: str, start: float, step: Callable[[str, str, float, bool], float]) -> dict[str, float]:
    """Carry a value from gear to gear, through the meshes and compounds."""
    found = {first: start}
    joints = [
        (a, b, meshed)
        for pairs, meshed in ((train.compound, False), (train.meshes, True))
        for pair in pairs
        for a, b in (pair, pair[::-1])
    ]
    while joint := next((joint for joint in joints if joint[0] in found and joint[1] not in found), None):
        found[joint[1]] = step(joint[0], joint[1], found[joint[0]], joint[2])
    if len(found) < len(train.teeth):
        raise CaseError("the gears make more than one train; join them, or solve each alone", "meshes")
    return found


def tabulated(train: Train, units: Units) -> tuple[Grid, float]:
    """The tabular method, and the speed of the arm that it gives."""
    first, teeth, show = next(iter(train.teeth)), train.teeth, units.of(SPEED).number
    turns = _spread(train, first, 1.0, lambda a, b, turn, meshed: -turn * teeth[a] / teeth[b] if meshed else turn)
    turns = {name: turns.get(name, 0.0) for name in train.members}
    (a, p), (b, q) = [*((turns[name], speed) for name, speed in train.speeds.items()), (0.0, 0.0)][:2]
    x = (p - q) / (a - b)
    y = p - a * x
    rows = [
        [f"{'Arm held; ' * bool(train.planets)}{first} turns once", *(figures(turn) for turn in turns.values())],
        [f"Times {italic('x')} = {show(x)}", *(show(turn * x) for turn in turns.values())],
    ]
    rows += [
        [f"Add {italic('y')} = {show(round(y, 9))} to all", *(show(round(turn * x + y, 9)) for turn in turns.values())]
    ] * bool(train.planets)
    return Grid(f"The tabular method ({units.of(SPEED).symbol}, anticlockwise)", ["", *turns], rows), y


def construct(train: Train, units: Units) -> tuple[Board, Grid]:
    board, teeth, (table, arm_speed) = Board(), train.teeth, tabulated(train, units)

    def axis_of(a: str, b: str, at: float, meshed: bool) -> float:
        return 0.0 if train.planets and b not in train.planets else at + meshed * abs(teeth[a] + teeth[b]) * _MODULE / 2

    axes = _spread(train, next((name for name in teeth if name not in train.planets), next(iter(teeth))), 0.0, axis_of)
    # Where the centres are settled already, a pair takes whatever module fits them.
    pitches = {(a, b): axes[a] + (axes[b] - axes[a]) * teeth[a] / (teeth[a] + teeth[b]) for a, b in train.meshes}
    if any(abs(axes[a] - axes[b]) < 1e-9 for a, b in train.meshes):
        raise CaseError(
            "two planets that mesh would be at the same radius; list the meshes outward from the sun", "meshes"
        )
    d = new_diagram(
        board, "velocity", "Pitch circles at a module of 1 mm, and velocity lines", LENGTH, LENGTH.default, 85
    )
    d.figure.task, d.figure.note = (
        "Pitch circles at a module of 1 mm, and velocity lines",
        "Velocities are drawn across the line of centres, to any one scale",
    )
    d.step("Draw the pitch circles with their centres in one line.")
    radii = {(name, abs(at - axes[name])) for pair, at in pitches.items() for name in pair}
    for name, radius in sorted(radii):
        d.ink(
            arc(1j * axes[name], radius, pen="centre"),
            Disc(1j * axes[name], 0.6, "ink"),
            Label(1j * axes[name] + radius * heading(200), f"{name} ({abs(teeth[name])})", toward=-1),
        )
    levels = [*axes.values(), *pitches.values()]
    base = 2.2 * max(radius for _, radius in radii)
    d.ink(
        produced(1j * min(levels), 1j * max(levels), "thin"),
        produced(base + 1j * min(levels), base + 1j * max(levels), "medium"),
    )
    d.ink(*(Stroke((1j * at, base + 1j * at), "dashed") for at in sorted(set(levels))))
    joins: list[tuple[tuple[str, ...], float]] = [
        *pitches.items(),
        *(((name, ARM), axes[name]) for name in sorted(train.planets)),
    ]
    rims = [abs(train.speeds.get(name, 0)) * radius for name, radius in radii]
    fastest = max(*rims, abs(arm_speed) * max(levels))
    _velocity_lines(train, d, base, axes | {ARM: 0.0}, joins, 0.45 * base / fastest, arm_speed)
    return board, table


def _velocity_lines(
    train: Train,
    d: Diagram,
    base: float,
    axes: Mapping[str, float],
    joins: Sequence[tuple[tuple[str, ...], float]],
    lean: float,
    arm_speed: float,
) -> None:
    """`lean` is the slope from the line of centres for one radian a second."""
    points: dict[str, list[Point]] = {
        name: [] if name in train.planets else [d.plot(base, axes[name])] for name in train.members
    }
    for a, b in train.compound:  # gears fixed together are one body, with one set of known points
        points = {name: points[a] if known is points[b] else known for name, known in points.items()}
    lines: dict[str, Line] = {}
    given = dict(train.speeds)
    while len(lines) < len(points):
        waiting = [name for name in points if name not in lines]
        name = next((name for name in waiting if len(points[name]) > 1 or (points[name] and name in given)), None)
        if name is None:
            d.step("No line can be drawn yet, so take the speed of the arm from the table.")
            given[ARM] = arm_speed
            if ARM in lines:
                raise CaseError(
                    "the velocity lines cannot be drawn from these speeds; give those of central gears", "gears"
                )
            continue
        first = points[name][0]
        if name in given:
            d.step(f"Draw the line of {name} for its known speed.")
            lines[name] = d.line(first, 90 + math.degrees(math.atan(given[name] * lean)), "none")
        else:
            second = max(points[name], key=lambda point: abs(point.at.imag - first.at.imag))
            lines[name] = d.join(first, second)
            speed = d.board.report(
                f"{name}.speed",
                d.board.calculate(lambda angle: np.tan(np.radians(angle - 90)) / lean, d.direction(lines[name])),
            )
            d.step(
                f"Two points of the line of {name} are known. Its slope gives "
                f"{SPEED.spellings['rpm'].show(abs(round(float(speed), 9)))} {sense(float(speed))}."
            )
        points[name].append(d.step_along(first, lines[name], 0.05))
        ends = [first.at]
        for pair, level in joins:
            if name in pair:
                shared = d.cross(d.line(d.plot(base, level), 0.0, "none"), lines[name])
                ends.append(shared.at)
                other = pair[pair[0] == name]
                if other not in lines and all(abs(point.at.imag - level) > 1e-9 for point in points[other]):
                    points[other].append(shared)
                    d.ink(Stroke((complex(base, level), shared.at), "medium", heads=1))
        ends.sort(key=lambda end: end.imag)
        d.ink(Stroke((ends[0], ends[-1]), "heavy"), Label(ends[0], name, ends[-1]))
