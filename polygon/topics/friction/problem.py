"""A load on a slope or a thread; or on a turning ring."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, PRESSURE, RATIO, SPEED
from polygon.topics.friction import relations as r
from polygon.working.calculation import Data

_OWN = {
    "incline": ("angle", "effort_angle"),
    "screw": ("diameter", "lead", "thread_angle", "collar_diameter", "lever"),
    "pivot": ("outer_diameter", "inner_diameter", "cone_angle", "pressure", "speed"),
    "collar": ("outer_diameter", "inner_diameter", "surfaces", "pressure", "speed"),
    "clutch": ("outer_diameter", "inner_diameter", "cone_angle", "surfaces", "pressure", "speed"),
}
_CANNOT_MOVE = "an effort in this direction cannot move the load, or none is needed; check the angles and the friction"
_OF_RING = (r.OUTER_DIAMETER, r.INNER_DIAMETER, r.CONE, r.SURFACES, r.LOAD, r.PRESSURE, r.FRICTION, r.SPEED)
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
    "surfaces": Amount(RATIO, "the number of collars, or of a clutch's rubbing faces", whole="up"),
    "pressure": Amount(PRESSURE, "the greatest pressure, in place of the load"),
    "speed": Amount(SPEED, "the speed"),
}


@dataclass(frozen=True)
class Incline:
    """Without a direction of its own, the effort is along the plane."""

    data: Data


@dataclass(frozen=True)
class Screw:
    data: Data


@dataclass(frozen=True)
class Ring:
    data: Data
    shares_load: bool  # collars do; the faces of a clutch each bear all of it

    @property
    def has_hole(self) -> bool:
        return self.data.get(r.INNER_DIAMETER, 0) > 0

    @property
    def theories(self) -> tuple[r.Theory, ...]:
        """With even wear, the pressure at the very centre would have no limit."""
        if self.has_hole or r.LOAD in self.data:
            return r.UNIFORM_PRESSURE, r.UNIFORM_WEAR
        return (r.UNIFORM_PRESSURE,)


Contact = Incline | Screw | Ring


def read_contact(case: Table) -> Contact:
    kind, friction = case.words("type"), case.bounded("friction", 0, 2)
    unused = [key for keys in _OWN.values() for key in keys if key not in _OWN[kind]]
    case.refuse(*unused, because=f"for type {kind}")
    if kind == "incline":
        return _read_incline(case, friction)
    if kind == "screw":
        return _read_screw(case, friction)
    return _read_ring(case, friction, kind)


def _read_incline(case: Table, friction: float) -> Incline:
    data = {r.LOAD: case.positive("load"), r.FRICTION: friction, r.SLOPE: case.bounded("angle", 0, 85)}
    lean = 0.0
    if "effort_angle" in case:
        data[r.EFFORT_ANGLE] = case.bounded("effort_angle", -60, 88)
        lean = r.LEAN_OF_EFFORT.value(r.LEAN, data)
    if _is_jammed(lean, friction) or not (data[r.SLOPE] or friction):
        raise case.error(_CANNOT_MOVE)
    return Incline(data)


def _read_screw(case: Table, friction: float) -> Screw:
    data = {r.LOAD: case.positive("load"), r.FRICTION: friction, r.DIAMETER: case.positive("diameter")}
    on_thread = friction
    if "thread_angle" in case:
        data[r.THREAD_ANGLE] = case.bounded("thread_angle", 0, 120)
        on_thread = r.V_THREAD.value(r.VIRTUAL_FRICTION, data)
    if "collar_diameter" in case:
        data[r.COLLAR] = case.positive("collar_diameter")
    data[r.LEAD] = case.positive("lead")
    if "lever" in case:
        data[r.LEVER] = case.positive("lever")
    if _is_jammed(r.HELIX_ANGLE.value(r.HELIX, data), on_thread):
        raise case.error(_CANNOT_MOVE)
    return Screw(data)


def _is_jammed(lean: float, friction: float) -> bool:
    """Whether an effort that leans so far from the plane is all but parallel to the reaction."""
    return bool(abs(lean) + r.ANGLE_OF_FRICTION.value(r.FRICTION_ANGLE, {r.FRICTION: friction}) > 89)


def _read_ring(case: Table, friction: float, kind: str) -> Ring:
    outer = case.positive("outer_diameter")
    data = {r.FRICTION: friction, r.OUTER_DIAMETER: outer}
    if "surfaces" in case:
        data[r.SURFACES] = case.count("surfaces")
    data[r.LOAD if "load" in case else r.PRESSURE] = case.either(load=1, pressure=1)
    if "cone_angle" in case:
        data[r.CONE] = case.bounded("cone_angle", 5, 180)
    if "inner_diameter" in case or kind != "pivot":
        data[r.INNER_DIAMETER] = case.bounded("inner_diameter", 0, 0.995 * outer)
    if speed := case.optional("speed"):
        data[r.SPEED] = speed
    in_order = {quantity: data[quantity] for quantity in _OF_RING if quantity in data}
    return Ring(in_order, shares_load=kind == "collar")
