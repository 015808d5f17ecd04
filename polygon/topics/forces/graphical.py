"""A body in equilibrium, by drawing: the force polygon, with concurrency, arms or the funicular for the moments."""

from __future__ import annotations

from functools import partial
from itertools import combinations

from polygon.basics.errors import CannotCloseError, NoRouteError
from polygon.basics.notation import italic, listing
from polygon.basics.plane import cross, unit
from polygon.drafting.diagram import Line, Point
from polygon.drafting.marks import Pen
from polygon.drafting.polygons import Polygon, Side, closing_branches
from polygon.reading.quantities import Units
from polygon.topics.forces import figures
from polygon.topics.forces import relations as r
from polygon.topics.forces.arithmetic import sum_of_moments
from polygon.topics.forces.drafter import Drafter
from polygon.topics.forces.funicular import Funicular, with_funicular
from polygon.topics.forces.problem import MISCLOSURE, Body, Load
from polygon.topics.statics import Force, meet_near
from polygon.working.quantities import Quantity

_REACH = 1.5  # a point further from the body than this many spans is off the paper


def construct(body: Body, units: Units) -> tuple[list[Drafter], CannotCloseError | None]:
    """Every construction that ends in equilibrium, and why the first of the others did not."""
    return closing_branches(partial(Drafter, body, units), _balance)


def _balance(drafter: Drafter) -> None:
    drafter.lay_known()
    sought = drafter.open
    are_parallel = len(sought) == 2 and sought[0].is_parallel_to(sought[1])
    if are_parallel or sum(force.unknowns for force in sought) > 2:
        _find_one_by_moments(drafter)
    if drafter.open:
        _close_polygon(drafter)
    for name, couple in drafter.body.couples:
        if couple is None:
            _find_couple(drafter, name)
    if misclosure(drafter) > (MISCLOSURE if drafter.body.overdetermined else 1e-6):
        raise CannotCloseError("")


def misclosure(drafter: Drafter) -> float:
    """The force or the moment that is left over, as a share of the largest."""
    body, forces = drafter.body, drafter.forces.values()
    origin = body.forces[0].at
    force = abs(sum(each.vector for each in forces))
    moment = sum(cross(each.through.at - origin, each.vector) for each in forces) + sum(drafter.couples.values())
    return max(force, abs(moment) / body.span) / body.largest


# The forces must close their polygon


def _close_polygon(drafter: Drafter) -> None:
    board, loads = drafter.board, list(drafter.open)
    if loads[0].is_pin and len(drafter.known) == 1:
        _oppose(drafter, loads[0], drafter.known[0])
        return
    value_of = board.results.get  # None for what is unknown
    sides = [Side(load.name, value_of(load.magnitude.name), value_of(load.direction.name)) for load in loads]
    drafter.polygon.close(sides)
    for load, side in zip(loads, sides, strict=True):
        size, angle = side.known
        if load.size is None:
            board.report(load.magnitude, size)
        if load.angle is None:
            board.report(load.direction, angle)
        drafter.note(load)


def _oppose(drafter: Drafter, pin: Load, only: Force) -> None:
    """The closing side would only be the first side, measured again."""
    board, polygon = drafter.board, drafter.polygon
    polygon.diagram.step(f"{pin.name} has only {only.name} to balance, so it is equal and opposite.")
    figures.closing_side(polygon, pin.name)
    other_size, other_angle = r.size_of(only.name), r.direction_of(only.name)
    if float(only.size) > 0:
        board.find(pin.magnitude, r.EQUAL.where({r.FORCE: pin.magnitude, r.OTHER_FORCE: other_size}))
        board.find(pin.direction, r.OPPOSITE.where({r.ANGLE: pin.direction, r.OTHER_ANGLE: other_angle}))
    else:
        board.find(pin.magnitude, r.EQUAL.where({r.FORCE: pin.magnitude, r.OTHER_FORCE: -other_size}))
        board.find(pin.direction, r.TURNED.where({r.ANGLE: pin.direction, r.BEARING: other_angle, r.TURN: 0}))
    drafter.note(pin)


# Moments about a point through which all the unknown forces but one pass


