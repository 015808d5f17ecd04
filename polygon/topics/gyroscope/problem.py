"""What spins, and how its axis is turned. The axes are x forward, y to the left and z up."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from polygon.basics.errors import DoubledError
from polygon.reading.quantities import Found, Sensed, Stated
from polygon.reading.schema import Amount, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, INERTIA, LENGTH, MASS, RATIO, SPEED, TIME, VELOCITY
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.doubts import doubts_about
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
    **{"right bearing": (X, 1), "left bearing": (X, -1), "free end": (X, 1), "pivot": (X, -1)},
}
_CLOCKWISE = {"cw": True, "clockwise": True, "ccw": False, "anticlockwise": False}
_SPINNING: dict[str, Shape] = {
    "inertia": Amount(INERTIA, "its moment of inertia"),
    "mass": Amount(MASS, "its mass"),
    "gyration": Amount(LENGTH, "its radius of gyration"),
    "diameter": Amount(LENGTH, "its diameter, if it is a uniform disc"),
    "speed": Amount(SPEED, "its speed, with cw or ccw"),
    "sense": Words("its sense, cw or ccw, where no speed carries it", tuple(_CLOCKWISE)),
    "seen_from": Words("the side from which that sense is seen", tuple(_SIDES)),
    "ratio": Amount(RATIO, "a road engine's speed over the wheels'; negative if it turns the other way"),
    "count": Amount(RATIO, "the number of such rotors", whole="nearest"),
}
KEYS: dict[str, Shape] = {
    "type": Words("what carries the rotor", ("disc", "aeroplane", "ship", "car", "motorcycle")),
    "rotor": Record(_SPINNING, "the disc, rotor or engine"),
    "turn": Record(
        {
            "towards": Words("the way it turns", ("left", "right", "port", "starboard")),
            "speed": Amount(VELOCITY, "the forward speed"),
            "radius": Amount(LENGTH, "the radius of the turn"),
            "rate": Amount(SPEED, "the rate of turning, in place of those; cw or ccw is seen from above"),
            "banking": Amount(ANGLE, "the slope of a car's road, up to the outside of the bend"),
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
    "bearings": Amount(LENGTH, "the distance between the bearings of a rotor that is midway between them"),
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
    """The sense of a rotor, as far as the case states it. One that is seen from no side lies fore and aft."""

    seen_from: str = ""
    is_clockwise: bool | None = None

    @property
    def axis(self) -> int:
        return _SIDES[self.seen_from][0] if self.seen_from else X

    @property
    def sign(self) -> int:
        """Of its vector along that axis, by the right-hand rule; 0 if that is not given."""
        if self.is_clockwise is None or not self.seen_from:
            return 0
        side = _SIDES[self.seen_from][1]
        return -side if self.is_clockwise else side


@dataclass(frozen=True)
class Motion:
    """A precession. Calling it with a quantity gives its own: `turn(COUPLE)` is turn.couple."""

    name: str
    axis: int
    sign: int  # of its vector along that axis; 0 if that is not given
    below: str = ""  # the subscript of its symbols, where there are several motions
    is_either_way: bool = False  # a bend whose way is not given: it is drawn to the left, and answered as "outward"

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
        return _own(self, quantity)


@cache  # a search asks for the same few hundreds of times
def _own(motion: Motion, quantity: Quantity) -> Quantity:
    words = quantity.words
    if motion.name in KEYS:  # one that the case states, and not a disc's own
        words += f" in {motion.doing}"
    return quantity.of(motion.name, motion.below, words=words)


@dataclass(frozen=True)
class Gyroscope:
    """`spin` is None for a vehicle with no engine, or with one that is geared to its wheels and parallel to them."""

    type: str
    data: Data
    spin: Spin | None
    motions: tuple[Motion, ...]
    doubts: tuple[str, ...] = ()

    @property
    def is_vehicle(self) -> bool:
        return self.type in _WHEELS

    @property
    def wheels(self) -> int:
        return _WHEELS[self.type]

    @property
    def rotor_axis(self) -> int:
        return self.spin.axis if self.spin else Y

    @property
    def lies_across_page(self) -> bool:
        """A shaft that the case describes by its right-hand and left-hand bearings."""
        return self.spin is not None and self.spin.seen_from.endswith("bearing")

    @property
    def has_spin_sense(self) -> bool:
        return self.spin is None or self.spin.sign != 0

    def has_senses(self, motion: Motion) -> bool:
        """Whether the case says which way the rotor spins, and which way this motion goes."""
        return self.has_spin_sense and motion.sign != 0

    def is_about_own_axis(self, motion: Motion) -> bool:
        return not self.is_vehicle and self.rotor_axis == motion.axis


def read_gyroscope(case: Table) -> Gyroscope:
    kind = case.words("type")
    case.refuse(*_unused_keys(kind), because=f"for type {kind}")
    if kind != "car":
        case.table("turn").refuse("banking", because=f"for type {kind}")

    data: dict[Quantity, float] = {}
    if kind in _WHEELS:
        motions = [_read_bend(case, data)]
        spin = _read_vehicle(case, data)
    else:
        motions = _read_motions(case, data)
        spin = _read_rotor(case, data)
        _read_supports(case, data, spin, is_turned=bool(motions))
    return Gyroscope(kind, data | {GRAVITY: case.units.gravity}, spin, tuple(motions), tuple(doubts_about(case)))


def _unused_keys(kind: str) -> list[str]:
    unused = ["pitching", "rolling", "bearings"] if kind in _WHEELS else ["mass", "height", "wheels"]
    if kind != "disc":
        unused.append("arm")
    if kind != "car":
        unused += ["track", "wheelbase", "centre"]
    return unused


def _is_mere_size(table: Table, key: str) -> bool:
    """Whether it was worked out, or is an unknown with no cw or ccw. Its sign then says nothing."""
    return isinstance(table.raw(key), Found) and not isinstance(table.raw(key), Sensed)


def _stated_speed(table: Table, key: str) -> Stated:
    if _is_mere_size(table, key):
        table.positive(key)
    with table.at(key):
        speed = table.units.parse(table.raw(key), SPEED)
    if not speed.value:
        raise table.error("this must be more than zero; correct it", key)
    return speed


# Each of these adds what it reads to `data`.


def _read_sizes(table: Table, data: dict[Quantity, float], **sizes: Quantity) -> None:
    for key, quantity in sizes.items():
        if not table.does_without(key):
            data[quantity] = table.positive(key)


def _read_motions(case: Table, data: dict[Quantity, float]) -> list[Motion]:
    readers = {"turn": _read_turn, "pitching": _read_pitching, "rolling": _read_rolling}
    # An empty table names a motion of which only the effect is asked.
    has_ask = case.left_out is not None
    named = [name for name in readers if len(case.table(name)) or (has_ask and name in case)]
    motions = []
    for number, name in enumerate(named, 1):
        below = str(number) if len(named) > 1 else ""
        motions.append(readers[name](case.table(name), data, below))
    return motions


def _read_turn(turn: Table, data: dict[Quantity, float], below: str) -> Motion:
    if turn.one_of("rate", "radius") != "rate":
        _read_sizes(turn, data, speed=r.VELOCITY)
        if not turn.does_without("radius"):
            _read_radius(turn, data)
        return Motion("turn", Z, _way_of(turn), below)

    rate = _stated_speed(turn, "rate")
    if rate.has_sense and "towards" not in turn:
        motion = Motion("turn", Z, 1 if rate.value > 0 else -1, below)
    else:
        motion = Motion("turn", Z, _way_of(turn), below)
    data[_as_written(motion)] = abs(turn.amount("rate"))
    return motion


def _read_radius(turn: Table, data: dict[Quantity, float]) -> None:
    """It keeps its own unit, for the other lengths may be in millimetres."""
    radius = turn.positive("radius")
    data[r.RADIUS.but(unit=turn.units.parse(turn.raw("radius"), LENGTH).unit)] = radius


def _way_of(turn: Table) -> int:
    if turn.does_without("towards"):
        return 0
    return _SIDES[turn.words("towards")][1]


def _read_pitching(pitching: Table, data: dict[Quantity, float], below: str) -> Motion:
    sign = 0
    if not pitching.does_without("bow"):
        sign = 1 if pitching.words("bow") == "falling" else -1
    motion = Motion("pitching", Y, sign, below)
    if "rate" not in pitching:
        _read_sizes(pitching, data, period=r.PERIOD)
    if not pitching.does_without("amplitude", "swing", "rate"):
        size = pitching.either(rate=1, amplitude=1, swing=1)
        for key, quantity in (("rate", _as_written(motion)), ("amplitude", r.AMPLITUDE), ("swing", r.WHOLE_SWING)):
            if key in pitching:
                data[quantity] = size
    return motion


def _read_rolling(rolling: Table, data: dict[Quantity, float], below: str) -> Motion:
    if rolling.does_without("rate"):
        return Motion("rolling", X, 0, below)
    if _is_mere_size(rolling, "rate"):
        rate, sign = rolling.positive("rate"), 0
    else:
        rate = rolling.amount("rate")
        sign = -1 if rate < 0 else 1
    motion = Motion("rolling", X, sign, below)
    data[_as_written(motion)] = abs(rate)
    return motion


def _as_written(motion: Motion) -> Quantity:
    """A rate that is given is listed in the case's own unit."""
    return motion(r.RATE).but(unit=None)


