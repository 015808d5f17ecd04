"""The arithmetic of the cycle that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.curve_reader import STROKE_ANGLE
from polygon.topics.flywheel.problem import Areas, Curve, Duty, crossing
from polygon.topics.flywheel.sizing import find_speeds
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
    page.find(r.WORK, r.WORK_OF_POWER)
    page.find(r.ENERGY, r.SHARE_OF_WORK)


def take_loops(page: Calculation, loops: Areas) -> list[Quantity]:
    """The area of each loop, named by its ends."""
    _find_area_scale(page, loops)
    names = [crossing(number) + crossing(number + 1) for number in range(len(loops.values))]
    areas = [r.AREA.of(name) for name in names]
    for area, value in zip(areas, loops.values, strict=True):
        page.given(area, value, listed=False)
    return areas


def find_energy_of_loops(page: Calculation, areas: Iterable[Quantity]) -> None:
    page.find(r.ENERGY, as_stated(page, r.LOOPS_ADDED.over([{r.AREA: area} for area in areas])))


def _find_area_scale(page: Calculation, areas: Areas) -> None:
    page.take(areas.scales)
    if r.AREA_SCALE not in page:
        page.step("An area of the diagram is a torque times an angle, and so stands for energy.")
        page.find(areas.area_scale, as_stated(page, r.SCALES_MULTIPLIED))


def of_stroke(quantity: Quantity, number: int) -> Quantity:
    return quantity.of(f"stroke {number}", below=str(number))


def find_triangles(page: Calculation, duty: Duty) -> Duty:
    """The duty with corners for any strokes that are given as areas."""
    if not (duty.drive and duty.drive.strokes):
        return duty
    _find_area_scale(page, duty.drive.strokes)
    page.step("Each stroke is a triangle on a base of π radians, so its area gives its height.")
    corners = [(0.0, 0.0)]
    for number, value in enumerate(duty.drive.strokes.values, 1):
        area, peak = of_stroke(r.AREA, number), of_stroke(r.PEAK, number)
        page.given(area, value)
        height = page.find(peak, as_stated(page, r.STROKE_TRIANGLE.where({r.AREA: area, r.PEAK: peak})))
        end = STROKE_ANGLE * number
        corners += [(end - STROKE_ANGLE / 2, float(height)), (end, 0.0)]
    return replace(duty, drive=replace(duty.drive, corners=tuple(corners)))


def find_work_of_strokes(page: Calculation, curve: Curve, strokes: Areas) -> None:
    page.step("The work in a cycle is the net area of the triangles.")
    areas = [{r.AREA: of_stroke(r.AREA, number)} for number in range(1, len(strokes.values) + 1)]
    page.find(r.WORK, as_stated(page, for_cylinders(page, r.WORK_OF_STROKES, curve).over(areas)))


def find_press_cycle(page: Calculation) -> None:
    if r.HOLE in page:
        _find_work_of_punching(page)
    page.step("The motor runs steadily, and does the work of one operation in each cycle.")
    if r.PER_MINUTE in page:
        page.find(r.PERIOD, r.CYCLES_IN_A_MINUTE)
        page.find(r.POWER, r.MOTOR_POWER)
    else:
        page.find(r.PERIOD, r.MOTOR_POWER)
        page.find(r.PER_MINUTE, r.CYCLES_IN_A_MINUTE)
    if r.PUNCH_STROKE in page:
        page.step("The punch travels two strokes in a cycle, at a speed that is taken as even.")
        page.find(r.DURATION, r.SHARE_OF_TRAVEL)

    share = float(page[r.DURATION]) / float(page[r.PERIOD])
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
