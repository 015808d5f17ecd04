"""A governor in one position, or at both ends of its travel."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from polygon.basics.errors import DoubledError
from polygon.reading.schema import Amount, Flag, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, STIFFNESS, Unit
from polygon.topics.governor import relations as r
from polygon.topics.governor.doubts import doubts_about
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
    "arm_ratio": Amount(RATIO, "a Hartnell's ball arm over its sleeve arm, in place of their lengths"),
    "extension": Amount(LENGTH, "a Proell's extension of the lower link"),
    "upright": Words("where a Proell's extension or a Hartnell's ball arm is upright", ("low", "middle", "both")),
    "lift": Amount(LENGTH, "a Hartnell's lift, in place of one radius or both"),
    "obliquity": Flag("true to count the moment of the ball's weight"),
    "spring": Amount(FORCE, "the spring's force at the least radius"),
    "stiffness": Amount(STIFFNESS, "the spring's stiffness"),
    "mid_radius": Amount(LENGTH, "the radius of a third position, if it is not half way"),
    "forces": Listed(Amount(FORCE, "a force"), "the controlling force at two radii, in place of a type", 3),
    "ball_friction": Amount(FORCE, "with those, the friction as a force at each ball"),
}

_SPRING_KEYS = ("lift", "obliquity", "spring", "stiffness", "arm_ratio", "mid_radius")
_LINE_KEYS = ("forces", "radii", "ball", "mid_radius", "ball_friction")
_UNUSED_KEYS = {
    "watt": (*_SPRING_KEYS, "extension", "upright", "sleeve"),
    "porter": (*_SPRING_KEYS, "extension", "upright"),
    "proell": _SPRING_KEYS,
    "hartnell": ("angles", "arm_mass", "link_offset", "extension"),
}
_MARGIN = 1e-4  # of the travel: at its very ends the forces are nil or endless


@dataclass(frozen=True)
class Governor:
    """`data` leaves out whatever is nil. The radii of a Proell are those of its joint.

    One that has `forces` is known by them alone, and has no type.
    """

    type: str
    data: Data
    radii: tuple[float, ...]
    speed_unit: Unit
    angles: tuple[float, ...] = ()
    speeds: tuple[float, ...] = ()
    forces: tuple[float, ...] = ()
    is_weighed: bool = True  # the masses of the ball and of any load are known
    seeks_sleeve: bool = False
    upright: str = ""  # where a Proell's extension or a Hartnell's ball arm is upright, if that is said
    obliquity: bool = False
    spring: float | None = None  # at the least radius
    mid_radius: float | None = None
    doubts: tuple[str, ...] = ()

    @cached_property
    def layout(self) -> Hashable:
        """All that settles which terms its relations have, and how they are written. No size is part of it."""
        return self.type, frozenset(self.data), self.seeks_sleeve, self.obliquity, self.speed_unit

    @property
    def is_hartnell(self) -> bool:
        return self.type == "hartnell"

    @property
    def upright_at_low(self) -> bool:
        return self.upright == "low"

    @property
    def is_to_scale(self) -> bool:
        """Whether it has all the lengths that a space diagram needs."""
        if self.is_hartnell:
            return r.BALL_LEVER in self.data and self.fulcrum is not None
        return r.ARM in self.data

    @property
    def has_speeds(self) -> bool:
        """Whether the data settle them. The mass of a ball that carries nothing cancels."""
        return self.is_weighed or self.type == "watt"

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
        if r.LIFT not in self.data:
            return list(self.radii)
        lever = self.data
        if r.LEVER_RATIO in lever:
            lever = {**lever, r.BALL_LEVER: lever[r.LEVER_RATIO], r.SLEEVE_LEVER: 1}
        if self.radii:
            least = self.radii[0]
            return [least, float(r.LIFT_BY_RADII.value(r.GREATEST_RADIUS, {**lever, r.LEAST_RADIUS: least}))]
        rises = [{r.ROLLER_RISE: share * self.data[r.LIFT]} for share in self.rises]
        return [float(r.RADIUS_BY_RISE.value(r.RADIUS, {**lever, **rise})) for rise in rises]

    @property
    def fulcrum(self) -> float | None:
        """Its radius, which is that of a Hartnell's ball when the arm is upright."""
        if r.FULCRUM in self.data:
            return self.data[r.FULCRUM]
        if not self.upright:
            return None
        radii = self.settled_radii
        return radii[0] if self.upright_at_low else sum(radii) / len(radii)

    @property
    def reach(self) -> tuple[float, float]:
        """The radii between which the arms can stand."""
        data = self.data
        if not self.is_to_scale:
            return 0, math.inf
        if fulcrum := self.is_hartnell and self.fulcrum:
            return max(fulcrum - data[r.BALL_LEVER], 0), fulcrum + data[r.BALL_LEVER]
        arm_offset, link_offset = data.get(r.ARM_OFFSET, 0), data.get(r.LINK_OFFSET, 0)
        high = min(arm_offset + data[r.ARM], link_offset + data[r.LINK])
        low = max(arm_offset, link_offset - data[r.LINK], 0)
        return low + _MARGIN * (high - low), high - _MARGIN * (high - low)


