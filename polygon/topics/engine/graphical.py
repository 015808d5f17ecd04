"""The engine by drawing: its space diagram, the piston's acceleration, and two triangles of forces."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.notation import degrees, italic
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.marks import Stroke
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, FORCE
from polygon.topics.crank_relations import ROD
from polygon.topics.engine import arithmetic, figures
from polygon.topics.engine import relations as r
from polygon.topics.engine.layout import Layout
from polygon.topics.engine.problem import Engine
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities


def construct(engine: Engine, units: Units) -> Layout:
    board = Board()
    arithmetic.find_position(board, engine)
    layout = Layout(board, engine, units)
    if r.TRAVEL not in board:
        layout.measure_travel()
    layout.measure_obliquity()

    if engine.is_running and engine.is_exact:
        _accelerate_exactly(layout)
    elif engine.is_running:
        _accelerate_by_series(layout, units)
        arithmetic.find_series_rod_alpha(board)
    arithmetic.find_gas_force(board)
    arithmetic.find_effort(board, engine)

    _resolve_at_piston(layout, units)
    _resolve_at_crank_pin(layout, units)
    if engine.has_heavy_rod:
        _find_equivalent_length(layout)
        layout.measure_piston_arm()
        layout.measure_pin_arms()
        arithmetic.find_rod_torques(board, engine)
    arithmetic.find_torque(board)
    arithmetic.find_reversal(board)
    arithmetic.find_flywheel(board)
    return layout


def _accelerate_exactly(layout: Layout) -> None:
    board, chain = layout.board, layout.space.chain
    board.step("For the exact acceleration, draw the velocity diagram and then the acceleration diagram.")
    velocities = Velocities(layout.space, -float(board[r.SPEED]), minor=True)
    velocities.construct()
    accelerations = Accelerations(velocities, 0.0)
    accelerations.construct()
    board.report(r.ROD_ALPHA, accelerations.rates[chain.links[1]])
    inward = board.report(r.ACCELERATION, -accelerations.sliding[chain.sliders[0]])
    way = "away from the shaft, and so negative" if float(inward) < 0 else "towards the shaft"
    board.remark(f"The piston's acceleration is {way}.", about=r.ACCELERATION)


def _accelerate_by_series(layout: Layout, units: Units) -> None:
    board, inward = layout.board, layout.inward
    board.step("By the two-term series, the piston's acceleration is the sum of the projections of two vectors.")
    first, second = board.find(r.PRIMARY, r.FIRST_TERM), board.find(r.SECONDARY, r.SECOND_TERM)

    d = new_diagram(board, "acceleration", "Piston acceleration, by two terms", ACCELERATION, units.of(ACCELERATION))
    angle = board[r.ANGLE]
    d.step(
        f"From {italic('o')} lay off {r.PRIMARY.symbol} = {d.amount(first)} at {degrees(float(angle))} to the stroke, "
        f"and then {r.SECONDARY.symbol} = {d.amount(second)} at twice that angle."
    )
    origin = d.letter(d.start(), "o")
    middle = d.lay_off(origin, first, inward.angle - angle)
    end = d.lay_off(middle, second, inward.angle - 2 * angle)
    d.vector(origin, middle, "primary", r.PRIMARY.symbol, "medium")
    d.vector(middle, end, "secondary", r.SECONDARY.symbol, "medium")

    d.step("Project the end on to the line of stroke, counting towards the shaft.")
    stroke = d.parallel(origin, inward, "centre")
    foot = d.foot(end, stroke)
    d.ink(Stroke((end.at, foot.at), "dashed"))
    d.vector(origin, foot, "P", r.ACCELERATION.symbol)
    d.measured(r.ACCELERATION, d.along(origin, foot, stroke))


def _force_diagram(board: Board, caption: str, note: str, units: Units) -> Diagram:
    d = new_diagram(board, "force-polygon", caption, FORCE, units.of(FORCE), least_mm=60)
    d.figure.task, d.figure.note = d.figure.caption, note
    return d


def _resolve_at_piston(layout: Layout, units: Units) -> None:
    board, effort = layout.board, layout.board[r.EFFORT]
    d = _force_diagram(board, "Forces at the piston", "P piston effort, Q along the rod, N on the wall", units)
    d.step(
        f"Lay off {r.EFFORT.symbol} = {d.amount(effort)} {'away from' if float(effort) < 0 else 'towards'} the shaft, "
        "and resolve it along the rod and across the cylinder."
    )
    origin = d.start()
    end = d.step_along(origin, d.parallel(origin, layout.inward, "none"), effort)
    along, across = d.parallel(origin, layout.rod), d.perpendicular(end, layout.inward)
    corner = d.cross(along, across)
    thrust = d.measured(r.ROD_THRUST, d.along(origin, corner, along))
    wall = d.measured(r.WALL_THRUST, abs(d.along(corner, end, across)))
    if float(thrust) < 0:
        board.remark("The minus sign means that the rod is in tension.", about=r.ROD_THRUST)
    figures.force(d, origin, end, r.EFFORT, effort, "heavy")
    figures.force(d, origin, corner, r.ROD_THRUST, thrust, "closing")
    figures.force(d, corner, end, r.WALL_THRUST, wall, "closing")


def _resolve_at_crank_pin(layout: Layout, units: Units) -> None:
    board, thrust = layout.board, layout.board[r.ROD_THRUST]
    d = _force_diagram(board, "Forces at the crank pin", "B on the bearing, T crank-pin effort", units)
    d.step(
        f"Lay off {r.ROD_THRUST.symbol} = {d.amount(thrust)} parallel to the rod, "
        "and resolve it along the crank and across it."
    )
    origin = d.start()
    end = d.step_along(origin, d.parallel(origin, layout.rod, "none"), thrust)
    along, across = d.parallel(origin, layout.crank), d.perpendicular(end, layout.crank)
    corner = d.cross(along, across)
    bearing = d.measured(r.BEARING_THRUST, d.along(origin, corner, along))
    turning = d.measured(r.CRANK_EFFORT, d.along(corner, end, across))
    figures.force(d, origin, end, r.ROD_THRUST, thrust, "heavy")
    figures.force(d, origin, corner, r.BEARING_THRUST, bearing, "closing")
    figures.force(d, corner, end, r.CRANK_EFFORT, turning, "closing")


def _find_equivalent_length(layout: Layout) -> None:
    board = layout.board
    board.step("Find two masses that are dynamically equivalent to the rod, with one of them at P.")
    near, gyration = board.find(r.FROM_PISTON, r.REST_OF_ROD), board[r.ROD_GYRATION]
    scale = replace(layout.diagram.scale, key="two-mass-CP", least_mm=60, most_mm=110)
    d = Diagram(board, "two-mass", "Two masses equivalent to CP", scale)

    d.step(
        f"Draw CP, and at its centre of mass G raise a perpendicular {r.ROD_GYRATION.symbol} = {d.amount(gyration)}."
    )
    piston, top = d.start(), d.plot(near, gyration)
    d.ink(*figures.rod_alone(float(board[ROD]), top.at))

    d.step("Join P to its top, and from there draw at right angles to cut the rod at the second mass.")
    second = d.cross(d.perpendicular(top, d.join(piston, top)), d.line(piston, 0.0))
    d.ink(*figures.second_mass(top.at, second.at))
    d.measured(r.EQUIVALENT_LENGTH, d.length(piston, second))
