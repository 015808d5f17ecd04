"""A belt drive solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.belt import relations as r
from polygon.topics.belt.analytical import calculate
from polygon.topics.belt.arithmetic import lap_of
from polygon.topics.belt.graphical import construct
from polygon.topics.belt.mistakes import typical_mistakes
from polygon.topics.belt.problem import KEYS, Belt, read_belt
from polygon.topics.crosscheck import checked
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.quantities import Quantity

_OF_TENSIONS = (
    *(r.VELOCITY, r.RATIO, r.TIGHT, r.SLACK, r.CENTRIFUGAL, r.GREATEST, r.INITIAL),
    *(r.SHAFT_LOAD, r.POWER, r.WIDTH, r.BEST_VELOCITY),
)
# These are results only where the case does not state them, and are listed only if they are asked or sought.
_FURTHER = (
    *(r.GREATER_LAP, r.ROUGH_LENGTH, r.FIRST_DIAMETER, r.SECOND_DIAMETER, r.SPEED, r.DRIVEN_SPEED, r.SLIP),
    *(r.STRESS, r.PER_WIDTH, r.THICKNESS, r.AREA, r.LINE_MASS, r.BELTS, r.ROPES, r.SHARES, r.POWER_EACH, r.PULL_EACH),
    *(r.TORQUE, r.DRIVEN_TORQUE, r.DRIVEN_POWER, r.LOST_POWER, r.EFFICIENCY),
    *(r.BEST_SPEED, r.BEST_TIGHT, r.BEST_SLACK, r.BEST_POWER_EACH, r.BEST_POWER),
)
_RADII = {r.FIRST_RADIUS: r.FIRST_DIAMETER, r.SECOND_RADIUS: r.SECOND_DIAMETER}
_STEEPEST_GROOVE = 30  # degrees; real grooves lie between this and 60°


def solve_belt(belt: Belt, units: Units) -> list[Solved]:
    analysis = calculate(belt)
    usual = [r.LENGTH, r.LAP, r.TIGHT if r.POWER in belt.data else r.POWER, belt.sought or r.WIDTH]
    if not (belt.is_loaded or belt.is_laid_out):
        usual = [r.FIRST_DIAMETER, r.SECOND_DIAMETER, r.SPEED, r.DRIVEN_SPEED, r.SLIP, r.VELOCITY]
    usual = [quantity for quantity in usual if quantity in analysis and quantity not in belt.data]
    questions = [quantity.name for quantity in usual]
    board = construct(belt, units)
    return [checked(_results(belt, usual), analysis, board, questions=questions, warnings=_warnings(belt))]


def _results(belt: Belt, usual: list[Quantity]) -> list[Quantity]:
    results = [r.LENGTH, lap_of(belt)]
    for quantity in _OF_TENSIONS:
        repeats_the_tight_side = quantity == r.GREATEST and not belt.is_heavy and quantity not in belt.data
        results.append(quantity.but(shown=quantity in usual or (belt.is_loaded and not repeats_the_tight_side)))
    further = [*_FURTHER, *(radius for radius, diameter in _RADII.items() if diameter not in belt.data)]
    return results + [quantity.but(shown=quantity in usual) for quantity in further if quantity not in belt.data]


def _warnings(belt: Belt) -> list[str]:
    groove = belt.data.get(r.GROOVE, 180)
    if groove < _STEEPEST_GROOVE:
        return [f"groove_angle is the whole angle of the V. If {groove:g}° is half of it, write {2 * groove:g}."]
    return []


TOPIC = Topic(KEYS, read_belt, solve_belt, equations_of(calculate), typical_mistakes)
