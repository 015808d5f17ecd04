"""The speeds from the numbers of teeth, and the torques from the speeds."""

from __future__ import annotations

import numpy as np

from polygon.basics.errors import CaseError
from polygon.reading.units import SPEED, Unit
from polygon.topics.train import arithmetic
from polygon.topics.train.geometry import find_sizes, with_teeth
from polygon.topics.train.problem import ARM, Train
from polygon.topics.train.torques import find_torques
from polygon.working.calculation import Calculation


def calculate(train: Train, unit: Unit = SPEED.default) -> Calculation:
    page = Calculation()
    train = with_teeth(page, train)
    solved_together(train)  # for its refusals: the book's methods take it on trust that a train can run
    find_sizes(page, train)
    if not train.is_running:
        arithmetic.find_ratio_by_turns(page, train)
    else:
        if train.planets:
            arithmetic.find_by_table(page, train, train.unknown, unit)
        else:
            arithmetic.find_gear_by_gear(page, train)
        arithmetic.find_ratio_by_speeds(page, train)
    if train.load:
        find_torques(page, train)
    return page


def solved_together(train: Train) -> dict[str, float]:
    """Each member's speed, from all the equations at once. A mesh gives (Nₐ − N_arm) Tₐ + (N_b − N_arm) T_b = 0.

    A train without a speed has none, but must still be free to turn.
    """
    equations: list[tuple[dict[str, float], float]] = []
    for a, b in train.meshes:
        first, second = train.signed_teeth(a), train.signed_teeth(b)
        equations.append(({a: first, b: second, ARM: -first - second}, 0.0))
    equations += [({a: 1, b: -1}, 0.0) for a, b in train.compound]
    equations += [({name: 1}, speed) for name, speed in train.speeds.items()]

    matrix = np.array([[row.get(name, 0) for name in train.members] for row, _ in equations], float)
    known = np.array([value for _, value in equations])
    speeds, _, rank, _ = np.linalg.lstsq(matrix, known, rcond=1e-10)
    if not train.is_running:
        if rank == len(train.members):
            raise CaseError(arithmetic.LOCKED, "meshes")
        return {}
    if np.abs(matrix @ speeds - known).max() > 1e-7 * np.abs(known).max():
        raise CaseError(arithmetic.LOCKED, "meshes")
    if rank < len(train.members):
        raise CaseError("the given speeds do not fix every gear; check that each is in a mesh or a compound", "meshes")
    return dict(zip(train.members, map(float, speeds), strict=True))
