"""The arithmetic of a flywheel, ΔE = I ω² Cₛ, which follows however the energy was found."""

from __future__ import annotations

import math
from typing import Any

from polygon.basics.errors import CaseError
from polygon.topics.flywheel.problem import Duty


def sized(duty: Duty, energy: Any, mean: Any = None, excess: Any = None, excess_here: Any = None) -> dict[str, Any]:
    """From the fluctuation of energy, the mean torque (or a press's power), and the excess torque."""
    wheel, results = duty.wheel, {"energy": energy}
    speed, fluctuation, inertia = wheel.speed, wheel.fluctuation, wheel.inertia
    if inertia and not speed:
        square = wheel.low**2 + energy * (2 / inertia) if wheel.low else (wheel.high or 0) ** 2 - energy * (2 / inertia)
        if float(square) <= 0:
            raise CaseError(
                "the flywheel would stop, for it holds less energy than is taken; make it larger or faster", "flywheel"
            )
        low, high = (wheel.low, square**0.5) if wheel.low else (square**0.5, wheel.high or 0)
        speed = (low + high) / 2
        fluctuation = (high - low) / speed
    elif inertia and speed:
        fluctuation = energy / (inertia * speed**2)
        if float(fluctuation) >= 2:
            raise CaseError(
                "the flywheel would stop, for it holds less energy than is taken; make it larger or faster", "flywheel"
            )
    elif fluctuation and speed:
        results["inertia"] = inertia = energy / (speed**2 * fluctuation)
    if wheel.inertia and speed and fluctuation is not None:
        results["fluctuation"] = fluctuation
        speeds = {"low_speed": wheel.low, "high_speed": wheel.high}
        results |= {
            name: speed * (1 + sign * fluctuation / 2)
            for (name, given), sign in zip(speeds.items(), (-1, 1), strict=True)
            if not given
        }
    if duty.press:
        results |= {"power": mean, "per_minute": 60 / duty.cycle}
    elif mean is not None:
        results["mean_torque"] = mean
        if speed:
            results["power"] = mean * speed
        if abs(float(mean)) * math.radians(duty.cycle) > 1e-6 * float(energy):
            results["energy_coefficient"] = energy / (mean * math.radians(duty.cycle))
    if inertia is None or not float(inertia):
        return results
    for name, torque in (("greatest_acceleration", excess), ("acceleration", excess_here)):
        if torque is not None and not duty.press:
            results[name] = torque / inertia
    radius = wheel.gyration
    if wheel.stress and wheel.density and speed:
        radius = math.sqrt(wheel.stress / wheel.density) / speed
        results["diameter"] = 2 * radius
    if radius:
        mass = inertia * wheel.rim_share / radius**2
        if not wheel.mass:
            results["mass"] = mass
        if wheel.density:
            results["section"] = mass / (math.tau * wheel.density * radius)
        if wheel.width_ratio:
            results["thickness"] = (results["section"] / wheel.width_ratio) ** 0.5
            results["width"] = results["thickness"] * wheel.width_ratio
    elif wheel.mass:
        results["gyration"] = (inertia / wheel.mass) ** 0.5
    return results
