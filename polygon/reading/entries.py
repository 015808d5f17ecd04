"""A case's values by path, such as masses.A.mass, and as a reader would have them written."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.files import printable
from polygon.reading.quantities import Units
from polygon.reading.schema import Amount, Listed, Named, Record, Shape
from polygon.reading.table import Table, find_name
from polygon.reading.units import ANGLE

# These say how a case is used, and are no part of its data.
SETTINGS = ("kind", "format", "title", "statement", "ask", "units", "sheet", "measured", "marking", "vary", "show")
QUESTION = ("given", "then")  # these hold values too, but no kind reads them

Route = tuple[str | int, ...]


@dataclass(frozen=True)
class Entry:
    path: tuple[str, ...]  # in the schema's spelling; items of a list count from 1, and a point has x and y
    route: Route  # the keys as they are written
    raw: Any
    shape: Shape

    @property
    def name(self) -> str:
        return ".".join(self.path)

    def words(self, units: Units) -> str:
        """The value with its unit, even if the case leaves that to [units]."""
        if isinstance(self.raw, bool):
            return "yes" if self.raw else "no"
        text = printable(
            self.raw
            if isinstance(self.raw, str)
            else f"{self.raw:.10g}"
            if isinstance(self.raw, float)
            else str(self.raw)
        )
        if isinstance(self.shape, Amount) and re.search(r"(?:^|[-+ ])[\d.,/]+$", text):
            dimension = self.shape.dimension
            symbol = (
                units.bare.get(dimension) or (ANGLE.default if dimension is ANGLE else units.of(dimension))
            ).symbol
            text += symbol if symbol in ("", "°") else f"\u00a0{symbol}"
        if isinstance(self.shape, Amount):  # it may name another value
            text = text.replace("_", " ").replace(" * ", " × ")
        return re.sub(r"^-", "−", text).replace("^2", "²").replace("^3", "³").replace(" deg", "°")


def entries(case: Table, with_question: bool = False) -> list[Entry]:
    passed_over = SETTINGS if with_question else SETTINGS + QUESTION

    def walk(raw: Any, shape: Shape, path: tuple[str, ...], route: Route) -> Iterator[Entry]:
        if isinstance(shape, Record | Named) and isinstance(raw, Mapping):
            table = Table(raw, shape, case.units, _place(path, route))
            for key, written in zip(table, raw, strict=True):
                is_setting = key in passed_over and (not path or (path[0] == "then" and key in ("ask", "statement")))
                if not is_setting:
                    yield from walk(raw[written], table.shape_of(key), (*path, key), (*route, written))
        elif path[0] in QUESTION and isinstance(raw, Mapping):  # a name with dots, written without quotes
            for key, inner in raw.items():
                yield from walk(inner, shape, (*path, printable(str(key))), (*route, key))
        elif isinstance(shape, Record) and shape.short:
            yield Entry((*path, shape.short), route, raw, shape.keys[shape.short])
        elif isinstance(shape, Listed) and isinstance(raw, list | tuple):
            for k, item in enumerate(raw):
                yield from walk(item, shape.item, (*path, "xy"[k] if shape.most == 2 else str(k + 1)), (*route, k))
        elif isinstance(shape, Listed) and isinstance(raw, Mapping):
            yield from walk(raw, shape.item, (*path, "1"), route)
        elif isinstance(shape, Listed) and isinstance(shape.item, Amount):  # a list of one, written as its item
            yield Entry(path, route, raw, shape.item)
        else:
            yield Entry(path, route, raw, shape)

    return list(walk(case.written, case.shape, (), ()))


def _place(path: tuple[str, ...], route: Route) -> str:
    """As the reader names it in a message."""
    parts = [
        f"[{key}]" if key.isdigit() and written != key else f".{key}" for key, written in zip(path, route, strict=False)
    ]
    return "".join(parts).lstrip(".")


def find_entry(name: str, among: Sequence[Entry]) -> Entry:
    """By its whole path, or by the end of it: A.mass for masses.A.mass, and links.AB or AB for its length."""
    wanted = re.sub(r"\[(\d+)\]|(?<=^then)(\d+)", r".\1\2", name.strip().casefold())
    for spelt in (wanted, f"{wanted}.length"):
        whole = [entry for entry in among if entry.name.casefold() == spelt]
        found = whole or [entry for entry in among if entry.name.casefold().endswith(f".{spelt}")]
        found = [entry for entry in found if entry.path[0] not in QUESTION] or found
        if len(found) > 1:
            raise CaseError(f'"{name}" could be {listing((entry.name for entry in found[:4]), "or")}; write it in full')
        if found:
            return found[0]
    by_name = {entry.name: entry for entry in among}
    return by_name[find_name(name, by_name, "a value of this case")]


def value_at(data: Any, route: Route) -> Any:
    for key in route:
        data = data[key]
    return data


def changed(data: Mapping[str, Any], values: Mapping[Route, Any]) -> dict[str, Any]:
    twin: dict[str, Any] = _copied(data)
    for route, value in values.items():
        value_at(twin, route[:-1])[route[-1]] = value
    return twin


def without(data: Mapping[str, Any], routes: Sequence[Route]) -> dict[str, Any]:
    twin: dict[str, Any] = _copied(data)
    for route in routes:
        del value_at(twin, route[:-1])[route[-1]]
    return twin


def _copied(data: Any) -> Any:
    if isinstance(data, Mapping):
        return {key: _copied(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_copied(item) for item in data]
    return data


PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.'\[\]]*)\}")


def filled_in(table: Table, key: str, case: Table) -> str:
    """Words in which {A.mass} stands for that value."""
    text = table.words(key, "")
    if not PLACEHOLDER.search(text):
        return text
    among = entries(case, with_question=True)

    def value(found: re.Match[str]) -> str:
        try:
            return find_entry(found[1], among).words(case.units)
        except CaseError:
            if "." in found[1]:
                raise
            return found[0]

    with table.at(key):
        return PLACEHOLDER.sub(value, text)


def dotted(table: Table, leaf_keys: Sequence[str] = ()) -> dict[str, Any]:
    """The entries of a table whose names have dots: X.mass without quotes arrives as a table within a table."""

    def walk(name: str, value: Any) -> Iterator[tuple[str, Any]]:
        inner = isinstance(value, Mapping) and not any(str(key).lower() in leaf_keys for key in value)
        if inner and name.count(".") < 4:
            for key, each in value.items():
                yield from walk(f"{name}.{printable(str(key))}", each)
        else:
            yield name, value

    return dict(pair for name in table for pair in walk(name, table.raw(name)))
