"""What a further part keeps: the mass, the spring and the damper that an observation of the motion has told."""

from __future__ import annotations

from collections.abc import Mapping

from polygon.reading.table import Table

_TIMINGS = ("deflection", "natural_frequency", "natural_period", "frequency", "period", "oscillations", "duration")
_DECAYS = ("decay", "decrement")
_SPRINGS = ("stiffness", "parallel", "series", "extension", "wire_diameter")
_DAMPERS = ("damping", "damping_factor", "damping_force", "friction", "friction_coefficient")


def lasting(case: Table, found: Mapping[str, float]) -> dict[str, float | None]:
    """By path: None for each observation, and the value of each thing that they told."""
    observed = [key for key in (*_TIMINGS, *_DECAYS) if key in case]
    if "transmissibility" in case.table("forcing"):
        observed += [f"forcing.{key}" for key in ("transmissibility", "springs") if key in case.table("forcing")]
    if not observed or not found.keys() >= {"mass", "stiffness"}:
        return {}
    changes: dict[str, float | None] = dict.fromkeys(observed)
    if "mass" not in case:
        changes["mass"] = found["mass"]
    if not any(key in case for key in _SPRINGS):
        changes["stiffness"] = found["stiffness"]
    if "damping" in found and not any(key in case for key in _DAMPERS):
        changes["damping"] = found["damping"]
    return changes
