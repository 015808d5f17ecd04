"""Each piston shakes the frame along its line of stroke with m ω² r (cos θ + cos 2θ / n)."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.plane import heading
from polygon.topics.balance.analytical import solve_equations
from polygon.topics.reciprocating.problem import ORDERS, Engine


def calculate(engine: Engine) -> list[dict[str, float]]:
    if engine.layout in ("single", "radial"):
        return [_single(engine) if engine.layout == "single" else _radial(engine)]
    rotors = solve_equations(engine.rotor, 9.81)
    return [values | (_in_line if engine.layout == "in-line" else _locomotive)(engine, values) for values in rotors]


def _single(engine: Engine) -> dict[str, float]:
    (cylinder,), values = engine.cylinders, {}
    force = (cylinder.mr or 0) * engine.spin
    for order in engine.orders:
        values[f"{ORDERS[order]}.force"] = force * engine.share(cylinder, order)
    if engine.balance_radius:
        values["balance.mass"] = (engine.revolving_mr + engine.fraction * (cylinder.mr or 0)) / engine.balance_radius
    if engine.crank_angle is not None:
        way = heading(engine.crank_angle)
        left = engine.revolving_mr * engine.spin * (not engine.balance_radius) - engine.fraction * force
        along, across = (force + left) * way.real, left * way.imag
        values |= {
            "residual.force": math.hypot(along, across),
            "residual.along": abs(along),
            "residual.across": abs(across),
        }
    return values


def _radial(engine: Engine) -> dict[str, float]:
    """The force of each order is A·(cos kθ, sin kθ), so its extremes are the singular values of A."""
    axes, cylinder, values = np.radians(engine.axes), engine.cylinders[0], {}
    for order in engine.orders:
        name, force = ORDERS[order], (cylinder.mr or 0) * engine.spin * engine.share(cylinder, order)
        matrix = (
            force * np.array([np.cos(axes), np.sin(axes)]) @ np.array([np.cos(order * axes), np.sin(order * axes)]).T
        )
        values[f"{name}.force"], values[f"{name}.least"] = np.linalg.svd(matrix, compute_uv=False)
        (a, b), (c, d) = matrix
        values[f"{name}.direct"], values[f"{name}.reverse"] = math.hypot(a + d, c - b) / 2, math.hypot(a - d, c + b) / 2
        if engine.crank_angle is not None:
            way = heading(order * engine.crank_angle)
            values[f"{name}.at_angle"] = float(np.linalg.norm(matrix @ [way.real, way.imag]))
    if engine.balance_radius:
        values["balance.mass"] = (
            values["primary.direct"] / engine.spin + engine.revolving_mr * len(axes)
        ) / engine.balance_radius
    return values


def _sums(engine: Engine, found: dict[str, float], order: int) -> tuple[float, float]:
    """The greatest force and couple of one order."""
    planes = np.array([found[f"{c.name}.plane"] for c in engine.cylinders])
    about = found[f"{engine.reference}.plane"] if engine.reference else (planes.min() + planes.max()) / 2
    sizes = [(found[f"{c.name}.mr"] if c.mr is None else c.mr) * engine.share(c, order) for c in engine.cylinders]
    forces = engine.spin * np.array(sizes) * [heading(order * found[f"{c.name}.angle"]) for c in engine.cylinders]
    return float(abs(forces.sum())), float(abs(forces @ (planes - about)))


def _in_line(engine: Engine, found: dict[str, float]) -> dict[str, float]:
    values = {}
    for order in engine.orders if engine.speed else ():
        if order == 2 or not engine.rotor.unknowns:
            values[f"{ORDERS[order]}.force"], values[f"{ORDERS[order]}.couple"] = _sums(engine, found, order)
    return values


def _locomotive(engine: Engine, found: dict[str, float]) -> dict[str, float]:
    force, couple = _sums(engine, found, 1)
    # What each wheel carries for the reciprocating masses alone, by moments about the other wheel.
    blows = [
        abs(
            sum(
                (c.mr or 0)
                * heading(c.angle.offset)
                * (0.5 + side * (c.plane.offset - engine.middle) / engine.wheels_apart)
                for c in engine.cylinders
            )
        )
        for side in (-1, 1)
    ]
    blow = engine.fraction * max(blows)
    values = {
        "hammer_blow": blow * engine.spin,
        "tractive_variation": (1 - engine.fraction) * force,
        "swaying_couple": (1 - engine.fraction) * couple,
    }
    if engine.wheel_load and blow:
        values["lift_speed"] = math.sqrt(engine.wheel_load / blow)
        if engine.wheel_radius:
            values["lift_road_speed"] = values["lift_speed"] * engine.wheel_radius
    return values
