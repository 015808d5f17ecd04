"""Reciprocating balance solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import partial

from polygon.basics.errors import CaseError, NoRouteError, located
from polygon.drafting.marks import Figure
from polygon.reading.quantities import Units
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.figures import given_views, placed, planes_figure
from polygon.topics.balance.graphical import Drafter, construct
from polygon.topics.balance.solve import datum_notes, matched, name_mirror_images
from polygon.topics.choices import Finding
from polygon.topics.crosscheck import checked
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating import shaft
from polygon.topics.reciprocating.analytical import calculate, calculate_along_shaft, calculate_radial, calculate_single
from polygon.topics.reciprocating.figures import add_balance_mass, crank_diagram, layout_figure, polar_plot
from polygon.topics.reciprocating.graphical import construct_along_shaft, construct_radial, construct_single
from polygon.topics.reciprocating.mistakes import typical_mistakes
from polygon.topics.reciprocating.problem import IN_LINE, RADIAL, SINGLE, WHEELS, Engine
from polygon.topics.reciprocating.reading import KEYS, read_engine
from polygon.topics.reciprocating.results import Results
from polygon.topics.reciprocating.shortcut import shortcut
from polygon.topics.topic import Solved, Topic
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    if engine.layout == SINGLE:
        solutions = [_solve_single(engine, units)]
    elif engine.layout == RADIAL:
        solutions = [_solve_radial(engine, units)]
    else:
        with located("cylinders"):
            solutions = _solve_along_shaft(engine, units)
    for solved in solutions:
        solved.warnings += engine.warnings
    return solutions


def _solve_single(engine: Engine, units: Units) -> Solved:
    page = calculate_single(engine)
    # As the page has them: with one cylinder, a force at an angle has a sign.
    results = [page.quantities.get(each.name, each) for each in Results.of(engine).all]
    if r.BALANCE_MASS in engine.data:
        results[0] = r.FRACTION
    solved = checked(results, page, construct_single(engine, units))
    solved.figures = [layout_figure(engine), *solved.figures]
    solved.given = lambda: [layout_figure(engine)]
    solved.notes.append("The crank angle is from inner dead centre.")
    return solved


def _solve_radial(engine: Engine, units: Units) -> Solved:
    results, page = Results.of(engine), calculate_radial(engine)
    solved = checked(results.all, page, construct_radial(engine, units))
    solved.figures = [layout_figure(engine), *solved.figures]
    if engine.has_speed:
        solved.figures.append(polar_plot(engine, page, results.orders, units))
    solved.given = lambda: [layout_figure(engine)]
    solved.notes.append("Angles are anticlockwise from +x.")
    if engine.is_balanced:
        solved.notes.append("Only a residual force counts the balance mass.")
    return solved


def _solve_along_shaft(engine: Engine, units: Units) -> list[Solved]:
    names = shaft.names_of(engine, units)
    try:
        drafters, refusal = construct(names, partial(shaft.state_engine, engine))
    except NoRouteError:
        raise CaseError('no polygon has only two unknowns; solve the primary balance as kind = "balance"') from None
    if not drafters:
        raise refusal or CaseError("no values of the unknowns give primary balance; check the data")
    names = drafters[0].names
    for drafter in drafters:
        construct_along_shaft(drafter.board, engine, names)
    calculated = calculate_along_shaft(engine, names)
    findings = {id(page): words for page, words in calculated}
    listed = [*names.unknowns, *Results.of(engine).all]
    pairs = matched([each for each in listed if each in drafters[0].board], [page for page, _ in calculated], drafters)
    solutions = [_set_out(engine, listed, drafter, page, findings[id(page)]) for drafter, page in pairs]
    name_mirror_images(names, solutions)
    return solutions


def _set_out(
    engine: Engine, results: list[Quantity], drafter: Drafter, page: Calculation, findings: dict[str, Finding]
) -> Solved:
    def given() -> list[Figure]:
        views = given_views(drafter.names, partial(shaft.state_engine, engine))
        return [figure for figure in views if figure.name == "planes"]

    gaps = [f"The data over-determine the answer: the {kind} polygon does not quite close." for kind in drafter.gaps]
    return Solved(
        results=[each for each in results if each in page],
        exact=page.results,
        board=drafter.board,
        figures=[*_views(engine, drafter), *drafter.board.figures],
        notes=datum_notes(drafter.rotor) if drafter.rotor.unknowns else [],
        warnings=gaps,
        findings=findings,
        analysis=page,
        lists_data=True,
        given=given,
    )


def _views(engine: Engine, drafter: Drafter) -> list[Figure]:
    names = drafter.names
    masses = placed(drafter.board, names)
    wheels = [mass for mass in masses if engine.has_wheels and mass.name in WHEELS]
    cranks = [(mass.name, mass.angle) for mass in masses if mass not in wheels]
    caption = "Cranks and balance masses" if wheels else "Primary cranks"
    views = [crank_diagram("primary-cranks", caption, cranks)]
    for wheel in wheels:
        add_balance_mass(views[0], wheel.name, wheel.angle, wheel.angle_step)
    if names.rotor.spatial:
        views.insert(0, planes_figure(names.rotor, masses, names.reference, names.units))
    if engine.layout == IN_LINE and 2 in engine.orders:
        doubled = [
            (mass.name, float(r.SECONDARY_ANGLE.value(rotating.ANGLE, {r.CRANK_ANGLE: mass.angle}))) for mass in masses
        ]
        views.append(crank_diagram("secondary-cranks", "Secondary cranks", doubled))
        views[-1].serves = [rotating.ANGLE.of(f"secondary {mass.name}") for mass in masses]
    return views


def _equations(engine: Engine, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    if wanted and (values := shortcut(engine)).keys() >= set(wanted):
        return [values]
    return [page.results for page in calculate(engine, units, wanted)]


TOPIC = Topic(KEYS, read_engine, solve_engine, _equations, typical_mistakes, members={"cylinders": ""})
