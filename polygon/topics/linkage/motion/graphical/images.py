"""The velocity and acceleration diagrams, in which every link has a similar image of itself."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from polygon.basics.notation import italic, sense, symbol
from polygon.drafting.board import Number, Value
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Pen, Scale, Stroke
from polygon.reading.units import ACCELERATION, ANGULAR_ACCELERATION, SPEED, VELOCITY, Dimension
from polygon.topics.linkage.chain import Arm, Body, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class Spoke:
    """The line on a link from its pivot to a second point, whose images fix the whole link's."""

    arm: Arm
    end: str  # a joint, or the point of the link that lies under a block
    local: Value | complex  # of that point, in the link's own axes
    line: Line
    length: Number


def _under(slider: Slider) -> str:
    """The name of the point of a guide that coincides with its block."""
    return f"{slider.point}@{slider.guide.short_name}"


class Images:
    """What the two diagrams have in common. Both are drawn pair by pair, in the order of the space diagram."""

    quantity: str
    letter: str
    prime: str
    dimension: Dimension
    rate_name: str
    rate_letter: str
    rate_dimension: Dimension

    def __init__(self, space: Space, rate: float, minor: bool = False) -> None:
        self.space, self.board, self.chain, self.units = space, space.board, space.chain, space.units
        self.minor = minor  # it shares the sheet with a force analysis
        least = (28 if minor else 46) + 6 * len(self.chain.links)
        scale = Scale(self.quantity, self.dimension, self.units.of(self.dimension), least, 80 if minor else 170)
        self.diagram = Diagram(self.board, self.quantity, f"{self.quantity.capitalize()} diagram", scale)
        self.rate = rate
        self.pole = self.diagram.start()
        self.points = dict.fromkeys(self.chain.frame.points, self.pole)
        self.rates: dict[Body, Number] = {self.chain.frame: 0.0}
        self.sliding: dict[Slider, Number] = {}
        self.spokes: dict[Body, Spoke] = {}
        self._size = 0.0

    def construct(self) -> None:
        d, fixed = self.diagram, list(self.chain.frame.points)
        self._pole = fixed[0] if fixed else "O" if "O" not in self.chain.carriers else "O0"
        d.step(f"Choose the pole {self.name(self._pole)}, which stands for every fixed point.")
        d.figure.start = 0j, self.name(self._pole)
        for point in fixed or [self._pole]:
            d.letter(self.pole, self._lettered(point))
        self._drive()
        for dyad in self.chain.dyads:
            if isinstance(dyad, Meet):
                self._meet(dyad)
            else:
                self._slot(dyad)
        for link in self.chain.links:
            first, second = (self.points[end] for end in link.ends)
            self.board.report(f"{link.name}.{self.quantity}", d.length(first, second))

    def of_point(self, point: str) -> Quantity:
        return r.velocity(point) if self.dimension is VELOCITY else r.acceleration(point)

    def of_link(self, link: Body) -> Quantity:
        return r.omega(link) if self.dimension is VELOCITY else r.alpha(link)

    # What differs between the two diagrams

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        """Lay off the part of a relative motion that is known beforehand, and return where it ends."""
        raise NotImplementedError

    def _show_turning(self, spoke: Spoke, corner: Point) -> None:
        raise NotImplementedError

    # Lettering

    def _lettered(self, point: str) -> str:
        name, _, guide = point.partition("@")
        return name.lower().replace("'", "′") + self.prime + (symbol("", guide.lower()) if guide else "")

    def name(self, point: str) -> str:
        return italic(self._lettered(point))

    def _label(self, point: str, relative_to: str = "", above: str = "") -> str:
        return symbol(self.letter, (point.partition("@")[0] + relative_to).replace("'", "′"), above)

    def _apart(self, first: Point, second: Point) -> bool:
        self._size = max(self._size, abs(first.at), abs(second.at))
        return abs(second.at - first.at) > 1e-7 * self._size

    def _vector(self, tail: Point, tip: Point, name: str, label: str, pen: Pen = "medium") -> None:
        if self._apart(tail, tip):
            self.diagram.vector(tail, tip, name, label, pen)

    def _mark(self, point: str, image: Point) -> Point:
        d = self.diagram
        self.points[point] = d.letter(image, self._lettered(point))
        if "@" not in point:
            d.vector(self.pole, image, point, self._label(point) + " = 0" * (not self._apart(self.pole, image)))
            size = self.board.report(self.of_point(point), d.length(self.pole, image))
            self.board.report(self.of_point(point).angle, d.angle(self.pole, image))
            self.board.remark(
                f"{self._label(point)} = {self.name(self._pole)}{self.name(point)} = "
                f"{d.amount(size * self._apart(self.pole, image))}."
            )
        return image

    # Links

    def _spoke(self, arm: Arm, end: str | Slider) -> Spoke:
        if isinstance(end, str):
            local = arm.body.points[end]
            return Spoke(arm, end, local, self.space.line(arm.pivot, end), abs(local - arm.body.points[arm.pivot]))
        points = self.space.points
        length = self.space.diagram.length(points[arm.pivot], points[end.point])
        return Spoke(arm, _under(end), self.space.on_guide(end), self.space.line(arm.pivot, end.point), length)

    def image(self, body: Body, local: Value | complex) -> Point:
        """The image of any point of a body, by proportion along the spoke's image and across it."""
        if not body.is_link:
            return self.pole if body is self.chain.frame else self.points[next(iter(body.points))]
        d, spoke = self.diagram, self.spokes[body]
        pivot, start, end = body.points[spoke.arm.pivot], self.points[spoke.arm.pivot], self.points[spoke.end]
        ratio = self.board.calculate(lambda at, known: (at - pivot) / (known - pivot), local, spoke.local)
        along, across = (self.board.calculate(part, ratio) for part in (np.real, np.imag))
        length, line = d.length(start, end), d.join(start, end)
        image = d.step_along(start, line, length * along)
        if abs(float(across)) > 1e-12:
            image = d.step_along(image, d.perpendicular(image, line, "none"), length * across)
        return image

    def _turned(self, spoke: Spoke, corner: Point, across: Line, rate: Number | None = None) -> None:
        """With the spoke's image drawn: measure how fast the link turns, and add its other points."""
        d, link, pivot = self.diagram, spoke.arm.body, spoke.arm.pivot
        self.spokes[link] = spoke
        if rate is None:
            swept = d.along(corner, self.points[spoke.end], across)
            rate = swept / spoke.length
            turning = self._apart(corner, self.points[spoke.end])
            self.board.remark(
                f"{symbol(self.rate_letter, link.name)} = {self.units.show(abs(float(swept)), self.dimension)} ÷ "
                f"{self.units.lever.show(float(spoke.length))} = "
                f"{self.rate_dimension.default.show(abs(float(rate)))} {sense(float(rate))}."
                if turning
                else f"{symbol(self.rate_letter, link.name)} = 0."
            )
        self.rates[link] = self.board.report(self.of_link(link), rate)
        self._show_turning(spoke, corner)
        for point, local in link.points.items():
            if point not in self.points:
                a, b, c = (self.name(each) for each in (pivot, spoke.end, point))
                d.step(
                    f"Mark {c} so that {a}{b}{c} is similar to {pivot}{spoke.end.partition('@')[0]}{point}: "
                    f"the image of {link.name}."
                )
                image = self._mark(point, self.image(link, local))
                d.ink(Stroke((self.points[pivot].at, image.at, self.points[spoke.end].at)))

    def _slid(self, slider: Slider, tail: Point, tip: Point, rate: Number | None = None) -> None:
        d, guide = self.diagram, self.space.guides[slider]
        self.rates[slider.block] = self.rates[slider.guide]
        self.sliding[slider] = rate = d.along(tail, tip, guide) if rate is None else rate
        if not slider.fixed:
            self._vector(tail, tip, f"{slider.point} sliding", self._label(slider.point, above="s"))
            self.board.remark(f"The {self.quantity} of sliding is {d.amount(rate)}.")
            self._report_along(f"{slider.name}.sliding_{self.quantity}", rate, guide)
        for point in slider.block.points:
            if point not in self.points:
                self._mark(point, self.points[slider.point])

    def _report_along(self, name: str, signed: Number, line: Line, turned: float = 0) -> None:
        self.board.report(name, self.board.calculate(abs, signed))
        self.board.report(f"{name}.angle", self.diagram.direction(line) + turned + 180 * (float(signed) < 0))

    # The steps

    def _drive(self) -> None:
        d, driver = self.diagram, self.chain.driver
        if slider := driver.slider:
            d.step(f"From the pole lay off {d.amount(self.rate)} parallel to the line of stroke of {slider.point}.")
            line = d.parallel(self.pole, self.space.guides[slider], "none")
            self._slid(slider, self.pole, self._mark(slider.point, d.step_along(self.pole, line, self.rate)), self.rate)
            return
        pivot = self.chain.pivot_of(driver.body) or ""
        spoke = self._spoke(Arm(driver.body, pivot), next(point for point in driver.body.points if point != pivot))
        d.step("")
        corner = self._known_part(self.pole, spoke)
        swept, across = self.rate * spoke.length, d.perpendicular(corner, spoke.line, "none")
        if self.rate:
            self.board.remark(
                f"Lay off {italic(self.rate_letter)} × {pivot}{spoke.end} = {d.amount(swept)} square to {pivot}{spoke.end}, "
                f"in the sense of {italic(self.rate_letter)}."
            )
        self._mark(spoke.end, d.step_along(corner, across, swept))
        self._turned(spoke, corner, across, self.rate)

    def _locus(self, locus: Spoke | Slider) -> tuple[Point, Line]:
        """The line on which the image of a joint must lie, and the point that it starts from."""
        d = self.diagram
        if isinstance(locus, Spoke):
            base = locus.arm.pivot
        elif locus.fixed:
            base = self._pole
        else:
            base = _under(locus)
            self.board.remark(f"Mark {self.name(base)}, the image of the point of {locus.guide.name} under the block.")
            self._mark(base, self.image(locus.guide, self.space.on_guide(locus)))
        start = self.points.get(base, self.pole)
        corner = self._known_part(start, locus)
        through = f"Through {self.name(base) if corner is start else 'its end'} draw a line"
        if isinstance(locus, Spoke):
            self.board.remark(f"{through} square to {base}{locus.end.partition('@')[0]}.")
            return corner, d.perpendicular(corner, locus.line)
        self.board.remark(f"{through} parallel to the {'line of stroke' if locus.fixed else 'slot'} of {locus.point}.")
        return corner, d.parallel(corner, self.space.guides[locus])

    def _meet(self, dyad: Meet) -> None:
        d = self.diagram
        d.step("")
        loci = [self._spoke(locus, dyad.joint) if isinstance(locus, Arm) else locus for locus in dyad.loci]
        lines = [self._locus(locus) for locus in loci]
        self.board.remark(f"They meet at {self.name(dyad.joint)}.")
        image = self._mark(dyad.joint, d.cross(lines[0][1], lines[1][1]))
        for locus, (corner, line) in reversed(list(zip(loci, lines, strict=True))):
            if isinstance(locus, Slider):
                self._slid(locus, corner, image)
            else:
                self._turned(locus, corner, line)

    def _slot(self, dyad: Swivel | Yoke) -> None:
        d, slider = self.diagram, dyad.slider
        d.step("")
        spoke = self._spoke(dyad.arm, slider) if isinstance(dyad, Swivel) else dyad.track
        corner, line = self._locus(spoke)
        block = self.points[slider.point]
        end = self._known_part(block, slider, backwards=True)
        found = spoke.end if isinstance(spoke, Spoke) else spoke.point
        self.board.remark(
            f"Through {self.name(slider.point) if end is block else 'its start'} draw a line parallel to the slot. "
            f"They meet at {self.name(found)}"
            + (f", the image of the point of {slider.guide.name} under the block." if "@" in found else ".")
        )
        image = self._mark(found, d.cross(line, d.parallel(end, self.space.guides[slider])))
        sliding = d.along(image, end, self.space.guides[slider])
        self.rates[slider.guide] = 0.0
        self._slid(slider, image, end, sliding)
        if isinstance(spoke, Spoke):
            self._turned(spoke, corner, line)
            self.rates[slider.block] = self.rates[slider.guide]
        else:
            self._slid(spoke, corner, image)


