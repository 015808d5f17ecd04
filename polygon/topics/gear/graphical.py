"""The tooth force resolved twice, each time in the plane in which its angle is true."""

from __future__ import annotations

import math

from polygon.basics.notation import degrees, symbol
from polygon.basics.plane import heading
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Figure, Label, Stroke
from polygon.drafting.symbols import angle_arc, arc, arrow, pin
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE
from polygon.topics.gear.problem import Gear


def _resolve(
    board: Board, units: Units, view: str, names: str, known: Number, angle: Number, hypotenuse: bool = False
) -> tuple[Number, Number]:
    """A right-angled triangle of the forces `names`: base, upright, slant. Returns the two that were not known."""
    d = new_diagram(board, "force-polygon", view, FORCE, units.of(FORCE), 52)
    d.figure.task, labels = view, [symbol("F", name) for name in names]
    origin = d.start()
    d.step(
        f"{view}: lay off {labels[2 * hypotenuse]} = {d.amount(known)}, and complete the right-angled "
        f"triangle with the angle {degrees(float(angle))}."
    )
    if hypotenuse:
        top = d.lay_off(origin, known, angle)
        corner = d.foot(top, d.line(origin, 0.0))
    else:
        corner = d.lay_off(origin, known, 0.0)
        top = d.cross(d.line(origin, angle), d.line(corner, 90.0))
    sides = [(origin, corner), (corner, top), (origin, top)]
    for k, (tail, tip) in enumerate(sides):
        d.vector(
            tail,
            tip,
            f"F{names[k]}",
            f"{labels[k]} ({d.scale.unit.number(abs(tip.at - tail.at), 3)})",
            "heavy" if k == 2 * hypotenuse else "closing",
        )
    d.ink(*angle_arc(0, 0, float(angle), 14, degrees(float(angle))))
    return d.length(*sides[1]), d.length(*sides[0 if hypotenuse else 2])


def sketch(gear: Gear) -> Figure:
    figure = Figure("layout", "The pitch point, seen along the shaft", None, note="Not to scale")
    figure.add(
        arc(-16j, 16, pen="centre"),
        arc(24j, 24, 230, 80, "centre"),
        pin(-16j),
        Stroke((-24 * heading(gear.pressure_angle), 0), "dashed"),
    )
    for angle, name in ((180, "t"), (270, "r")):
        figure.add(*arrow(0, angle, symbol("F", name), length_mm=18 if name == "t" else 8, gap_mm=0))
    figure.add(Label(24j - 20j, "mating gear", toward=1j, small=True))
    return figure


def construct(gear: Gear, units: Units) -> Board:
    board, force, pressure = Board(), gear.tangential, gear.pressure_angle
    board.figures.append(sketch(gear))
    results: dict[str, Number] = {}
    if gear.type == "bevel":
        separating, results["normal"] = _resolve(board, units, "Square to the cone's side", "tsn", force, pressure)
        results["axial"], results["radial"] = _resolve(
            board, units, "In the plane of the shafts", "ras", separating, gear.angle, hypotenuse=True
        )
    elif gear.type == "worm":
        lean = math.degrees(math.atan(gear.friction / math.cos(math.radians(pressure))))
        board.step(
            f"Friction leans the force on the thread by the angle whose tangent is μ / cos φ, {degrees(lean, 2)}."
        )
        results["axial"], whole = _resolve(board, units, "On the pitch plane", "taq", force, 90 - gear.angle - lean)
        _, square = (
            _resolve(board, units, "Square to the thread, and along it", "pfq", whole, lean, hypotenuse=True)
            if lean
            else (0, whole)
        )
        results["radial"], results["normal"] = _resolve(board, units, "In the normal plane", "prn", square, pressure)
        results["efficiency"] = results["axial"] * (math.tan(math.radians(gear.angle)) / force)
    elif gear.type == "helical":
        results["axial"], square = _resolve(board, units, "On the pitch plane", "tap", force, gear.angle)
        results["radial"], results["normal"] = _resolve(board, units, "In the normal plane", "prn", square, pressure)
    else:
        results["radial"], results["normal"] = _resolve(
            board, units, "In the plane of the gear", "trn", force, pressure
        )
    board.report_all(results)
    return board
