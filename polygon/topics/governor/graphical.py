"""Governors by drawing: the space diagram, and the equilibrium of the sleeve and of one ball."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from polygon.basics.notation import italic, symbol
from polygon.basics.plane import direction
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram, Point, new_diagram
from polygon.drafting.graphs import Axis, Graph
from polygon.drafting.marks import Disc, Figure, Label, Mark, Spot, Stroke
from polygon.drafting.polygons import Side
from polygon.drafting.symbols import arrow, box, dimension, pin, pivot, produced
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH, SPEED
from polygon.topics.governor.problem import Governor
from polygon.topics.governor.summary import over_the_range, radius_for, speeds_at
from polygon.topics.statics import Force, closed_polygon, meet_near, moment_about, named_side

_WHERE = {"low.": " at the least radius", "high.": " at the greatest radius", "": ""}


@dataclass
class Stance:
    """One position, measured."""

    radius: Number
    own: Number  # the controlling force for the ball's weight alone
    gain: Number  # and what it gains for each newton on the sleeve
    mr: Number
    sleeve_level: Number
    height: Number = 0.0
    force: Number | None = None  # the whole controlling force, where a polygon gives it


def _space(board: Board, units: Units, name: str) -> Diagram:
    d = new_diagram(board, "space", f"Space diagram{_WHERE[name]}", LENGTH, units.of(LENGTH), 62)
    d.figure.task = d.figure.caption
    return d


def _ball(d: Diagram, ball: Point) -> None:
    d.ink(
        Disc(ball.at, 2.6, "shade"),
        *arrow(ball.at, 0, italic("F"), gap_mm=2.6, length_mm=9),
        *arrow(ball.at, 270, italic("mg"), gap_mm=2.6, length_mm=9),
    )


def _stand_arms(g: Governor, units: Units, board: Board, name: str, radius: float, load: Number) -> Stance:
    d, unit = _space(board, units, name), units.of(FORCE)
    d.step(
        f"Swing the arm, {d.amount(g.arm)}, to the radius {d.amount(radius)} at B; and from B swing the link, "
        f"{d.amount(g.link)}, to the sleeve at C."
    )
    origin = d.start()
    axis, top = d.line(origin, 270.0, "none"), d.plot(g.arm_offset, 0.0)
    joint = d.cross(d.line(d.plot(radius, 0.0), 270.0, "none"), d.swing(top, g.arm, "none"), 1)
    foot = d.cross(d.line(d.plot(g.link_offset, 0.0), 270.0, "none"), d.swing(joint, g.link, "none"), 1)
    arm, link, level = d.join(top, joint), d.join(foot, joint), d.line(foot, 0.0, "none")
    apex, ball = d.cross(arm, axis), joint
    if g.extension:
        with board.trial():
            lowest = _link_angle(g, d, g.radii[0]) if g.rigid else 0.0
        ball = d.lay_off(joint, g.extension, link.angle - lowest + 90 if g.rigid else 90.0)
    height, seat = d.along(apex, joint, axis), complex(0, foot.at.imag)
    d.ink(
        *(
            produced(max(0j, apex.at, key=lambda z: z.imag), seat, "centre", 7),
            Stroke((0, top.at), "heavy"),
            Stroke((seat, foot.at), "heavy"),
        ),
        *(
            Stroke((top.at, joint.at, foot.at), "link"),
            Stroke((joint.at, ball.at), "link"),
            Stroke((apex.at, top.at), "dashed"),
        ),
        *(
            box(seat, 1j, 5, 6),
            pin(top.at),
            pin(foot.at),
            pin(joint.at),
            *arrow(Spot(seat, -1.5j), 270, f"{italic('S')}/2", length_mm=8),
        ),
        *(
            Label(at.at, letter, clear_mm=2.8, toward=way)
            for at, letter, way in ((top, "A", 1 + 1j), (joint, "B", 1 + 1j), (foot, "C", 1 - 1j))
        ),
        *dimension(apex.at, complex(0, joint.at.imag), -7, f"{italic('h')} = {d.scale.unit.number(float(height), 3)}"),
        *dimension(complex(0, ball.at.imag), ball.at, 0, f"{italic('r')} = {d.scale.unit.number(ball.at.real, 3)}"),
    )
    _ball(d, ball)
    d.step(
        "The arm produced meets the level through C at I, the instantaneous centre of the link. Take moments about it."
    )
    centre = d.cross(arm, level)
    if meet_near(arm, level, joint.at, 2 * g.arm):
        d.ink(
            Stroke((joint.at, centre.at, foot.at), "dashed"),
            Disc(centre.at, 0.6, "ink"),
            Label(centre.at, "I", clear_mm=0.6),
        )
    up = -d.along(centre, ball, axis)
    ball_arm, joint_arm, sleeve_arm = (d.along(point, centre, level) for point in (ball, joint, foot))
    own = (ball_arm * g.ball + joint_arm * (g.arm_mass / 2)) * g.gravity / up
    ball_radius = d.offset(ball, axis)
    spread = (d.offset(joint, axis) / 3 + g.arm_offset / 6) * g.arm_mass * -d.along(centre, joint, axis) / up
    stance = Stance(
        ball_radius, own, sleeve_arm / up / 2, ball_radius * g.ball + spread, d.along(origin, foot, axis), height
    )
    board.remark(
        f"The arms of {italic('F')}, of the ball's weight and of the sleeve's are {d.amount(up)}, "
        f"{d.amount(ball_arm)} and {d.amount(sleeve_arm)}."
    )
    if float(load) < 0:
        return stance
    weight, sides = (
        named_side("W", "", (g.ball + g.arm_mass / 2) * g.gravity, 270.0),
        [named_side("S", "/2", load / 2, 270.0)],
    )
    sides[0].label = f"{italic('S')}/2"
    tension, outward = named_side("T", "1", None, arm.angle + 180), named_side("F", "", None, 0.0)
    if g.extension:  # the link is not a two-force member, so F comes from the moments
        outward.length = own + stance.gain * load
        closed_polygon(
            board,
            f"Ball, link and sleeve{_WHERE[name]}",
            unit,
            [weight, *sides, outward],
            [tension, named_side("N", "", None, 0.0)],
        )
        return stance
    if float(load):
        closing = [named_side("T", "2", None, link.angle), named_side("N", "", None, 180.0)]
        pull = closed_polygon(board, f"Sleeve{_WHERE[name]}", unit, sides, closing)[0]
        _free_body(board, name, "half the sleeve", [*sides, *closing], box(0, 1j, 5, 6))
        sides = [named_side("T", "2", pull, link.angle + 180)]
    stance.force = closed_polygon(board, f"Ball{_WHERE[name]}", unit, [weight, *sides], [outward, tension])[0]
    _free_body(board, name, "the ball", [weight, *sides, outward, tension], Disc(0, 2.6, "shade"))
    return stance


def _free_body(board: Board, position: str, what: str, sides: Sequence[Side], body: Mark) -> None:
    if position != "high.":  # the same forces act in both positions
        figure = Figure("free-body", f"Free body of {what}", None)
        arrows = (arrow(0, float(s.angle or 0) + 180 * (float(s.length or 0) < 0), s.label, gap_mm=2.6) for s in sides)
        figure.add(body, *(mark for marks in arrows for mark in marks), step=len(board.steps))
        board.figures.insert(-1, figure)


def _link_angle(g: Governor, d: Diagram, radius: float) -> float:
    joint = d.start(radius)
    foot = d.cross(d.line(d.start(g.link_offset), 270.0, "none"), d.swing(joint, g.link, "none"), 1)
    return direction(joint.at - foot.at)


def _rehearsed(g: Governor, units: Units, board: Board, radius: float) -> tuple[float, float, float, float]:
    """On scrap paper: the ball's radius, its own controlling force, the gain, and m·r."""
    with board.trial():
        stance = _stand_arms(g, units, board, "", radius, -1.0)
        return float(stance.radius), float(stance.own), float(stance.gain), float(stance.mr)


