"""The lap and the length by trigonometry, with sin α = (r₁ ∓ r₂) / x."""

from __future__ import annotations

import math

from polygon.plane import heading
from polygon.topics.belt.problem import Belt


def calculate(belt: Belt) -> dict[str, float]:
    values, lap = {}, belt.lap
    if belt.centres:
        spread = sum(belt.radii) if belt.crossed else abs(belt.radii[0] - belt.radii[1])
        alpha = math.asin(spread / belt.centres)
        lap = 180 + math.degrees(2 * alpha) * (1 if belt.crossed else -1)
        values = {
            "lap": lap,
            "length": math.pi * sum(belt.radii) + 2 * alpha * spread + 2 * belt.centres * math.cos(alpha),
        }
    values |= belt.follows(lap, math.exp)
    if belt.known:
        values["shaft_load"] = abs(values["tight"] - values["slack"] * heading(lap))
    return values
