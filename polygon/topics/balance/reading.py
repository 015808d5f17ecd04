"""The keys of a balancing case, and their validation."""

from __future__ import annotations

import re
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.numbers import tidy
from polygon.reading.schema import Amount, Flag, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, MR, SPEED, Dimension
from polygon.topics.balance.problem import Mass, Position, Rotor, Station

MAX_MASSES = 40
UNBALANCE = "unbalance"
_WEIGHTS = {unit.symbol for unit in FORCE.spellings.values()}

KEYS: dict[str, Shape] = {
    "masses": Named(
        Record(
            {
                "mass": Amount(MASS, 'the mass (negative for a drilled hole), or "?"'),
                "weight": Amount(FORCE, "the weight, in place of the mass"),
                "radius": Amount(LENGTH, 'the radius, or "?"'),
                "mr": Amount(MR, "mass times radius, in place of the two"),
                "angle": Amount(ANGLE, 'the angle, such as 45, "A + 45" or "?"'),
                "plane": Amount(LENGTH, 'the position along the shaft, such as "300 mm", "A + 100 mm" or "?"'),
                "hole": Flag("true if this mass is drilled out, not added"),
            }
        ),
        "the rotating masses, by name",
        MAX_MASSES,
    ),
    "bearings": Named(Amount(LENGTH, "the bearing's position along the shaft"), "the bearings, by name", 2),
    "speed": Amount(SPEED, "the speed of the shaft"),
    "reference": Words("the mass whose plane is the reference plane"),
    "condition": Words("static to balance the forces only", ("complete", "dynamic", "static")),
}


def read_rotor(case: Table) -> Rotor:
    listed = case.table("masses")
    if not len(listed):
        raise listed.error('list the masses under [masses], as A = { mass = "5 kg", radius = "80 mm", angle = 30 }')
    tables = {name: listed.table(name) for name in listed}
    if UNBALANCE in tables:
        raise listed.error("this name is kept for the results; choose another", UNBALANCE)
    warnings: list[str] = []
    angles = read_positions(tables, "angle", ANGLE, warnings)
    planed = [name for name, table in tables.items() if "plane" in table]
    if planed and (bare := next((name for name in tables if name not in planed), None)):
        raise tables[bare].error(
            f"this is missing, though {planed[0]} has one; give every mass a plane, or none", "plane"
        )
    planes = read_positions(tables, "plane", LENGTH, warnings) if planed else dict.fromkeys(tables, Position(0.0))
    rotor = Rotor(
        masses=tuple(_read_mass(name, table, angles[name], planes[name]) for name, table in tables.items()),
        speed=case.amount("speed") if "speed" in case else None,
        reference=case.name("reference", tables, "one of the masses") if "reference" in case else None,
        static=case.words("condition", "complete") == "static",
        weighed=any("weight" in table for table in tables.values()) or case.units.of(MASS).symbol in _WEIGHTS,
        warnings=tuple(warnings),
    )
    rotor = replace(rotor, bearings=_read_bearings(case, rotor, bool(planed)))
    count_unknowns(rotor)
    return rotor


def _read_mass(name: str, table: Table, angle: Position, plane: Position) -> Mass:
    key = table.one_of("mass", "weight") or "mass"
    mass = radius = mr = None
    if key in table and not table.is_unknown(key):
        mass = _read_weight(table) if key == "weight" else table.amount(key)
    if "radius" in table and not table.is_unknown("radius"):
        radius = table.positive("radius", or_zero=True)
    has_both = mass is not None and radius is not None
    if "mr" not in table:
        table.raw(key)  # each must be there, if only as "?"
        table.raw("radius")
    elif has_both:
        raise table.error("mass and radius already give this; leave one of the three out", "mr")
    elif not table.is_unknown("mr"):
        mr = table.amount("mr")
    if radius == 0 and not has_both:
        raise table.error("this is zero, so no mass could have any effect; give a size above zero", "radius")
    if mass == 0 and not has_both:
        raise table.error("this is zero, so no radius could have any effect; give a size above zero", key)
    if 0 in (mass, radius, mr) and name in (angle.base, plane.base):
        raise table.error("a mass with no m·r has no angle or plane to find; give it a size, or remove it")
    hole = table.flag("hole") or (mass or 0) < 0 or (mr or 0) < 0
    if hole:
        mass, mr = _negative(mass), _negative(mr)
    return Mass(name, angle=angle, plane=plane, mass=mass, radius=radius, mr=mr, hole=hole)


