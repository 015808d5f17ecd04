"""A mass, its springs and its damping, and whatever shakes it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import DAMPING, FORCE, LENGTH, MASS, MR, RATIO, SPEED, STIFFNESS

_SPRINGS = Amount(STIFFNESS, "a stiffness")
KEYS: dict[str, Shape] = {
    "mass": Amount(MASS, "the mass"),
    "stiffness": Amount(STIFFNESS, "the stiffness of all the springs together"),
    "deflection": Amount(LENGTH, "the static deflection, in its place"),
    "parallel": Listed(_SPRINGS, "springs side by side", 12),
    "series": Listed(_SPRINGS, "springs end to end, with each other and with those side by side", 12),
    "damping": Amount(DAMPING, "the damping coefficient"),
    "damping_factor": Amount(RATIO, "the damping over the critical, in its place"),
    "decay": Record(
        {
            "first": Amount(LENGTH, "an amplitude"),
            "last": Amount(LENGTH, "a later one"),
            "cycles": Amount(RATIO, "the cycles between them"),
        },
        "an observed decay, in place of the damping",
    ),
    "friction": Amount(FORCE, "a force of dry friction, in place of the damping"),
    "displacement": Amount(LENGTH, "how far the mass is drawn aside and let go"),
    "forcing": Record(
        {
            "frequency": Amount(SPEED, "the frequency, in Hz, rpm or rad/s"),
            "force": Amount(FORCE, "the amplitude of the force"),
            "unbalance": Amount(MR, "a rotating unbalance, in its place"),
            "base": Amount(LENGTH, "the amplitude of the base, in its place"),
            "reading": Amount(LENGTH, "the relative amplitude that a seismic instrument records, in its place"),
            "transmissibility": Amount(RATIO, "the share of the force that may pass, to find the stiffness"),
            "springs": Amount(RATIO, "the number of springs that share that stiffness"),
        },
        "what shakes it",
    ),
    "absorber": Record(
        {
            "mass": Amount(MASS, "its mass"),
            "stiffness": Amount(STIFFNESS, "its stiffness; tuned to the forcing if left out"),
        },
        "a second mass, on a spring",
    ),
    "beats": Record(
        {
            "amplitudes": Listed(Amount(LENGTH, "an amplitude"), "of the two motions", 3),
            "frequencies": Listed(Amount(SPEED, "a frequency"), "of the two motions", 3),
        },
        "two harmonic motions to add, in place of a mass",
    ),
}


@dataclass(frozen=True)
class Oscillator:
    mass: float = 0.0
    parallel: tuple[float, ...] = ()
    series: tuple[float, ...] = ()
    damping: float = 0.0  # as a coefficient
    friction: float = 0.0
    displacement: float = 0.0
    source: str = ""  # force, base or reading; none for free vibration
    drive: float = 0.0  # a force, or an amplitude
    omega: float = 0.0
    springs: int = 0
    absorber: tuple[float, float] | None = None  # its mass and stiffness
    beats: tuple[tuple[float, float], ...] = ()  # each amplitude and frequency


def _sizes(table: Table, key: str) -> tuple[float, ...]:
    sizes = tuple(table.amounts(key)) if key in table else ()
    if key in table and min(sizes, default=0) <= 0:
        raise table.error("each of these must be more than zero; correct them", key)
    return sizes


def _isolating(forcing: Table, mass: float, factor: float) -> float:
    """The stiffness that lets this share pass: the larger root of the transmissibility, as a quadratic in r²."""
    share = forcing.bounded("transmissibility", 1e-4, 0.999) ** 2
    half = 1 + 2 * factor**2 * (1 / share - 1)
    return mass * forcing.positive("frequency") ** 2 / (half + math.sqrt(half**2 + 1 / share - 1))


def read_oscillator(case: Table) -> Oscillator:
    if "beats" in case:
        case.refuse(*(key for key in KEYS if key != "beats"), because="with beats")
        beats = case.table("beats")
        amplitudes, frequencies = _sizes(beats, "amplitudes"), _sizes(beats, "frequencies")
        if len(amplitudes) != 2 or len(frequencies) != 2 or not 0.002 < abs(frequencies[0] / frequencies[1] - 1) < 0.5:
            raise beats.error("give two amplitudes, and two frequencies that differ by 0.2 to 50 %")
        return Oscillator(beats=tuple(zip(amplitudes, frequencies, strict=True)))
    mass, forcing, decay, second = case.positive("mass"), *(case.table(key) for key in ("forcing", "decay", "absorber"))
    how = case.one_of("damping", "damping_factor", "decay", "friction")
    factor = case.bounded("damping_factor", 0, 20, 0.0)
    if how == "decay":
        decrement = math.log(
            decay.positive("first") / decay.bounded("last", 1e-9, 0.9999 * decay.positive("first"))
        ) / decay.positive("cycles")
        factor = decrement / math.hypot(math.tau, decrement)
    parallel, series = _sizes(case, "parallel"), _sizes(case, "series")
    if "transmissibility" in forcing:
        case.refuse(
            "stiffness",
            "deflection",
            "parallel",
            "series",
            "damping",
            because="when the transmissibility is to give the stiffness",
        )
        parallel = (_isolating(forcing, mass, factor),)
    elif parallel or series:
        case.refuse("stiffness", "deflection", because="when the springs are listed")
    elif case.one_of("stiffness", "deflection") == "deflection":
        parallel = (mass * case.units.gravity / case.positive("deflection"),)
    else:
        parallel = (case.positive("stiffness"),)
    stiffness = 1 / sum(1 / each for each in (*series, sum(parallel)) if each)
    omega = forcing.positive("frequency") if len(forcing) else 0.0
    if omega > 1e4 * math.sqrt(stiffness / mass):
        raise forcing.error("this is over 10,000 times the natural frequency; check it and its unit", "frequency")
    source = forcing.one_of("force", "unbalance", "base", "reading") or ""
    drive = forcing.either(force=1, unbalance=omega**2, base=1, reading=1) if len(forcing) else 0.0
    if how == "friction" and (source or len(second)):
        raise case.error("dry friction is treated in free vibration only; give viscous damping", "friction")
    if len(second) and (how or source in ("base", "reading")):
        raise case.error("an absorber is treated undamped, under a force or an unbalance; remove the rest", "absorber")
    absorber = None
    if len(second):
        absorber = second.positive("mass"), second.positive("stiffness", second.positive("mass") * omega**2 or None)
    return Oscillator(
        mass,
        parallel,
        series,
        case.bounded("damping", 0, 40 * math.sqrt(stiffness * mass), 2 * factor * math.sqrt(stiffness * mass)),
        case.positive("friction") if how == "friction" else 0.0,
        case.positive("displacement")
        if how == "friction"
        else case.positive("displacement", decay.positive("first", 0.0)),
        source.replace("unbalance", "force"),
        drive,
        omega,
        forcing.count("springs") if "springs" in forcing else 0,
        absorber,
    )
