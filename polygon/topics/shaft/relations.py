"""The quantities of a shaft in bending, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, Constant, Grouped, sigma
from polygon.working.functions import size, sqrt
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

_MM = units.LENGTH.default
_RPM = units.SPEED.spellings["rpm"]
_MOMENT_AREA = units.on_the_way("an area of a bending-moment diagram", "N*m^2")
_MPA = units.PRESSURE.default

# The shaft
LENGTH = Quantity("length", "l", "Length", units.LENGTH, low=0)
DIAMETER = Quantity("diameter", "d", "Diameter", units.LENGTH)
BORE = Quantity("bore", "d_i", "Bore", units.LENGTH)
MODULUS = Quantity("modulus", "E", "Young's modulus", units.PRESSURE)
DENSITY = Quantity("density", "ρ", "Density", units.DENSITY)
SECTION = Quantity("section", "S", "Area of the section", units.AREA)
SECOND_MOMENT = Quantity("second_moment", "I", "Second moment of area", units.SECOND_MOMENT, shown=False)
LINE_MASS = Quantity("mass_per_length", "μ", "Mass per length", units.LINE_DENSITY)
BREADTH = Quantity("breadth", "b_s", "Breadth of the section", units.LENGTH, low=0)
DEPTH = Quantity("depth", "h", "Depth of the section", units.LENGTH, low=0)
SHAFT_MASS = Quantity("shaft_mass", "m_s", "Mass of the shaft", units.MASS, low=0)
LINE_WEIGHT = Quantity("weight_per_length", "w", "Weight per length", units.STIFFNESS, low=0)

AREA_OF_SECTION = Relation("Area of a ring", SECTION, PI * (DIAMETER**2 - BORE**2) / 4)
MOMENT_OF_SECTION = Relation("Second moment of a ring", SECOND_MOMENT, PI * (DIAMETER**4 - BORE**4) / 64)
MASS_OF_SECTION = Relation("Mass of the section", LINE_MASS, DENSITY * SECTION)
MOMENT_OF_RECTANGLE = Relation("Second moment of a rectangle", SECOND_MOMENT, BREADTH * DEPTH**3 / 12)
EVENLY_SPREAD = Relation("Mass spread evenly", LINE_MASS, SHAFT_MASS / LENGTH)
MASS_OF_WEIGHT = Relation("Mass from weight", LINE_MASS, LINE_WEIGHT / GRAVITY)

# One load, acting alone. Moments are sizes: those at fixed ends hog, and that under the load sags.
MASS = Quantity("mass", "m", "Mass", units.MASS)
WEIGHT = Quantity("weight", "W", "Weight", units.FORCE)
NEAR = Quantity("at", "a", "Distance from the left end", units.LENGTH)
FAR = Quantity("far", "b", "Distance from the right end", units.LENGTH)
MOMENT = Quantity("moment", "M", "Moment under the load", units.COUPLE)
LEFT_MOMENT = Quantity("left_moment", "M_L", "Moment at the left end", units.COUPLE)
RIGHT_MOMENT = Quantity("right_moment", "M_R", "Moment at the right end", units.COUPLE)
AREA = Quantity("area", "A", "Area", _MOMENT_AREA)
HEIGHT = Quantity("height", "h", "Height of the centroid", units.COUPLE)
DEFLECTION = Quantity("deflection", "δ", "Deflection", units.LENGTH, unit=_MM)
STIFFNESS = Quantity("stiffness", "k", "Stiffness at the load", units.STIFFNESS, shown=False)
OF_A_LOAD = (MASS, WEIGHT, NEAR, FAR, MOMENT, LEFT_MOMENT, RIGHT_MOMENT, DEFLECTION)

_RIGIDITY = MODULUS * SECOND_MOMENT
WEIGHT_OF_MASS = Relation("Weight", WEIGHT, MASS * GRAVITY)
REST_OF_SPAN = Relation("Rest of the span", FAR, LENGTH - NEAR)
SIMPLE_MOMENT = Relation("Simply supported beam", MOMENT, WEIGHT * NEAR * FAR / LENGTH)
CANTILEVER_MOMENT = Relation("Cantilever", LEFT_MOMENT, WEIGHT * NEAR)
FIXED_MOMENT = Relation("Fixed beam", MOMENT, 2 * WEIGHT * NEAR**2 * FAR**2 / LENGTH**3)
FIXED_LEFT_MOMENT = Relation("Fixed beam", LEFT_MOMENT, WEIGHT * NEAR * FAR**2 / LENGTH**2)
FIXED_RIGHT_MOMENT = Relation("Fixed beam", RIGHT_MOMENT, WEIGHT * NEAR**2 * FAR / LENGTH**2)
BY_TRIANGLE = Relation("Strain energy", DEFLECTION, 2 * AREA * HEIGHT / (_RIGIDITY * WEIGHT))
BY_TRIANGLES = Relation("Strain energy", DEFLECTION, 2 * sigma(AREA * HEIGHT) / (_RIGIDITY * WEIGHT))
SIMPLE_DEFLECTION = Relation("Simply supported beam", DEFLECTION, WEIGHT * NEAR**2 * FAR**2 / (3 * _RIGIDITY * LENGTH))
CANTILEVER_DEFLECTION = Relation("Cantilever", DEFLECTION, WEIGHT * NEAR**3 / (3 * _RIGIDITY))
FIXED_DEFLECTION = Relation("Fixed beam", DEFLECTION, WEIGHT * NEAR**3 * FAR**3 / (3 * _RIGIDITY * LENGTH**3))
AS_A_SPRING = Relation("The shaft as a spring", STIFFNESS, WEIGHT / DEFLECTION)

# The shaft under its own weight
OWN_DEFLECTION = Quantity(
    "own_deflection", "δ_s", "Deflection under its own weight", units.LENGTH, unit=_MM, shown=False
)

_EVEN_LOAD = LINE_MASS * GRAVITY * LENGTH**4
SIMPLE_SAG = Relation("Evenly loaded beam", OWN_DEFLECTION, 5 * _EVEN_LOAD / (384 * _RIGIDITY))
CANTILEVER_SAG = Relation("Evenly loaded cantilever", OWN_DEFLECTION, _EVEN_LOAD / (8 * _RIGIDITY))
FIXED_SAG = Relation("Evenly loaded fixed beam", OWN_DEFLECTION, _EVEN_LOAD / (384 * _RIGIDITY))

# All the loads together. A load deflects a place to its left as much as it would be deflected if it stood there.
PLACE = Quantity("place", "x", "Distance of a place to the left of the load", units.LENGTH)
INFLUENCE = Quantity("influence", "y", "Deflection from one load", units.LENGTH, unit=_MM)
TOTAL_DEFLECTION = Quantity("total_deflection", "y", "Deflection", units.LENGTH, unit=_MM, shown=False)

SIMPLE_INFLUENCE = Relation(
    "Simply supported beam",
    INFLUENCE,
    WEIGHT * FAR * PLACE * (LENGTH**2 - FAR**2 - PLACE**2) / (6 * _RIGIDITY * LENGTH),
)
CANTILEVER_INFLUENCE = Relation("Cantilever", INFLUENCE, WEIGHT * PLACE**2 * (3 * NEAR - PLACE) / (6 * _RIGIDITY))
FIXED_INFLUENCE = Relation(
    "Fixed beam",
    INFLUENCE,
    WEIGHT * FAR**2 * PLACE**2 * (3 * NEAR * LENGTH - PLACE * (3 * NEAR + FAR)) / (6 * _RIGIDITY * LENGTH**3),
)
SUPERPOSED = Relation("Superposition", TOTAL_DEFLECTION, sigma(INFLUENCE))

# Frequencies
FREQUENCY = Quantity("frequency", "f_n", "Transverse frequency", units.FREQUENCY)
OWN_FREQUENCY = Quantity("own_frequency", "f_s", "Frequency of the bare shaft", units.FREQUENCY, shown=False)
LOADS_FREQUENCY = Quantity("loads_frequency", "f_w", "Frequency on a shaft of no mass", units.FREQUENCY)
CRITICAL = Quantity("critical_speed", "ω_c", "Whirling speed", units.SPEED, unit=_RPM)
ENERGY_FREQUENCY = Quantity("energy_frequency", "f_e", "Frequency by the energy method", units.FREQUENCY, shown=False)
ENERGY_CRITICAL = CRITICAL.but(
    name="energy_speed", symbol="ω_e", words="Whirling speed by the energy method", shown=False
)
STRETCH = Quantity("stretch", "δ_l", "Deflection along the shaft", units.LENGTH, unit=_MM)
LONGITUDINAL = Quantity("longitudinal_frequency", "f_l", "Longitudinal frequency", units.FREQUENCY)

_PER_TURN = Grouped(1 / (2 * PI))
_BEAM = sqrt(_RIGIDITY / (LINE_MASS * LENGTH**4))
ONE_MASS = Relation("Frequency from a static deflection", FREQUENCY, _PER_TURN * sqrt(GRAVITY / DEFLECTION))
DUNKERLEY = Relation("Dunkerley's rule", FREQUENCY, _PER_TURN * sqrt(GRAVITY / sigma(DEFLECTION)))
DUNKERLEY_WITH_SHAFT = Relation("Dunkerley's rule", 1 / FREQUENCY**2, 1 / LOADS_FREQUENCY**2 + 1 / OWN_FREQUENCY**2)
RAYLEIGH = Relation(
    "Rayleigh's energy method",
    ENERGY_FREQUENCY,
    _PER_TURN * sqrt(GRAVITY * sigma(WEIGHT * TOTAL_DEFLECTION) / sigma(WEIGHT * TOTAL_DEFLECTION**2)),
)
SIMPLE_BEAM = Relation("Uniform simply supported beam", OWN_FREQUENCY, Grouped(PI / 2) * _BEAM)
# Each number is β² / 2π, where β is the first root of cos β cosh β = −1, or +1.
CANTILEVER_BEAM = Relation("Uniform cantilever", OWN_FREQUENCY, Constant(0.55959120997, "0.5596") * _BEAM)
FIXED_BEAM = Relation("Uniform fixed beam", OWN_FREQUENCY, Constant(3.56081897227, "3.561") * _BEAM)
WHIRLING = Relation("Whirling speed", CRITICAL, 2 * PI * FREQUENCY)
CANTILEVER_STRETCH = Relation("Bar held at one end", STRETCH, WEIGHT * NEAR / (SECTION * MODULUS))
FIXED_STRETCH = Relation("Bar held at both ends", STRETCH, WEIGHT * NEAR * FAR / (SECTION * MODULUS * LENGTH))

# The whirl
ECCENTRICITY = Quantity("eccentricity", "e", "Eccentricity", units.LENGTH)
SPEED = Quantity("speed", "ω", "Running speed", units.SPEED)
SPEED_RATIO = Quantity("speed_ratio", "r", "Speed over the whirling speed", units.RATIO)
WHIRL = Quantity("whirl", "y", "Radius of the whirl", units.LENGTH, unit=_MM)
WHIRL_MOMENT = Quantity("whirl_moment", "M_y", "Greatest moment from the whirl", units.COUPLE)
STRESS = Quantity("stress", "σ", "Bending stress from the whirl", units.PRESSURE, unit=_MPA)
WHIRL_FORCE = Quantity("whirl_force", "F", "Dynamic load on the bearings together", units.FORCE, shown=False)
STATIC_STRESS = Quantity(
    "static_stress", "σ_w", "Bending stress from the weight", units.PRESSURE, unit=_MPA, shown=False
)
TOTAL_STRESS = STATIC_STRESS.but(name="total_stress", symbol="σ_max", words="Greatest stress in a level shaft")
ALLOWED_STRESS = Quantity("allowed_stress", "σ_a", "Stress allowed", units.PRESSURE, unit=_MPA)
ALLOWED_MOMENT = Quantity("allowed_moment", "M_a", "Moment allowed", units.COUPLE)
ALLOWED_WHIRL = Quantity("allowed_whirl", "y_a", "Whirl allowed", units.LENGTH, unit=_MM)
UNSAFE_FROM = Quantity("unsafe_from", "ω_1", "Lowest unsafe speed", units.SPEED, unit=_RPM)
UNSAFE_TO = Quantity("unsafe_to", "ω_2", "Highest unsafe speed", units.SPEED, unit=_RPM)

RATIO_OF_SPEEDS = Relation("Ratio of the speeds", SPEED_RATIO, SPEED / CRITICAL)
RADIUS_OF_WHIRL = Relation("Whirl", WHIRL, ECCENTRICITY / size(1 / SPEED_RATIO**2 - 1))
MOMENT_OF_WHIRL = Relation("Moments are as deflections", WHIRL_MOMENT, MOMENT * WHIRL / DEFLECTION)
BENDING_STRESS = Relation("Bending stress", STRESS, WHIRL_MOMENT * DIAMETER / (2 * SECOND_MOMENT))
FORCE_OF_WHIRL = Relation("Force that bows the shaft", WHIRL_FORCE, STIFFNESS * WHIRL)
STRESSES_ADDED = Relation("Weight and whirl together", TOTAL_STRESS, STATIC_STRESS + STRESS)
BELOW_CRITICAL = Relation(
    "Whirl below the critical speed", UNSAFE_FROM, CRITICAL / sqrt(1 + ECCENTRICITY / ALLOWED_WHIRL)
)
ABOVE_CRITICAL = Relation(
    "Whirl above the critical speed", UNSAFE_TO, CRITICAL / sqrt(1 - ECCENTRICITY / ALLOWED_WHIRL)
)
