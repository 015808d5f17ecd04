"""A cam solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.cam import relations as r
from polygon.topics.cam.analytical import calculate, equations
from polygon.topics.cam.checking import check_drawings
from polygon.topics.cam.graphical import construct
from polygon.topics.cam.mistakes import typical_mistakes
from polygon.topics.cam.problem import KEYS, Cam, read_cam
from polygon.topics.cam.undercutting import undercutting_of
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic
from polygon.working.quantities import Quantity

_AT = (r.AT_LIFT, r.AT_SLOPE, r.AT_BEND, r.AT_VELOCITY, r.AT_ACCELERATION, r.AT_PRESSURE_ANGLE)
_NO_SENSE = (
    "The case does not say which way the cam turns, and with an offset that alters the profile and the pressure "
    'angles. It is taken as clockwise; give sense = "cw" or "ccw".'
)
_NO_SPEED = "No speed is given, so the motions are taken to fill one turn. If a dwell follows them, list it."


def solve_cam(cam: Cam, units: Units) -> list[Solved]:
    analysis = calculate(cam)
    usual = [phase.own(quantity) for phase in cam.motions for quantity in (r.ACCELERATION, r.PRESSURE_ANGLE)]
    usual += [r.FACE_WIDTH, r.AT_LIFT, r.AT_VELOCITY, r.AT_ACCELERATION]
    questions = [quantity.name for quantity in usual if quantity in analysis]
    solved = checked(_results(cam), analysis, construct(cam, units), questions=questions)

    solved.lists_data = False  # the first steps lay the motions off in order, and name each law

    remedy = ""
    if cam.has_profile:
        undercutting = undercutting_of(cam, analysis)
        solved.findings["undercut"], remedy = undercutting.finding, undercutting.remedy
    if remedy:
        solved.warnings.append(f"The cam is undercut, so the follower cannot keep to this motion; {remedy}.")
    if r.SEAT in analysis and not cam.has_sense:
        solved.warnings.append(_NO_SENSE)
    if cam.fills_the_turn_by_times:
        solved.warnings.append(_NO_SPEED)
    check_drawings(cam, solved, is_undercut=bool(remedy))
    return [solved]


def _results(cam: Cam) -> list[Quantity]:
    greatest = (r.VELOCITY, r.ACCELERATION, r.RETARDATION, r.PRESSURE_ANGLE)
    results = [phase.own(quantity) for quantity in greatest for phase in cam.motions]
    results += [r.WORST_PRESSURE_ANGLE, r.FACE_WIDTH, r.CURVATURE, *_AT]
    found = [phase.span_quantity for phase in cam.phases if phase.time is not None]
    found += [quantity for quantity in (r.SPEED, r.AT_ANGLE, r.BASE, r.PRIME) if quantity not in cam.data]
    return results + [quantity.but(shown=False) for quantity in found]


TOPIC = Topic(KEYS, read_cam, solve_cam, equations, typical_mistakes)
