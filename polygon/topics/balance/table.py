"""The book's table, which opens the working. Its cells are the values from which both methods go on."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import Grid, degrees, figures, italic
from polygon.reading.units import MASS, Unit
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import (
    angle_offset,
    couple_side,
    distance,
    enter,
    force_side,
    keep_within_a_turn,
    plane_offset,
)
from polygon.topics.balance.naming import Names, called
from polygon.topics.balance.problem import Mass, Place, is_at_zero, same_plane
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

NOTHING = "—"
# A quantity, and the unit of its column.
_Factor = tuple[Quantity, Unit]


def state_rotor(page: Calculation, names: Names) -> None:
    """The first step of a balancing case."""
    if names.rotor.speed is not None:
        page.given(r.SPEED, names.rotor.speed)
    page.step(" ".join(["Tabulate the masses.", *cancelling_words(names), *reference_words(names.reference)]))
    if not _reference_is_origin(names) and any(mass.plane.base for mass in names.rotor.masses):
        origin = called(names.rotor.origin.name) if names.rotor.origin else "the zero of the data"
        page.remark(f"The position {r.PLANE.symbol} of a plane is measured from {origin}.")
    tabulate(page, names, names.reference)


def _reference_is_origin(names: Names) -> bool:
    return names.reference is not None and is_at_zero(names.reference)


def cancelling_words(names: Names) -> list[str]:
    rotor, words = names.rotor, []
    if rotor.equal_masses and rotor.equal_radii:
        words.append(f"The masses are equal and so are the radii, so each force is a side {names.any_mr.symbol} of 1.")
    elif rotor.equal_radii:
        words.append(f"The radii are all equal, so {r.RADIUS.symbol} cancels and the forces are as the masses.")
    elif rotor.equal_masses:
        words.append(f"The masses are all equal, so {r.MASS.symbol} cancels and the forces are as the radii.")
    if rotor.equal_spacing:
        words.append("The planes are equally spaced, so count the distances in spaces.")
    return words


def polygon_words(about: Place | None) -> str:
    if about is None:
        return "forces"
    return f"couples about {called(about.name)}"


def reference_words(about: Place | None) -> list[str]:
    if about is None:
        return []
    return [
        f"Take the plane of {called(about.name)} as the reference plane (R.P.); distances to its left are negative."
    ]


def tabulate(page: Calculation, names: Names, about: Place | None) -> None:
    """Enter all that is known so far, and set it out in the present step. An unknown stands as its symbol."""
    rotor = names.rotor
    for mass in rotor.masses:
        _enter_size(page, names, mass)
        _enter_angle(page, names, mass)
    for place in rotor.places:
        _enter_plane(page, names, place)
    if about is not None:
        _enter_couples(page, names, about)
    page.tabulate(_grid(page, names, about))


def _enter_size(page: Calculation, names: Names, mass: Mass) -> None:
    own, radius, mr = names.mass(mass), names.radius(mass), names.mr(mass)
    if names.rotor.cancels_a_size:
        if mass.mr is not None and mr not in page:
            page.given(mr, mass.mr, listed=False)
        return
    for quantity, value in ((own, mass.mass), (radius, mass.radius), (mr, mass.mr)):
        if value is not None and quantity not in page:
            page.given(quantity, value, listed=False)
    missing = [quantity for quantity in (own, radius, mr) if quantity not in page]
    if len(missing) == 1:
        enter(page, missing[0], force_side(names, mass))


def _enter_angle(page: Calculation, names: Names, mass: Mass) -> None:
    if mass.angle.base:
        if angle_offset(mass) not in page:
            page.report(angle_offset(mass), mass.angle.offset)
    elif names.angle(mass) not in page:
        page.report(names.angle(mass), mass.angle.offset)
        keep_within_a_turn(page, names.angle(mass))


def _enter_plane(page: Calculation, names: Names, place: Place) -> None:
    quantity = plane_offset(place) if place.plane.base else names.plane(place)
    if quantity not in page:
        page.report(quantity, place.plane.offset)


def _enter_couples(page: Calculation, names: Names, about: Place) -> None:
    _enter_plane(page, names, about)
    for place in names.rotor.places:
        arm = names.arm(place, about)
        if arm not in page and (relation := distance(page, names, place, about)):
            enter(page, arm, relation)
    for mass in names.rotor.masses:
        if names.mrl(mass, about) not in page and names.mr(mass) in page and names.arm(mass, about) in page:
            enter(page, names.mrl(mass, about), couple_side(names, mass, about))


def heading(letters: str, unit: Unit) -> str:
    if not unit.symbol:
        return letters
    return f"{letters} ({unit.symbol})"


def _grid(page: Calculation, names: Names, about: Place | None) -> Grid:
    units = names.units
    header = ["Mass" if about is None else "Plane"]
    if not names.rotor.cancels_a_size:
        header += [heading(italic(names.letter), units.of(MASS)), heading(r.RADIUS.symbol, units.lever)]
    header += [heading(names.any_mr.symbol, names.mr_unit), r.ANGLE.symbol]
    rows = [[_name(mass, about), *_force_cells(page, names, mass)] for mass in names.rotor.masses]
    if about is None:
        return Grid("", header, rows, wide=True)
    header += [heading(r.ARM.symbol, names.arm_unit), heading(names.any_mrl.symbol, names.mrl_unit)]
    for row, mass in zip(rows, names.rotor.masses, strict=True):
        row += _couple_cells(page, names, mass, about)
    if about in names.rotor.bearings:
        for bearing in names.rotor.bearings:
            arm = cell(page, names.arm(bearing, about), units.lever)
            rows.append([_name(bearing, about), NOTHING, NOTHING, NOTHING, NOTHING, arm, NOTHING])
    return Grid("", header, rows, wide=True)


def _name(place: Place, about: Place | None) -> str:
    if place == about:
        return f"{place.name} (R.P.)"
    return place.name


def _size_factors(names: Names, mass: Mass) -> list[_Factor]:
    units = names.units
    if mass.mass is None and mass.radius is None:
        return [(names.mr(mass), names.mr_unit)]
    return [(names.mass(mass), units.of(MASS)), (names.radius(mass), units.lever)]


def _force_cells(page: Calculation, names: Names, mass: Mass) -> list[str]:
    factors = _size_factors(names, mass)
    sizes = [] if names.rotor.cancels_a_size else [NOTHING, NOTHING]
    if len(factors) == 2:
        sizes = [cell(page, *factor) for factor in factors]
    return [*sizes, _product(page, (names.mr(mass), names.mr_unit), factors), _angle(page, names, mass)]


def _couple_cells(page: Calculation, names: Names, mass: Mass, about: Place) -> list[str]:
    if same_plane(mass, about):
        return ["0", "0"]
    arm = names.arm(mass, about), names.arm_unit
    product = names.mrl(mass, about), names.mrl_unit
    return [cell(page, *arm), _product(page, product, [*_size_factors(names, mass), arm])]


def _angle(page: Calculation, names: Names, mass: Mass) -> str:
    if names.angle(mass) in page:
        return degrees(float(page[names.angle(mass)]))
    base = names.angle(names.rotor[mass.angle.base or mass.name]).symbol
    if offset := float(page[angle_offset(mass)]):
        return f"{base} {'+' if offset > 0 else '−'} {figures(abs(offset))}°"
    return base


def cell(page: Calculation, quantity: Quantity, unit: Unit) -> str:
    if quantity not in page:
        return quantity.symbol
    value = float(page[quantity])
    if abs(value) <= 1e-12 * quantity.size:
        return "0"
    return unit.number(value)


def _product(page: Calculation, product: _Factor, factors: Sequence[_Factor]) -> str:
    """Its value; or its known factors as a number, before the symbols of the rest."""
    if product[0] in page:
        return cell(page, *product)
    number, symbols = 1 / product[1].factor, []
    for quantity, unit in factors:
        if quantity in page:
            number *= float(page[quantity])
        else:
            number *= unit.factor
            symbols.append(quantity.symbol)
    if figures(number) != "1":
        symbols.insert(0, figures(number))
    return "\u2009".join(symbols)
