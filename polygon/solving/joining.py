"""The solutions of a case's parts, made into one record. What a later part has unchanged, it takes from the first."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from polygon.basics.notation import listing, lower_first
from polygon.drafting.board import Board, Value, with_scales_named
from polygon.drafting.marks import Figure
from polygon.questions.case import Case
from polygon.questions.inputs import quantity_of
from polygon.questions.parts import Change, Part, letter_of, part_of
from polygon.questions.ties import read_tie
from polygon.reading.entries import Entry
from polygon.reading.quantities import is_unknown
from polygon.reading.schema import Amount, Listed
from polygon.solving.trials import Trail
from polygon.topics import topic_for
from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation, Line, Remark, Step
from polygon.working.quantities import Quantity


def joined(case: Case, trail: Trail) -> Solved:
    solutions = [outcome.solved for outcome in trail if outcome.solved]
    first = solutions[0]
    if len(solutions) == 1:
        return first
    whole = replace(first, results=[], exact={}, board=Board(), analysis=Calculation(), figures=[], findings={})
    whole = replace(whole, preliminary=[], supplied=set(), stated=set(), requested=[], conditions=[], leverage={})
    whole.notes = list(dict.fromkeys(note for solved in solutions for note in solved.notes))
    whole.warnings = list(first.warnings)
    whole.left_out = list(dict.fromkeys(path for solved in solutions for path in solved.left_out))
    whole.lists_data = True
    for part, solved in zip(case._parts, solutions, strict=True):
        _Joiner(whole, first, solved, part).join()
        whole.requested = [*whole.requested, *filter(None, trail[part.number].borrowed.values())]
        whole.conditions = [*whole.conditions, _conditions(case, part, trail, solved)]
    return whole


class _Joiner:
    def __init__(self, whole: Solved, first: Solved, solved: Solved, part: Part) -> None:
        self.whole, self.first, self.solved, self.part = whole, first, solved, part
        self.prefix, self.letter = part.prefix, letter_of(part.number)
        self.figures: dict[Figure, Figure] = {}

    def named(self, quantity: Quantity) -> Quantity:
        vector = quantity.direction_of and self.prefix + quantity.direction_of
        return quantity.but(name=self.prefix + quantity.name, direction_of=vector)

    def join(self) -> None:
        whole, solved, prefix = self.whole, self.solved, self.prefix
        drawn = [move.figure for move in solved.board.moves if move.figure]
        self.figures = {figure: self._figure(figure) for figure in (*solved.figures, *solved.board.figures, *drawn)}
        whole.figures += [self.figures[each] for each in solved.figures if each in drawn or not self._is_repeat(each)]
        whole.board.figures += [self.figures[figure] for figure in solved.board.figures]
        self._join_board()
        self._join_page(whole.analysis, solved.analysis, self.first.analysis)

        whole.results += [self.named(each).but(words=f"{each.words} {self.letter}") for each in solved.results]
        whole.exact |= {prefix + name: value for name, value in solved.exact.items()}
        for name, finding in solved.findings.items():
            whole.findings[prefix + name] = replace(
                finding,
                words=f"{self.letter} {finding.words}",
                question=f"{finding.question} {self.letter}",
                rests_on=[self.named(each) for each in finding.rests_on],
            )
        whole.preliminary = [*whole.preliminary, *(self._step(step, 0, {}) for step in solved.preliminary)]
        whole.supplied |= {prefix + name for name in solved.supplied}
        whole.stated |= {prefix + name for name in solved.stated}
        whole.requested = [*whole.requested, *(prefix + name for name in solved.requested)]
        whole.leverage |= {prefix + name: leverage for name, leverage in solved.leverage.items()}
        whole.warnings += [f"{self.letter} {words}" for words in solved.warnings if words not in self.first.warnings]

    def _is_repeat(self, figure: Figure) -> bool:
        def ink(of: Figure) -> list[object]:
            return [mark for _, mark in of.marks]

        return bool(self.prefix) and any(ink(figure) == ink(other) for other in self.first.figures)

    def _figure(self, figure: Figure) -> Figure:
        steps = len(self.whole.board.steps)
        return replace(
            figure,
            name=self.prefix + figure.name,
            scale=figure.scale and replace(figure.scale, key=self.prefix + figure.scale.key),
            marks=[(step and step + steps, mark) for step, mark in figure.marks],
            serves=[self.named(each) for each in figure.serves],
            always=figure.always and not self._is_repeat(figure),
        )

    def _shared(self, page: Calculation, first: Calculation) -> dict[str, int]:
        """The values that the first part has already, each with its key there."""
        if not self.prefix:
            return {}
        both = [name for name in page.keys if name in first.keys]
        return {name: first.keys[name] for name in both if float(page.results[name]) == float(first.results[name])}

    def _join_board(self) -> None:
        whole, board = self.whole.board, self.solved.board
        start, steps = len(whole.moves), len(whole.steps)
        self._join_page(whole, board, self.first.board)
        for move, sources in zip(board.moves, whole._sources[start:], strict=True):
            figure = move.figure and self.figures[move.figure]
            whole.moves.append(replace(move, inputs=sources, figure=figure, step=move.step and move.step + steps))
        whole.outcomes += board.outcomes
        whole.results |= {self.prefix + name: Value(whole, start + key) for name, key in board.keys.items()}

    def _join_page(self, whole: Calculation, page: Calculation, first: Calculation) -> None:
        start, steps, shared = len(whole._sources), len(whole.steps), self._shared(page, first)
        earlier = {page.keys[name]: key for name, key in shared.items()}
        whole._sources += [tuple(earlier.get(key, start + key) for key in sources) for sources in page._sources]
        whole.steps += [self._step(step, start, shared) for step in page.steps]
        for name, quantity in page.quantities.items():
            own = self.prefix + name
            whole.results[own] = page.results[name]
            whole.quantities[own] = self.named(quantity)
            whole.keys[own] = start + page.keys[name]
            whole.reported_at[own] = page.reported_at[name] and page.reported_at[name] + steps
        for name, given in page.givens.items():
            whole.givens[self.prefix + name] = replace(
                given, quantity=self.named(given.quantity), key=start + given.key
            )

    def _step(self, step: Step, start: int, shared: Mapping[str, int]) -> Step:
        parts = []
        for part in step.parts:
            if isinstance(part, Line):
                found = part.quantity

                def rename(quantity: Quantity, found: Quantity = found) -> Quantity:
                    return quantity if quantity.name in shared and quantity != found else self.named(quantity)

                part = replace(part.renamed(rename), key=start + part.key)
            elif isinstance(part, Remark):
                part = Remark(
                    with_scales_named(part.words, self.prefix), None if part.key is None else start + part.key
                )
            parts.append(part)
        serves = tuple(self.named(each) for each in step.serves)
        return Step(tuple(parts), step.figure and self.figures[step.figure], serves, self.part.number)


def _conditions(case: Case, part: Part, trail: Trail, solved: Solved) -> str:
    changes = [_change_words(case, change, trail, part) for change in part.changes]
    sentences = [f"Now {listing(changes)}."] if changes else []
    return " ".join(filter(None, [*sentences, *solved.conditions]))


def _change_words(case: Case, change: Change, trail: Trail, part: Part) -> str:
    shape = change.shape.item if isinstance(change.shape, Listed) else change.shape
    entry = Entry(change.path, (), change.raw, shape)
    words = " ".join(change.path).replace("_", " ")
    if isinstance(shape, Amount):
        words = lower_first(quantity_of(entry, topic_for(case.kind)).words)
    if is_unknown(change.raw):
        return f"the {words} is unknown"
    tie, earlier = read_tie(change.raw), trail[part.number].borrowed.get(entry.name)
    if tie and earlier is not None:
        number, name = part_of(earlier)
        source = f"the {lower_first(trail[number].quantities[name].words)}" if earlier else "its value"
        return f"the {words} is {tie.words(f'{source} in {letter_of(number)}')}"
    items = change.raw if isinstance(change.raw, list | tuple) else [change.raw]
    return f"the {words} is {listing(replace(entry, raw=item).words(case._units) for item in items)}"
