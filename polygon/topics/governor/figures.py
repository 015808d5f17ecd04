"""The ink of a governor. Its axis is the y axis, and only the right-hand half is drawn."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.plane import direction, heading, turn
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.marks import Disc, Figure, Label, Mark, Spot, Stroke
from polygon.drafting.polygons import Side
from polygon.drafting.symbols import angle_arc, arrow, box, dimension, pin, pivot, produced
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, SPEED, Unit
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import FALLING, RISING, Position
from polygon.topics.governor.problem import Governor
from polygon.working.quantities import Quantity

_BALL_MM = 2.6
_ARC_MM = 10


def space_diagram(board: Board, at: Position, units: Units) -> Diagram:
    d = new_diagram(board, "space", f"Space diagram{at.where}", LENGTH, units.of(LENGTH), least_mm=62)
    d.figure.task = d.figure.caption
    d.figure.serves = [at(quantity) for quantity in r.OF_A_POSITION]
    return d


def half_load_label(at: Position, with_friction: bool = True) -> str:
    """Such as (W + f)/2. It is empty if nothing bears on the sleeve."""
    governor, terms = at.governor, []
    if r.SLEEVE in governor.data or governor.seeks_sleeve:
        terms.append(r.LOAD.symbol)
    if governor.is_hartnell:
        terms.append(at(r.SPRING).symbol)
    load = " + ".join(terms)
    if with_friction and r.FRICTION in governor.data:
        sign = {FALLING: "−", RISING: "+"}.get(at.motion, "±")
        load = f"{load} {sign} {r.FRICTION.symbol}".strip()
    if " " in load:
        return f"({load})/2"
    return f"{load}/2" if load else ""


def _valued(quantity: Quantity, length: float, unit: Unit) -> str:
    return f"{quantity.symbol} = {unit.number(length)}"


def _on_axis(point: complex) -> complex:
    return complex(0, point.imag)


def _ball(at: Position, ball: complex) -> list[Mark]:
    governor = at.governor
    marks = [Disc(ball, _BALL_MM, "shade"), *arrow(ball, 0, at.force(at.motion).symbol, gap_mm=_BALL_MM, length_mm=9)]
    if governor.obliquity or not governor.is_hartnell:
        stands_on_a_bar = governor.is_hartnell or r.EXTENSION in governor.data
        marks += arrow(ball, 270, r.WEIGHT.symbol, push=stands_on_a_bar, gap_mm=_BALL_MM, length_mm=9)
    return marks


# Watt, Porter and Proell


def arms(at: Position, *, top: complex, apex: complex, joint: complex, ball: complex, sleeve: complex) -> list[Mark]:
    seat = _on_axis(sleeve)
    marks: list[Mark] = [
        produced(1j * max(apex.imag, 0), seat, "centre", 7),
        Stroke((0, top), "heavy"),
        Stroke((seat, sleeve), "heavy"),
        Stroke((top, joint, sleeve), "link"),
        Stroke((joint, ball), "link"),
        Stroke((apex, top), "dashed"),
        box(seat, 1j, 5, 6),
        *(pin(point) for point in (top, sleeve, joint)),
        Label(top, "A", clear_mm=2.8, toward=1 + 1j),
        Label(ball, "B", clear_mm=2.8, toward=1 + 1j),
        Label(sleeve, "C", clear_mm=2.8, toward=1 - 1j),
    ]
    marks += _slope(top, 270, joint, at(r.ARM_SLOPE)) + _slope(sleeve, 90, joint, at(r.LINK_SLOPE))
    if ball != joint:
        marks.append(Label(joint, "J", clear_mm=1.2, toward=1))
    if load := half_load_label(at):
        marks += arrow(Spot(seat, -1.5j), 270, load, length_mm=8)
    return marks + _ball(at, ball)


def arms_of_any_length(governor: Governor) -> Figure:
    """In millimetres of paper."""
    at, ball, sleeve = Position(governor), 24 - 32j, -64j
    figure = Figure("space", "Half the governor", None, note="Not to scale")
    figure.add(*arms(at, top=0, apex=0, joint=ball, ball=ball, sleeve=sleeve))
    figure.add(*dimension(_on_axis(ball), 0, 7, r.HEIGHT.symbol), *dimension(_on_axis(ball), ball, 0, r.RADIUS.symbol))
    return figure


def _slope(pivot: complex, upright: float, joint: complex, slope: Quantity) -> list[Mark]:
    """The angle between a bar and the vertical through its pivot."""
    marks = angle_arc(pivot, upright, turn(upright, direction(joint - pivot)), _ARC_MM, slope.symbol)
    if pivot.real:
        marks.append(Stroke((pivot, Spot(pivot, (_ARC_MM + 2) * heading(upright)))))
    return marks


def height_and_radius(at: Position, apex: complex, joint: complex, ball: complex, unit: Unit) -> list[Mark]:
    return [
        *dimension(_on_axis(joint), apex, 7, at(r.HEIGHT).symbol),
        *dimension(_on_axis(ball), ball, 0, _valued(at(r.RADIUS), ball.real, unit)),
    ]


def level_from_axis(point: complex) -> Mark:
    return Stroke((_on_axis(point), point), "dashed")


def depth(at: Position, sleeve: complex, unit: Unit) -> list[Mark]:
    return dimension(_on_axis(sleeve), 0, 28, _valued(at(r.DEPTH), -sleeve.imag, unit))


def centre(at: complex, joint: complex, sleeve: complex) -> list[Mark]:
    return [Stroke((joint, at, sleeve), "dashed"), Disc(at, 0.6, "ink"), Label(at, "I", clear_mm=0.6)]


def dropped(point: complex, foot: complex, level: Sequence[complex], letter: str) -> list[Mark]:
    """A perpendicular on to the line between the two points of `level`, which may have to be produced to meet it."""
    left, right = sorted(end.real for end in level)
    nearest = complex(min(max(foot.real, left), right), foot.imag)
    return [
        Stroke((point, foot, nearest), "dashed"),
        Disc(foot, 0.45, "ink"),
        Label(foot, letter, toward=-1j, clear_mm=0.5, letter=True),
    ]


def sleeve_free_body(sides: Sequence[Side], serves: Sequence[Quantity]) -> Figure:
    return _free_body("half the sleeve", box(0, 1j, 5, 6), sides, serves)


def ball_free_body(sides: Sequence[Side], serves: Sequence[Quantity]) -> Figure:
    return _free_body("the ball", Disc(0, _BALL_MM, "shade"), sides, serves)


def _free_body(what: str, body: Mark, sides: Sequence[Side], serves: Sequence[Quantity]) -> Figure:
    figure = Figure("free-body", f"Free body of {what}", None, serves=serves)
    figure.add(body)
    for side in sides:
        angle = float(side.angle or 0)
        if float(side.length or 0) < 0:
            angle += 180
        label = r.FORCE.symbol if side.name == "F" else side.label
        figure.add(*arrow(0, angle, label, gap_mm=_BALL_MM))
    return figure


# Hartnell


def bell_crank_of_any_size(governor: Governor) -> Figure:
    """In millimetres of paper. Only the ratio of the arms matters, so they are drawn upright and level."""
    fulcrum, ball, roller = 46 + 0j, 46 + 34j, 14 + 0j
    figure = Figure("space", "One bell crank", None, note="Not to scale")
    if r.LEVER_RATIO in governor.data:
        figure.note += f"; {r.LEVER_RATIO.symbol} = {r.BALL_LEVER.symbol}/{r.SLEEVE_LEVER.symbol}"
    figure.add(*bell_crank(Position(governor), fulcrum=fulcrum, ball=ball, roller=roller, unit=None))
    figure.add(Label(fulcrum, r.BALL_LEVER.symbol, ball, toward=1), Label(roller, r.SLEEVE_LEVER.symbol, fulcrum))
    return figure


def bell_crank(at: Position, *, fulcrum: complex, ball: complex, roller: complex, unit: Unit | None) -> list[Mark]:
    """With no unit, the radius is lettered but has no value."""
    radius = _valued(at(r.RADIUS), ball.real, unit) if unit else at(r.RADIUS).symbol
    return [
        produced(0, 1j * abs(ball - fulcrum), "centre"),
        Stroke((ball, fulcrum, roller), "link"),
        *pivot(fulcrum),
        pin(fulcrum),
        Label(fulcrum, "O", toward=1, clear_mm=2),
        Disc(roller, 1.5),
        *arrow(roller, 270, half_load_label(at), push=True, gap_mm=1.5),
        *dimension(_on_axis(ball), ball, 5, radius),
        *_ball(at, ball),
    ]


def moment_arms(
    fulcrum: complex, ball: complex, roller: complex, height: Quantity, reach: Quantity, unit: Unit
) -> list[Mark]:
    """The perpendiculars from the fulcrum on to the lines of the two forces."""
    above, beside = complex(fulcrum.real, ball.imag), complex(roller.real, fulcrum.imag)
    return [
        Stroke((ball, above), "dashed"),
        Stroke((roller, beside), "dashed"),
        *dimension(above, fulcrum, 0, _valued(height, abs(above - fulcrum), unit)),
        *dimension(beside, fulcrum, 0, _valued(reach, abs(beside - fulcrum), unit)),
    ]


# The curve of controlling force


def speed_line(point: complex, speed: float) -> list[Mark]:
    words = SPEED.spellings["rpm"].show(speed, 3)
    return [Stroke((0, point)), Disc(point, 0.6, "ink"), Label(point, words, toward=-1 + 1j, clear_mm=0.6, small=True)]
