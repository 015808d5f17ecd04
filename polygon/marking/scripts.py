"""A paper, and one student's script of it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from polygon.basics.errors import CaseError
from polygon.basics.notation import plain
from polygon.marking.marker import Marker, Said
from polygon.marking.verdicts import Reading
from polygon.marking.written import Scales
from polygon.reading.files import quoted
from polygon.reading.table import find_name
from polygon.reading.units import Unit
from polygon.solving.answers import Answer

Box = tuple[int, str]  # a question, counted from 0, and the name of one of its results


@dataclass(frozen=True)
class Unread:
    """A cell that could not be read."""

    text: str
    place: str
    why: str


@dataclass(frozen=True)
class Script:
    """One student's work, marked. If it could not be marked at all, `problem` says why."""

    student: str | None
    variant: int | None
    readings: tuple[Reading, ...]
    out_of: float
    unreadable: tuple[str, ...]  # the names of the results whose cells could not be read
    _markers: Sequence[Marker] = field(repr=False)
    identity: Mapping[str, str] = field(default_factory=dict)  # the file's names, numbers and addresses, by heading
    sheet: str | None = None  # of a workbook that has several
    problem: str | None = None
    _boxes: Sequence[Box] = field(default=(), repr=False)  # those that count towards `out_of`
    missing: tuple[str, ...] = ()  # the names of the results that count, but for which the file has no cell
    absent: bool = False  # the file says so
    fits_variant: int | None = None  # if its readings are those of a variant that it is not entered under
    _unread: Mapping[Box, Unread] = field(default_factory=dict, repr=False)

    @property
    def marks(self) -> float:
        return sum(reading.marks for reading in self.readings)

    @property
    def _has_mark(self) -> bool:
        """To have none is not the same as nil."""
        return not (self.problem or self.absent)

    @property
    def _is_blank(self) -> bool:
        return not (self.readings or self.unreadable)

    @property
    def _to_review(self) -> list[str]:
        """The names of the results on which a person should decide."""
        if not self._has_mark or self._is_blank:
            return []
        return [*(reading.name for reading in self.readings if reading.review), *self.unreadable, *self.missing]

    def _name_of(self, box: Box) -> str:
        return _name(box, len(self._markers))

    def _answer_to(self, question: int) -> Answer:
        """The solution that the student's readings were held against."""
        readings = self._readings_of(question)
        return self._answer_of(readings[0]) if readings else self._markers[question].answers[0]

    def _marker_of(self, reading: Reading) -> Marker:
        return self._markers[(reading.question or 1) - 1]

    def _answer_of(self, reading: Reading) -> Answer:
        return self._marker_of(reading).answers[reading.solution - 1]

    def _readings_of(self, question: int) -> list[Reading]:
        return [reading for reading in self.readings if (reading.question or 1) == question + 1]

    def to_dict(self) -> dict[str, Any]:
        keys = ("student", "variant", "marks", "out_of", "unreadable", "sheet", "problem")
        added = ("missing", "absent", "fits_variant")
        return {key: getattr(self, key) for key in (*keys, *added)} | {"identity": dict(self.identity)}


def _name(box: Box, questions: int) -> str:
    return f"Q{box[0] + 1}.{box[1]}" if questions > 1 else box[1]


@dataclass
class Marked:
    scripts: list[Script] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)  # in the order of the file
    warnings: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Paper:
    """What is being marked: a marker for each question of each variant. A lone case has only the variant None."""

    variants: Sequence[int | None]
    markers: Callable[[int | None], Sequence[Marker]]
    is_exam: bool = False

    @property
    def questions(self) -> Sequence[Marker]:
        """Those of the first variant, which asks what every other does."""
        return self.markers(self.variants[0])

    def name(self, question: int, result: str) -> str:
        return _name((question, result), len(self.questions))

    @cached_property
    def asked(self) -> list[Box]:
        """In the order of the paper."""
        return [(question, name) for question, marker in enumerate(self.questions) for name in marker.questions]

    @property
    def has_fixed_total(self) -> bool:
        """Otherwise a script is out of whatever the file has columns for."""
        return self.is_exam or bool(self.questions[0].scheme.marks)

    @cached_property
    def boxes(self) -> dict[str, Box]:
        """By name. The Q1. may be left off where nothing else is so named."""
        every = [(question, name) for question, marker in enumerate(self.questions) for name in marker.names]
        counts = Counter(name for _, name in every)
        boxes = {f"Q{question + 1}.{name}": (question, name) for question, name in every if self.is_exam}
        return boxes | {name: (question, name) for question, name in every if counts[name] == 1}

    @cached_property
    def _by_words(self) -> dict[str, Box | None]:
        found: dict[str, Box | None] = {}
        for question, name in set(self.boxes.values()):
            words = plain(self.questions[question].words(name)).casefold()
            found[words] = None if words in found else (question, name)
        return found

    def find(self, written: str) -> Box:
        """By its name; or by the question's own words for it, which a form's columns are likely to have."""
        what = "a result of this exam" if self.is_exam else "a result of this case"
        try:
            return self.boxes[find_name(written, self.boxes, what)]
        except CaseError:
            if box := self._by_words.get(written.strip().casefold()):
                return box
            raise

    def unit_in_box(self, box: Box) -> Unit | None:
        """An exam's paper prints the unit beside each answer."""
        result = self.questions[box[0]].answers[0].results.get(box[1])
        return result._shown_in if result and self.is_exam else None

    def variant(self, written: object) -> int | None:
        if len(self.variants) == 1 and (not self.is_exam or written in (None, "")):
            return self.variants[0]
        number = re.fullmatch(
            r"(?:(?:v|variant|version|set|paper)[ -]?)?(\d{1,6})(?:[.,]0+)?", str(written), re.IGNORECASE
        )
        if not number or int(number[1]) not in self.variants:
            complaint = "no variant is given" if written in (None, "") else f"{quoted(written)} is not a variant"
            raise CaseError(f"{complaint}; give one from 1 to {len(self.variants)}")
        return int(number[1])

    def script(
        self,
        student: str | None,
        variant: int | None,
        said: Mapping[Box, Said],
        scales: Sequence[Scales],
        boxes: Sequence[Box],
    ) -> Script:
        """`boxes` are those that the student could have filled in."""
        markers, readings = self.markers(variant), []
        for question, marker in enumerate(markers):
            own = {name: each for (k, name), each in said.items() if k == question}
            number = question + 1 if len(markers) > 1 else None
            for reading in marker.judge_said(own, scales[question]):
                name = self.name(question, reading.name)
                readings.append(replace(reading, name=name, student=student, question=number))
        if self.has_fixed_total:
            boxes = [(question, name) for question, marker in enumerate(markers) for name in marker.questions]
        out_of = sum(markers[question].worth(name) for question, name in boxes)
        return Script(student, variant, tuple(readings), out_of, (), markers, _boxes=boxes)
