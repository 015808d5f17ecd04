"""A governor with arms tried at any radius, with nothing written down: for its curve, and to find a radius."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from polygon.basics.errors import CaseError
from polygon.reading.units import SPEED
from polygon.topics.governor import relations as r
from polygon.topics.governor.positions import Position
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_HALVINGS = 40


def geometry_of(at: Position) -> list[tuple[Quantity, Relation]]:
    """What follows from the joint's radius, in order, and by which relation."""
    data = at.governor.data
    chain = [(r.ARM_SLOPE, r.SLOPE_OF_ARM), (r.LINK_SLOPE, r.SLOPE_OF_LINK)]
    if at.is_tilted:
        chain += [(r.TILT, r.TURN_OF_LINK), (r.RADIUS, r.RADIUS_OF_BALL)]
    if r.EXTENSION in data:
        chain.append((r.LEVERAGE, r.LEVERAGE_BY_SLOPES))
    if r.ARM_MASS in data:
        chain.append((r.MASS_RADIUS, r.HEAVY_ARM))
    return chain


class Trial:
    """The weights come from a page. The sleeve is about to make one `motion` throughout."""

    def __init__(self, page: Calculation, position: Position, motion: int) -> None:
        governor = position.governor
        at = replace(position, name="", motion=motion, is_tilted=governor.has_turning_extension)
        self._at = at
        self._chain = [(quantity, at.fit(relation, motion)) for quantity, relation in geometry_of(at)]
        if governor.is_weighed:
            self._chain.append((at.force(motion), at.fit(r.BALANCE_OF_BALL, motion)))
            self._speed = at.fit(r.CENTRIFUGAL_FORCE, motion)
        else:
            self._chain.append((r.HEIGHT, at.fit(r.HEIGHT_OF_CONE)))
            self._speed = at.fit(r.CONICAL_PENDULUM)

        relations = [*(relation for _, relation in self._chain), self._speed]
        used = {quantity for relation in relations for quantity in relation.quantities}
        self.inputs = [each for each in page.quantities.values() if each in used and each not in r.OF_A_POSITION]
        self._known: dict[Quantity, Any] = {quantity: float(page[quantity]) for quantity in self.inputs}
        if at.is_tilted:
            first = self._known | {r.JOINT_RADIUS: governor.settled_radii[0]}
            self._known[r.FIRST_LINK_SLOPE] = at.fit(r.SLOPE_OF_LINK).value(r.LINK_SLOPE, first)

    def _tried(self, joint_radius: Any) -> dict[Quantity, Any]:
        known = self._known | {self._at.joint_radius: joint_radius}
        for quantity, relation in self._chain:
            known[quantity] = relation.value(quantity, known)
        return known

    def curve(self, joint_radii: Any) -> tuple[Any, Any]:
        """The radii of the ball, and the forces on it."""
        known = self._tried(joint_radii)
        return known[r.RADIUS], known[self._at.force(self._at.motion)]

    def speed(self, joint_radius: Any) -> Any:
        """Nil where the balls would fly out at rest."""
        return np.nan_to_num(self._speed.value(r.SPEED, self._tried(joint_radius)))

    def bracket(self, speed: float) -> tuple[float, float]:
        """The outer part of the travel, where the speed rises with the radius. A speed beyond it is refused."""
        radii = np.linspace(*self._at.governor.reach, 13)
        speeds = self.speed(radii)
        slowest = np.argmin(speeds)
        if not speeds[slowest] < speed < speeds[-1]:
            rpm = SPEED.spellings["rpm"].factor
            raise CaseError(
                f"the balls stand out only from {speeds[slowest] / rpm:.4g} to {speeds[-1] / rpm:.4g} rpm; "
                "give a speed between them",
                "speeds",
            )
        return float(radii[slowest]), float(radii[-1])

    def radius_for(self, speed: float) -> float:
        low, high = self.bracket(speed)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            if self.speed(middle) < speed:
                low = middle
            else:
                high = middle
        return (low + high) / 2
