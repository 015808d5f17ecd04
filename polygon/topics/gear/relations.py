"""The quantities of a loaded gear, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import degrees
from polygon.working.functions import cos, sin, tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# The gear
DIAMETER = Quantity("diameter", "d", "Pitch diameter", units.LENGTH)
MODULE = Quantity("module", "m", "Module", units.LENGTH)
TEETH = Quantity("teeth", "z", "Number of teeth", units.RATIO)
PRESSURE_ANGLE = Quantity("pressure_angle", "φ", "Pressure angle", units.ANGLE)
HELIX = Quantity("helix_angle", "ψ", "Helix angle", units.ANGLE)
CONE = Quantity("cone_angle", "γ", "Pitch cone angle", units.ANGLE)
LEAD = Quantity("lead_angle", "λ", "Lead angle", units.ANGLE)
FRICTION = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
FRICTION_ANGLE = Quantity("friction_angle", "ρ", "Virtual angle of friction", units.ANGLE)
LEAN = Quantity("lean", "β", "Angle to the tangent", units.ANGLE)

# Its load
POWER = Quantity("power", "P", "Power", units.POWER)
SPEED = Quantity("speed", "ω", "Speed", units.SPEED)
TORQUE = Quantity("torque", "T", "Torque", units.COUPLE)
EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, unit=units.RATIO.spellings["%"])

# The force on the tooth, and its parts
NORMAL = Quantity("normal", "F_n", "Normal force", units.FORCE)
TANGENTIAL = Quantity("tangential", "F_t", "Tangential force", units.FORCE)
RADIAL = Quantity("radial", "F_r", "Radial force", units.FORCE)
AXIAL = Quantity("axial", "F_a", "Axial force", units.FORCE)
SEPARATING = Quantity("separating", "F_s", "Separating force", units.FORCE)
PROJECTED = Quantity("projected", "F_p", "Part of the normal force on the pitch plane", units.FORCE)
RUBBING = Quantity("rubbing", "F_f", "Force of friction", units.FORCE)
WITH_FRICTION = Quantity("with_friction", "F_q", "Whole force on the pitch plane", units.FORCE)

PITCH_DIAMETER = Relation("Pitch diameter", DIAMETER, MODULE * TEETH)
POWER_OF_TORQUE = Relation("Power of a torque", POWER, TORQUE * SPEED)
TORQUE_OF_TOOTH = Relation("Moment about the shaft", TORQUE, TANGENTIAL * DIAMETER / 2)

# A spur gear is a helical gear with no helix angle.
HELICAL_RADIAL = Relation("Radial part", RADIAL, TANGENTIAL * tan(PRESSURE_ANGLE) / cos(HELIX))
HELICAL_AXIAL = Relation("Axial part", AXIAL, TANGENTIAL * tan(HELIX))
HELICAL_NORMAL = Relation("Whole force", NORMAL, TANGENTIAL / (cos(PRESSURE_ANGLE) * cos(HELIX)))
BEVEL_RADIAL = Relation("Radial part", RADIAL, TANGENTIAL * tan(PRESSURE_ANGLE) * cos(CONE))
BEVEL_AXIAL = Relation("Axial part", AXIAL, TANGENTIAL * tan(PRESSURE_ANGLE) * sin(CONE))

# The worm drives.
WORM_TANGENTIAL = Relation(
    "Tangential part", TANGENTIAL, NORMAL * (cos(PRESSURE_ANGLE) * sin(LEAD) + FRICTION * cos(LEAD))
)
WORM_RADIAL = Relation("Radial part", RADIAL, NORMAL * sin(PRESSURE_ANGLE))
WORM_AXIAL = Relation("Axial part", AXIAL, NORMAL * (cos(PRESSURE_ANGLE) * cos(LEAD) - FRICTION * sin(LEAD)))
WORM_EFFICIENCY = Relation(
    "Efficiency of a worm",
    EFFICIENCY,
    (cos(PRESSURE_ANGLE) - FRICTION * tan(LEAD)) / (cos(PRESSURE_ANGLE) + FRICTION / tan(LEAD)),
)
VIRTUAL_FRICTION = Relation("Angle of friction", tan(FRICTION_ANGLE), FRICTION / cos(PRESSURE_ANGLE))
LEAN_ON_THREAD = Relation("Lean of the force on a thread", LEAN, degrees(90) - LEAD - FRICTION_ANGLE)
WORK_OF_WORM = Relation("Work out over work in", EFFICIENCY, AXIAL * tan(LEAD) / TANGENTIAL)
