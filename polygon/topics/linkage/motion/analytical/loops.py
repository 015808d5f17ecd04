"""The motion of a chain from its loop equations, at any number of driver positions at once.

Each pair of links closes one loop. Its derivatives are linear in the pair's two unknown rates x and y:
d₁ x + d₂ y = c, with the same complex d₁ and d₂ for velocity and for acceleration.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from polygon.topics.linkage.chain import Arm, Body, Chain, Dyad, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.motion.arithmetic import find_pin_radius, ratio_sources
from polygon.topics.linkage.problem import Pin
from polygon.working.calculation import Calculation

Array = Any  # one real or complex value for each position of the driver, or one for them all
# Given a dyad's number and its joint's two possible positions: +1 for the first, -1 for the second.
Chooser = Callable[[int, Array, Array], Array]

SINGULAR = 1e-10  # a margin below this is a dead point; below minus this, the loop cannot close


def cross(a: Array, b: Array) -> Array:
    return a.real * b.imag - a.imag * b.real


def polar(name: str, vector: Array) -> dict[str, Array]:
    return {name: np.abs(vector), f"{name}.angle": np.degrees(np.angle(vector))}


def components(total: Array, first: Array, second: Array) -> tuple[Array, Array]:
    """The real x and y for which first·x + second·y = total."""
    determinant = cross(first, second)
    return cross(total, second) / determinant, cross(first, total) / determinant


@dataclass
class Pose:
    """A body's axes, and the motion of its origin."""

    origin: Array
    way: Array
    velocity: Array = 0j
    omega: Array = 0.0
    acceleration: Array = 0j
    alpha: Array = 0.0

    def at(self, local: complex) -> Array:
        return self.origin + self.way * local

    def velocity_at(self, point: Array) -> Array:
        return self.velocity + 1j * self.omega * (point - self.origin)

    def acceleration_at(self, point: Array) -> Array:
        return self.acceleration + (1j * self.alpha - self.omega**2) * (point - self.origin)

    def move(self, point: Array, velocity: Array, omega: Array, acceleration: Array, alpha: Array) -> None:
        arm = self.origin - point
        self.velocity, self.omega = velocity + 1j * omega * arm, omega
        self.acceleration, self.alpha = acceleration + (1j * alpha - omega**2) * arm, alpha


@dataclass
class Motion:
    chain: Chain
    poses: dict[Body, Pose] = field(default_factory=dict)
    points: dict[str, Array] = field(default_factory=dict)
    margins: list[Array] = field(default_factory=list)  # how safely each dyad closes
    sliding: dict[Slider, tuple[Array, Array]] = field(default_factory=dict)  # velocity and acceleration
    coriolis: complex = 2j  # times ω and the velocity of sliding; anything else is a student's mistake

    def velocity(self, point: str) -> Array:
        return self.poses[self.chain.carriers[point][0]].velocity_at(self.points[point])

    def acceleration(self, point: str) -> Array:
        return self.poses[self.chain.carriers[point][0]].acceleration_at(self.points[point])

    def least_margin(self, positions: Array) -> Array:
        return np.min([np.ones_like(positions), *self.margins], axis=0)

    def guide(self, slider: Slider) -> tuple[Array, Array]:
        pose = self.poses[slider.guide]
        return pose.at(slider.origin), pose.way * slider.way

    def travel(self, slider: Slider) -> Array:
        origin, way = self.guide(slider)
        return ((self.points[slider.point] - origin) / way).real

    def put(self, body: Body, point: str, at: Array, way: Array) -> None:
        self.poses[body] = pose = Pose(at - way * body.points[point], way)
        for name, local in body.points.items():
            if name not in self.points:
                self.points[name] = at if name == point else pose.at(local)


