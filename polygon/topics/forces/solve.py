"""A body solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.drafting.board import Board
from polygon.drafting.polygons import NoRouteError
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH
from polygon.topics.crosscheck import NO_ROUTE, cross_check, paired
from polygon.topics.forces.analytical import equilibria, resultant_of
from polygon.topics.forces.figures import data_table, given_figure, space_figure
from polygon.topics.forces.graphical import Drafter, construct
from polygon.topics.forces.mistakes import typical_mistakes
from polygon.topics.forces.problem import EQUILIBRANT, KEYS, RESULTANT, Body, read_body
from polygon.topics.topic import Asked, Solved, Topic
from polygon.working.quantities import Quantity


def solve_body(body: Body, units: Units) -> list[Solved]:
    if not body.unknowns:
        (drafter,), _ = construct(body, units)
        asked, exact = list(_asked_of_resultant(body, set(drafter.board.results))), resultant_of(body)
        cross_check(asked, exact, drafter.board)
        return [_set_out(body, asked, exact, drafter, [])]
    asked, (answers, (force, moment)) = list(_asked_of_unknowns(body)), equilibria(body)
    over = [units.show(force, FORCE, 3)] * (force > 1e-7 * body.largest)
    over += [f"a moment of {units.show(moment, COUPLE, 3)}"] * (moment > 1e-7 * body.largest * body.span)
    try:
        drafters, refusal = construct(body, units)
    except NoRouteError:
        if answers:
            return [_set_out(body, asked, exact, _draw_calculated(body, exact, units), [NO_ROUTE]) for exact in answers]
        drafters, refusal = [], None
    partners = paired(asked, answers, [drafter.board for drafter in drafters])
    if not drafters:
        raise CaseError(
            (refusal and refusal.message)
            or f"equilibrium is impossible: whatever {listing(body.unknowns)} may be, {listing(over) or 'something'} is "
            "left over; check the lines of action, or add a support",
            "forces",
        )
    warnings = [f"The data over-determine the answer, and leave a residual of {listing(over)}."] * bool(over)
    return [_set_out(body, asked, exact, drafter, warnings) for exact, drafter in zip(partners, drafters, strict=True)]


def _asked_of_unknowns(body: Body) -> Iterator[Quantity]:
    for name in body.unknowns:
        owner, _, what = name.rpartition(".")
        if what == "force":
            yield Asked(name, f"Size of {owner}", FORCE, body.largest)
        elif what == "couple":
            yield Asked(name, f"Couple {owner}", COUPLE, body.largest * body.span, signed=True)
        else:
            yield Asked(
                name,
                f"Direction of {owner}",
                ANGLE,
                direction=True,
                direction_of=f"{owner}.force" * (f"{owner}.force" in body.unknowns),
            )


def _asked_of_resultant(body: Body, measured: set[str]) -> Iterator[Quantity]:
    for name in (RESULTANT, EQUILIBRANT):
        yield Asked(f"{name}.force", name.capitalize(), FORCE, body.largest)
        yield Asked(f"{name}.angle", f"Direction of the {name}", ANGLE, direction=True, direction_of=f"{name}.force")
    moment = body.largest * body.span
    others = [
        Asked(
            f"{RESULTANT}.{axis}",
            f"It cuts the {axis} axis at",
            LENGTH,
            body.span,
            shown=axis == "x" or f"{RESULTANT}.x" not in measured,
        )
        for axis in "xy"
    ]
    others.append(Asked(f"{RESULTANT}.moment", "Its moment about the origin", COUPLE, moment, signed=True))
    others.append(Asked(f"{RESULTANT}.couple", "Resultant couple", COUPLE, moment, signed=True))
    yield from (item for item in others if item.name in measured)


def _draw_calculated(body: Body, exact: Mapping[str, float], units: Units) -> Drafter:
    """The polygon of the calculated forces. Nothing is measured from it."""
    forces = tuple(replace(f, size=exact[f"{f.name}.force"], angle=exact[f"{f.name}.angle"]) for f in body.forces)
    couples = tuple((name, exact.get(f"{name}.couple", couple)) for name, couple in body.couples)
    drafter = Drafter(Body(forces, couples), units, Board())
    drafter.board.step(NO_ROUTE)
    drafter.lay_known()
    return drafter


def _set_out(
    body: Body, asked: list[Quantity], exact: Mapping[str, float], drafter: Drafter, warnings: list[str]
) -> Solved:
    notes = ["Angles are anticlockwise from +x."]
    if any(exact[item.name] < 0 for item in asked if item.dimension is FORCE):
        notes.append("A negative size means that the force points against its stated direction.")
    figures = [space_figure(drafter), drafter.polygon.diagram.figure]
    return Solved(
        asked,
        dict(exact),
        drafter.board,
        figures,
        [data_table(body, drafter.units)],
        notes,
        warnings,
        given=lambda: [given_figure(body, drafter.units)],
    )


TOPIC = Topic(KEYS, read_body, solve_body, typical_mistakes)
