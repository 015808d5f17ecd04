"""The ink of a gyroscope: its vectors, its shaft, and the end view of a road vehicle."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import direction, heading, unit
from polygon.drafting.board import Board
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Scale, Stroke, Vector
from polygon.drafting.symbols import angle_arc, arrow, box, dimension, produced, turning
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, Unit
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Motion
from polygon.working.quantities import Quantity

_ON_PAPER = (heading(-25), heading(32), 1j)  # the three axes in the sketch
_NAMES = ("forward", "left", "up")


# The vectors


def view_note(across: int, up: int) -> str:
    return f"{_NAMES[across].capitalize()} is to the right of the page, and {_NAMES[up]} is up the page"


def spin_vectors(before: complex, after: complex, swing: float, symbol: str) -> list[Mark]:
    return [
        Vector(0, before, "before", symbol),
        Vector(0, after, "after", f"{symbol}, later", "medium"),
        *angle_arc(0, direction(before), swing, 18, f"δ{italic('θ')}"),
    ]


def couples(before: complex, after: complex) -> list[Mark]:
    return [
        Vector(before, after, "active", "active couple", "closing"),
        *arrow(before, direction(before - after), "reactive couple", pen="medium"),
    ]


def axes(motion: Motion, momentum: Sequence[float], reactive: Sequence[float], serves: Sequence[Quantity]) -> Figure:
    note = "Each turns about its arrow by the right-hand rule"
    figure = Figure("axes", f"The three axes, {motion.name}", None, note=note, serves=serves)
    for way, name in zip(_ON_PAPER, _NAMES, strict=True):
        figure.add(Stroke((-22 * way, 27 * way), "centre"), Label(27 * way, name, toward=way, small=True))
    figure.add(*_in_space("spin", momentum, 19, "heavy"))
    figure.add(*_in_space("precession", motion.vector, 18, "heavy"))
    figure.add(*_in_space("active couple", [-part for part in reactive], 17, "heavy"))
    figure.add(*_in_space("reactive couple", reactive, 16, "closing"))
    return figure


def _in_space(words: str, vector: Sequence[float], length_mm: float, pen: Pen) -> list[Mark]:
    if not any(vector):
        return []
    tip = length_mm * sum(way * part for way, part in zip(_ON_PAPER, vector, strict=True)) / math.hypot(*vector)
    return [Stroke((0, tip), pen, heads=1), Label(tip, words, toward=1j * tip)]


# A disc on its shaft


def shaft_on_pivot(board: Board, units: Units) -> Figure:
    arm = float(board[r.ARM])
    figure = _shaft(arm, disc=arm, units=units)
    figure.add(Disc(0, 1.1), *arrow(0, 90, r.WEIGHT.symbol, push=True))
    figure.add(*dimension(0, arm, 15, f"{r.ARM.symbol} = {units.of(LENGTH).number(arm)}"))
    return figure


def shaft_in_bearings(board: Board, units: Units) -> Figure:
    """The reactions belong to the step that has just found them."""
    span = float(board[r.SPAN])
    figure = _shaft(span, disc=span / 2, units=units)
    for at, reaction in ((span, r.FRONT_REACTION), (0, r.REAR_REACTION)):
        force = float(board[reaction])
        figure.add(Disc(at, 1.1))
        words = units.show(abs(force), FORCE, 3)
        figure.add(*arrow(at, 90 if force > 0 else 270, words, push=True), step=board.reported_at[reaction.name])
    return figure


def _shaft(length: float, disc: float, units: Units) -> Figure:
    shown_in = units.of(LENGTH)
    scale = Scale("space", LENGTH, shown_in, least_mm=50, most_mm=130)
    figure = Figure("space", f"The shaft, front to the right ({shown_in.symbol})", scale, always=True)
    figure.add(Stroke((0, length), "link"), box(disc, 1j, 22, 3, "shade"))
    figure.add(*arrow(disc, 270, r.WEIGHT.symbol, gap_mm=11, length_mm=9))
    return figure


# A road vehicle, from behind or in front, with the middle of its track at the origin


def _point(at: complex, letter: str, toward: complex) -> list[Mark]:
    return [Disc(at, 0.5, "ink"), Label(at, letter, toward=toward, clear_mm=0.6)]


def _centre_of_mass(at: complex) -> list[Mark]:
    return [
        Disc(at, 1, "ink"),
        Label(at, "G", toward=-1, clear_mm=1),
        *arrow(at, 270, r.WEIGHT.symbol, length_mm=9),
        *arrow(at, 0, r.CENTRIFUGAL.symbol),
    ]


def gyroscopic_couple(at: complex, outward: int, words: str) -> list[Mark]:
    """Outward is clockwise, in this view."""
    if not outward:
        return []
    return turning(at, -outward, words, radius_mm=5)


def car(height: float, track: float, raised: complex, cut: complex, shown_in: Unit) -> list[Mark]:
    half = track / 2
    return [
        Stroke((min(-1.15 * half, cut.real), max(1.15 * half, cut.real)), "ground"),
        Stroke((complex(-half, 0.3 * height), complex(half, 0.3 * height)), "link"),
        *(Stroke((side, complex(side, 0.6 * height)), "link") for side in (half, -half)),
        produced(0, 1j * max(height, raised.imag), "centre", 2),
        *_centre_of_mass(1j * height),
        *_point(raised, "E", toward=1j),
        *_point(cut, "K", toward=1 + 1j),
        *dimension(0, cut, -5, f"{r.ASIDE.symbol} = {shown_in.number(cut.real)}"),
    ]


def motorcycle(raised: complex, through: complex) -> list[Mark]:
    """The machine lies along the line to `through`, which is as high as G is when it stands upright."""
    height, slope = through.imag, direction(through)
    centre = height * unit(through)
    return [
        Stroke((-0.8 * height, 0.8 * height), "ground"),
        produced(0, 1j * max(height, raised.imag), "centre", 0),
        *(Stroke((1j * point.imag, point)) for point in (raised, through)),
        Stroke((raised, through)),
        Stroke((0, through), "link"),
        *angle_arc(0, 90, slope - 90, 20, f"{r.HEEL.symbol} = {degrees(abs(slope - 90))}"),
        *angle_arc(0, 0, slope, 9, r.SLOPE.symbol),
        *_centre_of_mass(centre),
        *_point(raised, "E", toward=1j),
        *_point(through, "K", toward=-1),
        Label(0, "O", toward=-1j, clear_mm=2.5),
    ]
