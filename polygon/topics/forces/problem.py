"""A body with its forces and couples, some of them unknown."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.basics.notation import listing
from polygon.reading.schema import Amount, Listed, Named, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH

MAX_FORCES = 24
# With fewer unknowns than equations, rounded data may leave this share of the largest force or moment over.
MISCLOSURE = 0.02
RESULTANT, EQUILIBRANT = "resultant", "equilibrant"

KEYS: dict[str, Shape] = {
    "forces": Named(
        Record(
            {
                "force": Amount(FORCE, 'the size of the force, or "?"'),
                "angle": Amount(ANGLE, 'its direction, or "?"'),
                "at": Listed(Amount(LENGTH, "a coordinate"), "a point on its line, as [x, y]", 2),
            }
        ),
        "the forces, by name",
        MAX_FORCES,
    ),
    "couples": Named(Amount(COUPLE, 'the couple with its sense, or "?"'), "the couples, by name", MAX_FORCES),
}


@dataclass(frozen=True)
class Load:
    name: str
    size: float | None
    angle: float | None
    at: complex

    @property
    def unknowns(self) -> int:
        return (self.size is None) + (self.angle is None)


@dataclass(frozen=True)
class Body:
    forces: tuple[Load, ...]
    couples: tuple[tuple[str, float | None], ...]

    @property
    def concurrent(self) -> bool:
        return not self.couples and len({force.at for force in self.forces}) == 1

    @property
    def unknowns(self) -> list[str]:
        parts = [
            (f"{f.name}.{key}", value) for f in self.forces for key, value in (("force", f.size), ("angle", f.angle))
        ]
        return [name for name, value in (*parts, *((f"{name}.couple", c) for name, c in self.couples)) if value is None]

    @property
    def overdetermined(self) -> bool:
        return 0 < len(self.unknowns) < (2 if self.concurrent else 3)

    @property
    def span(self) -> float:
        return max(abs(a.at - b.at) for a in self.forces for b in self.forces) or 1.0

    @property
    def largest(self) -> float:
        sizes = [abs(force.size or 0) for force in self.forces] + [abs(c or 0) / self.span for _, c in self.couples]
        return max(sizes)


def read_body(case: Table) -> Body:
    listed, couples = case.table("forces"), case.table("couples")
    if not len(listed):
        raise listed.error('list the forces under [forces], as P = { force = "50 N", angle = 30 }')
    tables = {name: listed.table(name) for name in listed}
    placed = any("at" in table for table in tables.values()) or len(couples)
    forces = []
    for name, table in tables.items():
        if name in (RESULTANT, EQUILIBRANT):
            raise table.error("this name is kept for the results; choose another")
        size, angle = (None if table.is_unknown(key) else table.amount(key) for key in ("force", "angle"))
        if angle is None and size is not None:
            table.positive("force")
        forces.append(Load(name, size, angle, table.point("at") if placed else 0j))
    body = Body(
        tuple(forces), tuple((name, None if couples.is_unknown(name) else couples.amount(name)) for name in couples)
    )
    if not body.largest:
        raise listed.error("nothing loads the body; give the size of at least one force or couple")
    most, unknowns = 2 if body.concurrent else 3, body.unknowns
    if len(unknowns) > most:
        raise listed.error(
            f"the body is statically indeterminate: it has {len(unknowns)} unknowns ({listing(unknowns)}), and "
            f"{'concurrent forces give' if body.concurrent else 'statics gives'} {most} equations; "
            f"give {len(unknowns) - most} of them"
        )
    return body
