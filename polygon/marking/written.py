"""A reading as a person writes it, and what they mean by it."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.drafting.following import ruled_length
from polygon.drafting.scales import read_scale
from polygon.marking.directions import from_the_x_axis, split_datum, without_its_way
from polygon.marking.verdicts import is_bearing
from polygon.reading.files import quoted
from polygon.reading.numbers import tidy
from polygon.reading.quantities import SENSES, Stated, is_unknown
from polygon.reading.units import LENGTH, RATIO, Unit
from polygon.solving.answers import Answer, Result
from polygon.topics.choices import Choice, Finding

Scales = dict[str, float]
Words = tuple[Choice, ...]

_LONGEST = 200
_ON_PAPER = re.compile(r"(.+?)(?:@|\bat\b)(.+)", re.IGNORECASE)
_LEAD_IN = re.compile(r"^(?:[^\d=]{0,12}\d?\s*=|[~≈≃]|about|approx(?:\.|imately)?)\s*", re.IGNORECASE)
_EITHER_WAY = r"(?:±|\+ ?/? ?-)"
_SENSE_FIRST = re.compile(rf"({SENSES})\b\.?[ ,:]*(.+)", re.IGNORECASE)
_SIGN_AND_SENSE = re.compile(rf"- ?(.+?)[ ,(]*(?<![a-z])({SENSES})\.?\)?", re.IGNORECASE)
_RATIO = re.compile(r"([\d.,]+) ?(?::|to) ?([\d.,]+)")
_ARROWS = str.maketrans({"↻": " cw", "⟳": " cw", "↷": " cw", "↺": " ccw", "⟲": " ccw", "↶": " ccw"})
_CIRCUMSTANCE = re.compile(r"^(?:in|when|while|on|during)\b[^,]*,")  # "when turning to port, ..."
_DOUBT = re.compile(r"\b(?:not|no|never|neither|without|or)\b|n't\b")


def read_number(
    answer: Answer, name: str, raw: object, scales: Scales, unit: Unit | None = None, decimal: str = ""
) -> Stated:
    """A value; or a length on paper with its scale, "46 mm at 1 cm = 5 kg m", which is added to `scales`.

    A bare number is in `unit`; or else in that of the case's [units]; or else in the one that the sheet prints.
    """
    result = answer[name]
    if not isinstance(raw, str) or len(raw) > _LONGEST:
        return _value(answer, result, raw, unit, decimal)
    if is_unknown(raw):
        raise CaseError(f"{quoted(raw)} is not a reading; give the number, or nothing")
    quantity = result._quantity
    is_a_size = not (quantity.direction or quantity.coordinate or quantity.has_sense)
    if is_a_size:
        raw = without_its_way(raw.rstrip(". "))
    if parts := _ON_PAPER.fullmatch(raw):
        return _on_paper(answer, result, parts[1], parts[2], scales, decimal)
    text = _LEAD_IN.sub("", tidy(raw.translate(_ARROWS))).rstrip(". ")
    if text.lower() in ("zero", "nil"):
        text = "0"
    if quantity.dimension is RATIO and (ratio := _RATIO.fullmatch(text)):
        text = f"{ratio[1]}/{ratio[2]}"
    side = datum = ""
    if is_bearing(quantity):
        text, side, datum = split_datum(text)
    if turned := _SENSE_FIRST.fullmatch(text):
        text = f"{turned[2]} {turned[1]}"
    if quantity.dimension.turning and (doubled := _SIGN_AND_SENSE.fullmatch(text)):
        text = _one_sense(doubled[1], doubled[2], quantity.direction)
    text, either_way = re.subn(f"^{_EITHER_WAY} ?", "", text)
    # "±3 %" of the mean speed is a fluctuation of 6 % in all.
    times = 2 if either_way and result._quantity.spread else 1
    stated = _value(answer, result, _without_uncertainty(text) or raw, unit, decimal, times)
    return from_the_x_axis(answer, result, stated, side, datum) if datum else stated


def _one_sense(size: str, sense: str, is_direction: bool) -> str:
    """-6 cw says the same thing twice. -6 ccw could mean either, so only its size is taken."""
    is_clockwise = re.fullmatch(r"c\.?w|clock[- ]?wise", sense, re.IGNORECASE)
    return f"-{size}" if is_clockwise or is_direction else size


def _without_uncertainty(text: str) -> str:
    """355 ± 5 kg and 355 kg ± 2 % both claim 355 kg."""
    parts = re.fullmatch(rf"(.*?[^ ]) ?{_EITHER_WAY} ?[\d.,]+ ?(.*)", text)
    if not parts:
        return text
    has_own_unit = not parts[1][-1].isdigit()
    return parts[1] if has_own_unit else f"{parts[1]} {parts[2]}"


def _value(answer: Answer, result: Result, raw: object, unit: Unit | None, decimal: str, times: int = 1) -> Stated:
    units, dimension = answer._units, result._quantity.dimension
    bare = unit or units.bare.get(dimension) or result._shown_in
    stated = units.parse(raw, dimension, bare, decimal)
    value = times * stated.value
    is_bare_share = dimension is RATIO and bare.symbol == "%" and not re.search("%|cent", str(raw))
    if is_bare_share:  # 0.925 and 92.5 are both usual
        value = min(value, value / bare.factor, key=lambda share: abs(share - result.analytical))
    return replace(stated, value=value)


def _on_paper(answer: Answer, result: Result, length: str, scale: str, scales: Scales, decimal: str) -> Stated:
    board, units = answer._solved.board, answer._units
    source = ruled_length(board, result.name)
    figure = None if source is None else board.moves[source].figure
    if source is None or figure is None or figure.scale is None:
        raise CaseError("this is not read as one length on a diagram; give its value alone")
    paper_mm = 1000 * units.parse(length, LENGTH, LENGTH.default, decimal).value
    words, *sense = re.split(rf"[ ,]+({SENSES})$", scale.strip(), flags=re.IGNORECASE)
    scales[figure.scale.key] = per_mm = read_scale(words, figure.scale, units)
    size = abs(float(board[result._quantity]) / board.outcomes[source] * paper_mm * per_mm)
    if sense:
        turned = units.parse(f"1 {sense[0]}", result._quantity.dimension, result._shown_in)
        return Stated(math.copysign(size, turned.value), result._shown_in, has_sense=True)
    return Stated(math.copysign(size, result.analytical), result._shown_in, has_sense=False)  # a ruler gives no sign


def read_words(finding: Finding, raw: object) -> Words:
    """Which of its possible answers the words give. Those that give none, or contrary ones, are not guessed at."""
    text = _CIRCUMSTANCE.sub("", tidy(str(raw)[:400]).lower())
    text = " ".join(re.sub(r"[^\w']+", " ", text).split())
    # From left to right, each phrase taking its own words, so that "not stable" is not also "stable".
    phrases = re.compile("|".join(rf"\b({choice.pattern})\b" for choice in finding.choices))
    named = {finding.choices[(found.lastindex or 1) - 1] for found in phrases.finditer(text)}
    is_contrary = len({choice.about for choice in named}) < len(named)
    if not named or is_contrary or _DOUBT.search(phrases.sub(" ", text)):
        choices = listing((f'"{choice.words}"' for choice in finding.choices), "or")
        raise CaseError(f"{quoted(raw)} is not clear as an answer; write {choices}")
    return tuple(choice for choice in finding.choices if choice in named)
