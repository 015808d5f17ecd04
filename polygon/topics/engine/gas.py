"""The force of the gas on the piston, and its pressure at a point of the cycle."""

from __future__ import annotations

from polygon.topics.engine import relations as r
from polygon.topics.engine.arithmetic import work_out
from polygon.topics.engine.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def find_gas_force(page: Calculation, engine: Engine) -> None:
    if not engine.has_gas:
        if engine.is_loaded:
            page.given(r.GAS_FORCE, 0.0, listed=False)
        return
    if engine.has_cycle:
        _find_pressure(page, engine)
    words = "The gas presses on the piston."
    if r.SUCTION in page and r.BACK_PRESSURE not in page:
        words += " Its other side is taken to be at the suction pressure."
    work_out(page, words, {r.COVER_AREA: r.DISC, r.CRANK_AREA: r.RING, r.GAS_FORCE: net_load(engine)})


def net_load(engine: Engine) -> Relation:
    swaps: dict[Quantity, Term] = {}
    if r.BACK_PRESSURE not in engine.data:
        swaps[r.BACK_PRESSURE] = r.SUCTION if r.SUCTION in engine.data else 0
    if r.PISTON_ROD not in engine.data:
        swaps[r.CRANK_AREA] = r.COVER_AREA
    return r.NET_PRESSURE.where(swaps)


def expansion(engine: Engine) -> Relation:
    lacking = {r.CLEARANCE: r.COMPRESSION_RATIO, r.CUT_OFF: r.CUT_OFF_SHARE}
    return r.EXPANDED.where({length: 0 for length, datum in lacking.items() if datum not in engine.data})


def _find_pressure(page: Calculation, engine: Engine) -> None:
    if not engine.readings:
        lengths = {r.CLEARANCE: r.CLEARANCE_LEFT, r.CUT_OFF: r.SHARE_OF_STROKE}
        work_out(page, "State each volume as the length of the cylinder that holds it.", lengths)
        work_out(
            page, "The gas is compressed from suction to its greatest pressure.", {r.PEAK_PRESSURE: r.FULLY_COMPRESSED}
        )
    if r.ANGLE not in page:
        return
    angle = float(page[r.ANGLE])
    if angle > engine.cycle:
        angle -= engine.cycle
    if engine.readings:
        _interpolate(page, engine, angle)
    elif r.TRAVEL in page:
        _follow_the_law(page, engine, angle)


def _follow_the_law(page: Calculation, engine: Engine, angle: float) -> None:
    if angle <= 180:
        if float(page[r.TRAVEL]) > (float(page[r.CUT_OFF]) if r.CUT_OFF in page else -1):
            since = "cut-off" if r.CUT_OFF in page else "dead centre"
            work_out(page, f"Since {since} the gas has been expanding.", {r.PRESSURE: expansion(engine)})
        else:
            _hold(page, "The piston has not reached cut-off, so the pressure has not yet fallen.", r.PEAK_PRESSURE)
    elif angle > engine.cycle - 180:
        work_out(page, "On this stroke the gas is being compressed from suction.", {r.PRESSURE: r.COMPRESSED})
    else:
        _hold(page, "On this stroke a valve is open.", r.SUCTION)


def _hold(page: Calculation, words: str, pressure: Quantity) -> None:
    page.step(words)
    page.searched(r.PRESSURE, page[pressure], pressure.symbol, using=[pressure])


def _interpolate(page: Calculation, engine: Engine, angle: float) -> None:
    step = engine.cycle / (len(engine.readings) - 1)
    before = min(int(angle / step), len(engine.readings) - 2)
    start = before * step + float(page[r.ANGLE]) - angle
    page.take({r.EARLIER_ANGLE: start, r.EARLIER_PRESSURE: engine.readings[before]})
    page.take({r.LATER_ANGLE: start + step, r.LATER_PRESSURE: engine.readings[before + 1]})
    work_out(page, "The pressure lies between two of the readings.", {r.PRESSURE: r.BETWEEN_READINGS})
