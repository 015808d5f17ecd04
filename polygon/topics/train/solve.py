"""A gear train solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import SPEED
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Asked, Mistake, Solved, Topic, solved_instead
from polygon.topics.train.analytical import calculate
from polygon.topics.train.graphical import construct
from polygon.topics.train.problem import ARM, KEYS, Train, read_train


def solve_train(train: Train, units: Units) -> list[Solved]:
    exact, size = calculate(train), max(map(abs, train.speeds.values()))
    board, table = construct(train, units)
    results = [
        Asked(f"{name}.speed", f"Speed of {'the arm' if name == ARM else name}", SPEED, size, signed=True)
        for name in train.members
    ]
    return [checked(results, exact, board, tables=[table], questions=list(exact)[-2:])]


def typical_mistakes(train: Train, units: Units) -> list[Mistake]:
    others = {
        "an annulus was taken to turn against its pinion": replace(
            train, teeth={name: abs(count) for name, count in train.teeth.items()}
        )
    }
    for name, speed in train.speeds.items():
        others[f"the sense of {name} was reversed"] = replace(train, speeds={**train.speeds, name: -speed})
    if ARM in train.speeds:
        others["the turning of the arm was left out"] = replace(train, speeds={**train.speeds, ARM: 0.0})
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_train, solve_train, typical_mistakes)