def read_governor(case: Table) -> Governor:
    if "forces" in case:
        return _read_line(case)
    kind = case.words("type")
    case.refuse(*_UNUSED_KEYS[kind], "ball_friction", because=f"for a {kind.capitalize()} governor")
    data = _read_bell_crank(case) if kind == "hartnell" else _read_arms(case)

    radii, speeds = _rising(case, "radii"), _rising(case, "speeds")
    form = case.one_of("radii", "angles") or "lift"
    angles = _rising(case, "angles")
    seeks_sleeve = "sleeve" in case and case.is_unknown("sleeve")
    loads = _read_loads(case, seeks_sleeve)
    data |= loads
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
        speed_unit=_speed_unit(case),
        is_weighed=r.BALL in loads,
        seeks_sleeve=seeks_sleeve,
        upright=case.words("upright", ""),
        obliquity=obliquity,
        spring=spring,
        mid_radius=_read_mid_radius(case),
        doubts=tuple(doubts_about(case)),
    )
    _check_reach(case, governor, form if form in case else "arm")
    if governor.is_hartnell:
        _check_spring_is_settled(case, governor)
    else:
        _check_arms_are_settled(case, governor)
    return governor


def _speed_unit(case: Table) -> Unit:
    return case.units.written.get(SPEED, SPEED.spellings["rpm"])


def _read_mid_radius(case: Table) -> float | None:
    return case.positive("mid_radius") if "mid_radius" in case else None


def _read_line(case: Table) -> Governor:
    case.refuse(*(key for key in KEYS if key not in _LINE_KEYS), because="when the controlling forces are given")
    radii, forces = _rising(case, "radii"), tuple(case.amounts("forces"))
    if len(radii) != 2:
        raise case.error("give the two radii at which the forces act, the lesser first", "radii")
    if len(forces) != 2 or min(forces) <= 0:
        raise case.error("give two forces above zero, in the order of their radii", "forces")
    data = {}
    if "ball" in case or "ball_friction" in case:
        data[r.BALL] = case.positive("ball")
    if friction := case.positive("ball_friction", 0.0, or_zero=True):
        data[r.BALL_FRICTION] = friction
    return Governor(
        type="",
        data=data,
        radii=radii,
        forces=forces,
        speed_unit=_speed_unit(case),
        is_weighed=r.BALL in data,
        mid_radius=_read_mid_radius(case),
    )


def _read_arms(case: Table) -> dict[Quantity, float]:
    kind = case.words("type")
    # With equal arms that are pivoted on the axis, the speed gives the height whatever their length.
    needs_length = kind == "proell" or any(
        key in case for key in ("radii", "angles", "link", "arm_offset", "link_offset")
    )
    data: dict[Quantity, float] = {}
    if needs_length or not case.does_without("arm"):
        arm, offset = case.positive("arm"), case.amount("arm_offset", 0.0)
        data = {r.ARM: arm, r.ARM_OFFSET: offset, r.LINK: case.positive("link", arm)}
        data[r.LINK_OFFSET] = case.amount("link_offset", offset if kind == "watt" else 0.0)
    if kind == "proell":
        data[r.EXTENSION] = case.positive("extension")
    return data


