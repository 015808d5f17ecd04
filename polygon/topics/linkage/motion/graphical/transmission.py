"""The positions in which a crank-driven chain has its least and its greatest transmission angle."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.plane import cross, dot
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Line
from polygon.drafting.marks import Scale, Stroke
from polygon.topics.linkage.chain import Arm, Chain, Stage
from polygon.topics.linkage.motion import limit_figures as ink
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.graphical.placing import Placer, Position, Sides
from polygon.working.quantities import Quantity


def construct_transmission(chain: Chain, sides: Sides, board: Board, scale: Scale, stage: Stage) -> None:
    joint, path = stage.meet.joint, stage.path
    key = f"transmission-{joint}" if len(chain.crank_stages) > 1 else "transmission"
    d = Diagram(board, "transmission", f"Limits of the transmission angle at {joint}", replace(scale, key=key))
    d.step(f"Begin the diagram of the transmission angle at {joint}.")
    placer, first_step = Placer(d, chain, sides), len(board.steps)
    shaft, least = placer.fixed[chain.shaft], Position(1)
    placer.begin(stage.rod.pivot)
    d.ink(ink.crank_circle(placer, stage.rod.pivot))
    if isinstance(path, Arm):
        centres = d.join(shaft, placer.point(least, path.pivot))
        d.step(f"The angle is least when the crank points towards {path.pivot}.")
        _measure(placer, stage, least, centres, 1, s.LEAST_TRANSMISSION)
        d.step(f"It is greatest when the crank points away from {path.pivot}.")
        _measure(placer, stage, Position(2), centres, -1, s.GREATEST_TRANSMISSION)
    else:
        square = d.perpendicular(shaft, placer.guide(path), "none")
        away = -1 if cross(path.way, path.origin - shaft.at) > 0 else 1
        d.step("The angle is least when the crank is square to the line of stroke, and its pin is furthest from it.")
        _measure(placer, stage, least, square, away, s.LEAST_TRANSMISSION)
        d.figure.add(ink.line_of_stroke(path, [least]), step=first_step)
    d.figure.add(*ink.pivots(placer, placer.fixed), step=first_step)
    board.step("")  # so that nothing done afterwards brings the last step with it


def _measure(placer: Placer, stage: Stage, position: Position, line: Line, sign: int, limit: Quantity) -> None:
    d, pin, path = placer.diagram, stage.rod.pivot, stage.path
    placer.set_crank(position, pin, line, sign)
    placer.drive(position, stage)
    d.ink(*ink.links(placer, position, position.axes), *ink.blocks(position, position.blocks))
    d.ink(*ink.points(placer, position, position.points))

    joint = position.points[stage.meet.joint]
    rod = d.join(joint, position.points[pin])
    if isinstance(path, Arm):
        other = d.join(joint, placer.fixed[path.pivot])
    else:
        other = d.parallel(joint, placer.guide(path), "none", 90.0 if dot(1j * path.way, rod.way) > 0 else -90.0)
        d.ink(Stroke((joint.at, joint.at + 0.2 * placer.chain.size * other.way)))
    d.ink(*ink.angle_between(joint.at, rod.way, other.way, 8, limit.symbol))
    d.measured(s.at_joint(limit, stage.meet.joint), abs(d.between(rod, other)))
