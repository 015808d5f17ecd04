"""A class's marks and its summary, as tables."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Sequence
from statistics import mean, median

from polygon.basics.notation import Grid, counted, figures, listing, plain, sense
from polygon.marking.scripts import Box, Script
from polygon.marking.verdicts import AGREES, CONSISTENT, IMPRECISE, WRONG, Reading
from polygon.presenting.comments import by_words, comments, remarks_on, right_answer
from polygon.reading.identities import name_in
from polygon.solving.answers import Result
from polygon.writing.spreadsheets import Cell, csv_text

Rows = list[list[Cell]]

_TOTALS = ["student", "variant", "marks", "out of"]
_NO_COLUMN = "no column"
_READING_HEADER = ["question", "result", "asked", "reading", "right answer", "band", "unit", "verdict"]


def workbook_sheets(scripts: Sequence[Script], names: Sequence[str]) -> dict[str, Rows]:
    summary: Rows = []
    for grid in summary_grids(scripts, names):
        summary += [[grid.title], [*grid.header]]
        summary += [[name, *map(int, counts)] for name, *counts in grid.rows]
        summary.append([])
    return {
        "Marks": marks_rows(scripts, names, details_first=True),
        "Questions": _subtotal_rows(scripts),
        "Readings": _reading_rows(scripts, only_doubtful=False),
        "Review": _reading_rows(scripts, only_doubtful=True),
        "Summary": summary,
    }


def _details(scripts: Sequence[Script]) -> tuple[list[str], Rows]:
    """The headings and the cells of whatever else says who each student is."""
    known = [dict(script.identity) | ({"sheet": script.sheet} if script.sheet else {}) for script in scripts]
    headings = []
    for script, own in zip(scripts, known, strict=True):
        headings += [key for key, text in own.items() if text != script.student and key.lower() != "student"]
    headings = list(dict.fromkeys(headings))
    return headings, [[own.get(heading) for heading in headings] for own in known]


def _total(script: Script) -> float | None:
    return script.marks if script._has_mark else None


def marks_rows(scripts: Sequence[Script], names: Sequence[str], details_first: bool = False) -> Rows:
    """In CSV, which programs read, a student's other names come last so that no column moves."""
    headings, details = _details(scripts)

    def in_order(totals: Sequence[Cell], results: Sequence[Cell], own: Sequence[Cell]) -> list[Cell]:
        return [*totals, *own, *results] if details_first else [*totals, *results, *own]

    each_result = [f"{name} {what}" for name in names for what in ("verdict", "marks")]
    rows = [in_order(_TOTALS, [*each_result, "comments"], headings)]
    for script, own in zip(scripts, details, strict=True):
        read = {reading.name: reading for reading in script.readings}
        cells: list[Cell] = []
        for name in names:
            if reading := read.get(name):
                verdict = f"{reading.verdict}, follows through" if reading.follows_through else reading.verdict
                cells += [verdict, reading.marks]
            elif name in script.missing:
                cells += [_NO_COLUMN, 0.0]
            else:
                cells += ["unreadable" if name in script.unreadable else "unanswered", 0.0]
        totals = [script.student, script.variant, _total(script), script.out_of]
        rows.append(in_order(totals, [*cells, _comment(script)], own))
    return rows


def _comment(script: Script) -> str:
    if script.problem:
        return f"Not marked: {script.problem}."
    if script.absent:
        return "Absent."
    sentences = comments(script.readings)
    if script.unreadable:
        sentences.append(f"{listing(script.unreadable)}: to be reviewed: could not be read.")
    if script._is_blank:
        sentences.append("No readings, so not counted in the mean.")
    elif script.missing:
        sentences.append(f"{listing(script.missing)}: to be reviewed: not in the file.")
    return plain(" ".join(sentences))


def is_untouched_marks(data: bytes, fresh: str) -> bool:
    """Whether a CSV file seems to be as `marks_rows` made it: laid out so, with no column added, and adding up."""
    try:
        text = data.decode("utf-8-sig")
        header, *rows = table = list(csv.reader(io.StringIO(text, newline="")))
        last = header.index("comments")
        if csv_text(table) != text or header[: len(_TOTALS)] != _TOTALS:
            return False
        is_whole = all(len(row) == len(header) for row in rows)
        adds_up = all(abs(float(row[2] or 0) - sum(map(float, row[5:last:2]))) < 1e-6 for row in rows if is_whole)
    except (ValueError, csv.Error):
        return False
    return is_whole and adds_up and set(header[last:]) <= set(next(csv.reader(io.StringIO(fresh))))


def marks_grid(scripts: Sequence[Script]) -> Grid:
    """For the terminal."""
    rows = []
    for script in scripts:
        student, name = script.student or "", name_in(list(script.identity.items()))
        if name not in student:
            student += f" {name}"
        marks = f"{script.marks:g}/{script.out_of:g}"
        if not script._has_mark:
            marks = "absent" if script.absent else "not marked"
        wrong = [reading.name for reading in script.readings if reading.verdict == WRONG]
        rows.append([student, marks, _first_few(wrong), _first_few(script._to_review)])
    if any(row[-1] for row in rows):
        return Grid("Marks", ["Student", "Marks", "Wrong", "To review"], rows, "lrl")
    return Grid("Marks", ["Student", "Marks", "Wrong"], [row[:-1] for row in rows], "lrl")


def _first_few(names: Sequence[str]) -> str:
    return listing(names if len(names) <= 3 else [*names[:2], f"{len(names) - 2} more"])


