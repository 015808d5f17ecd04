"""A body solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from polygon.basics.errors import CaseError, DisagreementError, NoRouteError
from polygon.basics.notation import listing
from polygon.drafting.board import Board
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH
from polygon.topics.crosscheck import NO_ROUTE, cross_check, paired
from polygon.topics.forces import relations as r
from polygon.topics.forces.analytical import equilibrium_of, resultant_of
from polygon.topics.forces.arithmetic import find_parts
from polygon.topics.forces.drafter import Drafter
from polygon.topics.forces.equilibria import Equilibria, equilibria
from polygon.topics.forces.figures import given_figure, space_figure
from polygon.topics.forces.forms import FORMS
from polygon.topics.forces.graphical import construct, misclosure
from polygon.topics.forces.mistakes import typical_mistakes
from polygon.topics.forces.problem import KEYS, MISCLOSURE, Body, read_body
from polygon.topics.forces.resultant import construct_resultant
from polygon.topics.statics import Force
from polygon.topics.topic import Solved, Topic
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_OF_RESULTANT = (
    *(r.RESULTANT, r.RESULTANT_ANGLE, r.EQUILIBRANT, r.EQUILIBRANT_ANGLE),
    *(r.CUTS_X, r.CUTS_Y, r.RESULTANT_MOMENT, r.RESULTANT_COUPLE),
)


def solve_body(body: Body, units: Units) -> list[Solved]:
    if body.unknowns:
        return _in_equilibrium(body, units)
    drafter, analysis = construct_resultant(body, units), resultant_of(body, units)
    find_parts(drafter.board, body)
    results = [_sized(quantity, body) for quantity in (*_OF_RESULTANT, *_parts(body)) if quantity in drafter.board]
    if r.CUTS_X in results and r.CUTS_Y in results:  # one intercept is enough to place a line
        results[results.index(r.CUTS_Y)] = _sized(r.CUTS_Y, body).but(shown=False)
    cross_check(results, analysis.results, drafter.board)
    return [_set_out(results, analysis, drafter, warnings=[])]


def _in_equilibrium(body: Body, units: Units) -> list[Solved]:
    found, results = equilibria(body), [*_unknowns(body), *_parts(body)]
    analyses = [equilibrium_of(body, units, root) for root in found.roots]
    try:
        drafters, refusal = construct(body, units)
    except NoRouteError:
        if analyses:
            return [_set_out(results, each, _draw_calculated(body, units, each), [NO_ROUTE]) for each in analyses]
        drafters, refusal = [], None
    for drafter in drafters:
        find_parts(drafter.board, body)
    partners = paired(results, [each.results for each in analyses], [drafter.board for drafter in drafters])
    left_over = _left_over(body, units, found)
    if not drafters:
        names = listing(unknown.name for unknown in body.unknowns)
        impossible = (
            f"equilibrium is impossible: whatever {names} may be, {left_over or 'something'} is "
            "left over; check the lines of action, or add a support"
        )
        raise CaseError((refusal and refusal.message) or impossible, "forces")
    warnings = []
    if left_over:
        warnings.append(f"The data over-determine the answer, and leave a residual of {left_over}.")
    solutions = []
    for exact, drafter in zip(partners, drafters, strict=True):
        analysis = next(each for each in analyses if each.results is exact)
        solutions.append(_set_out(results, analysis, drafter, warnings))
    return solutions


def _sized(quantity: Quantity, body: Body) -> Quantity:
    sizes = {FORCE: body.largest, LENGTH: body.span, COUPLE: body.largest * body.span}
    return quantity.but(size=sizes.get(quantity.dimension, 0.0))


def _unknowns(body: Body) -> list[Quantity]:
    """The direction of a pin's force matters only as much as that force is large."""
    pins = {force.direction: force.magnitude.name for force in body.forces if force.is_pin}
    return [_sized(unknown, body).but(direction_of=pins.get(unknown, "")) for unknown in body.unknowns]


def _parts(body: Body) -> list[Quantity]:
    return [_sized(part, body) for force, _ in body.found for part in r.parts_of(force)]


def _left_over(body: Body, units: Units, found: Equilibria) -> str:
    parts = []
    if found.force_left > 1e-7 * body.largest:
        parts.append(units.show(found.force_left, FORCE, 3))
    if found.moment_left > 1e-7 * body.largest * body.span:
        parts.append(f"a moment of {units.show(found.moment_left, COUPLE, 3)}")
    return listing(parts)


def _draw_calculated(body: Body, units: Units, analysis: Calculation) -> Drafter:
    """The polygon of the calculated forces. Nothing is measured from it, but it must close."""
    drafter = Drafter(body, units, Board())
    drafter.polygon.diagram.figure.always = True
    drafter.board.step("Draw the polygon of the forces that are calculated below, to show that it closes.")
    for load in body.forces:
        size, angle = analysis[load.magnitude], analysis[load.direction]
        force = Force(load.name, load.name, size, angle, drafter.points[load.name])
        drafter.forces[load.name] = force
        if size:
            drafter.polygon.lay(force.side)
    if misclosure(drafter) > (MISCLOSURE if body.overdetermined else 1e-4):
        raise DisagreementError("the calculated forces do not balance; this is a fault in Polygon, so please report it")
    return drafter


def _set_out(results: list[Quantity], analysis: Calculation, drafter: Drafter, warnings: list[str]) -> Solved:
    notes = ["Angles are anticlockwise from +x."]
    if any(analysis[each] < -1e-9 * each.size for each in results if each.dimension is FORCE and each.shown):
        notes.append("A negative size means that the force points against its stated direction.")
    return Solved(
        results=results,
        exact=analysis.results,
        board=drafter.board,
        figures=[space_figure(drafter), drafter.polygon.diagram.figure],
        notes=notes,
        warnings=warnings,
        analysis=analysis,
        lists_data=True,
        given=lambda: [given_figure(drafter.body, drafter.units)],
    )


def _equations(body: Body, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    if body.unknowns:
        return [equilibrium_of(body, units, root).results for root in equilibria(body).roots]
    return [resultant_of(body, units).results]


TOPIC = Topic(KEYS, read_body, solve_body, _equations, typical_mistakes, forms=FORMS, members={"forces": ""})
