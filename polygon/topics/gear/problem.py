"""A gear, and the load that it passes on."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH, POWER, RATIO, SPEED, VELOCITY
from polygon.topics.gear import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

ANGLES = {"helical": r.HELIX, "bevel": r.CONE, "worm": r.LEAD}
KEYS: dict[str, Shape] = {
    "type": Words("the gear: spur, helical, bevel or worm", ("spur", *ANGLES)),
    "power": Amount(POWER, "the power"),
    "speed": Amount(SPEED, "this gear's speed"),
    "velocity": Amount(VELOCITY, "the pitch-line velocity, in its place"),
    "torque": Amount(COUPLE, "the torque, in place of the power"),
    "tangential": Amount(FORCE, "the tangential force, in place of either"),
    "diameter": Amount(LENGTH, "the pitch diameter; for a bevel gear, the mean one"),
    "module": Amount(LENGTH, "the transverse module, in its place"),
    "teeth": Amount(RATIO, "the number of teeth; for a worm, of starts", whole="nearest"),
    "mate_teeth": Amount(RATIO, "the number of teeth of the mating gear", whole="nearest"),
    "ratio": Amount(RATIO, "this gear's speed over the mating gear's, in its place"),
    "centres": Amount(LENGTH, "the distance between parallel shafts, in place of the diameter"),
    "face_width": Amount(LENGTH, "a bevel gear's face width, when its size is that of the large end"),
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
    case.refuse(*_unused_keys(kind), because=f"for a {kind} gear")

    data = _read_mate(case)
    data |= _read_size(case) | _read_load(case) | _read_angles(case, kind)
    if kind == "worm":
        data[r.FRICTION] = case.bounded("friction", 0, 1, default=0.0)
        if r.LEAD in data and r.PRESSURE_ANGLE in data and _is_jammed(data):
            raise case.error(
                "the worm cannot drive against this much friction; lessen it, or the lead angle", "friction"
            )
    return Gear(kind, data)


def _unused_keys(kind: str) -> list[str]:
    unused = [angle.name for other, angle in ANGLES.items() if other != kind]
    if kind != "worm":
        unused.append("friction")
    if kind != "bevel":
        unused.append("face_width")
    if kind in ("bevel", "worm"):
        unused.append("centres")
    return unused


def _read_mate(case: Table) -> dict[Quantity, float]:
    key = case.one_of("ratio", "mate_teeth")
    if key == "mate_teeth":
        return {r.TEETH: case.count("teeth"), r.MATE_TEETH: case.count("mate_teeth")}
    if key == "ratio" or "centres" in case:
        return {r.GEAR_RATIO: case.positive("ratio")}
    return {}


def _read_size(case: Table) -> dict[Quantity, float]:
    key = case.one_of("diameter", "module", "centres")
    gives_force = "tangential" in case or ("velocity" in case and "power" in case)
    if key is None and (gives_force or case.does_without("diameter")):
        return {}
    if key == "centres":
        return {r.CENTRES: case.positive("centres")}

    size = case.either(diameter=1, module=1)
    data: dict[Quantity, float] = {}
    if key == "module":
        data |= {r.TEETH: case.count("teeth"), r.MODULE: size}
    elif "face_width" in case:
        data[r.OUTER_DIAMETER] = size
    else:
        data[r.DIAMETER] = size
    if "face_width" in case:
        data[r.FACE_WIDTH] = case.positive("face_width")
    return data


def _read_load(case: Table) -> dict[Quantity, float]:
    data: dict[Quantity, float] = {}
    if not case.does_without("power", "torque", "tangential"):
        amount = case.either(power=1, torque=1, tangential=1)
        data |= {load: amount for load in (r.POWER, r.TORQUE, r.TANGENTIAL) if load.name in case}
    if case.one_of("speed", "velocity") == "velocity":
        data[r.VELOCITY] = case.positive("velocity")
    elif "power" in case:
        data[r.SPEED] = case.positive("speed")
    elif speed := case.optional("speed"):
        data[r.SPEED] = speed
    return data


def _read_angles(case: Table, kind: str) -> dict[Quantity, float]:
    data: dict[Quantity, float] = {}
    if angle := ANGLES.get(kind):
        follows_from_ratio = kind == "bevel" and angle.name not in case and ("ratio" in case or "mate_teeth" in case)
        if not (follows_from_ratio or case.does_without(angle.name)):
            data[angle] = case.bounded(angle.name, 0.5, 85)
    if not case.does_without("pressure_angle"):
        has_helix = kind in ("helical", "worm")
        data[r.NORMAL_PRESSURE_ANGLE if has_helix else r.PRESSURE_ANGLE] = case.bounded("pressure_angle", 1, 45)
    return data


def _is_jammed(worm: Data) -> bool:
    """Whether friction takes 99 % or more of the thrust that a smooth thread would give."""
    rough = {**worm, r.NORMAL: 1.0}
    smooth = {**rough, r.FRICTION: 0.0}
    return bool(r.WORM_AXIAL.value(r.AXIAL, rough) <= 0.01 * r.WORM_AXIAL.value(r.AXIAL, smooth))