def _find_one_by_moments(drafter: Drafter) -> None:
    held = _held(drafter)
    (sought,) = (force for force in drafter.open if force not in held)
    if len(held) == 2:
        centre, where = _cross_lines(drafter, *held), "the point K"
    else:
        centre, where = drafter.points[held[0].name], f"the point of {held[0].name}"
    if sought.angle is None:
        _aim(drafter, sought, centre, where)
        return

    line, known, span = drafter.line_of(sought), drafter.known, drafter.body.span
    are_parallel = len(held) == 1 and not held[0].is_pin
    if abs(cross(line.way, centre.at - line.origin)) < 1e-9 * span:
        raise CannotCloseError("") if are_parallel else NoRouteError
    has_stray_load = are_parallel and not all(sought.is_parallel_to(force) for force in drafter.body.forces)
    has_one_load = len(known) == 1 and not sum(drafter.couples.values())
    if not known or has_stray_load:
        _by_arms(drafter, sought, centre, where)
    elif has_one_load and meet_near(known[0].line(drafter.space), line, drafter.centre, _REACH * span):
        _by_concurrency(drafter, sought, centre, held)
    else:
        with_funicular(drafter, partial(_close_string, drafter, sought), start=(centre, where))
        drafter.note(sought)


def _held(drafter: Drafter) -> list[Load]:
    """The unknown forces that are to have no moment."""
    if pins := [force for force in drafter.open if force.is_pin]:
        return pins
    if len(drafter.open) == 2:
        return drafter.open[:1]  # of two parallel forces, the first is taken as if it were a pin
    lined = [force for force in drafter.open if force.size is None]
    pairs = [(first, second) for first, second in combinations(lined, 2) if not first.is_parallel_to(second)]
    if not pairs:
        raise NoRouteError
    return list(max(pairs, key=partial(_merit, drafter)))


def _merit(drafter: Drafter, pair: tuple[Load, Load]) -> float:
    """Two lines should cross near the body, and far from where the other two do: a long auxiliary line."""
    d, span, known = drafter.space, drafter.body.span, drafter.known
    crossing = d.peek(drafter.line_of(pair[0]), drafter.line_of(pair[1]), 0)
    third = next(force for force in drafter.open if force not in pair)
    merit = -max(abs(crossing - drafter.centre) / span, 1)
    if len(known) == 1 and third.angle is not None:
        lines = known[0].line(d), drafter.line_of(third)
        if meet_near(*lines, drafter.centre, _REACH * span):
            merit += abs(d.peek(*lines, 0) - crossing) / span
    return round(merit, 6)


def _cross_lines(drafter: Drafter, first: Load, second: Load) -> Point:
    d = drafter.space
    d.step(f"The lines of {first.name} and {second.name} cross at K, about which neither has a moment.")
    crossing = d.cross(drafter.line_of(first), drafter.line_of(second))
    d.ink(*figures.named_point(crossing.at, "K"))
    return crossing


def _by_concurrency(drafter: Drafter, sought: Load, centre: Point, held: list[Load]) -> None:
    d, polygon, (known,) = drafter.space, drafter.polygon, drafter.known
    others = listing(force.name for force in held)
    d.step(f"The lines of {known.name} and {sought.name} meet at the point of concurrency.")
    meet = d.cross(known.line(d), drafter.line_of(sought))
    pen: Pen
    if len(held) == 2:
        drafter.board.remark(f"The resultant of {others} must pass through it and K, on the auxiliary line.")
        d.ink(*figures.auxiliary_line(meet.at, centre.at))
        guide, pen = "the auxiliary line", "centre"
    else:
        drafter.board.remark(f"{others} must pass through it too.")
        d.ink(*figures.concurrency(meet.at, centre.at))
        guide, pen = f"the line of {others}", "thin"

    first, last = italic(polygon.letters[0]), italic(polygon.letters[-1])
    polygon.diagram.step(
        f"Through {last} draw a line parallel to {sought.name}, and through {first} one parallel to {guide}."
    )
    _reach(drafter, polygon, sought, polygon.diagram.parallel(polygon.origin, d.join(meet, centre), pen))
    drafter.note(sought)


