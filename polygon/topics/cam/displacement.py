"""The displacement diagram, with the book's construction for each law of motion."""

from __future__ import annotations

from polygon.basics.formulas import inline
from polygon.basics.notation import Grid, degrees
from polygon.basics.plane import heading
from polygon.drafting.board import Board, Value
from polygon.drafting.diagram import Line, Point
from polygon.drafting.graphs import Graph, plotted
from polygon.drafting.marks import Disc, Label, Spot, Stroke
from polygon.drafting.symbols import arc
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, LENGTH, Dimension, Unit
from polygon.topics.cam import curves
from polygon.topics.cam import relations as r
from polygon.topics.cam.curves import Curve
from polygon.topics.cam.laws import CYCLOIDAL, DIVISIONS, HARMONIC, PARABOLIC, UNIFORM
from polygon.topics.cam.motion import adapted, terms_of, through
from polygon.topics.cam.position import find_position
from polygon.topics.cam.problem import RETURN, Cam, Phase
from polygon.working.printing import Printer

_HALF = DIVISIONS // 2
_ROOM_FOR_A_NUMBER_MM = 3.2

Lifts = dict[Phase, list[Value]]  # for each rise and return, the ordinate at each station


def angle_axis(cam: Cam) -> tuple[str, Dimension, Unit, tuple[float, float]]:
    return "Cam angle", ANGLE, ANGLE.default, (0, round(cam.phases[-1].end, 5))


def station_angles(board: Board, cam: Cam, phase: Phase) -> list[Value]:
    start = sum(board[earlier.span_quantity] for earlier in cam.phases[: cam.phases.index(phase)])
    return [start + board[phase.span_quantity] * float(fraction) for fraction in phase.law.fractions(DIVISIONS)]


def station_numbers(cam: Cam, phase: Phase, is_crowded: bool, is_round: bool = False) -> dict[int, str]:
    """Those of a return have a prime. Where two motions meet, the station has the number of the first."""
    place = cam.phases.index(phase)
    stations = [_HALF] if is_crowded else list(range(DIVISIONS + 1))
    follows_a_motion = cam.phases[place - 1].way and (place > 0 or is_round)
    prime = "′" if phase.move == RETURN else ""
    return {station: f"{station}{prime}" for station in stations if station or not follows_a_motion}


def draw_displacement(board: Board, cam: Cam, curve: Curve, units: Units) -> Lifts:
    up = ("Lift", LENGTH, units.of(LENGTH), curve.values)
    graph = plotted(board, "displacement", "Displacement", angle_axis(cam), up, size_mm=(_width_mm(cam), 42))
    graph.figure.always = True
    feet = _divide(graph, cam, highest=float(curve.values.max()))

    lifts: Lifts = {}
    for phase in cam.motions:
        tops = _construct(graph, cam, phase, feet[phase])
        lifts[phase] = [graph.length(foot, top) for foot, top in zip(feet[phase], tops, strict=True)]
        graph.ink(*(Disc(top.at, 0.6, "ink") for top in tops))

    graph.step("Join the points with a smooth curve, and with a level line for each dwell.")
    graph.curve(curves.inked(curve.angles), curves.inked(curve.values))
    _tabulate(board, lifts, units.of(LENGTH))

    find_position(board, cam)
    if cam.asked_phase:
        graph.step("Mark P on the displacement diagram, where its ordinate shows the lift.", serves=[r.AT_ANGLE])
        at = graph.at(float(board[r.AT_ANGLE]), float(board[r.AT_LIFT]))
        graph.ink(Stroke((complex(at.real, 0), at), "medium"), Disc(at, 0.8), Label(at, "P", toward=1j, clear_mm=0.8))
    return lifts


def _width_mm(cam: Cam) -> float:
    """Narrower, if the last dwell leaves no room for a semicircle."""
    has_semicircle = any(phase.law is HARMONIC for phase in cam.motions)
    if has_semicircle and cam.motions[-1].end > 0.87 * cam.phases[-1].end:
        return 125
    return 150


