"""Relations between the data of a friction problem."""

from __future__ import annotations

from polygon.reading import units
from polygon.topics.friction import relations as r
from polygon.working.functions import tan
from polygon.working.quantities import GRAVITY, Quantity
from polygon.working.relations import Relation

MASS = Quantity("mass", "m", "Mass", units.MASS, low=0)
GRADIENT = Quantity("gradient", "i", "Rise for each unit along the level", units.RATIO, low=0)
MAJOR = Quantity("major_diameter", "d_o", "Outside diameter of the thread", units.LENGTH, low=0)
CORE = Quantity("core_diameter", "d_r", "Core diameter of the thread", units.LENGTH, low=0)
COLLAR_OUTER = Quantity("collar_outer_diameter", "D_1", "Outer diameter of the collar", units.LENGTH, low=0)
COLLAR_INNER = Quantity("collar_inner_diameter", "D_2", "Inner diameter of the collar", units.LENGTH, low=0)
SEMI_ANGLE = Quantity("semi_angle", "γ", "Angle of the face to the axis", units.ANGLE, low=2.5, high=90)
DRIVING = Quantity("driving_plates", "n_1", "Number of plates on the driving shaft", units.RATIO, low=1)
DRIVEN = Quantity("driven_plates", "n_2", "Number of plates on the driven shaft", units.RATIO, low=1)
GYRATION = Quantity("radius_of_gyration", "k", "Radius of gyration", units.LENGTH, low=0)

WEIGHT = Relation("Weight", r.LOAD, MASS * GRAVITY)
RISE_OVER_RUN = Relation("Gradient", tan(r.SLOPE), GRADIENT)
# A square thread is half a pitch deep.
BELOW_CREST = Relation("Half way down the thread", r.DIAMETER, MAJOR - r.PITCH / 2)
ABOVE_ROOT = Relation("Half way up the thread", r.DIAMETER, CORE + r.PITCH / 2)
MIDDLE_OF_COLLAR = Relation("A worn collar", r.COLLAR, (COLLAR_OUTER + COLLAR_INNER) / 2)
WHOLE_ANGLE = Relation("Whole angle", r.CONE, 2 * SEMI_ANGLE)
FACES_BETWEEN = Relation("A face between each two plates", r.SURFACES, DRIVING + DRIVEN - 1)
MASS_AT_RADIUS = Relation("Moment of inertia", r.INERTIA, MASS * GYRATION**2)
