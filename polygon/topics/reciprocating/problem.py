"""An engine to be balanced, as the case states it."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.topics.balance.problem import Position
from polygon.topics.crank_relations import ROD, ROD_RATIO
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

    @property
    def orders(self) -> list[int]:
        """Secondary forces need the rod."""
        if ROD in self.data or ROD_RATIO in self.data:
            return [1, 2]
        return [1]

    @property
    def has_speed(self) -> bool:
        return r.SPEED in self.data or r.ROAD_SPEED in self.data

    @property
    def is_balanced(self) -> bool:
        return r.BALANCE_RADIUS in self.data

    @property
    def is_quartered(self) -> bool:
        """Whether it is the book's locomotive, of two like cylinders with their cranks at 90°."""
        return r.PITCH in self.data
