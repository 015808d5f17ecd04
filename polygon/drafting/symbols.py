"""The conventional signs of an engineering drawing, each as a few marks of fixed size on paper."""

from __future__ import annotations

import math

from polygon.basics.notation import italic
from polygon.basics.plane import heading, unit
from polygon.drafting.marks import Disc, Fill, Label, Mark, Pen, Place, Spot, Stroke, spot


def _sweep(start: float, span: float) -> list[complex]:
    pieces = max(math.ceil(abs(span) / 3), 2)
    return [heading(start + span * k / pieces) for k in range(pieces + 1)]


def arc(centre: complex, radius: float, start: float = 0, span: float = 360, pen: Pen = "thin") -> Stroke:
    """An arc to scale."""
    return Stroke(tuple(centre + radius * way for way in _sweep(start, span)), pen)


def struck(centre: complex, through: complex, pen: Pen = "thin") -> Stroke:
    """The short arc that a compass leaves: a few degrees to scale, and a little more along the tangent."""
    turns = [heading(angle) for angle in (-3, -1.5, 0, 1.5, 3)]
    points, out = [centre + (through - centre) * turn for turn in turns], 3.5j * unit(through - centre)
    return Stroke((Spot(points[0], -out * heading(-6)), *points, Spot(points[-1], out * heading(6))), pen)


def produced(start: complex, end: complex, pen: Pen = "thin", beyond_mm: float = 4) -> Stroke:
    """A line that runs a little past both its ends."""
    way = unit(end - start) * beyond_mm
    return Stroke((Spot(start, -way), Spot(end, way)), pen)


def lettered(at: complex, letter: str) -> list[Mark]:
    return [Disc(at, 0.45, "ink"), Label(at, italic(letter), clear_mm=0.5, letter=True)]


def angle_arc(
    centre: Place,
    start: float,
    span: float,
    radius_mm: float,
    text: str,
    pen: Pen = "thin",
    radius: float = 0,
) -> list[Mark]:
    """An arrow round a centre, for an angle or a sense of rotation. `radius` adds a part that is to scale."""
    middle, hub = heading(start + span / 2), spot(centre)

    def out(way: complex) -> Spot:
        return Spot(hub.at + radius * way, hub.mm + radius_mm * way)

    places = tuple(map(out, _sweep(start, span)))
    marks: list[Mark] = [Stroke(places, pen, heads=1)]
    if text:
        marks.append(Label(out(middle), text, toward=middle, small=pen == "thin"))
    return marks


def dimension(start: Place, end: Place, offset_mm: float, text: str, extend: bool = True) -> list[Mark]:
    """A dimension line, so far to the left of the line from start to end."""
    a, b = spot(start), spot(end)
    left = 1j * unit(b.at - a.at)
    shift = left * offset_mm
    marks: list[Mark] = [
        Stroke((a + shift, b + shift), heads=2),
        Label(a + shift, text, b + shift, toward=left if left.imag >= 0 else -left, small=True),
    ]
    if offset_mm and extend:
        marks += [Stroke((end + unit(shift), end + (shift + 1.2 * unit(shift)))) for end in (a, b)]
    return marks


def pin(at: Place) -> Disc:
    return Disc(at, 1.1)


def box(centre: Place, way: complex, length_mm: float, width_mm: float, fill: Fill = "white") -> Stroke:
    corners = (complex(x * length_mm, y * width_mm) / 2 for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1)))
    return Stroke(tuple(spot(centre) + way * corner for corner in corners), "medium", fill, closed=True)


def arrow(
    at: Place,
    angle: float,
    text: str,
    push: bool = False,
    length_mm: float = 12,
    pen: Pen = "heavy",
    gap_mm: float = 1.2,
) -> list[Mark]:
    """A force or a direction, not to scale: away from a place, or pushing on it."""
    way = heading(angle) * (-1 if push else 1)
    near, far = spot(at) + gap_mm * way, spot(at) + (length_mm + gap_mm) * way
    return [Stroke((far, near) if push else (near, far), pen, heads=1), Label(far, text, toward=way)]


def turning(centre: Place, sense: float, text: str, facing: float = 90, radius_mm: float = 6.5) -> list[Mark]:
    """A couple, or a sense of rotation."""
    span = math.copysign(190, sense)
    return angle_arc(centre, facing - span / 2, span, radius_mm, text, "heavy")


def pivot(at: Place, down: complex = -1j) -> list[Mark]:
    """A bracket on hatched ground."""
    top = spot(at)
    foot, side = top + 4.5 * down, 1j * down
    return [
        Stroke((top, foot + 2.6 * side, foot + -2.6 * side), "medium", "white", closed=True),
        Stroke((foot + -4.5 * side, foot + 4.5 * side), "ground"),
    ]
