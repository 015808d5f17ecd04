"""The ink of a belt drive. The first pulley is at the origin, and the second on the x axis."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import degrees
from polygon.basics.plane import direction, turn
from polygon.drafting.marks import Label, Mark, Stroke
from polygon.drafting.symbols import angle_arc, arc, dimension, pin, produced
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


def belt(second: complex, leaves: complex, arrives: complex, laps: Sequence[str]) -> list[Mark]:
    """All but the run that is measured. The drive is symmetrical about its line of centres."""
    other_run = Stroke((leaves.conjugate(), arrives.conjugate()), "heavy")
    return [other_run, *_lap(0, leaves, outward=-1, symbol=laps[0]), *_lap(second, arrives, outward=1, symbol=laps[1])]


def slope(leaves: complex, arrives: complex, symbol: str) -> list[Mark]:
    """The angle between the measured run and the line of centres, or a line parallel to it. It opens to the higher end."""
    high, low = sorted((leaves, arrives), key=lambda point: -point.imag)
    if high.imag - low.imag < 1e-9 * abs(high - low):
        return []
    marks: list[Mark] = []
    if low.imag < 0:  # a crossed belt cuts the line of centres itself
        low += (high - low) * low.imag / (low.imag - high.imag)
    else:
        marks.append(Stroke((low, low + 0.7 * (high - low).real), "dashed"))
    level = direction((high - low).real)
    return marks + angle_arc(low, level, turn(level, direction(high - low)), 0, symbol, radius=0.6 * abs(high - low))


def _lap(centre: complex, touch: complex, outward: int, symbol: str) -> list[Mark]:
    radius = abs(touch - centre)
    half = direction((touch - centre) / outward)
    half = min(half, 360 - half)
    return [
        arc(centre, radius, direction(outward) - half, 2 * half, "heavy"),
        Stroke((touch, centre, touch.conjugate())),
        Label(centre + outward * radius, f"{symbol} = {degrees(2 * half)}", toward=outward),
    ]
