"""A solved case: the same shape for every kind of problem."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from polygon.answers import Answer, Result, answer_from
from polygon.case import FORMAT, Case, Source, as_case
from polygon.contents import choose_sheet_scales
from polygon.errors import located
from polygon.marking.marker import Marker
from polygon.marking.verdicts import Reading
from polygon.notation import plain
from polygon.topics.topic import Working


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


def solve(case: Case | Source, *, show: Sequence[str] = (), scales: Mapping[str, float] | None = None) -> Solution:
    """Solve by construction and by equations, and raise DisagreementError unless the two agree.

    `scales` holds diagrams to the scales of another answer, so that the two can be compared.
    """
    case = as_case(case, show=show)
    with located(file=case.source):
        workings = case._work()
        return solution_at(
            case, workings, [choose_sheet_scales(case, workings, k + 1, scales or {}) for k in range(len(workings))]
        )


def solution_at(case: Case, workings: Sequence[Working], scales: Sequence[Mapping[str, float]]) -> Solution:
    answers = tuple(
        answer_from(working, number, case._units, own, case._scheme.hand)
        for number, (working, own) in enumerate(zip(workings, scales, strict=True), 1)
    )
    warnings = dict.fromkeys(plain(warning) for working in workings for warning in working.warnings)
    return Solution(case, answers, Marker(case, answers).judge(case._measured, place="measured"), tuple(warnings))
