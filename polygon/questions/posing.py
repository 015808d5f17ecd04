"""From data as the book gives them to the problem that a kind reads, with the working in between."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from polygon.basics.errors import CaseError, DoubledError, located
from polygon.basics.notation import listing
from polygon.questions.inputs import quantity_of
from polygon.questions.ties import Tie, read_tie
from polygon.reading.entries import Entry, Route, changed, entries, find_entry, value_at, without
from polygon.reading.quantities import Found, Units
from polygon.reading.schema import Amount
from polygon.reading.table import Table
from polygon.topics.forms import ANY, Form
from polygon.topics.topic import Topic
from polygon.working.calculation import Calculation
from polygon.working.quantities import GRAVITY, Quantity

Path = tuple[str, ...]


@dataclass(eq=False)
class Posed:
    """A problem whose every input is known, or is an unknown of the kind's own."""

    problem: Any = None
    preliminary: Calculation = field(default_factory=Calculation)
    supplied: list[Quantity] = field(default_factory=list)  # the inputs that the preliminary working finds
    left_out: list[str] = field(default_factory=list)  # the paths of inputs that the case does without


def pose(topic: Topic[Any], case: Table, begun: Posed | None = None) -> Posed:
    """`begun` holds any working that has been done on the inputs already."""
    posed, sources = begun or Posed(), dict[str, str]()
    if case.left_out is not None:
        posed.left_out = case.left_out
    # A tie may name what a form gives, and a form may take what is tied, so each waits for the other in turn.
    among, before, done = entries(case), None, set[tuple[int, Path]]()
    while before is not case:
        before = case
        for entry in [entry for entry in among if _tie_of(entry, among, topic)]:
            case = _untied(entry.name, case, topic, posed, ())
        among = among if case is before else entries(case)
        keys = {key for entry in among for key in entry.path}
        for form in topic.all_forms:
            for table in list(_tables_calling(form, among)) if form.first in keys else ():
                if (id(form), table) not in done and _applies(form, table, among, topic.all_forms):
                    done.add((id(form), table))
                    sources |= {".".join((*table, key)): ".".join((*table, form.first)) for key in form.gives}
                    case = _reformed(form, table, case, topic, posed)
                    among = entries(case)
                    keys |= form.gives.keys()
        if not any(map(_tie_in, among)):
            break
    _refuse_loose_ties(among)
    try:
        posed.problem = topic.read(case)
    except CaseError as error:
        _blame_the_source(error, sources)
        raise
    return posed


def _blame_the_source(error: CaseError, sources: Mapping[str, str]) -> None:
    """The reader complains of a key that the user never wrote."""
    place = re.sub(r"\[(\d+)\]", r".\1", error.place)
    while place in sources:
        place = error.place = sources[place]
    if isinstance(error, DoubledError):
        error.paths = [sources.get(path, path) for path in error.paths]


def _read(entry: Entry, units: Units) -> float:
    assert isinstance(entry.shape, Amount)
    with located(entry.name):
        return units.read(entry.raw, entry.shape.dimension)


# One datum stated by another, as "1.25 * inner_diameter"


def _tie_in(entry: Entry) -> Tie | None:
    with located(entry.name):
        return read_tie(entry.raw) if isinstance(entry.shape, Amount) else None


def _amount_named(name: str, among: Sequence[Entry]) -> Entry:
    return find_entry(name, [each for each in among if isinstance(each.shape, Amount)])


def _tie_of(entry: Entry, among: Sequence[Entry], topic: Topic[Any]) -> tuple[Tie, Entry] | None:
    tie = _tie_in(entry)
    members = (each.path[1].casefold() for each in among if each.path[0] in topic.members and len(each.path) > 1)
    if tie and tie.is_plain and tie.other.casefold() in members:
        return None  # the kind's own shorthand, as "A + 45"; a bearing may have that name too
    try:
        return (tie, _amount_named(tie.other, among)) if tie else None
    except CaseError:
        return None


def _refuse_loose_ties(among: Sequence[Entry]) -> None:
    for entry in among:
        if (tie := _tie_in(entry)) and not tie.is_plain:
            with located(entry.name):
                _amount_named(tie.other, among)


def _untied(name: str, case: Table, topic: Topic[Any], posed: Posed, trail: tuple[str, ...]) -> Table:
    among = entries(case)
    entry = find_entry(name, among)
    if not (found := _tie_of(entry, among, topic)):
        return case
    if name in trail:
        raise CaseError(f'{listing(trail)} cannot be stated by each other; give one a value or "?"', name)
    tie, other = found
    case = _untied(other.name, case, topic, posed, (*trail, name))
    other = find_entry(other.name, entries(case))

    if loose := _tie_in(other):
        with located(other.name):
            _amount_named(loose.other, among)

    page, tied, known = posed.preliminary, quantity_of(entry, topic), quantity_of(other, topic)
    if known not in page:
        page.given(known, _read(other, case.units), listed=False)
    with located(name):
        value = tie.work(page, tied, known, case.units)
    posed.supplied.append(tied)
    return case.holding(changed(case.written, {entry.route: Found(value)}))


