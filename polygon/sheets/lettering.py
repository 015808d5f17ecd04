"""Text as glyph outlines, so that it is the same everywhere and its box is known exactly."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

from polygon.basics.notation import BOLD, END, ITALIC, SUBSCRIPT, SUPERSCRIPT, plain
from polygon.sheets.glyphs import EM, FONT_SETTING, FONTS, Glyph, font_at, glyph_of, has_glyph

_SCRIPT_SIZE, _DROP, _RISE = 0.72, -0.2, 0.38


@dataclass(frozen=True)
class Lettering:
    """A line of text one em high, starting at the origin of its baseline."""

    text: str
    glyphs: tuple[tuple[Glyph, float, float, float], ...]  # each with its x, y and size
    width: float
    above: float
    below: float


def use_font(path: str) -> None:
    """Name a font for the characters that the usual two lack. Worker processes inherit it."""
    os.environ[FONT_SETTING] = path
    for cached in (font_at, glyph_of, letter):
        cached.cache_clear()
    font_at(len(FONTS))


def lacking(texts: Iterable[str]) -> list[str]:
    """A warning, if no font has some of these characters."""
    missing = [c for c in dict.fromkeys("".join(texts)) if not (c.isspace() or c.isascii()) and not has_glyph(c)]
    mend = f"name a font that has them with --font FILE, or in the environment as {FONT_SETTING}"
    return [f"The fonts lack {' '.join(missing[:12])}, drawn as boxes; {mend}."] * bool(missing)


@cache
def _styled(character: str, style: str) -> str:
    """The italic or bold form of a letter, which a mathematical font keeps as a character of its own."""
    if (character, style) == ("h", "ITALIC"):
        return "ℎ"
    name = unicodedata.name(character, "").replace("LATIN ", "").replace("GREEK ", "").replace("LETTER ", "")
    try:
        return unicodedata.lookup(f"MATHEMATICAL {style} {name}")
    except KeyError:
        return character


@lru_cache(maxsize=8192)
def letter(text: str) -> Lettering:
    glyphs: list[tuple[Glyph, float, float, float]] = []
    modes: list[str] = []
    x, above, below = 0.0, 0.68, 0.02
    raised_from: float | None = None
    reach = 0.0
    for character in text:
        if character in (ITALIC, BOLD, SUBSCRIPT, SUPERSCRIPT):
            if character == SUBSCRIPT and raised_from is not None:
                x = raised_from  # a subscript stands under the superscript before it
            raised_from = x if character == SUPERSCRIPT else None
            modes.append(character)
            continue
        if character == END:
            modes, x = modes[:-1], reach
            continue
        if SUPERSCRIPT not in modes:
            raised_from = None
        if ITALIC in modes or BOLD in modes:
            character = _styled(character, "ITALIC" if ITALIC in modes else "BOLD")
        glyph = glyph_of(" " if character.isspace() else character)
        y = _DROP if SUBSCRIPT in modes else _RISE if SUPERSCRIPT in modes else 0.0
        size = _SCRIPT_SIZE if y else 1.0
        glyphs.append((glyph, x, y, size))
        above, below = max(above, y + size * glyph.box[3] / EM), max(below, -y - size * glyph.box[1] / EM)
        x += size * (max(glyph.advance, glyph.box[2]) if ITALIC in modes else glyph.advance) / EM
        reach = max(reach, x)
    return Lettering(plain(text), tuple(glyphs), reach, above, below)


def wrapped(text: str, size_mm: float, width_mm: float) -> list[str]:
    """Lines no wider than the width, broken at spaces and at blank lines."""
    room, space = width_mm / size_mm + 1e-6, letter(" ").width
    lines: list[str] = []
    for paragraph in text.split("\n\n"):
        line, used, opened = "", 0.0, ""
        for word in filter(None, paragraph.replace("\n", " ").replace("\t", " ").split(" ")):
            fits = letter(opened + word).width <= room
            for number, piece in enumerate([word] if fits else word):
                gap = space if line and number == 0 else 0.0
                width = letter(opened + piece).width
                if line and used + gap + width > room:
                    lines.append(line)
                    line, used, gap = opened, 0.0, 0.0
                line, used = line + (" " if gap else "") + piece, used + gap + width
                for mark in piece:  # a style that is open at a break goes on in the next line
                    if mark <= SUPERSCRIPT:
                        opened = opened[:-1] if mark == END else opened + mark
        if line:
            lines.append(line)
    return lines
