"""An engine to be balanced, as the case states it."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.topics.balance.problem import Position
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO, STROKE
from polygon.topics.reciprocating import relations as r
from polygon.working.calculation import Data

SINGLE, IN_LINE, RADIAL, LOCOMOTIVE = "single", "in-line", "radial", "locomotive"
ORDERS = {1: "primary", 2: "secondary"}
WHEELS = ("L", "R")


@dataclass(frozen=True)
class Cylinder:
    name: str
    angle: Position  # of its crank, unless the engine's `order` sets that
    plane: Position
    # Its own, if they are not those of the whole engine.
    mass: float | None = None
    crank: float | None = None
    is_sought: bool = False  # its mass is unknown


@dataclass(frozen=True)
class Engine:
    layout: str
    data: Data
    cylinders: tuple[Cylinder, ...]
    axes: tuple[float, ...] = ()  # the lines of stroke of a V, W or radial engine
    order: tuple[str, ...] = ()  # of evenly spaced cranks
    reference: str | None = None
    is_balanced: bool = False
    is_quartered: bool = False  # it is the book's locomotive, of two like cylinders with their cranks at 90°
    equal_spacing: bool = False  # the pitch is left out, and the planes are counted in spaces
    warnings: tuple[str, ...] = ()

    @property
    def has_rod(self) -> bool:
        return ROD in self.data or ROD_RATIO in self.data

    @property
    def has_one_crank(self) -> bool:
        return all(cylinder.crank is None for cylinder in self.cylinders)

    @property
    def orders(self) -> list[int]:
        """Secondary forces need the rod. Whether those of like cranks balance does not."""
        is_only_judged = self.layout == IN_LINE and not (self.has_speed or self.has_unknowns)
        if self.has_rod or (is_only_judged and self.has_one_crank):
            return [1, 2]
        return [1]

    @property
    def has_speed(self) -> bool:
        return r.SPEED in self.data or r.ROAD_SPEED in self.data

    @property
    def has_unknowns(self) -> bool:
        return any(each.is_sought or each.angle.base or each.plane.base for each in self.cylinders)

    @property
    def has_wheels(self) -> bool:
        """Whether a locomotive's wheels can be placed beside its cylinders."""
        return r.WHEELS_APART in self.data and not self.equal_spacing

    @property
    def equal_cranks(self) -> bool:
        """Whether they are alike, and of no stated radius."""
        return self.has_one_crank and CRANK not in self.data and STROKE not in self.data

    @property
    def equal_masses(self) -> bool:
        """Whether they are alike, and of no stated size."""
        has_own = any(each.mass or each.is_sought for each in self.cylinders)
        return not (has_own or r.MASS in self.data or r.PISTON_MASS in self.data)
