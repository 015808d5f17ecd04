"""The torques on a train that runs steadily: the power passes through it, and the three torques balance."""

from __future__ import annotations

import math

from polygon.basics.errors import CaseError
from polygon.topics.train import relations as r
from polygon.topics.train.problem import Train, called
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity


def torques_of(train: Train) -> tuple[Quantity, Quantity, Quantity]:
    """Put in, given out, and needed to hold what is fixed."""
    driver, follower = called(train.driver or ""), called(train.follower or "")
    held = called(train.fixed or "the casing")
    return (
        r.TORQUE.but(words=f"Torque that drives {driver}", signed=train.has_sense),
        r.OUTPUT_TORQUE.but(words=f"Torque given out by {follower}", signed=train.has_sense),
        r.HOLDING_TORQUE.but(words=f"Torque to hold {held}", signed=train.has_sense),
    )


def find_torques(page: Calculation, train: Train) -> None:
    assert train.driver and train.follower
    if r.RATIO not in page:
        raise CaseError(f"{called(train.follower)} does not turn, so it takes no power; name another", "output")
    torque, output, holding = torques_of(train)
    driving, driven = train.speed_of(train.driver), train.speed_of(train.follower)
    for quantity, value in train.load.items():
        own = {r.TORQUE: (torque, driving), r.OUTPUT_TORQUE: (output, driven)}.get(quantity)
        if own is None:
            page.given(quantity, value)
        elif train.is_running:  # a torque that passes power acts the way its shaft turns
            page.given(own[0], math.copysign(value, page[own[1]]))
        else:
            page.given(own[0], value)

    at_input = r.POWER_OF_TORQUE.where({r.SPEED: driving})
    at_output = r.POWER_OF_TORQUE.where({r.POWER: r.OUTPUT_POWER, r.TORQUE: output, r.SPEED: driven})
    shafts = [(r.POWER, torque, at_input), (r.OUTPUT_POWER, output, at_output)]
    for power, on_shaft, relation in shafts:
        if power in page:
            if not train.is_running:
                return
            page.step("Power is torque times speed, with the speed in radians a second.")
            page.find(on_shaft, relation)

    efficiency: Term = 1
    words = "No power is lost, so the torque rises as the speed falls."
    if r.EFFICIENCY in page:
        efficiency, words = r.EFFICIENCY, "But for the losses, the torque rises as the speed falls."
    page.step(words)
    page.find(output if torque in page else torque, r.POWER_PASSED_ON.where({r.EFFICIENCY: efficiency}))
    page.step("The train runs steadily, so the torques on it balance. The load resists with the torque given out.")
    page.find(holding, r.TORQUES_BALANCE)
    if train.is_running:
        page.step("Power is torque times speed, with the speed in radians a second.")
        for power, _, relation in shafts:
            if power not in page:
                page.find(power, relation)
