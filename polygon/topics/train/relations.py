"""The quantities of a gear train, and the relations between them. Speeds are positive anticlockwise."""

from __future__ import annotations

from polygon.reading import units
from polygon.working.functions import tan
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

TEETH = Quantity("teeth", "T", "Teeth", units.RATIO)
SPEED = Quantity("speed", "N", "Speed", units.SPEED, signed=True)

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

# On fixed axes. They hold for turns as they do for speeds.
EXTERNAL_MESH = Relation("External mesh", SECOND_SPEED, -FIRST_SPEED * FIRST_TEETH / SECOND_TEETH)
INTERNAL_MESH = Relation("Internal mesh", SECOND_SPEED, FIRST_SPEED * FIRST_TEETH / SECOND_TEETH)
ONE_BODY = Relation("Compound gear", SECOND_SPEED, FIRST_SPEED)

TOTAL_MOTION = Relation("Total motion", SPEED, ADDED + TURNS * RELATIVE)
TWO_CONDITIONS = Relation(
    "One condition less the other", RELATIVE, (FIRST_SPEED - SECOND_SPEED) / (FIRST_TURNS - SECOND_TURNS)
)

VELOCITY_LINE = Relation("Velocity line", SPEED, LEAN_SCALE * tan(LEAN))
