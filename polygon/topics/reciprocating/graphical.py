"""Reciprocating masses by drawing: each force is the projection of one that turns with a crank."""

from __future__ import annotations

from collections.abc import Iterable

from polygon.basics.notation import degrees, italic
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Stroke
from polygon.drafting.polygons import Polygon, Side
from polygon.drafting.symbols import arc
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, INERTIA, MR
from polygon.topics.balance.findings import Findings
from polygon.topics.reciprocating.problem import ORDERS, Engine


def _resultant(
    board: Board, units: Units, name: str, caption: str, sides: Iterable[Side], couple: bool = False, key: str = ""
) -> Side:
    unit = units.of(MR) * units.lever if couple else units.of(MR)
    laid = [side for side in sides if abs(float(side.length or 0)) > 1e-13]
    d = new_diagram(board, name, caption, INERTIA if couple else MR, unit, 30 + 3 * len(laid), key)
    d.figure.task = caption
    polygon = Polygon(d, "polygon", [side.name for side in laid])
    for side in laid:
        polygon.lay(side)
    return polygon.resultant("resultant")


def _size(side: Side) -> Number:
    return side.length or 0.0


def construct_single(engine: Engine, units: Units, board: Board) -> None:
    mr, angle = engine.cylinders[0].mr or 0, engine.crank_angle
    if engine.balance_radius:
        sides = [
            Side("revolving", engine.revolving_mr, angle or 0.0),
            Side("reciprocating share", engine.fraction * mr, angle or 0.0),
        ]
        whole = _resultant(board, units, "force-polygon", "To be balanced", sides)
        board.report("balance.mass", _size(whole) / engine.balance_radius)
    if angle is None:
        return
    d = new_diagram(board, "residual", "Primary forces on the frame", FORCE, units.of(FORCE), 70)
    force, origin = mr * engine.spin, d.start()
    d.step(
        f"Lay off {italic('m ω')}²{italic('r')} = {d.amount(force)} along the crank. Its projection on the "
        "line of stroke is the primary force."
    )
    stroke, crank = d.line(origin, 0.0, "centre"), d.lay_off(d.letter(origin, "o"), force, angle)
    primary = d.foot(crank, stroke)
    d.ink(arc(0, force), Stroke((0, crank.at, primary.at), "dashed"))
    d.vector(origin, primary, "primary", "primary")
    balanced = bool(engine.balance_radius)
    whose = "spare force of the balance mass, opposite to" if balanced else "force of the revolving mass, along"
    turning = -engine.fraction * force if balanced else engine.revolving_mr * engine.spin
    d.step(f"Add the {whose} the crank: {d.amount(turning)}.")
    end = d.lay_off(primary, turning, angle)
    d.vector(primary, end, "revolving", "balance mass" if balanced else "revolving")
    d.vector(origin, end, "residual", "residual", "closing")
    board.remark(f"The residual force measures {d.amount(board.report('residual.force', d.length(origin, end)))}.")
    board.report_all(
        {"residual.along": abs(d.along(origin, end, stroke)), "residual.across": abs(d.offset(end, stroke))}
    )


def construct_radial(engine: Engine, units: Units, board: Board) -> None:
    cylinder, angle = engine.cylinders[0], engine.crank_angle or 0.0
    for order in engine.orders:
        name, half = ORDERS[order], (cylinder.mr or 0) * engine.share(cylinder, order) / 2
        board.step(
            f"For the {name} force, put half of each mass on a direct crank, {'twice ' * (order == 2)}as far "
            "ahead of its line of stroke "
            f"as the real crank at {degrees(angle)}, and half on a reverse crank as far behind it."
        )
        found = {}
        for kind, sense in (("direct", 1), ("reverse", -1)):
            sides = [Side(str(k), half, axis + sense * order * (angle - axis)) for k, axis in enumerate(engine.axes, 1)]
            found[kind] = _resultant(
                board,
                units,
                f"{name}-{kind}-polygon",
                f"{name.capitalize()} {kind} cranks",
                sides,
                key=f"{name}-polygon",
            )
        direct, reverse = (board.report(f"{name}.{kind}", _size(side) * engine.spin) for kind, side in found.items())
        board.report_all({f"{name}.force": direct + reverse, f"{name}.least": abs(direct - reverse)})
        board.remark("The force is greatest when the two resultants agree, and least when they oppose.")
        if engine.crank_angle is not None:
            sides = [Side(kind, side.length, side.angle) for kind, side in found.items()]
            both = _resultant(
                board,
                units,
                f"{name}-polygon",
                f"{name.capitalize()} force at {degrees(angle)}",
                sides,
                key=f"{name}-polygon",
            )
            board.report(f"{name}.at_angle", _size(both) * engine.spin)
        if order == 1 and engine.balance_radius:
            board.report(
                "balance.mass", (direct / engine.spin + engine.revolving_mr * len(engine.axes)) / engine.balance_radius
            )


