"""The forces at the piston and at the crank pin, resolved by drawing."""

from __future__ import annotations

from polygon.basics.notation import listing
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Point, new_diagram
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE
from polygon.topics.engine import figures, heavy_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.layout import Layout
from polygon.topics.engine.problem import Engine


def _force_diagram(board: Board, caption: str, note: str, units: Units) -> Diagram:
    d = new_diagram(board, "force-polygon", caption, FORCE, units.of(FORCE), least_mm=60)
    d.figure.task, d.figure.note = d.figure.caption, note
    return d


def resolve_at_piston(layout: Layout, engine: Engine, units: Units) -> None:
    board, effort = layout.board, layout.board[r.EFFORT]
    side = "S side thrust" if engine.has_heavy_rod else "N on the wall"
    d = _force_diagram(board, "Forces at the piston", f"P piston effort, Q along the rod, {side}", units)
    d.step(
        f"Lay off {r.EFFORT.symbol} = {d.amount(effort)} {'away from' if float(effort) < 0 else 'towards'} the shaft, "
        "and resolve it along the rod and across the cylinder."
    )
    origin = d.start()
    end = d.step_along(origin, d.parallel(origin, layout.inward, "none"), effort)
    along, across = d.parallel(origin, layout.rod), d.perpendicular(end, layout.inward)
    corner = d.cross(along, across)
    thrust = d.measured(r.ROD_THRUST, d.along(origin, corner, along))
    figures.force(d, origin, end, r.EFFORT, effort, "heavy")
    figures.force(d, origin, corner, r.ROD_THRUST, thrust, "closing")
    sideways = d.along(end, corner, across)
    if engine.has_heavy_rod:
        figures.force(d, corner, end, r.WALL_PART, d.measured(r.WALL_PART, sideways), "closing")
    else:
        figures.force(d, corner, end, r.WALL_THRUST, d.measured(r.WALL_THRUST, abs(sideways)), "closing")
    if float(thrust) < 0:
        board.remark(f"The minus sign of {r.ROD_THRUST.symbol} means that it is a tension.", about=r.ROD_THRUST)


def resolve_at_crank_pin(layout: Layout, units: Units) -> None:
    board, thrust = layout.board, layout.board[r.ROD_THRUST]
    d = _force_diagram(board, "Forces at the crank pin", "B on the bearing, T crank-pin effort", units)
    d.step(
        f"Lay off {r.ROD_THRUST.symbol} = {d.amount(thrust)} parallel to the rod, "
        "and resolve it along the crank and across it."
    )
    origin = d.start()
    end = d.step_along(origin, d.parallel(origin, layout.rod, "none"), thrust)
    figures.force(d, origin, end, r.ROD_THRUST, thrust, "heavy")
    _resolve_on_crank(d, layout, origin, end)


def add_at_crank_pin(layout: Layout, units: Units) -> None:
    """A heavy rod brings three more forces to the crank pin."""
    board = layout.board
    d = _force_diagram(board, "Forces at the crank pin", "R resultant, B on the bearing, T crank-pin effort", units)
    d.step("")
    origin = end = d.start()
    ways = {
        r.ROD_THRUST: (layout.rod, "parallel to the rod"),
        r.CORRECTION_FORCE: (d.perpendicular(origin, layout.inward, "none"), "square to the stroke"),
        r.CENTRIFUGAL: (d.parallel(origin, layout.crank, "none", 180.0), "outward along the crank"),
        r.BIG_END_WEIGHT: (d.line(origin, -90.0, "none"), "downward"),
    }
    sides = listing(f"{force.symbol} = {d.amount(board[force])} {words}" for force, (_, words) in ways.items())
    board.remark(f"Lay off in turn {sides}. A negative force goes the opposite way. Join the start to the end.")
    for force, (line, _) in ways.items():
        start, end = end, d.step_along(end, d.parallel(end, line, "none"), board[force])
        d.vector(start, end, force.name, force.symbol, "medium")
    figures.force(d, origin, end, r.CRANK_PIN_FORCE, d.measured(r.CRANK_PIN_FORCE, d.length(origin, end)), "heavy")

    if heavy_rod.has_direction(board):
        d.step("Measure its angle from the line of stroke, towards the shaft.", serves=[r.INCLINATION])
        lean = d.between(d.parallel(origin, layout.inward, "none"), d.join(origin, end))
        d.ink(*figures.inclination(layout.inward.way, float(lean), abs(end.at)))
        d.measured(r.INCLINATION, abs(lean))
    d.step("Resolve the resultant along the crank and across it.", serves=[r.CRANK_EFFORT, r.BEARING_THRUST])
    _resolve_on_crank(d, layout, origin, end)


def _resolve_on_crank(d: Diagram, layout: Layout, origin: Point, end: Point) -> None:
    along, across = d.parallel(origin, layout.crank), d.perpendicular(end, layout.crank)
    corner = d.cross(along, across)
    bearing = d.measured(r.BEARING_THRUST, d.along(origin, corner, along))
    turning = d.measured(r.CRANK_EFFORT, d.along(corner, end, across))
    figures.force(d, origin, corner, r.BEARING_THRUST, bearing, "closing")
    figures.force(d, corner, end, r.CRANK_EFFORT, turning, "closing")
