"""Pages as one vector PDF.

Cairo draws the lines. The lettering is laid over them as real text, in a font made from the same
outlines as the SVG: each glyph is stored once, and the words can be searched and copied.
"""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
)

from polygon.sheets.converting import svg_to_pdf
from polygon.sheets.glyphs import EM, Glyph, glyph_of
from polygon.sheets.primitives import Page, Text, flattened
from polygon.sheets.svg import page_svg

_POINTS_PER_MM = 72 / 25.4


@dataclass(frozen=True)
class PdfPage:
    """A page that still lacks its fonts, which a document holds once for all its pages."""

    data: bytes
    characters: frozenset[str]


def pdf_page(page: Page) -> PdfPage:
    writer, characters = PdfWriter(), set[str]()
    added = writer.add_page(PdfReader(io.BytesIO(svg_to_pdf(page_svg(page, lettered=False)))).pages[0])
    lines = added.get_contents()
    assert lines is not None
    # ReportLab, standing in for Cairo, chooses a font although it has nothing to write.
    drawn = re.sub(rb"\bBT\b.*?\bET\b", b"", lines.get_data(), flags=re.DOTALL)
    lines.set_data(b"q\n" + drawn + b"\nQ\n" + _lettering(page, characters))
    added.replace_contents(lines)
    added.compress_content_streams()
    return PdfPage(_written(writer), frozenset(characters))


def pdf_document(pages: Sequence[PdfPage], title: str) -> bytes:
    writer, fonts = PdfWriter(), DictionaryObject()
    shared = writer._add_object(fonts)
    for page in pages:
        resources: Any = writer.add_page(PdfReader(io.BytesIO(page.data)).pages[0])["/Resources"]
        resources[NameObject("/Font")] = shared
    # A Type 3 font holds 256 glyphs, so each block of Unicode gets its own.
    characters = sorted(frozenset[str]().union(*(page.characters for page in pages)))
    for block, members in groupby(characters, lambda character: ord(character) // 256):
        fonts[NameObject(f"/F{block}")] = _font(writer, {ord(each) % 256: glyph_of(each) for each in members})
    writer.metadata = {"/Title": title, "/Producer": "Polygon"}
    writer.root_object[NameObject("/ViewerPreferences")] = _object({"PrintScaling": "None"})
    return _written(writer)


def _written(writer: PdfWriter) -> bytes:
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


def _lettering(page: Page, characters: set[str]) -> bytes:
    commands = [f"{_POINTS_PER_MM:.6f} 0 0 {_POINTS_PER_MM:.6f} 0 0 cm BT"]
    for text in flattened(page.items):
        if not isinstance(text, Text):
            continue
        commands.append(" ".join(f"{part / 255:.3f}" for part in bytes.fromhex(text.colour[1:])) + " rg")
        run, next_x = None, 0.0
        for glyph, x, y, size in text.lettering.glyphs:
            characters.add(glyph.character)
            font, code = divmod(ord(glyph.character), 256)
            if (font, y, size) != run or abs(x - next_x) > 1e-6:
                left = text.start.real + x * text.size
                up = page.paper.height_mm - text.start.imag + y * text.size
                commands += [f"/F{font} {size * text.size:.3f} Tf 1 0 0 1 {left:.3f} {up:.3f} Tm", "<> Tj"]
            commands[-1] = f"{commands[-1][:-4]}{code:02x}> Tj"
            run, next_x = (font, y, size), x + size * glyph.advance / EM
    return "\n".join([*commands, "ET\n"]).encode()


def _font(writer: PdfWriter, glyphs: Mapping[int, Glyph]) -> PdfObject:
    def stream(text: str) -> PdfObject:
        content = DecodedStreamObject()
        content.set_data(text.encode())
        return writer._add_object(content.flate_encode())

    def procedure(glyph: Glyph) -> str:
        verbs = {"M": "m", "L": "l", "C": "c", "Z": "h"}
        path = [f"{' '.join(map(str, parts))} {verbs[verb]}" for verb, parts in glyph.outline]
        return "\n".join([f"{glyph.advance} 0 {' '.join(map(str, glyph.box))} d1", *path, "f" if path else ""])

    def meaning(glyph: Glyph) -> str:
        styled = glyph.character == "ℎ" or ord(glyph.character) > 0xFFFF
        return unicodedata.normalize("NFKC" if styled else "NFC", glyph.character).encode("utf-16-be").hex()

    meanings = "".join(f"1 beginbfchar\n<{k:02x}> <{meaning(g)}>\nendbfchar\n" for k, g in glyphs.items())
    unicode_map = (
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CMapName /Lettering def\n/CMapType 2 def\n"
        f"1 begincodespacerange\n<00> <ff>\nendcodespacerange\n{meanings}endcmap\n"
        "CMapName currentdict /CMap defineresource pop\nend\nend"
    )
    font = {
        "Type": "Font",
        "Subtype": "Type3",
        "FontBBox": [-EM, -EM, 2 * EM, 2 * EM],
        "FontMatrix": [1 / EM, 0, 0, 1 / EM, 0, 0],
        "FirstChar": min(glyphs),
        "LastChar": max(glyphs),
        "Widths": [glyphs[code].advance if code in glyphs else 0 for code in range(min(glyphs), max(glyphs) + 1)],
        "Encoding": {"Type": "Encoding", "Differences": [entry for code in glyphs for entry in (code, f"g{code}")]},
        "CharProcs": {f"g{code}": stream(procedure(glyph)) for code, glyph in glyphs.items()},
        "ToUnicode": stream(unicode_map),
    }
    return writer._add_object(_object(font))


def _object(value: Any) -> PdfObject:
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(f"/{key}"): _object(item) for key, item in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(_object, value))
    if isinstance(value, str):
        return NameObject(f"/{value}")
    return NumberObject(value) if isinstance(value, int) else FloatObject(value)
