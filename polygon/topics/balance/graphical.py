"""Balancing by drawing: close whichever polygon has two unknowns left, and repeat."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from polygon.basics.notation import degrees, italic, listing
from polygon.basics.plane import cross, heading, unit
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import PARALLEL, Diagram
from polygon.drafting.marks import Scale
from polygon.drafting.polygons import CannotCloseError, NoRouteError, Polygon, Side, closing_branches
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, INERTIA, MR
from polygon.topics.balance.findings import Findings
from polygon.topics.balance.problem import MISCLOSURE, UNBALANCE, Mass, Rotor


@dataclass
class _Open:
    """Masses that make one unknown side together, because they turn or slide as one."""

    masses: list[Mass]
    unknowns: int


@dataclass
class Drafter:
    found: Findings
    reference: Mass | None = None  # of the couple polygon that was closed
    drawn: list[str] = field(default_factory=list)
    gaps: dict[str, float] = field(default_factory=dict)

    @property
    def board(self) -> Board:
        return self.found.board

    @property
    def rotor(self) -> Rotor:
        return self.found.rotor

    # The plan

    def construct(self) -> None:
        rotor = self.rotor
        references: list[Mass | None] = [None, *(rotor.reference_planes if rotor.balances_couples else ())]
        if rotor.overdetermined:
            del references[2:]  # another reference plane would leave the residual somewhere else
        if rotor.couples_first:
            references[:2] = references[1::-1]
        while not self.found.complete:
            for reference in references:
                if self._can_close(unknown := self._open_sides(reference)):
                    self._close(reference, unknown)
                    break
            else:
                self._leave_nothing_pointing()
        if rotor.unknowns:
            self._confirm()
        if rotor.has_residual:
            self._find_residual()

    def _length(self, mass: Mass, reference: Mass | None) -> Number | None:
        return self.found.mr(mass) if reference is None else self.found.couple(mass, reference)

    def _vanishes(self, mass: Mass, reference: Mass | None) -> bool:
        lengths = [abs(float(self._length(other, reference) or 0)) for other in self.rotor.masses]
        length = self._length(mass, reference)
        return length is not None and abs(float(length)) <= 1e-9 * max(lengths)

    def _open_sides(self, reference: Mass | None) -> list[_Open]:
        found, groups = self.found, dict[tuple[str, str | None], _Open]()
        for mass in self.rotor.masses:
            length = self._length(mass, reference)
            if found.angle(mass) is None:
                if self._vanishes(mass, reference):
                    continue
                group = groups.setdefault(("turning", mass.angle.base), _Open([], 1))
                group.unknowns += length is None
            elif length is not None:
                continue
            elif found.mr(mass) is None:
                group = groups.setdefault(("alone", mass.name), _Open([], 1))
            else:
                base = None if found.plane(mass) is not None else mass.plane.base
                group = groups.setdefault(("sliding", base), _Open([], 1))
            group.masses.append(mass)
        return list(groups.values())

    def _can_close(self, unknown: Sequence[_Open]) -> bool:
        if not 0 < sum(side.unknowns for side in unknown) <= 2:
            return False
        ways = [self._way(side.masses) for side in unknown if self.found.angle(side.masses[0]) is not None]
        return all(ways) and (len(ways) < 2 or abs(cross(*ways)) > PARALLEL)

    def _way(self, masses: Sequence[Mass]) -> complex:
        """Roughly which way a side will run, to see that it can be drawn. Zero if its masses cancel."""
        found = self.found
        parts = [float(found.mr(mass) or 1) * heading(float(found.angle(mass) or 0)) for mass in masses]
        return unit(sum(parts)) if abs(sum(parts)) > 1e-9 * max(map(abs, parts)) else 0

    def _leave_nothing_pointing(self) -> None:
        """A mass of zero has no direction to find. Anything else that is left has no construction."""
        for mass in self.rotor.masses:
            if self.found.angle(mass) is None and self._vanishes(mass, None):
                self.found.angle_bases[mass.angle.base] = 0.0
                return
        raise NoRouteError

    # Drawing

    def _polygon(self, about: str | None, extra: str = "", caption: str = "") -> Polygon:
        """A new force polygon, or a couple polygon about a plane. `extra` names one beside the usual two."""
        units, kind = self.found.units, "force" if about is None else "couple"
        product = ("W r" if self.rotor.weighed else "m r") + ("" if about is None else " l")
        shown = units.of(MR) if about is None else units.of(MR) * units.lever
        name = extra or f"{kind}-polygon"
        if name in self.drawn:
            name += f"-{len(self.drawn) + 1}"
        self.drawn.append(name)
        caption = caption or ("Force polygon" if about is None else f"Couple polygon about {about}")
        scale = Scale(
            name,
            MR if about is None else INERTIA,
            shown,
            40 if extra else max(55, 10 * len(self.rotor.masses)),
        )
        diagram = Diagram(self.board, name, f"{caption} ({italic(product)}, {shown.symbol})", scale)
        names = [mass.name for mass in self.rotor.masses] + [name for name, _ in self.rotor.bearings]
        return Polygon(diagram, f"{kind} polygon", names, "" if about is None else "′")

    def _lay_known(self, polygon: Polygon, reference: Mass | None) -> None:
        for mass in self.rotor.masses:
            length, angle = self._length(mass, reference), self.found.angle(mass)
            if length is not None and angle is not None and not self._vanishes(mass, reference):
                polygon.lay(Side(mass.name, length, angle))

    def _close(self, reference: Mass | None, unknown: Sequence[_Open]) -> None:
        about = reference.name if reference else None
        if reference:
            self.reference = reference
            self.board.step(
                f"Take the plane of {about} as the reference plane. Masses in it have no couple, and "
                "distances to its left are negative. Each couple is drawn along its mass's own radius."
            )
        grouped = any(len(side.masses) > 1 for side in unknown)
        if grouped and unknown[0].unknowns == 2:
            self._size_in_group(reference, unknown[0].masses)
            return
        sums = [self._sum(side.masses, reference) if len(side.masses) > 1 else None for side in unknown]
        polygon = self._polygon(about, *(("auxiliary-polygon", "Polygon with grouped sides") if grouped else ()))
        self._lay_known(polygon, reference)
        sides = [self._side(polygon, each.masses, reference, total) for each, total in zip(unknown, sums, strict=True)]
        polygon.close(sides)
        for each, side, total in zip(unknown, sides, sums, strict=True):
            self._learn(each.masses[0], reference, side, total, polygon)
        self.found.settle()

    def _sum(self, masses: Sequence[Mass], reference: Mass | None) -> Side:
        """The resultant of masses that turn together (at their relative angles) or slide together."""
        turning = self.found.angle(masses[0]) is None
        names = listing(mass.name for mass in masses)
        about = reference.name if reference and turning else None
        polygon = self._polygon(about, "auxiliary-sum", f"{names} together")
        self.board.step(
            f"{names} can only {'turn' if turning else 'move along the shaft'} together, so add them first."
        )
        for mass in masses:
            angle = mass.angle.offset if turning else self.found.angle(mass)
            polygon.lay(Side(mass.name, self._length(mass, reference if turning else None), angle))
        return polygon.resultant("+".join(mass.name for mass in masses))

    def _side(self, polygon: Polygon, masses: Sequence[Mass], reference: Mass | None, total: Side | None) -> Side:
        first = masses[0]
        if total is None:
            return Side(first.name, self._length(first, reference), self.found.angle(first))
        if self.found.angle(first) is None:
            return Side(total.name, total.length, None)
        # The group's couple is its resultant in the first mass's plane, plus the others' couples about that plane.
        for mass in masses[1:]:
            if float(couple := self.found.couple(mass, first) or 0):
                polygon.lay(Side(mass.name, couple, self.found.angle(mass), f"{mass.name} about {first.name}"))
        return Side(total.name, None, total.angle)

    def _learn(self, mass: Mass, reference: Mass | None, side: Side, total: Side | None, polygon: Polygon) -> None:
        found, length, angle = self.found, side.length, side.angle
        assert length is not None and angle is not None
        if total is not None:
            assert total.length is not None and total.angle is not None
            if found.angle(mass) is None:
                found.learn_angle(mass, angle - total.angle + mass.angle.offset)
            elif reference is not None:
                found.learn_arm(mass, reference, length, total.length)
            return
        sized = self._length(mass, reference) is not None
        if found.angle(mass) is None and not sized:
            if polygon.is_nothing(length):
                self._learn_length(mass, reference, length * 0.0)
                return
            # A closing side points along the mass or against it, as the signs of m·r and of l decide.
            arm = 1.0 if reference is None else found.arm(mass, reference)
            sign = self.board.choose((1, -1)) if arm is None else mass.sign * (1 if float(arm) > 0 else -1)
            if sign < 0:
                self.board.remark(f"This side is negative, so {mass.name} itself lies the opposite way.")
            length, angle = length * sign, angle + 180 * (sign < 0)
        if not sized:
            self._learn_length(mass, reference, length)
            found.settle()
        if found.angle(mass) is None:
            found.learn_angle(mass, angle)

    def _learn_length(self, mass: Mass, reference: Mass | None, length: Number) -> None:
        if reference is None:
            self.found.learn_mr(mass, length)
        else:
            self.found.couples[mass, reference] = length

    def _size_in_group(self, reference: Mass | None, masses: Sequence[Mass]) -> None:
        """One of several masses that turn together has an unknown size: make their resultant long enough."""
        about = reference.name if reference else None
        rest = self._polygon(about, "auxiliary-sum", "The known masses together")
        self._lay_known(rest, reference)
        needed = rest.resultant("known").length
        assert needed is not None
        names = listing(mass.name for mass in masses)
        polygon = self._polygon(about, "auxiliary-polygon", f"{names} at their relative angles")
        sought = next(mass for mass in masses if self._length(mass, reference) is None)
        for mass in masses:
            if mass is not sought:
                polygon.lay(Side(mass.name, self._length(mass, reference), mass.angle.offset))
        side = Side(sought.name, None, sought.angle.offset)
        polygon.close([Side("the rest", needed), side])
        assert side.length is not None
        self._learn_length(sought, reference, side.length)
        self.found.settle()

    # Finishing

    def _confirm(self) -> None:
        """See that both polygons close, and draw any that the route did not need."""
        rotor, references = self.rotor, list[Mass | None]([None])
        if rotor.balances_couples:
            self.reference = self.reference or rotor.reference_planes[0]
            references.insert(0, self.reference)
        for reference in references:
            kind = "force" if reference is None else "couple"
            sides = [
                float(self._length(mass, reference) or 0) * heading(float(self.found.known(mass)[1]))
                for mass in rotor.masses
            ]
            gap, longest = abs(sum(sides)), max(map(abs, sides))
            if gap > 1e-7 * longest:
                self.gaps[kind] = gap
                if gap > (MISCLOSURE if rotor.overdetermined else 0) * longest:
                    raise CannotCloseError(
                        f"the {kind} polygon cannot close: with {listing(f'{n}.{w}' for n, w in rotor.unknowns)} "
                        f"at their best it stays open by {gap / longest:.0%} of its longest side; "
                        + (
                            "make more values unknown"
                            if kind == "force"
                            else 'add unknowns, or set condition = "static"'
                        ),
                        "masses",
                    )
            if f"{kind}-polygon" not in self.drawn:
                self.draw_closed(reference)

    def draw_closed(self, reference: Mass | None) -> None:
        polygon = self._polygon(reference.name if reference else None)
        self._lay_known(polygon, reference)
        polygon.resultant("gap", "gap", draw=False)

    def _find_residual(self) -> None:
        rotor, found, board = self.rotor, self.found, self.board
        spin, reactions = (rotor.speed or 0) ** 2, list[Side]()

        def report(side: Side, product: str, effect: str, angle: str) -> None:
            assert side.length is not None and side.angle is not None
            size = board.report(f"{UNBALANCE}.{product}", side.length)
            board.report(f"{UNBALANCE}.{angle}", side.angle)
            if rotor.speed is not None:
                value = board.report(f"{UNBALANCE}.{effect}", size * spin)
                shown = found.units.show(float(value), FORCE if effect == "force" else COUPLE)
                board.remark(f"Times {italic('ω')}², the unbalanced {effect} is {shown}.")

        if rotor.spatial or rotor.bearings:
            self.reference = None if rotor.bearings else rotor.reference_planes[0]
            about, origin = (
                rotor.bearings[0] if self.reference is None else (self.reference.name, self.reference.plane.offset)
            )
            board.step(f"Take the plane of {about} as the reference plane; distances to its left are negative.")
            polygon = self._polygon(about)
            for mass in rotor.masses:
                mr, angle, plane = found.known(mass)
                if float(couple := mr * (plane - origin)):
                    polygon.lay(Side(mass.name, couple, angle))
            report(polygon.resultant(UNBALANCE, draw=not rotor.bearings), "mrl", "couple", "couple.angle")
            if rotor.bearings:
                name, plane = rotor.bearings[1]
                reactions.append(self._bearing(polygon, name, plane - origin))
        if rotor.unknowns and not rotor.bearings:
            return
        polygon = self._polygon(
            None, *(("bearing-polygon", "Force polygon with the bearings") if rotor.unknowns else ())
        )
        self._lay_known(polygon, None)
        if not rotor.unknowns:
            report(polygon.resultant(UNBALANCE, draw=not rotor.bearings), "mr", "force", "angle")
        if rotor.bearings:
            polygon.lay(reactions[0])
            self._bearing(polygon, rotor.bearings[0][0], 1.0)

    def _bearing(self, polygon: Polygon, name: str, arm: float) -> Side:
        """Close the polygon with a bearing's reaction, which is returned as an m·r."""
        side, spin = Side(name, label=f"bearing {name}"), (self.rotor.speed or 0) ** 2
        polygon.close([side])
        assert side.length is not None and side.angle is not None
        size = side.length / abs(arm)
        load = self.board.report(f"{name}.force", size * spin)
        angle = self.board.report(f"{name}.force.angle", side.angle + 180 * (arm > 0))
        divided = f" and divided by {self.found.units.lever.show(arm)}" * (polygon.title == "couple polygon")
        self.board.remark(
            f"Times {italic('ω')}²{divided}, this is the bearing's push on the shaft. The load on {name} is "
            f"equal and opposite: {self.found.units.show(float(load), FORCE)} at {degrees(float(angle))}."
        )
        return replace(side, length=load / spin if spin else size, angle=angle + 180)


def construct(rotor: Rotor, units: Units) -> tuple[list[Drafter], CannotCloseError | None]:
    return closing_branches(lambda board: Drafter(Findings(rotor, units, board)), Drafter.construct)
