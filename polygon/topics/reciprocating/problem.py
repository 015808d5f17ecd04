"""An engine to be balanced."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import accumulate

from polygon.reading.schema import Amount, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, RATIO, SPEED, VELOCITY
from polygon.topics.balance.problem import Mass, Position, Rotor, count_unknowns, read_positions
from polygon.topics.cranks import CRANK_KEYS, read_crank, read_rod

MAX_CYLINDERS = 24
ORDERS = {1: "primary", 2: "secondary"}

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


@dataclass(frozen=True)
class Engine:
    layout: str  # single, in-line, radial or locomotive
    cylinders: tuple[Mass, ...]  # each as its reciprocating mass at the crank pin
    speed: float | None
    rod: float | None
    axes: tuple[float, ...] = ()
    revolving_mr: float = 0.0
    fraction: float = 0.0
    balance_radius: float | None = None
    crank_angle: float | None = None
    reference: str | None = None
    wheels_apart: float = 0.0
    wheel_radius: float | None = None
    wheel_load: float | None = None

    @property
    def spin(self) -> float:
        return (self.speed or 0) ** 2

    @property
    def orders(self) -> list[int]:
        return [1, 2] if self.rod else [1]

    def share(self, cylinder: Mass, order: int) -> float:
        """The force of this order, as a share of m ω² r."""
        return 1.0 if order == 1 else (cylinder.radius or 0) / (self.rod or 1)

    @property
    def middle(self) -> float:
        planes = [cylinder.plane.offset for cylinder in self.cylinders]
        return (min(planes) + max(planes)) / 2

    @property
    def rotor(self) -> Rotor:
        """The revolving masses that have the same primary balance; for a locomotive, with those in its wheels."""
        if self.layout != "locomotive":
            return Rotor(self.cylinders, reference=self.reference)
        cranks = []
        for c in self.cylinders:
            mr = self.revolving_mr + self.fraction * (c.mr or 0)
            cranks.append(Mass(c.name, mr / (c.radius or 1), c.radius, mr, c.angle, c.plane))
        left, right = (
            Mass(
                name,
                None,
                self.balance_radius,
                None,
                Position(0, name),
                Position(self.middle + side * self.wheels_apart / 2),
            )
            for name, side in (("L", -1), ("R", 1))
        )
        return Rotor((left, *cranks, right), reference="L")


def read_engine(case: Table) -> Engine:
    form = case.one_of("cylinders", "crank_order", "firing_order", "axes")
    wheels, balance, crank = case.table("wheels"), case.table("balance"), read_crank(case)
    layout = "locomotive" if "wheels" in case else {None: "single", "axes": "radial"}.get(form, "in-line")
    unused = {
        "single": ("pitch", "reference", "road_speed"),
        "in-line": ("revolving", "revolving_radius", "balance", "crank_angle", "road_speed"),
        "radial": ("pitch", "reference", "road_speed"),
        "locomotive": ("axes", "reference", "crank_angle"),
    }
    case.refuse(*unused[layout], *["cycle"] * (form != "firing_order"), because=f"for this engine ({layout})")
    axes = tuple(case.amounts("axes")) if form == "axes" else ()
    cylinders = _listed(case, crank) if form == "cylinders" else _alike(case, crank, form, layout, len(axes))
    if not cylinders:
        raise case.error("the engine has no cylinders; give at least one", form or "")
    wheel_radius = wheels.positive("diameter") / 2 if "diameter" in wheels or "road_speed" in case else None
    given = case.one_of("speed", "road_speed")
    unknowns = Rotor(cylinders).unknowns
    if unknowns and layout != "in-line":
        raise case.error("a locomotive's cylinders cannot have unknowns; give their values", "cylinders")
    engine = Engine(
        layout,
        cylinders,
        case.either(speed=1, road_speed=1 / (wheel_radius or 1)) if given or not unknowns else None,
        read_rod(case, max(c.radius or 0 for c in cylinders)) if "rod" in case or "rod_ratio" in case else None,
        axes,
        case.positive("revolving", 0.0, or_zero=True) * case.positive("revolving_radius", crank),
        balance.bounded("fraction", 0, 1) if layout == "locomotive" or (layout == "single" and len(balance)) else 0.0,
        balance.positive("radius") if len(balance) or layout == "locomotive" else None,
        case.amount("crank_angle") if "crank_angle" in case else None,
        case.name("reference", [c.name for c in cylinders], "one of the cylinders") if "reference" in case else None,
        wheels.positive("apart") if layout == "locomotive" else 0.0,
        wheel_radius,
        wheels.optional("load"),
    )
    if layout == "radial":
        balance.refuse("fraction", because="here: the balance mass cancels the direct crank")
    if layout == "locomotive" and not (engine.fraction or engine.revolving_mr):
        raise balance.error("nothing is to be balanced; give a fraction above zero, or a revolving mass", "fraction")
    count_unknowns(engine.rotor, "cylinders")
    return engine


def _listed(case: Table, crank: float) -> tuple[Mass, ...]:
    case.refuse("pitch", because="when each cylinder has its plane")
    listed = case.table("cylinders")
    tables = {name: listed.table(name) for name in listed}
    if taken := next((name for name in tables if name in ("L", "R", *ORDERS.values())), None):
        raise listed.error("this name is kept for the results; choose another", taken)
    if not tables:
        return ()
    angles, planes = read_positions(tables, "angle", ANGLE, []), read_positions(tables, "plane", LENGTH, [])
    cylinders = []
    for name, table in tables.items():
        mass, radius = (
            table.optional("mass") if "mass" in table else case.positive("mass"),
            table.positive("crank", crank),
        )
        cylinders.append(Mass(name, mass, radius, mass and mass * radius, angles[name], planes[name]))
    return tuple(cylinders)


def _alike(case: Table, crank: float, form: str | None, layout: str, count: int) -> tuple[Mass, ...]:
    angles = [0.0, 90.0] if layout == "locomotive" else [0.0] * (count if form else 1)
    if form in ("crank_order", "firing_order"):
        raw = case.raw(form)
        order = [int(k) for k in re.findall(r"\d{1,3}", str(raw) if isinstance(raw, list) else case.words(form))]
        if not 1 < len(order) <= MAX_CYLINDERS or sorted(order) != list(range(1, len(order) + 1)):
            raise case.error('name each cylinder once, counting from 1, as in "1-3-4-2"', form)
        turn = 720 if form == "firing_order" and case.words("cycle") == "four-stroke" else 360
        angles = [turn * order.index(k + 1) / len(order) % 360 for k in range(len(order))]
    gaps = case.amounts("pitch") if layout in ("in-line", "locomotive") else [0.0]
    gaps = gaps * (len(angles) - 1) if len(gaps) == 1 else gaps
    if angles and (len(gaps) != len(angles) - 1 or ("pitch" in case and min(gaps) <= 0)):
        raise case.error(f"give one distance above zero, or {len(angles) - 1} of them", "pitch")
    mass = case.positive("mass")
    return tuple(
        Mass(str(k), mass, crank, mass * crank, Position(angle), Position(plane))
        for k, (angle, plane) in enumerate(zip(angles, accumulate(gaps, initial=0.0), strict=False), 1)
    )
