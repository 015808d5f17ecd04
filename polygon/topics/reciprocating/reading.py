"""The keys of an engine to be balanced, and their validation."""

from __future__ import annotations

import re
from itertools import accumulate

from polygon.reading.schema import Amount, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, VELOCITY
from polygon.topics.balance.problem import Mass, Position, Rotor
from polygon.topics.balance.reading import count_unknowns, read_positions
from polygon.topics.cranks import CRANK_KEYS, crank_radius, stated_crank, stated_rod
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
    "balance": Record(
        {
            "fraction": Amount(RATIO, "the share of the reciprocating mass to balance"),
            "radius": Amount(LENGTH, "the radius of the balance mass"),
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

_UNUSED = {
    SINGLE: ("pitch", "reference", "road_speed"),
    IN_LINE: ("revolving", "revolving_radius", "balance", "crank_angle", "road_speed"),
    RADIAL: ("pitch", "reference", "road_speed"),
    LOCOMOTIVE: ("axes", "reference", "crank_angle"),
}
_ORDERED = ("crank_order", "firing_order")

_Data = dict[Quantity, float]


def read_engine(case: Table) -> Engine:
    form = case.one_of("cylinders", *_ORDERED, "axes")
    wheels, balance, data = case.table("wheels"), case.table("balance"), stated_crank(case)
    layout = _read_layout(case, form)
    axes = tuple(case.amounts("axes")) if form == "axes" else ()
    order = _read_order(case, form, data) if form in _ORDERED else ()
    count = len(axes or order)
    cylinders = _read_listed(case, data) if form == "cylinders" else _read_alike(case, layout, count, data)
    if not cylinders:
        raise case.error("the engine has no cylinders; give at least one", form or "")

    if "diameter" in wheels or "road_speed" in case:
        data[r.WHEEL_DIAMETER] = wheels.positive("diameter")
    rotor = _for_counting(cylinders)
    data |= _read_speed(case, layout, has_unknowns=bool(rotor.unknowns))
    if "rod" in case or "rod_ratio" in case:
        data |= stated_rod(case, max(cylinder.crank or crank_radius(data) for cylinder in cylinders))
    data |= _read_balance(case, balance, layout)
    if "crank_angle" in case:
        data[r.CRANK_ANGLE] = case.amount("crank_angle")
    reference = None
    if "reference" in case:
        reference = case.name("reference", [cylinder.name for cylinder in cylinders], "one of the cylinders")
    if layout == LOCOMOTIVE:
        data |= _read_wheels(wheels)
        if not (data[r.FRACTION] or r.REVOLVING in data):
            words = "nothing is to be balanced; give a fraction above zero, or a revolving mass"
            raise balance.error(words, "fraction")
    if layout == RADIAL:
        balance.refuse("fraction", because="here: the balance mass cancels the direct crank")
    count_unknowns(rotor, "cylinders")
    return Engine(layout, data, cylinders, axes=axes, order=order, reference=reference)


def _read_layout(case: Table, form: str | None) -> str:
    layout = {None: SINGLE, "axes": RADIAL}.get(form, IN_LINE)
    if "wheels" in case:
        layout = LOCOMOTIVE
    unused = list(_UNUSED[layout])
    if form != "firing_order":
        unused.append("cycle")
    case.refuse(*unused, because=f"for this engine ({layout})")
    return layout


def _read_speed(case: Table, layout: str, has_unknowns: bool) -> _Data:
    """Primary balance can be found without one."""
    key = case.one_of("speed", "road_speed")
    if has_unknowns and layout != IN_LINE:
        raise case.error("a locomotive's cylinders cannot have unknowns; give their values", "cylinders")
    if has_unknowns and not key:
        return {}
    return {r.ROAD_SPEED if key == "road_speed" else r.SPEED: case.either(speed=1, road_speed=1)}


def _read_balance(case: Table, balance: Table, layout: str) -> _Data:
    data = {}
    if revolving := case.positive("revolving", 0.0, or_zero=True):
        data[r.REVOLVING] = revolving
    if "revolving_radius" in case:
        data[r.REVOLVING_RADIUS] = case.positive("revolving_radius")
    if layout == LOCOMOTIVE or len(balance):
        if layout != RADIAL:
            data[r.FRACTION] = balance.bounded("fraction", 0, 1)
        data[r.BALANCE_RADIUS] = balance.positive("radius")
    return data


def _read_wheels(wheels: Table) -> _Data:
    data = {r.WHEELS_APART: wheels.positive("apart")}
    if load := wheels.optional("load"):
        data[r.WHEEL_LOAD] = load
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


def _read_listed(case: Table, data: _Data) -> tuple[Cylinder, ...]:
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
        if "mass" not in table:
            data[r.MASS] = case.positive("mass")
        mass = table.optional("mass")
        crank = table.positive("crank") if "crank" in table else None
        is_sought = "mass" in table and mass is None
        cylinders.append(Cylinder(name, angles[name], planes[name], mass=mass, crank=crank, is_sought=is_sought))
    return tuple(cylinders)


def _read_alike(case: Table, layout: str, count: int, data: _Data) -> tuple[Cylinder, ...]:
    """`count` is that of the axes or of the order, if the case has either."""
    angles = [0.0] * count
    if layout == SINGLE:
        angles = [0.0]
    planes = [0.0] * len(angles)
    if layout in (IN_LINE, LOCOMOTIVE):
        angles = angles or [0.0, 90.0]
        gaps = _read_gaps(case, len(angles) - 1)
        planes = list(accumulate(gaps, initial=0.0))
        if not count:
            data[r.PITCH] = gaps[0]
    data[r.MASS] = case.positive("mass")
    places = enumerate(zip(angles, planes, strict=True), 1)
    return tuple(Cylinder(str(number), Position(angle), Position(plane)) for number, (angle, plane) in places)


def _read_gaps(case: Table, count: int) -> list[float]:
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
