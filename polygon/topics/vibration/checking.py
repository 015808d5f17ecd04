"""A free motion against the equation of motion, stepped forward in time. No solution of that equation is used."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import DisagreementError
from polygon.drafting.marks import Figure, Stroke
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from polygon.working.calculation import Calculation

Matrix = NDArray[np.float64]

_LONGEST_STEP = 2e-3  # as a share of the time in which the state changes by its own size
_WRONG = "this does not obey the equation of motion; this is a fault in Polygon, so please report the case"


def check_free_motion(graph: Figure, page: Calculation) -> None:
    """The curve is plotted from the answers, so this checks them too against the mass, stiffness and damping."""
    assert graph.scale and graph.scale.across
    (curve,) = [mark for _, mark in graph.marks if isinstance(mark, Stroke) and mark.pen == "heavy"]
    points = np.array(curve.places)
    start = np.array([points[0].imag, page.results.get(m.START_VELOCITY.name, 0.0)])
    size = float(np.abs(points.imag).max())

    advance, state = _advance(page, points[1].real * graph.scale.across[1]), start
    for point in points:
        _require(point.imag, state[0], size, graph.name)
        state = advance @ state

    if m.TIME in page:
        state = _advance(page, page[m.TIME]) @ start
        _require(page[m.POSITION], state[0], size, m.POSITION.name)
        _require(page[m.VELOCITY], state[1], size * page[r.NATURAL], m.VELOCITY.name)
    if m.PEAK in page:
        state = _advance(page, page[m.PEAK_TIME]) @ start
        _require(page[m.PEAK], state[0], size, m.PEAK.name)
        _require(0.0, state[1], abs(start[1]), m.PEAK_TIME.name)


def _require(found: float, stepped: float, size: float, name: str) -> None:
    if not abs(found - stepped) <= 1e-6 * size:
        raise DisagreementError(_WRONG, name)


def _advance(page: Calculation, time: float) -> Matrix:
    """What carries the displacement and the velocity through this time, by Runge and Kutta's rule."""
    if r.MASS in page:
        spring, damper = page[r.STIFFNESS] / page[r.MASS], page.results.get(r.DAMPING.name, 0.0) / page[r.MASS]
    else:
        spring, damper = page[r.NATURAL] ** 2, 2 * page.results.get(r.FACTOR.name, 0.0) * page[r.NATURAL]
    steps = 1 + int(time * (math.sqrt(spring) + damper) / _LONGEST_STEP)
    change = np.array([[0, 1], [-spring, -damper]]) * time / steps
    step = sum((np.linalg.matrix_power(change, n) / math.factorial(n) for n in range(1, 5)), np.eye(2))
    return np.linalg.matrix_power(step, steps)
