"""The points of the cycle at which the flywheel has most energy and least, as answers in words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from polygon.basics.notation import listing
from polygon.reading.units import ANGLE
from polygon.topics.choices import Choice, Finding
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.excess_working import level_at
from polygon.topics.flywheel.problem import Duty, crossing, crossing_angles, lowest_and_highest
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_MOST_NAMED = 4


def crossings_in(analysis: Calculation) -> list[Quantity]:
    return [quantity for name, quantity in analysis.quantities.items() if name.startswith("crossing_")]


def extremes_of_energy(duty: Duty, analysis: Calculation) -> dict[str, Finding]:
    if duty.loops:
        levels = dict(enumerate(accumulate(duty.loops.values, initial=0.0)))
        places = {point: f"after loop {point}" if point else "the start of the cycle" for point in levels}
    elif duty.curves:
        levels, places = _levels_on_curve(analysis)
    else:
        return {}
    rests_on = [r.ENERGY if r.ENERGY in analysis else r.NET_AREA]
    findings = {}
    lowest, highest = lowest_and_highest(levels, duty.tie)
    for which, tied in (("greatest", highest), ("least", lowest)):
        words = f"The energy and the speed are {which} at {crossing(tied[0])}, {places[tied[0]]}"
        if 1 < len(tied) <= _MOST_NAMED:
            words += f", and again at {listing(map(crossing, tied[1:]))}"
        right = _choice(tied)
        choices = [right if point == tied[0] else _choice([point]) for point in levels if point not in tied[1:]]
        question = f"Point of {which} energy"
        findings[f"{which}_energy_at"] = Finding(
            f"{words}.", rests_on, question=question, choices=choices, right=[right]
        )
    return findings


def _levels_on_curve(analysis: Calculation) -> tuple[dict[int, float], dict[int, str]]:
    starts_at_one = level_at(0) in analysis
    count = 1
    while level_at(count) in analysis:
        count += 1
    angles = crossing_angles(count, starts_at_one)
    levels = {point: analysis[level_at(point)] for point in angles}
    places = {
        point: f"at {ANGLE.default.show(analysis[angle])}" for point, angle in angles.items() if angle in analysis
    }
    return levels, places


def _choice(points: Sequence[int]) -> Choice:
    """Points of equal energy are one answer."""
    letters = [crossing(point).lower() for point in points]
    after = [f"after loop {point}" for point in points if point]
    return Choice(crossing(points[0]), "|".join([*after, *letters]))
