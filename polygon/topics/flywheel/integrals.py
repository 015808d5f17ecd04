"""The excess of the drive over the load, and its exact integral."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from polygon.topics.flywheel.problem import Curve

Array = NDArray[np.float64]

_GRID, _HAIR = 20_001, 1e-10


@dataclass(frozen=True)
class Extreme:
    angle: float
    energy: float  # above that at the start of the cycle


@dataclass(frozen=True)
class Excess:
    """The load is moved, if need be, to have the same mean as the drive."""

    drive: Curve | None
    load: Curve | None
    cycle: float

    def torque_at(self, angle: float) -> float:
        return float(self._torque_and_work(np.array([angle % self.cycle]))[0][0])

    def greatest_torque(self) -> float:
        return float(np.abs(self._on_grid[1]).max())

    def extremes(self) -> tuple[Extreme, Extreme]:
        """Where the energy is least, and where it is greatest; of equals, the first."""
        grid, torque = self._on_grid
        # Between two points of so fine a grid the torque is straight, which places each crossing.
        k = np.flatnonzero(torque[:-1] * torque[1:] < 0)
        crossings = grid[k] + (grid[k + 1] - grid[k]) * torque[k] / (torque[k] - torque[k + 1])
        angles = np.sort(np.concatenate([grid, crossings]))
        work = self._torque_and_work(np.concatenate([[0.0], angles]))[1]
        energies = work[1:] - work[0]

        def first_at(level: float) -> Extreme:
            place = np.argmax(np.abs(energies - level) <= 1e-12 * np.ptp(energies))
            return Extreme(max(round(float(angles[place]), 6), 0.0), level)

        return first_at(float(energies.min())), first_at(float(energies.max()))

    @cached_property
    def _on_grid(self) -> tuple[Array, Array]:
        """Angles, with one a hair either side of each corner, and the excess torque at them."""
        curves = [curve for curve in (self.drive, self.load) if curve]
        corners = [angle + phase for curve in curves for angle, _ in curve.corners for phase in curve.phases]
        beside = np.add.outer(np.mod(corners, self.cycle), [-_HAIR * self.cycle, _HAIR * self.cycle])
        grid = np.unique(np.concatenate([np.linspace(0, self.cycle, _GRID), beside.ravel()]))
        return grid, self._torque_and_work(grid)[0]

    def _torque_and_work(self, angles: Array) -> tuple[Array, Array]:
        drive, given = _torque_and_work(self.drive, self.cycle, angles)
        load, taken = _torque_and_work(self.load, self.cycle, angles)
        steady = mean_of(self.drive, self.cycle) - mean_of(self.load, self.cycle)
        return drive - load - steady, given - taken - steady * np.radians(angles)


def work_of(curve: Curve | None, cycle: float) -> float:
    start, end = _torque_and_work(curve, cycle, np.array([0.0, cycle]))[1]
    return float(end - start)


def mean_of(curve: Curve | None, cycle: float) -> float:
    return work_of(curve, cycle) / math.radians(cycle)


def _torque_and_work(curve: Curve | None, cycle: float, angles: Array) -> tuple[Array, Array]:
    """The torque at each angle, and its indefinite integral there."""
    torque, work = np.zeros_like(angles), np.zeros_like(angles)
    if curve is None:
        return torque, work
    for phase in curve.phases:
        torque += curve.mean
        work += curve.mean * np.radians(angles)
        for order, sine, cosine in curve.harmonics:
            turned = np.radians(order * (angles - phase))
            torque += sine * np.sin(turned) + cosine * np.cos(turned)
            work += (cosine * np.sin(turned) - sine * np.cos(turned)) / order
        if curve.corners:
            height, area = _under_segments(curve, cycle, angles - phase)
            torque += height
            work += np.radians(area)
    return torque, work


def _under_segments(curve: Curve, cycle: float, angles: Array) -> tuple[Array, Array]:
    xs, ys = np.array(curve.corners, float).T
    laps, within = np.divmod(angles, cycle)
    k = np.clip(np.searchsorted(xs, within, "right") - 1, 0, len(xs) - 2)
    into = within - xs[k]
    height = ys[k] + (ys[k + 1] - ys[k]) * into / np.maximum(xs[k + 1] - xs[k], 1e-300)
    trapezia = np.concatenate([[0], np.cumsum(np.diff(xs) * (ys[1:] + ys[:-1]) / 2)])
    return height, laps * trapezia[-1] + trapezia[k] + into * (ys[k] + height) / 2
