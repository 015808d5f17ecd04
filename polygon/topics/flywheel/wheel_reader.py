"""Reading the flywheel itself: its inertia, or the disc or the rim that it is."""

from __future__ import annotations

from polygon.reading.table import Table
from polygon.topics.flywheel import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

_OF_RIM = ("width_ratio", "rim_share")
_OF_DISC = ("inner_radius", "thickness")


def stated(table: Table, *quantities: Quantity) -> dict[Quantity, float]:
    """Those that the table gives under their own names, and not as "?"."""
    values = {quantity: table.optional(quantity.name) for quantity in quantities}
    return {quantity: value for quantity, value in values.items() if value is not None}


def fixes_inertia(data: Data) -> bool:
    has_mass = r.MASS in data or r.DISC_THICKNESS in data
    return r.INERTIA in data or (has_mass and (r.GYRATION in data or r.OUTER_RADIUS in data))


def read_wheel(table: Table) -> dict[Quantity, float]:
    size = table.one_of("gyration", "stress", "rim_velocity", "radius")
    data = stated(table, r.MASS, r.GYRATION, r.INERTIA, r.DENSITY, r.STRESS, r.RIM_VELOCITY, r.WIDTH_RATIO)
    if size != "radius":
        table.refuse("shape", *_OF_DISC, because="without a radius or a diameter")
    elif _is_disc(table):
        data |= _read_disc(table)
    else:
        table.refuse(*_OF_DISC, because="for a rim")
        data[r.GYRATION.but(words=r.RADIUS.words)] = table.positive("radius")
    others = {quantity: value for quantity, value in data.items() if quantity != r.INERTIA}
    if r.INERTIA in data and fixes_inertia(others):
        raise table.error(f"mass and {size} already give this; remove one of the three", "inertia")
    if "stress" in table or "width_ratio" in table:
        table.positive("density")
    if "rim_share" in table:
        data[r.RIM_SHARE] = table.bounded("rim_share", 0.1, 1)
    return data


def _is_disc(table: Table) -> bool:
    is_like_rim = any(key in table for key in _OF_RIM)
    return table.words("shape", "rim" if is_like_rim else "disc") == "disc"


def _read_disc(table: Table) -> dict[Quantity, float]:
    table.refuse(*_OF_RIM, because="for a disc")
    data = {r.OUTER_RADIUS: table.positive("radius")}
    if "inner_radius" in table:
        data[r.INNER_RADIUS] = table.positive("inner_radius")
        if data[r.INNER_RADIUS] >= data[r.OUTER_RADIUS]:
            raise table.error("the hole must be smaller than the disc; check the two", "inner_radius")
    if thickness := table.optional("thickness"):
        if table.optional("mass"):
            table.one_of("mass", "thickness")
        table.positive("density")
        data[r.DISC_THICKNESS] = thickness
    return data


def wheel_warnings(table: Table) -> list[str]:
    says_which = any(key in table for key in ("shape", *_OF_RIM, *_OF_DISC))
    if "radius" in table and not says_which:
        return ['The flywheel is taken as a solid disc. Write shape = "disc" to confirm that, or shape = "rim".']
    return []
