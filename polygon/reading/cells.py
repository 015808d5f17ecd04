"""A sheet of a spreadsheet, however it was saved."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

MAX_STUDENTS, MAX_COLUMNS = 20_000, 300
MAX_ROWS = 10 * MAX_STUDENTS  # with the empty ones


@dataclass(frozen=True)
class Cell:
    text: str = ""  # as the spreadsheet shows it
    number: float | None = None  # if it is stored as one
    unit: str = ""  # that its format shows beside the number
    fault: str = ""  # why it cannot be read, with the mend

    def __bool__(self) -> bool:
        return bool(self.text or self.fault)


@dataclass(frozen=True)
class Worksheet:
    rows: list[list[Cell]]
    title: str = ""
    hidden: bool = False
    # How far one decimal comma speaks for other cells. A spreadsheet writes a whole file one way,
    # but the text of a form or a cell is typed by each student as they please.
    comma_holds_for: Literal["sheet", "column", "row"] = "row"
