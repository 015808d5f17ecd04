"""The quantities of a mechanism's forces, and the relations between them.

As with its motion, each quantity comes from a function of its owner, and the relations are between general ones.
"""

from __future__ import annotations

from polygon.basics.notation import italic, listing, symbol
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Chain, Slider
from polygon.topics.linkage.problem import Load, Mechanism
from polygon.working.expressions import sigma
from polygon.working.functions import asin, atan2, cos, sin, size, sqrt, tan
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
        return Quantity(f"{load.name}.force", symbol("P", number), f"Load at {load.point}", units.FORCE)
    return Quantity(
        f"{load.name}.couple", symbol("M", number), f"Couple on {load.body.name}", units.COUPLE, signed=True
    )


def load_direction(mechanism: Mechanism, load: Load) -> Quantity:
    letter, words = symbol("θ", f"P{load_number(mechanism, load)}"), f"Direction of {load_size(mechanism, load).symbol}"
    return Quantity(f"{load.name}.direction", letter, words, units.ANGLE, direction=True)


def effort(chain: Chain) -> Quantity:
    """Its words do not say whether it drives or resists, for an exam paper must not give that away."""
    driver = chain.driver
    how = "applied to" if driver.way else "that holds"
    if driver.slider:
        return Quantity(chain.effort_name, symbol("P", "d"), f"Force {how} {driver.slider.point}", units.FORCE)
    return Quantity(chain.effort_name, italic("T"), f"Torque {how} {driver.body.name}", units.COUPLE, signed=True)


def held_effort(mechanism: Mechanism) -> Quantity:
    """What the free bodies balance. A stated efficiency stands between this and the driver."""
    whole = effort(mechanism.chain)
    if not mechanism.efficiency:
        return whole
    return whole.of("", below="L", name=f"{whole.name}.ideal", words=f"{whole.words}, without losses", shown=False)


def turning_moment(chain: Chain) -> Quantity:
    crank = chain.driver.body.name
    words = f"Turning moment of the loads on {crank}"
    return Quantity(f"{crank}.turning_moment", symbol("T", "m"), words, units.COUPLE, signed=True, shown=False)


def driver_power(chain: Chain) -> Quantity:
    name = chain.driver.body.short_name
    return Quantity(f"{name}.power", symbol("p", "d"), f"Power supplied to {name}", units.POWER, shown=False)


def advantage(output: Body) -> Quantity:
    name = output.short_name
    words = f"Mechanical advantage at {name}"
    return Quantity(f"{name}.mechanical_advantage", symbol("MA", name), words, units.RATIO, shown=False)


def ideal_advantage(output: Body) -> Quantity:
    actual = advantage(output)
    return actual.of(
        "", below="0", name=f"{output.short_name}.ideal_advantage", words=f"{actual.words}, without losses"
    )


def parts_of(force: Quantity) -> tuple[Quantity, Quantity]:
    x, y = (
        force.of("", below=axis, name=f"{force.name}.{axis}", words=f"{force.words}: {axis} part", shown=False)
        for axis in "xy"
    )
    return x.but(coordinate=True), y.but(coordinate=True)


def effort_share(chain: Chain, name: str, number: int, words: str) -> Quantity:
    """What the driver must supply for one load alone."""
    whole = effort(chain)
    own_name = f"{name}.{whole.name.partition('.')[2]}"
    return whole.of("", below=str(number), name=own_name, words=f"{whole.words} for {words} alone", shown=False)


def effort_by_superposition(mechanism: Mechanism) -> Quantity:
    whole = held_effort(mechanism)
    return whole.but(
        shown=True, name=f"{mechanism.chain.effort_name}.superposition", words=f"{whole.words}, by superposition"
    )


def effort_by_virtual_work(mechanism: Mechanism) -> Quantity:
    whole = effort(mechanism.chain)
    name = f"{whole.name}.virtual_work"
    if mechanism.has_friction or mechanism.efficiency:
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


def _places_with(mechanism: Mechanism, friction: float) -> tuple[str, str]:
    """Joints of one coefficient share their symbols: the subscript, and words for where they are."""
    joints = [(slider.friction, f"the guide of {slider.point}") for slider in mechanism.chain.sliders]
    joints += [(pin.friction, f"the pin {point}") for point, pin in mechanism.pins.items()]
    values = list(dict.fromkeys(value for value, _ in joints if value))
    if len(values) == 1:
        return "", ""
    return str(values.index(friction) + 1), f" at {listing(place for value, place in joints if value == friction)}"


