"""A flywheel solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, ENERGY, POWER
from polygon.topics.crosscheck import checked
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.analytical import calculate
from polygon.topics.flywheel.graphical import construct
from polygon.topics.flywheel.integrals import mean_of
from polygon.topics.flywheel.keys import KEYS
from polygon.topics.flywheel.mistakes import typical_mistakes
from polygon.topics.flywheel.problem import Duty, fixes_fluctuation
from polygon.topics.flywheel.reader import read_duty
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_RESULTS = (
    r.WORK,
    r.MEAN_TORQUE,
    r.POWER,
    r.PER_MINUTE,
    r.ENERGY,
    r.COEFFICIENT,
    r.SPEED,
    r.FLUCTUATION,
    r.LOW_SPEED,
    r.HIGH_SPEED,
    r.GREATEST_ACCELERATION,
    r.ACCELERATION,
    r.INERTIA,
    r.GYRATION,
    r.RIM_VELOCITY,
    r.DIAMETER,
    r.MASS,
    r.SECTION,
    r.THICKNESS,
    r.WIDTH,
)
_USUALLY_ASKED = (r.MEAN_TORQUE, r.POWER, r.ENERGY, r.FLUCTUATION, r.INERTIA, r.MASS)


def solve_duty(duty: Duty, units: Units) -> list[Solved]:
    board, analysis = construct(duty, units), calculate(duty)
    results = [_judged(quantity, duty, analysis) for quantity in _results(duty, analysis)]
    questions = [quantity.name for quantity in results if quantity.shown and quantity in _USUALLY_ASKED]
    return [checked(results, analysis, board, questions=questions, warnings=_warnings(duty, analysis, units))]


def _results(duty: Duty, analysis: Calculation) -> list[Quantity]:
    """What is found. Those that only restate the data can be asked for, but are not listed otherwise."""
    even_if_given = [r.ENERGY, r.POWER, r.PER_MINUTE] if duty.is_press else [r.ENERGY]
    restated = [r.FLUCTUATION, r.LOW_SPEED, r.HIGH_SPEED] if fixes_fluctuation(duty.data) else [r.INERTIA]
    results = []
    for quantity in _RESULTS:
        if quantity in analysis and (quantity not in duty.data or quantity in even_if_given):
            results.append(quantity.but(shown=False) if quantity in restated else quantity)
    return results


def _judged(quantity: Quantity, duty: Duty, analysis: Calculation) -> Quantity:
    energy = analysis[r.ENERGY]
    agreement = quantity.agreement
    if any(curve.harmonics for curve in duty.curves):
        agreement = r.PLOTTED
    if quantity == r.ENERGY and r.WORK in analysis:
        # Agreement is a share of the largest energy, and the work may dwarf the fluctuation.
        agreement *= energy / max(energy, abs(analysis[r.WORK]))
    # A curve about zero has a mean of nothing, which is judged against its swing.
    swing = {COUPLE: energy, POWER: energy * analysis.results.get(r.SPEED.name, 0.0)}
    return quantity.but(agreement=agreement, size=swing.get(quantity.dimension, 0.0))


def _warnings(duty: Duty, analysis: Calculation, units: Units) -> list[str]:
    if duty.loops and abs(sum(duty.loops.values)) > 1e-6 * sum(map(abs, duty.loops.values)):
        spare = units.show(sum(duty.loops.values) * analysis[r.AREA_SCALE], ENERGY, 3)
        return [f"The areas add up to {spare}, not zero, so the cycle would not repeat; check them."]
    if duty.drive and duty.load:
        drive, load = analysis[r.MEAN_TORQUE], mean_of(duty.load, analysis[r.CYCLE])
        if abs(drive - load) > 1e-6 * (abs(drive) + analysis[r.ENERGY]):
            return [
                f"The mean load is {units.show(round(load, 9), COUPLE)}, not the mean drive, "
                "so the cycle would not repeat; it is moved to match."
            ]
    return []


TOPIC = Topic(KEYS, read_duty, solve_duty, equations_of(calculate), typical_mistakes)
