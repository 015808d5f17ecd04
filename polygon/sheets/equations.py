"""Setting an equation: stacked fractions, roots, powers and tall brackets, with its words in the margin."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from polygon.basics.formulas import MINUS, PLUS, TIMES, Bracketed, Formula, Fraction, Raised, Root, inline
from polygon.sheets.blocks import INDENT_MM, Strip, moved
from polygon.sheets.lettering import wrapped
from polygon.sheets.primitives import SMALL_MM, TEXT_MM, Path, Text, text_at

_WORDS_MM, _WORDS_LEADING_MM, _GAP_MM = 43.0, 3.3, 0.7
# In ems: the room that a line of type takes above and below its baseline, and the height of a fraction's bar.
_ABOVE, _BELOW, _AXIS = 0.8, 0.3, 0.26


@dataclass(frozen=True)
class Equation:
    """`law`, if there is one, comes before the sides with "so". The sides are joined by equals signs."""

    words: str
    law: Formula
    sides: Sequence[Formula]


@dataclass
class _Box:
    """Set type, measured from the start of its baseline."""

    width: float = 0.0
    above: float = 0.0
    below: float = 0.0
    items: list[Text | Path] = field(default_factory=list)

    def place(self, other: _Box, at: complex) -> None:
        self.items += [moved(item, at) for item in other.items]
        self.width = max(self.width, at.real + other.width)
        self.above = max(self.above, other.above - at.imag)
        self.below = max(self.below, other.below + at.imag)

    def append(self, other: _Box) -> None:
        self.place(other, self.width)


def _set(formula: Formula, size: float) -> _Box:
    if _is_flat(formula):
        text = text_at(0, inline(formula), size)
        above, below = max(text.lettering.above, _ABOVE), max(text.lettering.below, _BELOW)
        return _Box(text.lettering.width * size, above * size, below * size, [text])
    if isinstance(formula, Fraction):
        return _fraction(_set(formula.above, size), _set(formula.below, size), size)
    if isinstance(formula, Root):
        return _root(_set(formula.inside, size), size)
    if isinstance(formula, Bracketed):
        return _bracketed(_set(formula.inside, size), formula.brackets, size)
    if isinstance(formula, Raised):
        box, power = _set(formula.base, size), _set(inline(formula.power), 0.75 * size)
        box.place(power, complex(box.width + 0.05 * size, 0.35 * size - box.above))
        return box
    return _row(formula, size)


def _is_flat(formula: Formula) -> bool:
    """Whether it is one line of ordinary type."""
    if isinstance(formula, Bracketed):
        return _is_flat(formula.inside)
    if isinstance(formula, tuple):
        return all(map(_is_flat, formula))
    return isinstance(formula, str)


def _row(pieces: Sequence[Formula], size: float) -> _Box:
    box = _Box()
    flat: list[Formula] = []  # set as one run, so that it can be searched for and copied
    for piece in pieces:
        if piece in ("²", "³", "⁴", "⁵") and not flat:
            box.place(_set(piece, size), complex(box.width, _ABOVE * size - box.above))
        elif _is_flat(piece):
            flat.append(piece)
        else:
            box.append(_set(tuple(flat), size))
            box.append(_set(piece, size))
            flat = []
    box.append(_set(tuple(flat), size))
    return box


def _fraction(above: _Box, below: _Box, size: float) -> _Box:
    width, bar, clear = max(above.width, below.width) + 0.4 * size, -_AXIS * size, 0.08 * size
    box = _Box(width, items=[Path((complex(0.1 * size, bar), complex(width - 0.1 * size, bar)))])
    box.place(above, complex((width - above.width) / 2, bar - clear - above.below))
    box.place(below, complex((width - below.width) / 2, bar + 2 * clear + below.above))
    return box


def _root(inside: _Box, size: float) -> _Box:
    top, foot, start = -inside.above - 0.1 * size, inside.below - 0.1 * size, 0.7 * size
    tick = foot - 0.45 * size
    sign = (complex(0.05 * size, tick + 0.08 * size), complex(0.17 * size, tick), complex(0.36 * size, foot))
    bar = (complex(start - 0.08 * size, top), complex(start + inside.width + 0.1 * size, top))
    box = _Box(start + inside.width + 0.15 * size, 0.12 * size - top, items=[Path(sign + bar)])
    box.place(inside, start)
    return box


def _bracketed(inside: _Box, brackets: str, size: float) -> _Box:
    room, height = 0.5 * size, inside.above + inside.below
    box = _Box(inside.width + 2 * room)
    box.place(inside, room)
    for edge, inward in ((0.15 * size, 1), (box.width - 0.15 * size, -1)):
        points = []
        for k in range(13):
            bow = 0.27 * size * (k / 6 - 1) ** 2 if brackets == "()" else 0.0
            points.append(complex(edge + inward * bow, height * k / 12 - inside.above))
        if brackets == "⌈⌉":
            points.insert(0, points[0] + inward * 0.25 * size)
        box.items.append(Path(tuple(points)))
    return box


def _pieces(side: Formula, room: float) -> list[Formula]:
    """A side in pieces that each fit a line: broken before its signs, or failing that run on as text."""
    if _set(side, TEXT_MM).width <= room:
        return [side]
    for signs in ((PLUS, MINUS), (TIMES,)):
        if isinstance(side, tuple) and any(piece in signs for piece in side[1:]):
            terms: list[list[Formula]] = [[side[0]]]
            for piece in side[1:]:
                if piece in signs:
                    terms.append([])
                terms[-1].append(piece)
            return [piece for term in terms for piece in _pieces(tuple(term), room)]
    return [f" {line}" for line in wrapped(inline(side), TEXT_MM, room - 2)]


def _lines(equation: Equation, room: float) -> list[tuple[float, _Box]]:
    """Each line with its indent. Later lines begin under the first equals sign."""
    first, *others = equation.sides
    line = _set(first, TEXT_MM)
    indent = min(line.width, room / 4)
    equals = _set(" = ", TEXT_MM)
    lines = [(0.0, line)]
    if equation.law:
        *earlier, last = _pieces((equation.law, ",  so  ", first), room)
        lines = [(0.0, _set(piece, TEXT_MM)) for piece in (*earlier, last)]
    for side in others:
        whole = _set((" = ", side), TEXT_MM)
        start, line = lines[-1]
        if max(indent, start + line.width) + whole.width <= room:
            line.append(whole)
            continue
        if isinstance(side, Fraction | Root) and room - indent < whole.width <= room + _WORDS_MM:
            lines.append((room - whole.width, whole))  # it reaches back under the words, rather than be broken
            continue
        for number, piece in enumerate(_pieces(side, room - indent - equals.width)):
            box = _set(piece if number else (" = ", piece), TEXT_MM)
            start, line = lines[-1]
            if start + line.width + box.width <= room:
                line.append(box)
            else:
                lines.append((indent + equals.width if number else indent, box))
    return lines


def set_equation(equation: Equation, width: float) -> list[Strip]:
    """A strip for each line. The words stand beside the first."""
    left = INDENT_MM + _WORDS_MM + 3
    strips: list[Strip] = []
    for indent, line in _lines(equation, width - left):
        box = _Box()
        box.place(line, left + indent)
        if not strips:
            # A lone letter does not go on to a line of its own.
            words = wrapped(re.sub(r" (?=\S{1,2}$)", "\u00a0", equation.words), SMALL_MM, _WORDS_MM)
            for number, text in enumerate(words):
                drop = (number - (len(words) - 1) / 2) * _WORDS_LEADING_MM
                box.place(_set(text, SMALL_MM), complex(INDENT_MM, drop))
        items = [moved(item, 1j * (box.above + _GAP_MM / 2)) for item in box.items]
        strips.append(Strip(width, box.above + box.below + 2 * _GAP_MM, items, prose=True))
    for strip in strips[:-1][:4]:
        strip.leads = True
    return strips
