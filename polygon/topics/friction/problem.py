"""A load on a slope or a thread; or on a turning ring."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from polygon.basics.plane import direction, heading
from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, PRESSURE, RATIO, SPEED

_OWN = {
    "incline": ("angle", "effort_angle"),
    "screw": ("diameter", "lead", "thread_angle", "collar_diameter", "lever"),
    "pivot": ("outer_diameter", "inner_diameter", "cone_angle", "pressure", "speed"),
    "collar": ("outer_diameter", "inner_diameter", "surfaces", "pressure", "speed"),
    "clutch": ("outer_diameter", "inner_diameter", "cone_angle", "surfaces", "pressure", "speed"),
}
KEYS: dict[str, Shape] = {
    "type": Words("one of incline, screw, pivot, collar or clutch", tuple(_OWN)),
    "friction": Amount(RATIO, "the coefficient of friction"),
    "load": Amount(FORCE, "the weight, or the axial force"),
    "angle": Amount(ANGLE, "the slope"),
    "effort_angle": Amount(ANGLE, "the direction of the effort above the horizontal; along the slope if left out"),
    "diameter": Amount(LENGTH, "the mean diameter of the thread"),
    "lead": Amount(LENGTH, "its lead"),
    "thread_angle": Amount(ANGLE, "the whole angle of a V thread"),
    "collar_diameter": Amount(LENGTH, "the mean diameter of a collar that rubs"),
    "lever": Amount(LENGTH, "the length of the lever"),
    "outer_diameter": Amount(LENGTH, "the outer diameter of the face"),
    "inner_diameter": Amount(LENGTH, "its inner diameter"),
    "cone_angle": Amount(ANGLE, "the whole angle of a cone"),
    "surfaces": Amount(RATIO, "the number of collars, or of a clutch's rubbing faces"),
    "pressure": Amount(PRESSURE, "the greatest pressure, in place of the load"),
    "speed": Amount(SPEED, "the speed"),
}


@dataclass(frozen=True)
class Slope:
    """An incline, or a thread unrolled."""

    load: float
    friction: float
    angle: float
    effort_angle: float
    radius: float = 0.0  # of a screw
    collar_torque: float = 0.0
    lever: float = 0.0

    def follows(self, up: Any, down: Any) -> dict[str, Any]:
        """From the efforts that just move the load up, and just keep it from running down."""
        ideal = self.load * heading(self.angle).imag / heading(self.effort_angle - self.angle).real
        if not self.radius:
            return {"effort_up": up, "effort_down": down, "efficiency": ideal / up}
        torque = up * self.radius + self.collar_torque
        values = {
            "torque": torque,
            "lowering_torque": self.collar_torque - down * self.radius,
            "efficiency": ideal * self.radius / torque,
        }
        return values | ({"effort": torque / self.lever} if self.lever else {})


@dataclass(frozen=True)
class Ring:
    friction: float  # increased by any cone
    inner: float
    outer: float
    load: float | None  # on one face
    pressure: float | None
    faces: int
    shares_load: bool  # collars do; the faces of a clutch each bear all of it
    speed: float | None

    @property
    def theories(self) -> tuple[str, ...]:
        """With even wear, the pressure at the very centre would have no limit."""
        return ("pressure", "wear") if self.inner or self.load else ("pressure",)

    def follows(self, theory: str, load: Any, radius: Any, greatest: Any) -> dict[str, Any]:
        torque = load * radius * (self.friction * self.faces)
        values = {"load": load * (self.faces if self.shares_load else 1), "radius": radius, "torque": torque}
        values |= ({"greatest": greatest} if greatest is not None else {}) | (
            {"power": torque * self.speed} if self.speed else {}
        )
        return {f"{theory}.{name}": value for name, value in values.items()}


def read_contact(case: Table) -> Slope | Ring:
    kind, friction = case.words("type"), case.bounded("friction", 0, 2)
    case.refuse(*(key for keys in _OWN.values() for key in keys if key not in _OWN[kind]), because=f"for type {kind}")
    if kind in ("incline", "screw"):
        load = case.positive("load")
        if kind == "incline":
            slope = Slope(
                load, friction, angle := case.bounded("angle", 0, 85), case.bounded("effort_angle", -60, 88, angle)
            )
        else:
            diameter, flank = case.positive("diameter"), heading(case.bounded("thread_angle", 0, 120, 0.0) / 2).real
            collar = friction * load * case.positive("collar_diameter", 0.0) / 2
            slope = Slope(
                load,
                friction / flank,
                direction(complex(math.pi * diameter, case.positive("lead"))),
                0.0,
                diameter / 2,
                collar,
                case.positive("lever", 0.0),
            )
        if abs(slope.angle - slope.effort_angle) + math.degrees(math.atan(slope.friction)) > 89 or not (
            slope.angle or friction
        ):
            raise case.error(
                "an effort in this direction cannot move the load, or none is needed; check the angles and the friction"
            )
        return slope
    outer, faces = case.positive("outer_diameter") / 2, case.count("surfaces", 1)
    given = case.either(load=1 / faces if kind == "collar" else 1, pressure=1)
    return Ring(
        friction / heading(case.bounded("cone_angle", 5, 180, 180.0) / 2).imag,
        case.bounded("inner_diameter", 0, 1.99 * outer, 0.0 if kind == "pivot" else None) / 2,
        outer,
        given if "load" in case else None,
        given if "pressure" in case else None,
        faces,
        kind == "collar",
        case.optional("speed"),
    )
