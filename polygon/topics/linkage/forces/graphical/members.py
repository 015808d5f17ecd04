"""Holding each member in equilibrium by its lines of action, from the last pair of links back to the driver."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from polygon.basics.notation import italic, listing, sense, symbol
from polygon.basics.plane import direction, dot, heading
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Disc, Label, Scale, Stroke
from polygon.drafting.polygons import Polygon, Side
from polygon.drafting.symbols import produced
from polygon.reading.units import COUPLE, FORCE
from polygon.topics.linkage.chain import Arm, Body, Dyad, Meet, Slider, Swivel
from polygon.topics.linkage.motion.graphical.images import Velocities
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.statics import Couple, Force, meet_near, moment_about, total

Loading = Mapping[Body, Sequence[Force | Couple]]
Forces = Mapping[tuple[Body, Body], complex]  # by one body, on another

_STILL = 1e-9
_REACH = 1.25  # how many link lengths from its middle a point of concurrency may lie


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


class Members:
    """One construction for one loading.

    Friction needs the sense of each force, to choose a tangent: those come from `last`, an earlier
    trial. Without one there is no friction.
    """

    def __init__(
        self,
        mechanism: Mechanism,
        velocities: Velocities,
        loading: Loading,
        sheet_for: Callable[[Body], Diagram],
        polygons: Scale,
        title: str = "",
        last: Forces | None = None,
    ) -> None:
        self.mechanism, self.velocities, self.last = mechanism, velocities, last or {}
        self.space, self.chain, self.board = velocities.space, velocities.chain, velocities.board
        self.sheet_for, self.polygon_scale, self.title = sheet_for, polygons, title
        self.known: dict[Body, list[Force | Couple]] = defaultdict(
            list, {body: list(on) for body, on in loading.items()}
        )
        self.found: dict[tuple[Body, Body], Force] = {}
        self.order: list[Body] = []  # as the members were solved
        self.steps: dict[Body, int] = {}
        self._largest = max(
            (
                abs(f.vector) if isinstance(f, Force) else abs(float(f.moment)) / self.chain.size
                for on in loading.values()
                for f in on
            ),
            default=0.0,
        )
        for dyad in reversed(self.chain.dyads):
            self._hold_pair(dyad)
        self.effort = self._hold_driver()
        self._solved(self.chain.driver.body)

    def _solved(self, *bodies: Body) -> None:
        self.order += bodies
        self.steps |= dict.fromkeys(bodies, len(self.board.steps))

    @property
    def forces(self) -> Forces:
        return {pair: force.vector for pair, force in self.found.items()}

    def acting(self, body: Body) -> tuple[list[Force], list[Couple]]:
        """What is known to act on a body, leaving out what is nil."""
        nil = 1e-9 * self._largest
        forces = [f for f in self.known[body] if isinstance(f, Force) and abs(f.vector) > nil]
        return forces, [
            c for c in self.known[body] if isinstance(c, Couple) and abs(float(c.moment)) > nil * self.chain.size
        ]

    # Joints and their friction

    def _pin(self, body: Body, point: str) -> Joint:
        return Joint(self.chain.carriers[point][0], body, point)

    def _outer(self, locus: Arm | Slider) -> Joint:
        return (
            self._pin(locus.body, locus.pivot)
            if isinstance(locus, Arm)
            else Joint(locus.guide, locus.block, locus.point, locus)
        )

    def _side(self, joint: Joint, angle: Number | None = None, above: str = "") -> Side:
        pair = self.chain.pair(joint.by, joint.on)
        return Side(f"F{pair}{above}", None, angle, symbol("F", pair, above))

    def _sense(self, relative: Number, lever: float = 1.0) -> int:
        moving = self.last and abs(float(relative)) > _STILL * abs(self.velocities.rate) * lever
        return int(math.copysign(1, float(relative))) if moving else 0

    def _pin_offset(self, joint: Joint) -> float:
        """How far the pin's centre is to the left of the force: its moment opposes the relative rotation."""
        pin, rates = self.mechanism.pins.get(joint.point), self.velocities.rates
        return -pin.friction_radius * self._sense(float(rates[joint.on]) - float(rates[joint.by])) if pin else 0.0

    def _offset(self, joint: Joint) -> float:
        if not joint.slider:
            return self._pin_offset(joint)
        # A guide's force is moved just enough to balance the friction at its block's pin.
        block = joint.slider.block
        other = next((body for body in self.chain.carriers[joint.point] if body is not block), None)
        guide_force = abs(self.last.get((joint.by, joint.on), 0))
        if other is None or not guide_force:
            return 0.0
        offset = -self._pin_offset(Joint(other, block, joint.point)) * abs(self.last[other, block]) / guide_force
        return offset if joint.on is block else -offset

    def _along(self, joint: Joint, way: complex) -> int:
        """Whether the joint's force was last found with this direction or against it."""
        return -1 if dot(self.last.get((joint.by, joint.on), 0j), way) < 0 else 1

    def _guide_angle(self, joint: Joint) -> Number:
        """The normal to the guide, leaned through the friction angle against the sliding."""
        slider = joint.slider
        assert slider is not None
        guide, on_block = self.space.guides[slider], joint if joint.on is slider.block else joint.reverse
        lean = self._sense(self.velocities.sliding[slider], self.chain.size) * self._along(on_block, 1j * guide.way)
        return guide.angle + 90 + lean * math.degrees(math.atan(slider.friction))

    def _shifted(self, joint: Joint, angle: Number, sign: float) -> Point:
        """A point on the joint's line of action, when its force points along the angle (+1) or against it."""
        at, offset = self.space.points[joint.point], self._offset(joint)
        return self.space.diagram.lay_off(at, sign * offset, angle - 90) if offset else at

    def _settle(self, joint: Joint, size: Number | None, angle: Number | None) -> Force:
        """Record a joint's force, and its reaction on the other body."""
        assert size is not None and angle is not None
        through = self._shifted(joint, angle, math.copysign(1, float(size)))
        for each, signed in ((joint.reverse, -size), (joint, size)):
            side = self._side(each)
            self.found[each.by, each.on] = force = Force(side.name, side.label, signed, angle, through)
            self.known[each.on].append(force)
        self._largest = max(self._largest, abs(force.vector))
        return force

    def _guide_words(self, joint: Joint) -> str:
        assert joint.slider is not None
        lean = math.degrees(math.atan(joint.slider.friction)) if self.last else 0
        return (
            f"leans {lean:.1f}° from the normal to the guide, against the sliding" if lean else "is square to the guide"
        )

    # Pairs of links

    def _hold_pair(self, dyad: Dyad) -> None:
        first, second = dyad.bodies
        if isinstance(dyad, Meet):
            outers, inner = [self._outer(locus) for locus in dyad.loci], Joint(first, second, dyad.joint)
        else:
            outers = [
                self._pin(first, dyad.slider.point),
                self._outer(dyad.arm if isinstance(dyad, Swivel) else dyad.track),
            ]
            inner = Joint(first, second, dyad.slider.point, dyad.slider)
        loaded = [any(self.acting(body)) for body in dyad.bodies]
        if not any(loaded):
            for joint in (*outers, inner):
                self._settle(joint, 0.0, 0.0)
        elif inner.slider or not loaded[0]:
            self._hold_in_turn(outers[1], inner, outers[0])
        elif not loaded[1]:
            self._hold_in_turn(outers[0], inner.reverse, outers[1])
        else:
            self._hold_together(outers, inner)
        self._solved(*((first, second) if inner.slider or not loaded[0] else (second, first)))

    def _hold_in_turn(self, outer: Joint, inner: Joint, far: Joint) -> None:
        """The other member of the pair fixes the line of the force between them."""
        d, other, label = self.sheet_for(inner.on), inner.by, self._side(inner).label
        if slide := (inner if inner.slider else far if far.slider else None):
            d.step(f"{self._named(other)} slides, so the line of {label} {self._guide_words(slide)}.")
            angle = self._guide_angle(slide)
            line = d.line(self._shifted(inner, angle, self._along(inner, heading(float(angle)))), angle, "dashed")
        else:
            start, end = self.space.points[far.point], self.space.points[inner.point]
            sign = self._along(far, end.at - start.at)
            offsets = sign * self._offset(far), -sign * self._offset(inner.reverse)
            line = d.tangent(start, offsets[0], end, offsets[1], "none")
            how = (
                "touches the friction circles, on the side that opposes each pin's turning"
                if any(offsets)
                else f"is {far.point}{inner.point}"
            )
            d.step(f"{self._named(other)} is a two-force member, so the line of {label} {how}.")
            line = d.line(d.foot(end, line) if any(offsets) else end, line.angle, "dashed")
        if not any(self.acting(inner.on)):
            self._settle(inner, 0.0, line.angle), self._settle(outer, 0.0, 0.0)
        elif outer.slider:
            sides = [self._side(inner, line.angle), self._side(outer, self._guide_angle(outer))]
            self._close(self._polygon(inner.on), (inner, outer), sides)
        else:
            self._hold_on_pin(outer, inner, line)
        self._balance(far)

    def _balance(self, joint: Joint) -> Force:
        """The last force on a body closes its polygon."""
        forces = self.acting(joint.on)[0]
        if len(forces) > 1:
            return self._close(self._polygon(joint.on), (joint,), [self._side(joint)])
        return self._settle(joint, *((-forces[0].size, forces[0].angle) if forces else (0.0, 0.0)))

    def _named(self, body: Body) -> str:
        return f"Link {self.chain.number(body)}"

    def _polygon(self, *bodies: Body, lay: bool = True) -> Polygon:
        numbers = listing(str(self.chain.number(body)) for body in bodies)
        caption = (
            f"{self.title or 'Force polygon'}{',' if self.title else ' of'} link{'s' * (len(bodies) > 1)} {numbers}"
        )
        diagram = Diagram(
            self.board, "force-polygon", f"{caption} ({self.polygon_scale.unit.symbol})", self.polygon_scale
        )
        diagram.figure.task = diagram.figure.caption
        polygon = Polygon(diagram, "force polygon")
        for force in (force for body in bodies if lay for force in self.acting(body)[0]):
            polygon.lay(force.side)
        return polygon

    def _close(self, polygon: Polygon, joints: Sequence[Joint], sides: Sequence[Side]) -> Force:
        polygon.close(sides)
        return [self._settle(joint, side.length, side.angle) for joint, side in zip(joints, sides, strict=True)][-1]

    # A link on a pin, held by a force of known line

    def _hold_on_pin(self, outer: Joint, inner: Joint, line: Line) -> None:
        body, d = outer.on, self.sheet_for(outer.on)
        forces, couples = self.acting(body)
        if not forces:
            self._hold_couple(outer, inner, line, couples)
            return
        corners = [self.space.points[point].at for point in (*body.points, inner.point)]
        middle, reach = sum(corners) / len(corners), _REACH * max(abs(a - b) for a in corners for b in corners)
        pin = self.space.points[outer.point]
        lines = [force.line(d) for force in forces]
        # Four forces: the two known ones are replaced by their resultant, on an auxiliary line through their crossing.
        if len(forces) == 2 and not couples and meet_near(lines[0], lines[1], middle, reach):
            sketch = d.line(d.start(d.peek(lines[0], lines[1], 0)), direction(forces[0].vector + forces[1].vector))
        else:
            sketch = lines[0]
        simple = not couples and (len(forces) == 1 or sketch is not lines[0])
        if not (
            simple
            and meet_near(sketch, line, middle, reach)
            and abs(d.peek(sketch, line, 0) - pin.at) > 3 * abs(self._offset(outer))
        ):
            self._hold_across(outer, inner, line)
            return
        polygon, known = None, lines[0]
        if len(forces) == 2:
            polygon = self._polygon(body)
            resultant = polygon.resultant("R", draw=False)
            assert resultant.angle is not None
            polygon.diagram.vector(polygon.origin, polygon.end, "R", italic("R"), "dashed")
            d.step(
                f"Through the crossing of {forces[0].label} and {forces[1].label}, draw the auxiliary line of their resultant."
            )
            known = d.line(d.cross(lines[0], lines[1]), resultant.angle, "centre")
        d.step(
            f"Three forces in equilibrium meet at a point. The line of {self._side(inner).label} cuts that of "
            f"{forces[0].label if polygon is None else 'the resultant'} at the point of concurrency, so {self._side(outer).label} "
            f"runs from there {'to touch the friction circle at' if self._offset(outer) else 'through'} {outer.point}."
        )
        concurrency = d.cross(known, line)
        third = d.tangent(concurrency, 0.0, pin, self._along(outer, pin.at - concurrency.at) * self._offset(outer))
        d.ink(
            produced(
                concurrency.at, pin.at - 1j * third.way * self._along(outer, third.way) * self._offset(outer), "dashed"
            ),
            Disc(concurrency.at, 0.7, "ink"),
        )
        if abs(concurrency.at - self.space.points[inner.point].at) > 0.02 * reach:
            d.ink(Label(concurrency.at, "concurrency", clear_mm=0.8, small=True))
        self._close(
            polygon or self._polygon(body),
            (inner, outer),
            [self._side(inner, line.angle), self._side(outer, third.angle)],
        )

    def _hold_couple(self, outer: Joint, inner: Joint, line: Line, couples: Sequence[Couple]) -> None:
        d, units = self.sheet_for(outer.on), self.space.units
        d.step(
            f"Only a couple can balance a couple, so the two forces on link {self.chain.number(outer.on)} are equal and opposite."
        )
        side = self._side(inner)
        other = self._shifted(outer, line.angle, self._along(outer, line.way))
        _, arm = moment_about(
            d, other, Force(side.name, side.label, 1.0, line.angle, line.start), f"{italic('h')} = {{}}"
        )
        moment = total([couple.moment for couple in couples])
        size = -moment / arm
        self.board.remark(
            f"Their lines are {d.amount(arm)} apart, so each is {units.show(abs(float(moment)), COUPLE)} ÷ "
            f"{units.lever.show(abs(float(arm)))} = {units.show(abs(float(size)), FORCE)}."
        )
        self._settle(inner, size, line.angle), self._settle(outer, -size, line.angle)

    def _lay_resolved(self, polygon: Polygon, body: Body, centre: Joint, others: Sequence[Joint]) -> Number:
        """Lay the known forces, resolving each along and across its line to a pin; return their moment about it."""
        d, p = self.sheet_for(body), polygon.diagram
        forces, couples = self.acting(body)
        pin = self.space.points[centre.point]
        moments = [couple.moment for couple in couples]
        moments += [self._offset(joint) * abs(self.last.get((joint.by, joint.on), 0)) for joint in (centre, *others)]
        for force in forces:
            tail = polygon.end
            polygon.lay(force.side)
            if abs(force.through.at - pin.at) > 1e-9 * self.chain.size:
                across = p.perpendicular(tail, d.join(pin, force.through), "none")
                part, distance = p.along(tail, polygon.end, across), d.length(pin, force.through)
                p.ink(Stroke((tail.at, tail.at + float(part) * across.way, polygon.end.at), "dashed"))
                d.ink(Stroke((pin.at, force.through.at)))
                self.board.remark(
                    f"It acts {d.amount(distance)} from {centre.point}, and its part across that line is {p.amount(part)}."
                )
                moments.append(part * distance)
        return total(moments)

    def _hold_across(self, outer: Joint, inner: Joint, line: Line) -> None:
        """With no point of concurrency on the paper: only the parts across the link have moments about its pin."""
        body, d = outer.on, self.sheet_for(outer.on)
        self.board.remark("There is no point of concurrency on the paper, so resolve along and across the link.")
        polygon, pin, at = self._polygon(body, lay=False), self.space.points[outer.point], line.start
        p, side = polygon.diagram, self._side(inner, line.angle)
        part = -self._lay_resolved(polygon, body, outer, ()) / d.length(pin, at)
        p.step(f"Moments about {outer.point} give the part of {side.label} across the link: {p.amount(part)}.")
        link, along = d.join(pin, at), p.parallel(polygon.end, line)
        corner = p.step_along(polygon.end, p.perpendicular(polygon.end, link, "none"), part)
        p.ink(Stroke((polygon.end.at, corner.at), "dashed"))
        tip = p.cross(along, p.parallel(corner, link, "dashed"))
        side.length = p.along(polygon.end, tip, along)
        polygon.reach(side, tip, "Lay it off, and from its end draw along the link to meet the line of the force.")
        self._settle(inner, side.length, side.angle)
        self._close(polygon, (outer,), [self._side(outer)])

    def _hold_together(self, outers: Sequence[Joint], inner: Joint) -> None:
        """Both members are loaded: moments about their common pin give the part of each outer force across its link."""
        joint, polygon = self.space.points[inner.point], self._polygon(inner.by, inner.on, lay=False)
        self.board.step(
            f"Links {self.chain.number(inner.by)} and {self.chain.number(inner.on)} are both loaded, so neither is a "
            f"two-force member. Take them together, and resolve along and across each link."
        )
        across: list[Side | None] = []
        sides = []
        for outer, at_joint in zip(outers, (inner.reverse, inner), strict=True):
            if outer.slider:
                for force in self.acting(outer.on)[0]:
                    polygon.lay(force.side)
                across.append(None)
                sides.append(self._side(outer, self._guide_angle(outer)))
                continue
            pin, d = self.space.points[outer.point], self.sheet_for(outer.on)
            moment, link = self._lay_resolved(polygon, outer.on, at_joint, (outer,)), d.join(joint, pin)
            part = self._side(outer, link.angle + 90, "t")
            part.length = -moment / d.length(joint, pin)
            self.board.remark(f"Moments about {inner.point} give {part.label} = {polygon.diagram.amount(part.length)}.")
            across.append(part)
            sides.append(self._side(outer, link.angle, "r"))
        for each in across:
            if each:
                polygon.lay(each)
        polygon.close(sides)
        # Each link's own polygon joins the two parts; the first one's then closes with the force between them.
        for outer, parts, side in zip(outers, across, sides, strict=True):
            if parts:
                own = self._polygon(outer.on)
                p, tail = own.diagram, own.end
                whole = self._side(outer)
                p.step(f"Lay off {parts.label} and {side.label}.")
                corner = p.lay_off(tail, parts.length or 0.0, parts.angle or 0.0)
                tip = p.lay_off(corner, side.length or 0.0, side.angle or 0.0)
                p.ink(Stroke((tail.at, corner.at, tip.at), "dashed"))
                whole.length, whole.angle = p.length(tail, tip), p.angle(tail, tip)
                own.reach(whole, tip, "Join their ends.")
                self._settle(outer, whole.length, whole.angle)
            else:
                self._settle(outer, side.length, side.angle)
                own = self._polygon(outer.on)
            if outer is outers[0]:
                self._close(own, (inner.reverse,), [self._side(inner.reverse)])
            elif not own.is_closed:
                own.close([self._side(inner)])

    # The driver

    def _hold_driver(self) -> Number:
        driver, units = self.chain.driver, self.space.units
        body, d = driver.body, self.sheet_for(driver.body)
        forces, couples = self.acting(body)
        if driver.slider:
            joint, effort = (
                self._outer(driver.slider),
                Side("P", None, self.space.guides[driver.slider].angle, italic("P")),
            )
            polygon, reaction = self._polygon(body), self._side(joint, self._guide_angle(joint))
            polygon.close([reaction, effort])
            self._settle(joint, reaction.length, reaction.angle)
            assert effort.length is not None and effort.angle is not None
            self.known[body].append(
                Force("P", effort.label, effort.length, effort.angle, self.space.points[joint.point])
            )
            return effort.length
        bearing = self._balance(self._pin(body, self.chain.pivot_of(body) or ""))
        d.step(f"On the crank, {bearing.label} balances {listing(force.label for force in forces) or 'no force'}.")
        moments = [couple.moment for couple in couples]
        for force in forces:
            name = italic("h") if len(forces) == 1 else symbol("h", str(forces.index(force) + 1))
            moment, arm = moment_about(d, bearing.through, force, f"{name} = {{}}")
            self.board.remark(f"The arm of {force.label} is {name} = {d.amount(arm)}.")
            moments.append(moment)
        torque = -total(moments)
        self.board.remark(
            f"The driving torque opposes their moment: {units.show(abs(float(torque)), COUPLE)} {sense(float(torque))}."
        )
        self.known[body].append(Couple(italic("T"), torque))
        return torque
