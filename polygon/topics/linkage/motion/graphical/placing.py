"""Placing a chain where something is at a limit, with ruler and compass, and with no crank angle to start from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from polygon.basics.notation import END, SUBSCRIPT
from polygon.basics.plane import cross, direction, dot, heading
from polygon.drafting.board import Value
from polygon.drafting.diagram import Circle, Diagram, Line, Point, sides_of
from polygon.topics.linkage.chain import Arm, Body, Chain, Dyad, Meet, Output, Slider, Stage, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.arithmetic import Working

Sides = Mapping[Dyad, int]  # the assembly: which of its two crossings each joint takes


class UnreachableError(Exception):
    """The arcs do not meet, or meet only in the other assembly."""


def numbered(point: str, number: int) -> str:
    """A point's letter in one of two positions, as B₁. One that has a figure already takes primes."""
    if point[-1].isdigit():
        return r.primed(point) + "′" * number
    return f"{r.primed(point)}{SUBSCRIPT}{number}{END}"


@dataclass
class Position:
    number: int
    points: dict[str, Point] = field(default_factory=dict)  # the moving points that are marked
    axes: dict[Body, Line] = field(default_factory=dict)  # along each link's own x axis
    blocks: dict[Slider, complex] = field(default_factory=dict)  # the way that each lies

    def letter(self, point: str) -> str:
        return numbered(point, self.number) if point in self.points else r.primed(point)

    def place_of(self, output: Output) -> float:
        """As the eye sees it: how far along its guide, or in which direction."""
        if isinstance(output, Slider):
            return dot(output.way, self.points[output.point].at)
        return direction(self.axes[output].way)


