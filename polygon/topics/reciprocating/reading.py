"""The keys of an engine to be balanced, and their validation."""

from __future__ import annotations

import re
from itertools import accumulate

from polygon.reading.schema import Amount, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, VELOCITY
from polygon.topics.balance.problem import Mass, Position, Rotor
from polygon.topics.balance.reading import count_unknowns, read_positions
from polygon.topics.crank_relations import ROD, ROD_RATIO
from polygon.topics.cranks import CRANK_KEYS, crank_radius, rod_length, stated_crank, stated_rod
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.problem import IN_LINE, LOCOMOTIVE, ORDERS, RADIAL, SINGLE, WHEELS, Cylinder, Engine
from polygon.working.quantities import Quantity

MAX_CYLINDERS = 24

KEYS: dict[str, Shape] = CRANK_KEYS | {
    "speed": Amount(SPEED, "the speed of the crankshaft"),
    "road_speed": Amount(VELOCITY, "the speed of a locomotive, in its place"),
    "mass": Amount(MASS, "the reciprocating mass of each cylinder"),
    "revolving": Amount(MASS, "the revolving mass of each cylinder"),
    "revolving_radius": Amount(LENGTH, "its radius, if not the crank's"),
    "piston_mass": Amount(MASS, "the mass of the piston, in place of the reciprocating mass"),
    "rod_mass": Amount(MASS, "the mass of the connecting rod"),
    "rod_centre": Amount(LENGTH, "the distance of the rod's centre of mass from the crank pin"),
    "crank_mass": Amount(MASS, "the unbalanced mass of one crank"),
    "crank_centre": Amount(LENGTH, "the radius of that mass, if not the crank's"),
    "crank_angle": Amount(ANGLE, "the position of the crank at which the force is wanted"),
    "cylinders": Named(
        Record(
            {
                "mass": Amount(MASS, 'its own reciprocating mass, or "?"'),
                "crank": Amount(LENGTH, "its own crank radius"),
                "angle": Amount(ANGLE, 'the angle of its crank, or "?"'),
                "plane": Amount(LENGTH, 'its position along the shaft, or "?"'),
            }
        ),
        "the cylinders of an in-line engine, by name",
        MAX_CYLINDERS,
    ),
    "crank_order": Words('the order of evenly spaced cranks, such as "1-4-2-3"'),
    "firing_order": Words('the firing order, such as "1-3-4-2"'),
    "cycle": Words("the cycle, with a firing order", ("two-stroke", "four-stroke")),
    "pitch": Listed(Amount(LENGTH, "a distance"), "the distance between cylinders, or a list of them", MAX_CYLINDERS),
    "reference": Words("the cylinder about which couples are taken, if not the middle plane"),
    "axes": Listed(Amount(ANGLE, "a direction"), "the lines of stroke of a V, W or radial engine", MAX_CYLINDERS),
    "vee": Amount(ANGLE, "the angle between the two cylinders of a V engine, in place of axes"),
    "radial": Amount(RATIO, "the number of evenly spaced cylinders of a radial engine, in place of axes"),
    "balance": Record(
        {
            "fraction": Amount(RATIO, "the share of the reciprocating mass to balance"),
            "radius": Amount(LENGTH, "the radius of the balance mass"),
            "mass": Amount(MASS, "the balance mass, if it is given"),
        },
        "the balance mass",
    ),
    "wheels": Record(
        {
            "apart": Amount(LENGTH, "the distance between the wheels' planes"),
            "diameter": Amount(LENGTH, "the diameter of the wheels"),
            "load": Amount(FORCE, "the dead load on each wheel"),
        },
        "the driving wheels of a locomotive",
    ),
}

