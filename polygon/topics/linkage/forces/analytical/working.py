"""The analytical working of the forces: the loads, the equations of equilibrium, and their solution."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.notation import Grid, degrees, figures, symbol
from polygon.basics.plane import direction
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGULAR_ACCELERATION, COUPLE, FORCE
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.kinetics import large_force
from polygon.topics.linkage.forces.analytical.matrix import (
    EFFORT,
    KNOWN,
    Row,
    applied,
    equations,
    known_loads,
    pin_name,
    solve_forces,
)
from polygon.topics.linkage.forces.arithmetic import Mass, work
from polygon.topics.linkage.forces.results import sized, sought_or_effort
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.problem import Mechanism
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def write_inertia(page: Calculation, mechanism: Mechanism, motion: Motion, units: Units) -> None:
    chain = mechanism.chain
    masses = [Mass(page, chain, body) for body in chain.bodies if body.mass]
    accelerations = [mass.own(r.CENTRE_ACCELERATION) for mass in masses]
    page.step("The loop equations give the acceleration of each centre of mass.", serves=accelerations)
    rows = []
    for mass, quantity in zip(masses, accelerations, strict=True):
        pose = motion.poses[mass.body]
        acceleration = complex(pose.acceleration_at(pose.at(mass.body.centre)))
        page.report(quantity, abs(acceleration))
        size = units.show(round(abs(acceleration), 9), ACCELERATION)
        way = degrees(direction(acceleration)) if round(abs(acceleration), 9) else "—"
        rows.append([mass.body.name, size, way, ANGULAR_ACCELERATION.default.show(round(float(pose.alpha), 9))])
    page.tabulate(Grid("", ["Link", symbol("a", "G"), "Direction", f"{symbol('α')}, ccw"], rows))
    page.step("The inertia force and couple are opposite to the accelerations.")
    for mass in masses:
        mass.find(r.INERTIA_FORCE, r.FORCE_OF_INERTIA)
        if mass.body.is_link:
            mass.inertia_couple()


def write_equilibrium(page: Calculation, mechanism: Mechanism, motion: Motion) -> None:
    chain, large = mechanism.chain, large_force(mechanism, motion)
    loads = list(known_loads(mechanism, motion).values())
    sought = applied(motion, mechanism.sought, 1.0) if mechanism.sought else None
    solution, _ = solve_forces(mechanism, motion, loads, sought)
    pins = [(point, body) for point, (_, *others) in chain.carriers.items() for body in others]
    effort = sought_or_effort(mechanism)

    normals = [r.normal_force(chain, slider) for slider in chain.sliders]
    forces = [r.pin_force(chain, point, body) for point, body in pins]
    page.step(_introduction(mechanism), serves=[effort, *normals, *forces, *(force.angle for force in forces)])
    rows = equations(mechanism, motion, loads, sought, solution if mechanism.has_friction else None)
    page.tabulate(_equations_table(mechanism, rows, effort))
    page.remark(_solution_words(solution, effort))
    parts = {}
    for (point, body), force in zip(pins, forces, strict=True):
        name = pin_name(chain, point, body)
        x, y = (Quantity(f"{name}{axis}", _symbol(name + axis), "", FORCE, size=large) for axis in "xy")
        page.report(x, solution[x.name])
        page.report(y, solution[y.name])
        parts[sized(force, chain, large)] = {r.FORCE_X: x, r.FORCE_Y: y}

    page.step("Combine the parts of each pin force.")
    for force, own in parts.items():
        work(page, r.FORCE, r.SIZE_OF_FORCE, {r.FORCE: force, **own})
        work(page, r.DIRECTION, r.WAY_OF_FORCE, {r.DIRECTION: force.angle, **own})


def write_two_masses(page: Calculation, mechanism: Mechanism, link: Body) -> None:
    mass = Mass(page, mechanism.chain, link)
    page.step(f"Two masses have the moment of inertia of {link.name} if their distances from G multiply to k².")
    mass.near()
    mass.gyration()
    mass.find(r.EQUIVALENT_LENGTH, r.EQUIVALENCE)
    mass.share_between_two()


def _introduction(mechanism: Mechanism) -> str:
    words = (
        "Resolve the forces on each moving link, and take moments about its first point, anticlockwise positive. "
        "The known loads are on the right, and the units are N and m."
    )
    if mechanism.chain.sliders:
        words += f" A guide gives its block a normal force {symbol('N')} and a couple {symbol('M')}."
    if mechanism.has_friction:
        words += " Friction depends on the forces, so the equations are solved again until they stop changing."
    return words


def _symbol(unknown: str) -> str:
    return symbol(unknown[0], unknown[1:])


def _equations_table(mechanism: Mechanism, rows: Mapping[tuple[Body, str], Row], effort: Quantity) -> Grid:
    lines = []
    for (body, axis), row in rows.items():
        link = f"{mechanism.chain.number(body)} ({body.name})" if axis == "x" else ""
        summed = symbol("M", next(iter(body.points))) if axis == "M" else symbol("F", axis)
        known = figures(round(-float(row[KNOWN]), 10))
        lines.append([link, f"Σ{summed}", f"{_left_side(row, effort)} = {known}"])
    return Grid("The matrix method", ["Link", "Sum", "Equation"], lines, "l")


def _left_side(row: Row, effort: Quantity) -> str:
    terms = []
    for name, exact in row.items():
        value = round(float(exact), 10)
        if not value or name == KNOWN:
            continue
        sign = "−" if value < 0 else "+"
        factor = "" if abs(value) == 1 else f"{figures(abs(value))}\u00a0"
        terms.append(f"{sign}\u00a0{factor}{effort.symbol if name == EFFORT else _symbol(name)}")
    return " ".join(terms).removeprefix("+\u00a0") or "0"


def _solution_words(solution: Mapping[str, float], effort: Quantity) -> str:
    values: Sequence[tuple[str, str, float]] = [
        (_symbol(name), COUPLE.default.symbol if name[0] == "M" else FORCE.default.symbol, value)
        for name, value in sorted(solution.items())
        if name not in (KNOWN, EFFORT)
    ]
    values = [*values, (effort.symbol, effort.dimension.coherent.symbol, solution[EFFORT])]
    found = [f"{letter}\u00a0=\u00a0{figures(round(float(value), 9))}\u00a0{unit}" for letter, unit, value in values]
    return f"These give {'; '.join(found)}."
