"""Pages as one vector PDF.

Cairo draws the lines. The lettering is laid over them as real text, in a font made from the same
outlines as the SVG: each glyph is stored once, and the words can be searched and copied.
"""

from __future__ import annotations

import io
import unicodedata
from collections.abc import Sequence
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

from polygon.sheets.cairo import svg_to_pdf
from polygon.sheets.lettering import EM, Glyph
from polygon.sheets.primitives import Page, Text, flattened
from polygon.sheets.svg import page_svg

_POINTS_PER_MM = 72 / 25.4
_FONT_SIZE = 255  # glyphs that one Type 3 font can hold


def pages_pdf(pages: Sequence[Page]) -> bytes:
    writer = PdfWriter()
    codes: dict[Glyph, int] = {}
    fonts = DictionaryObject()
    shared = writer._add_object(fonts)
    for page in pages:
        added = writer.add_page(PdfReader(io.BytesIO(svg_to_pdf(page_svg(page, lettered=False)))).pages[0])
        lines = added.get_contents()
        assert lines is not None
        lines.set_data(b"q\n" + lines.get_data() + b"\nQ\n" + _lettering(page, codes))
        added.replace_contents(lines)
        added.compress_content_streams()
        resources: Any = added["/Resources"]
        resources[NameObject("/Font")] = shared
    glyphs = list(codes)
    for first in range(0, len(glyphs), _FONT_SIZE):
        fonts[NameObject(f"/F{first // _FONT_SIZE}")] = _font(writer, glyphs[first : first + _FONT_SIZE])
    writer.metadata = {"/Title": pages[0].title, "/Producer": "Polygon"}
    writer.root_object[NameObject("/ViewerPreferences")] = _object({"PrintScaling": "None"})
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


def _lettering(page: Page, codes: dict[Glyph, int]) -> bytes:
    commands = [f"{_POINTS_PER_MM:.6f} 0 0 {_POINTS_PER_MM:.6f} 0 0 cm BT"]
    for text in flattened(page.items):
        if not isinstance(text, Text):
            continue
        commands.append(" ".join(f"{part / 255:.3f}" for part in bytes.fromhex(text.colour[1:])) + " rg")
        run, next_x = None, 0.0
        for glyph, x, y, size in text.lettering.glyphs:
            font, code = divmod(codes.setdefault(glyph, len(codes)), _FONT_SIZE)
            if (font, y, size) != run or abs(x - next_x) > 1e-6:
                left = text.start.real + x * text.size
                up = page.paper.height_mm - text.start.imag + y * text.size
                commands += [f"/F{font} {size * text.size:.3f} Tf 1 0 0 1 {left:.3f} {up:.3f} Tm", "<> Tj"]
            commands[-1] = f"{commands[-1][:-4]}{code + 1:02x}> Tj"
            run, next_x = (font, y, size), x + size * glyph.advance / EM
    return "\n".join([*commands, "ET\n"]).encode()


def _font(writer: PdfWriter, glyphs: Sequence[Glyph]) -> PdfObject:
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

    names = [f"g{code}" for code in range(1, len(glyphs) + 1)]
    meanings = "".join(f"1 beginbfchar\n<{k:02x}> <{meaning(g)}>\nendbfchar\n" for k, g in enumerate(glyphs, 1))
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
        "FirstChar": 1,
        "LastChar": len(glyphs),
        "Widths": [glyph.advance for glyph in glyphs],
        "Encoding": {"Type": "Encoding", "Differences": [1, *names]},
        "CharProcs": {name: stream(procedure(glyph)) for name, glyph in zip(names, glyphs, strict=True)},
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
