"""A mechanism through its whole cycle: every result at every position, with paths and graphs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.drafting.board import Board
from polygon.drafting.graphs import Axis, Graph, padded
from polygon.drafting.marks import Figure, Pen, Scale, Stroke
from polygon.reading.quantities import Units
from polygon.reading.units import (
    ACCELERATION,
    ANGLE,
    ANGULAR_ACCELERATION,
    FORCE,
    LENGTH,
    SPEED,
    VELOCITY,
    Dimension,
)
from polygon.topics.linkage.chain import Body, Driver, Slider
from polygon.topics.linkage.forces.analytical.kinetics import calculate_forces
from polygon.topics.linkage.forces.results import sought_or_effort, usual_results
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.analytical.cycle import (
    Branch,
    assembled,
    displacement,
    followed,
    position_words,
)
from polygon.topics.linkage.motion.analytical.loops import Array, Motion, motion_values, rubbing_values, set_moving
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.results import motion_results
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Cycle

_PENS: tuple[Pen, ...] = ("heavy", "closing", "medium", "dashed", "centre")
_CLEAR = 1e-7  # the margin below which rounding spoils the accelerations
_PLOTTED = 360

Span = tuple[float, float]  # of the driver's positions
Curves = Sequence[tuple[str, Array]]


def sweep_mechanism(mechanism: Mechanism, units: Units, count: int) -> Cycle:
    branch, chosen = assembled(mechanism.chain, units)
    branch, limits = followed(branch)
    chain, driver = branch.chain, branch.chain.driver
    mechanism, warnings = replace(mechanism, chain=chain), [*mechanism.warnings, *chosen]
    if limits:
        low, high = (position_words(chain, limit, units) for limit in limits)
        cannot = "moves only" if driver.slider else "cannot turn fully, so it is swept only"
        warnings.append(f"{driver.body.name} {cannot} from {low} to {high}.")
    if any(branch.changes):
        warnings.append(
            "The chain has change points, where it could take either assembly; it is followed smoothly through."
        )

    positions = _positions(driver, limits, count)
    regular, motion, forces = _moved(mechanism, branch, positions)
    if not len(regular):
        raise CaseError("the chain is singular or locked at every position of the sweep; check the lengths", "links")
    if len(regular) < count:
        skipped = [position_words(chain, position, units) for position in np.setdiff1d(positions, regular)[:6]]
        warnings.append(f"The chain is singular or locked at {listing(skipped)}; those rows are left out.")

    def figures() -> list[Figure]:
        span = limits or _whole_turn(branch)
        return [_paths(branch, span, units), *_graphs(mechanism, branch, span, limits is not None, units)]

    notes = ["Calculated from the loop equations, with the driver's speed and acceleration the same at every position."]
    return Cycle(_columns(mechanism, motion, forces, regular.shape), figures, notes, warnings)


def _positions(driver: Driver, limits: Span | None, count: int) -> Array:
    """In the order in which the driver meets them."""
    sense = -1 if driver.way < 0 else 1
    if not limits:
        return driver.position + sense * 360 * np.arange(count) / count
    low, high = limits
    return (low + (high - low) * (np.arange(count) + 0.5) / count)[::sense]


def _whole_turn(branch: Branch) -> Span:
    """With change points the next turn may differ, so it is the one that follows the stated position."""
    driver = branch.chain.driver
    if not any(branch.changes):
        return 0.0, 360.0
    if driver.way < 0:
        return driver.position - 360, driver.position
    return driver.position, driver.position + 360


def _columns(
    mechanism: Mechanism, motion: Motion, forces: Mapping[str, Array], shape: tuple[int, ...]
) -> dict[str, tuple[Dimension, Array]]:
    driver = mechanism.chain.driver
    values = motion_values(motion, moving=driver.speed is not None) | rubbing_values(motion, mechanism.pins)
    asked = motion_results(mechanism)
    if mechanism.is_loaded:
        values |= forces
        asked += usual_results(mechanism)
    first = r.travel(driver.slider) if driver.slider else r.angle(driver.body)
    columns = {}
    for quantity in dict.fromkeys([first, *asked]):
        column = np.broadcast_to(values[quantity.name], shape)
        if quantity.direction:
            column = np.where(column < -1e-9, column + 360, column)
        columns[quantity.name] = quantity.dimension, column
    return columns


def _moved(mechanism: Mechanism, branch: Branch, positions: Array) -> tuple[Array, Motion, dict[str, Array]]:
    """The positions that are neither singular nor locked, with the motion and the forces at them."""
    motion, driver = branch.at(positions), branch.chain.driver
    holds = motion.least_margin(positions) > _CLEAR
    forces: dict[str, Array] = {}
    if holds.all():
        set_moving(motion, driver.speed or 0.0, driver.acceleration)
        if mechanism.is_loaded and len(positions):
            forces, holds = calculate_forces(mechanism, motion)
    if not np.all(holds):
        return _moved(mechanism, branch, positions[np.broadcast_to(holds, positions.shape)])
    return positions, motion, forces


def _paths(branch: Branch, span: Span, units: Units) -> Figure:
    chain = branch.chain
    figure = Figure("space", "Paths of the points", Scale("space", LENGTH, units.of(LENGTH), 55, 100))
    positions = np.linspace(*span, _PLOTTED + 1)
    path = branch.at(positions)
    smooth = path.least_margin(positions) > _CLEAR
    for point in chain.moving_points:
        figure.add(Stroke(tuple(np.broadcast_to(path.points[point], smooth.shape)[smooth]), "dashed"))
    here = branch.at(np.float64(chain.driver.position))
    points = {name: complex(at) for name, at in here.points.items()}
    Outline(chain, points, {body: complex(pose.way) for body, pose in here.poses.items()}).draw(figure)
    return figure


def _graphs(mechanism: Mechanism, branch: Branch, span: Span, limited: bool, units: Units) -> Iterator[Figure]:
    driver = branch.chain.driver
    # Rates grow without bound at the limits of travel, so the graphs stop a little short of them.
    inset = 0.02 * (span[1] - span[0]) if limited else 0.0
    x, motion, forces = _moved(mechanism, branch, np.linspace(span[0] + inset, span[1] - inset, _PLOTTED + 1))
    if driver.slider:
        words, along = f"Position of {driver.slider.point}", LENGTH
    else:
        words, along = f"Angle of {driver.body.name}", ANGLE
        x = x - 360 * np.floor(x[0] / 360 + 1e-9)
    axis = Axis(words, along, units.of(along), float(x[0]), float(x[-1]), 150)
    for name, title, dimension, curves in _plots(mechanism, motion, forces):
        unit = dimension.default if dimension is SPEED else units.of(dimension)
        ys = [np.broadcast_to(y, x.shape) for _, y in curves]
        low, high = float(np.min(ys)), float(np.max(ys))
        if high - low < 1e-6 * max(abs(low), abs(high), 1e-3):
            low, high = min(low, 0.0), max(high, 0.0, unit.factor)
        graph = Graph(
            Board(),
            name,
            f"{title} of {listing(label for label, _ in curves)}",
            axis,
            Axis(title, dimension, unit, *padded(low, high), 36),
        )
        for k, ((label, _), y) in enumerate(zip(curves, ys, strict=True)):
            graph.curve(x, y, _PENS[k % len(_PENS)], label if len(curves) > 1 else "")
        yield graph.figure


def _plots(
    mechanism: Mechanism, motion: Motion, forces: Mapping[str, Array]
) -> Iterator[tuple[str, str, Dimension, Curves]]:
    chain, moving = mechanism.chain, mechanism.chain.driver.speed is not None
    if forces:
        effort = sought_or_effort(mechanism)
        yield "torque-graph", effort.words, effort.dimension, [(effort.name.split(".")[0], forces[effort.name])]
        pins = [(point, forces[f"{point}.force"]) for point, bodies in chain.carriers.items() if len(bodies) > 1]
        yield "force-graph", "Pin force", FORCE, pins[: len(_PENS)]
    wanted = chain.outputs or list(chain.links)
    wanted = [output for output in wanted if isinstance(output, Slider)] or wanted
    if sliders := [output for output in wanted if isinstance(output, Slider)][: len(_PENS)]:
        yield "displacement-graph", "Position", LENGTH, [(s.point, motion.travel(s)) for s in sliders]
        if moving:
            yield "velocity-graph", "Velocity", VELOCITY, [(s.point, motion.sliding[s][0]) for s in sliders]
            yield "acceleration-graph", "Acceleration", ACCELERATION, [(s.point, motion.sliding[s][1]) for s in sliders]
    if links := [output for output in wanted if isinstance(output, Body)][: len(_PENS)]:
        yield "angle-graph", "Angle", ANGLE, [(link.name, displacement(motion, link)) for link in links]
        if moving:
            yield "omega-graph", "Angular velocity", SPEED, [(link.name, motion.poses[link].omega) for link in links]
            alphas = [(link.name, motion.poses[link].alpha) for link in links]
            yield "alpha-graph", "Angular acceleration", ANGULAR_ACCELERATION, alphas
