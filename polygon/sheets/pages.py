"""Finished pages: the blocks in their places, the check bars and the page numbers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from polygon.basics.errors import CaseError
from polygon.sheets.labels import CrowdedError
from polygon.sheets.layout import Block, cells, fits, paginate, set_blocks
from polygon.sheets.panel import Panel, Scales
from polygon.sheets.paper import MARGIN_MM, RIGHT_MM, Paper
from polygon.sheets.primitives import SMALL_MM, Group, Item, Page, Path, text_at

CHECK_BAR_MM = 100


def compose(blocks: Sequence[Block], scales: Scales, paper: Paper, title: str, only: type = object) -> list[Page]:
    """Pieces that are not of the type `only` keep their places, but are left blank."""
    pieces = set_blocks(blocks, paper)
    while True:
        pages = []
        try:
            for rows in paginate(pieces, scales, paper):
                pages.append(Page(paper, title))
                for piece, cell in cells(rows, paper):
                    pages[-1].items.extend(piece.draw(cell, scales) if isinstance(piece, only) else ())
            break
        except CrowdedError:
            assert isinstance(piece, Panel)
            piece.spare_mm += 4 + piece.spare_mm / 2
            if not fits(piece, scales, paper):
                raise CaseError(
                    f"the labels of the {piece.figure.name} diagram find no room on {paper}; "
                    "use larger paper, a smaller scale or shorter names",
                    "sheet",
                ) from None
    for number, page in enumerate(pages, 1):
        page.items.extend(_foot(paper, f"{paper}, page {number} of {len(pages)}"))
    return pages


def cropped(panel: Panel, scales: Scales, title: str) -> Page:
    """One diagram with its scale bar, on a page that just holds it."""
    for spare in (4, 8, 16, 32, 64):
        panel.spare_mm = spare
        width, height = panel.size(scales)
        with suppress(CrowdedError):
            return Page(Paper(cropped_mm=(width, height)), title, panel.draw((0, 0, width, height), scales))
    raise CaseError(f"the labels of the {panel.figure.name} diagram find no room; use shorter names", "sheet")


def _foot(paper: Paper, folio: str) -> list[Item]:
    corner = complex(MARGIN_MM + 1, paper.height_mm - MARGIN_MM - 1)
    items: list[Item] = []
    for name, way, inward in (("x", 1, -1j), ("y", -1j, 1)):
        start = corner + 7 * way  # the corner itself is left for a question paper's mark
        bar: list[Item] = [Path((start, start + CHECK_BAR_MM * way), "medium")]
        for mm in range(0, CHECK_BAR_MM + 1, 10):
            bar.append(Path((start + mm * way, start + mm * way + inward * (1.2 if mm % 50 else 2.2))))
        items.append(Group({"data-check-bar": name}, bar))
    advice = f"Print at 100 %, not “fit to page”: each bar is then {CHECK_BAR_MM} mm."
    return [
        *items,
        text_at(corner + 7 - 3.4j, advice, SMALL_MM),
        text_at(complex(paper.width_mm - RIGHT_MM - 6, corner.imag), folio, SMALL_MM, align=1),
    ]
