"""Balancing solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from polygon.basics.errors import CaseError, NoRouteError, located
from polygon.basics.notation import listing
from polygon.basics.plane import turn
from polygon.drafting.board import Board
from polygon.reading.quantities import Units
from polygon.topics.balance.analytical import calculate
from polygon.topics.balance.figures import angles_figure, given_views, placed, planes_figure
from polygon.topics.balance.forms import FORMS
from polygon.topics.balance.further import find_further
from polygon.topics.balance.graphical import Drafter, construct
from polygon.topics.balance.mistakes import typical_mistakes
from polygon.topics.balance.naming import Names, called
from polygon.topics.balance.problem import Rotor
from polygon.topics.balance.reading import KEYS, read_rotor
from polygon.topics.balance.shortcut import shortcut
from polygon.topics.balance.table import state_rotor, tabulate
from polygon.topics.balance.unbalance import construct_unbalance
from polygon.topics.crosscheck import NO_ROUTE, cross_check, paired
from polygon.topics.topic import Solved, Topic
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

Values = Mapping[str, float]

_MOST_ON_FIRST_PAGE = 6


def solve_rotor(rotor: Rotor, units: Units) -> list[Solved]:
    names, pages = _calculated_in_best_order(rotor, units)
    refusal = None
    try:
        drafters, refusal = construct(names, state_rotor)
    except NoRouteError:
        solutions = [_calculated(names, page) for page in pages]
    else:
        solutions = _constructed(drafters, names, pages)
    if not solutions:
        with located("masses"):
            raise refusal or _no_balance(rotor)

    solutions.sort(key=lambda solved: not _in_listed_order(rotor, solved.exact))
    for solved in solutions:
        if _in_listed_order(rotor, solutions[0].exact) and not _in_listed_order(rotor, solved.exact):
            solved.remark = "with the planes in another order"
    name_mirror_images(names, solutions)
    return solutions


def _calculated_in_best_order(
    rotor: Rotor, units: Units, wanted: Collection[str] = ()
) -> tuple[Names, list[Calculation]]:
    names = Names(rotor, units, rotor.usual_reference)
    pages = calculate(names, wanted)
    either_order = rotor.balances_couples and all(what != "plane" for _, what in rotor.unknowns)
    if not pages and rotor.overdetermined and either_order:
        # Sides that meet at a glancing angle magnify the rounding of the data; the couples may do better.
        other = replace(rotor, prefer_couples=True)
        other_names = Names(other, units, other.usual_reference)
        if pages := calculate(other_names, wanted):
            return other_names, pages
    return names, pages


def _no_balance(rotor: Rotor) -> CaseError:
    unknowns = listing(f"{name}.{what}" for name, what in rotor.unknowns)
    return CaseError(
        f"no values of {unknowns} close the polygons with every mass on its own side of the shaft; "
        "check the data (two unknown masses in one plane cannot balance a couple), or make other values unknown"
    )


def _constructed(drafters: Sequence[Drafter], names: Names, pages: Sequence[Calculation]) -> list[Solved]:
    if drafters and drafters[0].names.reference != names.reference:
        names = drafters[0].names
        pages = calculate(names)
    for drafter in drafters:
        if names.rotor.has_residual:
            construct_unbalance(drafter)
        find_further(drafter.board, names)
    pairs = matched(names.results, pages, drafters)
    return [_set_out(drafter, page) for drafter, page in pairs]


def matched(
    results: Sequence[Quantity], pages: Sequence[Calculation], drafters: Sequence[Drafter]
) -> list[tuple[Drafter, Calculation]]:
    """Each construction, with the calculation that it agrees with."""
    partners = paired(results, [page.results for page in pages], [drafter.board for drafter in drafters])
    page_of = {id(page.results): page for page in pages}
    return [(drafter, page_of[id(values)]) for drafter, values in zip(drafters, partners, strict=True)]


def _calculated(names: Names, page: Calculation) -> Solved:
    """With no construction, the polygons are drawn from the answers. Nothing is measured from them."""
    board = Board()
    state_rotor(board, names)
    board.step("Complete the table with the values that are calculated below.")
    for unknown in names.unknowns:
        board.report(unknown, page[unknown])
    tabulate(board, names, names.reference)
    drafter = Drafter(board, names)
    if names.rotor.balances_couples:
        drafter.draw_closed(names.reference)
    drafter.draw_closed(None)
    for figure in board.figures:
        figure.always = True
    cross_check(names.unknowns, page.results, board)
    solved = _set_out(drafter, page)
    solved.warnings.insert(len(names.rotor.warnings), NO_ROUTE)
    return solved


def _set_out(drafter: Drafter, page: Calculation) -> Solved:
    board, names, rotor = drafter.board, drafter.names, drafter.rotor
    masses = placed(board, names)
    views = [angles_figure(masses, names)]
    if names.reference is not None:
        views.insert(0, planes_figure(rotor, masses, names.reference, names.units))
    notes = datum_notes(rotor)
    if rotor.bearings:
        notes.append("The bearing loads turn with the shaft. Only a static or a downward load counts the weights.")
    return Solved(
        results=names.results,
        exact=page.results,
        board=board,
        figures=[*views, *board.figures],
        notes=notes,
        warnings=_warnings(drafter),
        analysis=page,
        lists_data=not _table_shows_the_data(rotor),
        given=lambda: given_views(names, state_rotor),
    )


def datum_notes(rotor: Rotor) -> list[str]:
    datum = called(rotor.datum.name) if rotor.datum else "the horizontal datum"
    notes = [f"Angles are anticlockwise from {datum}."]
    if any(mass.plane.base for mass in rotor.masses):
        origin = called(rotor.origin.name) if rotor.origin else "the zero of the data"
        notes.append(f"A negative plane lies to the left of {origin}.")
    return notes


def _table_shows_the_data(rotor: Rotor) -> bool:
    """That of the working has distances and not planes, and a long one falls on a later page than the statement."""
    has_every_plane = not any(mass.plane.base for mass in rotor.masses)
    return has_every_plane and not rotor.bearings and len(rotor.masses) <= _MOST_ON_FIRST_PAGE


def _warnings(drafter: Drafter) -> list[str]:
    names, rotor = drafter.names, drafter.rotor
    warnings = list(rotor.warnings)
    used = [place.label for place in (names.reference, *drafter.references) if place]
    if rotor.reference and used and rotor.reference not in used and (rotor.spatial or rotor.has_residual):
        warnings.append(
            f"The plane of {rotor.reference} does not serve as the reference plane here; {used[0]} is used."
        )
    for kind, gap in drafter.gaps.items():
        unit = names.mr_unit if kind == "force" else names.mrl_unit
        warnings.append(
            f"The data over-determine the answer: the {kind} polygon stays open by a residual of {unit.show(gap, 3)}."
        )
    return warnings


def _in_listed_order(rotor: Rotor, exact: Values) -> bool:
    return all(a <= b + 1e-9 for a, b in pairwise(exact[f"{mass.name}.plane"] for mass in rotor.masses))


def name_mirror_images(names: Names, solutions: Sequence[Solved]) -> None:
    for place, solved in enumerate(solutions):
        for number, earlier in enumerate(solutions[:place], 1):
            if _are_mirrored(names, earlier.exact, solved.exact):
                solved.remark = f"the mirror image of solution {number}"
                break


def _are_mirrored(names: Names, first: Values, second: Values) -> bool:
    """The same masses in the same planes, with every angle reflected in one line."""
    masses = names.rotor.masses
    sums = [first[f"{mass.name}.angle"] + second[f"{mass.name}.angle"] for mass in masses]
    kept = [quantity.name for mass in masses for quantity in (names.mr(mass), names.plane(mass))]
    alike = all(abs(first[name] - second[name]) <= 1e-6 * abs(first[name]) + 1e-12 for name in kept)
    return alike and all(abs(turn(sums[0], total)) < 1e-3 for total in sums)


def _equations(rotor: Rotor, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    if wanted and (values := shortcut(rotor)).keys() >= set(wanted):
        return [values]
    _, pages = _calculated_in_best_order(rotor, units, wanted)
    return [page.results for page in pages]


TOPIC = Topic(KEYS, read_rotor, solve_rotor, _equations, typical_mistakes, forms=FORMS, members={"masses": ""})
