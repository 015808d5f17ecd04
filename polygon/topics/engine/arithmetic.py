"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

import math

from polygon.topics.crank_relations import CRANK
from polygon.topics.cranks import find_crank_and_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_AT_DEAD_CENTRE = 1e-6  # the sine of the crank angle; an angle found from the travel is no finer there


def find_position(page: Calculation, engine: Engine) -> None:
    page.take(engine.data)
    page.step("Find the proportions of the engine.")
    find_crank_and_rod(page)
    if r.TRAVEL in page:
        page.step("The crank, the rod and the line of stroke make a triangle, which gives the crank angle.")
        page.find(r.REACH, r.FROM_DEAD_CENTRE)
        page.find(r.ANGLE, r.COSINE_RULE)


def sine_of_crank(page: Calculation) -> float:
    """Positive while the piston moves towards the shaft."""
    return math.sin(math.radians(float(page[r.ANGLE])))


def find_gas_force(page: Calculation) -> None:
    if r.PRESSURE not in page:
        page.given(r.GAS_FORCE, 0.0, listed=False)  # unless it is given already
        return
    page.step("The gas presses on the piston.")
    page.find(r.COVER_AREA, r.DISC)
    if r.BACK_PRESSURE not in page:
        relation = r.NET_PRESSURE.where({r.BACK_PRESSURE: 0})
    elif r.PISTON_ROD in page:
        page.find(r.CRANK_AREA, r.RING)
        relation = r.NET_PRESSURE
    else:
        relation = r.NET_PRESSURE.where({r.CRANK_AREA: r.COVER_AREA})
    page.find(r.GAS_FORCE, relation)


def find_effort(page: Calculation, engine: Engine) -> None:
    mass = _find_reciprocating_mass(page, engine)
    if engine.is_running:
        page.step("The inertia force acts against the piston's acceleration.")
        page.find(r.INERTIA_FORCE, r.INERTIA_OF_MASS.where({r.MASS: mass}))
    if engine.is_vertical and float(page[mass]):
        page.step("The engine is vertical, so the reciprocating weight acts along the stroke.")
        page.find(r.WEIGHT, r.WEIGHT_OF_MASS.where({r.MASS: mass}))
    page.step("Add the forces on the piston, counting them towards the shaft.")
    if r.FRICTION in page:
        page.remark(_friction_words(page))
    page.find(r.EFFORT, _with_forces_present(page, r.PISTON_EFFORT))


def _find_reciprocating_mass(page: Calculation, engine: Engine) -> Quantity:
    if not engine.has_heavy_rod:
        page.given(r.MASS, 0.0, listed=False)  # unless it is given already
        return r.MASS
    page.step("Replace the rod by a mass at each pin, with the same centre of mass.")
    page.find(r.SMALL_END_MASS, r.SHARE_AT_PISTON)
    page.find(r.BIG_END_MASS, r.SHARE_AT_CRANK_PIN)
    if r.MASS not in page:
        return r.SMALL_END_MASS
    page.find(r.WHOLE_MASS, r.MASSES_ADDED)
    return r.WHOLE_MASS


def _friction_words(page: Calculation) -> str:
    if abs(sine_of_crank(page)) < _AT_DEAD_CENTRE:
        return "At dead centre the piston is at rest, and friction is left out."
    way = "towards" if sine_of_crank(page) > 0 else "away from"
    return f"Friction opposes the piston, which is moving {way} the shaft."


def _with_forces_present(page: Calculation, relation: Relation) -> Relation:
    """Without the forces that this engine lacks, and with friction against the piston's motion."""
    swaps: dict[Quantity, Term] = {}
    if r.GAS_FORCE.name in page.givens and not float(page[r.GAS_FORCE]):
        swaps[r.GAS_FORCE] = 0
    if r.ROD_MASS not in page and not float(page[r.MASS]):
        swaps[r.INERTIA_FORCE] = 0
    if r.FRICTION in page and abs(sine_of_crank(page)) < _AT_DEAD_CENTRE:
        swaps[r.FRICTION] = 0
    elif r.FRICTION in page and sine_of_crank(page) < 0:
        swaps[r.FRICTION] = -r.FRICTION
    return _without(page, relation.where(swaps), r.INERTIA_FORCE, r.WEIGHT, r.FRICTION)


def _without(page: Calculation, relation: Relation, *optional: Quantity) -> Relation:
    return relation.where({each: 0 for each in optional if each in relation.quantities and each not in page})


def find_series_rod_alpha(page: Calculation) -> None:
    page.step("To the same accuracy as the series, the rod's obliquity is simple harmonic.")
    page.find(r.ROD_ALPHA, r.SERIES_ROD_ALPHA)


def find_rod_torques(page: Calculation, engine: Engine) -> None:
    """From the equivalent length, the rod's acceleration, and the arms."""
    page.step(
        "The masses at the pins have the wrong moment of inertia, which a couple on the rod corrects. "
        "It acts as a force at each pin, square to the stroke."
    )
    page.find(r.CORRECTION, r.CORRECTION_COUPLE)
    page.step("Take moments about the shaft, counting them in the sense of rotation.")
    page.find(r.RECIPROCATING_TORQUE, _without(page, r.TORQUE_OF_MASS, r.WEIGHT))
    page.find(r.CORRECTION_TORQUE, r.TORQUE_OF_COUPLE)
    page.find(r.WEIGHT_TORQUE, r.WEIGHT_ALONG_STROKE if engine.is_vertical else r.WEIGHT_ACROSS_STROKE)
    torque = page.find(r.INERTIA_TORQUE, r.TORQUES_ADDED)
    if float(torque) < 0:
        page.remark("The minus sign means that it opposes the rotation.", about=r.INERTIA_TORQUE)


def find_torque(page: Calculation) -> None:
    page.step("The crank-pin effort acts at the crank radius.")
    if r.CORRECTION_TORQUE in page:
        page.remark("Add the torques of the correction couple and of the weight at the crank pin.")
    page.find(r.TORQUE, _without(page, r.TURNING_MOMENT, r.CORRECTION_TORQUE, r.WEIGHT_TORQUE))


def find_reversal(page: Calculation) -> None:
    """There is one only where the inertia force opposes the rest of the forces on the piston."""
    if r.INERTIA_FORCE not in page:
        return
    inertia = float(page[r.INERTIA_FORCE])
    others = float(page[r.EFFORT]) + inertia
    is_accelerating = abs(float(page[r.ACCELERATION])) > 1e-9 * float(page[r.SPEED]) ** 2 * float(page[CRANK])
    if is_accelerating and others * inertia > 0:
        page.step("The inertia force grows as the square of the speed, until it cancels the other forces.")
        page.find(r.REVERSAL_SPEED, _with_forces_present(page, r.NO_EFFORT))


def find_flywheel(page: Calculation) -> None:
    if r.WHEEL_MASS not in page and r.WHEEL_INERTIA not in page:
        return
    page.step("The turning moment, less any load, accelerates the flywheel.")
    if r.WHEEL_MASS in page:
        page.find(r.WHEEL_INERTIA, r.MOMENT_OF_INERTIA)
    if r.LOAD_POWER in page:
        page.find(r.LOAD_TORQUE, r.POWER_OF_LOAD)
    page.find(r.WHEEL_ALPHA, _without(page, r.EXCESS_TORQUE, r.LOAD_TORQUE))