def _force_and_couple(
    engine: Engine, found: Findings, order: int, title: str, prefix: str, share: float = 1.0
) -> tuple[Number, Number]:
    cranks = [(c, found.mr(c) or 0.0, *found.known(c)[1:]) for c in engine.cylinders]
    planes = sorted((plane for *_, plane in cranks), key=float)
    about = next((plane for c, *_, plane in cranks if c.name == engine.reference), (planes[0] + planes[-1]) / 2)
    forces = [Side(c.name, mr * (share * engine.share(c, order)), angle * order) for c, mr, angle, _ in cranks]
    couples = [
        Side(side.name, _size(side) * (plane - about), side.angle)
        for side, (*_, plane) in zip(forces, cranks, strict=True)
    ]
    force = _resultant(found.board, found.units, f"{prefix}force-polygon", f"{title} force polygon", forces)
    couple = _resultant(
        found.board, found.units, f"{prefix}couple-polygon", f"{title} couple polygon", couples, couple=True
    )
    return _size(force) * engine.spin, _size(couple) * engine.spin


def construct_in_line(engine: Engine, found: Findings) -> None:
    """After the planner has found any unknowns."""
    for order in engine.orders if engine.speed else ():
        if order == 2 or not engine.rotor.unknowns:
            name = ORDERS[order]
            if order == 2:
                found.board.step(
                    f"Secondary cranks stand at twice the angle, and carry {italic('m r')} ÷ {italic('n')}."
                )
            force, couple = _force_and_couple(engine, found, order, name.capitalize(), "secondary-" * (order == 2))
            found.board.report_all({f"{name}.force": force, f"{name}.couple": couple})


def construct_locomotive(engine: Engine, found: Findings) -> None:
    """After the planner has found the masses in the wheels."""
    board, units, blows = found.board, found.units, []
    for name, side in (
        (("L", -1), ("R", 1)) if len({c.mr for c in engine.cylinders}) > 1 or len(engine.cylinders) > 2 else (("R", 1),)
    ):
        other = engine.middle - side * engine.wheels_apart / 2
        sides = [
            Side(c.name, engine.fraction * (c.mr or 0) * side * (c.plane.offset - other), c.angle.offset)
            for c in engine.cylinders
        ]
        share = _resultant(
            board, units, f"hammer-polygon-{name}", f"Reciprocating share in wheel {name}", sides, couple=True
        )
        blows.append(_size(share) / engine.wheels_apart)
    blow = max(blows, key=float)
    board.remark(
        "Divided by the distance between the wheels, this m·r has nothing to oppose it vertically: it is the hammer blow."
    )
    board.report("hammer_blow", blow * engine.spin)
    if engine.wheel_load and float(blow):
        lifting = board.report("lift_speed", (engine.wheel_load / blow) ** 0.5)
        board.report("lift_road_speed", lifting * (engine.wheel_radius or 0))
    board.step("What is left of the reciprocating masses varies the tractive effort, and sways the engine.")
    force, couple = _force_and_couple(engine, found, 1, "Unbalanced", "unbalanced-", 1 - engine.fraction)
    board.report_all({"tractive_variation": force, "swaying_couple": couple})
