"""The quantities of a mechanism's forces, and the relations between them.

As with its motion, each quantity comes from a function of its owner, and the relations are between general ones.
"""

from __future__ import annotations

from polygon.basics.notation import italic, symbol
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Chain, Slider
from polygon.topics.linkage.problem import Load, Mechanism
from polygon.working.expressions import sigma
from polygon.working.functions import atan2, cos, sin, size, sqrt, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

_WATT = units.POWER.spellings["w"]

# Loads, and what holds them


def load_number(mechanism: Mechanism, load: Load) -> str:
    """A lone load needs none."""
    return load.name.removeprefix("load") if len(mechanism.loads) > 1 else ""


def load_size(mechanism: Mechanism, load: Load) -> Quantity:
    number = load_number(mechanism, load)
    if load.point:
        return Quantity(f"{load.name}.force", symbol("P", number), f"Force at {load.point}", units.FORCE)
    return Quantity(
        f"{load.name}.couple", symbol("M", number), f"Couple on {load.body.name}", units.COUPLE, signed=True
    )


def effort(chain: Chain) -> Quantity:
    if chain.driver.slider:
        return Quantity(chain.effort_name, symbol("P", "d"), "Driving force", units.FORCE)
    return Quantity(chain.effort_name, italic("T"), "Driving torque", units.COUPLE, signed=True)


def effort_share(chain: Chain, name: str, number: int, words: str) -> Quantity:
    """What the driver must supply for one load alone."""
    whole = effort(chain)
    own_name = f"{name}.{whole.name.partition('.')[2]}"
    return whole.of("", below=str(number), name=own_name, words=f"{whole.words} for {words} alone", shown=False)


def effort_by_superposition(chain: Chain) -> Quantity:
    whole = effort(chain)
    return whole.but(name=f"{whole.name}.superposition", words=f"{whole.words}, by superposition")


def effort_by_virtual_work(mechanism: Mechanism) -> Quantity:
    whole = effort(mechanism.chain)
    name = f"{whole.name}.virtual_work"
    if mechanism.has_friction:
        return whole.of("", below="0", name=name, words=f"{whole.words} without friction")
    return whole.but(name=name, words=f"{whole.words}, by virtual work", shown=not mechanism.sought)


EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, size=1, unit=units.RATIO.spellings["%"])

# Joints


def pin_force(chain: Chain, point: str, body: Body) -> Quantity:
    """On one of the bodies at a pin, from the one in which the pin is fixed."""
    host, *others = chain.carriers[point]
    name = f"{point}.force.{body.short_name}" if len(others) > 1 else f"{point}.force"
    letter = symbol("F", chain.pair(host, body))
    return Quantity(name, letter, f"Pin force {letter} at {point}", units.FORCE)


def greatest_pin_force(point: str) -> Quantity:
    return Quantity(f"{point}.force", symbol("F", point), f"Greatest pin force at {point}", units.FORCE, shown=False)


def normal_force(chain: Chain, slider: Slider) -> Quantity:
    words = f"Normal force of the {'guide' if slider.fixed else 'slot'} at {slider.point}"
    return Quantity(f"{slider.name}.normal", symbol("N", chain.pair(slider.guide, slider.block)), words, units.FORCE)


def guide_friction(chain: Chain, slider: Slider) -> Quantity:
    letter = symbol("f", chain.pair(slider.guide, slider.block))
    return Quantity(f"{slider.name}.friction", letter, f"Friction at the guide of {slider.point}", units.FORCE)


def coefficient(place: str, below: str) -> Quantity:
    return Quantity(f"coefficient at {place}", symbol("μ", below), f"Friction at {place}", units.RATIO)


def friction_angle(place: str, below: str) -> Quantity:
    return Quantity(f"friction angle at {place}", symbol("φ", below), f"Angle of friction at {place}", units.ANGLE)


def friction_circle(point: str) -> Quantity:
    return Quantity(f"{point}.friction_radius", symbol("ρ", point), f"Friction circle at {point}", units.LENGTH)


# Masses


def of_body(quantity: Quantity, chain: Chain, body: Body) -> Quantity:
    """With the body's number as its subscript."""
    return quantity.of(body.short_name, below=str(chain.number(body)), words=f"{quantity.words} of {body.name}")


MASS = Quantity("own_mass", "m", "Mass", units.MASS)
GYRATION = Quantity("gyration", "k", "Radius of gyration", units.LENGTH)
INERTIA = Quantity("inertia", "I", "Moment of inertia", units.INERTIA)
WEIGHT = Quantity("weight", "W", "Weight", units.FORCE)
CENTRE_RADIUS = Quantity("centre_radius", "r_G", "Radius of the centre of mass", units.LENGTH)
CENTRE_ACCELERATION = Quantity("centre_acceleration", "a_G", "Acceleration of the centre", units.ACCELERATION)
INERTIA_FORCE = Quantity("inertia_force", "F_i", "Inertia force", units.FORCE)
INERTIA_COUPLE = Quantity("inertia_couple", "C_i", "Inertia couple", units.COUPLE, signed=True)
INERTIA_OFFSET = Quantity("inertia_offset", "h_i", "Offset of the inertia force", units.LENGTH)
SHAKING_FORCE = Quantity("frame.shaking_force", "F_s", "Shaking force on the frame", units.FORCE)

