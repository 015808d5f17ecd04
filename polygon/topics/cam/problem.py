"""A cam's follower, and the motion that it is to have."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, LENGTH, SPEED

VELOCITY_LAW = "uniform velocity"
HARMONIC = "harmonic"
PARABOLIC = "uniform acceleration"
CYCLOIDAL = "cycloidal"
POLYNOMIAL = "3-4-5"
LAWS = (VELOCITY_LAW, HARMONIC, PARABOLIC, CYCLOIDAL, POLYNOMIAL)
_SPELLINGS = {law: law for law in LAWS} | {"simple harmonic": HARMONIC, "shm": HARMONIC, "parabolic": PARABOLIC}

KEYS: dict[str, Shape] = {
    "follower": Words("the follower: knife-edge, roller or flat", ("knife-edge", "roller", "flat")),
    "base_radius": Amount(LENGTH, "the least radius of the cam"),
    "roller_diameter": Amount(LENGTH, "the diameter of the roller"),
    "offset": Amount(LENGTH, "how far the follower's line is to the right of the shaft"),
    "lift": Amount(LENGTH, "the lift"),
    "speed": Amount(SPEED, "the cam's speed; clockwise unless it says ccw"),
    "motions": Listed(
        Record(
            {
                "rise": Amount(ANGLE, "the angle of a rise"),
                "dwell": Amount(ANGLE, "the angle of a dwell"),
                "return": Amount(ANGLE, "the angle of a return"),
                "law": Words("the law of motion, such as harmonic", tuple(_SPELLINGS)),
                "lift": Amount(LENGTH, "its own lift, if not the whole"),
            }
        ),
        "the rises, dwells and returns in order; the rest of the turn is a dwell",
        12,
    ),
}


@dataclass(frozen=True)
class Phase:
    name: str
    law: str
    start: float
    span: float
    level: float
    lift: float  # negative for a return, and zero for a dwell


@dataclass(frozen=True)
class Cam:
    follower: str
    base: float
    roller: float
    offset: float
    speed: float
    sense: int  # +1 for a clockwise cam, round which the follower seems to go anticlockwise
    phases: tuple[Phase, ...]

    @property
    def seat(self) -> float:
        """The height of the follower's trace point above the shaft, at its lowest."""
        return self.base if self.follower == "flat" else math.sqrt((self.base + self.roller) ** 2 - self.offset**2)


def read_cam(case: Table) -> Cam:
    follower, base = case.words("follower"), case.positive("base_radius")
    case.refuse(*["roller_diameter"] * (follower != "roller"), because=f"for a {follower} follower")
    roller = case.positive("roller_diameter") / 2 if follower == "roller" else 0.0
    phases, start, level, moves = [], 0.0, 0.0, list[str]()
    for table in case.tables("motions"):
        move = table.one_of("rise", "dwell", "return") or "rise"
        span, moves = table.bounded(move, 1, 360), [*moves, move]
        lift = 0.0 if move == "dwell" else table.positive("lift") if "lift" in table else case.positive("lift")
        name = move + str(moves.count(move)) * (moves.count(move) > 1)
        phases.append(
            Phase(
                name,
                _SPELLINGS[table.words("law")] if lift else VELOCITY_LAW,
                start,
                span,
                level,
                -lift if move == "return" else lift,
            )
        )
        start, level = start + span, level + phases[-1].lift
        if level < -1e-9:
            raise table.error("the follower would fall below the base circle; begin with a rise, and check the lifts")
    if start > 360 + 1e-9 or abs(level) > 1e-9 or "rise" not in moves:
        raise case.error(
            "the follower must rise and come back to its start within 360°; check the angles and the lifts", "motions"
        )
    phases += [Phase("rest", VELOCITY_LAW, start, 360 - start, 0.0, 0.0)] * (start < 360 - 1e-6)
    with case.at("speed"):
        speed = case.units.parse(case.raw("speed") if "speed" in case else 0, SPEED)
    offset = case.bounded("offset", -0.95 * (base + roller), 0.95 * (base + roller), 0.0)
    return Cam(
        follower,
        base,
        roller,
        offset,
        abs(speed.value),
        -1 if speed.has_sense and speed.value > 0 else 1,
        tuple(phases),
    )
