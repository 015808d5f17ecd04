"""The working for the velocities and the accelerations, by resolving the equation of each loop."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.topics.linkage.chain import Arm, Body, Dyad, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.analytical import loop_relations as loop
from polygon.topics.linkage.motion.analytical.positions import Positions, turned
from polygon.topics.linkage.motion.equations import as_vectors, compass, loop_equation
from polygon.working.expressions import Term, as_expression, degrees
from polygon.working.functions import size
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Terms = dict[Quantity, Term]


@dataclass(frozen=True)
class _Way:
    """One way to a joint: from `start`, along an arm of a link or along a guide."""

    start: str | None  # none is the frame
    angle: Term
    link: Body | None  # that turns
    radius: Term = 0
    slider: Slider | None = None


class _Rates:
    """What the two workings have in common. Each loop gives one rate for each of its two ways."""

    what: str
    two_arms: Relation
    rod: Relation
    block: Relation
    lever: Relation
    slot: Relation
    two_slides: Relation
    arm_parts: tuple[Relation, Relation]
    slide_parts: tuple[Relation, Relation]
    parts: tuple[Relation, Relation]
    size: Relation
    direction: Relation
    sliding_size: Relation

    def __init__(self, positions: Positions) -> None:
        self.positions, self.page, self.chain = positions, positions.page, positions.chain
        self.find = positions.find

    def of_point(self, point: str) -> Quantity:
        raise NotImplementedError

    def of_link(self, link: Body) -> Quantity:
        raise NotImplementedError

    def of_slider(self, slider: Slider) -> Quantity:
        raise NotImplementedError

    def of_sliding(self, slider: Slider) -> Quantity:
        raise NotImplementedError

    def _about_fixed_point(self, point: str, way: _Way) -> None:
        raise NotImplementedError

    def _relative(self, link: Body, pivot: str, end: str, radius: Term) -> None:
        raise NotImplementedError

    def _in_slot(self, slider: Slider) -> None:
        raise NotImplementedError

    def work(self) -> None:
        driver = self.chain.driver
        self.page.step(f"For the {self.what} of each point, start from {driver.body.name}.")
        if driver.slider:
            self._move_block(driver.slider)
        else:
            if self.page[rate := self.of_link(driver.body)] < 0:
                self.page.remark(f"{rate.symbol} is clockwise, and so is negative here.")
            self._move_link(driver.body)
        for dyad in self.chain.dyads:
            self._loop(dyad)

    def resolve(self) -> None:
        """Those x and y parts that the loops have not given already."""
        self.page.step(f"Resolve each {self.what} to the right and upwards.")
        for whole in map(self.of_point, self.chain.moving_points):
            for part, relation in zip(r.parts(whole), self.parts, strict=True):
                if part not in self.page:
                    self.find(part, relation, {r.VELOCITY: whole, r.ACCELERATION: whole, r.ANGLE: whole.angle})

    # The ways to a point

    def _arm(self, link: Body, pivot: str, end: str) -> _Way:
        radius = self.positions.distance(link, pivot, end)
        return _Way(pivot, self.positions.bearing(link, pivot, end), link, radius)

    def _arm_under(self, slider: Slider) -> _Way:
        """To the point of a guide that lies under its block."""
        radius, angle = self.positions.line_under(slider)
        return _Way(self.chain.spokes[slider.guide][0], angle, slider.guide, radius)

    def _slide(self, slider: Slider) -> _Way:
        angle, guide = self.positions.guide_angle(slider), slider.guide
        if not guide.is_link:
            return _Way(None if slider.fixed else self.chain.under(slider), angle, None, slider=slider)
        under = self.chain.coincident[slider]
        if self.of_point(under) not in self.page:
            self.page.remark(f"{under} is the point of {guide.name} under the block.")
            self._move_point(under, self._arm_under(slider))
        return _Way(under, angle, guide, slider=slider)

    def _is_fixed(self, point: str | None) -> bool:
        return point is None or point in self.chain.frame.points

    def _vector(self, point: str | None) -> tuple[Term, Term]:
        if point is None or self._is_fixed(point) or not self.page[self.of_point(point)]:
            return 0, 0
        return self.of_point(point), self.of_point(point).angle

    def _terms(self, way: _Way, other: _Way | None = None) -> Terms:
        """What stands for the general quantities of the loop's relations."""
        other = other or _Way(None, 0, None)
        first, first_direction = self._vector(way.start)
        second, second_direction = self._vector(other.start)
        terms: Terms = {loop.V_P: first, loop.A_P: first, loop.PHI_P: first_direction}
        terms |= {loop.V_Q: second, loop.A_Q: second, loop.PHI_Q: second_direction}
        terms |= {r.RADIUS: way.radius, r.OTHER_RADIUS: other.radius}
        terms |= {r.ANGLE: way.angle, r.BASE: way.angle, loop.OTHER_ANGLE: other.angle}
        terms |= {r.OMEGA: _omega(way.link), r.OTHER_OMEGA: _omega(other.link), r.ALPHA: self._alpha(way.link)}
        if way.slider:
            terms |= {loop.U: r.velocity_along(way.slider), loop.F: r.acceleration_along(way.slider)}
        if other.slider:
            terms[loop.OTHER_U] = r.velocity_along(other.slider)
        return terms

    def _alpha(self, link: Body | None) -> Term:
        driver = self.chain.driver
        if link is None or (link is driver.body and not driver.acceleration):
            return 0
        return r.alpha(link)

    # The loops

    def _loop(self, dyad: Dyad) -> None:
        if isinstance(dyad, Meet):
            self._meet(dyad)
        elif isinstance(dyad, Swivel):
            self._swivel(dyad)
        else:
            self._yoke(dyad)

    def _begin(self, dyad: Dyad, directions: str) -> None:
        self.page.step(f"{as_vectors(loop_equation(self.chain, dyad, self.what))} Resolve {directions}.")
        for slider in self.chain.sliders:
            if slider.block in dyad.bodies:
                self._explain_sign(slider)

    def _explain_sign(self, slider: Slider) -> None:
        whole = self.of_point(slider.point) if slider.fixed else self.of_sliding(slider)
        way = compass(complex(self.positions.motion.guide(slider)[1]))
        if slider.guide.is_link:
            first, second = slider.guide.ends if slider.way.real > 0 else slider.guide.ends[::-1]
            way = f"from {first} towards {second}"
        self.page.remark(f"Write {self.of_slider(slider).symbol} for {whole.symbol}, counted as positive {way}.")

    def _meet(self, dyad: Meet) -> None:
        joint, (first, second) = dyad.joint, dyad.loci
        if isinstance(first, Slider):
            assert isinstance(second, Slider)
            self._begin(dyad, "square to each guide")
            self._two_slides(self._slide(first), self._slide(second))
        elif isinstance(second, Arm):
            self._begin(dyad, "along each link")
            ways = [self._arm(arm.body, arm.pivot, joint) for arm in (first, second)]
            self.find(self.of_link(first.body), self.two_arms, self._terms(ways[0], ways[1]))
            self.find(self.of_link(second.body), self.two_arms, self._terms(ways[1], ways[0]))
        else:
            self._begin(dyad, f"square to the {second.path}, and along {first.pivot}{joint}")
            rod, slide = self._arm(first.body, first.pivot, joint), self._slide(second)
            terms = self._terms(rod, slide) | _slide_terms(rod, slide.angle, second)
            self.find(self.of_link(first.body), self.rod, terms)
            self.find(self.of_slider(second), self.block, terms)
        # The joint's own motion is shortest by way of the frame.
        for locus in sorted(dyad.loci, key=self._is_on_frame, reverse=True):
            if isinstance(locus, Arm):
                self._move_link(locus.body)
            else:
                self._move_block(locus)

    def _is_on_frame(self, locus: Arm | Slider) -> bool:
        return self._is_fixed(locus.pivot) if isinstance(locus, Arm) else locus.fixed

    def _two_slides(self, first: _Way, second: _Way) -> None:
        assert first.slider and second.slider
        self.find(self.of_slider(first.slider), self.two_slides, self._terms(first, second))
        self.find(self.of_slider(second.slider), self.two_slides, self._terms(second, first))

    def _swivel(self, dyad: Swivel) -> None:
        link, slider = dyad.arm.body, dyad.slider
        under = self.chain.coincident[slider]
        self._begin(dyad, f"square to the slot, and along {dyad.arm.pivot}{under}")
        arm = self._arm_under(slider)
        terms = self._terms(arm, _Way(slider.point, 0, None))
        terms |= _slide_terms(arm, self.positions.guide_angle(slider), slider)
        self.find(self.of_slider(slider), self.slot, terms)
        self.find(self.of_link(link), self.lever, terms)
        self._move_point(under, arm)
        self._move_link(link)
        self._move_block(slider)

    def _yoke(self, dyad: Yoke) -> None:
        track, slider = dyad.track, dyad.slider
        self._begin(dyad, "square to the slot, and square to the stroke")
        stroke, slot = (_Way(None, self.positions.guide_angle(each), None, slider=each) for each in (track, slider))
        for way, other in ((stroke, slot), (slot, stroke)):
            assert way.slider
            pin = _Way(slider.point, other.angle, None, slider=other.slider)
            self.find(self.of_slider(way.slider), self.two_slides, self._terms(way, pin))
        self._move_block(track)
        self._move_block(slider)

    # With the rates of a body known, its points

    def _is_moved(self, point: str) -> bool:
        return self._is_fixed(point) or self.of_point(point) in self.page

    def _move_link(self, link: Body) -> None:
        pivot, end = self.chain.spokes[link]
        for point in link.true_points:
            if not self._is_moved(point):
                self._move_point(point, self._arm(link, self.positions.start_for(link, pivot, point), point))
        if not link.loose_end:
            self._relative(link, *self.chain.ends_of(link), self.positions.distance(link, *link.ends))
        if {pivot, end} != set(link.ends) and (end in link.points or r.distance(pivot, end) in self.page):
            radius = self.positions.distance(link, pivot, end) if end in link.points else r.distance(pivot, end)
            self._relative(link, pivot, end, radius)

    def _move_block(self, slider: Slider) -> None:
        if slider.fixed:
            for point in slider.block.points:
                if not self._is_moved(point):
                    self._along_guide(self.of_point(point), slider)
            return
        self._in_slot(slider)
        if not self._is_moved(slider.point):
            self._move_point(slider.point, self._slide(slider))

    def _along_guide(self, wanted: Quantity, slider: Slider) -> None:
        along = self.of_slider(slider)
        self.find(wanted, self.sliding_size, {loop.U: along, loop.F: along})
        back = degrees(180) if self.page[along] < 0 else 0
        swaps = {r.BASE: self.positions.guide_angle(slider), r.TURN: back}
        self.find(wanted.angle, r.TURNED, swaps, f"the way that its sign gives, along the {slider.path}")

    def _move_point(self, point: str, way: _Way) -> None:
        if self._is_fixed(way.start) and not way.slider:
            self._about_fixed_point(point, way)
            return
        whole, terms = self.of_point(point), self._terms(way)
        parts: Terms = {}
        for part, relation in zip(r.parts(whole), self.slide_parts if way.slider else self.arm_parts, strict=True):
            assert isinstance(relation.left, Quantity)
            parts[relation.left] = self.find(part, relation, terms)
        self.find(whole, self.size, parts)
        self.find(whole.angle, self.direction, parts)

    def _sized(self, rate: Quantity) -> Term:
        """A rate for a formula that gives a size."""
        return size(rate) if self.page[rate] < 0 else rate

    def _square_to(self, angle: Term, rate: Quantity) -> Terms:
        """A quarter turn from a direction, in the sense of a rate."""
        quarter = degrees(90)
        return {r.BASE: angle, r.TURN: -quarter if self.page[rate] < 0 else quarter}