def coefficient(mechanism: Mechanism, friction: float) -> Quantity:
    below, where = _places_with(mechanism, friction)
    return Quantity(f"coefficient {below}", symbol("μ", below), f"Coefficient of friction{where}", units.RATIO)


def friction_angle(mechanism: Mechanism, friction: float) -> Quantity:
    below, where = _places_with(mechanism, friction)
    return Quantity(f"friction angle {below}", symbol("φ", below), f"Angle of friction{where}", units.ANGLE)


def pins_like(mechanism: Mechanism, point: str) -> list[str]:
    return [other for other, pin in mechanism.pins.items() if pin == mechanism.pins[point]]


def friction_circle(mechanism: Mechanism, point: str) -> Quantity:
    """Pins that are alike share one."""
    alike = pins_like(mechanism, point)
    letter = symbol("ρ", "" if len(alike) == len(mechanism.pins) else alike[0])
    return Quantity(f"{alike[0]}.friction_radius", letter, f"Friction circle at {listing(alike)}", units.LENGTH)


def own_friction_circle(mechanism: Mechanism, point: str) -> Quantity:
    """As a result, which each rough pin has by its own name."""
    words = f"Radius of the friction circle at {point}"
    return friction_circle(mechanism, point).but(name=f"{point}.friction_radius", words=words, shown=False)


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
OTHER_CIRCLE = CIRCLE.of("other", below="2")
BEARING = Quantity("bearing", "β", "Direction of a line", units.ANGLE)
LEAN = Quantity("lean", "δ", "Angle between a link and its force", units.ANGLE)
COUPLES = Quantity("couples", "C", "All the couples", units.COUPLE, signed=True)
TRIAL_TORQUE = Quantity("trial_torque", "T′", "Torque for the load that is tried", units.COUPLE, signed=True)
ADVANTAGE = Quantity("advantage", "MA", "Mechanical advantage", units.RATIO)
IDEAL_ADVANTAGE = ADVANTAGE.of("ideal", below="0")
OTHER_OMEGA = OMEGA.of("other", below="2")
OTHER_VELOCITY = VELOCITY.of("other", below="2")
ACCELERATION = Quantity("acceleration", "a", "Acceleration of a pin", units.ACCELERATION)
ACCELERATION_X = Quantity("acceleration_x", "a_x", "Horizontal part", units.ACCELERATION)
ACCELERATION_Y = Quantity("acceleration_y", "a_y", "Vertical part", units.ACCELERATION)

# Equilibrium. A force at DIRECTION acts at the end of a line of LENGTH and BEARING from the centre of moments.
EQUAL_FORCES = Relation("Equal and opposite forces", FORCE, OTHER_FORCE)
MOMENT_OF_FORCE = Relation("Moment of a force", MOMENT, FORCE * ARM)
TORQUE_BY_ARMS = Relation("Moments about the shaft", TORQUE, -(sigma(FORCE * ARM) + COUPLES))
FORCE_BY_ARMS = Relation("Moments about a pin", OTHER_FORCE * LENGTH, sigma(FORCE * ARM) + COUPLES)
MOMENTS = Relation("Moments", MOMENT, sigma(FORCE * LENGTH * sin(DIRECTION - BEARING)) + COUPLES)
MOMENT_BALANCE = Relation("Taking moments", FORCE * LENGTH * sin(DIRECTION - BEARING), -MOMENT)
OPPOSITE_MOMENT = Relation("Equal and opposite moments", TORQUE, -MOMENT)
RESOLVED = Relation("Resolving", OTHER_FORCE, sigma(FORCE * cos(DIRECTION - BEARING), common=[BEARING]))
RESOLVED_BALANCE = Relation("Resolving", FORCE * cos(DIRECTION - BEARING), -OTHER_FORCE)
X_PARTS = Relation("Horizontal parts", FORCE_X, sigma(FORCE * cos(DIRECTION)))
Y_PARTS = Relation("Vertical parts", FORCE_Y, sigma(FORCE * sin(DIRECTION)))
IN_PROPORTION = Relation("In proportion", FORCE, OTHER_FORCE * (TORQUE - MOMENT) / TRIAL_TORQUE)
SUM_OF_TORQUES = Relation("Superposition", TORQUE, sigma(MOMENT))
SUM_OF_FORCES = Relation("Superposition", FORCE, sigma(OTHER_FORCE))
SIZE_OF_FORCE = Relation("Size of a force", FORCE, sqrt(FORCE_X**2 + FORCE_Y**2))
WAY_OF_FORCE = Relation("Direction of a force", DIRECTION, atan2(FORCE_Y, FORCE_X))

