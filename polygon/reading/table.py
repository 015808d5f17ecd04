"""One table of a case, read against its schema. Every complaint names the key."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import lru_cache
from typing import Any

from polygon.basics.errors import CaseError, DoubledError, located
from polygon.basics.notation import listing
from polygon.reading.files import printable, quoted
from polygon.reading.quantities import Units, is_unknown
from polygon.reading.schema import Amount, Listed, Named, Record, Shape, Words
from polygon.reading.units import Dimension

MAX_WORDS = 4000

_SPELLINGS = {"center": "centre", "torque": "couple"}


@lru_cache(maxsize=4096)
def _folded(name: str) -> str:
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", name).strip().casefold())


@lru_cache(maxsize=4096)
def _tidied(key: str) -> str:
    return " ".join(printable(key).split())


def find_name(name: str, names: Iterable[str], what: str) -> str:
    """The one of `names` that is meant, in any letter case."""
    known = list(names)
    if name in known:
        return name
    for spelling in (_folded(name), _SPELLINGS.get(_folded(name))):
        alike = [other for other in known if _folded(other) == spelling]
        if len(alike) == 1:
            return alike[0]
    from difflib import get_close_matches

    by_fold = {_folded(other): other for other in known}
    if close := get_close_matches(_folded(name[:60]), by_fold, n=1):
        raise CaseError(f'{quoted(name)} is not {what}; did you mean "{by_fold[close[0]]}"?')
    choices = listing(known[:20], "or") + (", ..." if len(known) > 20 else "")
    raise CaseError(f"{quoted(name)} is not {what}; " + (f"use {choices}" if known else "there is none"))


class Table:
    def __init__(
        self, data: Any, shape: Record | Named, units: Units, place: str = "", left_out: list[str] | None = None
    ) -> None:
        self.left_out = left_out  # the paths of the inputs that the case does without; None unless it has `ask`
        self.shape = shape
        self.units = units
        self.place = place
        self.written = data
        self._data: dict[str, Any] = {}
        if isinstance(shape, Record) and shape.short and not isinstance(data, Mapping):
            data = {shape.short: data}
        if not isinstance(data, Mapping):
            example = next(iter(shape.keys)) if isinstance(shape, Record) else "name"
            raise self.error(f"a table is needed here, such as {{ {example} = ... }}")
        if isinstance(shape, Named) and len(data) > shape.most:
            raise self.error(f"{len(data)} entries are more than the limit of {shape.most}; split the problem")
        for written, value in data.items():
            is_misplaced = place and not (isinstance(shape, Record) and "ask" in shape.keys)
            if is_misplaced and str(written).strip().lower() == "ask" and isinstance(value, list):
                raise self.error("this stands alone; move it above the first [table]", "ask")
            key = self._key(_tidied(str(written)))
            if key in self._data:
                raise self.error("this is given twice; remove one", key)
            self._data[key] = value

    def _key(self, written: str) -> str:
        if isinstance(self.shape, Record) and written in self.shape.keys:
            return written
        with self.at(written[:40]):
            if isinstance(self.shape, Record):
                return find_name(written, self.shape.keys, "a key that belongs here")
            if not 0 < len(written) <= self.shape.longest_name:
                raise CaseError(f"a name needs 1 to {self.shape.longest_name} characters; rename it")
        return written

    def holding(self, data: Mapping[str, Any]) -> Table:
        """The same table with other contents."""
        return Table(data, self.shape, self.units, self.place, self.left_out)

    def __contains__(self, key: str) -> bool:
        return key in self._data

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def path(self, key: str = "") -> str:
        return ".".join(part for part in (self.place, key) if part)

    def at(self, key: str = "") -> AbstractContextManager[None]:
        return located(self.path(key))

    def error(self, message: str, key: str = "") -> CaseError:
        return CaseError(message, self.path(key))

    def shape_of(self, key: str) -> Shape:
        shape = self.shape.keys[key] if isinstance(self.shape, Record) else self.shape.item
        if isinstance(shape, Amount) and shape.beside and shape.beside[0] in self:
            return replace(shape, dimension=shape.beside[1])
        return shape

    def raw(self, key: str) -> Any:
        if key not in self._data:
            raise self.error(f"this is missing; give {self.shape_of(key).help}", key)
        return self._data[key]

    def one_of(self, *keys: str) -> str | None:
        """Which of several ways of saying one thing is used, if any."""
        used = [key for key in keys if key in self]
        if len(used) > 1:
            raise DoubledError([self.path(key) for key in used])
        return used[0] if used else None

    def does_without(self, *keys: str) -> bool:
        """Whether an input that is otherwise required is left out, in each of its forms, by a case that has `ask`.

        The results that need it must then be absent. If one is asked, the message names this input.
        """
        if self.left_out is None or any(key in self for key in keys):
            return False
        if self.path(keys[0]) not in self.left_out:
            self.left_out.append(self.path(keys[0]))
        return True

    def amount(self, key: str, default: float | None = None) -> float:
        if default is not None and key not in self:
            return default
        shape = self.shape_of(key)
        assert isinstance(shape, Amount)
        with self.at(key):
            return self.units.read(self.raw(key), shape.dimension)

    def positive(self, key: str, default: float | None = None, *, or_zero: bool = False) -> float:
        value = self.amount(key, default)
        if key in self and (value < 0 or (value == 0 and not or_zero)):
            raise self.error(f"this must be {'zero or more' if or_zero else 'more than zero'}; correct it", key)
        return value

    def optional(self, key: str) -> float | None:
        """A size above zero; None if it is left out or is "?"."""
        return self.positive(key) if key in self and not self.is_unknown(key) else None

    def either(self, **factors: float) -> float:
        """One size that may be given in several ways, each with what turns it into the first."""
        key = self.one_of(*factors) or next(iter(factors))
        if key not in self:
            raise self.error(f"this is missing; give {listing(factors, 'or')}", key)
        return self.positive(key) * factors[key]

    def bounded(self, key: str, low: float, high: float, default: float | None = None) -> float:
        value = self.amount(key, default)
        if not low <= value <= high:
            raise self.error(f"this must lie between {low:g} and {high:g}; correct it", key)
        return value

    def count(self, key: str, default: int | None = None, most: int = 1000) -> int:
        value = self.bounded(key, 1, most, default)
        if value != int(value):
            raise self.error("this must be a whole number; correct it", key)
        return int(value)

    def refuse(self, *keys: str, because: str) -> None:
        if stray := next((key for key in keys if key in self), None):
            raise self.error(f"this is not used {because}; remove it", stray)

    def rate(self, key: str, each: Dimension, of: Dimension) -> float:
        """From "1 cm = 700 N m": so much of the second for each of the first."""
        sides = self.words(key).split("=")
        with self.at(key):
            values = [self.units.parse(side, kind).value for side, kind in zip(sides, (each, of), strict=False)]
            if len(sides) != 2 or min(values) <= 0:
                raise CaseError(f'write this as "1 {each.usual[1]} = 5 {of.usual[0]}"')
        return values[1] / values[0]

    def is_unknown(self, key: str) -> bool:
        return is_unknown(self.raw(key))

    def words(self, key: str, default: str | None = None) -> str:
        if default is not None and key not in self:
            return default
        raw, shape = self.raw(key), self.shape_of(key)
        if isinstance(raw, bool) or not isinstance(raw, str | int):
            raise self.error(f"words in quotes are needed here: {shape.help}", key)
        text = printable(str(raw))
        if len(text) > MAX_WORDS:
            raise self.error(f"this is longer than the limit of {MAX_WORDS} characters; shorten it", key)
        if isinstance(shape, Words) and shape.choices:
            with self.at(key):
                return find_name(text, shape.choices, "one of the choices")
        return text

    def name(self, key: str, names: Iterable[str], what: str) -> str:
        with self.at(key):
            return find_name(self.words(key), names, what)

    def flag(self, key: str, default: bool = False) -> bool:
        answer = str(self._data.get(key, default)).strip().lower()
        if answer not in ("true", "yes", "false", "no"):
            raise self.error("write true or false here", key)
        return answer in ("true", "yes")

    def table(self, key: str) -> Table:
        """A table within this one; empty when it is left out."""
        shape = self.shape_of(key)
        assert isinstance(shape, Record | Named)
        return Table(self._data.get(key, {}), shape, self.units, self.path(key), self.left_out)

    def items(self, key: str) -> Sequence[Any]:
        shape = self.shape_of(key)
        assert isinstance(shape, Listed)
        raw = self._data.get(key, [])
        items = raw if isinstance(raw, list | tuple) else [raw]
        if len(items) > shape.most:
            raise self.error(f"{len(items)} entries are more than the limit of {shape.most}; remove some", key)
        return items

    def amounts(self, key: str) -> list[float]:
        shape = self.shape_of(key)
        assert isinstance(shape, Listed) and isinstance(shape.item, Amount)
        self.raw(key)
        with self.at(key):
            return [self.units.read(item, shape.item.dimension) for item in self.items(key)]

    def point(self, key: str) -> complex:
        if not isinstance(self.raw(key), list | tuple) or len(self.raw(key)) != 2:
            raise self.error('a point is needed here, as [x, y] or ["30 mm", "40 mm"]', key)
        return complex(*self.amounts(key))

    def choices(self, key: str) -> list[str]:
        shape = self.shape_of(key)
        assert isinstance(shape, Listed) and isinstance(shape.item, Words)
        with self.at(key):
            return [find_name(str(item), shape.item.choices, "one of the choices") for item in self.items(key)]

    def tables(self, key: str) -> list[Table]:
        shape = self.shape_of(key)
        assert isinstance(shape, Listed) and isinstance(shape.item, Record)
        return [
            Table(item, shape.item, self.units, f"{self.path(key)}[{number}]", self.left_out)
            for number, item in enumerate(self.items(key), 1)
        ]
