"""Klein's construction: the velocity and acceleration diagrams of a slider-crank, drawn on the chain itself."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic
from polygon.basics.plane import direction
from polygon.drafting.diagram import Diagram, Point, sides_of
from polygon.drafting.marks import Disc, Label, Stroke
from polygon.drafting.symbols import arc
from polygon.reading.units import ACCELERATION, VELOCITY
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import engine_of


def construct_klein(space: Space) -> Diagram:
    chain, board, units = space.chain, space.board, space.units
    rod, slider = engine_of(chain, "show")
    omega = chain.driver.speed
    if not omega or chain.driver.acceleration:
        raise CaseError("Klein's construction needs a crank at a steady speed; give one, or remove it", "show")
    shaft, pin, piston = chain.pivot_of(chain.driver.body) or "", rod.pivot, slider.point
    k, l, m, n, q = (name + "′" * (name in chain.carriers) for name in "KLMNQ")  # noqa: E741
    d = Diagram(board, "klein", "Klein's construction", replace(space.diagram.scale, key="klein", least_mm=110))
    o, c, p = (space.points[name] for name in (shaft, pin, piston))
    length, guide = abs(rod.body.points[piston] - rod.body.points[pin]), space.guides[slider]

    def mark(point: Point, name: str) -> Point:
        d.ink(Disc(point.at, 0.45, "ink"), Label(point.at, name, clear_mm=0.5, letter=True))
        return point

    d.step(f"Produce the rod to cut the line through {shaft} square to the stroke at {m}.")
    axis, upright = d.join(c, p, "thin"), d.perpendicular(o, guide)
    at_m = mark(d.cross(axis, upright), m)
    velocity = board.report("klein.velocity", d.length(o, at_m) * abs(omega))
    board.report("klein.omega", d.along(c, at_m, axis) * (omega / length))
    d.vector(o, at_m, "velocity", pen="medium")
    board.remark(
        f"{shaft}{pin}{m} is the velocity diagram, turned through 90°: the piston's velocity is "
        f"{italic('ω')} × {shaft}{m} = {units.show(float(velocity), VELOCITY)}."
    )

    d.step(f"Draw the circle about {pin} through {m}, and the circle on the rod as diameter.")
    radius = d.length(c, at_m)
    small, large = d.swing(c, radius, "none"), d.swing(d.step_along(c, axis, length / 2), length / 2, "none")
    span = min(40 + 4 * math.degrees(math.asin(min(small.radius / length, 1))), 360)
    d.ink(arc(small.origin, small.radius), arc(large.origin, large.radius, direction(c.at - p.at) - span / 2, span))
    if len(sides_of(small, large)) == 2:
        ends = [mark(d.cross(small, large, side), name) for side, name in ((1, k), (-1, l))]
        board.remark(f"Their common chord {k}{l} cuts the rod at {q}")
        d.ink(Stroke((ends[0].at, ends[1].at)))
        at_q = d.foot(ends[0], axis)
    else:
        board.remark(
            f"They have no common chord, so mark {pin}{q} = {pin}{m}² ÷ {pin}{piston}. "
            f"The line square to the rod at {q} stands for it,"
        )
        at_q = d.step_along(c, axis, radius * radius / length)
    mark(at_q, q)
    chord = d.perpendicular(at_q, axis)
    at_n = mark(d.cross(chord, d.parallel(o, guide)), n)
    board.remark(f"and meets the line through {shaft} along the stroke at {n}.")

    acceleration = board.report("klein.acceleration", d.length(o, at_n) * omega**2)
    board.report("klein.alpha", d.along(at_q, at_n, chord) * (omega**2 / -length))
    d.step(
        f"{shaft}{pin}{q}{n} is the acceleration diagram: the piston's acceleration is "
        f"{italic('ω')}² × {n}{shaft} = {units.show(float(acceleration), ACCELERATION)}."
    )
    d.ink(Stroke((o.at, c.at, at_q.at, at_n.at), "medium", "shade"))
    d.vector(at_n, o, "acceleration", pen="medium")
    d.figure.note = (
        f"Piston: {italic('v')} = {italic('ω')}·{shaft}{m}, {italic('a')} = {italic('ω')}²·{n}{shaft}. "
        f"Rod: radial {italic('ω')}²·{pin}{q}, tangential {italic('ω')}²·{q}{n}."
    )
    return d
