"""What spins, and how its axis is turned. The axes are x forward, y to the left and z up."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading.schema import Amount, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, INERTIA, LENGTH, MASS, RATIO, SPEED, TIME, VELOCITY
from polygon.topics.gyroscope import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity

X, Y, Z = 0, 1, 2

# Each side, as the axis on which it lies and the sign. Anticlockwise, seen from a side, points towards it.
_SIDES = {
    **dict.fromkeys(("front", "bow", "nose"), (X, 1)),
    **dict.fromkeys(("rear", "stern", "tail", "aft"), (X, -1)),
    **dict.fromkeys(("left", "port"), (Y, 1)),
    **dict.fromkeys(("right", "starboard"), (Y, -1)),
    **{"above": (Z, 1), "below": (Z, -1)},
}
_SPINNING: dict[str, Shape] = {
    "inertia": Amount(INERTIA, "its moment of inertia"),
    "mass": Amount(MASS, "its mass"),
    "gyration": Amount(LENGTH, "its radius of gyration"),
    "diameter": Amount(LENGTH, "its diameter, if it is a uniform disc"),
    "speed": Amount(SPEED, "its speed, with cw or ccw"),
    "seen_from": Words("the side from which that sense is seen", tuple(_SIDES)),
    "ratio": Amount(RATIO, "a road engine's speed over the wheels'; negative if it turns the other way"),
}
KEYS: dict[str, Shape] = {
    "type": Words("what carries the rotor", ("disc", "aeroplane", "ship", "car", "motorcycle")),
    "rotor": Record(_SPINNING, "the disc, rotor or engine"),
    "turn": Record(
        {
            "towards": Words("the way it turns", ("left", "right", "port", "starboard")),
            "speed": Amount(VELOCITY, "the forward speed"),
            "radius": Amount(LENGTH, "the radius of the turn"),
            "rate": Amount(SPEED, "the rate of turning, in place of those"),
        },
        "a turn about the vertical",
    ),
    "pitching": Record(
        {
            "bow": Words("the way the bow or nose is moving", ("rising", "falling")),
            "amplitude": Amount(ANGLE, "the angle either side of level"),
            "swing": Amount(ANGLE, "the whole angle, in its place"),
            "period": Amount(TIME, "the period"),
            "rate": Amount(SPEED, "the rate of pitching, in place of those"),
        },
        "pitching",
    ),
    "rolling": Record({"rate": Amount(SPEED, "the rate of rolling, positive to starboard")}, "rolling"),
    "bearings": Amount(LENGTH, "the distance between the bearings of a disc that is midway between them"),
    "arm": Amount(LENGTH, "how far a disc stands forward of its one pivot"),
    "mass": Amount(MASS, "the mass of a road vehicle"),
    "height": Amount(LENGTH, "the height of its centre of mass"),
    "track": Amount(LENGTH, "a car's track"),
    "wheelbase": Amount(LENGTH, "its wheelbase"),
    "centre": Amount(LENGTH, "its centre of mass, behind the front axle"),
    "wheels": Record(
        {"inertia": Amount(INERTIA, "the moment of inertia of each"), "radius": Amount(LENGTH, "their radius")},
        "the road wheels",
    ),
}


_WHEELS = {"car": 4, "motorcycle": 2}
_DOING = {"turn": "turning"}


@dataclass(frozen=True)
class Spin:
    """The sense of a rotor as the case states it."""

    seen_from: str
    is_clockwise: bool

    @property
    def axis(self) -> int:
        return _SIDES[self.seen_from][0]

    @property
    def sign(self) -> int:
        """Of its vector along that axis, by the right-hand rule."""
        side = _SIDES[self.seen_from][1]
        return -side if self.is_clockwise else side


@dataclass(frozen=True)
class Motion:
    """A precession. Calling it with a quantity gives its own: `turn(COUPLE)` is turn.couple."""

    name: str
    axis: int
    sign: int  # of its vector along that axis
    below: str = ""  # the subscript of its symbols, where there are several motions

    @property
    def doing(self) -> str:
        return _DOING.get(self.name, self.name)

    @property
    def vector(self) -> list[float]:
        """Of unit length."""
        parts = [0.0, 0.0, 0.0]
        parts[self.axis] = self.sign
        return parts

    def __call__(self, quantity: Quantity) -> Quantity:
        words = quantity.words
        if self.name in KEYS:  # one that the case states, and not a disc's own
            words += f" in {self.doing}"
        return quantity.of(self.name, self.below, words=words)


@dataclass(frozen=True)
class Gyroscope:
    """`spin` is None for a vehicle with no engine, or with one that is geared to its wheels."""

    type: str
    data: Data
    spin: Spin | None
    motions: tuple[Motion, ...]

    @property
    def is_vehicle(self) -> bool:
        return self.type in _WHEELS

    @property
    def wheels(self) -> int:
        return _WHEELS[self.type]

    @property
    def rotor_axis(self) -> int:
        return self.spin.axis if self.spin else Y


def read_gyroscope(case: Table) -> Gyroscope:
    kind = case.words("type")
    rotor, turn, pitching, rolling = (case.table(key) for key in ("rotor", "turn", "pitching", "rolling"))
    is_vehicle = kind in _WHEELS
    case.refuse(*_unused_keys(kind), because=f"for type {kind}")

    data: dict[Quantity, float] = {}
    motions: list[Motion] = []
    has_several = sum(len(table) > 0 for table in (turn, pitching, rolling)) > 1

    def below() -> str:
        return str(len(motions) + 1) if has_several else ""

    if len(turn) or is_vehicle:
        # Only a lengthwise or an upright engine tells a left bend from a right one.
        towards = "left" if is_vehicle and "seen_from" not in rotor else None
        motions.append(_read_turn(turn, data, below(), is_vehicle=is_vehicle, towards=towards))
    if len(pitching):
        motions.append(_read_pitching(pitching, data, below()))
    if len(rolling):
        motions.append(_read_rolling(rolling, data, below()))

    if is_vehicle:
        spin = _read_vehicle(case, data)
    else:
        spin = _read_spin(rotor, data)
        _read_supports(case, data, spin, is_turned=bool(motions))
    return Gyroscope(kind, data | {GRAVITY: case.units.gravity}, spin, tuple(motions))


def _unused_keys(kind: str) -> list[str]:
    unused = ["pitching", "rolling"] if kind in _WHEELS else ["mass", "height", "wheels"]
    if kind != "disc":
        unused += ["bearings", "arm"]
    if kind != "car":
        unused += ["track", "wheelbase", "centre"]
    return unused


# Each of these adds what it reads to `data`.


def _read_turn(turn: Table, data: dict[Quantity, float], below: str, is_vehicle: bool, towards: str | None) -> Motion:
    rate = None
    if turn.one_of("rate", "radius") == "rate" and not is_vehicle:
        rate = turn.positive("rate")
    else:
        data |= {r.VELOCITY: turn.positive("speed"), r.RADIUS: turn.positive("radius")}
    motion = Motion("turn", Z, _SIDES[turn.words("towards", towards)][1], below)
    if rate:
        data[_as_written(motion)] = rate
    return motion


def _read_pitching(pitching: Table, data: dict[Quantity, float], below: str) -> Motion:
    if "rate" not in pitching:
        data[r.PERIOD] = pitching.positive("period")
    size = pitching.either(rate=1, amplitude=1, swing=1)
    motion = Motion("pitching", Y, 1 if pitching.words("bow") == "falling" else -1, below)
    for key, quantity in (("rate", _as_written(motion)), ("amplitude", r.AMPLITUDE), ("swing", r.WHOLE_SWING)):
        if key in pitching:
            data[quantity] = size
    return motion


def _read_rolling(rolling: Table, data: dict[Quantity, float], below: str) -> Motion:
    rate = rolling.amount("rate")
    motion = Motion("rolling", X, -1 if rate < 0 else 1, below)
    data[_as_written(motion)] = abs(rate)
    return motion


def _as_written(motion: Motion) -> Quantity:
    """A rate that is given is listed in the case's own unit."""
    return motion(r.RATE).but(unit=None)


