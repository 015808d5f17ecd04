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


def draw_engine(space: Space) -> None:
    d, outline, chain = space.diagram, Outline.of(space), space.chain
    outline.draw(d.figure, space.steps, space.units.of(LENGTH))
    rotation = outline.sense(chain.driver.body, "ω", -1, list(outline.points.values()))
    effort = arrow(outline.points["P"], direction(-chain.sliders[0].way), r.EFFORT.symbol, push=True, gap_mm=4.2)
    d.figure.add(*outline.crank_angle(), *rotation, step=space.steps[chain.driver.body])
    d.figure.add(*effort, step=space.steps[chain.links[1]])


def travel(dead_centre: complex, piston: complex) -> list[Mark]:
    if abs(piston - dead_centre) < 1e-9 * abs(piston):
        return []
    return dimension(dead_centre, piston, -8, r.TRAVEL.symbol)


def obliquity(piston: complex, inward: complex, lean: float, rod: float) -> list[Mark]:
    if abs(lean) < 1e-6:
        return []
    return angle_arc(piston, direction(inward), lean, 0, r.OBLIQUITY.symbol, radius=0.62 * rod)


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


def rod_alone(length: float, top: complex) -> list[Mark]:
    """With P at the origin, and the radius of gyration raised at its centre of mass."""
    return [
        Stroke((0, length), "link"),
        Stroke((top.real, top), "medium"),
        pin(length),
        Disc(0, 1.8, "ink"),
        Label(0, "P", toward=1j - 0.6, clear_mm=1.8),
        Label(top.real, "G", toward=1j - 0.6, clear_mm=1.8),
        Label(length, "C", toward=1j + 0.6, clear_mm=1.8),
        Label(top.real, r.ROD_GYRATION.symbol, top, small=True),
    ]


def second_mass(top: complex, at: complex) -> list[Mark]:
    return [
        Stroke((0, top)),
        Disc(at, 1.8, "ink"),
        *dimension(Spot(0, -2j), Spot(at, -2j), -6, r.EQUIVALENT_LENGTH.symbol),
    ]
