"""The quantities of a mechanism's motion, and the relations that go with its diagrams.

A mechanism has any number of points and links, so each quantity comes from a function of its owner.
The relations are between general quantities, for which those of the mechanism are then put.
"""

from __future__ import annotations

from polygon.basics.notation import italic, symbol
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Output, Slider
from polygon.working.functions import acos, asin, atan2, cos, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_RAD_S, _RAD_S2 = units.SPEED.default, units.ANGULAR_ACCELERATION.default


def primed(letters: str) -> str:
    return letters.replace("'", "′")


# Positions


def distance(start: str, end: str) -> Quantity:
    return Quantity(f"{start}{end}.length", italic(primed(start + end)), f"Length {start}{end}", units.LENGTH)


def bearing(start: str, end: str) -> Quantity:
    """The direction of the line from one point to another."""
    line = start + end
    return Quantity(f"{line}.angle", symbol("θ", primed(line)), f"Angle of {line}", units.ANGLE, direction=True)


def length(link: Body) -> Quantity:
    return distance(*link.ends)


def angle(link: Body) -> Quantity:
    return bearing(*link.ends)


def coordinates(point: str) -> tuple[Quantity, Quantity]:
    x, y = (
        Quantity(f"{point}.{axis}", symbol(axis, primed(point)), f"{axis} of {point}", units.LENGTH, coordinate=True)
        for axis in "xy"
    )
    return x, y


def along_link(point: str, link: Body) -> Quantity:
    words = f"Distance of {point} along {link.name}"
    return Quantity(f"{point}.along.{link.name}", symbol("p", primed(point)), words, units.LENGTH)


def across_link(point: str, link: Body) -> Quantity:
    words = f"Distance of {point} to the left of {link.name}"
    return Quantity(f"{point}.across.{link.name}", symbol("q", primed(point)), words, units.LENGTH)


def corner(link: Body, point: str) -> Quantity:
    """The angle at which a point is placed from a link, anticlockwise if it is stated, and otherwise its size."""
    start = link.placings[point].start
    letters = link.other_end(start) + start + point
    return Quantity(f"{letters}.corner", f"∠{italic(primed(letters))}", f"Angle {letters}", units.ANGLE)


def travel(slider: Slider) -> Quantity:
    letter = symbol("s", primed(slider.point))
    return Quantity(
        f"{slider.name}.position", letter, f"Position of {slider.point} on its guide", units.LENGTH, coordinate=True
    )


def guide_angle(slider: Slider) -> Quantity:
    words = f"Direction of the {slider.path} of {slider.point}"
    return Quantity(f"{slider.name}.guide_angle", symbol("ψ", primed(slider.point)), words, units.ANGLE)


def guide_offset(slider: Slider, point: str) -> Quantity:
    """Positive when the guide passes to the left of the point."""
    words = f"Offset of the {slider.path} from {point}"
    return Quantity(f"{slider.name}.offset.{point}", symbol("e", primed(point)), words, units.LENGTH)


def transmission(joint: str) -> Quantity:
    letter = symbol("γ", primed(joint))
    return Quantity(f"{joint}.transmission", letter, f"Transmission angle at {joint}", units.ANGLE, size=90)


def included(pin: str) -> Quantity:
    """Between the crank and a rod that it drives."""
    letter, words = symbol("ε", primed(pin)), f"Angle between the crank and the rod at {pin}"
    return Quantity(f"{pin}.included_angle", letter, words, units.ANGLE, size=90)


# Velocities and accelerations


def velocity(point: str) -> Quantity:
    """Its size. Its direction is `velocity(point).angle`."""
    return Quantity(f"{point}.velocity", symbol("v", primed(point)), f"Velocity of {point}", units.VELOCITY)


def acceleration(point: str) -> Quantity:
    letter = symbol("a", primed(point))
    return Quantity(f"{point}.acceleration", letter, f"Acceleration of {point}", units.ACCELERATION)


def parts(vector: Quantity) -> tuple[Quantity, Quantity]:
    """Of the velocity or the acceleration of a point: to the right, and upwards."""
    x, y = (
        vector.of("", axis, name=f"{vector.name}.{axis}", words=f"{vector.words}, along {axis}", coordinate=True)
        for axis in "xy"
    )
    return x, y


def velocity_ratio(output: Output) -> Quantity:
    name = output.point if isinstance(output, Slider) else output.name
    letter, words = symbol("n", primed(name)), f"Velocity ratio of {name}"
    return Quantity(f"{output.name}.velocity_ratio", letter, words, units.RATIO, size=1, shown=False)


