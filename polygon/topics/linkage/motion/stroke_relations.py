"""The ends of a stroke or a swing, and the time that the crank takes between them."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.reading import units
from polygon.topics.linkage.chain import Body, Output, Slider
from polygon.topics.linkage.motion.relations import ANGLE, LENGTH, OFFSET, OMEGA, RADIUS, VELOCITY, primed
from polygon.working.expressions import degrees
from polygon.working.functions import acos, asin, sin, size, sqrt
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

STROKE = Quantity("stroke", "L", "Stroke", units.LENGTH)
SWING = Quantity("swing", "Δθ", "Swing", units.ANGLE, spread=True)
RETURN = Quantity("return_angle", "θ_r", "Crank angle of the return", units.ANGLE)
WORKING = Quantity("working_angle", "θ_w", "Crank angle of the working stroke", units.ANGLE)
TIME_RATIO = Quantity("time_ratio", f"{symbol('t', 'w')} / {symbol('t', 'r')}", "Time ratio", units.RATIO)
TIME = Quantity("time", "t", "Time", units.TIME)
WORKING_TIME = Quantity("working_time", "t_w", "Time of the working stroke", units.TIME)
RETURN_TIME = Quantity("return_time", "t_r", "Time of the return", units.TIME)
WORKING_SPEED = Quantity("working_speed", "v_w", "Mean working speed", units.VELOCITY)
RETURN_SPEED = Quantity("return_speed", "v_r", "Mean return speed", units.VELOCITY)
DISPLACEMENT = Quantity("displacement", "d", "Displacement from the dead centre", units.LENGTH)
# At the two ends
FAR = Quantity("far", "R_s", "Reach, stretched", units.LENGTH)
NEAR = Quantity("near", "R_f", "Reach, folded", units.LENGTH)
FIRST_PLACE = Quantity("first_place", "s_1", "Position at one end", units.LENGTH)
SECOND_PLACE = Quantity("second_place", "s_2", "Position at the other end", units.LENGTH)
FIRST_LEAN = Quantity("first_lean", "λ_1", "Angle at one end", units.ANGLE)
SECOND_LEAN = Quantity("second_lean", "λ_2", "Angle at the other end", units.ANGLE)
FIRST_CORNER = Quantity("first_corner", "δ_s", "Angle, stretched", units.ANGLE)
SECOND_CORNER = Quantity("second_corner", "δ_f", "Angle, folded", units.ANGLE)
FIRST_CRANK = Quantity("first_crank_angle", "θ_1", "Crank angle at the first end", units.ANGLE, direction=True)
SECOND_CRANK = Quantity("second_crank_angle", "θ_2", "Crank angle at the second end", units.ANGLE, direction=True)
FIRST_ANGLE = Quantity("first_angle", "φ_1", "First extreme angle", units.ANGLE, direction=True)
SECOND_ANGLE = Quantity("second_angle", "φ_2", "Second extreme angle", units.ANGLE, direction=True)
INCLINATION = Quantity("inclination", "λ", "Greatest inclination", units.ANGLE)
SLANT = Quantity("slant", "δ", "Angle between the slot and the stroke", units.ANGLE)
OTHER_RETURN = Quantity("other_return", "θ_2", "Crank angle of the return of another link", units.ANGLE)


# The links of a four-bar chain, and its transmission angle
SHORTEST = Quantity("shortest", "s", "Shortest link", units.LENGTH)
LONGEST = Quantity("longest", "l", "Longest link", units.LENGTH)
EXTREME_LINKS = Quantity("extreme_links", "Σ_1", "Shortest and longest links together", units.LENGTH)
OTHER_LINKS = Quantity("other_links", "Σ_2", "The other two together", units.LENGTH)
LEAST_TRANSMISSION = Quantity("least_transmission", "γ_min", "Least transmission angle", units.ANGLE, size=90)
GREATEST_TRANSMISSION = Quantity("greatest_transmission", "γ_max", "Greatest transmission angle", units.ANGLE, size=90)

OF_AN_OUTPUT = (
    STROKE,
    SWING,
    TIME_RATIO,
    RETURN,
    WORKING,
    FIRST_CRANK,
    SECOND_CRANK,
    FIRST_ANGLE,
    SECOND_ANGLE,
    INCLINATION,
)


def at_joint(quantity: Quantity, joint: str) -> Quantity:
    return quantity.of(joint, primed(joint), words=f"{quantity.words} at {joint}")


def displacement(slider: Slider) -> Quantity:
    """From its furthest position from the shaft."""
    words = f"Displacement of {slider.point} from its dead centre"
    return DISPLACEMENT.of(slider.name, primed(slider.point), words=words, coordinate=True)


def chord_of(lever: Body, pivot: str) -> Quantity:
    """The stroke of a lever's free end, along the line through its two extreme positions."""
    end = lever.other_end(pivot)
    return STROKE.of(end, primed(end))


def of_output(quantity: Quantity, output: Output) -> Quantity:
    name = output.point if isinstance(output, Slider) else output.name
    below = "" if quantity is TIME_RATIO else primed(name)
    is_result = quantity in (*OF_AN_OUTPUT, WORKING_TIME, RETURN_TIME)
    words = f"{quantity.words} of {name}" if is_result else quantity.words
    return quantity.of(output.name, below, words=words)


BETWEEN_ENDS = Relation("Between the ends", STROKE, size(FIRST_PLACE - SECOND_PLACE))
BETWEEN_LEANS = Relation("Between the ends", SWING, size(FIRST_LEAN - SECOND_LEAN))
BETWEEN_CRANKS = Relation("Between the ends", RETURN, SECOND_CRANK - FIRST_CRANK)
SAME_RETURN = Relation("The ends are reached together", RETURN, OTHER_RETURN)
REST_OF_TURN = Relation("The rest of the turn", WORKING, degrees(360) - RETURN)
RATIO_OF_TIMES = Relation("At a steady speed, times go as angles", TIME_RATIO, WORKING / RETURN)
TIME_TO_TURN = Relation("Time at a steady speed", TIME, ANGLE / OMEGA)
MEAN_SPEED = Relation("Mean speed", VELOCITY, STROKE / TIME)

# FIRST_PLACE is how far along the line of stroke the slider is from the shaft.
FROM_DEAD_CENTRE = Relation("Distance from the dead centre", DISPLACEMENT, sqrt(FAR**2 - OFFSET**2) - size(FIRST_PLACE))
CENTRAL_STROKE = Relation("Twice the throw", STROKE, 2 * RADIUS)
OFFSET_STROKE = Relation("Stroke of an offset slider", STROKE, sqrt(FAR**2 - OFFSET**2) - sqrt(NEAR**2 - OFFSET**2))
OFFSET_RETURN = Relation("Return of an offset slider", RETURN, degrees(180) - asin(OFFSET / NEAR) + asin(OFFSET / FAR))
ROCKER_RETURN = Relation("Return of a rocker", RETURN, degrees(180) - size(FIRST_CORNER - SECOND_CORNER))
YOKE_STROKE = Relation("Stroke of a yoke", STROKE, 2 * RADIUS / size(sin(SLANT)))
# RADIUS is the shorter of the crank and the line of centres, and LENGTH the longer.
QUICK_RETURN = Relation("Return of a slotted link", RETURN, 2 * acos(RADIUS / LENGTH))
LEVER_SWING = Relation("Swing of a slotted lever", SWING, 2 * asin(RADIUS / LENGTH))
LEVER_INCLINATION = Relation("A lever that touches the crank circle", INCLINATION, asin(RADIUS / LENGTH))
GRASHOF_SUM = Relation("Two links together", EXTREME_LINKS, SHORTEST + LONGEST)
CHORD = Relation("Chord of the swing", STROKE, 2 * RADIUS * sin(SWING / 2))
