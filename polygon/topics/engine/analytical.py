"""The engine by trigonometry, with sin φ = sin θ / n."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.plane import heading
from polygon.topics.engine.problem import Engine
from polygon.topics.linkage.motion.analytical.loops import place, set_moving


def _accelerations(engine: Engine) -> tuple[float, float]:
    """Of the piston towards the shaft, and of the rod's obliquity."""
    n, spin, way = engine.rod / engine.crank, engine.speed**2, heading(engine.angle)
    if not engine.exact:
        return spin * engine.crank * (way.real + (way * way).real / n), -spin * way.imag / n
    chain = engine.chain
    motion = set_moving(place(chain, np.float64(chain.driver.position), lambda *_: 1), -engine.speed, 0.0)
    return -float(motion.sliding[chain.sliders[0]][1]), float(motion.poses[chain.links[1]].alpha)


def calculate(engine: Engine) -> dict[str, float]:
    r, theta = engine.crank, math.radians(engine.angle)
    phi = math.asin(r * math.sin(theta) / engine.rod)
    acceleration, alpha = _accelerations(engine)
    inertia = (engine.mass + engine.small_end_mass) * acceleration
    effort, lever = engine.steady_force - inertia, r * math.sin(theta + phi) / math.cos(phi)
    values = {
        "travel": r * (1 - math.cos(theta)) + engine.rod * (1 - math.cos(phi)),
        "angle": engine.angle,
        "obliquity": abs(math.degrees(phi)),
        "gas_force": engine.gas_force,
        "effort": effort,
        "torque": effort * lever,
    }
    if engine.speed:
        values |= {"acceleration": acceleration, "inertia_force": inertia}
    if engine.rod_mass:
        a, b = engine.rod_centre, engine.rod - engine.rod_centre
        couple = engine.rod_mass * (a * b - engine.rod_gyration**2) * alpha
        weight = (engine.rod_mass - engine.small_end_mass) * engine.gravity * r
        values["correction_torque"] = couple * r * math.cos(theta) / (engine.rod * math.cos(phi))
        values["weight_torque"] = weight * (math.sin(theta) if engine.vertical else -math.cos(theta))
        values["torque"] += values["correction_torque"] + values["weight_torque"]
        piston_weight = (engine.mass + engine.small_end_mass) * engine.gravity * engine.vertical
        values["inertia_torque"] = (engine.steady_force - piston_weight) * lever - values["torque"]
        values["CP.equivalent_length"] = b + engine.rod_gyration**2 / b
    else:
        thrust = effort / math.cos(phi)
        values |= {"rod_thrust": thrust, "wall_thrust": abs(effort * math.tan(phi))}
        values |= {"crank_effort": thrust * math.sin(theta + phi), "bearing_thrust": thrust * math.cos(theta + phi)}
    if engine.steady_force * inertia > 0 and abs(acceleration) > 1e-9 * engine.speed**2 * r:
        values["reversal_speed"] = engine.speed * math.sqrt(engine.steady_force / inertia)
    if engine.flywheel:
        values["flywheel_acceleration"] = (values["torque"] - engine.load) / engine.flywheel
    return values
