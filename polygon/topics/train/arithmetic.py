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


def take_data(page: Calculation, train: Train) -> None:
    """The table of gears at the head of the sheet lists them."""
    for name, count in train.teeth.items():
        page.given(r.TEETH.of(name), count, listed=False)
    for name, speed in train.speeds.items():
        page.given(train.speed_of(name), speed, listed=False)


def find_gear_by_gear(page: Calculation, train: Train) -> None:
    (driver,) = train.speeds
    page.step(f"Go from gear to gear, starting at {driver} and taking anticlockwise as positive. {_rules(train)}")
    for joint in joints_from(train, driver):
        speed = train.speed_of(joint.after)
        page.find(speed, _across(train, joint, train.speed_of(joint.before), speed))


def find_by_table(page: Calculation, train: Train, wanted: Sequence[str], unit: Unit) -> None:
    turns = _find_turns(page, train)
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


def _rules(train: Train) -> str:
    if train.annuli:
        return "Only an external mesh reverses the sense."
    return "Each mesh reverses the sense."


def _across(train: Train, joint: Joint, before: Term, after: Quantity) -> Relation:
    """The speed, or the turns, of the gear after a joint."""
    motions = {r.FIRST_SPEED: before, r.SECOND_SPEED: after}
    if not joint.is_mesh:
        return r.ONE_BODY.where(motions)
    mesh = r.INTERNAL_MESH if train.annuli & {joint.before, joint.after} else r.EXTERNAL_MESH
    return mesh.where(motions | {r.FIRST_TEETH: r.TEETH.of(joint.before), r.SECOND_TEETH: r.TEETH.of(joint.after)})


def _find_turns(page: Calculation, train: Train) -> dict[str, Term]:
    """Of each member, with the arm held: the first row of the table."""
    first = train.first_central
    page.step(f"Hold the arm, and give {first} one turn anticlockwise, which is positive. {_rules(train)}")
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
    if second == ARM:
        page.find(r.ADDED, _total_motion(train, ARM, turns))
        page.find(r.RELATIVE, _total_motion(train, first, turns))
        return
    speeds = {r.FIRST_SPEED: train.speed_of(first), r.SECOND_SPEED: train.speed_of(second)}
    difference = r.TWO_CONDITIONS.where({**speeds, r.FIRST_TURNS: turns[first], r.SECOND_TURNS: turns[second]})
    page.find(r.RELATIVE, difference, otherwise=CaseError(LOCKED, "meshes"))
    page.find(r.ADDED, _total_motion(train, first, turns))
