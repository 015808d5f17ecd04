"""The energy of the flywheel as a sum of areas, or as the exact integral of the excess torque."""

from __future__ import annotations

from itertools import accumulate, pairwise

from polygon.basics.notation import degrees, italic
from polygon.topics.flywheel import arithmetic
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.integrals import Excess, work_of
from polygon.topics.flywheel.problem import Areas, Curve, Duty, crossing, lowest_and_highest
from polygon.topics.flywheel.sizing import find_flywheel
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Swaps

_MOST_TERMS = 8  # that a line of working writes out
_D_THETA = f"d{italic('θ')}"


def calculate(duty: Duty) -> Calculation:
    page = Calculation()
    page.take(duty.data)
    if duty.loops:
        _add_loops(page, duty.loops)
    elif duty.is_press:
        arithmetic.find_press_cycle(page)
        page.step("The flywheel supplies the work that the motor does not do during the operation.")
        page.find(r.ENERGY, r.MOTOR_SHORTFALL)
    elif duty.curves:
        _integrate(page, arithmetic.find_triangles(page, duty))
    elif r.ENERGY not in page:
        arithmetic.find_energy_from_coefficient(page)
    find_flywheel(page)
    return page


def _add_loops(page: Calculation, loops: Areas) -> None:
    areas = arithmetic.take_loops(page, loops)
    lowest, highest = lowest_and_highest(list(accumulate(loops.values, initial=0.0)))
    page.step(
        f"The running sum of the areas is least at {crossing(lowest)} and greatest at {crossing(highest)}. "
        "Add the areas between those points."
    )
    first, last = sorted((lowest, highest))
    arithmetic.find_energy_of_loops(page, areas[first:last])


def _integrate(page: Calculation, duty: Duty) -> None:
    _find_work(page, duty.curves[0])
    page.find(r.MEAN_TORQUE, r.WORK_OF_MEAN)

    excess = Excess(duty.drive, duty.load, page[r.CYCLE])
    least, most = excess.extremes()
    page.step(
        f"The excess {r.EXCESS.symbol} of the drive over the load changes sign where the speed is least and "
        "where it is greatest. Integrate it between those angles."
    )
    terms = _harmonic_terms(page, duty)
    if terms:
        turned = f"{r.ORDER.symbol}{r.ANGLE.symbol}"
        page.remark(f"Each of its terms is {r.SINE_TERM.symbol} sin {turned} + {r.COSINE_TERM.symbol} cos {turned}.")
    page.searched(r.SLOWEST_AT, least.angle, f"the root of {r.EXCESS.symbol} with the least energy")
    page.searched(r.FASTEST_AT, most.angle, f"the root of {r.EXCESS.symbol} with the most energy")
    page.report(r.LEAST_ENERGY, least.energy)
    page.report(r.MOST_ENERGY, most.energy)
    if terms:
        page.find(r.ENERGY, r.HARMONICS_INTEGRATED.over(terms))
    else:
        how = f"∫ {r.EXCESS.symbol} {_D_THETA} from {r.SLOWEST_AT.symbol} to {r.FASTEST_AT.symbol}"
        page.searched(r.ENERGY, most.energy - least.energy, how, using=(r.SLOWEST_AT, r.FASTEST_AT))

    page.step("Take the load from the drive.")
    page.searched(r.GREATEST_EXCESS, excess.greatest_torque(), "the largest difference in the cycle")
    if r.ANGLE in page:
        page.searched(r.EXCESS, excess.torque_at(page[r.ANGLE]), f"the difference at {degrees(page[r.ANGLE])}")


def _find_work(page: Calculation, curve: Curve) -> None:
    if curve.strokes and not curve.has_terms:
        arithmetic.find_work_of_strokes(page, curve, curve.strokes)
    elif not curve.has_segments:
        page.step("The harmonics do no work in a whole cycle, which leaves the constant term.")
        page.given(r.CONSTANT_TERM, curve.mean, listed=False)
        page.find(r.WORK, arithmetic.for_cylinders(page, r.WORK_OF_TERMS, curve))
    elif not curve.has_terms and (trapezia := _trapezia(page, curve)):
        page.step("The area under each straight segment is a trapezium.")
        page.find(r.WORK, arithmetic.for_cylinders(page, r.WORK_OF_SEGMENTS, curve).over(trapezia))
    else:
        page.step("Integrate the torque, one straight segment at a time.")
        page.searched(r.WORK, work_of(curve, page[r.CYCLE]), f"∫ {italic('T')} {_D_THETA} through one cycle")


def _trapezia(page: Calculation, curve: Curve) -> list[Swaps]:
    """The corners of each segment that has an area; none if there are too many to write out."""
    segments = [(a, b) for a, b in pairwise(curve.corners) if b[0] > a[0] and (a[1] or b[1])]
    if len(segments) > _MOST_TERMS:
        return []
    members: list[Swaps] = []
    for number, (start, end) in enumerate(segments, 1):
        values = {r.START_ANGLE: start[0], r.START_TORQUE: start[1], r.END_ANGLE: end[0], r.END_TORQUE: end[1]}
        members.append({each: _datum(page, each.of(str(number)), value) for each, value in values.items()})
    return members


def _harmonic_terms(page: Calculation, duty: Duty) -> list[Swaps]:
    """Each harmonic of the excess torque; none unless a few of them are the whole of it."""
    if any(curve.has_segments or curve.phases != (0.0,) for curve in duty.curves):
        return []
    if sum(len(curve.harmonics) for curve in duty.curves) > _MOST_TERMS:
        return []
    members: list[Swaps] = []
    for owner, curve, sign in (("drive", duty.drive, 1), ("load", duty.load, -1)):
        for order, sine, cosine in curve.harmonics if curve else ():
            member: dict[Quantity, Term] = {r.ORDER: order, r.SINE_TERM: 0, r.COSINE_TERM: 0}
            for term, value in ((r.SINE_TERM, sine), (r.COSINE_TERM, cosine)):
                if value:
                    member[term] = _datum(page, term.of(f"{owner} {order}"), sign * value)
            members.append(member)
    return members


def _datum(page: Calculation, quantity: Quantity, value: float) -> Quantity:
    page.given(quantity, value, listed=False)
    return quantity
