"""Gears, how they mesh, and the speeds that are known."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from polygon.basics.errors import CaseError
from polygon.reading.schema import Amount, Flag, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.reading.units import RATIO, SPEED

ARM = "arm"
KEYS: dict[str, Shape] = {
    "meshes": Listed(Words('gears that mesh in turn, as "A-B-C"'), "the gears that mesh", 16),
    "compound": Listed(Words('gears fixed together, as "B-C"'), "the gears that turn as one", 16),
    "arm": Amount(SPEED, 'the speed of the arm that carries the planets, or "?"'),
    "gears": Named(
        Record(
            {
                "teeth": Amount(RATIO, "its number of teeth"),
                "speed": Amount(SPEED, "its speed with its sense, if known; 0 if it is fixed"),
                "planet": Flag("true if the arm carries it"),
                "internal": Flag("true for an annulus"),
            },
            short="teeth",
        ),
        "the gears, by name",
        16,
    ),
}


@dataclass(frozen=True)
class Train:
    teeth: Mapping[str, int]  # negative for an annulus, which makes one rule serve every mesh
    planets: frozenset[str]
    meshes: tuple[tuple[str, str], ...]
    compound: tuple[tuple[str, str], ...]
    speeds: Mapping[str, float]

    @property
    def members(self) -> list[str]:
        return [*self.teeth, *[ARM] * bool(self.planets)]


def _pairs(case: Table, key: str, names: Sequence[str]) -> tuple[tuple[str, str], ...]:
    with case.at(key):
        chains = [
            [find_name(name, names, "one of the gears") for name in re.split(r"\s*[-–,]\s*", str(item).strip())[:40]]
            for item in case.items(key)
        ]
        if any(len(chain) < 2 or len(set(chain)) < len(chain) for chain in chains):
            raise CaseError('join two or more different gears with hyphens, as "A-B"')
    return tuple(pair for chain in chains for pair in pairwise(chain))


def read_train(case: Table) -> Train:
    listed = case.table("gears")
    tables = {name: listed.table(name) for name in listed}
    if ARM in tables or len(tables) < 2:
        raise listed.error('list at least two gears, as A = { teeth = 36 }; none may be named "arm"')
    teeth = {name: table.count("teeth") * (-1 if table.flag("internal") else 1) for name, table in tables.items()}
    speeds = {
        name: table.amount("speed")
        for name, table in tables.items()
        if "speed" in table and not table.is_unknown("speed")
    }
    speeds |= {ARM: case.amount("arm")} if "arm" in case and not case.is_unknown("arm") else {}
    planets = frozenset(name for name, table in tables.items() if table.flag("planet"))
    train = Train(teeth, planets, _pairs(case, "meshes", list(teeth)), _pairs(case, "compound", list(teeth)), speeds)
    if "arm" in case and not planets:
        raise case.error("the arm carries nothing; mark each planet with planet = true", "arm")
    for a, b in train.meshes:
        if min(teeth[a], teeth[b]) < 0 <= teeth[a] + teeth[b] or max(teeth[a], teeth[b]) < 0:
            raise case.error(f"{a} and {b} cannot mesh; an annulus needs a smaller, external gear", "meshes")
        if planets and not planets & {a, b}:
            raise case.error(f"neither {a} nor {b} is a planet; solve that pair as a train of its own", "meshes")
    if any((a in planets) != (b in planets) for a, b in train.compound):
        raise case.error("a planet can be fixed only to another planet; correct this", "compound")
    if len(speeds) != 1 + bool(planets) or not any(speeds.values()):
        raise listed.error(
            f"give {'two speeds (a fixed gear has speed = 0)' if planets else 'one speed'}, not all zero"
        )
    return train
