"""The natural frequencies as eigenvalues of K θ = ω² I θ."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from polygon.topics.torsion.problem import Driveline


def calculate(line: Driveline) -> dict[str, float]:
    places = np.array([at for at, _ in line.stations])
    inertias = np.array([inertia or 0.0 for _, inertia in line.stations])
    twist = np.diff(np.eye(len(places)), axis=0)
    free = inertias > 0
    stiffness = (twist.T @ np.diag(line.rigidity / np.diff(places)) @ twist)[np.ix_(free, free)]
    roots = np.sqrt(inertias[free])
    squares, shapes = np.linalg.eigh(stiffness / np.outer(roots, roots))
    values = {"equivalent_length": line.plain[-1]}
    for mode, (square, shape) in enumerate(list(zip(squares, shapes.T, strict=True))[-line.modes :], 1):
        values[f"mode{mode}.frequency"] = math.sqrt(square) / math.tau
        angles = np.zeros(len(places))
        angles[free] = shape / roots
        nodes = [
            (a * q - b * p) / (q - p)
            for (a, p), (b, q) in pairwise(zip(places[free], angles[free], strict=True))
            if (p > 0) != (q > 0)
        ]
        values |= {
            f"mode{mode}.node{k}": float(np.interp(node, line.plain, line.real)) for k, node in enumerate(nodes, 1)
        }
    return values
