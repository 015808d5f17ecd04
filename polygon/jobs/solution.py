"""A solved case: the same shape for every kind of problem."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from polygon.basics.errors import located
from polygon.marking.verdicts import Reading
from polygon.presenting.console import solution_text
from polygon.questions.case import FORMAT, Case, Source, as_case
from polygon.solving.answers import Answer, Result
from polygon.solving.solver import answers_to, warnings_of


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
        return solution_text(self.case.title, self.answers, self.readings, self.warnings)


def solve(
    case: Case | Source,
    *,
    show: Sequence[str] = (),
    scales: Mapping[str, float] | None = None,
    everything: bool = False,
) -> Solution:
    """Solve by construction and by equations, and raise DisagreementError unless the two agree.

    `scales` holds diagrams to the scales of another answer, so that the two can be compared.
    With `everything`, the working and the sheet hold all that can be found, and not only what the case asks.
    """
    case = as_case(case, show=show, everything=everything)
    with located(file=case.source):
        answers = answers_to(case, scales or {})
        return Solution(case, answers, _judged(case, answers), warnings_of(answers))


def _judged(case: Case, answers: Sequence[Answer]) -> tuple[Reading, ...]:
    """The case's own readings. This also checks its bands and marks."""
    if not (case._measured or case._scheme.bands or case._scheme.marks):
        return ()
    from polygon.marking.marker import Marker

    return Marker(case, answers).judge(case._measured, place="measured")
