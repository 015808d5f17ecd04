"""A page as SVG, one user unit to the millimetre. The only module that knows svgwrite."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cache
from typing import Any
from xml.etree.ElementTree import Element, tostring

from polygon.basics.deferring import deferred
from polygon.drafting.marks import Fill, Pen
from polygon.sheets.glyphs import EM, Glyph
from polygon.sheets.primitives import PENS, Group, Item, Measurable, Page, Path, Ring, Text

# Its validator and its fetcher of web fonts would take a tenth of a run to load.
with deferred("svgwrite.data.svgparser", "urllib.request"):
    import svgwrite

_FILLS = {"none": "none", "white": "#ffffff", "shade": "#e2e2e2"}
# Letters are written as plain text, which is quicker by the thousand. No user's text can hold an unescaped tag.
_LETTERS = "letters"


def _number(value: float, places: int = 3) -> str:
    if not math.isfinite(value):
        raise ValueError("a coordinate is not a finite number")
    return f"{round(value, places) + 0.0:.{places}f}".rstrip("0").rstrip(".")


def _pair(point: complex) -> tuple[str, str]:
    return _number(point.real), _number(point.imag)


def _paint(pen: Pen, fill: Fill, colour: str) -> dict[str, str]:
    width, dashes = PENS[pen]
    paint = {"fill": _FILLS.get(fill, colour)}
    if width:
        paint |= {"stroke": colour, "stroke-width": _number(width)}
    if dashes:
        paint["stroke-dasharray"] = " ".join(map(_number, dashes))
    return paint


def _shaft_dashes(shaft: Measurable) -> str:
    """A dash pattern that ends under the arrowhead, so that the line does not blunt its point."""
    inked = abs(shaft.tip - shaft.tail) - shaft.covered_mm
    dash, gap = PENS[shaft.pen][1][:2] or (inked, 0.0)
    count = max(round((inked + gap) / (dash + gap)), 1)
    stretch = inked / (count * (dash + gap) - gap)
    pattern = [dash * stretch, gap * stretch] * count
    return " ".join(map(_number, [*pattern[:-1], shaft.covered_mm + 1]))


@cache
def _outline(glyph: Glyph) -> str:
    return "".join(verb + " ".join(map(str, parts)) for verb, parts in glyph.outline)


def _glyph_id(glyph: Glyph) -> str:
    return f"g{ord(glyph.character):x}"


class _Label:
    """A line of text, in the form svgwrite takes. Its own elements cost too much by the thousand."""

    elementname = "g"

    def __init__(self, text: Text) -> None:
        self.text = text

    def get_xml(self) -> Element:
        words, size = self.text.lettering.text, _number(self.text.size / EM, 6)
        placing = f"translate({' '.join(_pair(self.text.start))}) scale({size} -{size})"
        group = Element(
            "g",
            {
                "data-label": words,
                "aria-label": words,
                "role": "img",
                "fill": self.text.colour,
                "transform": placing,
            },
        )
        group.append(Element(_LETTERS))
        return group


def _letters(text: Text) -> str:
    uses = []
    for glyph, x, y, scale in text.lettering.glyphs:
        if glyph.outline:
            x, y = round(x * EM), round(y * EM)
            where = f'x="{x}"' if scale == 1 else f'transform="translate({x} {y}) scale({scale})"'
            uses.append(f'<use xlink:href="#{_glyph_id(glyph)}" {where} />')
    return "".join(uses)


def page_svg(page: Page, lettered: bool = True) -> str:
    width, height = _number(page.paper.width_mm), _number(page.paper.height_mm)
    # debug=False, or svgwrite rejects the data-* attributes.
    drawing = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False)
    drawing.update({"stroke-linejoin": "round"})
    drawing.set_desc(title=page.title)
    drawing.add(drawing.rect((0, 0), (width, height), fill="#ffffff"))
    glyphs: dict[Glyph, None] = {}
    letters: list[str] = []

    def add(parent: Any, items: Iterable[Item]) -> None:
        for item in items:
            if isinstance(item, Group):
                add(parent.add(drawing.g(**item.attributes)), item.items)
            elif isinstance(item, Text):
                if lettered and item.lettering.text:
                    glyphs.update((glyph, None) for glyph, *_ in item.lettering.glyphs if glyph.outline)
                    parent.add(_Label(item))
                    letters.append(_letters(item))
            elif isinstance(item, Path):
                shape = drawing.polygon if item.closed else drawing.polyline
                parent.add(shape(map(_pair, item.points), **_paint(item.pen, item.fill, item.colour)))
            elif isinstance(item, Ring):
                paint = _paint("none" if item.fill == "ink" else "medium", item.fill, item.colour)
                parent.add(drawing.circle(_pair(item.centre), _number(item.radius), **paint))
            else:
                paint = _paint(item.pen, "none", item.colour) | {"data-vector": item.name}
                if item.covered_mm:
                    paint["stroke-dasharray"] = _shaft_dashes(item)
                parent.add(drawing.line(_pair(item.tail), _pair(item.tip), **paint))

    add(drawing, page.items)
    for glyph in glyphs:
        drawing.defs.add(drawing.path(_outline(glyph), id=_glyph_id(glyph)))
    first, *rest = tostring(drawing.get_xml(), encoding="unicode").split(f"<{_LETTERS} />")
    body = first + "".join(line + after for line, after in zip(letters, rest, strict=True))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{body}\n'
