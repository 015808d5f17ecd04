"""By calculation, once the masses are known: what is left unbalanced, and the loads that it puts on the bearings."""

from __future__ import annotations

from dataclasses import replace

from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import find_couple, find_direction, find_force
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Place
from polygon.topics.balance.sums import Sides, find_at_speed, find_resultant, find_way, resolve, sides_of
from polygon.topics.balance.table import polygon_words, reference_words, tabulate
from polygon.working.calculation import Calculation


def find_unbalance(page: Calculation, names: Names) -> None:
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


def _whose(names: Names) -> str:
    return ", as they are before balancing" if names.is_initial else ""


def _add_couples(page: Calculation, names: Names, about: Place) -> None:
    if about != names.reference:
        page.step(" ".join(reference_words(about)))
        tabulate(page, names, about)
    page.step(f"Resolve the {polygon_words(about)}{_whose(names)}.")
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
    page.step(f"Resolve the forces{_whose(names)}.")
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
        general.of(names.stage + near.name, below=near.label, words=f"{words} share of {near.name}", size=names.largest)
        for general, words in ((r.HORIZONTAL, "Horizontal"), (r.VERTICAL, "Vertical"))
    ]
    for share, force, couple in zip(shares, forces.components, couples.components, strict=True):
        swaps = {r.NEAR_SHARE: share, r.HORIZONTAL: force, r.MRL: couple, r.ARM: names.arm(far, near)}
        page.find(share, r.NEAR_BEARING.where(swaps))
    find_at_speed(page, shares, names.load(near))
    find_way(page, shares, names.load(near).angle)
