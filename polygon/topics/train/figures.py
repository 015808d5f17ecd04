"""The ink of a gear train: pitch circles on an upright line of centres, and velocity lines to the right of them."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.plane import heading, unit
from polygon.drafting.marks import Disc, Label, Mark, Stroke
from polygon.drafting.symbols import arc, produced
from polygon.topics.train.layout import Layout
from polygon.topics.train.problem import Train

_SHORTEST = 0.12  # of the figure's size: a protractor needs so much of a line


def pitch_circles(train: Train, layout: Layout) -> list[Mark]:
    marks: list[Mark] = []
    for name, radius in layout.circles:
        centre = 1j * layout.axes[name]
        label = Label(centre + radius * heading(200), f"{name} ({train.teeth[name]})", toward=-1)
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


def velocity_line(layout: Layout, name: str, points: Sequence[complex]) -> list[Mark]:
    low, *_, high = sorted(points, key=lambda point: point.imag)
    marks: list[Mark] = [Stroke((low, high), "heavy"), Label(low, name, high)]
    shortest = _SHORTEST * max(layout.base, layout.levels[-1] - layout.levels[0])
    if abs(high - low) < shortest:
        marks.append(Stroke((high, low + shortest * unit(high - low))))
    return marks
