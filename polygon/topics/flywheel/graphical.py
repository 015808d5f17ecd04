"""The turning-moment diagram, measured as with a planimeter."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Any

import numpy as np
import shapely

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, italic
from polygon.drafting.board import Board, Number, Value, magnitude
from polygon.drafting.diagram import new_diagram
from polygon.drafting.graphs import Axis, Graph, padded
from polygon.drafting.marks import Disc, Figure, Label, Spot, Stroke
from polygon.drafting.symbols import dimension
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, ENERGY, POWER, TIME
from polygon.topics.flywheel.problem import Curve, Duty
from polygon.topics.flywheel.sizing import sized
from polygon.topics.statics import total

_SAMPLES, _MOST_LETTERED = 1440, 26


def _ordinates(curve: Curve, cycle: float, x: Any, phases: Sequence[float]) -> Any:
    y = np.zeros_like(x)
    for phase in phases:
        y += curve.mean + sum(
            s * np.sin(np.radians(k * (x - phase))) + c * np.cos(np.radians(k * (x - phase)))
            for k, s, c in curve.harmonics
        )
        if curve.corners:
            y += np.interp((x - phase) % cycle, *np.array(curve.corners).T)
    return y


def _outline(upper: Any, lower: Any) -> shapely.Polygon:
    ring = np.concatenate([upper, lower[::-1]])
    return shapely.Polygon(np.stack([ring.real, ring.imag], 1))


def construct(duty: Duty, units: Units) -> tuple[Board, list[Grid]]:
    board = Board()
    if duty.areas:
        board.figures.append(indicative(duty.areas, units))
        energy, table = _energy_levels(board, duty.areas, units)
        board.report_all(sized(duty, energy))
        return board, [table]
    if duty.energy is not None:
        board.figures.append(indicative((duty.energy, -duty.energy), units))
        return board, []
    return board, [_diagram(duty, units, board)]


def _diagram(duty: Duty, units: Units, board: Board) -> Grid:
    cycle, curves = duty.cycle, [curve for curve in (duty.drive, duty.load) if curve]
    # A hair either side of each corner, so that a step in the torque stands upright.
    corners = [
        (x + phase + side * 1e-10 * cycle) % cycle
        for c in curves
        for x, _ in c.corners
        for phase in c.phases
        for side in (-1, 1)
    ]
    smooth = np.linspace(0, cycle, _SAMPLES + 1 if any(curve.harmonics for curve in curves) else 2)
    x = np.unique(np.clip(np.concatenate([smooth, corners]), 1e-10 * cycle, (1 - 1e-10) * cycle))
    ys = [_ordinates(curve, cycle, x, curve.phases) for curve in curves]
    across, up = (("Time", TIME), ("Power", POWER)) if duty.press else (("Crank angle", ANGLE), ("Torque", COUPLE))
    low, high = float(np.min(ys)), float(np.max(ys))
    low, high = (0.0 if 0 < low < 0.6 * high else low), high if high > low else low + 1
    axes = Axis(*across, units.of(across[1]), 0, cycle, 150), Axis(*up, units.of(up[1]), *padded(low, high), 80)
    g = Graph(board, "turning-moment", "Power through one cycle" if duty.press else "Turning-moment diagram", *axes)
    g.step("Plot the curve through one cycle." + " Add the cylinders' ordinates." * (len(curves[0].phases) > 1))
    for phase in curves[0].phases if len(curves[0].phases) > 1 and low <= 0 else ():
        g.curve(x, np.maximum(_ordinates(curves[0], cycle, x, [phase]), axes[1].low), "dashed")
    means = []
    for y, name, pen in zip(ys, ["drive", "load"] if duty.drive else ["load"], ("heavy", "closing"), strict=False):
        g.curve(x, y, "heavy" if pen == "heavy" else "closing", name * (len(ys) > 1))
        base = min(low, 0.0) if low <= 0 else low
        means.append(g.area(_outline(x * g.stretch + 1j * y, x[[0, -1]] * g.stretch + 1j * base)) / cycle + base)
    mean = means[0]
    g.step(f"The area under it, over the length of the cycle, gives the mean: {axes[1].unit.show(float(mean))}.")
    g.ink(
        Stroke((g.at(0, float(mean)), Spot(g.at(cycle, float(mean)), 3)), "centre"),
        Label(Spot(g.at(cycle, float(mean)), 3), "mean", toward=1, small=True),
    )
    level = np.full_like(x, float(mean))
    drive, load = (
        (ys[0], ys[1] + float(mean) - float(means[1]))
        if len(ys) > 1
        else (ys[0], level)
        if duty.drive
        else (level, ys[0])
    )
    excess = np.where(np.abs(drive - load) > 1e-7 * np.abs(ys).max(), drive - load, 0.0)
    if not excess.any():
        raise CaseError(
            "the torque equals the load all through the cycle, so no flywheel is needed; check the curves", "torque"
        )

    g.step("Measure each loop between the drive and the load. Those with the drive above give the flywheel energy.")
    cuts = [(0.0, load[0])]
    signed = np.flatnonzero(excess)
    for a, b in pairwise(signed):
        if excess[a] * excess[b] < 0:
            share = excess[a] / (excess[a] - excess[a + 1])
            cuts.append((x[a] + share * (x[a + 1] - x[a]), load[a] + share * (load[a + 1] - load[a])))
    cuts.append((cycle, load[-1]))
    loops: list[Number] = []
    for (start, first), (end, last) in pairwise(cuts):
        inside = (x > start) & (x < end)
        edges = [
            np.concatenate([[g.at(start, first)], x[inside] * g.stretch + 1j * y[inside], [g.at(end, last)]])
            for y in (drive, load)
        ]
        outline, sign = _outline(*edges), np.sign(excess[inside].sum())
        # An error in the mean line moves the edge of every loop.
        area = g.area(outline) * float(sign) + (mean - float(mean)) * (
            (end - start) * (len(ys) == 1) * (-1 if duty.drive else 1)
        )
        loops.append(area * (1 if duty.press else math.pi / 180))
        simple = shapely.get_coordinates(outline.simplify(0.02 * axes[1].per_mm))
        g.ink(Stroke(tuple(complex(*xy) for xy in simple), "none", "shade"))
        if 0.04 * cycle < end - start and len(cuts) <= 13:
            inner = outline.buffer(0).representative_point() if outline.area else outline.centroid
            g.ink(
                Label(
                    complex(inner.x, inner.y),
                    "+" * bool(sign > 0) + units.of(ENERGY).number(float(loops[-1]), 3),
                    small=True,
                )
            )
    levels = list(accumulate(loops[:-1], initial=0.0))
    lowest, highest = (
        pick(range(len(levels)), key=lambda k: round(float(levels[k]) / max(abs(float(a)) for a in loops), 7))
        for pick in (min, max)
    )
    for k, cut in enumerate(cuts[:-1]):
        words = {lowest: "least speed", highest: "greatest speed"}.get(k, "")
        if words or len(cuts) <= _MOST_LETTERED:
            g.ink(
                Disc(g.at(*cut), 0.6, "ink"),
                Label(g.at(*cut), _crossing(k) + f": {words}" * bool(words), clear_mm=0.6, small=True),
            )
    first, last = sorted((lowest, highest))
    energy = magnitude(total(loops[first:last]))
    g.step(
        f"Add the loops up in order. The fluctuation of energy, from {_crossing(lowest)} to "
        f"{_crossing(highest)}, is {units.show(float(energy), ENERGY)}."
    )

    def gap(at: float) -> Value:
        upper, lower = (g.read(g.at(at, float(np.interp(at, x, y))))[1] for y in (drive, load))
        return upper - lower

    greatest = abs(gap(x[np.argmax(np.abs(excess))]))
    board.report_all(
        sized(
            duty,
            board.report("energy", energy),
            mean,
            greatest,
            None if duty.angle is None else gap(duty.angle + 1e-10 * cycle),
        )
    )
    return _levels_grid([float(level) for level in levels], units, [axes[0].unit.show(cut[0]) for cut in cuts[:-1]])


def _crossing(k: int) -> str:
    return ascii_uppercase[k % 26] + str(k // 26 or "")


def _levels_grid(levels: Sequence[float], units: Units, places: Sequence[str] = ()) -> Grid:
    levels = [round(level / max(map(abs, levels)), 7) * max(map(abs, levels)) for level in levels]
    rows = [
        [
            _crossing(k),
            *places[k : k + 1],
            units.of(ENERGY).number(round(level, 6)),
            "greatest" if level == max(levels) else "least" * (level == min(levels)),
        ]
        for k, level in enumerate(levels)
    ]
    return Grid(
        "Energy at each crossing",
        ["Point", *["At"] * bool(places), f"Above A ({units.of(ENERGY).symbol})", "Speed"],
        rows,
    )


def _energy_levels(board: Board, areas: Sequence[float], units: Units) -> tuple[Value, Grid]:
    """With only the areas known, lay each off above or below the last, and measure the range."""
    d = new_diagram(board, "energy", "Energy of the flywheel", ENERGY, units.of(ENERGY), 60)
    d.step("Turn each area into energy, and lay them off one after another, up for a gain and down for a loss.")
    points, pitch = [d.start()], min(10, 120 / len(areas))
    for area in areas:
        points.append(d.lay_off(points[-1], area, 90.0))
    spots = [Spot(point.at, k * pitch) for k, point in enumerate(points)]
    for k, (before, after) in enumerate(pairwise(spots)):
        d.ink(Stroke((before, Spot(before.at, after.mm))), Stroke((Spot(before.at, after.mm), after), "heavy", heads=1))
        d.ink(Label(before, _crossing(k), toward=-1, small=True))
    lowest, highest = (pick(points, key=lambda point: point.at.imag) for pick in (min, max))
    energy = board.report("energy", d.length(lowest, highest))
    d.step(f"The range from the lowest to the highest is the fluctuation of energy: {d.amount(energy)}.")
    d.ink(*(Stroke((point.at, Spot(point.at, pitch * len(points) + 2)), "dashed") for point in (lowest, highest)))
    d.ink(*dimension(Spot(lowest.at, pitch * len(points)), Spot(highest.at, pitch * len(points)), 0, f"Δ{italic('E')}"))
    return energy, _levels_grid([point.at.imag for point in points[:-1]], units)


def indicative(areas: Sequence[float], units: Units) -> Figure:
    figure = Figure(
        "turning-moment",
        f"Turning-moment diagram ({units.of(ENERGY).symbol})",
        None,
        note="The shape of the curve is only indicative",
    )
    roots = [math.copysign(abs(area) ** 0.5, area) for area in areas]
    width, height, start = 140 / sum(map(abs, roots)), 18 / max(map(abs, roots)), 0.0
    figure.add(Stroke((-4, 144), "centre"))
    for k, (area, root) in enumerate(zip(areas, roots, strict=True)):
        loop = tuple(
            complex(start + width * abs(root) * t, height * root * math.sin(math.pi * t)) for t in np.linspace(0, 1, 25)
        )
        figure.add(Stroke(loop, "heavy", "shade"))
        if len(areas) <= 16:
            figure.add(
                Label(loop[12], "+" * (area > 0) + units.of(ENERGY).number(area), toward=1j * root, small=True),
                Label(start, _crossing(k), small=True),
            )
        start = loop[-1].real
    return figure
