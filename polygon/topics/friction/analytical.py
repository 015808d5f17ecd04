"""Friction by resolving along the slope, and by integrating over the ring."""

from __future__ import annotations

import math

from polygon.basics.plane import heading
from polygon.topics.friction.problem import Ring, Slope


def calculate(contact: Slope | Ring) -> dict[str, float]:
    if isinstance(contact, Slope):
        slope, effort = heading(contact.angle), heading(contact.effort_angle - contact.angle)
        up, down = (
            contact.load * (slope.imag + mu * slope.real) / (effort.real + mu * effort.imag)
            for mu in (contact.friction, -contact.friction)
        )
        return contact.follows(up, down)
    inner, outer, values = contact.inner, contact.outer, dict[str, float]()
    for theory in contact.theories:
        if theory == "pressure":
            area, radius = math.pi * (outer**2 - inner**2), 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2)
        else:
            area, radius = math.tau * inner * (outer - inner), (inner + outer) / 2
        load = contact.load or (contact.pressure or 0) * area
        values |= contact.follows(theory, load, radius, load / area if area else None)
    return values
