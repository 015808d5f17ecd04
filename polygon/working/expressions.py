"""Expressions: ordinary arithmetic on quantities, kept as a tree that can be evaluated, checked and printed.

Inside an expression, values are in SI units and angles are in radians.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from polygon.reading.units import ANGLE, RATIO, Dimension, Powers

# The value of each quantity, by its name: a number, or an array of them.
Values = Mapping[str, Any]

_ROUNDING = 1e-13


class DimensionError(TypeError):
    """Unlike things are added or equated."""


class Expression:
    @property
    def parts(self) -> tuple[Expression, ...]:
        return ()

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        """The same operation on other parts."""
        return self

    def evaluate(self, values: Values) -> Any:
        raise NotImplementedError

    def powers(self) -> Powers:
        """Its dimension, as powers of mass, length and time."""
        raise NotImplementedError

    def walk(self) -> Iterator[Expression]:
        yield self
        for part in self.parts:
            yield from part.walk()

    def swapped(self, swaps: Mapping[Expression, Expression]) -> Expression:
        """With other expressions in place of some of its quantities."""
        if not self.parts:
            return swaps.get(self, self)
        return self.rebuilt([part.swapped(swaps) for part in self.parts])

    def __add__(self, other: Term) -> Expression:
        return total([self, as_expression(other)])

    def __radd__(self, other: float) -> Expression:
        return as_expression(other) + self

    def __sub__(self, other: Term) -> Expression:
        return total([self, -as_expression(other)])

    def __rsub__(self, other: float) -> Expression:
        return as_expression(other) - self

    def __mul__(self, other: Term) -> Expression:
        return product([self, as_expression(other)])

    def __rmul__(self, other: float) -> Expression:
        return as_expression(other) * self

    def __truediv__(self, other: Term) -> Expression:
        return product([self], [as_expression(other)])

    def __rtruediv__(self, other: float) -> Expression:
        return as_expression(other) / self

    def __pow__(self, exponent: Term) -> Expression:
        if self in (ZERO, ONE) or as_expression(exponent) == ONE:
            return self
        return Power(self, as_expression(exponent))

    def __neg__(self) -> Expression:
        if self == ZERO:
            return self
        return Negated(self)


Term = Expression | float


def in_radians(value: Any, dimension: Dimension) -> Any:
    """Angles are degrees everywhere but inside an expression."""
    if dimension is ANGLE:
        return np.radians(value)
    return value


@dataclass(frozen=True)
class Constant(Expression):
    value: float
    text: str = ""  # in place of its figures
    dimension: Dimension = RATIO

    def evaluate(self, values: Values) -> Any:
        return in_radians(np.float64(self.value), self.dimension)

    def powers(self) -> Powers:
        return self.dimension.powers


ZERO, ONE, PI = Constant(0), Constant(1), Constant(math.pi, "π")


def degrees(angle: float) -> Constant:
    """A fixed angle, as in 180° − 2α."""
    return Constant(angle, dimension=ANGLE)


def as_expression(term: Term) -> Expression:
    if isinstance(term, Expression):
        return term
    if term < 0:
        return -Constant(-term)
    return Constant(term)


def common_powers(terms: Sequence[Expression]) -> Powers:
    """The one dimension of things that are added or compared. Zero suits any."""
    found = {term.powers() for term in terms if term != ZERO}
    if len(found) > 1:
        raise DimensionError(f"these powers of mass, length and time do not match: {sorted(found)}")
    return found.pop() if found else RATIO.powers


@dataclass(frozen=True)
class Grouped(Expression):
    """A factor that is printed whole, as the book has it, and not merged into one large fraction."""

    inside: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return (self.inside,)

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        if not parts[0].parts:
            return parts[0]
        return Grouped(parts[0])

    def evaluate(self, values: Values) -> Any:
        return self.inside.evaluate(values)

    def powers(self) -> Powers:
        return self.inside.powers()


@dataclass(frozen=True)
class Negated(Expression):
    inside: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return (self.inside,)

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return -parts[0]

    def evaluate(self, values: Values) -> Any:
        return -self.inside.evaluate(values)

    def powers(self) -> Powers:
        return self.inside.powers()

    def __neg__(self) -> Expression:
        return self.inside


@dataclass(frozen=True)
class Sum(Expression):
    terms: tuple[Expression, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.terms

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return total(parts)

    def evaluate(self, values: Values) -> Any:
        terms = [term.evaluate(values) for term in self.terms]
        whole = sum(terms, np.float64(0))
        if np.ndim(whole) == 0 and abs(whole) < _ROUNDING * sum(map(abs, terms)):
            return np.float64(0)
        return whole

    def powers(self) -> Powers:
        return common_powers(self.terms)


@dataclass(frozen=True)
class Series(Sum):
    """Σ: a term like `pattern` for each of several things. `Relation.over` says which."""

    pattern: Expression = ZERO
    common: tuple[Expression, ...] = ()

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return replace(self, terms=tuple(parts))

    def powers(self) -> Powers:
        return common_powers([self.pattern, *self.terms])


def sigma(pattern: Expression, common: Sequence[Expression] = ()) -> Expression:
    """The sum of this for each of several things; the `common` quantities are the same for all."""
    return Series((), pattern, tuple(common))


def total(terms: Sequence[Expression]) -> Expression:
    flat: list[Expression] = []
    for term in terms:
        if type(term) is Sum:
            flat += term.terms
        elif term != ZERO:
            flat.append(term)
    if len(flat) > 1:
        return Sum(tuple(flat))
    return flat[0] if flat else ZERO


@dataclass(frozen=True)
class Product(Expression):
    above: tuple[Expression, ...]
    below: tuple[Expression, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.above + self.below

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return product(parts[: len(self.above)], parts[len(self.above) :])

    def evaluate(self, values: Values) -> Any:
        above = math.prod(factor.evaluate(values) for factor in self.above)
        below = math.prod(factor.evaluate(values) for factor in self.below)
        return np.divide(above, below)

    def powers(self) -> Powers:
        mass, length, time = 0.0, 0.0, 0.0
        for sign, factors in ((1, self.above), (-1, self.below)):
            for factor in factors:
                own = factor.powers()
                mass, length, time = mass + sign * own[0], length + sign * own[1], time + sign * own[2]
        return round(mass, 6), round(length, 6), round(time, 6)


def product(above: Sequence[Expression], below: Sequence[Expression] = ()) -> Expression:
    """One fraction, with any minus sign in front of it and plain numbers first."""
    top: list[Expression] = []
    bottom: list[Expression] = []
    is_negative = False
    for factors, same_side, other_side in ((above, top, bottom), (below, bottom, top)):
        for factor in factors:
            if isinstance(factor, Negated):
                factor, is_negative = factor.inside, not is_negative
            if isinstance(factor, Product):
                same_side += factor.above
                other_side += factor.below
            elif factor != ONE:
                same_side.append(factor)
    if ZERO in top:
        return ZERO
    whole: Expression = Product(_numbers_first(top), _numbers_first(bottom))
    if len(top) <= 1 and not bottom:
        whole = top[0] if top else ONE
    return -whole if is_negative else whole


def _numbers_first(factors: Sequence[Expression]) -> tuple[Expression, ...]:
    return tuple(sorted(factors, key=lambda factor: (not isinstance(factor, Constant), factor == PI)))


@dataclass(frozen=True)
class Power(Expression):
    base: Expression
    exponent: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.base, self.exponent

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return parts[0] ** parts[1]

    def evaluate(self, values: Values) -> Any:
        return np.float_power(self.base.evaluate(values), self.exponent.evaluate(values))

    def powers(self) -> Powers:
        if not isinstance(self.exponent, Constant):
            return common_powers([ONE, self.base, self.exponent])
        mass, length, time = (round(power * self.exponent.value, 6) for power in self.base.powers())
        return mass, length, time


@dataclass(frozen=True)
class Function:
    """Such as sin. Calling it with expressions gives an expression."""

    name: str
    calculate: Callable[..., Any]
    takes_any_dimension: bool = False
    keeps_dimension: bool = False
    at_zero: Expression | None = None

    def __call__(self, *arguments: Term) -> Expression:
        parts = tuple(map(as_expression, arguments))
        if self.at_zero is not None and parts == (ZERO,):
            return self.at_zero
        return Applied(self, parts)


@dataclass(frozen=True)
class Applied(Expression):
    function: Function
    arguments: tuple[Expression, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.arguments

    def rebuilt(self, parts: Sequence[Expression]) -> Expression:
        return self.function(*parts)

    def evaluate(self, values: Values) -> Any:
        return self.function.calculate(*(argument.evaluate(values) for argument in self.arguments))

    def powers(self) -> Powers:
        powers = common_powers(self.arguments)
        if self.function.keeps_dimension:
            return powers
        if not self.function.takes_any_dimension:
            common_powers([ONE, *self.arguments])
        return RATIO.powers
