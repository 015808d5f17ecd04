"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

import math
from typing import Any

from polygon.basics.notation import symbol
from polygon.topics.balance import relations as r
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Mass, Place, is_at_zero
from polygon.working.calculation import Calculation
from polygon.working.expressions import ONE, ZERO, Expression
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation


def enter(page: Calculation, wanted: Quantity, relation: Relation) -> None:
    """Work out a cell of a table, which needs no line of its own."""
    steps = list(page.steps)
    page.find(wanted, relation)
    page.steps = steps


def copy(page: Calculation, wanted: Quantity, source: Quantity) -> None:
    page.report(wanted, page[source], using=[source])


def keep_within_a_turn(page: Calculation, angle: Quantity) -> None:
    """So that later lines have it as it is printed."""
    if turns := math.floor(float(page[angle]) / 360 + 1e-12):
        page.report(angle, page[angle] - 360 * turns, using=[angle])


def find_direction(page: Calculation, angle: Quantity, relation: Relation) -> None:
    page.find(angle, relation)
    keep_within_a_turn(page, angle)


# Sizes


def factors(names: Names, mass: Mass) -> dict[Quantity, Expression]:
    """What stands for m and r in a relation. If the case has neither, their product does."""
    if mass.mass is None and mass.radius is None:
        return {r.MASS: names.mr(mass), r.RADIUS: ONE}
    return {r.MASS: names.mass(mass), r.RADIUS: names.radius(mass)}


def force_side(names: Names, mass: Mass) -> Relation:
    return r.FORCE_SIDE.where({r.MR: names.mr(mass), r.MASS: names.mass(mass), r.RADIUS: names.radius(mass)})


def complete_size(page: Calculation, names: Names, mass: Mass) -> None:
    """What follows from the mass or the radius that has just been found."""
    if names.finds_weight(mass):
        page.given(GRAVITY, names.units.gravity, listed=False)
        as_mass = names.mass(mass).but(symbol=symbol("m", mass.name))
        page.find(names.weight(mass), r.WEIGHT_OF_MASS.where({r.WEIGHT: names.weight(mass), r.MASS: as_mass}))
    if names.mr(mass) not in page:
        page.find(names.mr(mass), force_side(names, mass))


# Masses that are placed from one another


def angle_offset(mass: Mass) -> Quantity:
    return r.ANGLE_OFFSET.of(mass.name)


def plane_offset(place: Place) -> Quantity:
    return r.PLANE_OFFSET.of(place.name)


def find_tied_angles(page: Calculation, names: Names, known: Mass) -> None:
    """From the angle of one mass, those of all that turn with it."""
    base = names.rotor[known.angle.base or known.name]
    for mass in (known, *names.rotor.masses):
        if mass is base or mass.angle.base != base.name:
            continue
        own, first = names.angle(mass), names.angle(base)
        tie = r.TIED_ANGLE.where({r.ANGLE: own, r.BASE_ANGLE: first, r.ANGLE_OFFSET: angle_offset(mass)})
        for angle in (first, own):
            if angle not in page:
                find_direction(page, angle, tie)


def find_tied_planes(page: Calculation, names: Names, known: Mass) -> None:
    """From the plane of one mass, those of all that move with it."""
    base = names.rotor[known.plane.base or known.name]
    for mass in (known, *names.rotor.masses):
        if mass is base or mass.plane.base != base.name:
            continue
        own, first = names.plane(mass), names.plane(base)
        tie = r.TIED_PLANE.where({r.PLANE: own, r.BASE_PLANE: first, r.PLANE_OFFSET: plane_offset(mass)})
        for plane in (first, own):
            if plane not in page:
                page.find(plane, tie)


# Couples


def between_planes(names: Names, place: Place, about: Place) -> Relation:
    planes = {
        general: ZERO if is_at_zero(each) else names.plane(each)
        for general, each in ((r.PLANE, place), (r.BASE_PLANE, about))
    }
    if is_at_zero(place) and is_at_zero(about):
        planes[r.PLANE] = names.plane(place)
    return r.DISTANCE.where({r.ARM: names.arm(place, about), **planes})


def distance(page: Calculation, names: Names, place: Place, about: Place) -> Relation | None:
    """The relation that gives the distance of one plane from another, if that is known yet."""
    if names.plane(place) in page and names.plane(about) in page:
        return between_planes(names, place, about)
    if place.plane.base != about.plane.base:
        return None
    offsets = {r.PLANE: plane_offset(place), r.BASE_PLANE: plane_offset(about)}
    return r.DISTANCE.where({r.ARM: names.arm(place, about), **offsets})


def couple_side(names: Names, mass: Mass, about: Place) -> Relation:
    return r.COUPLE_SIDE.where({r.MRL: names.mrl(mass, about), r.MR: names.mr(mass), r.ARM: names.arm(mass, about)})


def find_arm(page: Calculation, names: Names, place: Place, about: Place) -> None:
    if names.arm(place, about) not in page:
        relation = distance(page, names, place, about)
        assert relation is not None
        page.find(names.arm(place, about), relation)


def find_mrl(page: Calculation, names: Names, mass: Mass, about: Place) -> Any:
    """From the table; or by a line, if it holds something that has been found since."""
    if names.mrl(mass, about) not in page:
        find_arm(page, names, mass, about)
        page.find(names.mrl(mass, about), couple_side(names, mass, about))
    return page[names.mrl(mass, about)]


# Forces


def find_force(page: Calculation, force: Quantity, mr: Quantity) -> None:
    if r.SPEED in page:
        page.find(force, r.CENTRIFUGAL_FORCE.where({r.FORCE: force, r.MR: mr}))


def find_couple(page: Calculation, couple: Quantity, mrl: Quantity) -> None:
    if r.SPEED in page and mrl.dimension is r.MRL.dimension:
        page.find(couple, r.CENTRIFUGAL_COUPLE.where({r.COUPLE: couple, r.MRL: mrl}))
