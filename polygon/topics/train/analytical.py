"""Each mesh gives (ωₐ − ω_arm) Tₐ + (ω_b − ω_arm) T_b = 0, and all are solved together."""

from __future__ import annotations

import numpy as np

from polygon.basics.errors import CaseError
from polygon.topics.train.problem import ARM, Train


def calculate(train: Train) -> dict[str, float]:
    teeth = train.teeth
    equations = [({a: teeth[a], b: teeth[b], ARM: -teeth[a] - teeth[b]}, 0.0) for a, b in train.meshes]
    equations += [({a: 1, b: -1}, 0.0) for a, b in train.compound] + [
        ({name: 1}, speed) for name, speed in train.speeds.items()
    ]
    matrix = np.array([[row.get(name, 0) for name in train.members] for row, _ in equations], float)
    known = np.array([value for _, value in equations])
    speeds, _, rank, _ = np.linalg.lstsq(matrix, known, rcond=1e-10)
    if np.abs(matrix @ speeds - known).max() > 1e-7 * np.abs(known).max():
        raise CaseError("the train is locked, or the given speeds contradict each other; check the meshes", "meshes")
    if rank < len(train.members):
        raise CaseError("the given speeds do not fix every gear; check that each is in a mesh or a compound", "meshes")
    return {
        f"{name}.speed": float(speed)
        for name, speed in zip(train.members, speeds, strict=True)
        if name not in train.speeds
    }
