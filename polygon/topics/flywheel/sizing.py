"""The arithmetic of the flywheel itself, which follows however the fluctuation of energy was found."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.topics.flywheel import relations as r
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_WOULD_STOP = "the flywheel would stop, for it holds less energy than is taken; make it larger or faster"
_STORES = "The flywheel stores the fluctuation of energy as it goes from its least speed to its greatest."


def find_flywheel(page: Calculation) -> None:
    """The flywheel from the speeds or the speeds from the flywheel, and all that follows."""
    find_speeds(page)
    _find_power(page)
    if r.COEFFICIENT not in page and r.WORK in page and abs(float(page[r.WORK])) > 1e-6 * float(page[r.ENERGY]):
        page.step("Compare the fluctuation of energy with the work in a cycle.")
        page.find(r.COEFFICIENT, r.SHARE_OF_WORK)
    if r.MASS in page and r.GYRATION in page:
        page.step("The flywheel's mass acts at its radius of gyration.")
        page.find(r.INERTIA, r.MOMENT_OF_INERTIA)

    if r.INERTIA in page:
        _find_fluctuation(page)
        _find_power(page)
    elif r.FLUCTUATION in page and r.SPEED in page:
        page.step(_STORES)
        page.find(r.INERTIA, r.ENERGY_STORED)
    else:
        return
    _find_limits(page)
    _find_accelerations(page)
    _find_size(page)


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


def _find_power(page: Calculation) -> None:
    if r.MEAN_TORQUE in page and r.SPEED in page and r.POWER not in page:
        page.step("The mean torque acts at the mean speed.")
        page.find(r.POWER, r.POWER_OF_MEAN)


def _find_fluctuation(page: Calculation) -> None:
    would_stop = CaseError(_WOULD_STOP, "flywheel")
    page.step(_STORES)
    if r.SPEED in page:
        page.find(r.FLUCTUATION, r.ENERGY_STORED, otherwise=would_stop)
        return
    page.find(r.HIGH_SPEED if r.LOW_SPEED in page else r.LOW_SPEED, r.KINETIC_ENERGY, otherwise=would_stop)
    find_speeds(page)


def _find_limits(page: Calculation) -> None:
    if r.LOW_SPEED in page and r.HIGH_SPEED in page:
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
    greatest = r.TURNING.where({r.EXCESS: r.GREATEST_EXCESS, r.ACCELERATION: r.GREATEST_ACCELERATION})
    page.find(r.GREATEST_ACCELERATION, greatest)
    if r.EXCESS in page:
        page.find(r.ACCELERATION, r.TURNING)


def _find_size(page: Calculation) -> None:
    if r.STRESS in page:
        page.step("The hoop stress limits the velocity of the rim, and so its diameter.")
        page.find(r.RIM_VELOCITY, r.HOOP_STRESS)
        page.find(r.DIAMETER, r.SPEED_OF_RIM)
        page.find(r.RADIUS, r.HALF_DIAMETER)
        _find_rim(page, r.RADIUS)
    elif r.GYRATION in page:
        _find_rim(page, r.GYRATION)
    elif r.MASS in page:
        page.step("The flywheel's mass acts at its radius of gyration.")
        page.find(r.GYRATION, r.MOMENT_OF_INERTIA)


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
