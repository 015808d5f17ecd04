"""Gear forces solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.gear import relations as r
from polygon.topics.gear.analytical import calculate
from polygon.topics.gear.figures import sketch
from polygon.topics.gear.forms import FORMS
from polygon.topics.gear.graphical import construct
from polygon.topics.gear.mistakes import typical_mistakes
from polygon.topics.gear.problem import KEYS, Gear, read_gear
from polygon.topics.topic import Solved, Topic, equations_of

_RESULTS = (r.POWER, r.TORQUE, r.TANGENTIAL, r.RADIAL, r.AXIAL, r.NORMAL, r.EFFICIENCY)
_ON_REQUEST = (
    *(r.VELOCITY, r.SLIDING, r.SHAFT_LOAD, r.RUBBING),
    *(r.MATE_SPEED, r.MATE_TORQUE, r.MATE_TANGENTIAL, r.MATE_RADIAL, r.MATE_AXIAL),
)


def solve_gear(gear: Gear, units: Units) -> list[Solved]:
    analysis = calculate(gear)
    subscripts = "t tangential, r radial, a axial" if r.AXIAL in analysis else "t tangential, r radial"
    worked_out = [size for size in (r.DIAMETER, r.CONE) if size not in gear.data]
    solved = checked(
        [*_RESULTS, *(quantity.but(shown=False) for quantity in (*worked_out, *_ON_REQUEST))],
        analysis,
        construct(gear, units),
        notes=[f"Subscripts: {subscripts}, n normal to the tooth."],
        questions=[force.name for force in (r.RADIAL, r.AXIAL, r.NORMAL) if force in analysis],
        warnings=_doubts(gear),
        given=lambda: [sketch(gear)],
    )
    return [solved]


def _doubts(gear: Gear) -> list[str]:
    """Readings of the data that are valid, but are seldom what a book means."""
    if r.MODULE not in gear.data:
        return []
    if gear.type == "worm":
        return [
            "The worm's diameter is taken as module × teeth, which is seldom true of a worm. "
            "If the module is the axial one, write axial_module, and give the diameter."
        ]
    if gear.type == "bevel" and r.FACE_WIDTH not in gear.data:
        return ["The module is taken as that of the middle of the face. If it is of the large end, give face_width."]
    return []


TOPIC = Topic(KEYS, read_gear, solve_gear, equations_of(calculate), typical_mistakes, forms=FORMS)