def place(chain: Chain, positions: Array, choose: Chooser) -> Motion:
    """Where everything is. Where a margin is negative, the positions after it mean nothing."""
    motion, driver = Motion(chain, {chain.frame: Pose(0j, 1 + 0j)}, dict(chain.frame.points)), chain.driver
    if driver.slider:
        motion.put(
            driver.body, driver.slider.point, driver.slider.origin + driver.slider.way * positions, driver.slider.way
        )
    else:
        pivot = chain.pivot_of(driver.body) or ""
        motion.put(driver.body, pivot, motion.points[pivot], np.exp(1j * np.radians(positions)))
    with np.errstate(all="ignore"):
        for number, dyad in enumerate(chain.dyads):
            margin = _close(motion, dyad, lambda first, second, number=number: choose(number, first, second))  # type: ignore[misc]
            motion.margins.append(np.broadcast_to(np.nan_to_num(margin, nan=-1.0), np.shape(positions)))
    return motion


def _root(square: Array) -> Array:
    return np.sqrt(np.maximum(square, 0.0))


def _close(motion: Motion, dyad: Dyad, choose: Callable[[Array, Array], Array]) -> Array:
    points = motion.points
    if isinstance(dyad, Yoke):
        # origin + s·way + t·slot = P
        (origin, way), pin = motion.guide(dyad.track), points[dyad.slider.point]
        travel, _ = components(pin - origin - way * dyad.slider.origin, way, way * dyad.slider.way)
        motion.put(dyad.track.block, dyad.track.point, origin + travel * way, way)
        motion.put(dyad.slider.block, dyad.slider.point, pin, way * dyad.slider.way)
        return 1.0
    if isinstance(dyad, Swivel):
        # (s − i·e)·slot = P − O
        pivot, pin = points[dyad.arm.pivot], points[dyad.slider.point]
        square = np.abs(pin - pivot) ** 2 - dyad.offset**2
        slot = (pin - pivot) / (choose(None, None) * _root(square) - 1j * dyad.offset)
        slot = np.exp(1j * np.angle(np.nan_to_num(slot, nan=1.0)))
        motion.put(dyad.arm.body, dyad.arm.pivot, pivot, slot / dyad.slider.way)
        motion.put(dyad.slider.block, dyad.slider.point, pin, slot)
        return square / motion.chain.size**2
    first, second = dyad.loci
    if isinstance(first, Slider):
        assert isinstance(second, Slider)
        (p, u), (q, v) = motion.guide(first), motion.guide(second)
        joint, margin = p + u * components(q - p, u, -v)[0], cross(u, v) ** 2
    else:
        pivot, a = points[first.pivot], _reach(first, dyad.joint)
        if isinstance(second, Arm):
            # a·e^{iφ} − b·e^{iψ} = d, whence the cosine rule
            d, b = points[second.pivot] - pivot, _reach(second, dyad.joint)
            square = d.real**2 + d.imag**2
            heron = ((a + b) ** 2 - square) * (square - (a - b) ** 2)
            base = d / (2 * np.maximum(square, 1e-300))
            middle, half = pivot + base * (square + a**2 - b**2), 1j * base * _root(heron)
            margin = heron / (2 * a * b) ** 2
        else:
            # a·e^{iφ} = (origin − pivot) + s·way
            origin, way = motion.guide(second)
            across = cross(way, origin - pivot)
            middle, half, margin = pivot + 1j * way * across, way * _root(a**2 - across**2), 1 - (across / a) ** 2
        joint = middle + choose(middle + half, middle - half) * half
    for locus in dyad.loci:
        if isinstance(locus, Arm):
            local = locus.body.points[dyad.joint] - locus.body.points[locus.pivot]
            motion.put(locus.body, dyad.joint, joint, (joint - points[locus.pivot]) / local)
        else:
            motion.put(locus.block, dyad.joint, joint, motion.guide(locus)[1])
    return margin


def _reach(arm: Arm, joint: str) -> float:
    return abs(arm.body.points[joint] - arm.body.points[arm.pivot])


