"""The keys of a linkage's case file."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.schema import Amount, Flag, Listed, Named, Record, Shape, Words
from polygon.reading.units import (
    ACCELERATION,
    ANGLE,
    ANGULAR_ACCELERATION,
    COUPLE,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    RATIO,
    SPEED,
    VELOCITY,
)
from polygon.topics.linkage.chain import SENSES, SIDES

_OF_A_SLIDER = ("slider", ACCELERATION)

MAX_LINKS, MAX_LOADS = 40, 20
# Looking along a link from its first-named point; or the way round which its two ends and the third point read.
HANDS = {"left": 1, "right": -1, "anticlockwise": 1, "ccw": 1, "clockwise": -1, "cw": -1}
_XY = Listed(Amount(LENGTH, "a coordinate"), "a point, as [x, y]", 2)

KEYS: dict[str, Shape] = {
    "frame": Named(_XY, "the fixed points, as A = [0, 0]", MAX_LINKS),
    "links": Named(
        Record(
            {
                "length": Amount(LENGTH, "the length between its two points"),
                "angle": Amount(ANGLE, "its direction from the first point, where that fixes the position"),
                "mass": Amount(MASS, "its mass"),
                "centre": Amount(LENGTH, "its centre of mass, from the first point"),
                "offset": Amount(LENGTH, "its centre of mass, to the left of the link"),
                "gyration": Amount(LENGTH, "its radius of gyration about that centre"),
                "inertia": Amount(INERTIA, "its moment of inertia about that centre"),
            },
            short="length",
        ),
        "the links, each named by its two points",
        MAX_LINKS,
    ),
    "points": Named(
        Record(
            {
                "on": Words("the link that carries it"),
                "at": Amount(LENGTH, "its distance along the link from the first-named point"),
                "offset": Amount(LENGTH, "its distance to the left of the link"),
                "angle": Amount(ANGLE, "the angle from the link to the line `at`, in place of offset"),
                "distances": Named(Amount(LENGTH, "a distance"), "its distances from the link's two ends, by name", 2),
                "side": Words("the side of the link on which those distances meet", tuple(HANDS)),
            }
        ),
        "further points carried by links",
        MAX_LINKS,
    ),
    "sliders": Named(
        Record(
            {
                "through": replace(_XY, help="a fixed point on the guide, by name or as [x, y]"),
                "angle": Amount(ANGLE, "the direction of the guide"),
                "on": Words("the link, or the slotted slider, along which it slides"),
                "offset": Amount(LENGTH, "how far the slot is to the left of that link"),
                "slot": Amount(ANGLE, "the direction of a slot in this slider, which makes it a yoke"),
                "mass": Amount(MASS, "its mass"),
                "friction": Amount(RATIO, "the coefficient of friction at the guide"),
            }
        ),
        "the sliders, each named by its pin",
        MAX_LINKS,
    ),
    "driver": Record(
        {
            "link": Words("the crank"),
            "angle": Amount(ANGLE, "the direction of the crank"),
            "from": Words('the dead centre that the angle is measured from, such as "inner dead centre"'),
            "speed": Amount(SPEED, "the speed of the crank"),
            "sense": Words("the way that it moves, where its speed does not matter", tuple(SENSES)),
            "acceleration": Amount(ANGULAR_ACCELERATION, "the driver's acceleration", beside=_OF_A_SLIDER),
            "retardation": Amount(
                ANGULAR_ACCELERATION, "the rate at which it slows, in place of acceleration", beside=_OF_A_SLIDER
            ),
            "torque": Amount(COUPLE, 'the couple on the crank, when a load is "?"'),
            "slider": Words("the slider that drives, in place of a crank"),
            "position": Amount(LENGTH, "its distance along the guide from the point `through`"),
            "velocity": Amount(VELOCITY, "its velocity along the guide"),
        },
        "the input",
    ),
    "assembly": Named(Words("which of the joint's two positions", tuple(SIDES)), "how it is put together", MAX_LINKS),
    "pins": Named(
        Record(
            {
                "diameter": Amount(LENGTH, "its diameter"),
                "radius": Amount(LENGTH, "its radius, in place of diameter"),
                "friction": Amount(RATIO, "its coefficient of friction"),
            },
            short="diameter",
        ),
        "the sizes of pins, by point",
        2 * MAX_LINKS,
    ),
    "loads": Listed(
        Record(
            {
                "at": Words("the point at which the force acts"),
                "force": Amount(FORCE, 'the size of the force, or "?"'),
                "angle": Amount(ANGLE, "the direction of the force"),
                "from": Words("the link from which that angle is measured, if not from +x"),
                "on": Words("the link that it acts on"),
                "couple": Amount(COUPLE, 'the couple, or "?"'),
            }
        ),
        "forces and couples on the links",
        MAX_LOADS,
    ),
    "gravity": Flag("true to count the weights of links and sliders"),
    "efficiency": Amount(RATIO, "the share of the power that the mechanism passes on"),
    "superposition": Flag("false to take several loads together, in one construction"),
    "show": Listed(Words("a construction", ("klein", "centres", "two-mass", "equations")), "further constructions", 8),
}
