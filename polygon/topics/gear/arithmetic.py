"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.topics.gear import relations as r
from polygon.topics.gear.problem import Gear
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# Across shafts at right angles, each part of the force on the mating gear is another part of that on this one.
_ON_THE_MATE = {
    "bevel": {r.MATE_TANGENTIAL: r.TANGENTIAL, r.MATE_RADIAL: r.AXIAL, r.MATE_AXIAL: r.RADIAL},
    "worm": {r.MATE_TANGENTIAL: r.AXIAL, r.MATE_RADIAL: r.RADIAL, r.MATE_AXIAL: r.TANGENTIAL},
}


def find_if_possible(page: Calculation, wanted: Quantity, relation: Relation) -> None:
    """Only if it is still unknown, and is all that the relation lacks."""
    if [quantity for quantity in relation.quantities if quantity not in page] == [wanted]:
        page.find(wanted, relation)


def find_load(page: Calculation, gear: Gear) -> None:
    """The tangential force, the torque and the power, as far as the data allow."""
    page.take(gear.data)
    _find_size(page, gear)
    page.step("Only the tangential force has a moment about the shaft, so it alone carries the load.")
    find_if_possible(page, r.SPEED, r.PITCH_LINE_VELOCITY)
    find_if_possible(page, r.TANGENTIAL, r.POWER_OF_FORCE)
    find_if_possible(page, r.TORQUE, r.POWER_OF_TORQUE)
    find_if_possible(page, r.TANGENTIAL, r.TORQUE_OF_TOOTH)
    find_if_possible(page, r.TORQUE, r.TORQUE_OF_TOOTH)
    find_if_possible(page, r.POWER, r.POWER_OF_TORQUE)
    find_if_possible(page, r.POWER, r.POWER_OF_FORCE)
    page.step("The pitch circle turns with the shaft.")
    find_if_possible(page, r.VELOCITY, r.PITCH_LINE_VELOCITY)
    find_if_possible(page, r.SLIDING, r.SLIDING_OF_THREAD)


def _find_size(page: Calculation, gear: Gear) -> None:
    page.step("Begin with the sizes of the gears.")
    find_if_possible(page, r.GEAR_RATIO, r.RATIO_OF_TEETH)
    find_if_possible(page, r.DIAMETER, r.SUM_OF_RADII)
    if gear.type == "bevel":
        find_if_possible(page, r.CONE, r.CONE_OF_RATIO)
    if r.FACE_WIDTH not in page:
        find_if_possible(page, r.DIAMETER, r.PITCH_DIAMETER)
        return
    find_if_possible(page, r.OUTER_DIAMETER, r.PITCH_DIAMETER.where({r.DIAMETER: r.OUTER_DIAMETER}))
    if r.CONE in page:
        page.step("The force is taken to act at the middle of the face.")
        too_wide = CaseError("the teeth would reach past the apex of the cone; make the face narrower", "face_width")
        if float(page.find(r.DIAMETER, r.MEAN_DIAMETER, too_wide)) <= float(page[r.OUTER_DIAMETER]) / 2:
            raise too_wide


def find_consequences(page: Calculation, gear: Gear) -> None:
    """For the shaft, and for the mating gear."""
    page.step("The tangential and the radial force both bend the shaft.")
    find_if_possible(page, r.SHAFT_LOAD, r.ACROSS_THE_SHAFT)

    page.step("The mating gear turns in the inverse ratio of the teeth, and takes the power that is passed on.")
    find_if_possible(page, r.MATE_SPEED, r.SPEED_OF_MATE)
    torque = r.TORQUE_OF_MATE if gear.type == "worm" else r.TORQUE_OF_MATE.where({r.EFFICIENCY: 1})
    find_if_possible(page, r.MATE_TORQUE, torque)

    if gear.type in _ON_THE_MATE:
        page.step("The mating gear bears an equal and opposite force. Its shaft is at right angles to this one.")
        for theirs, ours in _ON_THE_MATE[gear.type].items():
            find_if_possible(page, theirs, r.REACTION.where({r.MATE_RADIAL: theirs, r.RADIAL: ours}))
