"""What students typically get wrong in the loads and the inertia of a mechanism."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from polygon.topics.linkage.forces.advantage import advantage_values
from polygon.topics.linkage.forces.analytical.kinetics import analyse_forces
from polygon.topics.linkage.forces.analytical.working import write_two_masses
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.motion.relations import alpha
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Mistake
from polygon.working.calculation import Calculation


def force_outcomes(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    """Every result of the loads and masses that follows from a motion, right or wrong."""
    values = analyse_forces(mechanism, motion) if mechanism.is_loaded else {}
    values |= {quantity.name: value for quantity, value in advantage_values(mechanism, motion, values).items()}
    for link in mechanism.rods if "two-mass" in mechanism.show else ():
        page = Calculation()
        if mechanism.chain.driver.speed is not None:
            page.given(alpha(link), float(motion.poses[link].alpha))
        write_two_masses(page, mechanism, link)
        values |= page.results
    return values


def force_mistakes(mechanism: Mechanism, instead: Callable[[str, Mechanism], Mistake]) -> Iterator[Mistake]:
    """`instead` solves the mechanism that the student took for this one."""
    chain = mechanism.chain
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
        still = replace(chain, driver=replace(chain.driver, speed=0.0, acceleration=0.0))
        at_rest = instead("", replace(mechanism, chain=still)).outcomes
        forces = [
            {k: v for k, v in values.items() if k.endswith((".torque", ".effort", ".force", ".normal"))}
            for values in at_rest
        ]
        yield Mistake("the inertia forces were left out", forces)
    if mechanism.efficiency:
        yield instead("the efficiency was left out", replace(mechanism, efficiency=None))
    if mechanism.gravity:
        yield instead("the weights were left out", replace(mechanism, gravity=0.0))
    if any(pin.friction for pin in mechanism.pins.values()):
        pins = {point: replace(pin, friction=-pin.friction) for point, pin in mechanism.pins.items()}
        yield instead("the wrong tangents to the friction circles were taken", replace(mechanism, pins=pins))
