"""Writes polygon/sheets/glyphs.txt from the font: python tests/glyph_table.py"""

import string
from pathlib import Path

from polygon.sheets import glyphs
from polygon.sheets.lettering import _styled

TABLE = Path(glyphs.__file__).with_name("glyphs.txt")
NOTICE = """# Outlines from STIX Two Math, written by tests/glyph_table.py: code point, advance, strokes.
# Copyright 2001-2020 The STIX Fonts Project Authors. Under the SIL Open Font License 1.1: https://scripts.sil.org/OFL
"""
LETTERS = string.ascii_letters + "αβγδζηθλμνξπρστφψωΔΣ"
SIGNS = string.digits + string.punctuation + " \u00a0°±²³¹·×−—′″‘’“”√∠–⁻⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄"


def characters():
    plain = LETTERS + SIGNS
    styled = [_styled(each, "ITALIC") for each in LETTERS]
    styled += [_styled(each, "BOLD") for each in string.ascii_letters + string.digits]
    return [each for each in dict.fromkeys([*plain, *styled]) if glyphs._font_with(each) == 0]


def row(character):
    glyph = glyphs.traced(character)
    strokes = (verb + ",".join(map(str, parts)) for verb, parts in glyph.outline)
    return " ".join([f"{ord(character):x}", str(glyph.advance), *strokes])


if __name__ == "__main__":
    TABLE.write_text(NOTICE + "".join(f"{row(each)}\n" for each in characters()), encoding="ascii")
