"""The quantities of a gyroscope, and the relations between them. The axes are x forward, y to the left and z up."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Grouped, degrees
from polygon.working.functions import sin, sqrt, tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

RAD_S = units.SPEED.coherent

# The rotor
MASS = Quantity("rotor.mass", "m", "Mass of the rotor", units.MASS)
GYRATION = Quantity("rotor.gyration", "k", "Radius of gyration", units.LENGTH)
DIAMETER = Quantity("rotor.diameter", "d", "Diameter of the disc", units.LENGTH)
INERTIA = Quantity("rotor.inertia", "I", "Moment of inertia of the rotor", units.INERTIA)
SPIN = Quantity("rotor.speed", "ω", "Speed of the rotor", units.SPEED, unit=RAD_S)
MOMENTUM = Quantity("momentum", "H", "Angular momentum", units.MOMENTUM)

INERTIA_BY_GYRATION = Relation("Moment of inertia", INERTIA, MASS * GYRATION**2)
INERTIA_OF_DISC = Relation("Uniform disc", INERTIA, MASS * DIAMETER**2 / 8)
ANGULAR_MOMENTUM = Relation("Angular momentum", MOMENTUM, INERTIA * SPIN)

# Its precession
RATE = Quantity("rate", "ω_p", "Rate of precession", units.SPEED, unit=RAD_S)
VELOCITY = Quantity("turn.speed", "v", "Forward speed", units.VELOCITY)
RADIUS = Quantity("turn.radius", "R", "Radius of the turn", units.LENGTH)
WHOLE_SWING = Quantity("pitching.swing", "ψ", "Whole angle of pitching", units.ANGLE)
AMPLITUDE = Quantity("pitching.amplitude", "φ", "Amplitude of pitching", units.ANGLE)
PERIOD = Quantity("pitching.period", "t_p", "Period of pitching", units.TIME)
FREQUENCY = Quantity("pitching.frequency", "ω_0", "Circular frequency of pitching", units.SPEED, unit=RAD_S)
ACCELERATION = Quantity("pitching.acceleration", "α", "Greatest acceleration in pitching", units.ANGULAR_ACCELERATION)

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
COUPLE_FORCE = Quantity("couple_force", "F", "Force of the couple on each bearing", units.FORCE)
FRONT_REACTION = Quantity("front.reaction", "P_f", "Upward force of the front bearing", units.FORCE)
REAR_REACTION = Quantity("rear.reaction", "P_r", "Upward force of the rear bearing", units.FORCE)

WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
COUPLE_OF_WEIGHT = Relation("Moment about the pivot", COUPLE, WEIGHT * ARM)
SENSE_OF_PRECESSION = Relation("Anticlockwise is positive", PRECESSION, RATE)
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
LIFTING = Relation(
    "The load moved grows as the square of the speed", LIMITING_SPEED, VELOCITY * sqrt(STANDING / TRANSFER)
)
