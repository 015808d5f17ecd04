"""The working for strokes and time ratios: by the book's triangles where it has them, and otherwise by search."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from polygon.basics.plane import cross, dot, turn
from polygon.topics.linkage.chain import Arm, Body, Dyad, Meet, Output, Slider, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical.cycle import Branch, Ends
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.motion.timing import find_time_ratio
from polygon.working.expressions import Term, as_expression, degrees
from polygon.working.functions import asin, size
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_EXACTLY = 1e-9
_CRANKS = s.FIRST_CRANK, s.SECOND_CRANK


def find_strokes(positions: Positions, branch: Branch, ends: Mapping[Output, Ends]) -> None:
    for dyad in positions.chain.dyads:
        for output in ends:
            if (output.block if isinstance(output, Slider) else output) in dyad.bodies:
                _Stroke(positions, branch, ends, output).work(dyad)


def find_half_turns(positions: Positions, dyad: Swivel) -> None:
    """Of the slotted link of a Whitworth mechanism, whose ram is taken to lie as usual."""
    chain, link = positions.chain, dyad.arm.body
    positions.page.step(f"Each stroke is a half turn of {link.name}, from square to the line of centres.")
    centres = positions.distance_between(chain.shaft, dyad.arm.pivot)
    throw = positions.distance(chain.driver.body, chain.shaft, dyad.slider.point)
    positions.find(s.of_output(s.RETURN, link), s.QUICK_RETURN, {r.RADIUS: centres, r.LENGTH: throw})
    find_time_ratio(positions, link)


class _Stroke:
    def __init__(self, positions: Positions, branch: Branch, ends: Mapping[Output, Ends], output: Output) -> None:
        self.positions, self.page, self.chain = positions, positions.page, positions.chain
        self.branch, self.ends, self.output = branch, ends, output
        self.name = output.point if isinstance(output, Slider) else output.name
        # The book's triangles give the directions at the ends, as angles to be set off from a line.
        self.crank_turns: tuple[Term, Sequence[Term]] = 0, ()
        self.own_turns: tuple[Term, Sequence[Term]] = 0, ()

    def work(self, dyad: Dyad) -> None:
        if isinstance(dyad, Yoke):
            self._yoke(dyad)
        elif isinstance(dyad, Swivel):
            self._lever(dyad)
        elif isinstance(self.output, Slider):
            self._slider(self.output)
        else:
            self._rocker(dyad)
        self._directions()
        if not self._has_travel:
            self._travel_between_ends()
        if self._own(s.RETURN) not in self.page:
            self._return_between_ends()
        find_time_ratio(self.positions, self.output)

    def _own(self, quantity: Quantity) -> Quantity:
        return s.of_output(quantity, self.output)

    @property
    def _has_travel(self) -> bool:
        return self._own(s.STROKE) in self.page or self._own(s.SWING) in self.page

    def _find(self, relation: Relation, swaps: Mapping[Quantity, Term]) -> Quantity:
        assert isinstance(relation.left, Quantity)
        return self.positions.find(self._own(relation.left), relation, swaps)

    def _throw(self, pin: str) -> Quantity:
        return self.positions.distance(self.chain.driver.body, self.chain.shaft, pin)

    def _centres(self, pivot: str) -> Quantity:
        return self.positions.distance_between(self.chain.shaft, pivot)

    def _reaches(self, rod: Term, throw: Term) -> tuple[Quantity, Quantity]:
        lengths = {r.LENGTH: rod, r.RADIUS: throw}
        if (far := self._own(s.FAR)) not in self.page:
            self.positions.find(far, r.STRETCHED, lengths)
        return far, self.positions.find(self._own(s.NEAR), r.FOLDED, lengths)

    def _half_turn(self) -> None:
        self.page.searched(self._own(s.RETURN), 180.0, "half a turn, since the two ends are opposite")

    # The book's cases

    def _yoke(self, dyad: Yoke) -> None:
        if not self.chain.is_crank_pin(dyad.slider.point):
            return
        self.page.step(f"{self.name} is at the ends of its stroke when the crank is square to the slot.")
        slant = as_expression(self.positions.guide_angle(dyad.slider)) - self.positions.guide_angle(dyad.track)
        self._find(s.YOKE_STROKE, {r.RADIUS: self._throw(dyad.slider.point), s.SLANT: slant})
        self._half_turn()
        self.crank_turns = self.positions.guide_angle(dyad.slider), [degrees(90)]

    def _lever(self, dyad: Swivel) -> None:
        if not self.chain.is_quick_return(dyad):
            return
        self.page.step(f"{self.name} is at the ends of its swing when it is tangent to the crank circle.")
        sides = {r.RADIUS: self._throw(dyad.slider.point), r.LENGTH: self._centres(dyad.arm.pivot)}
        lever, pivot = dyad.arm.body, dyad.arm.pivot
        swing, inclination = self._find(s.LEVER_SWING, sides), self._find(s.LEVER_INCLINATION, sides)
        returning = self._find(s.QUICK_RETURN, sides)
        if self.chain.has_free_chord(dyad):
            radius = self.positions.distance(lever, *lever.ends)
            self.positions.find(s.chord_of(lever, pivot), s.CHORD, {r.RADIUS: radius, s.SWING: swing})
        centres = self.positions.line_of_centres(pivot)
        self.crank_turns, self.own_turns = (centres, [returning / 2]), (centres, [inclination])

    def _rocker(self, dyad: Meet) -> None:
        arms = [locus for locus in dyad.loci if isinstance(locus, Arm)]
        couplers = [arm for arm in arms if self.chain.is_crank_pin(arm.pivot)]
        rockers = [arm for arm in arms if arm.body is self.output and arm.pivot in self.chain.frame.points]
        if not (couplers and rockers):
            return
        coupler, rocker, shaft = couplers[0], rockers[0], self.chain.shaft
        self.page.step(
            f"{self.name} is at the ends of its swing when the crank and {coupler.body.name} are in line. "
            f"Solve the triangle {shaft}{dyad.joint}{rocker.pivot} there, for its angles from the line of centres."
        )
        reaches = self._reaches(
            self.positions.distance(coupler.body, coupler.pivot, dyad.joint), self._throw(coupler.pivot)
        )
        centres, arm = self._centres(rocker.pivot), self.positions.distance(rocker.body, rocker.pivot, dyad.joint)
        corners: dict[Quantity, Term] = {}
        leans = s.FIRST_LEAN.but(symbol="λ_s"), s.SECOND_LEAN.but(symbol="λ_f")
        for lean, reach in zip(leans, reaches, strict=True):
            corners[lean] = self._corner(lean, rocker.pivot, (arm, centres), opposite=reach)
        self._find(s.BETWEEN_LEANS, corners)
        for corner, reach in zip((s.FIRST_CORNER, s.SECOND_CORNER), reaches, strict=True):
            corners[corner] = self._corner(corner, shaft, (reach, centres), opposite=arm)
        self._find(s.ROCKER_RETURN, corners)
        line = self.positions.line_of_centres(rocker.pivot)
        self.crank_turns = line, [corners[s.FIRST_CORNER], corners[s.SECOND_CORNER]]
        self.own_turns = line, [corners[s.FIRST_LEAN], corners[s.SECOND_LEAN]]

    def _corner(self, angle: Quantity, point: str, sides: tuple[Term, Term], opposite: Term) -> Quantity:
        swaps = {r.RADIUS: sides[0], r.LENGTH: sides[1], r.OTHER_RADIUS: opposite}
        words = f"Angle at {point}, {'stretched' if angle in (s.FIRST_LEAN, s.FIRST_CORNER) else 'folded'}"
        return self.positions.find(self._own(angle).but(words=words), r.CORNER, swaps)

    def _slider(self, slider: Slider) -> None:
        if not (stage := self.chain.stage_of(slider)):
            return
        if stage.link in self.ends:
            self._ram(stage.rod, slider, stage.link, stage.pivot)
            return
        self._piston(stage.rod, slider, stage.link, stage.pivot)
        if swivel := self._whitworth(stage.link):
            self._whitworth_return(swivel, stage.rod, slider)

    def _piston(self, rod: Arm, slider: Slider, crank: Body, pivot: str) -> None:
        """Driven from a link that turns fully."""
        self.page.step(
            f"{self.name} is at the ends of its stroke when {pivot}{rod.pivot} and {rod.pivot}{self.name} are in line."
        )
        throw = self.positions.distance(crank, pivot, rod.pivot)
        offset = self.positions.stroke_offset(slider, pivot)
        is_driver = crank is self.chain.driver.body
        if not isinstance(offset, Quantity):
            self._find(s.CENTRAL_STROKE, {r.RADIUS: throw})
            if is_driver:
                self._half_turn()
                self.crank_turns = self.positions.stroke_angle(slider), [0]
            return
        far, near = self._reaches(self.positions.distance(rod.body, rod.pivot, slider.point), throw)
        sides = {s.FAR: far, s.NEAR: near, r.OFFSET: size(offset) if self.page[offset] < 0 else offset}
        self._find(s.OFFSET_STROKE, sides)
        if is_driver:
            self._find(s.OFFSET_RETURN, sides)
            self.crank_turns = self.positions.stroke_angle(slider), [asin(offset / far), asin(offset / near)]

    def _whitworth(self, link: Body) -> Swivel | None:
        """The pair by which the crank turns this slotted link right round, if it does."""
        for dyad in self.chain.dyads:
            if isinstance(dyad, Swivel) and dyad.arm.body is link and self.chain.is_whitworth(dyad):
                return dyad
        return None

    def _whitworth_return(self, swivel: Swivel, rod: Arm, slider: Slider) -> None:
        link, pivot, frame = swivel.arm.body, swivel.arm.pivot, self.chain.frame.points
        slips = (
            cross(slider.way, frame[pivot] - slider.origin),
            dot(slider.way, frame[pivot] - frame[self.chain.shaft]),
            (link.points[rod.pivot] - link.points[pivot]).imag,
        )
        if max(map(abs, slips)) < _EXACTLY * self.chain.size:
            self.page.step("The slot then lies along the line of stroke, square to the line of centres.")
            sides = {r.RADIUS: self._centres(pivot), r.LENGTH: self._throw(swivel.slider.point)}
            self.crank_turns = self.positions.line_of_centres(pivot), [self._find(s.QUICK_RETURN, sides) / 2]

    def _ram(self, rod: Arm, slider: Slider, lever: Body, pivot: str) -> None:
        """Driven from a link that rocks."""
        own, levers = self.ends[slider].cranks, self.ends[lever].cranks
        if not all(any(abs(turn(angle, other)) < 1e-7 for other in levers) for angle in own):
            return
        self.page.step(f"{self.name} reaches the ends of its stroke together with {lever.name}.")
        first, second = self.branch.at(np.array(levers)).points[rod.pivot]
        if abs(cross(slider.way, complex(second - first))) < _EXACTLY * self.chain.size:
            stroke = self._own(s.STROKE).but(words=f"Stroke of {self.name}: the chord of the arc of {rod.pivot}")
            radius = self.positions.distance(lever, pivot, rod.pivot)
            self.positions.find(stroke, s.CHORD, {r.RADIUS: radius, s.SWING: s.of_output(s.SWING, lever)})
        self._find(s.SAME_RETURN, {s.OTHER_RETURN: s.of_output(s.RETURN, lever)})
        self.crank_turns = 0, [s.of_output(crank, lever) for crank in _CRANKS]

    # The directions at the two ends, from which any other chain's results follow

    def _directions(self) -> None:
        ends = self.ends[self.output]
        base, turns = self.crank_turns
        if turns:
            self.page.step("Set off the directions at the two ends.")
        else:
            self.page.step(
                f"Follow the loop equations through a turn of the crank, to where {self.name} comes to rest."
            )
        if ends.reversals > 2:
            self.page.remark(f"It turns back {ends.reversals} times, so take one furthest position each way.")
        for crank, angle in zip(map(self._own, _CRANKS), ends.cranks, strict=True):
            if not self.positions.set_off(crank, base, turns, angle):
                self.page.searched(crank, angle, f"where the velocity of {self.name} is nil")
        if isinstance(self.output, Body):
            for wanted, crank, angle in zip((s.FIRST_ANGLE, s.SECOND_ANGLE), _CRANKS, ends.places, strict=True):
                if not self.positions.set_off(self._own(wanted), *self.own_turns, angle):
                    self._at_end(wanted, crank, angle % 360)

    def _at_end(self, quantity: Quantity, crank: Quantity, value: float) -> Quantity:
        wanted, crank = self._own(quantity), self._own(crank)
        self.page.searched(wanted, value, f"what the loop equations give at {crank.symbol}", [crank])
        return wanted

    def _travel_between_ends(self) -> None:
        relation, places = s.BETWEEN_LEANS, (s.FIRST_LEAN, s.SECOND_LEAN)
        if isinstance(self.output, Slider):
            relation, places = s.BETWEEN_ENDS, (s.FIRST_PLACE, s.SECOND_PLACE)
        ends = zip(places, _CRANKS, self.ends[self.output].places, strict=True)
        self._find(relation, {place: self._at_end(place, crank, value) for place, crank, value in ends})

    def _return_between_ends(self) -> None:
        first, second = map(self._own, _CRANKS)
        if self.page[second] - self.page[first] <= 180:
            self._find(s.BETWEEN_CRANKS, {s.FIRST_CRANK: first, s.SECOND_CRANK: second})
        else:
            self._find(s.BETWEEN_CRANKS, {s.FIRST_CRANK: second, s.SECOND_CRANK: first + degrees(360)})
