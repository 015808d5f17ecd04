"""A friction problem solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.choices import Choice, denied
from polygon.topics.crosscheck import checked
from polygon.topics.friction import relations as r
from polygon.topics.friction.analytical import calculate
from polygon.topics.friction.graphical import construct
from polygon.topics.friction.mistakes import typical_mistakes
from polygon.topics.friction.problem import KEYS, Contact, Incline, Screw, read_contact
from polygon.topics.topic import Finding, Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_THEORIES = (r.UNIFORM_PRESSURE, r.UNIFORM_WEAR)
_RESULTS = (
    *(r.EFFORT_UP, r.EFFORT_DOWN, r.TORQUE, r.LOWERING_TORQUE, r.EFFORT, r.EFFICIENCY, r.HELIX, r.FRICTION_ANGLE),
    *(each for t in _THEORIES for each in (t.load, t.greatest, t.radius, t.torque, t.power)),
)
_USUAL = (r.EFFORT_UP, r.TORQUE, r.EFFICIENCY, *(theory.torque for theory in _THEORIES))
_HOLDING, _RUNNING = r"(?:self ?)?lock\w*|holds?|irreversible", r"overhaul\w*|(?:run|slide|slip)s? down|reversible"
_LOCKS = Choice("self-locking", f"{denied(_RUNNING)}|{_HOLDING}|^yes")
_OVERHAULS = Choice("not self-locking", f"{denied(_HOLDING)}|{_RUNNING}|^no$")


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
        return _locking(_LOCKS, r.EFFORT_DOWN, "No effort is needed to keep it from running down.")
    return _locking(_OVERHAULS, r.EFFORT_DOWN, "The slope is steeper than the angle of friction.")


def _locking_of_screw(analysis: Calculation) -> Finding:
    if analysis[r.LOWERING_TORQUE] >= 0:
        return _locking(_LOCKS, r.LOWERING_TORQUE, "It takes a torque to lower it, so the screw is self-locking.")
    return _locking(_OVERHAULS, r.LOWERING_TORQUE, "The torque to lower it is negative, so the screw overhauls.")


def _locking(state: Choice, rests_on: Quantity, reason: str) -> Finding:
    words = "Friction alone holds the load." if state is _LOCKS else "The load runs down unless it is held."
    return Finding(words, [rests_on], reason, question="Self-locking", choices=[_LOCKS, _OVERHAULS], right=[state])


TOPIC = Topic(KEYS, read_contact, solve_contact, equations_of(calculate), typical_mistakes)