_ON_ONE_CRANK = ("axes", "vee", "radial")
_UNUSED = {
    SINGLE: ("pitch", "reference", "road_speed"),
    IN_LINE: ("revolving", "revolving_radius", "crank_mass", "balance", "road_speed"),
    RADIAL: ("pitch", "reference", "road_speed"),
    LOCOMOTIVE: (*_ON_ONE_CRANK, "reference", "crank_angle"),
}
_ORDERED = ("crank_order", "firing_order")

_FOUR_STROKE_ORDERS = ("1342", "1243", "153624")

_Data = dict[Quantity, float]


def read_engine(case: Table) -> Engine:
    form = case.one_of("cylinders", *_ORDERED, *_ON_ONE_CRANK)
    layout = _read_layout(case, form)
    data = _read_crank(case, layout)
    axes = _read_axes(case, form)
    order = _read_order(case, form, data) if form in _ORDERED else ()
    cylinders = _read_listed(case) if form == "cylinders" else _read_alike(case, layout, len(axes or order))
    if not cylinders or (form == "axes" and not axes):
        raise case.error("the engine has no cylinders; give at least one", form or "")
    engine = Engine(
        layout,
        data,
        cylinders,
        axes=axes,
        order=order,
        reference=_read_reference(case, cylinders),
        is_balanced=layout == LOCOMOTIVE or len(case.table("balance")) > 0,
        is_quartered=layout == LOCOMOTIVE and form is None,
        equal_spacing=layout in (IN_LINE, LOCOMOTIVE) and form != "cylinders" and "pitch" not in case,
        warnings=_unlikely(form, axes, order),
    )
    if engine.has_unknowns and layout != IN_LINE:
        raise case.error("a locomotive's cylinders cannot have unknowns; give their values", "cylinders")
    if engine.is_quartered and "pitch" in case:
        data[r.PITCH] = cylinders[1].plane.offset
    data |= _read_rod(case, engine)
    data |= _read_masses(case, engine)
    data |= _read_speed(case, engine)
    data |= _read_balance(case, engine)
    if "crank_angle" in case:
        data[r.CRANK_ANGLE] = case.amount("crank_angle")
    if layout == LOCOMOTIVE:
        data |= _read_wheels(case, engine)
    if engine.equal_masses or engine.equal_cranks:
        # No force can be had, and the rod's ratio cancels with the rest.
        for needless in (r.SPEED, ROD, ROD_RATIO):
            data.pop(needless, None)
    count_unknowns(_for_counting(cylinders), "cylinders")
    return engine


def _read_layout(case: Table, form: str | None) -> str:
    layout = IN_LINE
    if form is None:
        layout = SINGLE
    if form in _ON_ONE_CRANK:
        layout = RADIAL
    is_balanced_pair = form is None and "pitch" in case and "balance" in case
    if "wheels" in case or (is_balanced_pair and case.table("wheels").does_without("apart")):
        layout = LOCOMOTIVE
    unused = list(_UNUSED[layout])
    if form != "firing_order":
        unused.append("cycle")
    case.refuse(*unused, because=f"for this engine ({layout})")
    return layout


def _unlikely(form: str | None, axes: tuple[float, ...], order: tuple[str, ...]) -> tuple[str, ...]:
    """Readings of the data that are valid, but seldom what is meant."""
    if form == "axes" and len(axes) == 1:
        return ("With one axis the engine has one cylinder. For the angle between two, write vee in place of axes.",)
    if form == "crank_order" and "".join(order) in _FOUR_STROKE_ORDERS:
        return (
            f"As a crank_order, {'-'.join(order)} spaces the cranks through one turn. If it is the firing order of "
            'a four-stroke engine, write firing_order, with cycle = "four-stroke".',
        )
    return ()


def _read_crank(case: Table, layout: str) -> _Data:
    """In line, the cranks may each have their own radius, or be alike and have none."""
    listed = case.table("cylinders")
    owners = ["crank" in listed.table(name) for name in listed]
    if layout == IN_LINE and len(set(owners)) < 2 and case.does_without("crank", "stroke"):
        return {}
    return stated_crank(case)


