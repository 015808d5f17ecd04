"""The engine by trigonometry, with sin φ = sin θ / n."""

from __future__ import annotations

from polygon.topics.engine import arithmetic, heavy_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.arithmetic import work_out
from polygon.topics.engine.gas import find_gas_force
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.relations import Relation


def calculate(engine: Engine) -> Calculation:
    page = Calculation()
    arithmetic.find_position(page, engine)
    _find_obliquity(page)
    _find_motion(page, engine)
    find_gas_force(page, engine)
    arithmetic.find_effort(page, engine)
    if engine.has_heavy_rod:
        _find_arms(page)
        heavy_rod.find_equivalent_masses(page)
        heavy_rod.find_torques(page, engine)
        _resolve_with_heavy_rod(page, engine)
    else:
        _resolve(page)
    arithmetic.find_torque(page)
    arithmetic.find_reversal(page, engine)
    arithmetic.find_flywheel(page, engine)
    return page


def _is_returning(page: Calculation) -> bool:
    return r.ANGLE in page and bool(page[r.ANGLE] % 360 > 180)


def _leaning(page: Calculation, relation: Relation) -> Relation:
    if _is_returning(page):
        return relation.where({r.OBLIQUITY: -r.OBLIQUITY})
    return relation


def _find_obliquity(page: Calculation) -> None:
    words = "Solve the triangle of the crank and the rod."
    if _is_returning(page):
        words += f" On the return stroke the rod leans the other way, so {r.OBLIQUITY.symbol} takes a minus sign."
    work_out(page, words, {r.OBLIQUITY: _leaning(page, r.SINE_RULE), r.TRAVEL: r.PISTON_TRAVEL})


def _find_motion(page: Calculation, engine: Engine) -> None:
    if engine.is_exact:
        work_out(
            page,
            f"Differentiate the position, exactly. {arithmetic.ROD_SIGNS}",
            {r.VELOCITY: r.EXACT_VELOCITY, r.ROD_OMEGA: r.EXACT_ROD_OMEGA},
        )
        lines = {r.ACCELERATION: r.EXACT_ACCELERATION, r.ROD_ALPHA: r.EXACT_ROD_ALPHA}
        work_out(page, "Differentiate the position twice, exactly.", lines)
    else:
        work_out(page, "Use the two-term series.", {r.ACCELERATION: r.SERIES_ACCELERATION})
        arithmetic.find_series_rates(page)


def _resolve(page: Calculation) -> None:
    lines = {
        r.ROD_THRUST: r.ALONG_ROD,
        r.WALL_THRUST: r.ON_WALL,
        r.CRANK_EFFORT: _leaning(page, r.ACROSS_CRANK),
        r.BEARING_THRUST: _leaning(page, r.ALONG_CRANK),
    }
    work_out(page, "Resolve the forces at the pins.", lines)


def _find_arms(page: Calculation) -> None:
    lines = {r.EQUIVALENT_LENGTH: r.EQUIVALENT_PENDULUM, r.SECOND_DISTANCE: r.MEAN_PROPORTIONAL}
    work_out(page, "The two equivalent masses have the same moment of inertia as the rod.", lines)
    lines = {
        r.PISTON_ARM: _leaning(page, r.ARM_OF_PISTON),
        r.PIN_ALONG: r.CRANK_ALONG,
        r.PIN_ACROSS: r.CRANK_ACROSS,
        r.ROD_ALONG: r.ROD_PROJECTED,
    }
    work_out(page, "Find the arms of the forces about the shaft.", lines)


def _resolve_with_heavy_rod(page: Calculation, engine: Engine) -> None:
    lines = {r.ROD_THRUST: r.ALONG_ROD, r.WALL_PART: _leaning(page, r.SIDE_THRUST)}
    work_out(page, "Resolve the piston effort along the rod and across the cylinder.", lines)
    heavy_rod.find_pin_loads(page, engine)
    lines = {wanted: _leaning(page, relation) for wanted, relation in heavy_rod.on_crank(engine).items()}
    work_out(
        page,
        "Resolve the forces on the crank pin across the crank and along it.",
        lines | {r.CRANK_PIN_FORCE: r.ON_CRANK_PIN},
    )
    if heavy_rod.has_direction(page):
        page.find(r.INCLINATION, r.ALONG_STROKE)
