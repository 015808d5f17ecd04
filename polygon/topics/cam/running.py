"""The cam in use, by the equations: it turns about the origin, and the follower stands above it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import seat_of
from polygon.topics.cam.motion import Numbers, Points, through
from polygon.topics.cam.problem import FLAT, Cam, Phase
from polygon.working.calculation import Calculation


def spin(cam: Cam, phase: Phase, fractions: Numbers) -> Points:
    """What turns a point of the cam from its start to where it is at these fractions of a phase."""
    angles = np.radians(phase.start + phase.span * fractions)
    return np.exp(-1j * angles) if cam.clockwise else np.exp(1j * angles)


def trace_points(cam: Cam, page: Calculation, phase: Phase, fractions: Numbers) -> Points:
    """The knife edge, the centre of the roller, or the point of the face that is above the shaft."""
    offset = 0.0 if cam.follower == FLAT else cam.data.get(r.OFFSET, 0.0)
    return np.asarray(offset + 1j * (page[seat_of(cam)] + through(phase, r.DISPLACEMENT, fractions)))


def instant_centres(cam: Cam, phase: Phase, fractions: Numbers) -> Numbers:
    """Level with the shaft, where the cam goes up as fast as the follower. The common normal passes through it."""
    slopes = through(phase, r.SLOPE, fractions)
    return -slopes if cam.clockwise else slopes


def path_on_cam(cam: Cam, page: Calculation, phases: Sequence[Phase], fractions: Numbers) -> Points:
    """The points of the cam that come to the trace point."""
    paths = [trace_points(cam, page, phase, fractions) / spin(cam, phase, fractions) for phase in phases]
    return np.concatenate(paths)
