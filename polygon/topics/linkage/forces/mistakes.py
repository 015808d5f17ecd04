"""What students typically get wrong in the loads and the inertia of a mechanism."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from polygon.topics.linkage.forces.analytical.kinetics import analyse_forces
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Mistake


def force_outcomes(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    """The forces that follow from a motion, right or wrong."""
    if not mechanism.is_loaded:
        return {}
    return analyse_forces(mechanism, motion)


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
    if mechanism.gravity:
        yield instead("the weights were left out", replace(mechanism, gravity=0.0))
    if any(pin.friction for pin in mechanism.pins.values()):
        pins = {point: replace(pin, friction=-pin.friction) for point, pin in mechanism.pins.items()}
        yield instead("the wrong tangents to the friction circles were taken", replace(mechanism, pins=pins))
