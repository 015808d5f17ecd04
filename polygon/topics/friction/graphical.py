"""The triangle of forces with the friction angle; and the load on a ring, plotted against its radius."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import heading
from polygon.drafting.board import Board
from polygon.drafting.graphs import plotted
from polygon.drafting.marks import Figure, Label, Stroke
from polygon.drafting.symbols import angle_arc, arrow, box
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, PRESSURE, STIFFNESS
from polygon.topics.friction.problem import Ring, Slope
from polygon.topics.statics import closed_polygon, named_side


def slope_figure(slope: Slope) -> Figure:
    figure = Figure(
        "layout", "One turn of the thread, unrolled" if slope.radius else "The incline", None, note="Angles to scale"
    )
    way = heading(slope.angle)
    block = 28 * way + 3j * way
    figure.add(
        Stroke((0, 52 * way), "ground"),
        Stroke((0, 52 * way.real, 52 * way)),
        box(block, way, 11, 6),
        *angle_arc(0, 0, slope.angle, 17, degrees(slope.angle)),
    )
    figure.add(
        *arrow(block, slope.effort_angle, italic("P"), gap_mm=0, length_mm=17),
        *arrow(block, 270, italic("W"), gap_mm=0),
    )
    figure.add(
        *arrow(block, slope.angle + 90 + math.degrees(math.atan(slope.friction)), italic("R"), gap_mm=0),
        Stroke((block, block + 14j * way), "centre"),
    )
    return figure


def _on_slope(slope: Slope, units: Units, board: Board) -> None:
    board.figures.append(slope_figure(slope))
    lean, efforts = math.degrees(math.atan(slope.friction)), []
    for side, caption in ((1, "About to move up"), (-1, "About to move down")):
        board.step(
            f"{caption}, the reaction leans from the normal by the friction angle, {degrees(lean)}, against the motion."
        )
        sought = [
            named_side("P", "", None, slope.effort_angle),
            named_side("R", "", None, slope.angle + 90 + side * lean),
        ]
        efforts.append(
            closed_polygon(
                board,
                caption,
                units.of(FORCE),
                [named_side("W", "", slope.load, 270.0)],
                sought,
                85 if slope.radius else 55,
            )[0]
        )
    board.report_all(slope.follows(*efforts))


def _on_ring(ring: Ring, units: Units, board: Board) -> None:
    r = np.linspace(ring.inner or 0.05 * ring.outer, ring.outer, 60)
    edges, across, pressures = np.array([ring.inner, ring.outer]), ("Radius", LENGTH, units.of(LENGTH), ring.outer), {}
    for theory in ring.theories:
        # Each thin ring bears 2π r p: in proportion to r if the pressure is even, and the same everywhere if the wear is.
        shape = edges if theory == "pressure" else np.ones(2)
        peak = 1.0 if theory == "pressure" else ring.inner
        level = ring.load / (shape.mean() * np.ptp(edges)) if ring.load else math.tau * (ring.pressure or 0) * peak
        up = (f"2π{italic('r p')}", STIFFNESS, STIFFNESS.spellings["n/mm"], level * shape)
        graph = plotted(board, f"{theory}-load", f"Load on one face, uniform {theory}", across, up, (66, 45))
        graph.step(
            f"For uniform {theory}, plot the load on each thin ring. Its area is the whole load, and friction "
            "acts at the radius of its centroid."
        )
        region = graph.region(edges, level * shape)
        load, greatest = ring.load or graph.area(region), None
        if ring.load and peak:
            greatest = graph.read(graph.at(ring.outer, level * shape[1]))[1] / (
                math.tau * (ring.outer if theory == "pressure" else ring.inner)
            )
        board.report_all(ring.follows(theory, load, graph.centroid(region)[0], greatest))
        pressures[theory] = level / math.tau / (np.ones_like(r) if theory == "pressure" else r)
    graph = plotted(
        board,
        "pressure",
        "Pressure on the face",
        across,
        ("Pressure", PRESSURE, units.of(PRESSURE), list(pressures.values())),
        (66, 45),
    )
    for theory, pressure in pressures.items():
        graph.curve(r, pressure, "heavy" if theory == "wear" else "closing")
        graph.ink(Label(graph.at(r[-1], pressure[-1]), f"uniform {theory}", toward=1, small=True))


def construct(contact: Slope | Ring, units: Units) -> Board:
    board = Board()
    if isinstance(contact, Slope):
        _on_slope(contact, units, board)
    else:
        _on_ring(contact, units, board)
    return board
