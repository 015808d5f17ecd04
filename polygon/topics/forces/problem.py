"""A body with its forces and couples, some of them unknown."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from polygon.basics.notation import listing
from polygon.basics.plane import heading
from polygon.reading.schema import Amount, Listed, Named, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH
from polygon.topics.forces import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

MAX_FORCES = 24
# With fewer unknowns than equations, rounded data may leave this share of the largest force or moment over.
MISCLOSURE = 0.02
RESULTANT, EQUILIBRANT = "resultant", "equilibrant"
_PARALLEL = 1e-9  # the sine of the angle below which two lines do not meet

KEYS: dict[str, Shape] = {
    "forces": Named(
        Record(
            {
                "force": Amount(FORCE, 'the size of the force, or "?"'),
                "angle": Amount(ANGLE, 'its direction, or "?"'),
                "at": Listed(Amount(LENGTH, "a coordinate"), "a point on its line, as [x, y]", 2),
                "x": Amount(LENGTH, "the x of that point, in place of at"),
                "y": Amount(LENGTH, "its y, which is 0 if it is left out"),
            }
        ),
        "the forces, by name",
        MAX_FORCES,
    ),
    "couples": Named(Amount(COUPLE, 'the couple with its sense, or "?"'), "the couples, by name", MAX_FORCES),
}


@dataclass(frozen=True)
class Load:
    """A force. Its size or its direction is None if it is unknown."""

    name: str
    size: float | None
    angle: float | None
    at: complex

    @property
    def unknowns(self) -> int:
        return [self.size, self.angle].count(None)

    @property
    def is_pin(self) -> bool:
        return self.unknowns == 2

    @property
    def magnitude(self) -> Quantity:
        return r.size_of(self.name)

    @property
    def direction(self) -> Quantity:
        return r.direction_of(self.name)

    @property
    def x(self) -> Quantity:
        return r.X.of(self.name)

    @property
    def y(self) -> Quantity:
        return r.Y.of(self.name)

    def is_parallel_to(self, other: Load) -> bool:
        if self.angle is None or other.angle is None:
            return False
        return abs(heading(self.angle - other.angle).imag) <= _PARALLEL


@dataclass(frozen=True)
class Body:
    forces: tuple[Load, ...]
    couples: tuple[tuple[str, float | None], ...]

    @property
    def concurrent(self) -> bool:
        return not self.couples and len({force.at for force in self.forces}) == 1

    @property
    def _values(self) -> dict[Quantity, float | None]:
        values: dict[Quantity, float | None] = {}
        for force in self.forces:
            values |= {force.magnitude: force.size, force.direction: force.angle}
            values |= {force.x: force.at.real, force.y: force.at.imag}
        return values | {r.couple_of(name): couple for name, couple in self.couples}

    @cached_property
    def data(self) -> Data:
        return {quantity: value for quantity, value in self._values.items() if value is not None}

    @cached_property
    def unknowns(self) -> list[Quantity]:
        return [quantity for quantity, value in self._values.items() if value is None]

    @property
    def found(self) -> list[tuple[Quantity, Quantity]]:
        """The size and direction of each force that is sought; with nothing unknown, those of the resultant."""
        if not self.unknowns:
            return [(r.RESULTANT, r.RESULTANT_ANGLE)]
        return [(force.magnitude, force.direction) for force in self.forces if force.unknowns]

    @property
    def equations(self) -> int:
        return 2 if self.concurrent else 3

    @property
    def overdetermined(self) -> bool:
        return 0 < len(self.unknowns) < self.equations

    @cached_property
    def span(self) -> float:
        return max(abs(a.at - b.at) for a in self.forces for b in self.forces) or 1.0

    @cached_property
    def largest(self) -> float:
        sizes = [abs(force.size or 0) for force in self.forces]
        sizes += [abs(couple or 0) / self.span for _, couple in self.couples]
        return max(sizes)


def read_body(case: Table) -> Body:
    listed, couples = case.table("forces"), case.table("couples")
    if not len(listed):
        raise listed.error('list the forces under [forces], as P = { force = "50 N", angle = 30 }')
    tables = {name: listed.table(name) for name in listed}
    is_placed = any(key in table for table in tables.values() for key in ("at", "x", "y")) or len(couples) > 0
    body = Body(
        forces=tuple(_read_load(name, table, is_placed) for name, table in tables.items()),
        couples=tuple((name, _known(couples, name)) for name in couples),
    )
    if not body.largest:
        raise listed.error("nothing loads the body; give the size of at least one force or couple")
    names = [quantity.name for quantity in body.unknowns]
    if len(names) > body.equations:
        source = "concurrent forces give" if body.concurrent else "statics gives"
        raise listed.error(
            f"the body is statically indeterminate: it has {len(names)} unknowns ({listing(names)}), "
            f"and {source} {body.equations} equations; give {len(names) - body.equations} of them"
        )
    return body


def _read_load(name: str, table: Table, is_placed: bool) -> Load:
    if name in (RESULTANT, EQUILIBRANT):
        raise table.error("this name is kept for the results; choose another")
    table.refuse("force_y", because="without force_x")
    table.refuse("rise", because="without run")
    table.refuse("from", "to", because="without per_length")
    size, angle = _known(table, "force"), _known(table, "angle")
    if angle is None and size is not None:
        table.positive("force")
    return Load(name, size, angle, at=_read_place(table) if is_placed else 0j)


def _read_place(table: Table) -> complex:
    if "at" in {table.one_of("at", "x"), table.one_of("at", "y")} or not ("x" in table or "y" in table):
        return table.point("at")
    return complex(table.amount("x", 0.0), table.amount("y", 0.0))


def _known(table: Table, key: str) -> float | None:
    if table.is_unknown(key):
        return None
    return table.amount(key)
