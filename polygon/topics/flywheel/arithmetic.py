"""The arithmetic of the cycle that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.problem import STROKE_ANGLE, Areas, Curve, Duty, crossing, stroke_names
from polygon.topics.flywheel.sizing import find_speeds, with_losses
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_BRIEFEST = 2e-4  # of the cycle


def as_stated(page: Calculation, relation: Relation) -> Relation:
    """With each known quantity in the unit that the case wrote it in."""
    return relation.where({each: page.quantities[each.name] for each in relation.quantities if each in page})


def for_cylinders(page: Calculation, relation: Relation, curve: Curve) -> Relation:
    if len(curve.phases) == 1:
        return relation.where({r.CYLINDERS: 1})
    page.given(r.CYLINDERS, len(curve.phases))
    return relation


def find_energy_from_coefficient(page: Calculation) -> None:
    find_speeds(page)
    page.step("The fluctuation of energy is a given share of the work in one cycle.")
    page.find(r.WORK, with_losses(page, r.WORK_OF_POWER))
    page.find(r.ENERGY, r.SHARE_OF_WORK)


def take_loops(page: Calculation, loops: Areas) -> list[Quantity]:
    """The area of each loop, named by its ends."""
    _find_area_scale(page, loops)
    names = [crossing(number) + crossing(number + 1) for number in range(len(loops.values))]
    areas = [loops.given_as.of(name) for name in names]
    for area, value in zip(areas, loops.values, strict=True):
        page.given(area, value, listed=False)
    return areas


def find_energy_of_loops(page: Calculation, loops: Areas, between: Iterable[Quantity]) -> None:
    relation = r.LOOPS_ADDED if loops.given_as == r.AREA else r.ENERGIES_ADDED
    page.find(r.ENERGY, as_stated(page, relation.over([{loops.given_as: loop} for loop in between])))


def _find_area_scale(page: Calculation, areas: Areas) -> None:
    page.take(areas.scales)
    if r.ORDINATE in page:
        page.step("An area of the diagram is a torque times an angle, and so stands for energy.")
        page.find(areas.area_scale, as_stated(page, r.SCALES_MULTIPLIED))


def of_strokes(quantity: Quantity, strokes: Areas) -> list[Quantity]:
    return [quantity.of(name, below=str(number)) for number, name in enumerate(stroke_names(strokes), 1)]


def find_triangles(page: Calculation, duty: Duty) -> Duty:
    """The duty with corners for any strokes that are given by their work."""
    if not (duty.drive and duty.drive.strokes):
        return duty
    strokes = duty.drive.strokes
    works = _find_work_of_each_stroke(page, duty.drive, strokes)
    page.step("Each stroke is a triangle on a base of π radians, so its work gives its height.")
    corners = [(0.0, 0.0)]
    for number, (work, peak) in enumerate(zip(works, of_strokes(r.PEAK, strokes), strict=True), 1):
        end = STROKE_ANGLE * number
        if work in page:
            height = page.find(peak, r.STROKE_TRIANGLE.where({r.STROKE_WORK: work, r.PEAK: peak}))
            corners.append((end - STROKE_ANGLE / 2, float(height)))
        corners.append((end, 0.0))
    return replace(duty, drive=replace(duty.drive, corners=tuple(corners)))


def _find_work_of_each_stroke(page: Calculation, curve: Curve, strokes: Areas) -> list[Quantity]:
    """A stroke that does no work is left off the page."""
    works = of_strokes(r.STROKE_WORK, strokes)
    if strokes.given_as == r.POWER_STROKE:
        _find_power_stroke(page, strokes, works)
        return works
    stated = {}
    for work, datum, value in zip(works, of_strokes(strokes.given_as, strokes), strokes.values, strict=True):
        if value:
            page.given(datum, value)
            stated[work] = datum
    if strokes.given_as == r.AREA:
        _find_area_scale(page, strokes)
        page.step("Turn the area of each stroke into work, which is negative when it is done on the gas.")
        for work, area in stated.items():
            page.find(work, as_stated(page, r.LOOP_TO_SCALE.where({r.LOOP: work, r.AREA: area})))
    elif strokes.given_as == r.PROPORTIONAL_WORK:
        _find_work_from_power(page)
        page.step("Share that work among the strokes. Work done on the gas is negative.")
        shares = for_cylinders(page, r.WORK_IN_PROPORTION, curve)
        shares = shares.over([{r.PROPORTIONAL_WORK: share} for share in stated.values()])
        for work, share in stated.items():
            page.find(work, shares.where({r.STROKE_WORK: work, r.POWER_STROKE: share}))
    return works


def _find_power_stroke(page: Calculation, strokes: Areas, works: Sequence[Quantity]) -> None:
    compression, expansion = works[1:3]
    page.given(r.POWER_STROKE, strokes.values[0])
    _find_work_from_power(page)
    page.step("The power stroke does a given multiple of that work.")
    page.find(expansion, r.WORK_OF_POWER_STROKE.where({r.STROKE_WORK: expansion}))
    if strokes.values[0] > 1:
        page.step(
            f"The other strokes take back the rest. Draw it in compression: its place does not alter {r.ENERGY.symbol}."
        )
        both = [{r.STROKE_WORK: compression}, {r.STROKE_WORK: expansion}]
        page.find(compression, r.WORK_OF_STROKES.where({r.CYLINDERS: 1}).over(both))


def _find_work_from_power(page: Calculation) -> None:
    find_speeds(page)
    page.step("The power and the mean speed give the work in one cycle.")
    page.find(r.WORK, with_losses(page, r.WORK_OF_POWER))


def find_work_of_strokes(page: Calculation, curve: Curve, strokes: Areas) -> None:
    if r.WORK in page:
        return
    page.step("The work in a cycle is the net work of the strokes.")
    works = [{r.STROKE_WORK: work} for work in of_strokes(r.STROKE_WORK, strokes) if work in page]
    page.find(r.WORK, for_cylinders(page, r.WORK_OF_STROKES, curve).over(works))


def power_at_tool(page: Calculation) -> Quantity:
    return r.USEFUL_POWER if r.EFFICIENCY in page else r.POWER


def is_timed(page: Calculation) -> bool:
    """Whether a press has the times of both its operation and its cycle."""
    return r.DURATION in page and r.PERIOD in page


def find_press_cycle(page: Calculation) -> None:
    if r.HOLE in page:
        _find_work_of_punching(page)
    if any(rate in page for rate in (r.PER_MINUTE, r.PERIOD, r.POWER)):
        _find_motor(page)
    if r.PUNCH_STROKE in page:
        page.step("The punch travels two strokes in a cycle, at a speed that is taken as even.")
        page.find(r.SHARE, r.SHARE_OF_TRAVEL)
    if r.SHARE in page:
        _check_share(float(page[r.SHARE]))
        if r.PERIOD in page:
            page.step("The operation lasts for its share of the cycle.")
            page.find(r.DURATION, r.SHARE_OF_TIME)
        else:
            page.step("The motor works evenly through the cycle, and the flywheel supplies the rest of the operation.")
            page.find(r.ENERGY, r.REST_OF_OPERATION)
    elif is_timed(page):
        _check_share(float(page[r.DURATION]) / float(page[r.PERIOD]))


def _find_motor(page: Calculation) -> None:
    useful = power_at_tool(page)
    in_each_cycle = r.MOTOR_POWER.where({r.POWER: useful})
    page.step("The motor runs steadily, and does the work of one operation in each cycle.")
    if r.POWER in page:
        if useful not in page:
            page.find(useful, r.LESS_LOSSES)
        page.find(r.PERIOD, in_each_cycle)
    else:
        if r.PERIOD not in page:
            page.find(r.PERIOD, r.CYCLES_IN_A_MINUTE)
        page.find(useful, in_each_cycle)
        if r.POWER not in page:
            page.find(r.POWER, r.LESS_LOSSES)
    if r.PER_MINUTE not in page:
        page.find(r.PER_MINUTE, r.CYCLES_IN_A_MINUTE)


def _check_share(share: float) -> None:
    if share < _BRIEFEST:
        raise CaseError(
            "the operation is too brief beside its cycle to be drawn; check the time, the energy and the power", "press"
        )
    if share >= 1:
        raise CaseError(
            "the operation lasts the whole cycle or more, so it needs no flywheel; check the time and the power",
            "press",
        )


def _find_work_of_punching(page: Calculation) -> None:
    page.step("The punch shears the plate all round the hole.")
    page.find(r.SHEARED, r.EDGE_OF_HOLE)
    if r.SPECIFIC_WORK in page:
        page.find(r.OPERATION, as_stated(page, r.WORK_BY_AREA))
        return
    page.find(r.SHEAR_FORCE, r.SHEARING)
    page.step("The force falls evenly to nothing as the punch goes through.")
    page.find(r.OPERATION, r.WORK_OF_SHEARING)
