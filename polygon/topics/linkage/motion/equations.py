"""The vector equation of each loop, in print. One side draws it, and the other resolves it."""

from __future__ import annotations

from polygon.topics.linkage.chain import Arm, Body, Chain, Dyad, Meet, Slider, Swivel
from polygon.topics.linkage.motion import relations as r
from polygon.working.quantities import Quantity

# A loop's equation is sides that are equal, each a sum of vectors.
Sides = list[list[Quantity]]


def loop_equation(chain: Chain, dyad: Dyad, what: str) -> Sides:
    """`what` is velocity or acceleration."""
    loop = _Loop(chain, what)
    if isinstance(dyad, Meet):
        ways = [loop.along_arm(locus.body) if isinstance(locus, Arm) else loop.past(locus) for locus in dyad.loci]
        return [loop.of_point(dyad.joint), *filter(None, ways)]
    slider = dyad.slider
    if isinstance(dyad, Swivel):
        return [loop.of_point(slider.point), loop.along_arm(slider.guide) + loop.in_slot(slider)]
    return [loop.of_point(slider.point), loop.past(slider)]


def as_vectors(sides: Sides) -> str:
    sums = [" + ".join(vector.symbol for vector in side) or "0" for side in sides]
    return f"As vectors, {' = '.join(dict.fromkeys(sums))}."


def compass(way: complex) -> str:
    """A direction in the words nearest to it."""
    if abs(way.real) >= abs(way.imag):
        return "to the right" if way.real > 0 else "to the left"
    return "upwards" if way.imag > 0 else "downwards"


class _Loop:
    def __init__(self, chain: Chain, what: str) -> None:
        self.chain, self.is_velocity = chain, what == "velocity"

    def of_point(self, point: str) -> list[Quantity]:
        if point in self.chain.frame.points:
            return []
        return [r.velocity(point) if self.is_velocity else r.acceleration(point)]

    def along_arm(self, link: Body) -> list[Quantity]:
        pivot, end = self.chain.spokes[link]
        if not self.is_velocity:
            return self.of_point(pivot) + [r.relative(part, link, pivot, end) for part in ("radial", "tangential")]
        if pivot in self.chain.frame.points:
            return self.of_point(end)
        return [*self.of_point(pivot), r.relative("velocity", link, pivot, end)]

    def past(self, slider: Slider) -> list[Quantity]:
        """A block's motion, by way of its guide. On the frame there is nothing to add up."""
        if slider.fixed:
            return []
        return self.of_point(self.chain.under(slider)) + self.in_slot(slider)

    def in_slot(self, slider: Slider) -> list[Quantity]:
        if self.is_velocity:
            return [r.sliding_velocity(slider)]
        if slider.guide.is_link:
            return [r.sliding_acceleration(slider), r.coriolis(slider)]
        return [r.sliding_acceleration(slider)]
