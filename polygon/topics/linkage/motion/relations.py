"""The quantities of a mechanism's motion, and the relations between them."""

from __future__ import annotations

from polygon.basics.notation import italic, symbol
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Slider
from polygon.working.quantities import Quantity

_RAD_S, _RAD_S2 = units.SPEED.default, units.ANGULAR_ACCELERATION.default


def primed(letters: str) -> str:
    return letters.replace("'", "′")


def length(link: Body) -> Quantity:
    return Quantity(f"{link.name}.length", italic(primed(link.name)), "Length", units.LENGTH)


def angle(link: Body) -> Quantity:
    """Of the line from its first point to its second."""
    letter = symbol("θ", primed(link.name))
    return Quantity(f"{link.name}.angle", letter, f"Angle of {link.name}", units.ANGLE, direction=True)


def travel(slider: Slider) -> Quantity:
    letter = symbol("s", primed(slider.name))
    return Quantity(f"{slider.name}.position", letter, f"{slider.point} along its guide", units.LENGTH)


def transmission(joint: str) -> Quantity:
    letter = symbol("γ", primed(joint))
    return Quantity(f"{joint}.transmission", letter, f"Transmission angle at {joint}", units.ANGLE, size=90)


def velocity(point: str) -> Quantity:
    """Its size. Its direction is `velocity(point).angle`."""
    return Quantity(f"{point}.velocity", symbol("v", primed(point)), f"Velocity of {point}", units.VELOCITY)


def acceleration(point: str) -> Quantity:
    letter = symbol("a", primed(point))
    return Quantity(f"{point}.acceleration", letter, f"Acceleration of {point}", units.ACCELERATION)


def omega(link: Body) -> Quantity:
    letter, words = symbol("ω", primed(link.name)), f"Angular velocity of {link.name}"
    return Quantity(f"{link.name}.omega", letter, words, units.SPEED, signed=True, unit=_RAD_S)


def alpha(link: Body) -> Quantity:
    letter, words = symbol("α", primed(link.name)), f"Angular acceleration of {link.name}"
    return Quantity(f"{link.name}.alpha", letter, words, units.ANGULAR_ACCELERATION, signed=True, unit=_RAD_S2)
