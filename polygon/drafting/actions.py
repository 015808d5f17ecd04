"""What each instrument does. Every action works on one exact value or on many trials at once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

# A number or complex point, or an array of them with one entry for each trial.
Trials = Any
# A line is (point, unit direction); a circle is (centre, radius).
Pair = tuple[Trials, Trials]

# Arcs this close to touching, relative to their size, do touch: the rest is rounding.
TOUCHING = 1e-13


@dataclass(frozen=True)
class Slip:
    """The errors of one use of an instrument, in the diagram's units; none without a generator."""

    random: np.random.Generator | None = None
    trials: int = 0
    length_sigma: float = 0.0
    angle_sigma: float = 0.0

    def _normal(self, sigma: float) -> Trials:
        return 0.0 if self.random is None else sigma * self.random.standard_normal(self.trials)

    def length(self) -> Trials:
        return self._normal(self.length_sigma)

    def angle(self) -> Trials:
        return self._normal(self.angle_sigma)

    def point(self) -> Trials:
        return (self.length() + 1j * self.length()) / np.sqrt(2)


EXACT = Slip()


def _way(angle: Trials) -> Trials:
    return np.exp(1j * np.radians(angle))


def _unit(vector: Trials) -> Trials:
    return np.exp(1j * np.angle(vector))


def _half_chord(radius: Trials, distance: Trials) -> Trials:
    """Where a slip makes two marks just miss, the drafter takes the point at which they come nearest."""
    square = radius**2 - distance**2
    return np.sqrt(np.where(square > TOUCHING * radius**2, square, 0.0))


def plot(slip: Slip, x: Trials, y: Trials) -> Trials:
    return x + 1j * y + slip.point()


def lay_off(slip: Slip, start: Trials, length: Trials, angle: Trials) -> Trials:
    return start + (length + slip.length() * (length != 0)) * _way(angle + slip.angle())


def step_along(slip: Slip, start: Trials, line: Pair, length: Trials) -> Trials:
    return start + (length + slip.length() * (length != 0)) * line[1]


def line_at(slip: Slip, through: Trials, angle: Trials) -> Pair:
    return through, _way(angle + slip.angle())


def line_turned(slip: Slip, through: Trials, line: Pair, angle: Trials) -> Pair:
    return through, line[1] * _way(angle + slip.angle())


def join(slip: Slip, start: Trials, end: Trials) -> Pair:
    return start, _unit(end - start)


def tangent(slip: Slip, start: Trials, start_offset: Trials, end: Trials, end_offset: Trials) -> Pair:
    """The line that passes the two points at these distances, each positive with the point on its left."""
    sine = np.clip((end_offset - start_offset + slip.length()) / np.abs(end - start), -1, 1)
    way = _unit(end - start) * np.exp(-1j * np.arcsin(sine))
    return start - 1j * way * start_offset, way


def swing(slip: Slip, centre: Trials, radius: Trials) -> Pair:
    return centre, np.abs(radius + slip.length())


def cross_lines(slip: Slip, first: Pair, second: Pair) -> Trials:
    (p, u), (q, v) = first, second
    return p + u * (np.conj(q - p) * v).imag / (np.conj(u) * v).imag + slip.point()


def cross_line_circle(slip: Slip, line: Pair, circle: Pair, side: Trials) -> Trials:
    (p, u), (centre, radius) = line, circle
    local = (centre - p) / u
    return p + u * (local.real + side * _half_chord(radius, local.imag)) + slip.point()


def cross_circles(slip: Slip, first: Pair, second: Pair, side: Trials) -> Trials:
    (p, r), (q, s) = first, second
    apart = np.abs(q - p)
    along = np.clip((apart**2 + r**2 - s**2) / (2 * apart), -r, r)
    return p + _unit(q - p) * (along + 1j * side * _half_chord(r, along)) + slip.point()


def foot(slip: Slip, point: Trials, line: Pair) -> Trials:
    return cross_lines(slip, line, line_turned(slip, point, line, 90))


def measure_length(slip: Slip, start: Trials, end: Trials) -> Trials:
    return np.abs(np.abs(end - start) + slip.length())


def measure_along(slip: Slip, start: Trials, end: Trials, line: Pair) -> Trials:
    return ((end - start) / line[1]).real + slip.length()


def measure_offset(slip: Slip, point: Trials, line: Pair) -> Trials:
    return ((point - line[0]) / line[1]).imag + slip.length()


def planimeter(outline: shapely.Polygon | shapely.MultiPolygon, stretch: float, slip: Slip) -> Trials:
    """The tracer strays by one error of length, afresh in every `stretch` of the outline."""
    return outline.area + slip.length() * np.sqrt(outline.length * stretch)


def measure_direction(slip: Slip, line: Pair) -> Trials:
    return np.degrees(np.angle(line[1])) + slip.angle()


def measure_angle(slip: Slip, start: Trials, end: Trials) -> Trials:
    return np.degrees(np.angle(end - start)) + slip.angle()


def measure_between(slip: Slip, first: Pair, second: Pair) -> Trials:
    return np.degrees(np.angle(second[1] / first[1])) + slip.angle()


RULED = (measure_length, measure_along, measure_offset)


def is_reading(action: Any) -> bool:
    """Whether it reads a number off the paper, with a ruler, a protractor or a planimeter."""
    return getattr(action, "func", action) in (*RULED, measure_direction, measure_angle, measure_between, planimeter)
