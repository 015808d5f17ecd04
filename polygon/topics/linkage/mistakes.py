"""What students typically get wrong in a mechanism, each as the problem that they solved instead."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from polygon.reading.quantities import Units
from polygon.topics.linkage.chain import SIDES, Driver
from polygon.topics.linkage.forces.analytical.kinetics import analyse_forces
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
    return [
        {name: float(value) for name, value in values.items()}
        | (analyse_forces(mechanism, motion) if mechanism.is_loaded else {})
    ]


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
    if mechanism.is_loaded and not mechanism.sought:
        right = instead("", mechanism).outcomes
        words = "this is the torque of the loads on the crank; the torque to be applied is opposite"
        yield Mistake(words, [{chain.effort_name: -values[chain.effort_name]} for values in right])
    for load in mechanism.loads:
        for words, factor in (("left out", 0.0), ("reversed", -1.0)) if load.size else ():
            loads = tuple(
                replace(load, size=(load.size or 0) * factor) if each is load else each for each in mechanism.loads
            )
            yield instead(
                f"the load {f'at {load.point}' if load.point else f'on {load.body.name}'} was {words}",
                replace(mechanism, loads=loads),
            )
    if mechanism.has_inertia and (mechanism.loads or mechanism.gravity) and not mechanism.has_friction:
        at_rest = driven("", replace(driver, speed=0.0, acceleration=0.0)).outcomes
        forces = [
            {k: v for k, v in values.items() if k.endswith((".torque", ".effort", ".force", ".normal"))}
            for values in at_rest
        ]
        yield Mistake("the inertia forces were left out", forces)
    if mechanism.gravity:
        yield instead("the weights were left out", replace(mechanism, gravity=0.0))
    if any(pin.friction for pin in mechanism.pins.values()):
        pins = {point: replace(pin, friction=-pin.friction) for point, pin in mechanism.pins.items()}
        yield instead("the wrong tangents to the friction circles were taken", replace(mechanism, pins=pins))
