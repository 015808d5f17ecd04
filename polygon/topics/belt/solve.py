"""A belt drive solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, FORCE, LENGTH, POWER, RATIO, VELOCITY
from polygon.topics.belt.analytical import calculate
from polygon.topics.belt.graphical import construct
from polygon.topics.belt.problem import KEYS, Belt, read_belt
from polygon.topics.crosscheck import checked
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Mistake, Topic, Working, solved_instead

_RESULTS = (
    Asked("length", "Length of the belt", LENGTH),
    Asked("lap", "Least angle of lap", ANGLE),
    Asked("velocity", "Velocity of the belt", VELOCITY),
    Asked("ratio", "Ratio of the tensions", RATIO),
    Asked("tight", "Driving tension, tight side", FORCE),
    Asked("slack", "Driving tension, slack side", FORCE),
    Asked("centrifugal", "Centrifugal tension", FORCE),
    Asked("greatest", "Greatest tension", FORCE),
    Asked("initial_tension", "Initial tension", FORCE),
    Asked("shaft_load", "Load on the shaft", FORCE),
    Asked("power", "Power", POWER),
    Asked("width", "Width of the belt", LENGTH, unit=LENGTH.default),
    Asked("best_velocity", "Velocity for the greatest power", VELOCITY),
)


def solve_belt(belt: Belt, units: Units) -> list[Working]:
    exact = calculate(belt)
    questions = [
        name for name in ("length", "lap", "tight" if belt.known == "power" else "power", "width") if name in exact
    ]
    return [checked(_RESULTS, exact, construct(belt, units), questions=questions)]


def typical_mistakes(belt: Belt, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(belt, velocity=belt.velocity * RPM_FACTOR),
        "open and crossed belts were confused": replace(belt, crossed=not belt.crossed),
        "the centrifugal tension was left out": replace(belt, line_mass=0.0, section_mass=0.0),
        "the diameter was taken for the radius": replace(belt, velocity=2 * belt.velocity),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_belt, solve_belt, typical_mistakes)
