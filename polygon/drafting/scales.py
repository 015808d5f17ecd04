"""Scales as a person chooses and writes them. Inside, a scale is SI units per millimetre of paper."""

from __future__ import annotations

import math
import re

from polygon.basics.errors import CaseError
from polygon.drafting.marks import Scale
from polygon.reading.files import quoted
from polygon.reading.numbers import tidy
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, RATIO

_ROUND = (1, 2, 2.5, 4, 5)


def round_scale(scale: Scale, notch: int) -> float:
    """The round scales in order: notch 0 is one unit to the centimetre, and higher notches draw smaller."""
    decade, place = divmod(notch, len(_ROUND))
    return float(f"{_ROUND[place] * 10.0**decade * scale.unit.factor / 10:.12g}")


def notch_for(scale: Scale, extent: float, length_mm: float) -> int:
    """The smallest round scale at which `extent` is still drawn at least so long."""
    notch = len(_ROUND) * (math.floor(math.log10(10 * extent / length_mm / scale.unit.factor)) + 1)
    while extent / round_scale(scale, notch) < length_mm * (1 - 1e-9):
        notch -= 1
    return notch


def scale_words(scale: Scale, per_mm: float) -> str:
    words = f"1\u00a0cm = {scale.unit.show(10 * per_mm)}"
    if scale.across:
        words += f" up, {scale.across[0].show(10 * per_mm * scale.across[1])} across"
    return words


def read_scale(raw: object, scale: Scale, units: Units) -> float:
    """From "1 cm = 5 kg m", "5 kg m per cm", "5 kg m" (to the centimetre) or, for lengths, "1:10"."""
    paper, stands_for = "1 cm", raw
    if isinstance(raw, str):
        text = tidy(raw)
        if ratio := re.fullmatch(r"([\d.,]+) ?: ?([\d.,]+)", text):
            if scale.dimension is not LENGTH:
                raise CaseError(f'a ratio suits lengths only; write "1 cm = 5 {scale.unit.symbol}"')
            paper, stands_for = (f"{units.parse(part, RATIO).value} mm" for part in ratio.groups())
        elif len(sides := re.split("[=:]", text)) == 2:
            paper, stands_for = sides
        elif per := re.fullmatch(r"(.+?) ?(?:/|\bper\b) ?(mm|cm|in|inch)", text, re.IGNORECASE):
            stands_for, paper = per[1], f"1 {per[2]}"
    length, value = units.parse(paper, LENGTH).value, units.parse(stands_for, scale.dimension).value
    if length <= 0 or value <= 0:
        raise CaseError(f'{quoted(raw)} is not a scale; write one like "1 cm = 5 {scale.unit.symbol}"')
    return float(f"{value / length / 1000:.12g}")
