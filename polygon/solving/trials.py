"""One run through the parts of a case, with values in place of its unknowns."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from polygon.basics.errors import CaseError, DoubledError, located
from polygon.questions.case import Case
from polygon.questions.inputs import quantity_of
from polygon.questions.parts import Change, Part, letter_of, part_of, put
from polygon.questions.posing import Posed, pose
from polygon.questions.ties import Tie, read_tie
from polygon.reading.entries import Entry, changed, entries, find_entry
from polygon.reading.quantities import Found, Units, is_unknown
from polygon.reading.schema import Amount, Listed
from polygon.reading.table import Table, find_name
from polygon.solving.supplying import supply
from polygon.topics import topic_for
from polygon.topics.topic import Solved
from polygon.working.quantities import Quantity

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Unknown:
    """A "?" among the data, or among what a further part sets."""

    part: int
    entry: Entry
    quantity: Quantity
    place: str


Values = Mapping[Unknown, Found]


@dataclass(frozen=True, eq=False)
class Outcome:
    """One solution of one part. A quick run has only its values."""

    values: Mapping[str, float]
    quantities: Mapping[str, Quantity]  # its results, by name
    posed: Posed
    solved: Solved | None = None
    borrowed: Mapping[str, str] = field(default_factory=dict)  # the earlier results that it uses, by the path set


Trail = tuple[Outcome, ...]  # one for each part so far


def unknowns_of(case: Case, part: Part) -> list[Unknown]:
    if part.number:
        among = [(Entry(each.path, (), each.raw, each.shape), each.place) for each in part.changes]
    else:
        among = [(entry, entry.name) for entry in entries(case._table())]
    unknowns = []
    for entry, place in among:
        if isinstance(entry.shape, Listed):  # a list of one, written as its item
            entry = replace(entry, shape=entry.shape.item)
        if isinstance(entry.shape, Amount) and is_unknown(entry.raw):
            unknowns.append(Unknown(part.number, entry, quantity_of(entry, topic_for(case.kind)), place))
    return unknowns


def run(case: Case, trail: Trail, parts: Sequence[Part], values: Values, units: Units) -> list[Trail]:
    """Go on from the parts that are solved, constructing and cross-checking each of these."""
    if not parts:
        return [trail]
    part = parts[0]
    posed, borrowed = _posed(case, part, trail, values, units)
    outcomes = []
    for solved in _in_part(part, lambda: topic_for(case.kind).solve(posed.problem, units)):
        solved.problem, solved.left_out = posed.problem, posed.left_out
        supply(solved, posed.preliminary, posed.supplied)
        own = {quantity.name: quantity for quantity in solved.results}
        own = {unknown.quantity.name: unknown.quantity for unknown in values if unknown.part == part.number} | own
        outcomes.append(Outcome(_all_values(part, posed, values, solved.exact), own, posed, solved, borrowed))
    return [whole for each in outcomes for whole in run(case, (*trail, each), parts[1:], values, units)]


def run_quickly(
    case: Case, trail: Trail, parts: Sequence[Part], values: Values, like: Trail, wanted: Collection[str]
) -> list[Trail]:
    """By the equations alone. `like` is a whole run of the same parts, which says what the results are."""
    if not parts:
        return [trail]
    part, units = parts[0], scrap(case._units)
    posed, _ = _posed(case, part, trail, values, units)
    names = [name for number, name in map(part_of, wanted) if number == part.number]
    names = [name for name in names if name not in posed.preliminary.results]
    trails = []
    for exact in topic_for(case.kind).equations(posed.problem, units, names):
        outcome = Outcome(_all_values(part, posed, values, exact), like[part.number].quantities, posed)
        trails += run_quickly(case, (*trail, outcome), parts[1:], values, like, wanted)
    return trails


def scrap(units: Units) -> Units:
    """A copy that a trial may write in."""
    return replace(units, written=dict(units.written), sizes={})


def _all_values(part: Part, posed: Posed, values: Values, exact: Mapping[str, float]) -> dict[str, float]:
    own = {unknown.quantity.name: float(value) for unknown, value in values.items() if unknown.part == part.number}
    return {**own, **posed.preliminary.results, **exact}


def _in_part(part: Part, work: Callable[[], T]) -> T:
    """An error in a further part says which part, and which of its changes."""
    try:
        return work()
    except CaseError as error:
        if part.number and not error.place.startswith("then["):
            own = {".".join(change.path): change.place for change in part.changes}
            inner = f": {error.place}" if error.place else ""
            error.place = own.get(_dotted(error.place), f"then[{part.number}]{inner}")
        raise


def _dotted(place: str) -> str:
    return re.sub(r"\[(\d+)\]", r".\1", place)


def _posed(case: Case, part: Part, trail: Trail, values: Values, units: Units) -> tuple[Posed, dict[str, str]]:
    if case._posed and not part.number:
        return case._posed, {}
    table = case._table(units)
    found = {unknown.entry.route: value for unknown, value in values.items() if not unknown.part}
    table = table.holding(changed(table.written, found))
    if part.number:
        table = _with_what_lasts(case, part, table, trail[0])
    return _in_part(part, lambda: _with_changes(case, part, table, trail, values))


def _with_what_lasts(case: Case, part: Part, table: Table, first: Outcome) -> Table:
    """A period that was timed tells the spring, which is still the same when a further part changes the mass."""
    lasting = topic_for(case.kind).lasting
    changes = lasting(table, first.values) if lasting else {}
    is_observed_again = any(
        changes.get(".".join(change.path[:depth]), 0) is None for change in part.changes for depth in (1, 2)
    )
    if is_observed_again:
        return table
    for path, value in changes.items():
        table = table.holding(put(table, path.split("."), None if value is None else Found(value)))
    return table


def _with_changes(case: Case, part: Part, first: Table, trail: Trail, values: Values) -> tuple[Posed, dict[str, str]]:
    posed, table, borrowed = Posed(), first, {}
    own = {unknown.entry.path: value for unknown, value in values.items() if unknown.part == part.number}
    for change in part.changes:
        raw = own.get(change.path, change.raw)
        with located(change.place):
            if earlier := _earlier(case, change, part, first, trail):
                tie, name, quantity, value = earlier
                raw = _borrow(case, change, tie, name, quantity, value, posed, table.units)
                borrowed[".".join(change.path)] = name
        table = table.holding(put(table, change.path, raw))
    try:
        return pose(topic_for(case.kind), table, posed), borrowed
    except DoubledError as error:
        # What a part sets takes the place of whatever said the same thing in another way.
        paths = [tuple(_dotted(path).split(".")) for path in error.paths]
        older = [path for path in paths if not any(change.path[: len(path)] == path for change in part.changes)]
        present = [path for path in older if any(entry.path[: len(path)] == path for entry in entries(first))]
        if not present or len(older) == len(paths):
            raise
        return _with_changes(case, part, first.holding(put(first, present[0], None)), trail, values)


def _earlier(
    case: Case, change: Change, part: Part, first: Table, trail: Trail
) -> tuple[Tie, str, Quantity, float] | None:
    """If a change names an earlier result, or the earlier value of what it changes: that, and its value."""
    shape = change.shape.item if isinstance(change.shape, Listed) else change.shape
    if not (isinstance(shape, Amount) and (tie := read_tie(change.raw))):
        return None
    try:
        entry = find_entry(tie.other, [each for each in entries(first) if isinstance(each.shape, Amount)])
    except CaseError:
        entry = None
    if entry and entry.path != change.path and any(other.path == entry.path for other in part.changes):
        return None  # it goes with another of this part's changes
    results = {
        case._parts[number].prefix + name: (number, name)
        for number, outcome in enumerate(trail)
        for name in outcome.quantities
    }
    if entry and not any(name.casefold() == tie.other.casefold() for name in results):
        if entry.path != change.path:
            return None
        quantity = quantity_of(entry, topic_for(case.kind))
        return tie, "", quantity, first.units.read(entry.raw, quantity.dimension)
    if tie.is_plain and any(each.path[:2] == (change.path[0], tie.other) for each in entries(first)):
        return None  # the kind's own shorthand, as "A + 45"
    name = find_name(tie.other, results, "a result of an earlier part")
    number, own = results[name]
    if own not in trail[number].values:
        raise CaseError(f"part {letter_of(number)} has no {own} with these data")
    return tie, name, trail[number].quantities[own], trail[number].values[own]


def _borrow(
    case: Case, change: Change, tie: Tie, name: str, earlier: Quantity, value: float, posed: Posed, units: Units
) -> Found:
    shape = change.shape.item if isinstance(change.shape, Listed) else change.shape
    tied = quantity_of(Entry(change.path, (), change.raw, shape), topic_for(case.kind))
    if earlier.symbol == tied.symbol:
        earlier = earlier.of(letter_of(part_of(name)[0]))
    earlier = earlier.but(name=f"earlier.{tied.name}")
    posed.preliminary.given(earlier, value, listed=False)
    posed.supplied.append(tied)
    return Found(tie.work(posed.preliminary, tied, earlier, units))
