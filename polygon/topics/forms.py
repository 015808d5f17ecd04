"""Other ways in which a book gives a datum. Each is turned into the kind's own key by lines of working."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace

from polygon.basics.notation import lower_first
from polygon.reading.schema import Amount, Listed, Named, Record, Shape
from polygon.reading.units import LENGTH
from polygon.topics import form_relations as r
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

ANY = "*"  # in the path of a table: any name, or any item of a list

_TWINS = {"diameter": "radius", "radius": "diameter", "diameters": "radii", "radii": "diameters"}


@dataclass(frozen=True)
class Form:
    """The first key of `takes` calls the form up. Each relation in turn is solved for the one quantity that it lacks.

    A key of `takes` that begins with / is a path from the top of the case. The values must lie within the bounds of
    their quantities, and a low bound of 0 excludes 0. Gravity is always known.
    """

    table: str  # such as "", "wheels" or "links.*"
    takes: Mapping[str, Quantity]
    gives: Mapping[str, Quantity]
    relations: Sequence[Relation]
    _: KW_ONLY
    keeps: Sequence[str] = ()  # keys that are taken, but that the reader needs too
    # The first key also has a use of its own, so the form applies only when all that it takes is there, and nothing
    # that it gives.
    is_shared: bool = False

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(self.table.split(".")) if self.table else ()

    @property
    def first(self) -> str:
        return next(iter(self.takes))


def with_forms(keys: Mapping[str, Shape], forms: Sequence[Form]) -> tuple[Record, list[Form]]:
    """A kind's keys with those of its forms, and its forms after those that exchange a diameter and a radius."""
    schema: Shape = Record(keys)
    for form in forms:
        own = {key: quantity for key, quantity in form.takes.items() if not key.startswith("/")}
        schema = _added(schema, form.path, {key: Amount(q.dimension, _help(q)) for key, q in own.items()})
    twins = []
    for path, key, shape in list(_circles(schema, ())):
        start, _, word = key.rpartition("_")
        twin = f"{start}_{_TWINS[word]}".lstrip("_")
        if twin not in _record_at(schema, path).keys:
            schema = _added(schema, path, {twin: replace(shape, help=f"the {_spaced(twin)}, in place of {key}")})
            twins.append(_twin_form(path, twin, key))
    assert isinstance(schema, Record)
    return schema, [*twins, *forms]


def _help(quantity: Quantity) -> str:
    return f"the {lower_first(quantity.words)}"


def _spaced(key: str) -> str:
    return key.replace("_", " ")


def _added(shape: Shape, path: Sequence[str], keys: Mapping[str, Shape]) -> Shape:
    if isinstance(shape, Named | Listed):
        return replace(shape, item=_added(shape.item, path[1:], keys))
    assert isinstance(shape, Record)
    if path:
        inner = shape.keys.get(path[0], Record({}, f"the {_spaced(path[0])}"))
        return replace(shape, keys={**shape.keys, path[0]: _added(inner, path[1:], keys)})
    return replace(shape, keys={**shape.keys, **{key: new for key, new in keys.items() if key not in shape.keys}})


def _record_at(shape: Shape, path: Sequence[str]) -> Record:
    for key in path:
        assert isinstance(shape, Record | Named | Listed)
        shape = shape.keys[key] if isinstance(shape, Record) else shape.item
    assert isinstance(shape, Record)
    return shape


def _circles(shape: Shape, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str, Shape]]:
    """Each key that holds a diameter or a radius, with the path of its table."""
    if isinstance(shape, Named | Listed):
        yield from _circles(shape.item, (*path, ANY))
    if isinstance(shape, Record):
        for key, inner in shape.keys.items():
            amount = inner.item if isinstance(inner, Listed) else inner
            if isinstance(amount, Amount) and amount.dimension is LENGTH and key.rpartition("_")[2] in _TWINS:
                yield path, key, inner
            yield from _circles(inner, (*path, key))


def _twin_form(path: Sequence[str], twin: str, key: str) -> Form:
    start = key.rpartition("_")[0]
    radius, diameter = (
        each.of(start, start, name=each.name, words=f"{_spaced(start)} {each.name}".strip().capitalize())
        for each in (r.RADIUS, r.DIAMETER)
    )
    taken, given = (radius, diameter) if "radi" in twin else (diameter, radius)
    relation = r.TWICE_THE_RADIUS.where({r.RADIUS: radius, r.DIAMETER: diameter})
    return Form(".".join(path), {twin: taken}, {key: given}, [relation])
