"""The working, as it stands in an answer book: what is given, then numbered steps with their arithmetic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from polygon.basics.notation import Grid, bold
from polygon.drafting.board import told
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


def sections(answer: Answer) -> list[tuple[str, list[Step]]]:
    """The construction and the analytical check; or one working, if nothing is constructed."""
    shown = answer._shown
    if not shown.steps:
        return [("Working", shown.analysis)] if shown.analysis else []
    if not shown.analysis:
        return [("Working", shown.steps)]
    if answer._solved.calculation_leads:
        return [("Working", shown.analysis), ("Check by drawing", shown.steps)]
    return [("Working", shown.steps), ("By calculation", shown.analysis)]


def given_sentence(answer: Answer) -> str:
    data = [given_words(given, answer._units) for given in answer._shown.givens]
    return f"Given: {'; '.join(data)}." if data else ""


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
    if not isinstance(said[0], str):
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


def working_blocks(answer: Answer) -> list[Block]:
    blocks: list[Block] = []
    done = 0
    if answer._solved.preliminary:
        blocks.append(subhead("From the data"))
        blocks += [block for step in answer._solved.preliminary for block in step_blocks(answer, step, "")]
    for title, steps in sections(answer):
        blocks.append(subhead(title))
        if not done:
            blocks.append(Paragraph(given_sentence(answer), leads=True))
        # The construction counts from 1 wherever it stands, as its step-by-step pages do.
        blocks += numbered(answer, steps, 1 if steps is answer._shown.steps else done + 1)
        done += len(steps)
    return blocks
