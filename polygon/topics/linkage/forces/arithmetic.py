"""The arithmetic of masses and friction, which the construction and the equations both need."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from polygon.basics.notation import symbol
from polygon.topics.linkage.chain import Body, Chain
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.arithmetic import find_pin_radius
from polygon.topics.linkage.problem import Load, Mechanism, Pin
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, Series, Term, total
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation, Swaps


def work(page: Calculation, general: Quantity, relation: Relation, swaps: Mapping[Quantity, Term]) -> Quantity:
    """Write the line for one quantity of a general relation, with the mechanism's own put for them all."""
    wanted = swaps[general]
    assert isinstance(wanted, Quantity)
    page.find(wanted, relation.where(swaps))
    return wanted


def written_out(relation: Relation, members: Sequence[Swaps]) -> Relation:
    """With each term of its Σ in its own symbols, as a book writes an equation of equilibrium."""

    def expanded(expression: Expression) -> Expression:
        if isinstance(expression, Series):
            return total(expression.terms)
        return expression.rebuilt([expanded(part) for part in expression.parts])

    used = relation.over(members)
    return replace(used, right=expanded(used.right))


def find_parts(page: Calculation, forces: Sequence[Quantity]) -> None:
    """Horizontal and vertical, unless they were found on the way."""
    lacking = [(force, x, y) for force in forces for x, y in [r.parts_of(force)] if x not in page]
    if lacking:
        page.step("Resolve horizontally and vertically.")
    for force, x, y in lacking:
        own = {r.FORCE: force, r.DIRECTION: force.angle}
        page.find(x, replace(written_out(r.X_PARTS, [own]), left=x))
        page.find(y, replace(written_out(r.Y_PARTS, [own]), left=y))


def find_load_direction(page: Calculation, mechanism: Mechanism, load: Load) -> Quantity:
    wanted = r.load_direction(mechanism, load)
    if load.datum is None:
        page.given(wanted, load.angle)
    elif wanted not in page:
        label, link = r.load_size(mechanism, load).symbol, load.datum.name
        letter = symbol("γ", f"P{r.load_number(mechanism, load)}")
        stated = wanted.but(name=f"{load.name}.from_link", symbol=letter, words=f"Angle from {link} to {label}")
        page.given(stated, load.angle)
        page.step(f"The direction of {label} is set off from {link}.")
        swaps = {motion.ANGLE: wanted, motion.BASE: motion.angle(load.datum), motion.TURN: stated}
        work(page, motion.ANGLE, motion.TURNED, swaps)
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


def find_friction_angle(page: Calculation, mechanism: Mechanism, friction: float) -> Quantity:
    coefficient, angle = r.coefficient(mechanism, friction), r.friction_angle(mechanism, friction)
    if angle not in page:
        page.given(coefficient, friction)
        work(page, r.PHI, r.ANGLE_OF_FRICTION, {r.PHI: angle, r.MU: coefficient})
    return angle


def find_friction_circle(
    page: Calculation, mechanism: Mechanism, point: str, circle: Quantity | None = None
) -> Quantity:
    """The one that like pins share, unless another is named."""
    circle, pin = circle or r.friction_circle(mechanism, point), mechanism.pins[point]
    if circle not in page:
        first = r.pins_like(mechanism, point)[0]
        find_pin_radius(page, first, pin)
        angle = find_friction_angle(page, mechanism, pin.friction)
        work(page, r.CIRCLE, r.FRICTION_CIRCLE, {r.CIRCLE: circle, r.RADIUS: motion.pin_radius(first), r.PHI: angle})
    return circle


@lru_cache(maxsize=64)
def friction_radius(pin: Pin) -> float:
    """With nothing written down."""
    angle = r.ANGLE_OF_FRICTION.value(r.PHI, {r.MU: pin.friction})
    return float(r.FRICTION_CIRCLE.value(r.CIRCLE, {r.RADIUS: find_pin_radius(Calculation(), "", pin), r.PHI: angle}))


# Efficiency


def find_with_losses(page: Calculation, mechanism: Mechanism) -> None:
    """At the stated efficiency: the driver's effort from what holds the loads, or the other way about."""
    assert mechanism.efficiency
    effort, held = r.effort(mechanism.chain), r.held_effort(mechanism)
    known, wanted = (effort, held) if mechanism.sought else (held, effort)
    page.given(r.EFFICIENCY, mechanism.efficiency)
    if float(page[known]) * mechanism.chain.driver.way >= 0:
        page.step("The driver supplies the power, and only the stated share of it reaches the loads.")
        page.find(wanted, _power_ratio(delivered=held, spent=effort))
    else:
        page.step("The loads drive the chain, and only the stated share of their power reaches the driver.")
        page.find(wanted, _power_ratio(delivered=effort, spent=held))


def _power_ratio(delivered: Quantity, spent: Quantity) -> Relation:
    if spent.dimension == r.FORCE.dimension:
        return r.FORCE_RATIO.where({r.OTHER_FORCE: delivered, r.FORCE: spent})
    return r.TORQUE_RATIO.where({r.IDEAL_TORQUE: delivered, r.TORQUE: spent})


def find_efficiency(page: Calculation, mechanism: Mechanism, large_force: float) -> None:
    """From the driver's effort without friction and with it."""
    chain, ideal, actual = mechanism.chain, r.effort_by_virtual_work(mechanism), r.effort(mechanism.chain)
    rounding = 1e-10 * large_force * chain.size

    def power(effort: Quantity) -> float:
        value = float(page[effort])
        return value * chain.driver.way if abs(value) > rounding else 0.0

    supplied, needed = power(actual), power(ideal)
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
    else:
        page.find(r.EFFICIENCY, _power_ratio(delivered, spent))


def find_moment_and_power(page: Calculation, mechanism: Mechanism) -> None:
    """From the driver's effort."""
    chain, effort = mechanism.chain, r.effort(mechanism.chain)
    driver, power = chain.driver, r.driver_power(chain)
    if not driver.slider:
        page.step("The loads turn the crank with an equal and opposite moment.")
        work(page, r.TORQUE, r.OPPOSITE_MOMENT, {r.TORQUE: r.turning_moment(chain), r.MOMENT: effort})
    if not driver.speed:
        return
    page.step("The power is negative if the loads drive the chain.")
    if driver.slider:
        speed = motion.velocity_along(driver.slider)
        work(page, r.POWER, r.POWER_OF_FORCE, {r.POWER: power, r.FORCE: effort, r.VELOCITY: speed})
    else:
        work(page, r.POWER, r.POWER_OF_COUPLE, {r.POWER: power, r.MOMENT: effort, r.OMEGA: motion.omega(driver.body)})