def omega(link: Body) -> Quantity:
    letter, words = symbol("ω", primed(link.name)), f"Angular velocity of {link.name}"
    return Quantity(f"{link.name}.omega", letter, words, units.SPEED, signed=True, unit=_RAD_S)


def alpha(link: Body) -> Quantity:
    letter, words = symbol("α", primed(link.name)), f"Angular acceleration of {link.name}"
    return Quantity(f"{link.name}.alpha", letter, words, units.ANGULAR_ACCELERATION, signed=True, unit=_RAD_S2)


_RELATIVE = {
    "velocity": ("v", "", "Velocity of {} relative to {}", units.VELOCITY),
    "acceleration": ("a", "", "Acceleration of {} relative to {}", units.ACCELERATION),
    "radial": ("a", "r", "Radial acceleration of {} about {}", units.ACCELERATION),
    "tangential": ("a", "t", "Tangential acceleration of {} about {}", units.ACCELERATION),
}


def relative(what: str, link: Body, pivot: str, end: str) -> Quantity:
    """The velocity, acceleration, radial or tangential part of one point of a link relative to another.

    Between the link's own two ends, it is a result and has the link's name.
    """
    letter, above, words, dimension = _RELATIVE[what]
    owner = link.name if {pivot, end} == set(link.ends) else f"{end}/{pivot}"
    words = words.format(end, pivot)
    return Quantity(f"{owner}.{what}", symbol(letter, primed(end + pivot), above), words, dimension)


def sliding_velocity(slider: Slider) -> Quantity:
    letter, words = symbol("v", primed(slider.point), "s"), f"Velocity of sliding at {slider.point}"
    return Quantity(f"{slider.name}.sliding_velocity", letter, words, units.VELOCITY)


def sliding_acceleration(slider: Slider) -> Quantity:
    letter, words = symbol("a", primed(slider.point), "s"), f"Acceleration of sliding at {slider.point}"
    return Quantity(f"{slider.name}.sliding_acceleration", letter, words, units.ACCELERATION)


def coriolis(slider: Slider) -> Quantity:
    letter, words = symbol("a", primed(slider.point), "c"), f"Coriolis acceleration at {slider.point}"
    return Quantity(f"{slider.name}.coriolis", letter, words, units.ACCELERATION)


def velocity_along(slider: Slider) -> Quantity:
    """Positive in the direction of the guide."""
    words = f"Velocity of {slider.point} along its {slider.path}"
    return Quantity(f"{slider.name}.velocity_along", symbol("u", primed(slider.name)), words, units.VELOCITY)


def acceleration_along(slider: Slider) -> Quantity:
    words = f"Acceleration of {slider.point} along its {slider.path}"
    return Quantity(f"{slider.name}.acceleration_along", symbol("f", primed(slider.name)), words, units.ACCELERATION)


def pin_diameter(point: str) -> Quantity:
    return DIAMETER.but(
        name=f"{point}.diameter", symbol=symbol("d", primed(point)), words=f"Diameter of the pin {point}"
    )


def pin_radius(point: str) -> Quantity:
    return Quantity(f"{point}.radius", symbol("r", primed(point)), f"Radius of the pin {point}", units.LENGTH)


def rubbing_velocity(point: str) -> Quantity:
    letter = symbol("v", f"rub,{primed(point)}")
    return Quantity(f"{point}.rubbing_velocity", letter, f"Rubbing velocity at {point}", units.VELOCITY)


def klein_twins(rod: Body, piston: str) -> tuple[Quantity, ...]:
    return velocity(piston), acceleration(piston), omega(rod), alpha(rod)


def by_klein(twin: Quantity) -> Quantity:
    """The piston's or the rod's result, found again by Klein's construction."""
    return twin.but(name=f"klein.{twin.name.rpartition('.')[2]}", words=f"{twin.words} (Klein)", shown=True)


def by_centres(twin: Quantity) -> Quantity:
    return twin.but(name=f"{twin.name}.centres", words=f"{twin.words} (centres)", shown=True)


# The general quantities

