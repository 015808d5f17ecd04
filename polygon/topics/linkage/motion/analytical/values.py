"""The results found quickly and with no working: for a search, or for a student's mistake."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import combinations

import numpy as np

from polygon.basics.plane import around, direction, turn
from polygon.topics.linkage.chain import Arm, Body, Chain, Output, Swivel
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical.cycle import Branch, Ends, refuse_singular, travel_of
from polygon.topics.linkage.motion.analytical.loops import (
    Motion,
    at_unit_speed,
    instant_centre,
    motion_values,
    part_values,
    ratio_values,
    rubbing_values,
    set_moving,
    transmission_angle,
)
from polygon.topics.linkage.motion.analytical.triangles import triangle_values
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.motion.timing import find_times, strokes_of
from polygon.topics.linkage.problem import Mechanism, engine_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def moved(mechanism: Mechanism, branch: Branch, coriolis: complex = 2j) -> Motion:
    """The chain where the case has it, and moving as it says."""
    driver = branch.chain.driver
    motion = branch.at(np.float64(driver.position))
    needs_rates = driver.speed is not None or mechanism.has_ratios or mechanism.is_loaded
    needs_rates = needs_rates or bool({"centres", "advantage"} & mechanism.show)
    refuse_singular(motion, only_undefined=not needs_rates)
    motion.coriolis = coriolis
    return set_moving(motion, driver.speed or 0.0, driver.acceleration)


def values_here(mechanism: Mechanism, motion: Motion) -> dict[str, float]:
    speed = mechanism.chain.driver.speed
    values = motion_values(motion, moving=speed is not None) | triangle_values(motion)
    if speed is not None:
        values |= rubbing_values(motion, mechanism.pins) | part_values(motion)
    if mechanism.has_ratios:
        values |= ratio_values(motion if speed else at_unit_speed(motion))
    return {name: float(value) for name, value in values.items()}


def shown_values(mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> dict[str, float]:
    """The results of the constructions that `show` adds."""
    chain = motion.chain
    twins: dict[Quantity, Quantity] = {}
    found: dict[str, float] = {}
    if "klein" in mechanism.show:
        rod, slider = engine_of(chain, "show")
        twins |= {r.by_klein(twin): twin for twin in r.klein_twins(rod.body, slider.point)}
    if "centres" in mechanism.show:
        twins |= {r.by_centres(r.omega(link)): r.omega(link) for link in chain.links[1:]}
        turning = at_unit_speed(motion)
        for first, second in combinations(chain.bodies, 2):
            if (at := instant_centre(turning, first, second)) is not None:
                name = f"I{chain.number(first)}{chain.number(second)}"
                found |= {f"{name}.x": at.real, f"{name}.y": at.imag}
    return found | {wanted.name: values[twin.name] for wanted, twin in twins.items() if twin.name in values}


def cycle_values(branch: Branch, wanted: Collection[str]) -> dict[str, float]:
    """Those that do not depend on where the crank stands, straight from the loop equations."""
    chain, travel = branch.chain, travel_of(branch)
    values: dict[str, float] = {}
    for output, ends in travel.ends.items():
        values |= _of_ends(chain, output, ends)
    for dyad in chain.idle_whitworths if travel.turns_fully else ():
        values |= _of_half_turns(chain, dyad)
    if any(name.endswith(("_time", "_speed")) for name in wanted):
        values |= _times(chain, values)
    if travel.turns_fully and any(name.endswith("_transmission") for name in wanted):
        values |= _transmission_limits(branch)
    if travel.limits and chain.four_bar:
        first, second = travel.limits
        found = {s.FIRST_ANGLE: around(first), s.SECOND_ANGLE: around(second), s.SWING: second - first}
        values |= _named(found, chain.driver.body)
    return values


def _named(found: Mapping[Quantity, float], output: Output) -> dict[str, float]:
    return {f"{output.name}.{quantity.name}": float(value) for quantity, value in found.items()}


def _timed(returning: float) -> dict[Quantity, float]:
    return {s.RETURN: returning, s.WORKING: 360 - returning, s.TIME_RATIO: (360 - returning) / returning}


def _of_half_turns(chain: Chain, dyad: Swivel) -> dict[str, float]:
    crank, fixed = chain.driver.body.points, chain.frame.points
    centres, throw = fixed[dyad.arm.pivot] - fixed[chain.shaft], crank[dyad.slider.point] - crank[chain.shaft]
    returning = s.QUICK_RETURN.value(s.RETURN, {r.RADIUS: abs(centres), r.LENGTH: abs(throw)})
    return _named(_timed(float(returning)), dyad.arm.body)


def _times(chain: Chain, values: Mapping[str, float]) -> dict[str, float]:
    page = Calculation()
    for output in chain.outputs:
        known = [s.of_output(s.RETURN, output), s.of_output(s.WORKING, output), *strokes_of(chain, output)]
        page.take({quantity: values[quantity.name] for quantity in known if quantity.name in values})
    return {quantity.name: page[quantity] for quantity in find_times(Working(page, chain))}


def _of_ends(chain: Chain, output: Output, ends: Ends) -> dict[str, float]:
    (first, second), whole = ends.cranks, abs(ends.places[1] - ends.places[0])
    found = {s.FIRST_CRANK: first, s.SECOND_CRANK: second} | _timed(abs(turn(first, second)))
    if not isinstance(output, Body):
        return _named(found | {s.STROKE: whole}, output)
    found |= {s.SWING: whole, s.FIRST_ANGLE: around(ends.places[0]), s.SECOND_ANGLE: around(ends.places[1])}
    values = {}
    for dyad in chain.dyads:
        if isinstance(dyad, Swivel) and dyad.arm.body is output and chain.is_quick_return(dyad):
            found[s.INCLINATION] = whole / 2
            if chain.has_free_chord(dyad):
                chord = s.CHORD.value(s.STROKE, {r.RADIUS: output.length, s.SWING: whole})
                values[s.chord_of(output, dyad.arm.pivot).name] = float(chord)
    return values | _named(found, output)


def _transmission_limits(branch: Branch) -> dict[str, float]:
    """They come with the crank pin on the line of centres, or furthest from the line of stroke."""
    chain, values = branch.chain, {}
    for stage in chain.crank_stages:
        path, joint, fixed = stage.path, stage.meet.joint, chain.frame.points
        line = fixed[path.pivot] - fixed[stage.pivot] if isinstance(path, Arm) else 1j * path.way
        throw = stage.link.points[stage.rod.pivot] - stage.link.points[stage.pivot]
        angles = transmission_angle(branch.at(direction(line / throw) + np.array([0.0, 180.0])), stage.meet)
        values[f"{joint}.{s.LEAST_TRANSMISSION.name}"] = float(angles.min())
        if isinstance(path, Arm):
            values[f"{joint}.{s.GREATEST_TRANSMISSION.name}"] = float(angles.max())
    return values
