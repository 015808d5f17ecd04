"""The [vary] table: which values change from one variant to the next, and to what."""

from __future__ import annotations

import math
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.reading.entries import Entry, Route, dotted, entries, find_entry
from polygon.reading.numbers import split_number, tidy
from polygon.reading.quantities import is_unknown
from polygon.reading.schema import Listed, Named, Record, Words
from polygon.reading.table import Table

MAX_VALUES = 10_000

_RANGE = Record(
    {
        "from": Words("the lowest value"),
        "to": Words("the highest value"),
        "step": Words("the step between values"),
        "choices": Listed(Words("a value"), "the values to choose from", 1000),
    },
    short="choices",
)
VARY_KEYS = Named(_RANGE, "what changes between the variants of an exam, by the path of the value", 60, 80)


@dataclass(frozen=True)
class Varied:
    entry: Entry
    values: tuple[Any, ...]


def read_vary(case: Table) -> tuple[Varied, ...]:
    if "vary" not in case:
        return ()
    among, found = entries(case, with_question=True), dict[str, Varied]()
    for name, raw in dotted(case.table("vary"), list(_RANGE.keys)).items():
        place = f'vary."{name}"'
        with located(place):
            entry, table = find_entry(name, among), Table(raw, _RANGE, case.units, place)
            if is_unknown(entry.raw) or entry.name in found:
                raise CaseError("this is an unknown, or is varied twice; remove it")
            if table.one_of("choices", "from") == "choices":
                values = [
                    item if isinstance(item, str | bool) else _like(entry.raw, _number(item)[0])
                    for item in table.items("choices")
                ]
            else:
                values = list(_stepped(table, entry))
            if not values:
                raise CaseError("there is nothing to choose from; give at least one value")
            found[entry.name] = Varied(entry, tuple(dict.fromkeys(values)))
    return tuple(found.values())


def _number(raw: object) -> tuple[float, str]:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise CaseError("a number is needed here")
    number, unit = split_number(str(raw)[:120])
    if not abs(number) < 1e12:
        raise CaseError("this number is out of range; correct it")
    return number, unit


def _stepped(table: Table, entry: Entry) -> Iterator[Any]:
    (low, unit), (high, high_unit), (step, step_unit) = (_number(table.raw(key)) for key in ("from", "to", "step"))
    if any(other and not unit.startswith(other) for other in (high_unit, step_unit)):
        raise table.error("write from, to and step in one unit")
    if step <= 0 or high < low or (high - low) / step >= MAX_VALUES:
        raise table.error(
            f"the values must rise from `from` to `to` in fewer than {MAX_VALUES} steps; correct the range"
        )
    for k in range(math.floor((high - low) / step + 1e-9) + 1):
        yield _like(entry.raw, low + k * step, unit)


def _like(original: object, number: float, unit: str = "") -> Any:
    """A number written as the case writes this value: "A + 45" and "300 rpm cw" keep all but their figures."""
    digits = f"{round(number, 10) + 0.0:.10g}"
    text = tidy(original) if isinstance(original, str) else ""
    start, rest = "", text
    if relative := re.fullmatch(r"([^\W\d].*?) ?([-+]) ?(.+)", text):
        start, rest = f"{relative[1]} {relative[2]} ", relative[3]
    own = split_number(rest)[1] if re.match(r"[-+.\d]", rest) else ""
    sense = re.search(r" c?cw$", own)
    unit = unit + sense[0] if unit and sense and not unit.endswith("cw") else unit or own
    return (
        f"{start}{digits} {unit}".strip().replace(" °", "°")
        if start or unit
        else float(digits)
        if "." in digits or "e" in digits
        else int(digits)
    )


def combinations(varied: Sequence[Varied]) -> int:
    return math.prod(len(each.values) for each in varied)


def draws(varied: Sequence[Varied], seed: str) -> Iterator[Mapping[Route, Any]]:
    """Every combination once, in a seeded order."""
    chance, total, moved = random.Random(seed), combinations(varied), dict[int, int]()
    for done in range(total):
        # A shuffle that stores only what it has swapped.
        pick = chance.randrange(done, total)
        number, moved[pick] = moved.get(pick, pick), moved.get(done, done)
        values = {}
        for each in varied:
            number, k = divmod(number, len(each.values))
            values[each.entry.route] = each.values[k]
        yield values
