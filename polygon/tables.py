"""The table of answers, for the sheet and for the terminal."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from polygon.answers import ANY_DIRECTION, Answer, Result
from polygon.marking.verdicts import WRONG, Reading
from polygon.notation import Grid, bold, figures, listing


def answers_grid(answer: Answer, count: int, readings: Sequence[Reading], names: bool = False) -> Grid:
    """With `names`, every result is listed under the name that [measured] knows it by."""
    read = {reading.name: reading for reading in readings if reading.solution == answer.number}
    header = ["Result", "By measurement", "Analytical", "Hand tolerance"] + ["Reading", "Verdict"] * bool(read)
    rows: dict[str, list[str]] = {}
    for name, result in answer.results.items():
        if not (names or result._asked.shown or name in read):
            continue
        cells = _cells(result)
        size = name.removesuffix(".angle")
        if not names and size in rows and result._asked.of == size and not read.keys() & {name, size}:
            if result.tolerance != ANY_DIRECTION:  # a vector takes one row
                for k, (cell, joint) in enumerate(zip(cells, (" at ", " at ", ", "), strict=True), 1):
                    rows[size][k] += joint + cell if result.graphical is not None or k == 2 else ""
            continue
        rows[name] = [name if names else result._asked.words, *cells]
        if reading := read.get(name):
            verdict = bold(WRONG) if reading.verdict == WRONG else reading.verdict
            rows[name] += [result.show(reading.value, trim=True), f"{verdict} ({_error(result, reading)})"]
        elif read:
            rows[name] += ["", ""]
    title = "Answers" if count == 1 else f"Solution {answer.number} of {count}"
    return Grid(title + f", {answer.remark}" * bool(answer.remark), header, list(rows.values()), "lrrrrl", wide=True)


def readings_grid(title: str, answer_of: Callable[[Reading], Answer], readings: Sequence[Reading]) -> Grid:
    rows = []
    for reading in readings:
        result = answer_of(reading)[reading.result]
        band = result.show_band(reading.band)
        verdict = reading.verdict + ", follows through" * reading.follows_through
        values = result.show(reading.value, trim=True), result.show(reading.exact), _error(result, reading)
        rows.append([reading.name, *values, band, verdict])
    return Grid(title, ["Result", "Reading", "Exact", "Error", "Band", "Verdict"], rows, "lrrrrl", wide=True)


def diagnoses(readings: Sequence[Reading]) -> list[str]:
    """A sentence for each mistake, naming the readings that it explains."""
    causes = dict.fromkeys(reading.diagnosis for reading in readings if reading.diagnosis)
    return [f"{bold(listing(r.name for r in readings if r.diagnosis == cause))}: {cause}." for cause in causes]


def _cells(result: Result) -> list[str]:
    if result._asked.direction and result.tolerance == ANY_DIRECTION:
        return ["—", "none", "—"]
    measured = "calculated only" if result.graphical is None else result.show(result.graphical, 3)
    band = result.show_band(result.tolerance) if result.tolerance else "—"
    return [measured, result.show(result.analytical), band]


def _error(result: Result, reading: Reading) -> str:
    if result._asked.direction:
        error = f"{reading.error:+z.1f}°"
    elif reading.exact and abs(reading.error / reading.exact) < 10:
        error = f"{100 * reading.error / reading.exact:+z.1f}\u00a0%"
    else:
        error = "+" * (reading.error > 0) + figures(reading.error / result._shown_in.factor, 2)
    return error.replace("-", "−")
