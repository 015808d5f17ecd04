"""What a kind of problem hands to the rest of the product."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from polygon.drafting.board import Board
from polygon.drafting.marks import Figure
from polygon.errors import CaseError
from polygon.notation import Grid
from polygon.reading.quantities import Units
from polygon.reading.schema import Shape
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, Dimension, Unit

RPM_WORDS, RPM_FACTOR = "rpm was used as rad/s", 30 / math.pi

Problem = TypeVar("Problem")


@dataclass(frozen=True)
class Asked:
    """One result of a problem."""

    name: str
    words: str
    dimension: Dimension
    size: float = 0.0  # what is large for it in this problem: agreement, and zero, are judged against this
    direction: bool = False  # an angle that wraps at 360°
    of: str = ""  # the result that this is the direction of
    signed: bool = False  # the sign is a sense, which a reading may leave out
    shown: bool = True  # listed on the sheet even when nobody has measured it
    unit: Unit | None = None  # to show it in, if not the case's own for the dimension
    agreement: float = 1e-6  # between the two methods; looser for what is read off a plotted curve


def vector(name: str, words: str, dimension: Dimension, size: float = 0.0, shown: bool = True) -> list[Asked]:
    """A result and its direction."""
    direction = Asked(f"{name}.angle", f"{words}: direction", ANGLE, direction=True, of=name, shown=shown)
    return [Asked(name, words, dimension, size, shown=shown), direction]


@dataclass
class Working:
    """One solution: both answers, and what is drawn and tabulated on the way to them."""

    asked: list[Asked]
    exact: dict[str, float]
    board: Board
    figures: list[Figure]
    tables: list[Grid] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    remark: str = ""  # how it stands to the other solutions
    findings: dict[str, str] = field(default_factory=dict)  # answers that are words
    lists_data: bool = False  # the figures and tables do not show all the data, so the sheet lists them
    given: Callable[[], list[Figure]] = list  # for a question paper: drawn from the data, with no answer in them
    questions: Sequence[str] = ()  # what an exam asks, if not every result that is shown


@dataclass
class Cycle:
    """A problem followed through a cycle. The first column is what is varied."""

    columns: dict[str, tuple[Dimension, NDArray[np.float64]]]
    figures: Callable[[], list[Figure]]
    notes: list[str]
    warnings: list[str]


@dataclass(frozen=True)
class Mistake:
    """What a student who makes it would find: a set of values for each solution. Results left out could be anything."""

    words: str
    outcomes: Sequence[Mapping[str, float]]


def mistaken(words: str, calculate: Callable[[], Sequence[Mapping[str, float]]]) -> Mistake:
    """A mistake that makes the problem unsolvable leaves no numbers to explain."""
    try:
        return Mistake(words, calculate())
    except (CaseError, ArithmeticError):
        return Mistake(words, ())


def solved_instead(calculate: Callable[[Problem], Mapping[str, float]], others: Mapping[str, Problem]) -> list[Mistake]:
    """Mistakes, each in words and as the problem that the student solved instead."""

    def outcomes(other: Problem) -> list[Mapping[str, float]]:
        return [calculate(other)]

    return [mistaken(words, partial(outcomes, other)) for words, other in others.items()]


@dataclass(frozen=True)
class Topic(Generic[Problem]):
    keys: Mapping[str, Shape]
    read: Callable[[Table], Problem]
    solve: Callable[[Problem, Units], list[Working]]
    mistakes: Callable[[Problem, Units], Iterable[Mistake]]
    sweep: Callable[[Problem, Units, int], Cycle] | None = None
