"""A gear, and the load that it passes on."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH, POWER, RATIO, SPEED

_ANGLES = {"helical": "helix_angle", "bevel": "cone_angle", "worm": "lead_angle"}
KEYS: dict[str, Shape] = {
    "type": Words("the gear: spur, helical, bevel or worm", ("spur", *_ANGLES)),
    "power": Amount(POWER, "the power"),
    "speed": Amount(SPEED, "this gear's speed"),
    "torque": Amount(COUPLE, "the torque, in place of the power"),
    "tangential": Amount(FORCE, "the tangential force, in place of either"),
    "diameter": Amount(LENGTH, "the pitch diameter; for a bevel gear, the mean one"),
    "module": Amount(LENGTH, "the transverse module, in its place"),
    "teeth": Amount(RATIO, "the number of teeth, with the module"),
    "pressure_angle": Amount(ANGLE, "the normal pressure angle"),
    "helix_angle": Amount(ANGLE, "the helix angle"),
    "cone_angle": Amount(ANGLE, "the pitch cone angle"),
    "lead_angle": Amount(ANGLE, "the lead angle of the worm, which drives"),
    "friction": Amount(RATIO, "the coefficient of friction of a worm"),
}


@dataclass(frozen=True)
class Gear:
    type: str
    tangential: float
    pressure_angle: float
    angle: float  # of helix, cone or lead
    friction: float
    radius: float | None
    speed: float | None


def read_gear(case: Table) -> Gear:
    kind = case.words("type")
    case.refuse(
        *(key for other, key in _ANGLES.items() if other != kind),
        *["friction"] * (kind != "worm"),
        because=f"for a {kind} gear",
    )
    radius = None
    if "tangential" not in case or "diameter" in case or "module" in case:
        radius = case.either(diameter=0.5, module=case.count("teeth") / 2 if "module" in case else 1)
    speed = case.positive("speed") if "power" in case else case.optional("speed")
    force = case.either(power=1 / ((speed or 1) * (radius or 1)), torque=1 / (radius or 1), tangential=1)
    angle = case.bounded(_ANGLES[kind], 0.5, 85) if kind in _ANGLES else 0.0
    gear = Gear(
        kind, force, case.bounded("pressure_angle", 1, 45), angle, case.bounded("friction", 0, 1, 0.0), radius, speed
    )
    if gear.friction * math.tan(math.radians(angle)) >= 0.99 * math.cos(math.radians(gear.pressure_angle)):
        raise case.error("the worm cannot drive against this much friction; lessen it, or the lead angle", "friction")
    return gear
