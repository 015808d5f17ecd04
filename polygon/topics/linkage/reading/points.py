"""Reading the further points that links and sliders carry."""

from __future__ import annotations

import math
from collections.abc import Sequence

from polygon.basics.plane import heading, turn
from polygon.reading.table import Table
from polygon.topics.linkage.chain import Body, Placing, Slider
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.reading.keys import HANDS
from polygon.topics.linkage.reading.names import link_named, named_keys, spelt


def read_link_points(case: Table, links: Sequence[Body]) -> None:
    listed, blocks = case.table("points"), named_keys(case.table("sliders"))
    for point, key in named_keys(listed).items():
        table = listed.table(key)
        if spelt(table.words("on")) in blocks:
            continue
        link, origin, way = link_named(table, "on", links)
        start = link.ends[1] if origin else link.ends[0]
        if link.loose_end and (link.loose_end != link.ends[1] or origin or "distances" in table):
            raise table.error(f"to place the point in this way, {link.name} needs its length; add it to [links]", "on")
        table.one_of("offset", "angle", "distances")
        table.one_of("at", "distances")
        if "distances" in table:
            placing = _by_two_distances(table, link, start)
        else:
            table.refuse("side", because="without `distances`")
            if "angle" not in table:
                _add(table, link, point, origin + way * _along_and_across(table))
                continue
            placing = Placing(start, table.positive("at"), turn(0, table.amount("angle")))
        _add(table, link, point, origin + way * placing.distance * heading(placing.angle))
        if placing.angle % 180:
            link.placings[point] = placing


def _by_two_distances(table: Table, link: Body, start: str) -> Placing:
    listed = table.table("distances")
    keys = named_keys(listed)
    if set(keys) != set(link.ends):
        first, second = link.ends
        raise listed.error(f"give the distances from both ends of {link.name}, as {{ {first} = ..., {second} = ... }}")
    near, far = (listed.positive(keys[end]) for end in (start, link.other_end(start)))
    angle = float(r.CORNER.value(r.ANGLE, {r.RADIUS: near, r.LENGTH: link.length, r.OTHER_RADIUS: far}))
    if math.isnan(angle):
        raise listed.error(f"these and {link.name} cannot make a triangle; check the three lengths")
    if min(angle, 180 - angle) < 1e-4:  # on the line of the link, but for rounding
        return Placing(start, near, round(angle))
    return Placing(start, near, HANDS[table.words("side")] * angle, far)


def read_block_points(listed: Table, links: Sequence[Body], sliders: Sequence[Slider]) -> None:
    blocks = {slider.point: slider.block for slider in sliders if slider.fixed}
    for point, key in named_keys(listed).items():
        table = listed.table(key)
        if block := blocks.get(spelt(table.words("on"))):
            table.refuse("angle", "distances", "side", because="on a slider, where a point has `at` and `offset`")
            _add(table, block, point, _along_and_across(table))
        elif link_named(table, "on", links)[0] in [slider.guide for slider in sliders if slider.point == point]:
            raise table.error(f"{point} slides along this link, so it cannot be fixed in it; remove one of the two")
        if any(slider.point == point and slider.guide is block for slider in sliders):
            raise table.error(f"{point} slides in this yoke, so it cannot be fixed in it; remove one of the two")


def _along_and_across(table: Table) -> complex:
    return complex(table.amount("at"), table.amount("offset", 0.0))


def _add(table: Table, body: Body, point: str, local: complex) -> None:
    if twin := next((name for name, at in body.points.items() if name == point or abs(at - local) < 1e-9), None):
        raise table.error(f"{body.name} has the point {twin} already; use that, or give another name and place")
    body.points[point] = local