def set_moving(motion: Motion, speed: float, acceleration: float) -> Motion:
    """Add the velocities and accelerations, which exist only where every margin is positive."""
    chain, poses = motion.chain, motion.poses
    driver = chain.driver
    if driver.slider:
        _slide(motion, driver.slider, speed, acceleration)
    else:
        poses[driver.body].move(motion.points[chain.pivot_of(driver.body) or ""], 0j, speed, 0j, acceleration)
    with np.errstate(all="ignore"):
        for dyad in chain.dyads:
            if isinstance(dyad, Meet):
                _move_meet(motion, dyad)
            else:
                _move_slot(motion, dyad)
    return motion


def at_unit_speed(motion: Motion, way: int = 1) -> Motion:
    """The same position, with the driver at 1 rad/s or 1 m/s."""
    poses = {body: Pose(pose.origin, pose.way) for body, pose in motion.poses.items()}
    return set_moving(Motion(motion.chain, poses, motion.points, motion.margins), way, 0.0)


def _slide(motion: Motion, slider: Slider, velocity: Array, acceleration: Array) -> None:
    guide, way, at = motion.poses[slider.guide], motion.guide(slider)[1], motion.points[slider.point]
    relative = (acceleration + motion.coriolis * guide.omega * velocity) * way
    motion.sliding[slider] = velocity, acceleration
    motion.poses[slider.block].move(
        at, guide.velocity_at(at) + velocity * way, guide.omega, guide.acceleration_at(at) + relative, guide.alpha
    )


def _turn(motion: Motion, arm: Arm, omega: Array, alpha: Array) -> None:
    pivot = arm.pivot
    motion.poses[arm.body].move(motion.points[pivot], motion.velocity(pivot), omega, motion.acceleration(pivot), alpha)


def _move_meet(motion: Motion, dyad: Meet) -> None:
    joint = motion.points[dyad.joint]
    ways, velocities = [], []
    for locus in dyad.loci:
        if isinstance(locus, Arm):
            ways.append(1j * (joint - motion.points[locus.pivot]))
            velocities.append(motion.velocity(locus.pivot))
        else:
            ways.append(motion.guide(locus)[1])
            velocities.append(motion.poses[locus.guide].velocity_at(joint))
    rates = components(velocities[1] - velocities[0], ways[0], -ways[1])
    known = [
        motion.acceleration(locus.pivot) + 1j * rate**2 * way
        if isinstance(locus, Arm)
        else motion.poses[locus.guide].acceleration_at(joint)
        + motion.coriolis * motion.poses[locus.guide].omega * rate * way
        for locus, way, rate in zip(dyad.loci, ways, rates, strict=True)
    ]
    for locus, rate, change in zip(dyad.loci, rates, components(known[1] - known[0], ways[0], -ways[1]), strict=True):
        if isinstance(locus, Arm):
            _turn(motion, locus, rate, change)
        else:
            _slide(motion, locus, rate, change)


def _move_slot(motion: Motion, dyad: Swivel | Yoke) -> None:
    pin, slot = dyad.slider.point, motion.guide(dyad.slider)[1]
    velocity, acceleration = motion.velocity(pin), motion.acceleration(pin)
    if isinstance(dyad, Yoke):
        way = motion.guide(dyad.track)[1]
        (rate, sliding), (change, gain) = components(velocity, way, slot), components(acceleration, way, slot)
        _slide(motion, dyad.track, rate, change)
    else:
        pivot = dyad.arm.pivot
        arm = motion.points[pin] - motion.points[pivot]
        omega, sliding = components(velocity - motion.velocity(pivot), 1j * arm, slot)
        left = acceleration - motion.acceleration(pivot) + omega**2 * arm - motion.coriolis * omega * sliding * slot
        alpha, gain = components(left, 1j * arm, slot)
        _turn(motion, dyad.arm, omega, alpha)
    _slide(motion, dyad.slider, sliding, gain)


