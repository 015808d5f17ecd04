"""The space diagram: placing the chain with ruler and compass."""

from __future__ import annotations

from polygon.basics.notation import degrees, listing
from polygon.basics.plane import direction, heading
from polygon.drafting.board import Board, Number, Value
from polygon.drafting.diagram import Circle, Diagram, Line, Point, sides_of
from polygon.drafting.marks import Scale
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH
from polygon.topics.linkage.chain import Arm, Body, Chain, Meet, Slider, Swivel, Yoke, preferred
from polygon.topics.linkage.motion import relations as r


class Space:
    def __init__(self, chain: Chain, units: Units, board: Board) -> None:
        self.chain, self.units, self.board = chain, units, board
        shortest = min(link.length for link in chain.links)
        least = min(max(50 + 4 * len(chain.links), 21 * chain.size / shortest), 120)
        scale = Scale("space", LENGTH, units.of(LENGTH), least, 165)
        self.diagram = Diagram(board, "space", f"Space diagram ({scale.unit.symbol})", scale)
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
            if r.length(link) not in self.board:
                self.board.given(r.length(link), link.length)
        self._draw_frame()
        self._draw_driver()
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet):
                self._meet(dyad)
            elif isinstance(dyad, Swivel):
                self._swivel(dyad)
            else:
                self._yoke(dyad)
        self._measure()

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
        for name, local in body.points.items():
            if name not in self.points:
                self.points[name] = self.point_on(body, local)
                arm = local - body.points[anchor]
                aside = (direction(arm) - turned) % 180
                self.board.remark(
                    f"Mark {name} on {body.name}, {self.diagram.amount(abs(arm))} from {anchor}"
                    + (f" and at {degrees(min(aside, 180 - aside))} to it." if 1e-6 < aside < 180 - 1e-6 else ".")
                )
        for slider in self.chain.sliders:
            if slider.guide is body:
                self.guides[slider] = self._line_on(body, self.point_on(body, slider.origin), direction(slider.way))

    def _draw_frame(self) -> None:
        d, frame = self.diagram, self.chain.frame
        fixed = [slider for slider in self.chain.sliders if slider.fixed]
        marks = [f"mark the fixed point{'s' * (len(frame.points) > 1)} {listing(frame.points)}"] * bool(frame.points)
        d.step(f"To scale, {listing(marks + [f'draw the line of stroke of {slider.point}' for slider in fixed])}.")
        self.steps[frame] = len(self.board.steps)
        marked: dict[complex, Point] = {}

        def mark(at: complex) -> Point:
            if at not in marked:
                marked[at] = d.plot(at.real, at.imag) if marked else d.start(at)
            return marked[at]

        self.points |= {name: mark(at) for name, at in frame.points.items()}
        self.guides |= {slider: d.line(mark(slider.origin), direction(slider.way), "none") for slider in fixed}
        self._origins = {slider: mark(slider.origin) for slider in fixed}

    def _draw_driver(self) -> None:
        d, driver = self.diagram, self.chain.driver
        if slider := driver.slider:
            d.step(f"Mark {slider.point} on its line of stroke, at {d.amount(driver.position)}.")
            self.points[slider.point] = d.step_along(self._origins[slider], self.guides[slider], driver.position)
            self._carry(driver.body, slider.point, self.guides[slider], 0)
        else:
            pivot = self.chain.pivot_of(driver.body) or ""
            d.step(f"Through {pivot} draw the crank {driver.body.name} at {degrees(driver.position)}.")
            self._carry(driver.body, pivot, d.line(self.points[pivot], driver.position, "none"), 0)

    def _meet(self, dyad: Meet) -> None:
        d, joint = self.diagram, dyad.joint
        d.step("")
        loci: list[Line | Circle] = []
        words = []
        for locus in dyad.loci:
            if isinstance(locus, Arm):
                reach = abs(locus.body.points[joint] - locus.body.points[locus.pivot])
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

    def _measure(self) -> None:
        d, board, chain = self.diagram, self.board, self.chain
        origin, across = self.origin, self.across
        for name in chain.moving_points:
            board.report(f"{name}.x", d.along(origin, self.points[name], across))
            board.report(f"{name}.y", d.offset(self.points[name], across))
        for link in chain.links:
            board.report(r.angle(link), d.direction(self.line(*link.ends)))
        for slider, guide in self.guides.items():
            self.travels[slider] = board.report(
                r.travel(slider), d.along(guide.start, self.points[slider.point], guide)
            )
        for dyad in chain.dyads:
            if isinstance(dyad, Meet) and isinstance(rod := dyad.loci[0], Arm):
                other, towards = dyad.loci[1], d.direction(self.line(dyad.joint, rod.pivot))
                line = self.line(dyad.joint, other.pivot) if isinstance(other, Arm) else self.guides[other]
                between = _between if isinstance(other, Arm) else _from_normal
                board.report(r.transmission(dyad.joint), board.calculate(between, towards - d.direction(line)))

    def on_guide(self, slider: Slider) -> Value:
        """Where a block is in the axes of its guide, as measured."""
        return self.board.calculate(lambda travel: slider.origin + slider.way * travel, self.travels[slider])


def _between(difference: float) -> float:
    return abs((difference + 180) % 360 - 180)


def _from_normal(difference: float) -> float:
    return abs(difference % 180 - 90)
