"""Arranging panels and strips on pages. Nothing is shrunk: what does not fit goes to the next page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from polygon.basics.notation import Grid
from polygon.sheets.blocks import Paragraph, Strip, set_grid, set_paragraph
from polygon.sheets.equations import Equation, set_equation
from polygon.sheets.panel import Panel, Scales
from polygon.sheets.paper import LEFT_MM, TOP_MM, Paper
from polygon.sheets.primitives import Box

GAP_MM = 3.0
_MOST_STRETCH_MM = 16.0


class NewPage:
    """What follows begins a page."""


Block = Panel | Strip | Grid | Paragraph | Equation | NewPage
Piece = Panel | Strip


@dataclass
class _Column:
    width: float
    pieces: list[tuple[Piece, float]]  # with their heights

    @property
    def height(self) -> float:
        return sum(height for _, height in self.pieces) + GAP_MM * (len(self.pieces) - 1)


@dataclass
class Row:
    """Columns side by side, each a stack of pieces."""

    columns: list[_Column] = field(default_factory=list)

    @property
    def width(self) -> float:
        return sum(column.width for column in self.columns) + GAP_MM * (len(self.columns) - 1)

    @property
    def height(self) -> float:
        if self.prose:  # it takes the row to itself, and most rows are such
            return self.columns[0].pieces[0][1]
        return max(column.height for column in self.columns)

    @property
    def pieces(self) -> list[Piece]:
        return [piece for column in self.columns for piece, _ in column.pieces]

    @cached_property
    def prose(self) -> bool:
        return _is_prose(self.columns[0].pieces[0][0])

    @property
    def leads(self) -> bool:
        first = self.columns[0].pieces[0][0]
        return isinstance(first, Strip) and first.leads


def _is_prose(piece: Piece) -> bool:
    return isinstance(piece, Strip) and piece.prose


def _gap(above: Row, prose: bool) -> float:
    return 0.0 if above.prose and prose else GAP_MM / 2 if above.prose or prose else GAP_MM


def _depth(rows: Sequence[Row]) -> float:
    return sum(row.height + (_gap(rows[k - 1], row.prose) if k else 0) for k, row in enumerate(rows))


def set_blocks(blocks: Sequence[Block], paper: Paper) -> list[Piece | NewPage]:
    width, height = paper.room_mm
    pieces: list[Piece | NewPage] = []
    for block in blocks:
        if isinstance(block, Grid):
            pieces += set_grid(block, width, height)
        elif isinstance(block, Paragraph):
            pieces += set_paragraph(block, width)
        elif isinstance(block, Equation):
            pieces += set_equation(block, width)
        else:
            pieces.append(block)
    return pieces


def fits(piece: Piece, scales: Scales, paper: Paper) -> bool:
    return all(size <= room + 1e-6 for size, room in zip(piece.size(scales), paper.room_mm, strict=True))


def paginate(pieces: Sequence[Piece | NewPage], scales: Scales, paper: Paper) -> list[list[Row]]:
    """Rows of pieces for each page, in reading order."""
    room_width, room_height = paper.room_mm
    pages: list[list[Row]] = [[]]
    for piece in pieces:
        rows = pages[-1]
        if isinstance(piece, NewPage):
            pages += [[]] if rows else []
            continue
        width, height = piece.size(scales)
        left = room_height - _depth(rows)
        if rows and not rows[-1].prose and not _is_prose(piece):
            row, last = rows[-1], rows[-1].columns[-1]
            stacks = row.width - last.width + max(last.width, width) <= room_width
            overhang = last.height + GAP_MM + height - row.height
            if stacks and overhang <= 0:
                last.width = max(last.width, width)
                last.pieces.append((piece, height))
                continue
            if row.width + GAP_MM + width <= room_width and height - row.height <= left:
                row.columns.append(_Column(width, [(piece, height)]))
                continue
            if stacks and len(row.columns) > 1 and overhang <= min(left, height / 3):
                last.width = max(last.width, width)
                last.pieces.append((piece, height))
                continue
        if rows and _gap(rows[-1], _is_prose(piece)) + height > left:
            pages.append(_carried_over(rows, room_height - height - GAP_MM))
        pages[-1].append(Row([_Column(width, [(piece, height)])]))
    return [rows for rows in pages if rows]


def _carried_over(rows: list[Row], room: float) -> list[Row]:
    """Take from the foot of a page the lines that lead into what follows, as far as there is room for them."""
    carried: list[Row] = []
    while len(rows) > 1 and rows[-1].leads and _depth([rows[-1], *carried]) <= room:
        carried.insert(0, rows.pop())
    return carried


def cells(rows: Sequence[Row], paper: Paper) -> Iterator[tuple[Piece, Box]]:
    """Where each piece of a page goes. Spare paper is shared among the panels, whose labels can use it."""
    room_width, room_height = paper.room_mm
    drawn = [any(isinstance(piece, Panel) for piece in row.pieces) for row in rows]
    stretch = min((room_height - _depth(rows)) / max(sum(drawn), 1), _MOST_STRETCH_MM)
    top = TOP_MM + paper.head_mm
    for k, row in enumerate(rows):
        top += _gap(rows[k - 1], row.prose) if k else 0
        height, left = row.height + stretch * drawn[k], LEFT_MM
        for column in row.columns:
            width = column.width + (room_width - row.width) / len(row.columns)
            panels = sum(isinstance(piece, Panel) for piece, _ in column.pieces)
            y = top
            for piece, own in column.pieces:
                own += (height - column.height) / panels if isinstance(piece, Panel) else 0
                yield piece, (left, y, left + width, y + own)
                y += own + GAP_MM
            left += width + GAP_MM
        top += height
