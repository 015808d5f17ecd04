"""Governors. The linkage is placed with circles and lines, and balanced by virtual work, differentiated numerically."""

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from polygon.topics.governor import relations as r
from polygon.working.quantities import GRAVITY
from relations import Example

G = 9.81


def rate(function, at, step=1e-6):
    return (function(at + step) - function(at - step)) / (2 * step)


@dataclass
class Arms:
    """Half a Watt, Porter or Proell governor. Points are complex, with the arm's pivot on the real axis."""

    arm: float
    link: float
    ball: float
    load: float  # the force on the sleeve
    arm_offset: float = 0
    link_offset: float = 0
    arm_mass: float = 0
    extension: float = 0
    upright_at: float = 0  # the joint's radius at which the extension is upright

    def joint(self, radius):
        return complex(radius, -math.sqrt(self.arm**2 - (radius - self.arm_offset) ** 2))

    def sleeve(self, radius):
        drop = math.sqrt(self.link**2 - (radius - self.link_offset) ** 2)
        return complex(self.link_offset, self.joint(radius).imag - drop)

    def ball_at(self, radius):
        upright = self.upright_at or radius
        turned = (self.joint(radius) - self.sleeve(radius)) / (self.joint(upright) - self.sleeve(upright))
        return self.joint(radius) + 1j * self.extension * turned

    def particles(self, radius):
        """The ball, and the arm in short pieces."""
        shares = (np.arange(2000) + 0.5) / 2000
        places = self.arm_offset + shares * (self.joint(radius) - self.arm_offset)
        return np.append(places, self.ball_at(radius)), np.append(np.full(2000, self.arm_mass / 2000), self.ball)

    def potential(self, radius):
        places, masses = self.particles(radius)
        return G * masses @ places.imag + self.load / 2 * self.sleeve(radius).imag

    def half_inertia(self, radius):
        places, masses = self.particles(radius)
        return masses @ places.real**2 / 2

    def force(self, radius):
        return rate(self.potential, radius) / rate(lambda x: self.ball_at(x).real, radius)

    def speed(self, radius):
        return math.sqrt(rate(self.potential, radius) / rate(self.half_inertia, radius))


def lever_force(radius, *, fulcrum, ball_arm, sleeve_arm, weight, thrust):
    """The outward force that holds a Hartnell's ball, against its weight and the whole thrust on the sleeve."""

    def potential(x):
        ball = complex(x - fulcrum, math.sqrt(ball_arm**2 - (x - fulcrum) ** 2))
        return weight * ball.imag + thrust / 2 * (1j * ball * sleeve_arm / ball_arm).imag

    return rate(potential, radius)


def _proell():
    """Every term at once: offsets, a heavy arm, friction, and an extension that has turned."""
    offsets = {"arm_offset": 0.02, "link_offset": 0.04}
    model = Arms(0.3, 0.35, ball=4, load=320, arm_mass=1.5, extension=0.1, upright_at=0.14, **offsets)
    at = 0.21
    top, joint, sleeve, ball = 0.02, model.joint(at), model.sleeve(at), model.ball_at(at)
    centre = top + (joint - top) * sleeve.imag / joint.imag
    apex = top + (joint - top) * -top / (joint - top).real
    outward = rate(lambda x: model.ball_at(x).real, at)

    def from_upright(line):
        return 90 - abs(math.degrees(cmath.phase(line)))

    return {
        **{r.ARM: 0.3, r.LINK: 0.35, r.ARM_OFFSET: 0.02, r.LINK_OFFSET: 0.04, r.EXTENSION: 0.1, r.JOINT_RADIUS: at},
        **{r.BALL: 4, r.WEIGHT: 39.24, GRAVITY: G, r.ARM_MASS: 1.5, r.ARM_WEIGHT: 14.715, r.LOAD: 300, r.FRICTION: 20},
        r.ARM_SLOPE: from_upright(joint - top),
        r.LINK_SLOPE: from_upright(joint - sleeve),
        r.FIRST_LINK_SLOPE: from_upright(model.joint(0.14) - model.sleeve(0.14)),
        r.TILT: from_upright(ball - joint),
        r.RADIUS: ball.real,
        r.HEIGHT: (apex - joint).imag,
        r.DEPTH: -sleeve.imag,
        r.LEVERAGE: 1 / outward,
        r.FORCE_ARM: (ball - sleeve).imag,
        r.WEIGHT_ARM: (centre - ball).real,
        r.SLEEVE_ARM: (centre - sleeve).real,
        r.JOINT_ARM: (centre - joint).real,
        r.JOINT_HEIGHT: (joint - sleeve).imag,
        r.FORCE: model.force(at),
        r.MASS_RADIUS: rate(model.half_inertia, at) / outward,
        r.SPEED: model.speed(at),
    }


