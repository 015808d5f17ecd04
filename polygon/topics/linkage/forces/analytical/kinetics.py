"""The forces of a mechanism from its equations: at any number of positions, or at one in full."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.plane import heading
from polygon.reading.units import ACCELERATION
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
from polygon.topics.linkage.forces.arithmetic import find_efficiency, friction_radius
from polygon.topics.linkage.motion.analytical.loops import Array, Motion
from polygon.topics.linkage.motion.arithmetic import large_values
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
    """At one position: every result of the loads."""
    values, holds = calculate_forces(mechanism, motion)
    if not holds:
        raise CaseError(LOCKED if values else _IDLE, "loads")
    values |= _shares(mechanism, motion, values)
    values |= _of_driver(mechanism, motion, values)
    for point in mechanism.rough_pins:
        values[r.own_friction_circle(mechanism, point).name] = friction_radius(mechanism.pins[point])
    for name in [name for name in values if f"{name}.angle" in values]:
        vector = values[name] * heading(float(values[f"{name}.angle"]))
        values |= {f"{name}.x": vector.real, f"{name}.y": vector.imag}
    return {name: float(value) for name, value in values.items()}


def _shares(mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> dict[str, float]:
    """The effort that each load needs alone, and their sum, without friction."""
    loads = known_loads(mechanism, motion)
    if mechanism.sought:
        loads[mechanism.sought.name] = applied(motion, mechanism.sought, values[mechanism.sought_name])
    shares = {}
    for number, (name, load) in enumerate(loads.items(), 1):
        share = r.effort_share(mechanism.chain, name, number, name)
        shares[share.name] = solve_rows(equations(mechanism, motion, [load]))[EFFORT]
    wholes = [r.effort_by_superposition(mechanism), r.effort_by_virtual_work(mechanism)]
    if mechanism.efficiency:
        wholes.append(r.held_effort(mechanism))
    return shares | {whole.name: sum(shares.values()) for whole in wholes}


def _of_driver(mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> dict[str, float]:
    chain = mechanism.chain
    effort = values[chain.effort_name] if mechanism.torque is None else mechanism.torque
    found = {r.turning_moment(chain).name: -effort}
    if chain.driver.speed:
        found[r.driver_power(chain).name] = effort * chain.driver.speed
    if mechanism.has_friction:
        page, ideal = Calculation(), r.effort_by_virtual_work(mechanism)
        page.take({ideal: values[ideal.name], r.effort(chain): effort})
        find_efficiency(page, mechanism, large_force(mechanism, motion))
        found[r.EFFICIENCY.name] = page[r.EFFICIENCY]
    return found


def large_force(mechanism: Mechanism, motion: Motion) -> float:
    """A force that is large for this mechanism."""
    loads = known_loads(mechanism, motion).values()
    largest = max((abs(load.force) + abs(load.couple) / mechanism.chain.size for load in loads), default=0.0)
    # Masses may all be at rest for the instant, and rounding must then still count as nothing.
    swing = large_values(mechanism.chain)[ACCELERATION] * sum(body.mass for body in mechanism.chain.bodies)
    return float(max(largest, 1e-3 * swing))
