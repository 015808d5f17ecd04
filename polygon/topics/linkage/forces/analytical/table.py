"""The matrix method in print: the equations of every link at once, and their solution."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.notation import Grid, figures, italic, symbol
from polygon.reading.units import COUPLE, FORCE
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.matrix import (
    EFFORT,
    KNOWN,
    Row,
    applied,
    equations,
    known_loads,
    senses_of,
    solve_forces,
)
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.problem import Mechanism
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def write_matrix(page: Calculation, mechanism: Mechanism, motion: Motion, serves: Sequence[Quantity]) -> None:
    loads, sought = list(known_loads(mechanism, motion).values()), mechanism.sought
    unit_load = applied(motion, sought, 1.0) if sought else None
    effort = r.load_size(mechanism, sought) if sought else r.held_effort(mechanism)
    solution, _ = solve_forces(mechanism, motion, loads, unit_load)
    rows = equations(mechanism, motion, loads, unit_load, (senses_of(mechanism, motion), solution))
    page.step(_introduction(mechanism), serves=serves)
    page.tabulate(_places_table(mechanism, motion))
    page.tabulate(_equations_table(mechanism, rows, effort))
    page.remark(_solution_words(solution, effort))


def _places_table(mechanism: Mechanism, motion: Motion) -> Grid:
    lines = []
    for body in mechanism.chain.bodies[1:]:
        first, *others = body.points
        others += [slider.point for slider in mechanism.chain.sliders if slider.guide is body]
        places = {point: complex(motion.points[point]) for point in others}
        if body.is_link and body.mass:
            places[symbol("G", str(mechanism.chain.number(body)))] = complex(motion.poses[body].at(body.centre))
        for point, at in places.items():
            arm = at - complex(motion.points[first])
            lines.append([f"{point} from {first}", figures(round(arm.real, 10)), figures(round(arm.imag, 10))])
    return Grid("Where the forces act", ["Point", f"{italic('x')} (m)", f"{italic('y')} (m)"], lines)


def _introduction(mechanism: Mechanism) -> str:
    words = (
        "Resolve the forces on each moving link, and take moments about its first point, anticlockwise positive. "
        f"A force at ({italic('x')}, {italic('y')}) from there has the moment {italic('x')}\u2009{symbol('F', 'y')} − "
        f"{italic('y')}\u2009{symbol('F', 'x')}. The known loads are on the right, and the units are N and m."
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
