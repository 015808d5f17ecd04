"""What a case asks of its solution: results, answers in words, and drawings."""

from __future__ import annotations

from collections.abc import Iterable

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.questions.case import Case
from polygon.questions.parts import Part, part_of
from polygon.reading.table import find_name
from polygon.topics import topic_for
from polygon.topics.topic import Solved

_MOST_ASKED = 8


def asked_by(case: Case, solved: Solved) -> list[str]:
    """The case's `ask`, or without it what its exam paper asks; and then what its further parts ask."""
    asked = [] if case._ask else _usually_asked(case, solved)
    listed: list[str] = []
    for part in case._parts:
        with located(part.place("ask")):
            for written in part.ask:
                name = _known(case, solved, part, written)
                if name in listed:
                    raise CaseError(f'"{name}" is asked twice; remove one')
                listed.append(name)
        if part.number and not (part.ask or part.given):  # it asks what the first part does, but for its unknowns
            again = [part.prefix + name for name in [*asked, *listed] if name not in solved.supplied]
            listed += [name for name in again if name in _answer_names(solved) or name in solved.diagrams]
    return list(dict.fromkeys([*asked, *listed]))


def _known(case: Case, solved: Solved, part: Part, written: str) -> str:
    names = [*_answer_names(solved), *solved.diagrams]
    if part.number and not part_of(written)[0]:
        known = {own: name for name in names for number, own in [part_of(name)] if number == part.number}
    else:
        known = {name: name for name in names}
    shortened = topic_for(case.kind).name_of(written.split("."))  # an input may be asked by its whole path
    try:
        return known[
            find_name(shortened if shortened in known else written, known, "a result or a diagram of this case")
        ]
    except CaseError as error:
        if not solved.left_out:
            raise
        lacking = listing(solved.left_out, "or")
        raise CaseError(
            f"{error.message.rstrip('?')}. If it needs {lacking}, which the case leaves out, give that"
        ) from None


def examined(case: Case, solved: Solved) -> list[str]:
    """The results and findings for which an exam paper has a box."""
    if case._scheme.marks:
        return _usually_asked(case, solved)
    answers = _answer_names(solved)
    return [name for name in asked_by(case, solved) if name in answers] or _usually_asked(case, solved)


def _usually_asked(case: Case, solved: Solved) -> list[str]:
    if case._scheme.marks:
        return _results(solved, case._scheme.marks, "marking.marks")
    if case._measured:
        return _results(solved, case._measured, 'measured."{}"')
    shown = [quantity.name for quantity in solved.results if quantity.shown and not part_of(quantity.name)[0]]
    return list(solved.questions) or shown[:_MOST_ASKED]


def wanted_by(case: Case, solved: Solved) -> list[str]:
    """All that the sheet must answer: what is asked, what earns marks or has a reading, and what `show` adds."""
    marked = _results(solved, case._scheme.marks, "marking.marks")
    read = _results(solved, case._measured, 'measured."{}"')
    return list(dict.fromkeys([*asked_by(case, solved), *marked, *read, *solved.requested]))


def result_names(solved: Solved) -> list[str]:
    return [quantity.name for quantity in solved.results]


def _answer_names(solved: Solved) -> list[str]:
    return list(dict.fromkeys([*result_names(solved), *solved.findings]))


def _results(solved: Solved, written: Iterable[str], place: str) -> list[str]:
    names = []
    for name in written:
        with located(place.format(name)):
            names.append(find_name(name, _answer_names(solved), "a result of this case"))
    return list(dict.fromkeys(names))
