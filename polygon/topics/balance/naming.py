"""The quantities of one rotor: each mass's own, with the symbols, units and sizes that suit the case."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps

from polygon.basics.notation import italic, symbol
from polygon.reading.quantities import Units
from polygon.reading.units import MR, Unit
from polygon.topics.balance import relations as r
from polygon.topics.balance.problem import Mass, Place, Rotor, Station
from polygon.working.quantities import Quantity

PRIME = "′"  # marks what belongs to a couple polygon


def product_of(mass: Mass) -> float:
    """Its m·r, or nil if that is unknown. With no line of working: for searches and sizes."""
    if mass.mr is not None:
        return mass.mr
    if not mass.is_sized:
        return 0.0
    return float(r.FORCE_SIDE.value(r.MR, {r.MASS: mass.mass, r.RADIUS: mass.radius}))


def _remembered(make: Callable[..., Quantity]) -> Callable[..., Quantity]:
    """The working asks for each quantity many times, and making one is slow."""

    @wraps(make)
    def remembered(names: Names, *places: Place) -> Quantity:
        key = (make.__name__, *(place.name for place in places))
        if key not in names.made:
            names.made[key] = make(names, *places)
        return names.made[key]

    return remembered


@dataclass(frozen=True)
class Names:
    rotor: Rotor
    units: Units
    reference: Place | None  # of the table that opens the working
    made: dict[tuple[str, ...], Quantity] = field(default_factory=dict, init=False, repr=False, compare=False)

    # What is large in this problem

    @cached_property
    def largest(self) -> float:
        return max(abs(product_of(mass)) for mass in self.rotor.masses)

    @cached_property
    def span(self) -> float:
        planes = [place.plane.offset for place in self.rotor.places]
        return max(planes) - min(planes)

    @property
    def _spin(self) -> float:
        return (self.rotor.speed or 0) ** 2

    # Any mass

    @property
    def letter(self) -> str:
        return "W" if self.rotor.weighed else "m"

    @property
    def mrl_unit(self) -> Unit:
        return self.units.of(MR) * self.units.lever

    @cached_property
    def any_mr(self) -> Quantity:
        return r.MR.but(symbol=italic(f"{self.letter}\u2009r"), words=f"{self.letter}·r", size=self.largest)

    @cached_property
    def any_mrl(self) -> Quantity:
        letters, words = italic(f"{self.letter}\u2009r\u2009l"), f"{self.letter}·r·l"
        return r.MRL.but(symbol=letters, words=words, unit=self.mrl_unit, size=self.largest * self.span)

    # One mass

    @_remembered
    def mass(self, mass: Mass) -> Quantity:
        noun = "Weight" if self.rotor.weighed else "Mass"
        words = f"{noun} drilled out at {mass.name}" if mass.hole else f"{noun} of {mass.name}"
        size = self.largest / (mass.radius or 1)
        return r.MASS.of(mass.name, symbol=symbol(self.letter, mass.name), words=words, size=size, signed=mass.hole)

    def weight(self, mass: Mass) -> Quantity:
        own = self.mass(mass)
        return r.WEIGHT.of(mass.name, words=own.words, size=own.size, signed=mass.hole)

    @_remembered
    def radius(self, mass: Mass) -> Quantity:
        return r.RADIUS.of(mass.name, size=self.largest / abs(mass.mass or 1))

    @_remembered
    def mr(self, place: Place) -> Quantity:
        product = bracketed(self.any_mr).of(place.name, below=place.label)
        if isinstance(place, Station):
            return product
        return product.but(signed=place.hole, shown=place.sought_size == "mr")

    def sought(self, mass: Mass) -> Quantity:
        """The unknown of a mass that is not sized."""
        return {"mass": self.mass, "radius": self.radius, "mr": self.mr}[mass.sought_size](mass)

    @_remembered
    def angle(self, mass: Mass) -> Quantity:
        if mass.is_sized:
            return r.ANGLE.of(mass.name)
        return r.ANGLE.of(mass.name, direction_of=self.mr(mass).name)

    @_remembered
    def plane(self, place: Place) -> Quantity:
        return r.PLANE.of(place.name, below=place.label, size=self.span)

    @_remembered
    def arm(self, place: Place, about: Place) -> Quantity:
        return self._about(r.ARM.but(unit=self.units.lever, size=self.span), place, about, "from")

    @_remembered
    def mrl(self, mass: Mass, about: Place) -> Quantity:
        return self._about(bracketed(self.any_mrl), mass, about, "about")

    def _about(self, general: Quantity, place: Place, about: Place, joint: str) -> Quantity:
        below = place.label if about == self.reference else f"{place.label}/{about.label}"
        own = general.of(place.name, below=below)
        return own.but(name=f"{own.name} {joint} {about.name}", words=f"{own.words} {joint} {about.name}")

    # What is left unbalanced

    @property
    def unbalanced_mr(self) -> Quantity:
        return r.RESULTANT.but(name="unbalance.mr", words="Unbalanced m·r", size=self.largest)

    @property
    def unbalanced_force(self) -> Quantity:
        return r.FORCE.but(name="unbalance.force", words="Unbalanced force", size=self.largest * self._spin)

    @property
    def force_angle(self) -> Quantity:
        return r.WAY.but(name="unbalance.angle", words="Angle of the unbalanced force", direction_of="unbalance.mr")

    def unbalanced_mrl(self, about: Place) -> Quantity:
        words = f"Unbalanced m·r·l about {about.label}"
        return self.any_mrl.but(name="unbalance.mrl", symbol=f"R{PRIME}", words=words)

    def unbalanced_couple(self, about: Place) -> Quantity:
        words = f"Unbalanced couple about {about.label}"
        return r.COUPLE.but(name="unbalance.couple", words=words, size=self.any_mrl.size * self._spin)

    @property
    def couple_angle(self) -> Quantity:
        words = "Angle of the unbalanced couple"
        return r.WAY.but(name="unbalance.couple.angle", symbol=f"φ{PRIME}", words=words, direction_of="unbalance.mrl")

    def load(self, bearing: Station) -> Quantity:
        return r.FORCE.of(bearing.label, words=f"Load on {bearing.name}", size=self.largest * self._spin)

    # What can be asked

    @property
    def unknowns(self) -> list[Quantity]:
        """And whatever follows at once from each."""
        results = []
        for mass in self.rotor.masses:
            if not mass.is_sized:
                results.append(self.sought(mass))
                if mass.radius and self.rotor.weighed:
                    results.append(self.weight(mass))
                if mass.sought_size != "mr":
                    results.append(self.mr(mass))
            if mass.angle.base:
                results.append(self.angle(mass))
            if mass.plane.base:
                results.append(self.plane(mass))
        return results

    @property
    def unbalance(self) -> list[Quantity]:
        rotor, results = self.rotor, []
        if not rotor.unknowns:
            results += [self.unbalanced_mr, self.unbalanced_force, self.force_angle]
        if rotor.has_residual and (about := self.reference):
            results += [self.unbalanced_mrl(about), self.unbalanced_couple(about), self.couple_angle]
        for bearing in rotor.bearings:
            results += [self.load(bearing), self.load(bearing).angle]
        if rotor.speed is None:
            return [result for result in results if result.name not in ("unbalance.force", "unbalance.couple")]
        return results


def bracketed(product: Quantity) -> Quantity:
    """Ready for a subscript."""
    return product.but(symbol=f"({product.symbol})")
