"""A gyroscope solved both ways, checked, and set out."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, ANGULAR_ACCELERATION, COUPLE, FORCE, MOMENTUM, SPEED, VELOCITY
from polygon.topics.crosscheck import checked
from polygon.topics.gyroscope.analytical import calculate, effect, reactive
from polygon.topics.gyroscope.graphical import construct
from polygon.topics.gyroscope.problem import KEYS, Gyroscope, read_gyroscope
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Finding, Mistake, Solved, Topic, solved_instead
from polygon.working.quantities import Quantity

_DOING = {"turn": "turning", "pitching": "pitching", "rolling": "rolling"}


def _results(gyro: Gyroscope) -> Iterator[Quantity]:
    yield Asked("momentum", "Angular momentum", MOMENTUM)
    for motion in gyro.motions:
        size = math.hypot(*gyro.momentum) * abs(motion.rate)
        yield Asked(f"{motion.name}.couple", f"Gyroscopic couple in {_DOING[motion.name]}", COUPLE, size)
        yield from (
            Asked(f"{motion.name}.couple.{axis}", f"Reactive couple about {axis}", COUPLE, shown=False)
            for axis in "xyz"
        )
    yield Asked("pitching.acceleration", "Greatest acceleration in pitching", ANGULAR_ACCELERATION)
    yield Asked("precession", "Precession, seen from above", SPEED, signed=True)
    yield from (Asked(f"{end}.reaction", f"Upward force of the {end} bearing", FORCE) for end in ("front", "rear"))
    yield Asked("centrifugal_force", "Centrifugal force", FORCE)
    yield Asked("overturning_couple", "Whole overturning couple", COUPLE)
    yield Asked("heel", "Angle of heel", ANGLE)
    for axle in ("", "front.", "rear."):
        for side in ("outer", "inner"):
            words = f"Load on the {axle[:-1]} {side} wheel" if axle else f"Load on each {side} wheel"
            yield Asked(axle + side, words, FORCE, shown=bool(axle) or not gyro.wheelbase)
    yield Asked("limiting_speed", "Speed at which an inner wheel lifts", VELOCITY)


def solve_gyroscope(gyro: Gyroscope, units: Units) -> list[Solved]:
    exact = calculate(gyro)
    working = checked(_results(gyro), exact, construct(gyro, units))
    working.findings = {
        m.name: Finding(f"In {_DOING[m.name]}, {effect(gyro, reactive(gyro, m))}.") for m in gyro.motions
    }
    if gyro.arm:
        working.findings["precession"] = Finding(
            f"The arm swings to the {'left' if exact['precession'] > 0 else 'right'}."
        )
    if any(value < 0 for name, value in exact.items() if name.endswith(("inner", "outer"))):
        working.warnings.append("A wheel's load is negative: it has left the road.")
    working.questions = [
        name
        for name in exact
        if name.endswith((".couple", "reaction", "heel", "precession")) or name in ("inner", "outer")
    ]
    return [working]


def typical_mistakes(gyro: Gyroscope, units: Units) -> list[Mistake]:
    def spun(factor: float) -> Gyroscope:
        x, y, z = gyro.momentum
        return replace(gyro, momentum=(x * factor, y * factor, z * factor))

    def turned(name: str, factor: float) -> Gyroscope:
        return replace(
            gyro, motions=tuple(replace(m, rate=m.rate * factor) if m.name == name else m for m in gyro.motions)
        )

    others = {
        RPM_WORDS: spun(RPM_FACTOR),
        "the active couple was taken for the reactive one": spun(-1),
        "km/h was used as m/s": turned("turn", 3.6),
        "the whole swing was taken for the amplitude": turned("pitching", 2),
        "the amplitude was left in degrees": turned("pitching", math.degrees(1)),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_gyroscope, solve_gyroscope, typical_mistakes)
