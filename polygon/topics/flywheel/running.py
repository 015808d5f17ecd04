"""A flywheel that runs up or down under steady torques."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from polygon.basics.errors import CaseError
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.sizing import find_inertia, find_kinetic_energies, find_size
from polygon.working.calculation import Calculation, Data
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_TOO_FAR = "the flywheel would reach rest before the run is over; check the torque, the speed, and the time or turns"


def find_run(page: Calculation, data: Data) -> None:
    find_motion(page, data)
    find_energies(page)


def is_slowing(data: Data) -> bool:
    return data.get(r.DRIVE, 0.0) < data.get(r.RESISTANCE, 0.0)


def has_torque(data: Data) -> bool:
    """Without one, the case does not say whether the speed rises or falls."""
    return r.DRIVE in data or r.RESISTANCE in data


def _in_own_words(data: Data) -> dict[Quantity, Quantity]:
    low, high = r.LOW_SPEED.but(low=0.0), r.HIGH_SPEED
    rate = "Rate of change of speed"
    start, end = {"symbol": "ω_1", "words": "Speed at the start"}, {"symbol": "ω_2", "words": "Speed reached"}
    if is_slowing(data):
        high, low, rate = high.but(**start), low.but(**end), "Angular retardation"
    elif has_torque(data):
        low, high, rate = low.but(**start), high.but(**end), "Angular acceleration"
    return {each: each for each in (low, high, r.ACCELERATION.but(words=rate))}


def find_motion(page: Calculation, data: Data, leaving: Collection[Quantity] = ()) -> None:
    """Use each law in turn that lacks only one quantity, until none is left."""
    own = _in_own_words(data)
    page.take({own.get(quantity, quantity): value for quantity, value in data.items()})
    find_inertia(page)
    torque = _find_net_torque(page)
    laws = {
        r.TURNING.where({r.EXCESS: torque}): "The net torque changes the speed at a steady rate.",
        r.SPEED_GAINED: "The speed changes evenly with time.",
        r.TURNS_MADE: "The flywheel turns as far as it would at the mean of the two speeds.",
        r.SQUARES_OF_SPEEDS: "The square of the speed changes evenly with the angle turned.",
    }
    too_far = CaseError(_TOO_FAR, "time" if r.TIME in page else "turns")
    while True:
        lacking = {law: [each for each in law.quantities if each not in page] for law in laws}
        usable = [law for law in laws if len(lacking[law]) == 1 and lacking[law][0] not in leaving]
        if not usable:
            return
        law = usable[0]
        (wanted,) = lacking[law]
        page.step(laws[law])
        page.find(own.get(wanted, wanted), _worded(law, own), otherwise=too_far)
        if wanted in (r.LOW_SPEED, r.HIGH_SPEED) and float(page[r.LOW_SPEED]) >= float(page[r.HIGH_SPEED]):
            raise CaseError("the least speed would not be below the greatest; check the time and the turns", "turns")


def _worded(law: Relation, own: Mapping[Quantity, Quantity]) -> Relation:
    return law.where({each: own[each] for each in law.quantities if each in own})


def _find_net_torque(page: Calculation) -> Quantity:
    if r.DRIVE in page and r.RESISTANCE in page:
        page.step("The load opposes the drive.")
        page.find(r.NET_TORQUE, r.TORQUES_OPPOSED)
        return r.NET_TORQUE
    return next((torque for torque in (r.DRIVE, r.RESISTANCE) if torque in page), r.NET_TORQUE)


def find_energies(page: Calculation) -> None:
    own = {quantity: quantity for quantity in page.quantities.values()}
    if r.INERTIA in page:
        energies = {r.HIGH_SPEED: r.KINETIC, r.LOW_SPEED: r.LOW_KINETIC, r.OTHER_SPEED: r.OTHER_KINETIC}
        at_speeds = {own[speed]: _at(energy, own[speed]) for speed, energy in energies.items() if speed in page}
        find_kinetic_energies(page, at_speeds)
        if r.LOW_SPEED in page and r.HIGH_SPEED in page:
            page.find(r.ENERGY.but(words="Change of kinetic energy"), _worded(r.KINETIC_ENERGY, own))
    find_size(page)


def _at(energy: Quantity, speed: Quantity) -> Quantity:
    words = f"Kinetic energy at the {speed.words.lower().removeprefix('speed at the ')}"
    return energy.but(symbol=speed.symbol.replace("ω", "E"), words=words)
