"""The ink of a belt drive. The first pulley is at the origin, and the second on the x axis."""

from __future__ import annotations

from polygon.basics.notation import degrees
from polygon.basics.plane import direction
from polygon.drafting.marks import Label, Mark, Stroke
from polygon.drafting.symbols import arc, dimension, pin, produced
from polygon.reading.units import Unit


def pulleys(second: complex, first_radius: float, second_radius: float, unit: Unit) -> list[Mark]:
    below = -1j * max(first_radius, second_radius)
    return [
        produced(0, second, "centre"),
        *dimension(below, below + second, -4, unit.number(abs(second))),
        arc(0, first_radius),
        arc(second, second_radius),
        pin(0),
        pin(second),
    ]


def belt(second: complex, leaves: complex, arrives: complex) -> list[Mark]:
    """All but the run that is measured. The drive is symmetrical about its line of centres."""
    other_run = Stroke((leaves.conjugate(), arrives.conjugate()), "heavy")
    return [other_run, *_lap(0, leaves, outward=-1), *_lap(second, arrives, outward=1)]


def _lap(centre: complex, touch: complex, outward: int) -> list[Mark]:
    radius = abs(touch - centre)
    half = direction((touch - centre) / outward)
    half = min(half, 360 - half)
    return [
        arc(centre, radius, direction(outward) - half, 2 * half, "heavy"),
        Stroke((touch, centre, touch.conjugate())),
        Label(centre + outward * radius, degrees(2 * half), toward=outward),
    ]