class Velocities(Images):
    quantity, letter, prime, dimension = "velocity", "v", "", VELOCITY
    rate_name, rate_letter, rate_dimension = "omega", "ω", SPEED

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        return start

    def _show_turning(self, spoke: Spoke, corner: Point) -> None:
        pivot, end = spoke.arm.pivot, spoke.end
        if pivot not in self.chain.frame.points:
            self._vector(corner, self.points[end], f"{end}/{pivot}", self._label(end, pivot), "heavy")
        elif "@" in end:
            self.diagram.ink(Stroke((corner.at, self.points[end].at), "medium"))


class Accelerations(Images):
    quantity, letter, prime, dimension = "acceleration", "a", "′", ACCELERATION
    rate_name, rate_letter, rate_dimension = "alpha", "α", ANGULAR_ACCELERATION

    def __init__(self, velocities: Velocities, rate: float) -> None:
        super().__init__(velocities.space, rate, velocities.minor)
        self.velocities = velocities
        self.diagram.figure.note = "r radial, t tangential" + ", s sliding, c Coriolis" * any(
            not slider.fixed for slider in self.chain.sliders
        )

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        if isinstance(locus, Spoke):
            return self._radial(start, locus)
        return start if locus.fixed else self._coriolis(start, locus, backwards)

    def _radial(self, start: Point, spoke: Spoke) -> Point:
        d, link, pivot, end = self.diagram, spoke.arm.body, spoke.arm.pivot, spoke.end.partition("@")[0]
        omega = self.velocities.rates[link]
        radial = omega * omega * spoke.length
        self.board.report(f"{link.name}.radial", omega * omega * link.length)
        corner = d.step_along(start, d.parallel(start, spoke.line, "none"), -radial)
        if not self._apart(start, corner):
            return start
        self.board.remark(
            f"From {self.name(pivot)} lay off the radial part {self._label(end, pivot, 'r')} = {italic('ω')}² × {pivot}{end} "
            f"= {d.amount(radial)}, in the direction from {end} to {pivot}."
        )
        return corner

    def _coriolis(self, start: Point, slider: Slider, backwards: bool) -> Point:
        d, guide = self.diagram, self.space.guides[slider]
        coriolis = 2.0 * self.velocities.rates[slider.guide] * self.velocities.sliding[slider]
        self._report_along(f"{slider.name}.coriolis", coriolis, guide, 90)
        corner = d.step_along(start, d.perpendicular(start, guide, "none"), -coriolis if backwards else coriolis)
        if not self._apart(start, corner):
            return start
        label = self._label(slider.point, above="c")
        self.board.remark(
            f"{f'Ending at {self.name(slider.point)},' if backwards else 'From it'} lay off the Coriolis part {label} = "
            f"2{italic('ωv')} = {d.amount(coriolis)}: the velocity of sliding, turned 90° the way that {slider.guide.name} turns."
        )
        self._vector(*((corner, start) if backwards else (start, corner)), f"{slider.point} coriolis", label)
        return corner

    def _show_turning(self, spoke: Spoke, corner: Point) -> None:
        link, pivot, end = spoke.arm.body, spoke.arm.pivot, spoke.end
        start, tip, name = self.points[pivot], self.points[end], f"{end}/{pivot}"
        self.board.report(f"{link.name}.tangential", self.board.calculate(abs, self.rates[link] * link.length))
        whole = pivot in self.chain.frame.points and "@" not in end  # it is drawn already, as an absolute acceleration
        both = self._apart(start, corner) and self._apart(corner, tip)
        if both or not whole:
            self._vector(start, corner, f"{name} radial", self._label(end, pivot, "r"))
            self._vector(corner, tip, f"{name} tangential", self._label(end, pivot, "t"))
        if both and not whole:
            self._vector(start, tip, name, self._label(end, pivot) * ("@" not in end), "dashed")


def virtual_velocities(space: Space) -> Velocities:
    """Virtual work needs a velocity diagram even of a chain at rest. It gives no results of its own."""
    board = space.board
    tables = [board.results, board.quantities, board.keys, board.reported_at]
    copies = [dict(table) for table in tables]  # type: ignore[call-overload]
    velocities = Velocities(space, 1.0, minor=True)
    velocities.construct()
    velocities.diagram.figure.caption = f"Virtual velocities, at 1 {'m' if space.chain.driver.slider else 'rad'}/s"
    board.results, board.quantities, board.keys, board.reported_at = copies
    return velocities
