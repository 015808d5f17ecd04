"""The table of answers, for the sheet and for the terminal."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import Grid, bold
from polygon.marking.verdicts import WRONG, Reading
from polygon.presenting.comments import as_read, error_words
from polygon.solving.answers import ANY_DIRECTION, Answer, Result
from polygon.solving.basis import CALCULATED, DERIVED, GIVEN, MEASURED

NOTHING = "—"
_MEANINGS = {
    MEASURED: "Measured: read off a line on this sheet, and checked against the equations.",
    DERIVED: "Derived: worked out from checked measurements.",
    CALCULATED: "Calculated: from the data alone.",
}
_TOLERANCE = (
    "These readings are exact; 99\u00a0% of careful hand drawings at these scales read within the hand tolerance."
)


def basis_notes(answer: Answer) -> list[str]:
    """What the table's words for a basis mean."""
    bases = {answer[name].basis for name in answer._shown.results}
    notes = [words for basis, words in _MEANINGS.items() if basis in bases]
    if bases & {MEASURED, DERIVED}:
        notes.append(_TOLERANCE)
    return notes


def answers_grid(answer: Answer, count: int, readings: Sequence[Reading], names: bool = False) -> Grid:
    """With `names`, each result has its own row, under the name that `ask` and [measured] know it by."""
    read = {
        reading.name: reading for reading in readings if reading.solution == answer.number and not reading._is_words
    }
    listed = answer._shown.results
    if names and not answer._case._ask:
        listed = list(answer.results)
    rows: dict[str, list[str]] = {}
    for name in listed:
        result = answer[name]
        size = name.removesuffix(".angle")
        is_direction_of_row = size in rows and result._quantity.direction_of == size
        if is_direction_of_row and not names and not read.keys() & {name, size}:
            _add_direction(rows[size], result)
            continue
        rows[name] = [name if names else result._quantity.words, result.basis, *_cells(result)]
        if read:
            rows[name] += _reading_cells(result, read.get(name))
    header = ["Result", "Basis", "Graphical", "Analytical", "Hand tolerance"]
    if read:
        header += ["Reading", "Verdict"]
    title = "Answers" if count == 1 else f"Solution {answer.number} of {count}"
    if answer.remark:
        title += f", {answer.remark}"
    grid = Grid(title, header, list(rows.values()), "llrrrrl", wide=True)
    if all(row[2] == NOTHING for row in grid.rows):
        return _without_drawing(grid)
    return grid


def _without_drawing(grid: Grid) -> Grid:
    """Where nothing is measured, there is one value and no hand tolerance."""
    header = ["Result", "Basis", "Value", *grid.header[5:]]
    return Grid(grid.title, header, [[*row[:2], row[3], *row[5:]] for row in grid.rows], "llrrl", wide=True)


def finding_words(answer: Answer, readings: Sequence[Reading]) -> list[str]:
    """The answers that are words, each with the verdict on any reading of it."""
    read = {reading.name: reading for reading in readings if reading._is_words}
    sentences = []
    for name in answer._shown.findings:
        finding = answer._solved.findings[name]
        sentence = f"{bold(finding.words)} {finding.reason}".strip()
        if reading := read.get(name):
            sentence += f" Reading: {reading.value} ({reading.verdict})."
        sentences.append(sentence)
    return sentences


def _add_direction(row: list[str], direction: Result) -> None:
    """A vector takes one row."""
    if direction.tolerance == ANY_DIRECTION:
        return
    graphical, analytical, band = _cells(direction)
    if direction.basis not in (row[1], GIVEN):
        row[1] += f", {direction.basis}"
    row[3] += f" at {analytical}"
    for column, joint, cell in ((2, " at ", graphical), (4, ", ", band)):
        if cell != NOTHING:
            row[column] = cell if row[column] == NOTHING else row[column] + joint + cell


def _reading_cells(result: Result, reading: Reading | None) -> list[str]:
    if reading is None:
        return ["", ""]
    verdict = bold(WRONG) if reading.verdict == WRONG else reading.verdict
    return [as_read(result, reading), f"{verdict} ({error_words(result, reading)})"]


def _cells(result: Result) -> list[str]:
    if result._quantity.direction and result.tolerance == ANY_DIRECTION:
        return [NOTHING, "none", NOTHING]
    graphical = NOTHING
    if result.graphical is not None and result.basis != GIVEN:
        graphical = result.show(result.graphical, 3)
    band = result.show_band(result.tolerance) if result.tolerance else NOTHING
    return [graphical, result.show(result.analytical), band]
