"""A shaft solved by the formulas of its beam, and checked against its bending-moment diagrams."""

from __future__ import annotations

import math
from itertools import pairwise

from polygon.basics.errors import DisagreementError
from polygon.drafting.marks import Stroke, spot
from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.analytical import calculate, equations
from polygon.topics.shaft.figures import loaded_shaft
from polygon.topics.shaft.forms import FORMS
from polygon.topics.shaft.graphical import construct
from polygon.topics.shaft.mistakes import typical_mistakes
from polygon.topics.shaft.problem import KEYS, Load, Shaft, read_shaft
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
_WRONG_ENERGY = (
    "this diagram does not store the work of its load; this is a fault in Polygon, so please report the case"
)


def solve_shaft(shaft: Shaft, units: Units) -> list[Solved]:
    deflections = [load.own(each) for each in (r.DEFLECTION, r.TOTAL_DEFLECTION) for load in shaft.loads]
    analysis = calculate(shaft)
    solved = checked([*deflections, *_RESULTS], analysis, construct(shaft, units))
    for load in shaft.loads:
        _check_strain_energy(solved, load)

    usual = (r.CRITICAL, r.STRESS, r.UNSAFE_FROM, r.UNSAFE_TO) if r.ECCENTRICITY in shaft.data else (r.FREQUENCY,)
    solved.questions = [quantity.name for quantity in usual if quantity in analysis]
    solved.given = lambda: [loaded_shaft(shaft, units)]
    solved.lists_data = False  # the figure has the loads, and the working gives the rest
    if r.UNSAFE_FROM in analysis and r.UNSAFE_TO not in analysis:
        solved.warnings.append(_NEVER_SAFE_AGAIN)
    return [solved]


def _check_strain_energy(solved: Solved, load: Load) -> None:
    """W δ = ∫ M² dx / (E I). The moments are read from the ink, and owe nothing to the formula for δ."""
    graph, page = solved.diagrams[f"moment-{load.number}"], solved.analysis
    assert graph.scale and graph.scale.across
    (outline,) = (mark for _, mark in graph.marks if isinstance(mark, Stroke) and mark.closed)
    integral = 0.0
    for left, right in pairwise(spot(place).at for place in outline.places):
        mean_square = (left.imag**2 + left.imag * right.imag + right.imag**2) / 3
        integral += mean_square * (right.real - left.real) * graph.scale.across[1]
    work = page[load.own(r.WEIGHT)] * page[load.own(r.DEFLECTION)]
    if not math.isclose(work, integral / (page[r.MODULUS] * page[r.SECOND_MOMENT]), rel_tol=1e-6):
        raise DisagreementError(_WRONG_ENERGY, graph.name)


TOPIC = Topic(KEYS, read_shaft, solve_shaft, equations, typical_mistakes, forms=FORMS)
