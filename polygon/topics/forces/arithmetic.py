"""What both methods write in the same way, on whichever calculation is in hand."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.forces import relations as r
from polygon.topics.forces.problem import Body, Load
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, total
from polygon.working.quantities import Quantity


def take_data(page: Calculation, body: Body) -> None:
    """They are not listed again, for the sheet begins with a table of them."""
    for quantity, value in body.data.items():
        page.given(quantity, value, listed=False)


def known_forces(page: Calculation, body: Body) -> list[Load]:
    """Those whose size and direction have been given or found, unless the size is nil."""
    found = [force for force in body.forces if force.magnitude in page and force.direction in page]
    return [force for force in found if float(page[force.magnitude])]


def known_couples(page: Calculation, body: Body) -> Expression:
    couples = [r.couple_of(name) for name, _ in body.couples]
    return total([couple for couple in couples if couple in page and float(page[couple])])


def find_parts(page: Calculation, body: Body) -> None:
    """Of each force that has been found, unless they came on the way to it."""
    for force, angle in body.found:
        own = {r.FORCE: force, r.ANGLE: angle}
        x, y = r.parts_of(force)
        if x not in page:
            page.step(f"Resolve {force.symbol} horizontally and vertically.")
            page.find(x, r.HORIZONTAL_PART.where({r.FORCE_X: x, **own}))
            page.find(y, r.VERTICAL_PART.where({r.FORCE_Y: y, **own}))


def sum_of_moments(body: Body, units: Units) -> Quantity:
    """ΣM, in a unit that lets the case's own forces and lengths be put in as they stand."""
    if body.couples:
        return r.MOMENT
    return r.MOMENT.but(unit=units.of(FORCE) * units.of(LENGTH))
