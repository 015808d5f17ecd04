"""The forms of a linkage's masses and loads."""

import cmath
import math

import numpy as np
import shapely

from polygon.topics.linkage.forces import form_relations as f
from polygon.topics.linkage.forces.relations import GYRATION
from polygon.working.quantities import GRAVITY
from relations import Example

ROUND, MEASURED = "round numbers", "an area measured with shapely"
PISTON, ROD = (shapely.Point(0, 0).buffer(radius, 512) for radius in (0.1, 0.02))
CENTRE = cmath.rect(0.25, math.radians(40))

# A plate of 0.4 m by 0.1 m, as a grid of particles
ACROSS = (np.arange(400) + 0.5) / 400 - 0.5
PLATE = math.sqrt(np.mean(np.add.outer((0.4 * ACROSS) ** 2, (0.1 * ACROSS) ** 2)))

EXAMPLES = [
    Example(f.BY_LENGTH, {f.LINE_DENSITY: 4.2, f.LENGTH: 0.5, f.MASS: 2.1}, ROUND),
    Example(f.BY_VOLUME, {f.DENSITY: 7800, f.SECTION: 5e-4, f.LENGTH: 2, f.MASS: 7.8}, "a litre of steel"),
    Example(f.ROUND_SECTION, {f.BAR_DIAMETER: 0.04, f.SECTION: ROD.area}, MEASURED),
    Example(
        f.FLAT_SECTION, {f.WIDTH: 0.05, f.THICKNESS: 0.01, f.SECTION: shapely.box(0, 0, 0.05, 0.01).area}, MEASURED
    ),
    Example(f.FLAT_BAR, {f.LENGTH: 0.4, f.WIDTH: 0.1, GYRATION: PLATE}, "a grid of particles"),
    Example(f.FROM_OTHER_END, {f.LENGTH: 0.225, f.FROM_END: 0.15, f.CENTRE: 0.075}, ROUND),
    Example(f.CENTRE_ALONG, {f.CENTRE_DISTANCE: 0.25, f.CENTRE_ANGLE: 40, f.CENTRE: CENTRE.real}, "a complex number"),
    Example(f.CENTRE_ACROSS, {f.CENTRE_DISTANCE: 0.25, f.CENTRE_ANGLE: 40, f.OFFSET: CENTRE.imag}, "a complex number"),
    Example(f.COUNTED, {f.OSCILLATIONS: 20, f.TIME: 36, f.PERIOD: 1.8}, ROUND),
    Example(f.ONE_CYCLE, {f.FREQUENCY: 0.625, f.PERIOD: 1.6}, ROUND),
    Example(f.SIMPLE_PENDULUM, {GRAVITY: 9.80665, f.PERIOD: 2, f.PENDULUM: 0.99362}, "the seconds pendulum"),
    Example(
        f.COMPOUND_PENDULUM,
        {f.SUSPENSION: 0.3, f.PENDULUM: 0.4, GYRATION: 0.17321},
        "a bar hung by its end, which swings as a pendulum of two thirds its length",
    ),
    Example(f.PISTON_AREA, {f.BORE: 0.2, f.AREA: PISTON.area}, MEASURED),
    Example(f.ON_PISTON, {f.PRESSURE: 5e5, f.AREA: 0.03, f.FORCE: 15000}, ROUND),
    Example(
        f.ON_BOTH_SIDES,
        {f.PRESSURE: 5e5, f.BACK_PRESSURE: 2e5, f.AREA: PISTON.area, f.ROD_DIAMETER: 0.04}
        | {f.FORCE: 5e5 * PISTON.area - 2e5 * PISTON.difference(ROD).area},
        MEASURED,
    ),
    Example(f.HANGING, {f.ANGLE: math.degrees(cmath.phase(-1j)) % 360}, "the phase of a complex number"),
]
