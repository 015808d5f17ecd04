"""The forces of a mechanism from its equations: at any number of positions, or at one in full."""

from __future__ import annotations

import numpy as np

from polygon.basics.errors import CaseError
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.matrix import (
    EFFORT,
    applied,
    equations,
    force_values,
    known_loads,
    solve_forces,
    solve_rows,
)
from polygon.topics.linkage.forces.arithmetic import find_efficiency
from polygon.topics.linkage.forces.results import sought_or_effort
from polygon.topics.linkage.motion.analytical.loops import Array, Motion
from polygon.topics.linkage.problem import LOCKED, Mechanism
from polygon.working.calculation import Calculation

_IDLE = "the unknown load does no work in this position, so no size of it holds the torque; move the driver or the load"


def calculate_forces(mechanism: Mechanism, motion: Motion) -> tuple[dict[str, Array], Array]:
    """The results at every position, and where they hold: elsewhere the chain locks, or the unknown load is idle."""
    loads = list(known_loads(mechanism, motion).values())
    sought = applied(motion, mechanism.sought, 1.0) if mechanism.sought else None
    if sought:
        lever = solve_rows(equations(mechanism, motion, [sought]))[EFFORT]
        holds = np.abs(lever) > 1e-7 * (mechanism.chain.size if np.any(sought.force) else 1)
        if not np.all(holds):
            return {}, holds
    unknowns, settled = solve_forces(mechanism, motion, loads, sought)
    return force_values(mechanism, motion, unknowns), settled


def analyse_forces(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    """At one position: the results, with the torque that each load needs alone and the efficiency."""
    chain, sought = mechanism.chain, mechanism.sought
    values, holds = calculate_forces(mechanism, motion)
    if not holds:
        raise CaseError(LOCKED if values else _IDLE, "loads")
    loads = known_loads(mechanism, motion)
    if sought:
        loads[sought.name] = applied(motion, sought, values[sought_or_effort(mechanism).name])
    ideal = 0.0
    for number, (name, load) in enumerate(loads.items(), 1):
        share = solve_rows(equations(mechanism, motion, [load]))[EFFORT]
        values[r.effort_share(chain, name, number, name).name] = share
        ideal += share
    values[r.effort_by_superposition(chain).name] = ideal
    values[r.effort_by_virtual_work(mechanism).name] = ideal
    if mechanism.has_friction:
        actual = values[chain.effort_name] if mechanism.torque is None else mechanism.torque
        values[r.EFFICIENCY.name] = _efficiency(mechanism, ideal, actual)
    return {name: float(value) for name, value in values.items()}


def _efficiency(mechanism: Mechanism, ideal: float, actual: float) -> float:
    page, without, with_friction = Calculation(), r.effort_by_virtual_work(mechanism), r.effort(mechanism.chain)
    page.take({without: ideal, with_friction: actual})
    find_efficiency(page, without, with_friction, mechanism.chain.driver.speed or 1)
    return float(page[r.EFFICIENCY])


def large_force(mechanism: Mechanism, motion: Motion) -> float:
    """A force that is large for this mechanism."""
    loads = known_loads(mechanism, motion).values()
    return float(max((abs(load.force) + abs(load.couple) / mechanism.chain.size for load in loads), default=0.0))
