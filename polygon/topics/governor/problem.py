"""A governor in one position, or at both ends of its travel."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Flag, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, STIFFNESS

KEYS: dict[str, Shape] = {
    "type": Words("the governor: watt, porter, proell or hartnell", ("watt", "porter", "proell", "hartnell")),
    "ball": Amount(MASS, "the mass of each ball"),
    "sleeve": Amount(MASS, 'the mass on the sleeve, or "?"'),
    "friction": Amount(FORCE, "the friction at the sleeve"),
    "radii": Listed(Amount(LENGTH, "a radius"), "the radius of the balls: one, or the least and the greatest", 3),
    "angles": Listed(Amount(ANGLE, "an angle"), "the angles of the upper arms to the axis, in its place", 3),
    "speeds": Listed(Amount(SPEED, "a speed"), "the speed, or the least and the greatest", 3),
    "speed_change": Amount(RATIO, "the rise of speed for which effort and power are wanted"),
    "arm": Amount(LENGTH, "the length of the upper arm, or of a Hartnell's ball arm"),
    "arm_offset": Amount(LENGTH, "its pivot's distance from the axis; negative for crossed arms"),
    "arm_mass": Amount(MASS, "the mass of each upper arm"),
    "link": Amount(LENGTH, "the length of the lower link, or of a Hartnell's sleeve arm"),
    "link_offset": Amount(LENGTH, "the distance of its pivot on the sleeve from the axis"),
    "extension": Amount(LENGTH, "a Proell's extension of the lower link"),
    "upright": Words("where a Proell's extension or a Hartnell's ball arm is upright", ("low", "middle", "both")),
    "lift": Amount(LENGTH, "a Hartnell's lift, in place of the radii"),
    "obliquity": Flag("true to count the moment of the ball's weight"),
    "spring": Amount(FORCE, "the spring's force at the least radius"),
    "stiffness": Amount(STIFFNESS, "the spring's stiffness"),
}
_ARMS_ONLY, _SPRING_ONLY = (
    ("angles", "arm_mass", "link_offset", "extension"),
    ("lift", "obliquity", "spring", "stiffness"),
)


@dataclass(frozen=True)
class Governor:
    type: str
    ball: float
    sleeve: float | None
    friction: float
    gravity: float
    radii: tuple[float, ...]  # of the joint of arm and link; none when the speeds settle them
    speeds: tuple[float, ...]
    arm: float
    arm_offset: float
    link: float
    link_offset: float = 0.0
    arm_mass: float = 0.0
    extension: float = 0.0
    rigid: bool = False  # the extension turns with its link, from upright at the least radius
    obliquity: bool = False
    spring: float | None = None
    stiffness: float | None = None
    speed_change: float | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """What each position's results begin with."""
        return ("low.", "high.") if max(len(self.radii), len(self.speeds)) == 2 else ("",)

    def drag(self, position: int) -> float:
        """Friction at the extreme speeds: the sleeve is about to fall at the least, and to rise at the greatest."""
        return self.friction * (2 * position - 1) if len(self.names) == 2 else 0.0

    @property
    def reach(self) -> tuple[float, float]:
        """The radii between which the arms can stand."""
        high = min(self.arm_offset + self.arm, self.link_offset + self.link)
        low = max(self.arm_offset, self.link_offset - self.link, 0)
        return low + 1e-4 * (high - low), high - 1e-4 * (high - low)


def _rising(case: Table, key: str) -> tuple[float, ...]:
    values = tuple(case.amounts(key)) if key in case else ()
    level = key == "speeds" and case.words("type") == "hartnell"  # an isochronous governor
    if key in case and not (
        0 < len(values) <= 2 and values[0] > 0 and (len(values) == 1 or values[0] < values[1] + level * 1e-9)
    ):
        raise case.error("give one value above zero, or two with the lesser first", key)
    return values


def read_governor(case: Table) -> Governor:
    kind, arm = case.words("type"), case.positive("arm")
    hartnell = kind == "hartnell"
    case.refuse(*(_ARMS_ONLY if hartnell else _SPRING_ONLY), because=f"for a {kind.capitalize()} governor")
    case.refuse(
        *{"watt": ("extension", "upright", "sleeve"), "porter": ("extension", "upright")}.get(kind, ()),
        because=f"for a {kind.capitalize()} governor",
    )
    offset = case.positive("arm_offset") if hartnell else case.amount("arm_offset", 0.0)
    link = case.positive("link") if hartnell else case.positive("link", arm)
    radii, speeds, form = _rising(case, "radii"), _rising(case, "speeds"), case.one_of("radii", "angles", "lift")
    if form == "angles":
        radii = tuple(offset + arm * math.sin(math.radians(min(angle, 90))) for angle in _rising(case, "angles"))
    elif form == "lift":
        travel = case.positive("lift") * arm / link
        radii = (
            (offset, offset + travel) if case.words("upright") == "low" else (offset - travel / 2, offset + travel / 2)
        )
    sought = "sleeve" in case and case.is_unknown("sleeve")
    governor = Governor(
        kind,
        case.positive("ball"),
        None if sought else case.positive("sleeve", None if kind in ("porter", "proell") else 0.0, or_zero=True),
        case.positive("friction", 0.0, or_zero=True),
        case.units.gravity,
        radii,
        speeds,
        arm,
        offset,
        link,
        case.amount("link_offset", offset if kind == "watt" and not hartnell else 0.0),
        case.positive("arm_mass", 0.0, or_zero=True),
        case.positive("extension") if kind == "proell" else 0.0,
        kind == "proell" and case.words("upright", "both") == "low",
        case.flag("obliquity"),
        case.optional("spring"),
        case.optional("stiffness"),
        case.bounded("speed_change", 1e-4, 0.5) if "speed_change" in case else None,
    )
    low, high = (max(offset - arm, 0), offset + arm) if hartnell else governor.reach
    if low >= high or any(not low < radius < high for radius in radii):
        show = case.units.show
        raise case.error(
            f"the arms reach only radii from {show(low, LENGTH, 3)} to {show(high, LENGTH, 3)}; correct them",
            form or "arm",
        )
    givens = len(speeds) + (governor.spring is not None) + (governor.stiffness is not None)
    if hartnell and (
        sought
        or not radii
        or givens != len(radii)
        or (speeds and governor.spring)
        or (len(radii) == 1 and governor.stiffness)
    ):
        raise case.error(
            "give the radii or the lift, and then: both speeds; or spring and stiffness; or the least speed and the stiffness"
        )
    if not hartnell and (
        bool(radii) + bool(speeds) != 1 + sought or (sought and len(speeds) != 1) or (governor.rigid and not radii)
    ):
        raise case.error(
            'give either radii (or angles) or speeds; with sleeve = "?", give the radii and the least speed'
        )
    return governor
