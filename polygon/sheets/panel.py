"""One figure on a page: its drawing at true scale, its labels, its caption and its scale bar."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from polygon.drafting.marks import Figure, Label, Mark, Place, places_of, spot
from polygon.drafting.scales import scale_words
from polygon.sheets.labels import Complexes, Placer
from polygon.sheets.lettering import letter, wrapped
from polygon.sheets.linework import draw_marks
from polygon.sheets.primitives import (
    ACCENT,
    BLACK,
    FADED,
    SMALL_MM,
    TEXT_MM,
    Box,
    Group,
    Item,
    rectangle,
    text_at,
)

Scales = Mapping[str, float]

_LINE_MM, _BAR_MM = 4.3, 20.0
_NARROWEST_MM, _WIDEST_CAPTION_MM = 56.0, 88.0


@dataclass(eq=False)
class Panel:
    figure: Figure
    caption: str
    upto: int | None = None  # the last step shown
    highlight: bool = False  # fade what was drawn before that step
    words: str = ""  # in place of the figure's own note
    spare_mm: float = 0.0  # extra room all round, for crowded labels

    @cached_property
    def _spots(self) -> tuple[Complexes, Complexes]:
        # A frame with words is cropped to what it shows; otherwise the figure keeps its place as it grows.
        marks = [mark for mark, _ in self._shown()] if self.words else [mark for _, mark in self.figure.marks]
        spots = [spot(place) for mark in marks for place in places_of(mark)] or [spot(0)]
        return np.array([s.at for s in spots], complex), np.array([s.mm for s in spots], complex)

    @cached_property
    def extent(self) -> float:
        """The figure's greater dimension, in its own units."""
        return float(max(np.ptp(self._spots[0].real), np.ptp(self._spots[0].imag)))

    def _per_mm(self, scales: Scales) -> float:
        return scales[self.figure.scale.key] if self.figure.scale else 1.0

    def corners(self, scales: Scales) -> tuple[complex, complex]:
        points = self._spots[0] / self._per_mm(scales) + self._spots[1]
        return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())

    def _legend(self, width: float) -> tuple[list[str], list[str]]:
        return wrapped(self.caption, TEXT_MM, width), wrapped(self.words or self.figure.note, self._note_mm, width - 4)

    @property
    def _note_mm(self) -> float:
        return TEXT_MM if self.words else SMALL_MM

    def _legend_height(self, width: float) -> float:
        return _LINE_MM * (sum(map(len, self._legend(width))) + (self.figure.scale is not None)) + 2

    def size(self, scales: Scales) -> tuple[float, float]:
        low, high = self.corners(scales)
        legend = _WIDEST_CAPTION_MM if self.words else min(letter(self.caption).width * TEXT_MM, _WIDEST_CAPTION_MM)
        width = max((high - low).real + 10 + 2 * self.spare_mm, legend, _NARROWEST_MM)
        return width, (high - low).imag + 9 + 2 * self.spare_mm + self._legend_height(width)

    def draw(self, cell: Box, scales: Scales) -> list[Item]:
        left, top, right, foot = cell
        foot -= self._legend_height(right - left)
        per_mm, centre = self._per_mm(scales), sum(self.corners(scales)) / 2
        middle = complex(left + right, top + foot) / 2

        def on_paper(place: Place) -> complex:
            there = spot(place)
            return middle + (there.at / per_mm + there.mm - centre).conjugate()

        lines, requests = draw_marks(self._shown(), on_paper, middle)
        placer = Placer(lines, (left, top, right, foot), len(requests))
        items = lines + [item for request in requests for item in placer.place(request)]
        attributes = {"data-diagram": self.figure.name}
        if self.figure.scale:
            attributes["data-scale"] = f"{per_mm:.12g}"
            attributes["data-unit"] = f"{per_mm / self.figure.scale.unit.factor:.12g} {self.figure.scale.unit.symbol}"
            if self.figure.scale.across:
                unit, factor = self.figure.scale.across
                attributes["data-scale-x"] = f"{per_mm * factor:.12g}"
                attributes["data-unit-x"] = f"{per_mm * factor / unit.factor:.12g} {unit.symbol}"
        if self.upto is not None:
            attributes["data-step"] = str(self.upto)
        return [
            Group(attributes, items),
            *self._draw_legend(complex(middle.real, foot), right - left, per_mm),
        ]

    def _shown(self) -> list[tuple[Mark, str]]:
        shown = []
        for step, mark in self.figure.marks:
            if self.upto is None or step <= self.upto:
                earlier = BLACK if isinstance(mark, Label) else FADED
                shown.append((mark, (ACCENT if step == self.upto else earlier) if self.highlight else BLACK))
        return shown

    def _draw_legend(self, at: complex, width: float, per_mm: float) -> list[Item]:
        caption, note = self._legend(width)
        items: list[Item] = []
        for line in caption:
            at += _LINE_MM * 1j
            items.append(text_at(at, line, align=0.5))
        if self.figure.scale:
            at += _LINE_MM * 1j
            words = scale_words(self.figure.scale, per_mm)
            start = at - (letter(words).width * SMALL_MM + 3 + _BAR_MM) / 2
            x, y = start.real, start.imag
            items += [
                rectangle((x, y - 1.5, x + _BAR_MM / 2, y - 0.3), "thin", "ink"),
                rectangle((x, y - 1.5, x + _BAR_MM, y - 0.3)),
                text_at(start + _BAR_MM + 3, words, SMALL_MM),
            ]
        for line in note:
            at += _LINE_MM * 1j
            flush_left = bool(self.words) and len(note) > 1
            items.append(text_at(at - flush_left * (width / 2 - 2), line, self._note_mm, 0.0 if flush_left else 0.5))
        return items
