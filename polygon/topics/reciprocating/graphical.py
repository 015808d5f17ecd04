"""Reciprocating masses by drawing: each force is the projection of one that turns with a crank."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from polygon.basics.notation import Grid, bold, degrees, italic
from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.drafting.polygons import Polygon, Side
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, RATIO
from polygon.topics.balance import relations as rotating
from polygon.topics.balance.arithmetic import enter, find_couple, find_force, keep_within_a_turn
from polygon.topics.balance.findings import read_direction
from polygon.topics.balance.naming import Names
from polygon.topics.balance.sums import Sides
from polygon.topics.crank_relations import CRANK
from polygon.topics.reciprocating import figures, locomotive, tables
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import (
    Order,
    find_balance_mass,
    find_crank_and_speed,
    find_extremes,
    find_single,
    take_axes,
)
from polygon.topics.reciprocating.problem import IN_LINE, Engine
from polygon.topics.reciprocating.results import Results
from polygon.working.quantities import Quantity


def _polygon(
    board: Board,
    units: Units,
    name: str,
    caption: str,
    sides: Iterable[Side],
    length: Quantity,
    key: str = "",
    prime: str = "",
) -> Polygon:
    """With its sides laid. `length` is that of any of them, an m·r or an m·r·l."""
    laid = [side for side in sides if abs(float(side.known[0])) > 1e-13]
    board.step("")  # or its first corner would bring the last step of another polygon onto the sheet
    d = new_diagram(board, name, caption, length.dimension, length.unit_in(units), 30 + 3 * len(laid), key)
    d.figure.task = caption
    if length.dimension is RATIO:
        d.figure.caption = caption  # there is no unit to add
    polygon = Polygon(d, "polygon", [side.name for side in laid], prime)
    polygon.opening = bold(f"{caption}.")
    for side in laid:
        polygon.lay(side)
    return polygon


def _read_resultant(polygon: Polygon, quantity: Quantity) -> Side:
    """Many polygons have the same letters, so the reading takes the symbol of a quantity."""
    board = polygon.diagram.board
    side = polygon.resultant("resultant")
    board.report(quantity, side.known[0])
    if polygon.is_closed:
        board.remark(f"So {quantity.symbol} = 0.", about=quantity)
    else:
        board.remark(f"Call it {quantity.symbol}.", about=quantity)
    return side


# One cylinder


def construct_single(engine: Engine, units: Units) -> Board:
    board = Board()
    find_single(board, engine)
    if engine.is_balanced:
        _show_what_is_balanced(board, engine, units)
    if r.CRANK_ANGLE in board and engine.has_speed:
        _add_primary_forces(board, engine, units)
    return board


def _show_what_is_balanced(board: Board, engine: Engine, units: Units) -> None:
    """The two parts lie along the crank, so their sum is arithmetic and is not read from this."""
    angle = engine.data.get(r.CRANK_ANGLE, 0.0)
    parts = {"reciprocating share": r.BALANCED_SIDE}
    if r.REVOLVING in board:
        radius = r.REVOLVING_RADIUS if r.REVOLVING_RADIUS in board else CRANK
        swaps = {rotating.MR: r.SIDE, rotating.MASS: r.REVOLVING, rotating.RADIUS: radius}
        parts = {"revolving": rotating.FORCE_SIDE.where(swaps), **parts}
    board.step("Both parts of what is balanced lie along the crank.")
    sides = []
    for name, relation in parts.items():
        length = r.SIDE.of(name, below=name[:3], words=f"m·r of the {name.replace('revolving', 'revolving mass')}")
        sides.append(Side(name, board.find(length, relation.where({r.SIDE: length})), angle))
    _polygon(board, units, "force-polygon", "To be balanced", sides, r.SIDE).resultant("resultant")


def _add_primary_forces(board: Board, engine: Engine, units: Units) -> None:
    results, angle = Results.of(engine), board[r.CRANK_ANGLE]
    d = new_diagram(board, "residual", "Primary forces on the frame", FORCE, units.of(FORCE), 70)
    d.step(
        f"From {italic('o')} lay off {r.PRIMARY.symbol} = {d.amount(board[r.PRIMARY])} along the crank, at "
        f"{degrees(float(angle))}. Its projection on the line of stroke is the primary force at this angle."
    )
    origin = d.letter(d.start(), "o")
    stroke, crank = d.line(origin, 0.0, "centre"), d.lay_off(origin, board[r.PRIMARY], angle)
    primary = end = d.foot(crank, stroke)
    d.ink(*figures.projection(crank.at))
    d.vector(origin, primary, "primary", "primary")

    if engine.is_balanced:
        board.step("Beyond cancelling any revolving mass, the balance mass has a force to spare.")
        spare = board.find(r.SPARE_FORCE, r.SPARE)
        d.step(f"Add {r.SPARE_FORCE.symbol} = {d.amount(spare)}, opposite to the crank.")
        end = d.lay_off(primary, -spare, angle)
        d.vector(primary, end, "revolving", "balance mass")
    elif r.REVOLVING in board:
        d.step(f"Add {r.REVOLVING_FORCE.symbol} = {d.amount(board[r.REVOLVING_FORCE])}, along the crank.")
        end = d.lay_off(primary, board[r.REVOLVING_FORCE], angle)
        d.vector(primary, end, "revolving", "revolving")
    else:
        d.vector(primary, end, "revolving")  # of no length, but programs that read the drawing look for it

    d.step(f"Join {italic('o')} to the end, for the residual force.")
    d.vector(origin, end, "residual", "residual", "closing")
    d.measured(results.force(r.RESIDUAL), d.length(origin, end))

    d.step("Drop a perpendicular from the end to the line of stroke.", serves=[r.ALONG, r.ACROSS])
    d.ink(*figures.components(end.at))
    d.measured(results.force(r.ALONG), abs(d.along(origin, end, stroke)))
    d.measured(results.force(r.ACROSS), abs(d.offset(end, stroke)))


# Several cylinders on one crank


def construct_radial(engine: Engine, units: Units) -> Board:
    board = Board()
    find_crank_and_speed(board, engine)
    axes = take_axes(board, engine)
    for order in Results.of(engine).orders:
        resultants = []
        half, cranks = _tabulate_halves(board, order, axes)
        for kind, force in (("direct", order.direct), ("reverse", order.reverse)):
            sides = [Side(str(number), board[half], board[angle]) for number, angle in enumerate(cranks[kind], 1)]
            name, caption = f"{order.name}-{kind}-polygon", f"{order.name.capitalize()} {kind} cranks"
            polygon = _polygon(board, units, name, caption, sides, half, key=f"{order.name}-polygon")
            side = _read_resultant(polygon, _resultant_of(order, kind, half))
            find_force(board, force, _resultant_of(order, kind, half))
            resultants.append(Side(kind, *side.known))
        if engine.has_speed:
            find_extremes(board, order)
        if r.CRANK_ANGLE in board and engine.has_speed:
            name = f"{order.name}-polygon"
            caption = f"{order.name.capitalize()} force at {degrees(engine.data[r.CRANK_ANGLE])}"
            polygon = _polygon(board, units, name, caption, resultants, half)
            side = _read_resultant(polygon, _resultant_of(order, "θ", half))
            read_direction(board, order.at_angle.angle, side.known[1])
            find_force(board, order.at_angle, _resultant_of(order, "θ", half))
        if order.number == 1 and r.BALANCE_MASS not in board:
            board.step("A balance mass turns with the crank, so it can cancel only the primary direct cranks.")
            cancels = r.CANCELS_RESULTANT.where({rotating.RESULTANT: _resultant_of(order, "direct", half)})
            find_balance_mass(board, cancels)
    return board


def _resultant_of(order: Order, kind: str, half: Quantity) -> Quantity:
    letter = {"direct": "D", "reverse": "R"}.get(kind, kind)
    return order.own(rotating.RESULTANT.of(f"{kind} cranks", below=letter, size=half.size))


def _tabulate_halves(
    board: Board, order: Order, axes: Sequence[Quantity]
) -> tuple[Quantity, dict[str, list[Quantity]]]:
    """The m·r of each half mass, and the angles of its direct and its reverse cranks."""
    crank = r.CRANK_ANGLE
    if crank in board:
        position = f"The real crank is at {degrees(float(board[crank]))}."
    else:
        position = "Any position of the real crank will do, so take it at 0°."
        crank = r.CRANK_ANGLE.but(name="chosen_angle")
        board.given(crank, 0.0, listed=False)
    how_far = "as far" if order.number == 1 else "twice as far"
    board.step(
        f"For the {order.name} force, put half of each mass on a direct crank, {how_far} ahead of its line of stroke "
        f"as the real crank is, and half on a reverse crank as far behind. {position}"
    )
    half = order.own(r.HALF_MR)
    board.find(half, (r.PRIMARY_HALF if order.number == 1 else r.SECONDARY_HALF).where({r.HALF_MR: half}))

    cranks: dict[str, list[Quantity]] = {"direct": [], "reverse": []}
    rows = []
    for number, axis in enumerate(axes, 1):
        rows.append([str(number), degrees(float(board[axis]))])
        for kind, relation in (("direct", r.DIRECT_CRANK), ("reverse", r.REVERSE_CRANK)):
            angle = rotating.ANGLE.of(f"{order.name} {kind} crank {number}")
            swaps = {rotating.ANGLE: angle, r.AXIS: axis, r.CRANK_ANGLE: crank}
            enter(board, angle, relation.where({**swaps, r.ORDER: order.number}))
            keep_within_a_turn(board, angle)
            cranks[kind].append(angle)
            rows[-1].append(degrees(float(board[angle])))
    board.tabulate(Grid("", ["Cylinder", "Line of stroke", "Direct crank", "Reverse crank"], rows, wide=True))
    return half.but(size=float(board[half])), cranks


# Cylinders along a shaft, once any unknowns have been found


def construct_along_shaft(board: Board, engine: Engine, names: Names) -> None:
    results = Results.of(engine)
    if engine.layout != IN_LINE:
        _construct_locomotive(board, engine, names, results)
        return
    for order, cranks in tables.shaking_cranks(board, engine, names, results.orders):
        prefix, title = "" if order.number == 1 else f"{order.name}-", order.name.capitalize()
        force = _add(board, names, cranks, cranks.forces, f"{prefix}force-polygon", f"{title} force polygon")
        find_force(board, order.force, force)
        couple = _add(board, names, cranks, cranks.couples, f"{prefix}couple-polygon", f"{title} couple polygon")
        find_couple(board, order.couple(results.arm), couple)


def _construct_locomotive(board: Board, engine: Engine, names: Names, results: Results) -> None:
    if engine.is_quartered:
        locomotive.find_quartered_blow(board, engine, names, results)
        _bear_out_the_blow(board, engine, names, results)
    elif shares := [_find_share(board, engine, names, wheel) for wheel in tables.hammered_wheels(engine)]:
        locomotive.find_hammer_blow(board, names, shares, results)
    if engine.has_speed:
        _add_unbalanced(board, engine, names, results)


def _bear_out_the_blow(board: Board, engine: Engine, names: Names, results: Results) -> None:
    """No answer is read from this polygon, so a sheet has it only when it is to have everything."""
    if not engine.has_speed:
        return
    for wheel in tables.hammered_wheels(engine):
        find_force(board, results.drawn_blow, _find_share(board, engine, names, wheel))
        board.remark(f"Times {r.SPEED.symbol}² / {r.WHEELS_APART.symbol}, it bears out the hammer blow.")


def _find_share(board: Board, engine: Engine, names: Names, wheel: str) -> Quantity:
    cranks = tables.hammering_cranks(board, engine, names, wheel)
    name, caption = f"hammer-polygon-{wheel}", f"Reciprocating share in wheel {wheel}"
    return locomotive.find_share(board, wheel, _add(board, names, cranks, cranks.couples, name, caption))


def _add_unbalanced(board: Board, engine: Engine, names: Names, results: Results) -> None:
    cranks = tables.unbalanced_cranks(board, engine, names)
    force = _add(board, names, cranks, cranks.forces, "unbalanced-force-polygon", "Unbalanced force polygon")
    find_force(board, results.force(r.TRACTIVE), force)
    if engine.is_quartered and r.PITCH not in board:
        return
    couple = _add(board, names, cranks, cranks.couples, "unbalanced-couple-polygon", "Unbalanced couple polygon")
    find_couple(board, results.swaying, couple)


def _add(board: Board, names: Names, cranks: tables.Cranks, column: Sides, name: str, caption: str) -> Quantity:
    """Draw the polygon of one column of a table, and read its resultant."""
    sides = []
    for cylinder, (length, angle) in zip(cranks.cylinders, column.each, strict=True):
        assert isinstance(angle, Quantity)
        sides.append(Side(cylinder, board[length], board[angle]))
    resultant = column.own(names.resultant)
    _read_resultant(_polygon(board, names.units, name, caption, sides, column.length, prime=column.prime), resultant)
    return resultant
