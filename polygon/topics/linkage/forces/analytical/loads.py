"""The loads as the equations take them: those that are given, the weights, and the inertia forces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from polygon.basics.plane import around
from polygon.topics.linkage.chain import Body, Slider
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import Mass, find_load_direction, work, written_out
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.analytical.positions import Positions, turned
from polygon.topics.linkage.problem import Load, Mechanism
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, Term, degrees
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation, Swaps

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Acting:
    """A force on a body, or a couple if it has no angle. A reaction has a minus sign before its size."""

    body: Body
    size: Expression
    angle: Term | None = None
    at: str | Slider | None = None  # a point of the body, the place under a block, or else its centre of mass

    @property
    def terms(self) -> dict[Quantity, Term]:
        assert self.angle is not None
        return {r.FORCE: self.size, r.DIRECTION: self.angle}


def lever(positions: Positions, link: Body, at: str | Slider | None) -> dict[Quantity, Term] | None:
    """The line from the pin on which a link turns to a place on it. None if that place is the pin."""
    pivot = positions.chain.spokes[link][0]
    if isinstance(at, Slider):
        length, bearing = positions.line_under(at)
        return {r.LENGTH: length, r.BEARING: bearing}
    if at is None:
        at = next((name for name, local in link.points.items() if local == link.centre), None)
    if at is None:
        at = f"G{positions.chain.number(link)}".translate(_LOWERED)
        link = replace(link, points={**link.points, at: link.centre})
    if at == pivot:
        return None
    return {r.LENGTH: positions.distance(link, pivot, at), r.BEARING: positions.bearing(link, pivot, at)}


def find_direction(page: Calculation, angle: Quantity, relation: Relation) -> None:
    """Later lines use it as it is printed, between 0° and 360°."""
    if len(relation.quantities) > 1:
        page.report(angle, around(page.find(angle, relation)), using=[angle])
    else:
        page.searched(angle, around(float(relation.value(angle, {}))), "as the guide lies")


def point_along(page: Calculation, angle: Quantity, line: Term) -> None:
    find_direction(page, angle, motion.TURNED.where({motion.ANGLE: angle, motion.BASE: line, motion.TURN: 0}))


def add_up(page: Calculation, force: Quantity, members: Sequence[Swaps]) -> None:
    """A force that is the sum of these: its parts, its size and its direction."""
    x, y = r.parts_of(force)
    page.find(x, written_out(r.X_PARTS.where({r.FORCE_X: x}), members))
    page.find(y, written_out(r.Y_PARTS.where({r.FORCE_Y: y}), members))
    work(page, r.FORCE, r.SIZE_OF_FORCE, {r.FORCE: force, r.FORCE_X: x, r.FORCE_Y: y})
    find_direction(page, force.angle, r.WAY_OF_FORCE.where({r.DIRECTION: force.angle, r.FORCE_X: x, r.FORCE_Y: y}))


def stated_load(page: Calculation, mechanism: Mechanism, load: Load, size: Quantity) -> Acting:
    if load.point is None:
        return Acting(load.body, size)
    return Acting(load.body, size, find_load_direction(page, mechanism, load), load.point)


def known_loads_on(positions: Positions, mechanism: Mechanism) -> list[Acting]:
    page, loads = positions.page, []
    for load in mechanism.loads:
        if load.size is not None:
            page.given(size := r.load_size(mechanism, load), load.size)
            loads.append(stated_load(page, mechanism, load, size))
    masses = [Mass(page, mechanism.chain, body) for body in mechanism.chain.bodies if body.mass]
    if mechanism.has_inertia:
        inertias = [load for mass in masses for load in _inertia(positions, mass)]
        page.step("The inertia forces together shake the frame.")
        add_up(page, r.SHAKING_FORCE, [load.terms for load in inertias if load.angle is not None])
        loads += inertias
    if mechanism.gravity:
        page.step("Each weight acts downward, at the centre of mass.")
        loads += [Acting(mass.body, mass.weight(mechanism.gravity), degrees(270)) for mass in masses]
    return loads


def _inertia(positions: Positions, mass: Mass) -> list[Acting]:
    page, body, force = positions.page, mass.body, mass.own(r.INERTIA_FORCE)
    page.step(f"Find the acceleration of the centre of mass of {body.name}. The inertia force is opposite to it.")
    pin = next(iter(body.points))
    if body.is_link:
        acceleration = _accelerate_centre(positions, mass)
    elif pin in positions.chain.frame.points:
        acceleration = _hold_centre_still(page, mass)
    else:
        acceleration = motion.acceleration(pin)
        point_along(page, force.angle, turned(acceleration.angle, 180))
    swaps = {r.INERTIA_FORCE: force, r.MASS: mass.own(r.MASS), r.CENTRE_ACCELERATION: acceleration}
    work(page, r.INERTIA_FORCE, r.FORCE_OF_INERTIA, swaps)
    loads = [Acting(body, force, force.angle)]
    if body.is_link:
        loads.append(Acting(body, mass.inertia_couple()))
    return loads


def _hold_centre_still(page: Calculation, mass: Mass) -> Quantity:
    acceleration = mass.own(r.CENTRE_ACCELERATION)
    page.searched(acceleration, 0.0, "nil, for the centre is on a fixed axis")
    page.searched(mass.own(r.INERTIA_FORCE).angle, 0.0, "none, for the force is nil")
    return acceleration


def _accelerate_centre(positions: Positions, mass: Mass) -> Quantity:
    """From the pin on which the link turns. This also finds the direction of the inertia force."""
    page, chain, link = positions.page, positions.chain, mass.body
    whole, way = positions.sized(mass.own(r.CENTRE_ACCELERATION)), mass.own(r.INERTIA_FORCE).angle
    pivot, line = chain.spokes[link][0], lever(positions, link, None)
    is_fixed = pivot in chain.frame.points
    is_steady = link is chain.driver.body and not chain.driver.acceleration
    if is_fixed and line is None:
        return _hold_centre_still(page, mass)
    if line and is_steady:
        positions.find(whole, motion.RADIAL_BY_OMEGA, {motion.OMEGA: motion.omega(link), motion.RADIUS: line[r.LENGTH]})
        point_along(page, way, line[r.BEARING])
        return whole

    swaps: dict[Quantity, Term] = {r.OMEGA: motion.omega(link), r.ALPHA: motion.alpha(link), r.ACCELERATION: 0}
    swaps |= line or {r.LENGTH: 0}
    if not is_fixed:
        swaps |= {r.ACCELERATION: motion.acceleration(pivot), r.DIRECTION: motion.acceleration(pivot).angle}
    x, y = r.parts_of(whole)
    work(page, r.ACCELERATION_X, r.CENTRE_X, {r.ACCELERATION_X: x, **swaps})
    work(page, r.ACCELERATION_Y, r.CENTRE_Y, {r.ACCELERATION_Y: y, **swaps})
    parts = {r.ACCELERATION_X: x, r.ACCELERATION_Y: y}
    work(page, r.CENTRE_ACCELERATION, r.SIZE_OF_ACCELERATION, {r.CENTRE_ACCELERATION: whole, **parts})
    find_direction(page, way, r.WAY_OF_INERTIA.where({r.DIRECTION: way, **parts}))
    return whole
