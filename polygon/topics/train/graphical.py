"""Along the line of centres each body's velocity is a straight line, and meshing gears share a point of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from polygon.basics.errors import CaseError
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Line, Point, new_diagram
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, SPEED, Unit
from polygon.topics.train import figures
from polygon.topics.train import relations as r
from polygon.topics.train.arithmetic import find_by_table, take_data
from polygon.topics.train.joints import Body, bodies
from polygon.topics.train.layout import Layout, lay_out, misfits
from polygon.topics.train.problem import ARM, Train, called
from polygon.topics.train.route import Place, known_places, order_of_lines, places_of
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_CAPTION = "Pitch circles at a module of 1 mm, and velocity lines"
_WIDEST = 0.45  # the longest known velocity, beside the distance of the base line
_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass
class Drawing:
    d: Diagram
    train: Train
    layout: Layout
    base: Line
    lines: dict[str, Line] = field(default_factory=dict)  # by member


def construct(train: Train, units: Units) -> Board:
    board, layout = Board(), lay_out(train)
    take_data(board, train)
    order = order_of_lines(train, layout, set(train.speeds))
    if order is None:
        # No line can be drawn from the given speeds alone, so the table must give one more.
        find_by_table(board, train, [ARM], units.of(SPEED))
        order = order_of_lines(train, layout, {*train.speeds, ARM})
    if order is None:
        raise CaseError("the velocity lines cannot be drawn from these speeds; give those of central gears", "gears")

    drawing = _draw_gears(board, train, layout, units.of(SPEED))
    for body in order:
        known = [name for name in body if train.speed_of(name) in board]
        if known:
            _draw_for_speed(drawing, body, known[0])
        else:
            _draw_through_points(drawing, body)
    return board


def _draw_gears(board: Board, train: Train, layout: Layout, unit: Unit) -> Drawing:
    d = new_diagram(board, "velocity", _CAPTION, LENGTH, LENGTH.default, least_mm=85)
    d.figure.always = True
    d.figure.task = _CAPTION
    d.figure.note = "Velocities are drawn across the line of centres, to any one scale"

    d.step("Draw the pitch circles with their centres in one line, and a millimetre of diameter for each tooth.")
    for a, b in misfits(train, layout):
        board.remark(f"{a} and {b} take the module that fits their centres.")
    d.ink(*figures.pitch_circles(train, layout))

    scale = _lean_scale(board, train, layout, unit)
    board.given(r.LEAN_SCALE, scale, listed=False)
    speed, lean, k = r.SPEED.symbol, r.LEAN.symbol, r.LEAN_SCALE.symbol
    d.step(
        "Project the centres and the pitch points on to a base line. Drawn across it, the velocities of one body end "
        f"on a straight line, which leans anticlockwise by {lean} for a speed {speed}\u00a0=\u00a0{k}\u00a0tan\u00a0{lean}. "
        f"Choose {k}\u00a0=\u00a0{unit.show(scale)}."
    )
    d.ink(*figures.base_line(layout))
    base = d.join(d.start(layout.base), d.start(layout.base + 1j * layout.base))
    return Drawing(d, train, layout, base)


def _draw_for_speed(drawing: Drawing, body: Body, name: str) -> None:
    d, train = drawing.d, drawing.train
    place = known_places(train, drawing.layout, body, drawing.lines)[0]
    if name in train.speeds and not train.speeds[name] and not place.shared_with:
        d.step(f"The base line is the line of {_called(body)}, which is fixed.")
        line = d.parallel(_mark(drawing, place), drawing.base, "none")
    else:
        d.step(f"Draw the line of {_called(body)} for its known speed, to meet {place.words}.")
        lean = d.board.find(_lean(body), _velocity_line(train, body, name))
        line = d.parallel(_mark(drawing, place), drawing.base, "none", turned=lean)
    _finish(drawing, body, name, line)


def _draw_through_points(drawing: Drawing, body: Body) -> None:
    d, train = drawing.d, drawing.train
    first, *others = known_places(train, drawing.layout, body, drawing.lines)
    second = max(others, key=lambda place: abs(place.level - first.level))
    d.step(f"Draw the line of {_called(body)} to meet {first.words}, and {second.words}.")
    lower, upper = sorted((first, second), key=lambda place: place.level)
    line = d.join(_mark(drawing, lower), _mark(drawing, upper))
    d.measured(_lean(body), d.between(drawing.base, line))
    d.board.find(train.speed_of(body[0]), _velocity_line(train, body, body[0]))
    _finish(drawing, body, body[0], line)


def _finish(drawing: Drawing, body: Body, known: str, line: Line) -> None:
    """Ink a body's line, and give the speed of one of its gears to the others."""
    d, train = drawing.d, drawing.train
    for name in body:
        drawing.lines[name] = line
        if train.speed_of(name) not in d.board:
            swaps = {r.FIRST_SPEED: train.speed_of(known), r.SECOND_SPEED: train.speed_of(name)}
            d.board.find(train.speed_of(name), r.ONE_BODY.where(swaps))
    levels = [place.level for place in places_of(train, drawing.layout, body)]
    points = [line.origin + line.way * (level - line.origin.imag) / line.way.imag for level in levels]
    d.ink(*figures.velocity_line(drawing.layout, "-".join(body), points))


def _mark(drawing: Drawing, place: Place) -> Point:
    d = drawing.d
    on_base = d.plot(drawing.layout.base, place.level)
    if place.shared_with is None:
        return on_base
    tip = d.cross(d.line(on_base, 0.0, "none"), drawing.lines[place.shared_with])
    d.ink(*figures.velocity(drawing.layout, tip.at))
    return tip


def _lean(body: Body) -> Quantity:
    return r.LEAN.of(body[0], words=f"{r.LEAN.words} of {_called(body)}")


def _velocity_line(train: Train, body: Body, name: str) -> Relation:
    return r.VELOCITY_LINE.where({r.SPEED: train.speed_of(name), r.LEAN: _lean(body)})


def _called(body: Body) -> str:
    return called("-".join(body))


def _lean_scale(board: Board, train: Train, layout: Layout, unit: Unit) -> float:
    """The least round speed for a line at 45° that keeps the known velocities clear of the gears."""
    velocities = [0.0]
    for body in bodies(train):
        speed = max(abs(train.speeds.get(name, 0.0)) for name in body)
        velocities += [speed * radius for name, radius in layout.circles if name in body]
    if train.speed_of(ARM) in board:
        velocities.append(abs(float(board[train.speed_of(ARM)])) * layout.levels[-1])
    least = max(velocities) / (_WIDEST * layout.base) or max(map(abs, train.speeds.values()))
    decade = unit.factor * 10.0 ** math.floor(math.log10(least / unit.factor))
    return next(step * decade for step in _ROUND if step * decade >= least * (1 - 1e-9))
