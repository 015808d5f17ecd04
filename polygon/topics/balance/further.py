"""What follows from the answers by arithmetic: x and y parts, reactions, loads with the weight, and a disc's size."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import find_direction
from polygon.topics.balance.naming import Names, parts_of
from polygon.topics.balance.problem import Mass, Station
from polygon.working.calculation import Calculation
from polygon.working.functions import size
from polygon.working.quantities import GRAVITY


def find_further(page: Calculation, names: Names) -> None:
    """As far as this page has what they come from."""
    for mass in names.rotor.masses:
        if mass.plate:
            _size_disc(page, names, mass)
    bearings = [bearing for bearing in names.rotor.bearings if names.load(bearing) in page]
    for bearing in bearings:
        _find_reaction(page, names, bearing)
    if bearings and names.rotor.has_every_mass:
        _add_weight(page, names)
    vectors = [(vector, angle) for vector, angle in names.vectors if vector in page]
    if vectors:
        page.step("Resolve along x, which is at 0°, and along y, at 90°.")
    for vector, angle in vectors:
        across, upward = parts_of(vector)
        page.find(across, r.X_PART.where({r.HORIZONTAL: across, r.RESULTANT: vector, r.WAY: angle}))
        page.find(upward, r.Y_PART.where({r.VERTICAL: upward, r.RESULTANT: vector, r.WAY: angle}))


def _size_disc(page: Calculation, names: Names, mass: Mass) -> None:
    assert mass.plate
    thickness, density = r.THICKNESS.of(mass.name), r.DENSITY.of(mass.name)
    page.take({thickness: mass.plate.thickness, density: mass.plate.density})
    page.step(f"The {'hole' if mass.hole else 'disc'} {mass.name} is round.")
    own = size(names.mass(mass)) if mass.hole else names.mass(mass)
    swaps = {r.MASS: own, r.DISC_DIAMETER: names.disc(mass), r.THICKNESS: thickness, r.DENSITY: density}
    page.find(names.disc(mass), r.MASS_OF_DISC.where(swaps))


def _find_reaction(page: Calculation, names: Names, bearing: Station) -> None:
    load, reaction = names.load(bearing), names.reaction(bearing)
    page.step(f"The reaction of {bearing.name} on the shaft is equal and opposite to the load on it.")
    page.find(reaction, r.REACTS.where({r.REACTION: reaction, r.FORCE: load}))
    find_direction(page, reaction.angle, r.OPPOSITE_WAY.where({r.ANGLE: reaction.angle, r.WAY: load.angle}))


def _add_weight(page: Calculation, names: Names) -> None:
    near, far = names.rotor.bearings
    page.given(GRAVITY, names.units.gravity)
    members = [
        {r.MASS: names.mass(mass).but(symbol=symbol("m", mass.name)), r.ARM: names.arm(mass, near)}
        for mass in names.rotor.masses
    ]
    on_near, on_far = (names.on_bearing(r.STATIC, bearing) for bearing in (near, far))
    page.step(f"The bearings also carry the weights. Take moments about {near.name}, with downward loads positive.")
    page.find(on_far, r.WEIGHT_ON_FAR.where({r.STATIC: on_far, r.SPAN: names.arm(far, near)}).over(members))
    page.find(on_near, r.WEIGHT_ON_NEAR.where({r.STATIC: on_near, r.OTHER_STATIC: on_far}).over(members))

    page.step("Once in each turn the rotating load points straight down, and once straight up.")
    for bearing in (near, far):
        swaps = {r.STATIC: names.on_bearing(r.STATIC, bearing), r.FORCE: names.load(bearing)}
        for general, relation in ((r.GREATEST, r.POINTING_DOWN), (r.LEAST, r.POINTING_UP)):
            own = names.on_bearing(general, bearing)
            page.find(own, relation.where({**swaps, general: own}))
