"""Gyroscopes by vectors: the reactive couple is H × ωₚ, and its parts give its sense."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from polygon.basics.notation import Grid
from polygon.topics.gyroscope import arithmetic, wording
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X, Y, Z
from polygon.working.calculation import Calculation
from polygon.working.relations import Relation

REACTIVE, ACTIVE = 1, -1


def calculate(gyro: Gyroscope, felt: int = REACTIVE) -> Calculation:
    """`felt` is the couple that is taken to act on the frame. Only a mistaken student takes the active one."""
    page = Calculation()
    arithmetic.find_momentum(page, gyro)
    if gyro.is_vehicle and r.VELOCITY not in page:
        arithmetic.find_limiting_speed(page, gyro)
        return page
    if r.ARM in page:
        _hold_up_disc(page, gyro, felt)
    for motion in gyro.motions:
        arithmetic.find_rate(page, motion)
        arithmetic.find_couple(page, gyro, motion)
        _resolve_couple(page, gyro, motion, felt)
    if r.SPAN in page:
        arithmetic.find_reactions(page, gyro)
    if r.VEHICLE_MASS in page:
        _balance_vehicle(page, gyro)
    return page


def _resolve_couple(page: Calculation, gyro: Gyroscope, motion: Motion, felt: int) -> None:
    """As far as the case gives senses and sizes."""
    if not gyro.has_senses(motion):
        return
    if motion(r.COUPLE) in page:
        couple = _find_parts(page, gyro, motion, felt)
    else:
        couple = list(felt * np.cross(arithmetic.momentum_vector(page, gyro), motion.vector))
    for sense, part in zip(r.SENSES, couple, strict=True):
        page.report(motion(sense), part / (math.hypot(*couple) or 1))


def _find_parts(page: Calculation, gyro: Gyroscope, motion: Motion, felt: int) -> list[float]:
    page.step(
        f"Resolve the vectors in {motion.doing}. "
        f"The reactive couple is their cross product, {r.MOMENTUM.symbol} × {motion(r.RATE).symbol}."
    )
    momentum = [felt * part for part in arithmetic.momentum_vector(page, gyro)]
    if r.BANKING in page:  # the axles slope up to the outside of the bend
        banking = math.radians(page[r.BANKING])
        momentum = [0.0, momentum[Y] * math.cos(banking), -motion.sign * momentum[Y] * math.sin(banking)]
    rate = [part * page[motion(r.RATE)] for part in motion.vector]
    rows = []
    for whole, parts, values in ((r.MOMENTUM, r.MOMENTUM_PARTS, momentum), (motion(r.RATE), r.RATE_PARTS, rate)):
        for part, value in zip(parts, values, strict=True):
            page.report(motion(part), value, using=[whole])
        unit = whole.dimension.coherent
        rows.append([f"{whole.symbol} ({unit.symbol})", *map(unit.number, values)])
    heads = [f"{letter}, {name}" for letter, name in zip("xyz", wording.axis_names(gyro), strict=True)]
    page.tabulate(Grid("", ["Vector", *heads], rows))

    for axis in (X, Y, Z):
        page.find(motion(r.COUPLE_PARTS[axis]), _part_about(axis, motion))
    return [page[motion(part)] for part in r.COUPLE_PARTS]


@cache
def _part_about(axis: int, motion: Motion) -> Relation:
    swaps = {
        parts[k]: motion(parts[(k + axis) % 3])
        for parts in (r.COUPLE_PARTS, r.MOMENTUM_PARTS, r.RATE_PARTS)
        for k in (X, Y, Z)
        if parts[k] in r.REACTIVE_PART.quantities
    }
    return r.REACTIVE_PART.where(swaps)


def own_motion_of(page: Calculation, gyro: Gyroscope, felt: int = REACTIVE) -> Motion:
    """Of a disc on an arm. The reactive couple must raise the front: its part about y, −Hₓ ω_z, is negative."""
    return arithmetic.own_motion(int(np.sign(felt * arithmetic.momentum_vector(page, gyro)[X])))


def _hold_up_disc(page: Calculation, gyro: Gyroscope, felt: int) -> None:
    motion = own_motion_of(page, gyro, felt)
    arithmetic.find_own_rate(page, motion)
    _resolve_couple(page, gyro, motion, felt)
    arithmetic.find_precession(page, motion)


def _balance_vehicle(page: Calculation, gyro: Gyroscope) -> None:
    (turn,) = gyro.motions
    arithmetic.find_road_forces(page, turn)
    page.step("The road balances both forces.")
    page.find(r.ROAD_REACTION, r.REACTION_OF_ROAD)
    if r.HEIGHT not in page:
        return
    if r.TRACK in page:
        page.step("The two axles share the overturning couple.")
        page.find(r.TRANSFER, r.TRANSFER_BY_COUPLE)
        arithmetic.find_wheel_loads(page, turn)
    if gyro.type == "motorcycle":
        heel, weight, height = r.HEEL.symbol, r.WEIGHT.symbol, r.HEIGHT.symbol
        page.step(
            f"At a heel {heel} the overturning couple is {r.OVERTURNING.symbol} cos {heel}, "
            f"and the weight balances it with {weight} {height} sin {heel}."
        )
        page.find(r.HEEL, r.HEEL_BY_MOMENTS)