def _subtotal_rows(scripts: Sequence[Script]) -> Rows:
    headings, details = _details(scripts)
    questions = range(len(scripts[0]._markers) if scripts else 0)
    rows: Rows = [["student", *headings, "variant", *(f"Q{k + 1}" for k in questions), "marks", "out of", "to review"]]
    for script, own in zip(scripts, details, strict=True):
        subtotals = [sum(r.marks for r in script._readings_of(k)) if script._has_mark else None for k in questions]
        doubtful = len(script.unreadable if script.problem else script._to_review)
        rows.append([script.student, *own, script.variant, *subtotals, _total(script), script.out_of, doubtful])
    return rows


def _reading_rows(scripts: Sequence[Script], only_doubtful: bool) -> Rows:
    rows: Rows = [["student", "variant", *_READING_HEADER, "marks", "out of", "review", "comment"]]
    # A column that the whole file lacks is said once, so that it does not bury the rest.
    attempts = [script for script in scripts if script._has_mark and not script._is_blank]
    for_all = []
    if only_doubtful and len(attempts) > 1:
        first = attempts[0]
        for_all = [box for box in first._boxes if all(first._name_of(box) in each.missing for each in attempts)]
        rows += [["every student", None, *_lacking_cells(first, box)] for box in for_all]
    for script in scripts:
        who: list[Cell] = [script.student, script.variant]
        if script.problem:
            blank = [None] * (len(_READING_HEADER) - 1)
            rows.append([*who, *blank, "unreadable", None, None, "yes", f"Not marked: {script.problem}."])
        for reading in script.readings:
            if reading.review or not only_doubtful:
                rows.append([*who, *_reading_cells(script, reading)])
        for box, cell in script._unread.items():
            rows.append([*who, *_unjudged_cells(script, box, cell.text, "unreadable", f"{cell.place}: {cell.why}")])
        for box in script._boxes if only_doubtful and script._to_review else ():
            if script._name_of(box) in script.missing and box not in for_all:
                why = "the student's sheet has no column for this, and no other sheet has it under the same name"
                rows.append([*who, *_unjudged_cells(script, box, None, _NO_COLUMN, why)])
    return rows


def _lacking_cells(script: Script, box: Box) -> list[Cell]:
    marker, name = script._markers[box[0]], script._name_of(box)
    asked: list[Cell] = [box[0] + 1, name, plain(marker.words(box[1]))]
    why = f"the file has no column for this; head one {name}, and mark again"
    return [*asked, None, None, None, None, _NO_COLUMN, 0.0, marker.worth(box[1]), "yes", why]


def _reading_cells(script: Script, reading: Reading) -> list[Cell]:
    marker, name = script._marker_of(reading), reading.result
    values: list[Cell] = [reading.value, reading.exact, None, None]
    if not reading._is_words:
        result = script._answer_of(reading)[name]
        is_a_size = result._quantity.has_sense and not reading._has_sense
        values = _in_its_unit(result, abs(reading.value) if is_a_size else reading.value, reading.exact, reading.band)
    said = plain("; ".join(remarks_on(reading, by_words(script._answer_of))))
    marks = [reading.marks, marker.worth(name), "yes" if reading.review else None]
    return [reading.question or 1, reading.name, plain(marker.words(name)), *values, reading.verdict, *marks, said]


def _unjudged_cells(script: Script, box: Box, text: str | None, verdict: str, why: str) -> list[Cell]:
    """With all that a person needs to mark it."""
    question, name = box
    marker, answer = script._markers[question], script._answer_to(question)
    values: list[Cell] = [right_answer(answer, name), None, None]
    if name in answer.results:
        values = _in_its_unit(answer[name], answer[name].analytical, marker.limits(answer, name).band)
    asked: list[Cell] = [question + 1, script._name_of(box), plain(marker.words(name))]
    return [*asked, text, *values, verdict, 0.0, marker.worth(name), "yes", why]


def _in_its_unit(result: Result, *values: float) -> list[Cell]:
    unit = result._shown_in
    words = f"{unit.symbol}, {sense(1)} positive" if result._quantity.has_sense else unit.symbol
    numbers: list[Cell] = [float(f"{value / unit.factor:.6g}") for value in values]
    return [*numbers, words]


def summary_grids(scripts: Sequence[Script], names: Sequence[str]) -> list[Grid]:
    everyone = len(scripts)
    scripts = [script for script in scripts if script._has_mark and not script._is_blank]
    if not scripts:
        return []
    marks = [script.marks for script in scripts]
    verdicts = Counter((reading.name, reading.verdict) for script in scripts for reading in script.readings)
    rows = []
    for name in names:
        counts = [verdicts[name, verdict] for verdict in (AGREES, IMPRECISE, WRONG)]
        rows.append([name, *map(str, (*counts, len(scripts) - sum(counts)))])
    title = (
        f"{counted(len(scripts), 'student')}: mean {figures(mean(marks), 3)}, median {figures(median(marks), 3)} "
        f"out of {figures(scripts[0].out_of)}"
    )
    if everyone > len(scripts):
        title += f", leaving out {everyone - len(scripts)} not marked or with no readings"
    grids = [Grid(title, ["Result", "Agrees", "Imprecise", "Wrong", "No reading"], rows)]
    causes: Counter[str] = Counter()
    for script in scripts:
        wrong = [reading for reading in script.readings if reading.verdict == WRONG and not reading.follows_through]
        if script.fits_variant:
            causes["the numbers of another variant"] += 1
            continue
        causes.update(
            dict.fromkeys((reading.diagnosis or "not explained").removeprefix(CONSISTENT) for reading in wrong).keys()
        )
    if causes:
        commonest = [[cause, str(count)] for cause, count in causes.most_common(10)]
        grids.append(Grid("Commonest mistakes", ["Wrong readings are consistent with", "Students"], commonest))
    return grids
