"""One position of a governor: the names of its quantities, and the relations with only the terms that it has."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from polygon.reading.units import SPEED
from polygon.topics.governor import relations as r
from polygon.topics.governor.problem import Governor
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation, Swaps

# What the sleeve is about to do, as the sign with which friction adds to its load.
FALLING, STEADY, RISING = -1, 0, 1

FORCES = {FALLING: r.FALLING_FORCE, STEADY: r.FORCE, RISING: r.RISING_FORCE}
SPEEDS = {FALLING: r.FALLING_SPEED, STEADY: r.STEADY_SPEED, RISING: r.RISING_SPEED}

_SPEED_WORDS = {"low": "Least speed", "high": "Greatest speed"}


@dataclass(frozen=True)
class Position:
    """Calling it with a quantity gives this position's own: `low(RADIUS)` is low.radius, r₁.

    Positions are equal if only their governors' sizes differ. So a search, which tries hundreds of sizes, fits each
    relation once.
    """

    governor: Governor = field(compare=False)
    name: str = ""
    below: str = ""  # the subscript of its symbols
    where: str = ""  # what follows their words
    motion: int = STEADY  # of the sleeve, at this position's own speed
    is_tilted: bool = False  # a Proell's extension has turned from upright
    layout: Hashable = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "layout", self.governor.layout)

    def __call__(self, quantity: Quantity) -> Quantity:
        if quantity.dimension is SPEED or (self.name and quantity in r.OF_A_POSITION):
            return _own(self, quantity, quantity.words)
        return quantity

    @property
    def joint_radius(self) -> Quantity:
        return self(r.JOINT_RADIUS if self.is_tilted else r.RADIUS)

    @property
    def motions(self) -> list[int]:
        """Its own first."""
        if r.FRICTION not in self.governor.data:
            return [STEADY]
        return list(dict.fromkeys([self.motion, STEADY, RISING, FALLING]))

    def force(self, motion: int) -> Quantity:
        return self(FORCES[motion])

    def speed(self, motion: int) -> Quantity:
        return self(r.SPEED if motion == self.motion else SPEEDS[motion])

    def raised(self) -> Position:
        """Where the governor goes when its speed rises by the stated share."""
        return replace(
            self,
            name=f"{self.name}.raised".lstrip("."),
            below=f"{self.below}c",
            where=" after the rise",
            motion=STEADY,
            is_tilted=self.governor.has_turning_extension,
        )

    def fit(self, relation: Relation, motion: int = STEADY, swaps: Swaps | None = None) -> Relation:
        """The relation in this position's quantities, without the terms that are nil here."""
        return _fitted(self, relation, motion, tuple((swaps or {}).items()))

    def find(self, page: Calculation, quantity: Quantity, relation: Relation, motion: int = STEADY) -> Any:
        return page.find(self(quantity), self.fit(relation, motion))

    def simplifications(self, motion: int) -> dict[Quantity, Term]:
        governor, data = self.governor, self.governor.data
        swaps: dict[Quantity, Term] = {offset: 0 for offset in (r.ARM_OFFSET, r.LINK_OFFSET) if offset not in data}
        swaps[r.FRICTION] = motion * r.FRICTION
        swaps[r.FORCE] = FORCES[motion]
        if motion != self.motion:
            swaps[r.SPEED] = SPEEDS[motion]
        if r.SLEEVE not in data and not governor.seeks_sleeve:
            swaps[r.LOAD] = 0
        if r.ARM_MASS not in data:
            swaps |= {r.ARM_MASS: 0, r.ARM_WEIGHT: 0, r.MASS_RADIUS: r.BALL * r.RADIUS}
        if r.EXTENSION not in data:
            swaps[r.LEVERAGE] = 1
        if not self.is_tilted:
            swaps |= {r.TILT: 0, r.JOINT_RADIUS: r.RADIUS, r.JOINT_ARM: r.WEIGHT_ARM}
        if r.LEVER_RATIO in data:
            swaps |= {r.BALL_LEVER: r.LEVER_RATIO, r.SLEEVE_LEVER: 1}
        if governor.is_hartnell and not governor.obliquity:
            swaps[r.WEIGHT] = 0
        return swaps


@lru_cache(maxsize=2048)
def _own(at: Position, quantity: Quantity, words: str) -> Quantity:
    """Quantities of one name are equal, so their words are passed too."""
    if quantity.dimension is SPEED:
        quantity = quantity.but(unit=at.governor.speed_unit)
    if not at.name or quantity not in r.OF_A_POSITION:
        return quantity
    what, comma, how = words.partition(",")
    words = what + at.where + comma + how
    if quantity == r.SPEED:
        words = _SPEED_WORDS.get(at.name, words)
    return quantity.of(at.name, at.below, words=words)


@lru_cache(maxsize=2048)
def _fitted(at: Position, relation: Relation, motion: int, swaps: tuple[tuple[Quantity, Term], ...]) -> Relation:
    changes = at.simplifications(motion) | dict(swaps)
    plain = relation.where({old: new for old, new in changes.items() if old in relation.quantities})
    return plain.where({quantity: at(quantity) for quantity in plain.quantities})


@lru_cache(maxsize=256)
def with_n(relation: Relation) -> Relation:
    """For comparing speeds. Books keep ω for rad/s, and write N for a speed in any other unit."""
    speeds = [each for each in relation.quantities if each.dimension is SPEED and each.unit != SPEED.coherent]
    return relation.where({speed: speed.but(symbol=speed.symbol.replace("ω", "N")) for speed in speeds})


def positions_of(governor: Governor) -> list[Position]:
    """With friction, the extreme speeds have the sleeve about to fall at the bottom and to rise at the top."""
    if not governor.has_two_positions:
        return [Position(governor)]
    low = Position(governor, name="low", below="1", where=" at the lower position")
    high = Position(
        governor, name="high", below="2", where=" at the upper position", is_tilted=governor.has_turning_extension
    )
    if r.FRICTION in governor.data:
        return [replace(low, motion=FALLING), replace(high, motion=RISING)]
    return [low, high]


def middle_of(governor: Governor) -> Position:
    """A third position, between the two ends of the travel."""
    where = " at the third position" if governor.mid_radius else " at the middle position"
    return Position(governor, name="mid", below="3", where=where)
