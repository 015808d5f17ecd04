"""Checking readings against a case, or against the manifest of an exam."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import Grid, counted, listing, plain
from polygon.jobs.solution import Solution, solve
from polygon.marking.classes import mark_class
from polygon.marking.marker import Marker, Said
from polygon.marking.scripts import Box, Marked, Paper, Script
from polygon.marking.verdicts import WRONG, Reading
from polygon.marking.written import Scales
from polygon.presenting.comments import comments, readings_grid
from polygon.presenting.console import grid_text
from polygon.presenting.reports import marks_rows, summary_grids, workbook_sheets
from polygon.questions.case import FORMAT, Case, Source
from polygon.reading.class_file import MAX_BYTES
from polygon.reading.files import read_bytes
from polygon.sheets.lettering import lacking
from polygon.sheets.sheet import Sheet
from polygon.writing.saving import Change, names_a_folder, write_files
from polygon.writing.spreadsheets import csv_text, workbook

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
        """The marks, as .csv or .xlsx."""
        return write_files(self._marks_file(path), self._inputs)

    def _marks_file(self, path: str | os.PathLike[str]) -> Iterator[Change]:
        target = Path(path)
        with located(file=str(target)):
            if target.suffix.lower() == ".xlsx":
                yield target, self.xlsx()
            elif target.suffix.lower() == ".csv":
                text = self.csv()
                # Excel takes a CSV for UTF-8 only if it begins with the mark.
                yield target, text.encode("utf-8" if text.isascii() else "utf-8-sig")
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
        return write_files(self._feedback_files(path), self._inputs)

    def _feedback_files(self, path: str | os.PathLike[str]) -> Iterator[Change]:
        if not (names_a_folder(path) and self.scripts):
            yield from self.feedback()._files(Path(path))
            return
        fresh = []
        for number, script in enumerate(self.scripts, 1):
            name = re.sub(r"\W+", "-", script.student or "feedback").strip("-")[:50]
            fresh.append(Path(path) / f"{number:0{len(str(len(self.scripts)))}}-{name}.pdf")
            yield fresh[-1], self.feedback(script).pdf()
        # By the file and not its name, since some systems ignore letter case.
        replaced = {os.stat(target).st_ino or target.name.casefold() for target in fresh if os.path.exists(target)}
        for earlier in sorted(Path(path).glob("[0-9]*-*.pdf")):
            if _is_feedback(earlier) and (os.stat(earlier).st_ino or earlier.name.casefold()) not in replaced:
                yield earlier, None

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
            parts = [grid_text(grid) for grid in (_marks_grid(self.scripts), *summary_grids(self.scripts, self._names))]
            if doubtful := sum(reading.review for reading in self.readings):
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


def _is_feedback(path: Path) -> bool:
    """Only what Polygon itself wrote, and nobody has since written on, is ever removed."""
    try:
        data = path.read_bytes()
    except OSError:
        return False
    return b"/Title (Feedback)" in data and b"/Producer (Polygon)" in data and b"/Annots" not in data


def _one_script(script: Script) -> list[str]:
    marker = script._markers[0]
    title = marker.case.title
    if len(marker.answers) > 1:
        title += f" (against solution {script.readings[0].solution})"
    return [grid_text(readings_grid(title, script, script.readings)), *comments(script.readings)]


def _marks_grid(scripts: Sequence[Script]) -> Grid:
    rows = []
    for script in scripts:
        marks = "not marked" if script.problem else f"{script.marks:g}/{script.out_of:g}"
        wrong = listing(reading.name for reading in script.readings if reading.verdict == WRONG)
        doubtful = listing([*(reading.name for reading in script.readings if reading.review), *script.unreadable])
        rows.append([script.student or "", marks, wrong, doubtful])
    if any(row[-1] for row in rows):
        return Grid("Marks", ["Student", "Marks", "Wrong", "To review"], rows, "lrl")
    return Grid("Marks", ["Student", "Marks", "Wrong"], [row[:-1] for row in rows], "lrl")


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
    marked.scripts = [paper.script(None, variant, said, scales, marked.boxes)]
    return marked
