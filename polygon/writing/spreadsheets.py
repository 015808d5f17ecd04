"""Writing tables that a spreadsheet opens safely."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Mapping, Sequence

from polygon.reading.units import Unit

Cell = str | float | None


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

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes, sheet.column_dimensions["A"].width = "B2", 32
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"  # never a formula
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
