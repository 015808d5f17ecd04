"""The whole construction for a mechanism, in the order in which a student draws it."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram
from polygon.reading.quantities import Units
from polygon.topics.linkage.motion.graphical.centres import Centres, construct_centres
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities
from polygon.topics.linkage.motion.graphical.klein import construct_klein
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import Mechanism


@dataclass
class Drawing:
    space: Space
    velocities: Velocities | None = None
    accelerations: Accelerations | None = None
    klein: Diagram | None = None
    centres: Centres | None = None


def construct(mechanism: Mechanism, units: Units) -> Drawing:
    driver = mechanism.chain.driver
    space = Space(mechanism.chain, units, Board())
    space.construct()
    drawing = Drawing(space)
    if driver.speed is not None:
        is_static = mechanism.is_loaded and not mechanism.has_inertia
        drawing.velocities = Velocities(space, driver.speed, minor=is_static)
        drawing.velocities.construct()
        space.working.rubbing(mechanism.pins)
        drawing.accelerations = Accelerations(drawing.velocities, driver.acceleration)
        drawing.accelerations.construct()
    if "klein" in mechanism.show:
        drawing.klein = construct_klein(space)
    if "centres" in mechanism.show:
        drawing.centres = construct_centres(space)
    return drawing
