"""Marking a class: from the rows of a file to a script for each student. No student is left out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import counted, listing
from polygon.marking.columns import RESPONSE, SCALE, Layout, layout_of
from polygon.marking.headings import Headings
from polygon.marking.joining import Part, complements, joined
from polygon.marking.marker import Marker, Said
from polygon.marking.scripts import Box, Marked, Paper, Script, Unread
from polygon.marking.variants import only_variant_fitting, with_variant_checked
from polygon.marking.verdicts import AGREES, NO_SENSE
from polygon.marking.written import Scales
from polygon.reading.cells import Cell
from polygon.reading.class_file import Column, read_class
from polygon.reading.files import quoted

_BLANK = ("", "-", "–", "—", "n/a", "na")
_FEWEST_TO_JUDGE_BY = 3
_ABSENT = re.compile(r"ab|abs|absent", re.IGNORECASE)
_TO_THE_EXAM = "check them against the exam's folder, which holds its manifest.json"
_NO_VARIANT = 'the exam has several variants, but no column is headed "variant"; add one'


def mark_class(paper: Paper, data: bytes, common_scales: Sequence[Scales], encoding: str | None) -> Marked:
    headings = Headings(paper)

    def is_result(column: Column) -> bool:
        return bool(RESPONSE.fullmatch(column.name) or headings.match(column))

    rolls, warnings = read_class(data, is_result, encoding)
    marked = Marked(warnings=warnings)
    layouts = [layout_of(headings, roll, marked) for roll in rolls]
    marked.boxes = list(dict.fromkeys(box for layout in layouts for box in layout.boxes))
    _check_variants(paper, layouts, marked)
    for parts in joined(layouts):
        first = parts[0]
        if first.row.student or any(first.row.cells[column.index] for column in first.layout.readings):
            marked.scripts.append(_script(paper, parts, common_scales, marked))
        else:
            place = first.layout.roll.place(first.row)
            marked.warnings.append(f"There is no student and no reading in {place}, which is passed over.")
    if not marked.scripts:
        raise CaseError("there are no students below the header; add a row for each")
    _tell_namesakes_apart(marked)
    _report_missing_columns(paper, layouts, marked)
    _warn_of_other_variants(marked)
    _warn_if_none_fit(paper, marked)
    _warn_of_missing_senses(marked)
    marked.warnings = list(dict.fromkeys(marked.warnings))
    return marked


def _check_variants(paper: Paper, layouts: Sequence[Layout], marked: Marked) -> None:
    if len(paper.variants) > 1 and not any(layout.variant for layout in layouts):
        raise CaseError(_NO_VARIANT, layouts[0].roll.place())
    for layout in layouts:
        if paper.is_exam or layout.variant is None:
            continue
        variants = {row.cells[layout.variant.index].text for row in layout.roll.rows} - {""}
        if len(variants) > 1 or (variants and paper.questions[0].case._vary):
            message = f"these students had an exam's variants, whose numbers are not the case's; {_TO_THE_EXAM}"
            raise CaseError(message, layout.roll.place(column=layout.variant))
        if variants:
            marked.warnings.append(
                f"The variant is not used, for this is one case. If they sat an exam, {_TO_THE_EXAM}."
            )


def _script(paper: Paper, parts: Sequence[Part], common_scales: Sequence[Scales], marked: Marked) -> Script:
    place = parts[0].layout.roll.place(parts[0].row)
    if not parts[0].row.student:
        marked.warnings.append(f"There is no student's name in {place}.")
    script = _marked(paper, parts[0].row.student or place, parts, [dict(each) for each in common_scales], marked)
    with_a_cell = [box for part in parts for box in part.layout.boxes]
    return replace(
        script,
        identity={heading: text for part in parts for heading, text in part.row.identity.items()},
        sheet=", ".join(part.layout.roll.title for part in parts) or None,
        missing=tuple(paper.name(*box) for box in script._boxes if box not in with_a_cell),
    )


def _marked(paper: Paper, student: str, parts: Sequence[Part], scales: Sequence[Scales], marked: Marked) -> Script:
    boxes = [box for part in parts for box in part.layout.boxes]
    filled = {part.layout.readings[column][0]: cell for part in parts for column, cell in _filled(part)}
    if _is_absent(parts):
        return replace(paper.script(student, paper.variants[0], {}, scales, boxes), variant=None, absent=True)
    try:
        variant = _variant(paper, parts, has_readings=bool(filled))
    except CaseError as error:
        fits = None
        if len(paper.variants) > 1:
            fits = only_variant_fitting(paper, _read(paper.questions, parts, scales, [])[0])
        problem = error.message + (f" (the readings fit variant {fits})" if fits else "")
        marked.problems.append(str(CaseError(problem, error.place, error.file)))
        unmarked = paper.script(student, paper.variants[0], {}, scales, boxes)
        unreadable = tuple(paper.name(*box) for box in filled)
        return replace(unmarked, variant=None, unreadable=unreadable, problem=problem, fits_variant=fits)
    said, unread = _read(paper.markers(variant or paper.variants[0]), parts, scales, marked.problems)
    script = paper.script(student, variant or paper.variants[0], said, scales, boxes)
    script = replace(script, variant=variant, unreadable=tuple(paper.name(*box) for box in unread), _unread=unread)
    return with_variant_checked(paper, script, said)


def _filled(part: Part) -> Iterator[tuple[Column, Cell]]:
    for column in part.layout.readings:
        if not _is_blank(cell := part.row.cells[column.index]):
            yield column, cell


def _is_absent(parts: Sequence[Part]) -> bool:
    """The teacher has written so, in place of the readings or of the variant."""
    written = [cell for part in parts for _, cell in _filled(part)]
    written = written or [part.row.cells[part.layout.variant.index] for part in parts if part.layout.variant]
    return bool(written) and all(_ABSENT.fullmatch(cell.text.rstrip(".")) for cell in written)


def _read(
    markers: Sequence[Marker], parts: Sequence[Part], scales: Sequence[Scales], problems: list[str]
) -> tuple[dict[Box, Said], dict[Box, Unread]]:
    """What the cells say, and those that cannot be read. The student's own scales are added to `scales`."""
    said: dict[Box, Said] = {}
    unread: dict[Box, Unread] = {}
    for part in parts:
        roll, row = part.layout.roll, part.row
        for column in part.layout.scales:
            try:
                _read_scale(markers, column, row.cells[column.index], scales)
            except CaseError as error:
                problems.append(f"{roll.place(row, column)}: {error.message}")
        for column, cell in _filled(part):
            box, unit = part.layout.readings[column]
            question, name = box
            try:
                if cell.fault:
                    raise CaseError(cell.fault)
                raw, decimal = _as_written(cell, row.decimals[column.index])
                marker = markers[question]
                said[box] = marker.parse(marker.name(name), raw, scales[question], unit, decimal)
            except CaseError as error:
                unread[box] = Unread(cell.text, roll.place(row, column), error.message)
                problems.append(f"{roll.place(row, column)}: {error.message}")
    return said, unread


