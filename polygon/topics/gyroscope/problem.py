"""What spins, and how its axis is turned. The axes are x forward, y to the left and z up."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Record, Shape, Words
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, INERTIA, LENGTH, MASS, RATIO, SPEED, TIME, VELOCITY

Triple = tuple[float, float, float]

# Each side, as the axis on which it lies and the sign. Anticlockwise, seen from a side, points towards it.
_SIDES = {
    **dict.fromkeys(("front", "bow", "nose"), (0, 1)),
    **dict.fromkeys(("rear", "stern", "tail", "aft"), (0, -1)),
    **dict.fromkeys(("left", "port"), (1, 1)),
    **dict.fromkeys(("right", "starboard"), (1, -1)),
    **{"above": (2, 1), "below": (2, -1)},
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


@dataclass(frozen=True)
class Precession:
    name: str
    axis: int
    rate: float


@dataclass(frozen=True)
class Gyroscope:
    type: str
    momentum: Triple
    motions: tuple[Precession, ...]
    weight: float = 0.0
    bearings: float = 0.0
    arm: float = 0.0
    pitching_acceleration: float = 0.0
    speed: float = 0.0  # on the road
    centrifugal: float = 0.0
    height: float = 0.0
    track: float = 0.0
    wheelbase: float = 0.0
    centre: float = 0.0


def _inertia(rotor: Table) -> float:
    if rotor.one_of("inertia", "gyration", "diameter") == "inertia":
        return rotor.positive("inertia")
    return rotor.positive("mass") * rotor.either(gyration=1, diameter=8**-0.5) ** 2


def _spin(rotor: Table) -> list[float]:
    with rotor.at("speed"):
        speed = rotor.units.parse(rotor.raw("speed"), SPEED)
    if not (speed.has_sense and speed.value):
        raise rotor.error('give a speed with its sense, as "2400 rpm cw", and the side it is seen from', "speed")
    axis, sign = _SIDES[rotor.words("seen_from")]
    return [_inertia(rotor) * speed.value * sign * (k == axis) for k in range(3)]


def read_gyroscope(case: Table) -> Gyroscope:
    kind, gravity = case.words("type"), case.units.gravity
    rotor, turn, pitching, rolling = (case.table(key) for key in ("rotor", "turn", "pitching", "rolling"))
    road = kind in ("car", "motorcycle")
    unused = ["pitching", "rolling"] if road else ["mass", "height", "wheels"]
    unused += ["bearings", "arm"] * (kind != "disc") + ["track", "wheelbase", "centre"] * (kind != "car")
    case.refuse(*unused, because=f"for type {kind}")
    motions, acceleration = [], 0.0
    if len(turn) or road:
        turn.one_of("rate", "radius")
        rate = (
            turn.positive("rate") if "rate" in turn and not road else turn.positive("speed") / turn.positive("radius")
        )
        motions.append(
            Precession(
                "turn",
                2,
                rate * _SIDES[turn.words("towards", "left" if road and "seen_from" not in rotor else None)][1],
            )
        )
    if len(pitching):
        frequency = 0.0 if "rate" in pitching else math.tau / pitching.positive("period")
        rate = pitching.either(rate=1, amplitude=math.radians(frequency), swing=math.radians(frequency) / 2)
        motions.append(Precession("pitching", 1, rate if pitching.words("bow") == "falling" else -rate))
        acceleration = rate * frequency
    if len(rolling):
        motions.append(Precession("rolling", 0, rolling.amount("rate")))
    if road:
        return _read_vehicle(case, kind, motions[0])
    momentum, weight = _spin(rotor), rotor.positive("mass") * gravity if "arm" in case or "bearings" in case else 0.0
    if case.one_of("arm", "bearings") and not momentum[0]:
        raise rotor.error("a disc's shaft lies fore and aft; look from the front or the rear", "seen_from")
    if bool(motions) == ("arm" in case):
        raise case.error(
            "give how the axis is turned ([turn], [pitching] or [rolling]); or, for a disc that precesses by itself, arm alone"
        )
    return Gyroscope(
        kind,
        (momentum[0], momentum[1], momentum[2]),
        tuple(motions),
        weight,
        case.positive("bearings", 0.0),
        case.positive("arm", 0.0),
        acceleration,
    )


def _read_vehicle(case: Table, kind: str, turn: Precession) -> Gyroscope:
    rotor, wheels, mass, speed = (
        case.table("rotor"),
        case.table("wheels"),
        case.positive("mass"),
        case.table("turn").positive("speed"),
    )
    rolling = speed / wheels.positive("radius")
    momentum = (
        _spin(rotor)
        if rotor.one_of("speed", "ratio") == "speed"
        else [0.0, _inertia(rotor) * rotor.amount("ratio") * rolling if len(rotor) else 0.0, 0.0]
    )
    momentum[1] += (4 if kind == "car" else 2) * wheels.positive("inertia") * rolling
    wheelbase = (
        case.positive("wheelbase")
        if "wheelbase" in case or "centre" in case or (momentum[0] and kind == "car")
        else 0.0
    )
    return Gyroscope(
        kind,
        (momentum[0], momentum[1], momentum[2]),
        (turn,),
        mass * case.units.gravity,
        speed=speed,
        centrifugal=mass * speed * abs(turn.rate),
        height=case.positive("height"),
        track=case.positive("track") if kind == "car" else 0.0,
        wheelbase=wheelbase,
        centre=case.bounded("centre", 0.01 * wheelbase, 0.99 * wheelbase, wheelbase / 2),
    )
