"""A cycle of torque or of energy, and what is known of the flywheel that smooths it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import NamedTuple

from polygon.topics.flywheel import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity


class Harmonic(NamedTuple):
    order: int
    sine: float
    cosine: float


@dataclass(frozen=True)
class Areas:
    """Areas from a diagram that was drawn elsewhere, and that diagram's scales."""

    values: tuple[float, ...]
    scales: Data
    area_scale: Quantity  # in the units of those scales


@dataclass(frozen=True)
class Curve:
    """Straight segments, or a triangle for each stroke, plus harmonics; repeated once for each phase."""

    corners: tuple[tuple[float, float], ...] = ()  # angle and torque
    strokes: Areas | None = None
    mean: float = 0.0
    harmonics: tuple[Harmonic, ...] = ()
    phases: tuple[float, ...] = (0.0,)

    @property
    def has_segments(self) -> bool:
        return bool(self.corners or self.strokes)

    @property
    def has_terms(self) -> bool:
        return bool(self.mean or self.harmonics)


@dataclass(frozen=True)
class Duty:
    """Of the drive and the load, the one that is left out is steady."""

    data: Data
    drive: Curve | None = None
    load: Curve | None = None
    loops: Areas | None = None
    is_press: bool = False

    @property
    def curves(self) -> list[Curve]:
        return [curve for curve in (self.drive, self.load) if curve]


def fixes_fluctuation(data: Data) -> bool:
    """Whether the data say how far the speed may vary, so that the flywheel is what is sought."""
    speeds = [speed for speed in (r.SPEED, r.LOW_SPEED, r.HIGH_SPEED) if speed in data]
    return len(speeds) == 2 or r.FLUCTUATION in data or r.EITHER_SIDE in data


def crossing(number: int) -> str:
    """The letter of a point at which the drive equals the load, counting from 0."""
    return ascii_uppercase[number % 26] + str(number // 26 or "")


def lowest_and_highest(levels: Sequence[float]) -> tuple[int, int]:
    """The numbers of those two among the energies at the crossings; of equals, the first."""
    largest = max(map(abs, levels)) or 1.0
    rounded = [round(level / largest, 7) for level in levels]
    return rounded.index(min(rounded)), rounded.index(max(rounded))
