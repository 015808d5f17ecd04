"""A class's marks and its summary, as tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from statistics import mean, median

from polygon.basics.notation import Grid, counted, figures, plain, sense
from polygon.marking.marker import CONSISTENT
from polygon.marking.scripts import Script
from polygon.marking.verdicts import AGREES, IMPRECISE, WRONG, Reading
from polygon.presenting.comments import by_words, comments, remarks_on
from polygon.writing.spreadsheets import Cell

Rows = list[list[Cell]]

_READING_HEADER = ["question", "result", "asked", "reading", "right answer", "band", "unit", "verdict"]


def workbook_sheets(scripts: Sequence[Script], names: Sequence[str]) -> dict[str, Rows]:
    summary: Rows = []
    for grid in summary_grids(scripts, names):
        summary += [[grid.title], [*grid.header]]
        summary += [[name, *map(int, counts)] for name, *counts in grid.rows]
        summary.append([])
    return {
        "Marks": marks_rows(scripts, names),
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
    """A script that could not be marked has no mark, which is not the same as nil."""
    return None if script.problem else script.marks


def marks_rows(scripts: Sequence[Script], names: Sequence[str]) -> Rows:
    headings, details = _details(scripts)
    each_result = [f"{name} {what}" for name in names for what in ("verdict", "marks")]
    rows: Rows = [["student", "variant", "marks", "out of", *each_result, "comments", *headings]]
    for script, own in zip(scripts, details, strict=True):
        read = {reading.name: reading for reading in script.readings}
        row: list[Cell] = [script.student, script.variant, _total(script), script.out_of]
        for name in names:
            if reading := read.get(name):
                row += [
                    f"{reading.verdict}, follows through" if reading.follows_through else reading.verdict,
                    reading.marks,
                ]
            else:
                row += ["unreadable" if name in script.unreadable else "unanswered", 0.0]
        comment = f"Not marked: {script.problem}." if script.problem else plain(" ".join(comments(script.readings)))
        rows.append([*row, comment, *own])
    return rows


def _subtotal_rows(scripts: Sequence[Script]) -> Rows:
    headings, details = _details(scripts)
    questions = range(len(scripts[0]._markers) if scripts else 0)
    rows: Rows = [["student", *headings, "variant", *(f"Q{k + 1}" for k in questions), "marks", "out of", "to review"]]
    for script, own in zip(scripts, details, strict=True):
        subtotals = [None if script.problem else sum(r.marks for r in script._readings_of(k)) for k in questions]
        doubtful = sum(reading.review for reading in script.readings) + len(script.unreadable)
        rows.append([script.student, *own, script.variant, *subtotals, _total(script), script.out_of, doubtful])
    return rows


def _reading_rows(scripts: Sequence[Script], only_doubtful: bool) -> Rows:
    rows: Rows = [["student", "variant", *_READING_HEADER, "marks", "out of", "review", "comment"]]
    blank = [None] * (len(_READING_HEADER) - 3)
    for script in scripts:
        who: list[Cell] = [script.student, script.variant]
        for reading in script.readings:
            if reading.review or not only_doubtful:
                rows.append([*who, *_reading_cells(script, reading)])
        why = f"Not marked: {script.problem}." if script.problem else "The cell could not be read."
        for name in ("",) if script.problem else script.unreadable:
            rows.append([*who, None, name, *blank, "unreadable", None, None, "yes", why])
    return rows


def _reading_cells(script: Script, reading: Reading) -> list[Cell]:
    marker, name = script._marker_of(reading), reading.result
    values: list[Cell] = [reading.value, reading.exact, None, None]
    if not reading._is_words:
        result = script._answer_of(reading)[name]
        unit, quantity = result._shown_in, result._quantity
        numbers = [float(f"{value / unit.factor:.6g}") for value in (reading.value, reading.exact, reading.band)]
        values = [*numbers, unit.symbol]
        if quantity.has_sense:
            values[3] = f"{unit.symbol}, {sense(1)} positive"
            if not reading._has_sense:
                values[0] = abs(numbers[0])
    said = plain("; ".join(remarks_on(reading, by_words(script._answer_of))))
    marks = [reading.marks, marker.worth(name), "yes" if reading.review else None]
    return [reading.question or 1, reading.name, plain(marker.words(name)), *values, reading.verdict, *marks, said]


def summary_grids(scripts: Sequence[Script], names: Sequence[str]) -> list[Grid]:
    scripts = [script for script in scripts if not script.problem]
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
    grids = [Grid(title, ["Result", "Agrees", "Imprecise", "Wrong", "No reading"], rows)]
    causes: Counter[str] = Counter()
    for script in scripts:
        wrong = [reading for reading in script.readings if reading.verdict == WRONG and not reading.follows_through]
        causes.update(
            dict.fromkeys((reading.diagnosis or "not explained").removeprefix(CONSISTENT) for reading in wrong).keys()
        )
    if causes:
        commonest = [[cause, str(count)] for cause, count in causes.most_common(10)]
        grids.append(Grid("Commonest mistakes", ["Wrong readings are consistent with", "Students"], commonest))
    return grids
