"""The working, as it stands in an answer book: what is given, then numbered steps with their arithmetic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from polygon.basics.notation import Grid, bold
from polygon.drafting.board import told
from polygon.questions.parts import letter_of, part_of
from polygon.sheets.blocks import Paragraph
from polygon.sheets.equations import Equation
from polygon.sheets.layout import Block
from polygon.solving.answers import Answer
from polygon.solving.selection import lines_in
from polygon.working.calculation import Line, Remark, Step
from polygon.working.lines import PrintedLine, given_words, printed

_SUBHEAD_MM = 3.8
_READING = "By measurement, "

# What a step says, in order: a run of words, a line of arithmetic, or a table.
Passage = str | PrintedLine | Grid


def subhead(words: str) -> Paragraph:
    return Paragraph(bold(words), _SUBHEAD_MM, leads=True, space_mm=2.0)


@dataclass(frozen=True)
class Section:
    title: str
    data: str  # a sentence to begin with
    steps: list[Step]
    first: int | None  # the number of its first step, if they are numbered


def sections(answer: Answer, part: int) -> list[Section]:
    """Any working on the data; then the construction and the analytical check, or one working if nothing is drawn."""
    shown = answer._shown
    preliminary, steps, analysis = (
        [step for step in each if step.part == part]
        for each in (answer._solved.preliminary, shown.steps, shown.analysis)
    )
    data = [given_words(given, answer._units) for given in shown.givens if part_of(given.quantity.name)[0] == part]
    # Some of these values were found, if there is working before them.
    sentence = f"{'Using' if preliminary or part else 'Given'}: {'; '.join(data)}." if data else ""
    found = [Section("From the data", "", preliminary, None)]
    if not (steps and analysis):
        found.append(Section("Working", sentence, steps or analysis, 1))
    elif answer._solved.calculation_leads:  # the construction counts from 1 wherever it stands, as its frames do
        found += [Section("Working", sentence, analysis, 1), Section("Check by drawing", "", steps, 1)]
    else:
        found += [Section("Working", sentence, steps, 1), Section("By calculation", "", analysis, len(steps) + 1)]
    return [section for section in found if section.steps]


def part_words(answer: Answer, part: int) -> str:
    """What a part sets and is given."""
    return f"{answer._case._parts[part].statement} {answer._solved.conditions[part]}".strip()


def step_labels(answer: Answer) -> list[str]:
    """The number of each step of the construction, which begins again in each part."""
    labels, has_parts = [], len(answer._case._parts) > 1
    for part, steps in groupby(answer._shown.steps, lambda step: step.part):
        labels += [f"{number}{letter_of(part).strip('()') if has_parts else ''}" for number, _ in enumerate(steps, 1)]
    return labels


def passages(answer: Answer, step: Step) -> Iterator[Passage]:
    for is_words, parts in groupby(step.parts, lambda part: isinstance(part, Remark)):
        if is_words:
            yield told(_joined([part.words for part in parts if isinstance(part, Remark)]), answer.scales)
            continue
        for part in parts:
            if isinstance(part, Line):
                yield printed(part, answer._units)
            elif isinstance(part, Grid):
                yield part


def _joined(sentences: Sequence[str]) -> str:
    """Readings that follow one another make one sentence."""
    words = sentences[0]
    for earlier, sentence in pairwise(sentences):
        if earlier.startswith(_READING) and sentence.startswith(_READING):
            words = f"{words.removesuffix('.')}; {sentence.removeprefix(_READING)}"
        else:
            words = f"{words} {sentence}"
    return words


def step_blocks(answer: Answer, step: Step, number: str) -> list[Block]:
    blocks: list[Block] = []
    said = list(passages(answer, step))
    if number and not isinstance(said[0], str):
        said.insert(0, "Calculate:" if lines_in([step]) else "Tabulate:")
    for place, passage in enumerate(said, 1):
        if isinstance(passage, str):
            blocks.append(Paragraph(passage, number="" if blocks else number, leads=place < len(said)))
        elif isinstance(passage, PrintedLine):
            blocks.append(Equation(passage.words, passage.law, passage.sides))
        else:
            blocks.append(passage)
    return blocks


def numbered(answer: Answer, steps: Sequence[Step], first: int = 1) -> list[Block]:
    return [block for number, step in enumerate(steps, first) for block in step_blocks(answer, step, f"{number}.")]


def section_blocks(answer: Answer, section: Section) -> list[Block]:
    blocks: list[Block] = [subhead(section.title), Paragraph(section.data, leads=True)]
    if section.first is None:
        return blocks + [block for step in section.steps for block in step_blocks(answer, step, "")]
    return blocks + numbered(answer, section.steps, section.first)