def _omega(link: Body | None) -> Term:
    return r.omega(link) if link else 0


def _slide_terms(arm: _Way, angle: Term, slider: Slider) -> Terms:
    obliquity = 0 if arm.angle == angle else as_expression(arm.angle) - angle
    return {r.BASE: angle, loop.OBLIQUITY: obliquity, loop.U: r.velocity_along(slider)}


class VelocityWorking(_Rates):
    what = "velocity"
    two_arms, two_slides = loop.ARMS_OMEGA, loop.SLIDES_VELOCITY
    rod, block = loop.ROD_OMEGA, loop.BLOCK_VELOCITY
    lever, slot = loop.ROD_OMEGA, loop.SLOT_VELOCITY
    arm_parts, slide_parts = (loop.ARM_V_X, loop.ARM_V_Y), (loop.SLIDE_V_X, loop.SLIDE_V_Y)
    parts = loop.VELOCITY_X, loop.VELOCITY_Y
    size, direction, sliding_size = loop.VELOCITY_SIZE, loop.VELOCITY_DIRECTION, loop.SLIDING_SPEED

    def of_point(self, point: str) -> Quantity:
        return r.velocity(point)

    def of_link(self, link: Body) -> Quantity:
        return r.omega(link)

    def of_slider(self, slider: Slider) -> Quantity:
        return r.velocity_along(slider)

    def of_sliding(self, slider: Slider) -> Quantity:
        return r.sliding_velocity(slider)

    def _about_fixed_point(self, point: str, way: _Way) -> None:
        assert way.link
        swaps = {r.OMEGA: self._sized(r.omega(way.link)), r.RADIUS: way.radius}
        self.find(r.velocity(point), r.SWEPT_VELOCITY, swaps)
        self.find(r.velocity(point).angle, r.TURNED, self._square_to(way.angle, r.omega(way.link)))

    def _relative(self, link: Body, pivot: str, end: str, radius: Term) -> None:
        swaps = {r.OMEGA: self._sized(r.omega(link)), r.RADIUS: radius}
        self.find(r.relative("velocity", link, pivot, end), r.SWEPT_VELOCITY, swaps)

    def _in_slot(self, slider: Slider) -> None:
        self._along_guide(r.sliding_velocity(slider), slider)


