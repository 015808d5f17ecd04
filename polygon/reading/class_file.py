"""A class's readings, from a file as a spreadsheet saves it."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from polygon.basics.errors import CaseError
from polygon.reading.files import decode, printable
from polygon.reading.numbers import tidy

MAX_BYTES, MAX_UNPACKED = 20 * 1024 * 1024, 200 * 1024 * 1024
MAX_STUDENTS, MAX_COLUMNS, _MOST_TITLE_ROWS = 20_000, 300, 30
_STUDENT = re.compile(
    r"(student|candidate)s?([ _]?(name|id|no\.?|number))?|name|roll[ _]?(no\.?|number)?", re.IGNORECASE
)
_NO_HEADER = 'no row has a column headed "student"; head the columns student, variant and the results, as X.mass (kg)'

Cell = str | float


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    unit: str

    @property
    def letter(self) -> str:
        laps, place = divmod(self.index, 26)
        return (chr(64 + laps) if laps else "") + chr(65 + place)


@dataclass(frozen=True)
class ClassFile:
    student: Column
    columns: list[Column]  # the others
    rows: list[tuple[int, list[Cell]]]  # each with its number, as a spreadsheet shows it
    decimal: str  # the decimal mark, if the file shows which it uses
    width: int


def read_class(data: bytes) -> ClassFile:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise CaseError("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV")
    rows, delimiter = (_workbook(data), "") if data.startswith(b"PK") else _delimited(decode(data))
    start = _header_row(rows)
    if start is None:
        raise CaseError(_NO_HEADER)
    body = [(number, row) for number, row in enumerate(rows[start + 1 :], start + 2) if any(cell != "" for cell in row)]
    if len(body) > MAX_STUDENTS or len(rows[start]) > MAX_COLUMNS:
        raise CaseError(f"the limits are {MAX_STUDENTS} students and {MAX_COLUMNS} columns; split the file")
    columns = []
    for index, cell in enumerate(rows[start]):
        found = re.fullmatch(r"(.*?) ?(?:[(\[](.*)[)\]])?", tidy(str(cell))[:200])
        columns.append(Column(index, found[1], (found[2] or "").strip()) if found else Column(index, "", ""))
    student = min((c for c in columns if _STUDENT.fullmatch(c.name)), key=lambda c: c.name.lower() != "student")
    others = [column for column in columns if column.name and column is not student]
    cells = [row[c.index] for _, row in body for c in others if c.index < len(row)]
    body = [(number, [*row, *[""] * (len(columns) - len(row))]) for number, row in body]
    return ClassFile(
        student, others, body, _decimal_mark([c for c in cells if isinstance(c, str)], delimiter), len(columns)
    )


def _header_row(rows: Sequence[Sequence[Cell]]) -> int | None:
    for number, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        named = [str(cell) for cell in row if cell != ""]
        if len(named) > 1 and any(_STUDENT.fullmatch(cell) for cell in named):
            return number
    return None


def _delimited(text: str) -> tuple[list[list[Cell]], str]:
    def split(delimiter: str) -> Iterator[list[Cell]]:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t"):
            yield [printable(cell) for cell in row[: MAX_COLUMNS + 1]]

    try:
        for delimiter in ",;\t|":
            if _header_row(list(islice(split(delimiter), _MOST_TITLE_ROWS))) is not None:
                rows = list(islice(split(delimiter), 10 * MAX_STUDENTS))
                if open_quote := next(
                    (
                        k
                        for k, row in enumerate(rows, 1)
                        if any(str(c).count("\n") and delimiter in str(c) for c in row)
                    ),
                    None,
                ):
                    raise CaseError(
                        "a quotation mark is not closed, so rows run together; close it", f"row {open_quote}"
                    )
                return rows, delimiter
    except csv.Error:
        raise CaseError("a cell is far too long, or a quotation mark is not closed; save the file again") from None
    raise CaseError(_NO_HEADER)


def _workbook(data: bytes) -> list[list[Cell]]:
    import openpyxl

    def cell(value: object) -> Cell:
        if isinstance(value, int | float) and not isinstance(value, bool):
            return value
        return "" if value is None else printable(str(value))

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_UNPACKED:
            raise CaseError(f"the workbook unpacks to more than {MAX_UNPACKED // 2**20} MB; save the readings alone")
        with warnings.catch_warnings(action="ignore"):
            for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                rows = [
                    [cell(value) for value in row[: MAX_COLUMNS + 1]] for row in islice(sheet.values, 10 * MAX_STUDENTS)
                ]
                if _header_row(rows) is not None:
                    return rows
    except CaseError:
        raise
    except Exception:  # a damaged workbook fails in many ways, deep inside its parsers
        raise CaseError("this is not a sound .xlsx workbook; save it again as .xlsx or CSV") from None
    raise CaseError(_NO_HEADER)


def _decimal_mark(cells: Sequence[str], delimiter: str) -> str:
    """A mark that is not followed by exactly three digits, or that follows a lone zero, is a decimal one."""
    seen = {
        found[1] or found[2]
        for cell in cells
        if (found := re.match(r"[-−+]?(?:0([.,])\d|\d+([.,])(?!\d{3}(?!\d))\d)", cell))
    }
    return seen.pop() if len(seen) == 1 else "," if not seen and delimiter == ";" else ""
