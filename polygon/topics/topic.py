"""What a kind of problem hands to the rest of the product."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, partial
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.drafting.board import Board
from polygon.drafting.marks import Figure
from polygon.reading.quantities import Units
from polygon.reading.schema import Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import Dimension
from polygon.topics.choices import Finding
from polygon.topics.forms import Form, with_forms
from polygon.working.calculation import Calculation, Data, Step
from polygon.working.quantities import Quantity

RPM_WORDS, RPM_FACTOR = "rpm was used as rad/s", 30 / math.pi

Problem = TypeVar("Problem")


@dataclass
class Solved:
    """One solution: both answers, and what is drawn and written on the way to them."""

    results: list[Quantity]  # the quantities that can be asked for
    exact: dict[str, float]  # the analytical value of each, by name
    board: Board
    figures: list[Figure]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    analysis: Calculation = field(default_factory=Calculation)  # the analytical side's own working
    remark: str = ""  # how it stands to the other solutions
    findings: dict[str, Finding] = field(default_factory=dict)
    calculation_leads: bool = False  # the book's method is the calculation, so the drawing follows it as a check
    lists_data: bool = False  # the figures and tables do not show all the data, so the sheet lists them
    given: Callable[[], list[Figure]] = list  # for a question paper: drawn from the data, with no answer in them
    questions: Sequence[str] = ()  # what an exam asks of a case without `ask`, if not every result that is shown
    requested: Sequence[str] = ()  # the results and diagrams that the case's `show` adds to what is asked
    # A kind leaves the rest alone.
    problem: Any = None  # as the kind read it; None if any of its inputs had to be searched for
    preliminary: Sequence[Step] = ()  # the working that finds some of the inputs
    supplied: set[str] = field(default_factory=set)  # the names of those inputs
    stated: set[str] = field(default_factory=set)  # the results that [given] states
    left_out: Sequence[str] = ()  # the inputs that the case does without
    conditions: Sequence[str] = ("",)  # for each part, what it sets and is given, in words that give no answer away
    # For an input that was searched for: how much it moves for each unit of each result in [given].
    leverage: dict[str, dict[str, float]] = field(default_factory=dict)

    def words_for(self, name: str) -> str:
        """What the question calls a result or a finding."""
        words = next((quantity.words for quantity in self.results if quantity.name == name), None)
        return words or self.findings[name].question

    @property
    def diagrams(self) -> dict[str, Figure]:
        """By name. A second of the same name is free-body-2."""
        seen: Counter[str] = Counter()
        named = {}
        for figure in self.figures:
            seen[figure.name] += 1
            named[figure.name if seen[figure.name] == 1 else f"{figure.name}-{seen[figure.name]}"] = figure
        return named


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


def scaled(data: Data, factors: Mapping[Quantity, float]) -> Data:
    """The data with some of them multiplied, as a mistake would have them."""
    return {quantity: value * factors.get(quantity, 1) for quantity, value in data.items()}


def solved_instead(calculate: Callable[[Problem], Calculation], others: Mapping[str, Problem]) -> list[Mistake]:
    """Mistakes, each in words and as the problem that the student solved instead."""

    def outcomes(other: Problem) -> list[Mapping[str, float]]:
        return [calculate(other).results]

    return [mistaken(words, partial(outcomes, other)) for words, other in others.items()]


# The analytical values of each solution, found quickly and with nothing drawn: a search calls this hundreds of times.
# It may leave out whatever is not among the names that are wanted.
Equations = Callable[[Problem, Units, Collection[str]], Sequence[Mapping[str, float]]]


def equations_of(calculate: Callable[[Problem], Calculation]) -> Equations[Problem]:
    return lambda problem, units, wanted: [calculate(problem).results]


@dataclass(frozen=True)
class Topic(Generic[Problem]):
    keys: Mapping[str, Shape]
    read: Callable[[Table], Problem]
    solve: Callable[[Problem, Units], list[Solved]]
    equations: Equations[Problem]
    mistakes: Callable[[Problem, Units], Iterable[Mistake]]
    _: KW_ONLY
    sweep: Callable[[Problem, Units, int], Cycle] | None = None
    forms: Sequence[Form] = ()
    # For a further part: from the case and its values, what to put in place of data that only observe the machine.
    lasting: Callable[[Table, Mapping[str, float]], Mapping[str, float | None]] | None = None
    # For a table whose members the results already name: what stands for its key, as masses.A.mass is A.mass.
    # A lone key may have the whole name of its result here, as a train's arm is arm.speed.
    members: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def _with_forms(self) -> tuple[Record, list[Form]]:
        return with_forms(self.keys, self.forms)

    @property
    def all_keys(self) -> Mapping[str, Shape]:
        return self._with_forms[0].keys

    @property
    def all_forms(self) -> list[Form]:
        return self._with_forms[1]

    def name_of(self, path: Sequence[str]) -> str:
        """The name of an input as a result."""
        if path[0] in self.members and (len(path) > 1 or "." in self.members[path[0]]):
            return self.members[path[0]] + ".".join(path[1:])
        return ".".join(path)
