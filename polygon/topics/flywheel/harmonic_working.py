"""The working of an excess torque that is a sum of harmonics."""

from __future__ import annotations

import math
from collections import defaultdict

from polygon.basics.notation import italic, listing
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.problem import Duty
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term, degrees
from polygon.working.quantities import Quantity

_THETA = r.ANGLE.symbol
_NIL = 1e-9  # of the largest coefficient


class Harmonics:
    """`terms` has the sine's and the cosine's coefficient for each order, leaving out any that is nil."""

    def __init__(self, page: Calculation, duty: Duty, units: Units) -> None:
        self.page = page
        self.terms: dict[int, dict[Quantity, Quantity]] = {}
        parts: dict[int, list[tuple[float, float, float]]] = defaultdict(list)
        for curve in duty.curves:
            sign = 1 if curve is duty.drive else -1
            for order, sine, cosine in curve.harmonics:
                parts[order] += [(sign * sine, sign * cosine, phase) for phase in curve.phases]
        if not parts:
            return
        if any(len(own) > 1 or own[0][2] for own in parts.values()):
            page.step("Add the harmonics of each order. Each lags by its phase, and the load's count as negative.")
        for order in sorted(parts):
            self._take(order, parts[order])
        written = " + ".join(self._written(order) for order in self.terms)
        values = listing(f"{own.symbol} = {units.show(page[own], COUPLE)}" for own in self.coefficients)
        if not any(curve.has_segments for curve in duty.curves):
            page.step(
                f"The drive exceeds the load by {r.EXCESS.symbol} = {written}, where {values}.",
                serves=self.coefficients,
            )
        elif self.terms:
            page.step(
                f"The harmonics of the drive, less the load's, are {written}, where {values}.", serves=self.coefficients
            )

    @property
    def coefficients(self) -> list[Quantity]:
        return [coefficient for term in self.terms.values() for coefficient in term.values()]

    def _take(self, order: int, parts: list[tuple[float, float, float]]) -> None:
        """Each part is a sine's coefficient, a cosine's, and the phase by which the two lag."""
        page, term = self.page, {}
        largest = max(abs(value) for sine, cosine, _ in parts for value in (sine, cosine))
        for kind, summed, relation, place in (
            (r.SINE_TERM, r.SUMMED_SINE, r.SINES_ADDED, 0),
            (r.COSINE_TERM, r.SUMMED_COSINE, r.COSINES_ADDED, 1),
        ):
            function = "cos" if place else "sin"
            own = kind.of(str(order), words=f"Coefficient of {function} {_multiple(order)}", size=largest)
            if len(parts) == 1 and not parts[0][2]:
                if parts[0][place]:
                    page.given(own, parts[0][place], listed=False)
                    term[kind] = own
                continue
            members = [self._member(order, number, part) for number, part in enumerate(parts, 1)]
            if abs(page.find(own, relation.over(members).where({summed: own}))) > _NIL * largest:
                term[kind] = own
        if term:
            self.terms[order] = term

    def _member(self, order: int, number: int, part: tuple[float, float, float]) -> dict[Quantity, Term]:
        member: dict[Quantity, Term] = {r.ORDER: order}
        for quantity, value in zip((r.SINE_TERM, r.COSINE_TERM, r.PHASE), part, strict=True):
            member[quantity] = 0
            if value:
                member[quantity] = own = quantity.of(f"{order},{number}")
                self.page.given(own, value, listed=False)
        return member

    def _written(self, order: int) -> str:
        functions = {r.SINE_TERM: "sin", r.COSINE_TERM: "cos"}
        return " + ".join(
            f"{own.symbol} {functions[kind]} {_multiple(order)}" for kind, own in self.terms[order].items()
        )

    def _members(self) -> list[dict[Quantity, Term]]:
        return [{r.ORDER: order, r.SINE_TERM: 0, r.COSINE_TERM: 0, **term} for order, term in self.terms.items()]

    @property
    def _is_two_sines(self) -> bool:
        return list(self.terms) == [1, 2] and all(list(term) == [r.SINE_TERM] for term in self.terms.values())

    def how_to_solve(self) -> str:
        if self._is_two_sines:
            first, second = (own.symbol for own in self.coefficients)
            return (
                f"Since sin 2{_THETA} = 2 sin {_THETA} cos {_THETA}, "
                f"either sin {_THETA} = 0 or {first} + 2 {second} cos {_THETA} = 0."
            )
        if len(self.terms) > 1:
            return "With several harmonics there is no simple formula for the roots."
        ((order, term),) = self.terms.items()
        if len(term) == 1:
            return f"That is where {'sin' if r.SINE_TERM in term else 'cos'} {_multiple(order)} = 0."
        sine, cosine = (own.symbol for own in term.values())
        return f"That is where tan {_multiple(order)} = −{cosine} / {sine}, which repeats every half turn."

    def find_crossing(self, angle: Quantity, near: float) -> bool:
        """Write the line for the root that is near this angle, if a formula gives it."""
        if self._is_two_sines:
            return self._cross_two_sines(angle, near)
        if len(self.terms) > 1:
            return False
        (member,) = self._members()
        ((order, term),) = self.terms.items()
        if len(term) == 1:
            turned = 90 * round(order * near / 90)
            self.page.searched(angle, turned / order, f"{turned}° / {order}" if order > 1 else "a root, by inspection")
            return True
        principal = math.degrees(math.atan(-self.page[term[r.COSINE_TERM]] / self.page[term[r.SINE_TERM]]))
        half_turns = 180 * round((order * near - principal) / 180)
        swaps = member | {r.ANGLE: angle, r.START_ANGLE: degrees(half_turns) if half_turns else 0}
        self.page.find(angle, r.HARMONIC_CROSSES.where(swaps))
        return True

    def _cross_two_sines(self, angle: Quantity, near: float) -> bool:
        first, second = self.coefficients
        if abs(math.remainder(near, 180)) < 1e-3 or abs(self.page[first]) >= abs(2 * self.page[second]):
            self.page.searched(angle, 180 * round(near / 180), f"a root of sin {_THETA} = 0")
            return True
        turns = 360 * round(near / 360)
        within: Term = angle
        if turns:
            within = angle - degrees(turns) if near > turns else degrees(turns) - angle
        self.page.find(angle, r.SINES_CROSS.where({r.ANGLE: within, r.SINE_TERM: first, r.SECOND_SINE: second}))
        return True

    def integrate(self, wanted: Quantity, start: Quantity, end: Quantity) -> None:
        limits = (
            f"from {r.SLOWEST_AT.symbol}\u00a0=\u00a0{start.symbol} to {r.FASTEST_AT.symbol}\u00a0=\u00a0{end.symbol}"
        )
        self.page.remark(f"Integrate each harmonic, of order {r.ORDER.symbol}, {limits}.")
        integral = r.HARMONICS_INTEGRATED.over(self._members())
        self.page.find(wanted, integral.where({r.ENERGY: wanted, r.SLOWEST_AT: start, r.FASTEST_AT: end}))

    def find_amplitude(self, wanted: Quantity) -> None:
        (member,) = self._members()
        del member[r.ORDER]
        self.page.find(wanted, r.AMPLITUDE.where(member | {r.GREATEST_EXCESS: wanted}))

    def find_peak(self, torque: Quantity, angle: Quantity, near: float, sign: int) -> None:
        how = f"the root of d({r.EXCESS.symbol})/d{_THETA} = 0 at which {r.EXCESS.symbol} is "
        self.page.searched(angle, self._crest(near), how + ("greatest" if sign > 0 else "least"), self.coefficients)
        if len(self.terms) == 1:
            self.find_amplitude(torque)
            return
        relation = r.HARMONICS_AT.over(self._members())
        self.page.find(torque, relation.where({r.EXCESS: torque if sign > 0 else -torque, r.ANGLE: angle}))

    def _crest(self, near: float) -> float:
        """By Newton's method on the slope."""
        at = math.radians(near)
        for _ in range(3):
            slope = bend = 0.0
            for order, term in self.terms.items():
                sine, cosine = (self.page[term[kind]] if kind in term else 0.0 for kind in (r.SINE_TERM, r.COSINE_TERM))
                slope += order * (sine * math.cos(order * at) - cosine * math.sin(order * at))
                bend -= order**2 * (sine * math.sin(order * at) + cosine * math.cos(order * at))
            if abs(slope) < 0.01 * abs(bend):
                at -= slope / bend
        return round(math.degrees(at), 9) % 360

    def find_excess(self) -> None:
        self.page.find(r.EXCESS, r.HARMONICS_AT.over(self._members()))


def _multiple(order: int) -> str:
    return f"{order if order > 1 else ''}{italic('θ')}"
