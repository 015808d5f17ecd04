"""A formula as it is written: fractions, roots, powers and brackets round pieces of text."""

from __future__ import annotations

import re
from dataclasses import dataclass

from polygon.basics.notation import END, SUBSCRIPT, SUPERSCRIPT, plain

PLUS, MINUS, TIMES = " + ", " − ", " × "
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Fraction:
    above: Formula
    below: Formula


@dataclass(frozen=True)
class Root:
    inside: Formula


@dataclass(frozen=True)
class Raised:
    base: Formula
    power: Formula


@dataclass(frozen=True)
class Bracketed:
    inside: Formula
    brackets: str = "()"


# A tuple is a row of formulas, side by side.
Formula = str | Fraction | Root | Raised | Bracketed | tuple["Formula", ...]


def inline(formula: Formula) -> str:
    """On one line, with the brackets that this needs.

    >>> inline(Root(Fraction("T", ("3", " ", "m"))))
    '√(T / (3 m))'
    """
    if isinstance(formula, str):
        return formula
    if isinstance(formula, Fraction):
        return f"{_enclosed(formula.above)} / {_enclosed(formula.below)}"
    if isinstance(formula, Root):
        return f"√{_enclosed(formula.inside)}"
    if isinstance(formula, Raised):
        return f"{inline(formula.base)}^{_enclosed(formula.power)}"
    if isinstance(formula, Bracketed):
        return formula.brackets[0] + inline(formula.inside) + formula.brackets[1]
    return "".join(_in_row(formula, place) for place in range(len(formula)))


def _in_row(row: tuple[Formula, ...], place: int) -> str:
    """A fraction that something multiplies is bracketed, or the factor would seem to be below the line."""
    text = inline(row[place])
    is_followed = place + 1 < len(row) and row[place + 1] not in (PLUS, MINUS, " = ", ", ")
    if isinstance(row[place], Fraction) and is_followed:
        return f"({text})"
    return text


def _enclosed(formula: Formula) -> str:
    text = inline(formula)
    is_call = isinstance(formula, tuple) and len(formula) == 2 and isinstance(formula[1], Bracketed)
    if is_call or isinstance(formula, Bracketed | Root) or not re.search(r"[\s/×]", text):
        return text
    return f"({text})"


def spelt(formula: Formula) -> str:
    """As plain text, for a terminal or JSON.

    >>> from polygon.basics.notation import symbol
    >>> spelt((symbol("T", "1"), " + ", symbol("a", "CB", "r")))
    'T₁ + a^r_CB'
    """
    text = re.sub(f"{SUBSCRIPT}(\\d+){END}", lambda digits: digits[1].translate(_LOWERED), inline(formula))
    return plain(text.replace(SUBSCRIPT, "_").replace(SUPERSCRIPT, "^")).replace("\u2009", " ")
