"""Checking readings against a case, or against the manifest of an exam."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import Grid, listing, plain
from polygon.jobs.solution import Solution, solve
from polygon.marking.marker import Marker, Scales
from polygon.marking.scripts import Marked, Paper, Script, mark_class
from polygon.marking.verdicts import WRONG, Reading
from polygon.presenting.console import grid_text
from polygon.presenting.reports import marks_rows, summary_grids
from polygon.presenting.tables import diagnoses, readings_grid
from polygon.questions.case import FORMAT, Case, Source
from polygon.reading.class_file import MAX_BYTES, read_class
from polygon.reading.files import read_bytes
from polygon.reading.quantities import Stated
from polygon.sheets.sheet import Sheet
from polygon.writing.saving import write_files
from polygon.writing.spreadsheets import Cell, csv_text, workbook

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
        summary: list[Sequence[Cell]] = []
        for grid in summary_grids(self.scripts, self._names):
            summary += [[grid.title], grid.header]
            summary += [[name, *map(int, counts)] for name, *counts in grid.rows]
            summary.append([])
        return workbook({"Marks": marks_rows(self.scripts, self._names), "Summary": summary})

    def save(self, path: str | os.PathLike[str]) -> list[Path]:
        """The marks, as .csv or .xlsx."""
        target = Path(path)
        if target.suffix.lower() not in (".csv", ".xlsx"):
            raise CaseError("end the name in .csv or .xlsx", file=str(target))
        # Excel takes a CSV for UTF-8 only if it begins with the mark.
        text = self.csv()
        data = (
            self.xlsx() if target.suffix.lower() == ".xlsx" else text.encode("utf-8" if text.isascii() else "utf-8-sig")
        )
        return write_files({target: data}, self._inputs)

    def feedback(self, script: Script | None = None) -> Sheet:
        """One student's feedback sheet, or everyone's in turn."""
        from polygon.presenting.feedback import feedback_pages

        pages = [page for each in ([script] if script else self.scripts) for page in feedback_pages(each)]
        if not pages:
            raise CaseError("there are no readings to give feedback on; give some")
        return Sheet(pages, inputs=self._inputs)

    def save_feedback(self, path: str | os.PathLike[str]) -> list[Path]:
        """One file for the class; or, in a folder, a PDF for each student."""
        if Path(path).suffix and not Path(path).is_dir():
            return self.feedback().save(path)
        written = []
        for number, script in enumerate(self.scripts, 1):
            name = re.sub(r"\W+", "-", script.student or "feedback").strip("-")[:50]
            written += self.feedback(script).save(Path(path) / f"{number:0{len(str(len(self.scripts)))}}-{name}.pdf")
        return written

    def __str__(self) -> str:
        if not self._names:
            markers = self._paper.markers(self._paper.variants[0])
            rows = [
                [self._paper.name(k, name), result.shown_unit, result.description]
                for k, marker in enumerate(markers)
                for name, result in marker.answers[0].results.items()
            ]
            table = grid_text(Grid("These can be checked:", ["Result", "Unit", "Meaning"], rows, "l"))
            return f'{table}\n\nGive each reading as "NAME=VALUE UNIT", or put it under [measured].'
        if len(self.scripts) == 1 and self.scripts[0].student is None:
            script = self.scripts[0]
            several = len(script._markers[0].answers) > 1
            title = script._markers[0].case.title + f" (against solution {script.readings[0].solution})" * several
            parts = [grid_text(readings_grid(title, script._answer_of, script.readings)), *diagnoses(script.readings)]
        else:
            rows = [
                [
                    s.student or "",
                    f"{s.marks:g}/{s.out_of:g}",
                    listing(r.name for r in s.readings if r.verdict == WRONG),
                ]
                for s in self.scripts
            ]
            grids = [
                Grid("Marks", ["Student", "Marks", "Wrong"], rows, "lrl"),
                *summary_grids(self.scripts, self._names),
            ]
            parts = [grid_text(grid) for grid in grids]
        return plain("\n\n".join([*parts, *(f"Warning: {warning}" for warning in self.warnings)]))


def check(
    source: Solution | Case | Source,
    readings: Readings | None = None,
    *,
    variant: int | None = None,
    scales: Mapping[str, object] | None = None,
) -> Marking:
    """Judge readings against a case or an exam's manifest.

    `readings` is {"X.mass": "355 kg"}, or a class's file by its path or as bytes; without it, the
    case's [measured] is judged. `scales` are the student's own, by diagram.
    """
    solution, paper, inputs = _paper_of(source)
    name = str(inputs[0]) if inputs else ""
    with located(file=name):
        common = [marker.scales(scales or {}) for marker in paper.markers(paper.variants[0])]
    if readings is None or isinstance(readings, Mapping):
        with located(file=name):
            marked = _mark_one(paper, readings or (solution.case._measured if solution else {}), variant, common)
    else:
        name = "" if isinstance(readings, bytes) else str(readings)
        with located(file=name):
            data = readings if isinstance(readings, bytes) else read_bytes(Path(readings), MAX_BYTES)
            marked = mark_class(paper, read_class(data), common)
        inputs += [Path(name)] * bool(name)
    problems = tuple(f"{name}: {problem}" if name else problem for problem in marked.problems)
    warnings = (*(solution.warnings if solution else ()), *marked.warnings)
    return Marking(tuple(marked.scripts), warnings, problems, marked.names, paper, solution, inputs)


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
        return Marked([], [], [], [])
    with located("variant"):
        variant = paper.variant(variant)
    markers, asked = paper.markers(variant), []
    quantities: list[dict[str, Stated]] = [{} for _ in markers]
    for name, raw in written.items():
        with located(name[:80]):
            k, known = paper.find(name)
            if known in quantities[k]:
                raise CaseError("this is given twice; remove one")
            quantities[k][known] = markers[k].parse(markers[k].name(known), raw, scales[k])
            asked.append((k, known))
    return Marked(
        [paper.script(None, variant, quantities, scales, asked)], [paper.name(*each) for each in asked], [], []
    )
