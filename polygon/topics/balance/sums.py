"""The book's analytical method: resolve the sides of a polygon horizontally and vertically, and add."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import find_direction, find_mrl
from polygon.topics.balance.naming import PRIME, Names
from polygon.topics.balance.problem import Mass, Place, same_plane
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, Series
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


@dataclass(frozen=True)
class Sides:
    """The sides of one polygon, as quantities."""

    name: str
    length: Quantity  # that of any side, whose symbol stands after Σ
    each: Sequence[tuple[Quantity, Expression]]  # length and angle
    angle: Expression = r.ANGLE
    prime: str = ""
    below: str = ""

    def own(self, general: Quantity) -> Quantity:
        """This polygon's H, V, R or φ."""
        own = general.but(symbol=general.symbol + self.prime).of(self.name, below=self.below, words=general.words)
        if general.direction:
            return own
        return own.but(dimension=self.length.dimension, unit=self.length.unit, size=self.length.size)

    @property
    def components(self) -> list[Quantity]:
        return [self.own(r.HORIZONTAL), self.own(r.VERTICAL)]


def acting(names: Names, about: Place | None) -> list[Mass]:
    """The masses that have a side in the force polygon, or in the couple polygon about a plane."""
    masses = names.rotor.masses
    if about is None:
        return list(masses)
    return [mass for mass in masses if not (same_plane(mass, about) or mass.is_nil)]


def sides_of(page: Calculation, names: Names, about: Place | None, but: Collection[Mass] = ()) -> Sides:
    masses = [mass for mass in acting(names, about) if mass not in but]
    which, below = "known" if but else "all", ""
    if names.is_initial:
        which, below = "initial", "0"
    if about is None:
        each = [(names.mr(mass), names.angle(mass)) for mass in masses]
        return Sides(f"{which} forces", names.any_mr, each, below=below)
    for mass in masses:
        find_mrl(page, names, mass, about)
    if but and about != names.reference:
        below = about.label
    each = [(names.mrl(mass, about), names.angle(mass)) for mass in masses]
    return Sides(f"{which} couples about {about.name}", names.any_mrl, each, prime=PRIME, below=below)


def resolve(page: Calculation, sides: Sides) -> None:
    members: list[dict[Expression, Expression]] = [{r.MR: length, r.ANGLE: angle} for length, angle in sides.each]
    for total, relation in zip(sides.components, (r.HORIZONTAL_SUM, r.VERTICAL_SUM), strict=True):
        series = relation.right
        assert isinstance(series, Series)
        terms = tuple(series.pattern.swapped(member) for member in members)
        pattern = series.pattern.swapped({r.MR: sides.length, r.ANGLE: sides.angle})
        page.find(total, Relation(relation.words, total, replace(series, terms=terms, pattern=pattern), relation))


def find_resultant(page: Calculation, components: Sequence[Quantity], resultant: Quantity) -> None:
    horizontal, vertical = components
    swaps = {r.RESULTANT: resultant, r.HORIZONTAL: horizontal, r.VERTICAL: vertical}
    page.find(resultant, r.SIZE_OF_RESULTANT.where(swaps))


def find_at_speed(page: Calculation, components: Sequence[Quantity], effect: Quantity) -> None:
    """The force or the couple for which the sums stand."""
    horizontal, vertical = components
    page.find(effect, r.FORCE_OF_SUMS.where({r.FORCE: effect, r.HORIZONTAL: horizontal, r.VERTICAL: vertical}))


def find_way(page: Calculation, components: Sequence[Quantity], way: Quantity) -> None:
    horizontal, vertical = components
    find_direction(page, way, r.WAY_OF_RESULTANT.where({r.WAY: way, r.HORIZONTAL: horizontal, r.VERTICAL: vertical}))
