"""What students typically get wrong with a flywheel, each as the problem that they solved instead."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from polygon.reading.quantities import Units
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.analytical import calculate
from polygon.topics.flywheel.problem import Duty, fixes_fluctuation
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead
from polygon.working.calculation import Calculation

_SPEEDS = (r.SPEED, r.LOW_SPEED, r.HIGH_SPEED, r.OTHER_SPEED)


def typical_mistakes(duty: Duty, units: Units) -> list[Mistake]:
    right = calculate(duty, units)
    duty = _restated(duty, right)
    others = {}
    if any(speed in duty.data for speed in _SPEEDS):
        others[RPM_WORDS] = replace(duty, data=scaled(duty.data, dict.fromkeys(_SPEEDS, RPM_FACTOR)))
    if r.FLUCTUATION in duty.data:
        halved = replace(duty, data=scaled(duty.data, {r.FLUCTUATION: 0.5}))
        others["the variation either side of the mean was taken for the whole"] = halved
    if r.OUTER_RADIUS in duty.data:
        as_ring = {**duty.data, r.OUTER_RADIUS: math.sqrt(2) * duty.data[r.OUTER_RADIUS]}
        others["the disc's radius was taken for its radius of gyration"] = replace(duty, data=as_ring)
    if r.EFFICIENCY in duty.data:
        others["the efficiency was left out"] = replace(duty, data={**duty.data, r.EFFICIENCY: 1.0})
    if r.ENERGY in right:
        others |= _of_the_energy(duty, right)
    return solved_instead(partial(calculate, units=units), others)


def _of_the_energy(duty: Duty, right: Calculation) -> dict[str, Duty]:
    if duty.is_press:
        return {"the motor's work during the operation was left out": _with_energy(duty, right[r.OPERATION])}
    others = {}
    if duty.loops:
        largest = max(map(abs, duty.loops.values)) * right.results.get(r.AREA_SCALE.name, 1.0)
        others["the largest single loop was taken for the fluctuation"] = _with_energy(duty, largest)
    if duty.loops or duty.curves or r.ENERGY in duty.data:
        others["the crank angle was left in degrees"] = _with_energy(duty, math.degrees(right[r.ENERGY]))
    return others


def _restated(duty: Duty, right: Calculation) -> Duty:
    """As it stands when the student comes to ΔE = I ω² Cₛ, which is where these mistakes are made."""
    data = dict(duty.data)
    if fixes_fluctuation(data) and r.SPEED in right:
        for quantity in (r.LOW_SPEED, r.HIGH_SPEED, r.EITHER_SIDE):
            data.pop(quantity, None)
        data |= {r.SPEED: right[r.SPEED], r.FLUCTUATION: right[r.FLUCTUATION]}
    if r.COEFFICIENT in data:
        data[r.ENERGY] = right[r.ENERGY]
    return replace(duty, data=data)


def _with_energy(duty: Duty, energy: float) -> Duty:
    data = {quantity: value for quantity, value in duty.data.items() if quantity != r.POWER}
    return Duty(data | {r.ENERGY: energy})
