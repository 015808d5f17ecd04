"""A cam's follower, and the motion that it is to have."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache

from polygon.reading.schema import Amount, Listed, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, LENGTH, RATIO, SPEED, TIME
from polygon.topics.cam import relations as r
from polygon.topics.cam.laws import HARMONIC, LAWS, PARABOLIC, UNIFORM, Law, unequal_parabolic
from polygon.working.calculation import Data
from polygon.working.quantities import Quantity

KNIFE_EDGE, ROLLER, FLAT = "knife-edge", "roller", "flat"
RISE, DWELL, RETURN = "rise", "dwell", "return"
_SPELLINGS = {law.name: law for law in LAWS} | {"simple harmonic": HARMONIC, "shm": HARMONIC, "parabolic": PARABOLIC}
_SENSES = {"cw": True, "clockwise": True, "ccw": False, "anticlockwise": False}
_TIMED = {"rise_time": RISE, "dwell_time": DWELL, "return_time": RETURN}
_WAYS = {RISE: 1, DWELL: 0, RETURN: -1}
_SUBSCRIPTS = {RISE: "O", DWELL: "D", RETURN: "R"}  # the books' O is for outstroke

KEYS: dict[str, Shape] = {
    "follower": Words("the follower: knife-edge, roller or flat", (KNIFE_EDGE, ROLLER, FLAT)),
    "base_radius": Amount(LENGTH, "the least radius of the cam"),
    "prime_radius": Amount(LENGTH, "the least distance from the shaft to the roller's centre, in its place"),
    "roller_diameter": Amount(LENGTH, "the diameter of the roller"),
    "roller_radius": Amount(LENGTH, "its radius, in its place"),
    "offset": Amount(LENGTH, "how far the follower's line is to the right of the shaft"),
    "lift": Amount(LENGTH, "the lift"),
    "speed": Amount(SPEED, "the cam's speed; clockwise unless it says ccw"),
    "cycle_time": Amount(TIME, "the time of one turn, in its place"),
    "sense": Words("which way the cam turns, cw or ccw, if no speed says so", tuple(_SENSES)),
    "at": Record(
        {
            "angle": Amount(ANGLE, "the angle through which the cam has turned"),
            "time": Amount(TIME, "the time from the start, in its place"),
        },
        "where the follower's motion is wanted",
        short="angle",
    ),
    "motions": Listed(
        Record(
            {
                "rise": Amount(ANGLE, "the angle of a rise"),
                "dwell": Amount(ANGLE, "the angle of a dwell"),
                "return": Amount(ANGLE, "the angle of a return"),
                "rise_time": Amount(TIME, "the time of a rise, in place of its angle"),
                "dwell_time": Amount(TIME, "the time of a dwell, in place of its angle"),
                "return_time": Amount(TIME, "the time of a return, in place of its angle"),
                "law": Words("the law of motion, such as harmonic", tuple(_SPELLINGS)),
                "lift": Amount(LENGTH, "its own lift, if not the whole"),
                "acceleration_ratio": Amount(RATIO, "a uniform acceleration over its retardation, if they differ"),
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
    time: float | None = None  # if it is given in place of the angle
    acceleration_ratio: float | None = None

    @property
    def end(self) -> float:
        return self.start + self.span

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
        own = _own(quantity, self.name, _SUBSCRIPTS[self.move] + self._suffix, f"{joined_by} {self.words}")
        if quantity == r.ACCELERATION and self.law.retardation:  # which may be the greater
            return own.but(words=f"Acceleration in {self.words}")
        return own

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


@cache
def _own(quantity: Quantity, owner: str, below: str, where: str) -> Quantity:
    return quantity.of(owner, below=below, words=f"{quantity.words} {where}")


@dataclass(frozen=True)
class Cam:
    follower: str  # empty if it is left out
    clockwise: bool
    data: Data  # an offset or a speed of nil is left out
    phases: tuple[Phase, ...]  # through the whole turn, unless the return is left out
    has_sense: bool = True  # whether the case says which way the cam turns
    asked_place: int | None = None  # among the phases, of that in which the position P lies

    @property
    def asked_phase(self) -> Phase | None:
        return None if self.asked_place is None else self.phases[self.asked_place]

    @property
    def is_whole(self) -> bool:
        """Whether the follower comes back to its start."""
        return self.motions[-1].move == RETURN

    @property
    def has_roller_size(self) -> bool:
        return r.ROLLER in self.data or r.ROLLER_DIAMETER in self.data

    @property
    def has_pitch_curve(self) -> bool:
        """Whether it is known how far the follower's trace point is from the shaft."""
        if self.follower == ROLLER:
            return r.PRIME in self.data or (r.BASE in self.data and self.has_roller_size)
        return bool(self.follower) and r.BASE in self.data

    @property
    def has_profile(self) -> bool:
        return self.is_whole and self.has_pitch_curve and (self.follower != ROLLER or self.has_roller_size)

    @property
    def fills_the_turn_by_times(self) -> bool:
        """Whether the speed is to be found from the times of the motions alone."""
        return r.SPEED not in self.data and r.CYCLE_TIME not in self.data and self.phases[0].time is not None

    @property
    def motions(self) -> list[Phase]:
        """The rises and returns."""
        return [phase for phase in self.phases if phase.move != DWELL]

    @property
    def sense_words(self) -> str:
        return "clockwise" if self.clockwise else "anticlockwise"

    @property
    def turning_words(self) -> str:
        return f"{'turns' if self.has_sense else 'is taken to turn'} {self.sense_words}"

    @property
    def has_corners(self) -> bool:
        return any(phase.law is UNIFORM for phase in self.motions)


