"""The keys of a balancing case, and their validation."""

from __future__ import annotations

import re
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.numbers import tidy
from polygon.reading.quantities import Found
from polygon.reading.schema import Amount, Flag, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.reading.units import ANGLE, DENSITY, FORCE, LENGTH, MASS, MR, SPEED, Dimension
from polygon.topics.balance.naming import INITIAL, UNBALANCE
from polygon.topics.balance.problem import Mass, Plate, Position, Rotor, Station

MAX_MASSES = 40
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
                "thickness": Amount(LENGTH, "the thickness of a round disc, or the depth of a hole"),
                "density": Amount(DENSITY, "the density of its material"),
            }
        ),
        "the rotating masses, by name",
        MAX_MASSES,
    ),
    "bearings": Named(Amount(LENGTH, "the bearing's position along the shaft"), "the bearings, by name", 2),
    "spacing": Words("equal if the planes are equally spaced, in the order listed", ("equal",)),
    "speed": Amount(SPEED, "the speed of the shaft"),
    "reference": Words("the mass whose plane is the reference plane"),
    "condition": Words("static to balance the forces only", ("complete", "dynamic", "static")),
}


def read_rotor(case: Table) -> Rotor:
    listed = case.table("masses")
    if not len(listed):
        raise listed.error('list the masses under [masses], as A = { mass = "5 kg", radius = "80 mm", angle = 30 }')
    tables = {name: listed.table(name) for name in listed}
    if kept := next((name for name in (UNBALANCE, INITIAL) if name in tables), None):
        raise listed.error("this name is kept for the results; choose another", kept)
    _refuse_unlooked_for_holes(tables)
    warnings: list[str] = []
    angles = _read_angles(tables, warnings)
    planes = _read_planes(case, tables, warnings)
    equal_masses, equal_radii = _none_has(tables, "mass", "weight"), _none_has(tables, "radius")
    if equal_masses or equal_radii:
        _require_the_other_factor(tables, equal_masses, equal_radii)
        masses = [_read_factor(name, table, angles[name], planes[name]) for name, table in tables.items()]
    else:
        masses = [_read_mass(name, table, angles[name], planes[name]) for name, table in tables.items()]
    rotor = Rotor(
        masses=tuple(masses),
        speed=case.amount("speed") if "speed" in case else None,
        reference=case.name("reference", tables, "one of the masses") if "reference" in case else None,
        static=case.words("condition", "complete") == "static",
        weighed=any("weight" in table for table in tables.values()) or case.units.of(MASS).symbol in _WEIGHTS,
        warnings=(*warnings, *_unlikely(case, tables, angles)),
        equal_masses=equal_masses,
        equal_radii=equal_radii,
        equal_spacing="spacing" in case,
    )
    bearings = _read_bearings(case, rotor, has_planes=any("plane" in table for table in tables.values()))
    if rotor.cancels_a_size:
        rotor = replace(rotor, speed=None)  # no force can be had
    if rotor.speed is not None:
        rotor = replace(rotor, bearings=bearings)
    count_unknowns(rotor)
    return rotor


def _refuse_unlooked_for_holes(tables: dict[str, Table]) -> None:
    """A mass that is being searched for may come out negative only in a rotor that is known to be drilled."""
    sizes = [(table, key) for table in tables.values() for key in ("mass", "weight", "mr") if key in table]
    tried = [(table, key) for table, key in sizes if isinstance(table.raw(key), Found) and table.raw(key) < 0]
    if not tried or any(table.flag("hole") for table in tables.values()):
        return
    stated = [(table, key) for table, key in sizes if not (table.is_unknown(key) or isinstance(table.raw(key), Found))]
    if all(table.amount(key) >= 0 for table, key in stated):
        table, key = tried[0]
        raise table.error("this comes out negative; if it is a hole, add hole = true", key)


def _unlikely(case: Table, tables: dict[str, Table], angles: dict[str, Position]) -> list[str]:
    """Readings of the data that are valid, but seldom what is meant."""
    warnings = []
    given = [angle.offset for angle in angles.values() if angle.base is None and angle.offset]
    is_bare = any(type(table.raw("angle")) is float for table in tables.values() if "angle" in table)
    if is_bare and ANGLE not in case.units.bare and len(given) > 1 and max(map(abs, given)) < 6.3:
        warnings.append('Every angle is under 6.3°. If they are in radians, put angle = "rad" under [units].')
    return warnings


def _none_has(tables: dict[str, Table], *keys: str) -> bool:
    """Whether this factor of m·r is left out of every mass, because it is the same for all."""
    if any(key in table for table in tables.values() for key in (*keys, "mr")):
        return False
    return next(iter(tables.values())).does_without(*keys)


