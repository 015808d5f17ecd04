"""The keys of a friction problem, and the checks on them."""

from __future__ import annotations

from polygon.reading.schema import Amount, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, INERTIA, LENGTH, PRESSURE, RATIO, SPEED, STIFFNESS, VELOCITY
from polygon.topics.friction import relations as r
from polygon.topics.friction.problem import Contact, Incline, Ring, Screw
from polygon.working.quantities import Quantity

_OF_FACE = (
    *("outer_diameter", "inner_diameter", "outer_radius", "inner_radius", "mean_radius", "face_width"),
    *("pressure", "mean_pressure", "speed"),
)
_OWN = {
    "incline": ("angle", "effort_angle", "effort_to_plane"),
    "screw": (
        *("diameter", "lead", "pitch", "starts", "helix_angle", "thread_angle"),
        *("collar_diameter", "collar_friction", "lever", "speed", "velocity", "lift"),
    ),
    "pivot": (*_OF_FACE, "cone_angle"),
    "collar": (*_OF_FACE, "surfaces"),
    "clutch": (*_OF_FACE, "cone_angle", "surfaces", "springs", "spring_stiffness", "inertia"),
}
_CANNOT_MOVE = "an effort in this direction cannot move the load, or none is needed; check the angles and the friction"
KEYS: dict[str, Shape] = {
    "type": Words("one of incline, screw, pivot, collar or clutch", tuple(_OWN)),
    "friction": Amount(RATIO, "the coefficient of friction"),
    "load": Amount(FORCE, "the weight, or the axial force"),
    "angle": Amount(ANGLE, "the slope"),
    "effort_angle": Amount(ANGLE, "the direction of the effort above the horizontal; along the slope if left out"),
    "effort_to_plane": Amount(ANGLE, "its direction above the plane, in its place"),
    "diameter": Amount(LENGTH, "the mean diameter of the thread"),
    "lead": Amount(LENGTH, "its lead"),
    "pitch": Amount(LENGTH, "its pitch, in place of the lead"),
    "starts": Amount(RATIO, "its number of starts, with the pitch", whole="nearest"),
    "helix_angle": Amount(ANGLE, "its helix angle, in place of the lead"),
    "thread_angle": Amount(ANGLE, "the whole angle of a V thread"),
    "collar_diameter": Amount(LENGTH, "the mean diameter of a collar that rubs"),
    "collar_friction": Amount(RATIO, "the collar's coefficient of friction, if it is not the thread's"),
    "lever": Amount(LENGTH, "the length of the lever"),
    "velocity": Amount(VELOCITY, "the velocity of the load, in place of the screw's speed"),
    "lift": Amount(LENGTH, "the distance through which the screw moves the load"),
    "outer_diameter": Amount(LENGTH, "the outer diameter of the face"),
    "inner_diameter": Amount(LENGTH, "its inner diameter"),
    "outer_radius": Amount(LENGTH, "its outer radius, in place of that diameter"),
    "inner_radius": Amount(LENGTH, "its inner radius, in place of that diameter"),
    "mean_radius": Amount(LENGTH, "its mean radius, in place of the outer"),
    "face_width": Amount(LENGTH, "its width along the slope, in place of the inner radius"),
    "cone_angle": Amount(ANGLE, "the whole angle of a cone"),
    "surfaces": Amount(RATIO, "the number of collars, or of a clutch's rubbing faces", whole="up"),
    "pressure": Amount(PRESSURE, "the greatest pressure, in place of the load"),
    "mean_pressure": Amount(PRESSURE, "the mean pressure, in place of the load"),
    "speed": Amount(SPEED, "the speed"),
    "springs": Amount(RATIO, "the number of springs that press a clutch", whole="up"),
    "spring_stiffness": Amount(STIFFNESS, "the stiffness of each"),
    "inertia": Amount(INERTIA, "the moment of inertia that a clutch brings up to speed"),
}

Read = dict[Quantity, float]


def read_contact(case: Table) -> Contact:
    kind = case.words("type")
    unused = [key for keys in _OWN.values() for key in keys if key not in _OWN[kind]]
    case.refuse(*unused, because=f"for type {kind}")
    if kind == "incline":
        return _read_incline(case)
    if kind == "screw":
        return _read_screw(case)
    return _read_ring(case, kind)


def _sizes(case: Table, **quantities: Quantity) -> Read:
    """Those of these that are given."""
    return {quantity: case.positive(key) for key, quantity in quantities.items() if key in case}


def _load_and_friction(case: Table) -> Read:
    data = {}
    if not case.does_without("load"):
        data[r.LOAD] = case.positive("load")
    data[r.FRICTION] = case.bounded("friction", 0, 2)
    return data