def read_cam(case: Table) -> Cam:
    follower = "" if case.does_without("follower") else case.words("follower")
    data = _read_circles(case, follower)
    if case.one_of("speed", "cycle_time") == "cycle_time":
        data[r.CYCLE_TIME] = case.positive("cycle_time")
    elif stated := case.amount("speed", 0.0):
        data[r.SPEED] = abs(stated)
    speed = _speed_of(case, data)
    phases = _read_phases(case, speed)

    clockwise = _read_sense(case)
    cam = Cam(follower, clockwise is not False, data, phases, has_sense=clockwise is not None)
    if cam.fills_the_turn_by_times and not cam.is_whole:
        raise case.error("this is missing; give it, or the cycle_time, to turn the times into angles", "speed")
    if "at" in case:
        position, phase = _read_position(case.table("at"), phases, speed)
        return replace(cam, data=data | position, asked_place=phases.index(phase))
    return cam


def _read_circles(case: Table, follower: str) -> dict[Quantity, float]:
    data = {}
    if follower and follower != ROLLER:
        case.refuse("roller_diameter", "roller_radius", "prime_radius", because=f"for a {follower} follower")
    if case.one_of("base_radius", "prime_radius") == "prime_radius":
        data[r.PRIME] = case.positive("prime_radius")
    elif not case.does_without("base_radius"):
        data[r.BASE] = case.positive("base_radius")

    roller = 0.0
    if case.one_of("roller_diameter", "roller_radius") == "roller_radius":
        roller = data[r.ROLLER] = case.positive("roller_radius")
    elif follower == ROLLER and not case.does_without("roller_diameter"):
        data[r.ROLLER_DIAMETER] = case.positive("roller_diameter")
        roller = data[r.ROLLER_DIAMETER] / 2
    if r.PRIME in data and data[r.PRIME] <= 1.001 * roller:
        raise case.error("the roller would reach the shaft; make this more than its radius", "prime_radius")

    if r.PRIME in data or r.BASE in data:
        furthest = 0.95 * (data.get(r.PRIME) or data[r.BASE] + roller)
        if offset := case.bounded("offset", -furthest, furthest, 0.0):
            data[r.OFFSET] = offset
    return data


def _read_sense(case: Table) -> bool | None:
    """Whether the cam turns clockwise; None if the case does not say."""
    speed = case.amount("speed", 0.0)
    if speed and case.units.parse(case.raw("speed"), SPEED).has_sense:
        case.refuse("sense", because="when the speed has a sense")
        return speed < 0
    return _SENSES[case.words("sense")] if "sense" in case else None


