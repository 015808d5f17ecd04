"""Reading the links, the sliders and the points that they carry."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.plane import heading
from polygon.reading.table import Table
from polygon.topics.linkage.chain import (
    Body,
    Slider,
)
from polygon.topics.linkage.reading.names import link_named, named_keys, point_named, points_in, spelt, two_points


def read_links(listed: Table) -> list[Body]:
    return [_read_link(listed, key) for key in named_keys(listed, 2).values()]


def _read_link(listed: Table, key: str) -> Body:
    first, second = points_in(listed, key, 2)
    table = listed.table(key)
    length = table.positive("length")
    mass = table.positive("mass", 0.0, or_zero=True)
    if not mass:
        _refuse_any(
            table, ("centre", "offset", "gyration", "inertia"), "this needs the link's mass; give one, or remove this"
        )
    gyration = table.positive("gyration", or_zero=True) if "gyration" in table else None
    inertia = None
    if table.one_of("gyration", "inertia") == "inertia":
        inertia = table.positive("inertia", or_zero=True)
    return Body(
        first + second,
        {first: 0j, second: complex(length)},
        is_link=True,
        mass=mass,
        centre=complex(table.amount("centre", length / 2), table.amount("offset", 0.0)),
        gyration=gyration,
        inertia=inertia,
        angle=table.amount("angle") if "angle" in table else None,
    )


def unsized_links(case: Table, fixed: Mapping[str, complex], links: Sequence[Body]) -> list[Body]:
    """Slotted links that [links] leaves out. Each has one end that no other part names."""
    joints = {*fixed, *(point for link in links for point in link.points), *named_keys(case.table("points"))}
    pairs = [set(link.ends) for link in links]
    sliders, found = case.table("sliders"), []
    for key in sliders:
        ends = two_points(sliders.table(key).words("on", ""))
        if not ends or set(ends) in pairs:
            continue
        loose = [end for end in ends if end not in joints and end not in named_keys(sliders)]
        if len(loose) == 1 and case.table("links").does_without("".join(ends)):
            near = [link for link in links if {spelt(key), *ends} & set(link.ends)] or links
            drawn = _past_the_block(sliders.table(key), fixed, near)
            found.append(Body("".join(ends), {ends[0]: 0j, ends[1]: complex(drawn)}, is_link=True, loose_end=loose[0]))
            pairs.append(set(ends))
    return found


def _past_the_block(slider: Table, fixed: Mapping[str, complex], near: Sequence[Body]) -> float:
    """A length at which to draw a slotted link. Should its block lie further out, the slot is drawn on to it."""
    places = [*fixed.values(), *([read_through(slider, fixed)] if "through" in slider else [])]
    spread = max((abs(a - b) for a in places for b in places), default=0.0)
    if not (near or spread):
        raise slider.error("nothing here has a size; give the slotted link its length under [links]", "on")
    return 1.2 * (spread + max((link.length for link in near), default=spread / 2))


def _refuse_any(table: Table, keys: Sequence[str], words: str) -> None:
    for key in keys:
        if key in table:
            raise table.error(words, key)


def read_sliders(listed: Table, frame: Body, links: Sequence[Body], laid: Mapping[str, complex]) -> list[Slider]:
    """Those on the frame come first, since a yoke is the guide of another. `laid` are the points that angles place."""
    tables = {point: listed.table(key) for point, key in named_keys(listed).items()}
    sliders = []
    slots: dict[str, tuple[Body, complex, complex]] = {}
    for point, table in tables.items():
        if "on" in table and "through" not in table:
            _refuse_any(table, ("angle", "slot"), "this belongs to a slider on the frame; remove it, or give `through`")
            continue
        slider = _on_frame(table, point, frame, laid)
        sliders.append(slider)
        if "slot" in table:
            slots[point] = slider.block, 0j, _slot_way(table, slider)
    for point, table in tables.items():
        if "on" not in table:
            _refuse_any(table, ("offset",), "this belongs to a slider on a link; move a fixed guide with `through`")
            continue
        guide, origin, way = slots.get(spelt(table.words("on"))) or link_named(table, "on", links, list(slots))
        if point in guide.points:
            raise table.error(f"{point} is fixed in {guide.name}, so it cannot slide along it; name another", "on")
        origin += 1j * way * table.amount("offset", 0.0)
        # Of two blocks on one pin, the one on the frame has the mass.
        mass = 0.0 if "through" in table else table.positive("mass", 0.0, or_zero=True)
        block = Body(f"slider {point}", {point: 0j}, mass=mass)
        sliders.append(Slider(point, point, block, guide, origin, way, _friction(table)))
    return sliders


def read_through(table: Table, fixed: Mapping[str, complex]) -> complex:
    if isinstance(table.raw("through"), str):
        return fixed[point_named(table, "through", list(fixed), "a point of the frame")]
    return table.point("through")


def _on_frame(table: Table, point: str, frame: Body, laid: Mapping[str, complex]) -> Slider:
    is_laid = "through" not in table and point in laid
    origin = laid[point] if is_laid else read_through(table, frame.points)
    way = heading(table.amount("angle"))
    name = f"{point}.guide" if "on" in table else point
    mass = table.positive("mass", 0.0, or_zero=True)
    block = Body(f"slider {name.replace('.', ' ')}", {point: 0j}, mass=mass)
    return Slider(name, point, block, frame, origin, way, _friction(table), is_laid)


def _friction(table: Table) -> float:
    return table.positive("friction", 0.0, or_zero=True)


def _slot_way(table: Table, yoke: Slider) -> complex:
    """In the yoke's own axes."""
    way = heading(table.amount("slot")) / yoke.way
    if abs(way.imag) < 1e-6:
        raise table.error("a slot along the guide cannot drive the yoke; give it another direction", "slot")
    return way
