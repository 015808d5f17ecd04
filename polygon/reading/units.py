"""A closed table of units for each kind of quantity. Values are SI inside, except angles, in degrees."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property

from polygon.basics.errors import CaseError
from polygon.basics.notation import figures, listing
from polygon.reading.files import quoted


@dataclass(frozen=True)
class Unit:
    symbol: str
    factor: float

    def __mul__(self, other: Unit) -> Unit:
        twice = self.symbol.endswith(f"·{other.symbol}")
        return Unit(self.symbol + ("²" if twice else f"·{other.symbol}"), self.factor * other.factor)

    def squared(self) -> Unit:
        return Unit(f"{self.symbol}²", self.factor**2)

    def number(self, value: float, digits: int = 4, *, trim: bool = True) -> str:
        return figures(value / self.factor, digits, trim=trim)

    def show(self, value: float, digits: int = 4, *, trim: bool = True) -> str:
        gap = "" if self.symbol in ("", "°") else "\u00a0"
        return self.number(value, digits, trim=trim) + gap + self.symbol


Spellings = dict[str, Unit]
Powers = tuple[float, float, float]  # of mass, length and time


@dataclass(frozen=True, eq=False)
class Dimension:
    key: str  # as [units] names it
    noun: str
    si: str  # as JSON names it
    spelt: Spellings | Callable[[], Spellings] = field(repr=False)  # a long table is made when it is first needed
    usual: tuple[str, ...]  # the first is shown where the case gives no lead
    turning: bool = False  # may be followed by cw or ccw

    @cached_property
    def spellings(self) -> Spellings:
        return self.spelt() if callable(self.spelt) else self.spelt

    @property
    def default(self) -> Unit:
        return self.spellings[_folded(self.usual[0])]

    @cached_property
    def coherent(self) -> Unit:
        """The SI unit, or the degree."""
        return self.spellings.get(_folded(self.si)) or self.default

    @cached_property
    def powers(self) -> Powers:
        """Read from the SI unit.

        >>> PRESSURE.powers
        (1, -1, -2)
        """
        mass, length, time = 0, 0, 0
        for divide, unit, exponent in re.findall(r"(/?)([A-Za-z]+)(?:\^(\d))?", self.si):
            power = int(exponent or 1) * (-1 if divide else 1)
            own = _BASE_UNITS[unit]
            mass, length, time = mass + power * own[0], length + power * own[1], time + power * own[2]
        return mass, length, time

    def __reduce__(self) -> tuple[object, tuple[str]]:
        # Dimensions are compared by identity, which a copy must keep.
        return _dimension, (self.key,)


_BASE_UNITS = {
    "kg": (1, 0, 0),
    "m": (0, 1, 0),
    "s": (0, 0, 1),
    "rad": (0, 0, 0),
    "deg": (0, 0, 0),
    "Hz": (0, 0, -1),
    "N": (1, 1, -2),
    "J": (1, 2, -2),
    "W": (1, 2, -3),
    "Pa": (1, -1, -2),
}


def _folded(text: str) -> str:
    text = re.sub(r"\bper\b", "/", text.lower()).replace("µ", "u").replace("μ", "u")
    text = re.sub(r"^gm(?=[\s·⋅•.*×-]+m(?![a-z]))", "g", text)
    text = re.sub(r"[\s·⋅•.*×^()]|-(?!\d)", "", text.translate(str.maketrans("⁻¹²³⁴", "-1234")))
    return re.sub(
        r"(sec|s|min|h)-([12])$", lambda m: f"/{m[1]}{m[2].strip('1')}", re.sub(r"^(k?n)/(m+)/s$", r"\1s/\2", text)
    ).replace("/s/s", "/s2")


def _table(*rows: tuple[str, float, str]) -> Spellings:
    return {
        _folded(spelling): Unit(symbol, factor)
        for symbol, factor, others in rows
        for spelling in (symbol, *others.split())
    }


def _products(first: Spellings, second: Spellings) -> Spellings:
    products: Spellings = {}
    for a, x in first.items():
        for b, y in second.items():
            products.setdefault(a + b, x * y)  # g mm comes before gm m, which is spelt the same without its space
    return products


def _ratios(above: Spellings, below: Spellings) -> Spellings:
    return {
        f"{a}/{b}": Unit(f"{x.symbol}/{y.symbol}", x.factor / y.factor)
        for a, x in above.items()
        for b, y in below.items()
    }


def _squares(units: Spellings) -> Spellings:
    return {f"{spelling}2": unit.squared() for spelling, unit in units.items()}


_POUND, _STANDARD_GRAVITY = 0.45359237, 9.80665
_LENGTHS = _table(
    ("m", 1, "metre metres meter meters"),
    ("mm", 1e-3, "millimetre millimetres millimeter millimeters"),
    ("cm", 1e-2, "centimetre centimetres centimeter centimeters"),
    ("km", 1e3, ""),
    ("µm", 1e-6, "micron microns"),
    ("in", 0.0254, 'inch inches "'),
    ("ft", 0.3048, "foot feet"),
)
_MASSES = _table(
    ("kg", 1, "kgs kilogram kilograms"),
    ("g", 1e-3, "gm gms gram grams"),
    ("t", 1e3, "tonne tonnes"),
    ("lb", _POUND, "lbs lbm pound pounds"),
    ("oz", _POUND / 16, "ounce ounces"),
    ("slug", _POUND * _STANDARD_GRAVITY / 0.3048, "slugs"),
    ("blob", _POUND * _STANDARD_GRAVITY / 0.0254, "blobs lbfs2/in lbs2/in lbsec2/in"),
    ("long ton", 2240 * _POUND, "longtons"),
    ("short ton", 2000 * _POUND, "shorttons"),
)
_FORCES = _table(
    ("N", 1, "newton newtons"),
    ("kN", 1e3, "kilonewton kilonewtons"),
    ("MN", 1e6, ""),
    ("kgf", _STANDARD_GRAVITY, ""),
    ("lbf", _POUND * _STANDARD_GRAVITY, "lb lbs"),
    ("kip", 1e3 * _POUND * _STANDARD_GRAVITY, "kips"),
    ("tonf", 2240 * _POUND * _STANDARD_GRAVITY, "longton longtons longtonf longton-force longtons-force"),
    ("short tonf", 2000 * _POUND * _STANDARD_GRAVITY, "shortton shorttons shortton-force shorttons-force"),
    ("tf", 1e3 * _STANDARD_GRAVITY, "tonnef tonne-force tonnes-force"),
)
_TIMES = _table(("s", 1, "sec secs second seconds"), ("min", 60, "minute minutes"), ("h", 3600, "hr hour hours"))
_TURNS = _table(
    ("rad", 1, "radian radians rads"),
    ("deg", math.pi / 180, "° degree degrees"),
    ("rev", math.tau, "r revs revolution revolutions"),
)
_ANGLES = _table(("°", 1, "deg degs degree degrees"), ("rad", 180 / math.pi, "radian radians"), ("rev", 360, "revs"))
_SPEEDS = _ratios(_TURNS, _TIMES) | _table(
    ("rpm", math.tau / 60, "rev/min cpm cycles/min"), ("rev/s", math.tau, "rps Hz cps cycles/s")
)
_COUPLES = _products(_FORCES, _LENGTHS) | _products(
    _table(("ft", 0.3048, ""), ("in", 0.0254, "")), _table(("lbf", _FORCES["lbf"].factor, "lb lbs"))
)
_VELOCITIES = _ratios(_LENGTHS, _TIMES) | _table(
    ("km/h", 1 / 3.6, "kmph kph"), ("mph", 0.44704, ""), ("knots", 1852 / 3600, "knot")
)


@cache
def _weight_areas() -> Spellings:
    return _products(_FORCES, _squares(_LENGTHS))


@cache
def _mass_areas() -> Spellings:
    return _products(_MASSES, _squares(_LENGTHS)) | _table(
        ("lbf·in·s²", _FORCES["lbf"].factor * 0.0254, "lbins2 lbinsec2 inlbs2 inlbsec2 inlbfs2"),
        ("lbf·ft·s²", _FORCES["lbf"].factor * 0.3048, "lbfts2 lbftsec2 ftlbs2 ftlbsec2 ftlbfs2"),
        ("N·m·s²", 1, ""),
    )


LENGTH = Dimension("length", "a length", "m", _LENGTHS, ("mm", "cm", "m", "in", "ft"))
MASS = Dimension("mass", "a mass", "kg", _MASSES, ("kg", "g", "t", "lb"))
FORCE = Dimension("force", "a force", "N", _FORCES, ("N", "kN", "kgf", "lbf"))
ANGLE = Dimension("angle", "an angle", "deg", _ANGLES, ("deg", "rad"), turning=True)
SPEED = Dimension("speed", "a speed of rotation", "rad/s", _SPEEDS, ("rad/s", "rpm", "rev/s"), turning=True)
COUPLE = Dimension("couple", "a couple", "N*m", _COUPLES, ("N m", "kN m", "N mm", "lbf ft"), turning=True)
MR = Dimension("mr", "a mass times a radius", "kg*m", lambda: _products(_MASSES, _LENGTHS), ("kg m", "kg mm", "g mm"))
INERTIA = Dimension("inertia", "a mass times a length squared", "kg*m^2", _mass_areas, ("kg m^2", "lb in^2"))
VELOCITY = Dimension("velocity", "a velocity", "m/s", _VELOCITIES, ("m/s", "mm/s", "km/h", "ft/s"))
ACCELERATION = Dimension(
    "acceleration", "an acceleration", "m/s^2", _ratios(_LENGTHS, _squares(_TIMES)), ("m/s^2", "ft/s^2")
)
ANGULAR_ACCELERATION = Dimension(
    "angular_acceleration",
    "an angular acceleration",
    "rad/s^2",
    _ratios(_TURNS, _squares(_TIMES)),
    ("rad/s^2",),
    turning=True,
)
_ENERGIES = _COUPLES | _table(("J", 1, "joule joules"), ("kJ", 1e3, ""), ("MJ", 1e6, ""))
_PASCALS = _table(
    *((symbol, 10.0 ** (3 * k), "") for k, symbol in enumerate(("Pa", "kPa", "MPa", "GPa"))),
    ("bar", 1e5, "bars"),
    ("psi", _FORCES["lbf"].factor / 0.0254**2, ""),
)
_POWERS = _table(
    ("W", 1, "watt watts"), ("kW", 1e3, ""), ("MW", 1e6, ""), ("hp", 550 * 0.3048 * _FORCES["lbf"].factor, "")
)
_CUBES = {f"{spelling}3": Unit(f"{unit.symbol}³", unit.factor**3) for spelling, unit in _LENGTHS.items()}


def _pressures() -> Spellings:
    return _ratios(_FORCES | _table(("GN", 1e9, "")), _squares(_LENGTHS)) | _PASCALS


AREA = Dimension("area", "an area", "m^2", _squares(_LENGTHS), ("mm^2", "cm^2", "m^2"))
TIME = Dimension("time", "a time", "s", _TIMES | _table(("ms", 1e-3, "")), ("s", "ms", "min"))
ENERGY = Dimension("energy", "an energy", "J", _ENERGIES, ("J", "kJ", "N m"))
POWER = Dimension("power", "a power", "W", _POWERS, ("kW", "W", "hp"))
PRESSURE = Dimension("pressure", "a pressure or stress", "Pa", _pressures, ("MPa", "kPa", "N/mm^2", "bar"))
DENSITY = Dimension("density", "a density", "kg/m^3", lambda: _ratios(_MASSES, _CUBES), ("kg/m^3", "g/cm^3"))
STIFFNESS = Dimension("stiffness", "a stiffness", "N/m", lambda: _ratios(_FORCES, _LENGTHS), ("N/m", "N/mm", "kN/m"))
MOMENTUM = Dimension(
    "momentum", "an angular momentum", "kg*m^2/s", lambda: _ratios(_mass_areas(), _TIMES), ("kg m^2/s",)
)
FREQUENCY = Dimension("frequency", "a frequency", "Hz", _table(("Hz", 1, "hertz cps"), ("kHz", 1e3, "")), ("Hz",))
_DAMPINGS = {
    f"{force}s/{length}": Unit(f"{f.symbol}·s/{m.symbol}", f.factor / m.factor)
    for force, f in _FORCES.items()
    for length, m in _LENGTHS.items()
}
DAMPING = Dimension(
    "damping", "a damping coefficient", "N*s/m", _DAMPINGS | _table(("N·s/m", 1, "kg/s")), ("N s/m", "N s/mm")
)
LINE_DENSITY = Dimension(
    "line_density", "a mass for each length", "kg/m", lambda: _ratios(_MASSES, _LENGTHS), ("kg/m",)
)
RATIO = Dimension("ratio", "a plain number", "1", _table(("", 1, ""), ("%", 0.01, "percent")), ("", "%"))
_FOURTHS = {f"{spelling}4": Unit(f"{unit.symbol}⁴", unit.factor**4) for spelling, unit in _LENGTHS.items()}
SECOND_MOMENT = Dimension("second_moment", "a second moment of area", "m^4", _FOURTHS, ("m^4", "mm^4", "in^4"))
TORSIONAL_STIFFNESS = Dimension(
    "torsional_stiffness",
    "a torsional stiffness",
    "N*m/rad",
    lambda: _ratios(_COUPLES, _table(("rad", 1, "radian"), ("deg", math.pi / 180, "° degree"))),
    ("N m/rad", "kN m/rad", "lbf in/rad"),
)
_PITCHES = _table(
    ("in⁻¹", 1 / 0.0254, "/in /inch teeth/in teeth/inch"), ("mm⁻¹", 1e3, "/mm teeth/mm"), ("m⁻¹", 1, "/m 1/m")
)
DIAMETRAL_PITCH = Dimension("diametral_pitch", "a diametral pitch", "1/m", _PITCHES, ("teeth/in", "teeth/mm"))

DIMENSIONS = {value.key: value for value in list(globals().values()) if isinstance(value, Dimension)}

RADIAN = _ANGLES["rad"]

# Where a mass is expected, a weight will do.
WEIGHED = {MASS: FORCE, MR: COUPLE}


def on_the_way(noun: str, si: str) -> Dimension:
    """A dimension that only the working meets, and in SI units alone.

    >>> on_the_way("a second moment of area", "m^4").default.symbol
    'm⁴'
    """
    symbol = si.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
    return Dimension(si, noun, si, {_folded(si): Unit(symbol, 1)}, (si,))


def _dimension(key: str) -> Dimension:
    return DIMENSIONS[key]


def find_unit(text: str, dimension: Dimension, gravity: float) -> Unit:
    folded = _folded(text)
    if re.match(r"ton(?!ne|f(?!orce))", folded):
        raise CaseError(
            '"ton" is ambiguous (2240 lb, 2000 lb or 1000 kg); write "long ton", "short ton" or t for the tonne. '
            'A force may also be "tonf" (long), "short tonf" or "tf"'
        )
    if dimension is INERTIA and (weight := _weight_areas().get(folded)) and folded not in dimension.spellings:
        return Unit(weight.symbol, weight.factor / gravity)
    # Letter case is free, except that it alone tells milli from mega.
    if not re.match(r"m[Nn]|m[WJ]|mPa", text.strip()):
        if unit := dimension.spellings.get(folded):
            return unit
        if dimension in WEIGHED and (weight := WEIGHED[dimension].spellings.get(folded)):
            return Unit(weight.symbol, weight.factor / gravity)
        if other := next((d for d in DIMENSIONS.values() if folded in d.spellings), None):
            raise CaseError(
                f"{quoted(text)} measures {other.noun}, but {dimension.noun} is needed; {_advice(dimension.usual)}"
            )
    raise CaseError(f"{quoted(text)} is not a unit for {dimension.noun}; {_advice(dimension.usual)}")


def _advice(usual: Iterable[str]) -> str:
    return "use " + listing((spelling or "no unit" for spelling in usual), "or")