def _speed_of(case: Table, data: Data) -> float | None:
    """Only so that times can be checked against the turn. The working finds it again, with its lines."""
    if r.SPEED in data:
        return data[r.SPEED]
    times = [table.positive(key) for table in case.tables("motions") for key in _TIMED if key in table]
    if r.CYCLE_TIME in data or (times and len(times) == len(case.tables("motions"))):
        return float(r.ONE_TURN.value(r.SPEED, {r.CYCLE_TIME: data.get(r.CYCLE_TIME, sum(times))}))
    return None


def _angle_in(table: Table, key: str, speed: float | None) -> float:
    """The angle that is turned in a stated time."""
    if speed is None:
        raise table.error("a time needs the speed or the cycle_time; give one of them", key)
    return float(r.TURNED.value(r.SPAN, {r.SPEED: speed, r.DURATION: table.positive(key, or_zero=True)}))


def _read_phases(case: Table, speed: float | None) -> tuple[Phase, ...]:
    phases = []
    counts: Counter[str] = Counter()
    start, level = 0.0, 0.0
    for table in case.tables("motions"):
        key = table.one_of(RISE, DWELL, RETURN, *_TIMED) or RISE
        move = _TIMED.get(key, key)
        counts[move] += 1
        span, time = _read_span(table, key, speed)
        phase = Phase(move, counts[move], start, span, level, time=time)
        if move != DWELL:
            phase = _with_motion(phase, table, case)
        phases.append(phase)
        start += span
        level += phase.way * phase.lift
        if level < -1e-9:
            raise table.error("the follower would fall below the base circle; begin with a rise, and check the lifts")
        if level <= 1e-9:
            level = 0.0

    moves = [phase.move for phase in phases if phase.way]
    lacks_return = moves[-1:] == [RISE] and case.does_without("return")
    if start > 360 + 1e-9 or (level and not lacks_return) or not moves:
        raise case.error(
            "the follower must rise and come back to its start within 360°; check the angles and the lifts", "motions"
        )
    if start < 360 - 1e-6 and not lacks_return:
        phases.append(Phase(DWELL, counts[DWELL] + 1, start, 360 - start, level))
    return tuple(phases)


def _read_span(table: Table, key: str, speed: float | None) -> tuple[float, float | None]:
    """Its angle, and its time if that is what is given."""
    if key not in _TIMED:
        if re.search(r"\d ?m?s(?:ec\w*)?$", str(table.raw(key))):
            raise table.error(f"this is a time; write it as {key}_time", key)
        return table.bounded(key, 1, 360), None
    span = _angle_in(table, key, speed)
    if not 1 <= span <= 360:
        raise table.error(f"the cam turns {span:.4g}° in this time, but 1° to 360° is needed; correct it", key)
    return span, table.positive(key)


def _with_motion(phase: Phase, table: Table, case: Table) -> Phase:
    has_own_lift = "lift" in table
    lift = (table if has_own_lift else case).positive("lift")
    law, ratio = _SPELLINGS[table.words("law")], None
    if law is not PARABOLIC:
        table.refuse("acceleration_ratio", because="unless the law is uniform acceleration")
    elif "acceleration_ratio" in table:
        ratio = table.bounded("acceleration_ratio", 0.1, 10)
        law = unequal_parabolic(ratio)
    return replace(phase, lift=lift, has_own_lift=has_own_lift, law=law, acceleration_ratio=ratio)


def _read_position(at: Table, phases: tuple[Phase, ...], speed: float | None) -> tuple[dict[Quantity, float], Phase]:
    """Where two phases meet, a motion is taken before a dwell, and the earlier motion before the later."""
    key = at.one_of("angle", "time") or "angle"
    stated = at.positive(key, or_zero=True)
    angle = stated if key == "angle" else _angle_in(at, key, speed)
    holding = [phase for phase in phases if phase.start - 1e-9 <= angle <= phase.end + 1e-9]
    if not holding:
        raise at.error(f"this is at {angle:.4g}°, but the motions end at {phases[-1].end:.4g}°; correct it", key)
    phase = next((phase for phase in holding if phase.way), holding[0])
    return {r.AT_ANGLE if key == "angle" else r.AT_TIME: stated}, phase
