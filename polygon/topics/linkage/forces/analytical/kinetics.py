"""The force results of a mechanism: their names, their analytical values, and the equations in print."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, figures, italic, symbol
from polygon.reading.units import COUPLE, FORCE, LENGTH, MASS, RATIO
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces.analytical.matrix import (
    EFFORT,
    KNOWN,
    applied,
    equations,
    force_values,
    known_loads,
    solve_forces,
    solve_rows,
)
from polygon.topics.linkage.motion.analytical.loops import Array, Motion
from polygon.topics.linkage.problem import LOCKED, Mechanism, efficiency
from polygon.topics.topic import Asked, vector
from polygon.working.quantities import Quantity


def asked_of_forces(mechanism: Mechanism, size: float = 0.0) -> Iterator[Quantity]:
    """`size` is a force that is large for this mechanism."""
    chain, sought = mechanism.chain, mechanism.sought
    if sought:
        yield Asked(
            mechanism.sought_name, "The unknown load", FORCE if sought.point else COUPLE, signed=not sought.point
        )
    else:
        yield _effort(mechanism, size)
    for point, (host, *others) in chain.carriers.items():
        for body in others:
            name = f"{point}.force" + f".{body.short_name}" * (len(others) > 1)
            yield from vector(name, f"Pin force {symbol('F', chain.pair(host, body))} at {point}", FORCE, size)
        if len(others) > 1:
            yield Asked(f"{point}.force", f"Greatest pin force at {point}", FORCE, size, shown=False)
    for slider in chain.sliders:
        words = f"Normal force of the {'guide' if slider.fixed else 'slot'} at {slider.point}"
        yield from vector(f"{slider.name}.normal", words, FORCE, size)
        if slider.friction:
            yield Asked(f"{slider.name}.friction", f"Friction at the guide of {slider.point}", FORCE, size)
    if mechanism.has_inertia:
        for body in (body for body in chain.bodies if body.mass):
            name = body.short_name
            yield from vector(f"{name}.inertia_force", f"Inertia force of {body.name}", FORCE, size)
            if body.is_link:
                yield Asked(
                    f"{name}.inertia_couple", f"Inertia couple of {name}", COUPLE, size * chain.size, signed=True
                )
        yield from vector("frame.shaking_force", "Shaking force on the frame", FORCE, size)


def _effort(mechanism: Mechanism, size: float, name: str = "", words: str = "", shown: bool = True) -> Quantity:
    chain = mechanism.chain
    if chain.driver.slider:
        return Asked(name or chain.effort_name, f"Driving force{words}", FORCE, size, shown=shown)
    return Asked(
        name or chain.effort_name, f"Driving torque{words}", COUPLE, size * chain.size, signed=True, shown=shown
    )


def calculate_forces(mechanism: Mechanism, motion: Motion) -> tuple[dict[str, Array], Array]:
    """The results at every position, and where they hold: elsewhere the chain locks, or the unknown load is idle."""
    loads = list(known_loads(mechanism, motion).values())
    sought = applied(motion, mechanism.sought, 1.0) if mechanism.sought else None
    holds: Array = np.True_
    if sought:
        lever = solve_rows(equations(mechanism, motion, [sought]))[EFFORT]
        holds = np.abs(lever) > 1e-7 * (mechanism.chain.size if np.any(sought.force) else 1)
        if not np.all(holds):
            return {}, holds
    unknowns, settled = solve_forces(mechanism, motion, loads, sought)
    return force_values(mechanism, motion, unknowns), settled


def analyse_forces(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    """At one position: the results, with the torque that each load needs alone and the efficiency."""
    chain, sought = mechanism.chain, mechanism.sought
    values, holds = calculate_forces(mechanism, motion)
    if not holds:
        idle = "the unknown load does no work in this position, so no size of it holds the torque; move the driver or the load"
        raise CaseError(LOCKED if values else idle, "loads")
    loads = known_loads(mechanism, motion)
    if sought:
        loads[sought.name] = applied(motion, sought, values[mechanism.sought_name])
    shares = {name: solve_rows(equations(mechanism, motion, [load]))[EFFORT] for name, load in loads.items()}
    ideal = sum(shares.values())
    values |= {f"{name}.{chain.effort_name.split('.')[1]}": share for name, share in shares.items()}
    values |= {f"{chain.effort_name}.{method}": ideal for method in ("virtual_work", "superposition")}
    values["efficiency"] = efficiency(ideal, values.get(chain.effort_name, mechanism.torque), chain.driver.speed or 1)
    return {name: float(value) for name, value in values.items()}


def asked_of_methods(mechanism: Mechanism, measured: set[str], size: float) -> Iterator[Quantity]:
    """Results that depend on which constructions were made."""
    chain = mechanism.chain
    what = chain.effort_name.split(".")[1]
    for name in [*(load.name for load in mechanism.loads), *(f"{body.short_name}.mass" for body in chain.bodies)]:
        if f"{name}.{what}" in measured:
            yield _effort(mechanism, size, f"{name}.{what}", f" for {name} alone", shown=False)
    if f"{chain.effort_name}.superposition" in measured:
        yield _effort(mechanism, size, f"{chain.effort_name}.superposition", ", by superposition")
    how = " without friction" if mechanism.has_friction else ", by virtual work"
    yield _effort(
        mechanism, size, f"{chain.effort_name}.virtual_work", how, shown=mechanism.has_friction or not mechanism.sought
    )
    if mechanism.has_friction:
        yield Asked("efficiency", "Efficiency", RATIO, 1.0, unit=RATIO.spellings["%"])
    for link in chain.links:
        if f"{link.name}.inertia_offset" in measured:
            yield Asked(
                f"{link.name}.inertia_offset", f"Offset of the inertia force of {link.name}", LENGTH, chain.size
            )


def two_mass_results(link: Body, alpha: float | None) -> Iterator[tuple[Quantity, float]]:
    """m₁ + m₂ = m, m₁l₁ = m₂l₂ and l₁l₂ = k²."""
    name, near = link.name, link.length - link.centre.real
    far = link.gyration**2 / near
    yield Asked(f"{name}.equivalent_length", f"Equivalent length of {name}", LENGTH), near + far
    yield Asked(f"{name}.end_mass", f"Equivalent mass at {link.ends[1]}", MASS), link.mass * far / (near + far)
    yield Asked(f"{name}.other_mass", f"Second equivalent mass of {name}", MASS), link.mass * near / (near + far)
    if alpha is not None:
        couple = link.mass * (near * link.centre.real - link.gyration**2) * alpha
        yield Asked(f"{name}.correction_couple", f"Correction couple of {name}", COUPLE, signed=True), couple


def equations_grid(mechanism: Mechanism, motion: Motion) -> Grid:
    chain, loads = mechanism.chain, list(known_loads(mechanism, motion).values())
    sought = applied(motion, mechanism.sought, 1.0) if mechanism.sought else None
    last = solve_forces(mechanism, motion, loads, sought)[0] if mechanism.has_friction else None
    effort = italic("P" if sought or chain.driver.slider else "T")
    rows = []
    for (body, axis), row in equations(mechanism, motion, loads, sought, last).items():
        terms = [
            f"{'−' if value < 0 else '+'}\u00a0{'' if abs(value) == 1 else figures(abs(value))}"
            + (effort if name == EFFORT else symbol(name[0], name[1:]))
            for name, value in ((name, round(float(value), 10)) for name, value in row.items())
            if value and name != KNOWN
        ]
        what = f"Σ{symbol('M', next(iter(body.points)))}" if axis == "M" else f"Σ{symbol('F', axis)}"
        equation = " ".join(terms).removeprefix("+\u00a0") + f" = {figures(round(-float(row[KNOWN]), 10))}"
        rows.append([f"{chain.number(body)} ({body.name})" * (axis == "x"), what, equation])
    return Grid("The matrix method (N and m)", ["Link", "Sum", "Equation"], rows, "l", wide=True)
