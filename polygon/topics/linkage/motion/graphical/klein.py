"""Klein's construction: the velocity and acceleration diagrams of a slider-crank, drawn on the chain itself."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.notation import italic
from polygon.basics.plane import direction, dot
from polygon.drafting.diagram import Diagram, Point, sides_of
from polygon.drafting.marks import Disc, Label, Stroke
from polygon.drafting.symbols import arc
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.graphical.readings import read, with_sense
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import engine_of
from polygon.working.quantities import Quantity


def construct_klein(space: Space) -> Diagram:
    driver = space.chain.driver
    klein = _Klein(space)
    if not driver.speed or driver.acceleration:
        raise CaseError("Klein's construction needs a crank at a steady speed; give one, or remove it", "show")
    klein.velocity_triangle()
    klein.common_chord()
    klein.acceleration_quadrilateral()
    return klein.diagram


class _Klein:
    """The shaft is O, the crank pin C and the piston P, whatever the case calls them."""

    def __init__(self, space: Space) -> None:
        chain = space.chain
        self.board, self.working = space.board, space.working
        rod, slider = engine_of(chain, "show")
        self.rod, self.guide, self.omega = rod.body, space.guides[slider], r.omega(chain.driver.body)
        self.length = self.working.distance(rod.body, rod.pivot, slider.point)
        taken = {*chain.carriers, *chain.coincident.values()}
        self.names = {"O": chain.shaft, "C": rod.pivot, "P": slider.point}
        self.points = {letter: space.points[name] for letter, name in self.names.items()}
        self.names |= {letter: f"{letter}′" if letter in taken else letter for letter in "KLMNQ"}
        scale = replace(space.diagram.scale, key="klein", least_mm=110)
        self.diagram = Diagram(self.board, "klein", "Klein's construction", scale)

    def _said(self, letters: str) -> str:
        return "".join(self.names[letter] for letter in letters)

    def _mark(self, letter: str, point: Point) -> Point:
        self.points[letter] = point
        self.diagram.ink(Disc(point.at, 0.45, "ink"), Label(point.at, self.names[letter], clear_mm=0.5, letter=True))
        return point

    def _read(self, letters: str) -> Quantity:
        start, end = (self.names[letter] for letter in letters)
        length = self.working.sized(r.distance(start, end).but(name=f"klein.{letters}"))
        read(self.diagram, length, self.diagram.length(*(self.points[letter] for letter in letters)))
        return length

    def velocity_triangle(self) -> None:
        d, said = self.diagram, self._said
        o, c, p = (self.points[letter] for letter in "OCP")
        d.step(
            f"For Klein's construction, produce the rod to cut the line through {said('O')} square to the stroke "
            f"at {said('M')}. Then {said('OCM')} is the velocity diagram, turned through 90°."
        )
        self.axis = d.join(c, p, "thin")
        m = self._mark("M", d.cross(self.axis, d.perpendicular(o, self.guide)))
        d.vector(o, m, "velocity", pen="medium")
        om, self.radius = self._read("OM"), self._read("CM")

        swaps = {r.OMEGA: self.working.unsigned(self.omega), r.RADIUS: om}
        self.working.find(r.by_klein(r.velocity(self.names["P"])), r.SWEPT_VELOCITY, swaps)
        cm = with_sense(self.board, self.radius, dot(self.axis.way, m.at - c.at))
        swaps = {r.OTHER_OMEGA: self.omega, r.RADIUS: cm, r.LENGTH: self.length}
        self.working.find(r.by_klein(r.omega(self.rod)), r.SHARED_VELOCITY, swaps)

    def common_chord(self) -> None:
        d, said, axis = self.diagram, self._said, self.axis
        o, c, p = (self.points[letter] for letter in "OCP")
        radius, length = self.board[self.radius], self.board[self.length]
        d.step(f"Draw the circle about {said('C')} through {said('M')}, and the circle on the rod as diameter.")
        small = d.swing(c, radius, "none")
        large = d.swing(d.step_along(c, axis, length / 2), length / 2, "none")
        span = min(40 + 4 * math.degrees(math.asin(min(small.radius / float(length), 1))), 360)
        d.ink(arc(small.origin, small.radius), arc(large.origin, large.radius, direction(c.at - p.at) - span / 2, span))
        if len(sides_of(small, large)) == 2:
            k, l = self._mark("K", d.cross(small, large, 1)), self._mark("L", d.cross(small, large, -1))  # noqa: E741
            self.board.remark(f"Their common chord {said('KL')} cuts the rod at {said('Q')}")
            d.ink(Stroke((k.at, l.at)))
            q = d.foot(k, axis)
        else:
            self.board.remark(
                f"They have no common chord, so mark {said('CQ')} = {said('CM')}² ÷ {said('CP')}. "
                f"The line square to the rod at {said('Q')} stands for it,"
            )
            q = d.step_along(c, axis, radius * radius / length)
        chord = d.perpendicular(self._mark("Q", q), axis)
        self._mark("N", d.cross(chord, d.parallel(o, self.guide)))
        self.board.remark(f"and meets the line through {said('O')} along the stroke at {said('N')}.")

    def acceleration_quadrilateral(self) -> None:
        d, said, omega = self.diagram, self._said, italic("ω")
        o, c, q, n = (self.points[letter] for letter in "OCQN")
        d.step(f"{said('OCQN')} is the acceleration diagram.")
        d.ink(Stroke((o.at, c.at, q.at, n.at), "medium", "shade"))
        d.vector(n, o, "acceleration", pen="medium")
        d.figure.note = (
            f"Piston: {italic('v')} = {omega}·{said('OM')}, {italic('a')} = {omega}²·{said('NO')}. "
            f"Rod: radial {omega}²·{said('CQ')}, tangential {omega}²·{said('QN')}."
        )
        no, qn = self._read("NO"), self._read("QN")

        swaps = {r.OMEGA: self.omega, r.RADIUS: no}
        self.working.find(r.by_klein(r.acceleration(self.names["P"])), r.RADIAL_BY_OMEGA, swaps)
        qn = with_sense(self.board, qn, dot(1j * self.axis.way, q.at - n.at))
        swaps = {r.OMEGA: self.omega, r.RADIUS: qn, r.LENGTH: self.length}
        self.working.find(r.by_klein(r.alpha(self.rod)), r.KLEIN_ALPHA, swaps)
