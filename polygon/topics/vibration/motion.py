"""Where the mass is at a stated time, and how fast it goes. Written on whichever calculation is in hand."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.formulas import inline
from polygon.basics.notation import figures, italic
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.arithmetic import CRITICALLY_DAMPED, OVERDAMPED, UNDERDAMPED, is_thrown, state_of
from polygon.topics.vibration.problem import Oscillator
from polygon.working.calculation import Calculation
from polygon.working.expressions import Constant, Term, in_radians
from polygon.working.printing import Printer
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MOST_CYCLES = 1000
_TRIALS = 2000
_POSITIONS = {UNDERDAMPED: m.SWINGING_POSITION, CRITICALLY_DAMPED: m.CRITICAL_POSITION, OVERDAMPED: m.CREEPING_POSITION}
_VELOCITIES = {
    UNDERDAMPED: m.SWINGING_VELOCITY,
    CRITICALLY_DAMPED: m.CRITICAL_VELOCITY,
    OVERDAMPED: m.CREEPING_VELOCITY,
}
_PEAKS = {UNDERDAMPED: m.SWINGING_PEAK, CRITICALLY_DAMPED: m.CRITICAL_PEAK, OVERDAMPED: m.CREEPING_PEAK}


def follow_free_motion(page: Calculation) -> None:
    if m.START_VELOCITY not in page or r.NATURAL not in page:
        return
    _find_constants(page)
    if r.FACTOR not in page:
        _find_greatest_rates(page, r.NATURAL)
    is_outward = float(page[r.DISPLACEMENT]) * float(page[m.START_VELOCITY]) >= 0
    if is_thrown(page) and is_outward:
        _find_peak(page)
    if m.POSITION in page:
        _find_time(page)
    if m.TIME in page:
        page.step("Put the time in the equations of the motion.")
        if m.POSITION not in page:
            _refuse_late_time(page, r.NATURAL)
            page.find(m.POSITION, displacement_relation(page))
        page.find(m.VELOCITY, _as_damped(page, _VELOCITIES[state_of(page)]))
        page.find(m.ACCELERATION, _as_damped(page, m.EQUATION_OF_MOTION))


def follow_steady_motion(page: Calculation, oscillator: Oscillator) -> None:
    if r.AMPLITUDE not in page or r.FORCING not in page:
        return
    _find_greatest_rates(page, r.FORCING)
    if r.DAMPING in page:
        page.step("The damper takes all the work that is put in.")
        stroke = r.RELATIVE if oscillator.is_shaken_by_base else r.AMPLITUDE
        page.find(r.POWER, r.POWER_OF_DAMPER.where({r.AMPLITUDE: stroke}))
    if m.TIME in page:
        _refuse_late_time(page, r.FORCING)
        page.step(f"The forcing goes as sin {italic('ωt')}, and the steady motion lags behind it.")
        page.find(m.POSITION, m.STEADY_POSITION)
        page.find(m.VELOCITY, m.STEADY_VELOCITY)
        page.find(m.ACCELERATION, m.STEADY_ACCELERATION)


def displacement_relation(page: Calculation) -> Relation:
    return _as_damped(page, _POSITIONS[state_of(page)])


def find_roots(page: Calculation) -> None:
    page.remark("Its auxiliary equation has two real roots.")
    page.find(r.SLOW_ROOT, r.SLOWER_DECAY)
    page.find(r.FAST_ROOT, r.FASTER_DECAY)


def _as_damped(page: Calculation, relation: Relation) -> Relation:
    """Without its terms for damping, if there is none."""
    if r.FACTOR in page:
        return relation
    undamped: dict[Quantity, Term] = {r.FACTOR: 0, m.DECAY_RATE: 0, r.DAMPED: r.NATURAL}
    return relation.where({old: new for old, new in undamped.items() if old in relation.quantities})


def _find_constants(page: Calculation) -> None:
    state = state_of(page) if r.FACTOR in page else "undamped"
    page.step(
        f"The mass is {state}, so {_in_words(displacement_relation(page))}. The constants follow from how it starts."
    )
    if state == OVERDAMPED:
        find_roots(page)
        page.find(m.SLOW_PART, m.SLOW_FROM_START)
        page.find(m.FAST_PART, m.FAST_FROM_START)
    elif state == CRITICALLY_DAMPED:
        page.find(m.DRIFT, m.DRIFT_FROM_START)
    else:
        if r.FACTOR in page:
            page.find(m.DECAY_RATE, m.RATE_OF_DECAY)
        page.find(m.SINE_PART, _as_damped(page, m.SINE_FROM_START))
        page.find(r.AMPLITUDE, m.AMPLITUDE_FROM_START)
        page.find(m.PHASE, m.PHASE_FROM_START)


def state_equations(page: Calculation) -> None:
    """The displacement and the velocity against time, with their constants in figures."""
    if m.START_VELOCITY not in page or r.NATURAL not in page:
        return
    relations = displacement_relation(page), _as_damped(page, _VELOCITIES[state_of(page)])
    equations = " and ".join(_in_words(_in_figures(page, relation)) for relation in relations)
    page.step(f"At any time, in metres, seconds and radians, {equations}.", serves=[m.POSITION, m.PHASE, r.AMPLITUDE])


def _in_figures(page: Calculation, relation: Relation) -> Relation:
    swaps: dict[Quantity, Term] = {}
    for quantity in relation.quantities:
        if quantity not in (m.TIME, m.POSITION, m.VELOCITY):
            value = float(page[quantity])
            size = Constant(abs(value), figures(abs(in_radians(value, quantity.dimension))), quantity.dimension)
            swaps[quantity] = math.copysign(1, value) * size if value else 0
    return relation.where(swaps)


def _in_words(relation: Relation) -> str:
    """On one line, where a power of e is clearer as a function."""
    left, right = (inline(Printer().formula(side)) for side in (relation.left, relation.right))
    return f"{left}\u00a0=\u00a0{right}".replace(f"{italic('e')}^", "exp")


def _find_greatest_rates(page: Calculation, circular: Quantity) -> None:
    page.step("The motion is harmonic: it is fastest at its middle, and accelerates most at its ends.")
    page.find(r.PEAK_VELOCITY, r.FASTEST.where({r.FORCING: circular}))
    page.find(r.PEAK_ACCELERATION, r.HARDEST.where({r.FORCING: circular}))


def _find_peak(page: Calculation) -> None:
    page.step("The mass is furthest out when its velocity first falls to nil.")
    relation = _as_damped(page, _PEAKS[state_of(page)])
    if float(page[m.START_VELOCITY]) < 0 and state_of(page) == UNDERDAMPED:  # the mirror image takes as long
        relation = relation.where({m.START_VELOCITY: -m.START_VELOCITY, r.DISPLACEMENT: -r.DISPLACEMENT})
    page.find(m.PEAK_TIME, relation)
    page.find(m.PEAK, displacement_relation(page).where({m.POSITION: m.PEAK, m.TIME: m.PEAK_TIME}))


def _find_time(page: Calculation) -> None:
    """A mass that has not passed a place in its first swing, or by the time it has all but stopped, never will."""
    relation = displacement_relation(page)
    constants = [quantity for quantity in relation.quantities if quantity not in (m.TIME, m.POSITION)]
    known = {quantity: float(page[quantity]) for quantity in constants}
    pace = next(abs(known[each]) for each in (r.DAMPED, r.SLOW_ROOT, r.NATURAL) if each in known)
    last = (1.01 * math.tau if state_of(page) == UNDERDAMPED else 40) / pace

    times = last * np.linspace(1e-4, 1, _TRIALS) ** 2
    for _ in range(5):  # each round tries more finely where the one before found the first passing
        is_beyond = relation.value(m.POSITION, known | {m.TIME: times}) > float(page[m.POSITION])
        passings = np.flatnonzero(is_beyond != is_beyond[0])
        if not len(passings):
            raise CaseError("the mass never passes this place; check it and its sign", "at.displacement")
        times = np.linspace(times[passings[0] - 1], times[passings[0]], 200)
    page.step("Try times in that equation until it gives the stated displacement.")
    page.searched(m.TIME, float(times[0]), "the first that does", using=[m.POSITION, *constants])


def _refuse_late_time(page: Calculation, circular: Quantity) -> None:
    if float(page[m.TIME]) * float(page[circular]) > _MOST_CYCLES * math.tau:
        raise CaseError(f"this is more than {_MOST_CYCLES} cycles from the start; check it and its unit", "at.time")
