"""The results of a mechanism's motion, and the words for each."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.units import (
    ACCELERATION,
    ANGLE,
    ANGULAR_ACCELERATION,
    LENGTH,
    RATIO,
    SPEED,
    VELOCITY,
)
from polygon.topics.linkage.chain import Chain, Meet
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Asked, vector
from polygon.working.quantities import Quantity


def rate_sizes(chain: Chain) -> tuple[float, float]:
    """An angular velocity and an angular acceleration that are large for this chain."""
    driver = chain.driver
    lever = chain.size if driver.slider else 1.0
    omega = abs(driver.speed or 0) / lever
    return omega, omega**2 + abs(driver.acceleration) / lever


def asked_of_motion(mechanism: Mechanism) -> Iterator[Quantity]:
    chain, size = mechanism.chain, mechanism.chain.size
    moving = chain.driver.speed is not None
    # A sheet about forces lists the motion only where the forces depend on it.
    shown = not mechanism.is_loaded or mechanism.has_inertia
    omega, alpha = rate_sizes(chain)
    driven = [link for link in chain.links if link is not chain.driver.body]
    for point in chain.moving_points:
        yield from (
            Asked(f"{point}.{axis}", f"{axis} of {point}", LENGTH, size, shown=shown and not moving) for axis in "xy"
        )
    for link in chain.links:
        listed = shown and not moving and link in driven
        yield Asked(f"{link.name}.angle", f"Angle of {link.name}", ANGLE, direction=True, shown=listed)
    for slider in chain.sliders:
        yield Asked(f"{slider.name}.position", f"{slider.point} along its guide", LENGTH, size, shown=False)
    for dyad in chain.dyads:
        if isinstance(dyad, Meet) and dyad.forked:
            yield Asked(f"{dyad.joint}.transmission", f"Transmission angle at {dyad.joint}", ANGLE, 90, shown=shown)
    if not moving:
        return
    for quantity, dimension, rate, turning, large in (
        ("velocity", VELOCITY, "omega", SPEED, omega),
        ("acceleration", ACCELERATION, "alpha", ANGULAR_ACCELERATION, alpha),
    ):
        for point in chain.moving_points:
            yield from vector(
                f"{point}.{quantity}", f"{quantity.capitalize()} of {point}", dimension, large * size, shown
            )
        for link in chain.links:
            words = f"{quantity.capitalize()} of {link.ends[1]} relative to {link.ends[0]}"
            listed = shown and quantity == "velocity" and not chain.pivot_of(link)
            yield Asked(f"{link.name}.{quantity}", words, dimension, large * size, shown=listed)
        for slider in chain.sliders:
            if not slider.fixed:
                words = f"{quantity.capitalize()} of sliding at {slider.point}"
                yield from vector(f"{slider.name}.sliding_{quantity}", words, dimension, large * size, shown)
        for link in chain.links:
            words = f"Angular {quantity} of {link.name}"
            listed = shown and link in driven
            yield Asked(f"{link.name}.{rate}", words, turning, large, signed=True, shown=listed, unit=turning.default)
    for slider in chain.sliders:
        if not slider.fixed:
            words = f"Coriolis acceleration at {slider.point}"
            yield from vector(
                f"{slider.name}.coriolis", words, ACCELERATION, alpha * size, shown and slider.guide.is_link
            )
    for link in chain.links:
        for part in ("radial", "tangential"):
            words = f"{part.capitalize()} acceleration of {link.name}"
            yield Asked(f"{link.name}.{part}", words, ACCELERATION, alpha * size, shown=False)
    for point in mechanism.pins:
        yield Asked(f"{point}.rubbing_velocity", f"Rubbing velocity at {point}", VELOCITY, omega * size, shown=shown)


def questions(mechanism: Mechanism) -> Iterator[str]:
    """What an exam would ask: the torque and the pin forces, or else the motion of the last pair of links."""
    chain = mechanism.chain
    last = chain.dyads[-1].bodies if chain.dyads else (chain.driver.body,)
    point = chain.moving_points[-1]
    for quantity, rate in (("velocity", "omega"), ("acceleration", "alpha")):
        yield f"{point}.{quantity}"
        yield from (f"{slider.name}.sliding_{quantity}" for slider in chain.sliders if not slider.fixed)
        yield from (f"{body.name}.{rate}" for body in last if body.is_link)


def asked_of_stroke(name: str, shown: bool) -> Quantity:
    output, _, what = name.rpartition(".")
    dimension = {"stroke": LENGTH, "swing": ANGLE, "time_ratio": RATIO}[what]
    return Asked(
        name, f"{what.replace('_', ' ').capitalize()} of {output.removesuffix('.guide')}", dimension, shown=shown
    )
