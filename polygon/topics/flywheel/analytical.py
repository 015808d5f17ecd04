"""The energy of the flywheel as the exact integral of the excess torque."""

from __future__ import annotations

import math
from itertools import accumulate
from typing import Any

import numpy as np

from polygon.topics.flywheel.problem import Curve, Duty
from polygon.topics.flywheel.sizing import sized


def _torque_and_work(curve: Curve | None, cycle: float, x: Any) -> tuple[Any, Any]:
    """At x, and integrated up to x, in the units of x."""
    torque, work = np.zeros_like(x), np.zeros_like(x)
    for phase in curve.phases if curve else ():
        assert curve is not None
        torque, work = torque + curve.mean, work + curve.mean * x
        for order, sine, cosine in curve.harmonics:
            angle = np.radians(order * (x - phase))
            torque = torque + sine * np.sin(angle) + cosine * np.cos(angle)
            work = work + (cosine * np.sin(angle) - sine * np.cos(angle)) / math.radians(order)
        if curve.corners:
            xs, ys = np.array(curve.corners, float).T
            laps, within = np.divmod(x - phase, cycle)
            k = np.clip(np.searchsorted(xs, within, "right") - 1, 0, len(xs) - 2)
            here = ys[k] + (ys[k + 1] - ys[k]) * (within - xs[k]) / np.maximum(xs[k + 1] - xs[k], 1e-300)
            sums = np.concatenate([[0], np.cumsum(np.diff(xs) * (ys[1:] + ys[:-1]) / 2)])
            torque, work = torque + here, work + laps * sums[-1] + sums[k] + (within - xs[k]) * (ys[k] + here) / 2
    return torque, work


def mean_of(curve: Curve | None, cycle: float) -> float:
    return float(np.diff(_torque_and_work(curve, cycle, np.array([0.0, cycle]))[1])[0] / cycle)


def calculate(duty: Duty) -> dict[str, float]:
    if duty.energy is not None or duty.areas:
        levels = list(accumulate(duty.areas, initial=0.0))
        return sized(duty, duty.energy or max(levels) - min(levels))
    cycle, means = duty.cycle, [mean_of(curve, duty.cycle) for curve in (duty.drive, duty.load)]

    def excess(x: Any) -> tuple[Any, Any]:
        (drive, given), (load, taken) = (_torque_and_work(curve, cycle, x) for curve in (duty.drive, duty.load))
        return drive - load - (means[0] - means[1]), given - taken - (means[0] - means[1]) * x

    corners = [
        (x + phase) % cycle
        for curve in (duty.drive, duty.load)
        if curve
        for x, _ in curve.corners
        for phase in curve.phases
    ]
    grid = np.unique(
        np.concatenate([np.linspace(0, cycle, 20_001), np.add.outer(corners, [-1e-10 * cycle, 1e-10 * cycle]).ravel()])
    )
    torque = excess(grid)[0]
    # Between two points of so fine a grid the torque is straight, which places each crossing.
    k = np.flatnonzero(torque[:-1] * torque[1:] < 0)
    crossings = grid[k] + (grid[k + 1] - grid[k]) * torque[k] / (torque[k] - torque[k + 1])
    energy = float(np.ptp(excess(np.concatenate([grid, crossings]))[1])) * (1 if duty.press else math.pi / 180)
    here = None if duty.angle is None else float(excess(np.array([duty.angle]))[0][0])
    return sized(duty, energy, means[0] if duty.drive else means[1], float(np.abs(torque).max()), here)
