"""What stands on a sheet, in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from polygon.basics.formulas import inline
from polygon.basics.notation import bold
from polygon.drafting.marks import Figure
from polygon.marking.verdicts import Reading
from polygon.presenting.comments import by_words, comments
from polygon.presenting.tables import answers_grid, basis_notes, finding_words
from polygon.presenting.wording import data_blocks
from polygon.presenting.working import (
    numbered,
    part_words,
    passages,
    section_blocks,
    sections,
    step_blocks,
    step_labels,
)
from polygon.questions.case import Case
from polygon.questions.parts import letter_of, part_of
from polygon.sheets.blocks import Paragraph
from polygon.sheets.layout import Block, NewPage
from polygon.sheets.panel import Panel
from polygon.sheets.primitives import SMALL_MM, TITLE_MM
from polygon.solving.answers import Answer
from polygon.topics.topic import Cycle
from polygon.working.lines import PrintedLine

_PART_MM = 4.4


def heading(title: str, statement: str = "") -> list[Block]:
    return [Paragraph(bold(title), TITLE_MM), Paragraph(statement)]


def footnotes(warnings: Sequence[str], notes: Sequence[str]) -> list[Block]:
    return [
        Paragraph(text, SMALL_MM) for text in (*(f"{bold('Note.')} {words}" for words in warnings), " ".join(notes))
    ]


def panels(figures: Sequence[Figure], upto: int | None = None, first: int | None = None) -> list[Block]:
    """Lettered; or numbered from `first`, where the letters are those of a question's parts."""
    labels = [f"({letter * (lap + 1)})" for lap in range(len(figures) // 26 + 1) for letter in ascii_lowercase]
    if first is not None:
        labels = [f"Fig. {first + count}." for count in range(len(figures))]
    return [
        Panel(figure, f"{label} {figure.caption}", upto, highlight=upto is not None)
        for label, figure in zip(labels, figures, strict=False)
    ]


def _part_blocks(answer: Answer, part: int) -> list[Block]:
    """What it is given, any working that its diagrams need first, the diagrams, and the rest of the working."""
    figures, has_parts = list(answer._shown.figures.values()), len(answer._case._parts) > 1
    earlier = sum(part_of(figure.name)[0] < part for figure in figures)
    own = [figure for figure in figures if part_of(figure.name)[0] == part]
    found = sections(answer, part)
    blocks: list[Block] = []
    if has_parts:
        blocks.append(Paragraph(bold(f"Part {letter_of(part)}"), _PART_MM, leads=True, space_mm=3.0))
        blocks.append(Paragraph(part_words(answer, part), leads=True))
    if found and found[0].first is None:
        blocks += section_blocks(answer, found.pop(0))
    blocks += panels(own, first=earlier + 1 if has_parts else None)
    return blocks + [block for section in found for block in section_blocks(answer, section)]


def solved_sheet(case: Case, answers: Sequence[Answer], number: int, readings: Sequence[Reading]) -> list[Block]:
    """As a book sets out a solution: statement, data, diagrams, working, answers."""
    answer = answers[number - 1]
    solved = answer._solved
    blocks = heading(case.title, case.statement)
    if solved.lists_data:
        blocks += data_blocks(case, SMALL_MM)
    for part in range(len(case._parts)):
        blocks += _part_blocks(answer, part)
    for each in (answer, *answers[: number - 1], *answers[number:]):
        if each._shown.results:
            blocks.append(replace(answers_grid(each, len(answers), readings), leads=True))  # a footnote needs company
    blocks += map(Paragraph, finding_words(answer, readings))
    naming = by_words(lambda reading: answers[reading.solution - 1])
    blocks += [Paragraph(words, SMALL_MM) for words in comments(readings, naming)]
    notes = [*solved.notes, *basis_notes(answer)]
    if len(answers) > 1:
        notes.insert(
            0, f"The diagrams and the working show solution {number}; each other is measured on its own sheet."
        )
    return blocks + footnotes(solved.warnings, notes)


def cycle_sheet(case: Case, cycle: Cycle) -> list[Block]:
    return [
        *heading(f"{case.title}: the whole cycle"),
        *panels(cycle.figures()),
        *footnotes(cycle.warnings, cycle.notes),
    ]


def sheet_after(case: Case, answer: Answer, step: int) -> list[Block]:
    """The diagrams as they stand after a step, with the method so far."""
    shown = answer._shown
    figures = panels(list(shown.figures.values()), step)
    return [*heading(case.title, case.statement), *figures, *numbered(answer, shown.steps[:step])]


def step_pages(answer: Answer) -> list[Block]:
    """A frame for each step that draws: what it adds is in colour and what was there before is faded."""
    blocks: list[Block] = [NewPage(), Paragraph(bold("The construction, step by step"), TITLE_MM)]
    for number, (label, step) in enumerate(zip(step_labels(answer), answer._shown.steps, strict=True), 1):
        if step.figure is None:
            blocks += step_blocks(answer, step, f"{label}.")
            continue
        sentences = []
        for passage in passages(answer, step):
            if isinstance(passage, str):
                sentences.append(passage)
            elif isinstance(passage, PrintedLine):
                sentences.append(" = ".join(map(inline, passage.sides)) + ".")
        caption = f"{bold(f'Step {label}.')} {step.figure.caption}"
        blocks.append(Panel(step.figure, caption, number, highlight=True, words=" ".join(sentences)))
    return blocks
