"""An engine through its whole cycle: every result at every position, and its turning-moment diagram."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.drafting.board import Board
from polygon.drafting.graphs import Axis, Graph, padded
from polygon.drafting.marks import Figure, Label, Pen, Spot, Stroke
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, COUPLE, ENERGY, POWER
from polygon.topics.crank_relations import CRANK, ROD
from polygon.topics.engine import gas, heavy_rod
from polygon.topics.engine import relations as r
from polygon.topics.engine.analytical import calculate
from polygon.topics.engine.arithmetic import AT_DEAD_CENTRE, reciprocating_mass, with_forces_present
from polygon.topics.engine.problem import Engine
from polygon.topics.topic import Cycle
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Array = NDArray[np.float64]
Values = dict[Quantity, Any]  # each a number, or an array over the positions

_PLOTTED = 1440
_COLUMNS = (
    *(r.ANGLE, r.TRAVEL, r.OBLIQUITY, r.VELOCITY, r.ACCELERATION, r.ROD_OMEGA, r.ROD_ALPHA, r.PRESSURE, r.GAS_FORCE),
    *(r.INERTIA_FORCE, r.EFFORT, r.ROD_THRUST, r.WALL_THRUST, r.CRANK_EFFORT, r.BEARING_THRUST),
    *(r.PISTON_PIN_FORCE, r.CRANK_PIN_FORCE, r.TORQUE),
)


def sweep_engine(engine: Engine, units: Units, count: int) -> Cycle:
    angles = engine.cycle * np.arange(count) / count
    values = _through(engine, angles)
    values[r.OBLIQUITY] = np.abs(values[r.OBLIQUITY])
    if engine.has_heavy_rod:
        values.pop(r.ROD_THRUST, None)
    columns = {each.name: (each.dimension, values[each] + np.zeros(count)) for each in _COLUMNS if each in values}

    fine = _through(engine, np.linspace(0, engine.cycle, _PLOTTED + 1))
    how = "exactly" if engine.is_exact else "by the two-term series"
    notes = [f"The crank turns steadily, and the motion is calculated {how}.", *_totals(engine, fine, units)]
    return Cycle(columns, lambda: list(_graphs(engine, fine, units)), notes, _warnings(engine))


def _warnings(engine: Engine) -> list[str]:
    if engine.has_gas and not engine.has_cycle:
        return ["The force of the gas is held the same at every position, so it does no net work; give its [cycle]."]
    if engine.cycle < 360:
        return ["Without cycle.suction the pressure is known only on the first stroke, so only that is swept."]
    return []


def _through(engine: Engine, angles: Array) -> Values:
    """The same relations as at one position, but with an obliquity that is negative on the return stroke."""
    data = {quantity: value for quantity, value in engine.data.items() if quantity not in (r.ANGLE, r.TRAVEL)}
    data.pop(r.ROD_ALPHA, None)
    steady = calculate(replace(engine, data=data, needs_angle=False))
    for key, size in (("stroke", CRANK), ("rod", ROD)):
        if size not in steady:
            raise CaseError("this is missing, and a sweep needs it; give it", key)
    values: Values = {quantity: steady[quantity] for quantity in steady.quantities.values()} | {r.ANGLE: angles}

    _add(values, {r.OBLIQUITY: r.SINE_RULE, r.TRAVEL: r.PISTON_TRAVEL})
    if engine.is_exact:
        rates = (r.EXACT_VELOCITY, r.EXACT_ACCELERATION, r.EXACT_ROD_OMEGA, r.EXACT_ROD_ALPHA)
    else:
        rates = (r.SERIES_VELOCITY, r.SERIES_ACCELERATION, r.SERIES_ROD_OMEGA, r.SERIES_ROD_ALPHA)
    _add(values, dict(zip((r.VELOCITY, r.ACCELERATION, r.ROD_OMEGA, r.ROD_ALPHA), rates, strict=True)))
    if engine.is_loaded:
        _add_effort(values, engine)
        _add_thrusts(values, engine)
    return values


def _add(values: Values, lines: Mapping[Quantity, Relation]) -> None:
    """Each of these for which the case has the data."""
    for wanted, relation in lines.items():
        if all(each in values for each in relation.quantities if each != wanted):
            values[wanted] = relation.value(wanted, values)


def _add_effort(values: Values, engine: Engine) -> None:
    if engine.has_cycle:
        values[r.PRESSURE] = _pressures(values, engine)
        _add(values, {r.GAS_FORCE: gas.net_load(engine)})
    if r.FRICTION in values:
        sine = np.sin(np.radians(values[r.ANGLE]))
        values[r.FRICTION] *= np.where(np.abs(sine) < AT_DEAD_CENTRE, 0.0, np.sign(sine))
    inertia = r.INERTIA_OF_MASS.where({r.MASS: reciprocating_mass(engine)})
    _add(values, {r.INERTIA_FORCE: inertia, r.EFFORT: with_forces_present(engine, r.PISTON_EFFORT)})


def _pressures(values: Values, engine: Engine) -> Array:
    angles = values[r.ANGLE]
    if engine.readings:
        return np.asarray(np.interp(angles, np.linspace(0, engine.cycle, len(engine.readings)), engine.readings))
    working: Array = np.minimum(values[r.PEAK_PRESSURE], gas.expansion(engine).value(r.PRESSURE, values))
    if r.SUCTION not in values:
        return working
    compressed = r.COMPRESSED.value(r.PRESSURE, values)
    return np.select([angles <= 180, angles > engine.cycle - 180], [working, compressed], values[r.SUCTION])


def _add_thrusts(values: Values, engine: Engine) -> None:
    _add(values, {r.ROD_THRUST: r.ALONG_ROD, r.WALL_PART: r.SIDE_THRUST, r.PISTON_ARM: r.ARM_OF_PISTON})
    if engine.has_heavy_rod:
        _add(values, {r.CORRECTION: r.CORRECTION_COUPLE, r.ROD_ALONG: r.ROD_PROJECTED})
        _add(values, {r.CORRECTION_FORCE: r.COUPLE_AS_FORCES} | heavy_rod.at_piston(engine))
        _add(values, heavy_rod.on_crank(engine) | {r.CRANK_PIN_FORCE: r.ON_CRANK_PIN})
    elif r.EFFORT in values:
        values[r.WALL_THRUST] = np.abs(values[r.WALL_PART])
        _add(values, {r.CRANK_EFFORT: r.ACROSS_CRANK, r.BEARING_THRUST: r.ALONG_CRANK})
    _add(values, {r.TORQUE: r.TURNING_MOMENT})


def _work_done(values: Values) -> Array:
    """From the start of the cycle to each position."""
    torque, widths = values[r.TORQUE], np.diff(np.radians(values[r.ANGLE]))
    return np.concatenate([[0.0], np.cumsum(widths * (torque[1:] + torque[:-1]) / 2)])


def _mean_torque(values: Values) -> float:
    mean = float(_work_done(values)[-1] / np.radians(values[r.ANGLE][-1]))
    return mean if abs(mean) > 1e-7 * np.abs(values[r.TORQUE]).max() else 0.0


def _totals(engine: Engine, values: Values, units: Units) -> list[str]:
    if r.TORQUE not in values or engine.cycle < 360:
        return []
    mean = _mean_torque(values)
    fluctuation = float(np.ptp(_work_done(values) - mean * np.radians(values[r.ANGLE])))
    power = f", or {units.show(mean * values[r.SPEED], POWER)} at this speed" if mean and engine.is_running else ""
    return [
        f"The mean torque is {units.show(mean, COUPLE)}{power}.",
        f"Against a steady load the fluctuation of energy is {units.show(fluctuation, ENERGY)}.",
    ]


def _graphs(engine: Engine, values: Values, units: Units) -> Iterator[Figure]:
    across = Axis("Crank angle", ANGLE, units.of(ANGLE), 0, engine.cycle, 150)
    if r.TORQUE in values:
        yield _turning_moment(engine, values, across, units)
    names = {r.EFFORT: "force", r.TRAVEL: "displacement", r.VELOCITY: "velocity", r.ACCELERATION: "acceleration"}
    for quantity, name in names.items():
        if quantity in values:
            curve = values[quantity] + np.zeros_like(values[r.ANGLE])
            limits = padded(min(float(curve.min()), 0.0), max(float(curve.max()), 0.0))
            up = Axis(name.capitalize(), quantity.dimension, quantity.unit_in(units), *limits, 36)
            graph = Graph(Board(), f"{name}-graph", quantity.words, across, up)
            graph.curve(values[r.ANGLE], curve)
            yield graph.figure


def _turning_moment(engine: Engine, values: Values, across: Axis, units: Units) -> Figure:
    curves: dict[Pen, Array] = {"heavy": values[r.TORQUE]}
    has_parts = engine.has_gas and engine.has_mass
    if has_parts:
        of_gas = values[r.GAS_FORCE] * values[r.PISTON_ARM]
        curves |= {"dashed": of_gas, "dotted": values[r.TORQUE] - of_gas}
    heights = np.array(list(curves.values()))
    up = Axis("Torque", COUPLE, units.of(COUPLE), *padded(float(heights.min()), float(heights.max())), 80)
    graph = Graph(Board(), "turning-moment", "Turning-moment diagram", across, up)
    for pen, curve in curves.items():
        graph.curve(values[r.ANGLE], curve, pen)
    if has_parts:
        graph.figure.note = "Full: the whole. Dashed: of the gas. Dotted: of inertia, with any weight and friction"
    if engine.cycle >= 360 and (mean := _mean_torque(values)):
        end = Spot(graph.at(engine.cycle, mean), 3)
        graph.ink(Stroke((graph.at(0, mean), end), "centre"), Label(end, "mean", toward=1, small=True))
    return graph.figure
