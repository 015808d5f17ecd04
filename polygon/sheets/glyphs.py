"""The outline of each character, from the first font that has it."""

from __future__ import annotations

import os
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError

EM = 1000
FONT_SETTING = "POLYGON_FONT"
# The first font that has a character supplies it. They are found without importing their packages.
FONTS = (("ziamath", "STIXTwoMath-Regular.ttf"), ("ziafont", "DejaVuSans.ttf"))
_COMMON = Path(__file__).with_name("glyphs.txt")

Outline = tuple[tuple[str, tuple[int, ...]], ...]  # M, L, C and Z with their coordinates, y up


@dataclass(frozen=True, eq=False)
class Glyph:
    character: str
    advance: int
    box: tuple[int, int, int, int]
    outline: Outline


@cache
def font_at(number: int) -> tuple[dict[int, str], Any, float]:
    from fontTools.ttLib import TTFont

    if number < len(FONTS):
        package, file = FONTS[number]
        spec = find_spec(package)
        assert spec is not None and spec.origin is not None
        font = TTFont(Path(spec.origin).parent / "fonts" / file, lazy=True)
        # The glyphs' real names are slow to read, and any will do.
        font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))
    elif path := os.environ.get(FONT_SETTING):
        try:
            font = TTFont(path, lazy=True, fontNumber=0)
            font.getBestCmap().items(), font.getGlyphSet()
        except Exception:  # fontTools fails in many ways on what is not a font
            raise CaseError("this cannot be read as a font; name a .ttf, .otf or .ttc file", file=path) from None
    else:
        return {}, None, 1.0
    return font.getBestCmap(), font.getGlyphSet(), EM / font["head"].unitsPerEm


def _font_with(character: str) -> int | None:
    return next((number for number in range(len(FONTS) + 1) if ord(character) in font_at(number)[0]), None)


def has_glyph(character: str) -> bool:
    return character in _common() or _font_with(character) is not None


@cache
def _common() -> dict[str, str]:
    """The usual characters of the first font, ready traced. Opening a font takes a sixth of the time of a whole sheet."""
    rows = (line.partition(" ") for line in _COMMON.read_text(encoding="ascii").splitlines() if line[0] != "#")
    return {chr(int(code, 16)): rest for code, _, rest in rows}


@cache
def glyph_of(character: str) -> Glyph:
    if character not in _common():
        return traced(character)
    advance, *strokes = _common()[character].split()
    outline = tuple((stroke[0], tuple(map(int, stroke[1:].split(",") if stroke[1:] else ()))) for stroke in strokes)
    return _glyph(character, int(advance), outline)


def _glyph(character: str, advance: int, outline: Outline) -> Glyph:
    flat = [part for _, parts in outline for part in parts] or [0, 0]
    return Glyph(character, advance, (min(flat[::2]), min(flat[1::2]), max(flat[::2]), max(flat[1::2])), outline)


def traced(character: str) -> Glyph:
    """From the font itself."""
    from fontTools.pens.basePen import decomposeQuadraticSegment
    from fontTools.pens.recordingPen import DecomposingRecordingPen

    number = _font_with(character)
    if number is None:
        return glyph_of("□")
    names, glyphs, factor = font_at(number)
    source, pen = glyphs[names[ord(character)]], DecomposingRecordingPen(glyphs)
    source.draw(pen)
    outline: list[tuple[str, list[complex]]] = []
    for verb, points in pen.value:
        if verb == "qCurveTo":
            if points[-1] is None:  # a contour with no point on the curve
                start = tuple((a + b) / 2 for a, b in zip(points[0], points[-2], strict=True))
                outline.append(("M", [complex(*start)]))
                points = (*points[:-1], start)
            for control, end in decomposeQuadraticSegment(points):
                here, pull, there = outline[-1][1][-1], 2 * complex(*control), complex(*end)
                outline.append(("C", [(here + pull) / 3, (there + pull) / 3, there]))
        else:
            letter = {"moveTo": "M", "lineTo": "L", "curveTo": "C"}.get(verb, "Z")
            outline.append((letter, [complex(*point) for point in points]))
    rounded = tuple(
        (verb, tuple(round(factor * part) for point in points for part in (point.real, point.imag)))
        for verb, points in outline
    )
    return _glyph(character, round(source.width * factor), rounded)