def _read_inertia(rotor: Table, data: dict[Quantity, float], is_needed: bool) -> None:
    if "count" in rotor:
        data[r.ROTORS] = rotor.count("count", most=100)
    key = rotor.one_of("inertia", "gyration", "diameter")
    if key == "inertia":
        data[r.INERTIA] = rotor.positive("inertia")
        return
    if is_needed or not rotor.does_without("mass"):
        data[r.MASS] = rotor.positive("mass")
    if is_needed or not rotor.does_without("gyration", "diameter"):
        data[r.DIAMETER if key == "diameter" else r.GYRATION] = rotor.either(gyration=1, diameter=1)


def _read_spin(rotor: Table, data: dict[Quantity, float], is_needed: bool) -> Spin:
    """The speed, if there is one, and the sense."""
    is_clockwise = _CLOCKWISE[rotor.words("sense")] if "sense" in rotor else None
    if "speed" in rotor or not ("ratio" in rotor or rotor.does_without("speed")):
        speed = _stated_speed(rotor, "speed")
        data[r.SPIN.but(unit=speed.unit)] = abs(speed.value)
        if speed.has_sense and "sense" in rotor:
            raise DoubledError([rotor.path("speed"), rotor.path("sense")])
        if speed.has_sense:
            is_clockwise = speed.value < 0
    if is_clockwise is None and (is_needed or not rotor.does_without("sense")):
        raise rotor.error('give a speed with its sense, as "2400 rpm cw", and the side it is seen from', "speed")
    if not is_needed and rotor.does_without("seen_from"):
        return Spin()
    return Spin(rotor.words("seen_from"), is_clockwise)


