"""The words of direction that people write after a reading: "27.7 kN upwards", "12.8° clockwise from A"."""

from __future__ import annotations

import re
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.plane import turn
from polygon.marking.verdicts import DIRECTIONS
from polygon.reading.files import quoted
from polygon.reading.quantities import SENSES, Stated
from polygon.solving.answers import Answer, Result

_WAY = (
    r"(?:up|down|in|out|left|right|for|back)wards?|up|down|left|right|vertical(?:ly)?|horizontal(?:ly)?|radial(?:ly)?"
    r"|towards?|away|along|from|to the|acting|directed|(?:in )?(?:tension|compression)|tensile|compressive"
)
# Whatever follows the first such word is about the direction too, unless it holds a second number.
_WAY_LAST = re.compile(rf"(?:[ ,;(]+(?:{_WAY})\b\D*| *[←→↑↓↖↗↘↙]+)$", re.IGNORECASE)
_ANGLE_LAST = re.compile(r"[ ,]*(?:\bat\b|@|∠) ?[-+]?[\d.,]+ ?(?:°|deg(?:ree)?s?\b)\D*$", re.IGNORECASE)
_DATUM_LAST = re.compile(
    rf"[ ,(]+(?P<side>from|with|to|above|below) (?:the )?(?P<datum>.+?)(?:[ ,]+(?P<sense>{SENSES}))?\)?$", re.IGNORECASE
)
_X_AXIS = re.compile(r"(?:\+ ?|positive )x(?:[- ](?:axis|direction))?|x[- ]axis|ox", re.IGNORECASE)


def without_its_way(text: str) -> str:
    """Where only a size is asked, its direction is neither needed nor judged.

    >>> without_its_way("1.28 m/s to the left"), without_its_way("20.4 kN at 134°")
    ('1.28 m/s', '20.4 kN')
    """
    return _WAY_LAST.sub("", _ANGLE_LAST.sub("", text)) or text


def split_datum(text: str) -> tuple[str, str, str]:
    """The angle with its sense, the word that joins it to a datum, and the datum."""
    if not (found := _DATUM_LAST.search(text)):
        return text, "", ""
    angle = f"{text[: found.start()]} {found['sense'] or ''}".strip()
    return angle, found["side"].lower(), found["datum"]


def from_the_x_axis(answer: Answer, result: Result, stated: Stated, side: str, datum: str) -> Stated:
    """A direction that was given from a datum of the student's choosing."""
    if side == "below":
        stated = replace(stated, value=-stated.value)
    if _X_AXIS.fullmatch(datum):
        return stated
    if datum.lower() == "horizontal":
        _refuse_if_from_the_left(result, stated)
        return stated
    name = re.sub(r"^(?:mass|crank|force) ", "", datum, flags=re.IGNORECASE)
    for key, angle in answer._solved.exact.items():
        if key.casefold() == f"{name}.angle".casefold() and key != result.name:
            return replace(stated, value=angle + stated.value)
    raise CaseError(f"the direction of {quoted(datum)} is not known; give the angle anticlockwise from +x")


def _refuse_if_from_the_left(result: Result, stated: Stated) -> None:
    """The horizontal runs both ways, so such a reading is not called wrong if it would be right from the other."""

    def is_near(angle: float) -> bool:
        return abs(turn(result.analytical, angle)) <= DIRECTIONS.always_wrong

    if not is_near(stated.value) and (is_near(180 - stated.value) or is_near(180 + stated.value)):
        raise CaseError("this does not say which way along the horizontal; give the angle anticlockwise from +x")
