"""Checking readings against a case, or against the manifest of an exam."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import Grid, counted, plain
from polygon.jobs.solution import Solution, solve
from polygon.marking.classes import mark_class
from polygon.marking.marker import Marker, Said
from polygon.marking.scripts import Box, Marked, Paper, Script
from polygon.marking.variants import with_variant_checked
from polygon.marking.verdicts import WRONG, Reading
from polygon.marking.written import Scales
from polygon.presenting.comments import comments, readings_grid
from polygon.presenting.console import grid_text
from polygon.presenting.reports import is_untouched_marks, marks_grid, marks_rows, summary_grids, workbook_sheets
from polygon.questions.case import FORMAT, Case, Source
from polygon.reading.class_file import MAX_BYTES
from polygon.reading.files import read_bytes
from polygon.sheets.lettering import lacking
from polygon.sheets.sheet import Sheet
from polygon.writing.keeping import replacing
from polygon.writing.saving import Change, names_a_folder, write_files
from polygon.writing.spreadsheets import csv_text, is_untouched_workbook, workbook

Readings = Mapping[str, object] | str | os.PathLike[str] | bytes


@dataclass(frozen=True, eq=False)
class Marking:
    """`problems` are the cells and rows that could not be read; everything else is marked."""

    scripts: tuple[Script, ...]
    warnings: tuple[str, ...]
    problems: tuple[str, ...]
    _names: Sequence[str] = field(repr=False)
    _paper: Paper = field(repr=False)
    _solution: Solution | None = field(repr=False)
    _inputs: Sequence[Path] = field(repr=False)

    @property
    def readings(self) -> tuple[Reading, ...]:
        return tuple(reading for script in self.scripts for reading in script.readings)

    @property
    def any_wrong(self) -> bool:
        return any(reading.verdict == WRONG for reading in self.readings)

    def to_dict(self) -> dict[str, Any]:
        start = self._solution.to_dict() if self._solution else {"format": FORMAT, "kind": "exam", "solutions": []}
        return start | {
            "readings": [reading.to_dict() for reading in self.readings],
            "students": [script.to_dict() for script in self.scripts],
            "warnings": [*self.warnings, *self.problems],
        }

    def csv(self) -> str:
        return csv_text(marks_rows(self.scripts, self._names))

    def xlsx(self) -> bytes:
        return workbook(workbook_sheets(self.scripts, self._names))

    def save(self, path: str | os.PathLike[str]) -> list[Path]:
        """The marks, as .csv or .xlsx. A file of that name that holds a person's work is kept as NAME-kept-1."""
        return write_files(self._marks_file(path, []), self._inputs)

    def _marks_file(self, path: str | os.PathLike[str], notes: list[str]) -> Iterator[Change]:
        target = Path(path)
        with located(file=str(target)):
            if target.suffix.lower() == ".xlsx":
                yield from replacing(target, self.xlsx(), is_untouched_workbook, notes)
            elif target.suffix.lower() == ".csv":
                text = self.csv()
                # Excel takes a CSV for UTF-8 only if it begins with the mark.
                data = text.encode("utf-8" if text.isascii() else "utf-8-sig")
                yield from replacing(target, data, lambda earlier: is_untouched_marks(earlier, text), notes)
            else:
                raise CaseError("end the name in .csv or .xlsx")

    def feedback(self, script: Script | None = None) -> Sheet:
        """One student's feedback sheet, or everyone's in turn."""
        from polygon.presenting.feedback import feedback_pages

        pages = [page for each in ([script] if script else self.scripts) for page in feedback_pages(each)]
        if not pages:
            raise CaseError("there are no readings to give feedback on; give some")
        return Sheet(pages, inputs=self._inputs)

    def save_feedback(self, path: str | os.PathLike[str]) -> list[Path]:
        """One file for the class; or, in a folder, a PDF for each student, in place of any earlier ones."""
        return write_files(self._feedback_files(path, []), self._inputs)

    def _feedback_files(self, path: str | os.PathLike[str], notes: list[str]) -> Iterator[Change]:
        if names_a_folder(path) and self.scripts:
            yield from self._feedback_folder(Path(path), notes)
        elif Path(path).suffix.lower() == ".pdf":
            yield from replacing(Path(path), self.feedback().pdf(), _is_feedback, notes)
        else:
            yield from self.feedback()._files(Path(path))

    def _feedback_folder(self, folder: Path, notes: list[str]) -> Iterator[Change]:
        fresh = []
        for number, script in enumerate(self.scripts, 1):
            name = re.sub(r"\W+", "-", script.student or "feedback").strip("-")[:50]
            fresh.append(folder / f"{number:0{len(str(len(self.scripts)))}}-{name}.pdf")
            yield from replacing(fresh[-1], self.feedback(script).pdf(), _is_feedback, notes)
        # By the file and not its name, since some systems ignore letter case.
        replaced = {os.stat(target).st_ino or target.name.casefold() for target in fresh if os.path.exists(target)}
        earlier = [path for path in sorted(folder.glob("[0-9]*-*.pdf")) if _is_feedback(_bytes_of(path))]
        stale = [path for path in earlier if (os.stat(path).st_ino or path.name.casefold()) not in replaced]
        if stale:
            notes.append(
                f"{counted(len(stale), 'earlier feedback file')} removed from {folder}; "
                "give each batch of scripts a folder of its own"
            )
        yield from ((path, None) for path in stale)

    @property
    def _feedback_warnings(self) -> list[str]:
        titles = [marker.case.title for marker in self._paper.questions]
        return lacking([*titles, *(script.student or "" for script in self.scripts)])

    def __str__(self) -> str:
        if not self._names:
            return self._what_can_be_checked()
        if len(self.scripts) == 1 and self.scripts[0].student is None:
            parts = _one_script(self.scripts[0])
        else:
            parts = [grid_text(grid) for grid in (marks_grid(self.scripts), *summary_grids(self.scripts, self._names))]
            if doubtful := sum(len(script._to_review) for script in self.scripts):
                parts.append(f"{counted(doubtful, 'reading')} should be reviewed; a marks workbook (.xlsx) says why.")
        return plain("\n\n".join([*parts, *(f"Warning: {warning}" for warning in self.warnings)]))

    def _what_can_be_checked(self) -> str:
        rows = []
        for question, marker in enumerate(self._paper.questions):
            for name in marker.names:
                result = marker.answers[0].results.get(name)
                rows.append(
                    [self._paper.name(question, name), result.shown_unit if result else "words", marker.words(name)]
                )
        table = grid_text(Grid("These can be checked:", ["Result", "Unit", "Meaning"], rows, "l"))
        return f'{table}\n\nGive each reading as "NAME=VALUE UNIT", or put it under [measured].'


