"""An engine at one position of its crank."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, INERTIA, LENGTH, MASS, POWER, PRESSURE, SPEED
from polygon.topics.cranks import CRANK_KEYS, crank_radius, rod_length, stated_crank, stated_rod
from polygon.topics.engine import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity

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
    "friction": Amount(FORCE, "the friction on the piston"),
    "acceleration": Words("how the piston's acceleration is found", ("series", "exact")),
    "heavy_rod": Record(
        {
            "mass": Amount(MASS, "the rod's mass"),
            "centre": Amount(LENGTH, "its centre of mass, from the crank pin"),
            "gyration": Amount(LENGTH, "its radius of gyration about that centre"),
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
    data: Data
    is_vertical: bool
    is_exact: bool  # the accelerations are exact, and not by the two-term series

    @property
    def is_running(self) -> bool:
        return r.SPEED in self.data

    @property
    def has_heavy_rod(self) -> bool:
        return r.ROD_MASS in self.data


def read_engine(case: Table) -> Engine:
    data = stated_crank(case)
    crank = crank_radius(data)
    data |= stated_rod(case, crank)
    heavy_rod, flywheel = case.table("heavy_rod"), case.table("flywheel")
    if case.one_of("angle", "travel") == "travel":
        data[r.TRAVEL] = case.bounded("travel", 0, 2 * crank * (1 + 1e-12))
    else:
        data[r.ANGLE] = case.bounded("angle", 0, 720)
    data |= _read_gas(case)
    if mass := case.positive("mass", 0.0, or_zero=True):
        data[r.MASS] = mass
    if len(heavy_rod):
        data[r.ROD_MASS] = heavy_rod.positive("mass")

    has_mass = r.MASS in data or r.ROD_MASS in data
    if "speed" in case or has_mass or "power" in flywheel:
        data[r.SPEED] = case.positive("speed")
    if not (has_mass or _has_gas_force(data)):
        raise case.error("nothing loads the engine; give pressure and bore, or force, or mass")
    if len(flywheel):
        data |= _read_flywheel(flywheel)
    if friction := case.positive("friction", 0.0, or_zero=True):
        data[r.FRICTION] = friction
    if len(heavy_rod):
        rod = rod_length(data)
        data[r.FROM_CRANK_PIN] = heavy_rod.bounded("centre", 0.01 * rod, 0.99 * rod)
        data[r.ROD_GYRATION] = heavy_rod.positive("gyration")
    data[GRAVITY] = case.units.gravity
    return Engine(
        data,
        is_vertical=case.words("orientation", "horizontal") == "vertical",
        is_exact=case.words("acceleration", "series") == "exact",
    )


def _read_gas(case: Table) -> dict[Quantity, float]:
    force = case.amount("force", 0.0)
    if case.one_of("force", "pressure") != "pressure" and "back_pressure" not in case:
        return {r.GAS_FORCE: force} if force else {}
    case.refuse("force", because="with pressures")
    data = {r.BORE: case.positive("bore")}
    if piston_rod := case.bounded("piston_rod", 0, data[r.BORE], 0.0):
        data[r.PISTON_ROD] = piston_rod
    data[r.PRESSURE] = case.amount("pressure")
    if back_pressure := case.amount("back_pressure", 0.0):
        data[r.BACK_PRESSURE] = back_pressure
    return data


def _has_gas_force(data: Data) -> bool:
    if r.PRESSURE not in data:
        return r.GAS_FORCE in data
    if r.PISTON_ROD in data:
        return bool(data[r.PRESSURE] or r.BACK_PRESSURE in data)
    return data[r.PRESSURE] != data.get(r.BACK_PRESSURE, 0.0)


def _read_flywheel(table: Table) -> dict[Quantity, float]:
    if "mass" in table:
        data = {r.WHEEL_GYRATION: table.positive("gyration"), r.WHEEL_MASS: table.either(inertia=1, mass=1)}
    else:
        data = {r.WHEEL_INERTIA: table.either(inertia=1, mass=1)}
    if load := table.one_of("torque", "power"):
        data[r.LOAD_TORQUE if load == "torque" else r.LOAD_POWER] = table.positive(load)
    return data
