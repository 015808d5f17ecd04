"""The engine by trigonometry, with sin φ = sin θ / n."""

from __future__ import annotations

from polygon.topics.engine import arithmetic
from polygon.topics.engine import relations as r
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.relations import Relation


def calculate(engine: Engine) -> Calculation:
    page = Calculation()
    arithmetic.find_position(page, engine)
    _find_obliquity(page)
    if engine.is_running:
        _find_accelerations(page, engine)
    arithmetic.find_gas_force(page)
    arithmetic.find_effort(page, engine)
    _resolve(page)
    if engine.has_heavy_rod:
        _find_arms(page)
        arithmetic.find_rod_torques(page, engine)
    arithmetic.find_torque(page)
    arithmetic.find_reversal(page)
    arithmetic.find_flywheel(page)
    return page


def _is_returning(page: Calculation) -> bool:
    return bool(page[r.ANGLE] % 360 > 180)


def _leaning(page: Calculation, relation: Relation) -> Relation:
    if _is_returning(page):
        return relation.where({r.OBLIQUITY: -r.OBLIQUITY})
    return relation


def _find_obliquity(page: Calculation) -> None:
    page.step("Solve the triangle of the crank and the rod.")
    if _is_returning(page):
        page.remark(f"On the return stroke the rod leans the other way, so {r.OBLIQUITY.symbol} takes a minus sign.")
    page.find(r.OBLIQUITY, _leaning(page, r.SINE_RULE))
    if r.TRAVEL not in page:
        page.find(r.TRAVEL, r.PISTON_TRAVEL)


def _find_accelerations(page: Calculation, engine: Engine) -> None:
    if engine.is_exact:
        page.step("Differentiate the position twice, exactly.")
        page.find(r.ACCELERATION, r.EXACT_ACCELERATION)
        page.find(r.ROD_ALPHA, r.EXACT_ROD_ALPHA)
    else:
        page.step("Use the two-term series.")
        page.find(r.ACCELERATION, r.SERIES_ACCELERATION)
        arithmetic.find_series_rod_alpha(page)


def _resolve(page: Calculation) -> None:
    page.step("Resolve the forces at the pins.")
    page.find(r.ROD_THRUST, r.ALONG_ROD)
    page.find(r.WALL_THRUST, r.ON_WALL)
    page.find(r.CRANK_EFFORT, _leaning(page, r.ACROSS_CRANK))
    page.find(r.BEARING_THRUST, _leaning(page, r.ALONG_CRANK))


def _find_arms(page: Calculation) -> None:
    page.step("Calculate the lengths that were measured.")
    page.find(r.FROM_PISTON, r.REST_OF_ROD)
    page.find(r.EQUIVALENT_LENGTH, r.EQUIVALENT_PENDULUM)
    page.find(r.PISTON_ARM, _leaning(page, r.ARM_OF_PISTON))
    page.find(r.PIN_ALONG, r.CRANK_ALONG)
    page.find(r.PIN_ACROSS, r.CRANK_ACROSS)
    page.find(r.ROD_ALONG, r.ROD_PROJECTED)
