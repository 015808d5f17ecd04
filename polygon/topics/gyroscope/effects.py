"""The effect of a reactive couple as an answer in words, however a student puts it."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.topics.choices import Choice, Finding
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope import wording
from polygon.topics.gyroscope.analytical import own_motion_of
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X
from polygon.working.calculation import Calculation

_FRONT, _BACK = "(?:bows?|nose|front|fore)", "(?:stern|tail|rear|aft)"
_LEFT, _RIGHT = "(?:left|port)", "(?:right|starboard)"
_ACROSS_THE_PAGE = ("right(?:[- ]hand)?(?: bearing)?", "left(?:[- ]hand)?(?: bearing)?", "far", "near")
_UP = r"(?:rais\w+|ris\w+|lift\w*|up(?:wards?)?|elevat\w+)"
_DOWN = r"(?:lower\w*|dip\w*|fall\w*|drop\w*|down(?:wards?)?|sink\w*|depress\w*)"
_ROLL = r"(?:roll|tilt|lean|heel|tip|overturn|topple)\w*"
_TURN = r"(?:turn|swing|steer|veer|yaw|move|deflect)\w*"
_SMALL_WORDS = r"(?: (?:the|its|it|is|be|will|would|tends|to|towards?|goes|gets|end|side|over|ship|car|vehicle|plane))*"

NO_EFFECT = Choice("no effect", r"(?:no|zero)(?: \w+)? (?:couple|effect)|none|nil|zero|nothing", "none")
SWINGS = (Choice("to the left", f"{_LEFT}|ccw|anti ?clockwise"), Choice("to the right", f"{_RIGHT}|cw|clockwise"))


def findings_of(gyro: Gyroscope, analysis: Calculation) -> dict[str, Finding]:
    """Those that the senses of the case settle."""
    findings = {}
    for motion in gyro.motions:
        if motion(r.SENSES[X]) in analysis or gyro.is_about_own_axis(motion):
            findings[motion.name] = _effect_of(gyro, motion, analysis)
    if r.ARM in analysis and gyro.has_spin_sense:
        findings["precession"] = _swing_of(gyro, analysis)
    return findings


def _effect_of(gyro: Gyroscope, motion: Motion, analysis: Calculation) -> Finding:
    senses = [motion(sense) for sense in r.SENSES]
    couple = [0.0, 0.0, 0.0]
    if not gyro.is_about_own_axis(motion):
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


def _swing_of(gyro: Gyroscope, analysis: Calculation) -> Finding:
    motion = own_motion_of(analysis, gyro)
    side = SWINGS[0] if motion.sign > 0 else SWINGS[1]
    rests_on = [r.PRECESSION, *map(motion, r.SENSES)]
    words = f"The arm swings {side.words}."
    return Finding(words, rests_on, question="Way that the arm swings", choices=SWINGS, right=[side])


def _choices(gyro: Gyroscope, motion: Motion) -> Sequence[Choice]:
    """About each axis in turn: the effect of a positive couple, then that of a negative one."""
    front, back, left, right = _ACROSS_THE_PAGE if gyro.lies_across_page else (_FRONT, _BACK, _LEFT, _RIGHT)
    to_right, to_left = _rolling(right), _rolling(left)
    outward, inward = _rolling("out(?:wards?)?") + "|outwards?", _rolling("in(?:wards?)?") + "|inwards?"
    if motion.is_either_way:
        to_right, to_left = outward, inward
    elif motion.name == "turn":
        to_right += f"|{outward if motion.sign > 0 else inward}"
        to_left += f"|{inward if motion.sign > 0 else outward}"
    patterns = {
        "roll": (to_right, to_left),
        "pitch": (_pitching(falls=front, rises=back, way=_DOWN), _pitching(falls=back, rises=front, way=_UP)),
        "yaw": (_yawing(back, left, right), _yawing(back, right, left)),
    }
    choices = []
    for axis, (about, pair) in enumerate(patterns.items()):
        for sign, pattern in zip((1, -1), pair, strict=True):
            couple = [sign if other == axis else 0 for other in range(3)]
            choices.append(Choice(wording.effect(gyro, couple), pattern, about))
    return choices


def _rolling(side: str) -> str:
    return f"{_ROLL}{_SMALL_WORDS} {side}"


def _pitching(falls: str, rises: str, way: str) -> str:
    ways = [rf"pitch\w*{_SMALL_WORDS} {way}"]
    for end, goes in ((falls, _DOWN), (rises, _UP)):
        ways += [f"{goes}{_SMALL_WORDS} {end}", f"{end}{_SMALL_WORDS} {goes}"]
    return "|".join(ways)


def _yawing(back: str, front_goes: str, back_goes: str) -> str:
    return f"{back}{_SMALL_WORDS}(?: {_TURN})?{_SMALL_WORDS} {back_goes}|{front_goes}"
