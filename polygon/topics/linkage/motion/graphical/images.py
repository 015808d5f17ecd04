"""The velocity diagram and the acceleration diagram."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.drafting.diagram import Point
from polygon.drafting.marks import Label, Stroke
from polygon.reading.units import ACCELERATION, VELOCITY
from polygon.topics.linkage.chain import Body, Slider
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.graphical.components import Components
from polygon.topics.linkage.motion.graphical.readings import read, with_sense
from polygon.topics.linkage.motion.graphical.relative import Images, Spoke
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.working.quantities import Quantity

_CORNERS = "xyzwmn"


class Velocities(Images):
    what, prime, dimension = "velocity", "", VELOCITY
    image_law, rate_law = r.VELOCITY_IMAGE, r.ANGULAR_VELOCITY

    def of_point(self, point: str) -> Quantity:
        return self._own(r.velocity(point))

    def of_link(self, link: Body) -> Quantity:
        return self._own(r.omega(link))

    def of_sliding(self, slider: Slider) -> Quantity:
        return self._own(r.sliding_velocity(slider))

    def driver_rate(self) -> Quantity:
        return self.working.driver_speed(self.rate)

    def _drive_crank(self, crank: Body) -> None:
        d = self.diagram
        self.spokes[crank] = spoke = self._spoke(crank)
        self.board.step(f"{spoke.end} goes round {spoke.pivot} with the crank.")
        self.rates[crank] = self.board[self.driver_rate()]
        size = self._swept(self.of_point(spoke.end), spoke)

        self._choose_pole()
        if self.rate:
            self.board.remark(
                f"Lay off {self.name(spoke.pivot, spoke.end)} = {size.symbol} = {d.amount(self.board[size])}, "
                f"square to {spoke.name} in the sense of {italic('ω')}."
            )
        else:
            self.board.remark(f"The crank is at rest, so {self.name(spoke.end)} is at the pole.")
        swept = self.board[with_sense(self.board, size, self.rate)]
        self._mark(spoke.end, d.step_along(self.pole, d.perpendicular(self.pole, spoke.line, "none"), swept))
        self._other_points(crank)

    def _swept(self, wanted: Quantity, spoke: Spoke) -> Quantity:
        omega = self.working.unsigned(self.of_link(spoke.link))
        return self.working.find(wanted, r.SWEPT_VELOCITY, {r.OMEGA: omega, r.RADIUS: spoke.length})

    def _proportional_size(self, arm: Spoke) -> Quantity:
        if arm.link is self.chain.driver.body:
            return self._swept(self.of_point(arm.end), arm)
        return super()._proportional_size(arm)

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        return start

    def _read_spoke(self, spoke: Spoke, corner: Point) -> Quantity:
        d, size, tip = self.diagram, self.of_spoke(spoke), self.points[spoke.end]
        if not self._is_fixed(spoke.pivot):
            self._vector(corner, tip, spoke.vector, size.symbol, "heavy")
            read(d, size, d.length(corner, tip), self._letters(spoke.pivot, spoke.end))
        elif spoke.end not in self.chain.carriers and self._apart(corner, tip):
            d.ink(Stroke((corner.at, tip.at), "medium", heads=1), Label(corner.at, size.symbol, tip.at))
        return size

    def _between_ends(self, link: Body) -> None:
        swaps = {r.OMEGA: self.working.unsigned(self.of_link(link)), r.RADIUS: r.length(link)}
        pivot, end = self.chain.ends_of(link)
        if pivot != self.spokes[link].pivot:  # otherwise it comes with the image of the end
            self.working.find(self._own(r.relative("velocity", link, pivot, end)), r.SWEPT_VELOCITY, swaps)


class _VirtualVelocities(Velocities):
    """Its quantities have names of their own, and a star where the chain has true velocities too."""

    def _own(self, quantity: Quantity) -> Quantity:
        star = "" if self.chain.driver.speed is None else "*"
        return quantity.but(
            name=f"virtual.{quantity.name}",
            symbol=quantity.symbol + star,
            words=f"Virtual {quantity.words[0].lower()}{quantity.words[1:]}",
            size=self.chain.size,
        )

    def driver_rate(self) -> Quantity:
        driver = self.chain.driver
        rate = r.velocity_along(driver.slider) if driver.slider else r.omega(driver.body)
        return self.working.given(self._own(rate), self.rate)


def virtual_velocities(space: Space, purpose: str = "virtual work", minor: bool = True) -> Velocities:
    """Virtual work and velocity ratios need a velocity diagram even of a chain at rest."""
    driver = space.chain.driver
    speed = "1 m/s" if driver.slider else "1 rad/s"
    space.board.step(f"For {purpose}, imagine {driver.body.name} to move at {speed}.")
    velocities = _VirtualVelocities(space, 1.0, minor)
    way = "forwards" if driver.slider else "ccw"
    velocities.diagram.figure.task = f"Velocity diagram, for the driver at {speed} {way}"
    velocities.construct()
    velocities.diagram.figure.caption = f"Virtual velocities, at {speed}"
    return velocities


class Accelerations(Images):
    what, prime, dimension = "acceleration", "′", ACCELERATION
    image_law, rate_law = r.ACCELERATION_IMAGE, r.ANGULAR_ACCELERATION

    def __init__(self, velocities: Velocities, rate: float) -> None:
        super().__init__(velocities.space, rate, velocities.minor)
        self.velocities = velocities
        self.components = Components(self.board, self.diagram.scale.unit, self._apart)
        self.diagram.figure.note = "r radial, t tangential"
        if any(not slider.fixed for slider in self.chain.sliders):
            self.diagram.figure.note += ", s sliding"
        if self.chain.coincident:
            self.diagram.figure.note += ", c Coriolis"

    def construct(self) -> None:
        self._calculate_known_parts()
        self.diagram.step("Tabulate what is known of each component.")
        table_step = len(self.board.steps)
        super().construct()
        self.board.tabulate(self.components.table(), table_step)
        self.board.step("")  # so that nothing done afterwards brings an optional step with it

    def of_point(self, point: str) -> Quantity:
        return self._own(r.acceleration(point))

    def of_link(self, link: Body) -> Quantity:
        return self._own(r.alpha(link))

    def of_sliding(self, slider: Slider) -> Quantity:
        return self._own(r.sliding_acceleration(slider))

    def driver_rate(self) -> Quantity:
        return self.working.driver_acceleration(self.rate)

    def _spoke(self, link: Body) -> Spoke:
        return self.velocities.spokes[link]

    # What can be calculated before the diagram is begun

    def _calculate_known_parts(self) -> None:
        self.board.step("Calculate those parts of the accelerations that the speeds fix.")
        for link, spoke in self.velocities.spokes.items():
            if link is self.chain.driver.body:
                self._calculate_crank(spoke)
            else:
                swaps = {r.VELOCITY: self.velocities.of_spoke(spoke), r.RADIUS: spoke.length}
                self.working.find(self.of_part("radial", spoke), r.RADIAL_BY_VELOCITY, swaps)
        for slider in self.chain.coincident:
            omega = self.working.unsigned(r.omega(slider.guide))
            self.working.find(r.coriolis(slider), r.CORIOLIS, {r.OMEGA: omega, r.VELOCITY: r.sliding_velocity(slider)})

    def _crank_parts(self, spoke: Spoke) -> tuple[Quantity | None, Quantity | None]:
        """The radial and tangential parts that the crank has. A part that is alone is the whole acceleration."""
        whole = self.of_point(spoke.end)
        if not self.rate:
            return whole.but(words=f"{whole.words}, all radial"), None
        if not self.velocities.rate:
            return None, whole.but(words=f"{whole.words}, all tangential")
        return self.of_part("radial", spoke), self.of_part("tangential", spoke)

    def _calculate_crank(self, spoke: Spoke) -> None:
        self.rates[spoke.link] = self.board[self.driver_rate()]
        radial, tangential = self._crank_parts(spoke)
        if radial:
            self.working.find(radial, r.RADIAL_BY_OMEGA, {r.OMEGA: r.omega(spoke.link), r.RADIUS: spoke.length})
        if tangential:
            alpha = self.working.unsigned(r.alpha(spoke.link))
            self.working.find(tangential, r.TANGENTIAL, {r.ALPHA: alpha, r.RADIUS: spoke.length})

    # Drawing

    def _drive_crank(self, crank: Body) -> None:
        d = self.diagram
        self.spokes[crank] = spoke = self._spoke(crank)
        radial, tangential = self._crank_parts(spoke)
        self._choose_pole()
        corner = tip = self.pole
        if radial:
            corner = tip = self._radial(self.pole, spoke, radial, is_whole=not tangential)
        if tangential:
            self.board.remark(
                f"From {self.said(corner, spoke.pivot)} lay off {tangential.symbol} = "
                f"{d.amount(self.board[tangential])}, square to {spoke.name} in the sense of {italic('α')}."
            )
            swept = self.board[with_sense(self.board, tangential, self.rate)]
            tip = d.step_along(corner, d.perpendicular(corner, spoke.line, "none"), swept)
            self.components.tangential(tangential, spoke, corner, tip)
        if tangential or tip is self.pole:
            self.board.remark(f"That gives {self.name(spoke.end)}.")
        self._mark(spoke.end, tip)
        if radial and tangential:
            self._ink_parts(spoke, corner)
            self._read_point(spoke.end, spoke.pivot)
            self.board.report(self.of_part(self.what, spoke), self.board[self.of_point(spoke.end)])
        self._other_points(crank)

    def _known_part(self, start: Point, locus: Spoke | Slider, backwards: bool = False) -> Point:
        if isinstance(locus, Spoke):
            return self._radial(start, locus, self.of_part("radial", locus))
        if locus.guide.is_link:
            return self._coriolis(start, locus, backwards)
        return start

    def _radial(self, start: Point, spoke: Spoke, size: Quantity, is_whole: bool = False) -> Point:
        d = self.diagram
        corner = d.step_along(start, d.parallel(start, spoke.line, "none"), -self.board[size])
        self.components.radial(size, spoke, start, corner)
        if not self._apart(start, corner):
            self.board.remark(f"{size.symbol} is nil.")
            return start
        end = self.name(spoke.end) if is_whole else self._letter_corner(corner)
        self.board.remark(
            f"From {self.name(spoke.pivot)} lay off {self.name(spoke.pivot)}{end} = {size.symbol} = "
            f"{d.amount(self.board[size])}, "
            f"in the direction from {spoke.end} to {spoke.pivot}."
        )
        return corner

    def _coriolis(self, start: Point, slider: Slider, backwards: bool) -> Point:
        d, size = self.diagram, r.coriolis(slider)
        omega = float(self.velocities.rates[slider.guide])
        way = omega * float(self.velocities.sliding[slider])
        length = self.board[with_sense(self.board, size, -way if backwards else way)]
        corner = d.step_along(start, d.perpendicular(start, self.space.guides[slider], "none"), length)
        tail, tip = (corner, start) if backwards else (start, corner)
        self.components.coriolis(size, slider, tail, tip, omega)
        if not self._apart(start, corner):
            self.board.remark(f"{size.symbol} is nil.")
            self._read_direction(size, tail, tip)
            return start
        letter, base = self._letter_corner(corner), self.name(slider.point if backwards else self._start_of(slider))
        place = f"Ending at {base}, lay off {letter}{base}" if backwards else f"From {base} lay off {base}{letter}"
        self.board.remark(
            f"{place} = {size.symbol} = {d.amount(length)}. Its direction is that of "
            f"{r.sliding_velocity(slider).symbol}, turned 90° the way that {slider.guide.name} turns."
        )
        self._vector(tail, tip, f"{slider.point} coriolis", size.symbol)
        self._read_direction(size, tail, tip)
        return corner

    def _letter_corner(self, corner: Point) -> str:
        """Where one component ends and the next begins. The letters have no primes, so they are not images."""
        laps, place = divmod(len(self.corners), len(_CORNERS))
        self.corners[corner] = f"{_CORNERS[place]}{laps or ''}"
        self.diagram.letter(corner, self.corners[corner])
        return italic(self.corners[corner])

    def _ink_parts(self, spoke: Spoke, corner: Point) -> None:
        start, tip = self.points[spoke.pivot], self.points[spoke.end]
        is_drawn = self._is_fixed(spoke.pivot) and spoke.end in self.chain.carriers  # as an absolute acceleration
        has_both = self._apart(start, corner) and self._apart(corner, tip)
        if has_both or not is_drawn:
            self._vector(start, corner, f"{spoke.vector} radial", self.of_part("radial", spoke).symbol)
            self._vector(corner, tip, f"{spoke.vector} tangential", self.of_part("tangential", spoke).symbol)
        if has_both and not is_drawn:
            label = self.of_spoke(spoke).symbol if spoke.end in self.chain.carriers else ""
            self._vector(start, tip, spoke.vector, label, "dashed")

    def _read_spoke(self, spoke: Spoke, corner: Point) -> Quantity:
        d, tangential = self.diagram, self.of_part("tangential", spoke)
        start, tip = self.points[spoke.pivot], self.points[spoke.end]
        self._ink_parts(spoke, corner)
        read(d, tangential, d.length(corner, tip), self._line_letters(corner, tip))
        self.components.sought(tangential, "tangential", f"square to {spoke.name}")
        if not self._is_fixed(spoke.pivot):
            read(d, self.of_spoke(spoke), d.length(start, tip), self._letters(spoke.pivot, spoke.end))
        return tangential

    def _note_sliding(self, slider: Slider, size: Quantity, tail: Point, tip: Point) -> None:
        if slider is self.chain.driver.slider:
            self.components.sliding(size, slider, tail, tip)
        else:
            self.components.sought(size, "sliding", f"along the {slider.path}")

    def _note_image(self, arm: Spoke) -> None:
        self.components.sought(self.of_point(arm.end), "whole", f"by the image of {arm.link.name}")

    def _between_ends(self, link: Body) -> None:
        pivot, end = self.chain.ends_of(link)
        alpha = self.working.unsigned(r.alpha(link))
        swaps = {r.OMEGA: r.omega(link), r.ALPHA: alpha, r.RADIUS: r.length(link)}
        self.working.find(r.relative("radial", link, pivot, end), r.RADIAL_BY_OMEGA, swaps)
        self.working.find(r.relative("tangential", link, pivot, end), r.TANGENTIAL, swaps)
        if pivot != self.spokes[link].pivot:  # otherwise it comes with the image of the end
            self.working.find(r.relative("acceleration", link, pivot, end), r.WHOLE_ACCELERATION, swaps)
