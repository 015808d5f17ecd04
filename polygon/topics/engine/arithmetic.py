"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

import math
from collections.abc import Mapping

from polygon.basics.errors import CaseError
from polygon.topics.crank_relations import CRANK, HALF_STROKE, ROD, ROD_RATIO, ROD_TO_CRANK
from polygon.topics.engine import relations as r
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

AT_DEAD_CENTRE = 1e-6  # the sine of the crank angle; an angle found from the travel is no finer there
ROD_SIGNS = "The rod's motion counts as positive against the crank's rotation."


def can_find(page: Calculation, wanted: Quantity, relation: Relation) -> bool:
    return wanted not in page and all(each in page for each in relation.quantities if each != wanted)


def work_out(page: Calculation, words: str, lines: Mapping[Quantity, Relation]) -> bool:
    """A step with those of these lines for which the case has the data. Returns whether there was any."""
    has_begun = False
    for wanted, relation in lines.items():
        if can_find(page, wanted, relation):
            if not has_begun:
                page.step(words)
            page.find(wanted, relation)
            has_begun = True
    return has_begun


def find_position(page: Calculation, engine: Engine) -> None:
    if engine.needs_angle:
        raise CaseError("this is missing; give the crank angle past inner or top dead centre", "angle")
    page.take(engine.data)
    work_out(
        page, "Find the proportions of the engine.", {CRANK: HALF_STROKE, ROD_RATIO: ROD_TO_CRANK, ROD: ROD_TO_CRANK}
    )
    if r.TRAVEL in page:
        page.step("The crank, the rod and the line of stroke make a triangle, which gives the crank angle.")
        page.find(r.REACH, r.FROM_DEAD_CENTRE)
        page.find(r.ANGLE, r.COSINE_RULE)
    if r.INDEX in page:
        words = "The pressure changes so fast with the travel that this is calculated, and not measured."
        work_out(page, words, {r.TRAVEL: r.TRAVEL_BY_CRANK})
    if engine.has_heavy_rod:
        words = "The rod's centre of mass G divides its length."
        work_out(page, words, {r.FROM_PISTON: r.REST_OF_ROD, r.FROM_CRANK_PIN: r.REST_OF_ROD})


def sine_of_crank(page: Calculation) -> float:
    """Positive while the piston moves towards the shaft."""
    return math.sin(math.radians(float(page[r.ANGLE])))


def find_series_rates(page: Calculation) -> None:
    work_out(
        page, "Use the two-term series for the piston's velocity towards the shaft.", {r.VELOCITY: r.SERIES_VELOCITY}
    )
    lines: dict[Quantity, Relation] = {r.ROD_OMEGA: r.SERIES_ROD_OMEGA, r.ROD_ALPHA: r.SERIES_ROD_ALPHA}
    work_out(page, f"To the same accuracy as the series, the rod's obliquity is simple harmonic. {ROD_SIGNS}", lines)


def find_effort(page: Calculation, engine: Engine) -> None:
    if engine.has_heavy_rod:
        lines = {
            r.SMALL_END_MASS: r.SHARE_AT_PISTON,
            r.BIG_END_MASS: r.SHARE_AT_CRANK_PIN,
            r.WHOLE_MASS: r.MASSES_ADDED,
        }
        work_out(page, "Replace the rod by a mass at each pin, with the same centre of mass.", lines)
    if not engine.is_loaded:
        return
    mass = reciprocating_mass(engine)
    if not engine.has_mass:
        page.given(r.MASS, 0.0, listed=False)
    inertia, weight = (relation.where({r.MASS: mass}) for relation in (r.INERTIA_OF_MASS, r.WEIGHT_OF_MASS))
    work_out(page, "The inertia force acts against the piston's acceleration.", {r.INERTIA_FORCE: inertia})
    if engine.is_vertical and engine.has_mass:
        work_out(page, "The engine is vertical, so the reciprocating weight acts along the stroke.", {r.WEIGHT: weight})
    if r.FRICTION in page and r.ANGLE not in page:
        return
    words = "Add the forces on the piston, counting them towards the shaft."
    if r.FRICTION in page:
        words = f"{words} {_friction_words(page)}"
    work_out(page, words, {r.EFFORT: _with_friction_opposing(page, engine, r.PISTON_EFFORT)})