def _read_angles(tables: dict[str, Table], warnings: list[str]) -> dict[str, Position]:
    """A mass on the axis needs no angle. Nor does one mass, where every other angle is to be found from it."""
    bare = [name for name, table in tables.items() if "angle" not in table]
    needless = [name for name in bare if _is_on_axis(tables[name])]
    rest = [name for name in bare if name not in needless]
    if len(rest) == 1 and all(table.is_unknown("angle") for table in tables.values() if "angle" in table):
        needless += rest
    datums = {name: Position(0.0) for name in needless if tables[name].does_without("angle")}
    others = {name: table for name, table in tables.items() if name not in datums}
    turning = {name: datum for name, datum in datums.items() if name in rest}
    return datums | read_positions(others, "angle", ANGLE, warnings, turning)


def _is_on_axis(table: Table) -> bool:
    return "radius" in table and not table.is_unknown("radius") and table.amount("radius") == 0


def _read_planes(case: Table, tables: dict[str, Table], warnings: list[str]) -> dict[str, Position]:
    planed = [name for name, table in tables.items() if "plane" in table]
    if "spacing" in case:
        case.words("spacing")
        if planed:
            raise case.error(f"this is not used when {planed[0]} has a plane; remove one", "spacing")
        return {name: Position(float(spaces)) for spaces, name in enumerate(tables)}
    if not planed:
        return dict.fromkeys(tables, Position(0.0))
    if bare := next((name for name in tables if name not in planed), None):
        words = f"this is missing, though {planed[0]} has one; give every mass a plane, or none"
        raise tables[bare].error(words, "plane")
    return read_positions(tables, "plane", LENGTH, warnings)


def _require_the_other_factor(tables: dict[str, Table], equal_masses: bool, equal_radii: bool) -> None:
    for table in tables.values():
        if not equal_masses:
            table.raw(table.one_of("mass", "weight") or "mass")
        if not equal_radii:
            table.raw("radius")


def _read_factor(name: str, table: Table, angle: Position, plane: Position) -> Mass:
    """A mass of which only the mass or only the radius counts, or neither."""
    table.refuse("thickness", "density", because="unless the mass has a radius")
    key = table.one_of("mass", "weight", "radius")
    size: float | None = 1.0
    if key and table.is_unknown(key):
        size = None
    elif key == "radius":
        size = table.positive(key)
    elif key:
        size = _read_weight(table) if key == "weight" else table.amount(key)
    if size == 0:
        raise table.error("this is zero, so it has no effect; give it a size, or remove the mass", key or "")
    hole = table.flag("hole") or (size or 0) < 0
    if hole and key not in ("mass", "weight"):
        raise table.error("a hole is not equal to the other masses; give every mass its size", "hole")
    return Mass(name, angle=angle, plane=plane, mr=_negative(size) if hole else size, hole=hole)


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
        if mass is not None or not table.does_without("radius"):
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
    plate = _read_plate(table, is_sought=mass is None and mr is None and radius is not None)
    return Mass(name, angle=angle, plane=plane, mass=mass, radius=radius, mr=mr, hole=hole, plate=plate)


def _read_plate(table: Table, is_sought: bool) -> Plate | None:
    if not is_sought:
        table.refuse("thickness", "density", because='without disc_diameter, unless the mass alone is "?"')
    if "thickness" in table or "density" in table:
        return Plate(table.positive("thickness"), table.positive("density"))
    return None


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
    tables: dict[str, Table],
    key: str,
    dimension: Dimension,
    warnings: list[str],
    datums: dict[str, Position] | None = None,
) -> dict[str, Position]:
    """`datums` are masses besides these, whose positions are settled already."""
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
    if positions and not datums and all(position.base for position in positions.values()):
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


def _read_bearings(case: Table, rotor: Rotor, has_planes: bool) -> tuple[Station, ...]:
    table = case.table("bearings")
    bearings = []
    for name in table:
        with table.at(name):
            other, offset = _relative(table, name, LENGTH, [mass.name for mass in rotor.masses])
        if other is not None and rotor[other].plane.base:
            raise table.error(f"the plane of {other} is unknown; give the bearing a known position", name)
        if name in (UNBALANCE, INITIAL):
            raise table.error("this name is kept for the results; choose another", name)
        if other is not None:
            offset += rotor[other].plane.offset
        bearings.append(Station(f"bearing {name}", Position(offset), label=name))
    if not bearings:
        return ()
    if len(bearings) != 2 or abs(bearings[0].plane.offset - bearings[1].plane.offset) < 1e-9:
        raise table.error("a shaft needs two bearings in different planes; give both")
    if not has_planes:
        raise table.error("the loads depend on where the masses are; give each mass a plane")
    if rotor.speed is None and not case.does_without("speed"):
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
