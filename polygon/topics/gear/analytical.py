"""The tooth force as a vector along the normal to the tooth, with friction along a worm's thread."""

from __future__ import annotations

from polygon.topics.gear import relations as r
from polygon.topics.gear.arithmetic import find_load
from polygon.topics.gear.problem import Gear
from polygon.working.calculation import Calculation

_STRAIGHT_TEETH = {r.HELIX: 0}


def calculate(gear: Gear) -> Calculation:
    page = Calculation()
    find_load(page, gear)
    if gear.type == "worm":
        page.step(
            f"Resolve the normal force, and the friction along the thread, which is {r.FRICTION.symbol} times it."
        )
        page.find(r.NORMAL, r.WORM_TANGENTIAL)
        page.find(r.RADIAL, r.WORM_RADIAL)
        page.find(r.AXIAL, r.WORM_AXIAL)
        page.step("Compare the work got from the wheel with that put into the worm.")
        page.find(r.EFFICIENCY, r.WORM_EFFICIENCY)
        return page

    page.step("The whole force is normal to the tooth. Resolve it.")
    if gear.type == "helical":
        page.find(r.RADIAL, r.HELICAL_RADIAL)
        page.find(r.AXIAL, r.HELICAL_AXIAL)
        page.find(r.NORMAL, r.HELICAL_NORMAL)
        return page
    if gear.type == "bevel":
        page.find(r.RADIAL, r.BEVEL_RADIAL)
        page.find(r.AXIAL, r.BEVEL_AXIAL)
    else:
        page.find(r.RADIAL, r.HELICAL_RADIAL.where(_STRAIGHT_TEETH))
    page.find(r.NORMAL, r.HELICAL_NORMAL.where(_STRAIGHT_TEETH))
    return page
