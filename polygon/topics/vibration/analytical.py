"""The closed-form solutions of  m x″ + c x′ + k x = F."""

from __future__ import annotations

import math

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic
from polygon.topics.vibration import arithmetic, motion
from polygon.topics.vibration import relations as r
from polygon.topics.vibration.problem import Oscillator
from polygon.working.calculation import Calculation

_NEVER_STOPS = "friction must let the mass move, and stop it within 100 cycles; change it or the displacement"


def calculate(oscillator: Oscillator) -> Calculation:
    page = Calculation()
    arithmetic.take_data(page, oscillator)
    if oscillator.is_beating:
        _add_motions(page)
        return page
    if oscillator.springs:
        _combine_springs(page, oscillator)
    arithmetic.find_system(page, oscillator)
    if oscillator.has_absorber:
        _find_roots(page)
        if r.FORCE in page:
            _find_both_amplitudes(page, oscillator)
        return page
    arithmetic.find_free_vibration(page)
    if oscillator.is_forced:
        arithmetic.find_steady_motion(page, oscillator)
        motion.follow_steady_motion(page, oscillator)
    elif r.FRICTION in page:
        _find_rest(page)
    else:
        motion.follow_free_motion(page)
    return page


def _combine_springs(page: Calculation, oscillator: Oscillator) -> None:
    springs = list(oscillator.springs)
    if len(oscillator.parallel) > 1:
        parallel, series = springs[: len(oscillator.parallel)], springs[len(oscillator.parallel) :]
        together = r.SIDE_BY_SIDE if series else r.STIFFNESS
        page.step("Springs in parallel stretch alike, so their stiffnesses add.")
        relation = r.IN_PARALLEL.over([{r.ONE_SPRING: spring} for spring in parallel])
        page.find(together, relation.where({r.STIFFNESS: together}))
        springs = [together, *series]
    if oscillator.series:
        page.step("Springs in series carry the same force, so their stretches add.")
        page.find(r.STIFFNESS, r.IN_SERIES.over([{r.ONE_SPRING: spring} for spring in springs]))


def _find_rest(page: Calculation) -> None:
    arithmetic.find_held_stretch(page)
    page.step(f"Each half cycle loses 2 {r.HELD.symbol}, until one ends within {r.HELD.symbol} of the middle.")
    page.find(r.LOSS, r.LOSS_IN_A_CYCLE)
    if r.DISPLACEMENT not in page:
        return
    swings = page.find(r.HALF_CYCLES, r.SWINGS_TO_REST, otherwise=CaseError(_NEVER_STOPS, "friction"))
    page.find(r.REST, r.REST_AFTER_ODD if swings % 2 else r.REST_AFTER_EVEN)


def _find_roots(page: Calculation) -> None:
    arithmetic.find_masses_apart(page)
    root = italic("λ")
    equation = f"{root}² − 2 {r.MIDDLE.symbol} {root} + {r.ABSORBER_SQUARE.symbol} = 0"
    page.step(f"The frequency equation of the two masses is {equation}.")
    page.find(r.MIDDLE, r.MIDDLE_OF_ROOTS)
    page.find(r.LOWER_SQUARE, r.LOWER_ROOT)
    page.find(r.UPPER_SQUARE, r.UPPER_ROOT)
    arithmetic.find_modes(page)


def _find_both_amplitudes(page: Calculation, oscillator: Oscillator) -> None:
    for square in (r.LOWER_SQUARE, r.UPPER_SQUARE):
        if math.isclose(page[r.RATIO] ** 2, page[square], rel_tol=1e-7):
            raise arithmetic.resonance_error(oscillator)
    page.step("Solve the equations of motion of the two masses, at the frequency of the forcing.")
    page.find(r.DETERMINANT, r.TWO_MASSES)
    page.find(r.AMPLITUDE, r.MAIN_MOTION)
    page.find(r.ABSORBER_AMPLITUDE, r.ABSORBER_MOTION)


def _add_motions(page: Calculation) -> None:
    page.step("The amplitudes add when the motions are in step, and subtract when they are opposed.")
    page.find(r.GREATEST, r.IN_STEP)
    page.find(r.LEAST, r.OUT_OF_STEP)
    arithmetic.find_beat_period(page)
