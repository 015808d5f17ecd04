"""The working for what stands still: the fixed points, the lines of stroke and the dead centres."""

from __future__ import annotations

from polygon.basics.plane import around, direction, dot, heading
from polygon.reading import units
from polygon.topics.linkage.chain import DeadCentre, Slider
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.problem import engine_of
from polygon.working.expressions import Term, degrees
from polygon.working.quantities import Quantity

_PAST = Quantity("driver.past", "θ", "Angle past the dead centre", units.ANGLE)
_DATUM = Quantity("driver.datum", "θ_0", "Direction of the dead centre", units.ANGLE, direction=True)


def fixed_angle(angle: float) -> Term:
    """An angle that stands in a formula as a number, and drops out if it is nil."""
    angle = around(round(angle, 10))
    return degrees(angle) if angle else 0


class Frame(Working):
    def fixed_point(self, name: str, at: complex) -> tuple[Term, Term]:
        x, y = r.coordinates(name)
        if self.chain.is_laid(name):
            return x, y
        if not (placing := self.chain.frame.placings.get(name)):
            return self.term(x, at.real), self.term(y, at.imag)
        if x not in self.page:
            x_start, y_start = self.fixed_point(placing.start, self.chain.frame.points[placing.start])
            swaps = {r.X_START: x_start, r.Y_START: y_start}
            swaps[r.LENGTH] = self.given(r.distance(placing.start, name), placing.distance)
            swaps[r.ANGLE] = self.term(r.bearing(placing.start, name), placing.angle, listed=True)
            self.find(x, r.X_BY_ANGLE, swaps)
            self.find(y, r.Y_BY_ANGLE, swaps)
        return self.unless_nil(x), self.unless_nil(y)

    def unless_nil(self, quantity: Quantity) -> Term:
        return 0 if self.is_nil(quantity) else quantity

    def stroke_origin(self, slider: Slider) -> tuple[Term, Term]:
        """The point through which a line of stroke is given."""
        if slider.is_laid:
            return r.coordinates(slider.point) if self.chain.is_laid(slider.point) else (0, 0)
        names = [name for name, at in self.chain.frame.points.items() if at == slider.origin]
        if names:
            return self.fixed_point(names[0], slider.origin)
        where = f"of a point on the line of stroke of {slider.point}"
        x, y = r.coordinates(f"{slider.point},0")
        return (
            self.term(x.but(words=f"x {where}"), slider.origin.real, listed=True),
            self.term(y.but(words=f"y {where}"), slider.origin.imag, listed=True),
        )

    def stroke_angle(self, slider: Slider) -> Term:
        return self.term(r.guide_angle(slider), direction(slider.way), listed=True)

    def stroke_offset(self, slider: Slider, point: str) -> Term:
        """Of a line of stroke from a fixed point."""
        at, wanted = self.chain.frame.points[point], r.guide_offset(slider, point)
        if abs(dot(1j * slider.way, slider.origin - at)) < 1e-12 * self.chain.size:
            return 0
        if wanted in self.page:
            return self.known(wanted)
        x_start, y_start = self.fixed_point(point, at)
        x, y = self.stroke_origin(slider)
        swaps = {r.X_START: x_start, r.Y_START: y_start, r.X: x, r.Y: y, r.BASE: self.stroke_angle(slider)}
        return self.find(wanted, r.GUIDE_OFFSET, swaps)

    def crank_angle(self) -> Quantity:
        driver = self.chain.driver
        wanted = r.angle(driver.body)
        if not driver.dead_centre:
            return self.given(wanted, driver.position, listed=True)
        rod, _ = engine_of(self.chain, "driver.from")
        throw = driver.body.points[rod.pivot] - driver.body.points[self.chain.shaft]
        datum = self._dead_centre(driver.dead_centre, -direction(throw))
        past = self.given(_PAST, driver.dead_centre.past, listed=True)
        is_clockwise = driver.way < 0
        return self.find(wanted, r.TURNED, {r.BASE: datum, r.TURN: -past if is_clockwise else past})

    def _dead_centre(self, start: DeadCentre, turn: float) -> Term:
        """The angle of the crank there. `turn` is from its throw to its own axis."""
        chain = self.chain
        rod, slider = engine_of(chain, "driver.from")
        offset = self.stroke_offset(slider, chain.shaft)
        if offset == 0:
            return fixed_angle(chain.driver.datum + turn)
        lengths = {
            r.LENGTH: self.distance(rod.body, rod.pivot, slider.point),
            r.RADIUS: self.distance(chain.driver.body, chain.shaft, rod.pivot),
        }
        reach = r.REACH.but(name="driver.reach", words=f"Distance {chain.shaft}{slider.point} at the dead centre")
        self.find(reach, r.STRETCHED if start.is_stretched else r.FOLDED, lengths)
        is_forward = dot(slider.way, heading(chain.driver.datum)) > 0
        base = fixed_angle(direction(slider.way if is_forward else -slider.way) + turn)
        relation = r.LEANING_FORWARD if is_forward == start.is_stretched else r.LEANING_BACK
        return self.find(_DATUM, relation, {r.BASE: base, r.OFFSET: offset, r.LENGTH: reach})
