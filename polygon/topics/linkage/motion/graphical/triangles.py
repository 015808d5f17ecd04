"""Two readings of the space diagram that are taken only on request."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.basics.plane import direction, dot, turn
from polygon.drafting.marks import Disc, Label
from polygon.drafting.symbols import angle_arc, dimension
from polygon.topics.linkage.chain import Slider, Stage
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.graphical.readings import OptionalStep
from polygon.topics.linkage.motion.graphical.space import Space


def measure_included_angle(space: Space, stage: Stage) -> None:
    d, shaft, pin, joint = space.diagram, stage.pivot, stage.rod.pivot, stage.meet.joint
    wanted = r.included(pin)
    step = OptionalStep(d, f"The angle between the crank and the rod is {shaft}{pin}{joint}.", [wanted])
    space.rule(stage.link, shaft, pin)
    space.rule(stage.rod.body, pin, joint)
    first, second = space.line(pin, shaft), space.line(pin, joint)
    start = direction(first.way)
    d.ink(*angle_arc(space.points[pin].at, start, turn(start, direction(second.way)), 5, symbol("ε")))
    step.read(wanted, abs(d.between(first, second)))


def measure_displacement(space: Space, stage: Stage, slider: Slider) -> None:
    d, working, wanted = space.diagram, space.working, space.working.sized(s.displacement(slider))
    shaft, piston, letter = space.points[stage.pivot], space.points[slider.point], f"{r.primed(slider.point)}′"
    throw = space.board[working.distance(stage.link, stage.pivot, stage.rod.pivot)]
    rod = space.board[working.distance(stage.rod.body, stage.rod.pivot, slider.point)]
    words = f"With the crank and the rod in line, an arc about {stage.pivot} gives the dead centre {letter}."
    step = OptionalStep(d, words, [wanted])
    side = 1 if dot(slider.way, piston.at - shaft.at) > 0 else -1
    furthest = d.cross(d.swing(shaft, throw + rod), space.guides[slider], side)
    d.ink(Disc(furthest.at, 0.45, "ink"), Label(furthest.at, letter, clear_mm=0.5, letter=True))
    if abs(furthest.at - piston.at) > 1e-6 * space.chain.size:
        d.ink(*dimension(furthest.at, piston.at, 9 if furthest.at.real > piston.at.real else -9, wanted.symbol))
    step.read(wanted, d.length(furthest, piston))