class Placer:
    """Each method draws within the present step, and says what it does."""

    def __init__(self, diagram: Diagram, chain: Chain, sides: Sides) -> None:
        self.diagram, self.board, self.chain, self.sides = diagram, diagram.board, chain, sides
        self.working = Working(diagram.board, chain)
        self.crank, self.shaft = chain.driver.body, chain.shaft
        self.fixed = {self.shaft: diagram.start(chain.frame.points[self.shaft])}
        self.guides: dict[Slider, Line] = {}

    # What stands still

    def begin(self, pin: str) -> None:
        d, throw = self.diagram, self.length(self.crank, self.shaft, pin)
        d.figure.start = self.fixed[self.shaft].at, self.shaft
        self.board.remark(
            f"Mark the fixed points, and about {self.shaft} draw the circle of {pin}, of radius {d.amount(throw)}."
        )

    def point(self, position: Position, name: str) -> Point:
        if name not in self.chain.frame.points:
            return position.points[name]
        if name not in self.fixed:
            at = self.chain.frame.points[name]
            self.fixed[name] = self.diagram.plot(at.real, at.imag)
        return self.fixed[name]

    def guide(self, slider: Slider) -> Line:
        if slider not in self.guides:
            d, marked = self.diagram, [point for point in self.fixed.values() if point.at == slider.origin]
            through = marked[0] if marked else d.plot(slider.origin.real, slider.origin.imag)
            self.guides[slider] = d.line(through, direction(slider.way), "none")
        return self.guides[slider]

    def length(self, link: Body, start: str, end: str) -> Value:
        length: Value = self.board[self.working.distance(link, start, end)]
        return length

    # Links

    def _turned(self, through: Point, line: Line, angle: float) -> Line:
        """A line along one that is drawn already needs no protractor."""
        way = heading(angle)
        if abs(way.imag) > 1e-12:
            return self.diagram.parallel(through, line, "none", angle)
        index = self.board.record(lambda at, along: (at, along[1] * way.real), (through, line))
        return Line(self.board, index, len(self.board.steps), "none")

    def _join(self, position: Position, link: Body, start: str, end: str) -> None:
        first, second = self.point(position, start), self.point(position, end)
        corner = direction(link.points[end] - link.points[start])
        position.axes[link] = self._turned(first, self.diagram.join(first, second), -corner)

    def _on_link(self, position: Position, link: Body, local: complex) -> Point:
        """Of a link that turns on the frame."""
        pivot = self.chain.pivot_of(link) or ""
        start, arm = self.point(position, pivot), local - link.points[pivot]
        if not arm:
            return start
        return self.diagram.step_along(start, self._turned(start, position.axes[link], direction(arm)), abs(arm))

    def mark(self, position: Position, link: Body, name: str) -> Point:
        if name not in position.points:
            position.points[name] = self._on_link(position, link, link.points[name])
        return position.points[name]

    def mark_end(self, position: Position, arm: Arm) -> None:
        """The far end of a lever that turns about its other end."""
        lever, end = arm.body, arm.body.other_end(arm.pivot)
        if arm.pivot not in lever.ends:
            return
        self.mark(position, lever, end)
        if not lever.loose_end:
            self.board.remark(f"{position.letter(end)} is {self.diagram.amount(lever.length)} from {arm.pivot}.")

    def set_crank(self, position: Position, pin: str, line: Line, sign: int) -> None:
        """With its pin along a line through the shaft, or against it."""
        throw = self.length(self.crank, self.shaft, pin)
        position.points[pin] = self.diagram.step_along(self.fixed[self.shaft], line, throw if sign > 0 else -throw)
        self._join(position, self.crank, self.shaft, pin)

    # Joints

    def _path(self, position: Position, locus: Arm | Slider, joint: str) -> tuple[Circle | Line, str]:
        if isinstance(locus, Slider):
            return self.guide(locus), "the line of stroke"
        radius = self.length(locus.body, locus.pivot, joint)
        words = f"an arc of {self.diagram.amount(radius)} about {position.letter(locus.pivot)}"
        return self.diagram.swing(self.point(position, locus.pivot), radius), words

    def _cross(self, first: Circle | Line, second: Circle | Line, side: int) -> Point:
        if side not in sides_of(first, second):
            raise UnreachableError
        return self.diagram.cross(first, second, side)

    def _finish(self, position: Position, meet: Meet) -> None:
        """With its joint marked, draw a pair of links, provided that they stand as the chain is assembled."""
        arm, other = meet.loci
        assert isinstance(arm, Arm)
        start = self.point(position, arm.pivot).at
        towards = position.points[meet.joint].at - start
        if isinstance(other, Arm):
            lead = cross(self.point(position, other.pivot).at - start, towards)
        else:
            lead = dot(other.way, towards)
        if lead * self.sides[meet] <= 0:
            raise UnreachableError
        for locus in meet.loci:
            if isinstance(locus, Slider):
                position.blocks[locus] = locus.way
            elif locus.body not in position.axes:
                self._join(position, locus.body, locus.pivot, meet.joint)

    def drive(self, position: Position, stage: Stage) -> None:
        """From the position of a stage's driving link, to that of its output."""
        joint = stage.meet.joint
        self.mark(position, stage.link, stage.rod.pivot)
        (first, one), (second, other) = (self._path(position, locus, joint) for locus in stage.meet.loci)
        position.points[joint] = self._cross(first, second, self.sides[stage.meet])
        self.board.remark(f"{position.letter(joint)} lies where {one} cuts {other}.")
        self._finish(position, stage.meet)

    # The ends of a stroke or a swing

    def in_line(self, position: Position, stage: Stage, is_folded: bool, side: int) -> None:
        """A stage's output is at rest when its rod is in line with the link that drives it."""
        d, link, pin, joint = self.diagram, stage.link, stage.rod.pivot, stage.meet.joint
        throw = self.working.distance(link, stage.pivot, pin)
        rod = self.working.distance(stage.rod.body, pin, joint)
        shorter, longer = sorted((throw, rod), key=lambda length: float(self.board[length]))
        output = stage.path.body if isinstance(stage.path, Arm) else stage.path
        wanted, relation = (s.NEAR, r.FOLDED) if is_folded else (s.FAR, r.STRETCHED)
        self.board.remark(
            f"In position {position.number}, {stage.pivot}{pin} and {pin}{joint} are "
            f"{'folded into one line' if is_folded else 'stretched out in line'}."
        )
        reach = self.working.find(s.of_output(wanted, output), relation, {r.LENGTH: longer, r.RADIUS: shorter})

        pivot = self.point(position, stage.pivot)
        path, words = self._path(position, stage.path, joint)
        position.points[joint] = self._cross(d.swing(pivot, self.board[reach]), path, side)
        along = -self.board[throw] if is_folded and longer == rod else self.board[throw]
        position.points[pin] = d.step_along(pivot, d.join(pivot, position.points[joint]), along)
        self.board.remark(
            f"An arc of {d.amount(self.board[reach])} about {stage.pivot} cuts {words} at {position.letter(joint)}. "
            f"Mark {position.letter(pin)} on the line through {stage.pivot} and {position.letter(joint)}."
        )
        self._join(position, link, stage.pivot, pin)
        self._finish(position, stage.meet)

    def tangent(self, position: Position, dyad: Swivel, side: int) -> None:
        """A slotted lever is at rest when its slot touches the circle of the crank pin."""
        d, lever, pin = self.diagram, dyad.arm.body, dyad.slider.point
        pivot, shaft = self.point(position, dyad.arm.pivot), self.fixed[self.shaft]
        throw = self.length(self.crank, self.shaft, pin)
        slot = d.tangent(pivot, dyad.side * dyad.offset, shaft, throw if side > 0 else -throw)
        position.points[pin] = d.foot(shaft, slot)
        position.axes[lever] = self._turned(pivot, slot, -direction(dyad.side * dyad.slider.way))
        position.blocks[dyad.slider] = slot.way
        self._join(position, self.crank, self.shaft, pin)
        self.board.remark(
            f"In position {position.number}, draw the slot of {lever.name} to touch that circle. "
            f"The perpendicular from {self.shaft} meets it at {position.letter(pin)}."
        )

    def square_to_centres(self, position: Position, dyad: Swivel, side: int) -> None:
        """Where the slotted link of a Whitworth mechanism lies along the usual line of stroke."""
        d, link, pivot = self.diagram, dyad.arm.body, self.point(position, dyad.arm.pivot)
        position.axes[link] = d.parallel(pivot, d.join(self.fixed[self.shaft], pivot), "none", 90.0 * side)
        self.board.remark(f"In position {position.number}, draw {link.name} square to the line of centres.")
        self.back_along_slot(position, dyad, dyad.side)

    def square_to_slot(self, position: Position, dyad: Yoke, side: int) -> None:
        """A yoke is at rest when the crank is square to its slot."""
        d, track, slider = self.diagram, dyad.track, dyad.slider
        angle = direction(track.way * slider.way)
        self.set_crank(position, slider.point, d.line(self.fixed[self.shaft], angle + 90, "none"), side)
        start = position.points[slider.point]
        if slider.origin:
            start = d.lay_off(start, abs(slider.origin), direction(-track.way * slider.origin))
        position.points[track.point] = d.cross(d.line(start, angle), self.guide(track))
        position.blocks[slider] = heading(angle)
        self.board.remark(
            f"In position {position.number}, draw {self.shaft}{position.letter(slider.point)} square to the slot, "
            f"which then puts the yoke at {position.letter(track.point)}."
        )

    # Back from a link to the crank that drives it

    def back_along_slot(self, position: Position, dyad: Swivel, side: int) -> None:
        d, link, slider = self.diagram, dyad.arm.body, dyad.slider
        slot = self._turned(self._on_link(position, link, slider.origin), position.axes[link], direction(slider.way))
        circle = d.swing(self.fixed[self.shaft], self.length(self.crank, self.shaft, slider.point), "none")
        position.points[slider.point] = pin = self._cross(slot, circle, side)
        if dyad.side * dot(slot.way, pin.at - self.point(position, dyad.arm.pivot).at) <= 0:
            raise UnreachableError
        position.blocks[slider] = slot.way
        self._join(position, self.crank, self.shaft, slider.point)
        self.board.remark(f"The slot of {link.name} cuts the circle of the crank at {position.letter(slider.point)}.")

    def back_along_rod(self, position: Position, stage: Stage, side: int) -> None:
        d, pin, joint = self.diagram, stage.rod.pivot, stage.meet.joint
        assert isinstance(stage.path, Arm)
        rod = self.length(stage.rod.body, pin, joint)
        circle = d.swing(self.fixed[self.shaft], self.length(self.crank, self.shaft, pin), "none")
        position.points[pin] = self._cross(d.swing(self.mark(position, stage.path.body, joint), rod), circle, side)
        self._join(position, self.crank, self.shaft, pin)
        self._finish(position, stage.meet)
        self.board.remark(
            f"An arc of {d.amount(rod)} about {position.letter(joint)} cuts the circle of the crank "
            f"at {position.letter(pin)}."
        )
