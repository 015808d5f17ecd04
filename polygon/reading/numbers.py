"""A strict reader of numbers: every usual spelling, and no guess between two."""

from __future__ import annotations

import re

from polygon.basics.errors import CaseError
from polygon.reading.files import quoted

_TIDY = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "—": "-",
        "‑": "-",
        "⁄": "/",
        "º": "°",
        "˚": "°",
        "′": "'",
        "’": "'",
        "″": '"',
        "”": '"',
    }
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
)
_NARROWED = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_DECIMAL = r"\d+(?:[.,]\d+)?"
_MINUTES = re.compile(rf"(\d+) ?° ?({_DECIMAL}) ?'(?: ?({_DECIMAL}) ?(?:\"|''))?")
_FRACTION = re.compile(rf"(?:(\d+)[ -])?({_DECIMAL}) ?/ ?({_DECIMAL})")
_DIGITS = re.compile(r"(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?")
_POWER = re.compile(r"[eE]([-+]?\d+)| ?[x×*] ?10(?: ?\^ ?([-+]?\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")


def tidy(text: str) -> str:
    """One spelling for minus signs, degree signs, primes, spaces and full-width forms."""
    return " ".join(text.translate(_NARROWED).translate(_TIDY).split())


def split_number(text: str, decimal: str = "") -> tuple[float, str]:
    """The number that the text begins with, and the rest.

    `decimal` is the decimal mark where the file has shown which it uses.
    """
    rest = tidy(text)
    sign = -1 if rest.startswith("-") else 1
    if rest.startswith(("-", "+")):
        rest = rest[1:].lstrip()
    if found := _MINUTES.match(rest):
        whole, minutes, seconds = (_plain(part or "0", decimal) for part in found.groups())
        if minutes >= 60 or seconds >= 60:
            raise CaseError(f"{quoted(text)} has 60 or more minutes or seconds; carry them over")
        return sign * (whole + minutes / 60 + seconds / 3600), "°" + rest[found.end() :]
    if found := _FRACTION.match(rest):
        whole, above, below = (_plain(part or "0", decimal) for part in found.groups())
        if below == 0:
            raise CaseError(f"{quoted(text)} divides by zero; correct the fraction")
        return sign * (whole + above / below), rest[found.end() :].strip()
    if not (found := _DIGITS.match(rest)):
        raise CaseError(f"{quoted(text)} does not begin with a number; write it in figures")
    digits, rest = _plain(found[0], decimal), rest[found.end() :]
    if power := _POWER.match(rest):
        exponent = next(part for part in power.groups() if part).translate(_RAISED)
        digits, rest = digits * float(f"1e{exponent}"), rest[power.end() :]
    return sign * digits, rest.strip()


def _plain(digits: str, decimal: str) -> float:
    bare = re.sub("[ ']", "", digits).rstrip(".")
    marks = re.findall("[.,]", bare)
    grouping = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", bare)
    if len(marks) > 1:
        if not grouping:
            raise CaseError(f"{quoted(digits)} is not a number; write it with one decimal point")
        bare = bare.replace(grouping[1], "")
    elif grouping and marks[0] != (decimal or ".") and not re.search("[ ']", digits):
        as_decimal = bare.replace(",", ".").rstrip("0").rstrip(".")
        raise CaseError(
            f"{quoted(digits)} is ambiguous: the {'comma' if ',' in bare else 'point'} may mark thousands "
            f"or decimals; write {re.sub('[.,]', '', bare)} or {as_decimal}"
        )
    return float(bare.replace(",", "."))
