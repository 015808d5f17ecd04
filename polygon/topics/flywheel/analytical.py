"""The energy of the flywheel as a sum of areas, or as the exact integral of the excess torque."""

from __future__ import annotations

from itertools import accumulate, pairwise

from polygon.basics.notation import italic
from polygon.reading.quantities import Units
from polygon.topics.flywheel import arithmetic
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.excess_working import ExcessWorking
from polygon.topics.flywheel.integrals import work_of
from polygon.topics.flywheel.problem import Areas, Curve, Duty, crossing, lowest_and_highest
from polygon.topics.flywheel.running import find_run
from polygon.topics.flywheel.sizing import find_flywheel
from polygon.topics.flywheel.tables import energy_table
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Swaps

_MOST_TERMS = 8  # that a line of working writes out
_D_THETA = f"d{italic('θ')}"


def calculate(duty: Duty, units: Units) -> Calculation:
    page = Calculation()
    if duty.is_run:
        find_run(page, duty.data)
        return page
    page.take(duty.data)
    if duty.loops:
        _add_loops(page, duty.loops, units)
    elif duty.is_press:
        arithmetic.find_press_cycle(page)
        if arithmetic.is_timed(page):
            page.step("The flywheel supplies the work that the motor does not do during the operation.")
            page.find(r.ENERGY, r.MOTOR_SHORTFALL.where({r.POWER: arithmetic.power_at_tool(page)}))
    elif duty.curves:
        _integrate(page, arithmetic.find_triangles(page, duty), units)
    elif r.COEFFICIENT in page and r.ENERGY not in page:
        arithmetic.find_energy_from_coefficient(page)
    find_flywheel(page, duty)
    if r.ORDER in page and r.GREATEST_ACCELERATION in page and r.SPEED in page:
        page.step("The wheel swings harmonically about one that turns steadily, so integrate its acceleration twice.")
        page.find(r.LEAD, r.SWING_OF_WHEEL)
    return page


def _add_loops(page: Calculation, loops: Areas, units: Units) -> None:
    areas = arithmetic.take_loops(page, loops)
    levels = list(accumulate(loops.values, initial=0.0))
    extremes = lowest_and_highest(dict(enumerate(levels)))
    lowest, highest = (tied[0] for tied in extremes)
    page.step(f"The running sum of the loops is least at {crossing(lowest)} and greatest at {crossing(highest)}.")
    first, last = sorted((lowest, highest))
    if loops.lacks_scale:
        page.tabulate(energy_table({}, "Area", loops.values, levels, extremes, units.of(r.AREA.dimension)))
        between = [{r.AREA: area} for area in areas[first:last]]
        page.find(r.NET_AREA, r.AREAS_ADDED.over(between))
        return
    page.remark("Add the loops between those points.")
    arithmetic.find_energy_of_loops(page, loops, areas[first:last])


def _integrate(page: Calculation, duty: Duty, units: Units) -> None:
    _find_work(page, duty.curves[0])
    page.step("The mean torque does the same work in a cycle.")
    page.find(r.MEAN_TORQUE, r.WORK_OF_MEAN)
    ExcessWorking(page, duty, units).work()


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


def _datum(page: Calculation, quantity: Quantity, value: float) -> Quantity:
    page.given(quantity, value, listed=False)
    return quantity
