"""[given] and [[then]]: the results that a case states, and its further parts."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.reading.entries import QUESTION, SETTINGS, changed, dotted, entries, filled_in, find_entry
from polygon.reading.files import printable
from polygon.reading.schema import Amount, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name

MAX_ASKED, MAX_PARTS, MAX_GIVEN = 300, 8, 3

ASK_KEYS = Listed(Words("the name of a result or a diagram"), "what is asked, in order", MAX_ASKED)
GIVEN_KEYS = Named(
    Words('its value, or "greatest" or "least"'), 'results that are known; each pays for one "?"', 12, 80
)
THEN_KEYS = Listed(
    Record(
        {
            "set": Named(Words('a value, "?" or the name of an earlier result'), "what changes, by its path", 20, 80),
            "ask": ASK_KEYS,
            "given": GIVEN_KEYS,
            "statement": Words("this part in words"),
        }
    ),
    "further parts: the same case with some values changed",
    MAX_PARTS,
)
_OF_A_PART = re.compile(r"then(\d{1,2})\.(.+)", re.IGNORECASE)


@dataclass(frozen=True)
class Change:
    """One value that a further part sets."""

    path: tuple[str, ...]
    raw: Any
    shape: Shape
    place: str


@dataclass(frozen=True)
class Part:
    """The case itself is part 0."""

    number: int
    ask: tuple[str, ...]
    given: Mapping[str, Any]
    changes: tuple[Change, ...] = ()
    statement: str = ""

    @property
    def prefix(self) -> str:
        """Of the names of its results."""
        return f"then{self.number}." if self.number else ""

    def place(self, key: str) -> str:
        return f"then[{self.number}].{key}" if self.number else key


def letter_of(part: int) -> str:
    return f"({ascii_lowercase[part]})"


def part_of(name: str) -> tuple[int, str]:
    """The part to which a result or a diagram belongs, and its name within that part.

    >>> part_of("then2.amplitude"), part_of("amplitude")
    ((2, 'amplitude'), (0, 'amplitude'))
    """
    if found := _OF_A_PART.fullmatch(name):
        return int(found[1]), found[2]
    return 0, name


def read_parts(case: Table) -> tuple[Part, ...]:
    parts = [Part(0, _read_ask(case), dotted(case.table("given")))]
    for number, table in enumerate(case.tables("then"), 1):
        changes: list[Change] = []
        for name, raw in dotted(table.table("set")).items():
            place = table.path(f'set."{name}"')
            with located(place):
                path, shape = _find_path(name, case)
                if any(path == change.path for change in changes):
                    raise CaseError("this is set twice; remove one")
            changes.append(Change(path, raw, shape, place))
        part = Part(number, _read_ask(table), dotted(table.table("given")), tuple(changes))
        if not (part.changes or part.ask):
            raise table.error('say what changes, as set = { speed = "300 rpm" }, and what is asked')
        parts.append(replace(part, statement=filled_in(table, "statement", case)))
    return _with_givens_in_their_parts(parts)


def _read_ask(table: Table) -> tuple[str, ...]:
    names = table.items("ask")
    if not all(isinstance(name, str) and name.strip() for name in names):
        raise table.error('list the names of results in quotes, as ask = ["X.mass", "X.angle"]', "ask")
    return tuple(printable(name).strip()[:100] for name in names)


def _with_givens_in_their_parts(parts: Sequence[Part]) -> tuple[Part, ...]:
    """[given] may name a result of a further part, as then1.effort."""
    givens: list[dict[str, Any]] = [{} for _ in parts]
    for part in parts:
        for written, raw in part.given.items():
            number, name = part_of(written)
            number = number or part.number
            if number >= len(parts) or name in givens[number]:
                raise CaseError(
                    "there is no such part, or this is given twice; correct it", part.place(f'given."{written}"')
                )
            givens[number][name] = raw
    return tuple(replace(part, given=given) for part, given in zip(parts, givens, strict=True))


def _find_path(name: str, case: Table) -> tuple[tuple[str, ...], Shape]:
    """Any key of the kind, written in full; or a value that the case has, by the end of its path."""
    try:
        return _path_in_schema(name, case)
    except CaseError as error:
        try:
            entry = find_entry(name, entries(case))
        except CaseError as other:
            raise (other if "could be" in other.message else error) from None
        return entry.path, entry.shape


def _path_in_schema(name: str, case: Table) -> tuple[tuple[str, ...], Shape]:
    present = {entry.path[:depth] for entry in entries(case) for depth in range(1, len(entry.path) + 1)}
    path: tuple[str, ...] = ()
    shape: Shape = case.shape
    for key in re.sub(r"\[(\d+)\]", r".\1", name.strip()).split("."):
        if isinstance(shape, Record):
            keys = [each for each in shape.keys if path or each not in (*SETTINGS, *QUESTION, "g")]
            key = find_name(key, keys, "a key that can be set here")
            shape = shape.keys[key]
        elif isinstance(shape, Named | Listed):
            key = find_name(key, sorted(each[-1] for each in present if each[:-1] == path), f"one of the {path[-1]}")
            shape = shape.item
        else:
            raise CaseError(f"{'.'.join(path)} is one value, with nothing inside it; shorten the path")
        path = (*path, key)
    if isinstance(shape, Amount) and shape.beside and (*path[:-1], shape.beside[0]) in present:
        return path, replace(shape, dimension=shape.beside[1])
    if isinstance(shape, Record) and shape.short:
        return (*path, shape.short), shape.keys[shape.short]
    return path, shape


def put(case: Table, path: Sequence[str], value: Any) -> dict[str, Any]:
    """The case's data with this value at this path, or with nothing there if the value is None."""
    data = changed(case.written, {})
    holder: Any = data
    shape: Shape = case.shape
    for depth, key in enumerate(path, 1):
        assert isinstance(shape, Record | Named | Listed)
        if isinstance(shape, Listed):
            written: Any = "xy".index(key) if key in "xy" else int(key) - 1
            shape = shape.item
        else:
            written = dict(zip(Table(holder, shape, case.units), holder, strict=True)).get(key, key)
            shape = shape.keys[key] if isinstance(shape, Record) else shape.item
        if depth < len(path):
            holder[written] = _opened(holder[written] if isinstance(holder, list) else holder.get(written, {}), shape)
            holder = holder[written]
        elif value is None:
            del holder[written]
        else:
            holder[written] = value
    return data


def _opened(raw: Any, shape: Shape) -> Any:
    """A table or a list that is written as its lone value, written out in full."""
    if isinstance(shape, Listed) and not isinstance(raw, list):
        return [raw]
    if isinstance(shape, Record) and not isinstance(raw, Mapping):
        return {shape.short: raw}
    return raw
