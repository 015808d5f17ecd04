"""The whole construction for a mechanism, in the order in which a student draws it."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram
from polygon.reading.quantities import Units
from polygon.topics.linkage.chain import Slider
from polygon.topics.linkage.motion.graphical.centres import Centres, construct_centres
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities, virtual_velocities
from polygon.topics.linkage.motion.graphical.klein import construct_klein
from polygon.topics.linkage.motion.graphical.relative import Images
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.motion.graphical.triangles import measure_displacement, measure_included_angle
from polygon.topics.linkage.problem import Mechanism


@dataclass
class Drawing:
    space: Space
    velocities: Velocities | None = None
    accelerations: Accelerations | None = None
    klein: Diagram | None = None
    centres: Centres | None = None


def construct(mechanism: Mechanism, units: Units, board: Board) -> Drawing:
    driver = mechanism.chain.driver
    space = Space(mechanism.chain, units, board)
    space.construct()
    _read_triangles(mechanism, space)
    drawing = Drawing(space)
    if driver.speed is not None:
        is_static = mechanism.is_loaded and not mechanism.has_inertia
        drawing.velocities = Velocities(space, driver.speed, minor=is_static)
        drawing.velocities.construct()
        space.working.rubbing(mechanism.pins)
        drawing.accelerations = Accelerations(drawing.velocities, driver.acceleration)
        drawing.accelerations.construct()
        _read_parts(mechanism, drawing.velocities)
        _read_parts(mechanism, drawing.accelerations)
    elif mechanism.has_ratios and not mechanism.is_loaded:
        drawing.velocities = virtual_velocities(space, "the ratios", minor=False)
    if mechanism.has_ratios and drawing.velocities:
        space.working.velocity_ratios(drawing.velocities.of_point, drawing.velocities.of_link)
        board.step("")  # so that nothing done afterwards brings the last of those steps with it
    if "klein" in mechanism.show:
        drawing.klein = construct_klein(space)
    if "centres" in mechanism.show:
        drawing.centres = construct_centres(space)
    return drawing


def _read_triangles(mechanism: Mechanism, space: Space) -> None:
    for stage in mechanism.chain.first_stages if mechanism.asks(".included_angle") else ():
        measure_included_angle(space, stage)
    for stage in mechanism.chain.crank_stages if mechanism.asks(".displacement") else ():
        if isinstance(stage.path, Slider):
            measure_displacement(space, stage, stage.path)
    space.board.step("")  # so that nothing done afterwards brings an optional step with it


def _read_parts(mechanism: Mechanism, images: Images) -> None:
    """Only those that are asked, for the parts of every vector would hide the diagram."""
    for point in mechanism.chain.moving_points:
        name = images.of_point(point).name.lower()
        if mechanism.asked & {f"{name}.x", f"{name}.y"}:
            images.read_parts(point)
            images.board.step("")  # so that nothing done afterwards brings an optional step with it
