"""One position of a governor: the names of its quantities, and the relations with only the terms that it has."""

from __future__ import annotations

from dataclasses import dataclass, replace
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
    """Calling it with a quantity gives this position's own: `low(RADIUS)` is low.radius, r₁."""

    governor: Governor
    name: str = ""
    below: str = ""  # the subscript of its symbols
    where: str = ""  # what follows their words
    motion: int = STEADY  # of the sleeve, at this position's own speed
    is_tilted: bool = False  # a Proell's extension has turned from upright

    def __call__(self, quantity: Quantity) -> Quantity:
        if quantity.dimension is SPEED:
            quantity = quantity.but(unit=self.governor.speed_unit)
        if not self.name or quantity not in r.OF_A_POSITION:
            return quantity
        what, comma, how = quantity.words.partition(",")
        words = what + self.where + comma + how
        if quantity == r.SPEED:
            words = _SPEED_WORDS.get(self.name, words)
        return quantity.of(self.name, self.below, words=words)

    def in_revolutions(self, relation: Relation) -> Relation:
        """For comparing speeds. Books keep ω for rad/s, and write N for a speed in any other unit."""
        if self.governor.speed_unit == SPEED.coherent:
            return relation
        speeds = [quantity for quantity in relation.quantities if quantity.dimension is SPEED]
        return relation.where({speed: speed.but(symbol=speed.symbol.replace("ω", "N")) for speed in speeds})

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
        changes = {**self._simplifications(motion), **(swaps or {})}
        plain = relation.where({old: new for old, new in changes.items() if old in relation.quantities})
        own = {quantity: self(quantity) for quantity in plain.quantities}
        return plain.where(own)

    def find(self, page: Calculation, quantity: Quantity, relation: Relation, motion: int = STEADY) -> Any:
        return page.find(self(quantity), self.fit(relation, motion))

    def _simplifications(self, motion: int) -> dict[Quantity, Term]:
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
    where = " at the third radius" if governor.mid_radius else " half way"
    return Position(governor, name="mid", below="3", where=where)