def _read_rotor(case: Table, data: dict[Quantity, float]) -> Spin:
    rotor = case.table("rotor")
    if "speed" not in rotor:
        rotor.refuse("ratio", because="without road wheels")
    _read_inertia(rotor, data, is_needed=False)
    spin = _read_spin(rotor, data, is_needed=False)
    if "bearings" in case and case.words("type") == "disc" and spin.seen_from in ("left", "right"):
        return Spin(f"{spin.seen_from} bearing", spin.is_clockwise)
    return spin


def _read_supports(case: Table, data: dict[Quantity, float], spin: Spin, is_turned: bool) -> None:
    rotor = case.table("rotor")
    support = case.one_of("arm", "bearings")
    if support and spin.axis != X:
        raise rotor.error("the shaft lies fore and aft; look from the front or the rear", "seen_from")
    if is_turned == (support == "arm"):
        raise case.error(
            "give how the axis is turned ([turn], [pitching] or [rolling]); "
            "or, for a disc that precesses by itself, arm alone"
        )
    if support:
        rotor.refuse("count", because=f"with {support}")
        _read_sizes(rotor, data, mass=r.MASS)
        data[r.ARM if support == "arm" else r.SPAN] = case.positive(support)


def _read_bend(case: Table, data: dict[Quantity, float]) -> Motion:
    turn, rotor = case.table("turn"), case.table("rotor")
    turn.one_of("rate", "radius")
    is_aimed = "speed" in rotor or "sense" in rotor  # the engine has a sense of its own
    # The speed at which a car's wheels lift needs no speed to begin from.
    may_have_no_speed = case.words("type") == "car" and not is_aimed and "banking" not in turn
    if not (may_have_no_speed and turn.does_without("speed")):
        data[r.VELOCITY] = turn.positive("speed")
    _read_radius(turn, data)
    if "banking" in turn:
        data[r.BANKING] = turn.bounded("banking", 0, 60)

    # Only a lengthwise engine tells a left bend from a right one.
    is_lengthwise = is_aimed and "seen_from" in rotor and _SIDES[rotor.words("seen_from")][0] == X
    if not is_lengthwise and turn.does_without("towards"):
        return Motion("turn", Z, 1, is_either_way=True)
    towards = turn.words("towards", None if "seen_from" in rotor else "left")
    return Motion("turn", Z, _SIDES[towards][1])


def _read_engine(rotor: Table, data: dict[Quantity, float]) -> Spin | None:
    if not len(rotor):
        return None
    _read_inertia(rotor, data, is_needed=True)
    if rotor.one_of("speed", "ratio") == "speed":
        return _read_spin(rotor, data, is_needed=True)
    if "sense" in rotor:
        data[r.GEAR_RATIO] = rotor.positive("ratio")
        return _read_spin(rotor, data, is_needed=True)
    data[r.GEAR_RATIO] = rotor.amount("ratio")
    return None


def _read_vehicle(case: Table, data: dict[Quantity, float]) -> Spin | None:
    wheels, is_car = case.table("wheels"), case.words("type") == "car"
    _read_sizes(case, data, mass=r.VEHICLE_MASS)
    data[r.WHEEL_RADIUS] = wheels.positive("radius")
    spin = _read_engine(case.table("rotor"), data)
    data[r.WHEEL_INERTIA] = wheels.positive("inertia")
    if spin and spin.axis != Y:
        case.table("turn").refuse("banking", because="unless the engine is parallel to the axles")

    if "wheelbase" in case or "centre" in case:
        data[r.WHEELBASE] = case.positive("wheelbase")
    elif is_car and spin and spin.axis == X:
        _read_sizes(case, data, wheelbase=r.WHEELBASE)
    _read_sizes(case, data, height=r.HEIGHT)
    if is_car:
        _read_sizes(case, data, track=r.TRACK)
    if "centre" in case:
        data[r.CENTRE] = case.bounded("centre", 0.01 * data[r.WHEELBASE], 0.99 * data[r.WHEELBASE])
    return spin
