"""Marking a class: from the rows of a file to a script for each student. No student is left out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import counted, listing
from polygon.marking.marker import NO_SENSE, Said
from polygon.marking.scripts import Box, Marked, Paper, Script
from polygon.marking.written import Scales
from polygon.reading.cells import Cell
from polygon.reading.class_file import Column, Roll, Row, read_class
from polygon.reading.files import quoted
from polygon.reading.units import Unit, find_unit

_SCALE = re.compile(r"(?:Q(\d+)\.)?scale[ :.]+(.+)", re.IGNORECASE)
_SERIAL = re.compile(r"(s|sl|sr|ser)\. ?no\.?", re.IGNORECASE)
_BLANK = ("", "-", "–", "—", "n/a", "na")
_TO_THE_EXAM = "check them against the exam's folder, which holds its manifest.json"


@dataclass(frozen=True)
class _Layout:
    """What each column of a sheet holds."""

    readings: Mapping[Column, tuple[Box, Unit | None]]
    variant: Column | None
    scales: Sequence[Column]


def mark_class(paper: Paper, data: bytes, common_scales: Sequence[Scales], encoding: str | None) -> Marked:
    rolls, warnings = read_class(data, lambda heading: _box_of(paper, heading) is not None, encoding)
    marked = Marked(warnings=warnings)
    for roll in rolls:
        layout = _layout(paper, roll, marked)
        marked.boxes += [box for box, _ in layout.readings.values() if box not in marked.boxes]
        _check_variants(paper, roll, layout, marked)
        for row in roll.rows:
            if row.student or any(row.cells[column.index] for column in layout.readings):
                marked.scripts.append(_script(paper, roll, row, layout, common_scales, marked))
            else:
                marked.warnings.append(
                    f"There is no student and no reading in {roll.place(row)}, which is passed over."
                )
    if not marked.scripts:
        raise CaseError("there are no students below the header; add a row for each")
    _tell_namesakes_apart(marked)
    _warn_of_missing_senses(marked)
    marked.warnings = list(dict.fromkeys(marked.warnings))
    return marked


def _box_of(paper: Paper, heading: str) -> Box | None:
    try:
        return paper.find(heading)
    except CaseError:
        return None


def _layout(paper: Paper, roll: Roll, marked: Marked) -> _Layout:
    readings: dict[Column, tuple[Box, Unit | None]] = {}
    variant = next((column for column in roll.columns if column.name.lower() == "variant"), None)
    scales = [column for column in roll.columns if _SCALE.fullmatch(column.name)]
    complaints, others = [], []
    for column in roll.columns:
        if column is variant or column in scales:
            continue
        try:
            box = paper.find(column.name)
        except CaseError as error:
            if _is_meant_for_a_result(paper, column.name):
                complaints.append(f"{roll.place(column=column)}: {error.message}")
            else:
                others.append(quoted(column.name))
            continue
        with located(roll.place(column=column)):
            if any(box == other for other, _ in readings.values()):
                raise CaseError("this result has two columns; remove one")
            readings[column] = box, _unit(paper, box, column.unit) or paper.unit_in_box(box)
    if not readings:
        names = [paper.name(k, name) for k, marker in enumerate(paper.questions) for name in marker.questions]
        raise CaseError(
            complaints[0] if complaints else f"no column names a result; head some {listing(names[:6], 'or')}"
        )
    marked.problems += complaints
    if others:
        marked.warnings.append(
            f"Passed over, as not results: the {'columns' if others[1:] else 'column'} {listing(others)}."
        )
    return _Layout(readings, variant, scales)


def _is_meant_for_a_result(paper: Paper, heading: str) -> bool:
    """Other columns are usual in a class list; but X.mas, Z.mass and efficency are slips of the pen."""
    from difflib import get_close_matches

    if _SERIAL.fullmatch(heading):
        return False
    names = [name.lower() for name in paper.boxes]
    first, dot, last = heading.lower().partition(".")
    if dot and any(name.startswith(f"{first}.") or name.endswith(f".{last}") for name in names):
        return True
    return bool(get_close_matches(heading.lower(), names, n=1, cutoff=0.88))


def _unit(paper: Paper, box: Box, written: str) -> Unit | None:
    marker = paper.questions[box[0]]
    result = marker.answers[0].results.get(box[1])
    written = re.sub(r",? *\b(sense|cw or ccw)$", "", written)  # as the paper's box has it
    if not (result and written):
        return None
    return find_unit(written, result._quantity.dimension, marker.case._units.gravity)


def _check_variants(paper: Paper, roll: Roll, layout: _Layout, marked: Marked) -> None:
    if layout.variant is None:
        if len(paper.variants) > 1:
            raise CaseError('the exam has several variants, but no column is headed "variant"; add one', roll.place())
        return
    variants = {row.cells[layout.variant.index].text for row in roll.rows} - {""}
    if paper.is_exam or not variants:
        return
    if len(variants) > 1 or paper.questions[0].case._vary:
        message = f"these students had an exam's variants, whose numbers are not the case's; {_TO_THE_EXAM}"
        raise CaseError(message, roll.place(column=layout.variant))
    marked.warnings.append(f"The variant is not used, for this is one case. If they sat an exam, {_TO_THE_EXAM}.")


def _script(
    paper: Paper, roll: Roll, row: Row, layout: _Layout, common_scales: Sequence[Scales], marked: Marked
) -> Script:
    student, boxes = row.student or roll.place(row), [box for box, _ in layout.readings.values()]
    if not row.student:
        marked.warnings.append(f"There is no student's name in {roll.place(row)}.")
    filled = [column for column in layout.readings if not _is_blank(row.cells[column.index])]
    scales = [dict(each) for each in common_scales]
    try:
        variant = _variant(paper, roll, row, layout, has_readings=bool(filled))
    except CaseError as error:
        marked.problems.append(str(error))
        unmarked = paper.script(student, paper.variants[0], {}, scales, boxes)
        unreadable = tuple(paper.name(*layout.readings[column][0]) for column in filled)
        script = replace(unmarked, variant=None, unreadable=unreadable, problem=error.message)
        return replace(script, identity=row.identity, sheet=roll.title or None)
    markers = paper.markers(variant or paper.variants[0])
    said: dict[Box, Said] = {}
    for column in (*layout.scales, *filled):
        cell = row.cells[column.index]
        try:
            if cell.fault:
                raise CaseError(cell.fault)
            if column in layout.readings:
                (question, name), unit = layout.readings[column]
                raw, decimal = _as_written(cell, row.decimals[column.index])
                marker = markers[question]
                said[question, name] = marker.parse(marker.name(name), raw, scales[question], unit, decimal)
            elif not _is_blank(cell) and (heading := _SCALE.fullmatch(column.name)):
                question = min(max(int(heading[1] or 1), 1), len(markers)) - 1
                scales[question] |= markers[question].scales({heading[2]: f"{cell.text} {column.unit}"})
        except CaseError as error:
            marked.problems.append(f"{roll.place(row, column)}: {error.message}")
    unread = [box for column in filled if (box := layout.readings[column][0]) not in said]
    script = paper.script(student, variant or paper.variants[0], said, scales, boxes)
    script = replace(script, variant=variant, unreadable=tuple(paper.name(*box) for box in unread))
    return replace(script, identity=row.identity, sheet=roll.title or None)


def _variant(paper: Paper, roll: Roll, row: Row, layout: _Layout, has_readings: bool) -> int | None:
    if row.overflows:
        message = "it has more cells than the header; put quotes round a value with a comma in it"
        raise CaseError(message, roll.place(row))
    written = row.cells[layout.variant.index] if layout.variant else Cell()
    if _is_blank(written) and not has_readings:  # absent
        return None
    with located(roll.place(row, layout.variant)):
        if written.fault:
            raise CaseError(written.fault)
        variant = paper.variant(written.text)
    paper.markers(variant)  # a damaged variant holds up its own students only
    return variant


def _is_blank(cell: Cell) -> bool:
    return not cell.fault and cell.text.lower() in _BLANK


def _as_written(cell: Cell, decimal: str) -> tuple[object, str]:
    if cell.number is None:
        return cell.text, decimal
    if cell.unit:
        return f"{cell.number!r} {cell.unit}", "."
    return cell.number, "."


def _tell_namesakes_apart(marked: Marked) -> None:
    """By the first of their numbers, addresses or sheets that differs."""
    namesakes: dict[str | None, list[int]] = {}
    for place, script in enumerate(marked.scripts):
        namesakes.setdefault(script.student, []).append(place)
    for places in namesakes.values():
        details = [{**marked.scripts[k].identity, "": marked.scripts[k].sheet or ""} for k in places]
        differs = (key for key in details[0] if len({each.get(key) for each in details}) > 1)
        if (key := next(differs, None)) is None:
            continue
        for place, own in zip(places, details, strict=True):
            script = marked.scripts[place]
            student = f"{script.student} ({own[key]})" if own.get(key) else script.student
            readings = tuple(replace(reading, student=student) for reading in script.readings)
            marked.scripts[place] = replace(script, student=student, readings=readings)
    twice = [quoted(name) for name, count in Counter(script.student for script in marked.scripts).items() if count > 1]
    if twice:
        marked.warnings.append(f"More than one row is named {listing(twice[:10])}; each is marked.")


def _warn_of_missing_senses(marked: Marked) -> None:
    readings = [reading for script in marked.scripts for reading in script.readings]
    if count := sum(NO_SENSE in (reading.advice or "") for reading in readings):
        marked.warnings.append(
            f"{counted(count, 'reading')} lost the marks for a sense that is asked. If the student gave one, type cw or "
            "ccw after the number, since a spreadsheet drops a plus sign."
        )
