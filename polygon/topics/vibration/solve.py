"""A vibration solved both ways, and checked."""

from __future__ import annotations

import numpy as np

from polygon.basics.errors import DisagreementError
from polygon.drafting.marks import Figure, Stroke
from polygon.reading.quantities import Units
from polygon.topics.choices import Choice
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Finding, Solved, Topic, equations_of
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.analytical import calculate, stepped_motion
from polygon.topics.vibration.arithmetic import CRITICALLY_DAMPED, OVERDAMPED, UNDERDAMPED, state_of
from polygon.topics.vibration.graphical import construct
from polygon.topics.vibration.mistakes import typical_mistakes
from polygon.topics.vibration.problem import KEYS, Oscillator, read_oscillator
from polygon.working.calculation import Calculation

_RESULTS = (
    r.STIFFNESS,
    r.EACH_SPRING,
    r.ABSORBER_STIFFNESS,
    r.NATURAL_FREQUENCY,
    r.LOWER_FREQUENCY,
    r.UPPER_FREQUENCY,
    r.CRITICAL,
    r.DAMPING,
    r.FACTOR,
    r.FREQUENCY,
    r.PERIOD,
    r.DECREMENT,
    r.AMPLITUDE_RATIO,
    r.LOSS,
    r.HALF_CYCLES,
    r.REST,
    r.RATIO,
    r.BASE,
    r.AMPLITUDE,
    r.ABSORBER_AMPLITUDE,
    r.RELATIVE,
    r.LAG,
    r.MAGNIFICATION,
    r.TRANSMISSIBILITY,
    r.TRANSMITTED,
    r.GREATEST,
    r.LEAST,
    r.BEAT_PERIOD,
)
_USUAL = (
    r.AMPLITUDE,
    r.LAG,
    r.TRANSMITTED,
    r.FREQUENCY,
    r.DECREMENT,
    r.REST,
    r.LOWER_FREQUENCY,
    r.UPPER_FREQUENCY,
    r.GREATEST,
)
_WRONG_CURVE = "the curve does not obey the equation of motion; this is a fault in Polygon, so please report the case"


def solve_oscillator(oscillator: Oscillator, units: Units) -> list[Solved]:
    analysis = calculate(oscillator)
    results = list(_RESULTS)
    if oscillator.has_absorber:
        results.remove(r.TRANSMISSIBILITY)  # one that is given is of the main mass alone
    solved = checked(results, analysis, construct(oscillator, units), questions=_questions(analysis))
    if r.TIME in solved.board:
        _check_free_motion(solved.diagrams["decay"], analysis)
    if oscillator.is_damped:
        solved.findings["damping"] = _damping(state_of(analysis))
    return [solved]


def _damping(state: str) -> Finding:
    choices = [
        Choice(UNDERDAMPED, r"under(?: ?damp\w*)?|light(?:ly)?|sub ?critical\w*"),
        Choice(CRITICALLY_DAMPED, r"critical\w*"),
        Choice(OVERDAMPED, r"over(?: ?damp\w*)?|heav(?:y|ily)|super ?critical\w*"),
    ]
    right = [choice for choice in choices if choice.words == state]
    return Finding(f"The system is {state}.", [r.FACTOR], question="State of damping", choices=choices, right=right)


def _questions(analysis: Calculation) -> list[str]:
    usual = list(_USUAL)
    if r.AMPLITUDE_RATIO not in analysis:
        usual.remove(r.DECREMENT)  # it only leads to the damping
    return [quantity.name for quantity in usual if analysis.results.get(quantity.name)]


def _check_free_motion(graph: Figure, analysis: Calculation) -> None:
    """The curve is plotted from the answers, so this checks them too against the mass, stiffness and damping."""
    assert graph.scale and graph.scale.across
    (curve,) = [mark for _, mark in graph.marks if isinstance(mark, Stroke) and mark.pen == "heavy"]
    points = np.array(curve.places)
    interval = points[1].real * graph.scale.across[1]
    expected = stepped_motion(analysis, interval, len(points))
    if not np.allclose(points.imag / points[0].imag, expected, rtol=0, atol=1e-6):
        raise DisagreementError(_WRONG_CURVE, "decay")


TOPIC = Topic(KEYS, read_oscillator, solve_oscillator, equations_of(calculate), typical_mistakes)
