"""The effect of a reactive couple as an answer in words, however a student puts it."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.topics.choices import Choice
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope import wording
from polygon.topics.gyroscope.problem import Gyroscope, Motion
from polygon.topics.topic import Finding
from polygon.working.calculation import Calculation

_FRONT, _BACK = "(?:bows?|nose|front|fore)", "(?:stern|tail|rear|aft)"
_LEFT, _RIGHT = "(?:left|port)", "(?:right|starboard)"
_UP = r"(?:rais\w+|ris\w+|lift\w*|up(?:wards?)?|elevat\w+)"
_DOWN = r"(?:lower\w*|dip\w*|fall\w*|drop\w*|down(?:wards?)?|sink\w*|depress\w*)"
_ROLL = r"(?:roll|tilt|lean|heel|tip|overturn|topple)\w*"
_TURN = r"(?:turn|swing|steer|veer|yaw|move|deflect)\w*"
_SMALL_WORDS = r"(?: (?:the|its|it|is|be|will|would|tends|to|towards?|goes|gets|end|side|over|ship|car|vehicle|plane))*"

NO_EFFECT = Choice("no effect", r"(?:no|zero)(?: \w+)? (?:couple|effect)|none|nil|zero|nothing", "none")
SWINGS = (Choice("to the left", f"{_LEFT}|ccw|anti ?clockwise"), Choice("to the right", f"{_RIGHT}|cw|clockwise"))


def effect_of(gyro: Gyroscope, motion: Motion, analysis: Calculation) -> Finding:
    senses = [motion(sense) for sense in r.SENSES]
    couple = [analysis[sense] for sense in senses]
    if effect := wording.effect(gyro, couple):
        words = f"the reactive couple {effect}"
    else:
        words = f"there is no gyroscopic couple, for {wording.why_no_couple(gyro, motion)}"
    choices = _choices(gyro, motion)
    return Finding(
        f"In {motion.doing}, {words}.",
        rests_on=senses,
        question=f"Gyroscopic effect in {motion.doing}",
        choices=[*choices, NO_EFFECT],
        right=[choice for choice in choices if choice.words in effect] or [NO_EFFECT],
    )


def swing_of(analysis: Calculation) -> Finding:
    side = SWINGS[0] if analysis[r.PRECESSION] > 0 else SWINGS[1]
    words = f"The arm swings {side.words}."
    return Finding(words, [r.PRECESSION], question="Way that the arm swings", choices=SWINGS, right=[side])


def _choices(gyro: Gyroscope, motion: Motion) -> Sequence[Choice]:
    """About each axis in turn: the effect of a positive couple, then that of a negative one."""
    to_right, to_left = _rolling(_RIGHT), _rolling(_LEFT)
    if motion.name == "turn":
        outward, inward = _rolling("out(?:wards?)?") + "|outwards?", _rolling("in(?:wards?)?") + "|inwards?"
        to_right += f"|{outward if motion.sign > 0 else inward}"
        to_left += f"|{inward if motion.sign > 0 else outward}"
    patterns = {
        "roll": (to_right, to_left),
        "pitch": (_pitching(_DOWN, _UP), _pitching(_UP, _DOWN)),
        "yaw": (_yawing(_LEFT, _RIGHT), _yawing(_RIGHT, _LEFT)),
    }
    choices = []
    for axis, (about, pair) in enumerate(patterns.items()):
        for sign, pattern in zip((1, -1), pair, strict=True):
            couple = [sign if other == axis else 0 for other in range(3)]
            choices.append(Choice(wording.effect(gyro, couple), pattern, about))
    return choices


def _rolling(side: str) -> str:
    return f"{_ROLL}{_SMALL_WORDS} {side}"


def _pitching(front_goes: str, back_goes: str) -> str:
    ways = [rf"pitch\w*{_SMALL_WORDS} {front_goes}"]
    for end, goes in ((_FRONT, front_goes), (_BACK, back_goes)):
        ways += [f"{goes}{_SMALL_WORDS} {end}", f"{end}{_SMALL_WORDS} {goes}"]
    return "|".join(ways)


def _yawing(front_goes: str, back_goes: str) -> str:
    return f"{_BACK}{_SMALL_WORDS}(?: {_TURN})?{_SMALL_WORDS} {back_goes}|{front_goes}"
