"""Reciprocating balance solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import partial

from polygon.basics.errors import CaseError, located
from polygon.drafting.marks import Figure
from polygon.drafting.polygons import NoRouteError
from polygon.reading.quantities import Units
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.equations import roots_of
from polygon.topics.balance.figures import given_views, placed, planes_figure
from polygon.topics.balance.graphical import Drafter, construct
from polygon.topics.balance.solve import matched, name_mirror_images
from polygon.topics.crosscheck import checked
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating import shaft
from polygon.topics.reciprocating.analytical import calculate_along_shaft, calculate_radial, calculate_single
from polygon.topics.reciprocating.figures import crank_diagram, layout_figure, polar_plot
from polygon.topics.reciprocating.graphical import construct_along_shaft, construct_radial, construct_single
from polygon.topics.reciprocating.mistakes import typical_mistakes
from polygon.topics.reciprocating.problem import IN_LINE, RADIAL, SINGLE, Engine
from polygon.topics.reciprocating.reading import KEYS, read_engine
from polygon.topics.reciprocating.results import Results
from polygon.topics.topic import Solved, Topic
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    if engine.layout == SINGLE:
        return [_solve_single(engine, units)]
    if engine.layout == RADIAL:
        return [_solve_radial(engine, units)]
    with located("cylinders"):
        return _solve_along_shaft(engine, units)


def _solve_single(engine: Engine, units: Units) -> Solved:
    solved = checked(Results.of(engine).all, calculate_single(engine), construct_single(engine, units))
    solved.figures = [layout_figure(engine), *solved.figures]
    solved.given = lambda: [layout_figure(engine)]
    solved.notes.append("The crank angle is from inner dead centre.")
    return solved


def _solve_radial(engine: Engine, units: Units) -> Solved:
    results, page = Results.of(engine), calculate_radial(engine)
    solved = checked(results.all, page, construct_radial(engine, units))
    solved.figures = [layout_figure(engine), *solved.figures, polar_plot(engine, page, results.orders, units)]
    solved.given = lambda: [layout_figure(engine)]
    solved.notes.append("Angles are anticlockwise from +x.")
    if engine.is_balanced:
        solved.notes.append("The forces are those without the balance mass, which cancels the primary direct cranks.")
    return solved


def _solve_along_shaft(engine: Engine, units: Units) -> list[Solved]:
    names = shaft.names_of(engine, units)
    roots = roots_of(names.rotor)
    try:
        drafters, refusal = construct(names, partial(shaft.state_engine, engine))
    except NoRouteError:
        raise CaseError('no polygon has only two unknowns; solve the primary balance as kind = "balance"') from None
    if not drafters:
        raise refusal or CaseError("no values of the unknowns give primary balance; check the data")
    names = drafters[0].names
    for drafter in drafters:
        construct_along_shaft(drafter.board, engine, names)
    pages = [calculate_along_shaft(engine, names, root) for root in roots]
    results = [*names.unknowns, *(each for each in Results.of(engine).all if each in drafters[0].board)]
    solutions = [_set_out(engine, results, drafter, page) for drafter, page in matched(results, pages, drafters)]
    name_mirror_images(names.rotor, solutions)
    return solutions


def _set_out(engine: Engine, results: list[Quantity], drafter: Drafter, page: Calculation) -> Solved:
    def given() -> list[Figure]:
        views = given_views(drafter.names, partial(shaft.state_engine, engine))
        return [figure for figure in views if figure.name == "planes"]

    gaps = [f"The data over-determine the answer: the {kind} polygon does not quite close." for kind in drafter.gaps]
    return Solved(
        results=results,
        exact=page.results,
        board=drafter.board,
        figures=[*_views(engine, drafter), *drafter.board.figures],
        warnings=gaps,
        analysis=page,
        lists_data=True,
        given=given,
    )


def _views(engine: Engine, drafter: Drafter) -> list[Figure]:
    names = drafter.names
    masses = placed(drafter.board, names)
    views = [crank_diagram("primary-cranks", "Primary cranks", [(mass.name, mass.angle) for mass in masses])]
    if names.rotor.spatial:
        views.insert(0, planes_figure(names.rotor, masses, names.reference, names.units))
    if engine.layout == IN_LINE and 2 in engine.orders:
        doubled = [
            (mass.name, float(r.SECONDARY_ANGLE.value(rotating.ANGLE, {r.CRANK_ANGLE: mass.angle}))) for mass in masses
        ]
        views.append(crank_diagram("secondary-cranks", "Secondary cranks", doubled))
        results = Results.of(engine)
        views[-1].serves = [results.orders[1].force, results.orders[1].couple(results.arm)]
    return views


def _equations(engine: Engine, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    if engine.layout == SINGLE:
        return [calculate_single(engine).results]
    if engine.layout == RADIAL:
        return [calculate_radial(engine).results]
    names = shaft.names_of(engine, units)
    return [calculate_along_shaft(engine, names, root).results for root in roots_of(names.rotor)]


TOPIC = Topic(KEYS, read_engine, solve_engine, _equations, typical_mistakes, members={"cylinders": ""})
