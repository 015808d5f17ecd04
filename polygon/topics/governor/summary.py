"""The arithmetic that follows from a governor's speeds, however they were found."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from polygon.basics.errors import CaseError
from polygon.topics.governor.problem import Governor


def speed_for(force: Any, mr: Any) -> Any:
    if float(force) <= 0:
        raise CaseError("the balls would fly out even at rest; make the load greater, or the friction less", "friction")
    return (force / mr) ** 0.5


def speeds_at(governor: Governor, position: int, force: Any, gain: Any, mr: Any) -> dict[str, Any]:
    """From the controlling force without friction, and what it gains for each newton on the sleeve."""
    values = {
        "force": force,
        "speed": speed_for(force + gain * governor.drag(position), mr),
        "steady_speed": speed_for(force, mr),
    }
    if governor.friction:
        rising, falling = (speed_for(force + gain * (sign * governor.friction), mr) for sign in (1, -1))
        values |= {
            "rising_speed": rising,
            "falling_speed": falling,
            "insensitiveness": (rising - falling) / values["steady_speed"],
        }
    if governor.speed_change:
        values["effort"] = force / gain * governor.speed_change
    return {governor.names[position] + name: value for name, value in values.items()}


def over_the_range(values: dict[str, Any]) -> dict[str, Any]:
    if "high.speed" not in values:
        return {}
    spread = values["high.speed"] - values["low.speed"]
    return {"range": spread, "sensitiveness": 2 * spread / (values["high.speed"] + values["low.speed"])}


def radius_for(governor: Governor, speed_at: Callable[[float], float], speed: float) -> float:
    """By halving, on the outer part of the travel, where the speed rises with the radius."""
    low, high = governor.reach
    trials = [low + (high - low) * k / 12 for k in range(13)]
    low = min(trials, key=speed_at)
    if not speed_at(low) < speed < speed_at(high):
        raise CaseError(
            f"the balls stand out only from {speed_at(low) * 30 / math.pi:.4g} to "
            f"{speed_at(high) * 30 / math.pi:.4g} rpm; give a speed between them",
            "speeds",
        )
    for _ in range(36):
        middle = (low + high) / 2
        low, high = (middle, high) if speed_at(middle) < speed else (low, middle)
    return (low + high) / 2
