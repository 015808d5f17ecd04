"""The laws of motion, each as the relations that belong to it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from polygon.topics.cam import relations as r
from polygon.working.relations import Relation

DIVISIONS = 6  # of each rise and return, on the drawings


@dataclass(frozen=True)
class Piece:
    """The formulas that hold from one fraction of a motion to another."""

    lift: Relation
    slope: Relation
    bend: Relation | None
    first: float = 0.0
    last: float = 1.0


@dataclass(frozen=True)
class Law:
    name: str
    pieces: tuple[Piece, ...]
    reach: Relation
    velocity: Relation
    acceleration: Relation | None  # none if it has no limit
    retardation: Relation | None = None  # if it is not equal to the acceleration
    split: float = 0.5  # the fraction of the motion at which the follower is fastest

    def fractions(self, steps: int) -> NDArray[np.float64]:
        """From 0 to 1, with half the steps on each side of the split."""
        return np.interp(np.linspace(0, 1, steps + 1), (0, 0.5, 1), (0, self.split, 1))


UNIFORM = Law(
    "uniform velocity",
    pieces=(Piece(r.UNIFORM_LIFT, r.UNIFORM_SLOPE, bend=None),),
    reach=r.UNIFORM_REACH,
    velocity=r.UNIFORM_VELOCITY,
    acceleration=None,
)
HARMONIC = Law(
    "harmonic",
    pieces=(Piece(r.HARMONIC_LIFT, r.HARMONIC_SLOPE, r.HARMONIC_BEND),),
    reach=r.HARMONIC_REACH,
    velocity=r.HARMONIC_VELOCITY,
    acceleration=r.HARMONIC_ACCELERATION,
)
PARABOLIC = Law(
    "uniform acceleration",
    pieces=(
        Piece(r.SPEEDING_LIFT, r.SPEEDING_SLOPE, r.SPEEDING_BEND, last=0.5),
        Piece(r.SLOWING_LIFT, r.SLOWING_SLOPE, r.SLOWING_BEND, first=0.5),
    ),
    reach=r.PARABOLIC_REACH,
    velocity=r.PARABOLIC_VELOCITY,
    acceleration=r.PARABOLIC_ACCELERATION,
)
CYCLOIDAL = Law(
    "cycloidal",
    pieces=(Piece(r.CYCLOIDAL_LIFT, r.CYCLOIDAL_SLOPE, r.CYCLOIDAL_BEND),),
    reach=r.CYCLOIDAL_REACH,
    velocity=r.CYCLOIDAL_VELOCITY,
    acceleration=r.CYCLOIDAL_ACCELERATION,
)
POLYNOMIAL = Law(
    "3-4-5",
    pieces=(Piece(r.POLYNOMIAL_LIFT, r.POLYNOMIAL_SLOPE, r.POLYNOMIAL_BEND),),
    reach=r.POLYNOMIAL_REACH,
    velocity=r.POLYNOMIAL_VELOCITY,
    acceleration=r.POLYNOMIAL_ACCELERATION,
)
LAWS = (UNIFORM, HARMONIC, PARABOLIC, CYCLOIDAL, POLYNOMIAL)


def unequal_parabolic(acceleration_ratio: float) -> Law:
    split = float(r.SPLIT_BY_RATIO.value(r.SPLIT, {r.ACCELERATION_RATIO: acceleration_ratio}))
    pieces = (
        Piece(r.GAINING_LIFT, r.GAINING_SLOPE, r.GAINING_BEND, last=split),
        Piece(r.LOSING_LIFT, r.LOSING_SLOPE, r.LOSING_BEND, first=split),
    )
    return replace(
        PARABOLIC, pieces=pieces, acceleration=r.UNEQUAL_ACCELERATION, retardation=r.UNEQUAL_RETARDATION, split=split
    )
