"""The ink of a gear train: pitch circles on an upright line of centres, and velocity lines to the right of them."""

from __future__ import annotations

from polygon.basics.notation import figures
from polygon.basics.plane import direction, heading, unit
from polygon.drafting.marks import Disc, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arc, produced
from polygon.topics.train.layout import Layout
from polygon.topics.train.problem import Train

_ARM_MM = 11
_SHORTEST = 0.12  # of the figure's size: a protractor needs so much of a line


def pitch_circles(train: Train, layout: Layout) -> list[Mark]:
    marks: list[Mark] = []
    for name, radius in layout.circles:
        centre = 1j * layout.axes[name]
        label = Label(centre + radius * heading(200), f"{name} ({figures(train.teeth[name])})", toward=-1)
        marks += [arc(centre, radius, pen="centre"), Disc(centre, 0.6, "ink"), label]
    return [*marks, produced(1j * layout.levels[0], 1j * layout.levels[-1])]


def base_line(layout: Layout) -> list[Mark]:
    low, high = complex(layout.base, layout.levels[0]), complex(layout.base, layout.levels[-1])
    projectors = [Stroke((1j * level, complex(layout.base, level)), "dashed") for level in layout.levels]
    return [produced(low, high, "medium"), *projectors]


def velocity(layout: Layout, tip: complex) -> list[Mark]:
    """Of a point that two bodies share. One that is at rest has no arrow."""
    if abs(tip.real - layout.base) < 1e-9 * layout.base:
        return []
    return [Stroke((complex(layout.base, tip.imag), tip), "medium", heads=1)]


def velocity_line(layout: Layout, name: str, ends: tuple[complex, complex]) -> list[Mark]:
    low, high = ends
    marks: list[Mark] = [Stroke((low, high), "heavy"), Label(low, name, high)]
    shortest = _SHORTEST * max(layout.base, layout.levels[-1] - layout.levels[0])
    if abs(high - low) < shortest:
        marks.append(Stroke((high, low + shortest * unit(high - low))))
    return marks


def lean(ends: tuple[complex, complex], symbol: str) -> list[Mark]:
    """The angle from the upright to a line. It is marked beyond the top of the line, clear of the others."""
    low, high = ends
    angle = direction(high - low) - 90
    if abs(angle) < 1e-6:
        return []
    arms = Stroke((Spot(high, _ARM_MM * 1j), high, Spot(high, _ARM_MM * unit(high - low))))
    return [arms, *angle_arc(high, 90, angle, _ARM_MM - 2, symbol)]
