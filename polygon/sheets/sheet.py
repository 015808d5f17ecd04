"""A finished sheet, and the files it can become."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.sheets.lettering import lacking
from polygon.sheets.primitives import Page, Text, flattened
from polygon.writing.saving import write_files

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
        return svg_to_png(self.svg(page), dpi)

    def pdf(self) -> bytes:
        from polygon.sheets.pdf import pdf_document, pdf_page

        return pdf_document([pdf_page(page) for page in self._pages], self._pages[0].title)

    def dxf(self, page: int = 1) -> bytes:
        from polygon.sheets.dxf import page_dxf

        return page_dxf(self._page(page))

    def save(self, path: str | os.PathLike[str], *, dpi: int = DPI) -> list[Path]:
        """Write the format that the suffix names, and return the files: name.svg, name-2.svg, ... or one PDF."""
        target = Path(path)
        kind = target.suffix.lower().lstrip(".")
        with located(file=str(target)):
            if kind not in FORMATS:
                raise CaseError(f"end the name in {listing((f'.{name}' for name in FORMATS), 'or')}")
            if kind == "pdf":
                return write_files({target: self.pdf()}, self._inputs)
            contents = {}
            for page in range(1, len(self) + 1):
                name = target.with_stem(f"{target.stem}-{page}") if page > 1 else target
                contents[name] = (
                    self.svg(page).encode()
                    if kind == "svg"
                    else self.dxf(page)
                    if kind == "dxf"
                    else self.png(page, dpi)
                )
            return write_files(contents, self._inputs)

    def _repr_svg_(self) -> str:
        return self.svg().split("\n", 1)[1]

    def _repr_html_(self) -> str:
        return "".join(self.svg(page).split("\n", 1)[1] for page in range(1, len(self) + 1))
