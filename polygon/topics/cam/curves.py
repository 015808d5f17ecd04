"""The smooth curves that a drafter fairs through the marked points, as many points close together.

Only the displacement comes from a formula. Slopes, normals and envelopes are taken from the curves themselves.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from polygon.topics.cam import relations as r
from polygon.topics.cam.motion import Numbers, Points, through
from polygon.topics.cam.problem import Cam

POINTS = 1200  # steps in each phase
_INKED = 10  # one point in so many is enough for the pen


@dataclass(frozen=True)
class Curve:
    """Something against the cam's angle, with a row for each phase."""

    angles: Numbers
    values: Numbers

    def slope(self) -> Curve:
        """Per radian, midway between each point and the next."""
        rises = np.diff(self.values)
        # The rounding of a straight line is not a slope.
        rises[np.abs(rises) < 1e-9 * np.abs(self.values).max(axis=1, keepdims=True)] = 0
        middles = (self.angles[:, 1:] + self.angles[:, :-1]) / 2
        return Curve(middles, rises / np.radians(np.diff(self.angles)))

    def times(self, factor: float) -> Curve:
        return Curve(self.angles, self.values * factor)


def inked(rows: NDArray[np.inexact]) -> NDArray[np.inexact]:
    """The phases end to end, with fewer points."""
    last = rows.shape[1] - 1
    return rows[:, [*range(0, last, _INKED), last]].ravel()


def peak(values: Numbers) -> int:
    """The place of the greatest size; the middle of the first run, if it keeps to that size."""
    is_greatest = np.abs(values) >= (1 - 1e-5) * np.abs(values).max()
    first = int(np.argmax(is_greatest))
    run = int(np.argmin([*is_greatest[first:], False]))
    return first + run // 2


def displacement(cam: Cam) -> Curve:
    angles = [phase.start + phase.span * phase.law.fractions(POINTS) for phase in cam.phases]
    lifts = [through(phase, r.DISPLACEMENT, phase.law.fractions(POINTS)) for phase in cam.phases]
    return Curve(np.array(angles), np.array(lifts))


def carried(cam: Cam) -> int:
    """The sense in which the follower goes round a cam that is held still: 1 is anticlockwise."""
    return 1 if cam.clockwise else -1


def turned(cam: Cam, angles: Numbers) -> Points:
    return np.exp(1j * carried(cam) * np.radians(angles))


def pitch_curve(cam: Cam, lowest: complex, lifts: Curve) -> Points:
    """The path of the follower's trace point, which starts at `lowest`."""
    return (lowest + 1j * lifts.values) * turned(cam, lifts.angles)


def inside_rollers(pitch: Points, radius: float) -> Points:
    """What is left of the cam when the roller has cut its way round."""
    points = inked(pitch)
    whole = shapely.Polygon(np.stack([points.real, points.imag], axis=1)).buffer(0)
    on_shaft = min(shapely.get_parts(whole.buffer(-radius)), key=shapely.Point(0, 0).distance)
    x, y = shapely.get_coordinates(on_shaft.exterior).T
    return np.asarray(x + 1j * y)


def under_faces(cam: Cam, base: float, lifts: Curve) -> Points:
    """Where each position of a flat face meets the next."""
    slopes = lifts.slope()
    heights = base + (lifts.values[:, 1:] + lifts.values[:, :-1]) / 2
    return (-carried(cam) * slopes.values + 1j * heights) * turned(cam, slopes.angles)


def steepest(cam: Cam, pitch: Points, angles: Numbers) -> tuple[complex, complex, complex]:
    """Where one phase of the pitch curve leans most: the point, the follower's way, and the outward normal."""
    normals = -1j * carried(cam) * np.gradient(pitch, edge_order=2)
    ways = 1j * turned(cam, angles)
    place = int(np.argmax(np.abs(np.angle(normals / ways))))
    return complex(pitch[place]), complex(ways[place]), complex(normals[place] / abs(normals[place]))