def _read_weight(table: Table) -> float:
    """A weight is a mass in other units, and the case's masses are then shown in those."""
    weight, gravity = table.amount("weight"), table.units.gravity
    force = table.units.of(FORCE)
    table.units.written.setdefault(MASS, replace(force, factor=force.factor / gravity))
    return weight / gravity


def _negative(size: float | None) -> float | None:
    if size is None:
        return None
    return -abs(size)


def read_positions(
    tables: dict[str, Table], key: str, dimension: Dimension, warnings: list[str]
) -> dict[str, Position]:
    found: dict[str, Position] = {}

    def resolve(name: str, trail: tuple[str, ...]) -> Position:
        table = tables[name]
        if name in trail:
            circle = " → ".join((*trail[trail.index(name) :], name))
            raise table.error(f'these are measured from each other ({circle}); give one a value or "?"', key)
        if name not in found:
            with table.at(key):
                other, offset = _relative(table, key, dimension, list(tables))
            if other is not None:
                start = resolve(other, (*trail, name))
                found[name] = Position(start.offset + offset, start.base, other)
            else:
                found[name] = Position(offset, name if table.is_unknown(key) else None)
        return found[name]

    positions = {name: resolve(name, ()) for name in tables}
    if all(position.base for position in positions.values()):
        datum = next(iter(positions.values())).base
        warnings.append(f"No {key} is given outright, so {key}s are measured from {datum}.")
        positions = {name: replace(p, base=None) if p.base == datum else p for name, p in positions.items()}
    return positions


def _relative(table: Table, key: str, dimension: Dimension, names: list[str]) -> tuple[str | None, float]:
    """From "A + 45": the other mass and the offset."""
    raw = table.raw(key)
    if table.is_unknown(key):
        return None, 0.0
    text = tidy(raw) if isinstance(raw, str) else ""
    for name in sorted(names, key=lambda name: (-len(name), not text.startswith(name))):
        found = re.fullmatch(rf"{re.escape(tidy(name))} ?(?:([-+]) ?(.+))?", text, re.IGNORECASE)
        if found and found[1]:
            return name, (-1 if found[1] == "-" else 1) * table.units.read(found[2], dimension)
        if found and not text[0].isdigit():
            return name, 0.0
    if stranger := re.fullmatch(r"([^\W\d][^-+]*?) ?[-+].*", text):
        find_name(stranger[1], names, "one of the masses")
    return None, table.amount(key)


def _read_bearings(case: Table, rotor: Rotor, planed: bool) -> tuple[Station, ...]:
    table = case.table("bearings")
    bearings = []
    for name in table:
        with table.at(name):
            other, offset = _relative(table, name, LENGTH, [mass.name for mass in rotor.masses])
        if other is not None and rotor[other].plane.base:
            raise table.error(f"the plane of {other} is unknown; give the bearing a known position", name)
        if name == UNBALANCE:
            raise table.error("this name is kept for the results; choose another", name)
        if other is not None:
            offset += rotor[other].plane.offset
        bearings.append(Station(f"bearing {name}", Position(offset), label=name))
    if not bearings:
        return ()
    if len(bearings) != 2 or abs(bearings[0].plane.offset - bearings[1].plane.offset) < 1e-9:
        raise table.error("a shaft needs two bearings in different planes; give both")
    if not planed:
        raise table.error("the loads depend on where the masses are; give each mass a plane")
    if rotor.speed is None:
        raise case.error('bearing loads depend on the speed; add one, such as speed = "300 rpm"', "speed")
    return tuple(bearings)


def count_unknowns(rotor: Rotor, place: str = "masses") -> None:
    names = [f"{name}.{what}" for name, what in rotor.unknowns]
    if rotor.static and (plane := next((name for name in names if name.endswith(".plane")), None)):
        raise CaseError(
            "static balance does not depend on the planes; give this one, or remove condition",
            f"masses.{plane}",
        )
    most = rotor.equations
    polygons = "the force and couple polygons" if rotor.balances_couples else "the force polygon"
    if len(names) > most:
        raise CaseError(
            f"there are {len(names)} unknowns ({listing(names)}), but {polygons} can settle only {most}; "
            f"give {len(names) - most} of them",
            place,
        )
