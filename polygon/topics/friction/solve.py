"""A friction problem solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.friction import relations as r
from polygon.topics.friction.analytical import calculate
from polygon.topics.friction.graphical import construct
from polygon.topics.friction.mistakes import typical_mistakes
from polygon.topics.friction.problem import KEYS, Contact, Incline, Screw, read_contact
from polygon.topics.topic import Finding, Solved, Topic
from polygon.working.calculation import Calculation

_THEORIES = (r.UNIFORM_PRESSURE, r.UNIFORM_WEAR)
_RESULTS = (
    *(r.EFFORT_UP, r.EFFORT_DOWN, r.TORQUE, r.LOWERING_TORQUE, r.EFFORT, r.EFFICIENCY, r.HELIX, r.FRICTION_ANGLE),
    *(each for t in _THEORIES for each in (t.load, t.greatest, t.radius, t.torque, t.power)),
)
_USUAL = (r.EFFORT_UP, r.TORQUE, r.EFFICIENCY, *(theory.torque for theory in _THEORIES))
_HOLDS, _RUNS_DOWN = "Friction alone holds the load", "The load runs down unless it is held"


def solve_contact(contact: Contact, units: Units) -> list[Solved]:
    analysis = calculate(contact)
    questions = [quantity.name for quantity in _USUAL if quantity in analysis]
    solved = checked(_RESULTS, analysis, construct(contact, units), questions=questions)
    if isinstance(contact, Incline):
        solved.findings["locking"] = _locking_of_incline(analysis)
    if isinstance(contact, Screw):
        solved.findings["locking"] = _locking_of_screw(analysis)
    return [solved]


def _locking_of_incline(analysis: Calculation) -> Finding:
    if analysis[r.EFFORT_DOWN] <= 0:
        return Finding(f"{_HOLDS}, for no effort is needed to keep it from running down.", [r.EFFORT_DOWN])
    return Finding(f"{_RUNS_DOWN}, for the slope is steeper than the angle of friction.", [r.EFFORT_DOWN])


def _locking_of_screw(analysis: Calculation) -> Finding:
    if analysis[r.LOWERING_TORQUE] >= 0:
        words = f"{_HOLDS}: the torque to lower it is not negative, so the screw is self-locking."
    else:
        words = f"{_RUNS_DOWN}: the torque to lower it is negative, so the screw overhauls."
    return Finding(words, [r.LOWERING_TORQUE])


TOPIC = Topic(KEYS, read_contact, solve_contact, typical_mistakes)