def _effort():
    """Half of the extra load that holds the sleeve still when the speed rises by a hundred-thousandth."""
    light, heavy = (Arms(0.3, 0.35, ball=4, load=load, extension=0.1, upright_at=0.21) for load in (300, 301))
    per_newton = heavy.speed(0.21) ** 2 - light.speed(0.21) ** 2
    extra = ((light.speed(0.21) * (1 + 1e-5)) ** 2 - light.speed(0.21) ** 2) / per_newton
    joint, sleeve, ball = light.joint(0.21), light.sleeve(0.21), light.ball_at(0.21)
    return {
        **{r.SPEED_CHANGE: 1e-5, r.EFFORT: extra / 2, r.FORCE: light.force(0.21)},
        **{r.FORCE_ARM: (ball - sleeve).imag, r.SLEEVE_ARM: (joint * sleeve.imag / joint.imag).real},
        **{r.ARM_SLOPE: 44.427, r.LINK_SLOPE: 36.8699, r.LEVERAGE: 0.28 / 0.38},
    }


PROELL = _proell()
OF_THE_PROELL = (
    *(r.WEIGHT_OF_MASS, r.SLOPE_OF_ARM, r.SLOPE_OF_LINK, r.TURN_OF_LINK, r.RADIUS_OF_BALL, r.HEIGHT_OF_CONE),
    *(r.DEPTH_OF_SLEEVE, r.LEVERAGE_BY_SLOPES, r.LEVERAGE_BY_ARMS, r.HEAVY_ARM, r.MOMENTS_ABOUT_CENTRE),
    *(r.BALANCE_OF_BALL, r.CENTRIFUGAL_FORCE),
)
# Arms of 250 mm at a radius of 150 mm stand 200 mm high.
CONE = {r.ARM: 0.25, r.RADIUS: 0.15, r.HEIGHT: 0.2, GRAVITY: G, r.SPEED: Arms(0.25, 0.25, 4, 0).speed(0.15)}
PORTER = {r.BALL: 4, r.WEIGHT: 39.24, r.ARM_MASS: 1.5, r.ARM_WEIGHT: 14.715, r.LOAD: 300, r.FRICTION: 20}
PORTER |= {r.HEIGHT: 0.2, r.SPEED: Arms(0.25, 0.25, 4, 320, arm_mass=1.5).speed(0.15)}
# From 19 to 21 rad/s is a range of 2 about a mean of 20, which is a tenth.
SPEEDS = {r.LEAST_SPEED: 19, r.GREATEST_SPEED: 21, r.RANGE: 2, r.MEAN_SPEED: 20, r.SENSITIVENESS: 0.1}
SPEEDS |= {r.SPEED_RATIO: 1.10526, r.FALLING_SPEED: 19, r.RISING_SPEED: 21, r.INSENSITIVENESS: 0.1}
SPEEDS |= {r.STEADY_SPEED: 20, r.SPEED: 20, r.SPEED_CHANGE: 0.105, r.RAISED_SPEED: 22}
OF_THE_SPEEDS = (r.SAME_SPEED, r.FRICTION_BAND, r.RANGE_OF_SPEED, r.MEAN_OF_SPEEDS, r.RANGE_OVER_MEAN)
OF_THE_SPEEDS += (r.RATIO_OF_SPEEDS, r.RISE_OF_SPEED)
WORK = {r.LOW_DEPTH: 0.4, r.HIGH_DEPTH: 0.37, r.LIFT: 0.03, r.EFFORT: 5, r.RAISED_LIFT: 0.004, r.POWER: 0.02}

