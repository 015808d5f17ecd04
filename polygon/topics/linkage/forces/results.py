"""The results of a mechanism's forces, in the order of the table of answers."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.units import COUPLE, FORCE, LENGTH, POWER
from polygon.topics.linkage.chain import Chain
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.problem import Mechanism
from polygon.working.quantities import Quantity


def sought_or_effort(mechanism: Mechanism) -> Quantity:
    if mechanism.sought:
        return r.load_size(mechanism, mechanism.sought)
    return r.effort(mechanism.chain)


def usual_results(mechanism: Mechanism) -> Iterator[Quantity]:
    """Those that every position has, whatever is constructed. The first is what holds the chain."""
    chain = mechanism.chain
    yield sought_or_effort(mechanism)
    for point, (_, *others) in chain.carriers.items():
        for body in others:
            yield from _vector(r.pin_force(chain, point, body))
        if len(others) > 1:
            yield r.greatest_pin_force(point)
    for slider in chain.sliders:
        yield from _vector(r.normal_force(chain, slider))
        if slider.friction:
            yield r.guide_friction(chain, slider)
    if not mechanism.has_inertia:
        return
    for body in chain.bodies:
        if body.mass:
            yield from _vector(r.of_body(r.INERTIA_FORCE, chain, body))
        if body.mass and body.is_link:
            yield r.of_body(r.INERTIA_COUPLE, chain, body)
    yield from _vector(r.SHAKING_FORCE)


def vectors(mechanism: Mechanism) -> list[Quantity]:
    """The forces that have a direction."""
    results = {quantity.name: quantity for quantity in usual_results(mechanism)}
    return [results[quantity.direction_of] for quantity in results.values() if quantity.direction_of]


def further_results(mechanism: Mechanism) -> Iterator[Quantity]:
    """Those that are listed only when they are asked for."""
    chain = mechanism.chain
    if mechanism.efficiency:
        yield r.held_effort(mechanism)
    if not chain.driver.slider:
        yield r.turning_moment(chain)
    if chain.driver.speed:
        yield r.driver_power(chain)
    for point in mechanism.rough_pins:
        yield r.own_friction_circle(mechanism, point)
    for force in vectors(mechanism):
        yield from r.parts_of(force)


def _vector(size: Quantity) -> tuple[Quantity, Quantity]:
    return size, size.angle


def sized(quantity: Quantity, chain: Chain, large_force: float) -> Quantity:
    """With what is large for it in this mechanism."""
    large = {FORCE: large_force, COUPLE: large_force * chain.size, LENGTH: chain.size}
    large[POWER] = large[FORCE if chain.driver.slider else COUPLE] * abs(chain.driver.speed or 0)
    return quantity.but(size=large.get(quantity.dimension, quantity.size))


def questions(mechanism: Mechanism) -> list[str]:
    """What an exam would ask: the torque, and the pin forces of the last pair of links."""
    chain = mechanism.chain
    last = chain.dyads[-1].bodies if chain.dyads else (chain.driver.body,)
    pins = dict.fromkeys(point for body in last for point in body.points if len(chain.carriers[point]) > 1)
    return [sought_or_effort(mechanism).name, *(r.greatest_pin_force(point).name for point in pins)]
