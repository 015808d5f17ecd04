"""Reading the pins and the loads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from polygon.basics.notation import listing
from polygon.basics.plane import direction
from polygon.reading.table import Table, find_name
from polygon.topics.forms import Form
from polygon.topics.linkage.chain import Chain
from polygon.topics.linkage.forces.forms import LINK_FORMS, LOAD_FORMS
from polygon.topics.linkage.problem import Load, Mechanism, Pin
from polygon.topics.linkage.reading.names import link_named, named_keys, names_asked, point_named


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
    _refuse_left_over(table, LOAD_FORMS)
    if ("force" in table) == ("couple" in table):
        raise table.error("give either at, force and angle; or on and couple")
    key = "force" if "force" in table else "couple"
    size = None if table.is_unknown(key) else table.amount(key)
    if key == "couple":
        if stray := next((other for other in ("at", "angle", "from") if other in table), None):
            raise table.error("a couple has only `on` and its sense, cw or ccw; remove this", stray)
        return Load(name, link_named(table, "on", chain.links)[0], size)
    point = point_named(table, "at", chain.moving_points, "a moving point")
    blocks = [slider.block for slider in chain.sliders if slider.point == point and slider.fixed]
    body = link_named(table, "on", chain.links)[0] if "on" in table else (blocks or chain.carriers[point])[0]
    if point not in body.points:
        raise table.error(f"{point} is not a point of {body.name}; correct one of them", "on")
    if "from" not in table:
        return Load(name, body, size, point, table.amount("angle"))
    datum, _, way = link_named(table, "from", chain.links)
    return Load(name, body, size, point, table.amount("angle") + direction(way), datum)


def _refuse_left_over(table: Table, forms: Sequence[Form]) -> None:
    """A form uses up its keys, so one that is still here has nothing to go with."""
    kept = {key for form in forms for key in form.keeps}
    for key in table:
        callers = dict.fromkeys(form.first for form in forms if key in form.takes)
        if callers and key not in kept:
            raise table.error(f"this is used only with {listing(callers, 'or')}; add that, or remove this", key)


def read_efficiency(case: Table) -> float | None:
    if "efficiency" not in case:
        return None
    efficiency = case.positive("efficiency")
    if efficiency > 1:
        raise case.error('this cannot be more than the whole; write it as 0.7 or "70 %"', "efficiency")
    return efficiency


def asked_constructions(case: Table) -> Iterator[str]:
    """What is made only on request, and is requested by asking for one of its results."""
    asked = " ".join(names_asked(case))
    if "advantage" in asked:
        yield "advantage"
    if any(word in asked for word in ("equivalent_length", "end_mass", "other_mass", "correction_couple")):
        yield "two-mass"


def check_loading(case: Table, mechanism: Mechanism) -> None:
    for link in case.table("links"):
        _refuse_left_over(case.table("links").table(link), LINK_FORMS)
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
    if mechanism.has_friction and mechanism.is_loaded and not mechanism.chain.driver.way:
        ways = '"forward" or "backward"' if mechanism.chain.driver.slider else '"cw" or "ccw"'
        raise case.error(f"friction opposes the motion, so say which way the driver moves: {ways}", "driver.sense")
    if mechanism.has_friction and mechanism.efficiency:
        raise case.error("this follows from the friction that is given; remove one or the other", "efficiency")
    if "two-mass" in mechanism.show and not mechanism.rods:
        raise case.error("two-mass needs a floating link with a mass, its centre between its ends; give one", "show")
    if "equations" in mechanism.show and not mechanism.is_loaded:
        raise case.error("there are no equations of equilibrium without loads; add [[loads]]", "show")
    if mechanism.gravity and not any(body.mass for body in mechanism.chain.bodies):
        raise case.error("nothing has a mass; give the links or sliders theirs, or remove this", "gravity")
