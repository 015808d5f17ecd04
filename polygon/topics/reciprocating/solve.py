"""Reciprocating balance solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from polygon.basics.errors import CaseError, located
from polygon.drafting.board import Board
from polygon.drafting.marks import Figure
from polygon.drafting.polygons import NoRouteError
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, MASS, SPEED, VELOCITY
from polygon.topics.balance import graphical as planner
from polygon.topics.balance.figures import Placed, given_views, planes_figure, working_table
from polygon.topics.balance.findings import Findings
from polygon.topics.balance.solve import asked_of, mirrored
from polygon.topics.crosscheck import checked, paired
from polygon.topics.reciprocating import graphical
from polygon.topics.reciprocating.analytical import calculate
from polygon.topics.reciprocating.figures import crank_diagram, layout_figure, polar_plot
from polygon.topics.reciprocating.problem import KEYS, ORDERS, Engine, read_engine
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Mistake, Solved, Topic, mistaken
from polygon.working.quantities import Quantity


def _results(engine: Engine) -> Iterator[Quantity]:
    force = max(c.mr or 0 for c in engine.cylinders) * engine.spin
    couple = force * (max(abs(c.plane.offset - engine.middle) for c in engine.cylinders))
    yield Asked("balance.mass", "Balance mass", MASS)
    for name in ORDERS.values():
        yield Asked(f"{name}.force", f"Greatest {name} force", FORCE, force)
        yield Asked(f"{name}.couple", f"Greatest {name} couple", COUPLE, couple)
        yield Asked(f"{name}.least", f"Least {name} force", FORCE, force)
        yield Asked(f"{name}.at_angle", f"{name.capitalize()} force at this angle", FORCE, force)
        yield from (
            Asked(f"{name}.{kind}", f"Force of the {name} {kind} cranks", FORCE, force)
            for kind in ("direct", "reverse")
        )
    for what, words in (("force", ""), ("along", ", along the stroke"), ("across", ", across the stroke")):
        yield Asked(f"residual.{what}", f"Residual primary force{words}", FORCE, force)
    yield Asked("hammer_blow", "Hammer blow", FORCE, force)
    yield Asked("tractive_variation", "Variation of tractive effort, either way", FORCE, force)
    yield Asked("swaying_couple", "Greatest swaying couple", COUPLE, couple)
    yield Asked("lift_speed", "Speed at which a wheel lifts", SPEED, unit=SPEED.spellings["rpm"])
    yield Asked("lift_road_speed", "Road speed at which a wheel lifts", VELOCITY, unit=VELOCITY.spellings["km/h"])


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    if engine.layout in ("in-line", "locomotive"):
        with located("cylinders"):
            return _solve_along_shaft(engine, units)
    board = Board()
    (graphical.construct_single if engine.layout == "single" else graphical.construct_radial)(engine, units, board)
    working = checked(_results(engine), calculate(engine)[0], board, given=lambda: [layout_figure(engine)])
    working.figures = [layout_figure(engine), *board.figures, *[polar_plot(engine, units)] * bool(engine.axes)]
    working.notes.append(
        "Angles are anticlockwise from +x." if engine.axes else "The crank angle is from inner dead centre."
    )
    if engine.axes and engine.balance_radius:
        working.notes.append("The forces are those without the balance mass, which cancels the primary direct cranks.")
    return [working]


def _solve_along_shaft(engine: Engine, units: Units) -> list[Solved]:
    rotor, answers = engine.rotor, calculate(engine)
    drafters, refusal = [planner.Drafter(Findings(rotor, units, Board()))], None
    if rotor.unknowns:
        try:
            drafters, refusal = planner.construct(rotor, units)
        except NoRouteError:
            raise CaseError('no polygon has only two unknowns; solve the primary balance as kind = "balance"') from None
    if not drafters:
        raise refusal or CaseError("no values of the unknowns give primary balance; check the data")
    for drafter in drafters:
        (graphical.construct_in_line if engine.layout == "in-line" else graphical.construct_locomotive)(
            engine, drafter.found
        )
    asked = [
        *(asked_of(rotor, units) if rotor.unknowns else ()),
        *(item for item in _results(engine) if answers and item.name in answers[0]),
    ]
    workings: list[Solved] = []
    for drafter, exact in zip(drafters, paired(asked, answers, [drafter.board for drafter in drafters]), strict=True):
        masses = [
            Placed(mass, mr, angle, plane)
            for mass in rotor.masses
            for mr, angle, plane in [map(float, drafter.found.known(mass))]
        ]
        reference = drafter.reference.name if drafter.reference else engine.reference
        views = [planes_figure(rotor, masses, reference, units)] * rotor.spatial
        for order in engine.orders if engine.layout == "in-line" else [1]:
            cranks = [(mass.name, order * mass.angle) for mass in masses]
            views.append(crank_diagram(f"{ORDERS[order]}-cranks", f"{ORDERS[order].capitalize()} cranks", cranks))
        notes = [
            f"Unbalanced couples are about {f'cylinder {engine.reference}' if engine.reference else 'the middle plane'}."
        ]
        working = Solved(
            asked,
            dict(exact),
            drafter.board,
            [*views, *drafter.board.figures],
            [working_table(rotor, masses, reference, units)],
            notes,
        )
        working.warnings += [
            f"The data over-determine the answer: the {kind} polygon does not quite close." for kind in drafter.gaps
        ]
        working.given, working.lists_data = (
            lambda: _given(engine, units),
            not engine.rotor.unknowns or engine.layout == "locomotive",
        )
        twin = next((k for k, other in enumerate(workings, 1) if mirrored(rotor, other.exact, exact)), None)
        working.remark = f"the mirror image of solution {twin}" if twin else ""
        workings.append(working)
    return workings


def _given(engine: Engine, units: Units) -> list[Figure]:
    return [figure for figure in given_views(engine.rotor, units) if figure.name == "planes"]


def typical_mistakes(engine: Engine, units: Units) -> Iterator[Mistake]:
    longer = tuple(replace(c, radius=2 * (c.radius or 0), mr=c.mr and 2 * c.mr) for c in engine.cylinders)
    others = {
        RPM_WORDS: replace(engine, speed=engine.speed and engine.speed * RPM_FACTOR),
        "the stroke was taken for the crank radius": replace(
            engine, cylinders=longer, revolving_mr=2 * engine.revolving_mr
        ),
        "the secondary force was not divided by n": replace(engine, rod=engine.rod and engine.cylinders[0].radius),
        "the balanced and unbalanced shares were exchanged": replace(engine, fraction=1 - engine.fraction),
    }
    for words, other in others.items():
        yield mistaken(words, partial(calculate, other))


TOPIC = Topic(KEYS, read_engine, solve_engine, typical_mistakes)
