"""What each column of a sheet of readings holds."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import counted, listing
from polygon.marking.headings import Headings, Match, question_number
from polygon.marking.scripts import Box, Marked, Paper
from polygon.reading.class_file import Column, Roll
from polygon.reading.files import quoted
from polygon.reading.identities import is_bookkeeping, names_a_set, names_the_variant
from polygon.reading.units import Unit

SCALE = re.compile(r"(?:Q(\d+)\.)?scale[ :.]+(.+)", re.IGNORECASE)
RESPONSE = re.compile(r"(?:response|answer) ?\d+", re.IGNORECASE)  # Moodle heads them by number alone


@dataclass(frozen=True)
class Layout:
    roll: Roll
    readings: Mapping[Column, tuple[Box, Unit | None]]
    variant: Column | None
    scales: Sequence[Column]
    strays: Sequence[Column]  # passed over, though they seem to hold readings

    @property
    def boxes(self) -> list[Box]:
        return [box for box, _ in self.readings.values()]


def layout_of(headings: Headings, roll: Roll, marked: Marked) -> Layout:
    paper = headings.paper
    variant = _variant_column(paper, roll)
    scales = [column for column in roll.columns if SCALE.fullmatch(column.name)]
    rest = [column for column in roll.columns if column is not variant and column not in scales]
    matches = _by_heading(headings, roll, rest)
    if guessed := [(column, match) for column, match in matches.items() if not match.is_exact]:
        pairs = (f"{quoted(column.name)} as {paper.name(*match.boxes[0])}" for column, match in guessed)
        marked.warnings.append(f"Columns read by their words: {listing(pairs)}.")
    if not matches and (responses := [column for column in rest if RESPONSE.fullmatch(column.name)]):
        if variant is None and paper.is_exam and len(responses) == len(paper.asked) + 1:
            variant = responses.pop(0)
            marked.warnings.append(f"{quoted(variant.name)} is read as the variant.")
        matches = _in_order(paper, roll, responses, marked)
    readings: dict[Column, tuple[Box, Unit | None]] = {}
    for column, match in matches.items():
        (box,) = match.boxes
        with located(roll.place(column=column)):
            if any(box == other for other, _ in readings.values()):
                raise CaseError("this result has two columns; remove one")
            readings[column] = box, headings.unit(box, match.unit) or paper.unit_in_box(box)
    others = [column for column in rest if column not in readings and column is not variant]
    _report(paper, roll, others, bool(readings), marked)
    strays = [column for column in others if _holds_readings(roll, column)]
    return Layout(roll, readings, variant, scales, strays)


def _variant_column(paper: Paper, roll: Roll) -> Column | None:
    columns = [column for column in roll.columns if names_the_variant(column.name)]
    if not columns and len(paper.variants) > 1:
        columns = [column for column in roll.columns if names_a_set(column.name)]
    return min(columns, key=lambda column: len(column.name), default=None)


def _by_heading(headings: Headings, roll: Roll, columns: Sequence[Column]) -> dict[Column, Match]:
    """Each with one result. Where that would be a guess between two, the column is left out."""
    numbers = {column: question_number(column.name) for column in columns}
    if any((number or 0) > len(headings.paper.questions) for number in numbers.values()):
        numbers = {}  # they are the form's own, and not the exam's
    found = {}
    for column in columns:
        if match := headings.match(column, numbers.get(column) or question_number(roll.title)):
            found[column] = match
    exact = [match.boxes for match in found.values() if match.is_exact]
    found = {column: match for column, match in found.items() if match.is_exact or match.boxes not in exact}
    matches = {}
    for column, match in found.items():
        alike = [other for other in found if found[other].boxes == match.boxes]
        if len(match.boxes) == 1 and (match.is_exact or len(alike) == 1):
            matches[column] = match
        elif len(alike) == len(match.boxes) == len({question for question, _ in match.boxes}):
            # The same words in several questions: a form has them in the paper's order.
            matches[column] = Match([match.boxes[alike.index(column)]], match.unit, is_exact=False)
    return matches


def _in_order(paper: Paper, roll: Roll, responses: Sequence[Column], marked: Marked) -> dict[Column, Match]:
    names = [paper.name(*box) for box in paper.asked]
    if len(responses) != len(names):
        message = (
            f"there are {counted(len(responses), 'numbered response')} for {counted(len(names), 'answer')}; "
            f"head each column with its result, as {listing(names[:6], 'or')}"
        )
        raise CaseError(message, roll.place())
    marked.warnings.append(
        f"The columns from {quoted(responses[0].name)} on are read in the paper's order, as {listing(names)}."
    )
    return {column: Match([box], column.unit, False) for column, box in zip(responses, paper.asked, strict=True)}


def _report(paper: Paper, roll: Roll, others: Sequence[Column], has_readings: bool, marked: Marked) -> None:
    complaints, passed = [], []
    for column in others:
        if complaint := _slip_of_the_pen(paper, column.name):
            complaints.append(f"{roll.place(column=column)}: {complaint}")
        else:
            passed.append(quoted(column.name))
    if not has_readings:
        names = [paper.name(*box) for box in paper.asked]
        raise CaseError(
            complaints[0] if complaints else f"no column names a result; head some {listing(names[:6], 'or')}"
        )
    marked.problems += complaints
    if passed:
        marked.warnings.append(
            f"Passed over, as not results: the {'columns' if passed[1:] else 'column'} {listing(passed)}."
        )


def _slip_of_the_pen(paper: Paper, heading: str) -> str | None:
    """Other columns are usual in a class list; but X.mas, Z.mass and efficency were meant for results."""
    from difflib import get_close_matches

    if is_bookkeeping(heading):
        return None
    names = [name.lower() for name in paper.boxes]
    first, dot, last = heading.lower().partition(".")
    has_a_part = dot and any(name.startswith(f"{first}.") or name.endswith(f".{last}") for name in names)
    if has_a_part or get_close_matches(heading.lower(), names, n=1, cutoff=0.88):
        try:
            paper.find(heading)
        except CaseError as error:
            return error.message
    return None


def _holds_readings(roll: Roll, column: Column) -> bool:
    has_numbers = any(re.match(r"[-−+]?\.?\d", row.cells[column.index].text) for row in roll.rows)
    return has_numbers and not is_bookkeeping(column.name)
