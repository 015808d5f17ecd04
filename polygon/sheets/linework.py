"""The marks of a figure as ink on paper: arrowheads, hatching, and vectors that would hide each other."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from polygon.basics.notation import plain
from polygon.basics.plane import dot, unit
from polygon.drafting.marks import Disc, Label, Mark, Place, Stroke, Vector
from polygon.sheets.labels import Request
from polygon.sheets.lettering import letter
from polygon.sheets.primitives import LABEL_MM, PENS, SMALL_MM, Item, Measurable, Path, Ring

LANE_MM = 2.4
_POINT_MM = 0.05  # anything shorter is a point


def arrowhead(tip: complex, way: complex, length: float, colour: str) -> Path:
    back, wing = tip - way * length, 0.21j * way * length
    return Path((tip, back + wing, back - wing), "none", "ink", True, colour)


def draw_marks(
    marks: Sequence[tuple[Mark, str]], on_paper: Callable[[Place], complex], middle: complex
) -> tuple[list[Item], list[Request]]:
    """The lines of marks in their colours, and the labels that are still to be placed, the fussiest first."""
    layers: tuple[list[Item], ...] = ([], [], [], [])  # shading, faint lines, heavy lines, symbols
    letters: list[Request] = []
    others: list[Request] = []
    shafts: list[tuple[complex, complex]] = []

    def request(text: str, start: complex, end: complex, colour: str, label: Label) -> Request:
        toward = label.toward.conjugate() or (start + end) / 2 - middle
        size = SMALL_MM if label.small else LABEL_MM
        return Request(letter(text), size, start, end, toward, label.clear_mm, colour)

    named: dict[int, list[str]] = {}
    for mark, colour in marks:
        if isinstance(mark, Stroke):
            points = tuple(on_paper(place) for place in mark.places)
            layer = {"shade": 0, "white": 3, "ink": 3}.get(mark.fill, 1 if PENS[mark.pen][0] < 0.3 else 2)
            layers[layer].extend(_stroke(mark, points, colour))
        elif isinstance(mark, Disc):
            layers[3].append(Ring(on_paper(mark.centre), mark.radius_mm, mark.fill, colour))
        elif isinstance(mark, Vector):
            tail, tip = on_paper(mark.tail), on_paper(mark.tip)
            shift = _lane(tail, tip, shafts) if mark.head else 0
            if shift:
                layers[1].extend(Path((end, end + shift), colour=colour) for end in (tail, tip))
            tail, tip = tail + shift, tip + shift
            shafts.append((tail, tip))
            layers[2].extend(_vector(mark, tail, tip, colour))
            if mark.label:
                others.append(request(mark.label, tail, tip, colour, Label(0, "", toward=shift.conjugate())))
        else:
            start = on_paper(mark.place)
            if not mark.letter:
                end = start if mark.end is None else on_paper(mark.end)
                others.append(request(mark.text, start, end, colour, mark))
                continue
            k = next((k for k, other in enumerate(letters) if abs(other.start - start) < 0.4), len(letters))
            if plain(mark.text) not in map(plain, named.setdefault(k, [])):
                named[k].append(mark.text)
                letters[k : k + 1] = [request(", ".join(named[k]), start, start, colour, mark)]
    others = [_beyond_shorter(other, shafts) for other in others]
    others.sort(key=lambda other: (other.size < LABEL_MM, abs(other.end - other.start)))
    return [item for layer in layers for item in layer], letters + others


def _beyond_shorter(request: Request, shafts: Sequence[tuple[complex, complex]]) -> Request:
    """Of several vectors along one line from one pole, each is labelled on the part that is its alone."""
    if (request.start, request.end) not in shafts:
        return request
    length, way = abs(request.end - request.start), unit(request.end - request.start)
    tips = [(tip - tail) / way for tail, tip in shafts if abs(tail - request.start) < _POINT_MM]
    shared = max((tip.real for tip in tips if abs(tip.imag) < 0.5 and 0 < tip.real < length - 1), default=0.0)
    return replace(request, start=request.start + shared * way)


def _lane(tail: complex, tip: complex, shafts: Sequence[tuple[complex, complex]]) -> complex:
    """How far to move a vector sideways, so that it does not lie along one already drawn."""
    length, way = abs(tip - tail), unit(tip - tail)
    for lane in range(len(shafts) + 1):
        shift = 1j * way * LANE_MM * lane
        ends = [((a - tail - shift) / way, (b - tail - shift) / way) for a, b in shafts]
        if not any(
            max(abs(a.imag), abs(b.imag)) < 0.02 * max(abs(b - a), 15)
            and min(max(a.real, b.real), length) - max(min(a.real, b.real), 0) > 1
            and not (abs(a) < _POINT_MM and abs(b.real - length) > 3.5)  # from one pole, both heads show
            for a, b in ends
        ):
            return shift
    return 0


def _vector(mark: Vector, tail: complex, tip: complex, colour: str) -> list[Item]:
    length = abs(tip - tail)
    if length < _POINT_MM:
        return [Measurable(tail, tip, mark.name, mark.pen, 0, colour), Ring(tip, 0.9, "none", colour)]
    if not mark.head:
        return [Measurable(tail, tip, mark.name, mark.pen, 0, colour)]
    head = min(3.2 if PENS[mark.pen][0] > 0.4 else 2.6, 0.8 * length)
    return [
        Measurable(tail, tip, mark.name, mark.pen, 0.8 * head, colour),
        arrowhead(tip, unit(tip - tail), head, colour),
    ]


def _stroke(mark: Stroke, points: tuple[complex, ...], colour: str) -> list[Item]:
    path = Path(points, mark.pen, mark.fill, mark.closed, colour)
    items: list[Item] = []
    if mark.pen == "ground":
        for start, end in pairwise(points):
            way, count = unit(end - start), max(int(abs(end - start) / 1.5), 1)
            roots = (start + (end - start) * (k + 1) / count for k in range(count))
            items += [Path((root, root + way * (-1.3 + 1.5j)), colour=colour) for root in roots]
    length = sum(abs(b - a) for a, b in pairwise(points))
    head = min(3.2 if PENS[mark.pen][0] > 0.4 else 2.2, length / 2.2)
    for _ in range(mark.heads if length > _POINT_MM else 0):
        # The head lies along the chord that it covers, which matters on a tight arc.
        tip, kept = points[-1], list(points[:-1])
        while len(kept) > 1 and abs(kept[-1] - tip) < head:
            kept.pop()
        way = unit(tip - kept[-1])
        items.append(arrowhead(tip, way, head, colour))
        if dot(way, tip - kept[-1]) > head / 2:
            kept.append(tip - way * head / 2)
        points = tuple(reversed(kept))
        path = replace(path, points=points)
    return [path, *items]
