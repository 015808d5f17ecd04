"""The ink of rotors on a shaft. The first station is at the origin."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Disc, Figure, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import box, dimension, produced
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH
from polygon.topics.torsion.problem import Driveline, Station


def layout(line: Driveline, units: Units) -> Figure:
    d = new_diagram(Board(), "space", "The shafts, with their diameters", LENGTH, units.of(LENGTH), least_mm=80)
    ends = [0.0, *accumulate(shaft.length for shaft in line.shafts)]
    thickest = max(shaft.diameter for shaft in line.shafts)
    for (left, right), shaft in zip(pairwise(ends), line.shafts, strict=True):
        half = 2.5j * shaft.diameter / thickest
        corners = (Spot(left, half), Spot(right, half), Spot(right, -half), Spot(left, -half))
        d.ink(Stroke(corners, "medium", closed=True))
        d.ink(Label(corners[0], f"ø{d.scale.unit.number(shaft.diameter)}", corners[1], toward=1j, small=True))
        d.ink(*dimension(left, right, -12, d.scale.unit.number(shaft.length)))
    for station in line.stations:
        at = ends[station.shafts_before]
        d.ink(_station(station, at), Label(Spot(at, 8j), station.name, toward=1j))
    return d.figure


def _station(station: Station, at: float) -> Mark:
    if station.rotors:
        return box(at, 1j, 16, 2.5, "ink")
    up = 7j if at else -7j  # a wall is hatched on its right
    return Stroke((Spot(at, -up), Spot(at, up)), "ground")


def elastic_line(line: Driveline, tips: Sequence[complex]) -> list[Mark]:
    marks: list[Mark] = [produced(0, tips[-1].real, "centre"), Stroke(tuple(tips), "heavy")]
    for station, tip in zip(line.stations, tips, strict=True):
        outward = -1j if tip.imag < 0 else 1j
        marks += [Stroke((tip.real, tip), "medium"), Label(tip, station.name, toward=outward)]
    return marks


def node(at: complex) -> list[Mark]:
    return [Disc(at, 0.8), Label(at, "node", clear_mm=0.8, small=True)]
