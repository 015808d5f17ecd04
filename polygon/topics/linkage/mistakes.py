"""What students typically get wrong in a mechanism, each as the problem that they solved instead."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from polygon.reading.quantities import Units
from polygon.topics.linkage.chain import SIDES, Driver
from polygon.topics.linkage.forces.mistakes import force_mistakes, force_outcomes
from polygon.topics.linkage.motion.analytical.cycle import assembled, refuse_singular
from polygon.topics.linkage.motion.analytical.loops import motion_values, rubbing_velocity, set_moving
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken


def _calculated(mechanism: Mechanism, units: Units, coriolis: complex = 2j) -> list[dict[str, float]]:
    branch, driver = assembled(mechanism.chain, units)[0], mechanism.chain.driver
    motion = branch.at(np.float64(driver.position))
    refuse_singular(motion, only_undefined=False)
    motion.coriolis = coriolis
    values = motion_values(set_moving(motion, driver.speed or 0.0, driver.acceleration), moving=True)
    values |= {
        f"{point}.rubbing_velocity": rubbing_velocity(motion, point, pin.radius)
        for point, pin in mechanism.pins.items()
    }
    return [{name: float(value) for name, value in values.items()} | force_outcomes(mechanism, motion)]


def typical_mistakes(mechanism: Mechanism, units: Units) -> Iterator[Mistake]:
    chain = assembled(mechanism.chain, units)[0].chain
    mechanism, driver = replace(mechanism, chain=chain), chain.driver

    def instead(words: str, other: Mechanism, coriolis: complex = 2j) -> Mistake:
        return mistaken(words, partial(_calculated, other, units, coriolis))

    def driven(words: str, other: Driver) -> Mistake:
        return instead(words, replace(mechanism, chain=replace(chain, driver=other)))

    for joint, word in chain.assembly.items():
        opposite = next(other for other, way in SIDES.items() if way == -SIDES[word])
        other = replace(chain, assembly={**chain.assembly, joint: opposite})
        yield instead(
            f"the other assembly was drawn, with the {opposite} position of {joint}", replace(mechanism, chain=other)
        )
    if driver.speed:
        reversed_ = replace(driver, speed=-driver.speed, acceleration=-driver.acceleration)
        yield driven("the driver's sense was reversed: clockwise for anticlockwise", reversed_)
        if any(slider.guide.is_link for slider in chain.sliders):
            yield instead("the Coriolis acceleration was left out", mechanism, 0j)
            yield instead("the Coriolis acceleration was reversed", mechanism, -2j)
            yield instead("the Coriolis acceleration lacks its factor of 2", mechanism, 1j)
    if driver.acceleration:
        yield driven("the driver's own acceleration was left out", replace(driver, acceleration=0.0))
    if not driver.slider:
        if driver.speed:
            yield driven(RPM_WORDS, replace(driver, speed=driver.speed * RPM_FACTOR))
            yield driven("rev/s was used as rad/s: the 2π was left out", replace(driver, speed=driver.speed / math.tau))
        yield driven(
            "the crank angle was set off clockwise for anticlockwise",
            replace(driver, position=2 * driver.datum - driver.position),
        )
    yield from force_mistakes(mechanism, instead)