def _read_bell_crank(case: Table) -> dict[Quantity, float]:
    data: dict[Quantity, float] = {}
    if "arm_ratio" in case and "arm" in case:
        raise DoubledError(["link", "arm_ratio"])
    if "arm_ratio" in case and not case.flag("obliquity"):
        data[r.LEVER_RATIO] = case.positive("arm_ratio")
    elif "arm" not in case and "link" not in case and not case.flag("obliquity"):
        raise case.error(
            "this is missing; give arm and link, or only their arm_ratio, which is 1 if they are equal", "arm"
        )
    else:
        data |= {r.BALL_LEVER: case.positive("arm"), r.SLEEVE_LEVER: case.positive("link")}

    if "arm_offset" in case or _needs_fulcrum(case):
        data[r.FULCRUM] = case.positive("arm_offset")
    if "lift" in case:
        data[r.SPRING_LIFT] = case.positive("lift")
        _check_lift_is_placed(case)
    return data


def _needs_fulcrum(case: Table) -> bool:
    """It places the balls when no radius is given, and gives their weight its moment."""
    if "radii" not in case:
        return True
    if "upright" in case:  # then it is under the ball
        return False
    if case.flag("obliquity"):
        return True
    return not ("arm_ratio" in case or case.does_without("arm_offset"))


def _check_lift_is_placed(case: Table) -> None:
    if "radii" not in case:
        case.words("upright")
    elif len(case.items("radii")) > 1:
        raise DoubledError(["radii", "lift"])
    elif case.words("upright", "low") != "low" and "arm_offset" not in case:
        raise case.error("with the lift, one radius is the least; give that at half the lift as arm_offset", "radii")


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
    """There are none if the case does without a mass."""
    kind = case.words("type")
    needs_sleeve = kind in ("porter", "proell")
    if kind == "watt" and not any(key in case for key in ("friction", "arm_mass")) and case.does_without("ball"):
        return {}
    if needs_sleeve and "speeds" not in case and any([case.does_without("ball"), case.does_without("sleeve")]):
        return {}

    data = {r.BALL: case.positive("ball")}
    if not seeks_sleeve and (needs_sleeve or "sleeve" in case):
        data[r.SLEEVE] = case.positive("sleeve", or_zero=True)
    data[r.ARM_MASS] = case.positive("arm_mass", 0.0, or_zero=True)
    data[r.FRICTION] = case.positive("friction", 0.0, or_zero=True)
    return data


def _check_reach(case: Table, governor: Governor, key: str) -> None:
    low, high = governor.reach
    radii = governor.settled_radii
    if not governor.is_to_scale and min(radii, default=1) <= 0:
        raise case.error("the balls would cross the axis; make this less", key)
    if low >= high or not all(low < radius < high for radius in radii):
        least, most = case.units.show(low, LENGTH, 3), case.units.show(high, LENGTH, 3)
        raise case.error(f"the arms reach only radii from {least} to {most}; correct them", key)
    if governor.mid_radius and not (len(radii) == 2 and radii[0] <= governor.mid_radius <= radii[1]):
        raise case.error("this must lie between the least and the greatest radius; correct it", "mid_radius")


def _check_spring_is_settled(case: Table, governor: Governor) -> None:
    # How many radii and speeds there are, and whether the spring's force and its stiffness are known.
    ways = {(1, 1, False, False), (1, 0, True, False), (1, 1, False, True), (1, 0, True, True)}
    ways |= {(2, 2, False, False), (2, 0, True, True), (2, 1, False, True)}
    way = len(governor.settled_radii), len(governor.speeds), governor.spring is not None, r.STIFFNESS in governor.data
    if governor.seeks_sleeve or way not in ways:
        mend = (
            "give the radii or the lift, and then: both speeds; or spring and stiffness; "
            "or the least speed and the stiffness"
        )
        if governor.speeds and governor.spring is not None:
            raise _overstated("speeds", "spring", mend)
        raise case.error(mend)


def _check_arms_are_settled(case: Table, governor: Governor) -> None:
    mend = 'give either radii (or angles) or speeds; with sleeve = "?", give the radii and the least speed'
    has_radii = bool(governor.radii or governor.angles)
    if governor.seeks_sleeve:
        if not (has_radii and len(governor.speeds) == 1):
            raise case.error(mend)
    elif has_radii and governor.speeds:
        raise _overstated("radii" if governor.radii else "angles", "speeds", mend)
    elif not has_radii and (not governor.speeds or governor.has_turning_extension):
        raise case.error(mend)


def _overstated(one: str, other: str, mend: str) -> DoubledError:
    """Each settles the other, so a further part that sets one gives up the other."""
    error = DoubledError([one, other])
    error.message = mend
    return error
