"""The speeds from the numbers of teeth."""

from __future__ import annotations

import numpy as np

from polygon.basics.errors import CaseError
from polygon.reading.units import SPEED, Unit
from polygon.topics.train.arithmetic import LOCKED, find_by_table, find_gear_by_gear, take_data
from polygon.topics.train.problem import ARM, Train
from polygon.working.calculation import Calculation


def calculate(train: Train, unit: Unit = SPEED.default) -> Calculation:
    solved_together(train)  # for its refusals: the book's methods take it on trust that a train can run
    page = Calculation()
    take_data(page, train)
    if train.planets:
        find_by_table(page, train, train.unknown, unit)
    else:
        find_gear_by_gear(page, train)
    return page


def solved_together(train: Train) -> dict[str, float]:
    """Each member's speed, from all the equations at once. A mesh gives (Nₐ − N_arm) Tₐ + (N_b − N_arm) T_b = 0."""
    equations: list[tuple[dict[str, int], float]] = []
    for a, b in train.meshes:
        first, second = train.signed_teeth(a), train.signed_teeth(b)
        equations.append(({a: first, b: second, ARM: -first - second}, 0.0))
    equations += [({a: 1, b: -1}, 0.0) for a, b in train.compound]
    equations += [({name: 1}, speed) for name, speed in train.speeds.items()]

    matrix = np.array([[row.get(name, 0) for name in train.members] for row, _ in equations], float)
    known = np.array([value for _, value in equations])
    speeds, _, rank, _ = np.linalg.lstsq(matrix, known, rcond=1e-10)
    if np.abs(matrix @ speeds - known).max() > 1e-7 * np.abs(known).max():
        raise CaseError(LOCKED, "meshes")
    if rank < len(train.members):
        raise CaseError("the given speeds do not fix every gear; check that each is in a mesh or a compound", "meshes")
    return dict(zip(train.members, map(float, speeds), strict=True))
