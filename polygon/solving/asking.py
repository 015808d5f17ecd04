"""What a case asks of its solution: results, answers in words, and drawings."""

from __future__ import annotations

from collections.abc import Iterable

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.questions.case import Case
from polygon.reading.table import find_name
from polygon.topics.topic import Solved

_MOST_ASKED = 8


def asked_by(case: Case, solved: Solved) -> list[str]:
    """The case's `ask`; or without it, what its exam paper asks."""
    if not case._ask:
        return examined(case, solved)
    known = [*_answer_names(solved), *solved.diagrams]
    asked: list[str] = []
    with located("ask"):
        for written in case._ask:
            name = _known(case, written, known)
            if name in asked:
                raise CaseError(f'"{name}" is asked twice; remove one')
            asked.append(name)
    return asked


def _known(case: Case, written: str, known: Iterable[str]) -> str:
    try:
        return find_name(written, dict.fromkeys(known), "a result or a diagram of this case")
    except CaseError as error:
        if not case._posed.left_out:
            raise
        lacking = listing(case._posed.left_out, "or")
        raise CaseError(
            f"{error.message.rstrip('?')}. If it needs {lacking}, which the case leaves out, give that"
        ) from None


def examined(case: Case, solved: Solved) -> list[str]:
    """The results and findings for which an exam paper has a box."""
    if case._scheme.marks:
        return _results(solved, case._scheme.marks, "marking.marks")
    if case._ask and (boxes := [name for name in asked_by(case, solved) if name in _answer_names(solved)]):
        return boxes
    if case._measured:
        return _results(solved, case._measured, 'measured."{}"')
    shown = [quantity.name for quantity in solved.results if quantity.shown]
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
