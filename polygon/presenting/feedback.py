"""A student's feedback sheet: their own vectors over the right construction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.notation import figures, listing
from polygon.basics.plane import heading as way_of
from polygon.drafting import actions
from polygon.drafting.marks import Figure, Label, Stroke
from polygon.marking.marker import Marker
from polygon.marking.scripts import Script
from polygon.marking.verdicts import Reading
from polygon.presenting.contents import heading, panels
from polygon.presenting.tables import diagnoses, readings_grid
from polygon.sheets.blocks import Paragraph
from polygon.sheets.fitting import choose_scales
from polygon.sheets.pages import compose
from polygon.sheets.primitives import Page
from polygon.solving.answers import Answer

_LONGEST = 2.5  # a vector is cut short at this many times its right length


def _overlaid(marker: Marker, answer: Answer, readings: Sequence[Reading]) -> list[Figure]:
    board = answer._solved.board
    # For each measured line, by its figure and ends: how much the student stretched it and turned it.
    lines: dict[tuple[Figure, int, int], tuple[complex, list[str]]] = {}
    for reading in readings:
        name, direction = reading.result, answer[reading.result]._quantity.direction
        if name not in board.results or not (direction or reading.exact):
            continue
        turned = [k for k in board.measurements(name) if board.moves[k].action is actions.measure_angle]
        source = (turned[-1] if turned else None) if direction else marker.length_behind(answer, name)
        move = None if source is None else board.moves[source]
        if move and move.figure and move.action is not actions.measure_offset:
            change, names = lines.get(key := (move.figure, move.inputs[0], move.inputs[1]), (1 + 0j, []))
            stretch = max(min(reading.value / (reading.exact or 1), _LONGEST), -_LONGEST)
            change = change * way_of(reading.error) if direction else change / (abs(change) or 1) * stretch
            lines[key] = change, [*names, name]
    drawn: dict[Figure, Figure] = {}
    for (figure, start, end), (change, names) in lines.items():
        twin = drawn.setdefault(figure, replace(figure, marks=list(figure.marks), note="Dotted: from your readings"))
        tail, tip = complex(board.outcomes[start]), complex(board.outcomes[end])
        tip = tail + (tip - tail) * change
        words = f"your {listing(dict.fromkeys(name.split('.')[0] for name in names))}" + ", cut short" * (
            abs(change) > _LONGEST - 1e-9
        )
        twin.add(Stroke((tail, tip), "dotted", heads=1), Label(tail, words, tip))
    return [drawn[figure] for figure in answer._solved.figures if figure in drawn]


def feedback_pages(script: Script) -> list[Page]:
    pages = []
    for number, marker in enumerate(script._markers, 1):
        readings = [reading for reading in script.readings if (reading.question or 1) == number]
        case, variant = marker.case, f", variant {script.variant}" * (script.variant is not None)
        marks = f"{case.title}{variant}. Marks in all: {figures(script.marks)} out of {figures(script.out_of)}."
        blocks = heading(f"Feedback for {script.student}" if script.student else "Feedback", marks)
        if readings:
            blocks += [
                readings_grid("Your readings", script._answer_of, readings),
                *map(Paragraph, diagnoses(readings)),
            ]
            blocks += panels(_overlaid(marker, script._answer_of(readings[0]), readings))
        else:
            blocks.append(Paragraph("No readings were given for this question."))
        pages += compose(blocks, choose_scales(blocks, case._paper, {}), case._paper, "Feedback")
    return pages
