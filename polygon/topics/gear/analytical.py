"""The tooth force as a vector along the normal to the tooth, with friction along a worm's thread."""

from __future__ import annotations

import math

import numpy as np

from polygon.topics.gear.problem import Gear


def calculate(gear: Gear) -> dict[str, float]:
    (sin_p, sin_a), (cos_p, cos_a) = (turn(np.radians([gear.pressure_angle, gear.angle])) for turn in (np.sin, np.cos))
    # Tangential, radial and axial parts of a unit normal force.
    parts = {
        "bevel": (cos_p, sin_p * cos_a, sin_p * sin_a),
        "worm": (cos_p * sin_a + gear.friction * cos_a, sin_p, cos_p * cos_a - gear.friction * sin_a),
    }.get(gear.type, (cos_p * cos_a, sin_p, cos_p * sin_a))
    normal = float(gear.tangential / parts[0])
    values = {"tangential": gear.tangential, "radial": float(normal * parts[1]), "normal": normal}
    if gear.type != "spur":
        values["axial"] = float(normal * parts[2])
    if gear.type == "worm":
        values["efficiency"] = values["axial"] * math.tan(math.radians(gear.angle)) / gear.tangential
    if gear.radius:
        values["torque"] = gear.tangential * gear.radius
        values |= {"power": values["torque"] * gear.speed} if gear.speed else {}
    return values
