"""Gear forces solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.gear import relations as r
from polygon.topics.gear.analytical import calculate
from polygon.topics.gear.figures import sketch
from polygon.topics.gear.graphical import construct
from polygon.topics.gear.mistakes import typical_mistakes
from polygon.topics.gear.problem import KEYS, Gear, read_gear
from polygon.topics.topic import Solved, Topic, equations_of

_RESULTS = (r.POWER, r.TORQUE, r.TANGENTIAL, r.RADIAL, r.AXIAL, r.NORMAL, r.EFFICIENCY)


def solve_gear(gear: Gear, units: Units) -> list[Solved]:
    analysis = calculate(gear)
    subscripts = "t tangential, r radial, a axial" if r.AXIAL in analysis else "t tangential, r radial"
    solved = checked(
        _RESULTS,
        analysis,
        construct(gear, units),
        notes=[f"Subscripts: {subscripts}, n normal to the tooth."],
        questions=[force.name for force in (r.RADIAL, r.AXIAL, r.NORMAL) if force in analysis],
        given=lambda: [sketch(gear)],
    )
    return [solved]


TOPIC = Topic(KEYS, read_gear, solve_gear, equations_of(calculate), typical_mistakes)
