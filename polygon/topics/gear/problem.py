"""A gear, and the load that it passes on."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH, POWER, RATIO, SPEED
from polygon.topics.gear import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

ANGLES = {"helical": r.HELIX, "bevel": r.CONE, "worm": r.LEAD}
KEYS: dict[str, Shape] = {
    "type": Words("the gear: spur, helical, bevel or worm", ("spur", *ANGLES)),
    "power": Amount(POWER, "the power"),
    "speed": Amount(SPEED, "this gear's speed"),
    "torque": Amount(COUPLE, "the torque, in place of the power"),
    "tangential": Amount(FORCE, "the tangential force, in place of either"),
    "diameter": Amount(LENGTH, "the pitch diameter; for a bevel gear, the mean one"),
    "module": Amount(LENGTH, "the transverse module, in its place"),
    "teeth": Amount(RATIO, "the number of teeth, with the module", whole="nearest"),
    "pressure_angle": Amount(ANGLE, "the normal pressure angle"),
    "helix_angle": Amount(ANGLE, "the helix angle"),
    "cone_angle": Amount(ANGLE, "the pitch cone angle"),
    "lead_angle": Amount(ANGLE, "the lead angle of the worm, which drives"),
    "friction": Amount(RATIO, "the coefficient of friction of a worm"),
}


@dataclass(frozen=True)
class Gear:
    type: str
    data: Data


def read_gear(case: Table) -> Gear:
    kind = case.words("type")
    unused = [angle.name for other, angle in ANGLES.items() if other != kind]
    if kind != "worm":
        unused.append("friction")
    case.refuse(*unused, because=f"for a {kind} gear")

    data = _read_size(case) | _read_load(case)
    if kind in ANGLES:
        data[ANGLES[kind]] = case.bounded(ANGLES[kind].name, 0.5, 85)
    data[r.PRESSURE_ANGLE] = case.bounded("pressure_angle", 1, 45)
    if kind == "worm":
        data[r.FRICTION] = case.bounded("friction", 0, 1, default=0.0)
        if _is_jammed(data):
            raise case.error(
                "the worm cannot drive against this much friction; lessen it, or the lead angle", "friction"
            )
    return Gear(kind, data)


def _read_size(case: Table) -> dict[Quantity, float]:
    """The tangential force needs no size to go with it."""
    if "module" in case:
        return {r.TEETH: case.count("teeth"), r.MODULE: case.either(diameter=1, module=1)}
    if "diameter" in case or "tangential" not in case:
        return {r.DIAMETER: case.either(diameter=1, module=1)}
    return {}


def _read_load(case: Table) -> dict[Quantity, float]:
    speed = case.positive("speed") if "power" in case else case.optional("speed")
    amount = case.either(power=1, torque=1, tangential=1)
    data = {load: amount for load in (r.POWER, r.TORQUE, r.TANGENTIAL) if load.name in case}
    if speed:
        data[r.SPEED] = speed
    return data


def _is_jammed(worm: Data) -> bool:
    """Whether friction takes 99 % or more of the thrust that a smooth thread would give."""
    rough = {**worm, r.NORMAL: 1.0}
    smooth = {**rough, r.FRICTION: 0.0}
    return bool(r.WORM_AXIAL.value(r.AXIAL, rough) <= 0.01 * r.WORM_AXIAL.value(r.AXIAL, smooth))