# A datum in another form


def _tables_calling(form: Form, among: Sequence[Entry]) -> Iterator[Path]:
    wanted = (*form.path, form.first)
    paths = dict.fromkeys(entry.path[: len(wanted)] for entry in among if len(entry.path) >= len(wanted))
    for path in paths:
        if all(pattern in (ANY, key) for pattern, key in zip(wanted, path, strict=True)):
            yield path[:-1]


def _under(table: Path, key: str, among: Sequence[Entry]) -> list[Entry]:
    """The value of a key, or each item of its list."""
    path = tuple(key[1:].split(".")) if key.startswith("/") else (*table, key)
    return [entry for entry in among if entry.path[: len(path)] == path]


def _applies(form: Form, table: Path, among: Sequence[Entry], forms: Sequence[Form]) -> bool:
    def lacks(each: Form) -> list[str]:
        return [key.lstrip("/") for key in each.takes if not _under(table, key, among)]

    place = ".".join((*table, form.first))
    doubled = [key for key in form.gives if key not in form.takes and _under(table, key, among)]
    if form.is_shared:
        return not (doubled or lacks(form))
    if lacks(form):
        rivals = [other for other in forms if (other.table, other.first) == (form.table, form.first)]
        if all(lacks(other) for other in rivals):
            ways = listing((listing(lacks(other)) for other in rivals), "or else")
            raise CaseError(f"this needs {ways} as well; add what is missing", place)
        return False
    if doubled:
        raise DoubledError([".".join((*table, doubled[0])), place])
    return True


def _reformed(form: Form, table: Path, case: Table, topic: Topic[Any], posed: Posed) -> Table:
    among = entries(case)
    calling = _under(table, form.first, among)
    depth = len(table)
    is_list = len(calling[0].path) > depth + 1
    holder: Route = calling[0].route[: -2 if is_list else -1]
    found: dict[str, list[Found]] = {key: [] for key in form.gives}
    for entry in calling:
        taken = {key: entry if key == form.first else _under(table, key, among)[0] for key in form.takes}
        with located(entry.name):
            values = _worked(form, table, entry.path[depth + 1 :], taken, case.units, topic, posed)
        for key, value in values.items():
            found[key].append(Found(value))

    used = [key for key in form.takes if key not in form.keeps and not key.startswith("/")]
    routes = [_under(table, key, among)[0].route[: len(holder) + 1] for key in used]
    data: Mapping[str, Any] = case.written
    if len(calling[0].route) == len(holder) or not isinstance(value_at(data, holder), Mapping):
        raise CaseError("write this as a table, with its keys", ".".join(table))
    data = changed(without(data, routes), {(*holder, key): new if is_list else new[0] for key, new in found.items()})
    return case.holding(data)


def _worked(
    form: Form, table: Path, item: Path, taken: Mapping[str, Entry], units: Units, topic: Topic[Any], posed: Posed
) -> dict[str, float]:
    """Write the form's lines for one table, or for one item of a list in it."""
    owner = "".join([*(key for key, pattern in zip(table, form.path, strict=True) if pattern == ANY), *item])
    names = {quantity: topic.name_of(taken[key].path) for key, quantity in form.takes.items()}
    names |= {quantity: topic.name_of((*table, key, *item)) for key, quantity in form.gives.items()}
    common = [quantity for key, quantity in form.takes.items() if key.startswith("/")]

    def own(quantity: Quantity) -> Quantity:
        if quantity == GRAVITY:
            return quantity
        name = names.get(quantity, ".".join((*table, *item, quantity.name)))
        if owner and quantity not in common:
            joint = " " if owner.isdigit() else " of "
            return quantity.of(owner, name=name, words=f"{quantity.words}{joint}{owner}")
        if table and quantity not in common and " of " not in quantity.words:
            return quantity.but(name=name, words=f"{quantity.words} of the {table[-1].replace('_', ' ')}")
        return quantity.but(name=name)

    page = posed.preliminary
    page.given(GRAVITY, units.gravity, listed=False)
    known = {GRAVITY, *form.takes.values()}
    for key, quantity in form.takes.items():
        value = _read(taken[key], units)
        _refuse_beyond_bounds(quantity, value, taken[key].name, units)
        if own(quantity) not in page:
            page.given(own(quantity), value, listed=False)
    for relation in form.relations:
        (wanted,) = [quantity for quantity in relation.quantities if quantity not in known]
        page.find(own(wanted), relation.where({quantity: own(quantity) for quantity in relation.quantities}))
        known.add(wanted)
    posed.supplied += map(own, form.gives.values())
    return {key: page[own(quantity)] for key, quantity in form.gives.items()}


def _refuse_beyond_bounds(quantity: Quantity, value: float, place: str, units: Units) -> None:
    if quantity.low == 0 and value <= 0:
        raise CaseError("this must be more than zero; correct it", place)
    if value < quantity.low:
        raise CaseError(f"this must be at least {units.show(quantity.low, quantity.dimension)}; correct it", place)
    if value > quantity.high:
        raise CaseError(f"this must be at most {units.show(quantity.high, quantity.dimension)}; correct it", place)
