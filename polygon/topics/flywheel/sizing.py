"""The arithmetic of the flywheel itself, which follows however the fluctuation of energy was found."""

from __future__ import annotations

from collections.abc import Mapping

from polygon.basics.errors import CaseError
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.problem import Duty
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_WOULD_STOP = "the flywheel would stop, for it holds less energy than is taken; make it larger or faster"
_STORES = "The flywheel stores the fluctuation of energy as it goes from its least speed to its greatest."
_SPEEDS = (r.SPEED, r.LOW_SPEED, r.HIGH_SPEED)
_KINETIC_ENERGIES = {
    r.SPEED: r.KINETIC,
    r.HIGH_SPEED: r.HIGH_KINETIC,
    r.LOW_SPEED: r.LOW_KINETIC,
    r.OTHER_SPEED: r.OTHER_KINETIC,
}
_ACCELERATIONS = {
    r.GREATEST_EXCESS: r.GREATEST_ACCELERATION,
    r.EXCESS: r.ACCELERATION,
    r.MOST_EXCESS: r.MOST_ACCELERATION,
    r.MOST_LACK: r.MOST_RETARDATION,
}


def find_flywheel(page: Calculation, duty: Duty) -> None:
    """Of the fluctuation of energy, the flywheel and the speeds, the one that is not known; and all that follows."""
    find_speeds(page)
    _find_power(page, duty)
    find_inertia(page)
    if r.SPEED not in page:
        _find_rim_velocity(page)
    has_range = r.FLUCTUATION in page and r.SPEED in page
    if r.INERTIA in page and r.ENERGY in page and any(speed in page for speed in _SPEEDS):
        _find_fluctuation(page)
        _find_power(page, duty)
    elif r.INERTIA in page and has_range:
        page.step("The flywheel gains kinetic energy as it goes from its least speed to its greatest.")
        has_limits = r.LOW_SPEED in page and r.HIGH_SPEED in page
        page.find(r.ENERGY, r.KINETIC_ENERGY if has_limits else r.ENERGY_STORED)
    elif r.ENERGY in page and has_range:
        page.step(_STORES)
        page.find(r.INERTIA, r.ENERGY_STORED)
    elif r.ENERGY in page and r.RIM_VELOCITY in page:
        _find_from_rim_velocity(page)
    _find_coefficient(page)
    _find_limits(page)
    if r.INERTIA in page:
        _find_accelerations(page)
        find_kinetic_energies(page, _KINETIC_ENERGIES)
    find_size(page)


def with_losses(page: Calculation, relation: Relation) -> Relation:
    return relation if r.EFFICIENCY in page else relation.where({r.EFFICIENCY: 1})


def find_inertia(page: Calculation) -> None:
    """If the flywheel is given."""
    if r.OUTER_RADIUS in page:
        page.step("The flywheel is a uniform disc.")
        page.find(r.GYRATION, _for_disc(page, r.GYRATION_OF_DISC))
        if r.DISC_THICKNESS in page:
            page.find(r.MASS, _for_disc(page, r.MASS_OF_DISC))
    if r.MASS in page and r.GYRATION in page:
        page.step("The flywheel's mass acts at its radius of gyration.")
        page.find(r.INERTIA, r.MOMENT_OF_INERTIA)


def _for_disc(page: Calculation, relation: Relation) -> Relation:
    return relation if r.INNER_RADIUS in page else relation.where({r.INNER_RADIUS: 0})


def find_kinetic_energies(page: Calculation, at_speeds: Mapping[Quantity, Quantity]) -> None:
    page.step("Find the kinetic energy of the flywheel.")
    for speed, energy in at_speeds.items():
        if speed in page:
            page.find(energy, r.ENERGY_OF_ROTATION.where({r.SPEED: speed, r.KINETIC: energy}))


def find_speeds(page: Calculation) -> None:
    """The mean speed and its fluctuation, if the data fix them."""
    if r.EITHER_SIDE in page and r.FLUCTUATION not in page:
        page.step("The speed varies both above and below the mean.")
        page.find(r.FLUCTUATION, r.BOTH_SIDES)
    missing = [speed for speed in (r.SPEED, r.LOW_SPEED, r.HIGH_SPEED) if speed not in page]
    if r.FLUCTUATION not in page and len(missing) == 1:
        page.step("The mean speed lies halfway between the greatest and the least.")
        page.find(missing[0], r.MEAN_SPEED)
        page.find(r.FLUCTUATION, r.RANGE_OF_SPEED)
    elif r.FLUCTUATION in page and r.SPEED in missing and len(missing) == 2:
        page.step("Half of the fluctuation lies on each side of the mean speed.")
        page.find(r.SPEED, r.BELOW_MEAN if r.LOW_SPEED in page else r.ABOVE_MEAN)


def _find_power(page: Calculation, duty: Duty) -> None:
    """The power from the mean torque, or the other way about."""
    if r.SPEED not in page or duty.is_press:
        return
    if r.MEAN_TORQUE in page and r.POWER not in page:
        page.step("The mean torque acts at the mean speed.")
        is_motor = duty.drive is None and r.EFFICIENCY in page
        page.find(r.POWER, r.POWER_OF_MOTOR if is_motor else with_losses(page, r.POWER_OF_MEAN))
    elif r.POWER in page and r.MEAN_TORQUE not in page:
        page.step("The mean torque gives the power at the mean speed.")
        page.find(r.MEAN_TORQUE, with_losses(page, r.POWER_OF_MEAN))
        if r.WORK not in page:
            page.find(r.WORK, r.WORK_OF_MEAN)


