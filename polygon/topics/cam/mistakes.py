"""What students typically get wrong in a cam, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import calculate
from polygon.topics.cam.laws import LAWS
from polygon.topics.cam.problem import Cam
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead


def typical_mistakes(cam: Cam, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(cam, data=scaled(cam.data, {r.SPEED: RPM_FACTOR})),
        "the follower was carried round the same way as the cam turns": replace(cam, clockwise=not cam.clockwise),
    }
    for law in LAWS:
        phases = tuple(replace(phase, law=law) for phase in cam.phases)
        others[f"the motion was taken as {law.name}"] = replace(cam, phases=phases)
    return solved_instead(calculate, others)
