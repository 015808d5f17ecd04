"""The arithmetic that both methods need, written on whichever calculation is in hand.

It works in sizes. Each method finds the sense of a couple for itself, and leaves it on its page as SENSES.
"""

from __future__ import annotations

from functools import lru_cache

from polygon.basics.errors import CaseError
from polygon.reading.units import INERTIA
from polygon.topics.gyroscope import relations as r
from polygon.topics.gyroscope import wording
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


@lru_cache(maxsize=256)
def _of(motion: Motion, relation: Relation) -> Relation:
    return relation.where({each: motion(each) for each in (r.RATE, r.COUPLE) if each in relation.quantities})


def _for_every_rotor(page: Calculation, relation: Relation) -> Relation:
    if r.ROTORS in page:
        return relation.where({r.INERTIA: r.ROTORS * r.INERTIA})
    return relation


def has(page: Calculation, *quantities: Quantity) -> bool:
    return all(quantity in page for quantity in quantities)


# The spin


def find_momentum(page: Calculation, gyro: Gyroscope) -> None:
    page.take(gyro.data)
    if gyro.is_vehicle:
        if r.VELOCITY in page:
            _find_vehicle_momentum(page, gyro)
        return
    if _has_inertia_to_find(page) or has(page, r.INERTIA, r.SPIN):
        page.step("Begin with the rotor.")
    _find_inertia(page)
    if has(page, r.INERTIA, r.SPIN):
        page.find(r.MOMENTUM, _for_every_rotor(page, r.ANGULAR_MOMENTUM))


def _has_inertia_to_find(page: Calculation) -> bool:
    return has(page, r.MASS, r.GYRATION) or has(page, r.MASS, r.DIAMETER)


def _find_inertia(page: Calculation) -> None:
    inertia = r.INERTIA.but(unit=INERTIA.coherent)  # as the couple will need it
    if has(page, r.MASS, r.GYRATION):
        page.find(inertia, r.INERTIA_BY_GYRATION)
    elif has(page, r.MASS, r.DIAMETER):
        page.find(inertia, r.INERTIA_OF_DISC)


def _find_vehicle_momentum(page: Calculation, gyro: Gyroscope) -> None:
    page.step("Find the angular momentum of all that spins.")
    _find_inertia(page)
    page.find(r.WHEEL_SPEED, r.ROLLING)
    if r.INERTIA not in page:
        page.find(r.MOMENTUM, r.MOMENTUM_OF_WHEELS.where({r.WHEELS: gyro.wheels, r.WHEEL_MOMENTUM: r.MOMENTUM}))
        return
    page.find(r.WHEEL_MOMENTUM, r.MOMENTUM_OF_WHEELS.where({r.WHEELS: gyro.wheels}))
    if r.GEAR_RATIO in page:
        ratio = size(r.GEAR_RATIO) if gyro.data[r.GEAR_RATIO] < 0 else r.GEAR_RATIO
        page.find(r.SPIN, r.GEARING.where({r.GEAR_RATIO: ratio}))
    page.find(r.ENGINE_MOMENTUM, _for_every_rotor(page, r.ANGULAR_MOMENTUM).where({r.MOMENTUM: r.ENGINE_MOMENTUM}))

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
    """A wheel that rolls forward has its vector to the left. Where the size is not known, this is its way alone."""
    vector = [0.0, 0.0, 0.0]
    if r.MOMENTUM not in page:
        vector[gyro.rotor_axis] = _rotor_sign(gyro)
        return vector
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
    if motion.name == "turn" and has(page, r.VELOCITY, r.RADIUS):
        page.step("In the turn, the axis of spin precesses about the vertical.")
        page.find(motion(r.RATE), _of(motion, r.RATE_OF_TURN))
    if motion.name == "pitching" and r.PERIOD in page and (r.AMPLITUDE in page or r.WHOLE_SWING in page):
        page.step("Pitching is simple harmonic: it is fastest on passing the level, and accelerates most at the ends.")
        if r.WHOLE_SWING in page:
            page.find(r.AMPLITUDE, r.HALF_SWING)
        page.find(r.FREQUENCY, r.CIRCULAR_FREQUENCY)
        page.find(motion(r.RATE), _of(motion, r.GREATEST_RATE))
        page.find(r.ACCELERATION, r.GREATEST_ACCELERATION)


