"""The ink of an engine."""

from __future__ import annotations

from polygon.basics.plane import direction
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram, Point
from polygon.drafting.marks import Disc, Label, Mark, Pen, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arrow, dimension, pin
from polygon.reading.units import LENGTH
from polygon.topics.engine import relations as r
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity

_VECTOR_NAMES = {r.EFFORT: "FP", r.ROD_THRUST: "FQ", r.WALL_THRUST: "FN", r.CRANK_EFFORT: "FT", r.BEARING_THRUST: "FB"}
_VECTOR_NAMES |= {r.WALL_PART: "FN", r.CRANK_PIN_FORCE: "FR"}


def draw_engine(space: Space, is_loaded: bool) -> None:
    d, outline, chain = space.diagram, Outline.of(space), space.chain
    outline.draw(d.figure, space.steps, space.units.of(LENGTH))
    rotation = outline.sense(chain.driver.body, "ω", -1, list(outline.points.values()))
    effort = arrow(outline.points["P"], direction(-chain.sliders[0].way), r.EFFORT.symbol, push=True, gap_mm=4.2)
    d.figure.add(*outline.crank_angle(), *rotation, step=space.steps[chain.driver.body])
    if is_loaded:
        d.figure.add(*effort, step=space.steps[chain.links[1]])


def travel(dead_centre: complex, piston: complex) -> list[Mark]:
    if abs(piston - dead_centre) < 1e-9 * abs(piston):
        return []
    return dimension(dead_centre, piston, -8, r.TRAVEL.symbol)


def obliquity(piston: complex, inward: complex, lean: float, rod: float) -> list[Mark]:
    if abs(lean) < 1e-6:
        return []
    return angle_arc(piston, direction(inward), lean, 0, r.OBLIQUITY.symbol, radius=0.62 * rod)


def turned_from_stroke(origin: complex, inward: complex, angle: float, text: str) -> list[Mark]:
    """The crank angle, which runs clockwise."""
    if not 5 < angle % 360 < 355:
        return []
    return angle_arc(origin, direction(inward), -(angle % 360), 11, text)


def inclination(inward: complex, lean: float, force: float) -> list[Mark]:
    """Of a force that is drawn from the origin."""
    marks: list[Mark] = [Stroke((0, 0.6 * force * inward), "centre")]
    if abs(lean) > 1e-6:
        marks += angle_arc(0, direction(inward), lean, 0, r.INCLINATION.symbol, radius=0.45 * force)
    return marks


def arm(crank_pin: complex, end: complex, letter: str) -> list[Mark]:
    return [Stroke((crank_pin, end)), Disc(end, 0.45, "ink"), Label(end, letter, clear_mm=0.5, letter=True)]


def stroke_produced(shaft: complex, foot: complex) -> list[Mark]:
    """Needed only where the crank pin is beyond the shaft. The shaft is at the origin."""
    if foot.real > 0 or foot.imag < 0:
        return [Stroke((shaft, foot), "centre")]
    return []


def force(d: Diagram, tail: Point, tip: Point, quantity: Quantity, size: Number, pen: Pen) -> None:
    figures = d.scale.unit.number(abs(round(float(size), 7)), 3)
    d.vector(tail, tip, _VECTOR_NAMES[quantity], f"{quantity.symbol} ({figures})", pen)


def rod_alone(length: float | None, top: complex) -> list[Mark]:
    """With P at the origin, and the radius of gyration raised at its centre of mass. The length may not be known."""
    marks: list[Mark] = [
        Stroke((0, length or top.real), "link"),
        Stroke((top.real, top), "medium"),
        Disc(0, 1.8, "ink"),
        Label(0, "P", toward=1j - 0.6, clear_mm=1.8),
        Label(top.real, "G", toward=1j - 0.6, clear_mm=1.8),
        Label(top.real, r.ROD_GYRATION.symbol, top, small=True),
    ]
    if length:
        marks += [pin(length), Label(length, "C", toward=1j + 0.6, clear_mm=1.8)]
    return marks


def second_mass(top: complex, at: complex) -> list[Mark]:
    centre = Spot(top.real, -2j)
    return [
        Stroke((0, top)),
        Stroke((top.real, at), "medium"),
        Disc(at, 1.8, "ink"),
        Label(at, "D", toward=1j + 0.3, clear_mm=1.8),
        *dimension(Spot(0, -2j), centre, -6, r.FROM_PISTON.symbol),
        *dimension(centre, Spot(at, -2j), -6, r.SECOND_DISTANCE.symbol),
        *dimension(Spot(0, -2j), Spot(at, -2j), -13, r.EQUIVALENT_LENGTH.symbol),
    ]
