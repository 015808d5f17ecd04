"""A class's marks and its summary, as tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from statistics import mean, median

from polygon.basics.notation import Grid, counted, figures, plain
from polygon.marking.scripts import Script
from polygon.marking.verdicts import AGREES, IMPRECISE, WRONG
from polygon.presenting.tables import diagnoses
from polygon.writing.spreadsheets import Cell


def marks_rows(scripts: Sequence[Script], names: Sequence[str]) -> list[list[Cell]]:
    header = ["student", "variant", "marks", "out of"]
    rows: list[list[Cell]] = [
        [*header, *(f"{name} {what}" for name in names for what in ("verdict", "marks")), "comments"]
    ]
    for script in scripts:
        read = {reading.name: reading for reading in script.readings}
        row: list[Cell] = [script.student, script.variant, script.marks, script.out_of]
        for name in names:
            if reading := read.get(name):
                row += [reading.verdict + ", follows through" * reading.follows_through, reading.marks]
            else:
                row += ["unreadable" if name in script.unreadable else "unanswered", 0.0]
        rows.append([*row, plain(" ".join(diagnoses(script.readings)))])
    return rows


def summary_grids(scripts: Sequence[Script], names: Sequence[str]) -> list[Grid]:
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
    causes = Counter(
        cause
        for script in scripts
        for cause in dict.fromkeys(
            r.diagnosis or "not explained" for r in script.readings if r.verdict == WRONG and not r.follows_through
        )
    )
    if causes:
        grids.append(
            Grid("Commonest mistakes", ["Mistake", "Students"], [[c, str(n)] for c, n in causes.most_common(10)])
        )
    return grids
