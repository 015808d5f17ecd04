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


def find_what_follows(page: Calculation, words: str, *ways: tuple[Quantity, Relation]) -> None:
    """One step, with each quantity in turn that is all that its relation lacks. If there is none, there is no step."""
    is_begun = False
    for wanted, relation in ways:
        if [quantity for quantity in relation.quantities if quantity not in page] != [wanted]:
            continue
        if not is_begun:
            page.step(words)
            is_begun = True
        page.find(wanted, relation)


def find_load(page: Calculation, gear: Gear) -> None:
    """The tangential force, the torque and the power, as far as the data allow."""
    page.take(gear.data)
    _find_size(page, gear)
    find_what_follows(
        page,
        "Only the tangential force has a moment about the shaft, so it alone carries the load.",
        (r.SPEED, r.PITCH_LINE_VELOCITY),
        (r.TANGENTIAL, r.POWER_OF_FORCE),
        (r.TORQUE, r.POWER_OF_TORQUE),
        (r.TANGENTIAL, r.TORQUE_OF_TOOTH),
        (r.TORQUE, r.TORQUE_OF_TOOTH),
        (r.POWER, r.POWER_OF_TORQUE),
        (r.POWER, r.POWER_OF_FORCE),
    )
    velocities = (r.VELOCITY, r.PITCH_LINE_VELOCITY), (r.SLIDING, r.SLIDING_OF_THREAD)
    find_what_follows(page, "The pitch circle turns with the shaft.", *velocities)


def _find_size(page: Calculation, gear: Gear) -> None:
    diameter = r.OUTER_DIAMETER if r.FACE_WIDTH in page else r.DIAMETER
    ways = [(r.GEAR_RATIO, r.RATIO_OF_TEETH), (r.DIAMETER, r.SUM_OF_RADII)]
    ways.append((diameter, r.PITCH_DIAMETER.where({r.DIAMETER: diameter})))
    if gear.type == "bevel":
        ways.append((r.CONE, r.CONE_OF_RATIO))
    find_what_follows(page, "Begin with the sizes of the gears.", *ways)

    if r.FACE_WIDTH in page and r.CONE in page:
        page.step("The force is taken to act at the middle of the face.")
        too_wide = CaseError("the teeth would reach past the apex of the cone; make the face narrower", "face_width")
        if float(page.find(r.DIAMETER, r.MEAN_DIAMETER, too_wide)) <= float(page[r.OUTER_DIAMETER]) / 2:
            raise too_wide


def find_consequences(page: Calculation, gear: Gear) -> None:
    """For the shaft, and for the mating gear."""
    find_what_follows(
        page, "The tangential and the radial force both bend the shaft.", (r.SHAFT_LOAD, r.ACROSS_THE_SHAFT)
    )
    torque = r.TORQUE_OF_MATE if gear.type == "worm" else r.TORQUE_OF_MATE.where({r.EFFICIENCY: 1})
    find_what_follows(
        page,
        "The mating gear turns in the inverse ratio of the teeth, and takes the power that is passed on.",
        (r.MATE_SPEED, r.SPEED_OF_MATE),
        (r.MATE_TORQUE, torque),
    )
    pairs = _ON_THE_MATE.get(gear.type, {}).items()
    find_what_follows(
        page,
        "The mating gear bears an equal and opposite force. Its shaft is at right angles to this one.",
        *((theirs, r.REACTION.where({r.MATE_RADIAL: theirs, r.RADIAL: ours})) for theirs, ours in pairs),
    )
