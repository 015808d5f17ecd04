"""The tooth force as a vector along the normal to the tooth, with friction along a worm's thread."""

from __future__ import annotations

from polygon.topics.gear import relations as r
from polygon.topics.gear.arithmetic import find_consequences, find_load, find_what_follows
from polygon.topics.gear.problem import Gear
from polygon.working.calculation import Calculation

_STRAIGHT_NORMAL = r.HELICAL_NORMAL.where({r.HELIX: 0})
_PARTS = {
    "spur": {r.RADIAL: r.HELICAL_RADIAL.where({r.HELIX: 0}), r.NORMAL: _STRAIGHT_NORMAL},
    "helical": {r.RADIAL: r.HELICAL_RADIAL, r.AXIAL: r.HELICAL_AXIAL, r.NORMAL: r.HELICAL_NORMAL},
    "bevel": {r.RADIAL: r.BEVEL_RADIAL, r.AXIAL: r.BEVEL_AXIAL, r.NORMAL: _STRAIGHT_NORMAL},
    "worm": {
        r.NORMAL: r.WORM_TANGENTIAL,
        r.RADIAL: r.WORM_RADIAL,
        r.AXIAL: r.WORM_AXIAL,
        r.RUBBING: r.FRICTION_ON_THREAD,
    },
}


def calculate(gear: Gear) -> Calculation:
    page = Calculation()
    find_load(page, gear)
    words = "The whole force is normal to the tooth. Resolve it."
    if gear.type == "worm":
        words = f"Resolve the normal force, and the friction along the thread, which is {r.FRICTION.symbol} times it."
    find_what_follows(page, words, *_PARTS[gear.type].items())
    words = "Compare the work got from the wheel with that put into the worm."
    find_what_follows(page, words, (r.EFFICIENCY, r.WORM_EFFICIENCY))
    find_consequences(page, gear)
    return page
