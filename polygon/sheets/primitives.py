"""What stands on a page. Positions are complex numbers in millimetres, x right and y down."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from polygon.drafting.marks import Fill, Pen
from polygon.sheets.lettering import Lettering, letter
from polygon.sheets.paper import Paper

TEXT_MM, SMALL_MM, LABEL_MM, TITLE_MM = 3.2, 2.8, 3.4, 5.0

# Width and dash pattern of each pen.
PENS: dict[Pen, tuple[float, tuple[float, ...]]] = {
    "link": (0.7, ()),
    "heavy": (0.5, ()),
    "closing": (0.5, (2.2, 1.0)),
    "dotted": (0.7, (0.7, 0.7)),
    "medium": (0.3, ()),
    "ground": (0.3, ()),
    "thin": (0.15, ()),
    "dashed": (0.2, (1.5, 1.0)),
    "centre": (0.18, (6.0, 1.0, 0.8, 1.0)),
    "none": (0.0, ()),
}
BLACK, FADED, ACCENT = "#000000", "#8c8c8c", "#0b4a9e"

Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Path:
    points: tuple[complex, ...]
    pen: Pen = "thin"
    fill: Fill = "none"
    closed: bool = False
    colour: str = BLACK


@dataclass(frozen=True)
class Measurable:
    """A vector's shaft. It runs from tail to tip, though its ink stops under the arrowhead."""

    tail: complex
    tip: complex
    name: str
    pen: Pen
    covered_mm: float
    colour: str = BLACK


@dataclass(frozen=True)
class Ring:
    centre: complex
    radius: float
    fill: Fill
    colour: str = BLACK


@dataclass(frozen=True)
class Text:
    start: complex  # of the baseline
    lettering: Lettering
    size: float
    colour: str = BLACK

    @property
    def box(self) -> Box:
        x, y, shape = self.start.real, self.start.imag, self.lettering
        return x, y - shape.above * self.size, x + shape.width * self.size, y + shape.below * self.size


@dataclass(frozen=True)
class Group:
    attributes: dict[str, str]
    items: list[Item]


Item = Path | Measurable | Ring | Text | Group


@dataclass(frozen=True)
class Page:
    paper: Paper
    title: str
    items: list[Item] = field(default_factory=list)


def text_at(anchor: complex, text: str, size: float = TEXT_MM, align: float = 0.0) -> Text:
    """Text whose start (align 0), middle (0.5) or end (1) is at the anchor."""
    lettering = letter(text)
    return Text(anchor - align * lettering.width * size, lettering, size)


def rectangle(box: Box, pen: Pen = "thin", fill: Fill = "none") -> Path:
    left, top, right, foot = box
    corners = complex(left, top), complex(right, top), complex(right, foot), complex(left, foot)
    return Path(corners, pen, fill, closed=True)


def flattened(items: Iterable[Item]) -> Iterator[Path | Measurable | Ring | Text]:
    for item in items:
        if isinstance(item, Group):
            yield from flattened(item.items)
        else:
            yield item
