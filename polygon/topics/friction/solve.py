"""A friction problem solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH, POWER, PRESSURE, RATIO
from polygon.topics.crosscheck import checked
from polygon.topics.friction.analytical import calculate
from polygon.topics.friction.graphical import construct
from polygon.topics.friction.problem import KEYS, Ring, Slope, read_contact
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Finding, Mistake, Solved, Topic, solved_instead

_OF_RING = (
    ("load", "Axial load", FORCE),
    ("greatest", "Greatest pressure", PRESSURE),
    ("radius", "Friction radius", LENGTH),
    ("torque", "Torque", COUPLE),
    ("power", "Power", POWER),
)
_RESULTS = (
    Asked("effort_up", "Effort to move it up", FORCE),
    Asked("effort_down", "Effort to keep it from running down", FORCE),
    Asked("torque", "Torque to raise the load", COUPLE),
    Asked("lowering_torque", "Torque to lower it", COUPLE),
    Asked("effort", "Effort on the lever", FORCE),
    Asked("efficiency", "Efficiency", RATIO, 1, unit=RATIO.spellings["%"]),
    *(
        Asked(f"{theory}.{name}", f"{words}, uniform {theory}", kind)
        for theory in ("pressure", "wear")
        for name, words, kind in _OF_RING
    ),
)


def solve_contact(contact: Slope | Ring, units: Units) -> list[Solved]:
    exact = calculate(contact)
    questions = [name for name in exact if name.endswith((".torque", "effort_up", "efficiency")) or name == "torque"]
    working = checked(_RESULTS, exact, construct(contact, units), questions=questions)
    if isinstance(contact, Slope):
        holds = exact["lowering_torque"] >= 0 if contact.radius else exact["effort_down"] <= 0
        working.findings["locking"] = Finding(
            "Friction alone holds the load." if holds else "The load runs down unless it is held."
        )
    return [working]


def typical_mistakes(contact: Slope | Ring, units: Units) -> list[Mistake]:
    others: dict[str, Slope | Ring]
    if isinstance(contact, Slope):
        others = {"friction was taken the wrong way": replace(contact, friction=-contact.friction)}
    else:
        others = {
            "diameters were taken for radii": replace(contact, inner=2 * contact.inner, outer=2 * contact.outer),
            "only one face was counted": replace(contact, faces=1),
            RPM_WORDS: replace(contact, speed=contact.speed and contact.speed * RPM_FACTOR),
        }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_contact, solve_contact, typical_mistakes)
