"""The sheets of an .xlsx workbook, with each cell as its format shows it."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from polygon.basics.errors import CaseError
from polygon.reading.cells import MAX_COLUMNS, MAX_ROWS, Cell, Worksheet
from polygon.reading.files import printable

MAX_UNPACKED, MAX_SHEETS = 200 * 1024 * 1024, 100
_UNSAVED = "this formula has no saved value; open the workbook in a spreadsheet and save it, or type the value"
_DATE = "the spreadsheet has turned this into a date or a time; format the cell as text, and type it again"
# In a number format: words in quotes, an escaped character, a colour or a padding, or any one character.
_FORMAT_PIECE = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|E[+-]|.', re.IGNORECASE)


def read_workbook(data: bytes) -> list[Worksheet]:
    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_UNPACKED:
            raise CaseError(f"the workbook unpacks to more than {MAX_UNPACKED // 2**20} MB; save the readings alone")
        with warnings.catch_warnings(action="ignore"):
            return list(_sheets(data))
    except CaseError:
        raise
    except Exception:  # a damaged workbook fails in many ways, deep inside its parsers
        raise CaseError("this is not a sound .xlsx workbook; save it again as .xlsx or CSV") from None


def _sheets(data: bytes) -> Iterator[Worksheet]:
    import openpyxl

    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True).worksheets
    if len(values) > MAX_SHEETS:
        raise CaseError(f"the workbook has more than {MAX_SHEETS} sheets; save the readings alone")
    for sheet, typed in zip(values, formulas, strict=True):
        title = printable(sheet.title)
        if sheet.sheet_state != "visible":
            yield Worksheet([], title, hidden=True)
            continue
        rows = []
        for saved_row, typed_row in zip(_rows(sheet), _rows(typed), strict=True):
            rows.append([_cell(*pair) for pair in zip(saved_row, typed_row, strict=True)])
        yield Worksheet(rows, title)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()
    return (row[: MAX_COLUMNS + 1] for row in islice(sheet.rows, MAX_ROWS))


def _cell(saved: Any, typed: Any) -> Cell:
    value = saved.value
    if value is None:
        # A formula that gives empty text is saved as text, and is rightly blank.
        return Cell(fault=_UNSAVED) if typed.data_type == "f" and saved.data_type == "n" else Cell()
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), fault=_DATE)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(printable(str(value)))
    return _number(value, saved.number_format or "General")


def _number(value: float, number_format: str) -> Cell:
    pieces = [piece for piece in _FORMAT_PIECE.findall(number_format.split(";")[0]) if piece[0] not in "[_*"]
    if "%" in pieces:
        return Cell(f"{100 * value:.12g} %", 100 * value, "%")
    figures = [place for place, piece in enumerate(pieces) if piece.lower() in ("0", "#", "?", "general")]
    after = _literal(pieces[figures[-1] + 1 :]).strip(" .,") if figures else ""
    if not float(value).is_integer() or abs(value) > 1e30:
        return Cell(f"{value:.15g}", value, after)
    return Cell(_whole(int(value), pieces), value, after)


def _whole(value: int, pieces: list[str]) -> str:
    """A roll number keeps the zeros and letters that its format adds: 1234 is shown as 001234, or as ME-01234."""
    if value < 0 or "0" not in pieces or {".", ",", "#", "E+"} & set(pieces):
        return str(value)
    places = pieces.count("0")
    digits = f"{value:0{places}}"
    first = len(digits) - places + 1  # the first place takes any digits that are over
    filling = iter([digits[:first], *digits[first:]])
    return "".join(next(filling) if piece == "0" else _literal([piece]) for piece in pieces)


def _literal(pieces: list[str]) -> str:
    return "".join(c for piece in pieces for c in piece.strip('"').removeprefix("\\") if c.isprintable())