class AccelerationWorking(_Rates):
    what = "acceleration"
    two_arms, two_slides = loop.ARMS_ALPHA, loop.SLIDES_ACCELERATION
    rod, block = loop.ROD_ALPHA, loop.BLOCK_ACCELERATION
    lever, slot = loop.LEVER_ALPHA, loop.SLOT_ACCELERATION
    arm_parts, slide_parts = (loop.ARM_A_X, loop.ARM_A_Y), (loop.SLIDE_A_X, loop.SLIDE_A_Y)
    parts = loop.ACCELERATION_X, loop.ACCELERATION_Y
    size, direction, sliding_size = loop.ACCELERATION_SIZE, loop.ACCELERATION_DIRECTION, loop.SLIDING_RATE

    def of_point(self, point: str) -> Quantity:
        return r.acceleration(point)

    def of_link(self, link: Body) -> Quantity:
        return r.alpha(link)

    def of_slider(self, slider: Slider) -> Quantity:
        return r.acceleration_along(slider)

    def of_sliding(self, slider: Slider) -> Quantity:
        return r.sliding_acceleration(slider)

    def _about_fixed_point(self, point: str, way: _Way) -> None:
        assert way.link
        wanted, terms = r.acceleration(point), self._terms(way)
        if terms[r.ALPHA] == 0:
            self.find(wanted, r.RADIAL_BY_OMEGA, terms)
            self.find(wanted.angle, r.TURNED, {r.BASE: turned(way.angle, 180), r.TURN: 0})
        elif way.link is self.chain.driver.body and not self.chain.driver.speed:
            self.find(wanted, r.TANGENTIAL, terms | {r.ALPHA: self._sized(r.alpha(way.link))})
            self.find(wanted.angle, r.TURNED, self._square_to(way.angle, r.alpha(way.link)))
        else:
            self.find(wanted, r.WHOLE_ACCELERATION, terms)
            self.find(wanted.angle, loop.SWUNG_DIRECTION, terms | {r.BASE: turned(way.angle, 180)})

    def _relative(self, link: Body, pivot: str, end: str, radius: Term) -> None:
        swaps = {r.OMEGA: r.omega(link), r.ALPHA: self._sized(r.alpha(link)), r.RADIUS: radius}
        self.find(r.relative("radial", link, pivot, end), r.RADIAL_BY_OMEGA, swaps)
        self.find(r.relative("tangential", link, pivot, end), r.TANGENTIAL, swaps)
        swaps[r.ALPHA] = r.alpha(link)
        self.find(r.relative("acceleration", link, pivot, end), r.WHOLE_ACCELERATION, swaps)

    def _in_slot(self, slider: Slider) -> None:
        self._along_guide(r.sliding_acceleration(slider), slider)
        guide, sliding, wanted = slider.guide, r.sliding_velocity(slider), r.coriolis(slider)
        if guide.is_link:
            self.find(wanted, r.CORIOLIS, {r.OMEGA: self._sized(r.omega(guide)), r.VELOCITY: sliding})
            self.find(wanted.angle, r.TURNED, self._square_to(sliding.angle, r.omega(guide)))
        else:
            self.page.searched(wanted, 0.0, "nil, since the slot does not turn")
            self.page.searched(wanted.angle, 0.0, "any direction, since the slot does not turn")
