"""The joints of a chain under one loading: their friction, and the forces found at them so far."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from polygon.basics.notation import bold, listing, symbol
from polygon.basics.plane import dot
from polygon.drafting.board import Number, magnitude
from polygon.drafting.diagram import Diagram, Point
from polygon.drafting.marks import Scale
from polygon.drafting.polygons import Polygon, Side
from polygon.reading.units import ANGLE, COUPLE, FORCE, LENGTH, Dimension
from polygon.topics.linkage.chain import Arm, Body, Slider
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.loading import KnownCouple, KnownForce, Part
from polygon.topics.linkage.forces.results import sized
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.graphical.images import Velocities
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.statics import Force
from polygon.working.expressions import degrees
from polygon.working.quantities import Quantity

Forces = Mapping[tuple[Body, Body], complex]  # by one body, on another

_STILL = 1e-9


@dataclass(frozen=True)
class Joint:
    """A pin or a slide, as the body `on` meets it."""

    by: Body
    on: Body
    point: str
    slider: Slider | None = None

    @property
    def reverse(self) -> Joint:
        return Joint(self.on, self.by, self.point, self.slider)


@dataclass(frozen=True)
class Paper:
    """Where one construction is drawn. Those for single loads are numbered, so that their symbols differ."""

    sheet_for: Callable[[Body], Diagram]
    polygons: Scale
    title: str = ""
    number: int = 0


@dataclass(frozen=True)
class Rubbing:
    """Friction needs the sense of each motion, and to choose a tangent, that of each force from an earlier trial."""

    velocities: Velocities
    last: Forces

    def turning(self, by: Body, on: Body) -> int:
        rates = self.velocities.rates
        return self._sense(float(rates[on]) - float(rates[by]))

    def sliding(self, slider: Slider) -> int:
        return self._sense(float(self.velocities.sliding[slider]) / self.velocities.chain.size)

    def _sense(self, relative: float) -> int:
        """Nil if the joint is still. Virtual velocities may be drawn for the other sense of the driver."""
        relative *= self.velocities.chain.driver.way / self.velocities.rate
        if abs(relative) <= _STILL:
            return 0
        return 1 if relative > 0 else -1


class Joints:
    def __init__(
        self,
        mechanism: Mechanism,
        space: Space,
        loading: Mapping[Body, Sequence[Part]],
        paper: Paper,
        rubbing: Rubbing | None = None,
    ) -> None:
        self.mechanism, self.space, self.chain, self.board = mechanism, space, space.chain, space.board
        self.paper, self.rubbing = paper, rubbing
        self.last: Forces = rubbing.last if rubbing else {}
        self.known: dict[Body, list[Part]] = defaultdict(list, {body: list(on) for body, on in loading.items()})
        self.found: dict[tuple[Body, Body], KnownForce] = {}
        self.sizes: dict[Body, list[Quantity]] = defaultdict(list)  # of the forces found on each body
        self.parts: dict[Body, list[Force]] = defaultdict(list)  # of a pin's force, where it was resolved
        self._arms = 0
        self.largest = max((self._size_of(part) for on in loading.values() for part in on), default=0.0)

    def _size_of(self, part: Part) -> float:
        if isinstance(part, KnownForce):
            return abs(part.vector)
        return abs(float(part.moment)) / self.chain.size

    @property
    def forces(self) -> Forces:
        return {pair: force.vector for pair, force in self.found.items()}

    def acting(self, body: Body) -> tuple[list[KnownForce], list[KnownCouple]]:
        """What is known to act on a body, leaving out what is nil."""
        parts = [part for part in self.known[body] if self._size_of(part) > 1e-9 * self.largest]
        forces = [part for part in parts if isinstance(part, KnownForce)]
        return forces, [part for part in parts if isinstance(part, KnownCouple)]

    def is_loaded(self, body: Body) -> bool:
        return any(self.acting(body))

    # Names

    def pin(self, body: Body, point: str) -> Joint:
        return Joint(self.chain.carriers[point][0], body, point)

    def outer(self, locus: Arm | Slider) -> Joint:
        if isinstance(locus, Arm):
            return self.pin(locus.body, locus.pivot)
        return Joint(locus.guide, locus.block, locus.point, locus)

    def named(self, body: Body) -> str:
        return f"link {self.chain.number(body)}"

    def side(self, joint: Joint, angle: Number | None = None, above: str = "", line: str = "") -> Side:
        pair = self.chain.pair(joint.by, joint.on)
        return Side(f"F{pair}{above}", None, angle, self.symbol("F", pair, above), line=line)

    def symbol(self, letter: str, below: str = "", above: str = "") -> str:
        return symbol(letter, below, f"{above}({self.paper.number})" if self.paper.number else above)

    def quantity(self, letter: str, below: str, words: str, dimension: Dimension, above: str = "") -> Quantity:
        """A value on the way, which belongs to this construction alone."""
        name = f"{letter}{below}{above} in loading {self.paper.number}"
        quantity = Quantity(name, self.symbol(letter, below, above), words, dimension, signed=dimension is COUPLE)
        return sized(quantity, self.chain, self.largest)

    def next_arm(self, force: str) -> Quantity:
        """Arms are numbered in the order in which they are measured."""
        self._arms += 1
        return self.quantity("h", str(self._arms), f"Arm of {force}", LENGTH)

    def force_at(self, joint: Joint) -> Quantity:
        """Its size is the same from either side, and its direction is that on the later body."""
        onward = joint if self._is_onward(joint) else joint.reverse
        pair, label = self.chain.pair(onward.by, onward.on), self.side(joint).label
        if self.paper.number or (joint.slider and joint.slider.friction):
            return self.quantity("F", pair, f"Force at {joint.point}", FORCE).but(symbol=label)
        if joint.slider:
            result = r.normal_force(self.chain, joint.slider)
        else:
            result = r.pin_force(self.chain, joint.point, onward.on)
        return sized(result, self.chain, self.largest).but(symbol=label, words=f"Force at {joint.point}")

    def _is_onward(self, joint: Joint) -> bool:
        return joint.by is (joint.slider.guide if joint.slider else self.chain.carriers[joint.point][0])

    def size_of(self, force: KnownForce) -> Quantity:
        """To stand in a formula."""
        if force.quantity and float(force.size) >= 0:
            return force.quantity
        quantity = self.quantity("size of ", force.name, "", FORCE).but(symbol=force.label)
        self.board.report(quantity, magnitude(force.size))
        return quantity

    # Friction

    def turning(self, joint: Joint) -> int:
        """The first trial, which has no forces to go by, is made without friction."""
        if not (self.rubbing and self.last):
            return 0
        return self.rubbing.turning(joint.by, joint.on)

    def sliding(self, slider: Slider) -> int:
        if not (self.rubbing and self.last and slider.friction):
            return 0
        return self.rubbing.sliding(slider)

    def circle(self, point: str) -> Quantity | None:
        """The radius of a rough pin's friction circle."""
        if point in self.mechanism.rough_pins:
            return r.friction_circle(self.mechanism, point)
        return None

    def _pin_offset(self, joint: Joint) -> Number:
        """How far the pin's centre is to the left of the force: its moment opposes the relative rotation."""
        circle, turning = self.circle(joint.point), self.turning(joint)
        if not (circle and turning):
            return 0.0
        offset: Number = -turning * self.board[circle]
        return offset

    def offset(self, joint: Joint) -> Number:
        if not joint.slider:
            return self._pin_offset(joint)
        # A guide's force is moved just enough to balance the friction at its block's pin.
        block = joint.slider.block
        other = next((body for body in self.chain.carriers[joint.point] if body is not block), None)
        guide_force = abs(self.last.get((joint.by, joint.on), 0))
        if other is None or not guide_force:
            return 0.0
        offset = self._pin_offset(Joint(other, block, joint.point)) * (abs(self.last[other, block]) / guide_force)
        return -offset if joint.on is block else offset

    def along(self, joint: Joint, way: complex) -> int:
        """Whether the joint's force was last found with this direction or against it."""
        return -1 if dot(self.last.get((joint.by, joint.on), 0j), way) < 0 else 1

    def lean(self, slider: Slider) -> int:
        """Which way the guide's force leans from its normal: anticlockwise, clockwise, or not at all."""
        on_block = Joint(slider.guide, slider.block, slider.point, slider)
        return self.sliding(slider) * self.along(on_block, 1j * self.space.guides[slider].way)

    def guide_angle(self, slider: Slider) -> Number:
        """The normal to the guide, leaned through the friction angle against the sliding."""
        normal = self.space.guides[slider].angle + 90
        if not (lean := self.lean(slider)):
            return normal
        angle: Number = normal + lean * self.board[r.friction_angle(self.mechanism, slider.friction)]
        return angle

    def shifted(self, joint: Joint, angle: Number, sign: float) -> Point:
        """A point on the joint's line of action, when its force points along the angle (+1) or against it."""
        at, offset = self.space.points[joint.point], self.offset(joint)
        if not float(offset):
            return at
        return self.space.diagram.lay_off(at, sign * offset, angle - 90)

    # Writing down a force

    def settle(self, joint: Joint, sign: float, angle: Number) -> KnownForce:
        """With its size and direction on the board: put a joint's force, and its reaction, on the two bodies."""
        quantity, sign = self.force_at(joint), math.copysign(1, sign)
        through, onward = self.shifted(joint, angle, sign), self.board[quantity.angle]
        for each, own_sign in ((joint.reverse, -sign), (joint, sign)):
            side, way = self.side(each), onward if self._is_onward(each) else onward + 180
            force = KnownForce(side.name, side.label, own_sign * self.board[quantity], angle, through, way)
            self.found[each.by, each.on] = force
            self.known[each.on].append(force)
            self.sizes[each.on] += [quantity, quantity.angle]
        self.largest = max(self.largest, abs(force.vector))
        return force

    def report_way(self, joint: Joint, way: Number) -> None:
        """From a reading of the direction of the force on `joint.on`."""
        quantity, onward = self.force_at(joint), joint if self._is_onward(joint) else joint.reverse
        value = self.board.report(quantity.angle, self._around(way if onward is joint else way + 180))
        if onward is not joint:
            opposite = f"{self.side(onward).label} is equal and opposite, at {float(value) % 360:.1f}°."
            self.board.remark(opposite, about=quantity.angle)

    def settle_measured(self, joint: Joint, side: Side, way: Number) -> KnownForce:
        length, angle = side.known
        self.board.report(self.force_at(joint), magnitude(length))
        self.report_way(joint, way)
        return self.settle(joint, float(length), angle)

    def settle_opposite(self, joint: Joint, other: KnownForce) -> KnownForce:
        """The only other force on a body is balanced by this one."""
        quantity = self.force_at(joint)
        work(self.board, r.FORCE, r.EQUAL_FORCES, {r.FORCE: quantity, r.OTHER_FORCE: self.size_of(other)})
        known = self.quantity("way of ", other.name, "", ANGLE).but(symbol=f"∠{other.label}", direction=True)
        self.board.report(known, self._around(other.way))
        onward = joint if self._is_onward(joint) else joint.reverse
        wanted = quantity.but(symbol=self.side(onward).label).angle
        turn = degrees(180) if onward is joint else 0
        work(self.board, motion.ANGLE, motion.TURNED, {motion.ANGLE: wanted, motion.BASE: known, motion.TURN: turn})
        return self.settle(joint, -float(other.size), other.angle)

    def _around(self, way: Number) -> Number:
        turns = math.floor(float(way) / 360)
        return way - 360 * turns if turns else way

    def settle_nil(self, joint: Joint, angle: Number = 0.0) -> KnownForce:
        quantity = self.force_at(joint)
        self.board.searched(quantity, 0.0, "nil, for there is nothing to balance")
        self.board.searched(quantity.angle, 0.0, "none, for the force is nil")
        return self.settle(joint, 1, angle)

    def introduced(self, force: KnownForce) -> str:
        """A force that was found on another body is known here as its reaction."""
        for (by, on), found in self.found.items():
            if found is force:
                return f"{force.label}, the reaction to {self.found[on, by].label}"
        return force.label

    # Polygons

    def polygon(self, *bodies: Body, lay: bool = True) -> Polygon:
        numbers = listing(str(self.chain.number(body)) for body in bodies)
        links = f"links {numbers}" if len(bodies) > 1 else f"link {numbers}"
        title = f"{self.paper.title}, {links}" if self.paper.title else f"Force polygon of {links}"
        scale = self.paper.polygons
        diagram = Diagram(self.board, "force-polygon", f"{title} ({scale.unit.symbol})", scale)
        diagram.figure.task = diagram.figure.caption
        polygon = Polygon(diagram, "force polygon")
        polygon.opening = bold(f"Force polygon of {links}.")
        for body in bodies if lay else ():
            for force in self.acting(body)[0]:
                polygon.lay(force.side)
        return polygon

    def close(self, polygon: Polygon, joints: Sequence[Joint], sides: Sequence[Side]) -> KnownForce:
        """Close a polygon with the forces at these joints, and return the last."""
        had_no_line = [side.angle is None for side in sides]
        polygon.close(sides)
        corners = polygon.corners[-len(sides) - 1 :]
        for place, (joint, side) in enumerate(zip(joints, sides, strict=True)):
            way = side.known[1] if had_no_line[place] else polygon.diagram.angle(corners[place], corners[place + 1])
            force = self.settle_measured(joint, side, way)
        return force

    def balance(self, joint: Joint) -> KnownForce:
        """The last force on a body closes its polygon."""
        forces, label = self.acting(joint.on)[0], self.side(joint).label
        if len(forces) > 1:
            self.board.step("")
            return self.close(self.polygon(joint.on), [joint], [self.side(joint)])
        # A free body shows this force. The panel of a single load does not, so it does not bring the step with it.
        figure = None if self.paper.number else self.paper.sheet_for(joint.on).figure
        if not forces:
            self.board.step(f"No other force acts on {self.named(joint.on)}, so {label} is nil.", figure)
            return self.settle_nil(joint)
        words = f"On {self.named(joint.on)}, {label} is equal and opposite to {self.introduced(forces[0])}."
        self.board.step(words, figure)
        return self.settle_opposite(joint, forces[0])
