"""A governor in one position, or at both ends of its travel."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Flag, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, STIFFNESS, Unit
from polygon.topics.governor import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity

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

_SPRING_KEYS = ("lift", "obliquity", "spring", "stiffness")
_UNUSED_KEYS = {
    "watt": (*_SPRING_KEYS, "extension", "upright", "sleeve"),
    "porter": (*_SPRING_KEYS, "extension", "upright"),
    "proell": _SPRING_KEYS,
    "hartnell": ("angles", "arm_mass", "link_offset", "extension"),
}
_MARGIN = 1e-4  # of the travel: at its very ends the forces are nil or endless


@dataclass(frozen=True)
class Governor:
    """`data` leaves out whatever is nil. The radii of a Proell are those of its joint."""

    type: str
    data: Data
    radii: tuple[float, ...]
    angles: tuple[float, ...]
    speeds: tuple[float, ...]
    speed_unit: Unit
    seeks_sleeve: bool = False
    upright_at_low: bool = False  # a Proell's extension or a Hartnell's ball arm, which leans further out
    obliquity: bool = False
    spring: float | None = None  # at the least radius

    @property
    def is_hartnell(self) -> bool:
        return self.type == "hartnell"

    @property
    def has_two_positions(self) -> bool:
        return r.LIFT in self.data or 2 in (len(self.radii), len(self.angles), len(self.speeds))

    @property
    def has_turning_extension(self) -> bool:
        return r.EXTENSION in self.data and self.upright_at_low

    @property
    def rises(self) -> tuple[float, float]:
        """How far a Hartnell's roller stands above the fulcrum in each position, as shares of the lift."""
        return (0, 1) if self.upright_at_low else (-0.5, 0.5)

    @property
    def settled_radii(self) -> list[float]:
        """The radii that the data fix, with no line of working. There are none if the speeds are to settle them."""
        if self.angles:
            known = {r.ARM_OFFSET: 0.0, **self.data}
            slopes = [{r.ARM_SLOPE: min(angle, 90)} for angle in self.angles]
            return [float(r.SLOPE_OF_ARM.value(r.JOINT_RADIUS, known | slope)) for slope in slopes]
        if r.LIFT in self.data:
            rises = [{r.ROLLER_RISE: share * self.data[r.LIFT]} for share in self.rises]
            return [float(r.RADIUS_BY_RISE.value(r.RADIUS, {**self.data, **rise})) for rise in rises]
        return list(self.radii)

    @property
    def reach(self) -> tuple[float, float]:
        """The radii between which the arms can stand."""
        data = self.data
        if self.is_hartnell:
            return max(data[r.FULCRUM] - data[r.BALL_LEVER], 0), data[r.FULCRUM] + data[r.BALL_LEVER]
        arm_offset, link_offset = data.get(r.ARM_OFFSET, 0), data.get(r.LINK_OFFSET, 0)
        high = min(arm_offset + data[r.ARM], link_offset + data[r.LINK])
        low = max(arm_offset, link_offset - data[r.LINK], 0)
        return low + _MARGIN * (high - low), high - _MARGIN * (high - low)


