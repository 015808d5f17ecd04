"""Gears, how they mesh, and what is known of their sizes, speeds and loads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from polygon.topics.train import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

ARM = "arm"

Pair = tuple[str, str]


@dataclass(frozen=True)
class Train:
    gears: tuple[str, ...]
    teeth: Mapping[str, float]  # of those gears for which they are known
    annuli: frozenset[str]
    planets: frozenset[str]
    meshes: tuple[Pair, ...]
    compound: tuple[Pair, ...]
    coaxial: tuple[Pair, ...] = ()
    modules: Mapping[str, Quantity] = field(default_factory=dict)  # by gear; their values are among the sizes
    sizes: Data = field(default_factory=dict)  # what the teeth may be found from
    speeds: Mapping[str, float] = field(default_factory=dict)
    has_sense: bool = True  # if not, a sign only tells one way round from the other
    driver: str | None = None
    follower: str | None = None
    load: Data = field(default_factory=dict)  # one torque or power, and the efficiency

    @property
    def members(self) -> list[str]:
        """The gears, and the arm if there is one."""
        if self.planets:
            return [*self.gears, ARM]
        return list(self.gears)

    @property
    def unknown(self) -> list[str]:
        return [name for name in self.members if name not in self.speeds]

    @property
    def uncounted(self) -> list[str]:
        return [name for name in self.gears if name not in self.teeth]

    @property
    def is_running(self) -> bool:
        return any(self.speeds.values())

    @property
    def fixed(self) -> str | None:
        """The central member that is held, if one is."""
        return next((name for name, speed in self.speeds.items() if not speed and name not in self.planets), None)

    @property
    def first_central(self) -> str:
        """The first gear that the arm does not carry, if there is one."""
        return min(self.gears, key=lambda name: name in self.planets)

    def signed_teeth(self, name: str) -> float:
        """Negative for an annulus, which makes one rule serve every mesh."""
        return -self.teeth[name] if name in self.annuli else self.teeth[name]

    def speed_of(self, name: str) -> Quantity:
        return self._speeds_by_name[name]

    @cached_property
    def _speeds_by_name(self) -> dict[str, Quantity]:
        largest = max(map(abs, self.speeds.values()), default=0.0)
        speed = r.SPEED.but(size=largest, signed=self.has_sense)
        return {name: speed.of(name, words=f"Speed of {called(name)}") for name in (*self.gears, ARM)}


def called(name: str) -> str:
    return "the arm" if name == ARM else name
