"""A belt drive, and whichever of its power, tension or width is known."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from polygon.errors import CaseError
from polygon.reading.schema import Amount, Listed, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, DENSITY, FORCE, LENGTH, LINE_DENSITY, POWER, PRESSURE, RATIO, SPEED

KEYS: dict[str, Shape] = {
    "type": Words("open or crossed", ("open", "crossed")),
    "diameters": Listed(Amount(LENGTH, "a diameter"), "the pulleys' diameters, the one of known speed first", 3),
    "centres": Amount(LENGTH, "the distance between the shafts"),
    "lap": Amount(ANGLE, "the least angle of lap, in place of the second pulley and the centres"),
    "speed": Amount(SPEED, "the speed of the first pulley"),
    "friction": Amount(RATIO, "the coefficient of friction"),
    "groove_angle": Amount(ANGLE, "the whole angle of a V groove"),
    "power": Amount(POWER, "the power"),
    "tension": Amount(FORCE, "the greatest tension, in its place"),
    "initial_tension": Amount(FORCE, "the tension at rest, in its place"),
    "stress": Amount(PRESSURE, "the stress allowed"),
    "thickness": Amount(LENGTH, "the belt's thickness"),
    "width": Amount(LENGTH, "its width; found from the power if left out"),
    "density": Amount(DENSITY, "its density"),
    "mass_per_length": Amount(LINE_DENSITY, "its mass for each length, in its place"),
}


@dataclass(frozen=True)
class Belt:
    crossed: bool
    radii: tuple[float, ...]
    centres: float
    lap: float
    velocity: float
    grip: float  # the coefficient of friction, increased by any groove
    known: str  # power, tension or initial_tension; none for the layout alone
    value: float
    line_mass: float
    # When the width is sought: the tension allowed, and the mass for each length, of a unit width.
    strength: float = 0.0
    section_mass: float = 0.0

    def follows(self, lap: Any, exp: Callable[[Any], Any]) -> dict[str, Any]:
        """The arithmetic of the tensions, T₁ / T₂ = e^{μθ}, however the lap was found."""
        if not self.known:
            return {}
        v, ratio = self.velocity, exp(lap * math.radians(self.grip))
        values, centrifugal = {"ratio": ratio, "velocity": v}, self.line_mass * v**2
        if self.known == "power":
            tight = self.value / v / (1 - 1 / ratio)
        else:
            tight = (self.value - centrifugal) * (2 / (1 + 1 / ratio) if self.known == "initial_tension" else 1)
        if float(tight) <= 0 or (self.strength and self.strength <= self.section_mass * v**2):
            raise CaseError("the centrifugal tension takes all that the belt can bear; run it more slowly", "speed")
        if self.strength:
            values["width"] = tight / (self.strength - self.section_mass * v**2)
            centrifugal = values["width"] * (self.section_mass * v**2)
        slack = tight / ratio
        values |= {
            "tight": tight,
            "slack": slack,
            "power": (tight - slack) * v,
            "initial_tension": (tight + slack) / 2 + centrifugal,
        }
        if float(centrifugal):
            values |= {"centrifugal": centrifugal, "greatest": tight + centrifugal}
            values["best_velocity"] = (values["greatest"] / (3 * centrifugal)) ** 0.5 * v
        return values


def read_belt(case: Table) -> Belt:
    radii, crossed = (
        tuple(diameter / 2 for diameter in case.amounts("diameters")),
        case.words("type", "open") == "crossed",
    )
    laid_out = case.one_of("centres", "lap") != "lap"
    if not radii or min(radii) <= 0 or len(radii) > 2 or (laid_out and len(radii) != 2):
        raise case.error("give two diameters above zero with the centres, or one with the lap", "diameters")
    if laid_out and case.positive("centres") <= sum(radii):
        raise case.error("the pulleys would touch; set the shafts further apart", "centres")
    known = case.one_of("power", "tension", "initial_tension", *["stress"] * ("width" in case)) or ""
    if not known and (not laid_out or "stress" in case):
        raise case.error("give the power, the tension, the initial tension, or the stress with the width")
    sized = "stress" in case or case.one_of("density", "mass_per_length") == "density"
    thickness, seeks_width = case.positive("thickness") if sized else 0.0, known == "power" and "stress" in case
    section = thickness * case.positive("width") if sized and not seeks_width else 0.0
    case.refuse(*["mass_per_length"] * seeks_width, because="when the width is sought; give the density")
    grip = (
        case.bounded("friction", 0.01, 1) / math.sin(math.radians(case.bounded("groove_angle", 20, 180, 180.0) / 2))
        if known
        else 0.0
    )
    return Belt(
        crossed,
        radii,
        case.positive("centres", 0.0),
        case.bounded("lap", 10, 350, 180.0),
        case.positive("speed") * radii[0] if known else 0.0,
        grip,
        known.replace("stress", "tension"),
        case.positive(known) * (section if known == "stress" else 1) if known else 0.0,
        case.positive("mass_per_length", 0.0) or case.positive("density", 0.0) * section,
        case.positive("stress") * thickness if seeks_width else 0.0,
        case.positive("density", 0.0) * thickness,
    )
