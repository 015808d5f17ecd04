"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.topics.belt import relations as r
from polygon.topics.belt.problem import Belt
from polygon.working.calculation import Calculation
from polygon.working.relations import Relation

_TOO_FAST = "the centrifugal tension takes all that the belt can bear; run it more slowly"


def find_radii(page: Calculation, belt: Belt) -> None:
    page.take(belt.data)
    page.step("Work in radii.")
    for number, value in enumerate(belt.diameters, 1):
        diameter = r.DIAMETER.of(f"pulley {number}", below=str(number))
        radius = r.RADIUS.of(f"pulley {number}", below=str(number))
        page.given(diameter, value)
        page.find(radius, r.HALF_DIAMETER.where({r.DIAMETER: diameter, r.RADIUS: radius}))


def find_lap_and_length(page: Calculation, belt: Belt) -> None:
    page.step("The belt leaves each pulley square to its radius, so the slope of the runs gives the lap.")
    page.find(r.LAP, r.CROSSED_LAP if belt.crossed else r.OPEN_LAP)
    page.find(r.LENGTH, r.CROSSED_LENGTH if belt.crossed else r.OPEN_LENGTH)


def find_tensions(page: Calculation) -> None:
    page.step("The belt is about to slip on the pulley with the least lap.")
    page.find(r.VELOCITY, r.RIM_VELOCITY)
    page.find(r.RATIO, r.GROOVE_GRIP if r.GROOVE in page else r.FLAT_GRIP)
    if r.POWER in page:
        page.find(r.TIGHT, r.POWER_BY_TIGHT_SIDE)
    if r.STRESS in page and r.WIDTH not in page:
        page.step("The section must bear the driving tension and the centrifugal tension together.")
        strength = r.STRENGTH_TO_SPARE if r.DENSITY in page else r.STRENGTH_TO_SPARE.where({r.DENSITY: 0})
        page.find(r.WIDTH, strength, otherwise=CaseError(_TOO_FAST, "speed"))
    _find_centrifugal(page)

    page.step("Find the tensions, and what follows from them.")
    if r.TIGHT not in page:
        _find_tight_side(page)
    page.find(r.SLACK, r.TENSION_RATIO)
    if r.POWER not in page:
        page.find(r.POWER, r.POWER_CARRIED)
    if r.INITIAL not in page:
        page.find(r.INITIAL, _allowing_for_mass(page, r.MEAN_TENSION))
    if r.CENTRIFUGAL in page:
        if r.GREATEST not in page:
            page.find(r.GREATEST, r.WHOLE_TENSION)
        # The section cancels, so a width that was found from the drawing has no part in this.
        by_stress = r.STRESS in page and r.DENSITY in page
        page.find(r.BEST_VELOCITY, r.GREATEST_POWER_BY_STRESS if by_stress else r.GREATEST_POWER)


def _find_centrifugal(page: Calculation) -> None:
    if r.DENSITY in page or r.LINE_MASS in page:
        page.step("The belt's own mass adds a tension that does no driving.")
    if r.DENSITY in page:
        page.find(r.LINE_MASS, r.MASS_OF_SECTION)
    if r.LINE_MASS in page:
        page.find(r.CENTRIFUGAL, r.CENTRIFUGAL_TENSION)


def _find_tight_side(page: Calculation) -> None:
    if r.INITIAL in page:
        relation = r.MEAN_BY_TIGHT_SIDE
    else:
        relation = r.WHOLE_TENSION
        if r.GREATEST not in page:
            page.find(r.GREATEST, r.STRENGTH)
    page.find(r.TIGHT, _allowing_for_mass(page, relation), otherwise=CaseError(_TOO_FAST, "speed"))


def _allowing_for_mass(page: Calculation, relation: Relation) -> Relation:
    """A belt whose mass is not given has no centrifugal term."""
    if r.CENTRIFUGAL in page:
        return relation
    return relation.where({r.CENTRIFUGAL: 0})
