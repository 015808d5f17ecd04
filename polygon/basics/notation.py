"""How symbols, numbers, lists and tables are written.

Italics, bold and subscripts are marked with control characters. The readers strip those from
everything a user types, so a user's text can never turn into markup.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

ITALIC, SUBSCRIPT, BOLD, SUPERSCRIPT, END = "\x01", "\x02", "\x03", "\x05", "\x04"
_MARKUP = re.compile("[\x01-\x05]")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Grid:
    """A table. `align` has a letter for each column, l, c or r; the last letter serves for the rest."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str = "lr"
    wide: bool = False  # as wide as a portrait page, whatever it holds
    leads: bool = False  # stays on the page of what follows it


def italic(text: str) -> str:
    return f"{ITALIC}{text}{END}"


def bold(text: str) -> str:
    return f"{BOLD}{text}{END}"


def symbol(letter: str, below: str = "", above: str = "") -> str:
    """An italic letter with its subscript and superscript."""
    raised = f"{SUPERSCRIPT}{above}{END}" if above else ""
    return italic(letter) + raised + (f"{SUBSCRIPT}{below}{END}" if below else "")


def plain(text: str) -> str:
    return _MARKUP.sub("", text).replace("\u00a0", " ")


def figures(value: float, digits: int = 4, *, trim: bool = True) -> str:
    """A number to so many significant figures, with a real minus sign."""
    if value == 0:
        return "0"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    suffix = ""
    if -5 <= power <= 7:
        text = f"{value:.{max(digits - 1 - power, 0)}f}"
    else:
        text, suffix = mantissa, "×10" + str(power).translate(_RAISED)
    if trim and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace("-", "−") + suffix


def in_thousands(value: float, digits: int = 4) -> str:
    """Like `figures`, but with a very large or small number in a power of a thousand.

    >>> in_thousands(2.1e11), in_thousands(0.000045), in_thousands(52360.0)
    ('210×10⁹', '45×10⁻⁶', '52360')
    """
    if value == 0 or 1e-4 <= abs(value) < 1e6:
        return figures(value, digits)
    power = 3 * (int(f"{value:.{digits - 1}e}".split("e")[1]) // 3)
    return f"{figures(value / 10.0**power, digits)}×10{str(power).translate(_RAISED)}"


def degrees(angle: float, places: int = 1, *, trim: bool = True) -> str:
    """A direction, from 0° up to 360°."""
    text = f"{round(angle, places) % 360:.{places}f}"
    return (text.rstrip("0").rstrip(".") if trim and places else text) + "°"


def sense(value: float) -> str:
    return "ccw" if math.copysign(1, value) > 0 else "cw"


def listing(items: Iterable[str], last: str = "and") -> str:
    """'A', 'A and B', 'A, B and C'."""
    *head, tail = list(items) or [""]
    return f"{', '.join(head)} {last} {tail}" if head else tail


def lower_first(words: str) -> str:
    """Words to go inside a sentence. A name, such as Kennedy's, Coriolis or AB, keeps its capital."""
    if re.match(r"Coriolis|[A-Z]\w*['’]s\b|[A-Z](?![a-z])", words):
        return words
    return words[:1].lower() + words[1:]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
