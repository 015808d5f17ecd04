"""Balancing by drawing: close whichever polygon has two unknowns left, and repeat."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.errors import CannotCloseError, NoRouteError
from polygon.basics.notation import bold, degrees, italic, listing
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import Diagram
from polygon.drafting.marks import Scale
from polygon.drafting.polygons import Polygon, Side, closing_branches
from polygon.topics.balance.arithmetic import angle_offset, find_mrl
from polygon.topics.balance.closing import Opening
from polygon.topics.balance.naming import PRIME, Names, called
from polygon.topics.balance.planning import OpenSide, next_polygon
from polygon.topics.balance.problem import MISCLOSURE, Mass, Place
from polygon.topics.balance.sides import MeasuredFindings
from polygon.topics.balance.table import reference_words, tabulate

_AUXILIARY_MM, _LEAST_MM, _MM_FOR_EACH_SIDE = 40, 55, 10
_PAIRED = 1.55  # how far a polygon may outgrow its least size, when two of them share a page with the two views


class Drafter:
    def __init__(self, board: Board, names: Names) -> None:
        self.board, self.names, self.rotor = board, names, names.rotor
        self.found = MeasuredFindings(board, names)
        self.known = self.found.known
        self.references: list[Place] = []  # of the couple polygons that have been closed
        self.gaps: dict[str, float] = {}  # by which an over-determined polygon stays open

    def find_unknowns(self) -> None:
        while not self.known.is_complete:
            if choice := next_polygon(self.known):
                self._close(*choice)
            else:
                self._point_a_nil_mass()
        if self.rotor.unknowns:
            self._confirm()

    def _point_a_nil_mass(self) -> None:
        """A mass of zero has no direction to find. Anything else that is left has no construction."""
        nil = self.known.vanishing(None)
        for mass in nil:
            turning = [other for other in self.rotor.masses if other.angle.base == mass.name]
            if self.known.angle(mass) is None and turning and all(other in nil for other in turning):
                for other in turning:
                    self.board.report(self.names.angle(other), other.angle.offset)
                return
        raise NoRouteError

    # Polygons

    def polygon(self, about: Place | None, extra: str = "", caption: str = "") -> Polygon:
        """A new force polygon, or a couple polygon about a plane. `extra` names one beside the usual two."""
        names, rotor = self.names, self.rotor
        if about is None:
            kind, title = "force", "Force polygon"
            side, unit, prime = names.any_mr, names.mr_unit, ""
        else:
            kind, title = "couple", f"Couple polygon about {about.label}"
            side, unit, prime = names.any_mrl, names.mrl_unit, PRIME
        name = extra or f"{kind}-polygon"
        if self._has_drawn(name):
            name += f"-{len(self.board.figures) + 1}"
        scale = Scale(name, side.dimension, unit, max(_LEAST_MM, _MM_FOR_EACH_SIDE * len(rotor.masses)))
        if extra:
            scale = replace(scale, least_mm=_AUXILIARY_MM)
        elif rotor.balances_couples:
            scale = replace(scale, most_mm=_PAIRED * scale.least_mm)
        plotted = ", ".join(filter(None, [side.symbol, unit.symbol]))
        diagram = Diagram(self.board, name, f"{caption or title} ({plotted})", scale)
        labels = [place.label for place in rotor.places]
        polygon = Polygon(diagram, f"{kind} polygon", labels, prime)
        polygon.opening = bold(f"{caption or title}.")
        if about is not None and not extra:
            polygon.opening += " Each couple is drawn along its mass's own radius."
        return polygon

    def _has_drawn(self, name: str) -> bool:
        return any(figure.name == name for figure in self.board.figures)

    def _length(self, mass: Mass, about: Place | None) -> Number | None:
        if self.known.length(mass, about) is None:
            return None
        if about is None:
            mr: Number = self.board[self.names.mr(mass)]
            return mr
        if self.known.length(mass, about) == 0:
            return 0.0
        mrl: Number = find_mrl(self.board, self.names, mass, about)
        return mrl

    def _angle(self, mass: Mass) -> Number | None:
        angle: Number | None = self.board.results.get(self.names.angle(mass).name)
        return angle

    def lay_known(self, polygon: Polygon, about: Place | None) -> None:
        vanishing = self.known.vanishing(about)
        placed = [mass for mass in self.rotor.masses if mass not in vanishing and self._angle(mass) is not None]
        for side in [Side(mass.name, self._length(mass, about), self._angle(mass)) for mass in placed]:
            if side.length is not None:
                polygon.lay(side)

    def draw_closed(self, about: Place | None) -> Polygon:
        polygon = self.polygon(about)
        self.lay_known(polygon, about)
        polygon.resultant("gap", "gap", draw=False)
        return polygon

    # Closing one

    def _close(self, about: Mass | None, unknown: Sequence[OpenSide]) -> None:
        if about is not None:
            self._take_reference(about)
        if unknown[0].is_group and unknown[0].unknowns == 2:
            self._size_in_group(about, unknown[0].masses)
            return
        totals = [self._add_group(each.masses, about) if each.is_group else None for each in unknown]
        polygon = self._polygon_for(about, unknown)
        self.lay_known(polygon, about)
        sides = [self._side(polygon, each.masses, about, total) for each, total in zip(unknown, totals, strict=True)]
        polygon.close(sides)
        for each, side, total in zip(unknown, sides, totals, strict=True):
            mass = each.masses[0]
            if total is None:
                self._learn(mass, about, side, polygon)
            elif self._angle(mass) is None:
                self.found.learn_turn(mass, side, total)
            elif about is not None:
                self.found.learn_slide(mass, about, side, total)
        self.found.settle()

    def _polygon_for(self, about: Mass | None, unknown: Sequence[OpenSide]) -> Polygon:
        if any(side.is_group for side in unknown):
            return self.polygon(about, "auxiliary-polygon", "Polygon with grouped sides")
        return self.polygon(about)

    def _take_reference(self, about: Mass) -> None:
        if about != self.names.reference and about not in self.references:
            self.board.step(" ".join(reference_words(about)))
            tabulate(self.board, self.names, about)
        self.references.append(about)

    def _side(self, polygon: Polygon, masses: Sequence[Mass], about: Mass | None, total: Side | None) -> Side:
        first = masses[0]
        if total is None:
            return Side(first.name, self._length(first, about), self._angle(first))
        if self._angle(first) is None:
            return Side(total.name, total.length, None)
        # The group's couple is its resultant in the first mass's plane, plus the others' couples about that plane.
        for mass in masses[1:]:
            if self.known.length(mass, first):
                label = f"{mass.name} about {first.name}"
                polygon.lay(Side(mass.name, self._length(mass, first), self._angle(mass), label))
        return Side(total.name, None, total.angle)

    def _learn(self, mass: Mass, about: Mass | None, side: Side, polygon: Polygon) -> None:
        length, angle = side.known
        has_length = self.known.length(mass, about) is not None
        has_angle = self._angle(mass) is not None
        if not (has_length or has_angle):
            if polygon.is_nothing(length):
                self.found.learn_length(mass, about, side)
                return
            if self._is_negative(mass, about):
                self.board.remark(f"This side is negative, so {called(mass.name)} itself lies the opposite way.")
                side, angle = replace(side, length=-length), angle + 180
        elif not has_length and float(length) < 0 and not polygon.is_nothing(length):
            radius = f"the radius of {called(mass.name)}, at {degrees(float(angle))}"
            self.board.remark(f"The side {italic(side.letters)} runs opposite to {radius}, so it counts as negative.")
        if not has_angle:
            self.found.learn_angle(mass, angle)
        if not has_length:
            self.found.learn_length(mass, about, side)
            self.found.settle()

    def _is_negative(self, mass: Mass, about: Mass | None) -> bool:
        """A closing side points along the mass or against it, as the signs of m·r and of l decide."""
        if about is None:
            return mass.hole
        arm = self.known.arm(mass, about)
        if arm is not None:
            return mass.sign * arm < 0
        is_negative = self.board.choose((False, True))
        sign = "positive" if is_negative == mass.hole else "negative"
        self.board.remark(f"Take {self.names.arm(mass, about).symbol} as {sign}, which the rest bears out.")
        return is_negative

    # Masses that are tied to one another

    def _add_group(self, masses: Sequence[Mass], about: Mass | None) -> Side:
        """The resultant of masses that turn together (at their relative angles) or slide together."""
        together = listing(mass.name for mass in masses)
        is_turning = self._angle(masses[0]) is None
        polygon = self.polygon(about if is_turning else None, "auxiliary-sum", f"{together} together")
        if is_turning:
            polygon.opening += " They can only turn together, so add them first, at their relative angles."
            sides = [self._relative_side(mass, about) for mass in masses]
        else:
            polygon.opening += " They can only move along the shaft together, so add them first."
            sides = [Side(mass.name, self._length(mass, None), self._angle(mass)) for mass in masses]
        for side in sides:
            polygon.lay(side)
        return polygon.resultant("+".join(mass.name for mass in masses))

    def _relative_side(self, mass: Mass, about: Mass | None) -> Side:
        return Side(mass.name, self._length(mass, about), self.board[angle_offset(mass)])

    def _size_in_group(self, about: Mass | None, masses: Sequence[Mass]) -> None:
        """One of several masses that turn together has an unknown size: make their resultant long enough."""
        rest = self.polygon(about, "auxiliary-sum", "The known masses together")
        self.lay_known(rest, about)
        needed = rest.resultant("known").length

        together = listing(mass.name for mass in masses)
        polygon = self.polygon(about, "auxiliary-polygon", f"{together} at their relative angles")
        sought = next(mass for mass in masses if self.known.length(mass, about) is None)
        for mass in masses:
            if mass is not sought:
                polygon.lay(self._relative_side(mass, about))
        side = self._relative_side(sought, about)
        polygon.close([Side("the rest", needed), side])
        self.found.learn_length(sought, about, side)
        self.found.settle()

    # Finishing

    def _confirm(self) -> None:
        """See that both polygons close, and draw any that the route did not need."""
        polygons: dict[str, Place | None] = {"force": None}
        if self.rotor.balances_couples:
            polygons = {"couple": self.names.reference, "force": None}
        for kind, about in polygons.items():
            gap, longest = self.known.gap(about)
            if gap > 1e-7 * longest:
                if not self.rotor.overdetermined or gap > MISCLOSURE * longest:
                    raise self._stays_open(kind, gap / longest)
                self.gaps[kind] = gap
            if not self._has_drawn(f"{kind}-polygon"):
                # The warning about a gap speaks of this polygon.
                self.draw_closed(about).diagram.figure.always = kind in self.gaps

    def _stays_open(self, kind: str, share: float) -> CannotCloseError:
        unknowns = listing(f"{name}.{what}" for name, what in self.rotor.unknowns)
        advice = "make more values unknown" if kind == "force" else 'add unknowns, or set condition = "static"'
        return CannotCloseError(
            f"the {kind} polygon cannot close: with {unknowns} at their best it stays open by "
            f"{share:.0%} of its longest side; {advice}",
            "masses",
        )


def construct(names: Names, opening: Opening) -> tuple[list[Drafter], CannotCloseError | None]:
    """Every construction of the unknowns that closes, and why the first of the others did not."""

    def tried(names: Names) -> tuple[list[Drafter], CannotCloseError | None]:
        def begin(board: Board) -> Drafter:
            opening(board, names)
            return Drafter(board, names)

        return closing_branches(begin, Drafter.find_unknowns)

    drafters, refusal = tried(names)
    if drafters and drafters[0].references and drafters[0].references[0] != names.reference:
        # The route needs another reference plane, so the table should begin with that one.
        return tried(replace(names, reference=drafters[0].references[0]))
    return drafters, refusal
