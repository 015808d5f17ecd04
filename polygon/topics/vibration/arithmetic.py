"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic, symbol
from polygon.topics.vibration import motion_relations as m
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.problem import MOST_FACTOR, Oscillator
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

UNDERDAMPED, CRITICALLY_DAMPED, OVERDAMPED = "underdamped", "critically damped", "overdamped"
_RESONANT = "with no damping, the amplitude at resonance has no limit; add damping, or change the frequency"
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
        page.find(r.DECREMENT, r.OBSERVED_DECREMENT if r.LAST in page else r.DECREMENT_BY_RATIO)
    elif r.DECREMENT in page:
        page.step("The decrement depends only on the damping factor.")
    if r.DECREMENT in page:
        page.find(r.FACTOR, r.FACTOR_BY_DECREMENT)


def find_system(page: Calculation, oscillator: Oscillator) -> None:
    """As much as the data tell of the mass, stiffness, frequency and damping. Listed springs are combined already."""
    if any(quantity in page for quantity in (r.PERIOD, r.FREQUENCY, r.DAMPED)):
        _find_observed_frequency(page)
    _find_natural_frequency(page, oscillator)
    if r.NATURAL in page:
        _find_from_natural_frequency(page)
    if oscillator.compares_frequencies:
        _compare_frequencies(page, oscillator)
    if r.SPRINGS in page and r.STIFFNESS in page:
        page.step("The springs stand side by side, and share the stiffness equally.")
        page.find(r.EACH_SPRING, r.SHARED_STIFFNESS)
    if oscillator.is_forced:
        _find_forcing(page)
    if oscillator.is_damped and r.MASS in page and r.STIFFNESS in page:
        _find_damping(page)


def _find_observed_frequency(page: Calculation) -> None:
    page.step("Begin with the free vibration that is observed.")
    if r.PERIOD in page:
        page.find(r.FREQUENCY, r.ONE_CYCLE)
    page.find(r.FREQUENCY if r.DAMPED in page else r.DAMPED, r.IN_HERTZ)


def _find_natural_frequency(page: Calculation, oscillator: Oscillator) -> None:
    if r.NATURAL in page:
        page.step("Give the natural frequency in hertz.")
    elif r.NATURAL_FREQUENCY in page:
        page.step("Give the natural frequency in radians per second.")
        page.find(r.NATURAL, hertz(r.NATURAL_FREQUENCY, r.NATURAL))
    elif oscillator.is_isolated:
        _find_isolating_frequency(page)
    elif r.DEFLECTION in page:
        page.step("At rest, the spring carries the weight.")
        if r.MASS in page:
            page.find(r.STIFFNESS, r.STATIC_STIFFNESS)
        page.find(r.NATURAL, r.NATURAL_BY_DEFLECTION)
    elif r.MASS in page and r.STIFFNESS in page:
        page.step("The natural frequency depends only on the stiffness and the mass.")
        page.find(r.NATURAL, r.SPRING_AND_MASS)
    elif r.DAMPED in page:
        _allow_for_damping(page, oscillator)
    if r.NATURAL in page and r.NATURAL_FREQUENCY not in page:
        page.find(r.NATURAL_FREQUENCY, hertz(r.NATURAL_FREQUENCY, r.NATURAL))


def _allow_for_damping(page: Calculation, oscillator: Oscillator) -> None:
    if not oscillator.is_damped:
        page.step("With no viscous damping, that is the natural frequency.")
    else:
        page.step("Without its damping, the mass would swing faster.")
    relation = r.NATURAL_BY_DAMPER if r.DAMPING in page else allowing_for_damping(page, r.DAMPED_FREQUENCY)
    too_heavy = CaseError(
        "with this damping the mass does not swing, so it has no frequency; lessen it", "damping_factor"
    )
    page.find(r.NATURAL, relation, otherwise=too_heavy)


def _find_from_natural_frequency(page: Calculation) -> None:
    if r.MASS in page and r.STIFFNESS not in page:
        page.step("The natural frequency and the mass give the stiffness.")
        page.find(r.STIFFNESS, r.SPRING_AND_MASS)
    if r.STIFFNESS in page and r.MASS not in page:
        page.step("The natural frequency and the stiffness give the mass.")
        page.find(r.MASS, r.SPRING_AND_MASS)
    if r.DEFLECTION not in page:
        page.step("The natural frequency also tells how far the weight deflects the spring.")
        page.find(r.DEFLECTION, r.NATURAL_BY_DEFLECTION)
    page.step("A machine resonates when it turns once in each natural cycle.")
    page.find(r.RESONANT, r.RESONANCE)


def _compare_frequencies(page: Calculation, oscillator: Oscillator) -> None:
    if float(page[r.DAMPED]) >= float(page[r.NATURAL]) * (1 - 1e-9):
        words = "damping can only slow a free vibration, but this is no slower than the natural one; "
        words += "correct it, or give the frequency of a force under [forcing]"
        raise CaseError(words, "period" if r.PERIOD in oscillator.data else "frequency")
    page.step("It is the damping that lowers the frequency.")
    page.find(r.FACTOR, r.DAMPED_FREQUENCY)


def _find_isolating_frequency(page: Calculation) -> None:
    page.step("Less than the whole is to pass, so the forcing must be well above the natural frequency.")
    if r.FACTOR in page:
        ratio, half, share = italic("r"), italic("h"), italic("ε")
        page.remark(f"With damping, {ratio}⁴ − 2 {half} {ratio}² + 1 − 1 / {share}² = 0.")
        page.find(r.HALF_SUM, r.ISOLATION_HALF_SUM)
        page.find(r.RATIO, r.DAMPED_ISOLATION)
    else:
        page.find(r.RATIO, r.ISOLATION)
    page.find(r.NATURAL, r.FREQUENCY_RATIO)


