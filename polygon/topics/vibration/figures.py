"""The ink of a vibration: a sketch of the system, and the marks of its constructions."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import italic
from polygon.basics.plane import direction
from polygon.drafting.marks import Disc, Figure, Label, Mark, Pen, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arc, arrow, box, produced
from polygon.topics.vibration.problem import Oscillator


def system(oscillator: Oscillator) -> Figure:
    """In millimetres of paper, hanging from the origin."""
    figure = Figure("layout", "The system", None)
    aside = -5 if oscillator.is_damped else 0
    figure.add(Stroke((14, -14), "ground"))
    figure.add(_spring(aside), Label(aside - 2 - 8j, italic("k"), toward=-1))
    figure.add(box(-21j, 1, 20, 8, "shade"), Label(10 - 21j, italic("m"), toward=1))
    if oscillator.is_damped:
        figure.add(*_dashpot())
    if oscillator.has_absorber:
        figure.add(_spring(-25j), box(-45j, 1, 10, 6, "shade"), Label(5 - 45j, "absorber", toward=1))
    wave = f"sin {italic('ωt')}"
    if oscillator.is_shaken_by_base:
        figure.add(*arrow(22 + 1j, 270, f"{italic('Y')} {wave}", length_mm=6))
    elif oscillator.is_forced:
        figure.add(*arrow(-8 - 24j if oscillator.has_absorber else -24j, 270, f"{italic('F')} {wave}", length_mm=8))
    return figure


def _spring(top: complex) -> Stroke:
    coils = [top + complex(2 * (-1) ** turn, -3 - 1.5 * turn) for turn in range(8)]
    return Stroke((top, top - 2.2j, *coils, top - 14.3j, top - 17j), "medium")


def _dashpot() -> list[Mark]:
    rod, piston, foot = (5, 5 - 8j), (3.4 - 8j, 6.6 - 8j), (5 - 11j, 5 - 17j)
    cylinder = (2.6 - 5j, 2.6 - 11j, 7.4 - 11j, 7.4 - 5j)
    strokes = [Stroke(part, "medium") for part in (rod, piston, cylinder, foot)]
    return [*strokes, Label(7.4 - 8j, italic("c"), toward=1)]


def crossed_lines(foot: complex, top: complex, other_foot: complex, other_top: complex) -> list[Mark]:
    return [Stroke((0, other_foot), "medium"), Stroke((top, other_foot)), Stroke((foot, other_top))]


def phase_axis(reach: float, held: float) -> list[Mark]:
    return [produced(-reach, reach, "centre"), Disc(held, 0.5, "ink"), Disc(-held, 0.5, "ink")]


def half_circle(centre: complex, radius: float, side: int) -> Mark:
    """Clockwise, from the right of its centre if `side` is 1, and from the left if it is −1."""
    return arc(centre, radius, 90 - 90 * side, -180, "medium")


def resting_place(at: complex) -> list[Mark]:
    return [Disc(at, 0.8), Label(at, "rest", clear_mm=0.8)]


def lag(tail: complex, angle: float, symbol: str) -> list[Mark]:
    """At the tail of the driving force, from the line of the displacement."""
    return [Stroke((tail, Spot(tail, 15))), *angle_arc(tail, 0, angle % 360, 11, symbol)]


def lead(origin: complex, corner: complex, symbol: str) -> list[Mark]:
    """From the spring's force to that of the spring and the damper together."""
    return angle_arc(origin, 180, direction(origin - corner), 22, symbol)


def diameter(main: complex, absorber: complex) -> list[Mark]:
    return [Stroke((main, absorber)), Label(main, "main mass"), Label(absorber, "absorber")]


def circle(centre: complex, radius: float, pen: Pen) -> Mark:
    return arc(centre, radius, pen=pen)


def dots(points: Sequence[complex]) -> list[Mark]:
    return [Disc(point, 0.6, "ink") for point in points]


def marked_point(at: complex, words: str) -> list[Mark]:
    """A point of a graph, with its ordinate."""
    return [Stroke((at.real, at), "dashed"), Disc(at, 0.7, "ink"), Label(at, words, toward=1 + 1j, clear_mm=0.7)]
