"""A rotor as the textbook states it, with its unknowns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.numbers import tidy
from polygon.reading.schema import Amount, Flag, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.reading.units import ANGLE, FORCE, LENGTH, MASS, MR, SPEED, Dimension

MAX_MASSES = 40
# An over-determined polygon may stay open by this share of its longest side: the data were rounded.
MISCLOSURE = 0.05
UNBALANCE = "unbalance"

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


@dataclass(frozen=True)
class Position:
    """An angle or a plane: the offset from the unknown one of the mass `base`, or from zero if there is none."""

    offset: float
    base: str | None = None
    given_from: str | None = None  # the mass that the case measures it from


@dataclass(frozen=True)
class Mass:
    name: str
    mass: float | None
    radius: float | None
    mr: float | None
    angle: Position
    plane: Position
    hole: bool = False

    @property
    def sign(self) -> int:
        return -1 if self.hole else 1


@dataclass(frozen=True)
class Rotor:
    masses: tuple[Mass, ...]
    bearings: tuple[tuple[str, float], ...] = ()
    speed: float | None = None
    reference: str | None = None
    static: bool = False
    weighed: bool = False
    warnings: tuple[str, ...] = ()
    prefer_couples: bool = False

    def __getitem__(self, name: str) -> Mass:
        return next(mass for mass in self.masses if mass.name == name)

    @property
    def spatial(self) -> bool:
        """Whether the masses revolve in more than one plane."""
        return len({(mass.plane.base, round(mass.plane.offset, 12)) for mass in self.masses}) > 1

    @property
    def unknowns(self) -> list[tuple[str, str]]:
        return [(mass.name, what) for mass in self.masses for what in _unknown_in(mass)]

    @property
    def balances_couples(self) -> bool:
        return self.spatial and not self.static

    @property
    def overdetermined(self) -> bool:
        return 0 < len(self.unknowns) < (4 if self.balances_couples else 2)

    @property
    def couples_first(self) -> bool:
        """Whether the couple polygon is closed first, as it must be if the forces have too many unknowns."""
        return self.prefer_couples or sum(what != "plane" for _, what in self.unknowns) > 2

    @property
    def reference_planes(self) -> list[Mass]:
        """The masses, in the order their planes are worth trying as the reference plane."""

        def removed(candidate: Mass) -> int:
            here = [mass for mass in self.masses if same_plane(mass, candidate)]
            turning = {mass.angle.base for mass in self.masses if mass not in here}
            return sum((mass.mr is None) + (mass.angle.base == mass.name not in turning) for mass in here)

        def rank(mass: Mass) -> tuple[bool, bool, int]:
            useful = removed(mass) > 0 or not self.couples_first
            return not (useful and mass.name == self.reference), mass.plane.base is not None, -removed(mass)

        return sorted(self.masses, key=rank)

    @property
    def has_residual(self) -> bool:
        """Whether the unbalance that is left is among the results."""
        return not self.unknowns or (self.static and self.spatial)


def same_plane(first: Mass, second: Mass) -> bool:
    return first.plane.base == second.plane.base and abs(first.plane.offset - second.plane.offset) < 1e-12


def _unknown_in(mass: Mass) -> Iterator[str]:
    if mass.mr is None:
        yield "radius" if mass.mass is not None else "mass" if mass.radius is not None else "mr"
    if mass.angle.base == mass.name:
        yield "angle"
    if mass.plane.base == mass.name:
        yield "plane"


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


_WEIGHTS = {unit.symbol for unit in FORCE.spellings.values()}


def _read_mass(name: str, table: Table, angle: Position, plane: Position) -> Mass:
    size = table.one_of("mass", "weight")
    mass = radius = mr = None
    if size and not table.is_unknown(size):
        mass = table.amount(size) / (table.units.gravity if size == "weight" else 1)
        if size == "weight":
            force = table.units.of(FORCE)
            table.units.written.setdefault(MASS, replace(force, factor=force.factor / table.units.gravity))
    if "radius" in table and not table.is_unknown("radius"):
        radius = table.positive("radius", or_zero=True)
    if "mr" not in table:
        table.raw(size or "mass"), table.raw("radius")
    elif mass is not None and radius is not None:
        raise table.error("mass and radius already give this; leave one of the three out", "mr")
    elif not table.is_unknown("mr"):
        mr = table.amount("mr")
    if mass is not None and radius is not None:
        mr = mass * radius
    elif mass == 0 or radius == 0:
        key, other = ("radius", "mass") if radius == 0 else (size or "mass", "radius")
        raise table.error(f"this is zero, so no {other} could have any effect; give a size above zero", key)
    elif mr is not None:
        mass, radius = (mr / radius, radius) if radius else (mass, abs(mr / mass) if mass else None)
    hole = table.flag("hole") or (mass or 0) < 0 or (mr or 0) < 0
    if hole:
        mass, mr = (None if value is None else -abs(value) for value in (mass, mr))
    if mr == 0 and name in (angle.base, plane.base):
        raise table.error("a mass with no m·r has no angle or plane to find; give it a size, or remove it")
    return Mass(name, mass, radius, mr, angle, plane, hole)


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


def _read_bearings(case: Table, rotor: Rotor, planed: bool) -> tuple[tuple[str, float], ...]:
    table = case.table("bearings")
    bearings = []
    for name in table:
        with table.at(name):
            other, offset = _relative(table, name, LENGTH, [mass.name for mass in rotor.masses])
        if other is not None and rotor[other].plane.base:
            raise table.error(f"the plane of {other} is unknown; give the bearing a known position", name)
        if name == UNBALANCE:
            raise table.error("this name is kept for the results; choose another", name)
        bearings.append((name, offset + (rotor[other].plane.offset if other else 0)))
    if not bearings:
        return ()
    if len(bearings) != 2 or abs(bearings[0][1] - bearings[1][1]) < 1e-9:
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
    most, polygons = (4, "the force and couple polygons") if rotor.balances_couples else (2, "the force polygon")
    if len(names) > most:
        raise CaseError(
            f"there are {len(names)} unknowns ({listing(names)}), but {polygons} can settle only {most}; "
            f"give {len(names) - most} of them",
            place,
        )
