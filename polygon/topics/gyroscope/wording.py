"""Vectors and their effects, in the words of the craft that carries the rotor."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import listing
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X

_ENDS = {"ship": ("bow", "stern"), "aeroplane": ("nose", "tail")}
_NEGLIGIBLE = 1e-9


def _ends(gyro: Gyroscope) -> tuple[str, str]:
    if gyro.lies_across_page:
        return "right-hand end", "left-hand end"
    return _ENDS.get(gyro.type, ("front", "rear"))


def _sides(gyro: Gyroscope) -> tuple[str, str]:
    if gyro.lies_across_page:
        return "the far side", "the near side"
    return ("port", "starboard") if gyro.type == "ship" else ("the left", "the right")


def bearings(gyro: Gyroscope) -> tuple[str, str]:
    return ("right-hand", "left-hand") if gyro.lies_across_page else ("front", "rear")


def axis_names(gyro: Gyroscope) -> tuple[str, str, str]:
    left, _ = _sides(gyro)
    return "right" if gyro.lies_across_page else "forward", left.removeprefix("the "), "up"


def view(gyro: Gyroscope, along: int) -> str:
    (front, _), (_, right) = _ends(gyro), _sides(gyro)
    return (f"from the {front}", f"from {right}", "from above")[along]


def view_note(gyro: Gyroscope, along: int) -> str:
    (front, _), (left, _) = _ends(gyro), _sides(gyro)
    side = left if left.endswith("side") else f"the {left.removeprefix('the ')} side"
    notes = (
        f"{side} is to the right of the page",
        f"the {front} is to the right of the page",
        f"the {front} is to the right of the page, and {side} is to the top",
    )
    return notes[along].capitalize()


def how_it_lies(gyro: Gyroscope, motion: Motion) -> str:
    """A sentence, where the case does not say."""
    if not gyro.spin or gyro.spin.seen_from:
        return ""
    if gyro.type == "disc" and motion.name == "turn":
        return "The shaft is taken to be level. "
    return "The rotor is taken to lie fore and aft. "


def _said(vector: Sequence[float], phrases: Sequence[tuple[str, str]]) -> str:
    """For each axis, the first phrase if the vector's part is positive and the second if it is negative."""
    said = []
    for part, (positive, negative) in zip(vector, phrases, strict=True):
        if abs(part) > _NEGLIGIBLE * max(map(abs, vector)):
            said.append(positive if part > 0 else negative)
    return listing(said)


def pointing(gyro: Gyroscope, vector: Sequence[float]) -> str:
    left, right = _sides(gyro)
    along = ("to the right", "to the left") if gyro.lies_across_page else ("forward", "backward")
    return _said(vector, [along, (f"to {left}", f"to {right}"), ("up", "down")])


def effect(gyro: Gyroscope, couple: Sequence[float]) -> str:
    """What a couple does, by the right-hand rule."""
    (front, back), (left, right) = _ends(gyro), _sides(gyro)
    phrases = [
        (f"rolls it to {right}", f"rolls it to {left}"),
        (f"lowers the {front} and raises the {back}", f"raises the {front} and lowers the {back}"),
        (f"turns the {front} to {left}", f"turns the {front} to {right}"),
    ]
    if any(motion.is_either_way for motion in gyro.motions):
        phrases[X] = ("rolls it outward", "rolls it inward")
    return _said(couple, phrases)


def spin(gyro: Gyroscope, momentum: Sequence[float]) -> str:
    if gyro.is_vehicle or not gyro.spin:
        what = "wheels and engine together" if gyro.spin or r.GEAR_RATIO in gyro.data else "the wheels"
        return f"By the right-hand rule, the spin vector of {what} points {pointing(gyro, momentum)}."
    sense, side = "clockwise" if gyro.spin.is_clockwise else "anticlockwise", gyro.spin.seen_from
    if side not in ("port", "starboard", "aft", "above", "below"):
        side = f"the {side}"
    return (
        f"The rotor turns {sense} seen from {side}, "
        f"so by the right-hand rule its spin vector points {pointing(gyro, momentum)}."
    )


def moving(gyro: Gyroscope, motion: Motion) -> str:
    """Such as "turning to port"."""
    (front, _), (left, right) = _ends(gyro), _sides(gyro)
    turning = (f"turning to {left}", f"turning to {right}")
    if gyro.type == "disc":
        turning = ("turning anticlockwise as seen from above", "turning clockwise as seen from above")
    positive, negative = [
        (f"rolling to {right}", f"rolling to {left}"),
        (f"pitching with the {front} falling", f"pitching with the {front} rising"),
        turning,
    ][motion.axis]
    return positive if motion.sign > 0 else negative


def why_no_couple(gyro: Gyroscope, motion: Motion) -> str:
    if gyro.is_vehicle:
        return "the engine's angular momentum cancels that of the wheels"
    if gyro.rotor_axis == motion.axis:
        return "the axes of spin and precession are parallel"
    return "the axis of spin does not move"
