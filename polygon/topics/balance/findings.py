"""The arithmetic that leads from a side of a polygon to a mass, an angle or a plane."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import SupportsFloat

from polygon.basics.errors import CannotCloseError
from polygon.basics.notation import degrees
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import (
    between_planes,
    complete_size,
    factors,
    find_arm,
    find_tied_angles,
    find_tied_planes,
    keep_within_a_turn,
)
from polygon.topics.balance.naming import Names, called
from polygon.topics.balance.planning import Known
from polygon.topics.balance.problem import Mass
from polygon.working.calculation import Calculation
from polygon.working.expressions import ONE
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MEASURED_COUPLE = r.COUPLE_SIDE.where({r.MR: r.FORCE_SIDE.right})


def read_direction(board: Calculation, quantity: Quantity, angle: SupportsFloat) -> None:
    board.report(quantity, angle)
    keep_within_a_turn(board, quantity)


@dataclass
class Findings:
    page: Calculation
    names: Names
    # How a side is written as the product of its factors.
    force_law: Relation = r.FORCE_SIDE
    couple_law: Relation = _MEASURED_COUPLE
    # Found, but not yet turned into a mass or a plane. Both are of a mass about a reference plane.
    _couples: dict[tuple[Mass, Mass], Quantity] = field(default_factory=dict)
    _arms: list[tuple[Mass, Mass]] = field(default_factory=list)
    _concluded_at: int = 0

    @property
    def known(self) -> Known:
        return Known(self.page, self.names)

    def _so(self) -> str:
        """The word that begins a conclusion. One step may draw several."""
        step = len(self.page.steps)
        is_first, self._concluded_at = step != self._concluded_at, step
        return "So" if is_first else "And"

    def take_side(self, mass: Mass, about: Mass | None, side: Quantity) -> None:
        """The page now has the length of this mass's side."""
        if about is not None:
            self._couples[mass, about] = side
            return
        self._refuse_wrong_side(mass, float(self.page[side]))
        if mass.sought_size != "mr":
            self.page.find(self.names.sought(mass), self.force_law.where({**factors(self.names, mass), r.MR: side}))
        complete_size(self.page, self.names, mass)

    def learn_angle(self, mass: Mass, angle: SupportsFloat) -> None:
        quantity = self.names.angle(mass)
        read_direction(self.page, quantity, angle)
        self.page.remark(f"{self._so()} {quantity.symbol} = {degrees(float(angle))}.", about=quantity)
        find_tied_angles(self.page, self.names, mass)

    def settle(self) -> None:
        """Divide each measured couple by whichever of its factors is known, and place the planes."""
        while self._divide_a_couple() or self._place_a_plane():
            pass

    def _divide_a_couple(self) -> bool:
        for (mass, about), couple in self._couples.items():
            mr, arm = self.known.mr(mass), self.known.arm(mass, about)
            if mr is None and arm:
                self._refuse_wrong_side(mass, float(self.page[couple]) / arm)
                self._learn_size(mass, about, couple)
                return True
            if arm is None and mr and (mass, about) not in self._arms:
                self._learn_arm(mass, about, couple, self.names.mr(mass))
                return True
        return False

    def _learn_size(self, mass: Mass, about: Mass, couple: Quantity) -> None:
        names = self.names
        find_arm(self.page, names, mass, about)
        swaps = {**factors(names, mass), r.MRL: couple, r.ARM: names.arm(mass, about)}
        self.page.find(names.sought(mass), self.couple_law.where(swaps))
        complete_size(self.page, names, mass)

    def _learn_arm(self, mass: Mass, about: Mass, couple: Quantity, force: Quantity) -> None:
        arm = self.names.arm(mass, about)
        self.page.find(arm, self.couple_law.where({r.MRL: couple, r.MASS: force, r.RADIUS: ONE, r.ARM: arm}))
        if float(self.page[arm]) < -1e-9 * arm.size:
            self.page.remark(f"So {called(mass.name)} lies to the left of {called(about.name)}.", about=arm)
        self._arms.append((mass, about))
        if arm == self.names.plane(mass):
            find_tied_planes(self.page, self.names, mass)

    def _place_a_plane(self) -> bool:
        for mass, about in self._arms:
            unplaced = [each for each in (mass, about) if self.known.plane(each) is None]
            if len(unplaced) == 1:
                self.page.find(self.names.plane(unplaced[0]), between_planes(self.names, mass, about))
                find_tied_planes(self.page, self.names, unplaced[0])
                return True
        return False

    def _refuse_wrong_side(self, mass: Mass, mr: float) -> None:
        largest = max(abs(self.known.mr(other) or 0) for other in self.names.rotor.masses)
        if mr * mass.sign >= -1e-9 * largest:
            return
        advice = "turn it through 180°"
        if not mass.hole:
            advice += ", or drill it out (hole = true)"
        raise CannotCloseError(
            "it would have to lie on the other side of the shaft, as its "
            f"{self.names.any_mr.words} comes out at {self.names.mr_unit.show(mr * mass.sign)}; {advice}",
            f"masses.{mass.name}",
        )
