"""The space diagram: placing the chain with ruler and compass."""

from __future__ import annotations

from polygon.basics.notation import degrees, listing, sense, symbol
from polygon.basics.plane import direction, dot, heading, turn
from polygon.drafting.board import Board, Number, Value
from polygon.drafting.diagram import Circle, Diagram, Line, Point, sides_of
from polygon.drafting.marks import Label, Scale, Stroke
from polygon.drafting.symbols import angle_arc
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH
from polygon.topics.linkage.chain import Arm, Body, Chain, Meet, Slider, Swivel, Yoke, preferred
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.motion.graphical.readings import OptionalStep, read, read_coordinates
from polygon.working.quantities import Quantity

_FURTHEST_ORIGIN = 2.0  # from the chain, in sizes of the chain, for the x axis still to be drawn


def space_scale(chain: Chain, units: Units) -> Scale:
    """Large enough for the shortest link to be measured."""
    shortest = min(link.length for link in chain.links)
    least = min(max(50 + 4 * len(chain.links), 21 * chain.size / shortest), 120)
    return Scale("space", LENGTH, units.of(LENGTH), least, 165)


class Space:
    def __init__(self, chain: Chain, units: Units, board: Board) -> None:
        self.chain, self.units, self.board = chain, units, board
        self.working = Working(board, chain)
        scale = space_scale(chain, units)
        self.diagram = Diagram(board, "space", f"Space diagram ({scale.unit.symbol})", scale)
        self.diagram.figure.always = True
        self.origin = self.diagram.start()
        self.across = Line(board, board.record(lambda at: (at, 1 + 0j), (self.origin,)), 0, "none")
        self.points: dict[str, Point] = {}
        self.guides: dict[Slider, Line] = {}
        self.travels: dict[Slider, Number] = {}
        self.steps: dict[Body, int] = {}  # at which each body is drawn
        # A line through one of each body's points, and its direction in the body's own axes.
        self._axes: dict[Body, tuple[str, Line, float]] = {}

    def construct(self) -> None:
        for link in self.chain.links:
            if not link.loose_end:
                self.working.given(r.length(link), link.length)
        self._draw_frame()
        slider = self.chain.driver.slider
        if not (slider and self.chain.is_laid(slider.point)):
            self._draw_driver()
        self._lay_out()
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet):
                if not self.chain.is_laid(dyad.joint):
                    self._meet(dyad)
            elif isinstance(dyad, Swivel):
                self._swivel(dyad)
            else:
                self._yoke(dyad)
        self._measure_coordinates()
        self._measure_links()
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet) and dyad.forked:
                self._measure_transmission(dyad)
        self.board.step("")  # so that nothing done afterwards brings an optional step with it

    def line(self, start: str, end: str) -> Line:
        return self.diagram.join(self.points[start], self.points[end])

    def axis(self, body: Body) -> complex:
        """The direction of a body's own x axis, for drawing it."""
        if body is self.chain.frame:
            return 1
        _, line, turned = self._axes[body]
        return line.way / heading(turned)

    def _line_on(self, body: Body, through: Point, angle: float) -> Line:
        """A line at an angle in the body's own axes, which needs no protractor if it lies along one drawn."""
        _, line, turned = self._axes[body]
        if abs(heading(angle - turned).imag) < 1e-12:
            sign = heading(angle - turned).real
            index = self.board.record(lambda at, along: (at, along[1] * sign), (through, line))
            return Line(self.board, index, len(self.board.steps), "none")
        return self.diagram.parallel(through, line, "none", angle - turned)

    def point_on(self, body: Body, local: complex) -> Point:
        anchor = self._axes[body][0]
        arm = local - body.points[anchor]
        start = self.points[anchor]
        return self.diagram.step_along(start, self._line_on(body, start, direction(arm)), abs(arm)) if arm else start

    def _carry(self, body: Body, anchor: str, line: Line, turned: float) -> None:
        """With a body's direction settled, mark its other points and draw its slots."""
        self._axes[body], self.steps[body] = (anchor, line, turned), len(self.board.steps)
        for name in body.points:
            if name not in self.points:
                self._mark_on(body, name, anchor)
        for slider in self.chain.sliders:
            if slider.guide is body:
                self.guides[slider] = self._line_on(body, self.point_on(body, slider.origin), direction(slider.way))

    def _mark_on(self, body: Body, name: str, anchor: str) -> None:
        if name in body.placings:
            self._mark_placed(body, name)
            return
        d, arm = self.diagram, body.points[name] - body.points[anchor]
        start = self.points[anchor]
        axis = self._line_on(body, start, 0)
        along: Number = arm.real
        if name == body.loose_end:
            self.points[name] = d.step_along(start, axis, along)
            return
        if body.is_link and {name, anchor} == set(body.ends):
            along = self.board[r.length(body)] if arm.real > 0 else -self.board[r.length(body)]
        point = d.step_along(start, axis, along)
        words = f"Mark {name} on {body.name}, {d.amount(arm.real)} from {anchor}"
        if arm.imag:
            point = d.step_along(point, d.perpendicular(point, axis, "none"), arm.imag)
            words += f" along it and {d.amount(arm.imag)} to the {'left' if arm.imag > 0 else 'right'}"
        elif body.is_link and arm.real < 0 and anchor == body.ends[0]:
            words += f", on the side away from {body.ends[1]}"
        self.points[name] = point
        self.board.remark(f"{words}.")

    def _mark_placed(self, link: Body, name: str) -> None:
        """With the protractor, or by two arcs, as the case states it."""
        d, placing = self.diagram, link.placings[name]
        start, end = placing.start, link.other_end(placing.start)
        near = self.board[self.working.distance(link, start, name)]
        if placing.other_distance is None:
            angle = self._given(r.corner(link, name), placing.angle)
            line = d.parallel(self.points[start], self.line(start, end), "none", angle)
            self.points[name] = d.step_along(self.points[start], line, near)
            where = f"{degrees(abs(placing.angle))} {sense(placing.angle)} from {start}{end}"
            self.board.remark(f"Mark {name} {d.amount(near)} from {start}, at {where}.")
            return
        far = self.board[self.working.distance(link, end, name)]
        arcs = d.swing(self.points[start], near), d.swing(self.points[end], far)
        self.points[name] = d.cross(*arcs, 1 if placing.angle > 0 else -1)
        self.board.remark(
            f"{name} lies where an arc of {d.amount(near)} about {start} cuts one of {d.amount(far)} about {end}, "
            f"so that {start}{end}{name} reads {'anticlockwise' if placing.angle > 0 else 'clockwise'}."
        )

    def _draw_frame(self) -> None:
        d, frame = self.diagram, self.chain.frame
        pivots = [name for name in frame.points if not self.chain.is_laid(name)]
        fixed = [slider for slider in self.chain.sliders if slider.fixed]
        fixed = [slider for slider in fixed if not (slider.is_laid and self.chain.is_laid(slider.point))]
        tasks = []
        if pivots:
            tasks.append(f"mark the fixed {'points' if len(pivots) > 1 else 'point'} {listing(pivots)}")
        if fixed:
            lines = "lines" if len(fixed) > 1 else "line"
            tasks.append(f"draw the {lines} of stroke of {listing(slider.point for slider in fixed)}")
        d.step(f"Begin the space diagram, to scale: {', and '.join(tasks)}.")
        self.steps[frame] = len(self.board.steps)
        marked: dict[complex, Point] = {}

        def mark(at: complex) -> Point:
            if at not in marked:
                marked[at] = d.plot(at.real, at.imag) if marked else d.start(at)
            return marked[at]

        self.points |= {name: mark(frame.points[name]) for name in pivots if name not in frame.placings}
        for name, placing in frame.placings.items():
            self.points[name] = d.lay_off(self.points[placing.start], placing.distance, placing.angle)
            marked[frame.points[name]] = self.points[name]
            self.board.remark(
                f"{name} is {d.amount(placing.distance)} from {placing.start}, at {degrees(placing.angle)}."
            )
        self.guides |= {slider: d.line(mark(slider.origin), direction(slider.way), "none") for slider in fixed}
        self._origins = {slider: mark(slider.origin) for slider in fixed}

    def _draw_driver(self) -> None:
        d, driver, shaft = self.diagram, self.chain.driver, self.chain.shaft
        if (slider := driver.slider) and slider.is_laid:
            d.step(f"Mark {slider.point} anywhere on its line of stroke.")
            self.points[slider.point] = self._origins[slider]
            self._carry(driver.body, slider.point, self.guides[slider], 0)
            return
        if slider:
            names = [name for name, at in self.chain.frame.points.items() if at == slider.origin]
            origin = names[0] if names else "the point through which it is given"
            d.step(f"Mark {slider.point} on its line of stroke, {d.amount(driver.position)} from {origin}.")
            self.travels[slider] = self._given(r.travel(slider), driver.position)
            self.points[slider.point] = d.step_along(self._origins[slider], self.guides[slider], self.travels[slider])
            self._carry(driver.body, slider.point, self.guides[slider], 0)
            return
        angle: Number = driver.position
        if r.angle(driver.body) in self.board or not driver.dead_centre:
            angle = self._given(r.angle(driver.body), driver.position)
        where = f" at {degrees(driver.position)}"
        if start := driver.dead_centre:
            where = f", {degrees(start.past)} {sense(driver.way or 1)} from {start.name} dead centre"
        elif driver.datum:
            past = turn(driver.datum, driver.position)
            where = f", {degrees(abs(past))} {sense(past)} from the dead centre"
        d.step(f"Through {shaft} draw the crank {driver.body.name}{where}.")
        self._carry(driver.body, shaft, d.line(self.points[shaft], angle, "none"), 0)

    def _lay_out(self) -> None:
        """Draw the links whose angles are stated, and the guides through the pins that they place."""
        d = self.diagram
        for step in self.chain.laid:
            if isinstance(step, Meet):
                self._meet(step)
                continue
            link, angle = step.body, step.body.angle
            assert angle is not None
            d.step(f"Through {step.pivot} draw {link.name} at {degrees(angle)}.")
            self._carry(link, step.pivot, d.line(self.points[step.pivot], self._given(r.angle(link), angle), "none"), 0)
        for slider in self.chain.sliders:
            if slider.is_laid and slider not in self.guides:
                d.step(f"Through {slider.point} draw its line of stroke, at {degrees(direction(slider.way))}.")
                self.guides[slider] = d.line(self.points[slider.point], direction(slider.way), "none")
                self._carry(slider.block, slider.point, self.guides[slider], 0)

    def _given(self, quantity: Quantity, value: float) -> Value:
        given: Value = self.board[self.working.given(quantity, value, listed=True)]
        return given

    def _meet(self, dyad: Meet) -> None:
        d, joint = self.diagram, dyad.joint
        d.step("")
        loci: list[Line | Circle] = []
        words = []
        for locus in dyad.loci:
            if isinstance(locus, Arm):
                reach = self.board[self.working.distance(locus.body, locus.pivot, joint)]
                loci.append(d.swing(self.points[locus.pivot], reach))
                words.append(f"an arc of {d.amount(reach)} about {locus.pivot}")
            else:
                loci.append(self.guides[locus])
                words.append("its line of stroke" if locus.fixed else f"the slot of {locus.guide.name}")
        side, which = 0, ""
        if len(sides_of(*loci)) == 2:
            word = self.chain.assembly[joint]
            side = preferred(joint, word, d.peek(loci[0], loci[1], 1), d.peek(loci[0], loci[1], -1), self.chain.size)
            which = f": take the {word} point"
        self.points[joint] = d.cross(loci[0], loci[1], side)
        self.board.remark(f"{joint} lies where {words[0]} cuts {words[1]}{which}.")
        for locus in dyad.loci:
            if isinstance(locus, Arm):
                local = locus.body.points[joint] - locus.body.points[locus.pivot]
                self._carry(locus.body, locus.pivot, self.line(locus.pivot, joint), direction(local))
            else:
                self._carry(locus.block, joint, self.guides[locus], 0)

    def _swivel(self, dyad: Swivel) -> None:
        d, link, pivot, pin = self.diagram, dyad.arm.body, dyad.arm.pivot, dyad.slider.point
        passing = f"passing {d.amount(dyad.offset)} from {pivot}" if dyad.offset else f"from {pivot}"
        d.step(f"Draw the slot of {link.name} through {pin}, {passing}.")
        line = d.tangent(self.points[pivot], dyad.side * dyad.offset, self.points[pin], 0.0)
        self._carry(link, pivot, line, direction(dyad.side * dyad.slider.way))
        self._carry(dyad.slider.block, pin, self.guides[dyad.slider], 0)

    def _yoke(self, dyad: Yoke) -> None:
        d, track, slider = self.diagram, dyad.track, dyad.slider
        d.step(f"Through {slider.point} draw the slot of the yoke. It cuts the line of stroke at {track.point}.")
        slot = d.line(self.points[slider.point], direction(track.way * slider.way), "none")
        if slider.origin:
            slot = d.parallel(
                d.lay_off(self.points[slider.point], abs(slider.origin), direction(-track.way * slider.origin)),
                slot,
                "none",
            )
        self.points[track.point] = d.cross(slot, self.guides[track])
        self._carry(track.block, track.point, self.guides[track], 0)
        self._carry(slider.block, slider.point, self.guides[slider], 0)

    def _measure_coordinates(self) -> None:
        """If the origin is too far off for the sheet, they are left to the equations."""
        if not self.is_origin_near:
            return
        level = [slider for slider in self.chain.sliders if slider.fixed and not slider.way.imag]
        on_axis = [slider.point for slider in level if not slider.origin.imag]
        for name in self.chain.moving_points:
            read_coordinates(self.diagram, self.points[name], name, name, self.across, self.chain.size, name in on_axis)

    @property
    def is_origin_near(self) -> bool:
        return min(abs(point.at) for point in self.points.values()) <= _FURTHEST_ORIGIN * self.chain.size

    def _measure_links(self) -> None:
        d, chain = self.diagram, self.chain
        links = [link for link in chain.links if link is not chain.driver.body and link.angle is None]
        sliders = [slider for slider in self.guides if slider not in self.travels and not slider.is_laid]
        d.step("", serves=[*map(r.angle, links), *map(r.travel, sliders)])
        for link in links:
            d.measured(r.angle(link), d.direction(self.line(*link.ends)))
        for slider in sliders:
            guide = self.guides[slider]
            reading = d.along(guide.start, self.points[slider.point], guide)
            self.travels[slider] = read(d, self.working.sized(r.travel(slider)), reading)

    def _measure_transmission(self, dyad: Meet) -> None:
        d, joint, wanted = self.diagram, self.points[dyad.joint], r.transmission(dyad.joint)
        rod, other = dyad.loci
        assert isinstance(rod, Arm)
        first = self.line(dyad.joint, rod.pivot)
        named = dyad.joint + other.pivot if isinstance(other, Arm) else f"the normal to the {other.path}"
        words = f"The transmission angle at {dyad.joint} is between {dyad.joint}{rod.pivot} and {named}."
        step = OptionalStep(d, words, serves=[wanted])
        if isinstance(other, Arm):
            second = self.line(dyad.joint, other.pivot)
        else:
            is_left = dot(1j * self.guides[other].way, first.way) >= 0
            second = d.parallel(joint, self.guides[other], "none", 90.0 if is_left else -90.0)
            d.ink(Stroke((joint.at, joint.at + 0.15 * self.chain.size * second.way)))
        for arm in dyad.loci:
            if isinstance(arm, Arm):
                self.rule(arm.body, arm.pivot, dyad.joint)
        start = direction(first.way)
        d.ink(*angle_arc(joint.at, start, turn(start, direction(second.way)), 7, symbol("γ")))
        step.read(wanted, abs(d.between(first, second)))

    def rule(self, link: Body, start: str, end: str) -> None:
        """Join two points of a link, unless its outline does."""
        if {start, end} != set(link.ends):
            self.diagram.ink(Stroke((self.points[start].at, self.points[end].at)))

    def radius_under(self, slider: Slider) -> Quantity:
        """Measure from the pivot of a slotted link to the point of it that lies under its block."""
        d, link, under = self.diagram, slider.guide, self.chain.coincident[slider]
        pivot = self.chain.spokes[link][0]
        wanted = self.working.sized(r.distance(pivot, under))
        if wanted not in self.board:
            start, end = self.points[pivot], self.points[slider.point]
            step = OptionalStep(d, f"Let {under} be the point of {link.name} under the block {slider.point}.", [wanted])
            d.ink(Label(end.at, under, clear_mm=2.6, letter=True))
            if slider.origin.imag or link.points[pivot].imag:
                d.ink(Stroke((start.at, end.at)))
            step.read(wanted, d.length(start, end))
        return wanted

    def on_guide(self, slider: Slider) -> Value:
        """Where a block is in the axes of its guide, as measured."""
        return self.board.calculate(lambda travel: slider.origin + slider.way * travel, self.travels[slider])
