"""Gear trains, by counting teeth. The relations hold in any one unit of speed, so these are in rpm."""

from polygon.topics.train import relations as r
from relations import Example

# In a minute, 18,000 teeth of each gear pass the pitch point.
PAIR = {r.FIRST_TEETH: 20, r.SECOND_TEETH: 50, r.FIRST_SPEED: 900}
# The reference problem epicyclic-arm, seen from the arm: the sun makes −450 turns, and the planet 360.
PLANET = {r.ADDED: 150, r.RELATIVE: -450, r.TURNS: -0.8, r.SPEED: 510}
BOTH = {r.FIRST_SPEED: -300, r.FIRST_TURNS: 1, r.SECOND_SPEED: 510, r.SECOND_TURNS: -0.8, r.RELATIVE: -450}

EXAMPLES = [
    Example(r.EXTERNAL_MESH, PAIR | {r.SECOND_SPEED: -360}, "teeth counted"),
    Example(r.INTERNAL_MESH, PAIR | {r.SECOND_SPEED: 360}, "teeth counted"),
    Example(r.ONE_BODY, PAIR | {r.SECOND_SPEED: 900}, "by definition"),
    Example(r.TOTAL_MOTION, PLANET, "epicyclic-arm"),
    Example(r.TWO_CONDITIONS, BOTH, "epicyclic-arm"),
    Example(r.VELOCITY_LINE, {r.LEAN_SCALE: 200, r.LEAN: 36.8699, r.SPEED: 150}, "a 3-4-5 triangle"),
]