# A bell crank of 150 mm and 100 mm that leans as a 3-4-5 triangle.
LEVER = {r.BALL_LEVER: 0.15, r.SLEEVE_LEVER: 0.1, r.FULCRUM: 0.12, r.RADIUS: 0.21, r.LEAN: 36.8699}
LEVER |= {r.BALL_HEIGHT: 0.12, r.ROLLER_REACH: 0.08, r.ROLLER_RISE: 0.06}
LEVER |= {r.WEIGHT: 30, r.LOAD: 50, r.SPRING: 700, r.FRICTION: 20}
LEVER[r.FORCE] = lever_force(0.21, fulcrum=0.12, ball_arm=0.15, sleeve_arm=0.1, weight=30, thrust=770)
OF_THE_LEVER = (r.RADIUS_BY_RISE, r.LEAN_OF_LEVER, r.MOMENTS_ABOUT_FULCRUM, r.BALANCE_OF_LEVER)
HARTNELL = {r.LOW_SPRING: 830.03, r.HIGH_SPRING: 1126.3, r.STIFFNESS: 19752, r.SPRING_LIFT: 0.015}
HARTNELL |= {r.BALL_LEVER: 0.12, r.SLEEVE_LEVER: 0.08, r.LEAST_RADIUS: 0.12, r.GREATEST_RADIUS: 0.1425}


def _upright_proell():
    """Its tensions are the rates at which the potential falls as the arm, or a Porter's link, is made longer."""
    sizes = {"arm": 0.25, "link": 0.39, "ball": 4, "load": 300}
    model = Arms(**sizes | {"load": 320}, extension=0.1, upright_at=0.15)
    porter = Arms(**sizes)
    return {
        **{r.BALL: 4, r.WEIGHT: 39.24, r.LOAD: 300, r.FRICTION: 20, r.HEIGHT: 0.2, r.LEVERAGE: 0.36 / 0.46},
        **{r.ARM_SLOPE: 36.8699, r.LINK_SLOPE: 22.6199, r.SLOPE_RATIO: 0.2 / 0.36, r.SPEED: model.speed(0.15)},
        r.ARM_TENSION: -rate(lambda arm: replace(porter, arm=arm).potential(0.15), 0.25),
        r.LINK_TENSION: -rate(lambda link: replace(porter, link=link).potential(0.15), 0.39),
    }


def _equal_arms():
    """A Porter whose height goes from 200 to 150 mm. Its effort for c is half the load that a rise of 2c in ω² lifts."""
    model, heavier = (Arms(0.25, 0.25, 4, load, arm_mass=1.5) for load in (300, 301))
    change = (model.speed(0.2) ** 2 / model.speed(0.15) ** 2 - 1) / 2
    per_newton = heavier.speed(0.15) ** 2 - model.speed(0.15) ** 2
    lift = (model.sleeve(0.2) - model.sleeve(0.15)).imag
    return {
        **{r.HEIGHT: 0.2, r.LOW_HEIGHT: 0.2, r.HIGH_HEIGHT: 0.15, r.HEIGHT_CHANGE: 0.05, r.LIFT: lift},
        **{r.WEIGHT: 39.24, r.ARM_WEIGHT: 14.715, r.LOAD: 300, r.SPEED_CHANGE: change, r.RAISED_LIFT: lift},
        r.EFFORT: change * model.speed(0.15) ** 2 / per_newton,
    }


