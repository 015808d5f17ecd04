"""The excess of the drive over the load, and its exact integral."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from polygon.topics.flywheel.plotting import NIL, abscissae
from polygon.topics.flywheel.problem import Curve

Array = NDArray[np.float64]

_PLACES = 6  # of a degree, to which a corner is placed


class Corner(NamedTuple):
    """Of the straight parts of the curves, without their harmonics. A step is two corners at one angle."""

    angle: float
    drive: float
    load: float

    @property
    def excess(self) -> float:
        is_nil = abs(self.drive - self.load) <= NIL * max(abs(self.drive), abs(self.load))
        return 0.0 if is_nil else self.drive - self.load


@dataclass(frozen=True)
class Excess:
    """The load is moved, if need be, to have the same mean as the drive."""

    drive: Curve | None
    load: Curve | None
    cycle: float

    def torque_at(self, angle: float) -> float:
        return float(self._torque_and_work(np.array([angle % self.cycle]))[0][0])

    def energies_at(self, angles: list[float]) -> list[float]:
        """Above that at the start of the cycle."""
        work = self._torque_and_work(np.array([0.0, *angles]))[1]
        return [float(each) for each in work[1:] - work[0]]

    def loop_starts(self) -> tuple[list[float], bool]:
        """0° and each angle at which the excess changes sign; and whether it does so at 0°."""
        grid, torque = self._on_grid
        signed = np.flatnonzero(torque)
        if not len(signed):
            return [], False
        signs = np.sign(torque[signed])
        k = signed[np.flatnonzero(signs[:-1] != signs[1:])]
        low, high, at_low, at_high = grid[k], grid[k + 1], torque[k], torque[k + 1]
        for _ in range(4 if self._is_curved else 1):  # by false position, which is exact at once on a straight segment
            root = low + (high - low) * at_low / (at_low - at_high)
            at_root = self._torque_and_work(root)[0]
            is_short = at_root * at_low > 0
            low, at_low = np.where(is_short, root, low), np.where(is_short, at_root, at_low)
            high, at_high = np.where(is_short, high, root), np.where(is_short, at_high, at_root)
        return [0.0, *(self._at_corner(float(angle)) for angle in root)], bool(signs[0] != signs[-1])

    def peak(self, sign: int) -> tuple[float, float]:
        """The first angle at which the excess is greatest (+1) or least (−1), and its size there."""
        grid, torque = self._on_grid
        angles, heights = grid, sign * torque
        if self._is_curved:  # look more closely round each crest
            is_crest = (heights >= np.roll(heights, 1)) & (heights >= np.roll(heights, -1))
            k = np.flatnonzero(is_crest & (heights >= 0.99 * heights.max()))[:48]
            fine = np.linspace(grid[np.maximum(k - 1, 0)], grid[np.minimum(k + 1, len(grid) - 1)], 201, axis=1)
            angles = np.sort(np.concatenate([fine.ravel(), grid[k]]))
            heights = sign * self._torque_and_work(angles)[0]
        first = np.argmax(heights >= (1 - 1e-7) * heights.max())
        return self._at_corner(float(angles[first])) % self.cycle, float(heights.max())

    def corners(self) -> list[Corner]:
        """From the start of the cycle to its end."""
        starts, ends = self._breaks[:-1], self._breaks[1:]
        # Each segment is produced from two points inside it, so that a step at its end does not confuse it.
        early, late = self.straight_at(0.75 * starts + 0.25 * ends), self.straight_at(0.25 * starts + 0.75 * ends)
        nil = 1e-9 * max(np.abs(early).max(), np.abs(late).max())
        at_starts, at_ends = (
            np.where(np.abs(y) <= nil, 0.0, y) for y in (1.5 * early - late / 2, 1.5 * late - early / 2)
        )
        corners: list[Corner] = []
        for k, (start, end) in enumerate(zip(starts, ends, strict=True)):
            if not corners or np.abs(at_starts[k] - at_ends[k - 1]).max() > 100 * nil:
                corners.append(Corner(float(start), *map(float, at_starts[k])))
            corners.append(Corner(float(end), *map(float, at_ends[k])))
        return corners

    def straight_at(self, angles: Array) -> Array:
        """A row for each angle: the drive and the load, without their harmonics."""
        drive, load = (
            _torque_and_work(curve and replace(curve, harmonics=()), self.cycle, angles)[0]
            for curve in (self.drive, self.load)
        )
        if self.drive is None:
            return np.stack([drive - self._steady, load], 1)
        return np.stack([drive, load + self._steady], 1)

    @property
    def _curves(self) -> list[Curve]:
        return [curve for curve in (self.drive, self.load) if curve]

    @property
    def _is_curved(self) -> bool:
        return any(curve.harmonics for curve in self._curves)

    @cached_property
    def _breaks(self) -> Array:
        corners = [angle + phase for curve in self._curves for angle, _ in curve.corners for phase in curve.phases]
        angles = np.sort(np.concatenate([[0.0, self.cycle], np.mod(corners, self.cycle)]))
        return angles[np.diff(angles, prepend=-1.0) > 10.0**-_PLACES]

    def _at_corner(self, angle: float) -> float:
        """The grid stands a hair to either side of a corner."""
        nearest = float(self._breaks[np.argmin(np.abs(self._breaks - angle))])
        return nearest if abs(nearest - angle) < 1e-9 * self.cycle else angle

    @cached_property
    def _steady(self) -> float:
        return mean_of(self.drive, self.cycle) - mean_of(self.load, self.cycle)

    @cached_property
    def _on_grid(self) -> tuple[Array, Array]:
        """The angles that are plotted, and the excess at them. What is too small to draw is nil."""
        grid = abscissae(self._curves, self.cycle)
        torque = self._torque_and_work(grid)[0]
        first = _torque_and_work(self._curves[0], self.cycle, grid)[0]
        second = first - torque if self.drive else first + torque
        largest = max(np.abs(first).max(), np.abs(second).max())
        terms = [abs(term) for curve in self._curves for _, *both in curve.harmonics for term in both]
        torque[np.abs(torque) <= max(NIL * largest, 1e-12 * sum(terms))] = 0.0
        return grid, torque

    def _torque_and_work(self, angles: Array) -> tuple[Array, Array]:
        drive, given = _torque_and_work(self.drive, self.cycle, angles)
        load, taken = _torque_and_work(self.load, self.cycle, angles)
        return drive - load - self._steady, given - taken - self._steady * np.radians(angles)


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
    lagged = angles - np.array(curve.phases)[:, None]  # a row for each cylinder
    torque += curve.mean * len(curve.phases)
    work += curve.mean * len(curve.phases) * np.radians(angles)
    for order, sine, cosine in curve.harmonics:
        turned = np.radians(order * lagged)
        sines, cosines = np.sin(turned).sum(0), np.cos(turned).sum(0)
        torque += sine * sines + cosine * cosines
        work += (cosine * sines - sine * cosines) / order
    if curve.corners:
        height, area = _under_segments(curve, cycle, lagged)
        torque += height.sum(0)
        work += np.radians(area.sum(0))
    return torque, work


def _under_segments(curve: Curve, cycle: float, angles: Array) -> tuple[Array, Array]:
    xs, ys = np.array(curve.corners, float).T
    laps, within = np.divmod(angles, cycle)
    k = np.clip(np.searchsorted(xs, within, "right") - 1, 0, len(xs) - 2)
    into = within - xs[k]
    height = ys[k] + (ys[k + 1] - ys[k]) * into / np.maximum(xs[k + 1] - xs[k], 1e-300)
    trapezia = np.concatenate([[0], np.cumsum(np.diff(xs) * (ys[1:] + ys[:-1]) / 2)])
    return height, laps * trapezia[-1] + trapezia[k] + into * (ys[k] + height) / 2