def reciprocating_mass(engine: Engine) -> Quantity:
    if not engine.has_heavy_rod:
        return r.MASS
    return r.WHOLE_MASS if r.MASS in engine.data else r.SMALL_END_MASS


def _friction_words(page: Calculation) -> str:
    if abs(sine_of_crank(page)) < AT_DEAD_CENTRE:
        return "At dead centre the piston is at rest, and friction is left out."
    way = "towards" if sine_of_crank(page) > 0 else "away from"
    return f"Friction opposes the piston, which is moving {way} the shaft."


def with_forces_present(engine: Engine, relation: Relation) -> Relation:
    is_present = {
        r.GAS_FORCE: engine.has_gas,
        r.INERTIA_FORCE: engine.has_mass,
        r.WEIGHT: engine.has_mass and engine.is_vertical,
        r.FRICTION: r.FRICTION in engine.data,
    }
    return relation.where({force: 0 for force in relation.quantities if not is_present.get(force, True)})


def _with_friction_opposing(page: Calculation, engine: Engine, relation: Relation) -> Relation:
    """With only the forces that this engine has, and with friction against the piston's motion."""
    relation = with_forces_present(engine, relation)
    if r.FRICTION not in page or sine_of_crank(page) >= AT_DEAD_CENTRE:
        return relation
    friction: Term = -r.FRICTION if sine_of_crank(page) <= -AT_DEAD_CENTRE else 0
    return relation.where({r.FRICTION: friction})


def find_torque(page: Calculation) -> None:
    work_out(page, "The crank-pin effort acts at the crank radius.", {r.TORQUE: r.TURNING_MOMENT})


def find_reversal(page: Calculation, engine: Engine) -> None:
    """There is one only where the inertia force opposes the rest of the forces on the piston."""
    if not engine.has_mass or r.ANGLE not in page:
        return
    law = r.EXACT_ACCELERATION if engine.is_exact else r.SERIES_ACCELERATION
    relation = _with_friction_opposing(page, engine, r.NO_EFFORT)
    if not engine.is_running:
        inertia = reciprocating_mass(engine) * law.where({r.SPEED: r.REVERSAL_SPEED}).right
        relation = relation.where({r.INERTIA_FORCE: inertia, r.REVERSAL_SPEED: 1, r.SPEED: 1})
    if not can_find(page, r.REVERSAL_SPEED, relation):
        return
    known = {each: float(page[each]) for each in (*relation.quantities, ROD_RATIO, r.ANGLE) if each in page}
    is_accelerating = abs(law.value(r.ACCELERATION, known | {r.SPEED: 1.0, CRANK: 1.0})) > 1e-9
    if is_accelerating and 0 < relation.value(r.REVERSAL_SPEED, known) < math.inf:
        page.step("The inertia force grows as the square of the speed, until it cancels the other forces.")
        page.find(r.REVERSAL_SPEED, relation)


def find_flywheel(page: Calculation, engine: Engine) -> None:
    has_load = r.LOAD_TORQUE in engine.data or r.LOAD_POWER in engine.data
    lines = {
        r.WHEEL_INERTIA: r.MOMENT_OF_INERTIA,
        r.LOAD_TORQUE: r.POWER_OF_LOAD,
        r.WHEEL_ALPHA: r.EXCESS_TORQUE if has_load else r.EXCESS_TORQUE.where({r.LOAD_TORQUE: 0}),
    }
    work_out(page, "The turning moment, less any load, accelerates the flywheel.", lines)
