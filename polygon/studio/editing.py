"""Writing a form's values back into the text of a case, keeping its comments and its order."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from polygon.basics.errors import CaseError
from polygon.reading.toml_text import MAX_NESTING


def rewritten(text: str, data: Mapping[str, Any]) -> str:
    try:
        document = tomlkit.parse(text)
    except (TOMLKitError, ValueError):  # curly quotes, say: Polygon reads them, but they cannot be kept
        document = tomlkit.document()
    try:
        _update(document, data, 0)
    except (TOMLKitError, TypeError, ValueError):
        raise CaseError("the form holds a value that TOML cannot; edit the text instead") from None
    return tomlkit.dumps(document)


def _update(table: Any, data: Mapping[str, Any], depth: int) -> None:
    kept = [key for key in table if key in data]
    # A renamed row must stay in its place, for the order of masses is the order of the polygon.
    in_order = depth == 0 or list(data)[: len(kept)] == kept
    for key in [key for key in table if key not in data or not in_order]:
        del table[key]
    for key, value in data.items():
        if key in table and depth == 0 and isinstance(value, dict) and isinstance(table[key], dict):
            _update(table[key], value, 1)
        elif key not in table or table[key] != value:
            table[key] = _item(value, depth)


def _item(value: Any, depth: int) -> Any:
    if depth > MAX_NESTING:
        raise ValueError
    if isinstance(value, list) and depth:
        return [_item(each, depth + 1) for each in value]
    if isinstance(value, dict):
        table = tomlkit.inline_table() if depth else tomlkit.table()
        table.update({key: _item(each, depth + 1) for key, each in value.items()})
        return table
    return value
