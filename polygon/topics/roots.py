"""Every root of a small system of equations, by Newton's method from many seeded starts at once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# From rows of unknowns, each scaled to be about one: the rows of residuals, and their Jacobians.
Equations = Callable[[Floats], tuple[Floats, Floats]]

_STARTS, _ITERATIONS = 160, 70
_SAME = 2e-5  # a double root is found only to about the square root of rounding
_MOST_ROOTS = 12  # more than this is a continuum


def newton(equations: Equations, angles: Any, linear: bool, priorities: Sequence[slice] = ()) -> tuple[Floats, Any]:
    """Where each start ends, and whether it settled there. `angles` marks the unknowns that are in radians.

    With `priorities`, each group of equations is met as nearly as the groups before it allow.
    """
    random = np.random.default_rng(0)
    x = random.standard_normal((_MOST_ROOTS + 4 if linear else _STARTS, len(angles)))
    x *= np.where(angles, 3, np.exp(1.5 * random.standard_normal(x.shape)))
    settled = np.zeros(len(x), bool)
    for _ in range(_ITERATIONS):
        moving = np.flatnonzero(~settled)
        if not len(moving):
            break
        sums, slopes = equations(x[moving])
        step = (
            _in_turn(sums, slopes, priorities)
            if priorities
            else (np.linalg.pinv(slopes, 1e-14) @ sums[..., None])[..., 0]
        )
        step /= np.maximum(np.abs(step[:, angles]).max(1, initial=0), 1)[:, None]
        x[moving] = np.clip(x[moving] - step, -1e8, 1e8)
        x[:, angles] %= 2 * np.pi
        settled[moving] = (np.abs(step) <= 1e-11 * (1 + np.abs(x[moving]))).all(1)
    return x, settled


def _in_turn(sums: Floats, slopes: Floats, priorities: Sequence[slice]) -> Floats:
    step, freedom = np.zeros((len(sums), slopes.shape[2], 1)), np.eye(slopes.shape[2])
    for rows in priorities:
        usable = slopes[:, rows] @ freedom
        left, singular, right = np.linalg.svd(usable, full_matrices=False)
        reciprocal = (singular > 1e-9) / np.maximum(singular, 1e-9)
        inverse = (right.transpose(0, 2, 1) * reciprocal[:, None]) @ left.transpose(0, 2, 1)
        step = step + inverse @ (sums[:, rows, None] - slopes[:, rows] @ step)
        freedom = freedom - inverse @ usable
    return step[..., 0]


def distinct(rows: NDArray[Any]) -> list[int]:
    """The first of each set of rows that are alike."""
    kept: list[int] = []
    for k, row in enumerate(rows):
        if len(kept) <= _MOST_ROOTS and (np.abs(row - rows[kept]) > _SAME * (1 + np.abs(row))).any(1).all():
            kept.append(k)
    return kept


def undetermined(equations: Equations, roots: Floats) -> Any:
    """If distinct roots are samples of a continuous family, which unknowns vary along it; otherwise None."""
    if len(roots) > 1:
        singular = np.linalg.svd(equations(roots)[1], compute_uv=False)
        if len(roots) > _MOST_ROOTS or (singular[:, -1] < 1e-13 * singular[:, 0]).all():
            return np.ptp(roots, axis=0) > _SAME
    return None
