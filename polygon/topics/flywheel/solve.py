"""A flywheel solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ANGULAR_ACCELERATION, AREA, COUPLE, ENERGY, INERTIA, LENGTH, MASS, POWER, RATIO, SPEED
from polygon.topics.crosscheck import checked
from polygon.topics.flywheel.analytical import calculate, mean_of
from polygon.topics.flywheel.graphical import construct
from polygon.topics.flywheel.problem import KEYS, Duty, read_duty
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Mistake, Solved, Topic, solved_instead

PLOTTED = 1e-3  # the agreement asked of a curve that is plotted through 1440 points
_RESULTS = (
    Asked("mean_torque", "Mean torque", COUPLE),
    Asked("power", "Power", POWER),
    Asked("per_minute", "Operations in a minute", RATIO),
    Asked("energy", "Fluctuation of energy", ENERGY),
    Asked("energy_coefficient", "Coefficient of fluctuation of energy", RATIO),
    Asked("fluctuation", "Fluctuation of speed, in all", RATIO, unit=RATIO.spellings["%"]),
    Asked("low_speed", "Least speed", SPEED),
    Asked("high_speed", "Greatest speed", SPEED),
    Asked("greatest_acceleration", "Greatest acceleration or retardation", ANGULAR_ACCELERATION),
    Asked("acceleration", "Acceleration at the given angle", ANGULAR_ACCELERATION),
    Asked("inertia", "Moment of inertia", INERTIA),
    Asked("gyration", "Radius of gyration", LENGTH),
    Asked("diameter", "Mean diameter of the rim", LENGTH),
    Asked("mass", "Mass of the flywheel", MASS),
    Asked("section", "Section of the rim", AREA, unit=AREA.default),
    Asked("thickness", "Thickness of the rim", LENGTH),
    Asked("width", "Width of the rim", LENGTH),
)


def solve_duty(duty: Duty, units: Units) -> list[Solved]:
    (board, tables), exact = construct(duty, units), calculate(duty)
    curved = any(curve and curve.harmonics for curve in (duty.drive, duty.load))
    # A curve about zero has a mean of nothing, which is judged against its swing.
    swing = {COUPLE: exact["energy"], POWER: exact["energy"] * (duty.wheel.speed or 0)}
    results = [
        replace(item, agreement=PLOTTED if curved else 1e-6, size=swing.get(item.dimension, 0.0)) for item in _RESULTS
    ]
    working = checked(results, exact, board, tables=tables)
    working.questions = [
        name for name in ("mean_torque", "power", "energy", "fluctuation", "inertia", "mass") if name in exact
    ]
    if abs(sum(duty.areas)) > 1e-6 * sum(map(abs, duty.areas)):
        working.warnings.append(
            f"The areas add up to {units.show(sum(duty.areas), ENERGY, 3)}, not zero, so the cycle would not repeat; check them."
        )
    drive, load = (mean_of(curve, duty.cycle) for curve in (duty.drive, duty.load))
    if duty.drive and duty.load and abs(drive - load) > 1e-6 * (abs(drive) + exact["energy"]):
        working.warnings.append(
            f"The mean load is {units.show(load, COUPLE)}, not the mean drive, so the cycle would not repeat; it is moved to match."
        )
    return [working]


def typical_mistakes(duty: Duty, units: Units) -> list[Mistake]:
    wheel, others = duty.wheel, {}
    if wheel.speed:
        others[RPM_WORDS] = replace(duty, wheel=replace(wheel, speed=wheel.speed * RPM_FACTOR))
    if wheel.fluctuation:
        others["the variation either side of the mean was taken for the whole"] = replace(
            duty, wheel=replace(wheel, fluctuation=wheel.fluctuation / 2)
        )
    if duty.areas:
        others["the largest single loop was taken for the fluctuation"] = replace(
            duty, areas=(), energy=max(map(abs, duty.areas))
        )
    if duty.press:
        others["the motor's work during the operation was left out"] = replace(
            duty, press=False, energy=calculate(duty)["power"] * duty.cycle
        )
    else:
        others["the crank angle was left in degrees"] = replace(duty, energy=calculate(duty)["energy"] * 57.2958)
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_duty, solve_duty, typical_mistakes)
