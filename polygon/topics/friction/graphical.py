"""The triangle of forces with the angle of friction; and the centroid of the load on a ring."""

from __future__ import annotations

from polygon.basics.notation import italic, symbol
from polygon.drafting.board import Board, Number, Value
from polygon.drafting.diagram import Point
from polygon.drafting.graphs import Graph
from polygon.drafting.polygons import Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE
from polygon.topics.friction import figures, rings, slopes
from polygon.topics.friction import relations as r
from polygon.topics.friction.problem import Contact, Incline, Ring, Screw
from polygon.topics.statics import closed_polygon, named_side
from polygon.working.quantities import Quantity


def construct(contact: Contact, units: Units) -> Board:
    board = Board()
    if isinstance(contact, Incline):
        _on_incline(board, contact, units)
    elif isinstance(contact, Screw):
        _on_screw(board, contact, units)
    else:
        _on_ring(board, contact, units)
    return board


# Inclines and screws


def _on_incline(board: Board, incline: Incline, units: Units) -> None:
    board.take(incline.data)
    slopes.find_friction_angle(board)
    if r.LEAN in board:
        board.step("Take the direction of the effort from the horizontal.")
        board.find(r.EFFORT_ANGLE, r.LEAN_OF_EFFORT)
    slope = board[r.SLOPE]
    pull = board.results.get(r.EFFORT_ANGLE.name, slope)
    board.figures.append(figures.incline(is_level=not float(slope), pull=float(pull), slope=float(slope)))
    if r.LOAD not in board:
        return
    _triangle(board, units, r.EFFORT_UP, pull, slope, moves_up=True)
    _triangle(board, units, r.EFFORT_DOWN, pull, slope, moves_up=False)
    if _is_negative(board, r.EFFORT_DOWN):
        board.remark(f"{r.EFFORT_DOWN.symbol} is negative: the load must be pushed down.", about=r.EFFORT_DOWN)
    slopes.find_efficiency_of_incline(board)


def _on_screw(board: Board, screw: Screw, units: Units) -> None:
    board.take(screw.data)
    slopes.find_helix_angle(board)
    slopes.find_friction_angle(board)
    board.figures.append(figures.thread())
    if r.LOAD not in board:
        return
    helix = board[r.HELIX]
    _triangle(board, units, r.RAISING_EFFORT, 0.0, helix, moves_up=True)
    _triangle(board, units, r.LOWERING_EFFORT, 180.0, helix, moves_up=False)
    if _is_negative(board, r.LOWERING_EFFORT):
        board.remark(f"{r.LOWERING_EFFORT.symbol} is negative: it holds the load back.", about=r.LOWERING_EFFORT)
    if slopes.has_torques(board):
        slopes.find_torques_of_screw(board)
        slopes.find_efficiency_of_screw(board)
        slopes.find_advantage(board)
        slopes.find_running_of_screw(board)


def _triangle(board: Board, units: Units, effort: Quantity, pull: Number, slope: Value, moves_up: bool) -> None:
    """The load, the effort in the direction `pull`, and the reaction, which leans against the motion."""
    caption, sign = ("About to move up", "+") if moves_up else ("About to move down", "−")
    board.step(
        f"{caption}, the reaction {italic('R')} leans against the motion, and so lies at "
        f"90° + {symbol('α')} {sign} {r.FRICTION_ANGLE.symbol} to the horizontal."
    )
    friction = board[r.FRICTION_ANGLE]
    reaction = 90 + slope + (friction if moves_up else -friction)
    size, _ = closed_polygon(
        board,
        caption,
        units.of(FORCE),
        known=[named_side("W", length=board[r.LOAD], angle=270.0)],
        sought=[Side("P", angle=pull, label=effort.symbol), named_side("R", angle=reaction)],
        least_mm=85 if r.HELIX in board else 55,
    )
    board.report(effort, size)
    lean, between = float(reaction) - 90, [symbol("α"), r.FRICTION_ANGLE.symbol]
    words = f" {sign} ".join(between if lean > 0 else between[::-1])
    board.figures[-1].add(*figures.lean_of_reaction(float(board[r.LOAD]), lean, words), step=len(board.steps))
    figures.label_outside(board.figures[-1], lean)


def _is_negative(board: Board, effort: Quantity) -> bool:
    return float(board[effort]) < -1e-9 * float(board[r.LOAD])


# Rings