def _read_incline(case: Table) -> Incline:
    data = _load_and_friction(case)
    data[r.SLOPE] = case.bounded("angle", 0, 85)
    lean = 0.0
    if case.one_of("effort_angle", "effort_to_plane") == "effort_angle":
        data[r.EFFORT_ANGLE] = case.bounded("effort_angle", -60, 88)
        lean = r.LEAN_OF_EFFORT.value(r.LEAN, data)
    elif "effort_to_plane" in case:
        lean = data[r.LEAN] = case.bounded("effort_to_plane", -88, 88 - data[r.SLOPE])
    if _is_jammed(lean, data[r.FRICTION]) or not (data[r.SLOPE] or data[r.FRICTION]):
        raise case.error(_CANNOT_MOVE)
    return Incline(data)


def _read_screw(case: Table) -> Screw:
    data = _load_and_friction(case) | _read_thread(case)
    if "collar_diameter" not in case:
        case.refuse("collar_friction", because="without a collar_diameter")
    elif r.DIAMETER not in data:
        case.raw("diameter")
    if "collar_friction" in case:
        data[r.COLLAR_GRIP] = case.bounded("collar_friction", 0, 2)
    case.one_of("speed", "velocity")
    data |= _sizes(case, collar_diameter=r.COLLAR, lever=r.LEVER, speed=r.SPEED, velocity=r.VELOCITY, lift=r.LIFT)

    on_thread = data[r.FRICTION]
    if r.THREAD_ANGLE in data:
        on_thread = r.V_THREAD.value(r.VIRTUAL_FRICTION, data)
    if _is_jammed(_helix_angle(data), on_thread):
        raise case.error(_CANNOT_MOVE)
    return Screw(data)


def _read_thread(case: Table) -> Read:
    data = {}
    rise = case.one_of("lead", "pitch", "helix_angle") or "lead"
    if not (rise == "helix_angle" and case.does_without("diameter")):
        data[r.DIAMETER] = case.positive("diameter")
    data[{"lead": r.LEAD, "pitch": r.PITCH, "helix_angle": r.HELIX}[rise]] = case.positive(rise)
    if rise != "pitch":
        case.refuse("starts", because="without the pitch")
    if "starts" in case:
        data[r.STARTS] = case.count("starts", most=20)
    if "thread_angle" in case:
        data[r.THREAD_ANGLE] = case.bounded("thread_angle", 0, 120)
    return data


def _helix_angle(data: Read) -> float:
    if r.HELIX in data:
        return data[r.HELIX]
    lead = data.get(r.LEAD) or r.LEAD_OF_STARTS.value(r.LEAD, {r.STARTS: 1} | data)
    return float(r.HELIX_ANGLE.value(r.HELIX, data | {r.LEAD: lead}))


def _is_jammed(lean: float, friction: float) -> bool:
    """Whether an effort that leans so far from the plane is all but parallel to the reaction."""
    return bool(abs(lean) + r.ANGLE_OF_FRICTION.value(r.FRICTION_ANGLE, {r.FRICTION: friction}) > 89)


def _read_ring(case: Table, kind: str) -> Ring:
    data = _read_face(case, kind)
    if "cone_angle" in case:
        data[r.CONE] = case.bounded("cone_angle", 5, 180)
    if "surfaces" in case:
        data[r.SURFACES] = case.count("surfaces")

    key = case.one_of("load", "pressure", "mean_pressure")
    if key is None and not case.does_without("load"):
        raise case.error("this is missing; give load or pressure", "load")
    if key and key != "load" and "mean_radius" in case:
        case.raw("face_width")
    data |= _sizes(case, load=r.LOAD, pressure=r.PRESSURE, mean_pressure=r.MEAN_PRESSURE)
    if not case.does_without("friction"):
        data[r.FRICTION] = case.bounded("friction", 0, 2)

    if "springs" in case:
        data[r.SPRINGS] = case.count("springs")
        case.raw("spring_stiffness")
    data |= _sizes(case, speed=r.SPEED, spring_stiffness=r.STIFFNESS, inertia=r.INERTIA)
    return Ring(data, kind)


def _read_face(case: Table, kind: str) -> Read:
    outers = {"outer_diameter": r.OUTER_DIAMETER, "outer_radius": r.OUTER, "mean_radius": r.MIDDLE}
    inners = {"inner_diameter": r.INNER_DIAMETER, "inner_radius": r.INNER, "face_width": r.FACE_WIDTH}
    outer, inner = case.one_of(*outers) or "outer_diameter", case.one_of(*inners)
    data = {outers[outer]: case.positive(outer)}
    if outer == "mean_radius":
        case.refuse("inner_diameter", "inner_radius", because="with a mean radius, which goes with the face_width")
    elif inner is None and kind != "pivot":
        inner = outer.replace("outer", "inner")
    if inner:
        data[inners[inner]] = case.positive(inner, or_zero=inner != "face_width")
    return data
