"""Reading the driver, and the way in which the chain is put together."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from polygon.basics.plane import direction, dot
from polygon.reading.files import quoted
from polygon.reading.table import Table, find_name
from polygon.reading.units import ACCELERATION, ANGULAR_ACCELERATION, SPEED, Dimension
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
_UPRIGHT = 90.0  # [assembly] describes a chain that has no crank angle as it would be at this one
_DEPEND_ON_SENSE = (".omega", "velocity.angle", "velocity.x", "velocity.y")


def read_driver(
    table: Table, frame: Body, links: Sequence[Body], sliders: Sequence[Slider], laid: Mapping[str, complex]
) -> Driver:
    """`laid` are the points that the angles of the links place."""
    if table.one_of("link", "slider") == "slider":
        driver = _read_slider(table, sliders, laid)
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


def _read_slider(table: Table, sliders: Sequence[Slider], laid: Mapping[str, complex]) -> Driver:
    _refuse_unsuited(table, ("angle", "from", "speed", "torque"), "a slider has position and velocity")
    velocity = _read_rate(table, "velocity")
    fixed = {slider.point: slider for slider in sliders if slider.fixed}
    if not fixed:
        raise table.error(
            'only a slider on the frame can drive; drive a link instead, with "?" for its angle and speed, '
            "and put the slider's position and sliding velocity under [given]",
            "slider",
        )
    slider = fixed[point_named(table, "slider", list(fixed), "a slider on the frame")]
    if "position" not in table and slider.point in laid:
        position = dot(slider.way, laid[slider.point] - slider.origin)
    else:
        position = table.amount("position")
    return Driver(slider.block, position, velocity, _read_acceleration(table, velocity, ACCELERATION), slider)


def _read_crank(table: Table, frame: Body, links: Sequence[Body]) -> Driver:
    _refuse_unsuited(table, ("position", "velocity"), "a crank has angle and speed")
    speed = _read_rate(table, "speed")
    acceleration = _read_acceleration(table, speed, ANGULAR_ACCELERATION)
    link, _, way = link_named(table, "link", links)
    if len(link.points.keys() & frame.points.keys()) != 1:
        raise table.error(f"{link.name} must have one point in [frame] to turn about; name the crank", "link")
    if link.angle is not None:
        _refuse_unsuited(table, ("angle", "from"), f"{link.name} has its angle under [links] already")
        return Driver(link, link.angle, speed, acceleration)
    if table.does_without("angle"):
        return Driver(link, _UPRIGHT, speed, acceleration, has_position=False)
    angle = table.amount("angle")
    if "from" not in table:
        angle += direction(way)  # the crank may be named from its other end
    return Driver(link, angle, speed, acceleration)


def _read_acceleration(table: Table, rate: float | None, dimension: Dimension) -> float:
    if not (key := table.one_of("acceleration", "retardation")):
        return 0.0
    with table.at(key):
        value = table.units.read(table.raw(key), dimension)
    if key == "acceleration":
        return value
    if not rate or table.units.parse(table.raw(key), dimension).has_sense:
        raise table.error("this opposes the motion, so give the driver a speed, and this without a sense", key)
    return -math.copysign(value, rate)


def unlikely_senses(table: Table, driver: Driver, asked: Collection[str]) -> list[str]:
    """Warnings where a sense that the case leaves out is taken as anticlockwise, and it matters."""
    if driver.slider or not (driver.speed and driver.has_position):
        return []

    def lacks_sense(key: str, dimension: Dimension) -> bool:
        return key in table and not table.units.parse(table.raw(key), dimension).has_sense

    crank = driver.body.name
    if driver.speed < 0 and driver.acceleration and lacks_sense("acceleration", ANGULAR_ACCELERATION):
        return [
            f"{crank} turns clockwise, and its acceleration has no sense, so it is taken to be slowing; add cw if not."
        ]
    if lacks_sense("speed", SPEED) and any(name.endswith(_DEPEND_ON_SENSE) for name in asked):
        return [
            f"The speed has no sense, so {crank} is taken to turn anticlockwise; the directions found rest on that."
        ]
    return []


def _refuse_unsuited(table: Table, keys: Sequence[str], mend: str) -> None:
    for key in keys:
        if key in table:
            raise table.error(f"this does not suit the driver: {mend}", key)


def _read_rate(table: Table, key: str) -> float | None:
    if key in table:
        return table.amount(key)
    if "acceleration" in table or "retardation" in table:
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
    assembly = dict(chain.assembly)  # what the angles of the links settle
    for point, key in named_keys(table).items():
        with table.at(key):
            find_name(point, chain.carriers, "one of the points")
        word = assembly.setdefault(point, table.words(key))
        if word != table.words(key):
            warnings.append(f"The angles of the links place {point}, so its entry in [assembly] is not used.")
        elif point not in forks and point not in chain.assembly:
            warnings.append(f"{point} has only one possible position, so its entry in [assembly] is not used.")
    return assembly
