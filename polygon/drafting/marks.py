"""What is drawn in a figure, before any scale is chosen."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from polygon.reading.units import Dimension, Unit
from polygon.working.quantities import Quantity

Pen = Literal["link", "heavy", "closing", "medium", "thin", "dashed", "centre", "ground", "dotted", "none"]
Fill = Literal["none", "white", "shade", "ink"]


@dataclass(frozen=True)
class Spot:
    """A point in the figure's own units, moved by so many millimetres of paper."""

    at: complex
    mm: complex = 0

    def __add__(self, mm: complex) -> Spot:
        return Spot(self.at, self.mm + mm)


Place = complex | Spot


def spot(place: Place) -> Spot:
    return place if isinstance(place, Spot) else Spot(place)


@dataclass(frozen=True)
class Stroke:
    """A line through places. A `ground` line is hatched on its right."""

    places: tuple[Place, ...]
    pen: Pen = "thin"
    fill: Fill = "none"
    closed: bool = False
    heads: Literal[0, 1, 2] = 0  # arrowheads: none, at the end, at both ends


@dataclass(frozen=True)
class Disc:
    centre: Place
    radius_mm: float
    fill: Fill = "white"


@dataclass(frozen=True)
class Vector:
    """A line that a ruler may measure."""

    tail: complex
    tip: complex
    name: str
    label: str = ""
    pen: Pen = "heavy"
    head: bool = True


@dataclass(frozen=True)
class Label:
    """Text beside a place, or beside the line from there to `end`, if it can on the side `toward`."""

    place: Place
    text: str
    end: Place | None = None
    toward: complex = 0
    clear_mm: float = 0.0  # the size of the symbol that stands at the place
    small: bool = False
    letter: bool = False  # the name of a point: those that coincide share one label


Mark = Stroke | Disc | Vector | Label


@dataclass(frozen=True)
class Scale:
    """A scale still to be chosen. Figures with the same key share it."""

    key: str
    dimension: Dimension
    unit: Unit
    least_mm: float = 55.0  # rather start another page than draw smaller than this
    most_mm: float = 400.0
    # A graph's scale is settled with its axes: this one upward, and `across` (a unit, and how many
    # SI units stand for one of the upward scale) to the right.
    settled: float | None = None
    across: tuple[Unit, float] | None = None
    along: Dimension | None = None  # of what is plotted across


@dataclass(eq=False)
class Figure:
    name: str
    caption: str
    scale: Scale | None  # none: a sketch, in millimetres of paper
    marks: list[tuple[int, Mark]] = field(default_factory=list)  # each with the step that draws it
    note: str = ""
    # For the room left for it on a question paper: a caption that gives nothing away, and where to begin.
    task: str = ""
    start: tuple[complex, str] = (0j, "origin")
    # A figure is on the sheet when something asked is measured from it, and a mere picture always is. Otherwise:
    always: bool = False  # it shows the problem itself
    serves: Sequence[Quantity] = ()  # it explains these, and is shown when one of them is needed

    def add(self, *marks: Mark, step: int = 0) -> None:
        self.marks.extend((step, mark) for mark in marks)


def places_of(mark: Mark) -> tuple[Place, ...]:
    """The places that bound a mark."""
    if isinstance(mark, Stroke):
        return mark.places
    if isinstance(mark, Vector):
        return mark.tail, mark.tip
    if isinstance(mark, Disc):
        corner = mark.radius_mm * (1 + 1j)
        return spot(mark.centre) + corner, spot(mark.centre) + -corner
    return (mark.place,)
