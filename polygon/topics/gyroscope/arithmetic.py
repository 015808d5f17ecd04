"""The arithmetic that both methods need, written on whichever calculation is in hand.

It works in sizes. Each method finds the sense of a couple for itself, and leaves it on its page as SENSES.
"""

from __future__ import annotations

from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope.problem import Gyroscope, Motion, X, Y, Z
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, degrees
from polygon.working.functions import size
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

Vector = list[float]  # forward, left and up

_NEGLIGIBLE = 1e-9


def sense_about(page: Calculation, motion: Motion, axis: int) -> int:
    """1, −1 or 0: which way the reactive couple turns about an axis."""
    cosine = float(page[motion(r.SENSES[axis])])
    if abs(cosine) < _NEGLIGIBLE:
        return 0
    return 1 if cosine > 0 else -1


def _of(motion: Motion, relation: Relation) -> Relation:
    return relation.where({each: motion(each) for each in (r.RATE, r.COUPLE) if each in relation.quantities})


# The spin


def find_momentum(page: Calculation, gyro: Gyroscope) -> None:
    page.take(gyro.data)
    if gyro.is_vehicle:
        page.step("Find the angular momentum of all that spins.")
        _find_vehicle_momentum(page, gyro)
    else:
        page.step("Begin with the rotor.")
        _find_inertia(page)
        page.find(r.MOMENTUM, r.ANGULAR_MOMENTUM)


def _find_inertia(page: Calculation) -> None:
    if r.GYRATION in page:
        page.find(r.INERTIA, r.INERTIA_BY_GYRATION)
    elif r.DIAMETER in page:
        page.find(r.INERTIA, r.INERTIA_OF_DISC)


def _find_vehicle_momentum(page: Calculation, gyro: Gyroscope) -> None:
    page.find(r.WHEEL_SPEED, r.ROLLING)
    _find_inertia(page)
    if r.INERTIA not in page:
        page.find(r.MOMENTUM, r.MOMENTUM_OF_WHEELS.where({r.WHEELS: gyro.wheels, r.WHEEL_MOMENTUM: r.MOMENTUM}))
        return
    page.find(r.WHEEL_MOMENTUM, r.MOMENTUM_OF_WHEELS.where({r.WHEELS: gyro.wheels}))
    if r.GEAR_RATIO in page:
        ratio = size(r.GEAR_RATIO) if gyro.data[r.GEAR_RATIO] < 0 else r.GEAR_RATIO
        page.find(r.SPIN, r.GEARING.where({r.GEAR_RATIO: ratio}))
    page.find(r.ENGINE_MOMENTUM, r.ANGULAR_MOMENTUM.where({r.MOMENTUM: r.ENGINE_MOMENTUM}))

    if gyro.rotor_axis != Y:
        page.find(r.MOMENTUM, r.SQUARE_MOMENTA)
    elif _rotor_sign(gyro) > 0:
        page.find(r.MOMENTUM, r.PARALLEL_MOMENTA)
    else:
        lesser = min(r.WHEEL_MOMENTUM, r.ENGINE_MOMENTUM, key=lambda part: float(page[part]))
        page.step("The engine turns against the wheels.")
        page.find(r.MOMENTUM, r.PARALLEL_MOMENTA.where({lesser: -lesser}))


def _rotor_sign(gyro: Gyroscope) -> int:
    if gyro.spin:
        return gyro.spin.sign
    return -1 if gyro.data.get(r.GEAR_RATIO, 0) < 0 else 1


def momentum_vector(page: Calculation, gyro: Gyroscope) -> Vector:
    """A wheel that rolls forward has its vector to the left."""
    vector = [0.0, 0.0, 0.0]
    if r.ENGINE_MOMENTUM in page:
        vector[Y] = float(page[r.WHEEL_MOMENTUM])
        vector[gyro.rotor_axis] += _rotor_sign(gyro) * float(page[r.ENGINE_MOMENTUM])
    else:
        vector[gyro.rotor_axis] = _rotor_sign(gyro) * float(page[r.MOMENTUM])
    if not float(page[r.MOMENTUM]):  # an engine that just cancels the wheels leaves only rounding
        return [0.0, 0.0, 0.0]
    return vector


