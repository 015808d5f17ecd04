"""An engine at one position of its crank."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.basics.plane import heading
from polygon.reading.schema import Amount, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, COUPLE, FORCE, INERTIA, LENGTH, MASS, POWER, PRESSURE, SPEED
from polygon.topics.cranks import CRANK_KEYS, read_crank, read_rod
from polygon.topics.linkage.chain import FRAME, Body, Chain, Driver, Slider, find_dyads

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
    """Forces on the piston are positive towards the shaft, and torques in the sense of rotation."""

    crank: float
    rod: float
    angle: float
    speed: float
    vertical: bool
    exact: bool
    gravity: float
    mass: float
    gas_force: float
    friction: float
    rod_mass: float = 0.0
    rod_centre: float = 0.0
    rod_gyration: float = 0.0
    flywheel: float | None = None
    load: float = 0.0

    @property
    def small_end_mass(self) -> float:
        return self.rod_mass * self.rod_centre / self.rod

    @property
    def steady_force(self) -> float:
        """All on the piston that does not grow with the speed."""
        sine = heading(self.angle).imag
        weight = (self.mass + self.small_end_mass) * self.gravity * self.vertical
        return self.gas_force + weight - self.friction * ((sine > 0) - (sine < 0))

    @property
    def chain(self) -> Chain:
        """The crank turns clockwise, with the piston to its left or above it."""
        outward = 90.0 if self.vertical else 180.0
        frame, block = Body(FRAME, {"O": 0j}), Body("slider P", {"P": 0j})
        crank = Body("OC", {"O": 0j, "C": complex(self.crank)}, True)
        rod = Body("CP", {"C": 0j, "P": complex(self.rod)}, True, self.rod_mass, self.rod_centre, self.rod_gyration)
        slider, driver = (
            Slider("P", "P", block, frame, 0j, heading(outward)),
            Driver(crank, outward - self.angle, -self.speed, datum=outward),
        )
        dyads = find_dyads(frame, (crank, rod), (slider,), crank)
        return Chain(frame, (crank, rod), (slider,), driver, dyads, {"P": "upper" if self.vertical else "left"})


def read_engine(case: Table) -> Engine:
    crank = read_crank(case)
    rod, heavy, wheel = read_rod(case, crank), case.table("heavy_rod"), case.table("flywheel")
    if case.one_of("angle", "travel") == "travel":
        reach = crank + rod - case.bounded("travel", 0, 2 * crank * (1 + 1e-12))
        angle = math.degrees(math.acos(max(min((crank**2 + reach**2 - rod**2) / (2 * crank * reach), 1), -1)))
    else:
        angle = case.bounded("angle", 0, 720)
    gas = case.amount("force", 0.0)
    if case.one_of("force", "pressure") == "pressure" or "back_pressure" in case:
        case.refuse("force", because="with pressures")
        bore = case.positive("bore")
        inner = case.bounded("piston_rod", 0, bore, 0.0)
        gas = (
            math.pi / 4 * (case.amount("pressure") * bore**2 - case.amount("back_pressure", 0.0) * (bore**2 - inner**2))
        )
    masses = case.positive("mass", 0.0, or_zero=True), heavy.positive("mass") if len(heavy) else 0.0
    speed = case.positive("speed") if "speed" in case or any(masses) or "power" in wheel else 0.0
    if not (gas or any(masses)):
        raise case.error("nothing loads the engine; give pressure and bore, or force, or mass")
    inertia = None
    if len(wheel):
        inertia = wheel.either(inertia=1, mass=wheel.positive("gyration") ** 2 if "mass" in wheel else 1)
    return Engine(
        crank,
        rod,
        angle,
        speed,
        case.words("orientation", "horizontal") == "vertical",
        case.words("acceleration", "series") == "exact" and speed > 0,
        case.units.gravity,
        masses[0],
        gas,
        case.positive("friction", 0.0, or_zero=True),
        masses[1],
        heavy.bounded("centre", 0.01 * rod, 0.99 * rod) if masses[1] else 0.0,
        heavy.positive("gyration") if masses[1] else 0.0,
        inertia,
        wheel.either(torque=1, power=1 / (speed or 1)) if "torque" in wheel or "power" in wheel else 0.0,
    )
