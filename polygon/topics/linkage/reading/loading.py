"""Reading the pins and the loads."""

from __future__ import annotations

from polygon.reading.table import Table, find_name
from polygon.topics.linkage.chain import Chain
from polygon.topics.linkage.problem import Load, Mechanism, Pin
from polygon.topics.linkage.reading.names import link_named, named_keys, point_named


def read_pins(listed: Table, chain: Chain) -> dict[str, Pin]:
    pins = {}
    for point, key in named_keys(listed).items():
        with listed.at(key):
            find_name(point, [joint for joint, bodies in chain.carriers.items() if len(bodies) > 1], "a joint")
        table = listed.table(key)
        size = table.one_of("diameter", "radius") or "diameter"
        friction = table.positive("friction", 0.0, or_zero=True)
        pins[point] = Pin(table.positive(size), friction, is_radius=size == "radius")
    return pins


def read_load(table: Table, name: str, chain: Chain) -> Load:
    if ("force" in table) == ("couple" in table):
        raise table.error("give either at, force and angle; or on and couple")
    key = "force" if "force" in table else "couple"
    size = None if table.is_unknown(key) else table.amount(key)
    if key == "couple":
        if stray := next((other for other in ("at", "angle") if other in table), None):
            raise table.error("a couple has only `on` and its sense, cw or ccw; remove this", stray)
        return Load(name, link_named(table, "on", chain.links)[0], size)
    point = point_named(table, "at", chain.moving_points, "a moving point")
    blocks = [slider.block for slider in chain.sliders if slider.point == point and slider.fixed]
    body = link_named(table, "on", chain.links)[0] if "on" in table else (blocks or chain.carriers[point])[0]
    if point not in body.points:
        raise table.error(f"{point} is not a point of {body.name}; correct one of them", "on")
    return Load(name, body, size, point, table.amount("angle"))


def check_loading(case: Table, mechanism: Mechanism) -> None:
    sought = sum(load.size is None for load in mechanism.loads)
    if sought > 1:
        raise case.error(f'one torque can settle one load, but {sought} are "?"; give the others', "loads")
    if sought != (mechanism.torque is not None):
        mend = (
            'a load is "?", so give the torque that holds it'
            if sought
            else 'this is found for you unless a load is "?"; remove it'
        )
        raise case.error(mend, "driver.torque")
    if mechanism.has_friction and mechanism.is_loaded and not mechanism.chain.driver.speed:
        rate = "velocity" if mechanism.chain.driver.slider else "speed"
        raise case.error("friction opposes the motion, so give this with its sense; any size will do", f"driver.{rate}")
    if "two-mass" in mechanism.show and not mechanism.rods:
        raise case.error("two-mass needs a floating link with a mass, its centre between its ends; give one", "show")
    if "equations" in mechanism.show and not mechanism.is_loaded:
        raise case.error("there are no equations of equilibrium without loads; add [[loads]]", "show")
    if mechanism.gravity and not any(body.mass for body in mechanism.chain.bodies):
        raise case.error("nothing has a mass; give the links or sliders theirs, or remove this", "gravity")
