"""The arithmetic that the construction and the equations both need."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import combinations
from typing import Any

from polygon.basics.plane import around
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Chain, Output, Slider
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.problem import Pin
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term, degrees
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Swaps = Mapping[Quantity, Term]


def large_values(chain: Chain) -> dict[units.Dimension, float]:
    """What is large for this chain, of each sort."""
    driver = chain.driver
    lever = chain.size if driver.slider else 1.0
    omega = abs(driver.speed or 0) / lever
    alpha = omega**2 + abs(driver.acceleration) / lever
    return {
        units.LENGTH: chain.size,
        units.SPEED: omega,
        units.ANGULAR_ACCELERATION: alpha,
        units.VELOCITY: omega * chain.size,
        units.ACCELERATION: alpha * chain.size,
    }


def ratio_sources(chain: Chain) -> dict[Output, str]:
    """The outputs that have a velocity ratio, each with the driver's pin."""
    driver = chain.driver
    pin = driver.slider.point if driver.slider else chain.spokes[driver.body][1]
    links = [] if driver.slider else [output for output in chain.outputs if isinstance(output, Body)]
    sliders = [output for output in chain.outputs if isinstance(output, Slider) and pin in chain.carriers]
    return dict.fromkeys([*links, *sliders], pin)


def find_pin_radius(page: Calculation, point: str, pin: Pin) -> Any:
    radius, diameter = r.pin_radius(point), r.pin_diameter(point)
    if pin.is_radius:
        page.given(radius, pin.size)
    elif radius not in page:
        page.given(diameter, pin.size)
        page.find(radius, r.PIN_RADIUS.where({r.RADIUS: radius, r.DIAMETER: diameter}))
    return page[radius]


