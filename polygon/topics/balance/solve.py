"""Balancing solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.basics.plane import turn
from polygon.drafting.board import Board
from polygon.drafting.polygons import NoRouteError
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, FORCE, INERTIA, LENGTH, MASS, MR, SPEED, Unit
from polygon.topics.balance.analytical import solve_equations
from polygon.topics.balance.figures import Placed, angles_figure, given_views, planes_figure, working_table
from polygon.topics.balance.findings import Findings
from polygon.topics.balance.graphical import Drafter, construct
from polygon.topics.balance.mistakes import typical_mistakes
from polygon.topics.balance.problem import KEYS, UNBALANCE, Position, Rotor, read_rotor
from polygon.topics.crosscheck import NO_ROUTE, paired
from polygon.topics.topic import Asked, Solved, Topic, vector
from polygon.working.quantities import Quantity

Values = Mapping[str, float]


def solve_rotor(rotor: Rotor, units: Units) -> list[Solved]:
    asked, answers = asked_of(rotor, units), solve_equations(rotor, units.gravity)
    either_order = rotor.balances_couples and all(what != "plane" for _, what in rotor.unknowns)
    if not answers and rotor.overdetermined and either_order:
        # Sides that meet at a glancing angle magnify the rounding of the data; the couples may do better.
        other = replace(rotor, prefer_couples=True)
        if answers := solve_equations(other, units.gravity):
            rotor = other
    try:
        drafters, refusal = construct(rotor, units)
    except NoRouteError:
        drafters, refusal = [_draw_calculated(rotor, answer, units) for answer in answers], None
        partners: Sequence[Values] = answers
    else:
        partners = paired(asked, answers, [drafter.board for drafter in drafters])
    if not drafters:
        unknowns = listing(f"{name}.{what}" for name, what in rotor.unknowns)
        with located("masses"):
            raise refusal or CaseError(
                f"no values of {unknowns} close the polygons with every mass on its own side of the shaft; "
                "check the data (two unknown masses in one plane cannot balance a couple), or make other values unknown"
            )
    solutions = sorted(zip(partners, drafters, strict=True), key=lambda pair: not _in_listed_order(rotor, pair[0]))
    workings = [_set_out(rotor, asked, exact, drafter, units) for exact, drafter in solutions]
    for k, working in enumerate(workings):
        twin = next((j for j in range(k) if mirrored(rotor, workings[j].exact, working.exact)), None)
        if twin is not None:
            working.remark = f"the mirror image of solution {twin + 1}"
        elif not _in_listed_order(rotor, working.exact) and _in_listed_order(rotor, workings[0].exact):
            working.remark = "with the planes in another order"
    return workings


def asked_of(rotor: Rotor, units: Units) -> list[Quantity]:
    size = max(abs(mass.mr or 0) for mass in rotor.masses)
    planes = [mass.plane.offset for mass in rotor.masses] + [plane for _, plane in rotor.bearings]
    span, spin = max(planes) - min(planes), (rotor.speed or 0) ** 2
    asked = []
    for mass in rotor.masses:
        name = mass.name
        if mass.mr is None:
            if mass.radius:
                words = f"{'Weight' if rotor.weighed else 'Mass'} {'drilled out at' if mass.hole else 'of'} {name}"
                asked.append(Asked(f"{name}.mass", words, MASS, size / mass.radius, signed=mass.hole))
                if rotor.weighed:
                    asked.append(
                        Asked(f"{name}.weight", words, FORCE, size / mass.radius, signed=mass.hole, shown=False)
                    )
            elif mass.mass:
                asked.append(Asked(f"{name}.radius", f"Radius of {name}", LENGTH, size / abs(mass.mass)))
            alone = not (mass.radius or mass.mass)
            asked.append(Asked(f"{name}.mr", f"m·r of {name}", MR, size, signed=mass.hole, shown=alone))
        if mass.angle.base:
            of = f"{name}.mr" if mass.mr is None else ""
            asked.append(Asked(f"{name}.angle", f"Angle of {name}", ANGLE, direction=True, direction_of=of))
        if mass.plane.base:
            asked.append(Asked(f"{name}.plane", f"Plane of {name}", LENGTH, span))

    def residual(what: str, product: Quantity, effect: Quantity, angle: str) -> None:
        asked.extend([product, effect] if rotor.speed is not None else [product])
        asked.append(
            Asked(
                f"{UNBALANCE}.{angle}",
                f"Angle of the unbalanced {what}",
                ANGLE,
                direction=True,
                direction_of=product.name,
            )
        )

    if not rotor.unknowns:
        force = Asked(f"{UNBALANCE}.force", "Unbalanced force", FORCE, size * spin)
        residual("force", Asked(f"{UNBALANCE}.mr", "Unbalanced m·r", MR, size), force, "angle")
    if rotor.has_residual and (rotor.spatial or rotor.bearings):
        about = rotor.bearings[0][0] if rotor.bearings else rotor.reference_planes[0].name
        mrl = Asked(f"{UNBALANCE}.mrl", f"Unbalanced m·r·l about {about}", INERTIA, size * span, unit=_mrl(units))
        couple = Asked(f"{UNBALANCE}.couple", f"Unbalanced couple about {about}", COUPLE, size * span * spin)
        residual("couple", mrl, couple, "couple.angle")
    for name, _ in rotor.bearings:
        asked += vector(f"{name}.force", f"Load on bearing {name}", FORCE, size * spin)
    return asked


def _mrl(units: Units) -> Unit:
    return units.of(MR) * units.lever


def _draw_calculated(rotor: Rotor, exact: Values, units: Units) -> Drafter:
    """Polygons of the calculated rotor. Nothing is measured from them."""
    masses = tuple(
        replace(
            m,
            mr=exact[f"{m.name}.mr"],
            angle=Position(exact[f"{m.name}.angle"]),
            plane=Position(exact[f"{m.name}.plane"]),
        )
        for m in rotor.masses
    )
    known = replace(rotor, masses=masses)
    drafter = Drafter(Findings(known, units, Board()))
    drafter.board.step(NO_ROUTE)
    if rotor.balances_couples:
        drafter.reference = known[rotor.reference_planes[0].name]
        drafter.draw_closed(drafter.reference)
    drafter.draw_closed(None)
    return drafter


def _set_out(rotor: Rotor, asked: Sequence[Quantity], exact: Values, drafter: Drafter, units: Units) -> Solved:
    board = drafter.board
    masses = []
    for mass in rotor.masses:
        mr, angle, plane = map(float, drafter.found.known(drafter.rotor[mass.name]))
        angle_step = max(board.reported_at.get(f"{mass.name}.{what}", 0) for what in ("angle", "mr"))
        masses.append(Placed(mass, mr, angle, plane, angle_step, board.reported_at.get(f"{mass.name}.plane", 0)))
    reference = drafter.reference.name if drafter.reference else None
    if rotor.bearings and rotor.has_residual:
        reference = rotor.bearings[0][0]
    views = [planes_figure(rotor, masses, reference, units)] if rotor.spatial or rotor.bearings else []
    warnings = list(rotor.warnings)
    if drafter.rotor is not rotor:
        warnings.append(NO_ROUTE)
    if rotor.reference and reference and reference != rotor.reference:
        warnings.append(
            f"The plane of {rotor.reference} does not serve as the reference plane here; {reference} is used."
        )
    for kind, gap in drafter.gaps.items():
        residual = (units.of(MR) if kind == "force" else _mrl(units)).show(gap, 3)
        warnings.append(
            f"The data over-determine the answer: the {kind} polygon stays open by a residual of {residual}."
        )
    notes = ["Angles are anticlockwise from the horizontal datum."]
    if rotor.speed is not None:
        notes.append(f"The shaft turns at {units.show(abs(rotor.speed), SPEED)}.")
    if rotor.bearings:
        notes.append("The bearing loads turn with the shaft, and leave out its weight.")
    return Solved(
        list(asked),
        dict(exact),
        board,
        [*views, angles_figure(rotor, masses, units), *board.figures],
        [working_table(rotor, masses, reference, units)],
        notes,
        warnings,
        given=lambda: given_views(rotor, units),
    )


def _in_listed_order(rotor: Rotor, exact: Values) -> bool:
    return all(a <= b + 1e-9 for a, b in pairwise(exact[f"{mass.name}.plane"] for mass in rotor.masses))


def mirrored(rotor: Rotor, first: Values, second: Values) -> bool:
    """The same masses in the same planes, with every angle reflected in one line."""
    sums = [first[f"{mass.name}.angle"] + second[f"{mass.name}.angle"] for mass in rotor.masses]
    names = [f"{mass.name}.{what}" for mass in rotor.masses for what in ("mr", "plane")]
    alike = all(abs(first[name] - second[name]) <= 1e-6 * abs(first[name]) + 1e-12 for name in names)
    return alike and all(abs(turn(sums[0], total)) < 1e-3 for total in sums)


TOPIC = Topic(KEYS, read_rotor, solve_rotor, typical_mistakes)
