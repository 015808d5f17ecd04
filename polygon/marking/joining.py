"""One student's rows, from a workbook that has a sheet for each question."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from polygon.marking.columns import Layout
from polygon.reading.class_file import Row
from polygon.reading.identities import particulars


@dataclass(frozen=True)
class Part:
    layout: Layout
    row: Row


def complements(one: Layout, other: Layout) -> bool:
    """Sheets that share no result hold parts of the same scripts. Those that share one are for other students."""
    return not set(one.boxes) & set(other.boxes)


def joined(layouts: Sequence[Layout]) -> list[list[Part]]:
    """The parts of each script. Rows are joined only where each can be no other student's."""
    scripts: list[list[Part]] = []
    for layout in layouts:
        known: dict[tuple[str, str], list[int]] = {}
        for place, parts in enumerate(scripts):
            if all(complements(layout, part.layout) for part in parts):
                for particular in _particulars(parts).items():
                    known.setdefault(particular, []).append(place)
        own = [Part(layout, row) for row in layout.roll.rows]
        partners = [_partners(part, known, scripts) for part in own]
        claims = Counter(place for places in partners for place in places)
        for part, places in zip(own, partners, strict=True):
            if len(places) == 1 and claims[places[0]] == 1:
                scripts[places[0]].append(part)
            else:
                scripts.append([part])
    return scripts


def _particulars(parts: Sequence[Part]) -> dict[str, str]:
    return particulars([pair for part in parts for pair in part.row.identity.items()])


def _partners(part: Part, known: dict[tuple[str, str], list[int]], scripts: Sequence[Sequence[Part]]) -> list[int]:
    """The scripts that share a name, a number or an address with it, and differ from it in none."""
    own = _particulars([part])
    sharing = {place for particular in own.items() for place in known.get(particular, ())}
    return [
        place
        for place in sorted(sharing)
        if all(own.get(key, text) == text for key, text in _particulars(scripts[place]).items())
    ]
