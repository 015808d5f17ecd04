"""A gear train solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import permutations

from polygon.basics.notation import figures
from polygon.reading.quantities import Units
from polygon.reading.units import SPEED
from polygon.topics.crosscheck import checked, cross_check
from polygon.topics.topic import Solved, Topic
from polygon.topics.train import relations as r
from polygon.topics.train.analytical import calculate, solved_together
from polygon.topics.train.arithmetic import ratio_of
from polygon.topics.train.geometry import centres_of, teeth_of, with_teeth
from polygon.topics.train.graphical import by_lean, construct
from polygon.topics.train.mistakes import typical_mistakes
from polygon.topics.train.problem import Train, called
from polygon.topics.train.reader import FORMS, KEYS, read_train
from polygon.topics.train.torques import torques_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def solve_train(train: Train, units: Units) -> list[Solved]:
    analysis = calculate(train, units.of(SPEED))
    board = construct(train, units)
    counted = with_teeth(Calculation(), train)
    speeds = [train.speed_of(name) for name in train.unknown if train.is_running]
    # The velocity lines may start from the table's speed for the arm, and then cannot check it alone.
    together = {train.speed_of(name).name: speed for name, speed in solved_together(counted).items()}
    for speed in speeds:
        together[by_lean(speed).name] = together[speed.name]
        analysis.results[by_lean(speed).name] = analysis[speed]
    cross_check(speeds, together, board)

    teeth = [teeth_of(name) for name in train.uncounted]
    torques = [torque for torque in torques_of(train) if torque in analysis and torque not in train.load]
    further = [quantity.but(shown=False) for quantity in _further(train) if quantity.name not in analysis.givens]
    solved = checked(
        [*teeth, *speeds, *torques, *further],
        analysis,
        board,
        questions=[quantity.name for quantity in (*teeth, *speeds[-2:], *torques)],
        calculation_leads=r.RELATIVE not in board,  # or else the table opens the construction
        warnings=[*_broken_teeth(counted), *_unmarked_annuli(counted)],
    )
    if not train.has_sense and (train.is_running or train.load):
        solved.notes.append(_meaning_of_signs(train))
    return [solved]


def _further(train: Train) -> list[Quantity]:
    diameters = [r.DIAMETER.of(name) for name in train.gears]
    centres = [centres_of(train, mesh) for mesh in dict.fromkeys(train.meshes)]
    return [*diameters, *centres, ratio_of(train), r.POWER, r.OUTPUT_POWER]


def _meaning_of_signs(train: Train) -> str:
    moving = [called(name) for name, speed in train.speeds.items() if speed]
    if not moving:
        return "No sense is given, so a minus sign means against the given torque."
    if len(moving) > 1:
        return f"No sense is given, so {' and '.join(moving)} are taken to turn one way; a minus sign means the other."
    return f"No sense is given, so a minus sign means against the turning of {moving[0]}."


def _broken_teeth(train: Train) -> Iterator[str]:
    for name, count in train.teeth.items():
        if abs(count - round(count)) > 1e-6:
            yield f"{name} comes to {figures(count)} teeth, which no gear can have; check the teeth of the others."


def _unmarked_annuli(train: Train) -> Iterator[str]:
    for first, second in permutations(train.meshes, 2):
        shared = set(first) & set(second) & train.planets
        others = set(first + second) - train.planets
        if len(shared) == 1 and len(others) == 2 and not others & train.annuli:
            (planet,), (sun,), (ring,) = shared, set(first) - shared, set(second) - shared
            if train.teeth[ring] == train.teeth[sun] + 2 * train.teeth[planet]:
                yield f"{ring} has the teeth of an annulus, but is taken as external; if it is one, add internal = true."


def _equations(train: Train, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    return [calculate(train, units.of(SPEED)).results]


TOPIC = Topic(
    KEYS, read_train, solve_train, _equations, typical_mistakes, forms=FORMS, members={"gears": "", "arm": "arm.speed"}
)
