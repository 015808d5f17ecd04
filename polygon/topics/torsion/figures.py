"""The ink of rotors on a shaft. The first station is at the origin."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from polygon.basics.notation import symbol
from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Disc, Figure, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import box, dimension, produced
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, Unit
from polygon.topics.torsion.problem import Driveline, Station


def layout(line: Driveline, units: Units) -> Figure:
    if not line.has_sizes:
        return _sketch(line)
    d = new_diagram(Board(), "space", "The shafts", LENGTH, units.of(LENGTH), least_mm=80)
    ends = [0.0, *accumulate(shaft.length for shaft in line.shafts)]
    thickest = max(shaft.diameter for shaft in line.shafts)
    for (left, right), shaft in zip(pairwise(ends), line.shafts, strict=True):
        half = 2.5j * shaft.diameter / thickest
        corners = (Spot(left, half), Spot(right, half), Spot(right, -half), Spot(left, -half))
        diameter = f"{symbol('d', str(shaft.number))} = {d.scale.unit.number(shaft.diameter)}"
        length = f"{symbol('l', str(shaft.number))} = {d.scale.unit.number(shaft.length)}"
        d.ink(Stroke(corners, "medium", closed=True))
        d.ink(Label(corners[0], diameter, corners[1], toward=1j, small=True))
        d.ink(*dimension(left, right, -12, length))
    d.ink(*_parts(line, ends))
    return d.figure


def _sketch(line: Driveline) -> Figure:
    """In millimetres of paper, for shafts of unknown length."""
    figure = Figure("space", "The shafts, not to scale", None)
    each = min(35, 150 / len(line.shafts))
    ends = [each * number for number in range(len(line.shafts) + 1)]
    for (left, right), shaft in zip(pairwise(ends), line.shafts, strict=True):
        figure.add(Stroke((left, right), "link"), Label(left, symbol("q", str(shaft.number)), right, toward=1j))
    figure.add(*_parts(line, ends))
    return figure


def _parts(line: Driveline, ends: Sequence[float]) -> list[Mark]:
    """The rotors, the walls, and the gears that stand between two shafts."""
    marks: list[Mark] = []
    for station in line.stations:
        at = ends[station.shafts_before]
        marks += [_station(station, at), Label(Spot(at, 8j), station.name, toward=1j)]
    taken = [ends[station.shafts_before] for station in line.stations]
    for (before, after), at in zip(pairwise(line.shafts), ends[1:], strict=False):
        if after.gears > before.gears and at not in taken:
            marks += [box(at, 1j, 12, 2), Label(Spot(at, 6j), "gears", toward=1j, small=True)]
    return marks


def _station(station: Station, at: float) -> Mark:
    if station.rotors:
        return box(at, 1j, 16, 2.5, "ink")
    up = 7j if at else -7j  # a wall is hatched on its right
    return Stroke((Spot(at, -up), Spot(at, up)), "ground")


def elastic_line(line: Driveline, tips: Sequence[complex], amplitudes: Sequence[str]) -> list[Mark]:
    marks: list[Mark] = [produced(0, tips[-1].real, "centre"), Stroke(tuple(tips), "heavy")]
    for station, tip, amplitude in zip(line.stations, tips, amplitudes, strict=True):
        outward = -1j if tip.imag < 0 else 1j
        words = f"{station.name} ({amplitude})" if station.rotors else station.name
        marks += [Stroke((tip.real, tip), "medium"), Label(tip, words, toward=outward)]
    return marks


def spans(tips: Sequence[complex], symbols: Sequence[str], unit: Unit) -> list[Mark]:
    """The equivalent lengths, beneath the elastic line."""
    lowest = 1j * min(0.0, *(tip.imag for tip in tips))
    marks: list[Mark] = []
    for (left, right), name in zip(pairwise(tip.real for tip in tips), symbols, strict=True):
        words = f"{name} = {unit.number(right - left)}"
        marks += dimension(Spot(left + lowest, -6j), Spot(right + lowest, -6j), -5, words)
    return marks


def node(at: complex, name: str, highest: float, row: int) -> list[Mark]:
    """With its distance from the first station, above the elastic line."""
    start, end = Spot(1j * highest, 6j), Spot(at + 1j * highest, 6j)
    marks = [Stroke((at, end)), *dimension(start, end, 5 * row - 2, name)]
    return [*marks, Disc(at, 0.8), Label(at, "node", toward=-1j, clear_mm=0.8, small=True)]


def real_node(at: float, name: str, row: int) -> list[Mark]:
    return [*dimension(0, at, -12 - 6 * row, f"{name}, to the node"), Disc(at, 0.8)]