def motion_values(motion: Motion, moving: bool) -> dict[str, Array]:
    """The results by name."""
    chain, values = motion.chain, dict[str, Array]()

    for point in chain.moving_points:
        values[f"{point}.x"], values[f"{point}.y"] = np.real(motion.points[point]), np.imag(motion.points[point])
        if moving:
            values |= polar(f"{point}.velocity", motion.velocity(point))
            values |= polar(f"{point}.acceleration", motion.acceleration(point))
    for link in chain.links:
        pose, name = motion.poses[link], link.name
        values[f"{name}.angle"] = np.degrees(np.angle(pose.way))
        if moving:
            values |= {f"{name}.omega": pose.omega, f"{name}.alpha": pose.alpha}
        if moving and not link.loose_end:
            values[f"{name}.velocity"] = np.abs(pose.omega) * link.length
            values[f"{name}.radial"] = pose.omega**2 * link.length
            values[f"{name}.tangential"] = np.abs(pose.alpha) * link.length
            values[f"{name}.acceleration"] = np.hypot(pose.alpha, pose.omega**2) * link.length
    for slider in chain.sliders:
        values[f"{slider.name}.position"] = motion.travel(slider)
        if moving:
            (velocity, acceleration), way = motion.sliding[slider], motion.guide(slider)[1]
            values |= polar(f"{slider.name}.sliding_velocity", velocity * way)
            values |= polar(f"{slider.name}.sliding_acceleration", acceleration * way)
            values |= polar(
                f"{slider.name}.coriolis", motion.coriolis * motion.poses[slider.guide].omega * velocity * way
            )
    for dyad in chain.dyads:
        if isinstance(dyad, Meet) and dyad.forked:
            values[f"{dyad.joint}.transmission"] = transmission_angle(motion, dyad)
    return values


def part_values(motion: Motion) -> dict[str, Array]:
    values: dict[str, Array] = {}
    for point in motion.chain.moving_points:
        for what, vector in (("velocity", motion.velocity(point)), ("acceleration", motion.acceleration(point))):
            values |= {f"{point}.{what}.x": np.real(vector), f"{point}.{what}.y": np.imag(vector)}
    return values


def ratio_values(motion: Motion) -> dict[str, Array]:
    """Of a chain whose driver moves."""
    values = {}
    for output, pin in ratio_sources(motion.chain).items():
        if isinstance(output, Body):
            ratio = motion.poses[output].omega / motion.poses[motion.chain.driver.body].omega
        else:
            ratio = np.abs(motion.velocity(output.point) / motion.velocity(pin))
        values[f"{output.name}.velocity_ratio"] = ratio
    return values


def transmission_angle(motion: Motion, dyad: Meet) -> Array:
    """Between two arms, or between a rod and the normal to its guide."""
    rod, other = dyad.loci
    assert isinstance(rod, Arm)
    joint = motion.points[dyad.joint]
    towards = motion.points[rod.pivot] - joint
    if isinstance(other, Arm):
        return np.abs(np.angle(towards / (motion.points[other.pivot] - joint), deg=True))
    cosine = np.abs(cross(towards, motion.guide(other)[1]) / np.abs(towards))
    return np.degrees(np.arccos(np.minimum(cosine, 1)))


def rubbing_values(motion: Motion, pins: Mapping[str, Pin]) -> dict[str, Array]:
    """The greatest at a pin, where more than two links meet."""
    values = {}
    for point, pin in pins.items():
        omegas = np.broadcast_arrays(*(motion.poses[body].omega for body in motion.chain.carriers[point]))
        values[f"{point}.rubbing_velocity"] = find_pin_radius(Calculation(), point, pin) * np.ptp(omegas, axis=0)
    return values


def instant_centre(motion: Motion, first: Body, second: Body) -> complex | None:
    """Where two bodies have the same velocity. Two that for the moment turn as one have only their pin, if any."""
    if pins := first.points.keys() & second.points.keys():
        return complex(motion.points[pins.pop()])
    a, b = motion.poses[first], motion.poses[second]
    if abs(a.omega - b.omega) <= 1e-9:
        return None
    return complex(1j * (a.velocity_at(0j) - b.velocity_at(0j)) / (a.omega - b.omega))
