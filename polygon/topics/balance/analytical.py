"""Balancing by calculation: the book's sums where one mass closes a polygon, and a root of them where none does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.notation import listing
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import (
    complete_size,
    factors,
    find_couple,
    find_direction,
    find_force,
    find_mrl,
    find_tied_angles,
    find_tied_planes,
    force_side,
)
from polygon.topics.balance.equations import Root
from polygon.topics.balance.naming import PRIME, Names
from polygon.topics.balance.problem import Mass, Place, same_plane
from polygon.topics.balance.sums import Sides, find_at_speed, find_resultant, find_way, resolve
from polygon.topics.balance.table import called, reference_words, state_rotor, tabulate
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_ROOT = "a root of the equations of balance"


def calculate(names: Names, root: Root) -> Calculation:
    page = Calculation()
    state_rotor(page, names)
    find_unknowns(page, names, root)
    _find_unbalance(page, names)
    return page


def sides_of(page: Calculation, names: Names, about: Place | None, but: Mass | None = None) -> Sides:
    """Those of the force polygon, or of the couple polygon about a plane."""
    masses = [mass for mass in _acting(names, about) if mass is not but]
    which = "all" if but is None else "known"
    if about is None:
        return Sides(f"{which} forces", names.any_mr, [(names.mr(mass), names.angle(mass)) for mass in masses])
    for mass in masses:
        find_mrl(page, names, mass, about)
    each = [(names.mrl(mass, about), names.angle(mass)) for mass in masses]
    return Sides(f"{which} couples about {about.name}", names.any_mrl, each, prime=PRIME)


def _acting(names: Names, about: Place | None) -> list[Mass]:
    return [mass for mass in names.rotor.masses if about is None or not same_plane(mass, about)]


def _what(about: Place | None) -> str:
    if about is None:
        return "forces"
    return f"couples about {called(about.name)}"


# The unknowns


def find_unknowns(page: Calculation, names: Names, root: Root) -> None:
    rotor = names.rotor
    if not rotor.unknowns:
        return
    polygons: list[Place | None] = [None]
    if rotor.balances_couples:
        polygons.append(names.reference)
    if rotor.couples_first:
        polygons.reverse()
    checks = []
    for about in polygons:
        if mass := _closing_mass(page, names, about):
            _cancel_resultant(page, names, about, mass)
        else:
            checks += _show_root(page, names, about, root)
    # Whichever is asked, the sums that bear it out are shown.
    for unknown in names.unknowns:
        page.report(unknown, page[unknown], using=[unknown, *checks])


def _open_masses(page: Calculation, names: Names, about: Place | None) -> list[Mass]:
    return [mass for mass in _acting(names, about) if names.mr(mass) not in page or names.angle(mass) not in page]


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


def _cancel_resultant(page: Calculation, names: Names, about: Place | None, mass: Mass) -> None:
    page.step(f"Resolve the known {_what(about)}. Their resultant is cancelled by {called(mass.name)}.")
    sides = sides_of(page, names, about, but=mass)
    resultant, way = sides.own(r.RESULTANT), sides.own(r.WAY)
    resolve(page, sides)
    find_resultant(page, sides.components, resultant)
    find_way(page, sides.components, way)

    signed = -resultant if mass.hole else resultant
    sign = mass.sign
    if about is None:
        cancels = r.FORCES_CANCEL.where({**factors(names, mass), r.RESULTANT: signed})
    else:
        arm = names.arm(mass, about)
        cancels = r.COUPLES_CANCEL.where({**factors(names, mass), r.ARM: arm, r.MRL: signed})
        if page[arm] < 0:
            sign = -sign
    page.find(names.sought(mass), cancels)
    if sign < 0:
        page.remark(f"The side for {called(mass.name)} is negative, so the mass lies along the resultant.", about=way)
    lies = r.OPPOSITE_WAY if sign > 0 else r.SAME_WAY
    find_direction(page, names.angle(mass), lies.where({r.ANGLE: names.angle(mass), r.WAY: way}))
    complete_size(page, names, mass)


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
    words = f"The {_what(about)} must add up to nil"
    if names.rotor.overdetermined:
        words += ", as nearly as the data allow"
    if not unknowns:
        return f"{words}."
    if len(unknowns) > 2:
        words += ", and so must the forces" if about else ", and so must the couples"
    return f"{words}. Solve numerically for {listing(each.symbol for each in unknowns)}, and check the sums."


def _size_at(page: Calculation, names: Names, mass: Mass, mr: float) -> float:
    if mass.sought_size == "mr":
        return mr
    stated = {each: page[each] for each in (names.mass(mass), names.radius(mass)) if each in page}
    return float(force_side(names, mass).value(names.sought(mass), {**stated, names.mr(mass): mr}))


# What is left


def _find_unbalance(page: Calculation, names: Names) -> None:
    rotor = names.rotor
    if rotor.bearings:
        _add_couples(page, names, rotor.bearings[0])
    elif rotor.has_residual and names.reference:
        _add_couples(page, names, names.reference)
    if rotor.bearings:
        _load_far_bearing(page, names)
    if rotor.bearings or not rotor.unknowns:
        forces = _add_forces(page, names)
        if rotor.bearings:
            _load_near_bearing(page, names, forces)


def _add_couples(page: Calculation, names: Names, about: Place) -> None:
    if about != names.reference:
        page.step(" ".join(reference_words(about)))
        tabulate(page, names, about)
    page.step(f"Resolve the {_what(about)}.")
    sides = sides_of(page, names, about)
    resolve(page, sides)
    find_resultant(page, sides.components, names.unbalanced_mrl(about))
    find_way(page, sides.components, names.couple_angle)
    find_couple(page, names.unbalanced_couple(about), names.unbalanced_mrl(about))


def _add_forces(page: Calculation, names: Names) -> Sides:
    sides = sides_of(page, names, None)
    if sides.components[0] in page:
        return sides
    if names.rotor.unknowns:
        sides = replace(sides, below="all")  # H and V are those of the known masses
    page.step("Resolve the forces.")
    resolve(page, sides)
    if not names.rotor.unknowns:
        find_resultant(page, sides.components, names.unbalanced_mr)
        find_way(page, sides.components, names.force_angle)
        find_force(page, names.unbalanced_force, names.unbalanced_mr)
    return sides


def _load_far_bearing(page: Calculation, names: Names) -> None:
    near, far = names.rotor.bearings
    page.step(f"Only {far.name} can resist this couple.")
    swaps = {r.FORCE: names.load(far), r.MRL: names.unbalanced_mrl(near), r.ARM: names.arm(far, near)}
    page.find(names.load(far), r.FAR_LOAD.where(swaps))
    lies = r.SAME_WAY if page[names.arm(far, near)] > 0 else r.OPPOSITE_WAY
    angle = names.load(far).angle
    find_direction(page, angle, lies.where({r.ANGLE: angle, r.WAY: names.couple_angle}))


def _load_near_bearing(page: Calculation, names: Names, forces: Sides) -> None:
    near, far = names.rotor.bearings
    page.step(f"What {far.name} leaves of the forces falls on {near.name}.")
    couples = sides_of(page, names, near)
    shares = [
        general.of(near.name, below=near.label, words=f"{words} share of {near.name}", size=names.largest)
        for general, words in ((r.HORIZONTAL, "Horizontal"), (r.VERTICAL, "Vertical"))
    ]
    for share, force, couple in zip(shares, forces.components, couples.components, strict=True):
        swaps = {r.NEAR_SHARE: share, r.HORIZONTAL: force, r.MRL: couple, r.ARM: names.arm(far, near)}
        page.find(share, r.NEAR_BEARING.where(swaps))
    find_at_speed(page, shares, names.load(near))
    find_way(page, shares, names.load(near).angle)
