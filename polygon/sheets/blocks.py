"""Running text and tables, set into strips that the layout can move about."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from polygon.basics.notation import Grid, bold
from polygon.sheets.lettering import letter, wrapped
from polygon.sheets.primitives import SMALL_MM, TEXT_MM, Box, Item, Path, Text, text_at

_ROW_MM, _LEADING, _PAD_MM = 4.5, 1.3, 2.0
_LONGEST_LINE_MM = 190.0
INDENT_MM = 7.0


@dataclass(frozen=True)
class Paragraph:
    text: str
    size: float = TEXT_MM
    number: str | None = None  # in the margin, with the text indented beside it
    leads: bool = False  # stays on the page of what follows it
    space_mm: float = 0.0  # above it


@dataclass(eq=False)
class Strip:
    """Set type, measured from its own top left corner."""

    width: float
    height: float
    items: list[Text | Path] = field(default_factory=list)
    prose: bool = False  # takes a row to itself
    leads: bool = False  # stays on the page of what follows it

    def size(self, scales: Mapping[str, float]) -> tuple[float, float]:
        return self.width, self.height

    def draw(self, cell: Box, scales: Mapping[str, float]) -> list[Item]:
        shift = complex(cell[0] if self.prose else (cell[0] + cell[2] - self.width) / 2, cell[1])
        return [moved(item, shift) for item in self.items]


def moved(item: Text | Path, shift: complex) -> Text | Path:
    if isinstance(item, Text):
        return Text(item.start + shift, item.lettering, item.size, item.colour)
    return replace(item, points=tuple(point + shift for point in item.points))


def set_paragraph(paragraph: Paragraph, width: float) -> list[Strip]:
    size = paragraph.size
    indent = 0.0 if paragraph.number is None else INDENT_MM
    strips: list[Strip] = []
    for line in wrapped(paragraph.text, size, min(width, 1.4 * _LONGEST_LINE_MM) - indent):
        space = 0.0 if strips else paragraph.space_mm
        baseline = 1j * (space + 0.95 * size)
        strip = Strip(width, space + _LEADING * size, [text_at(indent + baseline, line, size)], prose=True)
        if paragraph.number and not strips:
            strip.items.append(text_at(baseline, paragraph.number, size))
        strips.append(strip)
    for strip in strips[:3] + strips[-2:]:  # a page does not break near either end of a paragraph
        strip.leads = True
    if strips:
        strips[-1].height += 0.8
        strips[-1].leads = paragraph.leads
    return strips


def set_grid(grid: Grid, width: float, height: float) -> list[Strip]:
    """The table, in as many pieces as a page of this height needs."""
    cells = [grid.header, *grid.rows]
    widest = [max(letter(row[k]).width for row in cells) for k in range(len(grid.header))]
    size = TEXT_MM if sum(widest) * TEXT_MM + 2 * _PAD_MM * len(widest) <= width else SMALL_MM
    columns = [natural * size + 2 * _PAD_MM for natural in widest]
    if sum(columns) > width:  # the widest columns give way, and their cells wrap
        ordered = sorted(columns)
        cap = max((width - sum(ordered[:k])) / (len(ordered) - k) for k in range(len(ordered)))
        columns = [min(column, cap) for column in columns]
    title = bold(grid.title) if grid.title else ""
    least = min(_LONGEST_LINE_MM if grid.wide else letter(title).width * TEXT_MM, width)
    columns = [column + max(least - sum(columns), 0) / len(columns) for column in columns]
    aligns = [{"l": 0.0, "c": 0.5, "r": 1.0}[grid.align[min(k, len(grid.align) - 1)]] for k in range(len(columns))]

    def rule(strip: Strip, heavy: bool) -> None:
        y = 1j * strip.height
        strip.items.append(Path((y, y + strip.width), "medium" if heavy else "thin"))

    def broken(row: Sequence[str]) -> list[list[str]]:
        return [wrapped(cell, size, column - 2 * _PAD_MM) for cell, column in zip(row, columns, strict=True)]

    def add_row(strip: Strip, row: list[list[str]]) -> None:
        x = 0.0
        for lines, column, align in zip(row, columns, aligns, strict=True):
            anchor = complex(x + _PAD_MM + align * (column - 2 * _PAD_MM), strip.height + 3.25)
            strip.items += [text_at(anchor + 1j * k * _ROW_MM, line, size, align) for k, line in enumerate(lines)]
            x += column
        strip.height += _ROW_MM * max(1, *map(len, row))

    def begun(heading: str) -> Strip:
        strip = Strip(sum(columns), 0.0)
        for line in wrapped(heading, TEXT_MM, strip.width):
            strip.items.append(text_at(1j * (strip.height + 3), line))
            strip.height += _ROW_MM
        rule(strip, heavy=True)
        strip.height += 0.4
        add_row(strip, broken(grid.header))
        strip.height += 0.4
        rule(strip, heavy=False)
        strip.height += 0.4
        return strip

    strips = [begun(title)]
    for row in map(broken, grid.rows):
        if strips[-1].height + _ROW_MM * max(1, *map(len, row)) + 2 > height:
            strips.append(begun(f"{title} (continued)".strip()))
        add_row(strips[-1], row)
    for strip in strips:
        strip.height += 0.5
        rule(strip, heavy=True)
        strip.height += 0.3
    strips[-1].leads = grid.leads
    return strips