def _with_arms(g: Governor, units: Units, board: Board) -> dict[str, Number]:
    values: dict[str, Number] = {}
    load, levels = (g.sleeve or 0) * g.gravity, []
    if g.sleeve is None:
        _, own, gain, mr = _rehearsed(g, units, board, g.radii[0])
        load = (mr * g.speeds[0] ** 2 - own) / gain - g.drag(0)

    def speed_at(drag: float, radius: float) -> float:
        _, own, gain, mr = _rehearsed(g, units, board, radius)
        return float((max(own + gain * (load + drag), 0) / mr) ** 0.5)

    for k, name in enumerate(g.names):
        radius = g.radii[k] if g.radii else radius_for(g, partial(speed_at, g.drag(k)), g.speeds[k])
        if not g.radii:
            board.step(
                f"Try radii until the construction gives {units.show(g.speeds[k], SPEED)}; the last trial is drawn."
            )
        stance = _stand_arms(g, units, board, name, radius, load)
        force = stance.own + stance.gain * load if stance.force is None else stance.force
        values |= speeds_at(g, k, force, stance.gain, stance.mr) | {
            f"{name}radius": stance.radius,
            f"{name}height": stance.height,
        }
        board.step(
            f"{italic('F')} = {italic('m ω')}²{italic('r')} = {units.show(float(force), FORCE)} gives the speed{_WHERE[name]}."
        )
        if g.sleeve is None and not k:
            values["sleeve"] = ((stance.mr * g.speeds[0] ** 2 - stance.own) / stance.gain - g.drag(0)) / g.gravity
        if not g.radii:  # a drawing that misses the speed would have been made again, that much further out
            step = 1e-5 * g.arm
            miss = (g.speeds[k] - values[f"{name}speed"]) * (step / (speed_at(g.drag(k), radius + step) - g.speeds[k]))
            values[f"{name}radius"] = stance.radius + miss
            values[f"{name}height"] = stance.height * (g.speeds[k] / values[f"{name}speed"]) ** -2
        levels.append(stance.sleeve_level)
    low, high = (
        (g.radii[0], g.radii[-1])
        if len(g.radii) == 2
        else (float(values[f"{g.names[0]}radius"]), float(values[f"{g.names[-1]}radius"]))
    )
    low, high = max(0.8 * low, g.reach[0]), min(1.05 * high, (high + g.reach[1]) / 2)
    curve = [_rehearsed(g, units, board, low + (high - low) * k / 12) for k in range(13)]
    _controlling_force(g, units, board, [(r, own + gain * load, gain) for r, own, gain, _ in curve], values)
    return values | ({"lift": levels[0] - levels[1]} if len(levels) == 2 else {})


