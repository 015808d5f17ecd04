"""Which polygon can be closed next. This only looks at what is known; it draws and writes nothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from polygon.basics.plane import PARALLEL, cross, heading, unit
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Mass, Place
from polygon.working.calculation import Calculation


@dataclass
class OpenSide:
    """Masses that make one unknown side together, because they turn or slide as one."""

    masses: list[Mass]
    unknowns: int = 1

    @property
    def is_group(self) -> bool:
        return len(self.masses) > 1


@dataclass(frozen=True)
class Known:
    """What a page holds, as plain numbers. None is not known yet."""

    page: Calculation
    names: Names

    def _number(self, name: str) -> float | None:
        if name not in self.page.results:
            return None
        return float(self.page.results[name])

    def mr(self, mass: Mass) -> float | None:
        return self._number(self.names.mr(mass).name)

    def angle(self, mass: Mass) -> float | None:
        return self._number(f"{mass.name}.angle")

    def plane(self, place: Place) -> float | None:
        return self._number(f"{place.name}.plane")

    def arm(self, mass: Mass, about: Place) -> float | None:
        if mass.plane.base == about.plane.base:
            return mass.plane.offset - about.plane.offset
        here, there = self.plane(mass), self.plane(about)
        if here is None or there is None:
            return None
        return here - there

    def length(self, mass: Mass, about: Place | None) -> float | None:
        """Of its side in the force polygon, or in the couple polygon about a plane."""
        mr = self.mr(mass)
        if about is None:
            return mr
        arm = self.arm(mass, about)
        if any(factor is not None and abs(factor) < 1e-12 for factor in (mr, arm)):
            return 0.0
        if mr is None or arm is None:
            return self._number(self.names.mrl(mass, about).name)
        return mr * arm

    def vanishing(self, about: Place | None) -> list[Mass]:
        """The masses that have no side in this polygon."""
        lengths = [(mass, self.length(mass, about)) for mass in self.names.rotor.masses]
        longest = max(abs(length or 0) for _, length in lengths)
        return [mass for mass, length in lengths if length is not None and abs(length) <= 1e-9 * longest]

    @property
    def is_complete(self) -> bool:
        return all(None not in (self.mr(mass), self.angle(mass), self.plane(mass)) for mass in self.names.rotor.masses)

    def is_closed_without(self, unknown: Sequence[Mass], about: Place | None) -> bool:
        gap, longest = self.gap(about, but=unknown)
        return gap <= 1e-7 * longest

    def gap(self, about: Place | None, but: Sequence[Mass] = ()) -> tuple[float, float]:
        """How far a polygon stays open, and its longest side."""
        masses = [mass for mass in self.names.rotor.masses if mass not in but]
        sides = [(self.length(mass, about) or 0) * heading(self.angle(mass) or 0) for mass in masses]
        return abs(sum(sides)), max(map(abs, sides), default=0)


def next_polygon(known: Known) -> tuple[Mass | None, list[OpenSide]] | None:
    """The reference plane of one that can be closed (None for the force polygon), and its unknown sides."""
    rotor = known.names.rotor
    polygons: list[Mass | None] = [None]
    if rotor.balances_couples:
        polygons += rotor.reference_planes
    if rotor.overdetermined:
        del polygons[2:]  # another reference plane would leave the residual somewhere else
    if rotor.couples_first:
        polygons[:2] = reversed(polygons[:2])
    for about in polygons:
        sides = _open_sides(known, about)
        if _can_close(known, sides):
            return about, sides
    return None


def _open_sides(known: Known, about: Mass | None) -> list[OpenSide]:
    sides: dict[tuple[str, str | None], OpenSide] = {}
    vanishing = known.vanishing(about)
    for mass in known.names.rotor.masses:
        has_length = known.length(mass, about) is not None
        if known.angle(mass) is None:
            if mass in vanishing:
                continue
            side = sides.setdefault(("turning", mass.angle.base), OpenSide([]))
            if not has_length:
                side.unknowns += 1
        elif has_length:
            continue
        elif known.mr(mass) is None:
            side = sides.setdefault(("alone", mass.name), OpenSide([]))
        else:
            base = mass.plane.base if known.plane(mass) is None else None
            side = sides.setdefault(("sliding", base), OpenSide([]))
        side.masses.append(mass)
    return list(sides.values())


def _can_close(known: Known, sides: Sequence[OpenSide]) -> bool:
    if not 0 < sum(side.unknowns for side in sides) <= 2:
        return False
    ways = [_way(known, side.masses) for side in sides if known.angle(side.masses[0]) is not None]
    return all(ways) and (len(ways) < 2 or abs(cross(*ways)) > PARALLEL)


def _way(known: Known, masses: Sequence[Mass]) -> complex:
    """Roughly which way a side will run, to see that it can be drawn. Zero if its masses cancel."""
    parts = [(known.mr(mass) or 1) * heading(known.angle(mass) or 0) for mass in masses]
    if abs(sum(parts)) <= 1e-9 * max(map(abs, parts)):
        return 0
    return unit(sum(parts))
