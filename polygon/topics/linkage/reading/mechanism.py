"""Reading a whole mechanism."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.table import Table
from polygon.topics.linkage.chain import FRAME, Body, Chain, find_dyads
from polygon.topics.linkage.motion.dead_centres import past_dead_centre
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.linkage.reading.driver import read_assembly, read_dead_centre, read_driver
from polygon.topics.linkage.reading.loading import (
    asked_constructions,
    check_loading,
    read_efficiency,
    read_load,
    read_pins,
)
from polygon.topics.linkage.reading.names import named_keys
from polygon.topics.linkage.reading.parts import read_links, read_points, read_sliders


def read_mechanism(case: Table) -> Mechanism:
    warnings: list[str] = []
    chain = _read_chain(case, warnings)
    driver = case.table("driver")
    show = frozenset([*case.choices("show"), *asked_constructions(case)])
    masses_are_used = chain.driver.speed is not None or case.flag("gravity") or "two-mass" in show
    if any(body.mass for body in chain.bodies) and not masses_are_used:
        rate = "velocity" if chain.driver.slider else "speed"
        warnings.append(f"The masses have no effect: give the driver's {rate} for their inertia, or gravity = true.")
    mechanism = Mechanism(
        chain,
        pins=read_pins(case.table("pins"), chain),
        loads=tuple(read_load(table, f"load{k}", chain) for k, table in enumerate(case.tables("loads"), 1)),
        torque=driver.amount("torque") if "torque" in driver else None,
        gravity=case.units.gravity if case.flag("gravity") else 0.0,
        efficiency=read_efficiency(case),
        superposition=case.flag("superposition", True),
        show=show,
        warnings=tuple(warnings),
    )
    check_loading(case, mechanism)
    return mechanism


def _read_chain(case: Table, warnings: list[str]) -> Chain:
    fixed, listed = case.table("frame"), case.table("links")
    frame = Body(FRAME, {name: fixed.point(key) for name, key in named_keys(fixed).items()})
    links = read_links(listed)
    sliders = read_sliders(case.table("sliders"), frame, links)
    read_points(case.table("points"), links, sliders)
    driver = read_driver(case.table("driver"), frame, links, sliders)

    # Couplers are numbered before rockers.
    links.sort(key=lambda link: bool(link.points.keys() & frame.points.keys()))
    chain = Chain(frame, tuple(links), tuple(sliders), driver, find_dyads(frame, links, sliders, driver.body))
    chain = replace(chain, links=tuple(body for body in chain.bodies if body.is_link))
    chain = replace(chain, assembly=read_assembly(case.table("assembly"), chain, warnings))

    if "from" in case.table("driver"):
        return past_dead_centre(chain, read_dead_centre(case.table("driver")))
    if not driver.slider and driver.body.ends[1] == chain.pivot_of(driver.body):
        first, second = driver.body.ends
        warnings.append(f"Angles of {driver.body.name} are those of the line from {first} to its pivot {second}.")
    return chain
