"""The analytical answer for one position and for the whole cycle, with its working."""

from __future__ import annotations

from collections.abc import Mapping

from polygon.basics.plane import around, heading
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.cycle import Branch, Travel
from polygon.topics.linkage.motion.analytical.limits import find_toggles, find_transmission
from polygon.topics.linkage.motion.analytical.loops import motion_values, part_values, rubbing_values
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.motion.analytical.rates import AccelerationWorking, VelocityWorking
from polygon.topics.linkage.motion.analytical.strokes import find_half_turns, find_strokes
from polygon.topics.linkage.motion.analytical.triangles import find_crank_triangles, triangle_values
from polygon.topics.linkage.problem import Mechanism
from polygon.working.calculation import Calculation

_WELL_CLOSED = 1e-5  # nearer than this to a dead point, rounding parts the two forms of the equations


def calculate(mechanism: Mechanism, positions: Positions) -> None:
    page, motion, driver = positions.page, positions.motion, mechanism.chain.driver
    positions.work()
    values = motion_values(motion, moving=driver.speed is not None)
    if driver.speed is not None:
        _find_rates(mechanism, positions, driver.speed)
        values |= rubbing_values(motion, mechanism.pins) | part_values(motion)
    elif mechanism.has_ratios or "advantage" in mechanism.show:
        _at_unit_speed(positions)
    if mechanism.has_ratios:
        positions.velocity_ratios(r.velocity, r.omega)
    if mechanism.has_further_motion:
        find_crank_triangles(positions)
        values |= triangle_values(motion)
    if all(margin > _WELL_CLOSED for margin in motion.margins):
        _confirm_with_sweep(positions, values)
    _take_figures(page, values)


def _find_rates(mechanism: Mechanism, positions: Positions, speed: float) -> None:
    positions.driver_speed(speed)
    positions.driver_acceleration(mechanism.chain.driver.acceleration)
    velocities, accelerations = VelocityWorking(positions), AccelerationWorking(positions)
    velocities.work()
    positions.rubbing(mechanism.pins)
    accelerations.work()
    if mechanism.has_further_motion:
        velocities.resolve()
        accelerations.resolve()


def _at_unit_speed(positions: Positions) -> None:
    driver = positions.chain.driver
    rate = r.velocity_along(driver.slider) if driver.slider else r.omega(driver.body)
    positions.page.step(f"Only the ratio of the speeds matters, so imagine {driver.body.name} to move at unit speed.")
    positions.page.searched(rate, 1.0, "a unit speed")
    VelocityWorking(positions).work()


def calculate_cycle(mechanism: Mechanism, positions: Positions, branch: Branch, travel: Travel) -> None:
    """What does not depend on where the crank stands."""
    chain = branch.chain
    find_strokes(positions, branch, travel.ends)
    for dyad in chain.idle_whitworths if travel.turns_fully else ():
        find_half_turns(positions, dyad)
    if not mechanism.has_further_motion:
        return
    for stage in chain.crank_stages if travel.turns_fully else ():
        find_transmission(positions, stage)
    if travel.limits and chain.four_bar:
        find_toggles(positions, chain.four_bar, travel.limits)


def _confirm_with_sweep(positions: Positions, values: Mapping[str, float]) -> None:
    """The sweep, the forces and the mistakes use the same equations in complex numbers, so the two must agree."""
    page = positions.page
    shared = [page.quantities[name] for name in values if name in page.quantities]
    large = dict(positions.large)
    for quantity in shared:
        large[quantity.dimension] = max(large.get(quantity.dimension, 0.0), abs(values[quantity.name]))
    for quantity in shared:
        worked, value = page[quantity], float(values[quantity.name])
        if quantity.direction_of:
            vector = page.quantities[quantity.direction_of]
            size = page[vector]
            confirm(quantity.name, size * heading(worked), size * heading(value), large[vector.dimension])
        elif quantity.direction:
            confirm(quantity.name, heading(worked), heading(value), 1.0)
        else:
            confirm(quantity.name, worked, value, max(quantity.size, large[quantity.dimension]))


def _take_figures(page: Calculation, values: Mapping[str, float]) -> None:
    """The answers are those of the complex form, which loses fewer figures than the inverse cosines do."""
    for name, value in values.items():
        if name in page.quantities and name not in page.givens:
            page.results[name] = around(float(value)) if page.quantities[name].direction else float(value)
