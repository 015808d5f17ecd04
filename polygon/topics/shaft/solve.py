"""A shaft solved by the formulas of its beam, and checked against its bending-moment diagrams."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.analytical import calculate, equations
from polygon.topics.shaft.figures import loaded_shaft
from polygon.topics.shaft.forms import FORMS
from polygon.topics.shaft.graphical import construct
from polygon.topics.shaft.mistakes import typical_mistakes
from polygon.topics.shaft.problem import KEYS, Shaft, read_shaft
from polygon.topics.topic import Solved, Topic

_RESULTS = (
    r.SECOND_MOMENT,
    r.STIFFNESS,
    r.OWN_DEFLECTION,
    r.OWN_FREQUENCY,
    r.FREQUENCY,
    r.CRITICAL,
    r.ENERGY_FREQUENCY,
    r.ENERGY_CRITICAL,
    r.LONGITUDINAL,
    r.WHIRL,
    r.WHIRL_FORCE,
    r.STRESS,
    r.STATIC_STRESS,
    r.TOTAL_STRESS,
    r.ALLOWED_WHIRL,
    r.UNSAFE_FROM,
    r.UNSAFE_TO,
)
_NEVER_SAFE_AGAIN = "The whirl allowed is no more than the eccentricity, so no speed above the whirling speed is safe."


def solve_shaft(shaft: Shaft, units: Units) -> list[Solved]:
    deflections = [load.own(each) for each in (r.DEFLECTION, r.TOTAL_DEFLECTION) for load in shaft.loads]
    analysis = calculate(shaft)
    solved = checked([*deflections, *_RESULTS], analysis, construct(shaft, units), calculation_leads=True)

    usual = (r.CRITICAL, r.STRESS, r.UNSAFE_FROM, r.UNSAFE_TO) if r.ECCENTRICITY in shaft.data else (r.FREQUENCY,)
    solved.questions = [quantity.name for quantity in usual if quantity in analysis]
    solved.given = lambda: [loaded_shaft(shaft, units)]
    solved.lists_data = False  # the figure has the loads, and the working gives the rest
    if r.UNSAFE_FROM in analysis and r.UNSAFE_TO not in analysis:
        solved.warnings.append(_NEVER_SAFE_AGAIN)
    return [solved]


TOPIC = Topic(KEYS, read_shaft, solve_shaft, equations, typical_mistakes, forms=FORMS)
