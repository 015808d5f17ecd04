"""A student's feedback sheet: their own vectors over the right construction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.notation import figures, lower_first
from polygon.basics.plane import heading as way_of
from polygon.drafting import actions
from polygon.drafting.marks import Figure, Label, Stroke
from polygon.marking.marker import Marker
from polygon.marking.scripts import Script
from polygon.marking.verdicts import Reading
from polygon.presenting.comments import by_words, comments, readings_grid, right_answer
from polygon.presenting.contents import heading, panels
from polygon.sheets.blocks import Paragraph
from polygon.sheets.fitting import choose_scales
from polygon.sheets.pages import compose
from polygon.sheets.primitives import Page
from polygon.solving.answers import Answer

TITLE = "Feedback"
_LONGEST = 2.5  # a vector is cut short at this many times its right length


def _overlaid(marker: Marker, answer: Answer, readings: Sequence[Reading]) -> list[Figure]:
    board = answer._solved.board
    # For each measured line, by its figure and ends: how much the student stretched it and turned it.
    lines: dict[tuple[Figure, int, int], complex] = {}
    for reading in readings:
        if reading._is_words:
            continue
        name, direction = reading.result, answer[reading.result]._quantity.direction
        if name not in board.results or not (direction or reading.exact):
            continue
        turned = [k for k in board.measurements(name) if board.moves[k].action is actions.measure_angle]
        source = (turned[-1] if turned else None) if direction else marker.length_behind(answer, name)
        move = None if source is None else board.moves[source]
        if move and move.figure and move.action is not actions.measure_offset:
            change = lines.get(key := (move.figure, move.inputs[0], move.inputs[1]), 1 + 0j)
            stretch = max(min(reading.value / (reading.exact or 1), _LONGEST), -_LONGEST)
            change = change * way_of(reading.error) if direction else change / (abs(change) or 1) * stretch
            lines[key] = change
    drawn: dict[Figure, Figure] = {}
    for (figure, start, end), change in lines.items():
        twin = drawn.setdefault(figure, replace(figure, marks=list(figure.marks), note="Dotted: from your readings"))
        tail, tip = complex(board.outcomes[start]), complex(board.outcomes[end])
        tip = tail + (tip - tail) * change
        words = "yours, cut short" if abs(change) > _LONGEST - 1e-9 else "yours"
        twin.add(Stroke((tail, tip), "dotted", heads=1), Label(tail, words, tip))
    return [drawn[figure] for figure in answer._solved.figures if figure in drawn]


def feedback_pages(script: Script) -> list[Page]:
    pages = []
    for question, marker in enumerate(script._markers):
        blocks = heading(
            f"Feedback for {script.student}" if script.student else "Feedback", _standing(script, question)
        )
        readings, naming = script._readings_of(question), by_words(script._answer_of)
        if readings:
            blocks.append(readings_grid("Your answers", script, readings, naming))
            blocks += map(Paragraph, comments(readings, naming))
        blocks += map(Paragraph, _not_marked(script, question))
        if readings:
            blocks += panels(_overlaid(marker, script._answer_of(readings[0]), readings))
        paper = marker.case._paper
        pages += compose(blocks, choose_scales(blocks, paper, {}), paper, TITLE)
    return pages


def _standing(script: Script, question: int) -> str:
    marker, title = script._markers[question], script._markers[question].case.title
    if script.variant is not None:
        title += f", variant {script.variant}"
    if script.problem:
        return f"{title}. This script has not been marked yet; ask your teacher about it."
    if script.absent:
        return f"{title}. You are recorded as absent."
    in_all = f"Marks in all: {figures(script.marks)} out of {figures(script.out_of)}."
    if len(script._markers) == 1:
        return f"{title}. {in_all}"
    marks = sum(reading.marks for reading in script._readings_of(question))
    out_of = sum(marker.worth(name) for k, name in script._boxes if k == question)
    return f"Question {question + 1}: {title}. Marks: {figures(marks)} out of {figures(out_of)}. {in_all}"


def _not_marked(script: Script, question: int) -> list[str]:
    marker, answer = script._markers[question], script._answer_to(question)
    read = {reading.result for reading in script._readings_of(question)}
    lacking: dict[str, list[str]] = {}
    for box in script._boxes if script._has_mark else ():
        k, name = box
        if k != question or name in read:
            continue
        why = "Not answered"
        if script._name_of(box) in script.unreadable:
            why = "Could not be read"
        elif script._name_of(box) in script.missing:
            why = "Not marked yet"
        words = lower_first(marker.words(name))
        if not script._is_blank:  # one who wrote nothing may have yet to sit it
            words += f" (the answer is {right_answer(answer, name)})"
        lacking.setdefault(why, []).append(words)
    return [f"{why}: {'; '.join(words)}." for why, words in lacking.items()]
