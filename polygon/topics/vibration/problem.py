"""A mass, its springs and its damping, and whatever shakes it; or two motions that beat."""

from __future__ import annotations

import math
from dataclasses import dataclass

from polygon.basics.errors import DoubledError
from polygon.reading.schema import Amount, Listed, Record, Shape
from polygon.reading.table import Table
from polygon.reading.units import DAMPING, FORCE, LENGTH, MASS, MR, RATIO, SPEED, STIFFNESS, TIME, VELOCITY
from polygon.topics.vibration import motion_relations as m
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
    "natural_frequency": Amount(SPEED, "the frequency without damping, in Hz, cpm or rad/s"),
    "frequency": Amount(SPEED, "the frequency of its free vibration, with whatever damping it has"),
    "period": Amount(TIME, "the period of that, in its place"),
    "damping": Amount(DAMPING, "the damping coefficient"),
    "damping_factor": Amount(RATIO, "the damping over the critical, in its place"),
    "decrement": Amount(RATIO, "the logarithmic decrement, in its place"),
    "decay": Record(
        {
            "first": Amount(LENGTH, "an amplitude"),
            "last": Amount(LENGTH, "a later one"),
            "ratio": Amount(RATIO, "the later over the first, in their place"),
            "cycles": Amount(RATIO, "the cycles between them"),
        },
        "an observed decay, in place of the damping",
    ),
    "friction": Amount(FORCE, "a force of dry friction, in place of the damping"),
    "displacement": Amount(LENGTH, "how far the mass is drawn aside and let go"),
    "velocity": Amount(VELOCITY, "its velocity at the start, positive the way of the displacement"),
    "at": Record(
        {
            "time": Amount(TIME, "the time from the start"),
            "displacement": Amount(LENGTH, "a displacement, to find when the mass first passes it"),
        },
        "when its motion is wanted",
        short="time",
    ),
    "after": Record(
        {
            "cycles": Amount(RATIO, "the cycles after which the amplitude is wanted"),
            "ratio": Amount(RATIO, "the share of the amplitude that is to be left, to find the cycles"),
        },
        "how far a free vibration is followed",
    ),
    "forcing": Record(
        {
            "frequency": Amount(SPEED, "the frequency, in Hz, rpm or rad/s"),
            "ratio": Amount(RATIO, "that over the natural frequency, in its place; 1 at resonance"),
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
    compares_frequencies: bool = False  # the damping is to be found from how far it lowers the frequency

    @property
    def springs(self) -> Data:
        """Those side by side are numbered first."""
        return {r.spring(number): value for number, value in enumerate(self.parallel + self.series, 1)}

    @property
    def is_beating(self) -> bool:
        return r.AMPLITUDES[0] in self.data

    @property
    def is_damped(self) -> bool:
        stated = (r.DAMPING, r.FACTOR, r.DECREMENT, r.CYCLES)
        return self.compares_frequencies or any(quantity in self.data for quantity in stated)

    @property
    def is_forced(self) -> bool:
        return any(quantity in self.data for quantity in (r.FORCING, r.FORCING_HERTZ, r.RATIO))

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
    resistance = case.one_of("damping", "damping_factor", "decrement", "decay", "friction")
    parallel, series = _sizes(case, "parallel"), _sizes(case, "series")
    natural, observed = _what_fixes_the_frequency(case), case.one_of("frequency", "period")
    if natural and observed and resistance:
        raise DoubledError([observed, resistance])  # beside the natural frequency, each tells the damping

    data = _read_mass(case, is_timed=bool(natural or observed))
    data |= _read_resistance(case, resistance)
    data |= _read_stiffness(case, parallel + series, is_timed=bool(natural or observed))
    data |= _read_timing(case)
    data |= _read_forcing(case)
    data |= _read_absorber(case, is_damped=bool(resistance or (natural and observed)))
    data |= _read_start(case)
    data |= _read_after(case)
    data[GRAVITY] = case.units.gravity
    if r.STIFFNESS in data:
        parallel, series = (), ()
    return Oscillator(data, parallel, series, compares_frequencies=bool(natural and observed))


def _spring_key(case: Table) -> str | None:
    return next((key for key in ("stiffness", "parallel", "series") if key in case), None)


def _what_fixes_the_frequency(case: Table) -> str | None:
    """The one key that tells the natural frequency, if there is one. Springs do so only with a mass."""
    keys = [key for key in ("deflection", "natural_frequency") if key in case]
    if "mass" in case and (springs := _spring_key(case)):
        keys.insert(0, springs)
    if "transmissibility" in case.table("forcing"):
        case.refuse("frequency", "period", "damping", because="when the transmissibility is to give the stiffness")
        keys.append("forcing.transmissibility")
    if len(keys) > 1:
        raise DoubledError(keys)
    return keys[0] if keys else None


def _needs_a_frequency(case: Table) -> bool:
    """Whether something is given that can mean nothing without the natural frequency."""
    return "frequency" in case.table("forcing") or any(key in case for key in ("damping", "absorber", "velocity", "at"))


def _read_mass(case: Table, is_timed: bool) -> dict[Quantity, float]:
    if "mass" not in case:
        has_springs = _spring_key(case) is not None
        if has_springs and is_timed:  # they give the mass, unless a damper alters the frequency that is observed
            is_needed = "damping" in case and "deflection" not in case and "natural_frequency" not in case
        elif is_timed:
            is_needed = any(key in case for key in ("damping", "friction", "absorber")) or not case.does_without("mass")
        else:
            is_needed = _needs_a_frequency(case) or not case.does_without("mass")
        if not is_needed:
            return {}
    return {r.MASS: case.positive("mass")}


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
        if any(len(case.table(other)) for other in ("forcing", "absorber")):
            raise case.error("dry friction is treated in free vibration only; give viscous damping", "friction")
        case.refuse("velocity", "at", "after", because="with dry friction")
        return {r.FRICTION: case.positive(key)}
    if key == "decay":
        return _read_decay(case.table(key))
    if key == "decrement":
        return {r.DECREMENT: case.bounded(key, 1e-6, 50)}
    if key == "damping" and case.amount(key):
        return {r.DAMPING: case.amount(key)}  # its bounds follow from the critical damping
    if key == "damping_factor" and case.bounded(key, 0, MOST_FACTOR):
        return {r.FACTOR: case.amount(key)}
    return {}


def _read_decay(decay: Table) -> dict[Quantity, float]:
    data = {r.FIRST: decay.positive("first")} if "first" in decay or "ratio" not in decay else {}
    if decay.one_of("last", "ratio") == "ratio":
        data[r.DECAY_RATIO] = _share_left(decay)
    else:
        data[r.LAST] = decay.bounded("last", 1e-9, 0.9999 * data[r.FIRST])
    return data | {r.CYCLES: decay.positive("cycles")}


def _share_left(table: Table) -> float:
    if not 1e-9 <= table.amount("ratio") <= 0.9999:
        raise table.error('this is the later amplitude over the first, so give a share below 1, such as "1/4"', "ratio")
    return table.amount("ratio")


def _read_stiffness(case: Table, springs: tuple[float, ...], is_timed: bool) -> dict[Quantity, float]:
    if springs:
        case.refuse("stiffness", because="when the springs are listed")
        return {r.STIFFNESS: springs[0]} if len(springs) == 1 else {}
    if "stiffness" not in case:
        is_needed = _needs_a_frequency(case) or "friction" in case
        if is_timed or (not is_needed and case.does_without("stiffness")):
            return {}
    return {r.STIFFNESS: case.positive("stiffness")}


def _read_timing(case: Table) -> dict[Quantity, float]:
    data = {}
    if "deflection" in case:
        data[r.DEFLECTION] = case.positive("deflection")
    if "natural_frequency" in case:
        data |= _read_frequency(case, "natural_frequency", r.NATURAL_FREQUENCY, r.NATURAL)
    if "frequency" in case:
        data |= _read_frequency(case, "frequency", r.FREQUENCY, r.DAMPED)
    if "period" in case:
        data[r.PERIOD] = case.positive("period")
    return data


def _read_frequency(table: Table, key: str, in_hertz: Quantity, circular: Quantity) -> dict[Quantity, float]:
    """As whichever of the two it is written."""
    speed, unit = table.positive(key), table.units.parse(table.raw(key), SPEED).unit
    if math.isclose(unit.factor, math.tau):
        return {in_hertz: speed / math.tau}
    return {circular.but(unit=unit): speed}


def _read_forcing(case: Table) -> dict[Quantity, float]:
    forcing = case.table("forcing")
    if not len(forcing):
        return {}
    if forcing.one_of("frequency", "ratio") == "ratio":
        forcing.refuse("transmissibility", because="with a frequency ratio")
        data = {r.RATIO: forcing.positive("ratio")}
    else:
        data = _read_frequency(forcing, "frequency", r.FORCING_HERTZ, r.FORCING)
    if not forcing.does_without(*_SOURCES):
        size = forcing.either(**dict.fromkeys(_SOURCES, 1))
        data[next(quantity for key, quantity in _SOURCES.items() if key in forcing)] = size
    if "transmissibility" in forcing:
        data[r.TRANSMISSIBILITY] = forcing.bounded("transmissibility", 1e-4, 0.999)
    if "springs" in forcing:
        data[r.SPRINGS] = forcing.count("springs")
    return data


def _read_absorber(case: Table, is_damped: bool) -> dict[Quantity, float]:
    forcing, absorber = case.table("forcing"), case.table("absorber")
    if not len(absorber):
        return {}
    if is_damped or "base" in forcing or "reading" in forcing:
        raise case.error("an absorber is treated undamped, under a force or an unbalance; remove the rest", "absorber")
    case.refuse("velocity", "at", "after", because="with an absorber")
    data = {r.ABSORBER_MASS: absorber.positive("mass")}
    if "stiffness" in absorber or not len(forcing):
        data[r.ABSORBER_STIFFNESS] = absorber.positive("stiffness")
    return data


def _read_start(case: Table) -> dict[Quantity, float]:
    """How the motion begins, and the time at which it is wanted."""
    if "friction" in case:
        return {} if case.does_without("displacement") else {r.DISPLACEMENT: case.positive("displacement")}
    at, data = case.table("at"), {}
    if at.one_of("time", "displacement") == "displacement":
        data[m.POSITION] = at.amount("displacement")
    elif "at" in case:
        data[m.TIME] = at.positive("time", or_zero=True)
    if len(case.table("forcing")):
        at.refuse("displacement", because="in a forced vibration")
        unused = ("velocity", "displacement") if data else ("velocity",)
        case.refuse(*unused, because="in a forced vibration, of which only the steady motion is found")
    if "displacement" in case or "velocity" in case or (data and not len(case.table("forcing"))):
        displacement, velocity = case.amount("displacement", 0.0), case.amount("velocity", 0.0)
        if not (displacement or velocity):
            raise case.error("the mass would not move; give it a displacement or a velocity", "displacement")
        data |= {r.DISPLACEMENT: displacement, m.START_VELOCITY: velocity}
    return data


def _read_after(case: Table) -> dict[Quantity, float]:
    if "after" not in case:
        return {}
    after = case.table("after")
    if after.one_of("cycles", "ratio") == "ratio":
        return {r.AFTER_RATIO: _share_left(after)}
    return {r.AFTER_CYCLES: after.positive("cycles")}
