"""The belt laid out on its common tangents, and the triangle of its tensions."""

from __future__ import annotations

import math

import numpy as np

from polygon.drafting.board import Board, Number, Value
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Label, Stroke
from polygon.drafting.polygons import Side
from polygon.drafting.symbols import arc, dimension, pin, produced
from polygon.notation import degrees, figures
from polygon.plane import heading
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.belt.problem import Belt
from polygon.topics.statics import closed_polygon, named_side


def _lay_out(belt: Belt, units: Units, board: Board) -> Number:
    d = new_diagram(board, "space", "The drive", LENGTH, units.of(LENGTH), 110)
    d.step(
        f"Draw the pulleys {d.amount(belt.centres)} apart, and their {'crossed' if belt.crossed else 'outer'} common tangents."
    )
    centres, (first, second) = [d.start(), d.plot(belt.centres, 0.0)], belt.radii
    offsets = -first, second if belt.crossed else -second
    line = d.tangent(centres[0], offsets[0], centres[1], offsets[1])
    touches = [d.foot(centre, line) for centre in centres]
    span, radial = d.length(*touches), d.angle(centres[0], touches[0])
    # The drive is symmetrical about its line of centres.
    laps = [360 - 2 * radial, 360 - 2 * radial if belt.crossed else 2 * radial]
    below = -1j * max(belt.radii)
    d.ink(
        produced(0, belt.centres, "centre"),
        *dimension(below, below + belt.centres, -4, d.scale.unit.number(belt.centres)),
    )
    d.vector(touches[0], touches[1], "span")
    d.ink(Stroke((touches[0].at.conjugate(), touches[1].at.conjugate()), "heavy"))
    for centre, radius, touch, lap, facing in zip(
        centres, belt.radii, touches, map(float, laps), (180, 0), strict=True
    ):
        d.ink(
            arc(centre.at, radius),
            arc(centre.at, radius, facing - lap / 2, lap, "heavy"),
            Stroke((touch.at, centre.at, touch.at.conjugate())),
        )
        d.ink(pin(centre.at), Label(centre.at + radius * heading(facing), degrees(lap), toward=heading(facing)))
    length = board.report("length", 2 * span + (laps[0] * first + laps[1] * second) * (math.pi / 180))
    d.step(
        f"Measure a straight run, {d.amount(span)}, and the laps. With the two arcs, the belt is "
        f"{units.show(float(length), LENGTH)} long."
    )
    return board.report("lap", min(laps, key=float))


def construct(belt: Belt, units: Units) -> Board:
    board = Board()
    lap = _lay_out(belt, units, board) if belt.centres else belt.lap
    values = belt.follows(
        lap, lambda power: board.calculate(np.exp, power) if isinstance(power, Value) else math.exp(power)
    )
    board.report_all(values)
    if values:
        board.step(
            "On the pulley with the least lap, the ratio of the tensions is "
            f"{figures(float(values['ratio']))}. Together they pull on its shaft."
        )
        tensions = [
            named_side("T", "1", values["tight"], 90 - lap / 2),
            named_side("T", "2", values["slack"], lap / 2 - 90),
        ]
        (load,) = closed_polygon(board, "Triangle of the tensions", units.of(FORCE), tensions, [Side("shaft")], 65)
        board.report("shaft_load", load)
    return board
