"""What stands on a sheet, in order, and the scales at which it fits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from string import ascii_lowercase

from polygon.answers import Answer, answer_from, given_scales
from polygon.case import Case
from polygon.drafting.marks import Figure
from polygon.errors import CaseError
from polygon.marking.marker import Marker
from polygon.marking.verdicts import Reading
from polygon.notation import bold
from polygon.sheets.blocks import Paragraph
from polygon.sheets.fitting import choose_scales
from polygon.sheets.layout import Block, NewPage
from polygon.sheets.panel import Panel
from polygon.sheets.primitives import SMALL_MM, TITLE_MM
from polygon.tables import answers_grid, diagnoses
from polygon.topics.topic import Cycle, Working
from polygon.wording import data_blocks

_TOLERANCE = "99 % of careful hand drawings at these scales read within the hand tolerance."


def heading(title: str, statement: str = "") -> list[Block]:
    return [Paragraph(bold(title), TITLE_MM), Paragraph(statement)]


def footnotes(warnings: Sequence[str], notes: Sequence[str]) -> list[Block]:
    return [
        Paragraph(text, SMALL_MM) for text in (*(f"{bold('Note.')} {words}" for words in warnings), " ".join(notes))
    ]


def panels(figures: Sequence[Figure], upto: int | None = None) -> list[Block]:
    letters = [letter * (lap + 1) for lap in range(len(figures) // 26 + 1) for letter in ascii_lowercase]
    return [
        Panel(figure, f"({letter}) {figure.caption}", upto, highlight=upto is not None)
        for letter, figure in zip(letters, figures, strict=False)
    ]


def solved_sheet(case: Case, answers: Sequence[Answer], number: int, readings: Sequence[Reading]) -> list[Block]:
    answer = answers[number - 1]
    working = answer._working
    notes = list(working.notes)
    if len(answers) > 1:
        notes.insert(0, f"The diagrams show solution {number}.")
    if working.board.results:
        notes.append(_TOLERANCE)
    return [
        *heading(case.title, case.statement),
        *(data_blocks(case, SMALL_MM) if working.lists_data else ()),
        *panels(working.figures),
        *working.tables,
        *(answers_grid(each, len(answers), readings) for each in (answer, *answers[: number - 1], *answers[number:])),
        *(Paragraph(bold(words)) for words in working.findings.values()),
        *(Paragraph(words, SMALL_MM) for words in diagnoses(readings)),
        *footnotes(working.warnings, notes),
    ]


def cycle_sheet(case: Case, cycle: Cycle) -> list[Block]:
    return [
        *heading(f"{case.title}: the whole cycle"),
        *panels(cycle.figures()),
        *footnotes(cycle.warnings, cycle.notes),
    ]


def sheet_after(case: Case, answer: Answer, step: int) -> list[Block]:
    """The diagrams as they stand after a step, with the method so far."""
    working = answer._working
    method = [
        Paragraph(f"{bold(f'{k}.')} {s.told(answer.scales)}") for k, s in enumerate(working.board.steps[:step], 1)
    ]
    return [*heading(case.title, case.statement), *panels(working.figures, step), *method]


def step_pages(answer: Answer) -> list[Block]:
    """A frame for each step: what it adds is in colour and what was there before is faded."""
    blocks: list[Block] = [NewPage(), Paragraph(bold("The construction, step by step"), TITLE_MM)]
    for number, step in enumerate(answer._working.board.steps, 1):
        words = step.told(answer.scales)
        if step.figure is None:
            blocks.append(Paragraph(f"{bold(f'Step {number}.')} {words}"))
        else:
            blocks.append(Panel(step.figure, f"{bold(f'Step {number}.')} {step.figure.caption}", number, True, words))
    return blocks


def choose_sheet_scales(
    case: Case, workings: Sequence[Working], number: int, held: Mapping[str, float]
) -> dict[str, float]:
    """The case's own scales, and for the rest the largest that suit the sheet of this solution."""
    drafts = [answer_from(working, k, case._units, None) for k, working in enumerate(workings, 1)]
    readings = Marker(case, drafts).judge(case._measured, place="measured", explain=False)
    if not all(1e-30 < scale < 1e30 for scale in held.values()):
        raise CaseError("a scale must be more than zero; take it from an answer", "scales")
    given = given_scales(case._scales, workings, case._units, "sheet.scales")
    return choose_scales(solved_sheet(case, drafts, number, readings), case._paper, given | dict(held))
