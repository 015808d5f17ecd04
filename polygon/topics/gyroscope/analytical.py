"""The reactive couple is −ωₚ × H; the effect in words is read from that vector."""

from __future__ import annotations

import math

import numpy as np

from polygon.basics.notation import listing
from polygon.topics.gyroscope.problem import Gyroscope, Precession


def reactive(gyro: Gyroscope, motion: Precession) -> list[float]:
    return [float(part) for part in -np.cross(motion.rate * np.eye(3)[motion.axis], gyro.momentum)]


def effect(gyro: Gyroscope, couple: list[float]) -> str:
    front, back = {"ship": ("bow", "stern"), "aeroplane": ("nose", "tail")}.get(gyro.type, ("front", "rear"))
    left, right = ("port", "starboard") if gyro.type == "ship" else ("the left", "the right")
    phrases = (
        (f"rolls it to {right}", f"rolls it to {left}"),
        (f"lowers the {front} and raises the {back}", f"raises the {front} and lowers the {back}"),
        (f"turns the {front} to {left}", f"turns the {front} to {right}"),
    )
    said = [pair[part < 0] for pair, part in zip(phrases, couple, strict=True) if part]
    return (
        f"the reactive couple {listing(said)}"
        if said
        else "there is no gyroscopic couple, for the axes of spin and precession are parallel"
    )


def calculate(gyro: Gyroscope) -> dict[str, float]:
    values = {"momentum": math.hypot(*gyro.momentum)}
    couples = {motion.name: reactive(gyro, motion) for motion in gyro.motions}
    for name, couple in couples.items():
        values |= {f"{name}.couple": math.hypot(*couple)} | {
            f"{name}.couple.{axis}": part for axis, part in zip("xyz", couple, strict=True)
        }
    if gyro.pitching_acceleration:
        values["pitching.acceleration"] = gyro.pitching_acceleration
    if gyro.arm:
        values["precession"] = gyro.weight * gyro.arm / gyro.momentum[0]
    roll, pitch, _ = couples.get("turn", (0, 0, 0))
    if gyro.bearings:
        values |= {
            "front.reaction": gyro.weight / 2 + pitch / gyro.bearings,
            "rear.reaction": gyro.weight / 2 - pitch / gyro.bearings,
        }
    if gyro.height:
        overturning = gyro.centrifugal * gyro.height + roll * math.copysign(1, gyro.motions[0].rate)
        values |= {"centrifugal_force": gyro.centrifugal, "overturning_couple": overturning}
        if not gyro.track:
            return values | {"heel": math.degrees(math.atan2(overturning, gyro.weight * gyro.height))}
        shift = overturning / (2 * gyro.track)
        values |= {"outer": gyro.weight / 4 + shift, "inner": gyro.weight / 4 - shift}
        front = 1 - gyro.centre / gyro.wheelbase if gyro.wheelbase else 0.5
        for axle, share, sign in (("front", front, 1), ("rear", 1 - front, -1)) if gyro.wheelbase else ():
            load = gyro.weight * share / 2 + sign * pitch / (2 * gyro.wheelbase)
            values |= {f"{axle}.outer": load + shift, f"{axle}.inner": load - shift}
        if shift > 0 and not pitch:
            values["limiting_speed"] = gyro.speed * math.sqrt(gyro.weight * min(front, 1 - front) / 2 / shift)
    return values
