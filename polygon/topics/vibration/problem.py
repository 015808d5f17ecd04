"""A mass, its springs and its damping, and whatever shakes it; or two motions that beat."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.reading.schema import Amount, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import DAMPING, FORCE, LENGTH, MASS, MR, RATIO, SPEED, STIFFNESS
from polygon.topics.vibration import relations as r
from polygon.working.calculation import Data
from polygon.working.quantities import GRAVITY, Quantity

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
            "springs": Amount(RATIO, "the number of springs that share that stiffness", whole="up"),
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


_SOURCES = {"force": r.FORCE, "unbalance": r.UNBALANCE, "base": r.BASE, "reading": r.RELATIVE}
MOST_FACTOR = 20


@dataclass(frozen=True)
class Oscillator:
    """Springs are listed only if there are several. Damping of nil is left out of the data."""

    data: Data
    parallel: tuple[float, ...] = ()
    series: tuple[float, ...] = ()

    @property
    def springs(self) -> Data:
        """Those side by side are numbered first."""
        return {r.spring(number): value for number, value in enumerate(self.parallel + self.series, 1)}

    @property
    def is_beating(self) -> bool:
        return r.MASS not in self.data

    @property
    def is_damped(self) -> bool:
        return any(quantity in self.data for quantity in (r.DAMPING, r.FACTOR, r.CYCLES))

    @property
    def is_forced(self) -> bool:
        return any(source in self.data for source in _SOURCES.values())

    @property
    def is_shaken_by_base(self) -> bool:
        return r.BASE in self.data or r.RELATIVE in self.data

    @property
    def is_isolated(self) -> bool:
        """Whether its stiffness is to be found from a transmissibility."""
        return r.TRANSMISSIBILITY in self.data

    @property
    def has_absorber(self) -> bool:
        return r.ABSORBER_MASS in self.data


def read_oscillator(case: Table) -> Oscillator:
    if "beats" in case:
        case.refuse(*(key for key in KEYS if key != "beats"), because="with beats")
        return Oscillator(_read_beats(case.table("beats")))
    data = {r.MASS: case.positive("mass")}
    forcing, absorber = case.table("forcing"), case.table("absorber")
    resistance = case.one_of("damping", "damping_factor", "decay", "friction")
    data |= _read_resistance(case, resistance)
    parallel, series = _sizes(case, "parallel"), _sizes(case, "series")
    data |= _read_stiffness(case, parallel + series)
    if len(forcing):
        data |= _read_forcing(forcing)
    if resistance == "friction" and (len(forcing) or len(absorber)):
        raise case.error("dry friction is treated in free vibration only; give viscous damping", "friction")
    if len(absorber):
        if resistance or "base" in forcing or "reading" in forcing:
            words = "an absorber is treated undamped, under a force or an unbalance; remove the rest"
            raise case.error(words, "absorber")
        data[r.ABSORBER_MASS] = absorber.positive("mass")
        if "stiffness" in absorber or not len(forcing):
            data[r.ABSORBER_STIFFNESS] = absorber.positive("stiffness")
    if "displacement" in case or resistance == "friction":
        data[r.DISPLACEMENT] = case.positive("displacement")
    if r.STIFFNESS in data:
        return Oscillator(data)
    return Oscillator(data, parallel, series)


def _sizes(table: Table, key: str) -> tuple[float, ...]:
    if key not in table:
        return ()
    sizes = tuple(table.amounts(key))
    if min(sizes, default=0) <= 0:
        raise table.error("each of these must be more than zero; correct them", key)
    return sizes


def _is_in_hertz(table: Table) -> bool:
    return math.isclose(table.units.of(SPEED).factor, math.tau)


def _read_beats(beats: Table) -> Data:
    amplitudes, speeds = _sizes(beats, "amplitudes"), _sizes(beats, "frequencies")
    if len(amplitudes) != 2 or len(speeds) != 2 or not 0.002 < abs(speeds[0] / speeds[1] - 1) < 0.5:
        raise beats.error("give two amplitudes, and two frequencies that differ by 0.2 to 50 %")
    data = dict(zip(r.AMPLITUDES, amplitudes, strict=True))
    if _is_in_hertz(beats):
        return data | {quantity: speed / math.tau for quantity, speed in zip(r.FREQUENCIES, speeds, strict=True)}
    return data | dict(zip(r.CIRCULARS, speeds, strict=True))


def _read_resistance(case: Table, key: str | None) -> dict[Quantity, float]:
    if key == "friction":
        return {r.FRICTION: case.positive(key)}
    if key == "decay":
        decay = case.table(key)
        first = decay.positive("first")
        return {r.FIRST: first, r.LAST: decay.bounded("last", 1e-9, 0.9999 * first), r.CYCLES: decay.positive("cycles")}
    if key == "damping" and case.amount(key):
        return {r.DAMPING: case.amount(key)}  # its bounds follow from the critical damping
    if key == "damping_factor" and case.bounded(key, 0, MOST_FACTOR):
        return {r.FACTOR: case.amount(key)}
    return {}


def _read_stiffness(case: Table, springs: tuple[float, ...]) -> dict[Quantity, float]:
    forcing = case.table("forcing")
    if "transmissibility" in forcing:
        unused = ("stiffness", "deflection", "parallel", "series", "damping")
        case.refuse(*unused, because="when the transmissibility is to give the stiffness")
        return {r.TRANSMISSIBILITY: forcing.bounded("transmissibility", 1e-4, 0.999)}
    if springs:
        case.refuse("stiffness", "deflection", because="when the springs are listed")
        return {r.STIFFNESS: springs[0]} if len(springs) == 1 else {}
    if case.one_of("stiffness", "deflection") == "deflection":
        return {r.DEFLECTION: case.positive("deflection"), GRAVITY: case.units.gravity}
    return {r.STIFFNESS: case.positive("stiffness")}


def _read_forcing(forcing: Table) -> dict[Quantity, float]:
    speed = forcing.positive("frequency")
    data = {r.FORCING_HERTZ: speed / math.tau} if _is_in_hertz(forcing) else {r.FORCING: speed}
    size = forcing.either(**dict.fromkeys(_SOURCES, 1))
    source = next(quantity for key, quantity in _SOURCES.items() if key in forcing)
    data[source] = size
    if "springs" in forcing:
        data[r.SPRINGS] = forcing.count("springs")
    return data
