"""The mechanical advantage at each output: without losses, the driver's speed over the output's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from polygon.topics.linkage.chain import Body, Chain
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.motion import relations as motion_of
from polygon.topics.linkage.motion.analytical.loops import Motion, at_unit_speed
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.problem import Mechanism
from polygon.working.quantities import Quantity


def _tip(chain: Chain, body: Body) -> str:
    """Where a force on a crank, a rocker or a slider is reckoned to act."""
    if body.is_link:
        return next(end for end in reversed(body.ends) if end != chain.pivot_of(body))
    return next(iter(body.points))


def _both_turn(chain: Chain, output: Body) -> bool:
    return output.is_link and not chain.driver.slider


def ideal_advantages(mechanism: Mechanism, motion: Motion) -> dict[Body, float]:
    """For each rocker and each slider on the frame. One that is at rest for the instant has no finite advantage."""
    chain, driver = mechanism.chain, mechanism.chain.driver
    if not (driver.speed or (driver.speed is None and "advantage" in mechanism.show)):
        return {}
    outputs = [link for link in chain.links if chain.pivot_of(link)]
    if not driver.body.loose_end:  # a force on the crank needs a point at which to act
        outputs += [slider.block for slider in chain.sliders if slider.fixed]
    moving, advantages = at_unit_speed(motion), {}
    for output in outputs:
        if _both_turn(chain, output):
            ratio = abs(moving.poses[output].omega)
        else:
            ratio = abs(moving.velocity(_tip(chain, output))) / abs(moving.velocity(_tip(chain, driver.body)))
        if output is not driver.body and ratio > 1e-7:
            advantages[output] = float(1 / ratio)
    return advantages


def share_passed_on(mechanism: Mechanism, values: Mapping[str, float]) -> float | None:
    """The efficiency from the driver to an output. With friction it is known only where the driver works one load."""
    if not mechanism.has_friction:
        return mechanism.efficiency or 1.0
    has_masses = mechanism.gravity or mechanism.has_inertia
    if len(mechanism.loads) != 1 or has_masses:
        return None
    effort = values.get(mechanism.chain.effort_name, mechanism.torque or 0.0)
    return values[r.EFFICIENCY.name] if effort * mechanism.chain.driver.way > 0 else None


def advantage_values(mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> dict[Quantity, float]:
    """`values` are the results of the loads, if there are any."""
    return dict(_advantages(mechanism, motion, share_passed_on(mechanism, values)))


def _advantages(mechanism: Mechanism, motion: Motion, share: float | None) -> Iterator[tuple[Quantity, float]]:
    for output, ideal in ideal_advantages(mechanism, motion).items():
        if mechanism.has_friction or mechanism.efficiency:
            yield r.ideal_advantage(output), ideal
        is_worked = not mechanism.has_friction or any(load.body is output for load in mechanism.loads)
        if share is not None and is_worked:
            yield r.advantage(output), share * ideal


def find_advantages(
    working: Working,
    mechanism: Mechanism,
    wanted: Mapping[Quantity, float],
    of_link: Callable[[Body], Quantity] = motion_of.omega,
    of_point: Callable[[str], Quantity] = motion_of.velocity,
) -> None:
    """Write the lines for those that are wanted, on a page that has the velocities."""
    page, chain = working.page, working.chain
    for output in chain.bodies:
        actual = r.advantage(output)
        ideal = r.ideal_advantage(output) if r.ideal_advantage(output) in wanted else actual
        if ideal not in wanted:
            continue
        if _both_turn(chain, output):
            page.step(f"Without losses, the torques on {output.name} and on the crank are inversely as their speeds.")
            fast, slow = (working.unsigned(of_link(body)) for body in (chain.driver.body, output))
            work(page, r.ADVANTAGE, r.ADVANTAGE_OF_LINKS, {r.ADVANTAGE: ideal, r.OMEGA: fast, r.OTHER_OMEGA: slow})
        else:
            start, end = _tip(chain, chain.driver.body), _tip(chain, output)
            page.step(f"Without losses, forces along the paths of {end} and {start} are inversely as their speeds.")
            swaps = {r.ADVANTAGE: ideal, r.VELOCITY: of_point(start), r.OTHER_VELOCITY: of_point(end)}
            work(page, r.ADVANTAGE, r.ADVANTAGE_OF_POINTS, swaps)
        if actual != ideal and actual in wanted:
            if mechanism.efficiency:
                page.given(r.EFFICIENCY, mechanism.efficiency)
            work(page, r.ADVANTAGE, r.ACTUAL_ADVANTAGE, {r.ADVANTAGE: actual, r.IDEAL_ADVANTAGE: ideal})
