"""A gyroscope solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.analytical import calculate
from polygon.topics.gyroscope.arithmetic import reactions_of
from polygon.topics.gyroscope.effects import findings_of
from polygon.topics.gyroscope.forms import FORMS
from polygon.topics.gyroscope.graphical import construct
from polygon.topics.gyroscope.mistakes import typical_mistakes
from polygon.topics.gyroscope.problem import KEYS, Gyroscope, read_gyroscope
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_SIDE_LOADS = (r.OUTER, r.INNER)
_WHEEL_LOADS = (r.FRONT_OUTER, r.FRONT_INNER, r.REAR_OUTER, r.REAR_INNER)
_ON_REQUEST = (
    *(r.GREATER_REACTION, r.LESSER_REACTION, r.WHEEL_COUPLE, r.ENGINE_COUPLE, r.CENTRIFUGAL_COUPLE),
    *(r.OUTER_SIDE, r.INNER_SIDE, r.INERTIA),
)


def solve_gyroscope(gyro: Gyroscope, units: Units) -> list[Solved]:
    analysis = calculate(gyro)
    solved = checked(_results(gyro, analysis), analysis, construct(gyro, units))
    asked = [*(motion(r.COUPLE) for motion in gyro.motions), r.PRECESSION, *reactions_of(gyro), r.HEEL, *_SIDE_LOADS]
    solved.questions = [quantity.name for quantity in asked if quantity in analysis]
    solved.findings = findings_of(gyro, analysis)
    solved.warnings += gyro.doubts
    if any(analysis[load] < 0 for load in (*_SIDE_LOADS, *_WHEEL_LOADS) if load in analysis):
        solved.warnings.append("A wheel's load is negative: it has left the road.")
    return [solved]


def _results(gyro: Gyroscope, analysis: Calculation) -> Iterator[Quantity]:
    yield r.MOMENTUM
    for motion in gyro.motions:
        if motion(r.COUPLE) in analysis:
            yield motion(r.COUPLE).but(size=analysis[r.MOMENTUM] * analysis[motion(r.RATE)])
        if not motion.is_either_way:
            yield from map(motion, r.COUPLE_PARTS)
    yield r.ACCELERATION
    yield r.PRECESSION if gyro.has_spin_sense else r.UNSIGNED_PRECESSION
    yield from (r.RIGHT_REACTION, r.LEFT_REACTION)
    yield from (each.but(shown=not gyro.lies_across_page) for each in (r.FRONT_REACTION, r.REAR_REACTION))
    yield from (r.CENTRIFUGAL, r.ROAD_REACTION, r.OVERTURNING, r.HEEL)
    yield from (load.but(shown=r.WHEELBASE not in gyro.data) for load in _SIDE_LOADS)
    yield from (*_WHEEL_LOADS, r.LIMITING_SPEED)
    of_motions = [motion(each) for motion in gyro.motions for each in (r.RATE, r.COUPLE_FORCE)]
    yield from (each.but(shown=False) for each in (*_ON_REQUEST, *of_motions) if each not in gyro.data)


TOPIC = Topic(KEYS, read_gyroscope, solve_gyroscope, equations_of(calculate), typical_mistakes, forms=FORMS)
