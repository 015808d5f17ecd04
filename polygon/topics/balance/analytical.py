"""Balancing by calculation: polygon by polygon where that can be done, and by trial where it cannot."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from polygon.basics.errors import NoRouteError
from polygon.basics.notation import listing
from polygon.topics.balance.arithmetic import complete_size, find_tied_angles, find_tied_planes, force_side
from polygon.topics.balance.closing import Opening, cancel_resultant, close_by_calculation
from polygon.topics.balance.equations import Root, roots_of
from polygon.topics.balance.further import find_further
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Mass, Place
from polygon.topics.balance.shaking import find_unbalance
from polygon.topics.balance.sums import acting, resolve, sides_of
from polygon.topics.balance.table import polygon_words, state_rotor
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_ROOT = "the value, by trial, that closes the polygons"


def calculate(names: Names, wanted: Collection[str] = ()) -> list[Calculation]:
    """A page for each solution. With `wanted`, it stops as soon as it has those."""
    pages = find_unknowns(names, state_rotor)
    for page in pages:
        if not has_all(page, wanted):
            find_unbalance(page, names)
        if not has_all(page, wanted):
            find_further(page, names)
        if not has_all(page, wanted) and (initial := names.initial):
            find_unbalance(page, initial)
            find_further(page, initial)
    return pages


def has_all(page: Calculation, wanted: Collection[str]) -> bool:
    return bool(wanted) and all(name in page.results for name in wanted)


def find_unknowns(names: Names, opening: Opening) -> list[Calculation]:
    try:
        return close_by_calculation(names, opening)
    except NoRouteError:
        return [_by_trial(names, opening, root) for root in roots_of(names.rotor)]


def _by_trial(names: Names, opening: Opening, root: Root) -> Calculation:
    page, rotor = Calculation(), names.rotor
    opening(page, names)
    polygons: list[Place | None] = [None]
    if rotor.balances_couples:
        polygons.append(names.reference)
    if rotor.couples_first:
        polygons.reverse()
    checks = []
    for about in polygons:
        if mass := _closing_mass(page, names, about):
            cancel_resultant(page, names, about, mass)
        else:
            checks += _show_root(page, names, about, root)
    # Whichever is asked, the sums that bear it out are shown.
    for unknown in names.unknowns:
        page.report(unknown, page[unknown], using=[unknown, *checks])
    return page


def _open_masses(page: Calculation, names: Names, about: Place | None) -> list[Mass]:
    return [mass for mass in acting(names, about) if names.mr(mass) not in page or names.angle(mass) not in page]


def _closing_mass(page: Calculation, names: Names, about: Place | None) -> Mass | None:
    """The mass whose size and angle are all that this polygon lacks, if there is one."""
    masses, open_masses = names.rotor.masses, _open_masses(page, names, about)
    if len(open_masses) != 1:
        return None
    if about is not None and not all(names.plane(mass) in page for mass in masses):
        return None
    (mass,) = open_masses
    turning = [other for other in masses if other.angle.base == mass.name]
    if turning != [mass] or names.mr(mass) in page or names.angle(mass) in page:
        return None
    return mass


def _show_root(page: Calculation, names: Names, about: Place | None, root: Root) -> list[Quantity]:
    """Take this polygon's unknowns from the root, and return the sums that then vanish."""
    rotor = names.rotor
    open_masses = _open_masses(page, names, about)
    sized = [mass for mass in open_masses if names.mr(mass) not in page]
    bases = {mass.angle.base for mass in open_masses if names.angle(mass) not in page}
    turned = [mass for mass in rotor.masses if mass.name in bases]
    moved = [mass for mass in rotor.masses if mass.plane.base == mass.name and about is not None]
    unknowns = [*map(names.sought, sized), *map(names.angle, turned), *map(names.plane, moved)]
    page.step(_root_words(names, about, unknowns))

    for mass in sized:
        page.searched(names.sought(mass), _size_at(page, names, mass, root[mass.name].mr), _ROOT)
        complete_size(page, names, mass)
    for mass in turned:
        page.searched(names.angle(mass), root[mass.name].angle, _ROOT)
        find_tied_angles(page, names, mass)
    for mass in moved:
        page.searched(names.plane(mass), root[mass.name].plane, _ROOT)
        find_tied_planes(page, names, mass)
    sides = sides_of(page, names, about)
    resolve(page, sides)
    return sides.components


def _root_words(names: Names, about: Place | None, unknowns: Sequence[Quantity]) -> str:
    words = f"The {polygon_words(about)} must add up to nil"
    if names.rotor.overdetermined:
        words += ", as nearly as the data allow"
    if not unknowns:
        return f"{words}."
    if len(unknowns) > 2:
        words += ", and so must the forces" if about else ", and so must the couples"
    return f"{words}. Find {listing(each.symbol for each in unknowns)} by trial, and check the sums."


def _size_at(page: Calculation, names: Names, mass: Mass, mr: float) -> float:
    if mass.sought_size == "mr":
        return mr
    stated = {each: page[each] for each in (names.mass(mass), names.radius(mass)) if each in page}
    return float(force_side(names, mass).value(names.sought(mass), {**stated, names.mr(mass): mr}))
