"""A gyroscope solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import checked
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.analytical import calculate
from polygon.topics.gyroscope.effects import effect_of, swing_of
from polygon.topics.gyroscope.graphical import construct
from polygon.topics.gyroscope.mistakes import typical_mistakes
from polygon.topics.gyroscope.problem import KEYS, Gyroscope, read_gyroscope
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_SIDE_LOADS = (r.OUTER, r.INNER)
_WHEEL_LOADS = (r.FRONT_OUTER, r.FRONT_INNER, r.REAR_OUTER, r.REAR_INNER)
_USUALLY_ASKED = (r.PRECESSION, r.FRONT_REACTION, r.REAR_REACTION, r.HEEL, *_SIDE_LOADS)


def solve_gyroscope(gyro: Gyroscope, units: Units) -> list[Solved]:
    analysis = calculate(gyro)
    solved = checked(_results(gyro, analysis), analysis, construct(gyro, units))
    asked = [*(motion(r.COUPLE) for motion in gyro.motions), *_USUALLY_ASKED]
    solved.questions = [quantity.name for quantity in asked if quantity in analysis]
    solved.findings = {motion.name: effect_of(gyro, motion, analysis) for motion in gyro.motions}
    if r.PRECESSION in analysis:
        solved.findings["precession"] = swing_of(analysis)
    if any(analysis[load] < 0 for load in (*_SIDE_LOADS, *_WHEEL_LOADS) if load in analysis):
        solved.warnings.append("A wheel's load is negative: it has left the road.")
    return [solved]


def _results(gyro: Gyroscope, analysis: Calculation) -> Iterator[Quantity]:
    yield r.MOMENTUM
    for motion in gyro.motions:
        yield motion(r.COUPLE).but(size=analysis[r.MOMENTUM] * analysis[motion(r.RATE)])
        yield from map(motion, r.COUPLE_PARTS)
    yield from (r.ACCELERATION, r.PRECESSION, r.FRONT_REACTION, r.REAR_REACTION)
    yield from (r.CENTRIFUGAL, r.ROAD_REACTION, r.OVERTURNING, r.HEEL)
    yield from (load.but(shown=r.WHEELBASE not in gyro.data) for load in _SIDE_LOADS)
    yield from (*_WHEEL_LOADS, r.LIMITING_SPEED)


TOPIC = Topic(KEYS, read_gyroscope, solve_gyroscope, equations_of(calculate), typical_mistakes)
