"""Which result a column's heading means: by its name, or by the question's words as a form exports them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from polygon.basics.errors import CaseError
from polygon.basics.notation import plain
from polygon.marking.scripts import Box, Paper
from polygon.reading.class_file import Column
from polygon.reading.identities import is_about_marks
from polygon.reading.numbers import tidy
from polygon.reading.table import find_name
from polygon.reading.units import Unit, find_unit

Terms = frozenset[str]

# Q1, Q.2(a), "Question 3:", "4." and "5b)"
_NUMBERED = re.compile(r"(?:Q(?:uestion|n)?\.? ?)?(\d{1,3})(?: ?\([a-z]+\)|[a-z]|\.\d+)?(?:[ .:)-]+|$)", re.IGNORECASE)
_UNIT_LAST = re.compile(r"(.+?)(?:,? in |, ?| / )([^,]{1,20}?)[ ?.:]*")
_BESIDE_A_UNIT = re.compile(r"^in (?=\S)|,? *\b(?:sense|cw or ccw|(?:ccw|anticlockwise)(?: from .*)?|in words)$")
_FILLER = re.compile(
    "what|is|are|was|the|of|an|at|on|in|for|to|its|your|please|find|give|enter|write|calculate|determine"
    "|value|answer|size|magnitude"
)
_SAME = {
    "direction": "angle",
    "reaction": "force",
    "speed": "velocity",
    "omega": "angular velocity",
    "ω": "angular velocity",
    "alpha": "angular acceleration",
    "α": "angular acceleration",
}


@dataclass(frozen=True)
class Match:
    boxes: Sequence[Box]  # more than one if the heading cannot tell them apart
    unit: str
    is_exact: bool  # it has the result's own name or words


def question_number(heading: str) -> int | None:
    numbered = _NUMBERED.match(heading)
    return int(numbered[1]) if numbered else None


def terms_of(words: str) -> Terms:
    """The words that matter, each in one spelling.

    >>> sorted(terms_of("What is the direction of A?"))
    ['a', 'angle']
    """
    words = re.sub(r"'s\b|(?<!of )(?<!at )\ba (?=\w)", " ", tidy(words))
    terms = [term for term in re.findall(r"[^\W_]+'?", words.casefold()) if not _FILLER.fullmatch(term)]
    return frozenset(part for term in terms for part in _SAME.get(term, term).split())


class Headings:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.words = {box: tidy(plain(paper.questions[box[0]].words(box[1]))) for box in paper.boxes.values()}
        self.terms = {box: self._terms(box) for box in self.words}
        self.vocabulary = frozenset[str]().union(*(terms for own in self.terms.values() for terms in own))

    def _terms(self, box: Box) -> set[Terms]:
        by_name = terms_of(box[1])
        ways = {terms_of(self.words[box]), by_name}
        if result := self.paper.questions[box[0]].answers[0].results.get(box[1]):
            ways.add(by_name | terms_of(result._quantity.direction_of))  # the direction of the pin's force
        return ways - {frozenset()}

    def match(self, column: Column, question: int | None = None) -> Match | None:
        """`question`, counted from 1, decides between results that have the same words."""
        with suppress(CaseError):
            return Match([self.paper.find(column.name)], column.unit, is_exact=True)
        numbered = _NUMBERED.match(column.name)
        words = column.name[numbered.end() :] if numbered else column.name
        if " " not in column.name and numbered:  # Q2.X.mass is a name, and a wrong one
            return None
        if boxes := self._exactly(f"{words} ({column.unit})"):
            return Match(self._likeliest(boxes, question), "", is_exact=True)
        if boxes := self._exactly(words):
            return Match(self._likeliest(boxes, question), column.unit, is_exact=True)
        if is_about_marks(words):
            return None
        if parts := _UNIT_LAST.fullmatch(words):
            boxes = self._exactly(parts[1]) or self._loosely(parts[1])
            if boxes := [box for box in boxes if self._is_unit(box, parts[2])]:
                return Match(self._likeliest(boxes, question), parts[2], is_exact=False)
        if boxes := self._loosely(words):
            return Match(self._likeliest(boxes, question), column.unit, is_exact=False)
        return None

    def _exactly(self, words: str) -> list[Box]:
        boxes = [box for box, own in self.words.items() if own.casefold() == words.casefold()]
        for question, marker in enumerate(self.paper.questions):
            with suppress(CaseError):
                boxes.append((question, find_name(words, marker.names, "")))
        return sorted(set(boxes))

    def _loosely(self, words: str) -> list[Box]:
        """Those that have all their terms in the heading, whose other terms could not mean something else."""
        if re.fullmatch(r"\S+\.\S+", words):
            return []
        terms = terms_of(words)
        if same := [box for box, ways in self.terms.items() if terms in ways]:
            return same
        within = []
        for box, ways in self.terms.items():
            others = [terms - way for way in ways if len(way) > 1 and way < terms]
            if any(all(self._is_idle(box, term) for term in extra) for extra in others):
                within.append(box)
        return within

    def _is_idle(self, box: Box, term: str) -> bool:
        is_a_name = len(term) <= 2 or not term.isalpha()
        changes_the_sense = term in self.vocabulary or term in ("angular", "relative", "clockwise")
        return not (is_a_name or changes_the_sense or self._is_unit(box, term))

    def _likeliest(self, boxes: Sequence[Box], question: int | None) -> list[Box]:
        boxes = [box for box in boxes if box in self.paper.asked] or list(boxes)
        return [box for box in boxes if box[0] + 1 == question] or boxes

    def unit(self, box: Box, written: str) -> Unit | None:
        marker = self.paper.questions[box[0]]
        result = marker.answers[0].results.get(box[1])
        written = _BESIDE_A_UNIT.sub("", written)  # as the paper's box has it
        if not (result and written):
            return None
        return find_unit(written, result._quantity.dimension, marker.case._units.gravity)

    def _is_unit(self, box: Box, written: str) -> bool:
        try:
            return self.unit(box, written) is not None
        except CaseError:
            return False
