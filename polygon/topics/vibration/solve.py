"""A vibration solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.choices import Choice, Finding
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.analytical import calculate
from polygon.topics.vibration.arithmetic import CRITICALLY_DAMPED, OVERDAMPED, UNDERDAMPED, state_of
from polygon.topics.vibration.checking import check_free_motion
from polygon.topics.vibration.forms import FORMS
from polygon.topics.vibration.graphical import construct
from polygon.topics.vibration.lasting import lasting
from polygon.topics.vibration.mistakes import typical_mistakes
from polygon.topics.vibration.problem import KEYS, Oscillator, read_oscillator
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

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
    m.POSITION,
    m.VELOCITY,
    m.ACCELERATION,
    r.AFTER_CYCLES,
    r.AFTER_RATIO,
    r.AFTER_AMPLITUDE,
    r.AFTER_TIME,
)
_ON_REQUEST = (
    r.MASS,
    r.DEFLECTION,
    r.NATURAL,
    r.DAMPED,
    r.DAMPED_RATIO,
    r.RESONANT,
    r.FORCE,
    r.POWER,
    r.PEAK_VELOCITY,
    r.PEAK_ACCELERATION,
    m.DECAY_RATE,
    m.PHASE,
    m.PEAK,
    m.PEAK_TIME,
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
    m.TIME,
    m.POSITION,
    m.VELOCITY,
)
_FREE_NOT_FORCED = (
    "The frequency is taken as that of the free vibration, and the damping is found from it. "
    "If it is the frequency of a force, give it under [forcing]."
)


def solve_oscillator(oscillator: Oscillator, units: Units) -> list[Solved]:
    analysis = calculate(oscillator)
    results = _results(oscillator)
    solved = checked(results, analysis, construct(oscillator, units), questions=_questions(results, analysis))
    if "decay" in solved.diagrams and r.NATURAL in analysis and r.FRICTION not in analysis:
        check_free_motion(solved.diagrams["decay"], analysis)
    if oscillator.is_damped:
        solved.findings["damping"] = _damping(state_of(analysis))
    may_mean_forcing = r.MASS in oscillator.data and r.PERIOD not in oscillator.data and not oscillator.is_forced
    if oscillator.compares_frequencies and may_mean_forcing:
        solved.warnings.append(_FREE_NOT_FORCED)
    return [solved]


def _results(oscillator: Oscillator) -> list[Quantity]:
    """A sheet without `ask` keeps to the motion that the case is about: the forced one, or the free one."""
    hidden = [*_ON_REQUEST]
    if oscillator.is_forced:
        hidden += [r.FREQUENCY, r.PERIOD, r.AMPLITUDE_RATIO]
        if r.CYCLES not in oscillator.data:
            hidden.append(r.DECREMENT)
    else:
        hidden.append(r.AMPLITUDE)
    results = [quantity.but(shown=quantity not in hidden) for quantity in (*_RESULTS, *_ON_REQUEST)]
    if m.POSITION in oscillator.data:
        results.append(m.TIME)
    if oscillator.has_absorber:
        results.remove(r.TRANSMISSIBILITY)  # one that is given is of the main mass alone
    if oscillator.is_shaken_by_base:
        results.remove(r.FORCE)  # no real force, but a device of the polygon
    return results


def _damping(state: str) -> Finding:
    choices = [
        Choice(UNDERDAMPED, r"under(?: ?damp\w*)?|light(?:ly)?|sub ?critical\w*"),
        Choice(CRITICALLY_DAMPED, r"critical\w*"),
        Choice(OVERDAMPED, r"over(?: ?damp\w*)?|heav(?:y|ily)|super ?critical\w*"),
    ]
    right = [choice for choice in choices if choice.words == state]
    return Finding(f"The system is {state}.", [r.FACTOR], question="State of damping", choices=choices, right=right)


def _questions(results: list[Quantity], analysis: Calculation) -> list[str]:
    shown = [quantity for quantity in results if quantity.shown and quantity.name not in analysis.givens]
    usual = [quantity for quantity in _USUAL if quantity in shown]
    if r.DECREMENT in usual and (r.AMPLITUDE_RATIO not in analysis or r.AMPLITUDE_RATIO not in shown):
        usual.remove(r.DECREMENT)  # it only leads to the damping
    return [quantity.name for quantity in usual if analysis.results.get(quantity.name)]


TOPIC = Topic(
    KEYS, read_oscillator, solve_oscillator, equations_of(calculate), typical_mistakes, forms=FORMS, lasting=lasting
)
