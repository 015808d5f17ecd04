"""What can be asked of an engine, with the sizes against which a nil result is judged."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.arithmetic import Order, at_angle_of, orders_of, peak_of
from polygon.topics.reciprocating.problem import Engine
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class Results:
    orders: list[Order]
    arm: float  # of the outermost cylinders, from the middle

    @classmethod
    def of(cls, engine: Engine) -> Results:
        planes = [cylinder.plane.offset for cylinder in engine.cylinders]
        return cls(orders_of(engine), (max(planes) - min(planes)) / 2)

    def force(self, quantity: Quantity) -> Quantity:
        return quantity.but(size=self.orders[0].large)

    @property
    def swaying(self) -> Quantity:
        return r.SWAYING.but(size=self.orders[0].large * self.arm)

    @property
    def drawn_blow(self) -> Quantity:
        """As a polygon gives it, where that only bears out the formula."""
        return self.force(r.HAMMER_BLOW).but(name="hammer_blow by polygon")

    @property
    def all(self) -> list[Quantity]:
        """Those of every kind of engine."""
        results = [r.BALANCE_MASS, r.BALANCE_MR, r.SHARE_MASS]
        for order in self.orders:
            couple = order.couple(self.arm)
            results += [order.force, couple, order.least, order.at_angle, order.direct, order.reverse]
            results += [order.at_angle.angle.but(shown=False), at_angle_of(couple)]
            results += [peak_of(order.force), peak_of(couple), order.peak_line]
        results += map(self.force, (r.RESIDUAL, r.ALONG, r.ACROSS, r.RESIDUAL_GREATEST, r.RESIDUAL_LEAST, r.TOTAL))
        results += map(self.force, (r.HAMMER_BLOW, r.RAIL_GREATEST, r.RAIL_LEAST, r.TRACTIVE))
        return [*results, self.swaying, r.LIFT_SPEED, r.LIFT_ROAD_SPEED]
