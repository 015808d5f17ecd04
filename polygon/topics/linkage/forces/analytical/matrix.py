"""Forces by the matrix method: ΣFx = ΣFy = ΣM = 0 for every moving body, at any number of positions at once.

Friction makes the equations non-linear in the sizes of the forces. They are solved again with the
directions last found, until those stop changing.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from polygon.basics.plane import heading
from polygon.topics.linkage.chain import Body, Chain, Slider
from polygon.topics.linkage.forces.arithmetic import friction_radius, moment_of_inertia
from polygon.topics.linkage.motion.analytical.loops import Array, Motion, at_unit_speed, cross, polar
from polygon.topics.linkage.problem import Load, Mechanism

EFFORT, KNOWN = "effort", ""
_PASSES = 40
_STILL = 1e-9  # relative motion below this share of the driver's raises no friction

Row = dict[str, Array]  # coefficients by unknown; that of KNOWN is the constant term
Rows = dict[tuple[Body, str], Row]


@dataclass(frozen=True)
class Applied:
    """A force through a point of a body, with a couple."""

    body: Body
    point: Array
    force: Array = 0j
    couple: Array = 0.0


def applied(motion: Motion, load: Load, size: float) -> Applied:
    if load.point is None:
        return Applied(load.body, 0j, couple=size)
    datum = motion.poses[load.datum].way if load.datum else 1
    return Applied(load.body, motion.points[load.point], size * datum * heading(load.angle))


def inertia_of(motion: Motion, body: Body, gravity: float = 0.0) -> Applied:
    """D'Alembert's force and couple, with the weight."""
    pose = motion.poses[body]
    centre = pose.at(body.centre)
    return Applied(
        body,
        centre,
        -body.mass * (pose.acceleration_at(centre) + 1j * gravity),
        -moment_of_inertia(body) * pose.alpha,
    )


def known_loads(mechanism: Mechanism, motion: Motion) -> dict[str, Applied]:
    loads = {load.name: applied(motion, load, load.size) for load in mechanism.loads if load.size is not None}
    for body in mechanism.chain.bodies:
        if body.mass and (mechanism.gravity or mechanism.has_inertia):
            loads[f"{body.short_name}.mass"] = inertia_of(motion, body, mechanism.gravity)
    return loads


def pin_name(chain: Chain, point: str, body: Body) -> str:
    return f"F{chain.pair(chain.carriers[point][0], body)}"


@dataclass(frozen=True)
class Senses:
    """Which way each joint moves: +1, −1, or 0 if it is still. Friction needs no more of the motion than that."""

    turning: Mapping[tuple[str, Body], Array]  # at a point, of a body on the one in which the pin is fixed
    sliding: Mapping[Slider, Array]


def senses_of(mechanism: Mechanism, motion: Motion) -> Senses:
    chain = mechanism.chain
    if not mechanism.has_friction:
        return Senses({}, {})
    moving = at_unit_speed(motion, chain.driver.way)

    def sign(relative: Array) -> Array:
        return np.sign(relative) * (np.abs(relative) > _STILL)

    turning = {}
    for point, pin in mechanism.pins.items():
        host, *others = chain.carriers[point]
        for body in others if pin.friction else ():
            turning[point, body] = sign(moving.poses[body].omega - moving.poses[host].omega)
    rough = [slider for slider in chain.sliders if slider.friction]
    return Senses(turning, {slider: sign(moving.sliding[slider][0] / chain.size) for slider in rough})


def equations(
    mechanism: Mechanism,
    motion: Motion,
    loads: Sequence[Applied],
    sought: Applied | None = None,
    friction: tuple[Senses, Mapping[str, Array]] | None = None,
) -> Rows:
    """Moments are about each body's first point. With `sought`, the unknown EFFORT is that load's size.

    `friction` has the forces that were last found.
    """
    senses, last = friction or (Senses({}, {}), {})
    chain, driver = mechanism.chain, mechanism.chain.driver
    rows: Rows = {(body, axis): defaultdict(int) for body in chain.bodies[1:] for axis in "xyM"}

    def add(body: Body, unknown: str, point: Array, force: Array, couple: Array = 0) -> None:
        if body is not chain.frame:
            moment = couple + cross(point - motion.points[next(iter(body.points))], force)
            for axis, part in zip("xyM", (force.real, force.imag, moment), strict=True):
                rows[body, axis][unknown] = rows[body, axis][unknown] + part

    def between(first: Body, second: Body, unknown: str, point: Array, force: Array, couple: Array = 0) -> None:
        add(second, unknown, point, force, couple)
        add(first, unknown, point, -force, -couple)

    for point, (host, *others) in chain.carriers.items():
        for body in others:
            name, drag = pin_name(chain, point, body), 0j
            if (point, body) in senses.turning:
                way = np.exp(1j * np.arctan2(last[f"{name}y"], last[f"{name}x"]))
                drag = -friction_radius(mechanism.pins[point]) * senses.turning[point, body] * way
            between(host, body, f"{name}x", motion.points[point], 1 + 0j, drag.real)
            between(host, body, f"{name}y", motion.points[point], 1j, drag.imag)
    for slider in chain.sliders:
        pair, way, at = chain.pair(slider.guide, slider.block), motion.guide(slider)[1], motion.points[slider.point]
        rub = 0
        if slider in senses.sliding:
            rub = slider.friction * np.sign(last[f"N{pair}"]) * senses.sliding[slider]
        between(slider.guide, slider.block, f"N{pair}", at, (1j - rub) * way)
        between(slider.guide, slider.block, f"M{pair}", at, 0j, 1)
    drive = (
        Applied(driver.body, motion.points[driver.slider.point], driver.slider.way)
        if driver.slider
        else Applied(driver.body, 0j, couple=1)
    )
    for unknown, load in [(EFFORT, sought or drive), *((KNOWN, load) for load in loads)]:
        add(load.body, unknown, load.point, load.force, load.couple)
    if sought:
        add(driver.body, KNOWN, 0j, 0j, held_torque(mechanism))
    return rows


def _passed_on(mechanism: Mechanism, effort: Array) -> Array:
    """What holds the loads, over the driver's effort, at a stated efficiency."""
    efficiency = mechanism.efficiency or 1.0
    return np.where(effort * mechanism.chain.driver.way >= 0, efficiency, 1 / efficiency)


