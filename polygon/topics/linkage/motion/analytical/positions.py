"""The working for where everything is: one loop, and so one triangle, at a time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product

from polygon.basics.errors import CaseError
from polygon.basics.notation import symbol
from polygon.basics.plane import cross, direction, dot, turn
from polygon.reading import units
from polygon.topics.linkage.chain import Arm, Body, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.analytical import loop_relations as loop
from polygon.topics.linkage.motion.analytical.frame import Frame, fixed_angle
from polygon.topics.linkage.motion.analytical.loops import Motion, transmission_angle
from polygon.topics.linkage.motion.arithmetic import Swaps
from polygon.working.calculation import Calculation
from polygon.working.expressions import Constant, Sum, Term, as_expression, total
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Place = tuple[Term, Term]
_SAME_DIRECTION = 1e-5  # degrees


def turned(angle: Term, by: float) -> Term:
    """With any fixed angles gathered into one."""
    whole = as_expression(angle)
    terms = whole.terms if isinstance(whole, Sum) else (whole,)
    fixed = sum(term.value for term in terms if isinstance(term, Constant))
    return total([term for term in terms if not isinstance(term, Constant)]) + fixed_angle(fixed + by)


def _between(start: Place, end: Place) -> dict[Quantity, Term]:
    return {r.X_START: start[0], r.Y_START: start[1], r.X: end[0], r.Y: end[1]}


class Positions(Frame):
    """`motion` says which of its two positions each joint takes."""

    def __init__(self, page: Calculation, motion: Motion) -> None:
        super().__init__(page, motion.chain)
        self.motion = motion

    def work(self) -> None:
        driver = self.chain.driver
        is_driver_laid = bool(driver.slider and self.chain.is_laid(driver.slider.point))
        self.page.step("Take x to the right, y upwards and anticlockwise as positive.")
        if not is_driver_laid:
            self._driver()
        for step in self.chain.laid:
            if isinstance(step, Arm):
                self._lay(step)
            else:
                self._meet(step)
        if driver.slider and is_driver_laid:
            self._carry_block(driver.slider)
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet) and self.chain.is_laid(dyad.joint):
                self._already_met(dyad)
            elif isinstance(dyad, Swivel):
                self._swivel(dyad)
            elif isinstance(dyad, Yoke):
                self._yoke(dyad)
            else:
                self._meet(dyad)

    # What is known already

    def place(self, point: str) -> Place:
        if point in self.chain.frame.points:
            return self.fixed_point(point, self.chain.frame.points[point])
        x, y = map(self.unless_nil, r.coordinates(point))
        return x, y

    def bearing(self, link: Body, start: str, end: str) -> Term:
        """The direction from one point of a link to another."""
        if r.bearing(start, end) in self.page:
            return r.bearing(start, end)
        corner = self._corner(link, start, end)
        if link.points[start].imag != link.points[end].imag:
            return self.find(r.bearing(start, end), r.TURNED, {r.BASE: r.angle(link), r.TURN: corner})
        return r.angle(link) + corner

    def _corner(self, link: Body, start: str, end: str) -> Term:
        """The angle from a link's own axis to the line between two of its points."""
        local = link.points[end] - link.points[start]
        if not local.imag:
            return fixed_angle(direction(local))
        if end in link.placings and link.placings[end].start == start:
            return self.angle_to(link, end)
        line = start + end
        words = f"Angle from {link.name} to {line}"
        corner = Quantity(f"{line}.corner", symbol("β", r.primed(line)), words, units.ANGLE)
        if corner not in self.page:
            self.find(corner, r.BEARING, self.on_link(link, start, end))
        return corner

    def guide_angle(self, slider: Slider) -> Term:
        if slider.guide.is_link:
            return turned(r.angle(slider.guide), direction(slider.way))
        return self.term(r.guide_angle(slider), direction(self.motion.guide(slider)[1]), listed=True)

    def _guide_origin(self, slider: Slider) -> Place:
        if slider.fixed:
            return self.stroke_origin(slider)
        for name, local in slider.guide.points.items():
            if local == slider.origin:
                return self.place(name)
        name = f"{slider.point},0"
        if r.coordinates(name)[0] not in self.page:
            self._on_body(name, slider.guide, slider.origin)
        return r.coordinates(name)

    def distance_between(self, start: str, end: str, name: str = "") -> Quantity:
        """Between two placed points. The second may go by another name."""
        wanted, (first, second) = r.distance(start, name or end), (self.place(start), self.place(end))
        for either in (wanted, r.distance(name or end, start)):
            if either in self.page:
                return self.known(either)
        for axis, other in ((0, 1), (1, 0)):
            if first[other] == second[other]:
                far, near = sorted((first[axis], second[axis]), key=lambda term: term == 0)
                if near == 0 and isinstance(far, Quantity) and far.name in self.page.givens:
                    return self.given(wanted, abs(self.page[far]))  # a pivot's one coordinate is this distance
                return self.find(wanted, r.SEPARATION, {r.X: far, r.X_START: near})
        return self.find(wanted, r.DISTANCE, _between(first, second))

    def _slope(self, start: str, end: str, wanted: Quantity) -> Quantity:
        if wanted not in self.page:
            self.find(wanted, r.BEARING, _between(self.place(start), self.place(end)))
        return wanted

    def line_of_centres(self, pivot: str) -> Term:
        """The direction from the shaft to another fixed point."""
        shaft, frame = self.chain.shaft, self.chain.frame.points
        line = frame[pivot] - frame[shaft]
        if line.real and line.imag:
            return self._slope(shaft, pivot, r.bearing(shaft, pivot))
        return fixed_angle(direction(line))

    def set_off(self, wanted: Quantity, base: Term, turns: Sequence[Term], seen: float) -> bool:
        """Write a direction as one of some angles, to either side of a line or of its opposite.

        `seen` says which. Returns whether any of them gives it.
        """

        def value(angle: Term) -> float:
            return math.degrees(as_expression(angle).evaluate(self.page.results))

        for half_turn, sign, angle in product((0, 180), (1, -1), turns):
            if abs(turn(value(base) + half_turn + sign * value(angle), seen)) < _SAME_DIRECTION:
                swaps = {r.BASE: turned(base, half_turn), r.TURN: angle if sign > 0 else -as_expression(angle)}
                self.find(wanted, r.TURNED, swaps)
                return True
        return False

    def line_under(self, slider: Slider) -> tuple[Quantity, Term]:
        """The length and the direction from the pivot of a slotted link to its point under the block."""
        link, under = slider.guide, self.chain.coincident[slider]
        pivot = self.chain.spokes[link][0]
        radius = self.distance_between(pivot, slider.point, under)
        if link.points[pivot].imag != slider.origin.imag:
            return radius, self._slope(pivot, slider.point, r.bearing(pivot, under))
        is_behind = dot(complex(self.motion.poses[link].way), self._vector(pivot, slider.point)) < 0
        return radius, turned(r.angle(link), 180 if is_behind else 0)

    # Placing points and bodies

    def _put(self, point: str, start: Place, angle: Term, along: Term, across: Term = 0) -> None:
        x, y = r.coordinates(point)
        swaps = {r.X_START: start[0], r.Y_START: start[1], r.ANGLE: angle, loop.ALONG: along, loop.ACROSS: across}
        self.find(x, loop.X_OF_END, swaps)
        self.find(y, loop.Y_OF_END, swaps)

    def _on_body(self, point: str, body: Body, local: complex) -> None:
        """From the origin of the body's own axes."""
        if body.is_link:
            angle: Term = r.angle(body)
        else:
            angle = self.guide_angle(next(slider for slider in self.chain.sliders if slider.block is body))
        along = self.term(r.along_link(point, body), local.real, listed=True)
        across = self.term(r.across_link(point, body), local.imag, listed=True)
        self._put(point, self.place(next(iter(body.points))), angle, along, across)

    def _is_placed(self, point: str) -> bool:
        is_stated = point in self.chain.frame.points and not self.chain.is_laid(point)
        return is_stated or r.coordinates(point)[0] in self.page

    def _carry_link(self, link: Body, pivot: str) -> None:
        for point in link.true_points:
            if not self._is_placed(point):
                start = self.start_for(link, pivot, point)
                radius = self.distance(link, start, point)
                self._put(point, self.place(start), self.bearing(link, start, point), radius)

    def start_for(self, link: Body, pivot: str, point: str) -> str:
        """A point is reached from the one from which the case measures it."""
        return link.placings[point].start if point in link.placings else pivot

    def _carry_block(self, slider: Slider) -> None:
        for point, local in slider.block.points.items():
            if not self._is_placed(point):
                self._on_body(point, slider.block, local)
        if r.travel(slider) not in self.page and not slider.is_laid:
            swaps = _between(self._guide_origin(slider), self.place(slider.point))
            self.find(r.travel(slider), loop.TRAVEL_TO, swaps | {r.BASE: self.guide_angle(slider)})

    def _slide_to(self, slider: Slider) -> None:
        """With the block's travel known."""
        self._put(slider.point, self._guide_origin(slider), self.guide_angle(slider), r.travel(slider))
        self._carry_block(slider)

    def _swing(self, arm: Arm, joint: str, relation: Relation, swaps: Swaps) -> None:
        """Find the direction from an arm's pivot to its joint, and from that the link's angle and points."""
        link, wanted = arm.body, r.bearing(arm.pivot, joint)
        self.close(wanted, relation, swaps, direction(self._vector(arm.pivot, joint)))
        if wanted != r.angle(link):
            corner = as_expression(self._corner(link, arm.pivot, joint))
            self.find(r.angle(link), r.TURNED, {r.BASE: wanted, r.TURN: -corner})
        self._carry_link(link, arm.pivot)

    def close(self, wanted: Quantity, relation: Relation, swaps: Swaps, limit: float) -> None:
        """At a dead point, rounding may leave a triangle just unable to close."""
        try:
            self.find(wanted, relation, swaps)
        except CaseError:
            self.page.searched(wanted, limit, "the angle at which the loop only just closes")

    def _vector(self, start: str, end: str) -> complex:
        return complex(self.motion.points[end] - self.motion.points[start])

    # The steps

    def _driver(self) -> None:
        driver = self.chain.driver
        self.page.remark(f"Start from {driver.body.name}.")
        if driver.slider:
            self.given(r.travel(driver.slider), driver.position, listed=not driver.slider.is_laid)
            self._slide_to(driver.slider)
        else:
            self.crank_angle()
            self._carry_link(driver.body, self.chain.shaft)

    def _lay(self, arm: Arm) -> None:
        assert arm.body.angle is not None
        self.given(r.angle(arm.body), arm.body.angle, listed=True)
        self.page.step(f"{arm.body.name} stands at its stated angle.")
        self._carry_link(arm.body, arm.pivot)

    def _already_met(self, dyad: Meet) -> None:
        """The angles of the links have placed the joint, so only its transmission angle is left to find."""
        joint, (arm, other) = dyad.joint, dyad.loci
        assert isinstance(arm, Arm)
        self.page.step(f"Find the transmission angle at {joint}.")
        near = self.distance(arm.body, arm.pivot, joint)
        if isinstance(other, Arm):
            far, base = self.distance(other.body, other.pivot, joint), self.distance_between(arm.pivot, other.pivot)
            relation, sides = r.CORNER, {r.RADIUS: near, r.LENGTH: far, r.OTHER_RADIUS: base}
        else:
            self._carry_block(other)
            relation, sides = loop.FROM_NORMAL, {r.OFFSET: self._offset_from(arm.pivot, other), r.LENGTH: near}
        self.close(r.transmission(joint), relation, sides, float(transmission_angle(self.motion, dyad)))

    def _offset_from(self, point: str, slider: Slider) -> Quantity:
        swaps = _between(self.place(point), self._guide_origin(slider)) | {r.BASE: self.guide_angle(slider)}
        return self.find(r.guide_offset(slider, point), r.GUIDE_OFFSET, swaps)

    def _meet(self, dyad: Meet) -> None:
        first, second = dyad.loci
        if isinstance(first, Slider):
            assert isinstance(second, Slider)
            self._two_slides(first, second)
        elif isinstance(second, Arm):
            self._two_arms(dyad, first, second)
        else:
            self._arm_and_slide(dyad, first, second)

    def _two_arms(self, dyad: Meet, first: Arm, second: Arm) -> None:
        joint = dyad.joint
        self.page.step(f"Solve the triangle {first.pivot}{joint}{second.pivot} by the cosine rule.")
        base = self.distance_between(first.pivot, second.pivot)
        slope = self._slope(first.pivot, second.pivot, r.bearing(first.pivot, second.pivot))
        near = self.distance(first.body, first.pivot, joint)
        far = self.distance(second.body, second.pivot, joint)
        relations = [loop.CORNER_TO_LEFT, loop.CORNER_TO_RIGHT]
        if cross(self._vector(first.pivot, second.pivot), self._vector(first.pivot, joint)) < 0:
            relations.reverse()
        swaps = {r.BASE: slope, r.LENGTH: base, r.RADIUS: near, r.OTHER_RADIUS: far}
        self._swing(first, joint, relations[0], swaps)
        back = {r.BASE: turned(slope, 180), r.LENGTH: base, r.RADIUS: far, r.OTHER_RADIUS: near}
        self._swing(second, joint, relations[1], back)
        sides = {r.RADIUS: near, r.LENGTH: far, r.OTHER_RADIUS: base}
        self.close(r.transmission(joint), r.CORNER, sides, float(transmission_angle(self.motion, dyad)))

    def _arm_and_slide(self, dyad: Meet, arm: Arm, slider: Slider) -> None:
        joint = dyad.joint
        self.page.step(f"{arm.pivot}{joint} reaches from {arm.pivot} to the {slider.path} of {joint}.")
        angle, rod = self.guide_angle(slider), self.distance(arm.body, arm.pivot, joint)
        sides: Swaps = {r.OFFSET: self._offset_from(arm.pivot, slider), r.LENGTH: rod}
        if dot(complex(self.motion.guide(slider)[1]), self._vector(arm.pivot, joint)) >= 0:
            self._swing(arm, joint, r.LEANING_FORWARD, {**sides, r.BASE: angle})
        else:
            self._swing(arm, joint, r.LEANING_BACK, {**sides, r.BASE: turned(angle, 180)})
        self._carry_block(slider)
        self.close(r.transmission(joint), loop.FROM_NORMAL, sides, 0.0)

    def _two_slides(self, first: Slider, second: Slider) -> None:
        self.page.step(f"{first.point} lies where its two guides cross.")
        self._cross(first, self._guide_origin(second), self.guide_angle(second))
        self._carry_block(second)

    def _yoke(self, dyad: Yoke) -> None:
        track, slider = dyad.track, dyad.slider
        self.page.step(f"The slot of the yoke passes through {slider.point}.")
        offset = self.term(r.guide_offset(slider, track.point), (slider.origin / slider.way).imag, listed=True)
        self._cross(track, self.place(slider.point), self.guide_angle(slider), offset)
        self._carry_block(slider)

    def _cross(self, slider: Slider, through: Place, angle: Term, offset: Term = 0) -> None:
        swaps = _between(self._guide_origin(slider), through)
        swaps |= {r.BASE: self.guide_angle(slider), loop.OTHER_ANGLE: angle, r.OFFSET: offset}
        self.find(r.travel(slider), loop.CROSSING, swaps)
        self._slide_to(slider)

    def _swivel(self, dyad: Swivel) -> None:
        link, pivot, slider = dyad.arm.body, dyad.arm.pivot, dyad.slider
        under = self.chain.coincident[slider]
        self.page.step(f"The slot of {link.name} passes through {slider.point}, where the link's own point is {under}.")
        radius = self.distance_between(pivot, slider.point, under)
        back = direction(dyad.side * slider.way)
        if dyad.offset:
            base = turned(self._slope(pivot, slider.point, r.bearing(pivot, under)), back)
            offset = self.given(r.guide_offset(slider, pivot), -dyad.offset, listed=True)
            relation = r.LEANING_BACK if dyad.side > 0 else r.LEANING_FORWARD
            angle = direction(complex(self.motion.poses[link].way))
            self.close(r.angle(link), relation, {r.BASE: base, r.OFFSET: offset, r.LENGTH: radius}, angle)
        elif back:
            self._slope(slider.point, pivot, r.angle(link))
        else:
            self._slope(pivot, slider.point, r.angle(link))
        self._carry_link(link, pivot)
        self._carry_block(slider)