def _close_string(drafter: Drafter, sought: Load, funicular: Funicular) -> None:
    d, polygon = drafter.space, funicular.polygon
    d.step(f"The last string cuts the line of {sought.name}. Join that point to the first: this is the closing string.")
    start, end = funicular.first.start, funicular.cut(funicular.last, drafter.line_of(sought), polygon.letters[-1])
    point = drafter.points[sought.name].at
    d.ink(*figures.closing_string(start.at, end.at, beside=point))
    # It should stand clear of the line between the two supports, which on a beam is the beam itself.
    apart = abs(cross(unit(end.at - start.at), unit(point - start.at)))
    funicular.keenest = min(funicular.keenest, 0.1 + 3 * apart)

    last = italic(polygon.letters[-1])
    polygon.diagram.step(
        f"Draw the ray parallel to the closing string, and through {last} a line parallel to {sought.name}."
    )
    _reach(drafter, polygon, sought, polygon.diagram.parallel(funicular.pole, d.join(start, end), "dashed"))


def _reach(drafter: Drafter, polygon: Polygon, sought: Load, other: Line) -> None:
    """The side for a force of known direction runs from the last corner as far as another line."""
    p, angle = polygon.diagram, drafter.board[sought.direction]
    along = p.line(polygon.end, angle)
    tip = p.cross(along, other)
    size = drafter.board.report(sought.magnitude, p.along(polygon.end, tip, along))
    polygon.reach(Side(sought.name, size, angle), tip, "They meet at {}.")


def _take_moments(drafter: Drafter, centre: Point, where: str, sought: Quantity, also: Force | None = None) -> Quantity:
    """ΣM of everything known, from measured arms. The arm of `also` is measured with the others."""
    words = (
        f"Take moments about {where}. An arm is positive if the direction of its force turns anticlockwise about it."
    )
    drafter.space.step(words, serves=[sought])
    arms = {force.name: arm for force in drafter.known if (arm := drafter.measure_arm(force, centre))}
    if also:
        drafter.measure_arm(also, centre)
    moment = sum_of_moments(drafter.body, drafter.units).but(name="moment_of_arms")
    drafter.add_moments(moment, arms)
    return moment


def _by_arms(drafter: Drafter, sought: Load, centre: Point, where: str) -> None:
    board = drafter.board
    unsized = Force(sought.name, sought.name, 1.0, board[sought.direction], drafter.points[sought.name])
    moment = _take_moments(drafter, centre, where, sought.magnitude, also=unsized)
    swaps = {r.FORCE: sought.magnitude, r.ARM: r.ARM.of(sought.name), r.MOMENT: moment}
    board.find(sought.magnitude, r.MOMENT_BALANCE.where(swaps))
    drafter.polygon.lay(drafter.note(sought).side)


def _find_couple(drafter: Drafter, name: str) -> None:
    last, couple = list(drafter.forces)[-1], r.couple_of(name)
    moment = _take_moments(drafter, drafter.points[last], f"the point of {last}", couple)
    drafter.board.find(couple, r.COUPLE_BALANCE.where({r.COUPLE: couple, r.MOMENT: moment}))
    drafter.steps[name] = len(drafter.board.steps)


def _aim(drafter: Drafter, sought: Load, centre: Point, where: str) -> None:
    """A force of known size must touch the circle whose radius is the arm that it needs."""
    board, d, span = drafter.board, drafter.space, drafter.body.span
    moment = _take_moments(drafter, centre, where, sought.direction)
    needed = r.ARM.of(sought.name, words=f"Arm that {sought.name} needs")
    arm = board.find(needed, r.MOMENT_BALANCE.where({r.FORCE: sought.magnitude, r.ARM: needed, r.MOMENT: moment}))
    point = drafter.points[sought.name]
    distance = abs(point.at - centre.at)
    spare = distance - abs(float(arm))
    if spare < -1e-10 * span or distance < 1e-9 * span:
        raise CannotCloseError(f"{sought.name} is too small to balance the moment in any direction; make it larger")
    way = board.choose((1, -1) if spare > 1e-12 * span else (1,))

    d.step(
        f"About {where} draw a circle of radius {d.amount(arm)}, and a tangent to it from the point of {sought.name}."
    )
    tangent = d.tangent(point, 0.0, centre, arm * way)
    d.ink(*figures.tangent_to_circle(point.at, centre.at, tangent.way, float(arm) * way))
    reading = d.direction(tangent)
    d.measured(sought.direction, reading if way > 0 else reading + 180)
    drafter.polygon.lay(drafter.note(sought).side)
