"""Results as plain text."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from polygon.basics.formulas import spelt
from polygon.basics.notation import Grid, counted, listing, plain
from polygon.marking.verdicts import Reading
from polygon.presenting.comments import comments
from polygon.presenting.tables import answers_grid, finding_words
from polygon.presenting.working import Section, part_words, passages, sections
from polygon.questions.parts import letter_of
from polygon.solving.answers import Answer

_WIDTH = 100


def grid_text(grid: Grid) -> str:
    rows = [[plain(cell) for cell in row] for row in (grid.header, *grid.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    aligns = [">" if grid.align[min(k, len(grid.align) - 1)] == "r" else "<" for k in range(len(widths))]
    lines = ["  ".join(f"{c:{a}{w}}" for c, a, w in zip(row, aligns, widths, strict=True)).rstrip() for row in rows]
    return "\n".join([plain(grid.title), *lines]).lstrip("\n")


def solution_text(title: str, answers: Sequence[Answer], readings: Sequence[Reading], warnings: Sequence[str]) -> str:
    first = answers[0]
    parts = [title]
    if first._shown.results:
        parts += [grid_text(answers_grid(answer, len(answers), readings, names=True)) for answer in answers]
    parts += map(plain, finding_words(first, readings))
    parts += map(plain, comments(readings))
    if drawings := [name for name in first.asked if name not in first.results and name not in first.findings]:
        parts.append(f"For the drawing that is asked ({listing(drawings)}), use polygon draw.")
    if first._case._ask and (others := len(first.results) - len(first._shown.results)):
        parts.append(f"Not asked: {counted(others, 'other result')}, which --all shows.")
    parts += [textwrap.fill(f"Warning: {plain(warning)}", _WIDTH) for warning in warnings]
    return "\n\n".join(parts)


def working_text(answer: Answer) -> str:
    """The steps of the sheet, with a line for each piece of arithmetic."""
    lines: list[str] = []
    for part in range(len(answer._case._parts)):
        if len(answer._case._parts) > 1:
            lines += ["", textwrap.fill(plain(f"Part {letter_of(part)}. {part_words(answer, part)}"), _WIDTH)]
        for section in sections(answer, part):
            lines += ["", section.title, *_section_lines(answer, section)]
    return "\n".join(lines[1:])


def _section_lines(answer: Answer, section: Section) -> list[str]:
    lines = [_filled(section.data, "     ")] if section.data else []
    for count, step in enumerate(section.steps):
        margin = "     " if section.first is None else f"{section.first + count:>3}. "
        for passage in passages(answer, step):
            if isinstance(passage, str):
                lines.append(_filled(passage, margin))
            elif isinstance(passage, Grid):
                lines.append(margin + grid_text(passage).replace("\n", "\n     "))
            else:
                lines.append(f"{margin}  {passage}")
            margin = "     "
    return lines


def _filled(words: str, margin: str) -> str:
    return textwrap.fill(spelt(words), _WIDTH, initial_indent=margin, subsequent_indent="     ")
