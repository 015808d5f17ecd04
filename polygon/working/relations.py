"""A named relation between quantities, which can be solved for any that it holds once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from polygon.reading.units import ANGLE
from polygon.working.expressions import (
    Applied,
    Constant,
    DimensionError,
    Expression,
    Grouped,
    Negated,
    Power,
    Product,
    Series,
    Sum,
    Term,
    as_expression,
    common_powers,
    product,
    total,
)
from polygon.working.functions import INVERSES, ln
from polygon.working.quantities import Quantity

Swaps = Mapping[Quantity, Term]


@dataclass(frozen=True, eq=False)
class Relation:
    """left = right. The two sides must have the same dimension.

    >>> from polygon.reading.units import LENGTH, SPEED, VELOCITY
    >>> v = Quantity("velocity", "v", "Velocity", VELOCITY)
    >>> omega = Quantity("omega", "ω", "Angular velocity", SPEED)
    >>> r = Quantity("radius", "r", "Radius", LENGTH)
    >>> rim = Relation("Speed of a rim", v, omega * r)
    >>> float(rim.value(omega, {v: 6.0, r: 0.5}))
    12.0
    >>> Relation("Speed of a rim", v, omega / r)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    polygon.working.expressions.DimensionError: Speed of a rim: ...
    """

    words: str
    left: Expression
    right: Expression
    source: Relation | None = field(default=None, repr=False)  # the general relation, of which this is one use

    def __post_init__(self) -> None:
        try:
            common_powers([self.left, self.right])
        except DimensionError as error:
            raise DimensionError(f"{self.words}: {error}") from None

    @property
    def general(self) -> Relation:
        return self.source or self

    @cached_property
    def quantities(self) -> list[Quantity]:
        return list(dict.fromkeys(quantities_in(self.left) + quantities_in(self.right)))

    def where(self, swaps: Swaps) -> Relation:
        """With other quantities or expressions in place of some of its own. A term that is made 0 drops out."""
        if strays := [quantity.name for quantity in swaps if quantity not in self.quantities]:
            raise KeyError(f"{self.words} has no {strays}")
        return Relation(self.words, _swapped(self.left, swaps), _swapped(self.right, swaps), self.general)

    def of(self, owner: str, *quantities: Quantity) -> Relation:
        """With these quantities, or all of them, taken as those of one mass, link or position."""
        return self.where({quantity: quantity.of(owner) for quantity in quantities or self.quantities})

    def over(self, members: Sequence[str | Swaps]) -> Relation:
        """With a term of each Σ for each member, which is the name of an owner or its own quantities."""
        left, right = _expanded(self.left, members), _expanded(self.right, members)
        return replace(self, left=left, right=right, source=self.general)

    def solved_for(self, wanted: Quantity) -> Expression:
        """The formula for one quantity. Roots are positive, and inverse functions take their principal values."""
        if wanted not in self._formulas:
            self._formulas[wanted] = self._rearranged(wanted)
        return self._formulas[wanted]

    @cached_property
    def _formulas(self) -> dict[Quantity, Expression]:
        return {}

    def _rearranged(self, wanted: Quantity) -> Expression:
        if (quantities_in(self.left) + quantities_in(self.right)).count(wanted) != 1:
            raise ValueError(f"{self.words} must hold {wanted.name} exactly once to be rearranged for it")
        side, other = self.left, self.right
        if wanted not in quantities_in(side):
            side, other = other, side
        while side != wanted:
            side, other = _undone(side, other, wanted)
        return other

    def value(self, wanted: Quantity, known: Mapping[Quantity, Any]) -> Any:
        """One quantity from the others, with nothing written down. They may be arrays."""
        values = {quantity.name: value for quantity, value in known.items()}
        return worked_out(wanted, self.solved_for(wanted), values)


def worked_out(wanted: Quantity, formula: Expression, values: Mapping[str, Any]) -> Any:
    with np.errstate(all="ignore"):
        value = formula.evaluate(values)
    if wanted.dimension is ANGLE:
        return np.degrees(value)
    return value


def quantities_in(expression: Expression) -> list[Quantity]:
    return [part for part in expression.walk() if isinstance(part, Quantity)]


def _swapped(expression: Expression, swaps: Swaps) -> Expression:
    return expression.swapped({old: as_expression(new) for old, new in swaps.items()})


def _expanded(expression: Expression, members: Sequence[str | Swaps]) -> Expression:
    if not isinstance(expression, Series):
        return expression.rebuilt([_expanded(part, members) for part in expression.parts])
    own = [quantity for quantity in quantities_in(expression.pattern) if quantity not in expression.common]
    terms = []
    for member in members:
        swaps = {quantity: quantity.of(member) for quantity in own} if isinstance(member, str) else member
        terms.append(_swapped(expression.pattern, swaps))
    return expression.rebuilt(terms)


def _undone(side: Expression, other: Expression, wanted: Quantity) -> tuple[Expression, Expression]:
    """Take the outermost operation of one side across to the other."""
    place = next(k for k, part in enumerate(side.parts) if wanted in quantities_in(part))
    inner = side.parts[place]
    if isinstance(side, Grouped):
        return inner, other
    if isinstance(side, Negated):
        return inner, -other
    if isinstance(side, Sum):
        rest = _without(side.terms, place)
        if isinstance(inner, Negated):
            return inner.inside, total([*rest, -other])
        return inner, total([other, *(-term for term in rest)])
    if isinstance(side, Product):
        if place < len(side.above):
            return inner, product([other, *side.below], _without(side.above, place))
        return inner, product(side.above, [other, *_without(side.below, place - len(side.above))])
    if isinstance(side, Power):
        if inner is side.exponent:
            return inner, ln(other) / ln(side.base)
        if isinstance(side.exponent, Constant):
            return inner, other ** (1 / side.exponent.value)
        return inner, other ** (1 / side.exponent)
    if isinstance(side, Applied) and side.function in INVERSES:
        return inner, INVERSES[side.function](other)
    raise ValueError(f"{wanted.name} is inside a function that cannot be undone")


def _without(parts: Sequence[Expression], place: int) -> list[Expression]:
    return [*parts[:place], *parts[place + 1 :]]
