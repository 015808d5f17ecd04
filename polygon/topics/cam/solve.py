"""A cam solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import calculate
from polygon.topics.cam.checking import check_drawings
from polygon.topics.cam.graphical import construct
from polygon.topics.cam.mistakes import typical_mistakes
from polygon.topics.cam.problem import KEYS, Cam, read_cam
from polygon.topics.cam.undercutting import undercutting_of
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of


def solve_cam(cam: Cam, units: Units) -> list[Solved]:
    analysis = calculate(cam)
    greatest = (r.VELOCITY, r.ACCELERATION, r.PRESSURE_ANGLE)
    results = [phase.own(quantity) for quantity in greatest for phase in cam.motions]
    results += [r.FACE_WIDTH, r.CURVATURE]
    usual = [phase.own(quantity) for phase in cam.motions for quantity in (r.ACCELERATION, r.PRESSURE_ANGLE)]
    questions = [quantity.name for quantity in (*usual, r.FACE_WIDTH) if quantity in analysis]
    solved = checked(results, analysis, construct(cam, units), questions=questions)

    undercutting = undercutting_of(cam, analysis)
    solved.findings["undercut"] = undercutting.finding
    if remedy := undercutting.remedy:
        solved.warnings.append(f"The cam is undercut, so the follower cannot keep to this motion; {remedy}.")
    check_drawings(cam, solved, is_undercut=bool(remedy))
    return [solved]


TOPIC = Topic(KEYS, read_cam, solve_cam, equations_of(calculate), typical_mistakes)
