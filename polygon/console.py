"""Results as plain text."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from polygon.answers import Answer
from polygon.marking.verdicts import Reading
from polygon.notation import Grid, plain
from polygon.tables import answers_grid, diagnoses


def grid_text(grid: Grid) -> str:
    rows = [[plain(cell) for cell in row] for row in (grid.header, *grid.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    aligns = [">" if grid.align[min(k, len(grid.align) - 1)] == "r" else "<" for k in range(len(widths))]
    lines = ["  ".join(f"{c:{a}{w}}" for c, a, w in zip(row, aligns, widths, strict=True)).rstrip() for row in rows]
    return "\n".join([plain(grid.title), *lines])


def solution_text(title: str, answers: Sequence[Answer], readings: Sequence[Reading], warnings: Sequence[str]) -> str:
    tables = [grid_text(answers_grid(answer, len(answers), readings, names=True)) for answer in answers]
    return "\n\n".join(
        [
            title,
            *tables,
            *answers[0].findings.values(),
            *map(plain, diagnoses(readings)),
            *(textwrap.fill(f"Warning: {plain(w)}", 100) for w in warnings),
        ]
    )
