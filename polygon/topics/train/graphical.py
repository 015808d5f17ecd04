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
from polygon.topics.train.arithmetic import find_by_table
from polygon.topics.train.geometry import with_teeth
from polygon.topics.train.joints import Body, bodies
from polygon.topics.train.layout import Layout, is_true_to_size, lay_out, misfits
from polygon.topics.train.problem import ARM, Train, called
from polygon.topics.train.route import Place, known_places, order_of_lines, places_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_WIDEST = 0.45  # the longest known velocity, beside the distance of the base line
_NO_LEAN, _LEAST_LEAN = 1e-6, 3.0  # degrees; a protractor is a third out at the second
_TOO_SLIGHT = "Its lean is too slight to measure, so its speed is taken from the table."
_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass
class Drawing:
    d: Diagram
    train: Train
    layout: Layout
    base: Line
    lines: dict[str, Line] = field(default_factory=dict)  # by member


def construct(stated: Train, units: Units) -> Board:
    board, train = Board(), with_teeth(Calculation(), stated)
    layout = lay_out(train)
    if not train.is_running:
        _draw_gears(board, train, layout)
        return board
    for name, speed in train.speeds.items():
        board.given(train.speed_of(name), speed, listed=False)
    order = order_of_lines(train, layout, set(train.speeds))
    if order is None:
        # No line can be drawn from the given speeds alone, so the table must give one more.
        with_teeth(board, stated)
        find_by_table(board, train, [ARM], units.of(SPEED))
        order = order_of_lines(train, layout, {*train.speeds, ARM})
    if order is None:
        raise CaseError("the velocity lines cannot be drawn from these speeds; give those of central gears", "gears")

    drawing = _draw_base(_draw_gears(board, train, layout), train, layout, units.of(SPEED))
    for body in order:
        known = [name for name in body if train.speed_of(name) in board]
        if known:
            _draw_for_speed(drawing, body, known[0])
        else:
            _draw_through_points(drawing, body)
    return board


def _draw_gears(board: Board, train: Train, layout: Layout) -> Diagram:
    caption, per_tooth = "Pitch circles at a module of 1 mm", "a millimetre"
    if is_true_to_size(train):
        caption, per_tooth = "Pitch circles", "a module"
    if train.is_running:
        caption += ", and velocity lines"
    d = new_diagram(board, "velocity", caption, LENGTH, LENGTH.default, least_mm=85)
    d.figure.serves = [train.speed_of(name) for name in train.unknown]
    d.figure.always = not train.is_running
    d.figure.task = caption

    d.step(f"Draw the pitch circles with their centres in one line, and {per_tooth} of diameter for each tooth.")
    for a, b in misfits(train, layout):
        board.remark(f"{a} and {b} take the module that fits their centres.")
    d.ink(*figures.pitch_circles(train, layout))
    return d


def _draw_base(d: Diagram, train: Train, layout: Layout, unit: Unit) -> Drawing:
    d.figure.note = "Velocities are drawn across the line of centres, to any one scale"
    scale = _lean_scale(d.board, train, layout, unit)
    d.board.given(r.LEAN_SCALE, scale, listed=False)
    speed, lean, k = r.SPEED.symbol, r.LEAN.symbol, r.LEAN_SCALE.symbol
    d.step(
        "Project the centres and the pitch points on to a base line. Drawn across it, the velocities of one body end "
        f"on a straight line, which leans to the left by {lean} for a speed {speed}\u00a0=\u00a0{k}\u00a0tan\u00a0{lean}. "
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
    _ink(drawing, body, line)
    _share_speed(drawing, body, name)


def _draw_through_points(drawing: Drawing, body: Body) -> None:
    d, train = drawing.d, drawing.train
    first, *others = known_places(train, drawing.layout, body, drawing.lines)
    second = max(others, key=lambda place: abs(place.level - first.level))
    d.step(f"Draw the line of {_called(body)} to meet {first.words}, and {second.words}.")
    lower, upper = sorted((first, second), key=lambda place: place.level)
    line = d.join(_mark(drawing, lower), _mark(drawing, upper))
    _ink(drawing, body, line)

    speeds = [train.speed_of(name) for name in body]
    is_slight = _NO_LEAN < math.degrees(math.asin(abs(line.way.real))) < _LEAST_LEAN
    d.step(_TOO_SLIGHT if is_slight else "Its lean gives its speed.", serves=speeds)
    d.ink(*figures.lean(_ends_of(drawing, body, line), _lean(body).symbol))
    d.measured(_lean(body), d.between(drawing.base, line))
    if is_slight:  # it still checks the table, on every run
        d.board.find(by_lean(speeds[0]), r.VELOCITY_LINE.where({r.SPEED: by_lean(speeds[0]), r.LEAN: _lean(body)}))
        return
    d.board.find(speeds[0], _velocity_line(train, body, body[0]))
    _share_speed(drawing, body, body[0])


def by_lean(speed: Quantity) -> Quantity:
    return speed.but(name=f"{speed.name} by its lean")


def _share_speed(drawing: Drawing, body: Body, known: str) -> None:
    """Give the speed of one of a body's gears to the others."""
    d, train = drawing.d, drawing.train
    for name in body:
        if train.speed_of(name) not in d.board:
            swaps = {r.FIRST_SPEED: train.speed_of(known), r.SECOND_SPEED: train.speed_of(name)}
            d.board.find(train.speed_of(name), r.ONE_BODY.where(swaps))


def _ink(drawing: Drawing, body: Body, line: Line) -> None:
    drawing.lines.update(dict.fromkeys(body, line))
    drawing.d.ink(*figures.velocity_line(drawing.layout, "-".join(body), _ends_of(drawing, body, line)))


def _ends_of(drawing: Drawing, body: Body, line: Line) -> tuple[complex, complex]:
    """The lowest and the highest point of a body's line."""
    levels = [place.level for place in places_of(drawing.train, drawing.layout, body)]
    low, high = (line.origin + line.way * (at - line.origin.imag) / line.way.imag for at in (min(levels), max(levels)))
    return low, high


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
