"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic, symbol
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.problem import MOST_FACTOR, Oscillator
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

UNDERDAMPED, CRITICALLY_DAMPED, OVERDAMPED = "underdamped", "critically damped", "overdamped"
_MOST_RATIO = 1e4
_MOST_SWINGING = 0.9999  # with a greater damping factor, the ratio of amplitudes overflows


def state_of(page: Calculation) -> str:
    """With no damping at all, it swings as an underdamped system does."""
    factor = float(page[r.FACTOR]) if r.FACTOR in page else 0.0
    if abs(factor - 1) < 1e-9:
        return CRITICALLY_DAMPED
    return UNDERDAMPED if factor < 1 else OVERDAMPED


def allowing_for_damping(page: Calculation, relation: Relation) -> Relation:
    if r.FACTOR in page:
        return relation
    return relation.where({r.FACTOR: 0})


def hertz(frequency: Quantity, circular: Quantity) -> Relation:
    return r.IN_HERTZ.where({r.FREQUENCY: frequency, r.DAMPED: circular})


def take_data(page: Calculation, oscillator: Oscillator) -> None:
    page.take(oscillator.data)
    page.take(oscillator.springs)
    if r.FORCING_HERTZ in page:
        page.step("Work in radians per second.")
        forcing = r.FORCING.but(unit=r.RAD_S)
        page.find(forcing, hertz(r.FORCING_HERTZ, forcing))
    if r.CYCLES in page:
        page.step("The amplitude falls in the same ratio in every cycle.")
        page.find(r.DECREMENT, r.OBSERVED_DECREMENT)
        page.find(r.FACTOR, r.FACTOR_BY_DECREMENT)


def find_system(page: Calculation, oscillator: Oscillator) -> None:
    """The stiffness, the natural frequency and the damping. Listed springs are combined already."""
    if oscillator.is_isolated:
        _find_isolating_springs(page)
    elif r.DEFLECTION in page:
        page.step("At rest, the spring carries the weight.")
        page.find(r.STIFFNESS, r.STATIC_STIFFNESS)
        page.find(r.NATURAL, r.NATURAL_BY_DEFLECTION)
    else:
        page.step("The natural frequency depends only on the stiffness and the mass.")
        page.find(r.NATURAL, r.SPRING_AND_MASS)
    page.find(r.NATURAL_FREQUENCY, hertz(r.NATURAL_FREQUENCY, r.NATURAL))
    if r.SPRINGS in page:
        page.step("The springs stand side by side, and share the stiffness equally.")
        page.find(r.EACH_SPRING, r.SHARED_STIFFNESS)
    if oscillator.is_forced:
        _find_forcing(page)
    if oscillator.is_damped:
        _find_damping(page)


def _find_isolating_springs(page: Calculation) -> None:
    page.step("Less than the whole is to pass, so the forcing must be well above the natural frequency.")
    if r.FACTOR in page:
        ratio, half, share = italic("r"), italic("h"), italic("ε")
        page.remark(f"With damping, {ratio}⁴ − 2 {half} {ratio}² + 1 − 1 / {share}² = 0.")
        page.find(r.HALF_SUM, r.ISOLATION_HALF_SUM)
        page.find(r.RATIO, r.DAMPED_ISOLATION)
    else:
        page.find(r.RATIO, r.ISOLATION)
    page.find(r.NATURAL, r.FREQUENCY_RATIO)
    page.find(r.STIFFNESS, r.SPRING_AND_MASS)


def _find_forcing(page: Calculation) -> None:
    if r.RATIO not in page:
        page.step("Compare the forcing with the natural frequency.")
        page.find(r.RATIO, r.FREQUENCY_RATIO)
    if float(page[r.RATIO]) > _MOST_RATIO:
        raise CaseError("this is over 10,000 times the natural frequency; check it and its unit", "forcing.frequency")
    if r.UNBALANCE in page:
        page.step("The centrifugal force of the unbalance drives the mass.")
        page.find(r.FORCE, r.ROTATING_UNBALANCE)


def _find_damping(page: Calculation) -> None:
    page.step("Critical damping is the least at which the mass returns without swinging.")
    most = MOST_FACTOR * float(page.find(r.CRITICAL, r.CRITICAL_DAMPING))
    if r.FACTOR in page:
        page.find(r.DAMPING, r.SHARE_OF_CRITICAL)
    elif 0 <= float(page[r.DAMPING]) <= most:
        page.find(r.FACTOR, r.SHARE_OF_CRITICAL)
    else:
        raise CaseError(f"this must lie between 0 and {most:g}; correct it", "damping")


def find_free_vibration(page: Calculation) -> None:
    if state_of(page) != UNDERDAMPED:
        return
    if r.FACTOR in page:
        page.step("The damping is less than critical, so the mass swings, but more slowly than without it.")
        page.find(r.DAMPED, r.DAMPED_FREQUENCY)
        page.find(r.FREQUENCY, r.IN_HERTZ)
    else:
        page.step("With no viscous damping, the mass swings at its natural frequency.")
        page.find(r.FREQUENCY, hertz(r.FREQUENCY, r.NATURAL))
    page.find(r.PERIOD, r.ONE_CYCLE)
    if r.FACTOR in page and float(page[r.FACTOR]) < _MOST_SWINGING:
        page.step("Each amplitude bears the same ratio to the next.")
        if r.DECREMENT not in page:
            page.find(r.DECREMENT, r.DECREMENT_BY_FACTOR)
        page.find(r.AMPLITUDE_RATIO, r.SUCCESSIVE_AMPLITUDES)


def find_held_stretch(page: Calculation) -> None:
    page.step("Friction opposes the motion, and so moves the centre of each swing back towards its start.")
    page.find(r.HELD, r.HELD_BY_FRICTION)


def find_what_passes(page: Calculation, oscillator: Oscillator) -> None:
    if oscillator.is_shaken_by_base:
        page.step("The transmissibility is also the share of the base's motion that reaches the mass.")
        page.find(r.AMPLITUDE, r.MOTION_PASSED)
    else:
        page.step("The transmissibility is the share of the force that reaches the foundation.")
        page.find(r.TRANSMITTED, r.FORCE_PASSED)


def find_masses_apart(page: Calculation) -> None:
    if r.ABSORBER_STIFFNESS not in page:
        page.step("The absorber is tuned: its own natural frequency is that of the forcing.")
        page.find(r.ABSORBER_STIFFNESS, r.TUNING)
    square = f"{italic('λ')} = ({italic('ω')} / {symbol('ω', 'n')})²"
    page.step(f"Write {square} for any frequency, and find it for each mass with the other held still.")
    page.find(r.MAIN_SQUARE, r.MAIN_ALONE)
    page.find(r.ABSORBER_SQUARE, r.ABSORBER_ALONE)


def find_modes(page: Calculation) -> None:
    page.step("Turn back from squares to frequencies.")
    page.find(r.LOWER_FREQUENCY, r.FREQUENCY_OF_ROOT)
    upper = {r.LOWER_FREQUENCY: r.UPPER_FREQUENCY, r.LOWER_SQUARE: r.UPPER_SQUARE}
    page.find(r.UPPER_FREQUENCY, r.FREQUENCY_OF_ROOT.where(upper))


def find_beat_period(page: Calculation) -> None:
    page.step("In one beat, the faster motion gains a whole cycle on the slower.")
    for frequency, circular in zip(r.FREQUENCIES, r.CIRCULARS, strict=True):
        if frequency not in page:
            page.find(frequency, hertz(frequency, circular))
    page.find(r.BEAT_PERIOD, r.ONE_BEAT)