def find_couple(page: Calculation, gyro: Gyroscope, motion: Motion) -> None:
    if not has(page, r.MOMENTUM, motion(r.RATE)):
        return
    if gyro.is_vehicle:
        _find_vehicle_couples(page, gyro, motion)
        return
    opening = f"{wording.how_it_lies(gyro, motion)}In {motion.doing},"
    if gyro.is_about_own_axis(motion):
        page.step(f"{opening} the angle between the axes of spin and of precession is 0°.")
        relation = r.OBLIQUE_COUPLE.where({r.BETWEEN: degrees(0)})
    else:
        page.step(f"{opening} the axes of spin and of precession are at right angles.")
        relation = r.GYROSCOPIC_COUPLE
    page.find(motion(r.COUPLE), _of(motion, _for_every_rotor(page, relation)))


def _find_vehicle_couples(page: Calculation, gyro: Gyroscope, turn: Motion) -> None:
    law = r.BANKED_COUPLE if r.BANKING in page else r.COUPLE_BY_MOMENTUM
    relation = law.where({r.RATE: turn(r.RATE)})

    def find(couple: Quantity, momentum: Quantity) -> None:
        page.find(couple, relation.where({r.COUPLE: couple, r.MOMENTUM: momentum}))

    if gyro.rotor_axis == Z:
        page.step("The engine's axis is upright, so the turn moves only the angular momentum of the wheels.")
        find(turn(r.COUPLE), r.WHEEL_MOMENTUM)
        return
    page.step("The turn swings this angular momentum round.")
    if r.BANKING in page:
        page.remark("The axles slope with the road, and only the level part of it is swung.")
    if r.ENGINE_MOMENTUM in page:
        find(r.WHEEL_COUPLE, r.WHEEL_MOMENTUM)
        find(r.ENGINE_COUPLE, r.ENGINE_MOMENTUM)
    find(turn(r.COUPLE), r.MOMENTUM)


# A disc


def own_motion(sign: int) -> Motion:
    """That of a disc on an arm."""
    return Motion("precessing", Z, sign)


def find_own_rate(page: Calculation, motion: Motion) -> None:
    if has(page, r.MASS, r.MOMENTUM):
        page.step("The moment of the disc's weight about the pivot is the active couple.")
        page.find(r.WEIGHT, r.WEIGHT_OF_MASS)
        page.find(motion(r.COUPLE), _of(motion, r.COUPLE_OF_WEIGHT))
        page.find(motion(r.RATE), _of(motion, r.GYROSCOPIC_COUPLE))
    elif r.SPIN in page and (r.GYRATION in page or r.DIAMETER in page):
        page.step("The moment of the weight about the pivot is the active couple. The mass is in both, and cancels.")
        if r.DIAMETER in page:
            page.find(r.GYRATION, r.GYRATION_OF_DISC)
        page.find(motion(r.RATE), _of(motion, r.STEADY_PRECESSION))


def find_precession(page: Calculation, motion: Motion) -> None:
    if motion(r.RATE) not in page:
        return
    if not motion.sign:
        page.step("The arm goes round at that rate.")
        page.find(r.UNSIGNED_PRECESSION, r.SENSE_OF_PRECESSION.where({r.RATE: motion(r.RATE)}))
        return
    way = "anticlockwise, which is positive" if motion.sign > 0 else "clockwise, which is negative"
    page.step(f"Seen from above, the axis therefore turns {way}.")
    page.find(r.PRECESSION, r.SENSE_OF_PRECESSION.where({r.RATE: motion.sign * motion(r.RATE)}))


def reactions_of(gyro: Gyroscope) -> tuple[Quantity, Quantity]:
    """Of the front bearing and of the rear one, by the case's own names for them."""
    if gyro.lies_across_page:
        return r.RIGHT_REACTION, r.LEFT_REACTION
    return r.FRONT_REACTION, r.REAR_REACTION


