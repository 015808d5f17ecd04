"""Working backwards: from the results that are given to the unknowns, by the kind's own relations."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from polygon.working.calculation import Line
from polygon.working.quantities import Quantity
from polygon.working.relations import quantities_in, worked_out


@dataclass(frozen=True)
class Record:
    """The forward working at a root."""

    lines: Sequence[Line]
    values: Mapping[str, float]
    moved: Collection[str]  # the names whose values change with the unknowns
    inputs: Sequence[Quantity]  # where a value enters the working, perhaps under several names

    def twins(self, quantity: Quantity, value: float) -> list[Quantity]:
        """The inputs that are this same changing value."""
        return [
            each
            for each in self.inputs
            if each.name in self.moved
            and each.dimension is quantity.dimension
            and math.isclose(abs(self.values[each.name]), abs(value), rel_tol=1e-12)
        ]


def backwards(record: Record, given: Collection[str], sought: Sequence[Collection[Quantity]]) -> list[Line] | None:
    """The lines that lead to each sought input, under any of its names; None if the relations do not reach them."""
    found: dict[str, Line | None] = dict.fromkeys(given)
    progress = True
    while progress:
        progress = False
        for forward in reversed(record.lines):
            if line := _rearranged(forward, record, found):
                twins = record.twins(line.quantity, line.value) if line.quantity in record.inputs else []
                found |= {each.name: line for each in (line.quantity, *twins) if each.name not in found}
                progress = True
    ends = [next((found[each.name] for each in names if found.get(each.name)), None) for names in sought]
    if not all(ends):
        return None
    sources: dict[str, Line | None] = {each.name: None for each in record.inputs}
    for line in record.lines:
        sources.setdefault(line.quantity.name, line)
    ordered: list[Line] = []
    for end in ends:
        _add_with_its_sources(end, {**sources, **found}, ordered, ())
    return ordered


def _rearranged(forward: Line, record: Record, found: Collection[str]) -> Line | None:
    """The line's relation used for the one quantity in it that is not known yet, if it gives the right root."""
    relation = forward.relation
    if relation is None:
        return None
    lacking = [each for each in relation.quantities if each.name in record.moved and each.name not in found]
    if len(lacking) != 1:
        return None
    (wanted,), values = lacking, {**forward.inputs, forward.quantity.name: forward.value}
    try:
        formula = relation.solved_for(wanted)
    except ValueError:
        return None
    inputs = {each.name: values[each.name] for each in quantities_in(formula)}
    if not math.isclose(worked_out(wanted, formula, inputs), values[wanted.name], rel_tol=1e-6):
        return None
    return Line(wanted, values[wanted.name], -1, relation, inputs)


def _add_with_its_sources(
    line: Line | None, sources: Mapping[str, Line | None], ordered: list[Line], waiting: Sequence[Line]
) -> None:
    if line and not any(line is each for each in (*ordered, *waiting)):
        for name in line.inputs:
            _add_with_its_sources(sources.get(name), sources, ordered, (*waiting, line))
        ordered.append(line)