def read_governor(case: Table) -> Governor:
    kind, arm = case.words("type"), case.positive("arm")
    case.refuse(*_UNUSED_KEYS[kind], because=f"for a {kind.capitalize()} governor")
    if kind == "hartnell":
        data = {r.BALL_LEVER: arm, r.FULCRUM: case.positive("arm_offset"), r.SLEEVE_LEVER: case.positive("link")}
    else:
        data = {r.ARM: arm, r.ARM_OFFSET: case.amount("arm_offset", 0.0), r.LINK: case.positive("link", arm)}

    radii, speeds = _rising(case, "radii"), _rising(case, "speeds")
    form = case.one_of("radii", "angles", "lift")
    angles = _rising(case, "angles")
    upright = "both"
    if form == "lift":
        data[r.SPRING_LIFT] = case.positive("lift")
        upright = case.words("upright")

    seeks_sleeve = "sleeve" in case and case.is_unknown("sleeve")
    data |= _read_loads(case, seeks_sleeve)
    data[r.LINK_OFFSET] = case.amount("link_offset", data[r.ARM_OFFSET] if kind == "watt" else 0.0)
    data[r.ARM_MASS] = case.positive("arm_mass", 0.0, or_zero=True)
    if kind == "proell":
        data[r.EXTENSION] = case.positive("extension")
        upright = case.words("upright", "both")
    obliquity, spring = case.flag("obliquity"), case.optional("spring")
    data[r.STIFFNESS] = case.optional("stiffness") or 0.0
    if "speed_change" in case:
        data[r.SPEED_CHANGE] = case.bounded("speed_change", 1e-4, 0.5)

    governor = Governor(
        type=kind,
        data={quantity: value for quantity, value in data.items() if value} | {GRAVITY: case.units.gravity},
        radii=radii,
        angles=angles,
        speeds=speeds,
        speed_unit=case.units.written.get(SPEED, SPEED.spellings["rpm"]),
        seeks_sleeve=seeks_sleeve,
        upright_at_low=upright == "low",
        obliquity=obliquity,
        spring=spring,
    )
    _check_reach(case, governor, form or "arm")
    if governor.is_hartnell:
        _check_spring_is_settled(case, governor)
    else:
        _check_arms_are_settled(case, governor)
    return governor


def _rising(case: Table, key: str) -> tuple[float, ...]:
    if key not in case:
        return ()
    values = tuple(case.amounts(key))
    may_be_level = key == "speeds" and case.words("type") == "hartnell"  # an isochronous governor
    slack = 1e-9 if may_be_level else 0.0
    is_in_order = len(values) == 1 or (len(values) == 2 and values[0] < values[1] + slack)
    if not (is_in_order and values[0] > 0):
        raise case.error("give one value above zero, or two with the lesser first", key)
    return values


def _read_loads(case: Table, seeks_sleeve: bool) -> dict[Quantity, float]:
    data = {r.BALL: case.positive("ball")}
    needs_sleeve = case.words("type") in ("porter", "proell")
    if not seeks_sleeve and (needs_sleeve or "sleeve" in case):
        data[r.SLEEVE] = case.positive("sleeve", or_zero=True)
    data[r.FRICTION] = case.positive("friction", 0.0, or_zero=True)
    return data


def _check_reach(case: Table, governor: Governor, key: str) -> None:
    low, high = governor.reach
    if low >= high or not all(low < radius < high for radius in governor.settled_radii):
        least, most = case.units.show(low, LENGTH, 3), case.units.show(high, LENGTH, 3)
        raise case.error(f"the arms reach only radii from {least} to {most}; correct them", key)


def _check_spring_is_settled(case: Table, governor: Governor) -> None:
    # How many radii and speeds there are, and whether the spring's force and its stiffness are known.
    ways = {(1, 1, False, False), (1, 0, True, False), (2, 2, False, False), (2, 0, True, True), (2, 1, False, True)}
    way = len(governor.settled_radii), len(governor.speeds), governor.spring is not None, r.STIFFNESS in governor.data
    if governor.seeks_sleeve or way not in ways:
        raise case.error(
            "give the radii or the lift, and then: both speeds; or spring and stiffness; "
            "or the least speed and the stiffness"
        )


def _check_arms_are_settled(case: Table, governor: Governor) -> None:
    has_radii = bool(governor.radii or governor.angles)
    if governor.seeks_sleeve:
        is_settled = has_radii and len(governor.speeds) == 1
    elif has_radii:
        is_settled = not governor.speeds
    else:
        is_settled = bool(governor.speeds) and not governor.has_turning_extension
    if not is_settled:
        raise case.error(
            'give either radii (or angles) or speeds; with sleeve = "?", give the radii and the least speed'
        )
