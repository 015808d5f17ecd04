"""The quantities of an engine's balance, and the relations between them."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.reading import units
from polygon.topics.balance.relations import ANGLE, MR, MRL, PLANE, RESULTANT, WAY
from polygon.topics.crank_relations import CRANK, ROD, ROD_RATIO
from polygon.working.expressions import Grouped
from polygon.working.functions import cos, greatest, least, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

# The engine
SPEED = Quantity("speed", "ω", "Speed of the crankshaft", units.SPEED)
MASS = Quantity("reciprocating", "m", "Reciprocating mass", units.MASS)
REVOLVING = Quantity("revolving", "m_rev", "Revolving mass", units.MASS)
REVOLVING_RADIUS = Quantity("revolving_radius", "r_rev", "Radius of the revolving mass", units.LENGTH)
CRANK_ANGLE = Quantity("crank_angle", "θ", "Crank angle", units.ANGLE)
COUNT = Quantity("count", "N", "Number of cylinders", units.RATIO, unit=units.RATIO.default)
FRACTION = Quantity("balance.fraction", "c", "Fraction balanced", units.RATIO, low=-1e-9, high=1 + 1e-9)
BALANCE_RADIUS = Quantity("balance.radius", "b", "Radius of the balance mass", units.LENGTH)
BALANCE_MASS = Quantity("balance.mass", "B", "Balance mass", units.MASS)
BALANCE_MR = Quantity("balance.mr", italic("B\u2009b"), "m·r of the balance mass", units.MR, shown=False)

# The moving parts
PISTON_MASS = Quantity("piston_mass", "m_p", "Mass of the piston", units.MASS)
ROD_MASS = Quantity("rod_mass", "m_rod", "Mass of the rod", units.MASS)
ROD_CENTRE = Quantity("rod_centre", "l_G", "Distance of the rod's centre of mass from the crank pin", units.LENGTH)
CRANK_MASS = Quantity("crank_mass", "m_c", "Mass of the crank", units.MASS)
CRANK_CENTRE = Quantity("crank_centre", "r_c", "Radius of the crank's centre of mass", units.LENGTH)

AT_SMALL_END = Relation("Piston and small end", MASS, PISTON_MASS + ROD_MASS * ROD_CENTRE / ROD)
AT_BIG_END = Relation(
    "Big end and crank", REVOLVING, ROD_MASS * (ROD - ROD_CENTRE) / ROD + CRANK_MASS * CRANK_CENTRE / (COUNT * CRANK)
)

# One cylinder
PRIMARY = Quantity("primary.force", "F_P", "Greatest primary force", units.FORCE)
SECONDARY = Quantity("secondary.force", "F_S", "Greatest secondary force", units.FORCE)
SPARE_FORCE = Quantity("spare_force", "F_B", "Spare force of the balance mass", units.FORCE)
REVOLVING_FORCE = Quantity("revolving_force", "F_rev", "Force of the revolving mass", units.FORCE)
RESIDUAL = Quantity("residual.force", "R", "Residual primary force", units.FORCE)
ALONG = Quantity("residual.along", "R_x", "Residual primary force, along the stroke", units.FORCE)
ACROSS = Quantity("residual.across", "R_y", "Residual primary force, across the stroke", units.FORCE)
RESIDUAL_GREATEST = Quantity("residual.greatest", "R_max", "Greatest residual primary force", units.FORCE, shown=False)
RESIDUAL_LEAST = Quantity("residual.least", "R_min", "Least residual primary force", units.FORCE, shown=False)
MOST_ALONG = Quantity("most_along", "R_0", "Residual force at dead centre", units.FORCE)
MOST_ACROSS = Quantity("most_across", "R_90", "Residual force with the crank at 90°", units.FORCE)
TOTAL = Quantity("total.at_angle", "F", "Both forces at this angle", units.FORCE, signed=True, shown=False)

PRIMARY_FORCE = Relation("Primary force", PRIMARY, MASS * SPEED**2 * CRANK)
SECONDARY_FORCE = Relation("Secondary force", SECONDARY, MASS * SPEED**2 * CRANK / ROD_RATIO)
PARTIAL_BALANCE = Relation(
    "Partial balance", BALANCE_MASS * BALANCE_RADIUS, REVOLVING * REVOLVING_RADIUS + FRACTION * MASS * CRANK
)
SPARE = Relation("Spare force", SPARE_FORCE, FRACTION * PRIMARY)
REVOLVES = Relation("Centrifugal force", REVOLVING_FORCE, REVOLVING * SPEED**2 * REVOLVING_RADIUS)
BALANCED_ALONG = Relation("Along the stroke", ALONG, (1 - FRACTION) * PRIMARY * size(cos(CRANK_ANGLE)))
BALANCED_ACROSS = Relation("Across the stroke", ACROSS, FRACTION * PRIMARY * size(sin(CRANK_ANGLE)))
UNBALANCED_ALONG = Relation("Along the stroke", ALONG, (PRIMARY + REVOLVING_FORCE) * size(cos(CRANK_ANGLE)))
UNBALANCED_ACROSS = Relation("Across the stroke", ACROSS, REVOLVING_FORCE * size(sin(CRANK_ANGLE)))
THE_GREATER = Relation("The greater", RESIDUAL_GREATEST, greatest(MOST_ALONG, MOST_ACROSS))
THE_LESSER = Relation("The lesser", RESIDUAL_LEAST, least(MOST_ALONG, MOST_ACROSS))
BOTH_ORDERS = Relation("Primary and secondary", TOTAL, PRIMARY + SECONDARY)

# Several cylinders on one crank
ORDER = Quantity("order", "k", "Order of the force", units.RATIO)
AXIS = Quantity("axis", "α", "Line of stroke", units.ANGLE)
PISTON_FORCE = Quantity("piston_force", "f", "Force", units.FORCE)
HALF_FORCE = Quantity("half_force", "h", "Force of each half mass", units.FORCE)
HALF_MR = Quantity("half_mr", "s", "Side for each half mass", units.MR)
DIRECT = Quantity("direct", "F_D", "Force of the direct cranks", units.FORCE)
REVERSE = Quantity("reverse", "F_R", "Force of the reverse cranks", units.FORCE)
LEAST = Quantity("least", "F_min", "Least force", units.FORCE)
TURNING = Quantity("turning", "F_net", "Net force that turns with the crank", units.FORCE)
PEAK = Quantity("peak", "θ_max", "Crank angle", units.ANGLE, shown=False)
HALF_TURNS = Quantity("half_turns", "ψ", "A multiple of 180°", units.ANGLE)
DIRECT_WAY = Quantity("direct_way", "φ_D", "Angle of the sum for the direct halves", units.ANGLE)
REVERSE_WAY = Quantity("reverse_way", "φ_R", "Angle of the sum for the reverse halves", units.ANGLE)

MEETING_AT = Relation("Direct and reverse meet", PEAK, (Grouped((REVERSE_WAY + DIRECT_WAY) / 2) + HALF_TURNS) / ORDER)
MEETING_ALONG = Relation("Direct and reverse meet", AXIS, (REVERSE_WAY - DIRECT_WAY) / 2 + HALF_TURNS)
NET_TURNING = Relation(
    "Along the crank",
    TURNING,
    size(DIRECT + (COUNT * REVOLVING * REVOLVING_RADIUS - BALANCE_MASS * BALANCE_RADIUS) * SPEED**2),
)
PRIMARY_HALF = Relation("Half the mass", HALF_MR, MASS * CRANK / 2)
SECONDARY_HALF = Relation("Half the mass", HALF_MR, MASS * CRANK / (2 * ROD_RATIO))
HALVED = Relation("Half the force", HALF_FORCE, PRIMARY / 2)
DIRECT_CRANK = Relation("Direct crank", ANGLE, AXIS + ORDER * (CRANK_ANGLE - AXIS))
REVERSE_CRANK = Relation("Reverse crank", ANGLE, AXIS - ORDER * (CRANK_ANGLE - AXIS))
ALONG_STROKE = Relation("Force of a piston", PISTON_FORCE, PRIMARY * cos(ORDER * (CRANK_ANGLE - AXIS)))
ALL_TOGETHER = Relation("Direct cranks together", DIRECT, COUNT * HALF_FORCE)
AGREEING = Relation("Direct and reverse agree", PRIMARY, DIRECT + REVERSE)
OPPOSING = Relation("Direct and reverse oppose", LEAST, size(DIRECT - REVERSE))
CANCELS_RESULTANT = Relation(
    "Opposite the crank", BALANCE_MASS * BALANCE_RADIUS, RESULTANT + COUNT * REVOLVING * REVOLVING_RADIUS
)
CANCELS_HALVES = Relation(
    "Opposite the crank",
    BALANCE_MASS * BALANCE_RADIUS,
    COUNT * (Grouped(MASS * CRANK / 2) + REVOLVING * REVOLVING_RADIUS),
)

# Cylinders along a shaft
CYCLE = Quantity("cycle", "Θ", "Angle of one cycle", units.ANGLE)
SPACING = Quantity("spacing", "δ", "Angle from each crank to the next", units.ANGLE)
PLACE = Quantity("place", "j", "Number of cranks before it", units.RATIO)
FIRST_PLANE = Quantity("first_plane", "x_1", "Plane of the first cylinder", units.LENGTH)
LAST_PLANE = Quantity("last_plane", "x_2", "Plane of the last cylinder", units.LENGTH)
MIDDLE = Quantity("middle", "x_c", "Plane of the engine's centre", units.LENGTH)
SIDE = Quantity("side", "s", "Side of the force polygon", units.MR)

EVEN_SPACING = Relation("Even spacing", SPACING, CYCLE / COUNT)
IN_ORDER = Relation("Cranks in order", ANGLE, PLACE * SPACING)
MIDWAY = Relation("Midway", PLANE, (FIRST_PLANE + LAST_PLANE) / 2)
SECONDARY_SIDE = Relation("Secondary crank", SIDE, MR / ROD_RATIO)
SECONDARY_ANGLE = Relation("Secondary crank", ANGLE, 2 * CRANK_ANGLE)
ALONG_THE_STROKE_AT = Relation("Along the line of stroke", PEAK, (HALF_TURNS - WAY) / ORDER)
PROJECTED = Relation("On the line of stroke", PISTON_FORCE, PRIMARY * size(cos(ORDER * CRANK_ANGLE + WAY)))

# A locomotive
ROAD_SPEED = Quantity("road_speed", "v", "Road speed", units.VELOCITY)
WHEEL_DIAMETER = Quantity("wheels.diameter", "D", "Diameter of the wheels", units.LENGTH)
WHEELS_APART = Quantity("wheels.apart", "d", "Distance between the wheels", units.LENGTH)
WHEEL_LOAD = Quantity("wheels.load", "P", "Load on each wheel", units.FORCE)
PITCH = Quantity("pitch", "a", "Distance between the cylinders", units.LENGTH)
AT_PIN = Quantity("at_pin", "M", "Mass to be balanced at each crank pin", units.MASS)
SHARE_MASS = Quantity(
    "balance.share", "B", "Part of the balance mass for the reciprocating masses", units.MASS, shown=False
)
WHEEL_MASS = Quantity("wheel_mass", "m_R", "Balance mass in a wheel", units.MASS)
SHARE = Quantity("share", "S", "Reciprocating share of m·r", units.MR)
LEFT_SHARE = SHARE.of("L", words="Reciprocating share of m·r in wheel L")
RIGHT_SHARE = SHARE.of("R", words="Reciprocating share of m·r in wheel R")
HAMMER_BLOW = Quantity("hammer_blow", "F_H", "Hammer blow", units.FORCE)
TRACTIVE = Quantity("tractive_variation", "F_T", "Variation of tractive effort, either way", units.FORCE)
SWAYING = Quantity("swaying_couple", "C", "Greatest swaying couple", units.COUPLE)
RAIL_GREATEST = Quantity("rail.greatest", "P_max", "Greatest load on the rail", units.FORCE, shown=False)
RAIL_LEAST = Quantity("rail.least", "P_min", "Least load on the rail", units.FORCE, shown=False)
LIFT_SPEED = Quantity(
    "lift_speed", "ω_lift", "Speed at which a wheel lifts", units.SPEED, unit=units.SPEED.spellings["rpm"]
)
LIFT_ROAD_SPEED = Quantity(
    "lift_road_speed",
    "v_lift",
    "Road speed at which a wheel lifts",
    units.VELOCITY,
    unit=units.VELOCITY.spellings["km/h"],
)

ROLLING = Relation("Rolling", ROAD_SPEED, SPEED * WHEEL_DIAMETER / 2)
LEFT_WHEEL = Relation("Left wheel", PLANE, MIDDLE - WHEELS_APART / 2)
RIGHT_WHEEL = Relation("Right wheel", PLANE, MIDDLE + WHEELS_APART / 2)
MASS_AT_PIN = Relation("Mass at the pin", AT_PIN, REVOLVING + FRACTION * MASS)
MASS_MOVED_TO_PIN = Relation("Mass at the pin", AT_PIN, REVOLVING * REVOLVING_RADIUS / CRANK + FRACTION * MASS)
BALANCED_SIDE = Relation("Balanced share", SIDE, FRACTION * MASS * CRANK)
UNBALANCED_SIDE = Relation("Unbalanced share", SIDE, (1 - FRACTION) * MASS * CRANK)
WHEEL_SHARE = Relation("Moments about the other wheel", SHARE, MRL / WHEELS_APART)
GREATER_SHARE = Relation("The greater share", SHARE, greatest(LEFT_SHARE, RIGHT_SHARE))
SHARE_LIFTS = Relation("The blow equals the load", WHEEL_LOAD, SHARE * LIFT_SPEED**2)
IN_PROPORTION = Relation("In proportion", SHARE_MASS, Grouped(FRACTION * MASS / AT_PIN) * WHEEL_MASS)
HAMMERING = Relation("Hammer blow", HAMMER_BLOW, SHARE_MASS * SPEED**2 * BALANCE_RADIUS)
MASS_LIFTS = Relation("The blow equals the load", WHEEL_LOAD, SHARE_MASS * LIFT_SPEED**2 * BALANCE_RADIUS)
PRESSING = Relation("The blow presses", RAIL_GREATEST, WHEEL_LOAD + HAMMER_BLOW)
RELIEVING = Relation("The blow lifts", RAIL_LEAST, WHEEL_LOAD - HAMMER_BLOW)
QUARTERED_PULL = Relation("Cranks at 90°", TRACTIVE, sqrt(2) * (1 - FRACTION) * MASS * SPEED**2 * CRANK)
QUARTERED_SWAY = Relation("Cranks at 90°", SWAYING, PITCH * (1 - FRACTION) * MASS * SPEED**2 * CRANK / sqrt(2))
