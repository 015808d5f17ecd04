"""Loading a case: the keys common to every kind, and then the kind's own."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.questions.parts import ASK_KEYS, GIVEN_KEYS, THEN_KEYS, Part, read_parts
from polygon.questions.posing import Posed, pose
from polygon.questions.scheme import SCHEME_KEYS, Scheme, read_scheme
from polygon.questions.varying import VARY_KEYS, Varied, read_vary
from polygon.reading.entries import dotted, entries, filled_in
from polygon.reading.files import decode, read_bytes
from polygon.reading.quantities import Units
from polygon.reading.schema import Amount, Named, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.toml_text import parse_toml
from polygon.reading.units import ACCELERATION, ANGULAR_ACCELERATION, DIMENSIONS, RATIO, find_unit
from polygon.sheets.paper import Paper
from polygon.topics import KINDS, topic_for

FORMAT = 1
MAX_BYTES = 256 * 1024
MAX_READINGS = 300
MAX_TITLE = 200

_COMMON: dict[str, Shape] = {
    "kind": Words("the kind of problem", tuple(KINDS)),
    "format": Amount(RATIO, "the version of the case format"),
    "title": Words("the heading of the sheet"),
    "statement": Words("the problem in words"),
    "ask": ASK_KEYS,
    "given": GIVEN_KEYS,
    "then": THEN_KEYS,
    "g": Amount(ACCELERATION, "the acceleration of gravity"),
    "units": Record(
        {key: Words(f"the unit of {kind.noun}") for key, kind in DIMENSIONS.items() if kind is not RATIO},
        "the units of bare numbers",
    ),
    "sheet": Record(
        {
            "paper": Words("the paper size"),
            "orientation": Words("the way up", ("portrait", "landscape")),
            "scales": Named(Words('a scale, such as "1 cm = 5 kg m"'), "scales, by the name of the diagram"),
        },
        "paper and scales",
    ),
    "measured": Named(Words("a reading"), "readings from a drawing, by the name of the result", MAX_READINGS, 80),
    "marking": SCHEME_KEYS,
    "vary": VARY_KEYS,
}


@dataclass(frozen=True, eq=False)
class Case:
    """A problem, read and checked. `source` is its file name, or empty."""

    kind: str
    title: str
    statement: str
    source: str
    _posed: Posed | None = field(repr=False)  # None until its unknowns are found, if it has [given]
    _units: Units = field(repr=False)
    _paper: Paper = field(repr=False)
    _scales: Mapping[str, object] = field(repr=False)
    _measured: Mapping[str, object] = field(repr=False)
    _data: Mapping[str, Any] = field(repr=False)
    _scheme: Scheme = field(repr=False)
    _vary: tuple[Varied, ...] = field(repr=False)
    _parts: tuple[Part, ...] = field(repr=False)
    _everything: bool = field(default=False, repr=False)  # show every diagram and result, whatever is asked

    @property
    def _ask(self) -> tuple[str, ...]:
        return self._parts[0].ask

    def _table(self, units: Units | None = None) -> Table:
        """A case that says what it asks, in any part, may leave out what that does not need."""
        has_ask = any(part.ask for part in self._parts)
        return Table(self._data, schema_of(self.kind), units or self._units, left_out=[] if has_ask else None)

    @property
    def _files(self) -> list[Path]:
        return [Path(self.source)] if self.source else []


Source = str | os.PathLike[str] | Mapping[str, Any]


def load(source: Source) -> Case:
    """Read a case from a TOML file, or from a dict of the same shape."""
    if isinstance(source, Mapping):
        return read_case(source, "")
    with located(file=str(source)):
        return read_case(parse_case(read_bytes(Path(source), MAX_BYTES)), str(source))


def loads(text: str | bytes) -> Case:
    """Read a case from the text of a file."""
    return read_case(parse_case(text), "")


def parse_case(text: str | bytes) -> dict[str, Any]:
    if len(text) > MAX_BYTES:
        raise CaseError(f"the case is larger than the limit of {MAX_BYTES // 1024} kB; is it the right one?")
    return parse_toml(decode(text if isinstance(text, bytes) else text.encode(errors="replace")))


def as_case(
    source: Case | Source, paper: str | None = None, show: Sequence[str] = (), everything: bool = False
) -> Case:
    """A case, loaded if need be: on other paper, with further constructions, or showing more than is asked."""
    case = source if isinstance(source, Case) else load(source)
    if show:
        with located(file=case.source):
            if "show" not in topic_for(case.kind).keys:
                raise CaseError(f'a "{case.kind}" case has no further constructions; leave this out', "show")
            shown = Table(case._data, schema_of(case.kind), Units()).choices("show")
            data = {key: value for key, value in case._data.items() if key.strip().lower() != "show"}
            case = replace(read_case(data | {"show": [*shown, *show]}, case.source), _paper=case._paper)
    if everything:
        case = replace(case, _everything=True)
    with located("paper"):
        return case if paper is None else replace(case, _paper=case._paper.changed(paper))


@cache
def schema_of(kind: str) -> Record:
    return Record(_COMMON | dict(topic_for(kind).all_keys))


def read_case(data: Mapping[str, Any], source: str) -> Case:
    common = {key: value for key, value in data.items() if str(key).strip().lower() in ("kind", "format")}
    head = Table(common, Record(_COMMON), Units())
    if head.amount("format", FORMAT) != FORMAT:
        raise head.error(f"this version of Polygon reads format {FORMAT}; upgrade it, or correct the number", "format")
    if "kind" not in head:
        kinds = listing((f'"{kind}"' for kind in KINDS), "or")
        raise head.error(f"this is missing; begin the file with kind = {kinds}", "kind")
    kind = head.words("kind")
    table = Table(data, schema_of(kind), Units())
    _read_units(table)
    title = " ".join(table.words("title", "").split()) or KINDS[kind]
    if len(title) > MAX_TITLE:
        raise table.error(f"this is longer than {MAX_TITLE} characters; move some to the statement", "title")
    sheet, paper = table.table("sheet"), Paper()
    for key in ("paper", "orientation"):
        with sheet.at(key):
            paper = paper.changed(sheet.words(key)) if key in sheet else paper
    scales, measured = sheet.table("scales"), table.table("measured")
    case = Case(
        kind=kind,
        title=title,
        statement=filled_in(table, "statement", table),
        source=source,
        _posed=None,
        _units=table.units,
        _paper=paper,
        _scales={name: scales.raw(name) for name in scales},
        _measured=dotted(measured),
        _data=data,
        _scheme=read_scheme(table.table("marking")),
        _vary=(),
        _parts=read_parts(table),
    )
    if any(part.given for part in case._parts):
        _note_units(table)
    else:
        case = replace(case, _posed=pose(topic_for(kind), case._table()))
    return replace(case, _vary=read_vary(table))


def _note_units(case: Table) -> None:
    """The kind cannot read the case yet, but the search needs its units and sizes. The kind will find any faults."""
    for entry in entries(case):
        if isinstance(entry.shape, Amount):
            with suppress(CaseError):
                case.units.read(entry.raw, entry.shape.dimension)


def _read_units(case: Table) -> None:
    units, table = case.units, case.table("units")
    gravity = case.raw("g") if "g" in case else units.gravity
    with case.at("g"):
        units.gravity = units.parse(gravity, ACCELERATION, ACCELERATION.default).value
        if units.gravity <= 0:
            raise CaseError('this must be more than zero, such as "9.81 m/s^2"')
    for key in table:
        written, dimension = table.words(key), DIMENSIONS[key]
        if dimension is ACCELERATION and written.lower().startswith(("rad", "rev", "deg")):
            dimension = ANGULAR_ACCELERATION
        with table.at(key):
            units.bare[dimension] = find_unit(written, dimension, units.gravity)
