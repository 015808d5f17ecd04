"""Marking a class: from the rows of a file to a script for each student."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.marking.marker import Marker, Scales
from polygon.marking.verdicts import Reading
from polygon.reading.class_file import Cell, ClassFile, Column
from polygon.reading.files import quoted
from polygon.reading.quantities import Stated
from polygon.reading.table import find_name
from polygon.reading.units import Unit, find_unit
from polygon.solving.answers import Answer

_SCALE = re.compile(r"(?:Q(\d+)\.)?scale[ :.]+(.+)", re.IGNORECASE)
_BLANK = ("", "-", "–", "—", "n/a", "na")


@dataclass(frozen=True)
class Script:
    """One student's work, marked."""

    student: str | None
    variant: int | None
    readings: tuple[Reading, ...]
    out_of: float
    unreadable: tuple[str, ...]  # the names of the results whose cells could not be read
    _markers: Sequence[Marker] = field(repr=False)

    @property
    def marks(self) -> float:
        return sum(reading.marks for reading in self.readings)

    def _answer_of(self, reading: Reading) -> Answer:
        return self._markers[(reading.question or 1) - 1].answers[reading.solution - 1]

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("student", "variant", "marks", "out_of", "unreadable")}


@dataclass(frozen=True)
class Paper:
    """What is being marked: a marker for each question of each variant. A lone case has only the variant None."""

    variants: Sequence[int | None]
    markers: Callable[[int | None], Sequence[Marker]]
    is_exam: bool = False

    def name(self, question: int, result: str) -> str:
        return f"Q{question + 1}.{result}" if len(self.markers(self.variants[0])) > 1 else result

    def find(self, written: str) -> tuple[int, str]:
        """The question and the result that a name means. The Q1. may be left off where nothing else is so named."""
        results = [
            (k, name) for k, marker in enumerate(self.markers(self.variants[0])) for name in marker.answers[0].results
        ]
        counts = Counter(name for _, name in results)
        names = {f"Q{k + 1}.{name}": (k, name) for k, name in results if self.is_exam}
        names |= {name: (k, name) for k, name in results if counts[name] == 1}
        return names[find_name(written, names, "a result of this exam" if self.is_exam else "a result of this case")]

    def variant(self, cell: Cell | None) -> int | None:
        if len(self.variants) == 1 and (not self.is_exam or cell in (None, "")):
            return self.variants[0]
        number = re.fullmatch(r"(?:v(?:ariant)?)? ?(\d{1,6})(?:[.,]0+)?", str(cell), re.IGNORECASE)
        if not number or int(number[1]) not in self.variants:
            complaint = "no variant is given" if cell in (None, "") else f"{quoted(cell)} is not a variant"
            raise CaseError(f"{complaint}; give one from 1 to {len(self.variants)}")
        return int(number[1])

    def script(
        self,
        student: str | None,
        variant: int | None,
        quantities: Sequence[Mapping[str, Stated]],
        scales: Sequence[Scales],
        asked: Sequence[tuple[int, str]],
        unreadable: Sequence[str] = (),
    ) -> Script:
        markers, readings = self.markers(variant), []
        for k, marker in enumerate(markers):
            for r in marker.judge_quantities(quantities[k], scales[k]):
                marks = r.marks if not self.is_exam or r.name in marker.questions else 0.0
                readings.append(
                    replace(
                        r,
                        name=self.name(k, r.name),
                        student=student,
                        marks=marks,
                        question=k + 1 if len(markers) > 1 else None,
                    )
                )
        out_of = sum(
            sum(marker.questions.values())
            if self.is_exam or marker.scheme.marks
            else sum(question == k for question, _ in asked)
            for k, marker in enumerate(markers)
        )
        return Script(student, variant, tuple(readings), out_of, tuple(unreadable), markers)


@dataclass
class Marked:
    scripts: list[Script]
    names: list[str]  # of the results, in the order of the file
    warnings: list[str]
    problems: list[str]


def _place(row: int | None, column: Column) -> str:
    return f"{f'row {row}, ' if row else ''}column {column.letter} ({column.name[:40]})"