def held_torque(mechanism: Mechanism) -> float:
    """As much of the given torque as the loads balance."""
    torque = mechanism.torque or 0.0
    return float(torque * _passed_on(mechanism, torque))


def solve_rows(rows: Rows) -> dict[str, Array]:
    """Most unknowns have a coefficient of ±1 somewhere. Eliminating those first leaves a very small dense system."""

    def plain(value: Array) -> bool:
        return not isinstance(value, np.ndarray)

    left = [{name: value for name, value in row.items() if not (plain(value) and value == 0)} for row in rows.values()]
    eliminated: list[tuple[str, Row]] = []
    for row in sorted(left, key=len):
        pivot = next((name for name, value in row.items() if name != KNOWN and plain(value) and abs(value) == 1), None)
        if pivot is not None:
            left = [other for other in left if other is not row]
            sign = -row.pop(pivot)
            eliminated.append((pivot, terms := {name: value * sign for name, value in row.items()}))
            for other in left:
                if pivot in other:
                    factor = other.pop(pivot)
                    for name, value in terms.items():
                        other[name] = other.get(name, 0) + factor * value
    names = sorted({name for row in left for name in row} - {KNOWN})
    values: dict[str, Array] = {KNOWN: 1.0}
    if names:
        cells = np.stack(np.broadcast_arrays(*(row.get(name, 0.0) for row in left for name in (*names, KNOWN))), -1)
        system = cells.reshape(*cells.shape[:-1], len(left), len(names) + 1)
        values |= zip(
            names, np.moveaxis(np.linalg.solve(system[..., :-1], -system[..., -1:])[..., 0], -1, 0), strict=True
        )
    for name, terms in reversed(eliminated):
        values[name] = sum(value * values[other] for other, value in terms.items())
    return values


def solve_forces(
    mechanism: Mechanism, motion: Motion, loads: Sequence[Applied], sought: Applied | None = None
) -> tuple[dict[str, Array], Array]:
    """The unknowns by name, and whether they settled: where they do not, friction locks the chain."""
    values = solve_rows(equations(mechanism, motion, loads, sought))
    settled: Array = np.True_
    senses = senses_of(mechanism, motion)
    for _ in range(_PASSES if mechanism.has_friction else 0):
        last, values = values, solve_rows(equations(mechanism, motion, loads, sought, (senses, values)))
        now, before = (
            np.array(np.broadcast_arrays(*(each[n] for n in values if n != KNOWN))) for each in (values, last)
        )
        settled = np.abs(now - before).max(0) <= 1e-11 * np.abs(now).max(0)
        if settled.all():
            break
    return values, settled


def force_values(mechanism: Mechanism, motion: Motion, unknowns: Mapping[str, Array]) -> dict[str, Array]:
    """The results by name."""
    chain, values = mechanism.chain, dict[str, Array]()

    sliding = senses_of(mechanism, motion).sliding

    values[mechanism.sought_name or chain.effort_name] = unknowns[EFFORT]
    if mechanism.efficiency and not mechanism.sought:
        values[chain.effort_name] = unknowns[EFFORT] / _passed_on(mechanism, unknowns[EFFORT])
    for point, (_, *others) in chain.carriers.items():
        names = [pin_name(chain, point, body) for body in others]
        forces = [unknowns[f"{name}x"] + 1j * unknowns[f"{name}y"] for name in names]
        if len(forces) == 1:
            values |= polar(f"{point}.force", forces[0])
        elif forces:
            values[f"{point}.force"] = np.max(np.abs(np.broadcast_arrays(*forces)), axis=0)
            for body, force in zip(others, forces, strict=True):
                values |= polar(f"{point}.force.{body.short_name}", force)
    for slider in chain.sliders:
        normal = unknowns[f"N{chain.pair(slider.guide, slider.block)}"]
        values |= polar(f"{slider.name}.normal", 1j * normal * motion.guide(slider)[1])
        values[f"{slider.name}.friction"] = slider.friction * np.abs(normal * sliding.get(slider, 0))
    inertias = [inertia_of(motion, body) for body in chain.bodies if body.mass and mechanism.has_inertia]
    for load in inertias:
        name, size = load.body.short_name, np.abs(load.force)
        values |= polar(f"{name}.inertia_force", load.force)
        values[f"{name}.inertia_couple"] = load.couple
        values[f"{name}.inertia_offset"] = np.abs(load.couple) / np.where(size > 0, size, np.inf)
    if inertias:
        values |= polar("frame.shaking_force", sum(load.force for load in inertias))
    return values