def _read_inertia(rotor: Table, data: dict[Quantity, float]) -> None:
    key = rotor.one_of("inertia", "gyration", "diameter")
    if key == "inertia":
        data[r.INERTIA] = rotor.positive("inertia")
        return
    data[r.MASS] = rotor.positive("mass")
    data[r.DIAMETER if key == "diameter" else r.GYRATION] = rotor.either(gyration=1, diameter=1)


def _read_spin(rotor: Table, data: dict[Quantity, float]) -> Spin:
    with rotor.at("speed"):
        speed = rotor.units.parse(rotor.raw("speed"), SPEED)
    if not (speed.has_sense and speed.value):
        raise rotor.error('give a speed with its sense, as "2400 rpm cw", and the side it is seen from', "speed")
    spin = Spin(rotor.words("seen_from"), is_clockwise=speed.value < 0)
    _read_inertia(rotor, data)
    data[r.SPIN.but(unit=speed.unit)] = abs(speed.value)
    return spin


def _read_supports(case: Table, data: dict[Quantity, float], spin: Spin, is_turned: bool) -> None:
    rotor = case.table("rotor")
    if "arm" in case or "bearings" in case:
        data[r.MASS] = rotor.positive("mass")
    support = case.one_of("arm", "bearings")
    if support and spin.axis != X:
        raise rotor.error("a disc's shaft lies fore and aft; look from the front or the rear", "seen_from")
    if is_turned == (support == "arm"):
        raise case.error(
            "give how the axis is turned ([turn], [pitching] or [rolling]); "
            "or, for a disc that precesses by itself, arm alone"
        )
    if support:
        data[r.ARM if support == "arm" else r.SPAN] = case.positive(support)


def _read_vehicle(case: Table, data: dict[Quantity, float]) -> Spin | None:
    rotor, wheels, is_car = case.table("rotor"), case.table("wheels"), case.words("type") == "car"
    data[r.VEHICLE_MASS] = case.positive("mass")
    data[r.WHEEL_RADIUS] = wheels.positive("radius")
    spin = None
    if rotor.one_of("speed", "ratio") == "speed":
        spin = _read_spin(rotor, data)
    elif len(rotor):
        _read_inertia(rotor, data)
        data[r.GEAR_RATIO] = rotor.amount("ratio")
    data[r.WHEEL_INERTIA] = wheels.positive("inertia")

    is_lengthwise = spin is not None and spin.axis == X
    if "wheelbase" in case or "centre" in case or (is_car and is_lengthwise):
        data[r.WHEELBASE] = case.positive("wheelbase")
    data[r.HEIGHT] = case.positive("height")
    if is_car:
        data[r.TRACK] = case.positive("track")
    if "centre" in case:
        data[r.CENTRE] = case.bounded("centre", 0.01 * data[r.WHEELBASE], 0.99 * data[r.WHEELBASE])
    return spin