def _hartnell(g: Governor, units: Units, board: Board) -> dict[str, Number]:
    values: dict[str, Number] = {}
    levels, curve, unit = [], [], units.of(FORCE)
    for k, (name, radius) in enumerate(zip(g.names, g.radii, strict=True)):
        d = _space(board, units, name)
        d.step(f"Draw the bell crank with its ball at the radius {d.amount(radius)}, and take moments about its pivot.")
        fulcrum = d.plot(g.arm_offset, 0.0)
        ball = d.cross(d.line(d.plot(radius, 0.0), 90.0, "none"), d.swing(fulcrum, g.arm, "none"), 1)
        roller = d.step_along(fulcrum, d.perpendicular(fulcrum, d.join(fulcrum, ball), "none"), g.link)
        d.ink(
            produced(0, 1j * g.arm, "centre"),
            Stroke((ball.at, fulcrum.at, roller.at), "link"),
            *pivot(fulcrum.at),
            pin(fulcrum.at),
            Disc(roller.at, 1.5),
        )
        d.ink(
            *arrow(roller.at, 270, f"{italic('S')}/2", push=True, gap_mm=1.5),
            *dimension(1j * ball.at.imag, ball.at, 5, f"{italic('r')} = {d.scale.unit.number(radius)}"),
        )
        _ball(d, ball)
        up = -moment_about(d, fulcrum, Force("F", "", 1.0, 0.0, ball), f"{italic('a')} = {{}}")[0]
        across = moment_about(d, fulcrum, Force("S", "", 1.0, 270.0, roller), f"{italic('b')} = {{}}")[0]
        gain, weight = across / up / 2, g.ball * g.gravity * g.obliquity
        own = gain * ((g.sleeve or 0) * g.gravity) + d.offset(fulcrum, d.line(ball, 270.0, "none")) * weight / up
        levels.append(d.offset(roller, d.line(fulcrum, 0.0, "none")))
        if k < len(g.speeds):
            spring: Number = (g.ball * radius * g.speeds[k] ** 2 - own) / gain - g.drag(k)
        else:
            spring = values["low.spring"] + (levels[1] - levels[0]) * (g.stiffness or 0) if k else g.spring or 0.0
        force = own + gain * spring
        values |= {f"{name}spring": spring} | speeds_at(g, k, force, gain, g.ball * radius)
        board.remark(
            f"The spring's force is {units.show(float(spring), FORCE)} when {italic('F')} is {units.show(float(force), FORCE)}."
        )
        known = [
            named_side("F", "", force, 0.0),
            named_side("W", "", weight, 270.0),
            named_side("S", "", (spring + (g.sleeve or 0) * g.gravity) / 2, 270.0),
        ]
        known[2].label = f"{italic('S')}/2"
        closed_polygon(board, f"Bell crank{_WHERE[name]}", unit, known, [named_side("R")])
        curve.append((radius, float(force), float(gain)))
    if len(levels) == 2:
        values["lift"] = levels[1] - levels[0]
        values["stiffness"] = (values["high.spring"] - values["low.spring"]) / values["lift"]
        if float(values["stiffness"]) > 0:
            values["compression"] = values["low.spring"] / values["stiffness"]
        _controlling_force(
            g, units, board, curve, values | {f"{name}radius": r for name, r in zip(g.names, g.radii, strict=True)}
        )
    return values


