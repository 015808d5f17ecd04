"""The record of a construction: moves that can be replayed, grouped into steps that can be read."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from polygon.drafting.actions import EXACT
from polygon.drafting.marks import Figure
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression
from polygon.working.quantities import Quantity
from polygon.working.relations import worked_out

T = TypeVar("T")

# Stands in a step's words for a length on paper, until the scale is known.
_PAPER_LENGTH = re.compile("\x06([^\x06]*)\x06([^\x06]*)\x06")


@dataclass(frozen=True)
class Move:
    """One use of an instrument on a figure, or arithmetic if there is none."""

    action: Callable[..., Any]
    inputs: tuple[int, ...]
    figure: Figure | None
    step: int  # the number of the step in which it is made

    @property
    def scale(self) -> str | None:
        return self.figure.scale.key if self.figure and self.figure.scale else None


def told(words: str, scales: Mapping[str, float]) -> str:
    """The words of a step, with each length on paper filled in."""
    return _PAPER_LENGTH.sub(lambda m: f"{float(m[2]) / scales[m[1]]:.1f}\u00a0mm", words)


def with_scales_named(words: str, prefix: str) -> str:
    """For when the scales of these words have been given a prefix."""
    return _PAPER_LENGTH.sub(lambda m: on_paper(prefix + m[1], float(m[2])), words)


def on_paper(scale: str, length: float) -> str:
    return f"\x06{scale}\x06{abs(length)!r}\x06"


@dataclass(frozen=True, eq=False)
class Made:
    """The outcome of one move."""

    board: Board
    index: int


class Value(Made):
    """A number in the working. Arithmetic on it is recorded, so that a replay carries errors through."""

    def __float__(self) -> float:
        return float(self.board.outcomes[self.index])

    def __add__(self, other: Number) -> Value:
        return self.board.calculate(operator.add, self, other)

    def __sub__(self, other: Number) -> Value:
        return self.board.calculate(operator.sub, self, other)

    def __rsub__(self, other: Number) -> Value:
        return self.board.calculate(operator.sub, other, self)

    def __mul__(self, other: Number) -> Value:
        return self.board.calculate(operator.mul, self, other)

    def __truediv__(self, other: Number) -> Value:
        return self.board.calculate(operator.truediv, self, other)

    def __rtruediv__(self, other: Number) -> Value:
        return self.board.calculate(operator.truediv, other, self)

    def __pow__(self, power: float) -> Value:
        return self.board.calculate(operator.pow, self, power)

    def __neg__(self) -> Value:
        return self.board.calculate(operator.neg, self)

    def __abs__(self) -> Value:
        return self.board.calculate(abs, self)

    __radd__ = __add__
    __rmul__ = __mul__


Number = Value | float


def magnitude(number: Number) -> Number:
    return number.__abs__()


@dataclass(frozen=True)
class _Fixed:
    value: complex

    def __call__(self) -> complex:
        return self.value


class Datum(_Fixed):
    """The action that gives a value of the case itself."""


@dataclass(frozen=True)
class Worked:
    """The action of a line of working."""

    wanted: Quantity
    formula: Expression
    names: Sequence[str]

    def __call__(self, *values: Any) -> Any:
        return worked_out(self.wanted, self.formula, dict(zip(self.names, values, strict=True)))


@dataclass(frozen=True)
class ToScale:
    """The action of reading a length or an area by the second scale of a graph."""

    factor: float

    def __call__(self, reading: Any) -> Any:
        return reading * self.factor


@dataclass(eq=False)
class Board(Calculation):
    """A calculation with instruments. Its values are Values, and a value's key is the index of its move.

    Lengths are kept in each diagram's own units, so one record serves every scale.
    """

    choices: Sequence[int] = ()
    moves: list[Move] = field(default_factory=list)
    outcomes: list[Any] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    forks: list[int] = field(default_factory=list)

    def record(self, action: Callable[..., Any], inputs: Sequence[Made | complex], figure: Figure | None = None) -> int:
        indices = tuple(item.index if isinstance(item, Made) else self.record(_Fixed(item), ()) for item in inputs)
        arguments = [self.outcomes[index] for index in indices]
        self.outcomes.append(action(*arguments) if figure is None else action(EXACT, *arguments))
        self.moves.append(Move(action, indices, figure, len(self.steps)))
        self._sources.append(indices)
        return len(self.moves) - 1

    def calculate(self, formula: Callable[..., Any], *inputs: Made | complex) -> Value:
        return Value(self, self.record(formula, inputs))

    def _datum(self, value: float) -> tuple[int, Value]:
        datum = self.calculate(Datum(value))
        return datum.index, datum

    def _taken(self, value: Number, using: Sequence[Quantity]) -> tuple[int, Value]:
        taken = self.calculate(_first, value, *(self[quantity] for quantity in using))
        return taken.index, taken

    def _worked(self, wanted: Quantity, formula: Expression, value: float, inputs: Sequence[str]) -> tuple[int, Value]:
        if not self.steps:
            self.step("")
        found = self.calculate(Worked(wanted, formula, inputs), *(self.results[name] for name in inputs))
        return found.index, found

    def report(self, quantity: Quantity, value: Number, using: Sequence[Quantity] = ()) -> Value:
        reported: Value = super().report(quantity, value, using)
        return reported

    def measurements(self, name: str) -> list[int]:
        """The readings of ruler or protractor from which a result is worked out by arithmetic alone."""
        found, waiting, seen = [], [self.results[name].index], set()
        while waiting:
            if (index := waiting.pop()) not in seen:
                seen.add(index)
                if self.moves[index].figure:
                    found.append(index)
                else:
                    waiting += self.moves[index].inputs
        return sorted(found)

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Work on scrap paper: whatever is done inside is rubbed out afterwards."""
        lists: list[list[Any]] = [self.moves, self.outcomes, self._sources, self.figures]
        lists += [figure.marks for figure in self.figures]
        lengths = [len(each) for each in lists]
        tables: list[dict[str, Any]] = [self.givens, self.results, self.quantities, self.keys, self.reported_at]
        copies = [dict(table) for table in tables]
        steps = list(self.steps)
        try:
            yield
        finally:
            for each, length in zip(lists, lengths, strict=True):
                del each[length:]
            for table, copy in zip(tables, copies, strict=True):
                table.clear()
                table.update(copy)
            self.steps = steps

    def choose(self, options: Sequence[T]) -> T:
        """One of several ways to go on; `every_branch` tries them all."""
        fork = len(self.forks)
        self.forks.append(len(options))
        return options[self.choices[fork] if fork < len(self.choices) else 0]


def _first(value: Any, *others: Any) -> Any:
    return value


def every_branch() -> Iterator[Board]:
    """Fresh boards, until every choice made on the earlier ones has been taken each way."""
    waiting: list[tuple[int, ...]] = [()]
    while waiting:
        taken = waiting.pop()
        board = Board(choices=taken)
        yield board
        for fork in range(len(taken), len(board.forks)):
            before = taken + (0,) * (fork - len(taken))
            waiting += [(*before, option) for option in range(board.forks[fork] - 1, 0, -1)]
