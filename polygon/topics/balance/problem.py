"""A rotor as the textbook states it, with its unknowns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

# An over-determined polygon may stay open by this share of its longest side: the data were rounded.
MISCLOSURE = 0.05


@dataclass(frozen=True)
class Position:
    """An angle or a plane: the offset from the unknown one of the mass `base`, or from zero if there is none."""

    offset: float
    base: str | None = None
    given_from: str | None = None  # the mass that the case measures it from


@dataclass(frozen=True)
class Plate:
    """What a round disc or hole of unknown diameter is cut from."""

    thickness: float
    density: float


@dataclass(frozen=True)
class Mass:
    """Of mass, radius and m·r, only those that the case states. A hole's mass and m·r are negative.

    Where the rotor has a factor that cancels, `mr` is what is left of the product.
    """

    name: str
    angle: Position
    plane: Position
    mass: float | None = None
    radius: float | None = None
    mr: float | None = None
    hole: bool = False
    plate: Plate | None = None

    @property
    def label(self) -> str:
        return self.name

    @property
    def sign(self) -> int:
        return -1 if self.hole else 1

    @property
    def is_sized(self) -> bool:
        return self.mr is not None or (self.mass is not None and self.radius is not None)

    @property
    def is_nil(self) -> bool:
        return 0 in (self.mass, self.radius, self.mr)

    @property
    def sought_size(self) -> str:
        """What is to be found, if it is not sized."""
        if self.mass is not None:
            return "radius"
        if self.radius is not None:
            return "mass"
        return "mr"

    @property
    def unknowns(self) -> Iterator[str]:
        if not self.is_sized:
            yield self.sought_size
        if self.angle.base == self.name:
            yield "angle"
        if self.plane.base == self.name:
            yield "plane"


@dataclass(frozen=True)
class Station:
    """A plane that need hold no mass, such as a bearing's."""

    name: str
    plane: Position
    label: str


Place = Mass | Station


def is_at_zero(place: Place) -> bool:
    return place.plane.base is None and place.plane.offset == 0


def same_plane(first: Place, second: Place) -> bool:
    return first.plane.base == second.plane.base and abs(first.plane.offset - second.plane.offset) < 1e-12


@dataclass(frozen=True)
class Rotor:
    masses: tuple[Mass, ...]
    bearings: tuple[Station, ...] = ()
    speed: float | None = None
    reference: str | None = None
    static: bool = False
    weighed: bool = False
    warnings: tuple[str, ...] = ()
    prefer_couples: bool = False
    # What is the same for every mass cancels from the equations, and need have no value.
    equal_masses: bool = False
    equal_radii: bool = False
    equal_spacing: bool = False  # the planes are then counted in spaces

    def __getitem__(self, name: str) -> Mass:
        return next(mass for mass in self.masses if mass.name == name)

    @property
    def places(self) -> list[Place]:
        return [*self.masses, *self.bearings]

    @property
    def cancels_a_size(self) -> bool:
        return self.equal_masses or self.equal_radii

    @property
    def has_every_mass(self) -> bool:
        """Whether each is given or found, so that the shaft can be weighed."""
        return not any(mass.mass is None and mass.radius is None for mass in self.masses)

    @cached_property
    def datum(self) -> Mass | None:
        """The mass from which the angles are measured, if one lies at 0°."""
        fixed = [mass for mass in self.masses if not (mass.angle.base or mass.is_nil)]
        return next((mass for mass in fixed if mass.angle.offset % 360 == 0), None)

    @cached_property
    def origin(self) -> Place | None:
        """The place from which the planes are measured, if one lies at zero."""
        return next((place for place in self.places if is_at_zero(place)), None)

    @property
    def before_balancing(self) -> Rotor | None:
        """Without the masses of unknown size, if nothing else is unknown."""
        known = tuple(mass for mass in self.masses if mass.is_sized)
        if not (known and self.unknowns) or any(mass.angle.base or mass.plane.base for mass in known):
            return None
        return replace(self, masses=known)

    @cached_property
    def spatial(self) -> bool:
        """Whether the masses revolve in more than one plane."""
        return len({(mass.plane.base, round(mass.plane.offset, 12)) for mass in self.masses}) > 1

    @cached_property
    def unknowns(self) -> list[tuple[str, str]]:
        return [(mass.name, what) for mass in self.masses for what in mass.unknowns]

    @property
    def balances_couples(self) -> bool:
        return self.spatial and not self.static

    @property
    def equations(self) -> int:
        """Each polygon gives two."""
        return 4 if self.balances_couples else 2

    @property
    def overdetermined(self) -> bool:
        return 0 < len(self.unknowns) < self.equations

    @property
    def couples_first(self) -> bool:
        """Whether the couple polygon is closed first, as it must be if the forces have too many unknowns."""
        return self.prefer_couples or sum(what != "plane" for _, what in self.unknowns) > 2

    @cached_property
    def reference_planes(self) -> list[Mass]:
        """The masses, in the order their planes are worth trying as the reference plane."""
        couples_first = self.couples_first

        def rank(mass: Mass) -> tuple[bool, bool, int]:
            removed = self._unknowns_removed_by(mass)
            is_useful = removed > 0 or not couples_first
            return not (is_useful and mass.name == self.reference), mass.plane.base is not None, -removed

        return sorted(self.masses, key=rank)

    def _unknowns_removed_by(self, reference: Mass) -> int:
        """Those that do not appear in the couple polygon about this plane."""
        here = [mass for mass in self.masses if same_plane(mass, reference)]
        elsewhere = {mass.angle.base for mass in self.masses if not same_plane(mass, reference)}
        sizes = [mass for mass in here if not mass.is_sized]
        angles = [mass for mass in here if mass.angle.base == mass.name and mass.name not in elsewhere]
        return len(sizes) + len(angles)

    @property
    def has_residual(self) -> bool:
        """Whether the unbalance that is left is among the results."""
        return not self.unknowns or (self.static and self.spatial)

    @property
    def usual_reference(self) -> Place | None:
        """The plane about which couples are taken, unless the construction needs another."""
        if self.bearings and (self.has_residual or not self.spatial):
            return self.bearings[0]
        if self.spatial:
            return self.reference_planes[0]
        return None
