"""A gear train solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from polygon.reading.quantities import Units
from polygon.reading.units import SPEED
from polygon.topics.crosscheck import checked, cross_check
from polygon.topics.topic import Solved, Topic
from polygon.topics.train.analytical import calculate, solved_together
from polygon.topics.train.graphical import construct
from polygon.topics.train.mistakes import typical_mistakes
from polygon.topics.train.problem import KEYS, Train, read_train


def solve_train(train: Train, units: Units) -> list[Solved]:
    analysis = calculate(train, units.of(SPEED))
    board = construct(train, units)
    results = [train.speed_of(name) for name in train.unknown]
    # The velocity lines may start from the table's speed for the arm, and then cannot check it alone.
    together = {train.speed_of(name).name: speed for name, speed in solved_together(train).items()}
    cross_check(results, together, board)
    return [checked(results, analysis, board, questions=[speed.name for speed in results[-2:]])]


def _equations(train: Train, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    return [calculate(train, units.of(SPEED)).results]


TOPIC = Topic(KEYS, read_train, solve_train, _equations, typical_mistakes, members={"gears": ""})