class Working:
    """A calculation about one chain. Its methods return quantities that are on the page, to go into formulas."""

    def __init__(self, page: Calculation, chain: Chain) -> None:
        self.page, self.chain = page, chain
        self.large = large_values(chain)
        self._constants: set[Quantity] = set()

    def known(self, quantity: Quantity) -> Quantity:
        """As the page has it, which may be with another symbol."""
        return self.page.quantities.get(quantity.name, quantity)

    def sized(self, quantity: Quantity) -> Quantity:
        if quantity.size or quantity.dimension not in self.large:
            return quantity
        return quantity.but(size=self.large[quantity.dimension])

    def given(self, quantity: Quantity, value: float, listed: bool = False) -> Quantity:
        """Lengths and directions are not listed, since the space diagram shows them."""
        if quantity not in self.page:
            self.page.given(quantity, value, listed)
        return self.known(quantity)

    def term(self, quantity: Quantity, value: float, listed: bool = False) -> Term:
        """A datum that drops out of formulas if it is nil."""
        return self.given(quantity, value, listed) if value else 0

    def find(self, wanted: Quantity, relation: Relation, swaps: Swaps, evident: str = "") -> Quantity:
        """Write the line for the left side of a general relation. Swaps that it has no use for are ignored.

        `evident` says what the value is, should every term of the formula drop out.
        """
        wanted = self.sized(wanted)
        assert isinstance(relation.left, Quantity)
        used: dict[Quantity, Term] = {relation.left: wanted}
        for general in relation.quantities[1:]:
            own = swaps[general]
            used[general] = self.known(own) if isinstance(own, Quantity) else own
        relation = relation.where(used)
        if len(relation.quantities) > 1:
            value = self.page.find(wanted, relation)
        else:
            value = self.page.searched(wanted, float(relation.value(wanted, {})), evident or "what the figure shows")
            self._constants.add(wanted)
        if wanted.direction and isinstance(value, float) and value != around(value):
            self.page.report(wanted, around(value), using=[wanted])
        return wanted

    def is_nil(self, quantity: Quantity) -> bool:
        """Whether every term dropped out of its formula, so that it may drop out of others."""
        return quantity in self._constants and not float(self.page[quantity])

    def unsigned(self, rate: Quantity) -> Quantity:
        """A rate without its sense, for a formula that gives a size."""
        rate = self.known(rate)
        twin = rate.but(name=f"{rate.name}.size", signed=False)
        self.page.report(twin, abs(self.page[rate]), using=[rate])
        return twin

    # The shapes of the links

    def distance(self, link: Body, start: str, end: str) -> Quantity:
        """Between two points of a link."""
        if {start, end} == set(link.ends):
            return self.given(r.length(link), link.length)
        wanted = r.distance(start, end)
        for either in (wanted, r.distance(end, start)):
            if either in self.page:
                return self.known(either)
        for point, other in ((start, end), (end, start)):
            if placing := link.placings.get(point):
                if other == placing.start:
                    return self.given(r.distance(other, point), placing.distance, listed=True)
                if other in link.ends and placing.other_distance:
                    return self.given(r.distance(other, point), placing.other_distance, listed=True)
        first, second = link.points[start], link.points[end]
        if first.imag or second.imag:
            return self.find(wanted, r.DISTANCE, self.on_link(link, start, end))
        if not (first and second):
            return self.given(wanted, abs(second - first))
        return self.find(wanted, r.SEPARATION, self.on_link(link, start, end))

    def on_link(self, link: Body, start: str, end: str) -> Swaps:
        """Two points in the link's own axes."""
        x_start, y_start = self._place(link, start)
        x, y = self._place(link, end)
        return {r.X_START: x_start, r.Y_START: y_start, r.X: x, r.Y: y}

    def _place(self, link: Body, point: str) -> tuple[Term, Term]:
        local = link.points[point]
        if point == link.ends[1]:
            return self.given(r.length(link), link.length), 0
        if point == link.ends[0]:
            return 0, 0
        if point in link.placings:
            return self._place_by_angle(link, point)
        if local.real > 0 and not local.imag:
            return self.distance(link, link.ends[0], point), 0
        along = self.term(r.along_link(point, link), local.real, listed=True)
        return along, self.term(r.across_link(point, link), local.imag, listed=True)

    def _place_by_angle(self, link: Body, point: str) -> tuple[Term, Term]:
        along, across = r.along_link(point, link), r.across_link(point, link)
        if along not in self.page:
            start = link.placings[point].start
            x, y = self._place(link, start)
            swaps = {r.X_START: x, r.Y_START: y, r.ANGLE: self.angle_to(link, point)}
            swaps[r.LENGTH] = self.distance(link, start, point)
            self.find(along, r.X_BY_ANGLE, swaps)
            self.find(across, r.Y_BY_ANGLE, swaps)
        return along, across

    def angle_to(self, link: Body, point: str) -> Term:
        """From the link's own axis to the line by which a point is placed."""
        placing, corner = link.placings[point], r.corner(link, point)
        half_turn = 0 if placing.start == link.ends[0] else degrees(180)
        if placing.other_distance is None:
            return half_turn + self.given(corner, placing.angle, listed=True)
        if corner not in self.page:
            near, far = (self.distance(link, end, point) for end in (placing.start, link.other_end(placing.start)))
            self.find(
                corner, r.CORNER, {r.RADIUS: near, r.LENGTH: self.distance(link, *link.ends), r.OTHER_RADIUS: far}
            )
        return half_turn + corner if placing.angle > 0 else half_turn - corner

    # The driver

    def driver_speed(self, speed: float) -> Quantity:
        driver = self.chain.driver
        if driver.slider:
            return self.given(r.velocity_along(driver.slider), speed, listed=True)
        return self.given(r.omega(driver.body).but(unit=None), speed, listed=True)  # in rpm, if the case has it so

    def driver_acceleration(self, rate: float) -> Quantity:
        driver = self.chain.driver
        quantity = r.acceleration_along(driver.slider) if driver.slider else r.alpha(driver.body)
        return self.given(quantity, rate, listed=bool(rate))

    def velocity_ratios(self, of_point: Callable[[str], Quantity], of_link: Callable[[Body], Quantity]) -> None:
        """A link's speed is compared with the crank's, and a slider's with that of the crank pin or the driver."""
        driver = self.chain.driver
        for output, source in ratio_sources(self.chain).items():
            if isinstance(output, Body):
                self.page.step(f"Compare the speeds of {output.name} and {driver.body.name}.")
                swaps = {r.OMEGA: of_link(output), r.OTHER_OMEGA: of_link(driver.body)}
                self.find(r.velocity_ratio(output), r.RATIO_OF_OMEGAS, swaps)
            else:
                self.page.step(f"Compare the speeds of {output.point} and {source}.")
                swaps = {r.VELOCITY: of_point(output.point), r.KNOWN_VELOCITY: of_point(source)}
                self.find(r.velocity_ratio(output), r.RATIO_OF_VELOCITIES, swaps)

    # Pins

    def rubbing(self, pins: Mapping[str, Pin]) -> None:
        if pins:
            self.page.step("Find the radius of each pin.")
            for point, pin in pins.items():
                find_pin_radius(self.page, point, pin)
            self.page.step(
                "A pin rubs at its radius times the relative angular velocity of the links that it joins. "
                "Anticlockwise is positive, so speeds of opposite sense add."
            )
        for point in pins:
            links = [self.chain.turning_with(body) for body in self.chain.carriers[point]]
            omegas: list[Term] = [r.omega(link) for link in links if link]
            omegas += [0 for link in links if not link]
            first, second = max(combinations(omegas, 2), key=self._difference)
            swaps = {r.OMEGA: first, r.OTHER_OMEGA: second, r.RADIUS: r.pin_radius(point)}
            self.find(r.rubbing_velocity(point), r.RUBBING, swaps)

    def _difference(self, pair: tuple[Term, Term]) -> float:
        first, second = (float(self.page[each]) if isinstance(each, Quantity) else 0.0 for each in pair)
        return abs(first - second)