OF_EQUAL_ARMS = (r.CHANGE_OF_HEIGHT, r.LIFT_OF_EQUAL_ARMS, r.EFFORT_OF_EQUAL_ARMS, r.RAISED_EQUAL_ARMS)
OF_THE_UPRIGHT = (r.RATIO_OF_SLOPES, r.SPEED_BY_HEIGHT, r.PULL_OF_ARM, r.PULL_OF_LINK)
# The problem hartnell-mid-position. Its stiffness and its raised speed are worked by hand from the two forces.
MIDDLE = {r.BALL: 2.267962, r.BALL_LEVER: 0.1524, r.SLEEVE_LEVER: 0.1016, r.LEVER_RATIO: 1.5, r.EFFORT: 6.94132}
MIDDLE |= {r.STIFFNESS: 8759.2, r.RAISED_SPEED: 26.13066, r.RAISED_LIFT: 0.0538162 / 6.94132}
MIDDLE |= {r.LEAST_RADIUS: 0.127, r.GREATEST_RADIUS: 0.1778, r.RADIUS: 0.1524, r.FULCRUM: 0.127}
# Balls of 2 kg at 10 rad/s and 0.1 m, and at 15 rad/s and 0.3 m. With 37.5 N more, both run at 16.956 rad/s.
LINE = {r.LEAST_RADIUS: 0.1, r.LOW_FORCE: 20, r.GREATEST_RADIUS: 0.3, r.HIGH_FORCE: 135, r.SPEED_RATIO: 1.5}
LINE |= dict(zip((r.LINE_SLOPE, r.INTERCEPT), np.polyfit([0.1, 0.3], [20, 135], 1), strict=True))
LINE |= {r.RADIUS: 0.2, r.FORCE: 77.5, r.ADDED_FORCE: 37.5, r.BALL: 2, r.ISOCHRONOUS_SPEED: (57.5 / 2 / 0.1) ** 0.5}
OF_THE_LINE = (r.SLOPE_OF_LINE, r.STRAIGHT_LINE, r.THROUGH_ORIGIN, r.ISOCHRONISM, r.RATIO_BY_FORCES)

EXAMPLES = [
    *(Example(each, _upright_proell(), "virtual work") for each in OF_THE_UPRIGHT),
    *(Example(each, _equal_arms(), "virtual work") for each in OF_EQUAL_ARMS),
    *(Example(each, MIDDLE, "hartnell-mid-position") for each in (r.RATIO_OF_ARMS, r.HALF_WAY, r.SAME_RADIUS)),
    Example(r.RAISED_BELL_CRANK, MIDDLE, "hartnell-mid-position", tolerance=3e-4),
    *(Example(each, LINE, "a line fitted to two centrifugal forces") for each in OF_THE_LINE),
    Example(r.FRICTION_AT_BALL, {r.LOW_FORCE: 50, r.FRICTION: 4, r.FORCE: 54}, "round numbers"),
    Example(r.EFFORT_OF_SPRING, {r.LOW_SPRING: 800, r.HIGH_SPRING: 1100, r.EFFORT: 150}, "the mean of 0 and 300"),
    Example(r.SHARE_OF_SPEED, {r.LEAST_SPEED: 20, r.RANGE: 3, r.SPEED_RISE: 0.15}, "round numbers"),
    *(Example(each, PROELL, "a Proell placed by coordinates, and virtual work") for each in OF_THE_PROELL),
    *(Example(each, _effort(), "the load that holds the sleeve") for each in (r.EFFORT_BY_ARMS, r.EFFORT_BY_SLOPES)),
    Example(r.RADIUS_OF_CONE, CONE, "a 3-4-5 triangle"),
    Example(r.CONICAL_PENDULUM, CONE, "virtual work"),
    Example(r.LOADED_PENDULUM, PORTER, "virtual work"),
    *(Example(each, SPEEDS, "worked in round numbers") for each in OF_THE_SPEEDS),
    *(Example(each, WORK, "worked in round numbers") for each in (r.LIFT_BY_DEPTHS, r.WORK_OF_EFFORT)),
    *(Example(each, LEVER, "a 3-4-5 triangle, and virtual work") for each in OF_THE_LEVER),
    Example(r.SPRING_RATE, HARTNELL, "hartnell", tolerance=2e-4),
    Example(r.LIFT_BY_RADII, HARTNELL, "hartnell, with its greatest radius worked by hand"),
    Example(r.LIFT_BY_RISES, {r.LOW_RISE: -0.004, r.HIGH_RISE: 0.011, r.SPRING_LIFT: 0.015}, "round numbers"),
    Example(r.INITIAL_COMPRESSION, {r.LOW_SPRING: 800, r.STIFFNESS: 20_000, r.COMPRESSION: 0.04}, "round numbers"),
    Example(
        r.EFFORT_BY_LOAD,
        {r.LOAD: 50, r.SPRING: 700, r.SPEED_CHANGE: 1e-5, r.EFFORT: (750 * 1.00001**2 - 750) / 2},
        "half the growth of the thrust, which goes as the square of the speed",
    ),
]
