"""Reading a whole mechanism."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.plane import cross
from polygon.reading.table import Table
from polygon.topics.linkage.chain import Chain, Slider, find_dyads
from polygon.topics.linkage.motion.dead_centres import past_dead_centre
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.linkage.reading.driver import read_assembly, read_dead_centre, read_driver, unlikely_senses
from polygon.topics.linkage.reading.layout import frame_of, laid_out, lay_out, read_fixed_points
from polygon.topics.linkage.reading.loading import (
    asked_constructions,
    check_loading,
    read_efficiency,
    read_load,
    read_pins,
)
from polygon.topics.linkage.reading.names import named_keys, names_asked
from polygon.topics.linkage.reading.parts import read_links, read_sliders, unsized_links
from polygon.topics.linkage.reading.points import read_block_points, read_link_points


def read_mechanism(case: Table) -> Mechanism:
    warnings: list[str] = []
    chain = _read_chain(case, warnings)
    driver = case.table("driver")
    show = frozenset([*case.choices("show"), *asked_constructions(case)])
    asked = names_asked(case)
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
        warnings=(*warnings, *unlikely_senses(driver, chain.driver, asked)),
        asked=asked,
    )
    check_loading(case, mechanism)
    return mechanism


def _read_chain(case: Table, warnings: list[str]) -> Chain:
    links = read_links(case.table("links"))
    fixed, placings = read_fixed_points(case.table("frame"), links)
    links += unsized_links(case, fixed, links)
    if not links:
        raise case.error('list the moving links under [links], as AB = "400 mm"', "links")
    read_link_points(case, links)
    layout = lay_out(case, fixed, links)
    frame = frame_of(case.table("frame"), layout, placings)
    laid = layout.places if layout.arms else {}
    sliders = read_sliders(case.table("sliders"), frame, links, laid)
    read_block_points(case.table("points"), links, sliders)
    driver = read_driver(case.table("driver"), frame, links, sliders, laid)

    # Couplers are numbered before rockers.
    links.sort(key=lambda link: bool(link.points.keys() & frame.points.keys()))
    chain = Chain(frame, tuple(links), tuple(sliders), driver, find_dyads(frame, links, sliders, driver.body))
    chain = replace(chain, links=tuple(body for body in chain.bodies if body.is_link))
    _check_strokes(case.table("links"), chain)
    chain = laid_out(chain, layout)
    chain = replace(chain, assembly=read_assembly(case.table("assembly"), chain, warnings))
    warnings += layout.warnings

    if not driver.has_position:
        return chain
    if "from" in case.table("driver"):
        return past_dead_centre(chain, read_dead_centre(case.table("driver")))
    if not driver.slider and driver.body.ends[1] == chain.pivot_of(driver.body):
        first, second = driver.body.ends
        warnings.append(f"Angles of {driver.body.name} are those of the line from {first} to its pivot {second}.")
    return chain


def _check_strokes(listed: Table, chain: Chain) -> None:
    """A stroke is twice its crank only if the line of stroke passes through the shaft."""
    cranks = []
    for stage in filter(None, map(chain.stage_of, [slider for slider in chain.sliders if slider.fixed])):
        assert isinstance(stage.path, Slider)
        offset = cross(stage.path.way, stage.path.origin - chain.frame.points[stage.pivot])
        if abs(offset) < 1e-9 * chain.size:
            cranks.append(stage.link.name)
    for name, key in named_keys(listed, 2).items():
        if "stroke" in listed.table(key) and name not in cranks:
            raise listed.table(key).error(
                'this suits only a crank that drives a slider in line with its shaft; write "?" for the length, '
                "and put the stroke under [given]",
                "stroke",
            )
