"""What the sheet shows: the diagrams and the working that lead to what is wanted, traced back through the record."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from polygon.basics.notation import Grid
from polygon.drafting.board import Board
from polygon.drafting.marks import Figure
from polygon.questions.case import Case
from polygon.questions.parts import part_of
from polygon.solving.asking import result_names, wanted_by
from polygon.solving.basis import CALCULATED, DERIVED, basis_of
from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation, Given, Line, Part, Remark, Step

_FOUND = "the value found above"
UNEXPLAINED = "the solution of the equations of the problem"


@dataclass(frozen=True)
class Shown:
    results: list[str]
    findings: list[str]
    figures: dict[Figure, Figure]  # each as it is shown: with the marks of the steps below, numbered as they are
    givens: list[Given]
    steps: list[Step]  # of the construction, with its arithmetic
    analysis: list[Step]  # of the analytical side, without the arithmetic that is among the steps already


def select(case: Case, solved: Solved) -> Shown:
    wanted, names = _wanted(case, solved), result_names(solved)
    findings = [name for name in solved.findings if name in wanted]
    drawings = [figure for name, figure in solved.diagrams.items() if name in wanted and name not in names]
    optional = {number for number, step in enumerate(solved.board.steps, 1) if step.serves}
    if case._everything:
        drawings, optional = list(solved.figures), set()
    elif not case._ask:
        drawings += [figure for figure in solved.figures if not part_of(figure.name)[0]]
        optional = {number for number in optional if solved.board.steps[number - 1].part}
    goals = [name for name in wanted if name in names]
    goals += [quantity.name for name in findings for quantity in solved.findings[name].rests_on]

    board, analysis = solved.board, solved.analysis
    drawn = [index for index, move in enumerate(board.moves) if move.figure in drawings and move.step not in optional]
    needed = set(board.leading_to([*drawn, *_keys(board, goals)]))
    checked = set(analysis.leading_to(_keys(analysis, goals)))
    reached = {*goals, *_names(board, needed)}
    figures = _figures(solved, drawings, needed, reached)
    finished = _steps_that_finish(board, figures)
    drawn = [index for index, move in enumerate(board.moves) if move.figure and move.step in finished]
    needed = set(board.leading_to([*needed, *drawn]))

    told = needed - _worked_already(solved, checked)
    used = {board.moves[index].step for index in told - _data(board)}
    busy = {move.step for index, move in enumerate(board.moves) if move.figure} | _steps_with_lines(board)
    busy |= {number for number, step in enumerate(board.steps, 1) if step.figure}
    steps = _kept(board.steps, told, used | finished, busy, reached)
    copies = {figure: _renumbered(figure, steps) for figure in figures}
    construction = [replace(step, figure=copies.get(step.figure)) for step in steps if step]

    written = lines_in(construction)
    fresh = set(checked)
    if not solved.calculation_leads:
        fresh -= {line.key for line in lines_in(analysis.steps) if _repeats(line, written)}
    used = {number for number, step in enumerate(analysis.steps, 1) if _has_line_among(step, fresh)}
    reached |= _names(analysis, checked)
    check = [step for step in _kept(analysis.steps, fresh, used, _steps_with_lines(analysis), reached) if step]
    check = [step for step in check if not _only_repeats_a_table(step, construction)]
    check += _unexplained(solved, goals, [*lines_in(solved.preliminary), *written, *lines_in(check)])

    inputs = {name for line in lines_in(check) for name in line.inputs}
    givens = {name: given for name, given in board.givens.items() if given.key in needed}
    givens |= {name: given for name, given in analysis.givens.items() if name in inputs and name not in givens}
    results = sorted((name for name in wanted if name in names), key=lambda name: part_of(name)[0])
    listed = [given for given in givens.values() if given.listed]
    return Shown(results, findings, copies, listed, construction, check)


def lines_in(steps: Sequence[Step]) -> list[Line]:
    return [part for step in steps for part in step.parts if isinstance(part, Line)]


def _wanted(case: Case, solved: Solved) -> list[str]:
    wanted = wanted_by(case, solved)
    if case._everything:
        return [*result_names(solved), *solved.findings]
    if case._ask:
        return wanted
    usual = [quantity.name for quantity in solved.results if quantity.shown]
    first = [name for name in [*usual, *solved.findings] if not part_of(name)[0]]
    return [name for name in [*result_names(solved), *solved.findings] if name in first or name in wanted]


def _keys(calculation: Calculation, names: Sequence[str]) -> list[int]:
    return [calculation.keys[name] for name in names if name in calculation.keys]


def _names(calculation: Calculation, keys: Collection[int]) -> set[str]:
    return {name for name, key in calculation.keys.items() if key in keys}


def _worked_already(solved: Solved, checked: Collection[int]) -> set[int]:
    """Where the calculation comes first, the drawing need not repeat its arithmetic on the data."""
    if not solved.calculation_leads:
        return set()
    written = [line for line in lines_in(solved.analysis.steps) if line.key in checked]
    repeats = [line for line in lines_in(solved.board.steps) if _repeats(line, written)]
    return {line.key for line in repeats if not solved.board.measurements(line.quantity.name)}


def _data(board: Board) -> set[int]:
    return {given.key for given in board.givens.values()}


def _figures(solved: Solved, drawings: Sequence[Figure], needed: Collection[int], reached: set[str]) -> list[Figure]:
    moves = solved.board.moves
    constructed = {move.figure for move in moves}
    measured = {moves[index].figure for index in needed}
    figures = []
    for figure in solved.figures:
        is_picture = figure not in constructed and not figure.serves
        explains = any(quantity.name in reached for quantity in figure.serves)
        if figure in drawings or figure in measured or figure.always or is_picture or explains:
            figures.append(figure)
    return figures


def _steps_that_finish(board: Board, figures: Collection[Figure]) -> set[int]:
    """A figure that is shown is drawn whole, but for any step that needs a figure that is not."""
    is_possible: list[bool] = []
    blocked = set()
    for move in board.moves:
        on_sheet = move.figure is None or move.figure in figures
        is_possible.append(on_sheet and all(is_possible[index] for index in move.inputs))
        if move.figure and not is_possible[-1]:
            blocked.add(move.step)
    own = {number for number, step in enumerate(board.steps, 1) if step.figure in figures and not step.serves}
    return own - blocked


def _steps_with_lines(calculation: Calculation) -> set[int]:
    return {number for number, step in enumerate(calculation.steps, 1) if lines_in([step])}


def _has_line_among(step: Step, keys: Collection[int]) -> bool:
    return any(line.key in keys for line in lines_in([step]))


def _kept(
    steps: Sequence[Step], needed: Collection[int], used: set[int], busy: set[int], reached: set[str]
) -> list[Step | None]:
    """Each step with its needed parts, or None. A step of mere words goes with the one that follows it."""
    kept: list[Step | None] = []
    next_is_shown = False
    for number, step in reversed(list(enumerate(steps, 1))):
        if number == len(steps) or steps[number].part != step.part:
            next_is_shown = max((each for each in busy if 0 < each <= number), default=0) in used
        if number in busy or step.serves:
            next_is_shown = number in used or any(quantity.name in reached for quantity in step.serves)
        parts = tuple(part for part in step.parts if _is_needed(part, needed))
        is_shown = next_is_shown or number in used
        kept.append(replace(step, parts=parts) if is_shown and parts else None)
    return kept[::-1]


def _is_needed(part: Part, needed: Collection[int]) -> bool:
    if isinstance(part, Grid):
        return True
    if isinstance(part, Remark) and part.key is None:
        return bool(part.words)
    return part.key in needed


def _renumbered(figure: Figure, steps: Sequence[Step | None]) -> Figure:
    numbers = [0, *accumulate(step is not None for step in steps)]
    marks = [(numbers[step], mark) for step, mark in figure.marks if step == 0 or steps[step - 1]]
    return replace(figure, marks=marks)


def _repeats(line: Line, written: Sequence[Line]) -> bool:
    def law(of: Line) -> object:
        return of.relation.general if of.relation else of.how

    return any(other.quantity == line.quantity and law(other) == law(line) for other in written)


def _only_repeats_a_table(step: Step, construction: Sequence[Step]) -> bool:
    shown = [part for each in construction for part in each.parts]
    tables = [part for part in step.parts if isinstance(part, Grid)]
    return bool(tables) and not lines_in([step]) and all(table in shown for table in tables)


def _unexplained(solved: Solved, goals: Sequence[str], written: Sequence[Line]) -> list[Step]:
    """A result that was worked out, but has no line of its own, still says where it is from."""
    explained = {line.quantity.name for line in written}
    lines = [
        Line(quantity, solved.exact[quantity.name], -1, how=_FOUND if quantity.name in solved.supplied else UNEXPLAINED)
        for quantity in solved.results
        if quantity.name in goals
        and quantity.name not in explained
        and basis_of(quantity, solved) in (DERIVED, CALCULATED)
    ]
    by_part = groupby(sorted(lines, key=_part_of_line), _part_of_line)
    return [Step(tuple(own), part=part) for part, own in by_part]


def _part_of_line(line: Line) -> int:
    return part_of(line.quantity.name)[0]
