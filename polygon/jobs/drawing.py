"""From a solution to its sheet."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import counted
from polygon.jobs.solution import Solution, solve
from polygon.presenting.contents import sheet_after, solved_sheet, step_pages
from polygon.questions.case import Case, Source, as_case
from polygon.reading.table import find_name
from polygon.sheets.pages import compose, cropped
from polygon.sheets.panel import Panel
from polygon.sheets.sheet import Sheet
from polygon.solving.solver import warnings_of


def draw(
    solution: Solution | Case | Source,
    *,
    paper: str | None = None,
    steps: bool = False,
    after_step: int | None = None,
    number: int = 1,
    show: Sequence[str] = (),
    mode: str = "solution",
    grid: bool = False,
    diagram: str | None = None,
    everything: bool = False,
) -> Sheet:
    """The worked sheet of solution `number`.

    `paper` is such as "A3" or "Letter landscape". `steps` adds a frame for each step of the
    construction; `after_step` gives the diagrams as they stand after that step instead. `show`
    adds to the case's own key of that name. `mode` may instead be "question", with a 5 mm `grid` if
    wanted, or "overlay". `diagram` names one diagram to crop out alone. `everything` shows all
    the diagrams, working and answers, and not only those that lead to what is asked.
    """
    case = as_case(solution.case if isinstance(solution, Solution) else solution, paper, show, everything)
    if mode != "solution":
        return _question(
            case, mode, grid, steps or everything or after_step is not None or number != 1 or diagram is not None
        )
    if not isinstance(solution, Solution) or case is not solution.case:
        solution = solve(case)
    with located(file=case.source):
        if not 1 <= number <= len(solution.answers):
            raise CaseError(
                f"there is no solution {number}; this case has {counted(len(solution.answers), 'solution')}"
            )
        answer = solution.answers[number - 1]
        if diagram is not None:
            with located("diagram"):
                whole = answer._solved.diagrams[find_name(diagram, answer.diagrams, "a diagram of this case")]
            figure = answer._shown.figures.get(whole, whole)
            return Sheet(
                [cropped(Panel(figure, figure.caption, after_step), answer.scales, case.title)],
                solution.warnings,
                case._files,
            )
        if after_step is None:
            blocks = solved_sheet(case, solution.answers, number, solution.readings)
        elif 0 <= after_step <= len(answer._shown.steps):
            blocks = sheet_after(case, answer, after_step)
        else:
            raise CaseError(f"there is no step {after_step}; choose one from 0 to {len(answer.method)}")
        pages = compose(blocks + (step_pages(answer) if steps else []), answer.scales, case._paper, case.title)
    return Sheet(pages, solution.warnings, case._files)


def _question(case: Case, mode: str, grid: bool, worked: bool) -> Sheet:
    from polygon.exams.papers import Head, Question

    with located(file=case.source):
        if mode not in ("question", "overlay") or worked:
            raise CaseError(
                "use solution, question or overlay; steps, --all, single diagrams and other solutions belong to the first",
                "mode",
            )
        question = Question(case)
        pages = question.pages(Head(marks=sum(question.asked.values())), grid, mode == "overlay")
    return Sheet(pages, warnings_of(question.answers), case._files)
