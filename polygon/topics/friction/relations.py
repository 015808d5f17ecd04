"""The quantities of friction on a slope, a thread and a turning ring, and the relations between them."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.reading import units
from polygon.working.expressions import PI, degrees
from polygon.working.functions import cos, sin, tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

LOAD = Quantity("load", "W", "Load", units.FORCE)
FRICTION = Quantity("friction", "μ", "Coefficient of friction", units.RATIO)
VIRTUAL_FRICTION = Quantity("virtual_friction", "μ_1", "Virtual coefficient of friction", units.RATIO)
FRICTION_ANGLE = Quantity("friction_angle", "φ", "Angle of friction", units.ANGLE, shown=False)
SPEED = Quantity("speed", "ω", "Speed", units.SPEED)
POWER = Quantity("power", "P", "Power", units.POWER)
EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, size=1, unit=units.RATIO.spellings["%"])

ANGLE_OF_FRICTION = Relation("Angle of friction", tan(FRICTION_ANGLE), FRICTION)

# An incline
SLOPE = Quantity("angle", "α", "Slope", units.ANGLE)
EFFORT_ANGLE = Quantity("effort_angle", "θ", "Direction of the effort", units.ANGLE)
LEAN = Quantity("lean", "β", "Angle of the effort to the plane", units.ANGLE)
EFFORT_UP = Quantity("effort_up", "P_1", "Effort to move it up", units.FORCE)
EFFORT_DOWN = Quantity("effort_down", "P_2", "Effort to keep it from running down", units.FORCE)
IDEAL_EFFORT = Quantity("ideal_effort", "P_0", "Effort without friction", units.FORCE)
LEAST_EFFORT = Quantity("least_effort", "P_min", "Least effort to move it up", units.FORCE)

LEAN_OF_EFFORT = Relation("Angle to the plane", LEAN, EFFORT_ANGLE - SLOPE)
PULLED_UP = Relation(
    "About to move up", EFFORT_UP, LOAD * (sin(SLOPE) + FRICTION * cos(SLOPE)) / (cos(LEAN) + FRICTION * sin(LEAN))
)
HELD_BACK = Relation(
    "About to move down", EFFORT_DOWN, LOAD * (sin(SLOPE) - FRICTION * cos(SLOPE)) / (cos(LEAN) - FRICTION * sin(LEAN))
)
PUSHED_UP_LEVEL = Relation("About to move up", EFFORT_UP, LOAD * tan(SLOPE + FRICTION_ANGLE))
HELD_BACK_LEVEL = Relation("About to move down", EFFORT_DOWN, LOAD * tan(SLOPE - FRICTION_ANGLE))
SMOOTH_SLOPE = Relation("A smooth plane", IDEAL_EFFORT, LOAD * sin(SLOPE) / cos(LEAN))
RATIO_OF_EFFORTS = Relation("Efficiency", EFFICIENCY, IDEAL_EFFORT / EFFORT_UP)
SLOPE_EFFICIENCY = Relation(
    "Efficiency", EFFICIENCY, sin(SLOPE) * cos(FRICTION_ANGLE - LEAN) / (sin(SLOPE + FRICTION_ANGLE) * cos(LEAN))
)
SQUARE_TO_REACTION = Relation("The shortest side", LEAST_EFFORT, LOAD * sin(SLOPE + FRICTION_ANGLE))

# A screw: one turn of its thread is an incline, with the effort horizontal.
DIAMETER = Quantity("diameter", "d", "Mean diameter", units.LENGTH, low=0)
LEAD = Quantity("lead", "l", "Lead", units.LENGTH)
PITCH = Quantity("pitch", "p", "Pitch", units.LENGTH, low=0)
STARTS = Quantity("starts", "n", "Number of starts", units.RATIO)
THREAD_ANGLE = Quantity("thread_angle", "β", "Whole angle of the thread", units.ANGLE)
COLLAR = Quantity("collar_diameter", "d_c", "Mean diameter of the collar", units.LENGTH)
COLLAR_GRIP = Quantity("collar_friction", "μ_c", "Coefficient of friction at the collar", units.RATIO)
LEVER = Quantity("lever", "L", "Length of the lever", units.LENGTH)
HELIX = Quantity("helix_angle", "α", "Helix angle", units.ANGLE, shown=False)
RAISING_EFFORT = Quantity("raising_effort", "P_1", "Effort at the thread to raise the load", units.FORCE)
LOWERING_EFFORT = Quantity("lowering_effort", "P_2", "Effort at the thread to lower the load", units.FORCE)
COLLAR_TORQUE = Quantity("collar_torque", "T_c", "Torque of friction at the collar", units.COUPLE)
TORQUE = Quantity("torque", "T_1", "Torque to raise the load", units.COUPLE)
LOWERING_TORQUE = Quantity("lowering_torque", "T_2", "Torque to lower the load", units.COUPLE)
EFFORT = Quantity("effort", "F", "Effort on the lever", units.FORCE)
EFFORT_TO_LOWER = Quantity("effort_to_lower", "F_2", "Effort on the lever to lower the load", units.FORCE)
TORQUE_RATIO = Quantity("torque_ratio", "k", "Torque to raise over torque to lower", units.RATIO)
HOLD = Quantity("hold", "q", "Effort to lower each unit of load", units.RATIO)
VELOCITY_RATIO = Quantity("velocity_ratio", "VR", "Velocity ratio", units.RATIO)
ADVANTAGE = Quantity("mechanical_advantage", "MA", "Mechanical advantage", units.RATIO)
BEST_HELIX = Quantity("best_helix_angle", "α′", "Helix angle of greatest efficiency", units.ANGLE)
BEST_EFFICIENCY = EFFICIENCY.but(name="greatest_efficiency", symbol="η′", words="Greatest efficiency of the thread")
VELOCITY = Quantity("velocity", "v", "Velocity of the load", units.VELOCITY)
LIFT = Quantity("lift", "h", "Lift", units.LENGTH)
TURNS = Quantity("turns", "N", "Turns of the screw", units.RATIO)
WORK = Quantity("work", "E", "Work done in the lift", units.ENERGY)

LEAD_OF_STARTS = Relation("Lead", LEAD, STARTS * PITCH)
HELIX_ANGLE = Relation("Helix angle", tan(HELIX), LEAD / (PI * DIAMETER))
V_THREAD = Relation("Wedging of a V thread", VIRTUAL_FRICTION, FRICTION / cos(THREAD_ANGLE / 2))
RAISING = Relation("Raising the load", RAISING_EFFORT, LOAD * tan(HELIX + FRICTION_ANGLE))
LOWERING = Relation("Lowering the load", LOWERING_EFFORT, LOAD * tan(FRICTION_ANGLE - HELIX))
COLLAR_FRICTION = Relation("Friction at the collar", COLLAR_TORQUE, COLLAR_GRIP * LOAD * COLLAR / 2)
TORQUE_TO_RAISE = Relation("Torque on the screw", TORQUE, RAISING_EFFORT * DIAMETER / 2 + COLLAR_TORQUE)
TORQUE_TO_LOWER = Relation("Torque on the screw", LOWERING_TORQUE, LOWERING_EFFORT * DIAMETER / 2 + COLLAR_TORQUE)
LEVERAGE = Relation("Moment of the effort", TORQUE, EFFORT * LEVER)
WORK_IN_ONE_TURN = Relation("Work out over work in", EFFICIENCY, LOAD * LEAD / (2 * PI * TORQUE))
THREAD_EFFICIENCY = Relation("Efficiency of a thread", EFFICIENCY, tan(HELIX) / tan(HELIX + FRICTION_ANGLE))
_AT_COLLAR = COLLAR_GRIP * COLLAR / DIAMETER  # its friction for each unit of load, as felt at the thread
COLLARED_EFFICIENCY = Relation("Thread and collar", EFFICIENCY, tan(HELIX) / (tan(HELIX + FRICTION_ANGLE) + _AT_COLLAR))
THREAD_AND_COLLAR = Relation("Thread and collar", HOLD, tan(FRICTION_ANGLE - HELIX) + _AT_COLLAR)
RAISING_OVER_LOWERING = Relation("Ratio of the torques", TORQUE_RATIO, TORQUE / LOWERING_TORQUE)
HAND_OVER_LOAD = Relation("Velocity ratio", VELOCITY_RATIO, 2 * PI * LEVER / LEAD)
LOAD_OVER_EFFORT = Relation("Mechanical advantage", ADVANTAGE, LOAD / EFFORT)
ADVANTAGE_BY_EFFICIENCY = Relation("Mechanical advantage", ADVANTAGE, EFFICIENCY * VELOCITY_RATIO)
BEST_SLOPE = Relation("Best helix angle", BEST_HELIX, degrees(45) - FRICTION_ANGLE / 2)
AT_BEST_SLOPE = Relation("Greatest efficiency", BEST_EFFICIENCY, (1 - sin(FRICTION_ANGLE)) / (1 + sin(FRICTION_ANGLE)))
ADVANCE = Relation("A lead in each turn", VELOCITY, SPEED * LEAD / (2 * PI))
TURNS_OF_LIFT = Relation("A lead in each turn", TURNS, LIFT / LEAD)
WORK_OF_TORQUE = Relation("Work of a torque", WORK, 2 * PI * TURNS * TORQUE)

# A ring: a pivot, a collar or a clutch
OUTER_DIAMETER = Quantity("outer_diameter", "d_1", "Outer diameter", units.LENGTH)
INNER_DIAMETER = Quantity("inner_diameter", "d_2", "Inner diameter", units.LENGTH)
OUTER = Quantity("outer_radius", "r_1", "Outer radius", units.LENGTH)
INNER = Quantity("inner_radius", "r_2", "Inner radius", units.LENGTH, low=0)
MIDDLE = Quantity("mean_radius", "r_m", "Mean radius", units.LENGTH)
FACE_WIDTH = Quantity("face_width", "b", "Width of the face", units.LENGTH)
RADIUS = Quantity("any_radius", "r", "Radius", units.LENGTH)
CONE = Quantity("cone_angle", "α", "Whole angle of the cone", units.ANGLE)
SURFACES = Quantity("surfaces", "n", "Number of rubbing faces", units.RATIO)
PRESSURE = Quantity("greatest", "p", "Greatest pressure", units.PRESSURE)
MEAN_PRESSURE = Quantity("mean_pressure", "p_m", "Mean pressure", units.PRESSURE)
WEAR = Quantity("wear_constant", "C", "Pressure times radius", units.STIFFNESS, unit=units.STIFFNESS.spellings["n/mm"])
ORDINATE = WEAR.but(name="ordinate", symbol="w", words="Load per unit radius")
FACE_LOAD = Quantity("face_load", "W_f", "Load on one face", units.FORCE)
MEAN_RADIUS = Quantity("radius", "R", "Friction radius", units.LENGTH)
RING_TORQUE = Quantity("ring_torque", "T", "Torque", units.COUPLE)
NORMAL_LOAD = Quantity("normal_load", "N", "Normal force on the cone", units.FORCE)
ENGAGING = Quantity("engaging_force", "F", "Axial force to engage", units.FORCE)
PLATES = Quantity("plates", "z", "Number of plates in all", units.RATIO)
SPRINGS = Quantity("springs", "j", "Number of springs", units.RATIO, low=1)
STIFFNESS = Quantity("spring_stiffness", "s", "Stiffness of a spring", units.STIFFNESS, low=0)
COMPRESSION = Quantity("compression", "δ", "Compression of the springs", units.LENGTH, low=0)
INERTIA = Quantity("inertia", "I", "Moment of inertia", units.INERTIA)
SLIP_TIME = Quantity("time", "t", "Time to reach full speed", units.TIME)
ENERGY_LOST = Quantity("energy_lost", "E", "Energy lost in slipping", units.ENERGY)

HALF_DIAMETER = Relation("Radius", RADIUS, DIAMETER / 2)
WIDTH_OF_FACE = Relation("Across the face", OUTER - INNER, FACE_WIDTH)
WIDTH_OF_CONE = Relation("Across the face", OUTER - INNER, FACE_WIDTH * sin(CONE / 2))
EDGE_OF_FACE = Relation("Half way across the face", OUTER, MIDDLE + FACE_WIDTH / 2)
EDGE_OF_CONE = Relation("Half way across the face", OUTER, MIDDLE + FACE_WIDTH * sin(CONE / 2) / 2)
CONE_WEDGING = Relation("Wedging of a cone", VIRTUAL_FRICTION, FRICTION / sin(CONE / 2))
SHARED_LOAD = Relation("Collars share the load", LOAD, SURFACES * FACE_LOAD)
EVEN_PRESSURE = Relation("Pressure times area", FACE_LOAD, PI * PRESSURE * (OUTER**2 - INNER**2))
EVEN_WEAR = Relation("Sum over the rings", FACE_LOAD, 2 * PI * WEAR * (OUTER - INNER))
WEAR_LAW = Relation("Uniform wear", WEAR, PRESSURE * RADIUS)
THIN_RING = Relation("Load on a thin ring", ORDINATE, 2 * PI * PRESSURE * RADIUS)
THIN_RING_AT_WEAR = Relation("Load on a thin ring", ORDINATE, 2 * PI * WEAR)
RADIUS_AT_PRESSURE = Relation("Friction radius", MEAN_RADIUS, 2 * (OUTER**3 - INNER**3) / (3 * (OUTER**2 - INNER**2)))
RADIUS_OF_DISC = Relation("Friction radius", MEAN_RADIUS, 2 * OUTER / 3)
RADIUS_AT_WEAR = Relation("Friction radius", MEAN_RADIUS, (OUTER + INNER) / 2)
FRICTION_TORQUE = Relation("Torque of friction", RING_TORQUE, SURFACES * FRICTION * LOAD * MEAN_RADIUS)
POWER_OF_TORQUE = Relation("Power of a torque", POWER, RING_TORQUE * SPEED)
AXIAL_PART = Relation("Resolving along the axis", LOAD, NORMAL_LOAD * sin(CONE / 2))
SLIDING_HOME = Relation(
    "Friction resists the cone's entry", ENGAGING, NORMAL_LOAD * (sin(CONE / 2) + FRICTION * cos(CONE / 2))
)
PLATES_FOR_FACES = Relation("One more than the faces", PLATES, SURFACES + 1)
SPRING_FORCE = Relation("Springs side by side", LOAD, SPRINGS * STIFFNESS * COMPRESSION)
RUN_UP = Relation("Angular momentum gained", RING_TORQUE * SLIP_TIME, INERTIA * SPEED)
LOST_IN_SLIPPING = Relation("Energy lost", ENERGY_LOST, INERTIA * SPEED**2 / 2)


@dataclass(frozen=True)
class Theory:
    """What is taken as uniform over a ring. Each theory has its own results."""

    name: str

    def own(self, quantity: Quantity, name: str = "") -> Quantity:
        words = f"{quantity.words}, uniform {self.name}"
        return quantity.of(self.name, below=self.name[0], name=f"{self.name}.{name or quantity.name}", words=words)

    @property
    def load(self) -> Quantity:
        return self.own(LOAD.but(words="Axial load"))

    @property
    def greatest(self) -> Quantity:
        return self.own(PRESSURE)

    @property
    def radius(self) -> Quantity:
        return self.own(MEAN_RADIUS)

    @property
    def torque(self) -> Quantity:
        return self.own(RING_TORQUE, "torque")

    @property
    def power(self) -> Quantity:
        return self.own(POWER)

    @property
    def graph_area(self) -> Quantity:
        """Never an answer. Both sides report it, so that a graph of the wrong height fails the cross-check."""
        return self.own(FACE_LOAD, "graph_area")


UNIFORM_PRESSURE, UNIFORM_WEAR = Theory("pressure"), Theory("wear")
LEAST_AT_WEAR = PRESSURE.but(name="wear.least", symbol="p_least", words="Least pressure, uniform wear")
MEAN_AT_WEAR = PRESSURE.but(name="wear.mean", symbol="p_mean", words="Mean pressure, uniform wear")
