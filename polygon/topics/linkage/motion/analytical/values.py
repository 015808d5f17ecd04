"""The results at one position, found quickly and with no working: for a search, or for a student's mistake."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations

import numpy as np

from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.analytical.cycle import Branch, refuse_singular
from polygon.topics.linkage.motion.analytical.loops import (
    Motion,
    at_unit_speed,
    instant_centre,
    motion_values,
    part_values,
    ratio_values,
    rubbing_values,
    set_moving,
)
from polygon.topics.linkage.problem import Mechanism, engine_of
from polygon.working.quantities import Quantity


def moved(mechanism: Mechanism, branch: Branch, coriolis: complex = 2j) -> Motion:
    """The chain where the case has it, and moving as it says."""
    driver = branch.chain.driver
    motion = branch.at(np.float64(driver.position))
    needs_rates = driver.speed is not None or mechanism.has_ratios or mechanism.is_loaded
    needs_rates = needs_rates or bool({"centres", "advantage"} & mechanism.show)
    refuse_singular(motion, only_undefined=not needs_rates)
    motion.coriolis = coriolis
    return set_moving(motion, driver.speed or 0.0, driver.acceleration)


def values_here(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    speed = mechanism.chain.driver.speed
    values = motion_values(motion, moving=speed is not None)
    if speed is not None:
        values |= rubbing_values(motion, mechanism.pins) | part_values(motion)
    if mechanism.has_ratios:
        values |= ratio_values(motion if speed else at_unit_speed(motion))
    return {name: float(value) for name, value in values.items()}


def shown_values(mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> dict[str, float]:
    """The results of the constructions that `show` adds."""
    chain = motion.chain
    twins: dict[Quantity, Quantity] = {}
    found: dict[str, float] = {}
    if "klein" in mechanism.show:
        rod, slider = engine_of(chain, "show")
        twins |= {r.by_klein(twin): twin for twin in r.klein_twins(rod.body, slider.point)}
    if "centres" in mechanism.show:
        twins |= {r.by_centres(r.omega(link)): r.omega(link) for link in chain.links[1:]}
        turning = at_unit_speed(motion)
        for first, second in combinations(chain.bodies, 2):
            if (at := instant_centre(turning, first, second)) is not None:
                name = f"I{chain.number(first)}{chain.number(second)}"
                found |= {f"{name}.x": at.real, f"{name}.y": at.imag}
    return found | {wanted.name: values[twin.name] for wanted, twin in twins.items() if twin.name in values}
