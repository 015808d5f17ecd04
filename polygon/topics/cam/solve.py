"""A cam solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import calculate
from polygon.topics.cam.checking import check_drawings
from polygon.topics.cam.graphical import construct
from polygon.topics.cam.mistakes import typical_mistakes
from polygon.topics.cam.problem import KEYS, KNIFE_EDGE, ROLLER, Cam, read_cam
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Finding, Solved, Topic
from polygon.working.calculation import Calculation


def solve_cam(cam: Cam, units: Units) -> list[Solved]:
    analysis = calculate(cam)
    greatest = (r.VELOCITY, r.ACCELERATION, r.PRESSURE_ANGLE)
    results = [phase.own(quantity) for quantity in greatest for phase in cam.motions]
    results += [r.FACE_WIDTH, r.CURVATURE]
    usual = [phase.own(quantity) for phase in cam.motions for quantity in (r.ACCELERATION, r.PRESSURE_ANGLE)]
    questions = [quantity.name for quantity in (*usual, r.FACE_WIDTH) if quantity in analysis]
    solved = checked(results, analysis, construct(cam, units), questions=questions)

    is_undercut = _is_undercut(cam, analysis)
    check_drawings(cam, solved, is_undercut)
    solved.findings["undercut"] = _undercutting(cam, is_undercut)
    if is_undercut:
        solved.warnings.append(f"The cam is undercut, so the follower cannot keep to this motion; {_remedy(cam)}.")
    return [solved]


def _is_undercut(cam: Cam, analysis: Calculation) -> bool:
    if cam.follower == KNIFE_EDGE:
        return False
    return cam.has_corners or analysis[r.CURVATURE] <= 0


def _undercutting(cam: Cam, is_undercut: bool) -> Finding:
    if cam.follower == KNIFE_EDGE:
        return Finding("The cam is not undercut. A knife edge can follow any profile.")
    if cam.has_corners:
        return Finding("The cam is undercut. A uniform velocity leaves a corner, which only a knife edge can follow.")
    if is_undercut:
        return Finding("The cam is undercut. Its least radius of curvature is not above zero.", [r.CURVATURE])
    return Finding("The cam is not undercut. Its least radius of curvature is above zero.", [r.CURVATURE])


def _remedy(cam: Cam) -> str:
    if cam.has_corners:
        return "round off the uniform velocity"
    if cam.follower == ROLLER:
        return "enlarge the base circle, or use a smaller roller"
    return "enlarge the base circle"


TOPIC = Topic(KEYS, read_cam, solve_cam, typical_mistakes)
