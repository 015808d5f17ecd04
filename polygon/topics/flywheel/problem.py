"""A cycle of torque or of energy, and what is known of the flywheel that smooths it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import NamedTuple

from polygon.topics.flywheel import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

STROKE_ANGLE = 180.0
MOST_CROSSINGS = 24  # of which each has its angle found
NO_LOOPS = "the torque equals the load all through the cycle, so no flywheel is needed; check the curves"
_FOUR_STROKES = ("suction", "compression", "expansion", "exhaust")


class Harmonic(NamedTuple):
    order: int
    sine: float
    cosine: float


@dataclass(frozen=True)
class Areas:
    """Loops or strokes: as areas of a diagram that was drawn elsewhere, with its scales, or else as `given_as`."""

    values: tuple[float, ...]
    given_as: Quantity = r.AREA
    scales: Data = field(default_factory=dict)
    area_scale: Quantity = r.AREA_SCALE  # in the units of those scales

    @property
    def lacks_scale(self) -> bool:
        return self.given_as == r.AREA and not self.scales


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
    is_run: bool = False  # from one speed to another, under steady torques
    warnings: tuple[str, ...] = ()

    @property
    def curves(self) -> list[Curve]:
        return [curve for curve in (self.drive, self.load) if curve]

    @property
    def has_harmonics(self) -> bool:
        return any(curve.harmonics for curve in self.curves)

    @property
    def tie(self) -> float:
        """The share of their range within which two energies count as equal. A plotted curve is less exact."""
        return 5e-5 if self.has_harmonics else 1e-7


def fixes_fluctuation(data: Data) -> bool:
    """Whether the data say how far the speed may vary, so that the flywheel is what is sought."""
    speeds = [speed for speed in (r.SPEED, r.LOW_SPEED, r.HIGH_SPEED) if speed in data]
    return len(speeds) == 2 or r.FLUCTUATION in data or r.EITHER_SIDE in data


def crossing(number: int) -> str:
    """The letter of a point at which the drive equals the load, counting from 0."""
    return ascii_uppercase[number % 26] + str(number // 26 or "")


def crossing_angles(count: int, starts_at_one: bool) -> dict[int, Quantity]:
    """By the numbers of the lettered points. A is the start of the cycle, which need not be a crossing."""
    points = range(0 if starts_at_one else 1, count)
    return {
        point: r.ANGLE.of(
            crossing(point), name=f"crossing_{place}", words=f"Crank angle at {crossing(point)}", shown=False
        )
        for place, point in enumerate(points, 1)
    }


def lowest_and_highest(levels: Mapping[int, float], tie: float = 1e-7) -> tuple[list[int], list[int]]:
    """The points at which the energy is least, and those at which it is greatest, in order."""
    least, most = min(levels.values()), max(levels.values())
    near = tie * (most - least)
    lowest = [point for point, level in levels.items() if level <= least + near]
    highest = [point for point, level in levels.items() if level >= most - near]
    return lowest, highest


def stroke_names(strokes: Areas) -> list[str]:
    """Four strokes have their usual names if the third is the one that drives."""
    values = strokes.values
    if strokes.given_as == r.POWER_STROKE or (len(values) == 4 and values.index(max(values)) == 2):
        return list(_FOUR_STROKES)
    return [f"stroke {number}" for number in range(1, len(values) + 1)]
