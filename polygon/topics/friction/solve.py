"""A friction problem solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.basics.notation import degrees
from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.friction import relations as r
from polygon.topics.friction.analytical import calculate
from polygon.topics.friction.forms import FORMS
from polygon.topics.friction.graphical import construct
from polygon.topics.friction.locking import locking
from polygon.topics.friction.mistakes import typical_mistakes
from polygon.topics.friction.problem import Contact, Ring
from polygon.topics.friction.reader import KEYS, read_contact
from polygon.topics.topic import Solved, Topic, equations_of

_THEORIES = (r.UNIFORM_PRESSURE, r.UNIFORM_WEAR)
_RESULTS = (
    *(r.EFFORT_UP, r.EFFORT_DOWN, r.TORQUE, r.LOWERING_TORQUE, r.EFFORT, r.EFFICIENCY, r.HELIX, r.FRICTION_ANGLE),
    *(each for t in _THEORIES for each in (t.load, t.greatest, t.radius, t.torque, t.power)),
)
# These are results only where the case does not state them, and are listed only if they are asked.
_FURTHER = (
    *(r.IDEAL_EFFORT, r.LEAST_EFFORT, r.LEAD, r.RAISING_EFFORT, r.LOWERING_EFFORT, r.COLLAR_TORQUE, r.TORQUE_RATIO),
    *(r.EFFORT_TO_LOWER, r.VELOCITY_RATIO, r.ADVANTAGE, r.SPEED, r.VELOCITY, r.POWER, r.TURNS, r.WORK),
    *(r.BEST_HELIX, r.BEST_EFFICIENCY, r.LEAST_AT_WEAR, r.MEAN_AT_WEAR, r.ENERGY_LOST, r.PLATES),
    *(r.OUTER, r.INNER, r.OUTER_DIAMETER, r.INNER_DIAMETER, r.FACE_WIDTH),
    *(t.own(each) for t in _THEORIES for each in (r.NORMAL_LOAD, r.ENGAGING, r.COMPRESSION, r.SLIP_TIME)),
)
_USUAL = (r.EFFORT_UP, r.TORQUE, r.EFFICIENCY, *(theory.torque for theory in _THEORIES))
_SHARPEST = 20  # degrees: the whole angle of a real cone or V thread is seldom less


def solve_contact(contact: Contact, units: Units) -> list[Solved]:
    analysis = calculate(contact)
    results = [*_RESULTS, *(quantity.but(shown=False) for quantity in _FURTHER if quantity not in contact.data)]
    questions = [quantity.name for quantity in _USUAL if quantity in analysis]
    solved = checked(results, analysis, construct(contact, units), questions=questions)
    solved.warnings += _warnings(contact)
    if not isinstance(contact, Ring):
        solved.findings["locking"] = locking(analysis)
    return [solved]


def _warnings(contact: Contact) -> Iterator[str]:
    data = contact.data
    for quantity in (r.CONE, r.THREAD_ANGLE):
        if 0 < (angle := data.get(quantity, 0)) < _SHARPEST:
            yield f"{quantity.name} is the whole angle. If {degrees(angle)} is half of it, write {2 * angle:g}."
    if r.EFFORT_ANGLE in data and 0 < data[r.EFFORT_ANGLE] < data[r.SLOPE]:
        yield (
            "effort_angle is taken from the horizontal, so this effort presses into the plane. "
            "For an angle to the plane write effort_to_plane, and for an effort along it leave both out."
        )
    is_plate = isinstance(contact, Ring) and contact.kind == "clutch" and r.CONE not in data
    if is_plate and r.FRICTION in data and r.SURFACES not in data:
        yield "One rubbing face is taken. A plate that is gripped on both sides has surfaces = 2."


TOPIC = Topic(KEYS, read_contact, solve_contact, equations_of(calculate), typical_mistakes, forms=FORMS)
