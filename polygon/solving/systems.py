"""Roots of two or three equations together, by Newton's method from the most promising of many trials."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from polygon.solving.roots import MET

Vector = NDArray[np.float64]
# The misfits at a point, whose coordinates are scaled so that a step of one is large; None if the point is refused.
Misfits = Callable[[Vector], Vector | None]

_NUDGE = 1e-6
_LONGEST_STEP = 1.5
_SAME = 1e-4


def promising(misfits: Misfits, trials: Sequence[Vector], most: int) -> list[Vector]:
    """The trials to start from: first those that have no better one near them, then the best of the rest."""
    tried = [(float(np.abs(found).sum()), point) for point in trials if (found := misfits(point)) is not None]
    points = [point for _, point in sorted(tried, key=lambda each: each[0])]
    if not points:
        return []
    cloud = np.array(points) / (np.std(points, axis=0) + 1e-12)

    def has_better_neighbour(rank: int) -> bool:
        distances = np.linalg.norm(cloud - cloud[rank], axis=1)
        return bool(np.argsort(distances)[: cloud.shape[1] + 3].min() < rank)

    return [points[rank] for rank in sorted(range(len(points)), key=has_better_neighbour)[:most]]


def slopes(misfits: Misfits, point: Vector, here: Vector) -> Vector | None:
    columns = []
    for nudge in _NUDGE * np.eye(len(point)):
        if (ahead := misfits(point + nudge)) is not None:
            columns.append((ahead - here) / _NUDGE)
        elif (behind := misfits(point - nudge)) is not None:
            columns.append((here - behind) / _NUDGE)
        else:
            return None
    return np.array(columns).T


def settled(misfits: Misfits, point: Vector, known: Sequence[Vector] = ()) -> Vector | None:
    """The root that this start leads to; None if it leads to none, or to one that is known."""
    here = misfits(point)
    for _ in range(25):
        if here is None or np.abs(here).max() < 1e-12:
            break
        if (jacobian := slopes(misfits, point, here)) is None:
            return None
        step = np.linalg.pinv(jacobian, 1e-7) @ here
        step *= min(1.0, _LONGEST_STEP / (np.abs(step).max() or 1.0))
        if any(np.abs(point - step - root).max() < 1e-2 for root in known):
            return None
        for shortening in (1, 2, 5, 20, 100):
            there = misfits(point - step / shortening)
            if there is not None and np.linalg.norm(there) < 0.999 * np.linalg.norm(here):
                point, here = point - step / shortening, there
                break
        else:
            break
    return point if here is not None and np.abs(here).max() < MET else None


def is_isolated(misfits: Misfits, root: Vector) -> bool:
    """Whether the equations fix it, and it is not one of a whole family of roots."""
    here = misfits(root)
    jacobian = None if here is None else slopes(misfits, root, here)
    if jacobian is None:
        return True
    singular = np.linalg.svd(jacobian, compute_uv=False)
    return bool(singular[-1] > 1e-5 * singular[0])


def lowest_along(misfits: Misfits, height: Callable[[Vector], float], start: Vector) -> Vector | None:
    """With one equation too few, the roots lie on a curve. Walk down it; None if it has no bottom."""
    point, step, farthest = settled(misfits, start), 0.5, 12.0
    while point is not None and step > _SAME / 10:
        here = misfits(point)
        jacobian = None if here is None else slopes(misfits, point, here)
        if jacobian is None or np.abs(point - start).max() > farthest:
            return None
        along = np.linalg.svd(jacobian)[2][-1]
        others = [settled(misfits, point + way * step * along) for way in (1, -1)]
        lower = [other for other in others if other is not None and height(other) < height(point) - 1e-14]
        if lower:
            point = min(lower, key=height)
        elif step < _SAME and any(other is None for other in others):  # it has only reached a bound
            return None
        else:
            step /= 4
    return point