# The precession and its couple


def find_rate(page: Calculation, motion: Motion) -> None:
    if motion(r.RATE) in page:
        return
    if motion.name == "turn":
        page.step("In the turn, the axis of spin precesses about the vertical.")
        page.find(motion(r.RATE), _of(motion, r.RATE_OF_TURN))
        return
    page.step("Pitching is simple harmonic: it is fastest on passing the level, and accelerates most at the ends.")
    if r.WHOLE_SWING in page:
        page.find(r.AMPLITUDE, r.HALF_SWING)
    page.find(r.FREQUENCY, r.CIRCULAR_FREQUENCY)
    page.find(motion(r.RATE), _of(motion, r.GREATEST_RATE))
    page.find(r.ACCELERATION, r.GREATEST_ACCELERATION)


def find_couple(page: Calculation, gyro: Gyroscope, motion: Motion) -> None:
    couple = motion(r.COUPLE)
    if gyro.is_vehicle:
        _find_vehicle_couples(page, gyro, motion)
    elif gyro.rotor_axis == motion.axis:
        page.step(f"In {motion.doing}, the angle between the axes of spin and of precession is 0°.")
        page.find(couple, _of(motion, r.OBLIQUE_COUPLE).where({r.BETWEEN: degrees(0)}))
    else:
        page.step(f"In {motion.doing}, the axes of spin and of precession are at right angles.")
        page.find(couple, _of(motion, r.GYROSCOPIC_COUPLE))


def _find_vehicle_couples(page: Calculation, gyro: Gyroscope, turn: Motion) -> None:
    relation = r.COUPLE_BY_MOMENTUM.where({r.RATE: turn(r.RATE)})

    def find(couple: Quantity, momentum: Quantity) -> None:
        page.find(couple, relation.where({r.COUPLE: couple, r.MOMENTUM: momentum}))

    if gyro.rotor_axis == Z:
        page.step("The engine's axis is upright, so the turn moves only the angular momentum of the wheels.")
        find(turn(r.COUPLE), r.WHEEL_MOMENTUM)
        return
    page.step("The turn swings this angular momentum round.")
    if gyro.rotor_axis == X:
        find(r.WHEEL_COUPLE, r.WHEEL_MOMENTUM)
        find(r.ENGINE_COUPLE, r.ENGINE_MOMENTUM)
    find(turn(r.COUPLE), r.MOMENTUM)


# A disc


def own_motion(sign: int) -> Motion:
    """That of a disc on an arm."""
    return Motion("precessing", Z, sign)


def find_own_rate(page: Calculation, motion: Motion) -> None:
    page.step("The moment of the disc's weight about the pivot is the active couple.")
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS)
    page.find(motion(r.COUPLE), _of(motion, r.COUPLE_OF_WEIGHT))
    page.find(motion(r.RATE), _of(motion, r.GYROSCOPIC_COUPLE))


def find_precession(page: Calculation, motion: Motion) -> None:
    page.step(f"Seen from above, the axis therefore turns {'anticlockwise' if motion.sign > 0 else 'clockwise'}.")
    page.find(r.PRECESSION, r.SENSE_OF_PRECESSION.where({r.RATE: motion.sign * motion(r.RATE)}))


