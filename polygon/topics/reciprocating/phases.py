"""By calculation: where in a turn of the crank a force or a couple is greatest, and its size at a given angle."""

from __future__ import annotations

import math

from polygon.topics.balance import relations as rotating
from polygon.topics.balance.sums import Sides, find_way
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import Order, at_angle_of, peak_of
from polygon.topics.reciprocating.problem import Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import ZERO, Expression, degrees
from polygon.working.quantities import Quantity


def is_nil(page: Calculation, sides: Sides) -> bool:
    return math.hypot(*(page[total] for total in sides.components)) <= 1e-9 * sides.length.size


def _half_turns(angle: float) -> Expression:
    """The multiple of 180° that, added to an angle, brings it between 0° and 180°."""
    count = -math.floor(angle / 180 + 1e-9)
    if count < 0:
        return -degrees(-180 * count)
    return degrees(180 * count) if count else ZERO


def _way_of(page: Calculation, sides: Sides) -> Quantity:
    find_way(page, sides.components, sides.own(rotating.WAY))
    return sides.own(rotating.WAY)


def find_phase_in_line(page: Calculation, engine: Engine, order: Order, sides: Sides, greatest: Quantity) -> None:
    sense = "turns anticlockwise from the position shown"
    if engine.order:
        sense = f"turns clockwise from the position shown, so that the others follow crank {engine.order[0]}"
    page.step(f"The resultant acts in full when it lies along the line of stroke, at 0°. The shaft {sense}.")
    way = _way_of(page, sides)
    lead, ahead = (-way, -page[way]) if engine.order else (way, page[way])
    if not is_nil(page, sides):
        swaps = {r.PEAK: peak_of(greatest), r.HALF_TURNS: _half_turns(-ahead), rotating.WAY: lead}
        page.find(peak_of(greatest), r.ALONG_THE_STROKE_AT.where({**swaps, r.ORDER: order.number}))
    if r.CRANK_ANGLE in page and greatest in page:
        wanted = order.at_angle if greatest == order.force else at_angle_of(greatest)
        swaps = {r.PISTON_FORCE: wanted, r.PRIMARY: greatest, rotating.WAY: lead}
        page.find(wanted, r.PROJECTED.where({**swaps, r.ORDER: order.number}))


def find_phase_on_one_crank(page: Calculation, order: Order, direct: Sides | None, reverse: Sides) -> None:
    """The primary direct halves need no sum. With either resultant nil, the force is the same at every angle."""
    if is_nil(page, reverse) or (direct and is_nil(page, direct)):
        return
    page.step(f"The {order.name} force is greatest when its direct and reverse resultants lie together.")
    forward = _way_of(page, direct) if direct else ZERO
    backward = _way_of(page, reverse)
    ahead = page[direct.own(rotating.WAY)] if direct else 0.0
    ways = {r.DIRECT_WAY: forward, r.REVERSE_WAY: backward}

    peak, turns = peak_of(order.force), _half_turns((page[backward] + ahead) / 2)
    page.find(peak, r.MEETING_AT.where({**ways, r.PEAK: peak, r.HALF_TURNS: turns, r.ORDER: order.number}))
    line, turns = order.peak_line, _half_turns((page[backward] - ahead) / 2)
    page.find(line, r.MEETING_ALONG.where({**ways, r.AXIS: line, r.HALF_TURNS: turns}))
