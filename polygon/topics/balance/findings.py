"""What a drafter knows of the rotor so far, and the arithmetic that follows from each measurement."""

from __future__ import annotations

from dataclasses import dataclass, field

from polygon.basics.notation import degrees, symbol
from polygon.drafting.board import Board, Number
from polygon.drafting.polygons import CannotCloseError
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, MASS, MR
from polygon.topics.balance.problem import Mass, Rotor


@dataclass
class Findings:
    rotor: Rotor
    units: Units
    board: Board
    sizes: dict[str, Number] = field(default_factory=dict)
    angle_bases: dict[str | None, Number] = field(default_factory=lambda: {None: 0.0})
    plane_bases: dict[str | None, Number] = field(default_factory=lambda: {None: 0.0})
    # Measured, but not yet turned into a mass or a plane. Both are keyed by (mass, reference).
    couples: dict[tuple[Mass, Mass], Number] = field(default_factory=dict)
    arms: dict[tuple[Mass, Mass], Number] = field(default_factory=dict)

    def mr(self, mass: Mass) -> Number | None:
        return self.sizes.get(mass.name, mass.mr)

    def angle(self, mass: Mass) -> Number | None:
        base = self.angle_bases.get(mass.angle.base)
        return None if base is None else base + mass.angle.offset

    def plane(self, mass: Mass) -> Number | None:
        base = self.plane_bases.get(mass.plane.base)
        return None if base is None else base + mass.plane.offset

    def arm(self, mass: Mass, reference: Mass) -> Number | None:
        if mass.plane.base == reference.plane.base:
            return mass.plane.offset - reference.plane.offset
        here, there = self.plane(mass), self.plane(reference)
        return None if here is None or there is None else here - there

    def couple(self, mass: Mass, reference: Mass) -> Number | None:
        mr, arm = self.mr(mass), self.arm(mass, reference)
        if any(isinstance(factor, float) and abs(factor) < 1e-12 for factor in (mr, arm)):
            return 0.0
        return self.couples.get((mass, reference)) if mr is None or arm is None else mr * arm

    def known(self, mass: Mass) -> tuple[Number, Number, Number]:
        mr, angle, plane = self.mr(mass), self.angle(mass), self.plane(mass)
        assert mr is not None and angle is not None and plane is not None
        return mr, angle, plane

    @property
    def complete(self) -> bool:
        return not any(None in (self.mr(m), self.angle(m), self.plane(m)) for m in self.rotor.masses)

    def _say(self, letter: str, mass: Mass, working: str) -> None:
        self.board.remark(f"So {symbol(letter, mass.name)} = {working}.")

    def learn_mr(self, mass: Mass, mr: Number) -> None:
        units, name = self.units, mass.name
        largest = max(abs(float(self.mr(other) or 0)) for other in self.rotor.masses)
        if float(mr) * mass.sign < -1e-9 * largest:
            mend = "turn it through 180°" + ("" if mass.hole else ", or drill it out (hole = true)")
            raise CannotCloseError(
                f"it would have to lie on the other side of the shaft, as its m·r comes out at "
                f"{units.show(float(mr) * mass.sign, MR)}; {mend}",
                f"masses.{name}",
            )
        mr = self.board.report(f"{name}.mr", mr)
        shown = units.show(float(mr), MR)
        if mass.radius:
            found = self.board.report(f"{name}.mass", mr / mass.radius)
            letter = "W" if self.rotor.weighed else "m"
            self._say(letter, mass, f"{shown} ÷ {units.lever.show(mass.radius)} = {units.show(float(found), MASS)}")
            if self.rotor.weighed:
                self.board.report(f"{name}.weight", found * units.gravity)
            mr = found * mass.radius
        elif mass.mass:
            found = self.board.report(f"{name}.radius", mr / mass.mass)
            self._say("r", mass, f"{shown} ÷ {units.show(mass.mass, MASS)} = {units.show(float(found), LENGTH)}")
            mr = found * mass.mass
        self.sizes[name] = mr

    def learn_angle(self, mass: Mass, angle: Number) -> None:
        base = mass.angle.base
        self.angle_bases[base] = self.board.report(f"{base}.angle", angle - mass.angle.offset)
        for other in self.rotor.masses:
            if other.angle.base == base:
                found = self.angle_bases[base] + other.angle.offset
                if other.name != base:
                    self.board.report(f"{other.name}.angle", found)
                self._say("θ", other, degrees(float(found)))

    def _learn_plane(self, mass: Mass, plane: Number) -> None:
        base = mass.plane.base
        self.plane_bases[base] = self.board.report(f"{base}.plane", plane - mass.plane.offset)
        for other in self.rotor.masses:
            if other.plane.base == base:
                found = self.plane_bases[base] + other.plane.offset
                if other.name != base:
                    self.board.report(f"{other.name}.plane", found)
                self.board.remark(f"The plane of {other.name} is at {self.units.show(float(found), LENGTH)}.")

    def settle(self) -> None:
        """Divide each measured couple by whichever of its factors is known, and place the planes."""
        while self._settle_one():
            pass

    def _settle_one(self) -> bool:
        for (mass, reference), couple in self.couples.items():
            mr, arm = self.mr(mass), self.arm(mass, reference)
            if mr is None and arm is not None and float(arm):
                self.board.remark(
                    f"Divide by {symbol('l', mass.name)} = {self.units.lever.show(float(arm))} "
                    f"to get {self.units.show(float(couple / arm), MR)}."
                )
                self.learn_mr(mass, couple / arm)
                return True
            if arm is None and mr is not None and float(mr) and (mass, reference) not in self.arms:
                self.learn_arm(mass, reference, couple, mr)
                return True
        for (mass, reference), arm in self.arms.items():
            here, there = self.plane(mass), self.plane(reference)
            if here is None and there is not None:
                self._learn_plane(mass, there + arm)
                return True
            if there is None and here is not None:
                self._learn_plane(reference, here - arm)
                return True
        return False

    def learn_arm(self, mass: Mass, reference: Mass, couple: Number, mr: Number) -> None:
        units, arm = self.units, couple / mr
        self.arms[mass, reference] = arm
        moment = (units.of(MR) * units.lever).show(float(couple))
        self._say("l", mass, f"{moment} ÷ {units.show(float(mr), MR)} = {units.show(float(arm), LENGTH)}")
