"""The ink of a gyroscope: its vectors, its shaft, and the end view of a road vehicle."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import direction, heading, unit
from polygon.drafting.board import Board
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Scale, Spot, Stroke, Vector
from polygon.drafting.symbols import angle_arc, arrow, box, dimension, produced, turning
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, Unit
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope import wording
from polygon.topics.gyroscope.problem import Gyroscope, Motion
from polygon.working.quantities import Quantity

_ON_PAPER = (heading(-25), heading(32), 1j)  # the three axes in the sketch
SKETCHED_MM = 50  # the length of an angular momentum whose size is not known


# The vectors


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


def change_of_momentum(motion: Motion, swing: float, serves: Sequence[Quantity]) -> Figure:
    """For a case that gives no senses, so it is seen from no particular side."""
    caption, note = f"Change of angular momentum, {motion.name}", "Not to scale, and in no particular direction"
    figure = Figure("momentum", caption, None, note=note, serves=serves)
    before, after = (SKETCHED_MM * heading(angle) for angle in (-swing / 2, swing / 2))
    figure.add(*spin_vectors(before, after, swing, r.MOMENTUM.symbol))
    figure.add(Vector(before, after, "active", f"{r.MOMENTUM.symbol} δ{italic('θ')}", "closing"))
    return figure


def axes(
    gyro: Gyroscope, motion: Motion, momentum: Sequence[float], reactive: Sequence[float], serves: Sequence[Quantity]
) -> Figure:
    note = "Each turns about its arrow by the right-hand rule"
    figure = Figure("axes", f"The three axes, {motion.name}", None, note=note, serves=serves)
    for way, name in zip(_ON_PAPER, wording.axis_names(gyro), strict=True):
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
    figure = _shaft("The shaft, front to the right", arm, disc=arm, units=units)
    figure.add(Disc(0, 1.1), *arrow(0, 90, r.WEIGHT.symbol, push=True))
    figure.add(*dimension(0, arm, 15, f"{r.ARM.symbol} = {units.of(LENGTH).number(arm)}"))
    return figure


def shaft_in_bearings(board: Board, gyro: Gyroscope, reactions: tuple[Quantity, Quantity], units: Units) -> Figure:
    """The reactions, the front one first, belong to the step that has just found them."""
    span, has_front = float(board[r.SPAN]), reactions[0] in board and not gyro.lies_across_page
    figure = _shaft("The shaft, front to the right" if has_front else "The shaft", span, disc=span / 2, units=units)
    figure.add(Disc(0, 1.1), Disc(span, 1.1))
    figure.add(*dimension(0, span, 17, f"{r.SPAN.symbol} = {units.of(LENGTH).number(span)}", extend=False))
    for at, reaction in zip((span, 0), reactions, strict=True):
        if reaction in board:
            force = float(board[reaction])
            words = units.show(abs(force), FORCE, 3)
            figure.add(*arrow(at, 90 if force > 0 else 270, words, push=True), step=board.reported_at[reaction.name])
    return figure


def _shaft(caption: str, length: float, disc: float, units: Units) -> Figure:
    shown_in = units.of(LENGTH)
    scale = Scale("space", LENGTH, shown_in, least_mm=50, most_mm=130)
    figure = Figure("space", f"{caption} ({shown_in.symbol})", scale, always=True)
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


def car(height: float, track: float, banking: float = 0, reach: float = 0) -> list[Mark]:
    """The road is drawn as far as `reach` along it, if that is beyond the wheels."""
    half, along = track / 2, heading(banking)
    marks: list[Mark] = [
        Stroke((along * min(-1.15 * half, reach), along * max(1.15 * half, reach)), "ground"),
        Stroke((along * complex(-half, 0.3 * height), along * complex(half, 0.3 * height)), "link"),
        *(Stroke((along * side, along * complex(side, 0.6 * height)), "link") for side in (half, -half)),
        produced(0, along * 1j * height, "centre", 2),
        *_centre_of_mass(along * 1j * height),
    ]
    if banking:
        foot = -1.15 * half * along
        marks += [Stroke((foot, Spot(foot, 30))), *angle_arc(foot, 0, banking, 28, r.BANKING.symbol)]
    return marks


def raised_line(raised: complex) -> list[Mark]:
    return [produced(0, raised, "centre", 2), *_point(raised, "E", toward=1j)]


def cut_in_road(cut: complex, aside: float, shown_in: Unit) -> list[Mark]:
    offset_mm = -5 if aside > 0 else 5  # below the road, either way
    words = f"{r.ASIDE.symbol} = {shown_in.number(aside)}"
    return [*_point(cut, "K", toward=1 + 1j), *dimension(0, cut, offset_mm, words)]


def car_about_to_tip(board: Board, units: Units) -> Figure:
    height, track, shown_in = float(board[r.HEIGHT]), float(board[r.TRACK]), units.of(LENGTH)
    caption = f"End view, the outside of the bend to the right ({shown_in.symbol})"
    figure = Figure("space", caption, Scale("space", LENGTH, shown_in, least_mm=55, most_mm=110), always=True)
    outward = 1 if float(board[r.GEARED_INERTIA]) > 0 else -1
    figure.add(*car(height, track), *gyroscopic_couple(complex(-track / 3, height), outward, r.COUPLE.symbol))
    figure.add(*dimension(-track / 2, track / 2, -7, f"{r.TRACK.symbol} = {shown_in.number(track)}"))
    figure.add(*dimension(complex(track / 2, height), track / 2, 9, f"{r.HEIGHT.symbol} = {shown_in.number(height)}"))
    return figure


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