LENGTH = Quantity("length", "l", "Length", units.LENGTH)
RADIUS = Quantity("radius", "r", "Radius", units.LENGTH)
OTHER_RADIUS = Quantity("other_radius", "r_2", "Length of the second arm", units.LENGTH)
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH)
OFFSET = Quantity("offset", "e", "Offset", units.LENGTH)
X, Y = coordinates("B")
X_START, Y_START = coordinates("A")
ANGLE = Quantity("angle", "θ", "Angle", units.ANGLE)
BASE = Quantity("base", "ψ", "Direction from which an angle is set off", units.ANGLE)
TURN = Quantity("turn", "φ", "Angle set off", units.ANGLE)
OMEGA = Quantity("omega", "ω", "Angular velocity", units.SPEED)
OTHER_OMEGA = Quantity("other_omega", "ω_2", "Angular velocity of another link", units.SPEED)
ALPHA = Quantity("alpha", "α", "Angular acceleration", units.ANGULAR_ACCELERATION)
VELOCITY = Quantity("velocity", "v", "Velocity", units.VELOCITY)
KNOWN_VELOCITY = Quantity("known_velocity", "v_1", "Velocity of another point", units.VELOCITY)
ACCELERATION = Quantity("acceleration", "a", "Acceleration", units.ACCELERATION)
KNOWN_ACCELERATION = Quantity("known_acceleration", "a_1", "Acceleration of another point", units.ACCELERATION)
RATIO = Quantity("ratio", "n", "Velocity ratio", units.RATIO)
REACH = Quantity("reach", "R", "Distance from the shaft to the piston", units.LENGTH)

# Geometry
DISTANCE = Relation("Pythagoras", LENGTH, sqrt((X - X_START) ** 2 + (Y - Y_START) ** 2))
SEPARATION = Relation("Distance along a line", LENGTH, size(X - X_START))
BEARING = Relation("Direction of a line", ANGLE, atan2(Y - Y_START, X - X_START))
# The angle of a triangle between the sides RADIUS and LENGTH.
CORNER = Relation("Cosine rule", ANGLE, acos((RADIUS**2 + LENGTH**2 - OTHER_RADIUS**2) / (2 * RADIUS * LENGTH)))
X_BY_ANGLE = Relation("x of the end of a line", X, X_START + LENGTH * cos(ANGLE))
Y_BY_ANGLE = Relation("y of the end of a line", Y, Y_START + LENGTH * sin(ANGLE))
TURNED = Relation("Angle set off", ANGLE, BASE + TURN)
GUIDE_OFFSET = Relation("Offset of a guide", OFFSET, (Y - Y_START) * cos(BASE) - (X - X_START) * sin(BASE))
LEANING_FORWARD = Relation("A link that reaches a guide", ANGLE, BASE + asin(OFFSET / LENGTH))
LEANING_BACK = Relation("A link that reaches back to a guide", ANGLE, BASE - asin(OFFSET / LENGTH))
STRETCHED = Relation("Crank and rod in line", REACH, LENGTH + RADIUS)
FOLDED = Relation("Crank and rod folded", REACH, LENGTH - RADIUS)
PIN_RADIUS = Relation("Radius", RADIUS, DIAMETER / 2)

# One point of a link relative to another
SWEPT_VELOCITY = Relation("Velocity about a point", VELOCITY, OMEGA * RADIUS)
ANGULAR_VELOCITY = Relation("Angular velocity", OMEGA, VELOCITY / RADIUS)
RADIAL_BY_OMEGA = Relation("Radial acceleration", ACCELERATION, OMEGA**2 * RADIUS)
RADIAL_BY_VELOCITY = Relation("Radial acceleration", ACCELERATION, VELOCITY**2 / RADIUS)
TANGENTIAL = Relation("Tangential acceleration", ACCELERATION, ALPHA * RADIUS)
ANGULAR_ACCELERATION = Relation("Angular acceleration", ALPHA, ACCELERATION / RADIUS)
WHOLE_ACCELERATION = Relation("Radial and tangential together", ACCELERATION, RADIUS * sqrt(OMEGA**4 + ALPHA**2))
VELOCITY_IMAGE = Relation("Velocity image", VELOCITY, KNOWN_VELOCITY * RADIUS / LENGTH)
ACCELERATION_IMAGE = Relation("Acceleration image", ACCELERATION, KNOWN_ACCELERATION * RADIUS / LENGTH)

RATIO_OF_OMEGAS = Relation("Output to input", RATIO, OMEGA / OTHER_OMEGA)
RATIO_OF_VELOCITIES = Relation("Output to input", RATIO, VELOCITY / KNOWN_VELOCITY)
CORIOLIS = Relation("Coriolis acceleration", ACCELERATION, 2 * OMEGA * VELOCITY)
RUBBING = Relation("Rubbing velocity", VELOCITY, size(OMEGA - OTHER_OMEGA) * RADIUS)

# Two links share a velocity at their common centre, which is RADIUS from one's own centre and LENGTH from the other's.
SHARED_VELOCITY = Relation("Ratio of angular velocities", OMEGA, OTHER_OMEGA * RADIUS / LENGTH)
KLEIN_ALPHA = Relation("Tangential side of Klein's diagram", ALPHA, OMEGA**2 * RADIUS / LENGTH)