def _divide(graph: Graph, cam: Cam, highest: float) -> dict[Phase, list[Point]]:
    """Gives the foot of each station's ordinate."""
    stated = [phase for phase in cam.phases if phase.way or phase is not cam.phases[-1]]
    periods = ", ".join(f"{phase.move} {degrees(phase.span)}" for phase in stated)
    graph.step(
        f"Lay off the cam angles along the base line: {periods}. Divide each motion into {DIVISIONS} equal parts, "
        "and draw an ordinate at each station."
    )
    feet = {}
    for phase in cam.motions:
        if phase.law.retardation:
            split = degrees(phase.law.split * phase.span)
            graph.board.remark(f"In {phase.words}, give {_HALF} parts to the first {split}, and {_HALF} to the rest.")
        angles = station_angles(graph.board, cam, phase)
        feet[phase] = [graph.plot(angle * graph.stretch, 0.0) for angle in angles]
        tops = [foot.at + 1j * highest for foot in feet[phase]]
        graph.ink(*(Stroke((foot.at, top)) for foot, top in zip(feet[phase], tops, strict=True)))

        closest = min(tops[1].real - tops[0].real, tops[-1].real - tops[-2].real)
        numbers = station_numbers(cam, phase, is_crowded=closest < _ROOM_FOR_A_NUMBER_MM * _per_mm(graph))
        for station, number in numbers.items():
            if tops[station].real:  # the upright axis stands at the very first
                graph.ink(Label(Spot(tops[station], 0.6j), number, toward=1j, small=True))
    return feet


def _per_mm(graph: Graph) -> float:
    assert graph.scale.settled
    return graph.scale.settled


def _construct(graph: Graph, cam: Cam, phase: Phase, feet: list[Point]) -> list[Point]:
    """Gives the point of the curve on each ordinate."""
    if phase.law is HARMONIC:
        return _from_semicircle(graph, cam, phase, feet)
    if phase.law.name == PARABOLIC.name:
        return _from_rays(graph, phase, feet)
    if phase.law is CYCLOIDAL:
        return _from_rolling_circle(graph, phase, feet)
    if phase.law is UNIFORM:
        graph.step(f"In {phase.words} the velocity is uniform, so join its ends with a straight line.")
        diagonal = graph.join(*_ends(graph, phase, feet))
        return [graph.cross(diagonal, _ordinate(graph, foot)) for foot in feet]
    return _from_formula(graph, cam, phase, feet)


def _ends(graph: Graph, phase: Phase, feet: list[Point]) -> tuple[Point, Point]:
    last = phase.level + phase.way * graph.board[phase.lift_quantity]
    return graph.lay_off(feet[0], phase.level, 90.0), graph.lay_off(feet[-1], last, 90.0)


def _ordinate(graph: Graph, foot: Point) -> Line:
    return graph.line(foot, 90.0, "none")


def _from_semicircle(graph: Graph, cam: Cam, phase: Phase, feet: list[Point]) -> list[Point]:
    """The semicircle stands just beyond the last motion, and serves all that have the same stroke."""
    earlier = [each for each in cam.motions[: cam.motions.index(phase)] if each.law is HARMONIC]
    is_drawn = any(abs(_middle(each) - _middle(phase)) < 1e-9 and each.lift == phase.lift for each in earlier)
    order = "from the bottom up" if phase.way > 0 else "from the top down"
    circle = "Use the same semicircle." if is_drawn else f"Draw a semicircle on the lift, in {DIVISIONS} equal arcs."
    graph.step(
        f"In {phase.words} the motion is harmonic. {circle} Project its points across to the ordinates, {order}."
    )

    radius = graph.board[phase.lift_quantity] / 2
    across = cam.motions[-1].end * graph.stretch + 5 * _per_mm(graph)
    centre = graph.plot(across, phase.level + phase.way * radius)
    if not is_drawn:
        half = arc(centre.at, float(radius), -90, 180, "thin")
        graph.ink(Stroke((*half.places, half.places[0])))
    tops = []
    for station, foot in enumerate(feet):
        angle = phase.way * (180 * station / DIVISIONS - 90)
        point = graph.lay_off(centre, radius, angle)
        tops.append(graph.cross(graph.line(point, 0.0, "none"), _ordinate(graph, foot)))
        graph.ink(Stroke((point.at, tops[-1].at)), Stroke((centre.at, point.at)))
        if not earlier and 0 < station < DIVISIONS and float(radius) > 7 * _per_mm(graph):
            graph.ink(Label(point.at, str(station), toward=heading(angle), small=True))
    return tops


