"""The JSON Schema of case files. The studio's forms are built from it."""

from __future__ import annotations

from typing import Any

from polygon.questions.case import schema_of
from polygon.reading.schema import Amount, Flag, Listed, Named, Record, Shape
from polygon.reading.table import find_name
from polygon.topics import KINDS


def schema(kind: str | None = None) -> dict[str, Any]:
    """For one kind, or for all. It knows keys in their usual spelling only, and does not check units."""
    if kind is not None:
        kind = find_name(kind, KINDS, "a kind of case")
        return _described(schema_of(kind)) | {"title": KINDS[kind], "required": ["kind"]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A Polygon case",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(KINDS)}},
        "allOf": [{"if": {"properties": {"kind": {"const": name}}}, "then": schema(name)} for name in KINDS],
    }


def _described(shape: Shape) -> dict[str, Any]:
    node: dict[str, Any] = {"description": shape.help, "x-shape": type(shape).__name__.lower()}
    if isinstance(shape, Amount):
        return node | {"type": ["number", "string"], "x-units": list(shape.dimension.usual)}
    if isinstance(shape, Flag):
        return node | {"type": "boolean"}
    if isinstance(shape, Listed):  # a list of one may be written as its item
        return node | {"items": _described(shape.item), "maxItems": shape.most}
    if isinstance(shape, Named):
        return node | {"type": "object", "additionalProperties": _described(shape.item), "maxProperties": shape.most}
    if isinstance(shape, Record):
        node |= {
            "properties": {key: _described(inner) for key, inner in shape.keys.items()},
            "additionalProperties": False,
        }
        return node | ({"x-short": shape.short} if shape.short else {"type": "object"})
    return node | ({"enum": list(shape.choices)} if shape.choices else {})
