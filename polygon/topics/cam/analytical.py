"""Each law of motion with its derivatives in closed form."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from polygon.topics.cam.problem import CYCLOIDAL, HARMONIC, PARABOLIC, POLYNOMIAL, VELOCITY_LAW, Cam


def _law(law: str, u: Any) -> tuple[Any, Any, Any]:
    half, whole, near = np.pi * u, 2 * np.pi * u, np.minimum(u, 1 - u)
    return {
        VELOCITY_LAW: (u, u * 0 + 1, u * 0),
        HARMONIC: ((1 - np.cos(half)) / 2, np.pi / 2 * np.sin(half), np.pi**2 / 2 * np.cos(half)),
        PARABOLIC: (np.where(u < 0.5, 2 * near**2, 1 - 2 * near**2), 4 * near, np.where(u < 0.5, 4, -4)),
        CYCLOIDAL: (u - np.sin(whole) / (2 * np.pi), 1 - np.cos(whole), 2 * np.pi * np.sin(whole)),
        POLYNOMIAL: (10 * u**3 - 15 * u**4 + 6 * u**5, 30 * (u - u * u) ** 2, 60 * u * (1 - u) * (1 - 2 * u)),
    }[law]


def calculate(cam: Cam) -> dict[str, float]:
    values, slopes, bends = {}, [], []
    for phase in cam.phases:
        s, v, a = (
            phase.lift * part / math.radians(phase.span) ** n
            for n, part in enumerate(_law(phase.law, np.linspace(0, 1, 2001)))
        )
        height, sideways = cam.seat + phase.level + s, v + cam.sense * cam.offset
        if phase.lift and cam.speed:
            values[f"{phase.name}.velocity"] = float(np.abs(v).max()) * cam.speed
            if phase.law != VELOCITY_LAW:
                values[f"{phase.name}.acceleration"] = float(np.abs(a).max()) * cam.speed**2
        if phase.lift and cam.follower != "flat":
            values[f"{phase.name}.pressure_angle"] = math.degrees(math.atan(np.abs(sideways / height).max()))
        slopes += [v.min(), v.max()]
        curvature = (height * (height - a) + sideways * (sideways + v)) / np.hypot(height, sideways) ** 3
        bends.append(
            float((height + a).min()) if cam.follower == "flat" else 1 / max(float(curvature.max()), 1e-12) - cam.roller
        )
    if cam.follower == "flat":
        values["face_width"] = float(max(slopes) - min(slopes))
    # Uniform velocity leaves corners, which have no radius.
    if not any(phase.lift and phase.law == VELOCITY_LAW for phase in cam.phases):
        values["least_curvature"] = min(bends)
    return values
