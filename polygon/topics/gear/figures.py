"""The picture of a gear in mesh."""

from __future__ import annotations

from polygon.basics.plane import heading
from polygon.drafting.marks import Figure, Label, Stroke
from polygon.drafting.symbols import arc, arrow, pin
from polygon.topics.gear import relations as r
from polygon.topics.gear.problem import Gear


def sketch(gear: Gear) -> Figure:
    """In millimetres of paper, with the pitch point at the origin."""
    figure = Figure("layout", "The pitch point, seen along the shaft", None, note="Not to scale")
    figure.add(
        arc(-16j, 16, pen="centre"),
        arc(24j, 24, start=230, span=80, pen="centre"),
        pin(-16j),
        *arrow(0, 180, r.TANGENTIAL.symbol, length_mm=18, gap_mm=0),
        *arrow(0, 270, r.RADIAL.symbol, length_mm=8, gap_mm=0),
        Label(4j, "mating gear", toward=1j, small=True),
    )
    if r.PRESSURE_ANGLE in gear.data:
        figure.add(Stroke((-24 * heading(gear.data[r.PRESSURE_ANGLE]), 0), "dashed"))
    return figure
