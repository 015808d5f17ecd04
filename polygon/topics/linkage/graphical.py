"""The whole construction for a mechanism, in the order in which a student draws it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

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
    board, driver = Board(), mechanism.chain.driver
    drawing = Drawing(Space(mechanism.chain, units, board))
    drawing.space.construct()
    if driver.speed is not None:
        drawing.velocities = velocities = Velocities(
            drawing.space, driver.speed, mechanism.is_loaded and not mechanism.has_inertia
        )
        velocities.construct()
        for point, pin in mechanism.pins.items():
            pairs = combinations((velocities.rates[body] for body in mechanism.chain.carriers[point]), 2)
            fastest = max((a - b for a, b in pairs), key=lambda relative: abs(float(relative)))
            board.report(f"{point}.rubbing_velocity", board.calculate(np.abs, fastest) * pin.radius)
        drawing.accelerations = Accelerations(velocities, driver.acceleration)
        drawing.accelerations.construct()
    if "klein" in mechanism.show:
        drawing.klein = construct_klein(drawing.space)
    if "centres" in mechanism.show:
        drawing.centres = construct_centres(drawing.space)
    return drawing
