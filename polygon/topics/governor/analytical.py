"""Governors by virtual work: the balls' outward force does the work of lifting every weight."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.summary import over_the_range, radius_for, speed_for, speeds_at


def _arms(g: Governor, radius: float) -> tuple[dict[str, float], float, float, float]:
    """The geometry; the controlling force for the balls and arms alone; its gain with the sleeve's load; and m·r."""
    alpha, beta = math.asin((radius - g.arm_offset) / g.arm), math.asin((radius - g.link_offset) / g.link)
    tilt = beta - math.asin((g.radii[0] - g.link_offset) / g.link) if g.rigid else 0.0
    # Rates of change with the joint's radius.
    turning, rise = 1 / (g.link * math.cos(beta)), math.tan(alpha)
    ball_out, ball_up = 1 + g.extension * math.cos(tilt) * turning, rise - g.extension * math.sin(tilt) * turning
    ball = radius + g.extension * math.sin(tilt)
    geometry = {
        "radius": ball,
        "height": radius / math.tan(alpha),
        "drop": g.arm * math.cos(alpha) + g.link * math.cos(beta),
    }
    mr = g.ball * ball + g.arm_mass * (g.arm_offset / 2 + (radius - g.arm_offset) / 3) / ball_out
    return (
        geometry,
        g.gravity * (g.ball * ball_up + g.arm_mass * rise / 2) / ball_out,
        (rise + math.tan(beta)) / (2 * ball_out),
        mr,
    )


def _with_arms(g: Governor) -> dict[str, float]:
    values: dict[str, float] = {}
    if g.sleeve is None:
        _, own, gain, mr = _arms(g, g.radii[0])
        values["sleeve"] = ((mr * g.speeds[0] ** 2 - own) / gain - g.drag(0)) / g.gravity
        if values["sleeve"] < 0:
            raise CaseError(
                "the balls do not reach this radius at this speed even with no load; give a higher speed", "speeds"
            )
        g = replace(g, sleeve=values["sleeve"])
    load, drops = (g.sleeve or 0) * g.gravity, []

    def settled(speed: float, drag: float) -> float:
        def speed_at(radius: float) -> float:
            _, own, gain, mr = _arms(g, radius)
            return math.sqrt(max(own + gain * (load + drag), 0) / mr)

        return radius_for(g, speed_at, speed)

    for k, name in enumerate(g.names):
        geometry, own, gain, mr = _arms(g, g.radii[k] if g.radii else settled(g.speeds[k], g.drag(k)))
        drops.append(geometry.pop("drop"))
        values |= {name + key: value for key, value in geometry.items()} | speeds_at(g, k, own + gain * load, gain, mr)
        if g.speed_change:
            raised = settled(speed_for(own + gain * load, mr) * math.sqrt(1 + 2 * g.speed_change), 0)
            values[f"{name}power"] = values[f"{name}effort"] * (drops[-1] - _arms(g, raised)[0]["drop"])
    return values | ({"lift": drops[0] - drops[1]} if len(drops) == 2 else {})


def _hartnell(g: Governor) -> dict[str, float]:
    values: dict[str, float] = {}
    gain, lift = g.link / (2 * g.arm), (g.radii[-1] - g.radii[0]) * g.link / g.arm
    for k, (name, radius) in enumerate(zip(g.names, g.radii, strict=True)):
        lean = math.asin((radius - g.arm_offset) / g.arm)
        own = gain * (g.sleeve or 0) * g.gravity - g.obliquity * g.ball * g.gravity * math.tan(lean)
        if k < len(g.speeds):
            spring = (g.ball * radius * g.speeds[k] ** 2 - own) / gain - g.drag(k)
        else:
            spring = values["low.spring"] + (g.stiffness or 0) * lift if k else g.spring or 0
        values |= {f"{name}spring": spring, f"{name}radius": radius} | speeds_at(
            g, k, own + gain * spring, gain, g.ball * radius
        )
    if lift:
        values |= {"lift": lift, "stiffness": (values["high.spring"] - values["low.spring"]) / lift}
        if values["stiffness"] > 0:
            values["compression"] = values["low.spring"] / values["stiffness"]
    return values


def calculate(governor: Governor) -> dict[str, float]:
    values = _hartnell(governor) if governor.type == "hartnell" else _with_arms(governor)
    return values | over_the_range(values)
