"""A solved case: the same shape for every kind of problem."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from polygon.answers import Answer, Result, answer_from
from polygon.case import FORMAT, Case, Source, as_case
from polygon.contents import choose_sheet_scales
from polygon.errors import located
from polygon.marking.verdicts import Reading, judge
from polygon.topics import topic_for


@dataclass(frozen=True, eq=False)
class Solution:
    """Every valid answer to a case. `solution["X.mass"]` is a result of the first."""

    case: Case
    answers: tuple[Answer, ...]
    readings: tuple[Reading, ...]
    warnings: tuple[str, ...]

    def __getitem__(self, name: str) -> Result:
        return self.answers[0].results[name]

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints: SI units, and angles in degrees."""
        return {
            "format": FORMAT,
            "kind": self.case.kind,
            "title": self.case.title,
            "file": self.case.source or None,
            "solutions": [answer.to_dict() for answer in self.answers],
            "readings": [reading.to_dict() for reading in self.readings],
            "warnings": list(self.warnings),
        }

    def __str__(self) -> str:
        from polygon.console import solution_text

        return solution_text(self.case.title, self.answers, self.readings, self.warnings)


def solve(case: Case | Source, *, show: Sequence[str] = ()) -> Solution:
    """Solve by construction and by equations, and raise DisagreementError unless the two agree."""
    case = as_case(case, show=show)
    with located(file=case.source):
        workings = topic_for(case.kind).solve(case._problem, case._units)
        answers = tuple(
            answer_from(working, number, case._units, choose_sheet_scales(case, workings, number))
            for number, working in enumerate(workings, 1)
        )
        with located("measured"):
            readings = judge(case._measured, answers, case._units)
    warnings = dict.fromkeys(warning for working in workings for warning in working.warnings)
    return Solution(case, answers, readings, tuple(warnings))