def find_reactions(page: Calculation, gyro: Gyroscope) -> None:
    """Only a turn about the vertical changes the upward forces."""
    for motion in gyro.motions:
        if motion(r.COUPLE) in page:
            page.step(f"In {motion.doing}, the bearings carry the couple as two equal and opposite forces.")
            on_bearings = r.COUPLE_ON_BEARINGS.where({r.COUPLE_FORCE: motion(r.COUPLE_FORCE)})
            page.find(motion(r.COUPLE_FORCE), _of(motion, on_bearings))
    first = gyro.motions[0]
    is_turning = first.axis == Z
    if r.MASS not in page or (is_turning and first(r.COUPLE) not in page):
        return

    def find_pair(one: Quantity, other: Quantity, on_first: int) -> None:
        for reaction, sign in ((one, on_first), (other, -on_first)):
            swaps = {r.FRONT_REACTION: reaction, r.COUPLE_FORCE: sign * first(r.COUPLE_FORCE)}
            page.find(reaction, r.BEARING_REACTION.where(swaps))

    page.step("Each bearing carries half the weight.")
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS)
    if is_turning and not gyro.has_senses(first):
        page.remark("The couple of the turn presses on one, and lifts the other.")
        find_pair(r.GREATER_REACTION, r.LESSER_REACTION, 1)
        return
    on_front = sense_about(page, first, Y) if is_turning else 0
    if on_front:
        pressed, lifted = wording.bearings(gyro)[::on_front]
        page.remark(f"The reactive couple of the turn presses on the {pressed} bearing, and lifts the {lifted} one.")
    find_pair(*reactions_of(gyro), on_front)
    if gyro.lies_across_page:  # the right-hand bearing is also known as the front one
        find_pair(r.FRONT_REACTION, r.REAR_REACTION, on_front)


# A road vehicle


def outward_sense(page: Calculation, turn: Motion) -> int:
    """A couple about the forward axis rolls a vehicle to the right, which is outward in a left turn."""
    return sense_about(page, turn, X) * turn.sign


def tipping_couple(page: Calculation, turn: Motion) -> Quantity:
    """The part of the gyroscopic couple that tips the vehicle sideways. A lengthwise engine has no share in it."""
    return r.WHEEL_COUPLE if sense_about(page, turn, Y) else turn(r.COUPLE)


def outward_couple(page: Calculation, turn: Motion) -> Expression:
    return outward_sense(page, turn) * tipping_couple(page, turn)


def find_road_forces(page: Calculation, turn: Motion) -> None:
    page.step("The weight and the centrifugal force act at the centre of mass, G.")
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS.where({r.MASS: r.VEHICLE_MASS}))
    page.find(r.CENTRIFUGAL, r.CENTRIFUGAL_FORCE)
    if r.BANKING in page:
        page.step("Resolve them square to the road and along it.")
        page.find(r.PRESSING, r.SQUARE_TO_ROAD)
        page.find(r.SIDEWAYS, r.ALONG_ROAD)
    if r.HEIGHT not in page:
        return
    words = {1: ", and so does the gyroscopic couple", -1: ", against the gyroscopic couple", 0: ""}
    page.step(f"The centrifugal force tips the vehicle outward{words[outward_sense(page, turn)]}.")
    overturning = r.OVERTURNING_COUPLE.where({r.COUPLE: outward_couple(page, turn)})
    if r.BANKING in page:
        page.find(r.OVERTURNING, overturning.where({r.CENTRIFUGAL: r.SIDEWAYS}))
    else:
        page.find(r.CENTRIFUGAL_COUPLE, r.MOMENT_OF_CENTRIFUGAL)
        page.find(r.OVERTURNING, overturning)


def _find_standing_loads(page: Calculation, words: str) -> tuple[Quantity, Quantity]:
    """On a front wheel and on a rear one, before any load is moved."""
    pressing = {r.WEIGHT: r.PRESSING if r.BANKING in page else r.WEIGHT}
    front, rear, mean = r.FRONT_STANDING, r.REAR_STANDING, r.STANDING
    if r.BANKING in page:
        front, rear, mean = (
            load.but(words=load.words.replace("at rest", "before tipping")) for load in (front, rear, mean)
        )
    page.step(words)
    page.find(mean, r.EQUAL_SHARES.where(pressing))
    if r.CENTRE not in page:
        return mean, mean
    page.find(front, r.FRONT_SHARE.where(pressing))
    page.find(rear, r.REAR_SHARE.where(pressing))
    return front, rear


