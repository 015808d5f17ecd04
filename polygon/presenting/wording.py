"""A problem in words and tables, written from the case's own data."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from polygon.basics.notation import Grid, bold, listing, lower_first
from polygon.questions.case import Case
from polygon.reading.entries import PLACEHOLDER, Entry, entries
from polygon.sheets.blocks import Paragraph
from polygon.sheets.layout import Block
from polygon.sheets.primitives import TEXT_MM

# These steer the model answer, and would only mislead a student.
_NOT_DATA = ("superposition",)


def stale_values(case: Case) -> list[str]:
    """Varied values whose figures are typed into the statement, where they would not change."""
    typed = set(re.findall(r"\d+(?:\.\d+)?", PLACEHOLDER.sub("", case._table().words("statement", ""))))
    return [
        each.entry.name
        for each in case._vary
        if typed & set(re.findall(r"(?<![\w.])\d+(?:\.\d+)?", str(each.entry.raw)))
    ]


def statement_of(case: Case, asked: Sequence[str]) -> str:
    if case.statement:
        return case.statement
    wanted = listing(dict.fromkeys(f"the {lower_first(words)}" for words in asked))
    return f"From the data below, and by drawing to scale, find {wanted}."


def data_blocks(case: Case, size: float = TEXT_MM) -> list[Block]:
    """Lone values as a line of prose, and each list of like things as a table."""

    def words(entry: Entry) -> str:
        return entry.words(case._units)

    def spaced(key: str) -> str:
        return key.replace("_", " ")

    lines, grids = [], []
    for key, members in groupby((e for e in entries(case._table()) if e.path[0] not in _NOT_DATA), lambda e: e.path[0]):
        group, title = list(members), spaced(key).capitalize()
        cells: dict[str, dict[str, list[str]]] = {}
        for entry in group:
            path = entry.path[:-1] if isinstance(entry.route[-1], int) else entry.path
            row, column = (*path[1:], "", "")[:2]
            cells.setdefault(row, {}).setdefault(column, []).append(words(entry))
        points = any(entry.path[-1] == "y" for entry in group)
        texts = {
            row: {c: ", ".join(v).join("()") if points and len(v) == 2 else ", ".join(v) for c, v in own.items()}
            for row, own in cells.items()
        }
        columns = list(dict.fromkeys(column for row in texts.values() for column in row))
        if len(columns) > 1 and len(texts) > 1:
            rows = [[name, *(row.get(column, "") for column in columns)] for name, row in texts.items()]
            grids.append(Grid(title, ["", *map(spaced, columns)], rows))
            continue
        parts = []
        for name, own in texts.items():
            values = ", ".join(
                f"{spaced(column)} {text}".strip() if len(columns) > 1 else text for column, text in own.items()
            )
            parts.append(f"{'' if name.isdigit() else spaced(name)} {values}".strip())
        lines.append(f"{bold(title)}: {'; '.join(parts)}.")
    if any(entry.path[0] == "links" and entry.path[-1] == "mass" for entry in entries(case._table())):
        lines.append(
            "A link's centre of mass is measured from its first-named point, and is midway if not given. "
            "Without a radius of gyration or an inertia, that of a uniform bar is taken."
        )
    return [Paragraph(" ".join(lines), size), *grids]
