"""The analytical answer for one position, with its working."""

from __future__ import annotations

from collections.abc import Mapping

from polygon.basics.plane import around, heading
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.cycle import Branch, Ends, Output
from polygon.topics.linkage.motion.analytical.loops import Motion, motion_values, rubbing_values
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.motion.analytical.rates import AccelerationWorking, VelocityWorking
from polygon.topics.linkage.motion.analytical.strokes import find_strokes
from polygon.topics.linkage.problem import Mechanism
from polygon.working.calculation import Calculation

_WELL_CLOSED = 1e-5  # nearer than this to a dead point, rounding parts the two forms of the equations


def calculate(mechanism: Mechanism, branch: Branch, motion: Motion, ends: Mapping[Output, Ends]) -> Calculation:
    page, driver = Calculation(), mechanism.chain.driver
    positions = Positions(page, motion)
    positions.work()
    if driver.speed is not None:
        positions.driver_speed(driver.speed)
        positions.driver_acceleration(driver.acceleration)
        VelocityWorking(positions).work()
        positions.rubbing(mechanism.pins)
        AccelerationWorking(positions).work()
    values = motion_values(motion, moving=driver.speed is not None) | rubbing_values(motion, mechanism.pins)
    if all(margin > _WELL_CLOSED for margin in motion.margins):
        _confirm_with_sweep(positions, values)
    _take_figures(page, values)
    find_strokes(positions, branch, ends)
    return page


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
