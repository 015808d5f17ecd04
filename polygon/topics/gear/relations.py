"""The quantities of a loaded gear, and the relations between them."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI, degrees
from polygon.working.functions import cos, sin, sqrt, tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# The gear
DIAMETER = Quantity("diameter", "d", "Pitch diameter", units.LENGTH, low=0)
MODULE = Quantity("module", "m", "Module", units.LENGTH)
TEETH = Quantity("teeth", "z", "Number of teeth", units.RATIO, low=0)
PRESSURE_ANGLE = Quantity("pressure_angle", "φ", "Pressure angle", units.ANGLE)
NORMAL_PRESSURE_ANGLE = PRESSURE_ANGLE.but(words="Pressure angle in the normal plane")
HELIX = Quantity("helix_angle", "ψ", "Helix angle", units.ANGLE, low=0, high=85)
CONE = Quantity("cone_angle", "γ", "Pitch cone angle", units.ANGLE)
LEAD = Quantity("lead_angle", "λ", "Lead angle", units.ANGLE)
FRICTION = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
FRICTION_ANGLE = Quantity("friction_angle", "ρ", "Virtual angle of friction", units.ANGLE)
LEAN = Quantity("lean", "β", "Angle to the tangent", units.ANGLE)
FACE_WIDTH = Quantity("face_width", "b", "Face width", units.LENGTH)
OUTER_DIAMETER = Quantity("outer_diameter", "d_o", "Pitch diameter at the large end", units.LENGTH)

# Other ways in which its teeth are stated
DIAMETRAL_PITCH = Quantity("diametral_pitch", "P_d", "Diametral pitch", units.DIAMETRAL_PITCH, low=0)
NORMAL_PITCH = Quantity("normal_diametral_pitch", "P_n", "Normal diametral pitch", units.DIAMETRAL_PITCH, low=0)
CIRCULAR_PITCH = Quantity("circular_pitch", "p", "Circular pitch", units.LENGTH, low=0)
NORMAL_MODULE = Quantity("normal_module", "m_n", "Normal module", units.LENGTH, low=0)
TRANSVERSE_ANGLE = Quantity(
    "transverse_pressure_angle", "φ_t", "Transverse pressure angle", units.ANGLE, low=0, high=80
)
AXIAL_PITCH = Quantity("axial_pitch", "p_x", "Axial pitch", units.LENGTH, low=0)
AXIAL_MODULE = Quantity("axial_module", "m_x", "Axial module", units.LENGTH, low=0)
ADVANCE = Quantity("lead", "L", "Lead", units.LENGTH, low=0)

# The gear that it drives
MATE_TEETH = Quantity("mate_teeth", "z_2", "Teeth of the mating gear", units.RATIO)
GEAR_RATIO = Quantity("ratio", "G", "Gear ratio", units.RATIO)
CENTRES = Quantity("centres", "C", "Distance between the shafts", units.LENGTH)
MATE_SPEED = Quantity("mate.speed", "ω_2", "Speed of the mating gear", units.SPEED)
MATE_TORQUE = Quantity("mate.torque", "T_2", "Torque of the mating gear", units.COUPLE)

# Its load
POWER = Quantity("power", "P", "Power", units.POWER)
SPEED = Quantity("speed", "ω", "Speed", units.SPEED)
TORQUE = Quantity("torque", "T", "Torque", units.COUPLE)
VELOCITY = Quantity("velocity", "v", "Pitch-line velocity", units.VELOCITY)
SLIDING = Quantity("sliding_velocity", "v_s", "Velocity of sliding", units.VELOCITY)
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
SHAFT_LOAD = Quantity("shaft_load", "F_b", "Load across the shaft", units.FORCE)
MATE_TANGENTIAL = TANGENTIAL.of("mate", "2", words="Tangential force on the mating gear")
MATE_RADIAL = RADIAL.of("mate", "2", words="Radial force on the mating gear")
MATE_AXIAL = AXIAL.of("mate", "2", words="Axial force on the mating gear")

MODULE_BY_DIAMETRAL_PITCH = Relation("Teeth for each unit of diameter", MODULE, 1 / DIAMETRAL_PITCH)
PITCH_OF_MODULE = Relation("Circular pitch", CIRCULAR_PITCH, PI * MODULE)
MODULE_IN_NORMAL_PLANE = Relation("Normal module", NORMAL_MODULE, MODULE * cos(HELIX))
ANGLE_IN_NORMAL_PLANE = Relation("Pressure angles", tan(PRESSURE_ANGLE), tan(TRANSVERSE_ANGLE) * cos(HELIX))
LEAD_OF_STARTS = Relation("Lead", ADVANCE, TEETH * AXIAL_PITCH)
SLOPE_OF_THREAD = Relation("One turn of the thread, unrolled", tan(LEAD), ADVANCE / (PI * DIAMETER))
RATIO_OF_TEETH = Relation("Gear ratio", GEAR_RATIO, MATE_TEETH / TEETH)
SUM_OF_RADII = Relation("The pitch circles touch", CENTRES, DIAMETER * (1 + GEAR_RATIO) / 2)
CONE_OF_RATIO = Relation("Shafts at right angles", tan(CONE), 1 / GEAR_RATIO)
MEAN_DIAMETER = Relation("Middle of the face", DIAMETER, OUTER_DIAMETER - FACE_WIDTH * sin(CONE))
PITCH_DIAMETER = Relation("Pitch diameter", DIAMETER, MODULE * TEETH)
POWER_OF_TORQUE = Relation("Power of a torque", POWER, TORQUE * SPEED)
TORQUE_OF_TOOTH = Relation("Moment about the shaft", TORQUE, TANGENTIAL * DIAMETER / 2)
PITCH_LINE_VELOCITY = Relation("Pitch-line velocity", VELOCITY, SPEED * DIAMETER / 2)
POWER_OF_FORCE = Relation("Power of a force", POWER, TANGENTIAL * VELOCITY)
SPEED_OF_MATE = Relation("Gearing", MATE_SPEED, SPEED / GEAR_RATIO)
TORQUE_OF_MATE = Relation("Power passed on", MATE_TORQUE, EFFICIENCY * GEAR_RATIO * TORQUE)
ACROSS_THE_SHAFT = Relation("Forces at right angles", SHAFT_LOAD, sqrt(TANGENTIAL**2 + RADIAL**2))
REACTION = Relation("Action and reaction", MATE_RADIAL, RADIAL)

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
FRICTION_ON_THREAD = Relation("Friction", RUBBING, FRICTION * NORMAL)
SLIDING_OF_THREAD = Relation("Along the thread", SLIDING, VELOCITY / cos(LEAD))
