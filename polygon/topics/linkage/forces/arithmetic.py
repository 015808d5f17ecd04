"""The arithmetic of masses and friction, which the construction and the equations both need."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from polygon.topics.linkage.chain import Body, Chain, Slider
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.arithmetic import find_pin_radius
from polygon.topics.linkage.problem import Pin
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation


def work(page: Calculation, general: Quantity, relation: Relation, swaps: Mapping[Quantity, Term]) -> Quantity:
    """Write the line for one quantity of a general relation, with the mechanism's own put for them all."""
    wanted = swaps[general]
    assert isinstance(wanted, Quantity)
    page.find(wanted, relation.where(swaps))
    return wanted


class Mass:
    """The mass of one body, and what follows from it."""

    def __init__(self, page: Calculation, chain: Chain, body: Body) -> None:
        self.page, self.chain, self.body = page, chain, body
        page.given(self.own(r.MASS), body.mass)

    def own(self, general: Quantity) -> Quantity:
        """The body's own quantity of that sort."""
        if general == GRAVITY:
            return general
        if general == r.LENGTH:
            return motion.length(self.body)
        if general == r.ALPHA:
            return motion.alpha(self.body)
        quantity = r.of_body(general, self.chain, self.body)
        if general == r.END_MASS:
            return quantity.but(words=f"Equivalent mass at {self.body.ends[1]}")
        return quantity

    def find(self, general: Quantity, relation: Relation) -> Quantity:
        if self.own(general) in self.page:
            return self.own(general)
        return work(self.page, general, relation, {each: self.own(each) for each in relation.quantities})

    def weight(self, gravity: float) -> Quantity:
        self.page.given(GRAVITY, gravity)
        return self.find(r.WEIGHT, r.WEIGHT_OF_MASS)

    def gyration(self) -> Quantity:
        """As the case states it, or from the moment of inertia; failing both, that of a uniform bar."""
        if self.body.inertia is not None:
            self.inertia()
            return self.find(r.GYRATION, r.MOMENT_OF_INERTIA)
        if self.body.gyration is not None:
            self.page.given(self.own(r.GYRATION), self.body.gyration)
            return self.own(r.GYRATION)
        self._length()
        return self.find(r.GYRATION, r.UNIFORM_BAR)

    def inertia(self) -> Quantity:
        if self.body.inertia is not None:
            self.page.given(self.own(r.INERTIA), self.body.inertia)
            return self.own(r.INERTIA)
        self.gyration()
        return self.find(r.INERTIA, r.MOMENT_OF_INERTIA)

    def inertia_couple(self) -> Quantity:
        self.inertia()
        return self.find(r.INERTIA_COUPLE, r.COUPLE_OF_INERTIA)

    def _length(self) -> None:
        if motion.length(self.body) not in self.page:
            self.page.given(motion.length(self.body), self.body.length, listed=False)

    # Two equivalent masses, one of them at the link's second point

    def near(self) -> Quantity:
        self._length()
        self.page.given(self.own(r.TO_CENTRE), self.body.centre.real)
        return self.find(r.NEAR, r.END_FROM_CENTRE)

    def share_between_two(self) -> None:
        self.page.step("The two masses have the same sum, and the same centre, as the link.")
        self.find(r.END_MASS, r.SHARE_AT_END)
        self.find(r.OTHER_MASS, r.SHARE_LEFT)
        if motion.alpha(self.body) in self.page:
            self.page.step(f"Moving the second mass to {self.body.ends[0]} changes the inertia couple.")
            self.find(r.CORRECTION, r.CORRECTION_COUPLE)


def moment_of_inertia(body: Body) -> float:
    """With nothing written down. A block's is neglected."""
    if not body.is_link:
        return 0.0
    if body.inertia is not None:
        return body.inertia
    gyration = body.gyration
    if gyration is None:
        gyration = r.UNIFORM_BAR.right.evaluate({r.LENGTH.name: body.length})
    return float(r.MOMENT_OF_INERTIA.right.evaluate({r.MASS.name: body.mass, r.GYRATION.name: gyration}))


# Friction


def _friction_angle(page: Calculation, place: str, below: str, friction: float) -> Quantity:
    coefficient = r.coefficient(place, below)
    page.given(coefficient, friction)
    return work(page, r.PHI, r.ANGLE_OF_FRICTION, {r.PHI: r.friction_angle(place, below), r.MU: coefficient})


def _guide(chain: Chain, slider: Slider) -> tuple[str, str]:
    return f"the guide of {slider.name}", chain.pair(slider.guide, slider.block)


def guide_coefficient(chain: Chain, slider: Slider) -> Quantity:
    return r.coefficient(*_guide(chain, slider))


def guide_friction_angle(chain: Chain, slider: Slider) -> Quantity:
    return r.friction_angle(*_guide(chain, slider))


def find_guide_friction_angle(page: Calculation, chain: Chain, slider: Slider) -> None:
    _friction_angle(page, *_guide(chain, slider), slider.friction)


def find_friction_circle(page: Calculation, point: str, pin: Pin) -> Quantity:
    find_pin_radius(page, point, pin)
    angle = _friction_angle(page, f"the pin {point}", point, pin.friction)
    swaps = {r.CIRCLE: r.friction_circle(point), r.RADIUS: motion.pin_radius(point), r.PHI: angle}
    return work(page, r.CIRCLE, r.FRICTION_CIRCLE, swaps)


@lru_cache(maxsize=64)
def friction_radius(pin: Pin) -> float:
    """With nothing written down."""
    page = Calculation()
    return float(page[find_friction_circle(page, "", pin)])


def find_efficiency(page: Calculation, ideal: Quantity, actual: Quantity, speed: float) -> None:
    """From the driver's effort without friction and with it."""
    supplied, needed = float(page[actual]) * speed, float(page[ideal]) * speed
    if supplied > 0:
        page.step("The driver supplies the power. Without friction it would need less.")
        delivered, spent = ideal, actual
    else:
        page.step("The loads drive the chain. Without friction the driver would receive more of their power.")
        delivered, spent = actual, ideal
    if not (supplied or needed):
        page.searched(r.EFFICIENCY, 1.0, "the whole, for no power is passed on or lost")
    elif supplied * needed <= 0:
        page.searched(r.EFFICIENCY, 0.0, "nil, for the driver and the loads both feed the friction")
    elif actual.dimension == r.FORCE.dimension:
        page.find(r.EFFICIENCY, r.FORCE_RATIO.where({r.OTHER_FORCE: delivered, r.FORCE: spent}))
    else:
        page.find(r.EFFICIENCY, r.TORQUE_RATIO.where({r.IDEAL_TORQUE: delivered, r.TORQUE: spent}))