TO_CENTRE = Quantity("to_centre", "c", "Distance to the centre of mass", units.LENGTH)
NEAR = Quantity("near", "b", "Distance of the end mass from the centre", units.LENGTH)
EQUIVALENT_LENGTH = Quantity("equivalent_length", "L", "Equivalent length", units.LENGTH)
END_MASS = Quantity("end_mass", "m_b", "Equivalent mass at the end", units.MASS)
OTHER_MASS = Quantity("other_mass", "m_d", "Second equivalent mass", units.MASS)
CORRECTION = Quantity("correction_couple", "C_c", "Correction couple", units.COUPLE, signed=True)

# The general quantities

FORCE = Quantity("force", "F", "Force", units.FORCE)
OTHER_FORCE = Quantity("other_force", "F_1", "Another force", units.FORCE)
FORCE_X = Quantity("force_x", "F_x", "Horizontal part", units.FORCE)
FORCE_Y = Quantity("force_y", "F_y", "Vertical part", units.FORCE)
DIRECTION = Quantity("direction", "θ", "Direction", units.ANGLE)
ARM = Quantity("arm", "h", "Arm", units.LENGTH)
LENGTH = Quantity("length", "l", "Length", units.LENGTH)
MOMENT = Quantity("moment", "M", "Moment", units.COUPLE, signed=True)
TORQUE = Quantity("torque", "T", "Torque", units.COUPLE, signed=True)
IDEAL_TORQUE = Quantity("ideal_torque", "T_0", "Torque without friction", units.COUPLE)
POWER = Quantity("power", "p", "Power", units.POWER, unit=_WATT)
VELOCITY = Quantity("velocity", "u", "Velocity along a force", units.VELOCITY)
OMEGA = Quantity("omega", "ω", "Angular velocity", units.SPEED)
ALPHA = Quantity("alpha", "α", "Angular acceleration", units.ANGULAR_ACCELERATION)
MU = Quantity("mu", "μ", "Coefficient of friction", units.RATIO)
PHI = Quantity("phi", "φ", "Angle of friction", units.ANGLE)
RADIUS = Quantity("radius", "r", "Radius of a pin", units.LENGTH)
CIRCLE = Quantity("circle", "ρ", "Radius of a friction circle", units.LENGTH)

# Equilibrium
EQUAL_FORCES = Relation("Equal and opposite forces", FORCE, OTHER_FORCE)
MOMENT_OF_FORCE = Relation("Moment of a force", MOMENT, FORCE * ARM)
OPPOSING_TORQUE = Relation("Moments about the shaft", TORQUE, -sigma(MOMENT))
OPPOSING_FORCE = Relation("Moments about a pin", FORCE * ARM, -sigma(MOMENT))
SUM_OF_TORQUES = Relation("Superposition", TORQUE, sigma(MOMENT))
SUM_OF_FORCES = Relation("Superposition", FORCE, sigma(OTHER_FORCE))
SIZE_OF_FORCE = Relation("Size of a force", FORCE, sqrt(FORCE_X**2 + FORCE_Y**2))
WAY_OF_FORCE = Relation("Direction of a force", DIRECTION, atan2(FORCE_Y, FORCE_X))

# Virtual work
POWER_OF_FORCE = Relation("Power of a force", POWER, FORCE * VELOCITY)
POWER_OF_COUPLE = Relation("Power of a couple", POWER, MOMENT * OMEGA)
TORQUE_BY_POWER = Relation("Virtual work", TORQUE * OMEGA, -sigma(POWER))
FORCE_BY_POWER = Relation("Virtual work", FORCE * VELOCITY, -sigma(POWER))

# Friction
ANGLE_OF_FRICTION = Relation("Angle of friction", tan(PHI), MU)
FRICTION_CIRCLE = Relation("Friction circle", CIRCLE, RADIUS * sin(PHI))
NORMAL_PART = Relation("Part square to the guide", FORCE, OTHER_FORCE * cos(PHI))
SLIDING_FRICTION = Relation("Sliding friction", FORCE, MU * OTHER_FORCE)
TORQUE_RATIO = Relation("Power delivered over power supplied", EFFICIENCY, IDEAL_TORQUE / TORQUE)
FORCE_RATIO = Relation("Power delivered over power supplied", EFFICIENCY, OTHER_FORCE / FORCE)

# Masses
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
UNIFORM_BAR = Relation("A uniform bar", GYRATION, LENGTH / sqrt(12))
MOMENT_OF_INERTIA = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
FORCE_OF_INERTIA = Relation("D'Alembert's force", INERTIA_FORCE, MASS * CENTRE_ACCELERATION)
COUPLE_OF_INERTIA = Relation("D'Alembert's couple", INERTIA_COUPLE, -INERTIA * ALPHA)
OFFSET_OF_INERTIA = Relation("One force for both", INERTIA_OFFSET, size(INERTIA_COUPLE) / INERTIA_FORCE)

END_FROM_CENTRE = Relation("Along the link", NEAR, LENGTH - TO_CENTRE)
EQUIVALENCE = Relation("Same moment of inertia", EQUIVALENT_LENGTH, NEAR + GYRATION**2 / NEAR)
SHARE_AT_END = Relation("Same centre of mass", END_MASS, MASS * (EQUIVALENT_LENGTH - NEAR) / EQUIVALENT_LENGTH)
SHARE_LEFT = Relation("Same mass", OTHER_MASS, MASS - END_MASS)
CORRECTION_COUPLE = Relation("Correction couple", CORRECTION, MASS * NEAR * (LENGTH - EQUIVALENT_LENGTH) * ALPHA)
