"""The engine by drawing: its space diagram, the piston's acceleration, the forces, and the rod's two masses."""

from __future__ import annotations

from polygon.basics.notation import degrees, italic
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, new_diagram
from polygon.drafting.marks import Scale, Stroke
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, LENGTH
from polygon.topics.crank_relations import CRANK, ROD
from polygon.topics.engine import arithmetic, figures, heavy_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.force_polygons import add_at_crank_pin, resolve_at_crank_pin, resolve_at_piston
from polygon.topics.engine.gas import find_gas_force
from polygon.topics.engine.layout import Layout
from polygon.topics.engine.problem import Engine
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities


def construct(engine: Engine, units: Units) -> tuple[Board, Layout | None]:
    """There is no layout unless the case gives the crank, the rod and the position."""
    board = Board()
    arithmetic.find_position(board, engine)
    layout = None
    if all(each in board for each in (CRANK, ROD, r.ANGLE)):
        layout = Layout(board, engine, units)
        _find_motion(layout, engine, units)
    find_gas_force(board, engine)
    arithmetic.find_effort(board, engine)

    if layout and r.EFFORT in board:
        resolve_at_piston(layout, engine, units)
        if not engine.has_heavy_rod:
            resolve_at_crank_pin(layout, units)
    if engine.has_heavy_rod:
        _work_heavy_rod(board, layout, engine, units)
    arithmetic.find_torque(board)
    arithmetic.find_reversal(board, engine)
    arithmetic.find_flywheel(board, engine)
    return board, layout


def _find_motion(layout: Layout, engine: Engine, units: Units) -> None:
    layout.mark_travel()
    layout.measure_obliquity()
    if engine.is_running and engine.is_exact:
        _accelerate_exactly(layout)
    elif engine.is_running:
        _accelerate_by_series(layout, units)
        arithmetic.find_series_rates(layout.board)


def _work_heavy_rod(board: Board, layout: Layout | None, engine: Engine, units: Units) -> None:
    if r.FROM_PISTON in board and r.ROD_GYRATION in board:
        _find_equivalent_length(board, units)
    heavy_rod.find_equivalent_masses(board)
    if layout:
        layout.measure_piston_arm()
        layout.measure_pin_arms()
    heavy_rod.find_torques(board, engine)
    heavy_rod.find_pin_loads(board, engine)
    if layout and r.ROD_THRUST in board and r.CORRECTION_FORCE in board:
        add_at_crank_pin(layout, units)


def _accelerate_exactly(layout: Layout) -> None:
    board, chain = layout.board, layout.space.chain
    board.step("For the exact acceleration, draw the velocity diagram and then the acceleration diagram.")
    velocities = Velocities(layout.space, -float(board[r.SPEED]), minor=True)
    velocities.construct()
    board.report(r.ROD_OMEGA, velocities.rates[chain.links[1]])
    board.report(r.VELOCITY, -velocities.sliding[chain.sliders[0]])
    accelerations = Accelerations(velocities, 0.0)
    accelerations.construct()
    board.report(r.ROD_ALPHA, accelerations.rates[chain.links[1]])
    inward = board.report(r.ACCELERATION, -accelerations.sliding[chain.sliders[0]])
    way = "away from the shaft, and so negative" if float(inward) < 0 else "towards the shaft"
    board.remark(f"The piston's acceleration is {way}.", about=r.ACCELERATION)


def _accelerate_by_series(layout: Layout, units: Units) -> None:
    board, inward = layout.board, layout.inward
    first_term, second_term, theta = r.PRIMARY.symbol, r.SECONDARY.symbol, r.ANGLE.symbol
    board.step(
        f"By the two-term series, {r.ACCELERATION.symbol} = {first_term} cos {theta} + {second_term} cos 2{theta}, "
        "which is the sum of the projections of two vectors on the line of stroke."
    )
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
    d.ink(*figures.turned_from_stroke(origin.at, inward.way, float(angle), r.ANGLE.symbol))

    d.step("Project the end on to the line of stroke, counting towards the shaft.")
    stroke = d.parallel(origin, inward, "centre")
    foot = d.foot(end, stroke)
    d.ink(Stroke((end.at, foot.at), "dashed"))
    d.vector(origin, foot, "P", r.ACCELERATION.symbol)
    d.measured(r.ACCELERATION, d.along(origin, foot, stroke))


def _find_equivalent_length(board: Board, units: Units) -> None:
    near, gyration = board[r.FROM_PISTON], board[r.ROD_GYRATION]
    scale = Scale("two-mass-CP", LENGTH, units.of(LENGTH), least_mm=60, most_mm=110)
    d = Diagram(board, "two-mass", "Two masses equivalent to the rod", scale)

    d.step(
        "To find two masses that are dynamically equivalent to the rod, with one at its small end P, "
        f"mark its centre of mass G, {d.amount(near)} from P. "
        f"There raise a perpendicular {r.ROD_GYRATION.symbol} = {d.amount(gyration)}."
    )
    piston, top = d.start(), d.plot(near, gyration)
    d.ink(*figures.rod_alone(float(board[ROD]) if ROD in board else None, top.at))

    d.step("Join P to its top, and from there draw at right angles to cut the rod at the second mass, D.")
    axis = d.line(piston, 0.0)
    second = d.cross(d.perpendicular(top, d.join(piston, top)), axis)
    d.ink(*figures.second_mass(top.at, second.at))
    d.measured(r.EQUIVALENT_LENGTH, d.length(piston, second))
    d.measured(r.SECOND_DISTANCE, d.length(d.step_along(piston, axis, near), second))
