"""From a case to its answers, in one pass: both solutions, what is shown of them, scales, and tolerances."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.errors import CaseError, DisagreementError, located
from polygon.basics.notation import plain
from polygon.drafting.scales import read_scale
from polygon.questions.case import Case
from polygon.reading.quantities import Units
from polygon.reading.table import find_name
from polygon.sheets.fitting import scales_for
from polygon.solving.answers import Answer, answer_from
from polygon.solving.stages import solutions_of


def drafts_of(case: Case) -> list[Answer]:
    """Every answer, found both ways and cross-checked. They have no scales yet, and so no tolerances."""
    try:
        solutions = solutions_of(case)
    except (DisagreementError, ArithmeticError):
        # Rounding swamps both methods when the sizes are absurd, and that is no fault of either.
        if sizes := case._units.extreme():
            raise CaseError(
                f"no drawing can be made with values as extreme as {sizes}; check them and their units"
            ) from None
        raise
    return [answer_from(case, solved, number) for number, solved in enumerate(solutions, 1)]


def answers_to(case: Case, held: Mapping[str, float]) -> tuple[Answer, ...]:
    """At the case's own scales, or those `held`, and for the rest the largest that suit the paper."""
    if not all(1e-30 < scale < 1e30 for scale in held.values()):
        raise CaseError("a scale must be more than zero; take it from an answer", "scales")
    drafts = drafts_of(case)
    given = given_scales(case._scales, drafts, case._units, "sheet.scales") | dict(held)
    return tuple(draft._at(sheet_scales(case, draft, given)) for draft in drafts)


def sheet_scales(case: Case, answer: Answer, given: Mapping[str, float]) -> dict[str, float]:
    shown = answer._shown.figures
    others = [figure for figure in answer._solved.figures if figure not in shown]
    return scales_for(list(shown.values()), case._paper, given, others)


def given_scales(
    written: Mapping[str, object], answers: Sequence[Answer], units: Units, place: str
) -> dict[str, float]:
    """Scales that someone has chosen, by the names of the diagrams."""
    figures = [figure for answer in answers for figure in answer._solved.figures]
    scales = {figure.scale.key: figure.scale for figure in figures if figure.scale}
    given = {}
    for name, raw in written.items():
        with located(f"{place}.{name}"):
            key = find_name(name, scales, "a diagram of this case")
            given[key] = read_scale(raw, scales[key], units)
    return given


def warnings_of(answers: Sequence[Answer]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(plain(warning) for answer in answers for warning in answer._solved.warnings))