def find_reactions(page: Calculation, gyro: Gyroscope) -> None:
    """Only a turn about the vertical changes the upward forces."""
    first = gyro.motions[0]
    on_front = sense_about(page, first, Y) if first.axis == Z else 0
    words = "Each bearing carries half the weight."
    if on_front:
        pressed, lifted = ("front", "rear") if on_front > 0 else ("rear", "front")
        words += f" The reactive couple of the turn presses on the {pressed} bearing, and lifts the {lifted} one."
    page.step(words)
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS)
    if on_front:
        page.find(r.COUPLE_FORCE, _of(first, r.COUPLE_ON_BEARINGS))
    for reaction, sign in ((r.FRONT_REACTION, on_front), (r.REAR_REACTION, -on_front)):
        swaps = {r.FRONT_REACTION: reaction, r.COUPLE_FORCE: sign * r.COUPLE_FORCE}
        page.find(reaction, r.BEARING_REACTION.where(swaps))


# A road vehicle


def outward_sense(page: Calculation, turn: Motion) -> int:
    """A couple about the forward axis rolls a vehicle to the right, which is outward in a left turn."""
    return sense_about(page, turn, X) * turn.sign


def tipping_couple(page: Calculation, turn: Motion) -> Quantity:
    """The part of the gyroscopic couple that tips the vehicle sideways. A lengthwise engine has no share in it."""
    return r.WHEEL_COUPLE if r.WHEEL_COUPLE in page else turn(r.COUPLE)


def outward_couple(page: Calculation, turn: Motion) -> Expression:
    return outward_sense(page, turn) * tipping_couple(page, turn)


def find_road_forces(page: Calculation, turn: Motion) -> None:
    page.step("The weight and the centrifugal force act at the centre of mass, G.")
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS.where({r.MASS: r.VEHICLE_MASS}))
    page.find(r.CENTRIFUGAL, r.CENTRIFUGAL_FORCE)
    words = {1: ", and so does the gyroscopic couple", -1: ", against the gyroscopic couple", 0: ""}
    page.step(f"The centrifugal force tips the vehicle outward{words[outward_sense(page, turn)]}.")
    page.find(r.OVERTURNING, r.OVERTURNING_COUPLE.where({r.COUPLE: outward_couple(page, turn)}))


def find_wheel_loads(page: Calculation, turn: Motion) -> None:
    page.step("The outer wheels gain what the inner ones lose.")
    page.find(r.STANDING, r.EQUAL_SHARES)
    _find_pair(page, r.OUTER, r.INNER, standing=r.STANDING, on_axle=0)
    front = rear = r.STANDING
    if r.CENTRE in page:
        page.step("At rest, the axle nearer to G carries more.")
        front, rear = r.FRONT_STANDING, r.REAR_STANDING
        page.find(front, r.FRONT_SHARE)
        page.find(rear, r.REAR_SHARE)

    on_front = sense_about(page, turn, Y)
    if on_front:
        page.step(f"The engine's couple moves load to the {'front' if on_front > 0 else 'rear'} wheels.")
        page.find(r.PITCH_TRANSFER, r.TRANSFER_BY_PITCH)
    if r.WHEELBASE in page:
        page.step("Add up the loads on each wheel.")
        _find_pair(page, r.FRONT_OUTER, r.FRONT_INNER, standing=front, on_axle=on_front)
        _find_pair(page, r.REAR_OUTER, r.REAR_INNER, standing=rear, on_axle=-on_front)

    if float(page[r.OVERTURNING]) > 0 and not on_front:
        lighter = min(front, rear, key=lambda load: float(page[load]))
        page.step("The load moved grows as the square of the speed. An inner wheel lifts when it has lost all its own.")
        page.find(r.LIMITING_SPEED, r.LIFTING.where({r.STANDING: lighter}))


def _find_pair(page: Calculation, outer: Quantity, inner: Quantity, standing: Quantity, on_axle: int) -> None:
    for load, on_side in ((outer, 1), (inner, -1)):
        swaps = {
            r.OUTER: load,
            r.STANDING: standing,
            r.TRANSFER: on_side * r.TRANSFER,
            r.PITCH_TRANSFER: on_axle * r.PITCH_TRANSFER,
        }
        page.find(load, r.WHEEL_LOAD.where(swaps))