def _find_forcing(page: Calculation) -> None:
    if r.RATIO not in page:
        page.step("Compare the forcing with the natural frequency.")
        page.find(r.RATIO, r.FREQUENCY_RATIO)
    elif r.FORCING not in page and r.NATURAL in page:
        page.step("The forcing is given as a multiple of the natural frequency.")
        page.find(r.FORCING.but(unit=r.RAD_S), r.FREQUENCY_RATIO)
    if float(page[r.RATIO]) > _MOST_RATIO:
        raise CaseError("this is over 10,000 times the natural frequency; check it and its unit", "forcing.frequency")
    if r.UNBALANCE in page and r.FORCING in page:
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
    if state_of(page) == UNDERDAMPED:
        _find_period(page)
    if r.FACTOR in page and float(page[r.FACTOR]) < _MOST_SWINGING:
        page.step("The damping factor alone says how much the damping slows the swing.")
        page.find(r.DAMPED_RATIO, r.SLOWED_BY_DAMPING)
        page.step("Each amplitude bears the same ratio to the next.")
        if r.DECREMENT not in page:
            page.find(r.DECREMENT, r.DECREMENT_BY_FACTOR)
        page.find(r.AMPLITUDE_RATIO, r.SUCCESSIVE_AMPLITUDES)
    if r.AFTER_CYCLES in page or r.AFTER_RATIO in page:
        _follow_decay(page)


def _find_period(page: Calculation) -> None:
    if r.NATURAL not in page or r.PERIOD in page:
        return
    if r.FREQUENCY in page:
        page.step("The period is the time of one cycle.")
    elif r.FACTOR in page:
        page.step("The damping is less than critical, so the mass swings, but more slowly than without it.")
        page.find(r.DAMPED, r.DAMPED_FREQUENCY)
        page.find(r.FREQUENCY, r.IN_HERTZ)
    else:
        page.step("With no viscous damping, the mass swings at its natural frequency.")
        page.find(r.FREQUENCY, hertz(r.FREQUENCY, r.NATURAL))
    page.find(r.PERIOD, r.ONE_CYCLE)


def _follow_decay(page: Calculation) -> None:
    if r.AMPLITUDE_RATIO not in page:
        raise CaseError("only a damped mass that swings has cycles of decay; give damping below the critical", "after")
    page.step(f"In each cycle, the logarithm of the amplitude falls by {r.DECREMENT.symbol}.")
    if r.AFTER_CYCLES in page:
        page.find(r.AFTER_RATIO, r.SHARE_LEFT)
    else:
        page.find(r.AFTER_CYCLES, r.CYCLES_TO_DECAY)
    if first := first_amplitude(page):
        page.find(r.AFTER_AMPLITUDE, r.AMPLITUDE_LEFT.where({r.FIRST: first}))
    if r.PERIOD in page:
        page.find(r.AFTER_TIME, r.TIME_OF_CYCLES)


def is_thrown(page: Calculation) -> bool:
    """Whether the mass starts with a velocity."""
    return m.START_VELOCITY in page and float(page[m.START_VELOCITY]) != 0


def first_amplitude(page: Calculation) -> Quantity | None:
    """The displacement from which the mass starts at rest, if one is given."""
    if is_thrown(page):
        return None
    return next((quantity for quantity in (r.DISPLACEMENT, r.FIRST) if quantity in page), None)


def find_held_stretch(page: Calculation) -> None:
    page.step("Friction opposes the motion, and so moves the centre of each swing back towards its start.")
    page.find(r.HELD, r.HELD_BY_FRICTION)


def resonance_error(oscillator: Oscillator) -> CaseError:
    return CaseError(_RESONANT, "forcing.ratio" if r.RATIO in oscillator.data else "forcing.frequency")


def find_steady_motion(page: Calculation, oscillator: Oscillator) -> None:
    page.step("Use the steady solution of the equation of motion.")
    magnified = r.MAGNIFIED if oscillator.is_damped else r.MAGNIFIED_UNDAMPED
    page.find(r.MAGNIFICATION, magnified, otherwise=resonance_error(oscillator))
    if oscillator.is_shaken_by_base:
        page.find(r.RELATIVE if r.BASE in page else r.BASE, r.RELATIVE_MOTION)
    elif r.FORCE in page and r.STIFFNESS in page:
        page.find(r.AMPLITUDE, r.STEADY_AMPLITUDE)
    if oscillator.is_shaken_by_base and oscillator.is_damped:
        page.find(r.RELATIVE_LAG, r.PHASE_LAG.where({r.LAG: r.RELATIVE_LAG}))
        page.find(r.LEAD, r.LEAD_OF_SUPPORT)
        page.find(r.LAG, r.LAG_BEHIND_BASE)
    else:
        page.find(r.LAG, allowing_for_damping(page, r.PHASE_LAG))
    if oscillator.is_isolated:
        page.report(r.ACHIEVED, page[r.TRANSMISSIBILITY])
    else:
        page.find(r.TRANSMISSIBILITY, allowing_for_damping(page, r.SHARE_PASSED))
    find_what_passes(page, oscillator)


def find_what_passes(page: Calculation, oscillator: Oscillator) -> None:
    if oscillator.is_shaken_by_base:
        page.step("The transmissibility is also the share of the base's motion that reaches the mass.")
        page.find(r.AMPLITUDE, r.MOTION_PASSED)
    elif r.FORCE in page:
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
