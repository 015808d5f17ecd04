"""An engine at one position of its crank."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.units import (
    ANGLE,
    ANGULAR_ACCELERATION,
    COUPLE,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    POWER,
    PRESSURE,
    RATIO,
    SPEED,
)
from polygon.topics.cranks import CRANK_KEYS
from polygon.topics.engine import relations as r
from polygon.working.calculation import Data

KEYS: dict[str, Shape] = CRANK_KEYS | {
    "orientation": Words("the line of stroke", ("horizontal", "vertical")),
    "speed": Amount(SPEED, "the speed of the crank"),
    "angle": Amount(ANGLE, "the crank angle past inner or top dead centre"),
    "travel": Amount(LENGTH, "the piston's travel from there, in its place"),
    "mass": Amount(MASS, "the reciprocating mass"),
    "bore": Amount(LENGTH, "the diameter of the cylinder"),
    "piston_rod": Amount(LENGTH, "the diameter of the piston rod"),
    "pressure": Amount(PRESSURE, "the pressure on the cover side"),
    "back_pressure": Amount(PRESSURE, "the pressure on the crank side"),
    "force": Amount(FORCE, "the net force of the gas, in place of pressures"),
    "cycle": Record(
        {
            "compression_ratio": Amount(RATIO, "the greatest volume over the least"),
            "suction": Amount(PRESSURE, "the absolute pressure of suction"),
            "peak_pressure": Amount(PRESSURE, "the absolute pressure as the stroke begins, if not that of compression"),
            "cut_off": Amount(RATIO, "the share of the stroke for which that pressure lasts"),
            "index": Amount(RATIO, "the index of expansion and compression"),
            "pressures": Listed(Amount(PRESSURE, "a pressure"), "pressures at equal steps of the crank, instead", 721),
            "strokes": Amount(RATIO, "the strokes in a cycle, 2 or 4"),
        },
        "the cycle of the gas, in place of the pressure",
    ),
    "friction": Amount(FORCE, "the friction on the piston"),
    "acceleration": Words("how the piston's acceleration is found", ("series", "exact")),
    "heavy_rod": Record(
        {
            "mass": Amount(MASS, "the rod's mass"),
            "centre": Amount(LENGTH, "its centre of mass, from the crank pin"),
            "small_end": Amount(LENGTH, "that centre from the small end, in its place"),
            "gyration": Amount(LENGTH, "its radius of gyration about that centre"),
            "angular_acceleration": Amount(ANGULAR_ACCELERATION, "its angular acceleration, if it is not in an engine"),
        },
        "the connecting rod, if its mass counts",
    ),
    "flywheel": Record(
        {
            "inertia": Amount(INERTIA, "its moment of inertia"),
            "mass": Amount(MASS, "its mass"),
            "gyration": Amount(LENGTH, "its radius of gyration"),
            "torque": Amount(COUPLE, "the load's torque"),
            "power": Amount(POWER, "the load's power, in its place"),
        },
        "the flywheel and the load",
    ),
}


@dataclass(frozen=True)
class Engine:
    """A case with `ask` may lack any of its data, and what needs them is then not found."""

    data: Data
    is_vertical: bool
    is_exact: bool  # the accelerations are exact, and not by the two-term series
    has_heavy_rod: bool = False
    has_gas: bool = False
    readings: tuple[float, ...] = ()  # pressures at equal steps through the cycle
    cycle: float = 360.0  # the angle through which the loads are known
    needs_angle: bool = False  # it lacks one, which only a sweep can do without

    @property
    def is_running(self) -> bool:
        return r.SPEED in self.data

    @property
    def has_mass(self) -> bool:
        return r.MASS in self.data or self.has_heavy_rod

    @property
    def is_loaded(self) -> bool:
        return self.has_gas or self.has_mass

    @property
    def has_cycle(self) -> bool:
        return bool(self.readings) or r.INDEX in self.data
