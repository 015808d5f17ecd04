"""Speeds from the numbers of teeth: gear by gear, or by the tabular method."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, figures
from polygon.reading.units import Unit
from polygon.topics.train import relations as r
from polygon.topics.train.joints import Joint, bodies, joints_from
from polygon.topics.train.problem import ARM, Train, called
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

LOCKED = "the train is locked, or the given speeds contradict each other; check the meshes"
_MOST_COLUMNS = 6
_X, _Y = r.RELATIVE.symbol, r.ADDED.symbol


def find_gear_by_gear(page: Calculation, train: Train) -> None:
    (driver,) = train.speeds
    positive = "anticlockwise" if train.has_sense else "its sense"
    page.step(f"Go from gear to gear, starting at {driver} and taking {positive} as positive. {_rules(train)}")
    for joint in joints_from(train, driver):
        speed = train.speed_of(joint.after)
        page.find(speed, _across(train, joint, train.speed_of(joint.before), speed))


def find_by_table(page: Calculation, train: Train, wanted: Sequence[str], unit: Unit) -> None:
    turns = _find_turns(page, train, train.first_central)
    _tabulate(page, train, turns)
    conditions = [
        f"for {called(name)}, {_total(_number(page, turns[name]))}\u00a0=\u00a0{unit.show(speed)}"
        for name, speed in train.speeds.items()
    ]
    page.step(f"The known speeds give two conditions: {'; '.join(conditions)}.")
    _find_x_and_y(page, train, turns)
    page.step("Put these in the total motion.")
    for name in wanted:
        page.find(train.speed_of(name), _total_motion(train, name, turns))


def ratio_of(train: Train) -> Quantity:
    return r.RATIO.but(words=f"Speed ratio, {called(train.driver or '')} to {called(train.follower or '')}")


def find_ratio_by_speeds(page: Calculation, train: Train) -> None:
    if not (train.driver and train.follower):
        return
    driving, driven = train.speed_of(train.driver), train.speed_of(train.follower)
    if abs(page[driven]) > 1e-9 * driven.size:
        page.step("Compare the input with the output.")
        page.find(ratio_of(train), r.SPEED_RATIO.where({r.FIRST_SPEED: driving, r.SECOND_SPEED: driven}))


def find_ratio_by_turns(page: Calculation, train: Train) -> None:
    """It needs no speed."""
    if not (train.driver and train.follower) or (train.planets and not train.fixed):
        return
    held: Term = 0
    if train.fixed:
        turns = _find_turns(page, train, train.first_central)
        _tabulate(page, train, turns)
        held = turns[train.fixed]
        condition = f"{_total(_number(page, held))}\u00a0=\u00a00"
        words = f"As {called(train.fixed)} is held, {condition}. Put this in the total motions, and {_X} cancels."
    else:
        turns = _find_turns(page, train, train.driver)
        words = "Compare the input with the output."
    if abs(_number(page, turns[train.follower]) - _number(page, held)) > 1e-12:
        page.step(words)
        own = {r.FIRST_TURNS: turns[train.driver], r.SECOND_TURNS: turns[train.follower], r.HELD_TURNS: held}
        page.find(ratio_of(train), r.RATIO_BY_TURNS.where(own))


def _rules(train: Train) -> str:
    reversing = "only an external mesh" if train.annuli else "each mesh"
    return f"Gears in mesh turn inversely as their teeth {r.TEETH.symbol}, and {reversing} reverses the sense."


def _across(train: Train, joint: Joint, before: Term, after: Quantity) -> Relation:
    """The speed, or the turns, of the gear after a joint."""
    motions = {r.FIRST_SPEED: before, r.SECOND_SPEED: after}
    if not joint.is_mesh:
        return r.ONE_BODY.where(motions)
    mesh = r.INTERNAL_MESH if train.annuli & {joint.before, joint.after} else r.EXTERNAL_MESH
    return mesh.where(motions | {r.FIRST_TEETH: r.TEETH.of(joint.before), r.SECOND_TEETH: r.TEETH.of(joint.after)})


def _find_turns(page: Calculation, train: Train, first: str) -> dict[str, Term]:
    """Of each member, with the arm held: the first row of the table."""
    give = "Hold the arm, and give" if train.planets else "Give"
    turn = "one turn anticlockwise, which is positive" if train.has_sense else "one positive turn"
    page.step(f"{give} {first} {turn}. {_rules(train)}")
    turns: dict[str, Term] = {ARM: 0, first: 1}
    for joint in joints_from(train, first):
        own = r.TURNS.of(joint.after)
        page.find(own, _across(train, joint, turns[joint.before], own))
        turns[joint.after] = own
    return turns


def _tabulate(page: Calculation, train: Train, turns: dict[str, Term]) -> None:
    page.step(f"Multiply these turns by {_X}. Then lock the train, and add {_Y} to every member.")
    # The table shows the turns of every gear, so whatever is taken from it needs the lines of them all.
    found = [each for each in turns.values() if isinstance(each, Quantity)]
    for quantity in found:
        page.report(quantity, page[quantity], using=found)

    held = f"Arm held; {train.first_central} turns"
    table = [["", f"{held} once", f"{held} {_X} times", f"Add {_Y} to all", "Total motion"]]
    for body in sorted(bodies(train), key=lambda body: ARM not in body):
        number = _number(page, turns[body[0]])
        table.append(["-".join(body), figures(number), _times_x(number), _Y, _total(number)])
    if len(table) <= 1 + _MOST_COLUMNS:
        table = [list(row) for row in zip(*table, strict=True)]
    page.tabulate(Grid("Table of motions", table[0], table[1:]))


def _number(page: Calculation, turns: Term) -> float:
    if isinstance(turns, Quantity):
        return float(page[turns])
    assert isinstance(turns, int)
    return turns


def _times_x(turns: float) -> str:
    text = figures(turns)
    return {"0": "0", "1": _X, "−1": f"−{_X}"}.get(text, f"{text}\u2009{_X}")


def _total(turns: float) -> str:
    if not turns:
        return _Y
    sign = "+" if turns > 0 else "−"
    return f"{_Y}\u00a0{sign}\u00a0{_times_x(abs(turns))}"


def _total_motion(train: Train, name: str, turns: dict[str, Term]) -> Relation:
    return r.TOTAL_MOTION.where({r.SPEED: train.speed_of(name), r.TURNS: turns[name]})


def _find_x_and_y(page: Calculation, train: Train, turns: dict[str, Term]) -> None:
    first, second = train.speeds
    x, y = r.RELATIVE.but(signed=train.has_sense), r.ADDED.but(signed=train.has_sense)
    if second == ARM:
        page.find(y, _total_motion(train, ARM, turns))
        page.find(x, _total_motion(train, first, turns))
        return
    speeds = {r.FIRST_SPEED: train.speed_of(first), r.SECOND_SPEED: train.speed_of(second)}
    difference = r.TWO_CONDITIONS.where({**speeds, r.FIRST_TURNS: turns[first], r.SECOND_TURNS: turns[second]})
    page.find(x, difference, otherwise=CaseError(LOCKED, "meshes"))
    page.find(y, _total_motion(train, first, turns))
