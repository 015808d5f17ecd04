"""The engine by drawing: its space diagram, the piston's acceleration, and two triangles of forces."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.notation import degrees, italic, symbol
from polygon.basics.plane import direction
from polygon.drafting.board import Board, Number, magnitude
from polygon.drafting.diagram import Line, new_diagram
from polygon.drafting.marks import Stroke
from polygon.drafting.symbols import arrow
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, COUPLE, FORCE, LENGTH
from polygon.topics.engine.problem import Engine
from polygon.topics.linkage.forces.graphical.two_mass import construct_two_mass
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities
from polygon.topics.linkage.motion.graphical.space import Space


def construct(engine: Engine, units: Units) -> Space:
    board, chain = Board(), engine.chain
    space = Space(chain, units, board)
    space.diagram.figure.scale = replace(space.diagram.scale, least_mm=75)
    space.construct()
    d, outline, piston = space.diagram, Outline.of(space), chain.sliders[0]
    outline.draw(d.figure, space.steps, units.of(LENGTH))
    d.ink(*outline.crank_angle(), *outline.sense(chain.driver.body, "ω", -1, list(outline.points.values())))
    d.ink(*arrow(outline.points["P"], direction(-piston.way), symbol("F", "P"), push=True, gap_mm=4.2))
    board.report("travel", engine.crank + engine.rod - space.travels[piston])
    board.report("obliquity", 90 - board.results["P.transmission"])
    inward = d.parallel(space.points["P"], space.guides[piston], "none", 180.0)

    acceleration, alpha = _accelerate(engine, space, inward) if engine.speed else (0.0, 0.0)
    inertia = acceleration * (engine.mass + engine.small_end_mass)
    board.report_all({"acceleration": acceleration, "inertia_force": inertia})
    effort = engine.steady_force - inertia
    board.report_all({"effort": effort})
    board.step(
        f"The piston effort is {units.show(engine.steady_force, FORCE)} of gas force, weight and friction, less the inertia "
        f"force of {units.show(float(inertia), FORCE)}: {units.show(float(effort), FORCE)}."
    )
    torque = _resolve(space, board.results.get("effort", effort), inward) * engine.crank
    if engine.rod_mass:
        torque = torque + _heavy_rod(engine, space, alpha, inward)
        weight = (engine.mass + engine.small_end_mass) * engine.gravity * engine.vertical
        lever = (
            d.offset(space.points["O"], space.line("P", "C"))
            / d.along(space.points["P"], space.points["C"], inward)
            * -engine.rod
        )
        board.report("inertia_torque", lever * (engine.steady_force - weight) - torque)
    torque = board.report("torque", torque)
    board.step(f"The turning moment is {units.show(float(torque), COUPLE)}.")
    if engine.steady_force * float(inertia) > 0:
        board.report("reversal_speed", magnitude(engine.steady_force / inertia) ** 0.5 * engine.speed)
    if engine.flywheel:
        board.report("flywheel_acceleration", (torque - engine.load) / engine.flywheel)
    return space


def _accelerate(engine: Engine, space: Space, inward: Line) -> tuple[Number, Number]:
    """The piston's acceleration towards the shaft, and the rod's anticlockwise."""
    chain = space.chain
    if engine.exact:
        velocities = Velocities(space, -engine.speed, minor=True)
        velocities.construct()
        accelerations = Accelerations(velocities, 0.0)
        accelerations.construct()
        return -accelerations.sliding[chain.sliders[0]], accelerations.rates[chain.links[1]]
    d = new_diagram(
        space.board, "acceleration", "Piston acceleration, by two terms", ACCELERATION, space.units.of(ACCELERATION)
    )
    first, origin = engine.speed**2 * engine.crank, d.letter(d.start(), "o")
    second, stroke = first * engine.crank / engine.rod, d.parallel(origin, inward, "centre")
    words = f"{italic('ω')}²{italic('r')}"
    d.step(
        f"Lay off {words} = {d.amount(first)} at {degrees(engine.angle)} to the stroke, and then "
        f"{words}/{italic('n')} = {d.amount(second)} at twice that angle."
    )
    middle = d.lay_off(origin, first, inward.angle - engine.angle)
    end = d.lay_off(middle, second, inward.angle - 2 * engine.angle)
    d.vector(origin, middle, "primary", words, "medium")
    d.vector(middle, end, "secondary", f"{words}/{italic('n')}", "medium")
    foot = d.foot(end, stroke)
    acceleration = d.along(origin, foot, stroke)
    d.step(f"Their projection on the line of stroke is the piston's acceleration: {d.amount(acceleration)}.")
    d.ink(Stroke((end.at, foot.at), "dashed"))
    d.vector(origin, foot, "P", symbol("a", "P"))
    return acceleration, d.offset(middle, stroke) / engine.rod


def _resolve(space: Space, effort: Number, inward: Line) -> Number:
    """The effort along the rod and across the cylinder; then the rod's thrust along the crank and across it."""
    board, unit, rod = space.board, space.units.of(FORCE), space.line("P", "C")
    thrust, parts = effort, []
    for where, along, first, names in (
        ("piston", inward, rod, ("P", "Q", "N")),
        ("crank pin", rod, space.line("C", "O"), ("Q", "B", "T")),
    ):
        d = new_diagram(board, "force-polygon", f"Forces at the {where}", FORCE, unit, 60)
        d.figure.task = d.figure.caption
        given, kept, across = (symbol("F", name) for name in names)
        d.step(f"Lay off {given} = {d.amount(thrust)}, and resolve it into {kept} and {across}.")
        origin = d.start()
        end = d.step_along(origin, d.parallel(origin, along, "none"), thrust)
        second = d.perpendicular(end, inward if where == "piston" else first)
        line = d.parallel(origin, first)
        corner = d.cross(line, second)
        parts.append((d.along(origin, corner, line), d.along(corner, end, second)))
        for tail, tip, name, size in (
            (origin, end, names[0], thrust),
            (origin, corner, names[1], parts[-1][0]),
            (corner, end, names[2], parts[-1][1]),
        ):
            d.vector(
                tail,
                tip,
                f"F{name}",
                f"{symbol('F', name)} ({unit.number(abs(round(float(size), 7)), 3)})",
                "heavy" if name == names[0] else "closing",
            )
        thrust = parts[0][0]
    board.figures[-2].note, board.figures[-1].note = (
        "P piston effort, Q along the rod, N on the wall",
        "B on the bearing, T crank-pin effort",
    )
    board.report_all({"rod_thrust": thrust, "wall_thrust": abs(parts[0][1]), "bearing_thrust": parts[1][0]})
    return board.report("crank_effort", parts[1][1])


def _heavy_rod(engine: Engine, space: Space, alpha: Number, inward: Line) -> Number:
    """The rod as a mass at each pin, with a correction couple. The torque of that couple and of the crank-pin mass."""
    board, d, points = space.board, space.diagram, space.points
    construct_two_mass(space, space.chain.links[1], None)
    near = engine.rod - engine.rod_centre
    couple = (engine.rod - board.results["CP.equivalent_length"]) * alpha * (engine.rod_mass * near)
    # The couple acts as two forces square to the stroke, at the pins.
    arm, apart = d.along(points["C"], points["O"], inward), d.along(points["P"], points["C"], inward)
    correction = board.report("correction_torque", couple * arm / apart)
    weight = board.report(
        "weight_torque",
        d.along(points["O"], points["C"], space.across) * ((engine.rod_mass - engine.small_end_mass) * engine.gravity),
    )
    show = space.units.show
    board.step(
        f"With the masses moved to the two pins, the correction couple of {show(float(couple), COUPLE)} gives the crank "
        f"{show(float(correction), COUPLE)}, and the weight at the crank pin gives it {show(float(weight), COUPLE)}."
    )
    return correction + weight
