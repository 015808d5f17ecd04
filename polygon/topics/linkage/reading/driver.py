"""Reading the driver, and the way in which the chain is put together."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.plane import direction
from polygon.reading.files import quoted
from polygon.reading.table import Table, find_name
from polygon.reading.units import (
    ACCELERATION,
)
from polygon.topics.linkage.chain import (
    SENSES,
    Body,
    Chain,
    DeadCentre,
    Driver,
    Meet,
    Slider,
)
from polygon.topics.linkage.reading.names import link_named, named_keys, point_named

_DEAD_CENTRES = {
    **dict.fromkeys(("inner", "idc"), "inner"),
    **dict.fromkeys(("top", "tdc"), "top"),
    **dict.fromkeys(("outer", "odc"), "outer"),
    **dict.fromkeys(("bottom", "bdc"), "bottom"),
}


def read_driver(table: Table, frame: Body, links: Sequence[Body], sliders: Sequence[Slider]) -> Driver:
    if table.one_of("link", "slider") == "slider":
        driver = _read_slider(table, sliders)
    else:
        driver = _read_crank(table, frame, links)
    return replace(driver, sense=_read_sense(table, driver))


def _read_sense(table: Table, driver: Driver) -> int:
    if "sense" not in table:
        return 1 if "from" in table else 0  # an angle past a dead centre is set off the way that the crank turns
    word = table.words("sense")
    if driver.speed:
        raise table.error('the speed has its own sense, as in "200 rpm cw"; give one or the other', "sense")
    if word.endswith("ward") != bool(driver.slider):
        raise table.error("a crank turns cw or ccw, and a slider moves forward or backward; correct it", "sense")
    return SENSES[word]


def _read_slider(table: Table, sliders: Sequence[Slider]) -> Driver:
    _refuse_unsuited(table, ("angle", "from", "speed", "torque"), "a slider has position and velocity")
    velocity = _read_rate(table, "velocity")
    fixed = {slider.point: slider for slider in sliders if slider.fixed}
    slider = fixed[point_named(table, "slider", list(fixed), "a slider on the frame")]
    acceleration = 0.0
    if "acceleration" in table:
        with table.at("acceleration"):
            acceleration = table.units.read(table.raw("acceleration"), ACCELERATION)
    return Driver(slider.block, table.amount("position"), velocity, acceleration, slider)


def _read_crank(table: Table, frame: Body, links: Sequence[Body]) -> Driver:
    _refuse_unsuited(table, ("position", "velocity"), "a crank has angle and speed")
    speed = _read_rate(table, "speed")
    link, _, way = link_named(table, "link", links)
    if len(link.points.keys() & frame.points.keys()) != 1:
        raise table.error(f"{link.name} must have one point in [frame] to turn about; name the crank", "link")
    angle = table.amount("angle")
    if "from" not in table:
        angle += direction(way)  # the crank may be named from its other end
    return Driver(link, angle, speed, table.amount("acceleration", 0.0))


def _refuse_unsuited(table: Table, keys: Sequence[str], mend: str) -> None:
    for key in keys:
        if key in table:
            raise table.error(f"this does not suit the driver: {mend}", key)


def _read_rate(table: Table, key: str) -> float | None:
    if key in table:
        return table.amount(key)
    if "acceleration" in table:
        raise table.error(f"an acceleration needs this too; write {key} = 0 for a start from rest", key)
    return None


def read_dead_centre(table: Table) -> DeadCentre:
    words = re.split(r"[\s-]+", table.words("from").lower().replace(".", ""))
    if words[0] not in _DEAD_CENTRES:
        raise table.error(f"{quoted(' '.join(words))} is not a dead centre; write inner, outer, top or bottom", "from")
    if table.amount("angle") < 0:
        raise table.error("past a dead centre the sense is that of the speed; give the angle without one", "angle")
    return DeadCentre(_DEAD_CENTRES[words[0]], table.amount("angle"))


def read_assembly(table: Table, chain: Chain, warnings: list[str]) -> dict[str, str]:
    forks = [dyad.joint for dyad in chain.dyads if isinstance(dyad, Meet) and dyad.forked]
    assembly = {}
    for point, key in named_keys(table).items():
        with table.at(key):
            find_name(point, chain.carriers, "one of the points")
        assembly[point] = table.words(key)
        if point not in forks:
            warnings.append(f"{point} has only one possible position, so its entry in [assembly] is not used.")
    return assembly
