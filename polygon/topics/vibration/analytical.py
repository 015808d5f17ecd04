"""The closed-form solutions of  m x″ + c x′ + k x = F."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.plane import direction
from polygon.topics.vibration.problem import Oscillator

_RESONANT = "with no damping, the amplitude at resonance has no limit; add damping, or change the frequency"


def calculate(o: Oscillator) -> dict[str, float]:
    if o.beats:
        (a, first), (b, second) = o.beats
        return {"greatest": a + b, "least": abs(a - b), "beat_period": math.tau / abs(first - second)}
    k = 1 / sum(1 / each for each in (*o.series, sum(o.parallel)) if each)
    natural, critical = math.sqrt(k / o.mass), 2 * math.sqrt(k * o.mass)
    factor = o.damping / critical
    values = {"stiffness": k, "natural_frequency": natural / math.tau} | (
        {"each_spring": k / o.springs} if o.springs else {}
    )
    if o.absorber:
        return values | _absorbed(o, k, *o.absorber)
    if o.damping:
        values |= {"critical_damping": critical, "damping": o.damping, "damping_factor": factor}
    if o.source:
        return values | _forced(o, k)
    if factor < 1 - 1e-9:
        values["frequency"] = natural * math.sqrt(1 - factor**2) / math.tau
        values["period"] = 1 / values["frequency"]
        if 0 < factor < 0.9999:
            values["decrement"] = math.tau * factor / math.sqrt(1 - factor**2)
            values["amplitude_ratio"] = math.exp(values["decrement"])
    if o.friction:
        dead = o.friction / k
        swings = math.ceil((o.displacement - dead) / (2 * dead) - 1e-9)
        if not 0 < swings <= 200:
            raise CaseError(
                "friction must let the mass move, and stop it within 100 cycles; change it or the displacement",
                "friction",
            )
        values |= {
            "loss_per_cycle": 4 * dead,
            "half_cycles": swings,
            "rest": (o.displacement - 2 * dead * swings) * (-1) ** swings,
        }
    return values


def _forced(o: Oscillator, k: float) -> dict[str, float]:
    support = complex(k, o.damping * o.omega)
    whole = support - o.mass * o.omega**2
    if abs(whole) < 1e-7 * k:
        raise CaseError(_RESONANT, "forcing.frequency")
    values = {
        "frequency_ratio": o.omega * math.sqrt(o.mass / k),
        "magnification": k / abs(whole),
        "transmissibility": abs(support / whole),
    }
    if o.source == "force":
        return values | {
            "amplitude": o.drive / abs(whole),
            "lag": direction(whole),
            "transmitted": o.drive * abs(support / whole),
        }
    relative = o.mass * o.omega**2 / abs(whole)
    base = o.drive / relative if o.source == "reading" else o.drive
    return values | {
        "base_amplitude": base,
        "amplitude": base * abs(support / whole),
        "relative_amplitude": base * relative,
        "lag": direction(whole / support),
    }


def _absorbed(o: Oscillator, k: float, mass: float, spring: float) -> dict[str, float]:
    stiffness, masses = np.array([[k + spring, -spring], [-spring, spring]]), np.diag([o.mass, mass])
    squares = np.sort(np.linalg.eigvals(np.linalg.solve(masses, stiffness)).real)
    values = {"absorber.stiffness": spring} | {
        f"mode{n}.frequency": math.sqrt(square) / math.tau for n, square in enumerate(squares, 1)
    }
    if o.source:
        if np.abs(o.omega**2 / squares - 1).min() < 1e-7:
            raise CaseError(_RESONANT, "forcing.frequency")
        main, second = np.abs(np.linalg.solve(stiffness - o.omega**2 * masses, [o.drive, 0]))
        values |= {"amplitude": float(main), "absorber.amplitude": float(second)}
    return values
