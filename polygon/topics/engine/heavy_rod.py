"""The arithmetic of a rod whose mass counts: its equivalent masses, its torques, and the forces at its pins."""

from __future__ import annotations

from polygon.topics.engine import relations as r
from polygon.topics.engine.arithmetic import with_forces_present, work_out
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

BIG_END_WEIGHED = r.WEIGHT_OF_MASS.where({r.WEIGHT: r.BIG_END_WEIGHT, r.MASS: r.BIG_END_MASS})


def find_equivalent_masses(page: Calculation) -> None:
    work_out(page, "The rod's mass acts at its radius of gyration.", {r.ROD_INERTIA: r.INERTIA_OF_ROD})
    lines = {r.FIRST_MASS: r.FIRST_SHARE, r.SECOND_MASS: r.SECOND_SHARE}
    work_out(page, "The masses at P and D add up to the rod's, and have their centre at G.", lines)


def find_torques(page: Calculation, engine: Engine) -> None:
    """From the equivalent length, the rod's acceleration, and the arms."""
    words = "Masses at the two pins have the wrong moment of inertia, which a couple on the rod corrects."
    work_out(page, words, {r.CORRECTION: r.CORRECTION_COUPLE})
    lines = {
        r.RECIPROCATING_TORQUE: with_forces_present(engine, r.TORQUE_OF_MASS),
        r.CORRECTION_TORQUE: r.TORQUE_OF_COUPLE,
        r.WEIGHT_TORQUE: r.WEIGHT_ALONG_STROKE if engine.is_vertical else r.WEIGHT_ACROSS_STROKE,
        r.INERTIA_TORQUE: r.TORQUES_ADDED,
    }
    words = (
        "Take moments about the shaft, counting them in the sense of rotation. "
        "The couple acts as a force at each pin, square to the stroke."
    )
    work_out(page, words, lines)
    if r.INERTIA_TORQUE in page and float(page[r.INERTIA_TORQUE]) < 0:
        page.remark("The minus sign means that it opposes the rotation.", about=r.INERTIA_TORQUE)


def find_pin_loads(page: Calculation, engine: Engine) -> None:
    lines = {r.CORRECTION_FORCE: r.COUPLE_AS_FORCES}
    words = (
        "The couple is a force at each pin, square to the stroke. On the crank pin it is positive "
        "towards the side of the stroke on which that pin lies in its first half turn."
    )
    work_out(page, words, lines)
    lines = {r.CENTRIFUGAL: r.GOING_ROUND, r.BIG_END_WEIGHT: BIG_END_WEIGHED}
    work_out(page, "The mass at the crank pin goes round with it, and has weight.", lines)
    words = (
        "The wall takes all the forces across the stroke at the piston. The piston pin takes those too, "
        "and the piston effort without the rod's own share."
    )
    work_out(page, words, at_piston(engine))


def at_piston(engine: Engine) -> dict[Quantity, Relation]:
    """The weight of the rod's small end is along the stroke or across it."""
    if engine.is_vertical:
        return {r.WALL_THRUST: r.ALL_ON_WALL.where({GRAVITY: 0}), r.PISTON_PIN_FORCE: r.ON_PISTON_PIN}
    return {r.WALL_THRUST: r.ALL_ON_WALL, r.PISTON_PIN_FORCE: r.ON_PISTON_PIN.where({GRAVITY: 0})}


def on_crank(engine: Engine) -> dict[Quantity, Relation]:
    if engine.is_vertical:
        return {r.CRANK_EFFORT: r.ACROSS_UPRIGHT_CRANK, r.BEARING_THRUST: r.ALONG_UPRIGHT_CRANK}
    return {r.CRANK_EFFORT: r.ACROSS_LEVEL_CRANK, r.BEARING_THRUST: r.ALONG_LEVEL_CRANK}


def has_direction(page: Calculation) -> bool:
    """Whether the force on the crank pin is known, and is more than nil."""
    return r.CRANK_PIN_FORCE in page and float(page[r.CRANK_PIN_FORCE]) > 1e-6 * float(page[r.CENTRIFUGAL])
