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
from polygon.topics.train import relations as r
from polygon.working.quantities import Quantity

ARM = "arm"
KEYS: dict[str, Shape] = {
    "meshes": Listed(Words('gears that mesh in turn, as "A-B-C"'), "the gears that mesh", 16),
    "compound": Listed(Words('gears fixed together, as "B-C"'), "the gears that turn as one", 16),
    "arm": Amount(SPEED, 'the speed of the arm that carries the planets, or "?"'),
    "gears": Named(
        Record(
            {
                "teeth": Amount(RATIO, "its number of teeth", whole="nearest"),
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

Pair = tuple[str, str]


@dataclass(frozen=True)
class Train:
    teeth: Mapping[str, int]
    annuli: frozenset[str]
    planets: frozenset[str]
    meshes: tuple[Pair, ...]
    compound: tuple[Pair, ...]
    speeds: Mapping[str, float]

    @property
    def members(self) -> list[str]:
        """The gears, and the arm if there is one."""
        if self.planets:
            return [*self.teeth, ARM]
        return list(self.teeth)

    @property
    def unknown(self) -> list[str]:
        return [name for name in self.members if name not in self.speeds]

    @property
    def first_central(self) -> str:
        """The first gear that the arm does not carry, if there is one."""
        return min(self.teeth, key=lambda name: name in self.planets)

    def signed_teeth(self, name: str) -> int:
        """Negative for an annulus, which makes one rule serve every mesh."""
        return -self.teeth[name] if name in self.annuli else self.teeth[name]

    def speed_of(self, name: str) -> Quantity:
        largest = max(map(abs, self.speeds.values()))
        return r.SPEED.of(name, words=f"Speed of {called(name)}", size=largest)


def called(name: str) -> str:
    return "the arm" if name == ARM else name


def read_train(case: Table) -> Train:
    listed = case.table("gears")
    gears = {name: listed.table(name) for name in listed}
    if ARM in gears or len(gears) < 2:
        raise listed.error('list at least two gears, as A = { teeth = 36 }; none may be named "arm"')
    teeth = {name: gear.count("teeth") for name, gear in gears.items()}
    annuli = frozenset(name for name, gear in gears.items() if gear.flag("internal"))
    speeds = {name: gear.amount("speed") for name, gear in gears.items() if _is_known(gear, "speed")}
    if _is_known(case, "arm"):
        speeds[ARM] = case.amount("arm")
    train = Train(
        teeth=teeth,
        annuli=annuli,
        planets=frozenset(name for name, gear in gears.items() if gear.flag("planet")),
        meshes=_pairs(case, "meshes", list(teeth)),
        compound=_pairs(case, "compound", list(teeth)),
        speeds=speeds,
    )
    _check_joints(case, train)
    needed, words = 1, "one speed"
    if train.planets:
        needed, words = 2, "two speeds (a fixed gear has speed = 0)"
    if len(speeds) != needed or not any(speeds.values()):
        raise listed.error(f"give {words}, not all zero")
    return train


def _is_known(table: Table, key: str) -> bool:
    return key in table and not table.is_unknown(key)


def _pairs(case: Table, key: str, names: Sequence[str]) -> tuple[Pair, ...]:
    chains = []
    with case.at(key):
        for item in case.items(key):
            written = re.split(r"\s*[-–,]\s*", str(item).strip())[:40]
            chains.append([find_name(name, names, "one of the gears") for name in written])
        if any(len(chain) < 2 or len(set(chain)) < len(chain) for chain in chains):
            raise CaseError('join two or more different gears with hyphens, as "A-B"')
    return tuple(pair for chain in chains for pair in pairwise(chain))


def _check_joints(case: Table, train: Train) -> None:
    planets = train.planets
    if "arm" in case and not planets:
        raise case.error("the arm carries nothing; mark each planet with planet = true", "arm")
    for a, b in train.meshes:
        smaller, larger = sorted((a, b), key=train.teeth.__getitem__)
        is_internal = a in train.annuli or b in train.annuli
        if is_internal and (smaller in train.annuli or train.teeth[smaller] == train.teeth[larger]):
            raise case.error(f"{a} and {b} cannot mesh; an annulus needs a smaller, external gear", "meshes")
        if planets and not planets & {a, b}:
            raise case.error(f"neither {a} nor {b} is a planet; solve that pair as a train of its own", "meshes")
    if any((a in planets) != (b in planets) for a, b in train.compound):
        raise case.error("a planet can be fixed only to another planet; correct this", "compound")
