"""The order in which the velocity lines can be drawn: each needs two points, or one point and its speed."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from polygon.topics.train.joints import Body, bodies
from polygon.topics.train.layout import Layout
from polygon.topics.train.problem import ARM, Train


@dataclass(frozen=True)
class Place:
    """A level at which a body's velocity is nil, or is that of another member."""

    level: float
    words: str
    shared_with: str | None = None


def places_of(train: Train, layout: Layout, body: Body) -> list[Place]:
    axis = layout.axes[body[0]]
    if body[0] in train.planets:
        places = [Place(axis, "the line of the arm at its own centre", ARM)]
    else:
        places = [Place(axis, "the base line at its own centre")]
    for pair, level in layout.pitch_points.items():
        for own, other in (pair, pair[::-1]):
            if own in body:
                places.append(Place(level, f"the line of {other} at their pitch point", other))
    if ARM in body:
        for planet in sorted(train.planets):
            places.append(Place(layout.axes[planet], f"the line of {planet} at the planet's centre", planet))
    return places


def known_places(train: Train, layout: Layout, body: Body, drawn: Collection[str]) -> list[Place]:
    """Those that can be marked when the lines of these members are drawn: one at each level."""
    known: list[Place] = []
    for place in places_of(train, layout, body):
        is_new = all(abs(place.level - other.level) > 1e-9 for other in known)
        if is_new and (place.shared_with is None or place.shared_with in drawn):
            known.append(place)
    return known


def order_of_lines(train: Train, layout: Layout, speeds: Collection[str]) -> list[Body] | None:
    """From the speeds of these members; None if some line can never be drawn."""

    def has_speed(body: Body) -> bool:
        return any(name in speeds for name in body)

    def is_ready(body: Body) -> bool:
        needed = 1 if has_speed(body) else 2
        return len(known_places(train, layout, body, drawn)) >= needed

    waiting = sorted(bodies(train), key=has_speed, reverse=True)
    order: list[Body] = []
    drawn: set[str] = set()
    while waiting:
        body = next(filter(is_ready, waiting), None)
        if body is None:
            return None
        waiting.remove(body)
        order.append(body)
        drawn.update(body)
    return order
