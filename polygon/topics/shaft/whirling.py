"""A shaft with one mass: its bending stress, its whirl at a speed, and the speeds at which that is too great."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.topics.shaft import relations as r
from polygon.topics.shaft.arithmetic import MOMENTS
from polygon.topics.shaft.problem import Shaft
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def find_whirling(page: Calculation, shaft: Shaft) -> None:
    """The moments of the weight are on the page."""
    if len(shaft.loads) != 1:
        return
    (load,) = shaft.loads
    moments = [load.own(moment) for moment in MOMENTS[shaft.supports]]
    greatest = max(moments, key=lambda moment: float(f"{float(page[moment]):.9g}"))  # of equals, the first
    in_proportion = r.MOMENT_OF_WHIRL.where({r.MOMENT: greatest, r.DEFLECTION: load.own(r.DEFLECTION)})
    if r.SPEED in page or r.SPEED_RATIO in page:
        _find_whirl(page, in_proportion)
    if r.DIAMETER in page and not shaft.has_own_mass:
        _find_static_stress(page, greatest)
    if r.ALLOWED_STRESS in page:
        _find_unsafe_speeds(page, in_proportion)


def _find_whirl(page: Calculation, in_proportion: Relation) -> None:
    page.step("The shaft bows until its stiffness balances the centrifugal force of the mass.")
    if r.SPEED in page:
        page.find(r.SPEED_RATIO, r.RATIO_OF_SPEEDS)
    if abs(float(page[r.SPEED_RATIO]) - 1) < 1e-6:
        raise CaseError("at the critical speed the whirl has no limit; give another speed", "speed")
    page.find(r.WHIRL, r.RADIUS_OF_WHIRL)
    page.find(r.WHIRL_FORCE, r.FORCE_OF_WHIRL)
    if r.DIAMETER in page:
        page.step("The whirl bends the shaft as the weight does, in the ratio of their deflections.")
        page.find(r.WHIRL_MOMENT, in_proportion)
        page.find(r.STRESS, r.BENDING_STRESS)


def _find_static_stress(page: Calculation, moment: Quantity) -> None:
    page.step("If the shaft is level, the weight itself bends it.")
    page.find(r.STATIC_STRESS, r.BENDING_STRESS.where({r.STRESS: r.STATIC_STRESS, r.WHIRL_MOMENT: moment}))
    if r.STRESS in page:
        page.find(r.TOTAL_STRESS, r.STRESSES_ADDED)


def _find_unsafe_speeds(page: Calculation, in_proportion: Relation) -> None:
    page.step("Find the whirl that makes the stress allowed. Moments are in the ratio of the deflections.")
    allowed = {r.WHIRL_MOMENT: r.ALLOWED_MOMENT}
    page.find(r.ALLOWED_MOMENT, r.BENDING_STRESS.where(allowed | {r.STRESS: r.ALLOWED_STRESS}))
    page.find(r.ALLOWED_WHIRL, in_proportion.where(allowed | {r.WHIRL: r.ALLOWED_WHIRL}))

    page.step("The whirl is greater than this between a speed below the whirling speed and one above it.")
    page.find(r.UNSAFE_FROM, r.BELOW_CRITICAL)
    if float(page[r.ALLOWED_WHIRL]) > float(page[r.ECCENTRICITY]):
        page.find(r.UNSAFE_TO, r.ABOVE_CRITICAL)
