"""The triangle of angular momentum, the three axes, and a road vehicle's triangle of forces."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.basics.notation import degrees, italic, symbol
from polygon.basics.plane import direction, heading
from polygon.drafting.board import Board, Number, magnitude
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Disc, Figure, Label, Stroke
from polygon.drafting.symbols import angle_arc, arrow, box, dimension, produced
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH, MOMENTUM
from polygon.topics.gyroscope.problem import Gyroscope, Precession
from polygon.topics.statics import closed_polygon, named_side

_TURNED = 20.0  # degrees of precession that the triangle shows
_VIEWS = ("from the front", "from the right", "from above")
_ON_PAPER = (heading(-25), heading(32), 1j)  # the three axes in the sketch
_NAMES = ("forward", "left", "up")


def _triangle(gyro: Gyroscope, motion: Precession, units: Units, board: Board) -> list[Number]:
    """The reactive couple about each axis. The view is down the axis of precession."""
    across, up = (axis for axis in range(3) if axis != motion.axis)
    seen = complex(gyro.momentum[across], gyro.momentum[up])
    couple: list[Number] = [0.0, 0.0, 0.0]
    if not (seen and motion.rate):
        board.step(f"Seen {_VIEWS[motion.axis]}, the angular momentum is a point, which {motion.name} does not move.")
        return couple
    d = new_diagram(
        board,
        "momentum",
        f"Angular momentum, {motion.name}, {_VIEWS[motion.axis]}",
        MOMENTUM,
        MOMENTUM.default,
        55,
        "momentum",
    )
    d.figure.note = f"{_NAMES[across].capitalize()} is to the right of the page, and {_NAMES[up]} is up the page"
    swing = math.copysign(_TURNED, -motion.rate if motion.axis == 1 else motion.rate)  # y points away from the viewer
    d.step(
        f"Lay off {italic('Iω')} = {d.amount(abs(seen))} along the axis of spin by the right-hand rule, and "
        f"again after the axis has turned {degrees(_TURNED)}."
    )
    origin = d.letter(d.start(), "o")
    before, after = (
        d.letter(d.lay_off(origin, abs(seen), direction(seen) + side * swing / 2), name)
        for side, name in ((-1, "a"), (1, "b"))
    )
    d.vector(origin, before, "before", italic("Iω"))
    d.vector(origin, after, "after", f"{italic('Iω')}, later", "medium")
    d.ink(*angle_arc(0, direction(before.at), swing, 18, f"δ{italic('θ')}"))
    # A chord grows into its arc as the step shrinks, at this rate for each unit of its length.
    rate = abs(motion.rate) / (2 * math.sin(math.radians(_TURNED / 2)))
    for axis, way in ((across, 0.0), (up, 90.0)):
        part = d.along(before, after, d.line(before, way, "none")) * -rate
        couple[axis] = board.report(f"{motion.name}.couple.{'xyz'[axis]}", part)
    size = board.report(f"{motion.name}.couple", d.length(before, after) * rate)
    d.step(
        f"The change {italic('ab')} lies along the active couple; the reactive couple, on the frame, is opposite. "
        f"Its rate of change, {italic('Iω')}{symbol('ω', 'p')}, is {units.show(float(size), COUPLE)}."
    )
    d.vector(before, after, "active", "active couple", "closing")
    d.ink(*arrow(before.at, direction(before.at - after.at), "reactive couple", pen="medium"))
    return couple


def _axes(title: str, vectors: Sequence[tuple[str, Sequence[Number]]]) -> Figure:
    figure = Figure("axes", f"The three axes, {title}", None, note="Each turns about its arrow by the right-hand rule")
    for way, name in zip(_ON_PAPER, _NAMES, strict=True):
        figure.add(Stroke((-22 * way, 27 * way), "centre"), Label(27 * way, name, toward=way, small=True))
    for k, (words, parts) in enumerate(vectors):
        sizes = [float(part) for part in parts]
        if length := math.hypot(*sizes):
            tip = (19 - k) * sum(way * size for way, size in zip(_ON_PAPER, sizes, strict=True)) / length
            figure.add(
                Stroke((0, tip), "closing" if "reactive" in words else "heavy", heads=1),
                Label(tip, words, toward=1j * tip),
            )
    return figure


def _on_the_road(gyro: Gyroscope, roll: Number, pitch: Number, units: Units, board: Board) -> None:
    """The gyroscopic couple counts as more centrifugal force at the centre of mass."""
    outward = roll * (math.copysign(1, gyro.motions[0].rate) / gyro.height) + gyro.centrifugal
    board.report_all({"overturning_couple": outward * gyro.height})
    board.step(
        f"Add the gyroscopic couple, over the height of G, to the centrifugal force: {italic('F')} = "
        f"{units.show(float(outward), FORCE)}."
    )
    road = named_side("R")
    closed_polygon(
        board,
        "Forces on the vehicle",
        units.of(FORCE),
        [named_side("W", "", gyro.weight, 270.0), named_side("F", "", outward, 0.0)],
        [road],
    )
    assert road.angle is not None
    d = new_diagram(board, "space", "End view, the outside of the bend to the right", LENGTH, units.of(LENGTH), 55)
    origin = d.start()
    ground = d.line(origin, 0.0, "none")
    if gyro.track:
        d.step("Through G draw the line of the road's reaction. It cuts the road nearer the wheels that carry more.")
        centre = d.plot(0.0, gyro.height)
        cut = d.cross(d.line(centre, road.angle, "dashed"), ground)
        aside, half = d.along(origin, cut, ground), gyro.track / 2
        d.ink(
            Stroke((-half + 0.3j * gyro.height, half + 0.3j * gyro.height), "link"), produced(0, centre.at, "centre", 2)
        )
        d.ink(
            *(Stroke((side * half, side * half + 0.6j * gyro.height), "link") for side in (1, -1)),
            *dimension(0, cut.at, -5, d.scale.unit.number(abs(cut.at), 3)),
        )
        shift = aside * (gyro.weight / (2 * gyro.track))
        loads = {"outer": gyro.weight / 4 + shift, "inner": gyro.weight / 4 - shift}
        front = 1 - gyro.centre / gyro.wheelbase if gyro.wheelbase else 0.5
        for axle, share, sign in (("front", front, 1), ("rear", 1 - front, -1)) if gyro.wheelbase else ():
            load = pitch * (sign / (2 * gyro.wheelbase)) + gyro.weight * share / 2
            loads |= {f"{axle}.outer": load + shift, f"{axle}.inner": load - shift}
        board.report_all(
            loads | {"limiting_speed": magnitude(min(front, 1 - front) * gyro.track / aside) ** 0.5 * gyro.speed}
            if float(aside)
            else loads
        )
    else:
        d.step("The machine leans until the road's reaction passes through G.")
        centre, half = d.lay_off(origin, gyro.height, road.angle), 0.7 * gyro.height
        heel = board.report("heel", d.angle(origin, centre) - 90)
        d.ink(
            Stroke((0, 1.3 * centre.at), "link"),
            produced(0, 1j * gyro.height, "centre", 0),
            *angle_arc(0, 90, float(heel), 16, degrees(abs(float(heel)))),
        )
    d.ink(
        Stroke((-1.15 * half, 1.15 * half), "ground"),
        Disc(centre.at, 1, "ink"),
        Label(centre.at, "G", toward=-1 + 1j, clear_mm=1),
    )
    d.ink(*arrow(centre.at, 270, italic("W"), length_mm=9), *arrow(centre.at, 0, italic("F")))


def _shaft(gyro: Gyroscope, units: Units, board: Board, reactions: Sequence[Number]) -> None:
    d = new_diagram(board, "space", "The shaft, front to the right", LENGTH, units.of(LENGTH), 50)
    span = gyro.bearings or gyro.arm
    disc = span / 2 if gyro.bearings else span
    d.ink(
        Stroke((0, span), "link"),
        box(disc, 1j, 22, 3, "shade"),
        *arrow(disc, 270, units.show(gyro.weight, FORCE, 3), gap_mm=11, length_mm=9),
    )
    for at, force in zip((span, 0) if gyro.bearings else (0,), reactions, strict=True):
        d.ink(
            Disc(at, 1.1),
            *arrow(at, 90 if float(force) > 0 else 270, units.show(abs(float(force)), FORCE, 3), push=True),
        )


def construct(gyro: Gyroscope, units: Units) -> Board:
    board, couples = Board(), {}
    # A disc on an arm is tried at one radian a second; its weight's couple then sets the true rate in proportion.
    for motion in gyro.motions or (Precession("precessing", 2, math.copysign(1, gyro.momentum[0])),):
        couples[motion.name] = couple = _triangle(gyro, motion, units, board)
        turning = [motion.rate * (k == motion.axis) for k in range(3)]
        vectors = [
            ("spin", gyro.momentum),
            ("precession", turning),
            ("active couple", [-part for part in couple]),
            ("reactive couple", couple),
        ]
        board.figures.append(_axes(motion.name, vectors))
    roll, pitch, _ = couples.get("turn", (0.0, 0.0, 0.0))
    if gyro.arm:
        board.report("precession", math.copysign(gyro.weight * gyro.arm, -gyro.momentum[0]) / couples["precessing"][1])
        board.step(
            "That is for 1 rad/s. The disc precesses at the rate for which the reactive couple holds up its weight."
        )
        _shaft(gyro, units, board, [gyro.weight])
    if gyro.bearings:
        reactions = {
            "front.reaction": gyro.weight / 2 + pitch / gyro.bearings,
            "rear.reaction": gyro.weight / 2 - pitch / gyro.bearings,
        }
        board.report_all(reactions)
        board.step("Each bearing carries half the weight, and the couple over the distance between them.")
        _shaft(gyro, units, board, list(reactions.values()))
    if gyro.height:
        _on_the_road(gyro, roll, pitch, units, board)
    return board
