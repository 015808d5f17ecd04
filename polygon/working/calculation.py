"""A calculation as it is written down: what is given, and numbered steps of words, tables and lines of arithmetic."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, lower_first
from polygon.working.expressions import Expression
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation, quantities_in, worked_out

Data = Mapping[Quantity, float]  # as a case states them


@dataclass(frozen=True)
class Given:
    quantity: Quantity
    value: float
    listed: bool  # at the head of the working; not if a table or a figure has it already
    key: int


@dataclass(frozen=True)
class Line:
    """One line of arithmetic: a relation used for one quantity, or words for how a value was searched out."""

    quantity: Quantity
    value: float
    key: int
    relation: Relation | None = None
    inputs: Mapping[str, float] = field(default_factory=dict)
    how: str = ""

    def renamed(self, rename: Callable[[Quantity], Quantity]) -> Line:
        if self.relation is None:
            return replace(self, quantity=rename(self.quantity))
        swaps = {quantity: rename(quantity) for quantity in self.relation.quantities}
        inputs = {new.name: self.inputs[old.name] for old, new in swaps.items() if old.name in self.inputs}
        return replace(self, quantity=rename(self.quantity), relation=self.relation.where(swaps), inputs=inputs)


@dataclass(frozen=True)
class Remark:
    words: str
    key: int | None = None  # of the value that it states, if it is worth saying only when that is used


Part = Remark | Line | Grid


@dataclass(frozen=True)
class Step:
    parts: tuple[Part, ...]
    figure: Any = None  # the figure on which it draws, if the calculation is on a drawing board
    serves: tuple[Quantity, ...] = ()  # a step without arithmetic is shown when one of these is needed
    part: int = 0  # of the question, if it has several


@dataclass(eq=False)
class Calculation:
    """Each value has a key, and remembers the keys of the values from which it came.

    >>> from polygon.reading.units import ACCELERATION, FORCE, MASS
    >>> force = Quantity("force", "F", "Force", FORCE)
    >>> mass = Quantity("mass", "m", "Mass", MASS)
    >>> rate = Quantity("acceleration", "a", "Acceleration", ACCELERATION)
    >>> page = Calculation()
    >>> page.given(force, 30.0), page.given(mass, 4.0)
    (30.0, 4.0)
    >>> page.find(rate, Relation("Newton's second law", force, mass * rate))
    7.5
    """

    steps: list[Step] = field(default_factory=list)
    givens: dict[str, Given] = field(default_factory=dict)
    # By name, for every quantity that is known so far: its value, itself, its key, and the step that gave it.
    results: dict[str, Any] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    keys: dict[str, int] = field(default_factory=dict)
    reported_at: dict[str, int] = field(default_factory=dict)
    _sources: list[tuple[int, ...]] = field(default_factory=list)

    def __getitem__(self, quantity: Quantity) -> Any:
        return self.results[quantity.name]

    def __contains__(self, quantity: Quantity) -> bool:
        return quantity.name in self.results

    # Words

    def step(self, words: str, figure: Any = None, serves: Sequence[Quantity] = ()) -> None:
        """Begin the next numbered step of the method."""
        self.steps.append(Step((Remark(words),), figure, tuple(serves)))

    def remark(self, words: str, about: Quantity | None = None) -> None:
        """Add to the words of the present step. Words `about` a quantity are left out when it is not needed."""
        self._write(Remark(words, self.keys[about.name] if about else None))

    def tabulate(self, table: Grid, step: int | None = None) -> None:
        """Add a table to the present step, or to an earlier one by its number."""
        self._write(table, step)

    def _write(self, part: Part, step: int | None = None) -> None:
        if not self.steps:
            self.step("")
        place = (step or len(self.steps)) - 1
        self.steps[place] = replace(self.steps[place], parts=(*self.steps[place].parts, part))

    # Values

    def given(self, quantity: Quantity, value: float, listed: bool = True) -> Any:
        """A datum, exactly as the case states it."""
        if quantity.name not in self.givens:
            self._keep(quantity, *self._datum(value))
            self.givens[quantity.name] = Given(quantity, value, listed, self.keys[quantity.name])
        return self[quantity]

    def take(self, data: Data) -> None:
        for quantity, value in data.items():
            self.given(quantity, value)

    def report(self, quantity: Quantity, value: Any, using: Sequence[Quantity] = ()) -> Any:
        """A value that needs no line of its own, being measured or shown in a table. Go on from what this returns."""
        return self._keep(quantity, *self._taken(value, using))

    def searched(self, quantity: Quantity, value: Any, how: str, using: Sequence[Quantity] = ()) -> Any:
        """A value that no formula gives. `how` completes "x = …", as in "the least root of the frequency equation"."""
        value = self.report(quantity, value, using)
        self._write(Line(quantity, float(value), self.keys[quantity.name], how=how))
        return value

    def find(self, wanted: Quantity, relation: Relation, otherwise: CaseError | None = None) -> Any:
        """Solve a relation for one quantity, the others being known. `otherwise` is raised if it has no answer."""
        formula = relation.solved_for(wanted)
        inputs = {quantity.name: float(self[quantity]) for quantity in quantities_in(formula)}
        value = float(worked_out(wanted, formula, inputs))
        if not (math.isfinite(value) and wanted.low <= value <= wanted.high):
            raise otherwise or CaseError(f"these data give no possible {lower_first(wanted.words)}; check them")
        self._keep(wanted, *self._worked(wanted, formula, value, list(inputs)))
        self._write(Line(wanted, value, self.keys[wanted.name], relation, inputs))
        return self[wanted]

    def leading_to(self, keys: Iterable[int]) -> list[int]:
        """These values, and all on which they depend, in order."""
        needed = set(keys)
        for key in range(max(needed, default=0), -1, -1):
            if key in needed:
                needed.update(self._sources[key])
        return sorted(needed)

    def _keep(self, quantity: Quantity, key: int, value: Any) -> Any:
        name = quantity.name
        if self.quantities.get(name, quantity).dimension is not quantity.dimension:
            raise TypeError(f"two different quantities are both named {name}")
        self.results[name] = value
        self.quantities[name] = quantity
        self.keys[name] = key
        self.reported_at[name] = len(self.steps)
        return value

    # Each of these gives a new key and the value to go on with. A drawing board records them as moves.

    def _datum(self, value: float) -> tuple[int, Any]:
        return self._taken(value, ())

    def _taken(self, value: Any, using: Sequence[Quantity]) -> tuple[int, Any]:
        self._sources.append(tuple(self.keys[quantity.name] for quantity in using))
        return len(self._sources) - 1, float(value)

    def _worked(self, wanted: Quantity, formula: Expression, value: float, inputs: Sequence[str]) -> tuple[int, Any]:
        return self._taken(value, [self.quantities[name] for name in inputs])
