"""A flywheel solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, ENERGY, POWER
from polygon.topics.crosscheck import checked
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.analytical import calculate
from polygon.topics.flywheel.findings import crossings_in, extremes_of_energy
from polygon.topics.flywheel.forms import FORMS
from polygon.topics.flywheel.graphical import construct
from polygon.topics.flywheel.integrals import mean_of
from polygon.topics.flywheel.keys import KEYS
from polygon.topics.flywheel.mistakes import typical_mistakes
from polygon.topics.flywheel.problem import Duty, fixes_fluctuation
from polygon.topics.flywheel.reader import read_duty
from polygon.topics.topic import Solved, Topic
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
_MORE_RESULTS = (
    *(r.SHEAR_FORCE, r.OPERATION, r.SLOWEST_AT, r.FASTEST_AT),
    *(r.MOST_ACCELERATION, r.MOST_EXCESS_AT, r.MOST_RETARDATION, r.MOST_LACK_AT, r.LEAD, r.STRESS),
    *(r.KINETIC, r.HIGH_KINETIC, r.LOW_KINETIC, r.OTHER_KINETIC, r.NET_TORQUE, r.TIME, r.TURNS),
)
_USUALLY_ASKED = (r.MEAN_TORQUE, r.POWER, r.ENERGY, r.FLUCTUATION, r.INERTIA, r.MASS, r.KINETIC, r.OTHER_KINETIC)


def solve_duty(duty: Duty, units: Units) -> list[Solved]:
    board, analysis = construct(duty, units), calculate(duty, units)
    results = [_judged(quantity, duty, analysis) for quantity in _results(duty, analysis)]
    questions = [quantity.name for quantity in results if quantity.shown and quantity in _USUALLY_ASKED]
    warnings = [*duty.warnings, *_warnings(duty, analysis, units)]
    solved = checked(results, analysis, board, questions=[] if duty.is_run else questions, warnings=warnings)
    solved.calculation_leads = bool(duty.curves)  # the books work the areas out, and use no planimeter
    solved.findings = extremes_of_energy(duty, analysis)
    return [solved]


def _results(duty: Duty, analysis: Calculation) -> list[Quantity]:
    """What is found. Those that only restate the data can be asked for, but are not listed otherwise."""
    even_if_given = [r.ENERGY, r.POWER, r.PER_MINUTE] if duty.is_press else [r.ENERGY]
    unlisted = _unlisted(duty, analysis)
    results = []
    for quantity in (*_RESULTS, *_MORE_RESULTS):
        if quantity in analysis and (quantity not in duty.data or quantity in even_if_given):
            if duty.is_run or quantity == r.DISC_THICKNESS:  # these have words of their own
                quantity = analysis.quantities[quantity.name]
            if quantity == r.KINETIC and (duty.is_run or r.ENERGY not in analysis):
                quantity = quantity.but(shown=True)
            results.append(quantity.but(shown=False) if quantity in unlisted else quantity)
    return results + crossings_in(analysis)


def _unlisted(duty: Duty, analysis: Calculation) -> list[Quantity]:
    if duty.is_run:
        return []
    unlisted = [r.FLUCTUATION, r.LOW_SPEED, r.HIGH_SPEED] if fixes_fluctuation(duty.data) else []
    if not unlisted and r.ENERGY in analysis:
        unlisted.append(r.INERTIA)
    if not duty.curves:
        unlisted += [r.MEAN_TORQUE, r.COEFFICIENT]
    return unlisted


def _judged(quantity: Quantity, duty: Duty, analysis: Calculation) -> Quantity:
    energy = analysis.results.get(r.ENERGY.name, 0.0)
    agreement = r.PLOTTED if duty.has_harmonics else quantity.agreement
    if quantity == r.ENERGY:
        # Agreement is a share of the largest energy, and the work or the kinetic energy may dwarf the fluctuation.
        others = [analysis[each] for each in _RESULTS + _MORE_RESULTS if each.dimension is ENERGY and each in analysis]
        agreement *= energy / max(map(abs, others))
    # A curve about zero has a mean of nothing, which is judged against its swing.
    sizes = {COUPLE: energy, POWER: energy * analysis.results.get(r.SPEED.name, 0.0), ANGLE: 360.0}
    return quantity.but(agreement=agreement, size=sizes.get(quantity.dimension, 0.0))


def _warnings(duty: Duty, analysis: Calculation, units: Units) -> list[str]:
    if duty.loops and abs(sum(duty.loops.values)) > 1e-6 * sum(map(abs, duty.loops.values)):
        spare = units.show(sum(duty.loops.values), duty.loops.given_as.dimension, 3)
        if r.AREA_SCALE in analysis:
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


def _equations(duty: Duty, units: Units, wanted: Collection[str]) -> list[Mapping[str, float]]:
    return [calculate(duty, units).results]


TOPIC = Topic(KEYS, read_duty, solve_duty, _equations, typical_mistakes, forms=FORMS, members={"flywheel": ""})
