"""A finished sheet, and the files it can become."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.sheets.lettering import lacking
from polygon.sheets.primitives import Page, Text, flattened
from polygon.writing.saving import Change, write_files

FORMATS = ("svg", "pdf", "png", "dxf")
DPI, DPI_RANGE = 200, (30, 600)


class Sheet:
    """One or more pages at true scale."""

    def __init__(self, pages: Sequence[Page], warnings: Sequence[str] = (), inputs: Sequence[Path] = ()) -> None:
        self._pages = tuple(pages)
        self._inputs = tuple(inputs)
        texts = (item.lettering.text for page in pages for item in flattened(page.items) if isinstance(item, Text))
        self.warnings = (*warnings, *lacking(texts))

    def __len__(self) -> int:
        return len(self._pages)

    def _page(self, number: int) -> Page:
        if not 1 <= number <= len(self):
            raise CaseError(f"there is no page {number}; choose one from 1 to {len(self)}")
        return self._pages[number - 1]

    def svg(self, page: int = 1) -> str:
        from polygon.sheets.svg import page_svg

        return page_svg(self._page(page))

    def png(self, page: int = 1, dpi: int = DPI) -> bytes:
        from polygon.sheets.converting import svg_to_png

        if not DPI_RANGE[0] <= dpi <= DPI_RANGE[1]:
            raise CaseError(f"{dpi} dpi is out of range; choose from {DPI_RANGE[0]} to {DPI_RANGE[1]}")
        return svg_to_png(self.svg(page), dpi, f"Polygon, page {page} of {len(self)}")

    def pdf(self) -> bytes:
        from polygon.sheets.pdf import pdf_document, pdf_page

        return pdf_document([pdf_page(page) for page in self._pages], self._pages[0].title)

    def dxf(self, page: int = 1) -> bytes:
        from polygon.sheets.dxf import page_dxf

        return page_dxf(self._page(page))

    def save(self, path: str | os.PathLike[str], *, dpi: int = DPI) -> list[Path]:
        """Write the format that the suffix names, and return the files: name.svg, name-2.svg, ... or one PDF."""
        return write_files(self._files(Path(path), dpi), self._inputs)

    def _files(self, target: Path, dpi: int = DPI) -> Iterator[Change]:
        kind = target.suffix.lower().lstrip(".")
        with located(file=str(target)):
            if kind not in FORMATS:
                raise CaseError(f"end the name in {listing((f'.{name}' for name in FORMATS), 'or')}")
            if kind == "pdf":
                yield target, self.pdf()
                return
            for page in range(1, len(self) + 1):
                yield _named_for(target, page), self._page_file(kind, page, dpi)
        # The last pages of an earlier, longer sheet would pass for this one's.
        page = len(self) + 1
        while _holds_page(_named_for(target, page), page):
            yield _named_for(target, page), None
            page += 1

    def _page_file(self, kind: str, page: int, dpi: int) -> bytes:
        if kind == "svg":
            return self.svg(page).encode()
        if kind == "dxf":
            return self.dxf(page)
        return self.png(page, dpi)

    def _repr_svg_(self) -> str:
        return self.svg().split("\n", 1)[1]

    def _repr_html_(self) -> str:
        return "".join(self.svg(page).split("\n", 1)[1] for page in range(1, len(self) + 1))


def _named_for(target: Path, page: int) -> Path:
    return target.with_stem(f"{target.stem}-{page}") if page > 1 else target


def _holds_page(path: Path, page: int) -> bool:
    """Whether Polygon wrote this file as that page of a sheet."""
    try:
        return path.is_file() and re.search(rb", page %d of \d" % page, path.read_bytes()) is not None
    except OSError:
        return False
