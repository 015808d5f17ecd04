"""A cam's follower, and the motion that it is to have."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, LENGTH, SPEED
from polygon.topics.cam import relations as r
from polygon.topics.cam.laws import HARMONIC, LAWS, PARABOLIC, UNIFORM, Law
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

KNIFE_EDGE, ROLLER, FLAT = "knife-edge", "roller", "flat"
RISE, DWELL, RETURN = "rise", "dwell", "return"
_SPELLINGS = {law.name: law for law in LAWS} | {"simple harmonic": HARMONIC, "shm": HARMONIC, "parabolic": PARABOLIC}
_WAYS = {RISE: 1, DWELL: 0, RETURN: -1}
_SUBSCRIPTS = {RISE: "O", DWELL: "D", RETURN: "R"}  # the books' O is for outstroke

KEYS: dict[str, Shape] = {
    "follower": Words("the follower: knife-edge, roller or flat", (KNIFE_EDGE, ROLLER, FLAT)),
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
    """One rise, dwell or return. `start` and `level` are the cam angle and the displacement at which it begins."""

    move: str
    number: int  # among those of its kind
    start: float
    span: float
    level: float
    lift: float = 0.0
    has_own_lift: bool = False
    law: Law = UNIFORM

    @property
    def way(self) -> int:
        """1 for a rise, −1 for a return and 0 for a dwell."""
        return _WAYS[self.move]

    @property
    def name(self) -> str:
        return self.move + self._suffix

    @property
    def words(self) -> str:
        if self.number == 1:
            return f"the {self.move}"
        return f"{self.move} {self.number}"

    def own(self, quantity: Quantity, joined_by: str = "in") -> Quantity:
        """The one that belongs to this phase, such as rise.velocity."""
        words = f"{quantity.words} {joined_by} {self.words}"
        return quantity.of(self.name, below=_SUBSCRIPTS[self.move] + self._suffix, words=words)

    @property
    def span_quantity(self) -> Quantity:
        return self.own(r.SPAN, "of")

    @property
    def lift_quantity(self) -> Quantity:
        if self.has_own_lift:
            return self.own(r.LIFT, "of")
        return r.LIFT

    @property
    def _suffix(self) -> str:
        return str(self.number) if self.number > 1 else ""


@dataclass(frozen=True)
class Cam:
    follower: str
    clockwise: bool
    data: Data  # an offset or a speed of nil is left out
    phases: tuple[Phase, ...]  # through the whole turn

    @property
    def motions(self) -> list[Phase]:
        """The rises and returns."""
        return [phase for phase in self.phases if phase.move != DWELL]

    @property
    def sense_words(self) -> str:
        return "clockwise" if self.clockwise else "anticlockwise"

    @property
    def has_corners(self) -> bool:
        return any(phase.law is UNIFORM for phase in self.motions)


def read_cam(case: Table) -> Cam:
    follower = case.words("follower")
    data = {r.BASE: case.positive("base_radius")}
    if follower == ROLLER:
        data[r.ROLLER_DIAMETER] = case.positive("roller_diameter")
    else:
        case.refuse("roller_diameter", because=f"for a {follower} follower")
    phases = _read_phases(case)

    clockwise = True
    if speed := case.amount("speed", 0.0):
        data[r.SPEED] = abs(speed)
        clockwise = speed < 0 or not case.units.parse(case.raw("speed"), SPEED).has_sense
    furthest = 0.95 * (data[r.BASE] + data.get(r.ROLLER_DIAMETER, 0.0) / 2)
    if offset := case.bounded("offset", -furthest, furthest, 0.0):
        data[r.OFFSET] = offset
    return Cam(follower, clockwise, data, phases)


def _read_phases(case: Table) -> tuple[Phase, ...]:
    phases = []
    counts: Counter[str] = Counter()
    start, level = 0.0, 0.0
    for table in case.tables("motions"):
        move = table.one_of(RISE, DWELL, RETURN) or RISE
        counts[move] += 1
        span = table.bounded(move, 1, 360)
        if move == DWELL:
            phase = Phase(move, counts[move], start, span, level)
        else:
            has_own_lift = "lift" in table
            lift = (table if has_own_lift else case).positive("lift")
            law = _SPELLINGS[table.words("law")]
            phase = Phase(move, counts[move], start, span, level, lift=lift, has_own_lift=has_own_lift, law=law)
        phases.append(phase)
        start += span
        level += phase.way * phase.lift
        if level < -1e-9:
            raise table.error("the follower would fall below the base circle; begin with a rise, and check the lifts")
        if level <= 1e-9:
            level = 0.0
    if start > 360 + 1e-9 or level or not counts[RISE]:
        raise case.error(
            "the follower must rise and come back to its start within 360°; check the angles and the lifts", "motions"
        )
    if start < 360 - 1e-6:
        phases.append(Phase(DWELL, counts[DWELL] + 1, start, 360 - start, level))
    return tuple(phases)
