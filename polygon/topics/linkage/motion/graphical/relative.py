"""The method of relative motion, which is the same for velocities and for accelerations.

Both diagrams are drawn pair by pair, in the order of the space diagram, and every link has a similar image in each.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import direction, dot, turn
from polygon.drafting.board import Number, Value
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Label, Pen, Scale, Stroke
from polygon.reading.units import Dimension
from polygon.topics.linkage.chain import Arm, Body, Dyad, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.equations import as_vectors, compass, loop_equation
from polygon.topics.linkage.motion.graphical.readings import OptionalStep, read, with_sense
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


@dataclass(frozen=True)
class Spoke:
    """The line on a link from its pivot to a second point, whose images fix the whole link's."""

    link: Body
    pivot: str
    end: str  # a joint, or the point of the link that lies under a block
    local: Value | complex  # of that point, in the link's own axes
    line: Line
    length: Quantity
    vector: str  # as the SVG names the motion of the end relative to the pivot

    @property
    def name(self) -> str:
        return self.pivot + self.end


def _turning(way: float) -> str:
    return "anticlockwise" if way > 0 else "clockwise"


class Images:
    what: str
    prime: str
    dimension: Dimension
    image_law: Relation
    rate_law: Relation

    def __init__(self, space: Space, rate: float, minor: bool = False) -> None:
        self.space, self.board, self.chain, self.units = space, space.board, space.chain, space.units
        self.working = space.working
        self.minor = minor  # it shares the sheet with a force analysis
        least, most = (28, 80) if minor else (46, 170)
        scale = Scale(self.what, self.dimension, self.units.of(self.dimension), least + 6 * len(self.chain.links), most)
        self.diagram = Diagram(self.board, self.what, f"{self.what.capitalize()} diagram", scale)
        self.rate = rate
        self.pole = space.origin  # a new point would count as work in whatever step came last
        self.points = dict.fromkeys(self.chain.frame.points, self.pole)
        self.rates: dict[Body, Number] = {self.chain.frame: 0.0}
        self.sliding: dict[Slider, Number] = {}  # positive in the direction of the guide
        self.spokes: dict[Body, Spoke] = {}
        self.corners: dict[Point, str] = {}  # the letters of points that are not images
        spare = "O0" if "O" in self.chain.carriers else "O"
        self._pole = next(iter(self.chain.frame.points), spare)
        self._size = 0.0

    def construct(self) -> None:
        if slider := self.chain.driver.slider:
            self._drive_slider(slider)
        else:
            self._drive_crank(self.chain.driver.body)
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet):
                self._meet(dyad)
            elif isinstance(dyad, Swivel):
                self._swivel(dyad)
            else:
                self._yoke(dyad)

    def read_parts(self, point: str) -> None:
        """The x and y parts of a point's vector, which is in the diagram already."""
        d, image, whole = self.diagram, self.points[point], self.of_point(point)
        x, y = r.parts(whole)
        words = f"From {self.name(point)} drop a perpendicular to the horizontal through the pole."
        step = OptionalStep(d, words, serves=[x, y])
        across = d.line(self.pole, 0.0, "none")
        foot = d.foot(image, across)
        for part, tail, tip in ((x, self.pole, foot), (y, foot, image)):
            if self._apart(tail, tip):
                d.ink(Stroke((tail.at, tip.at), "dashed", heads=1), Label(tail.at, part.symbol, tip.at))
        step.read(x, d.along(self.pole, foot, across))
        step.read(y, d.offset(image, across))

    # What differs between the two diagrams

    def of_point(self, point: str) -> Quantity:
        raise NotImplementedError

    def of_link(self, link: Body) -> Quantity:
        raise NotImplementedError

    def of_sliding(self, slider: Slider) -> Quantity:
        raise NotImplementedError

    def driver_rate(self) -> Quantity:
        raise NotImplementedError

    def _drive_crank(self, crank: Body) -> None:
        raise NotImplementedError

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        """Lay off the part of a relative motion that is known beforehand, and return where it ends."""
        raise NotImplementedError

    def _read_spoke(self, spoke: Spoke, corner: Point) -> Quantity:
        """Ink and measure a spoke's image. Returns the part of it that is square to the spoke."""
        raise NotImplementedError

    def _between_ends(self, link: Body) -> None:
        """The motion of one end of a link relative to the other, from its rates."""
        raise NotImplementedError

    def _note_sliding(self, slider: Slider, size: Quantity, tail: Point, tip: Point) -> None:
        pass

    def _note_image(self, arm: Spoke) -> None:
        pass

    # Quantities and letters

    def _own(self, quantity: Quantity) -> Quantity:
        return self.working.sized(quantity)

    def of_part(self, what: str, spoke: Spoke) -> Quantity:
        return self._own(r.relative(what, spoke.link, spoke.pivot, spoke.end))

    def of_spoke(self, spoke: Spoke) -> Quantity:
        """The whole motion of its end relative to its pivot."""
        return self.of_point(spoke.end) if self._is_fixed(spoke.pivot) else self.of_part(self.what, spoke)

    def _is_fixed(self, point: str) -> bool:
        return point in self.chain.frame.points

    def _letters(self, *points: str) -> str:
        return "".join(r.primed(point.lower()) + self.prime for point in points)

    def name(self, *points: str) -> str:
        return italic(self._letters(*points))

    def said(self, at: Point, otherwise: str) -> str:
        """The letter of a corner, or else that of the image of a point."""
        return italic(self.corners[at]) if at in self.corners else self.name(otherwise)

    def _line_letters(self, tail: Point, tip: Point) -> str:
        letters = {image: self._letters(point) for point, image in reversed(self.points.items())} | self.corners
        return letters[tail] + letters[tip] if tail in letters and tip in letters else ""

    # Ink and readings

    def _apart(self, first: Point, second: Point) -> bool:
        self._size = max(self._size, abs(first.at), abs(second.at))
        return abs(second.at - first.at) > 1e-7 * self._size

    def _vector(self, tail: Point, tip: Point, name: str, label: str, pen: Pen = "medium") -> None:
        if self._apart(tail, tip):
            self.diagram.vector(tail, tip, name, label, pen)

    def _choose_pole(self) -> None:
        d = self.diagram
        d.step(
            f"Begin the {self.what} diagram at the pole {self.name(self._pole)}, which stands for every fixed point."
        )
        d.figure.start = 0j, self.name(self._pole)
        for point in self.chain.frame.points or [self._pole]:
            d.letter(self.pole, self._letters(point))

    def _mark(self, point: str, image: Point) -> Point:
        """Letter an image. That of a point of the chain has its vector from the pole."""
        self.points[point] = self.diagram.letter(image, self._letters(point))
        is_on_crank = self.chain.spokes.get(self.chain.driver.body) == (self.chain.shaft, point)
        if point in self.chain.carriers or is_on_crank:
            label = self.of_point(point).symbol
            self.diagram.vector(self.pole, image, point, label if self._apart(self.pole, image) else f"{label} = 0")
        return image

    def _read_point(self, point: str, start: str = "") -> None:
        d, image = self.diagram, self.points[point]
        read(d, self.of_point(point), d.length(self.pole, image), self._letters(start or self._pole, point))
        self._read_direction(self.of_point(point), self.pole, image)

    def _read_direction(self, vector: Quantity, tail: Point, tip: Point) -> None:
        angle = self.diagram.angle(tail, tip)
        if self._apart(tail, tip):
            self.diagram.measured(vector.angle, angle)
        else:
            self.board.report(vector.angle, angle)
            self.board.remark(f"{vector.symbol} is nil, and has no direction.", about=vector.angle)

    # Links

    def _spoke(self, link: Body) -> Spoke:
        pivot, end = self.chain.spokes[link]
        if end not in link.points:  # a slotted crank of no stated length
            return self._spoke_under(next(slider for slider, under in self.chain.coincident.items() if under == end))
        length = self.working.distance(link, pivot, end)
        return Spoke(link, pivot, end, link.points[end], self.space.line(pivot, end), length, f"{end}/{pivot}")

    def _spoke_under(self, slider: Slider) -> Spoke:
        """To the point of a guide that lies under its block."""
        link, under = slider.guide, self.chain.coincident[slider]
        pivot = self.chain.spokes[link][0]
        length, line = self.space.radius_under(slider), self.space.line(pivot, slider.point)
        vector = f"{slider.point}@{link.short_name}/{pivot}"
        return Spoke(link, pivot, under, self.space.on_guide(slider), line, length, vector)

    def image(self, body: Body, local: Value | complex) -> Point:
        """The image of any point of a body, by proportion along the spoke's image and across it."""
        if not body.is_link:
            return self.pole if body is self.chain.frame else self.points[next(iter(body.points))]
        d, spoke = self.diagram, self.spokes[body]
        pivot, start, end = body.points[spoke.pivot], self.points[spoke.pivot], self.points[spoke.end]
        ratio = self.board.calculate(lambda at, known: (at - pivot) / (known - pivot), local, spoke.local)
        along, across = (self.board.calculate(part, ratio) for part in (np.real, np.imag))
        length, line = d.length(start, end), d.join(start, end)
        image = d.step_along(start, line, length * along)
        if abs(float(across)) > 1e-12:
            image = d.step_along(image, d.perpendicular(image, line, "none"), length * across)
        return image

    def _find_rate(self, spoke: Spoke, across: Quantity, corner: Point) -> None:
        """How fast the link turns, from the part of the spoke's image that is square to it."""
        link, tip = spoke.link, self.points[spoke.end]
        way = dot(1j * spoke.line.way, tip.at - corner.at)
        self.board.step("")
        signed = with_sense(self.board, across, way)
        if self._apart(corner, tip):
            words = f"On the space diagram, {across.symbol} points {_turning(way)} about {spoke.pivot}."
        else:
            words = f"{spoke.end} has no {self.what} square to {spoke.name}, relative to {spoke.pivot}."
        self.board.remark(words, about=signed)
        swaps = {r.VELOCITY: signed, r.ACCELERATION: signed, r.RADIUS: spoke.length}
        self.rates[link] = self.board[self.working.find(self.of_link(link), self.rate_law, swaps)]
        self.spokes[link] = spoke
        if {spoke.pivot, spoke.end} != set(link.ends):
            if not link.loose_end:
                self._between_ends(link)
        elif self._is_fixed(spoke.pivot):
            self.board.report(self.of_part(self.what, spoke), self.board[self.of_spoke(spoke)])

    def _other_points(self, link: Body) -> None:
        pivot = self.spokes[link].pivot
        for point in link.true_points:
            if point not in self.points:
                wanted = self.of_point(point)
                self.diagram.step(self._seeking(point, link), serves=[wanted, wanted.angle])
                length = self.working.distance(link, pivot, point)
                line = self.space.line(pivot, point)
                self._by_proportion(Spoke(link, pivot, point, link.points[point], line, length, ""))

    def _seeking(self, point: str, link: Body) -> str:
        return f"Find {self.name(point)} on the image of {link.name}."

    def _by_proportion(self, arm: Spoke) -> None:
        """The image of a further point of a link, which is as its spoke's but scaled and turned."""
        point, start = arm.end, self.points[arm.pivot]
        size = self.board[self._proportional_size(arm)]
        image = self._mark(point, self._lay_off_image(arm, size))
        if start is self.pole:  # what was laid off is then the point's own vector
            self.board.report(self.of_point(point), size)
            self._read_direction(self.of_point(point), start, image)
        else:
            if point not in self.chain.carriers:
                self.diagram.ink(Stroke((self.pole.at, image.at)))
            self._read_point(point)
        if self._is_fixed(arm.pivot):
            self.board.report(self.of_part(self.what, arm), size)

    def _lay_off_image(self, arm: Spoke, size: Value) -> Point:
        d, spoke = self.diagram, self.spokes[arm.link]
        pivot, point = arm.pivot, arm.end
        start, end = self.points[pivot], self.points[spoke.end]
        if abs(float(size)) <= 1e-9 * self.of_point(point).size:
            self.board.remark(f"It is at {self.name(pivot)}.")
            return d.step_along(start, d.join(start, end), size)
        words = f"From {self.name(pivot)} lay off {self.name(pivot, point)} = {d.amount(size)}"
        known, line = self.name(pivot, spoke.end), d.join(start, end)
        corner = turn(direction(spoke.line.way), direction(arm.line.way))
        if abs(corner) < 1e-9:
            self.board.remark(f"{words} along {known}.")
        elif abs(corner) > 180 - 1e-9:
            self.board.remark(f"{words} along {self.name(spoke.end, pivot)} produced.")
            size = -size
        else:
            self.board.remark(
                f"{words} at {degrees(abs(corner))} {_turning(corner)} from {known}, "
                f"so that {self.name(pivot, spoke.end, point)} is similar to {spoke.name}{point}."
            )
            line = d.parallel(start, line, "none", arm.line.angle - spoke.line.angle)
        image = d.step_along(start, line, size)
        is_between = abs(corner) < 1e-9 and abs(image.at - start.at) <= abs(end.at - start.at)
        if not is_between:
            d.ink(Stroke((start.at, image.at)))
        if 1e-9 <= abs(corner) <= 180 - 1e-9:
            d.ink(Stroke((image.at, end.at)))
        return image

    def _proportional_size(self, arm: Spoke) -> Quantity:
        spoke = self.spokes[arm.link]
        known = self.of_spoke(spoke)
        swaps = {r.KNOWN_VELOCITY: known, r.KNOWN_ACCELERATION: known, r.RADIUS: arm.length, r.LENGTH: spoke.length}
        return self.working.find(self.of_spoke(arm), self.image_law, swaps)

    # Blocks

    def _slid(self, slider: Slider, tail: Point, tip: Point) -> None:
        """With the vector of a block's sliding drawn: measure it."""
        d = self.diagram
        if slider.fixed:
            size = self.of_point(slider.point)
            if self._apart(tail, tip):
                self.board.remark(f"{size.symbol} points {compass(tip.at - tail.at)}.", about=size)
        else:
            size = self.of_sliding(slider)
            self._vector(tail, tip, f"{slider.point} sliding", size.symbol)
            read(d, size, d.length(tail, tip), self._line_letters(tail, tip))
            self._read_direction(size, tail, tip)
        way = dot(self.space.guides[slider].way, tip.at - tail.at)
        self.sliding[slider] = self.board[with_sense(self.board, size, way)]
        self._note_sliding(slider, size, tail, tip)
        self._carry_block(slider)

    def _carry_block(self, slider: Slider) -> None:
        pin = self.of_point(slider.point)
        for point in slider.block.points:
            if point not in self.points:
                self.board.remark(f"{point} moves with {slider.point}, so it has the same image.")
                self._mark(point, self.points[slider.point])
                self.board.report(self.of_point(point), self.board[pin])
                if pin.angle in self.board:
                    self.board.report(self.of_point(point).angle, self.board[pin.angle])

    def _turn_blocks(self, *sliders: Slider) -> None:
        for slider in sliders:
            self.rates[slider.block] = self.rates[slider.guide]

    # The steps

    def _drive_slider(self, slider: Slider) -> None:
        d, wanted = self.diagram, self.of_point(slider.point)
        self._choose_pole()
        self.sliding[slider] = rate = self.board[self.driver_rate()]
        self.board.report(wanted, abs(rate))
        if self.rate:
            line = self.name(self._pole, slider.point)
            self.board.remark(f"Lay off {line} = {d.amount(rate)}, parallel to the line of stroke of {slider.point}.")
        else:
            self.board.remark(f"{slider.point} has no {self.what}, so {self.name(slider.point)} is at the pole.")
        stroke = d.parallel(self.pole, self.space.guides[slider], "none")
        image = self._mark(slider.point, d.step_along(self.pole, stroke, rate))
        self._note_sliding(slider, wanted, self.pole, image)
        self._carry_block(slider)
        self._turn_blocks(slider)

    def _begin_loop(self, dyad: Dyad) -> None:
        sides = loop_equation(self.chain, dyad, self.what)
        self.diagram.step(as_vectors([[*map(self._own, side)] for side in sides]))

    def _start_of(self, locus: Spoke | Slider) -> str:
        """The point relative to which a joint moves on this locus."""
        if isinstance(locus, Spoke):
            return locus.pivot
        if locus.fixed:
            return self._pole
        return self.chain.under(locus)

    def _locus(self, locus: Spoke | Slider) -> tuple[Point, Line]:
        """The line on which the image of a joint must lie, and the point that it starts from."""
        d, base = self.diagram, self._start_of(locus)
        start = self.points.get(base, self.pole)
        corner = self._known_part(start, locus)
        through = f"Through {self.said(corner, base)} draw a line"
        if isinstance(locus, Spoke):
            self.board.remark(f"{through} square to {locus.name}.")
            return corner, d.perpendicular(corner, locus.line)
        self.board.remark(f"{through} parallel to the {locus.path} of {locus.point}.")
        return corner, d.parallel(corner, self.space.guides[locus])

    def _meet(self, dyad: Meet) -> None:
        d, joint = self.diagram, dyad.joint
        sliders = [locus for locus in dyad.loci if isinstance(locus, Slider)]
        for slider in sliders:
            if slider.guide.is_link and self.chain.under(slider) not in self.points:
                arm = self._spoke_under(slider)
                d.step(self._seeking(arm.end, arm.link))
                self._by_proportion(arm)
                self._note_image(arm)
        self._begin_loop(dyad)
        loci = [self._spoke(locus.body) if isinstance(locus, Arm) else locus for locus in dyad.loci]
        corners, lines = zip(*map(self._locus, loci), strict=True)
        self.board.remark(f"The two lines meet at {self.name(joint)}.")
        image = self._mark(joint, d.cross(*lines))
        pivots = [locus.pivot for locus in loci if isinstance(locus, Spoke) and self._is_fixed(locus.pivot)]
        self._read_point(joint, *pivots[:1])
        turning = []
        for locus, corner in zip(loci, corners, strict=True):
            if isinstance(locus, Slider):
                self._slid(locus, corner, image)
            else:
                turning.append((locus, self._read_spoke(locus, corner), corner))
        self._turn_blocks(*sliders)
        for spoke, across, corner in turning:
            self._find_rate(spoke, across, corner)
        for spoke, _, _ in turning:
            self._other_points(spoke.link)

    def _cross_slot(self, locus: Spoke | Slider, slider: Slider, found: str) -> Point:
        """Find a guide's image from that of its block. Returns the point from which its own locus starts."""
        d, block = self.diagram, self.points[slider.point]
        corner, line = self._locus(locus)
        end = self._known_part(block, slider, backwards=True)
        self.board.remark(
            f"Through {self.said(end, slider.point)} draw a line parallel to the slot. "
            f"The two lines meet at {self.name(found)}."
        )
        image = self._mark(found, d.cross(line, d.parallel(end, self.space.guides[slider])))
        if found in self.chain.carriers or self._is_fixed(self._start_of(locus)):
            self._read_point(found, self._start_of(locus))
        self._slid(slider, image, end)
        return corner

    def _swivel(self, dyad: Swivel) -> None:
        slider = dyad.slider
        spoke = self._spoke_under(slider)
        self._begin_loop(dyad)
        corner = self._cross_slot(spoke, slider, spoke.end)
        self._find_rate(spoke, self._read_spoke(spoke, corner), corner)
        self._turn_blocks(slider)
        self._other_points(spoke.link)

    def _yoke(self, dyad: Yoke) -> None:
        track = dyad.track
        self._begin_loop(dyad)
        corner = self._cross_slot(track, dyad.slider, track.point)
        self._slid(track, corner, self.points[track.point])
        self._turn_blocks(track, dyad.slider)
