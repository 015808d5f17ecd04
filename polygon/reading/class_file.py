"""A class's readings, from a file as a spreadsheet, a form or a course system saves it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.cells import MAX_COLUMNS, MAX_STUDENTS, Cell, Worksheet
from polygon.reading.delimited import class_text, read_delimited, unfenced
from polygon.reading.files import quoted
from polygon.reading.identities import is_about_marks, is_summary, label_of, may_be_summary, names_the_variant, role_of
from polygon.reading.numbers import tidy
from polygon.reading.workbooks import read_workbook

MAX_BYTES = 20 * 1024 * 1024
_MOST_TITLE_ROWS = 30
_MOST_DIGITS = 15  # that a spreadsheet keeps of a number
_NO_HEADER = 'no row has a column headed "student"; head the columns student, variant and the results, as X.mass (kg)'
# Canvas adds the number of the assignment. A form may have the marks, a question mark or a star.
_AFTER_A_HEADING = re.compile(r"(?: [(\[][\d.]+(?: marks?| points?)?[)\]]|(?<=[)\]])[ ?:*.]+| \*)+$")
_CANVAS_ROWS = ("student, test", "test student", "manual posting", "muted", "(read only)")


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
class Row:
    number: int  # as a spreadsheet shows it
    student: str
    identity: dict[str, str]  # every name, number and address, by its heading
    cells: Sequence[Cell]
    decimals: Sequence[str]  # for each cell, the decimal mark that it is known to use, if any
    overflows: bool  # it has more cells than the header


@dataclass(frozen=True)
class Roll:
    """The students of one sheet. `title` is empty if the file has only the one."""

    title: str
    columns: list[Column]  # but for those that say who the student is
    rows: list[Row]

    def place(self, row: Row | None = None, column: Column | None = None) -> str:
        parts = [f"sheet {quoted(self.title)}"] if self.title else []
        if row:
            parts.append(f"row {row.number}")
        if column:
            parts.append(f"column {column.letter} ({column.name[:40]})")
        return ", ".join(parts)


def read_class(
    data: bytes, is_result: Callable[[Column], bool], encoding: str | None = None
) -> tuple[list[Roll], list[str]]:
    """Each sheet of readings; and a warning for whatever was guessed or passed over."""
    sheets, warnings = _sheets(data, encoding)
    headers = [_header_row(sheet.rows, is_result) for sheet in sheets]
    if all(header is None for header in headers):
        headers = [_header_row(sheet.rows, bool) for sheet in sheets]  # so that their columns can be complained of
    several = sum(header is not None for header in headers) > 1
    rolls = []
    for sheet, header in zip(sheets, headers, strict=True):
        if header is not None:
            rolls.append(_roll(sheet, header, sheet.title if several else "", warnings))
        elif sheet.hidden:
            warnings.append(f"The sheet {quoted(sheet.title)} is hidden, and is passed over.")
        elif any(map(any, sheet.rows)):
            warnings.append(
                f"The sheet {quoted(sheet.title)} has no heading of students and results, and is passed over."
            )
    if not rolls:
        hidden = [quoted(sheet.title) for sheet in sheets if sheet.hidden]
        raise CaseError(_NO_HEADER + (f"; or show the hidden {listing(hidden)}" if hidden else ""))
    if sum(len(roll.rows) for roll in rolls) > MAX_STUDENTS:
        raise _too_large()
    return rolls, warnings


def _too_large() -> CaseError:
    return CaseError(f"the limits are {MAX_STUDENTS} students and {MAX_COLUMNS} columns; split the file")


def _sheets(data: bytes, encoding: str | None) -> tuple[list[Worksheet], list[str]]:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise CaseError("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV")
    if data.startswith(b"PK\x03"):
        return read_workbook(data), []
    text, warnings = class_text(data, encoding)
    text = unfenced(text, warnings)
    return [read_delimited(text, lambda rows: _header_row(rows, bool) is not None)], warnings


def _columns(cells: Sequence[Cell]) -> list[Column]:
    columns = []
    for index, cell in enumerate(cells):
        heading = _AFTER_A_HEADING.sub("", tidy(cell.text)[:200])
        parts = re.fullmatch(r"(.*?) ?(?:[(\[]([^(\[]*)[)\]])?", heading)
        assert parts is not None
        if is_about_marks(parts[2] or ""):
            columns.append(Column(index, heading, ""))
        else:
            columns.append(Column(index, parts[1], (parts[2] or "").strip()))
    return columns


def _header_row(rows: Iterable[Sequence[Cell]], is_result: Callable[[Column], bool]) -> int | None:
    """The first row that heads both a student and a result."""
    for number, row in enumerate(islice(rows, _MOST_TITLE_ROWS)):
        named = [column for column in _columns(row) if column.name]
        others = [column for column in named if not role_of(column.name)]
        if 1 < len(named) > len(others) and any(map(is_result, others)):
            return number
    return None


def _roll(sheet: Worksheet, header: int, title: str, warnings: list[str]) -> Roll:
    headings = sheet.rows[header]
    body = {number: cells for number, cells in enumerate(sheet.rows[header + 1 :], header + 2) if any(cells)}
    if len(body) > MAX_STUDENTS + _MOST_TITLE_ROWS or len(headings) > MAX_COLUMNS:
        raise _too_large()
    named = [column for column in _columns(headings) if column.name]
    if units := _units_below(named, body.get(header + 2, ())):
        named = [replace(column, unit=column.unit or units.get(column.index, "")) for column in named]
        del body[header + 2]
        warnings.append(f"Row {header + 2} is read as the units of its columns.")
    naming = [column for column in named if role_of(column.name)]
    roll = Roll(title, [column for column in named if column not in naming], [])
    padded = {number: [*cells, *[Cell()] * (len(headings) - len(cells))] for number, cells in body.items()}
    rows = []
    for (number, cells), decimals in zip(padded.items(), _decimals(sheet, roll, list(padded.values())), strict=True):
        identity = {column.name: " ".join(cells[column.index].text.split())[:200] for column in naming}
        identity = {heading: text for heading, text in identity.items() if text.lower() not in ("", "-", "anonymous")}
        student = label_of(list(identity.items()))
        rows.append(Row(number, student, identity, cells, decimals, overflows=any(cells[len(headings) :])))
    for place, row in enumerate(rows):
        if what := _not_a_student(row, rows[max(place - 1, 0) : place + 2], headings, roll):
            warnings.append(f"{_capital(roll.place(row))} ({what}) is not a student, and is passed over.")
            continue
        roll.rows.append(row)
        if any(abs(row.cells[column.index].number or 0) >= 10**_MOST_DIGITS for column in naming):
            warnings.append(
                f"{_capital(roll.place(row))}: a spreadsheet keeps only {_MOST_DIGITS} digits of a number, "
                "so the student's may have lost its end; store it as text."
            )
    return roll


def _units_below(columns: Sequence[Column], cells: Sequence[Cell]) -> dict[int, str]:
    """By column, if the row under the header names nobody and holds only short words such as kg or (m/s)."""
    units = {}
    for column in columns:
        text = cells[column.index].text.strip("()[] ") if column.index < len(cells) else ""
        if text.lower() in ("", "-", "unit", "units"):
            continue
        if role_of(column.name) or not re.fullmatch(r"(?:[^\W\d]|[°%]).{0,9}", text):
            return {}
        units[column.index] = text
    return units


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def _not_a_student(row: Row, neighbours: Sequence[Row], headings: Sequence[Cell], roll: Roll) -> str:
    """What the row is instead, if it is a summary, a repeated header, or one of those that Canvas adds."""

    def label(of: Row) -> str:
        return of.student or next((cell.text for cell in of.cells if cell.text), "")

    texts = [cell.text for cell in row.cells]
    if texts[: len(headings)] == [cell.text for cell in headings]:
        return "the header again"
    is_blank = not any(row.cells[column.index].text[:1].isdigit() for column in roll.columns)
    if label(row).lower() in _CANVAS_ROWS and is_blank:
        return label(row)
    if len(row.identity) > 1:
        return ""
    if is_summary(label(row)):
        return label(row)
    has_variant = any(row.cells[column.index] for column in roll.columns if names_the_variant(column.name))
    if has_variant or row is neighbours[0] or not may_be_summary(label(row)):
        return ""
    # Max is a student, unless he comes after the average or stands beside Min.
    beside = [label(other) for other in neighbours if other is not row]
    return label(row) if is_summary(beside[0]) or any(map(may_be_summary, beside)) else ""


def _decimals(sheet: Worksheet, roll: Roll, rows: Sequence[Sequence[Cell]]) -> list[list[str]]:
    """For each cell, the decimal mark that the cells which speak for it agree on."""
    indices = {column.index for column in roll.columns}
    shown = [[_decimal_mark(cell) if index in indices else "" for index, cell in enumerate(row)] for row in rows]

    def agreed(marks: Iterable[str], otherwise: str = "") -> str:
        seen = set(marks) - {""}
        if not seen:
            return otherwise
        return seen.pop() if len(seen) == 1 else ""

    if sheet.comma_holds_for == "sheet":
        mark = agreed((mark for row in shown for mark in row), otherwise=",")
        return [[mark] * len(row) for row in rows]
    by_column = dict.fromkeys(indices, "")
    if sheet.comma_holds_for == "column":
        by_column = {index: agreed(row[index] for row in shown) for index in indices}
    decimals = []
    for row in shown:
        own = agreed(row)
        decimals.append([own or by_column.get(index, "") for index in range(len(row))])
    return decimals


def _decimal_mark(cell: Cell) -> str:
    """A mark that is not followed by exactly three digits, or that follows a lone zero, is a decimal one."""
    found = re.match(r"[-−+]?(?:0([.,])\d|\d+([.,])(?!\d{3}(?!\d))\d+(?![.,]\d))", cell.text)
    if cell.number is not None or not found:
        return ""
    return found[1] or found[2]
