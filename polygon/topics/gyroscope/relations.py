"""The quantities of a gyroscope, and the relations between them. The axes are x forward, y to the left and z up."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Grouped, degrees
from polygon.working.functions import cos, sin, sqrt, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

RAD_S = units.SPEED.coherent

# The rotor
MASS = Quantity("rotor.mass", "m", "Mass of the rotor", units.MASS)
GYRATION = Quantity("rotor.gyration", "k", "Radius of gyration", units.LENGTH)
DIAMETER = Quantity("rotor.diameter", "d", "Diameter of the disc", units.LENGTH, low=0)
ROTORS = Quantity("rotor.count", "n_e", "Number of rotors", units.RATIO)
INERTIA = Quantity("rotor.inertia", "I", "Moment of inertia of the rotor", units.INERTIA)
SPIN = Quantity("rotor.speed", "ω", "Speed of the rotor", units.SPEED, unit=RAD_S)
MOMENTUM = Quantity("momentum", "H", "Angular momentum", units.MOMENTUM)

INERTIA_BY_GYRATION = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
INERTIA_OF_DISC = Relation("Uniform disc", INERTIA, MASS * DIAMETER**2 / 8)
ANGULAR_MOMENTUM = Relation("Angular momentum", MOMENTUM, INERTIA * SPIN)

# Other ways in which a book gives an inertia
THICKNESS = Quantity("thickness", "t", "Thickness of the disc", units.LENGTH, low=0)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY, low=0)
SWINGS = Quantity("oscillations", "n_s", "Number of complete swings", units.RATIO, low=0)
SWING_TIME = Quantity("time", "t_s", "Time of those swings", units.TIME, low=0)
SWING_PERIOD = Quantity("period", "T", "Period of a swing", units.TIME, low=0)
SWING_LENGTH = Quantity("pivot", "l_s", "Distance from the knife-edge to the centre", units.LENGTH, low=0)
WIRE_LENGTH = Quantity("wire_length", "l_w", "Length of the wires", units.LENGTH, low=0)
WIRE_OFFSET = Quantity("wire_offset", "a_w", "Distance of the wires from the axis", units.LENGTH, low=0)
AXLE_INERTIA = Quantity("axle_inertia", "I_a", "Moment of inertia of an axle with its wheels", units.INERTIA, low=0)

MASS_OF_DISC = Relation("Density times volume", MASS, DENSITY * Grouped(PI * DIAMETER**2 / 4) * THICKNESS)
COUNTED_SWINGS = Relation("Period", SWING_PERIOD, SWING_TIME / SWINGS)
COMPOUND_PENDULUM = Relation(
    "Compound pendulum", SWING_PERIOD, 2 * PI * sqrt((GYRATION**2 + SWING_LENGTH**2) / (GRAVITY * SWING_LENGTH))
)
HUNG_ON_WIRES = Relation(
    "Bifilar or trifilar suspension",
    SWING_PERIOD,
    Grouped(2 * PI * GYRATION / WIRE_OFFSET) * sqrt(WIRE_LENGTH / GRAVITY),
)

# Its precession
RATE = Quantity("rate", "ω_p", "Rate of precession", units.SPEED, unit=RAD_S)
VELOCITY = Quantity("turn.speed", "v", "Forward speed", units.VELOCITY)
RADIUS = Quantity("turn.radius", "R", "Radius of the turn", units.LENGTH)
WHOLE_SWING = Quantity("pitching.swing", "ψ", "Whole angle of pitching", units.ANGLE)
AMPLITUDE = Quantity("pitching.amplitude", "φ", "Amplitude of pitching", units.ANGLE)
PERIOD = Quantity("pitching.period", "t_p", "Period of pitching", units.TIME)
FREQUENCY = Quantity("pitching.frequency", "ω_0", "Circular frequency of pitching", units.SPEED, unit=RAD_S)
ACCELERATION = Quantity("pitching.acceleration", "α", "Greatest acceleration in pitching", units.ANGULAR_ACCELERATION)
ANGLE_TURNED = Quantity("angle", "θ_t", "Angle turned", units.ANGLE, low=0)
TIME_TAKEN = Quantity("time", "t_t", "Time taken", units.TIME, low=0)

STEADY_TURN = Relation("Steady turning", RATE, ANGLE_TURNED / TIME_TAKEN)
RATE_OF_TURN = Relation("Rate of turning", RATE, VELOCITY / RADIUS)
HALF_SWING = Relation("Amplitude", AMPLITUDE, WHOLE_SWING / 2)
CIRCULAR_FREQUENCY = Relation("Circular frequency", FREQUENCY, 2 * PI / PERIOD)
GREATEST_RATE = Relation("Simple harmonic motion", RATE, AMPLITUDE * FREQUENCY)
GREATEST_ACCELERATION = Relation("Simple harmonic motion", ACCELERATION, AMPLITUDE * FREQUENCY**2)

# The couple
COUPLE = Quantity("couple", "C", "Gyroscopic couple", units.COUPLE)
BETWEEN = Quantity("between", "γ", "Angle between the axes of spin and precession", units.ANGLE)
MOMENTUM_PARTS = tuple(
    Quantity(f"momentum.{k}", f"H_{k}", f"Angular momentum about {k}", units.MOMENTUM) for k in "xyz"
)
RATE_PARTS = tuple(Quantity(f"rate.{k}", f"ω_{k}", f"Precession about {k}", units.SPEED, unit=RAD_S) for k in "xyz")
COUPLE_PARTS = tuple(
    Quantity(f"couple.{k}", f"C_{k}", f"Reactive couple about {k}", units.COUPLE, shown=False) for k in "xyz"
)
# The direction cosines of the reactive couple. The drawing has them, and the equations must agree.
SENSES = tuple(Quantity(f"sense.{k}", f"n_{k}", f"Sense of the couple about {k}", units.RATIO, size=1) for k in "xyz")

GYROSCOPIC_COUPLE = Relation("Gyroscopic couple", COUPLE, INERTIA * SPIN * RATE)
COUPLE_BY_MOMENTUM = Relation("Gyroscopic couple", COUPLE, MOMENTUM * RATE)
OBLIQUE_COUPLE = Relation("Gyroscopic couple", COUPLE, INERTIA * SPIN * RATE * sin(BETWEEN))
# About x. The other two parts follow by taking the axes in turn.
REACTIVE_PART = Relation(
    "Reactive couple",
    COUPLE_PARTS[0],
    MOMENTUM_PARTS[1] * RATE_PARTS[2] - MOMENTUM_PARTS[2] * RATE_PARTS[1],
)

# A disc on an arm, or between bearings
WEIGHT = Quantity("weight", "W", "Weight", units.FORCE)
ARM = Quantity("arm", "l", "Length of the arm", units.LENGTH)
PRECESSION = Quantity("precession", "Ω", "Precession, seen from above", units.SPEED, signed=True)
SPAN = Quantity("bearings", "x", "Distance between the bearings", units.LENGTH)
COUPLE_FORCE = Quantity("bearing_force", "F", "Force of the couple on each bearing", units.FORCE)
FRONT_REACTION = Quantity("front.reaction", "P_f", "Upward force of the front bearing", units.FORCE)
REAR_REACTION = Quantity("rear.reaction", "P_r", "Upward force of the rear bearing", units.FORCE)
RIGHT_REACTION = Quantity("right.reaction", "P_R", "Upward force of the right-hand bearing", units.FORCE)
LEFT_REACTION = Quantity("left.reaction", "P_L", "Upward force of the left-hand bearing", units.FORCE)
GREATER_REACTION = Quantity("greater.reaction", "P_max", "Upward force of the bearing that is pressed", units.FORCE)
LESSER_REACTION = Quantity("lesser.reaction", "P_min", "Upward force of the bearing that is lifted", units.FORCE)
UNSIGNED_PRECESSION = PRECESSION.but(words="Speed of precession", signed=False)

WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
COUPLE_OF_WEIGHT = Relation("Moment about the pivot", COUPLE, WEIGHT * ARM)
STEADY_PRECESSION = Relation("Steady precession", RATE, GRAVITY * ARM / (GYRATION**2 * SPIN))
GYRATION_OF_DISC = Relation("Uniform disc", GYRATION, DIAMETER / sqrt(8))
SENSE_OF_PRECESSION = Relation("Precession of the arm", PRECESSION, RATE)
COUPLE_ON_BEARINGS = Relation("Two equal and opposite forces", COUPLE_FORCE, COUPLE / SPAN)
BEARING_REACTION = Relation("Reaction of a bearing", FRONT_REACTION, WEIGHT / 2 + COUPLE_FORCE)

# A road vehicle
VEHICLE_MASS = Quantity("mass", "M", "Mass of the vehicle", units.MASS)
HEIGHT = Quantity("height", "h", "Height of its centre of mass", units.LENGTH)
TRACK = Quantity("track", "x", "Track", units.LENGTH)
WHEELBASE = Quantity("wheelbase", "b", "Wheelbase", units.LENGTH)
CENTRE = Quantity("centre", "a", "Centre of mass behind the front axle", units.LENGTH)
WHEELS = Quantity("wheels", "n", "Number of wheels", units.RATIO)
WHEEL_INERTIA = Quantity("wheels.inertia", "I_w", "Moment of inertia of each wheel", units.INERTIA)
WHEEL_RADIUS = Quantity("wheels.radius", "r_w", "Radius of the wheels", units.LENGTH)
WHEEL_SPEED = Quantity("wheels.speed", "ω_w", "Speed of the wheels", units.SPEED, unit=RAD_S)
GEAR_RATIO = Quantity("rotor.ratio", "G", "Gear ratio of the engine", units.RATIO)
WHEEL_MOMENTUM = Quantity("wheels.momentum", "H_w", "Angular momentum of the wheels", units.MOMENTUM)
ENGINE_MOMENTUM = Quantity("rotor.momentum", "H_e", "Angular momentum of the engine", units.MOMENTUM)
WHEEL_COUPLE = Quantity("wheels.couple", "C_w", "Gyroscopic couple of the wheels", units.COUPLE)
ENGINE_COUPLE = Quantity("rotor.couple", "C_e", "Gyroscopic couple of the engine", units.COUPLE)
CENTRIFUGAL = Quantity("centrifugal_force", "F", "Centrifugal force", units.FORCE)
OVERTURNING = Quantity("overturning_couple", "C_o", "Whole overturning couple", units.COUPLE)
ROAD_REACTION = Quantity("road_reaction", "P", "Whole reaction of the road", units.FORCE, shown=False)
SHIFT = Quantity("shift", "e", "Shift of the centrifugal force", units.LENGTH)
SLOPE = Quantity("slope", "ψ", "Slope of the machine", units.ANGLE)
HEEL = Quantity("heel", "θ", "Angle of heel", units.ANGLE)
ASIDE = Quantity("aside", "p", "Offset of the road's reaction", units.LENGTH)
TRANSFER = Quantity("transfer", "Q", "Load moved to each outer wheel", units.FORCE)
PITCH_TRANSFER = Quantity("pitch_transfer", "Q_e", "Load that the engine moves to or from each wheel", units.FORCE)
STANDING = Quantity("standing", "W_0", "Load on each wheel at rest", units.FORCE)
FRONT_STANDING = Quantity("front.standing", "W_f", "Load on each front wheel at rest", units.FORCE)
REAR_STANDING = Quantity("rear.standing", "W_r", "Load on each rear wheel at rest", units.FORCE)
OUTER = Quantity("outer", "P_o", "Load on each outer wheel", units.FORCE)
INNER = Quantity("inner", "P_i", "Load on each inner wheel", units.FORCE)
FRONT_OUTER = Quantity("front.outer", "P_fo", "Load on the front outer wheel", units.FORCE)
FRONT_INNER = Quantity("front.inner", "P_fi", "Load on the front inner wheel", units.FORCE)
REAR_OUTER = Quantity("rear.outer", "P_ro", "Load on the rear outer wheel", units.FORCE)
REAR_INNER = Quantity("rear.inner", "P_ri", "Load on the rear inner wheel", units.FORCE)
LIMITING_SPEED = Quantity("limiting_speed", "v_max", "Speed at which an inner wheel lifts", units.VELOCITY)
OUTER_SIDE = Quantity("outer.total", "R_o", "Load on both outer wheels, or the outer rail", units.FORCE)
INNER_SIDE = Quantity("inner.total", "R_i", "Load on both inner wheels, or the inner rail", units.FORCE)
CENTRIFUGAL_COUPLE = Quantity("centrifugal_couple", "C_c", "Couple of the centrifugal force", units.COUPLE)
GEARED_INERTIA = Quantity("geared_inertia", "I_s", "Inertia of all that spins, at the wheels' speed", units.INERTIA)
BANKING = Quantity("turn.banking", "β", "Banking", units.ANGLE)
PRESSING = Quantity("pressing", "N", "Force square to the road", units.FORCE)
SIDEWAYS = Quantity("sideways", "S", "Outward force along the road", units.FORCE)

WHEELS_OF_AXLE = Relation("Two wheels to an axle", WHEEL_INERTIA, AXLE_INERTIA / 2)
ROLLING = Relation("Rolling", WHEEL_SPEED, VELOCITY / WHEEL_RADIUS)
GEARING = Relation("Gearing", SPIN, GEAR_RATIO * WHEEL_SPEED)
MOMENTUM_OF_WHEELS = Relation("Angular momentum", WHEEL_MOMENTUM, WHEELS * WHEEL_INERTIA * WHEEL_SPEED)
PARALLEL_MOMENTA = Relation("Parallel vectors", MOMENTUM, WHEEL_MOMENTUM + ENGINE_MOMENTUM)
SQUARE_MOMENTA = Relation("Vectors at right angles", MOMENTUM, sqrt(WHEEL_MOMENTUM**2 + ENGINE_MOMENTUM**2))
CENTRIFUGAL_FORCE = Relation("Centrifugal force", CENTRIFUGAL, VEHICLE_MASS * VELOCITY**2 / RADIUS)
OVERTURNING_COUPLE = Relation("Moments about the road", OVERTURNING, CENTRIFUGAL * HEIGHT + COUPLE)
REACTION_OF_ROAD = Relation("Forces at right angles", ROAD_REACTION, sqrt(WEIGHT**2 + CENTRIFUGAL**2))
SHIFT_BY_COUPLE = Relation("A force and a couple", SHIFT, COUPLE / CENTRIFUGAL)
HEEL_BY_SLOPE = Relation("Heel from the upright", HEEL, SLOPE - degrees(90))
HEEL_BY_MOMENTS = Relation("Moments about the road", tan(HEEL), OVERTURNING / (WEIGHT * HEIGHT))
TRANSFER_BY_OFFSET = Relation("Shared by two axles", TRANSFER, WEIGHT * ASIDE / (2 * TRACK))
TRANSFER_BY_COUPLE = Relation("Shared by two axles", TRANSFER, OVERTURNING / (2 * TRACK))
TRANSFER_BY_PITCH = Relation("Shared by two sides", PITCH_TRANSFER, ENGINE_COUPLE / (2 * WHEELBASE))
EQUAL_SHARES = Relation("Four wheels", STANDING, WEIGHT / 4)
FRONT_SHARE = Relation("Moments about the rear axle", FRONT_STANDING, Grouped(WEIGHT / 2) * (1 - CENTRE / WHEELBASE))
REAR_SHARE = Relation("Moments about the front axle", REAR_STANDING, WEIGHT * CENTRE / (2 * WHEELBASE))
WHEEL_LOAD = Relation("Load on a wheel", OUTER, STANDING + TRANSFER + PITCH_TRANSFER)
MOMENT_OF_CENTRIFUGAL = Relation("Moment about the road", CENTRIFUGAL_COUPLE, CENTRIFUGAL * HEIGHT)
BOTH_WHEELS = Relation("Two wheels to a side", OUTER_SIDE, 2 * OUTER)
BANKED_COUPLE = Relation("Gyroscopic couple", COUPLE, MOMENTUM * RATE * cos(BANKING))
SQUARE_TO_ROAD = Relation("Square to the road", PRESSING, WEIGHT * cos(BANKING) + CENTRIFUGAL * sin(BANKING))
ALONG_ROAD = Relation("Along the road", SIDEWAYS, CENTRIFUGAL * cos(BANKING) - WEIGHT * sin(BANKING))
TRANSFER_ON_BANK = Relation("Shared by two axles", TRANSFER, (PRESSING * ASIDE + COUPLE) / (2 * TRACK))
INERTIA_AT_WHEELS = Relation("Momentum for each rad/s", GEARED_INERTIA, WHEELS * WHEEL_INERTIA + GEAR_RATIO * INERTIA)
ON_THE_POINT_OF_LIFTING = Relation(
    "The load moved equals the load at rest",
    STANDING,
    (GEARED_INERTIA / WHEEL_RADIUS + VEHICLE_MASS * HEIGHT) * Grouped(LIMITING_SPEED**2 / (2 * TRACK * RADIUS)),
)
LIFTING = Relation(
    "The load moved grows as the square of the speed", LIMITING_SPEED, VELOCITY * sqrt(STANDING / TRANSFER)
)
