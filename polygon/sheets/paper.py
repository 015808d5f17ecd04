"""Paper sizes, and the part of a page that may be drawn on."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from polygon.basics.errors import CaseError
from polygon.reading.files import quoted

SIZES_MM = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "A2": (420.0, 594.0), "Letter": (215.9, 279.4)}

# Printers leave up to 10 mm blank. The check bars take a further strip at the left and at the foot.
MARGIN_MM = 10.0
LEFT_MM, TOP_MM, RIGHT_MM, FOOT_MM = 16.0, 11.0, 11.0, 19.0


@dataclass(frozen=True)
class Paper:
    name: str = "A4"
    landscape: bool = False
    head_mm: float = 0.0  # kept clear at the top of every page, for a running head
    cropped_mm: tuple[float, float] | None = None  # the size of a page that holds one diagram and no more

    def __str__(self) -> str:
        return self.name + (" landscape" if self.landscape else "")

    @property
    def width_mm(self) -> float:
        return self.cropped_mm[0] if self.cropped_mm else SIZES_MM[self.name][self.landscape]

    @property
    def height_mm(self) -> float:
        return self.cropped_mm[1] if self.cropped_mm else SIZES_MM[self.name][not self.landscape]

    @property
    def room_mm(self) -> tuple[float, float]:
        return self.width_mm - LEFT_MM - RIGHT_MM, self.height_mm - TOP_MM - FOOT_MM - self.head_mm

    def changed(self, words: str) -> Paper:
        """This paper with the size, the way up or both that "A3", "landscape" or "A3 landscape" names."""
        paper, sizes = self, {name.lower(): name for name in SIZES_MM}
        for word in re.split(r"[\s,_-]+", words.strip().lower()):
            if word in sizes:
                paper = replace(paper, name=sizes[word])
            elif word in ("portrait", "landscape"):
                paper = replace(paper, landscape=word == "landscape")
            else:
                raise CaseError(
                    f'{quoted(words)} is not a paper; use {", ".join(SIZES_MM)}, alone or as in "A3 landscape"'
                )
        return paper
