"""A body by resolving and taking moments, so that each equation has one unknown."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import around, heading, turn
from polygon.reading.quantities import Units
from polygon.topics.forces import relations as r
from polygon.topics.forces.arithmetic import find_parts, known_couples, known_forces, sum_of_moments, take_data
from polygon.topics.forces.equilibria import Root
from polygon.topics.forces.problem import Body, Load
from polygon.working.calculation import Calculation
from polygon.working.expressions import ZERO, Expression, degrees
from polygon.working.functions import sin
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Place = tuple[Expression, Expression]

_ORIGIN = (ZERO, ZERO)
_SEARCHED = "a root of the three equations of equilibrium"
_LEVER = r.ARM.but(name="lever", symbol="d")  # its centre need not be the construction's


def resultant_of(body: Body, units: Units) -> Calculation:
    analyst = _Analyst(body, units, root={})
    page = analyst.page
    analyst.resolve("Resolve the forces, and add their parts.")
    for part, whole in zip(r.parts_of(r.RESULTANT), (r.SUM_X, r.SUM_Y), strict=True):
        page.find(part, r.EQUAL.where({r.FORCE: part, r.OTHER_FORCE: whole}))
    analyst.find_resultant()
    page.step("The equilibrant is equal and opposite to the resultant.")
    page.find(r.EQUILIBRANT, r.EQUAL.where({r.FORCE: r.EQUILIBRANT, r.OTHER_FORCE: r.RESULTANT}))
    if page[r.RESULTANT]:
        opposite = r.OPPOSITE.where({r.ANGLE: r.EQUILIBRANT_ANGLE, r.OTHER_ANGLE: r.RESULTANT_ANGLE})
        analyst.find_direction(r.EQUILIBRANT_ANGLE, opposite)
    else:
        page.report(r.EQUILIBRANT_ANGLE, 0.0)

    page.step("Take moments about the origin, anticlockwise positive. The resultant has the same moment.")
    analyst.add_moments(r.RESULTANT_MOMENT, _ORIGIN)
    if page[r.SUM_Y]:
        page.find(r.CUTS_X, r.X_BY_MOMENT)
    if page[r.SUM_X]:
        page.find(r.CUTS_Y, r.Y_BY_MOMENT)
    page.step("Forces that cancel have the same moment about every point. Take it about the origin.")
    analyst.add_moments(r.RESULTANT_COUPLE, _ORIGIN)
    return page


def equilibrium_of(body: Body, units: Units, root: Root) -> Calculation:
    """The working for one solution. `root` says which, where a sine or a cosine leaves a choice."""
    analyst = _Analyst(body, units, root)
    try:
        analyst.balance()
    except CaseError:  # two lines only just meet, and the formula for where they do fails
        analyst = _Analyst(body, units, root)
        analyst.search(body.unknowns)
    find_parts(analyst.page, body)
    return analyst.page


class _Analyst:
    def __init__(self, body: Body, units: Units, root: Root) -> None:
        self.body = body
        self.root = root
        self.page = Calculation()
        self.moment = sum_of_moments(body, units)
        take_data(self.page, body)

    @property
    def open(self) -> list[Load]:
        """The forces of which something is still unknown."""
        page = self.page
        return [force for force in self.body.forces if force.magnitude not in page or force.direction not in page]

    def balance(self) -> None:
        last = (self.open or self.body.forces)[-1]
        if sum(force.unknowns for force in self.open) == 3:
            self._find_one_of_three()
        if len(self.open) == 2 and self.open[0].is_parallel_to(self.open[1]):
            self._moments_about_point_of(*self.open)
        if len(self.open) == 2:
            self._resolve_for_two(*self.open)
        elif self.open:
            self._resolve_for_one(self.open[0])
        for name, couple in self.body.couples:
            if couple is None:
                self._find_couple(name, last)

    def search(self, unknowns: Sequence[Quantity]) -> None:
        self.page.step("No equation has only one unknown, so solve the three together by trial.")
        for unknown in unknowns:
            self.page.searched(unknown, self.root[unknown.name], _SEARCHED)

    # Totals of what is known

    def resolve(self, words: str) -> None:
        self.page.step(words)
        members = [_own(force) for force in known_forces(self.page, self.body)]
        self.page.find(r.SUM_X, r.HORIZONTAL_PARTS.over(members))
        self.page.find(r.SUM_Y, r.VERTICAL_PARTS.over(members))

    def _resolve_known(self) -> None:
        if names := listing(force.name for force in known_forces(self.page, self.body)):
            self.resolve(f"Resolve what is known: {names}.")
        else:
            self.resolve("No force is known, so there is none to resolve.")

    def find_resultant(self) -> None:
        parts = {r.FORCE_X: r.SUM_X, r.FORCE_Y: r.SUM_Y}
        self.page.find(r.RESULTANT, r.SIZE_FROM_PARTS.where({r.FORCE: r.RESULTANT, **parts}))
        if not self.page[r.RESULTANT]:
            self.page.report(r.RESULTANT_ANGLE, 0.0)  # it has no direction to work out
            return
        self.find_direction(r.RESULTANT_ANGLE, r.DIRECTION_FROM_PARTS.where({r.ANGLE: r.RESULTANT_ANGLE, **parts}))

    def find_direction(self, angle: Quantity, relation: Relation) -> None:
        """Later lines use it as it is printed, between 0° and 360°."""
        self.page.report(angle, around(self.page.find(angle, relation)), using=[angle])

    def add_moments(self, moment: Quantity, centre: Place) -> None:
        members = []
        for force in known_forces(self.page, self.body):
            place = self._leverage(centre, force)
            if any(part != ZERO for part in place.values()):
                members.append(_own(force) | place)
        relation = r.MOMENTS_BY_PARTS.where({r.MOMENT: moment, r.COUPLE: known_couples(self.page, self.body)})
        self.page.find(moment, relation.over(members))

    def _seen_from(self, centre: Place, force: Load) -> dict[Quantity, Expression]:
        return {r.X: self._less(force.x, centre[0]), r.Y: self._less(force.y, centre[1])}

    def _leverage(self, centre: Place, force: Load) -> dict[Quantity, Expression]:
        """Only one coordinate matters to the moment of a horizontal or a vertical force."""
        place = self._seen_from(centre, force)
        if _is_on_axis(force):
            place[r.X if _is_flat(force) else r.Y] = ZERO
        return place

    def _less(self, first: Expression, second: Expression) -> Expression:
        """A difference of coordinates, written without those that are nil."""
        minuend, subtrahend = (each.evaluate(self.page.results) for each in (first, second))
        if abs(minuend - subtrahend) <= 1e-14 * self.body.span:
            return ZERO
        if not subtrahend:
            return first
        if not minuend:
            return -second
        return first - second

    # ΣM = 0

    def _find_one_of_three(self) -> None:
        pins = [force for force in self.open if force.is_pin]
        lined = [force for force in self.open if force.angle is not None]
        aimed = [force for force in self.open if force.size is not None]
        pairs = [(first, second) for first, second in combinations(lined, 2) if not first.is_parallel_to(second)]
        if pins:
            self._moments_about_point_of(pins[0], *lined, *aimed)
        elif pairs:
            pair = max(pairs, key=_squareness)
            (sought,) = (force for force in self.open if force not in pair)
            centre = self._find_crossing(*pair)
            self._find_by_moments(sought, centre, "that point")
        elif len(lined) == 2:
            self._resolve_known()
            self._aim_across(aimed[0], lined[0])
        else:
            self.search([aimed[0].direction])

    def _find_crossing(self, first: Load, second: Load) -> Place:
        page = self.page
        page.step(f"Find where the lines of {first.name} and {second.name} cross, for neither has a moment there.")
        angles = {r.ANGLE: first.direction, r.OTHER_ANGLE: second.direction}
        distance = r.DISTANCE.but(words=f"Distance along the line of {first.name}")
        page.find(distance, r.LINES_CROSS.where({**angles, **self._seen_from((first.x, first.y), second)}))
        page.find(r.CENTRE_X, r.STEP_IN_X.where({r.X: first.x, r.ANGLE: first.direction}))
        page.find(r.CENTRE_Y, r.STEP_IN_Y.where({r.Y: first.y, r.ANGLE: first.direction}))
        return r.CENTRE_X, r.CENTRE_Y

    def _moments_about_point_of(self, held: Load, sought: Load) -> None:
        self._find_by_moments(sought, (held.x, held.y), f"the point of {held.name}")

    def _take_moments(self, centre: Place, where: str, balancer: str) -> None:
        self.page.step(
            f"Take moments about {where}, anticlockwise positive, with {r.X.symbol} and {r.Y.symbol} "
            f"measured from it. For equilibrium, {balancer} must cancel the moments of what is known."
        )
        self.add_moments(self.moment, centre)

    def _find_by_moments(self, sought: Load, centre: Place, where: str) -> None:
        page, place = self.page, self._leverage(centre, sought)
        self._take_moments(centre, where, sought.name)
        balance = r.MOMENT_BALANCE.where({r.FORCE: sought.magnitude, r.MOMENT: self.moment})
        if sought.size is None:
            arm = _LEVER.of(sought.name)
            page.find(arm, r.ARM_OF_LINE.where({r.ARM: arm, r.ANGLE: sought.direction, **place}))
            page.find(sought.magnitude, balance.where({r.ARM: arm}))
            return
        page.find(r.RADIUS.but(words=f"Distance to the point of {sought.name}"), r.LENGTH_OF_RADIUS.where(place))
        self.find_direction(r.BEARING.but(words="Direction of that radius"), r.BEARING_OF_RADIUS.where(place))
        lean = r.TURN.but(words=f"Angle from that radius to {sought.name}")
        page.find(lean, balance.where({r.ARM: r.RADIUS * sin(lean)}))
        self._choose_direction(sought, r.BEARING, (lean, degrees(180) - lean))

    def _find_couple(self, name: str, last: Load) -> None:
        self._take_moments((last.x, last.y), f"the point of {last.name}", name)
        couple = r.couple_of(name)
        self.page.find(couple, r.COUPLE_BALANCE.where({r.COUPLE: couple, r.MOMENT: self.moment}))

    # ΣFx = 0 and ΣFy = 0

    def _resolve_for_one(self, force: Load) -> None:
        page = self.page
        self._resolve_known()
        page.step(f"For equilibrium, {force.name} must cancel these totals.")
        if force.angle is not None:
            self._find_along(force)
            return
        across, up = r.parts_of(force.magnitude)
        page.find(across, r.HORIZONTAL_BALANCE.where({r.FORCE_X: across}))
        page.find(up, r.VERTICAL_BALANCE.where({r.FORCE_Y: up}))
        parts = {r.FORCE_X: across, r.FORCE_Y: up}
        if force.is_pin:
            page.find(force.magnitude, r.SIZE_FROM_PARTS.where({r.FORCE: force.magnitude, **parts}))
        self.find_direction(force.direction, r.DIRECTION_FROM_PARTS.where({r.ANGLE: force.direction, **parts}))

    def _find_along(self, force: Load) -> None:
        if _is_on_axis(force):
            self._find_on_axis(force, beside=None, horizontally=_is_flat(force))
        else:
            self.page.find(force.magnitude, r.BALANCE_ALONG.where(_own(force)))

    def _find_on_axis(self, force: Load, beside: Load | None, horizontally: bool) -> None:
        """Resolve along one axis. `beside` has been found since the totals were made."""
        relation = r.TWO_HORIZONTALLY if horizontally else r.TWO_VERTICALLY
        other: dict[Quantity, Expression] = {r.OTHER_FORCE: ZERO}
        if beside:
            other = {r.OTHER_FORCE: beside.magnitude, r.OTHER_ANGLE: beside.direction}
        self.page.find(force.magnitude, relation.where(_own(force) | other))

    def _resolve_for_two(self, *forces: Load) -> None:
        # The second drops out of the first equation, most simply if it lies along an axis.
        first, second = sorted(forces, key=lambda force: (force.angle is not None, _is_on_axis(force)))
        self._resolve_known()
        if second.angle is None:
            self._aim_both(first, second)
            return
        if first.angle is None:
            self._aim_across(first, second)
        else:
            self._find_across(first, second)
        way = "horizontally" if _is_flat(second) else "vertically"
        self.page.step(f"Resolve {way}. {second.name} must cancel what is left.")
        self._find_on_axis(second, beside=first, horizontally=_is_flat(second))

    def _find_across(self, force: Load, other: Load) -> None:
        self.page.step(_square_to(other, force))
        if _is_on_axis(other):
            self._find_on_axis(force, beside=None, horizontally=not _is_flat(other))
            return
        swaps = {r.FORCE: force.magnitude, r.TURN: force.direction - other.direction, r.OTHER_ANGLE: other.direction}
        self.page.find(force.magnitude, r.BALANCE_ACROSS.where(swaps))

    def _aim_across(self, force: Load, other: Load) -> None:
        self.page.step(_square_to(other, force))
        lean = r.TURN.but(words=f"Angle from {other.name} to {force.name}")
        self.page.find(lean, r.BALANCE_ACROSS.where({r.FORCE: force.magnitude, r.OTHER_ANGLE: other.direction}))
        self._choose_direction(force, other.direction, (lean, degrees(180) - lean))

    def _aim_both(self, first: Load, second: Load) -> None:
        self.page.step(
            f"The resultant of these makes a triangle with {first.name} and {second.name}. Use the cosine rule."
        )
        self.find_resultant()
        lean = r.TURN.but(words=f"Angle between the resultant and {first.name}")
        self.page.find(lean, r.COSINE_RULE.where({r.FORCE: first.magnitude, r.OTHER_FORCE: second.magnitude}))
        self._choose_direction(first, r.RESULTANT_ANGLE, (lean, -lean))
        self._resolve_for_one(second)

    def _choose_direction(self, force: Load, start: Quantity, turns: Sequence[Expression]) -> None:
        """Either turn from `start` gives a solution. Take the one that belongs to this."""
        angle = force.direction

        def miss(relation: Relation) -> float:
            known = {each: self.page[each] for each in relation.quantities if each != angle}
            return abs(turn(float(relation.value(angle, known)), self.root[angle.name]))

        options = [r.TURNED.where({r.ANGLE: angle, r.BEARING: start, r.TURN: each}) for each in turns]
        self.find_direction(angle, min(options, key=miss))


def _square_to(other: Load, force: Load) -> str:
    return f"Resolve square to {other.name}, which leaves {force.name} alone to cancel these totals."


def _own(force: Load) -> dict[Quantity, Expression]:
    return {r.FORCE: force.magnitude, r.ANGLE: force.direction}


def _is_on_axis(force: Load) -> bool:
    return force.angle is not None and force.angle % 90 == 0


def _is_flat(force: Load) -> bool:
    way = heading(force.angle or 0)
    return abs(way.real) >= abs(way.imag)


def _squareness(pair: tuple[Load, Load]) -> float:
    first, second = pair
    return round(abs(heading((first.angle or 0) - (second.angle or 0)).imag), 9)