def _find_coefficient(page: Calculation) -> None:
    if r.COEFFICIENT in page or r.WORK not in page or r.ENERGY not in page:
        return
    if abs(float(page[r.WORK])) > 1e-6 * float(page[r.ENERGY]):
        page.step("Compare the fluctuation of energy with the work in a cycle.")
        page.find(r.COEFFICIENT, r.SHARE_OF_WORK)


def _find_from_rim_velocity(page: Calculation) -> None:
    if (r.MASS in page) == (r.FLUCTUATION in page):
        return
    page.step("The rim stores the fluctuation of energy, with all its mass moving at its mean velocity.")
    relation = r.ENERGY_OF_RIM if r.RIM_SHARE in page else r.ENERGY_OF_RIM.where({r.RIM_SHARE: 1})
    page.find(r.FLUCTUATION if r.MASS in page else r.MASS, relation, otherwise=CaseError(_WOULD_STOP, "flywheel"))


def _find_fluctuation(page: Calculation) -> None:
    would_stop = CaseError(_WOULD_STOP, "flywheel")
    page.step(_STORES)
    if r.SPEED in page:
        page.find(r.FLUCTUATION, r.ENERGY_STORED, otherwise=would_stop)
        return
    page.find(r.HIGH_SPEED if r.LOW_SPEED in page else r.LOW_SPEED, r.KINETIC_ENERGY, otherwise=would_stop)
    find_speeds(page)


def _find_limits(page: Calculation) -> None:
    if r.SPEED not in page or r.FLUCTUATION not in page or (r.LOW_SPEED in page and r.HIGH_SPEED in page):
        return
    page.step("Half of the fluctuation lies on each side of the mean speed.")
    if r.HIGH_SPEED not in page:
        page.find(r.HIGH_SPEED, r.ABOVE_MEAN)
    if r.LOW_SPEED not in page:
        page.find(r.LOW_SPEED, r.BELOW_MEAN)


def _find_accelerations(page: Calculation) -> None:
    if r.GREATEST_EXCESS not in page:
        return
    page.step("The excess of the drive over the load accelerates the flywheel.")
    for excess, acceleration in _ACCELERATIONS.items():
        if excess in page:
            page.find(acceleration, r.TURNING.where({r.EXCESS: excess, r.ACCELERATION: acceleration}))


def find_size(page: Calculation) -> None:
    if r.STRESS in page or r.RIM_VELOCITY in page:
        _find_diameter(page)
        if r.INERTIA in page and r.RADIUS in page:
            _find_rim(page, r.RADIUS)
    elif r.INERTIA not in page:
        return
    elif r.OUTER_RADIUS in page:
        _find_disc(page)
    elif r.GYRATION in page:
        _find_rim(page, r.GYRATION)
        _find_stress(page)
    elif r.MASS in page:
        page.step("The flywheel's mass acts at its radius of gyration.")
        page.find(r.GYRATION, r.MOMENT_OF_INERTIA)


def _find_rim_velocity(page: Calculation) -> None:
    if r.STRESS in page and r.RIM_VELOCITY not in page:
        page.step("The hoop stress limits the velocity of the rim.")
        page.find(r.RIM_VELOCITY, r.HOOP_STRESS)


def _find_diameter(page: Calculation) -> None:
    _find_rim_velocity(page)
    if r.SPEED in page:
        page.step("The velocity of the rim fixes its diameter.")
        page.find(r.DIAMETER, r.SPEED_OF_RIM)
        page.find(r.RADIUS, r.HALF_DIAMETER)


def _find_disc(page: Calculation) -> None:
    _find_mass(page, r.GYRATION)
    if r.DENSITY in page and r.DISC_THICKNESS not in page:
        page.step("The disc has that mass.")
        page.find(r.DISC_THICKNESS, _for_disc(page, r.MASS_OF_DISC))


def _find_stress(page: Calculation) -> None:
    if r.DENSITY in page and r.SPEED in page:
        page.step("The velocity of the rim fixes its hoop stress.")
        page.find(r.RIM_VELOCITY, r.VELOCITY_AT_RADIUS)
        page.find(r.STRESS, r.HOOP_STRESS)


def _find_rim(page: Calculation, radius: Quantity) -> None:
    mass = _find_mass(page, radius)
    if r.DENSITY in page:
        page.step("The rim is a ring of that mass.")
        page.find(r.SECTION, r.MASS_OF_RING.where({r.RIM_MASS: mass, r.RADIUS: radius}))
    if r.WIDTH_RATIO in page:
        page.find(r.THICKNESS, r.RECTANGLE)
        page.find(r.WIDTH, r.PROPORTION)


def _find_mass(page: Calculation, radius: Quantity) -> Quantity:
    """Returns the quantity that is the rim's mass."""
    if r.MASS in page and radius == r.GYRATION and r.RIM_SHARE not in page:
        return r.MASS
    mass = r.RIM_MASS if r.MASS in page else r.MASS
    relation = r.INERTIA_OF_RIM.where({r.RIM_MASS: mass, r.RADIUS: radius})
    if r.RIM_SHARE in page:
        page.step("Find the mass of the rim alone, which gives its share of the inertia.")
        page.find(mass.but(words=r.RIM_MASS.words), relation)
        return mass
    if radius == r.GYRATION:
        page.step("The flywheel's mass acts at its radius of gyration.")
    else:
        page.step("Take all the mass to be in the rim, at its mean radius.")
    page.find(mass, relation.where({r.RIM_SHARE: 1}))
    return mass
