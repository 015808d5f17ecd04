"""What students typically get wrong in a mechanism, each as the problem that they solved instead."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from polygon.reading.quantities import Units
from polygon.topics.linkage.chain import SIDES, Chain, Driver
from polygon.topics.linkage.forces.mistakes import force_mistakes, force_outcomes
from polygon.topics.linkage.motion.analytical.cycle import Branch, assembled
from polygon.topics.linkage.motion.analytical.values import cycle_values, moved, values_here
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken

_CORIOLIS_SLIPS = {"was left out": 0j, "was reversed": -2j, "lacks its factor of 2": 1j}


def calculated(mechanism: Mechanism, units: Units, coriolis: complex = 2j) -> list[dict[str, float]]:
    motion = moved(mechanism, assembled(mechanism.chain, units)[0], coriolis)
    return [values_here(mechanism, motion) | force_outcomes(mechanism, motion)]


def typical_mistakes(mechanism: Mechanism, units: Units) -> Iterator[Mistake]:
    branch, _ = assembled(mechanism.chain, units)
    chain = branch.chain
    yield from _strokes_exchanged(branch)
    if not chain.driver.has_position:
        return
    mechanism = replace(mechanism, chain=chain)

    def instead(words: str, other: Mechanism, coriolis: complex = 2j) -> Mistake:
        return mistaken(words, partial(calculated, other, units, coriolis))

    for words, other in _other_assemblies(chain):
        yield instead(words, replace(mechanism, chain=other))
    if chain.driver.speed and chain.coincident:
        for words, factor in _CORIOLIS_SLIPS.items():
            yield instead(f"the Coriolis acceleration {words}", mechanism, factor)
    for words, driver in _other_drivers(chain.driver):
        yield instead(words, replace(mechanism, chain=replace(chain, driver=driver)))
    yield from force_mistakes(mechanism, instead)


def _strokes_exchanged(branch: Branch) -> Iterator[Mistake]:
    values, exchanged = cycle_values(branch, ()), {}
    for name in (output.name for output in branch.chain.outputs):
        if f"{name}.time_ratio" in values:
            exchanged[f"{name}.time_ratio"] = 1 / values[f"{name}.time_ratio"]
            exchanged[f"{name}.return_angle"] = values[f"{name}.working_angle"]
            exchanged[f"{name}.working_angle"] = values[f"{name}.return_angle"]
    if exchanged:
        yield Mistake("the working stroke and the return were exchanged: the return is the quicker", [exchanged])


def _other_assemblies(chain: Chain) -> Iterator[tuple[str, Chain]]:
    for joint, word in chain.assembly.items():
        if chain.is_laid(joint):
            continue
        opposite = next(other for other, way in SIDES.items() if way == -SIDES[word])
        words = f"the other assembly was drawn, with the {opposite} position of {joint}"
        yield words, replace(chain, assembly={**chain.assembly, joint: opposite})


def _other_drivers(driver: Driver) -> Iterator[tuple[str, Driver]]:
    if driver.speed:
        backwards = replace(driver, speed=-driver.speed, acceleration=-driver.acceleration)
        yield "the driver's sense was reversed: clockwise for anticlockwise", backwards
    if driver.acceleration:
        yield "the driver's own acceleration was left out", replace(driver, acceleration=0.0)
    if driver.slider:
        return
    if driver.speed:
        yield RPM_WORDS, replace(driver, speed=driver.speed * RPM_FACTOR)
        yield "rev/s was used as rad/s: the 2π was left out", replace(driver, speed=driver.speed / math.tau)
    mirrored = replace(driver, position=2 * driver.datum - driver.position)
    yield "the crank angle was set off clockwise for anticlockwise", mirrored