def _columns(paper: Paper, sheet: ClassFile, marked: Marked) -> dict[Column, tuple[int, str, Unit | None]]:
    found: dict[Column, tuple[int, str, Unit | None]] = {}
    for column in sheet.columns:
        if column.name.lower() == "variant" or _SCALE.fullmatch(column.name):
            continue
        try:
            question, name = paper.find(column.name)
        except CaseError as error:
            # Other columns are usual in a class list; but a name with a dot in it was meant for a result.
            if re.search(r"\w\.\w", column.name):
                marked.problems.append(f"{_place(None, column)}: {error.message}")
            else:
                marked.warnings.append(f"The column {quoted(column.name)} is not a result, and is passed over.")
            continue
        if any((question, name) == other[:2] for other in found.values()):
            raise CaseError("this result has two columns; remove one", _place(None, column))
        marker = paper.markers(paper.variants[0])[question]
        result = marker.answers[0][name]
        try:
            unit = (
                find_unit(column.unit, result._quantity.dimension, marker.case._units.gravity) if column.unit else None
            )
        except CaseError as error:
            raise CaseError(error.message, _place(None, column)) from None
        # On an exam paper, the unit is printed beside the answer box.
        found[column] = question, name, unit or (result._shown_in if paper.is_exam else None)
    if not found:
        names = [paper.name(k, name) for k, m in enumerate(paper.markers(paper.variants[0])) for name in m.questions]
        raise CaseError(
            marked.problems[0] if marked.problems else f"no column names a result; head some {listing(names[:6], 'or')}"
        )
    return found


def mark_class(paper: Paper, sheet: ClassFile, common_scales: Sequence[Scales]) -> Marked:
    marked = Marked([], [], [], [])
    columns = _columns(paper, sheet, marked)
    marked.names = [paper.name(question, name) for question, name, _ in columns.values()]
    variants = next((column for column in sheet.columns if column.name.lower() == "variant"), None)
    if variants is None and len(paper.variants) > 1:
        raise CaseError('the exam has several variants, but no column is headed "variant"; add one')
    if variants and not paper.is_exam and len({str(row[variants.index]) for _, row in sheet.rows} - {""}) > 1:
        raise CaseError(
            "these students had different variants; check them against the exam's manifest.json", _place(None, variants)
        )
    scale_columns = [(column, found) for column in sheet.columns if (found := _SCALE.fullmatch(column.name))]
    for number, row in sheet.rows:
        student = " ".join(str(row[sheet.student.index]).split())[:200]
        if any(cell != "" for cell in row[sheet.width :]):
            marked.problems.append(
                f"row {number}: it has more cells than the header; put quotes round a value with a comma in it"
            )
            continue
        if not student and all(row[column.index] == "" for column in columns):
            continue
        if student.lower().rstrip(":") in ("total", "sum", "average", "mean", "median"):
            marked.warnings.append(f"Row {number} ({student}) is not a student, and is passed over.")
            continue
        if not student:
            marked.warnings.append(f"Row {number} has no student's name.")
        column = variants or sheet.student
        try:
            variant = paper.variant(row[variants.index] if variants else None)
            markers, scales = paper.markers(variant), [dict(each) for each in common_scales]
            for column, found in scale_columns:
                if row[column.index] != "":
                    k = min(int(found[1] or 1), len(markers)) - 1
                    scales[k] |= markers[k].scales({found[2]: f"{row[column.index]} {column.unit}"})
        except CaseError as error:
            marked.problems.append(f"{_place(number, column)}: {error.message}")
            continue
        quantities: list[dict[str, Stated]] = [{} for _ in markers]
        unreadable = []
        for column, (k, name, unit) in columns.items():
            if str(cell := row[column.index]).lower() not in _BLANK:
                try:
                    quantities[k][name] = markers[k].parse(markers[k].name(name), cell, scales[k], unit, sheet.decimal)
                except CaseError as error:
                    unreadable.append(paper.name(k, name))
                    marked.problems.append(f"{_place(number, column)}: {error.message}")
        asked = [(k, name) for k, name, _ in columns.values()]
        marked.scripts.append(paper.script(student or f"row {number}", variant, quantities, scales, asked, unreadable))
    if not marked.scripts and not marked.problems:
        raise CaseError("there are no students below the header; add a row for each")
    twice = [quoted(name) for name, count in Counter(script.student for script in marked.scripts).items() if count > 1]
    if twice:
        marked.warnings.append(f"More than one row is named {listing(twice[:10])}; each is marked.")
    return marked
