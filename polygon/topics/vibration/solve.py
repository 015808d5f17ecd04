"""A vibration solved both ways, checked, and set out."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE, DAMPING, FORCE, FREQUENCY, LENGTH, RATIO, STIFFNESS, TIME
from polygon.topics.crosscheck import checked
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Finding, Mistake, Solved, Topic, solved_instead
from polygon.topics.vibration.analytical import calculate
from polygon.topics.vibration.graphical import construct
from polygon.topics.vibration.problem import KEYS, Oscillator, read_oscillator

_STEPPED = 1e-3  # the agreement asked of what is read off a curve stepped out 240 times a cycle
_RESULTS = (
    Asked("stiffness", "Stiffness", STIFFNESS),
    Asked("each_spring", "Stiffness of each spring", STIFFNESS),
    Asked("absorber.stiffness", "Stiffness of the absorber", STIFFNESS),
    Asked("natural_frequency", "Natural frequency, undamped", FREQUENCY),
    *(
        Asked(f"mode{n}.frequency", f"{words} frequency with the absorber", FREQUENCY)
        for n, words in ((1, "Lower"), (2, "Upper"))
    ),
    Asked("critical_damping", "Critical damping", DAMPING),
    Asked("damping", "Damping coefficient", DAMPING, agreement=_STEPPED),
    Asked("damping_factor", "Damping factor", RATIO, agreement=_STEPPED),
    Asked("frequency", "Frequency", FREQUENCY, agreement=_STEPPED),
    Asked("period", "Period", TIME, agreement=_STEPPED),
    Asked("decrement", "Logarithmic decrement", RATIO, agreement=_STEPPED),
    Asked("amplitude_ratio", "Ratio of successive amplitudes", RATIO, agreement=_STEPPED),
    Asked("loss_per_cycle", "Loss of amplitude in a cycle", LENGTH),
    Asked("half_cycles", "Half cycles before it stops", RATIO),
    Asked("rest", "Where it stops", LENGTH),
    Asked("frequency_ratio", "Frequency ratio", RATIO),
    Asked("base_amplitude", "Amplitude of the base", LENGTH),
    Asked("amplitude", "Amplitude", LENGTH),
    Asked("absorber.amplitude", "Amplitude of the absorber", LENGTH),
    Asked("relative_amplitude", "Amplitude relative to the base", LENGTH),
    Asked("lag", "Phase lag", ANGLE, direction=True),
    Asked("magnification", "Magnification factor", RATIO),
    Asked("transmissibility", "Transmissibility", RATIO),
    Asked("transmitted", "Force on the foundation", FORCE),
    Asked("greatest", "Greatest amplitude", LENGTH),
    Asked("least", "Least amplitude", LENGTH),
    Asked("beat_period", "Period of the beats", TIME),
)
_USUAL = (
    "amplitude",
    "lag",
    "transmitted",
    "frequency",
    "decrement",
    "rest",
    "mode1.frequency",
    "mode2.frequency",
    "greatest",
)


def solve_oscillator(oscillator: Oscillator, units: Units) -> list[Solved]:
    exact = calculate(oscillator)
    working = checked(
        _RESULTS, exact, construct(oscillator, units), questions=[name for name in _USUAL if exact.get(name)]
    )
    if factor := exact.get("damping_factor"):
        state = "critically damped" if abs(factor - 1) < 1e-9 else "underdamped" if factor < 1 else "overdamped"
        working.findings["damping"] = Finding(f"The system is {state}.")
    return [working]


def typical_mistakes(o: Oscillator, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(o, omega=o.omega * RPM_FACTOR),
        "hertz were used as rad/s": replace(o, omega=o.omega / math.tau),
        "the weight was used for the mass": replace(o, mass=o.mass * units.gravity),
        "springs in series and in parallel were confused": replace(o, series=o.parallel, parallel=o.series),
        "the damping was left out": replace(o, damping=0.0),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_oscillator, solve_oscillator, typical_mistakes)