def _read_axes(case: Table, form: str | None) -> tuple[float, ...]:
    """The middle of a V lies at 0°, and so does the first cylinder of a radial engine."""
    if form == "axes":
        return tuple(case.amounts("axes"))
    if form == "vee":
        between = case.bounded("vee", 0, 180)
        return -between / 2, between / 2
    if form == "radial":
        count = case.count("radial", most=MAX_CYLINDERS)
        return tuple(360 * place / count for place in range(count))
    return ()


def _read_reference(case: Table, cylinders: tuple[Cylinder, ...]) -> str | None:
    if "reference" not in case:
        return None
    return case.name("reference", [cylinder.name for cylinder in cylinders], "one of the cylinders")


def _read_rod(case: Table, engine: Engine) -> _Data:
    if "rod" not in case and "rod_ratio" not in case:
        return {}
    if engine.equal_cranks:
        case.either(rod=1, rod_ratio=1)
        return {}
    return stated_rod(case, max(cylinder.crank or crank_radius(engine.data) for cylinder in engine.cylinders))


def _read_masses(case: Table, engine: Engine) -> _Data:
    if case.one_of("mass", "piston_mass") == "piston_mass":
        return _read_parts(case, engine)
    case.refuse("rod_mass", "rod_centre", "crank_mass", "crank_centre", because="without piston_mass")
    data = {}
    lacking = [each for each in engine.cylinders if each.mass is None and not each.is_sought]
    may_cancel = engine.layout == IN_LINE and len(lacking) == len(engine.cylinders)
    if lacking and not (may_cancel and case.does_without("mass")):
        data[r.MASS] = case.positive("mass")
    if revolving := case.positive("revolving", 0.0, or_zero=True):
        data[r.REVOLVING] = revolving
    if "revolving_radius" in case:
        data[r.REVOLVING_RADIUS] = case.positive("revolving_radius")
    return data


def _read_parts(case: Table, engine: Engine) -> _Data:
    case.refuse("revolving", "revolving_radius", because="with piston_mass, where crank_mass takes its place")
    if not engine.has_one_crank or engine.equal_cranks:
        raise case.error("this needs one crank radius for every cylinder; give mass in its place", "piston_mass")
    if not engine.has_rod:
        case.raw("rod")
    data = {quantity: case.positive(quantity.name) for quantity in (r.PISTON_MASS, r.ROD_MASS, r.ROD_CENTRE)}
    if data[r.ROD_CENTRE] >= rod_length(engine.data):
        raise case.error("this must be less than the length of the rod; check the two", "rod_centre")
    if "crank_mass" in case or "crank_centre" in case:
        data[r.CRANK_MASS] = case.positive("crank_mass")
    if "crank_centre" in case:
        data[r.CRANK_CENTRE] = case.positive("crank_centre")
    return data


def _read_speed(case: Table, engine: Engine) -> _Data:
    """Primary balance can be found without one."""
    key = case.one_of("speed", "road_speed")
    if case.does_without("speed", "road_speed") or (engine.has_unknowns and not key):
        return {}
    speed = case.either(speed=1, road_speed=1)
    if key == "speed":
        return {r.SPEED: speed}
    if case.table("wheels").does_without("diameter"):
        return {}
    return {r.ROAD_SPEED: speed, r.WHEEL_DIAMETER: case.table("wheels").positive("diameter")}


def _read_balance(case: Table, engine: Engine) -> _Data:
    balance, data = case.table("balance"), {}
    if not engine.is_balanced:
        return {}
    if engine.layout == LOCOMOTIVE:
        balance.refuse("mass", because='for a locomotive, whose fraction may be "?" with L.mass under [given]')
    if engine.layout == RADIAL:
        balance.refuse("fraction", because="here: the balance mass cancels the direct crank")
    if mass := balance.optional("mass"):
        balance.one_of("fraction", "mass")
        return {r.BALANCE_MASS: mass, r.BALANCE_RADIUS: balance.positive("radius")}
    if engine.layout != RADIAL:
        data[r.FRACTION] = balance.bounded("fraction", 0, 1)
    if not balance.does_without("radius"):
        data[r.BALANCE_RADIUS] = balance.positive("radius")
    return data


