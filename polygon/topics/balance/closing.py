"""Closing the polygons by calculation, as the books do: by components, the cosine rule or the sine rule."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from polygon.basics.errors import CannotCloseError, NoRouteError
from polygon.basics.notation import figures, listing
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import complete_size, factors, find_direction, find_mrl, find_tied_angles
from polygon.topics.balance.findings import Findings
from polygon.topics.balance.naming import Names, called
from polygon.topics.balance.planning import next_polygon
from polygon.topics.balance.problem import MISCLOSURE, Mass, Place
from polygon.topics.balance.sums import Sides, acting, find_resultant, find_way, resolve, sides_of
from polygon.topics.balance.table import polygon_words, reference_words, tabulate
from polygon.working.calculation import Calculation
from polygon.working.expressions import ONE, Expression
from polygon.working.functions import size
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# Writes the steps up to the table, and the table.
Opening = Callable[[Calculation, Names], None]

_FLAT = 1e-6  # a cosine or a sine so near to 1 leaves it in doubt whether there are two triangles, one or none
_NIL = 1e-7


def close_by_calculation(names: Names, opening: Opening) -> list[Calculation]:
    """A page for each solution. NoRouteError if the unknowns do not fall to one polygon at a time."""
    pages: list[Calculation] = []
    waiting: list[list[bool]] = [[]]
    while waiting:
        closer = _Closer(Calculation(), names, waiting.pop())
        opening(closer.page, names)
        try:
            closer.find_unknowns()
        except CannotCloseError:
            pass  # this choice of triangles leads to no solution
        else:
            pages.append(closer.page)
        waiting += closer.untried
    return pages


def cancel_resultant(page: Calculation, names: Names, about: Place | None, mass: Mass) -> None:
    """The size and the angle of one mass are all that this polygon lacks."""
    page.step(f"Resolve the known {polygon_words(about)}. Their resultant is cancelled by {called(mass.name)}.")
    resultant, way = _add(page, names, sides_of(page, names, about, but=[mass]))
    signed = -resultant if mass.hole else resultant
    is_negative = mass.hole
    if about is None:
        cancels = r.FORCES_CANCEL.where({**factors(names, mass), r.RESULTANT: signed})
    else:
        arm = names.arm(mass, about)
        cancels = r.COUPLES_CANCEL.where({**factors(names, mass), r.ARM: _size(page, arm), r.MRL: signed})
        if page[arm] < 0:
            is_negative = not is_negative
    page.find(names.sought(mass), cancels)
    _point(page, names, mass, way, is_negative)
    complete_size(page, names, mass)


def _add(page: Calculation, names: Names, sides: Sides) -> tuple[Quantity, Quantity]:
    """The size and the angle of their resultant."""
    resultant, way = sides.own(names.resultant), sides.own(r.WAY)
    resolve(page, sides)
    find_resultant(page, sides.components, resultant)
    find_way(page, sides.components, way)
    return resultant, way


def _size(page: Calculation, quantity: Quantity) -> Expression:
    return size(quantity) if page[quantity] < 0 else quantity


def _point(page: Calculation, names: Names, mass: Mass, against: Expression, is_negative: bool) -> None:
    """The side for this mass runs opposite to a direction."""
    lies = r.OPPOSITE_WAY
    if is_negative:
        page.remark(f"The side for {called(mass.name)} is negative, so its angle needs no 180°.")
        lies = r.SAME_WAY
    _find_angle(page, names, mass, lies, against)


def _find_angle(page: Calculation, names: Names, mass: Mass, lies: Relation, way: Expression) -> None:
    find_direction(page, names.angle(mass), lies.where({r.ANGLE: names.angle(mass), r.WAY: way}))
    find_tied_angles(page, names, mass)


class _Closer:
    def __init__(self, page: Calculation, names: Names, choices: Sequence[bool]) -> None:
        self.page, self.names = page, names
        self.found = Findings(page, names, r.FORCES_CANCEL.where({r.RESULTANT: r.MR}), r.COUPLES_CANCEL)
        self.known = self.found.known
        self._choices, self._made = choices, list[bool]()
        self.untried: list[list[bool]] = []

    def _takes_the_other(self) -> bool:
        """At a fork of two ways. The way that is not taken is noted, for another page."""
        if len(self._made) < len(self._choices):
            self._made.append(self._choices[len(self._made)])
        else:
            self.untried.append([*self._made, True])
            self._made.append(False)
        return self._made[-1]

    def find_unknowns(self) -> None:
        rotor = self.names.rotor
        if not rotor.unknowns:
            return
        while not self.known.is_complete:
            choice = next_polygon(self.known)
            if choice is None or any(side.is_group for side in choice[1]):
                raise NoRouteError
            about, unknown = choice
            if sum(side.unknowns for side in unknown) < 2 and not rotor.overdetermined:
                raise NoRouteError
            self._close(about, [side.masses[0] for side in unknown])
            self.found.settle()
        self._confirm()

    def _confirm(self) -> None:
        rotor = self.names.rotor
        polygons = [None, self.names.reference] if rotor.balances_couples else [None]
        for about in polygons:
            gap, longest = self.known.gap(about)
            if gap > longest * (MISCLOSURE if rotor.overdetermined else _NIL):
                raise CannotCloseError("a polygon stays open")

    def _close(self, about: Mass | None, masses: Sequence[Mass]) -> None:
        if about is not None and about != self.names.reference:
            self.page.step(" ".join(reference_words(about)))
            tabulate(self.page, self.names, about)
        if self.known.is_closed_without(masses, about):
            raise NoRouteError  # a side of no length has no direction
        swung = [mass for mass in masses if self.known.angle(mass) is None]
        ruled = [mass for mass in masses if self.known.length(mass, about) is None]
        if swung == ruled:
            self._close_with_one(about, masses[0])
        elif len(ruled) == 2:
            self._find_two_lengths(about, *ruled)
        elif len(swung) == 2:
            self._find_two_angles(about, *swung)
        elif swung and ruled:
            self._find_angle_and_length(about, swung[0], ruled[0])
        else:
            self._close_nearly(about, masses[0])

    def _side(self, mass: Mass, about: Mass | None) -> Quantity:
        return self.names.mr(mass) if about is None else self.names.mrl(mass, about)

    def _known_side(self, mass: Mass, about: Mass | None) -> Quantity:
        if about is not None:
            find_mrl(self.page, self.names, mass, about)
        return self._side(mass, about)

    def _resultant(self, about: Mass | None, masses: Sequence[Mass]) -> tuple[Quantity, Expression]:
        """That of the known sides. One alone needs no adding."""
        page, names = self.page, self.names
        others = [mass for mass in acting(names, about) if mass not in masses]
        if len(others) == 1 and (side := self._side(others[0], about)) in page and page[side] > 0:
            return side, names.angle(others[0])
        page.step(f"Resolve the known {polygon_words(about)}.")
        return _add(page, names, sides_of(page, names, about, but=masses))

    def _find_side(self, mass: Mass, about: Mass | None, relation: Relation) -> None:
        side = self._side(mass, about)
        if abs(self.page.find(side, relation)) <= _NIL * side.size:
            raise NoRouteError
        self.found.take_side(mass, about, side)

    def _close_with_one(self, about: Mass | None, mass: Mass) -> None:
        if about is None or self.known.arm(mass, about) is not None:
            cancel_resultant(self.page, self.names, about, mass)
            return
        resultant, way = self._resultant(about, [mass])
        is_negative = self._takes_the_other()
        sign = "positive" if is_negative == mass.hole else "negative"
        arm = self.names.arm(mass, about)
        self.page.step(f"The couple of {called(mass.name)} cancels this. Take {arm.symbol} as {sign}.")
        swaps = {r.MASS: self._side(mass, about), r.RADIUS: ONE, r.ARM: ONE}
        self._find_side(mass, about, r.COUPLES_CANCEL.where({**swaps, r.MRL: -resultant if is_negative else resultant}))
        _point(self.page, self.names, mass, way, is_negative)

    def _find_two_lengths(self, about: Mass | None, first: Mass, second: Mass) -> None:
        page = self.page
        page.step(f"Resolve the known {polygon_words(about)}.")
        sides = sides_of(page, self.names, about, but=[first, second])
        resolve(page, sides)
        horizontal, vertical = sides.components
        one, other = self._side(first, about), self._side(second, about)
        angles = [self.names.angle(first), self.names.angle(second)]

        radians = [math.radians(page[angle]) for angle in angles]
        across = _equation(page, self.names, horizontal, {one: math.cos(radians[0]), other: math.cos(radians[1])})
        upward = _equation(page, self.names, vertical, {one: math.sin(radians[0]), other: math.sin(radians[1])})
        page.step(
            f"The sides for {_both(first, second)} must bring both sums to nil. Horizontally, {across}. "
            f"Vertically, {upward}. Eliminate {other.symbol}, and then substitute back."
        )
        swaps: dict[Quantity, Expression] = {r.FIRST: one, r.FIRST_ANGLE: angles[0], r.SECOND_ANGLE: angles[1]}
        self._find_side(first, about, r.ELIMINATED.where({**swaps, r.HORIZONTAL: horizontal, r.VERTICAL: vertical}))
        # The equation in which the second side counts for more suffers less from rounding.
        back = r.BACK_VERTICALLY, {r.VERTICAL: vertical}
        if abs(math.cos(radians[1])) >= abs(math.sin(radians[1])):
            back = r.BACK_HORIZONTALLY, {r.HORIZONTAL: horizontal}
        self._find_side(second, about, back[0].where({**swaps, r.SECOND: other, **back[1]}))

    def _find_two_angles(self, about: Mass | None, first: Mass, second: Mass) -> None:
        page = self.page
        resultant, way = self._resultant(about, [first, second])
        page.step(
            f"The sides for {_both(first, second)} make a triangle with {resultant.symbol}. "
            f"The cosine rule gives the angle {r.CORNER.symbol} between each of them and {resultant.symbol}."
        )
        lengths = {mass: self._known_side(mass, about) for mass in (first, second)}
        for mass, other in ((first, second), (second, first)):
            sizes = {r.FIRST: _size(page, lengths[mass]), r.SECOND: _size(page, lengths[other])}
            rule = r.COSINE_RULE.where({**sizes, r.RESULTANT: resultant, r.CORNER: _corner(mass)})
            if 1 - abs(math.cos(math.radians(self._find_corner(mass, rule)))) < _FLAT:
                raise NoRouteError

        page.step(
            f"Together they run opposite to {resultant.symbol}, one on each side of its line. "
            "The mirror image of this triangle closes too."
        )
        turns = [_corner(first), -_corner(second)]
        if self._takes_the_other():
            turns = [-turn for turn in turns]
        for mass, turn in zip((first, second), turns, strict=True):
            _point(page, self.names, mass, way + turn, page[lengths[mass]] < 0)

    def _find_corner(self, mass: Mass, rule: Relation) -> float:
        no_triangle = CannotCloseError("these sides make no triangle")
        return float(self.page.find(_corner(mass), rule, otherwise=no_triangle))

    def _find_angle_and_length(self, about: Mass | None, swung: Mass, ruled: Mass) -> None:
        page, names = self.page, self.names
        resultant, way = self._resultant(about, [swung, ruled])
        page.step(
            f"The sides for {_both(swung, ruled)} make a triangle with {resultant.symbol}. The sine rule gives "
            f"the angle {r.CORNER.symbol} between their lines, which may be taken from either end of the second."
        )
        line, corner = names.angle(ruled), _corner(swung)
        swaps = {r.RESULTANT: resultant, r.WAY: way, r.FIRST: self._known_side(swung, about), r.SECOND_ANGLE: line}
        angle = self._find_corner(swung, r.SINE_RULE.where({**swaps, r.CORNER: corner}))
        if 1 - abs(math.sin(math.radians(angle))) < _FLAT:
            raise NoRouteError
        if self._takes_the_other():
            _find_angle(page, names, swung, r.OPPOSITE_WAY, line - corner)
        else:
            _find_angle(page, names, swung, r.SAME_WAY, line + corner)

        page.step(f"Resolve along the radius of {called(ruled.name)}.")
        swaps |= {r.FIRST_ANGLE: names.angle(swung), r.SECOND: self._side(ruled, about)}
        self._find_side(ruled, about, r.ALONG_THE_SECOND.where(swaps))

    def _close_nearly(self, about: Mass | None, mass: Mass) -> None:
        """With one unknown, the polygon closes only as well as the data allow."""
        page = self.page
        resultant, way = self._resultant(about, [mass])
        if self.known.angle(mass) is None:
            page.step(f"The side for {called(mass.name)} must oppose {resultant.symbol}.")
            _point(page, self.names, mass, way, page[self._known_side(mass, about)] < 0)
            return
        page.step(f"The side for {called(mass.name)} must cancel {resultant.symbol}, so resolve along its radius.")
        swaps = {r.RESULTANT: resultant, r.WAY: way, r.SECOND: self._side(mass, about)}
        self._find_side(
            mass, about, r.ALONG_THE_SECOND.where({**swaps, r.SECOND_ANGLE: self.names.angle(mass), r.FIRST: 0})
        )


def _corner(mass: Mass) -> Quantity:
    return r.CORNER.of(mass.name, words=f"Angle in the triangle, for {called(mass.name)}")


def _both(first: Mass, second: Mass) -> str:
    return listing([called(first.name), called(second.name)])


def _equation(page: Calculation, names: Names, known: Quantity, terms: dict[Quantity, float]) -> str:
    """Such as "1.8 − 0.5 x + 0.866 y = 0", in the units of the table."""
    total = page[known] if abs(page[known]) > 1e-9 * known.size else 0.0
    words = known.unit_in(names.units).number(total)
    for side, multiple in terms.items():
        if abs(multiple) > 1e-9:
            number = "" if figures(abs(multiple)) == "1" else f"{figures(abs(multiple))}\u2009"
            words += f"\u00a0{'+' if multiple > 0 else '−'}\u00a0{number}{side.symbol}"
    return f"{words}\u00a0=\u00a00"