def _middle(phase: Phase) -> float:
    return phase.level + phase.way * phase.lift / 2


def _from_rays(graph: Graph, phase: Phase, feet: list[Point]) -> list[Point]:
    """Two parabolas, which meet where the diagonal cuts the ordinate of greatest speed."""
    if phase.law.retardation:
        dividing = f"Cut ordinate {_HALF} with the diagonal, and divide each piece into {_HALF} equal parts."
    else:
        dividing = f"Divide the lift on ordinate {_HALF} into {DIVISIONS} equal parts."
    graph.step(
        f"In {phase.words} the acceleration is uniform, which makes two parabolas. {dividing} Join the start of the "
        f"motion to the first {_HALF} marks, and its end to the last {_HALF}. These lines cut the ordinates in turn."
    )
    start, end = _ends(graph, phase, feet)
    middle = _ordinate(graph, feet[_HALF])
    meeting = graph.cross(graph.join(start, end), middle)
    if phase.law.retardation:
        graph.ink(Stroke((start.at, end.at), "dashed"))

    def half(corner: Point, own_feet: list[Point]) -> list[Point]:
        level = graph.foot(corner, middle)
        rise, tops = graph.along(level, meeting, middle), [corner]
        for part, foot in enumerate(own_feet, 1):
            mark = graph.step_along(level, middle, rise * (part / _HALF))
            graph.ink(Stroke((corner.at, mark.at)), Stroke((Spot(mark.at, -0.8), Spot(mark.at, 0.8))))
            tops.append(graph.cross(graph.join(corner, mark), _ordinate(graph, foot)))
        return tops

    gaining, losing = half(start, feet[1 : _HALF + 1]), half(end, feet[_HALF:-1][::-1])
    return [*gaining, *losing[-2::-1]]


def _from_rolling_circle(graph: Graph, phase: Phase, feet: list[Point]) -> list[Point]:
    board, rolling = graph.board, phase.own(r.ROLLING)
    graph.step(
        f"In {phase.words} the motion is cycloidal. Draw its diagonal, and about the middle of that the rolling "
        f"circle, in {DIVISIONS} equal arcs. Project their ends on to its upright diameter, and from there draw "
        "parallels to the diagonal to cut the ordinates."
    )
    radius = board.find(rolling, r.ROLLING_CIRCLE.where({r.ROLLING: rolling, r.LIFT: phase.lift_quantity}))
    start, end = _ends(graph, phase, feet)
    diagonal, upright = graph.join(start, end), _ordinate(graph, feet[_HALF])
    centre = graph.cross(diagonal, upright)
    graph.ink(Stroke((start.at, end.at)), arc(centre.at, float(radius)))
    tops = []
    for station, foot in enumerate(feet):
        point = graph.lay_off(centre, radius, -phase.way * 360 * station / DIVISIONS)
        projected = graph.foot(point, upright)
        tops.append(graph.cross(graph.parallel(projected, diagonal, "none"), _ordinate(graph, foot)))
        graph.ink(Stroke((point.at, projected.at)))
        if station % _HALF:
            graph.ink(Stroke((projected.at, tops[-1].at)))
    return tops


def _from_formula(graph: Graph, cam: Cam, phase: Phase, feet: list[Point]) -> list[Point]:
    (piece,) = phase.law.pieces
    formula = inline(Printer().formula(adapted(piece.lift, terms_of(cam, phase)).right))
    graph.step(
        f"In {phase.words} the law is {phase.law.name}. Set up {r.DISPLACEMENT.symbol}\u00a0=\u00a0{formula} "
        f"at each fraction {r.FRACTION.symbol} of its angle."
    )
    tops = []
    for station, height in enumerate(through(phase, r.DISPLACEMENT, phase.law.fractions(DIVISIONS))):
        lift = graph.board.report(r.DISPLACEMENT.of(f"{phase.name}.{station}"), height, using=[phase.lift_quantity])
        tops.append(graph.lay_off(feet[station], lift, 90.0))
    return tops


def _tabulate(board: Board, lifts: Lifts, unit: Unit) -> None:
    header = ["Station", *map(str, range(DIVISIONS + 1))]
    rows = [[phase.name, *(unit.number(round(float(lift), 12), 3) for lift in row)] for phase, row in lifts.items()]
    board.tabulate(Grid(f"Ordinates ({unit.symbol})", header, rows))
