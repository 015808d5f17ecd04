"""Gear forces solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, POWER, RATIO
from polygon.topics.crosscheck import checked
from polygon.topics.gear.analytical import calculate
from polygon.topics.gear.graphical import construct, sketch
from polygon.topics.gear.problem import KEYS, Gear, read_gear
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Mistake, Solved, Topic, solved_instead

_RESULTS = (
    Asked("power", "Power", POWER),
    Asked("torque", "Torque", COUPLE),
    *(Asked(name, f"{name.capitalize()} force", FORCE) for name in ("tangential", "radial", "axial", "normal")),
    Asked("efficiency", "Efficiency", RATIO, unit=RATIO.spellings["%"]),
)


def solve_gear(gear: Gear, units: Units) -> list[Solved]:
    exact = calculate(gear)
    notes = [
        "Subscripts: t tangential, r radial, a axial, n normal to the tooth, f friction; p, q and s are steps on the way."
    ]
    questions = [name for name in ("radial", "axial", "normal") if name in exact]
    return [
        checked(_RESULTS, exact, construct(gear, units), notes=notes, questions=questions, given=lambda: [sketch(gear)])
    ]


def typical_mistakes(gear: Gear, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(gear, tangential=gear.tangential / RPM_FACTOR),
        "the diameter was taken for the radius": replace(gear, tangential=gear.tangential / 2),
        "the angle was measured from the wrong side: sine for cosine": replace(
            gear, angle=gear.angle and 90 - gear.angle
        ),
        "friction was left out": replace(gear, friction=0.0),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_gear, solve_gear, typical_mistakes)