def _read_wheels(case: Table, engine: Engine) -> _Data:
    wheels, data = case.table("wheels"), {}
    if not wheels.does_without("apart"):
        data[r.WHEELS_APART] = wheels.positive("apart")
        if not (engine.data[r.FRACTION] or r.REVOLVING in engine.data or r.ROD_MASS in engine.data):
            words = "nothing is to be balanced; give a fraction above zero, or a revolving mass"
            raise case.table("balance").error(words, "fraction")
    if "diameter" in wheels:
        data[r.WHEEL_DIAMETER] = wheels.positive("diameter")
    if "load" in wheels:
        data[r.WHEEL_LOAD] = wheels.positive("load")
    return data


def _read_order(case: Table, key: str, data: _Data) -> tuple[str, ...]:
    raw = case.raw(key)
    order = [int(k) for k in re.findall(r"\d{1,3}", str(raw) if isinstance(raw, list) else case.words(key))]
    if not 1 < len(order) <= MAX_CYLINDERS or sorted(order) != list(range(1, len(order) + 1)):
        raise case.error('name each cylinder once, counting from 1, as in "1-3-4-2"', key)
    data[r.CYCLE] = 360
    if key == "firing_order" and case.words("cycle") == "four-stroke":
        data[r.CYCLE] = 720
    return tuple(map(str, order))


def _read_listed(case: Table) -> tuple[Cylinder, ...]:
    case.refuse("pitch", because="when each cylinder has its plane")
    listed = case.table("cylinders")
    tables = {name: listed.table(name) for name in listed}
    if taken := next((name for name in tables if name in (*WHEELS, *ORDERS.values())), None):
        raise listed.error("this name is kept for the results; choose another", taken)
    if not tables:
        return ()
    angles, planes = read_positions(tables, "angle", ANGLE, []), read_positions(tables, "plane", LENGTH, [])
    cylinders = []
    for name, table in tables.items():
        mass = table.optional("mass")
        crank = table.positive("crank") if "crank" in table else None
        is_sought = "mass" in table and mass is None
        cylinders.append(Cylinder(name, angles[name], planes[name], mass=mass, crank=crank, is_sought=is_sought))
    return tuple(cylinders)


def _read_alike(case: Table, layout: str, count: int) -> tuple[Cylinder, ...]:
    """`count` is that of the axes or of the order, if the case has either."""
    angles = [0.0] * count
    if layout == SINGLE:
        angles = [0.0]
    planes = [0.0] * len(angles)
    if layout in (IN_LINE, LOCOMOTIVE):
        angles = angles or [0.0, 90.0]
        gaps = _read_gaps(case, len(angles) - 1)
        planes = list(accumulate(gaps, initial=0.0))
    places = enumerate(zip(angles, planes, strict=True), 1)
    return tuple(Cylinder(str(number), Position(angle), Position(plane)) for number, (angle, plane) in places)


def _read_gaps(case: Table, count: int) -> list[float]:
    if case.does_without("pitch"):
        return [1.0] * count  # equal spaces
    gaps = case.amounts("pitch")
    if len(gaps) == 1:
        gaps *= count
    if len(gaps) != count or min(gaps) <= 0:
        raise case.error(f"give one distance above zero, or {count} of them", "pitch")
    return gaps


def _for_counting(cylinders: tuple[Cylinder, ...]) -> Rotor:
    """A rotor with the same unknowns. Its sizes do not matter."""
    masses = [
        Mass(each.name, each.angle, each.plane, mass=None if each.is_sought else 1.0, radius=1.0) for each in cylinders
    ]
    return Rotor(tuple(masses))
