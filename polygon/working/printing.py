"""An expression as a book prints it: in symbols, or with numbers put in for them."""

from __future__ import annotations

import fractions
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from polygon.basics.formulas import MINUS, PLUS, TIMES, Bracketed, Formula, Fraction, Raised, Root
from polygon.basics.notation import ITALIC, figures, italic
from polygon.reading.units import ANGLE
from polygon.working import functions
from polygon.working.expressions import PI, Applied, Constant, Expression, Grouped, Negated, Power, Product, Series, Sum
from polygon.working.quantities import Quantity

_THIN_SPACE = "\u2009"
_SMALL_POWERS = {2.0: "²", 3.0: "³", 4.0: "⁴", 5.0: "⁵"}
_OF_ANGLES = (functions.sin, functions.cos, functions.tan)
_ENCLOSING = {functions.size: "||", functions.rounded_up: "⌈⌉"}

# The figures and unit of a quantity, given whether an angle may stand there in degrees.
Numbers = Callable[[Quantity, bool], str]


@dataclass(frozen=True)
class Printer:
    """Without `numbers`, it prints symbols. An angle is in degrees only where no radians are implied."""

    numbers: Numbers | None = None

    def formula(self, expression: Expression, in_degrees: bool = False) -> Formula:
        if isinstance(expression, Quantity):
            return self.numbers(expression, in_degrees) if self.numbers else expression.symbol
        if isinstance(expression, Constant):
            return _constant(expression)
        if isinstance(expression, Grouped):
            return self.formula(expression.inside, in_degrees)
        if isinstance(expression, Negated):
            return "−", self._factor(expression.inside, in_degrees)
        if isinstance(expression, Series) and not self.numbers:
            return f"Σ{_THIN_SPACE}", self._factor(expression.pattern, in_degrees)
        if isinstance(expression, Sum):
            return self._sum(expression.terms, in_degrees)
        if isinstance(expression, Product):
            return self._product(expression, in_degrees)
        if isinstance(expression, Power):
            return self._power(expression)
        assert isinstance(expression, Applied)
        return self._applied(expression, in_degrees)

    def _sum(self, terms: Sequence[Expression], in_degrees: bool) -> Formula:
        if not terms:
            return "0"
        row = [self.formula(terms[0], in_degrees)]
        for term in terms[1:]:
            if isinstance(term, Negated):
                row += [MINUS, self._factor(term.inside, in_degrees)]
            else:
                row += [PLUS, self._factor(term, in_degrees)]
        return tuple(row)

    def _factor(self, expression: Expression, in_degrees: bool) -> Formula:
        """Bracketed if it is a sum or a negative number."""
        while isinstance(expression, Grouped):
            expression = expression.inside
        formula = self.formula(expression, in_degrees)
        if isinstance(expression, Series) and not self.numbers:
            return formula
        if isinstance(expression, Sum | Negated) or _is_negative(formula):
            return Bracketed(formula)
        return formula

    def _product(self, expression: Product, in_degrees: bool) -> Formula:
        angles_above, angles_below = sum(map(_is_angle, expression.above)), sum(map(_is_angle, expression.below))
        is_ratio_of_angles = angles_above == angles_below > 0
        # An angle times a plain number is still an angle; but π among the factors means radians.
        is_angle = in_degrees and angles_above == angles_below + 1 and PI not in expression.parts
        in_degrees = is_ratio_of_angles or is_angle
        above = self._factors(expression.above, in_degrees, alone=bool(expression.below))
        if not expression.below:
            return above
        return Fraction(above, self._factors(expression.below, in_degrees, alone=True))

    def _factors(self, factors: Sequence[Expression], in_degrees: bool, alone: bool) -> Formula:
        if not factors:
            return "1"
        if len(factors) == 1 and alone:
            return self.formula(factors[0], in_degrees)
        row: list[Formula] = []
        for place, factor in enumerate(factors):
            would_run_together = place and (_names_a_line(factors[place - 1]) or _names_a_line(factor))
            if self.numbers or isinstance(factor, Constant) or would_run_together:
                sign = TIMES
            else:
                sign = _THIN_SPACE
            if row and factor != PI:
                row.append(sign)
            row.append(self._factor(factor, in_degrees))
        return tuple(row)

    def _power(self, expression: Power) -> Formula:
        base, exponent = expression.base, expression.exponent
        if exponent == Constant(0.5):
            return Root(self.formula(base))
        small = _SMALL_POWERS.get(exponent.value) if isinstance(exponent, Constant) else None
        if small and isinstance(base, Applied) and base.function in _OF_ANGLES:
            return self._applied(base, False, small)
        formula = self.formula(base)
        is_simple = isinstance(formula, str) and not _is_negative(formula) and not set("\u00a0×°Σ") & set(formula)
        if not (is_simple or isinstance(formula, Bracketed)):
            formula = Bracketed(formula)
        if small:
            return formula, small
        return Raised(formula, self.formula(exponent))

    def _applied(self, expression: Applied, in_degrees: bool, power: str = "") -> Formula:
        function = expression.function
        in_degrees = function in _OF_ANGLES or (in_degrees and function.keeps_dimension)
        arguments = [self.formula(argument, in_degrees) for argument in expression.arguments]
        if function is functions.exp:
            return Raised(italic("e"), arguments[0])
        if function is functions.atan2:
            return function.name, Bracketed(Fraction(*arguments))
        if function in _ENCLOSING:
            return Bracketed(arguments[0], _ENCLOSING[function])
        if len(arguments) == 1 and isinstance(arguments[0], str) and not _is_negative(arguments[0]):
            return f"{function.name}{power}{_THIN_SPACE}{arguments[0]}"
        row = [piece for argument in arguments for piece in (", ", argument)]
        return function.name + power, Bracketed(tuple(row[1:]))


def _names_a_line(factor: Expression) -> bool:
    """Such as BC, which beside ω would look like two more factors."""
    if isinstance(factor, Power):
        factor = factor.base
    return isinstance(factor, Quantity) and re.match(f"{ITALIC}[A-Za-z]['′\\d]*[A-Za-z]", factor.symbol) is not None


def _is_angle(expression: Expression) -> bool:
    if isinstance(expression, Quantity | Constant):
        return expression.dimension is ANGLE
    if isinstance(expression, Product):
        return sum(map(_is_angle, expression.above)) == sum(map(_is_angle, expression.below)) + 1
    if isinstance(expression, Power) or (isinstance(expression, Applied) and not expression.function.keeps_dimension):
        return False
    return bool(expression.parts) and all(map(_is_angle, expression.parts))


def _constant(constant: Constant) -> str:
    if constant.text:
        return constant.text
    if constant.dimension is ANGLE:
        return f"{figures(constant.value, 6)}°"
    if round(constant.value, 6) != constant.value:
        ratio = fractions.Fraction(constant.value).limit_denominator(12)
        if abs(ratio - constant.value) < 1e-12:
            return str(ratio)
    return figures(constant.value, 6)


def _is_negative(formula: Formula) -> bool:
    return isinstance(formula, str) and formula.startswith("−")
