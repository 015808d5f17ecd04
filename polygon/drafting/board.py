"""The record of a construction: moves that can be replayed, grouped into steps that can be read."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from polygon.drafting.actions import EXACT
from polygon.drafting.marks import Figure

T = TypeVar("T")

# Stands in a step's words for a length on paper, until the scale is known.
_PAPER_LENGTH = re.compile("\x06([^\x06]*)\x06([^\x06]*)\x06")


@dataclass(frozen=True)
class Move:
    """One use of an instrument on a figure, or arithmetic if there is none."""

    action: Callable[..., Any]
    inputs: tuple[int, ...]
    figure: Figure | None = None

    @property
    def scale(self) -> str | None:
        return self.figure.scale.key if self.figure and self.figure.scale else None


@dataclass(frozen=True)
class Step:
    words: str
    figure: Figure | None

    def told(self, scales: Mapping[str, float]) -> str:
        return _PAPER_LENGTH.sub(lambda m: f"{float(m[2]) / scales[m[1]]:.1f}\u00a0mm", self.words)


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
class _Given:
    value: complex

    def __call__(self) -> complex:
        return self.value


@dataclass(eq=False)
class Board:
    """Lengths are kept in each diagram's own units, so one record serves every scale."""

    choices: Sequence[int] = ()
    moves: list[Move] = field(default_factory=list)
    outcomes: list[Any] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    results: dict[str, Value] = field(default_factory=dict)
    reported_at: dict[str, int] = field(default_factory=dict)  # the step that gave each result
    forks: list[int] = field(default_factory=list)

    def step(self, words: str, figure: Figure | None = None) -> None:
        """Begin the next numbered step of the method."""
        self.steps.append(Step(words, figure))

    def remark(self, words: str) -> None:
        """Add to the words of the present step, once its outcome is known."""
        last = self.steps.pop()
        self.step(f"{last.words} {words}".lstrip(), last.figure)

    def record(self, action: Callable[..., Any], inputs: Sequence[Made | complex], figure: Figure | None = None) -> int:
        indices = tuple(item.index if isinstance(item, Made) else self.record(_Given(item), ()) for item in inputs)
        arguments = [self.outcomes[index] for index in indices]
        self.outcomes.append(action(*arguments) if figure is None else action(EXACT, *arguments))
        self.moves.append(Move(action, indices, figure))
        return len(self.moves) - 1

    def calculate(self, formula: Callable[..., Any], *inputs: Made | complex) -> Value:
        return Value(self, self.record(formula, inputs))

    def report(self, name: str, number: Number) -> Value:
        """Write down a result. Later steps should go on from what this returns, as a student would."""
        self.results[name] = self.calculate(operator.pos, number)
        self.reported_at[name] = len(self.steps)
        return self.results[name]

    def report_all(self, results: Mapping[str, Number]) -> None:
        """Those that depend on a measurement; the rest are only calculated."""
        for name, number in results.items():
            if isinstance(number, Value):
                self.report(name, number)

    def leading_to(self, indices: Iterable[int]) -> list[int]:
        """These moves, and all on which they depend, in order."""
        needed = set(indices)
        for index in range(max(needed, default=0), -1, -1):
            if index in needed:
                needed.update(self.moves[index].inputs)
        return sorted(needed)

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
        lists: list[list[Any]] = [self.moves, self.outcomes, self.figures, *(figure.marks for figure in self.figures)]
        lengths, kept = [len(each) for each in lists], (list(self.steps), dict(self.results), dict(self.reported_at))
        try:
            yield
        finally:
            for each, length in zip(lists, lengths, strict=True):
                del each[length:]
            self.steps, self.results, self.reported_at = kept

    def choose(self, options: Sequence[T]) -> T:
        """One of several ways to go on; `every_branch` tries them all."""
        fork = len(self.forks)
        self.forks.append(len(options))
        return options[self.choices[fork] if fork < len(self.choices) else 0]


def every_branch() -> Iterator[Board]:
    """Fresh boards, until every choice made on the earlier ones has been taken each way."""
    waiting: list[tuple[int, ...]] = [()]
    while waiting:
        taken = waiting.pop()
        board = Board(taken)
        yield board
        for fork in range(len(taken), len(board.forks)):
            before = taken + (0,) * (fork - len(taken))
            waiting += [(*before, option) for option in range(board.forks[fork] - 1, 0, -1)]
