"""Whether the follower can keep to its motion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from polygon.topics.cam import relations as r
from polygon.topics.cam.problem import KNIFE_EDGE, ROLLER, Cam
from polygon.topics.cam.running import instant_centres, path_on_cam, spin, trace_points
from polygon.topics.choices import Choice, Finding, denied
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_FRACTIONS = np.linspace(0, 1, 121)
_UNDERCUT = Choice("undercut", r"under ?cut\w*|^yes")
_SOUND = Choice("not undercut", denied(_UNDERCUT.pattern) + "|^no|^none")


@dataclass(frozen=True)
class Undercutting:
    finding: Finding
    remedy: str = ""  # none if the cam is sound


def undercutting_of(cam: Cam, page: Calculation) -> Undercutting:
    if cam.follower == KNIFE_EDGE:
        return _sound("A knife edge can follow any profile.")
    if cam.has_corners:
        reason = "A uniform velocity leaves a corner, which only a knife edge can follow."
        return _undercut(reason, "round off the uniform velocity")

    remedy = "enlarge the base circle"
    if cam.follower == ROLLER:
        remedy += ", or use a smaller roller"
    if page[r.CURVATURE] <= 0:
        return _undercut("Its least radius of curvature is not above zero.", remedy, r.CURVATURE)
    if cam.follower == ROLLER and _cuts_other_flank(cam, page):
        return _undercut("A lobe is so narrow that the roller on one flank cuts the other.", remedy)
    return _sound("Its least radius of curvature is above zero.", r.CURVATURE)


def _sound(reason: str, *rests_on: Quantity) -> Undercutting:
    return Undercutting(_finding(_SOUND, reason, rests_on))


def _undercut(reason: str, remedy: str, *rests_on: Quantity) -> Undercutting:
    return Undercutting(_finding(_UNDERCUT, reason, rests_on), remedy)


def _finding(state: Choice, reason: str, rests_on: Sequence[Quantity]) -> Finding:
    words = f"The cam is {state.words}."
    return Finding(words, rests_on, reason, question="Undercutting", choices=[_SOUND, _UNDERCUT], right=[state])


def _cuts_other_flank(cam: Cam, page: Calculation) -> bool:
    """Whether a point that the roller must touch lies within another of its positions."""
    radius, path = page[r.ROLLER], path_on_cam(cam, page, cam.motions, _FRACTIONS)
    for phase in cam.motions:
        centres = trace_points(cam, page, phase, _FRACTIONS)
        normals = instant_centres(cam, phase, _FRACTIONS) - centres
        contacts = (centres + radius * normals / np.abs(normals)) / spin(cam, phase, _FRACTIONS)
        if np.abs(np.subtract.outer(contacts, path)).min() < radius * (1 - 1e-6):
            return True
    return False