def _controlling_force(
    g: Governor, units: Units, board: Board, curve: list[tuple[float, float, float]], values: dict[str, Number]
) -> None:
    radii, forces, gains = zip(*curve, strict=True)
    top = max(force + gain * g.friction for _, force, gain in curve)
    axes = (
        Axis("Radius", LENGTH, units.of(LENGTH), 0, max(radii), 70),
        Axis(symbol("F"), FORCE, units.of(FORCE), 0, top, 50),
    )
    graph = Graph(board, "controlling-force", "Controlling force", *axes)
    graph.step("Plot the controlling force against the radius. A line from the origin is one of constant speed.")
    graph.curve(radii, forces)
    for sign in (1, -1) if g.friction else ():
        graph.curve(
            radii, [force + sign * g.friction * gain for force, gain in zip(forces, gains, strict=True)], "dashed"
        )
    for name in g.names:
        at = graph.at(float(values[f"{name}radius"]), float(values[f"{name}force"]))
        words = SPEED.spellings["rpm"].show(float(values[f"{name}steady_speed"]), 3)
        graph.ink(Stroke((0, at)), Disc(at, 0.6, "ink"), Label(at, words, toward=-1 + 1j, clear_mm=0.6, small=True))


def construct(governor: Governor, units: Units) -> Board:
    board = Board()
    values = (_hartnell if governor.type == "hartnell" else _with_arms)(governor, units, board)
    board.report_all(values | over_the_range(values))
    return board
