"""Points and vectors of the plane are complex numbers; directions are degrees anticlockwise from +x."""

from __future__ import annotations

import cmath
import math

PARALLEL = 1e-9  # the sine of the angle below which two lines do not meet


def heading(angle: float) -> complex:
    """The unit vector at an angle, exact along the axes."""
    quarters, rest = divmod(angle, 90)
    return cmath.rect(1, math.radians(rest)) * (1, 1j, -1, -1j)[int(quarters) % 4]


def direction(vector: complex) -> float:
    return around(math.degrees(cmath.phase(vector)))


def around(angle: float) -> float:
    """The same direction in [0, 360), with rounding just short of a full turn taken as 0."""
    angle %= 360
    return 0.0 if angle > 360 - 1e-9 else angle


def turn(start: float, end: float) -> float:
    """The shorter turn from one direction to another, anticlockwise positive."""
    return (end - start + 180) % 360 - 180


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def dot(a: complex, b: complex) -> float:
    return (a.conjugate() * b).real


def cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag
