"""Gear trains, by counting teeth. The relations hold in any one unit of speed, so these are in rpm."""

from polygon.topics.train import relations as r
from relations import Example

# In a minute, 18,000 teeth of each gear pass the pitch point.
PAIR = {r.FIRST_TEETH: 20, r.SECOND_TEETH: 50, r.FIRST_SPEED: 900}
# The reference problem epicyclic-arm, seen from the arm: the sun makes −450 turns, and the planet 360.
PLANET = {r.ADDED: 150, r.RELATIVE: -450, r.TURNS: -0.8, r.SPEED: 510}
BOTH = {r.FIRST_SPEED: -300, r.FIRST_TURNS: 1, r.SECOND_SPEED: 510, r.SECOND_TURNS: -0.8, r.RELATIVE: -450}
# Gears of 20 and 50 teeth at a module of 4 mm have radii of 40 mm and 100 mm. So have 16 and 40 teeth at 5 mm.
# The larger rolls inside a circle of radius 240 mm, which has room for 120 teeth.
SIZES = PAIR | {r.MODULE: 0.004, r.TEETH: 20, r.DIAMETER: 0.08, r.CENTRES: 0.14, r.RING_TEETH: 120}
SIZES |= {r.OTHER_MODULE: 0.005, r.THIRD_TEETH: 16, r.FOURTH_TEETH: 40}
SIZES |= {r.CIRCULAR_PITCH: 0.251327 / 20, r.DIAMETRAL_PITCH: 20 / 0.08}
SIZES |= {r.WANTED_CENTRES: 0.14, r.ROUGH_DIAMETER: 0.08, r.STAGE_RATIO: 2.5, r.STAGES: 3, r.WANTED_RATIO: 15.625}
SIZES |= {r.FIRST_SPEED: -1000, r.WANTED_SPEED: 64}
OF_SIZES = (
    *(r.PITCH_OF_MODULE, r.TEETH_PER_LENGTH, r.PITCH_CIRCLE, r.CENTRE_DISTANCE, r.ACROSS_THE_RING, r.SAME_CENTRES),
    *(r.RATIO_OF_SIZES, r.EQUAL_STAGES, r.SHARE_OF_CENTRES, r.RATIO_OF_TEETH),
)
# A sun of radius 30 mm in a fixed annulus of 70 mm. A tooth force of 1 kN acts at each, and 2 kN on the pin at 50 mm.
LOADED = {r.TORQUE: 30, r.HOLDING_TORQUE: 70, r.OUTPUT_TORQUE: 100, r.SPEED: 200, r.POWER: 1000 * 0.03 * 200}
LOADED |= {r.FIRST_SPEED: 200, r.SECOND_SPEED: 60, r.RATIO: 10 / 3}
# Its turns with the arm held, the output being the planet, which turns back at three quarters of the sun's speed.
TURNED = {r.FIRST_TURNS: 1, r.SECOND_TURNS: -1.5, r.HELD_TURNS: -3 / 7, r.RATIO: -4 / 3}

EXAMPLES = [
    *(Example(each, SIZES, "pitch circles in round numbers") for each in OF_SIZES),
    *(Example(each, LOADED, "tooth forces") for each in (r.SPEED_RATIO, r.POWER_OF_TORQUE, r.TORQUES_BALANCE)),
    Example(r.POWER_PASSED_ON, LOADED | {r.EFFICIENCY: 0.9, r.OUTPUT_TORQUE: 5400 / 60}, "nine tenths of 6 kW"),
    Example(r.RATIO_BY_TURNS, TURNED, "the velocities of the pitch points"),
    Example(r.EXTERNAL_MESH, PAIR | {r.SECOND_SPEED: -360}, "teeth counted"),
    Example(r.INTERNAL_MESH, PAIR | {r.SECOND_SPEED: 360}, "teeth counted"),
    Example(r.ONE_BODY, PAIR | {r.SECOND_SPEED: 900}, "by definition"),
    Example(r.TOTAL_MOTION, PLANET, "epicyclic-arm"),
    Example(r.TWO_CONDITIONS, BOTH, "epicyclic-arm"),
    Example(r.VELOCITY_LINE, {r.LEAN_SCALE: 200, r.LEAN: 36.8699, r.SPEED: 150}, "a 3-4-5 triangle"),
]