def _read_scale(markers: Sequence[Marker], column: Column, cell: Cell, scales: Sequence[Scales]) -> None:
    if cell.fault:
        raise CaseError(cell.fault)
    if not _is_blank(cell) and (heading := SCALE.fullmatch(column.name)):
        question = min(max(int(heading[1] or 1), 1), len(markers)) - 1
        scales[question].update(markers[question].scales({heading[2]: f"{cell.text} {column.unit}"}))


def _variant(paper: Paper, parts: Sequence[Part], has_readings: bool) -> int | None:
    written: dict[str, Cell] = {}
    for part in parts:
        roll, column = part.layout.roll, part.layout.variant
        if part.row.overflows:
            message = "it has more cells than the header; put quotes round a value with a comma in it"
            raise CaseError(message, roll.place(part.row))
        if column:
            written[roll.place(part.row, column)] = part.row.cells[column.index]
    given = {place: cell for place, cell in written.items() if not _is_blank(cell)}
    if not given and not has_readings:
        return None
    if not written and len(paper.variants) > 1:
        raise CaseError(_NO_VARIANT, parts[0].layout.roll.place(parts[0].row))
    variants = set()
    for place, cell in (given or written or {"": Cell()}).items():
        with located(place):
            if cell.fault:
                raise CaseError(cell.fault)
            variants.add(paper.variant(cell.text))
            if len(variants) > 1:
                raise CaseError("another sheet gives this student another variant; correct one")
    (variant,) = variants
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


def _report_missing_columns(paper: Paper, layouts: Sequence[Layout], marked: Marked) -> None:
    """It is a fault in the file if a column was passed over that may be the one. Otherwise only a part was entered."""
    reported: set[str] = set()
    for layout in layouts if paper.has_fixed_total else ():
        together = [other for other in layouts if other is layout or complements(layout, other)]
        lacking = [paper.name(*box) for box in paper.asked if not any(box in other.boxes for other in together)]
        if not lacking:
            continue
        reported.update(lacking)
        words = f"no column for {listing(lacking)}, which can earn no marks until that is reviewed"
        if layout.strays:
            strays = listing((quoted(column.name) for column in layout.strays), "or")
            mend = f"if {strays} holds one, head it with the result's name"
            marked.problems.append(str(CaseError(f"there is {words}; {mend}", layout.roll.place())))
        else:
            where = f"The {layout.roll.place()} has" if layout.roll.title else "There is"
            marked.warnings.append(f"{where} {words}.")
    if partial := [quoted(script.student) for script in marked.scripts if set(script.missing) - reported]:
        marked.warnings.append(
            f"Not found on every question's sheet, and so to be reviewed: {listing(partial[:10])}. "
            "Give each student the same name or number on every sheet."
        )


def _warn_of_other_variants(marked: Marked) -> None:
    for script in marked.scripts:
        if script.fits_variant and script.variant:
            marked.warnings.append(
                f"{quoted(script.student)} is marked as variant {script.variant}, but the readings fit variant "
                f"{script.fits_variant}; check the number on the paper."
            )


def _warn_if_none_fit(paper: Paper, marked: Marked) -> None:
    """Nobody in a class gets a question mostly right if its numbers were not the ones that they had."""
    for question in range(len(paper.questions)) if paper.is_exam else ():
        tries = [readings for script in marked.scripts if (readings := script._readings_of(question))]
        shares = [sum(reading.verdict == AGREES for reading in readings) / len(readings) for readings in tries]
        if len(shares) >= _FEWEST_TO_JUDGE_BY and sum(share > 0.5 for share in shares) < 0.1 * len(shares):
            marked.warnings.append(
                f"Hardly anyone's readings fit question {question + 1}; check that this is the exam that they sat."
            )


def _warn_of_missing_senses(marked: Marked) -> None:
    readings = [reading for script in marked.scripts for reading in script.readings]
    if count := sum(NO_SENSE in (reading.advice or "") for reading in readings):
        marked.warnings.append(
            f"{counted(count, 'reading')} lost the marks for a sense that is asked. If the student gave one, type cw or "
            "ccw after the number, since a spreadsheet drops a plus sign."
        )