def _is_feedback(data: bytes) -> bool:
    """Only what Polygon itself wrote, and nobody has since written on, is ever removed."""
    return b"/Title (Feedback)" in data and b"/Producer (Polygon)" in data and b"/Annots" not in data


def _bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""


def _one_script(script: Script) -> list[str]:
    grids = []
    for question, marker in enumerate(script._markers):
        if not (readings := script._readings_of(question)):
            continue
        title = marker.case.title
        if len(script._markers) > 1:
            title = f"Question {question + 1}: {title}"
        if len(marker.answers) > 1:
            title += f" (against solution {readings[0].solution})"
        grids.append(grid_text(readings_grid(title, script, readings)))
    return [*grids, *comments(script.readings)]


def check(
    source: Solution | Case | Source,
    readings: Readings | None = None,
    *,
    variant: int | None = None,
    scales: Mapping[str, object] | None = None,
    encoding: str | None = None,
) -> Marking:
    """Judge readings against a case or an exam's manifest.

    `readings` is {"X.mass": "355 kg"}, or a class's file by its path or as bytes; without it, the
    case's [measured] is judged. `scales` are the student's own, by diagram. `encoding` names the
    code page of a class file that is not Unicode.
    """
    solution, paper, inputs = _paper_of(source)
    name = str(inputs[0]) if inputs else ""
    with located(file=name):
        common = [marker.scales(scales or {}) for marker in paper.questions]
    if readings is None or isinstance(readings, Mapping):
        with located(file=name):
            marked = _mark_one(paper, readings or (solution.case._measured if solution else {}), variant, common)
    else:
        name = "" if isinstance(readings, bytes) else str(readings)
        with located(file=name):
            data = readings if isinstance(readings, bytes) else read_bytes(Path(readings), MAX_BYTES)
            marked = mark_class(paper, data, common, encoding)
            if paper.is_exam and inputs:
                from polygon.exams.earlier import refuse_another_exams

                def mark_as(other: Paper) -> Marked:
                    return mark_class(other, data, [{} for _ in other.questions], encoding)

                refuse_another_exams(inputs[0], Path(name) if name else None, marked, mark_as)
        if name:
            inputs.append(Path(name))
    problems = tuple(f"{name}: {problem}" if name else problem for problem in marked.problems)
    warnings = (*(solution.warnings if solution else ()), *marked.warnings)
    names = [paper.name(*box) for box in marked.boxes]
    return Marking(tuple(marked.scripts), warnings, problems, names, paper, solution, inputs)


def _paper_of(source: Solution | Case | Source) -> tuple[Solution | None, Paper, list[Path]]:
    from polygon.exams.manifest import manifest_path, paper_from, read_manifest

    if isinstance(source, str | os.PathLike) and (path := manifest_path(Path(source))):
        with located(file=str(path)):
            return None, paper_from(read_manifest(path), str(path)), [path]
    if isinstance(source, Mapping) and "variants" in source:
        return None, paper_from(source, ""), []
    solution = source if isinstance(source, Solution) else solve(source)
    markers = [Marker(solution.case, solution.answers)]
    return solution, Paper([None], lambda _: markers), solution.case._files


def _mark_one(paper: Paper, written: Mapping[str, object], variant: int | None, scales: Sequence[Scales]) -> Marked:
    if not written:
        return Marked()
    marked = Marked()
    if variant is not None and not paper.is_exam:
        marked.warnings.append("The variant is not used, for this is one case; name the exam's folder in its place.")
    with located("variant"):
        variant = paper.variant(variant)
    markers = paper.markers(variant)
    said: dict[Box, Said] = {}
    for written_name, raw in written.items():
        with located(written_name[:80]):
            question, name = box = paper.find(written_name)
            if box in said:
                raise CaseError("this is given twice; remove one")
            marker = markers[question]
            said[box] = marker.parse(marker.name(name), raw, scales[question], paper.unit_in_box(box))
    marked.boxes = list(said)
    marked.scripts = [with_variant_checked(paper, paper.script(None, variant, said, scales, marked.boxes), said)]
    return marked