def _on_ring(board: Board, ring: Ring, units: Units) -> None:
    if not ring.is_loaded:  # there is no graph of the load to draw
        return
    rings.find_radii(board, ring)
    rings.find_common_load(board, ring)
    if not ring.has_edges:  # nor any width to draw it across
        rings.take_mean_radius(board, r.UNIFORM_WEAR)
        rings.find_what_follows(board, ring, r.UNIFORM_WEAR)
        return
    pressures = figures.pressure_axes(board, ring, units)
    for theory in ring.theories:
        rings.find_load_and_pressure(board, ring, theory)
        figures.draw_pressure(pressures, ring, theory)
        if theory is r.UNIFORM_PRESSURE:
            _find_radius_at_pressure(board, ring, units)
        else:
            _find_radius_at_wear(board, units)
        rings.find_what_follows(board, ring, theory)
    board.figures.sort(key=lambda figure: figure is pressures.figure)


def _find_radius_at_pressure(board: Board, ring: Ring, units: Units) -> None:
    theory = r.UNIFORM_PRESSURE
    board.step(f"A thin ring bears {r.ORDINATE.symbol} for each unit of its width, in proportion to its radius.")
    pressure = rings.greatest_pressure(ring, theory)
    outer: Number = _find_ordinate(board, pressure, r.OUTER, "1")
    inner: Number = _find_ordinate(board, pressure, r.INNER, "2") if ring.has_hole else 0.0

    graph = figures.load_axes(board, theory, units, low=-float(inner), high=float(inner + outer))
    inner_foot, inner_top, outer_top, outer_foot = _plot_load(graph, theory, inner, outer)
    if ring.has_hole:
        graph.step(
            "Join the middles of its parallel sides. Produce each of those sides by the length of the other, "
            "in opposite directions, and join the ends. The two lines cross at the centroid G."
        )
        start, end = graph.lay_off(inner_top, outer, 90.0), graph.lay_off(outer_foot, inner, 270.0)
        graph.ink(*figures.thin_lines((inner_top.at, start.at), (outer_foot.at, end.at)))
        middle = graph.lay_off(inner_foot, inner / 2, 90.0)
    else:
        graph.step("Join two corners to the middles of the opposite sides. These medians cross at the centroid G.")
        start, end = outer_top, graph.plot(board[r.OUTER] * (graph.stretch / 2), 0.0)
        middle = inner_foot
    _measure_centroid(graph, theory, (start, end), (middle, graph.lay_off(outer_foot, outer / 2, 90.0)))


def _find_ordinate(board: Board, pressure: Quantity, radius: Quantity, below: str) -> Value:
    ordinate = r.ORDINATE.of(radius.name, below, words=f"At the {radius.words.lower()}")
    value: Value = board.find(
        ordinate, r.THIN_RING.where({r.ORDINATE: ordinate, r.PRESSURE: pressure, r.RADIUS: radius})
    )
    return value


def _find_radius_at_wear(board: Board, units: Units) -> None:
    theory = r.UNIFORM_WEAR
    board.step(f"Every thin ring then bears the same load {r.ORDINATE.symbol} for each unit of its width.")
    height = board.find(r.ORDINATE, r.THIN_RING_AT_WEAR)
    graph = figures.load_axes(board, theory, units, low=0.0, high=float(height))
    inner_foot, inner_top, outer_top, outer_foot = _plot_load(graph, theory, height, height)
    graph.step("Draw the diagonals. They cross at the centroid G.")
    _measure_centroid(graph, theory, (inner_foot, outer_top), (inner_top, outer_foot))


def _plot_load(graph: Graph, theory: r.Theory, at_inner: Number, at_outer: Number) -> list[Point]:
    """The corners of the area, clockwise from its inner foot."""
    board = graph.board
    graph.step(
        f"Plot {r.ORDINATE.symbol} against the radius. Friction acts at the radius of the centroid of this area."
    )
    inner, outer = board.results.get(r.INNER.name, 0.0), board[r.OUTER]
    places = ((inner, 0.0), (inner, at_inner), (outer, at_outer), (outer, 0.0))
    corners = [graph.plot(radius * graph.stretch, height) for radius, height in places]
    region = graph.region([float(inner), float(outer)], [float(at_inner), float(at_outer)])
    board.report(theory.graph_area, graph.area(region))
    return corners


def _measure_centroid(graph: Graph, theory: r.Theory, first: tuple[Point, Point], second: tuple[Point, Point]) -> None:
    centroid = graph.cross(graph.join(*first), graph.join(*second))
    graph.ink(*figures.thin_lines(*((start.at, end.at) for start, end in (first, second))))
    graph.ink(*figures.centroid(centroid.at, theory.radius.symbol))
    axis = graph.line(graph.start(), 90.0, "none")
    graph.measured(theory.radius, graph.across(-graph.offset(centroid, axis)))