# Virtual work
POWER_OF_FORCE = Relation("Power of a force", POWER, FORCE * VELOCITY)
POWER_OF_COUPLE = Relation("Power of a couple", POWER, MOMENT * OMEGA)
TORQUE_BY_POWER = Relation("Virtual work", TORQUE * OMEGA, -sigma(POWER))
FORCE_BY_POWER = Relation("Virtual work", FORCE * VELOCITY, -sigma(POWER))
ADVANTAGE_OF_LINKS = Relation("Power in equals power out", ADVANTAGE, OMEGA / OTHER_OMEGA)
ADVANTAGE_OF_POINTS = Relation("Power in equals power out", ADVANTAGE, VELOCITY / OTHER_VELOCITY)
ACTUAL_ADVANTAGE = Relation("With losses", ADVANTAGE, EFFICIENCY * IDEAL_ADVANTAGE)

# Friction
ANGLE_OF_FRICTION = Relation("Angle of friction", tan(PHI), MU)
FRICTION_CIRCLE = Relation("Friction circle", CIRCLE, RADIUS * sin(PHI))
FRICTION_AXIS = Relation("Tangent to two friction circles", LEAN, asin((CIRCLE + OTHER_CIRCLE) / LENGTH))
NORMAL_PART = Relation("Part square to the guide", FORCE, OTHER_FORCE * cos(PHI))
SLIDING_FRICTION = Relation("Sliding friction", FORCE, MU * OTHER_FORCE)
TORQUE_RATIO = Relation("Power delivered over power supplied", EFFICIENCY, IDEAL_TORQUE / TORQUE)
FORCE_RATIO = Relation("Power delivered over power supplied", EFFICIENCY, OTHER_FORCE / FORCE)

# Masses
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
UNIFORM_BAR = Relation("A uniform bar", GYRATION, LENGTH / sqrt(12))
MOMENT_OF_INERTIA = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
CENTRE_X = Relation(
    "Acceleration of a point of a link",
    ACCELERATION_X,
    ACCELERATION * cos(DIRECTION) - OMEGA**2 * LENGTH * cos(BEARING) - ALPHA * LENGTH * sin(BEARING),
)
CENTRE_Y = Relation(
    "Acceleration of a point of a link",
    ACCELERATION_Y,
    ACCELERATION * sin(DIRECTION) - OMEGA**2 * LENGTH * sin(BEARING) + ALPHA * LENGTH * cos(BEARING),
)
SIZE_OF_ACCELERATION = Relation(
    "Size of an acceleration", CENTRE_ACCELERATION, sqrt(ACCELERATION_X**2 + ACCELERATION_Y**2)
)
WAY_OF_INERTIA = Relation("Against the acceleration", DIRECTION, atan2(-ACCELERATION_Y, -ACCELERATION_X))
FORCE_OF_INERTIA = Relation("D'Alembert's force", INERTIA_FORCE, MASS * CENTRE_ACCELERATION)
COUPLE_OF_INERTIA = Relation("D'Alembert's couple", INERTIA_COUPLE, -INERTIA * ALPHA)
OFFSET_OF_INERTIA = Relation("One force for both", INERTIA_OFFSET, size(INERTIA_COUPLE) / INERTIA_FORCE)

END_FROM_CENTRE = Relation("Along the link", NEAR, LENGTH - TO_CENTRE)
EQUIVALENCE = Relation("Same moment of inertia", EQUIVALENT_LENGTH, NEAR + GYRATION**2 / NEAR)
SHARE_AT_END = Relation("Same centre of mass", END_MASS, MASS * (EQUIVALENT_LENGTH - NEAR) / EQUIVALENT_LENGTH)
SHARE_LEFT = Relation("Same mass", OTHER_MASS, MASS - END_MASS)
CORRECTION_COUPLE = Relation("Correction couple", CORRECTION, MASS * NEAR * (LENGTH - EQUIVALENT_LENGTH) * ALPHA)
