"""The quantities of a gear train, and the relations between them. Speeds are positive anticlockwise."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.expressions import PI
from polygon.working.functions import size, tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

TEETH = Quantity("teeth", "T", "Teeth", units.RATIO, low=1)
SPEED = Quantity("speed", "N", "Speed", units.SPEED, signed=True)

RATIO = Quantity("ratio", "G", "Speed ratio", units.RATIO)  # of the input to the output

# Sizes
MODULE = Quantity("module", "m", "Module", units.LENGTH, low=0, unit=units.LENGTH.default)
OTHER_MODULE = MODULE.of("2")
CIRCULAR_PITCH = Quantity("circular_pitch", "p", "Circular pitch", units.LENGTH, low=0)
DIAMETRAL_PITCH = Quantity("diametral_pitch", "P_d", "Diametral pitch", units.DIAMETRAL_PITCH, low=0)
DIAMETER = Quantity("diameter", "d", "Pitch diameter", units.LENGTH)
CENTRES = Quantity("centres", "c", "Exact centre distance", units.LENGTH)

# Choosing the teeth
WANTED_CENTRES = Quantity("wanted_centres", "c′", "Centre distance wanted", units.LENGTH)
WANTED_SPEED = Quantity("wanted_speed", "N′", "Speed wanted", units.SPEED)
WANTED_RATIO = Quantity("wanted_ratio", "G′", "Speed ratio wanted", units.RATIO)
STAGES = Quantity("stages", "k", "Number of stages", units.RATIO)
STAGE_RATIO = Quantity("stage_ratio", "g", "Ratio of one stage", units.RATIO)
ROUGH_DIAMETER = Quantity("wanted_diameter", "d′", "Diameter wanted", units.LENGTH)
ROUGH_TEETH = Quantity("exact_teeth", "T′", "Teeth before rounding", units.RATIO)

# Loads
POWER = Quantity("power", "P_in", "Power put in", units.POWER)
OUTPUT_POWER = Quantity("output_power", "P_out", "Power given out", units.POWER)
TORQUE = Quantity("torque", "M_in", "Torque put in", units.COUPLE, signed=True)
OUTPUT_TORQUE = Quantity("output_torque", "M_out", "Torque given out", units.COUPLE, signed=True)
HOLDING_TORQUE = Quantity("holding_torque", "M_hold", "Holding torque", units.COUPLE, signed=True)
EFFICIENCY = Quantity("efficiency", "η", "Efficiency", units.RATIO, unit=units.RATIO.spellings["%"])

# The tabular method
TURNS = Quantity("turns", "n", "Turns", units.RATIO)  # with the arm held, for one turn of the first gear
RELATIVE = Quantity("x", "x", "Speed with the arm held", units.SPEED, signed=True)
ADDED = Quantity("y", "y", "Speed added to all", units.SPEED, signed=True)

# The velocity lines
LEAN = Quantity("lean", "ψ", "Lean of the line", units.ANGLE, size=90)
LEAN_SCALE = Quantity("lean_scale", "K", "Speed of a line at 45°", units.SPEED)

# Of two gears
FIRST_TEETH, SECOND_TEETH = TEETH.of("1"), TEETH.of("2")
FIRST_SPEED, SECOND_SPEED = SPEED.of("1"), SPEED.of("2")
FIRST_TURNS, SECOND_TURNS = TURNS.of("1"), TURNS.of("2")
THIRD_TEETH, FOURTH_TEETH, RING_TEETH = TEETH.of("3"), TEETH.of("4"), TEETH.of("ring")
HELD_TURNS = TURNS.of("held")

PITCH_OF_MODULE = Relation("Circular pitch", CIRCULAR_PITCH, PI * MODULE)
TEETH_PER_LENGTH = Relation("Diametral pitch", MODULE, 1 / DIAMETRAL_PITCH)
PITCH_CIRCLE = Relation("Pitch circle", DIAMETER, MODULE * TEETH)
CENTRE_DISTANCE = Relation("Centre distance", CENTRES, MODULE * (FIRST_TEETH + SECOND_TEETH) / 2)
ACROSS_THE_RING = Relation("Across the annulus", RING_TEETH, FIRST_TEETH + 2 * SECOND_TEETH)
SAME_CENTRES = Relation(
    "Equal centres", MODULE * (FIRST_TEETH + SECOND_TEETH), OTHER_MODULE * (THIRD_TEETH + FOURTH_TEETH)
)
RATIO_OF_SIZES = Relation("Speed ratio", WANTED_RATIO, size(FIRST_SPEED) / WANTED_SPEED)
EQUAL_STAGES = Relation("Equal stages", WANTED_RATIO, STAGE_RATIO**STAGES)
SHARE_OF_CENTRES = Relation("Two radii span the centres", WANTED_CENTRES, ROUGH_DIAMETER * (1 + STAGE_RATIO) / 2)
RATIO_OF_TEETH = Relation("Ratio of the teeth", SECOND_TEETH, STAGE_RATIO * FIRST_TEETH)

# On fixed axes. They hold for turns as they do for speeds.
EXTERNAL_MESH = Relation("External mesh", SECOND_SPEED, -FIRST_SPEED * FIRST_TEETH / SECOND_TEETH)
INTERNAL_MESH = Relation("Internal mesh", SECOND_SPEED, FIRST_SPEED * FIRST_TEETH / SECOND_TEETH)
ONE_BODY = Relation("Compound gear", SECOND_SPEED, FIRST_SPEED)

TOTAL_MOTION = Relation("Total motion", SPEED, ADDED + TURNS * RELATIVE)
TWO_CONDITIONS = Relation(
    "One condition less the other", RELATIVE, (FIRST_SPEED - SECOND_SPEED) / (FIRST_TURNS - SECOND_TURNS)
)
SPEED_RATIO = Relation("Speed ratio", RATIO, FIRST_SPEED / SECOND_SPEED)
RATIO_BY_TURNS = Relation("Speed ratio", RATIO, (FIRST_TURNS - HELD_TURNS) / (SECOND_TURNS - HELD_TURNS))

POWER_OF_TORQUE = Relation("Power of a torque", POWER, TORQUE * SPEED)
POWER_PASSED_ON = Relation("Power passed on", OUTPUT_TORQUE, EFFICIENCY * RATIO * TORQUE)
TORQUES_BALANCE = Relation("The torques balance", TORQUE + HOLDING_TORQUE, OUTPUT_TORQUE)

VELOCITY_LINE = Relation("Velocity line", SPEED, LEAN_SCALE * tan(LEAN))