def find_wheel_loads(page: Calculation, turn: Motion) -> None:
    front, rear = _find_standing_loads(page, "The outer wheels gain what the inner ones lose.")
    _find_pair(page, r.OUTER, r.INNER, standing=r.STANDING, on_axle=0)
    page.find(r.OUTER_SIDE, r.BOTH_WHEELS)
    page.find(r.INNER_SIDE, r.BOTH_WHEELS.where({r.OUTER_SIDE: r.INNER_SIDE, r.OUTER: r.INNER}))

    on_front = sense_about(page, turn, Y)
    if r.WHEELBASE in page:
        if on_front:
            page.step(f"The engine's couple moves load to the {'front' if on_front > 0 else 'rear'} wheels.")
            page.find(r.PITCH_TRANSFER, r.TRANSFER_BY_PITCH)
        page.step("Add up the loads on each wheel.")
        _find_pair(page, r.FRONT_OUTER, r.FRONT_INNER, standing=front, on_axle=on_front)
        _find_pair(page, r.REAR_OUTER, r.REAR_INNER, standing=rear, on_axle=-on_front)

    if float(page[r.OVERTURNING]) > 0 and not on_front and r.BANKING not in page:
        lighter = min(front, rear, key=lambda load: float(page[load]))
        page.step("The load moved grows as the square of the speed. An inner wheel lifts when it has lost all its own.")
        page.find(r.LIMITING_SPEED, r.LIFTING.where({r.STANDING: lighter}))


def find_limiting_speed(page: Calculation, gyro: Gyroscope) -> None:
    """Of a car whose speed is not given."""
    if not has(page, r.VEHICLE_MASS, r.HEIGHT, r.TRACK):
        return
    v, wheel, bend = r.VELOCITY.symbol, r.WHEEL_RADIUS.symbol, r.RADIUS.symbol
    page.step(
        f"At a speed {v} the wheels spin at {v}/{wheel} and precess at {v}/{bend}. "
        f"So the gyroscopic couple is {r.COUPLE.symbol} = {r.GEARED_INERTIA.symbol} {v}²/({wheel} {bend})."
    )
    _find_inertia(page)
    spinning = r.INERTIA_AT_WHEELS.where({r.WHEELS: gyro.wheels})
    if r.INERTIA in page:
        page.find(r.GEARED_INERTIA, _for_every_rotor(page, spinning))
    else:
        page.find(r.GEARED_INERTIA, spinning.where({r.INERTIA: 0}))

    page.step("The weight acts at the centre of mass, G.")
    page.find(r.WEIGHT, r.WEIGHT_OF_MASS.where({r.MASS: r.VEHICLE_MASS}))
    standing = _find_standing_loads(page, "Share it among the wheels.")
    lighter = min(standing, key=lambda load: float(page[load]))
    force = r.CENTRIFUGAL.symbol
    page.step(
        f"The centrifugal force is {force} = {r.VEHICLE_MASS.symbol} {v}²/{bend}. The two couples take "
        f"({r.COUPLE.symbol} + {force} {r.HEIGHT.symbol})/(2{r.TRACK.symbol}) from each inner wheel, "
        "which lifts when it has lost all its load."
    )
    never = CaseError("the engine's couple holds the inner wheels down at any speed; check the ratio", "rotor.ratio")
    page.find(r.LIMITING_SPEED, r.ON_THE_POINT_OF_LIFTING.where({r.STANDING: lighter}), never)


def _find_pair(page: Calculation, outer: Quantity, inner: Quantity, standing: Quantity, on_axle: int) -> None:
    for load, on_side in ((outer, 1), (inner, -1)):
        swaps = {
            r.OUTER: load,
            r.STANDING: standing,
            r.TRANSFER: on_side * r.TRANSFER,
            r.PITCH_TRANSFER: on_axle * r.PITCH_TRANSFER,
        }
        page.find(load, r.WHEEL_LOAD.where(swaps))
