"""Writing tables that a spreadsheet opens safely."""

from __future__ import annotations

import csv
import gc
import hashlib
import io
import sys
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Any

from polygon.reading.units import Unit
from polygon.writing.saving import cannot_write

Cell = str | float | None

_PROPERTIES, _UNSEALED = "docProps/core.xml", "polygon:unsealed"
_WIDE = {"result": 24, "reading": 14, "asked": 36, "unit": 18, "comment": 90, "comments": 60}  # in characters


def headed(name: str, unit: Unit) -> str:
    """A column's heading, with its unit spelt so that any code page can hold it."""
    spelt = unit.symbol.translate({0xB0: "deg", 0xB2: "^2", 0xB3: "^3", 0xB7: " ", 0xB5: "u"})
    return f"{name} ({spelt})" if spelt else name


def csv_text(rows: Iterable[Sequence[Cell]]) -> str:
    output = io.StringIO()
    csv.writer(output, lineterminator="\n").writerows([_csv_cell(cell) for cell in row] for row in rows)
    return output.getvalue()


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        # A spreadsheet would run such text as a formula.
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else f"{cell:z.10g}"


def workbook(sheets: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    import openpyxl
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes, sheet.column_dimensions["A"].width = "B2", 32
        for column, heading in enumerate(rows[0][1:] if rows else (), 2):
            sheet.column_dimensions[get_column_letter(column)].width = _WIDE.get(str(heading), len(str(heading)) + 4)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"  # never a formula
    book.properties.identifier = _UNSEALED
    return _sealed(_saved(book))


def is_untouched_workbook(data: bytes) -> bool:
    """Whether `workbook` wrote it, and nobody has saved a change in it since."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _seal(archive) in archive.read(_PROPERTIES)
    except Exception:  # a damaged or locked workbook fails in many ways
        return False


def _seal(archive: zipfile.ZipFile) -> bytes:
    parts = sorted(
        (part.filename, part.file_size, part.CRC) for part in archive.infolist() if part.filename != _PROPERTIES
    )
    return b"polygon:" + hashlib.sha256(repr(parts).encode()).hexdigest().encode()


def _sealed(data: bytes) -> bytes:
    """With a digest of all its other parts among its properties."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as plain, zipfile.ZipFile(output, "w") as sealed:
        for part in plain.infolist():
            content = plain.read(part)
            if part.filename == _PROPERTIES:
                content = content.replace(_UNSEALED.encode(), _seal(plain))
            sealed.writestr(copy(part), content)
    return output.getvalue()


def _saved(book: Any) -> bytes:
    """openpyxl puts it together in the temporary folder, which may be full."""
    output, report = io.BytesIO(), sys.unraisablehook
    try:
        book.save(output)
        return output.getvalue()
    except Exception as error:
        if not isinstance(error, OSError) and type(error).__name__ != "SerialisationError":  # lxml's, if it is there
            raise
        reason = getattr(error, "strerror", None) or "there is no room in the temporary folder"
        sys.unraisablehook = lambda _: None  # the half-written parts complain again as they are thrown away
    gc.collect()
    sys.unraisablehook = report
    raise cannot_write(OSError(reason))
