"""What the triangle of a crank and its rod gives: the angle between them, and a slider's displacement."""

from __future__ import annotations

import numpy as np

from polygon.basics.plane import cross
from polygon.topics.linkage.chain import Slider, Stage
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical import loop_relations as loop
from polygon.topics.linkage.motion.analytical.loops import Array, Motion
from polygon.topics.linkage.motion.analytical.positions import Positions


def _angle_at_pin(motion: Motion, stage: Stage) -> Array:
    shaft, pin, joint = (motion.points[name] for name in (stage.pivot, stage.rod.pivot, stage.meet.joint))
    return np.abs(np.angle((shaft - pin) / (joint - pin), deg=True))


def triangle_values(motion: Motion) -> dict[str, Array]:
    chain, points = motion.chain, motion.points
    values: dict[str, Array] = {}
    for stage in chain.crank_stages:
        shaft, pin, joint = (points[name] for name in (stage.pivot, stage.rod.pivot, stage.meet.joint))
        if stage in chain.first_stages:
            values[f"{stage.rod.pivot}.included_angle"] = _angle_at_pin(motion, stage)
        if isinstance(slider := stage.path, Slider):
            reach, offset = abs(pin - shaft) + abs(joint - pin), cross(slider.way, slider.origin - shaft)
            furthest = np.sqrt(max(reach**2 - offset**2, 0.0))
            values[f"{slider.name}.displacement"] = furthest - abs(((joint - shaft) / slider.way).real)
    return values


def find_crank_triangles(positions: Positions) -> None:
    for stage in positions.chain.crank_stages:
        if stage in positions.chain.first_stages:
            _included_angle(positions, stage)
        if isinstance(stage.path, Slider):
            _displacement(positions, stage, stage.path)


def _included_angle(positions: Positions, stage: Stage) -> None:
    shaft, pin, joint = stage.pivot, stage.rod.pivot, stage.meet.joint
    positions.page.step(f"Solve the triangle {shaft}{pin}{joint}.")
    sides = {
        r.RADIUS: positions.distance(stage.link, shaft, pin),
        r.LENGTH: positions.distance(stage.rod.body, pin, joint),
        r.OTHER_RADIUS: positions.distance_between(shaft, joint),
    }
    positions.close(r.included(pin), r.CORNER, sides, float(_angle_at_pin(positions.motion, stage)))


def _displacement(positions: Positions, stage: Stage, slider: Slider) -> None:
    shaft, pin = stage.pivot, stage.rod.pivot
    positions.page.step(f"{slider.point} is furthest from {shaft} when the crank and the rod are in line.")
    lengths = {
        r.RADIUS: positions.distance(stage.link, shaft, pin),
        r.LENGTH: positions.distance(stage.rod.body, pin, slider.point),
    }
    far = positions.find(s.of_output(s.FAR, slider), r.STRETCHED, lengths)
    (x_start, y_start), (x, y) = positions.place(shaft), positions.place(slider.point)
    line = {r.X_START: x_start, r.Y_START: y_start, r.X: x, r.Y: y, r.BASE: positions.stroke_angle(slider)}
    words = f"Distance of {slider.point} along the stroke from {shaft}"
    along = loop.ALONG.of(f"{slider.name}.from_shaft", r.primed(slider.point + shaft), words=words)
    positions.find(along, loop.TRAVEL_TO, line)
    sides = {s.FAR: far, r.OFFSET: positions.stroke_offset(slider, shaft), s.FIRST_PLACE: along}
    positions.find(s.displacement(slider), s.FROM_DEAD_CENTRE, sides)
