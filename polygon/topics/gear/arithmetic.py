"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.topics.gear import relations as r
from polygon.topics.gear.problem import Gear
from polygon.working.calculation import Calculation


def find_load(page: Calculation, gear: Gear) -> None:
    """The tangential force; and the torque and the power, as far as the data allow."""
    page.take(gear.data)
    if r.DIAMETER not in page and r.MODULE not in page:
        return
    page.step("Only the tangential force has a moment about the shaft, so it alone carries the load.")
    if r.MODULE in page:
        page.find(r.DIAMETER, r.PITCH_DIAMETER)
    if r.POWER in page:
        page.find(r.TORQUE, r.POWER_OF_TORQUE)
    if r.TANGENTIAL not in page:
        page.find(r.TANGENTIAL, r.TORQUE_OF_TOOTH)
    else:
        page.find(r.TORQUE, r.TORQUE_OF_TOOTH)
    if r.POWER not in page and r.SPEED in page:
        page.find(r.POWER, r.POWER_OF_TORQUE)
