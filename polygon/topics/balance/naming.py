"""The quantities of one rotor: each mass's own, with the symbols, units and sizes that suit the case."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps

from polygon.basics.notation import italic, plain, symbol
from polygon.reading.quantities import Units
from polygon.reading.units import AREA, INERTIA, LENGTH, MASS, MR, RATIO, Unit
from polygon.topics.balance import relations as r
from polygon.topics.balance.problem import Mass, Place, Rotor, Station, is_at_zero
from polygon.working.quantities import Quantity

PRIME = "′"  # marks what belongs to a couple polygon
UNBALANCE, INITIAL = "unbalance", "initial"

# The dimension of a product, by its powers of mass and of length.
_PRODUCTS = {(0, 0): RATIO, (0, 1): LENGTH, (0, 2): AREA, (1, 0): MASS, (1, 1): MR, (1, 2): INERTIA}


def called(name: str) -> str:
    """A bare number would be taken for a value."""
    if name.isdigit():
        return f"no. {name}"
    return name


def product_of(mass: Mass) -> float:
    """Its m·r, or nil if that is unknown. With no line of working: for searches and sizes."""
    if mass.mr is not None:
        return mass.mr
    if not mass.is_sized:
        return 0.0
    return float(r.FORCE_SIDE.right.evaluate({r.MASS.name: mass.mass, r.RADIUS.name: mass.radius}))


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
    is_initial: bool = False  # the rotor is another one before its balance masses are added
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

    @cached_property
    def mr_unit(self) -> Unit:
        if self.rotor.equal_masses:
            return RATIO.default if self.rotor.equal_radii else self.units.lever
        return self.units.of(MASS if self.rotor.equal_radii else MR)

    @cached_property
    def arm_unit(self) -> Unit:
        return RATIO.default if self.rotor.equal_spacing else self.units.lever

    @cached_property
    def mrl_unit(self) -> Unit:
        side, arm = self.mr_unit, self.arm_unit
        if not (side.symbol and arm.symbol):
            return side if side.symbol else arm
        return side.squared() if side == arm else side * arm

    @cached_property
    def _letters(self) -> list[str]:
        """The factors of a side of the force polygon that do not cancel. With none, it is a plain side."""
        letters = []
        if not self.rotor.equal_masses:
            letters.append(self.letter)
        if not self.rotor.equal_radii:
            letters.append("r")
        return letters or ["s"]

    @cached_property
    def any_mr(self) -> Quantity:
        dimension = _PRODUCTS[int(not self.rotor.equal_masses), int(not self.rotor.equal_radii)]
        return _product(r.MR, self._letters).but(dimension=dimension, unit=self.mr_unit, size=self.largest)

    @cached_property
    def any_mrl(self) -> Quantity:
        masses, lengths, _ = self.any_mr.dimension.powers
        dimension = _PRODUCTS[int(masses), int(lengths) + int(not self.rotor.equal_spacing)]
        general = _product(r.MRL, [*self._letters, "l"])
        return general.but(dimension=dimension, unit=self.mrl_unit, size=self.largest * self.span)

    @cached_property
    def resultant(self) -> Quantity:
        """R, unless that is the name of a plane."""
        if any(place.label == "R" for place in self.rotor.places):
            return r.RESULTANT.but(symbol="Q")
        return r.RESULTANT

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

    def finds_weight(self, mass: Mass) -> bool:
        return self.rotor.weighed and not mass.is_sized and self.sought(mass) == self.mass(mass)

    def disc(self, mass: Mass) -> Quantity:
        return r.DISC_DIAMETER.of(mass.name)

    @_remembered
    def radius(self, mass: Mass) -> Quantity:
        return r.RADIUS.of(mass.name, size=self.largest / abs(mass.mass or 1))

    @_remembered
    def mr(self, place: Place) -> Quantity:
        product = bracketed(self.any_mr).of(place.name, below=place.label)
        if isinstance(place, Station):
            return product
        if self.rotor.equal_radii and not self.rotor.equal_masses:
            return self.mass(place)
        if self.rotor.equal_masses and not self.rotor.equal_radii:
            return self.radius(place)
        return product.but(signed=place.hole, shown=place.sought_size == "mr")

    def sought(self, mass: Mass) -> Quantity:
        """The unknown of a mass that is not sized."""
        return {"mass": self.mass, "radius": self.radius, "mr": self.mr}[mass.sought_size](mass)

    @_remembered
    def angle(self, mass: Mass) -> Quantity:
        angle = r.ANGLE.of(mass.name)
        if mass.angle.base and self.rotor.datum:
            angle = angle.but(words=f"{angle.words} from {called(self.rotor.datum.name)}")
        if mass.is_sized:
            return angle
        return angle.but(direction_of=self.mr(mass).name)

    @_remembered
    def plane(self, place: Place) -> Quantity:
        plane = r.PLANE.of(place.name, below=place.label, size=self.span)
        if self.rotor.equal_spacing:
            plane = plane.but(dimension=RATIO, unit=self.arm_unit)
        origin = self.rotor.origin
        if self._measures_from_zero(self.reference):
            origin = self.reference
            plane = plane.but(symbol=symbol("l", place.label))
        if origin:
            return plane.but(words=f"{plane.words} from {called(origin.name)}")
        return plane

    def _measures_from_zero(self, about: Place | None) -> bool:
        """A plane's position and its distance from the reference plane are then one thing."""
        return about is not None and about == self.reference and is_at_zero(about)

    @_remembered
    def arm(self, place: Place, about: Place) -> Quantity:
        if self._measures_from_zero(about):
            return self.plane(place)
        general = r.ARM.but(dimension=self.plane(place).dimension, unit=self.arm_unit, size=self.span)
        return self._about(general, place, about, "from")

    @_remembered
    def mrl(self, mass: Mass, about: Place) -> Quantity:
        return self._about(bracketed(self.any_mrl), mass, about, "about")

    def _about(self, general: Quantity, place: Place, about: Place, joint: str) -> Quantity:
        below = place.label if about == self.reference else f"{place.label}/{about.label}"
        own = general.of(place.name, below=below)
        return own.but(name=f"{own.name} {joint} {about.name}", words=f"{own.words} {joint} {about.name}")

    # What is left unbalanced

    @property
    def stage(self) -> str:
        """What stands before the name of a bearing's result."""
        return f"{INITIAL}." if self.is_initial else ""

    def _unbalanced(self, general: Quantity, key: str, words: str, of: Quantity | None = None) -> Quantity:
        """`of` is the vector whose direction it is."""
        own = general.but(name=f"{UNBALANCE}.{key}", words=words, direction_of=of.name if of else "")
        if self.is_initial:
            return own.of(INITIAL, "0", name=f"{INITIAL}.{key}", words=f"{words}, before balancing", shown=False)
        return own

    @cached_property
    def unbalanced_mr(self) -> Quantity:
        key = "sum" if self.rotor.cancels_a_size else "mr"
        return self._unbalanced(self.any_mr.but(symbol=self.resultant.symbol), key, f"Unbalanced {self.any_mr.words}")

    @cached_property
    def unbalanced_force(self) -> Quantity:
        return self._unbalanced(r.FORCE.but(size=self.largest * self._spin), "force", "Unbalanced force")

    @cached_property
    def force_angle(self) -> Quantity:
        return self._unbalanced(r.WAY, "angle", "Angle of the unbalanced force", of=self.unbalanced_mr)

    @_remembered
    def unbalanced_mrl(self, about: Place) -> Quantity:
        key = "moment" if self.rotor.cancels_a_size or self.rotor.equal_spacing else "mrl"
        general = self.any_mrl.but(symbol=self.resultant.symbol + PRIME)
        return self._unbalanced(general, key, f"Unbalanced {self.any_mrl.words} about {about.label}")

    @_remembered
    def unbalanced_couple(self, about: Place) -> Quantity:
        general = r.COUPLE.but(size=self.any_mrl.size * self._spin)
        return self._unbalanced(general, "couple", f"Unbalanced couple about {about.label}")

    @cached_property
    def couple_angle(self) -> Quantity:
        assert self.couples_about
        general, couple = r.WAY.but(symbol=f"φ{PRIME}"), self.unbalanced_mrl(self.couples_about)
        return self._unbalanced(general, "couple.angle", "Angle of the unbalanced couple", of=couple)

    @property
    def couples_about(self) -> Place | None:
        """The plane about which the unbalanced couple is taken."""
        if self.rotor.bearings:
            return self.rotor.bearings[0]
        return self.reference

    def on_bearing(self, general: Quantity, bearing: Station, joint: str = "on") -> Quantity:
        words = f"{general.words} {joint} {bearing.name}"
        own = general.of(self.stage + bearing.label, bearing.label, words=words, size=self.largest * self._spin)
        if self.is_initial:
            return own.of(INITIAL, "0", name=own.name, words=f"{words}, before balancing", shown=False)
        return own

    @_remembered
    def load(self, bearing: Station) -> Quantity:
        return self.on_bearing(r.FORCE.but(words="Load"), bearing)

    def reaction(self, bearing: Station) -> Quantity:
        return self.on_bearing(r.REACTION, bearing, "of")

    @cached_property
    def initial(self) -> Names | None:
        """Those of the rotor as it ran before it was balanced."""
        rotor = self.rotor.before_balancing
        if rotor is None or rotor.speed is None or (self.reference and self.reference.plane.base):
            return None
        return Names(rotor, self.units, self.reference, is_initial=True)

    # What can be asked

    @property
    def unknowns(self) -> list[Quantity]:
        """And whatever follows at once from each."""
        results = []
        for mass in self.rotor.masses:
            if not mass.is_sized:
                results.append(self.sought(mass))
                if self.finds_weight(mass):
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
            results.append(self.unbalanced_mr)
            if rotor.speed is not None:
                results.append(self.unbalanced_force)
            results.append(self.force_angle)
        if rotor.has_residual and (about := self.couples_about):
            results.append(self.unbalanced_mrl(about))
            if rotor.speed is not None and not rotor.equal_spacing:
                results.append(self.unbalanced_couple(about))
            results.append(self.couple_angle)
        for bearing in rotor.bearings:
            results += [self.load(bearing), self.load(bearing).angle]
        return results

    @property
    def vectors(self) -> list[tuple[Quantity, Quantity]]:
        """Those whose x and y parts can be asked, each with its angle."""
        rotor = self.rotor
        if rotor.cancels_a_size:
            return []
        vectors = [(self.mr(mass), self.angle(mass)) for mass in rotor.masses if not mass.is_sized]
        unbalance = self.unbalance
        for vector in (self.unbalanced_mr, self.unbalanced_force):
            if vector in unbalance:
                vectors.append((vector, self.force_angle))
        if about := self.couples_about:
            couples = self.unbalanced_mrl(about), self.unbalanced_couple(about)
            vectors += [(couple, self.couple_angle) for couple in couples if couple in unbalance]
        for bearing in rotor.bearings:
            vectors += [(force, force.angle) for force in (self.load(bearing), self.reaction(bearing))]
        return vectors

    @property
    def further(self) -> list[Quantity]:
        rotor = self.rotor
        results = [self.disc(mass) for mass in rotor.masses if mass.plate]
        for bearing in rotor.bearings:
            results += [self.reaction(bearing), self.reaction(bearing).angle]
            if rotor.has_every_mass:
                results += [self.on_bearing(general, bearing) for general in (r.STATIC, r.GREATEST, r.LEAST)]
        return results + [part for vector, _ in self.vectors for part in parts_of(vector)]

    @property
    def results(self) -> list[Quantity]:
        results = [*self.unknowns, *self.unbalance, *self.further]
        if self.initial:
            results += self.initial.results
        return results


def _product(general: Quantity, letters: list[str]) -> Quantity:
    return general.but(symbol=italic("\u2009".join(letters)), words="·".join(letters))


def bracketed(product: Quantity) -> Quantity:
    """Ready for a subscript."""
    if len(plain(product.symbol)) == 1:
        return product
    return product.but(symbol=f"({product.symbol})")


def parts_of(vector: Quantity) -> list[Quantity]:
    return [
        vector.of(axis, name=f"{vector.name}.{axis}", words=f"{vector.words}: {axis} part", signed=False, shown=False)
        for axis in "xy"
    ]
