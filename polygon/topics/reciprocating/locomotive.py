"""The arithmetic of a locomotive that both methods need: the hammer blow and its effects, and the book's formulas."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.topics.balance import relations as rotating
from polygon.topics.balance.arithmetic import find_force
from polygon.topics.balance.naming import Names
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.problem import Engine
from polygon.topics.reciprocating.results import Results
from polygon.working.calculation import Calculation
from polygon.working.expressions import ONE, Expression
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def find_quartered(page: Calculation, engine: Engine, names: Names, results: Results) -> None:
    """Two like cylinders, with their cranks at 90°."""
    find_quartered_blow(page, engine, names, results)
    if r.SPEED not in page:
        return
    page.step("With cranks at 90°, the unbalanced forces add or oppose most when each is 45° from its line of stroke.")
    page.find(results.force(r.TRACTIVE), r.QUARTERED_PULL)
    if r.PITCH in page:
        page.find(results.swaying, r.QUARTERED_SWAY)


def find_quartered_blow(page: Calculation, engine: Engine, names: Names, results: Results) -> None:
    if not engine.has_wheels:
        return
    page.step("Only the part of a balance mass that is there for the reciprocating masses hammers the rail.")
    share = r.SHARE_MASS
    swaps: dict[Quantity, Expression] = {}
    if r.BALANCE_RADIUS not in page:
        share = r.SHARE
        swaps = {r.SHARE_MASS: share, r.BALANCE_RADIUS: ONE}
    page.find(share, r.IN_PROPORTION.where({r.SHARE_MASS: share, r.WHEEL_MASS: names.sought(names.rotor["R"])}))
    if r.SPEED in page:
        page.find(results.force(r.HAMMER_BLOW), r.HAMMERING.where(swaps))
    if float(page[r.FRACTION]):
        _find_rail_loads(page, results)
        _find_lift(page, r.MASS_LIFTS.where(swaps))


def find_share(page: Calculation, wheel: str, couple: Quantity) -> Quantity:
    share = {"L": r.LEFT_SHARE, "R": r.RIGHT_SHARE}[wheel]
    page.find(share, r.WHEEL_SHARE.where({r.SHARE: share, rotating.MRL: couple}))
    return share


def find_hammer_blow(page: Calculation, names: Names, shares: Sequence[Quantity], results: Results) -> None:
    page.step("This share presses on the rail, and lifts the wheel, once in each turn.")
    share = shares[0]
    if len(shares) > 1:
        share = r.SHARE.but(words="The greater share")
        page.find(share, r.GREATER_SHARE.where({r.SHARE: share}))
    find_force(page, results.force(r.HAMMER_BLOW), share)
    if float(page[share]) > 1e-12 * names.largest:
        _find_rail_loads(page, results)
        _find_lift(page, r.SHARE_LIFTS.where({r.SHARE: share}))


def _find_rail_loads(page: Calculation, results: Results) -> None:
    if r.WHEEL_LOAD in page and r.HAMMER_BLOW in page:
        page.step("The blow adds to the dead load on the rail, and half a turn later takes from it.")
        page.find(results.force(r.RAIL_GREATEST), r.PRESSING)
        page.find(results.force(r.RAIL_LEAST), r.RELIEVING)


def _find_lift(page: Calculation, relation: Relation) -> None:
    if r.WHEEL_LOAD not in page:
        return
    page.step("A wheel lifts at the speed at which the blow equals its dead load.")
    page.find(r.LIFT_SPEED, relation)
    if r.WHEEL_DIAMETER in page:
        page.find(r.LIFT_ROAD_SPEED, r.ROLLING.where({r.ROAD_SPEED: r.LIFT_ROAD_SPEED, r.SPEED: r.LIFT_SPEED}))
