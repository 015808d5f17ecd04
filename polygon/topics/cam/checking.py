"""The drawings against the equations. Only the ink is read, so a wrong line cannot hide behind a right number.

The construction holds the cam and carries the follower round. Here the drawn cam is turned, as it would be in use,
against a follower that stands where the equations put it.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from polygon.basics.errors import DisagreementError
from polygon.drafting.marks import Disc, Figure, Stroke, spot
from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import seat_of
from polygon.topics.cam.laws import DIVISIONS
from polygon.topics.cam.motion import Numbers, Points, through
from polygon.topics.cam.problem import FLAT, Cam, Phase
from polygon.topics.cam.running import instant_centres, path_on_cam, spin, trace_points
from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation

_FRACTIONS = np.linspace(0.02, 0.98, 24)  # of each phase; none is at the middle, where a bend may jump
_JUMP = 0.019  # how near to such a jump the ink is not read


def check_drawings(cam: Cam, solved: Solved, is_undercut: bool) -> None:
    page, figures = solved.analysis, solved.diagrams
    for name, gap, size in _graph_gaps(cam, page, figures):
        _require(gap, size, name)
    if not cam.has_profile:
        return
    size = page[seat_of(cam)] + max(phase.level for phase in cam.phases) + abs(cam.data.get(r.OFFSET, 0.0))
    _require(_gap_of_marked_points(cam, page, figures["profile"]), size, "profile")
    _require(_gap_of_outline(cam, page, figures["profile"], is_undercut), size, "profile")


def _require(gap: float, size: float, name: str) -> None:
    if not gap <= r.PLOTTED * size:
        raise DisagreementError(
            "this drawing does not give the motion that the equations do; "
            "this is a fault in Polygon, so trust neither and please report the case",
            name,
        )


def _points(stroke: Stroke) -> Points:
    return np.array([spot(place).at for place in stroke.places])


def _graph_gaps(cam: Cam, page: Calculation, figures: dict[str, Figure]) -> Iterator[tuple[str, float, float]]:
    """For each graph, how far its curve is from the law, and how large it is."""
    graphs = [(r.DISPLACEMENT, r.DISPLACEMENT, 1.0)]
    if r.SPEED in page:
        graphs += [(r.VELOCITY, r.SLOPE, page[r.SPEED]), (r.ACCELERATION, r.BEND, page[r.SPEED] ** 2)]
    for shown, derivative, factor in graphs:
        angles, drawn = _curve_of(figures[shown.name])
        size = float(np.abs(drawn).max())
        for phase in cam.phases:
            fractions = _FRACTIONS[np.abs(_FRACTIONS - phase.law.split) > _JUMP]
            read = np.interp(phase.start + phase.span * fractions, angles, drawn)
            yield shown.name, np.abs(read - factor * through(phase, derivative, fractions)).max(), size
            if shown != r.DISPLACEMENT and phase.own(shown) in page:
                # The acceleration is that of gaining speed, which a retardation may exceed.
                last = phase.start + phase.span * (phase.law.split if shown == r.ACCELERATION else 1)
                within = (phase.start < angles) & (angles < last - 1e-3 * phase.span)
                yield shown.name, abs(np.abs(drawn[within]).max() - page[phase.own(shown)]), size


def _curve_of(graph: Figure) -> tuple[Numbers, Numbers]:
    (curve,) = (mark for _, mark in graph.marks if isinstance(mark, Stroke) and mark.pen == "heavy")
    assert graph.scale and graph.scale.across
    points = _points(curve)
    return points.real * graph.scale.across[1], points.imag


def _gap_of_marked_points(cam: Cam, page: Calculation, figure: Figure) -> float:
    """These are laid off from the displacement diagram, so this checks its construction too."""
    marked = [spot(mark.centre).at for _, mark in figure.marks if isinstance(mark, Disc) and mark.fill == "ink"]
    paths = [path_on_cam(cam, page, [phase], phase.law.fractions(DIVISIONS)) for phase in cam.motions]
    return float(np.abs(np.array(marked) - np.concatenate(paths)).max())


def _gap_of_outline(cam: Cam, page: Calculation, figure: Figure, is_undercut: bool) -> float:
    (stroke,) = (mark for _, mark in figure.marks if isinstance(mark, Stroke) and mark.closed)
    outline = _points(stroke)
    if cam.follower == FLAT:
        return max(_gap_under_face(cam, page, phase, outline, is_undercut) for phase in cam.phases)

    roller = page.results.get(r.ROLLER.name, 0.0)
    centres = path_on_cam(cam, page, cam.phases, _FRACTIONS)
    clearances = _distances(centres, outline) - roller
    if not is_undercut:
        return float(np.abs(clearances).max())
    # The roller leaves an undercut cam in places. But it never digs in, and it touches all that is left.
    path = path_on_cam(cam, page, cam.phases, np.linspace(0, 1, 241))
    untouched = -_distances(outline, path) - roller
    return float(max(-clearances.min(), np.abs(untouched).max()))


def _gap_under_face(cam: Cam, page: Calculation, phase: Phase, outline: Points, is_undercut: bool) -> float:
    spins, face = spin(cam, phase, _FRACTIONS), trace_points(cam, page, phase, _FRACTIONS)
    if not is_undercut:
        tops = np.outer(spins, outline).imag.max(axis=1)
        return float(np.abs(tops - face.imag).max())
    # An undercut outline crosses itself, and holds the face too high. But it still passes through each contact.
    contacts = face + instant_centres(cam, phase, _FRACTIONS)
    return float(np.abs(_distances(contacts / spins, outline)).max())


def _distances(points: Points, loop: Points) -> Numbers:
    """From each point to a loop; negative inside it."""
    shape = shapely.Polygon(np.stack([loop.real, loop.imag], axis=1))
    distances = shapely.distance(shapely.points(points.real, points.imag), shape.exterior)
    return np.where(shapely.contains_xy(shape, points.real, points.imag), -distances, distances)
