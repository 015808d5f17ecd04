"""Which results a mechanism's motion has, and which of them a case without `ask` lists."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.topics.linkage.chain import Meet, Slider, Swivel
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.arithmetic import large_values, ratio_sources
from polygon.topics.linkage.problem import Mechanism
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

Listed = Iterator[tuple[Quantity, bool]]
_VECTORS = {
    "velocity": (r.velocity, r.sliding_velocity, r.omega),
    "acceleration": (r.acceleration, r.sliding_acceleration, r.alpha),
}


def motion_results(mechanism: Mechanism) -> list[Quantity]:
    # A sheet about forces lists the motion only where the forces depend on it.
    is_relevant = not mechanism.is_loaded or mechanism.has_inertia
    large = large_values(mechanism.chain)
    found = list(_positions(mechanism))
    if mechanism.chain.driver.speed is not None:
        found += _rates(mechanism)
    return [
        quantity.but(size=large.get(quantity.dimension, quantity.size), shown=is_relevant and is_listed)
        for quantity, is_listed in found
    ]


def _positions(mechanism: Mechanism) -> Listed:
    chain = mechanism.chain
    is_still = chain.driver.speed is None
    for point in chain.moving_points:
        for coordinate in r.coordinates(point):
            yield coordinate, is_still
    for link in chain.links:
        yield r.angle(link), is_still and link is not chain.driver.body and link.angle is None
    for slider in chain.sliders:
        if slider.has_origin:
            yield r.travel(slider), False
    for dyad in chain.dyads:
        if isinstance(dyad, Meet) and dyad.forked:
            yield r.transmission(dyad.joint), True


def _rates(mechanism: Mechanism) -> Listed:
    chain = mechanism.chain
    sized = [link for link in chain.links if not link.loose_end]
    in_slots = [slider for slider in chain.sliders if not slider.fixed]
    for what, (of_point, of_sliding, of_link) in _VECTORS.items():
        for point in chain.moving_points:
            yield from _vector(of_point(point))
        for link in sized:
            yield r.relative(what, link, *chain.ends_of(link)), what == "velocity" and not chain.pivot_of(link)
        for slider in in_slots:
            yield from _vector(of_sliding(slider))
        for link in chain.links:
            yield of_link(link), link is not chain.driver.body
    for slider in in_slots:
        yield from _vector(r.coriolis(slider), slider.guide.is_link)
    for link in sized:
        for part in ("radial", "tangential"):
            yield r.relative(part, link, *chain.ends_of(link)), False
    for point in mechanism.pins:
        yield r.rubbing_velocity(point), True


def _vector(size: Quantity, is_listed: bool = True) -> Listed:
    yield size, is_listed
    yield size.angle, is_listed


def further_results(mechanism: Mechanism) -> Iterator[Quantity]:
    """Those at the stated position that are listed only when they are asked."""
    chain, large = mechanism.chain, large_values(mechanism.chain)
    if chain.driver.speed is not None:
        for point in chain.moving_points:
            for part in (*r.parts(r.velocity(point)), *r.parts(r.acceleration(point))):
                yield part.but(size=large[part.dimension], shown=False)
    yield from (r.included(stage.rod.pivot).but(shown=False) for stage in chain.first_stages)
    pistons = [stage.path for stage in chain.crank_stages if isinstance(stage.path, Slider)]
    yield from (s.displacement(piston).but(size=chain.size, shown=False) for piston in pistons)
    if mechanism.has_ratios:
        yield from map(r.velocity_ratio, ratio_sources(chain))


def cycle_results(mechanism: Mechanism, page: Calculation) -> Iterator[Quantity]:
    """Those of the whole cycle that the working has found."""
    chain = mechanism.chain
    unusual = [chain.driver.body, *(dyad.arm.body for dyad in chain.idle_whitworths)]
    for output in [*chain.outputs, chain.driver.body]:
        for general in s.OF_AN_OUTPUT:
            if (quantity := s.of_output(general, output)) in page:
                is_usual = general in (s.SWING, s.STROKE, s.TIME_RATIO) and output not in unusual
                yield quantity.but(shown=is_usual and not mechanism.is_loaded)
    levers = [dyad for dyad in chain.dyads if isinstance(dyad, Swivel) and chain.has_free_chord(dyad)]
    others = [s.chord_of(dyad.arm.body, dyad.arm.pivot) for dyad in levers]
    for stage in chain.crank_stages:
        others += [s.at_joint(each, stage.meet.joint) for each in (s.LEAST_TRANSMISSION, s.GREATEST_TRANSMISSION)]
    yield from (quantity.but(shown=False) for quantity in others if quantity in page)


def questions(mechanism: Mechanism) -> Iterator[Quantity]:
    """What an exam would ask: the motion of the last pair of links."""
    chain = mechanism.chain
    last = chain.dyads[-1].bodies if chain.dyads else (chain.driver.body,)
    for of_point, of_sliding, of_link in _VECTORS.values():
        yield of_point(chain.moving_points[-1])
        yield from (of_sliding(slider) for slider in chain.sliders if not slider.fixed)
        yield from (of_link(body) for body in last if body.is_link)
