"""Gyroscopes by vectors: the reactive couple is H × ωₚ, and its parts give its sense."""

from __future__ import annotations

import math

from polygon.basics.notation import Grid
from polygon.topics.gyroscope import arithmetic
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X, Y, Z
from polygon.working.calculation import Calculation

REACTIVE, ACTIVE = 1, -1


def calculate(gyro: Gyroscope, felt: int = REACTIVE) -> Calculation:
    """`felt` is the couple that is taken to act on the frame. Only a mistaken student takes the active one."""
    page = Calculation()
    arithmetic.find_momentum(page, gyro)
    if r.ARM in page:
        _hold_up_disc(page, gyro, felt)
    for motion in gyro.motions:
        arithmetic.find_rate(page, motion)
        arithmetic.find_couple(page, gyro, motion)
        _resolve_couple(page, gyro, motion, felt)
    if r.SPAN in page:
        arithmetic.find_reactions(page, gyro)
    if gyro.is_vehicle:
        _balance_vehicle(page, gyro.motions[0])
    return page


def _resolve_couple(page: Calculation, gyro: Gyroscope, motion: Motion, felt: int) -> None:
    page.step(
        f"Resolve the vectors in {motion.doing}. "
        f"The reactive couple is their cross product, {r.MOMENTUM.symbol} × {motion(r.RATE).symbol}."
    )
    momentum = [felt * part for part in arithmetic.momentum_vector(page, gyro)]
    rate = [part * page[motion(r.RATE)] for part in motion.vector]
    rows = []
    for whole, parts, values in ((r.MOMENTUM, r.MOMENTUM_PARTS, momentum), (motion(r.RATE), r.RATE_PARTS, rate)):
        for part, value in zip(parts, values, strict=True):
            page.report(motion(part), value, using=[whole])
        unit = whole.dimension.coherent
        rows.append([f"{whole.symbol} ({unit.symbol})", *map(unit.number, values)])
    page.tabulate(Grid("", ["Vector", "x, forward", "y, left", "z, up"], rows))

    for axis in (X, Y, Z):
        swaps = {
            parts[k]: motion(parts[(k + axis) % 3])
            for parts in (r.COUPLE_PARTS, r.MOMENTUM_PARTS, r.RATE_PARTS)
            for k in (X, Y, Z)
            if parts[k] in r.REACTIVE_PART.quantities
        }
        page.find(motion(r.COUPLE_PARTS[axis]), r.REACTIVE_PART.where(swaps))

    couple = [page[motion(part)] for part in r.COUPLE_PARTS]
    for sense, part in zip(r.SENSES, couple, strict=True):
        page.report(motion(sense), part / (math.hypot(*couple) or 1))


def _hold_up_disc(page: Calculation, gyro: Gyroscope, felt: int) -> None:
    """The reactive couple must raise the front: its part about y, −Hₓ ω_z, is negative."""
    spins_forward = felt * arithmetic.momentum_vector(page, gyro)[X] > 0
    motion = arithmetic.own_motion(1 if spins_forward else -1)
    arithmetic.find_own_rate(page, motion)
    _resolve_couple(page, gyro, motion, felt)
    arithmetic.find_precession(page, motion)


def _balance_vehicle(page: Calculation, turn: Motion) -> None:
    arithmetic.find_road_forces(page, turn)
    page.step("The road balances both forces.")
    page.find(r.ROAD_REACTION, r.REACTION_OF_ROAD)
    if r.TRACK in page:
        page.step("The two axles share the overturning couple.")
        page.find(r.TRANSFER, r.TRANSFER_BY_COUPLE)
        arithmetic.find_wheel_loads(page, turn)
    else:
        heel, weight, height = r.HEEL.symbol, r.WEIGHT.symbol, r.HEIGHT.symbol
        page.step(
            f"At a heel {heel} the overturning couple is {r.OVERTURNING.symbol} cos {heel}, "
            f"and the weight balances it with {weight} {height} sin {heel}."
        )
        page.find(r.HEEL, r.HEEL_BY_MOMENTS)
